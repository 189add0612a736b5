import { expect } from '@open-wc/testing';
import { range, record } from '../support/view.js';
import { column, mountTable, shown, titles } from './helpers.js';

/** Browsers encode only UTF-8, so this looks each character up among what they decode. */
function encode(text, encoding) {
  const codes = range(0x80, 0x100).map((byte) => [byte]);
  if (/jis|euc|gbk|big5/.test(encoding)) {
    for (const lead of range(0x81, 0xff)) {
      codes.push(...range(0x40, 0xff).map((end) => [lead, end]));
    }
  }
  const lines = Uint8Array.from(codes.flatMap((code) => [...code, 10]));
  const characters = new TextDecoder(encoding).decode(lines).split('\n');
  const bytesOf = (character) =>
    character < '\x80' ? character.charCodeAt(0) : codes[characters.lastIndexOf(character)];
  return Uint8Array.from([...text].flatMap(bytesOf));
}

const fileOf = (values, encoding) =>
  new Blob([encode(`name,n\n${values.map((value, n) => `${value},${n}\n`).join('')}`, encoding)]);

describe('the encoding of a table file', () => {
  const THREE_ROWS = [
    ['shift_jis', '東京 大阪 名古屋'],
    ['shift_jis', 'りんご バナナ みかん'],
    ['shift_jis', 'ﾄｳｷｮｳ ｵｵｻｶ ﾅｺﾞﾔ'],
    ['euc-jp', '札幌市 横浜市 さいたま市'],
    ['gbk', '北京 上海 广州'],
    ['gbk', '苹果 香蕉 橙子'],
    ['big5', '臺北 高雄 新竹'],
    ['euc-kr', '서울 부산 인천'],
    ['windows-1251', 'Москва Казань Омск'],
    ['windows-1251', 'КИЇВ ЛЬВІВ ОДЕСА'],
    ['koi8-r', 'Москва Казань Омск'],
    ['ibm866', 'Москва Казань Омск'],
    ['windows-1250', 'Łódź Kraków Gdańsk'],
    ['windows-1250', 'Plzeň Třebíč Děčín'],
    ['windows-1250', 'Győr Pécs Gödöllő'],
    ['windows-1253', 'Αθήνα Πάτρα Βόλος'],
    ['windows-1254', 'İstanbul Muğla Şanlıurfa'],
    ['windows-1255', 'ירושלים חיפה אילת'],
    ['windows-1256', 'القاهرة دبي الرياض'],
    ['windows-874', 'กรุงเทพ เชียงใหม่ ภูเก็ต'],
    ['macintosh', 'Zürich Genève Besançon'],
  ];
  for (const [encoding, words] of THREE_ROWS) {
    it(`is found for ${words} in ${encoding}`, async () => {
      const table = await mountTable();
      await table.load(fileOf(words.split(' '), encoding));
      expect(column(table)).to.eql(words.split(' '));
    });
  }

  it('stays Windows-1252 for one Western value, whatever the language of the table', async () => {
    const VALUES = `café|à|5 €|£12|€€€|“net”|it’s|m³/h|20°C|nº 5|½|Acme™|¿Qué?|Größe|äöüß|AÇÕES|cœur|Crème|
      Tromsø|Þórður|Mývatn|Covilhã|België|Forlì|Škoda|Jääskeläinen|«\xa0été\xa0»`;
    for (const lang of ['cs', 'ru']) {
      const table = await mountTable({ lang });
      for (const value of VALUES.split(/\|\s*/)) {
        await table.load(fileOf([value], 'windows-1252'));
        expect(column(table)).to.eql([value]);
      }
    }
  });

  it('is found from the header alone, and named in a notice', async () => {
    const table = await mountTable();
    const loads = record(table, 'ss-load');
    await table.load(new Blob([encode('品名,数量\nA-1,2', 'shift_jis')]));
    expect([titles(table), shown(table)]).to.eql([['品名', '数量'], [['A-1', '2']]]);
    expect(loads[0].notices[0].message).to.include('shift_jis');
  });

  it('is found in spite of a broken byte', async () => {
    const table = await mountTable();
    await table.load(
      new Blob([fileOf(['東京', '大阪', '名古屋'], 'shift_jis'), Uint8Array.of(0x93), ',2']),
    );
    expect(column(table)).to.eql(['東京', '大阪', '名古屋', '\ufffd']);
  });

  it('follows the language of the table where the bytes fit two', async () => {
    const file = fileOf(['瑞士'], 'gbk');
    const seen = [];
    for (const lang of ['zh-CN', 'ja']) {
      const table = await mountTable({ lang });
      await table.load(file);
      seen.push(...column(table));
    }
    expect(seen).to.eql(['瑞士', '誹平']);
  });
});
