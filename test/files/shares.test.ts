import { win32 } from 'node:path';
import { expect, test } from 'vitest';
import { isOnAnotherShare, shareURL } from '../../src/files/shares.js';
import { isURL, locate } from '../../src/loading/locate.js';

const { raw } = String;
const ON_DRIVE = raw`C:\models\a.rapid`;
const ON_SHARE = raw`\\Files\Team\models\a.rapid`;

test.each([
  ['//files/team/b.rapid', ON_DRIVE, true],
  [raw`\\files\team\b.rapid`, ON_DRIVE, true],
  ['/\\files/team/b.rapid', ON_DRIVE, true],
  ['%2F%2Ffiles/team/b.rapid', ON_DRIVE, true],
  [raw`\\?\UNC\files\team\b.rapid`, ON_DRIVE, true],
  [raw`\\?\C:\..\UNC\files\team\b.rapid`, ON_DRIVE, true],
  [raw`\\?\UNC\files\team\..\..\other\team\b.rapid`, ON_SHARE, true],
  ['//files/private/b.rapid', ON_SHARE, true],
  ['//other/team/b.rapid', ON_SHARE, true],
  ['//files/team/b.rapid', ON_SHARE, false],
  ['../../../b.rapid', ON_SHARE, false],
  ['D:/b.rapid', ON_SHARE, false],
  [raw`\\?\C:\b.rapid`, ON_DRIVE, false],
  ['/b.rapid', ON_DRIVE, false],
])('on Windows, an import of %s from %s is remote: %s', (reference, from, isRemote) => {
  const path = locate(reference, from, win32);
  expect(isOnAnotherShare(path, from)).toBe(isRemote);
  if (isRemote) expect(isURL(shareURL(path))).toBe(true);
});
