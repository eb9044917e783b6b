import { taskRunner } from './pool/task-runner.ts';
import { tasks } from './tasks/index.ts';

export default taskRunner(tasks);
