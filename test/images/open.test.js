import { gzipSync } from 'node:zlib';
import test from 'ava';
import { bytes, open, refuses, uint32le } from './pictures.js';

const eps = (...lines) => ['%!PS-Adobe-3.0 EPSF-3.0', ...lines, '%%EOF'].join('\r');
const boxOf = async (file) => (await open(file)).box;
const BOX = { left: 1, bottom: 2, right: 30, top: 40 };

test('unpacks gzip', async (t) => {
  const file = bytes('P1 2 1 01');
  t.like(await open(file), { kind: 'bitmap', format: 'pnm', wasConverted: false });
  t.like(await open(gzipSync(file)), { bytes: file, wasConverted: true, width: 2, height: 1 });
  await refuses(t, gzipSync(file).subarray(0, -10), 'the gzip data is truncated');
});

test('names the packings that it cannot undo', async (t) => {
  await refuses(t, 'BZh9', /packed with bzip2/);
  await refuses(t, '\xfd7zXZ\0', /packed with xz/);
  await refuses(t, 'PK\x03\x04', /packed with zip/);
  await refuses(t, '\x1f\x9d\x90', /packed with compress/);
});

test('refuses what is no picture', async (t) => {
  await refuses(t, '', 'the file is empty');
  await refuses(t, 'Dear reader', /^the file is not PNG, /);
});

test('recognises PDF', async (t) => {
  t.like(await open('%PDF-1.4\n'), { kind: 'vector', format: 'pdf' });
});

test('prefers the high-resolution box of an EPS', async (t) => {
  const file = eps('%%BoundingBox: 1 2 30 40', '%%HiResBoundingBox: 1.5 2 30 40');
  t.deepEqual(await boxOf(file), { ...BOX, left: 1.5 });
});

test('finds a box at the end, and ignores those of embedded documents', async (t) => {
  const embedded = ['%%BeginDocument: a', '%%HiResBoundingBox: 0 0 5 5', '%%EndDocument'];
  const file = eps('%%BoundingBox: (atend)', ...embedded, '%%Trailer', '%%BoundingBox: 1 2 30 40');
  t.deepEqual(await boxOf(file), BOX);
});

test('gives no box where an EPS has none with an area', async (t) => {
  t.is(await boxOf(eps()), undefined);
  t.is(await boxOf(eps('%%BoundingBox: 0 0 0 0')), undefined);
});

test('drops the binary header and preview of a DOS EPS', async (t) => {
  const section = bytes(eps('%%BoundingBox: 1 2 30 40'));
  const header = bytes(
    '\xc5\xd0\xd3\xc6',
    uint32le(30),
    uint32le(section.length),
    Buffer.alloc(18),
  );
  t.like(await open(bytes(header, section, 'preview')), {
    format: 'eps',
    bytes: section,
    box: BOX,
  });
  await refuses(t, bytes(header, '%!'), 'the EPS data is truncated');
});
