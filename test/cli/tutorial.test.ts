import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';
import { describeWithPoppler, readPdf } from '../support/pdf.ts';

describeWithPoppler('docs/tutorial.md', () => {
  it('has commands that lead from two names to a report', async () => {
    const cli = sandbox();
    const [, script] = /```sh\n(.*?)\n```/s.exec(readFileSync(projectPath('docs/tutorial.md'), 'utf8'));
    for (const line of script.split('\n')) {
      const [, ...words] = line.split(' ');
      const { code, stderr } = await cli.run(...words);
      expect(code, `${line}\n${stderr}`).toBe(0);
    }
    expect(JSON.parse(cli.read('both.json')).ends).toEqual({
      from: ['groundA', 'groundD'],
      to: ['groundB', 'groundC'],
    });
    expect(readPdf(readFileSync(cli.path('review.pdf'))).text).toContain('Target met by 1 of 3');
  });
});
