// With these typings an action's arguments and options are inferred from the command's own declaration.
declare module 'commander' {
  export * from '@commander-js/extra-typings';
}
