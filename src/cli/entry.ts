import { main } from './main.ts';

const [, ownPath = '', ...args] = process.argv;
void main(args, ownPath).then((status) => (process.exitCode = status));
