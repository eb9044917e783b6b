import { describe, expect, it } from 'vitest';
import { readLibraryFile } from '../../formats/library-file.ts';
import { readScenarioFile } from '../../formats/scenario-file.ts';

/** The first lines hold, inside text, everything that is a slip outside it. */
const withThirdLine = (line) =>
  `{\n"notes": "see http://x/*, ] # it's \\"NaN\\" 1,5", "n": [1e+5, -0.5, null],\n${line}\n}`;

describe.each([
  ['a scenario', readScenarioFile],
  ['a library file', readLibraryFile],
])('%s that is not valid JSON', (_, read) => {
  it.each([
    [withThirdLine('// dish\n"a": 1'), 'line 3 has a comment'],
    [withThirdLine('"a": /* m */ 1'), 'line 3 has a comment'],
    [withThirdLine('"a": 1 # m').replaceAll('\n', '\r\n'), 'line 3 has a comment'],
    ['// London\n{}', 'line 1 has a comment'],
    ['\n# London\n{}', 'line 2 has a comment'],
    [withThirdLine('"a": 1,'), 'line 3 has a comma after the last item'],
    [withThirdLine('"a": [1,\n]'), 'line 3 has a comma after the last item'],
    [withThirdLine('"a": 1,2'), 'line 3 has a decimal comma'],
    [withThirdLine('"a": .5'), 'line 3 has the number .5'],
    [withThirdLine('"a": , "b": 1'), 'line 3 lacks a value'],
    [withThirdLine('"a": NaN'), 'line 3 has "NaN"'],
    [withThirdLine('"a": -Infinity'), 'line 3 has "Infinity"'],
    [withThirdLine('"a": “dish”'), 'line 3 has “ for a quotation mark'],
    [withThirdLine('"a":\u00a01'), 'line 3 has a no-break'],
    [withThirdLine('"a": 1 "b": 2 // later'), /Expected ',' .* at line 3/],
    ['```json\n{}\n```', 'line 1 has a Markdown code fence'],
    [withThirdLine('"a": "cut').slice(0, -2), 'stops short at line 3'],
  ])('has its cause and line named (%#)', (text, message) => {
    expect(() => read(new TextEncoder().encode(text))).toThrow(message);
  });
});
