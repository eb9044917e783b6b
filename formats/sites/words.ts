// The words of headers and cells, in the languages that site lists come in.

type WordTest = (word: string) => boolean;

const UNDECOMPOSED: Record<string, string> = { ł: 'l', ø: 'o', ı: 'i' };

/** In lower case, without accents and full-width forms. */
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[łøı]/g, (letter) => UNDECOMPOSED[letter] ?? letter);

const knownWords: string[] = [];

function vocabulary(list: string): WordTest {
  const words = new Set(fold(list).split(/\s+/));
  knownWords.push(...words);
  return (word) => words.has(word);
}

export const isLatitude = vocabulary(`lat latitude latitudes lattitude latitud latitudine breite breitengrad
  breedtegraad breddegrad szerokość šířka szélesség leveysaste enlem широта πλάτος φ 纬度 緯度 北纬 北緯 위도`);
export const isLongitude = vocabulary(`lon long lng longitude longitudes longtitude longitud longitudine länge
  laenge längengrad laengengrad lengtegraad lengdegrad længdegrad długość délka hosszúság pituusaste boylam
  долгота довгота μήκος λ 经度 経度 經度 东经 東経 東經 경도`);
export const isPosition =
  vocabulary(`coordinates coordinate coords coord position location gps wkt geometry geom
  point koordinaten coordonnées coordenadas координаты 坐标 座標 经纬度 經緯度 좌표`);
export const isDegrees = vocabulary(
  'deg degs degree degrees grad degrés grados gradi graus град градусы d dd 度',
);
export const isMinutes = vocabulary('min mins minute minutes minuten m mm мин 分');
export const isSeconds = vocabulary('sec secs second seconds sek sekunden ss сек 秒');
export const isDirection = vocabulary('dir direction hem hemi hemisphere ref ns ew');
export const isForeignAngle = vocabulary('rad radian radians gon gons mmss arcsec arcmin utm');
export const isAzimuth = vocabulary('az azi azim azimuth azimut acimut bearing азимут 方位角 方位');

/** Of the ground or of a mast: the word does not say. */
export const isTallness =
  vocabulary(`height heights hgt hght ht höhe hoehe hauteur altura altezza hoogte höjd høyde
  højde korkeus wysokość výška magasság yükseklik высота висота ύψος 高度 高さ 높이`);
/** Of the ground or of a beam. */
export const isElevation = vocabulary('elevation elevations elev elv elevación elevação elevazione');
export const isAltitude = vocabulary(
  'altitude altitudes alt altitud altitudine quota cota kote отметка 고도',
);
/** These alone make a column a height above the sea. */
export const isSeaLevel =
  vocabulary(`amsl asl msl masl mamsl ele aod maod nn nhn ünn münn üm müm ngf nap snm msnm
  slm mslm npm mnpm moh möh seehöhe meereshöhe rakım υψόμετρο 海拔 海抜 標高 标高 高程 해발 표고`);
export const isSea = vocabulary(
  'sea meer mer mar mare моря nadmořská tengerszint ellipsoid ellipsoidal 海面',
);
export const isTerrain =
  vocabulary(`ground gnd grnd terrain base dem dtm srtm gelände gelaende boden sol terreno
  suelo terenu земли рельефа 地面 地盤`);
export const isStructure = vocabulary(`agl antenna ant aerial mast tower twr pole building bldg structure roof
  rooftop feed dish mount mounting centerline centreline antenne antennen turm gebäude mât pylône antena torre
  mástil traliccio anteny masztu антенны подвеса мачты опоры башни 天线 天線 铁塔 鉄塔 塔 挂高 地上高 アンテナ
  空中線 안테나`);
/** With one of these, a height or an elevation is not the site's. */
export const isOtherHeight =
  vocabulary(`min minimum mín tilt look pointing beam horizon winkel ángulo angolo угол
  角 geoid clutter tree canopy obstacle obstruction clearance relative diff difference offset gain`);
export const isOtherQuantity = vocabulary(
  'angle mask rain cloud max error err accuracy uncertainty sigma source mode datum',
);

export const isUnit = vocabulary('unit units uom einheit unité unidad');
export const UNIT_WORDS = {
  m: vocabulary(`m metre metres meter meters metern metros metri mtr mtrs masl mamsl maod müm münn msnm mslm mnpm
    moh м метры метров метрах 米 公尺 メートル`),
  km: vocabulary('km kilometre kilometres kilometer kilometers км 千米 公里'),
  ft: vocabulary('ft feet foot fuß fuss pieds pies pés piedi фут футы футов футах 英尺 フィート'),
};
export const isForeignUnit = vocabulary(`cm mm dm yd yds yard yards mi mile miles nm nmi kft fl inch inches
  hundreds thousands hm dam`);

export const isName = vocabulary(`name names nom nombre nome naam navn namn nimi nazwa název naziv név nume
  denumire denominazione denominación désignation bezeichnung adı isim название наименование имя назва όνομα
  ονομασία 名称 名稱 名前 名字 名 이름 명칭 명`);
export const isSite = vocabulary(`site station stations stn place gateway node platform hap haps label title
  teleport terminal facility waypoint standort ort orts sitio emplazamiento estación estação stazione sito
  lieu locatie plaats stacja stacji stanice asema istasyon állomás станция станции пункт пункта объект объекта
  площадка площадки 站点 站點 台站 基站 站址 站 地点 地點 局 基地局 地球局 観測所 拠点 サイト 지점 관측소`);
export const isTown = vocabulary(`city town village locality stadt gemeinde ville commune ciudad localidad
  municipio città località comune cidade miasto miejscowość город 城市 都市 市 도시`);
export const isIdentifier =
  vocabulary(`id siteid fid objectid uid uuid code ident identifier callsign no nr num
  number nummer numéro código codice kennung index key ref номер код 编号 編號 序号 代码 号 番号 コード 번호`);
export const isDescription = vocabulary('description desc beschreibung descripción описание');
/** What a list says about a site besides its name. "Country name" is not the site's. */
export const isOtherSubject = vocabulary(`region country province state county district prefecture territory
  continent area zone admin adm owner operator customer client contact user vendor company project network link
  path hop file layer folder sheet status band note notes comment comments cmt remark remarks address date time
  color colour symbol icon style url land bundesland kanton kreis landkreis bezirk betreiber bemerkung pays
  département propriétaire opérateur país provincia estado comunidad operador regione paese provincie fylke län
  województwo powiat kraj регион региона область области край район района страна страны субъект оператор
  оператора владелец примечание адрес 省份 省 国家 國家 国 地区 地區 区域 区 县 縣 地市 都道府県 県 地域 地方
  运营商 事業者 姓名 氏名 备注 備考 地址 住所 链路 국가 지역 시도`);
export const isKind = vocabulary('kind type typ tipo category class role art тип 类型 種別');
export const isGround = vocabulary('ground gateway gw gs teleport terrestrial bodenstation');
export const isPlatform = vocabulary('platform hap haps hibs balloon airship aircraft plattform');

/** Words that change nothing of what a column holds. */
export const isFiller = vocabulary(`decimal dec dms ddm wgs n s e w north south east west geodetic geographic
  geografische geographische gps site station above level mean in of the u über de du del della di da do la sobre
  el nivel niveau над уровнем`);

/** Chinese, Japanese and Korean headers have no spaces, so they are parted at the words that are known. */
const UNSPACED_WORDS = new RegExp(
  knownWords
    .filter((word) => /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}]/u.test(word))
    .sort((a, b) => b.length - a.length)
    .join('|'),
  'g',
);
const QUANTITY = 'lat(?:itude)?|lon(?:g|gitude)?|lng|alt(?:itude)?|elev(?:ation)?|height|site|name';
const QUANTITY_FIRST = new RegExp(
  `(?<!\\p{L})(${QUANTITY})(deg|dd|min|sec|dir|m|km|ft|a?msl|a[sg]l|lon|long|lng|lat|a|b|[tr]x)(?!\\p{L})`,
  'giu',
);
const QUANTITY_LAST = new RegExp(`(?<!\\p{L})([tr]x|from|to|site|stn|gnd|ant)(${QUANTITY})(?!\\p{L})`, 'giu');
const COMPOUND_END = /(?<=\p{L}{3})(?:name|naam|navn|namn|hoe?he|hoogte|hojd|hoyde)$/u;

/** Puts spaces between words that were run together: `LatDeg`, `TXLAT`, `lon2`. */
export const spaced = (label: string): string =>
  label
    .slice(0, 200)
    .replace(/(?!\bkM\b)(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{L})(\d)/gu, '$1 $2')
    .replace(QUANTITY_FIRST, '$1 $2')
    .replace(QUANTITY_LAST, '$1 $2')
    .replace(/(?<![\p{L}.])\p{L}(?:\.\p{L})+(?!\p{L})/gu, (dotted) => dotted.replaceAll('.', ''));

/** Lower-case words without accents: `LatDeg`, `lat_deg` and `Lat. (deg)` all give lat, deg. */
export function wordsOf(label: string): string[] {
  const text = fold(spaced(label).replace(/[°º]/g, ' deg ')).replace(UNSPACED_WORDS, ' $& ');
  return (text.match(/\p{L}+/gu) ?? []).flatMap((word) =>
    isSeaLevel(word) ? word : word.replace(COMPOUND_END, ' $&').split(' '),
  );
}
