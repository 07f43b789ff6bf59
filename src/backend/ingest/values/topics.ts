// What a column is about, going by its header in English, French or Arabic. Headers only ever tip a balance.

interface Headed {
  /** Folded, and joined by single spaces. */
  readonly words: string;
}

const about = (...alternatives: string[]) => {
  const pattern = new RegExp(`(?:^| )(?:${alternatives.join('|')})(?: |$)`);
  return ({ words }: Headed): boolean => pattern.test(words);
};

export const isAboutIdentity = about(
  'id|uid|version|identifier|identifiant|code|ref|reference',
  'zip|zipcode|postcode|phone|tel|telephone|sire[nt]|insee|isbn|ean|barcode|sku|icd\\d*',
  '^(section|chapter|clause|paragraph)( no| number)?$',
  '(ال)?رمز|(ال)?معرف',
);

export const isAboutTime = about(
  '\\w*date|dt|day|jour|time|timestamp|datetime|horodatage|created|updated|modified|dob|(ال)?تاريخ|(ال)?وقت',
);

export const isAboutPlace = about(
  'geo\\w*|coord\\w*|location|localisation|position|point|centroid|gps|lat ?(lon|lng|long)|lon ?lat|lng ?lat|(ال)?موقع|(ال)?احداثيات',
);

export const isAboutBirth = about('birth\\w*|born|dob|naissance|(ال)?ميلاد|(ال)?ولادة');

export const isAboutStart = about('start|starts|begin|begins|debut|(ال)?بداية|(ال)?بدء');

/** Such as "opened" or "issued on". It may as well head a count, so it leads only to warnings. */
export const isAboutEvent = about('^\\w{3,}ed( on| at)?$');
