/** A run of Latin letters without its marks. */
export function plainLatin(letters: string): string {
  // The letters that Unicode does not decompose, each before its spelling.
  const spellings =
    "ÆAe æae ŒOe œoe ĲIJ ĳij ẞSS ßss ÞTh þth ÐD ðd ØO øo ĐD đd ĦH ħh ŁL łl ĿL ŀl ŊN ŋn ŦT ŧt ıi ĸk ſs ŉ'n " +
    'ƏE əe ƐE ɛe ƆO ɔo ƁB ɓb ƊD ɗd ƉD ɖd ƑF ƒf ƘK ƙk ƳY ƴy ƗI ɨi ɄU ʉu ƵZ ƶz ǤG ǥg ' +
    'ǄDZ ǅDz ǆdz ǇLJ ǈLj ǉlj ǊNJ ǋNj ǌnj ﬀff ﬁfi ﬂfl ﬃffi ﬄffl ';
  return letters
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z]/gu, (letter) => {
      const at = spellings.indexOf(letter);
      return at === -1 ? letter : spellings.slice(at + 1, spellings.indexOf(' ', at));
    });
}
