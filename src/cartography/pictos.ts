/** For each icon, other words for what it shows. */
const MEANINGS: Readonly<Record<string, string>> = {
  airport: 'plane airplane aircraft flight',
  'art-gallery': 'art picture gallery culture',
  attraction: 'camera photo tourism',
  bank: 'money euro dollar atm finance economy',
  bar: 'glass cocktail wine',
  beer: 'pub biergarten',
  bicycle: 'bike cycling velo',
  building: 'office administration government company',
  cafe: 'coffee',
  campsite: 'camping tent caravan',
  car: 'vehicle traffic truck road transport',
  caution: 'warning alert exclamation risk',
  'charging-station': 'energy electric electricity bolt power plug',
  cinema: 'film movie video',
  college: 'university education graduation',
  'communications-tower': 'wifi antenna signal radio',
  construction: 'works roadworks wrench',
  doctor: 'stethoscope',
  'dog-park': 'dog animal',
  'drinking-water': 'fountain tap',
  embassy: 'flag',
  farm: 'agriculture tractor',
  ferry: 'boat ship',
  'fire-station': 'fire firefighter',
  fuel: 'gas petrol',
  garden: 'flower leaf plant environment',
  globe: 'world earth',
  grocery: 'cart supermarket market',
  harbor: 'anchor port marina',
  home: 'house housing',
  hospital: 'health medical ambulance medkit',
  industry: 'factory industrial',
  information: 'info question',
  library: 'book books',
  lodging: 'hotel bed hostel',
  marker: 'pin location map',
  mountain: 'peak summit hill',
  park: 'tree trees forest wood nature',
  pitch: 'sport sports',
  police: 'security justice',
  post: 'mail envelope',
  rail: 'train railway',
  'rail-light': 'tram tramway',
  'rail-metro': 'metro subway underground',
  recycling: 'recycle',
  'religious-christian': 'church',
  'religious-jewish': 'synagogue',
  'religious-muslim': 'mosque',
  restaurant: 'food cutlery',
  shop: 'shopping store',
  soccer: 'football',
  swimming: 'pool swim',
  telephone: 'phone',
  theatre: 'theater',
  toilet: 'toilets wc',
  'town-hall': 'townhall',
  'waste-basket': 'trash bin waste garbage',
  watch: 'time clock',
  water: 'drop tint rain',
  wheelchair: 'disabled accessibility handicap',
  windmill: 'wind',
};

/** The icon that is nearest in meaning to a portal's picto name, such as `ods-peak` or `icon-plane`. */
export function nearestIcon(picto: string, icons: readonly string[]): string | undefined {
  const name = picto
    .toLowerCase()
    .replace(/^(ods|icon|pdpicto|odspicto)-/, '')
    .replaceAll('_', '-');
  if (icons.includes(name)) return name;
  const words = name.split('-').filter(Boolean);
  const tests = [
    (word: string) => icons.find((icon) => icon === word),
    (word: string) => Object.keys(MEANINGS).find((icon) => MEANINGS[icon]!.split(' ').includes(word)),
    (word: string) => icons.find((icon) => word.length > 3 && icon.split('-').includes(word)),
  ];
  return tests.flatMap((test) => words.map(test)).find(Boolean);
}

/** The icons that a search in a picker finds, by their name or their meaning. */
export function searchIcons(text: string, icons: readonly string[]): string[] {
  const wanted = text.trim().toLowerCase();
  return icons.filter((icon) => `${icon.replaceAll('-', ' ')} ${icon} ${MEANINGS[icon] ?? ''}`.includes(wanted));
}
