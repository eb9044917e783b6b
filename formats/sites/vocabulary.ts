/** Lower-case words without accents: `LatDeg`, `lat_deg` and `Lat. (deg)` all give lat, deg. */
export const wordsOf = (label: string): string[] =>
  label
    .slice(0, 200)
    .replace(/[°º]/g, ' deg ')
    .replace(/(?!\bkM\b)(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(
      /\b(lat(?:itude)?|lon(?:g|gitude)?|alt(?:itude)?|elev(?:ation)?|height)(deg|dd|min|sec|dir|m|km|ft|lon|long|lng|lat)\b/g,
      '$1 $2',
    )
    .match(/\p{L}+/gu) ?? [];

function vocabulary(list: string): (word: string) => boolean {
  const words = new Set(list.split(/\s+/));
  return (word) => words.has(word);
}

export const isLatitude = vocabulary(`lat latitude latitudes lattitude latitud latitudine breite breitengrad
  breedtegraad szerokosc enlem широта πλατος φ 纬度 緯度`);
export const isLongitude =
  vocabulary(`lon long lng longitude longitudes longtitude longitud longitudine lange laenge
  langengrad laengengrad lengtegraad dlugosc boylam долгота μηκος λ 经度 経度`);
export const isPosition =
  vocabulary(`coordinates coordinate coords coord position location gps wkt geometry geom point
  koordinaten coordonnees coordenadas координаты`);
export const isHeight =
  vocabulary(`height heights altitude alt elevation elev ele hgt ht amsl asl msl masl hohe hoehe
  seehohe hauteur altitud altura elevacion altitudine quota hoogte wysokosc высота υψομετρο 海拔 標高`);
export const isName =
  vocabulary(`name sitename stationname placename nom nombre nome naam navn namn nazwa bezeichnung
  название имя ονομα 名称`);
export const isSite =
  vocabulary(`site station place gateway node platform hap haps label title standort ort sitio
  estacion stazione lieu`);
export const isIdentifier = vocabulary('id siteid code ident identifier callsign city town description');
export const isKind = vocabulary('kind type typ tipo category class role art');
export const isUnit = vocabulary('unit units uom einheit unite unidad');
export const isMinutes = vocabulary('min mins minute minutes minuten m mm');
export const isSeconds = vocabulary('sec secs second seconds sek sekunden ss');
export const isDegrees = vocabulary('deg degs degree degrees grad degres grados d dd');
export const isDirection = vocabulary('dir direction hem hemi hemisphere ref ns ew');
export const isQualifier =
  vocabulary(`decimal dec dms ddm wgs n s e w north south east west geodetic geographic
  geografische geographische gps site station ground terrain above sea level mean in of u uber nn nhn`);
export const isSeaLevel = vocabulary('amsl asl msl masl sea ellipsoid ellipsoidal');
export const isAboveGround = vocabulary('agl antenna ant mast tower building structure antenne');
export const isOtherQuantity = vocabulary(
  'angle mask rain cloud max error err accuracy uncertainty sigma source mode datum',
);
export const isGround = vocabulary('ground gateway gw gs teleport terrestrial bodenstation');
export const isPlatform = vocabulary('platform hap haps hibs balloon airship aircraft plattform');
export const UNIT_WORDS = {
  m: vocabulary('m metre metres meter meters metros metri masl mamsl м'),
  km: vocabulary('km kilometre kilometres kilometer kilometers км'),
  ft: vocabulary('ft feet foot fuß fuss pieds pies'),
};
export const isForeignUnit =
  vocabulary(`cm mm dm yd yds yard yards mi mile miles nm nmi kft fl inch inches hundreds
  thousands hm dam`);
export const isForeignAngle = vocabulary('rad radian radians gon gons mmss arcsec arcmin utm');
