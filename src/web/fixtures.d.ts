// The build imports a drawing as its text.

declare module '*.fig' {
  const text: string;
  export default text;
}

declare module '*.doo' {
  export { default } from '*.fig';
}

declare module '*.mpic' {
  export { default } from '*.fig';
}

declare module '*.mfpic' {
  export { default } from '*.fig';
}

declare module '*.texdraw' {
  export { default } from '*.fig';
}
