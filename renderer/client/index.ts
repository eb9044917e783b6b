export { PlannerError } from '../../core/failure.ts';
export type { ArgsOf, ResultOf } from '../../service/api.ts';
export type { StagedFile } from '../../service/files/staged-files.ts';
export { onBeforeClose } from './current-host.ts';
export { onCommand, runCommand, shortcutLabel } from './commands.ts';
export { pickFiles, planner, release, saveFile, stageDropped } from './planner.ts';
