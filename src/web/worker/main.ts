import { messageOf } from '../../diagnostics.ts';
import type { Jobs, Reply, Request } from '../jobs.ts';
import type { Files } from '../workspace.ts';
import { Disk } from './disk.ts';
import { convertDrawing } from './drawing.ts';

type Handlers = {
  [Kind in keyof Jobs]: (order: Jobs[Kind]['order'], disk: Disk) => Promise<Jobs[Kind]['result']>;
};

const reply = (message: Reply): void => postMessage(message);

const HANDLERS: Handlers = {
  drawing: convertDrawing,
  async folder(order, disk) {
    const { convertFolder } = await import('./folder.ts');
    return convertFolder(order, disk, (done) => reply({ done }));
  },
};

let dropped: Files = new Map();

function handle<Kind extends keyof Jobs>({ kind, order, files }: Request<Kind>) {
  dropped = files ?? dropped;
  return HANDLERS[kind](order, new Disk(new Map([...dropped, ...order.typed])));
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  handle(data).then(
    (result) => reply({ result }),
    (error: unknown) => reply({ failure: messageOf(error) }),
  );
});
