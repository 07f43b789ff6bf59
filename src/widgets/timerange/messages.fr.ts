export default {
  range: 'Période',
  from: 'Du',
  to: 'Au',
  open: 'Toute date',
  time: '{end}, heure',
  reversed: 'La fin précède le début. Modifiez l’un des deux.',
  zone: 'Fuseau horaire : {zone}',
};
