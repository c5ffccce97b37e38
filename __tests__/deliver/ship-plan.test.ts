import { expect, test } from 'vitest';
import { decideBranch, decideShipping } from '../../src/deliver/ship-plan.js';

const UNTAGGED = { tag: 'v1.1.0', place: {}, release: 'missing', isTagged: false, commit: 'head', came: 'this-push' };
const FILES = { uploadsFiles: true };

function decide(version, request, state) {
  return decideShipping(
    { branch: 'main', head: 'head', isBehind: false, versions: [{ ...UNTAGGED, ...version }], ...state },
    { deliver: 'pull-request', wantsDraft: false, uploadsFiles: false, ...request },
  );
}

function outcomeOf({ publish, findings, notices }) {
  const warns = notices.some(({ isWarning }) => isWarning) || findings.length > 0;
  if (findings.some(({ stops }) => stops)) return 'stops';
  return `${publish.length > 0 ? 'publishes' : 'passes'}${warns ? ' and warns' : ''}`;
}

test.each([
  [{}, FILES, 'publishes'],
  [{ release: 'published' }, {}, 'passes'],
  [{ release: 'published', isCutTwice: true }, {}, 'stops'],
  [{ release: 'published', isCutTwice: true, isWithdrawn: true }, {}, 'passes'],
  [{ isWithdrawn: true }, {}, 'passes'],
  [{ came: 'unpushed' }, {}, 'stops'],
  [{ signOfBackport: 'it is so' }, {}, 'passes and warns'],
  [{ came: 'other-branch', hasOtherCode: true }, {}, 'passes'],
  [{ came: 'other-branch' }, {}, 'publishes'],
  [{ came: 'earlier-push', hasOtherCode: true }, {}, 'publishes'],
  [{ came: 'earlier-push', hasOtherCode: true }, FILES, 'passes and warns'],
  [{ came: 'earlier-push' }, FILES, 'publishes'],
  [{ hasOtherCode: true }, FILES, 'publishes and warns'],
  [{ release: 'draft' }, {}, 'publishes'],
  [{ release: 'draft' }, { wantsDraft: true }, 'passes'],
  [{ release: 'draft' }, { wantsDraft: true, ...FILES }, 'publishes'],
  [{ release: 'draft', commit: 'older' }, { wantsDraft: true, ...FILES }, 'passes'],
])('for a version with %j, a run with %j %s', (version, request, outcome) => {
  expect(outcomeOf(decide(version, request))).toBe(outcome);
});

test('a run that is behind proposes, but pushes nothing', () => {
  expect(decide({}, {}, { isBehind: true }).cut).toBe('pull-request');
  expect(decide({}, { deliver: 'push' }, { isBehind: true }).cut).toEqual({
    reason: expect.stringContaining('their run'),
  });
});

test.each([
  [{ isOpen: true, isSame: true }, { move: false }],
  [{ isOpen: false, isSame: true }, { move: true }],
  [
    { isOpen: true, obstacle: 'amended' },
    { move: false, frozenBecause: 'amended' },
  ],
  [
    { isOpen: false, obstacle: 'amended' },
    { move: true, saveBecause: 'amended' },
  ],
  [
    { isOpen: true, isUnproven: true },
    { move: true, saveBecause: expect.any(String) },
  ],
])('a release branch with %j', (state, decision) => {
  expect(decideBranch(state)).toEqual(decision);
});
