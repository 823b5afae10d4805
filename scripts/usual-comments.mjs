// The comments whose shapes Ohm matches at build time. They are not in usual-forms.rapid, because
// the formatter would remove their trailing spaces.

/** Every way to follow each of `texts` with one of `endings`. */
const followedBy = (texts, endings) => texts.flatMap((text) => endings.map((end) => text + end));

/** The empty string, and every sequence of up to `most` pieces. */
const sequencesOf = (pieces, most) =>
  most === 0 ? [''] : ['', ...followedBy(pieces, sequencesOf(pieces, most - 1))];

export function usualComments() {
  const firstLines = ['a', ' a', '\n a', ' \na', ' \n a'];
  const laterLines = sequencesOf(['\na', '\n a', ' \n a', '\n\n a'], 5);
  const texts = followedBy(followedBy(firstLines, laterLines), ['', ' ', '\n', '\n ', ' \n ']);
  const blocks = ['', ' ', ...texts].flatMap((text) => [`/**${text}*/`, `/*${text}*/`]);
  return [...blocks, '//', '// ', '//a', '//a ', '// a', '// a '];
}

/** Texts that have a run of whitespace of every shape: alone, first, last and between two lines. */
export function everyRun() {
  return sequencesOf([' ', '\n'], 5).flatMap((run) => [run, `${run}a${run}a${run}`]);
}
