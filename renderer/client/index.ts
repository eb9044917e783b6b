export { PlannerError } from '../../core/failure.ts';
export type { ArgsOf, ResultOf } from '../../service/api.ts';
export type { StagedFile } from '../../service/files/staged-files.ts';
export { onBeforeClose } from './closing.ts';
export { onCommand, runCommand, shortcutLabel } from './commands.ts';
export { pickFiles, release, saveFile, stageDropped } from './files.ts';
export { planner } from './planner.ts';
