import test from 'ava';
import { groupsAround, nestedInGroups } from '../../src/scene/groups.ts';
import { drawing, group, pageOf, text } from '../support/drawings.js';

const word = (content, depth) => text(0, 0, content, { depth });
const marksOf = async (...records) => (await pageOf(drawing(...records))).marks;

/** A nest becomes a list of its group's comment and its members. */
const simplified = (items) =>
  items.map((item) =>
    item.kind === 'group' ? [item.group.comments[0], ...simplified(item.members)] : item.content,
  );

test('marks nest as their groups do, and neighbouring groups stay apart', async (t) => {
  const inner = ['# B', group(word('b', 8)), '# C', group(word('c', 7))];
  const marks = await marksOf('# A', group(word('a', 9), ...inner, word('d', 6)), word('e', 5));
  t.deepEqual(simplified(nestedInGroups(marks)), [['A', 'a', ['B', 'b'], ['C', 'c'], 'd'], 'e']);
  t.deepEqual(
    groupsAround(marks[1]).map(({ comments }) => comments[0]),
    ['A', 'B'],
  );
});

test('a mark that is painted between the members of a group splits it', async (t) => {
  const marks = await marksOf('# A', group('# B', group(word('a', 3), word('c', 1))), word('b', 2));
  t.deepEqual(simplified(nestedInGroups(marks)), [['A', ['B', 'a']], 'b', ['A', ['B', 'c']]]);
});
