export interface Language {
  tag: string;
  script: 'latin' | 'alphabet' | 'syllables';
  encodings: string[];
  /** Its letters beyond ASCII, roughly from the most common. For syllables, only the common ones. */
  letters: string;
}

export const WESTERN = 'windows-1252';

const WESTERN_LETTERS = {
  de: 'üäößé',
  fr: 'éèàêçôîâûùïëœüÿ',
  es: 'óíáéñúü',
  pt: 'ãçáéíóêõúâôàü',
  it: 'àèùòìé',
  ca: 'óàéíèòçúïü',
  nl: 'ëéïèöüó',
  sv: 'äåöéü',
  da: 'øåæé',
  et: 'äõüöšž',
  is: 'ðíáóéöæúþý',
  fo: 'ðíáøóúæý',
};
export const WESTERN_ALPHABETS: string[] = Object.values(WESTERN_LETTERS);
/** A list of names mixes all the Western languages. */
const MIXED_LETTERS = 'éáüöíäóãñèçåøúêôàæâëßõîïšûòìùœžðýþÿ';
const CENTRAL_LETTERS = {
  pl: 'łęąóżśćńź',
  cs: 'íáéěřýčžšůúňťďó',
  sk: 'áíýčéžšúľťôňóäďĺŕ',
  hu: 'áéóöőíüúű',
  ro: 'ăţşîâ',
  hr: 'čšžćđ',
};
const CYRILLIC_LETTERS = {
  ru: 'оаеинртслвкмдпуяыгбзьчйхжцшюфщэёъ',
  uk: 'аоніиретвскдлумпязьбгчйцхжшюїєфщґ',
  sr: 'аиоенрсјтукдвмплзгбчшцхжћњљфђџѓќ',
};

const HANGUL =
  '이다는의에하을지가리한고서사로기아시스자대도수정일인어를나은부해전국상라주성있구제적동원보니장들' +
  '그공과트소연경화만으여비우위신미관마문개선조내계유영요김세오용중무회치드학민금진모실안명산포재현' +
  '방교행분생터거강바물호했습파입업할당크르남레간통발코식체최박양단차것없음합표품설노천결운역된러타' +
  '종본카번름건출프면법준매저작반울광배북청년월판격량액점목형직철희윤임순은혜숙태테토피메베디네루버';
const SIMPLIFIED =
  '的一是不了在人有我他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自着去之过家学对可里后小么心多天而能好都然没日于起还' +
  '发成事只作当想看文无开手十用主行方又如前所本见经头面公同三已老从动两长知民样现分将外但身些与高意进把法此实回二理美点月明其种声全' +
  '工己话儿者向情部正名定女问力机给等几很业最间新什打便位因重被走电四第门相次东政海口使教西再平真听世气信北少关并内加化由却代军产入' +
  '先山五太水万市眼体别处总才场师书比住员九笑性通目华报立马命张活难神数件安表原车白应路期叫死常提感金何更反合放做系计或司利受光王果' +
  '亲界及今京务制解各任至清物台象记边共风战干接它许八特觉望直服毛林题建南度统色字请交爱让认算论百吃义科怎元社术结六功指思非流每青管' +
  '李刘陈杨黄赵周吴徐孙朱胡郭罗省区县州广深江河湖津城价格量单号编姓址品商销售额类型称备注男龄户货费尔亚斯拉克尼德兰';
const TRADITIONAL =
  '這來國個說們為時會著過學對裡後麼沒於還發當無開見經頭從動兩長樣現將與進實點種聲話兒問機給幾業間電門東聽氣關並內軍產萬體別處總場' +
  '師書員華報馬張難數車應計親務記邊風戰許覺題統請愛讓認論義術結劉陳楊黃趙吳孫羅區縣廣價單號編銷額類稱備註齡戶貨費爾亞蘭臺灣雄園';
const JAPANESE =
  '日一国会人年大十二本中長出三同時政事自行社見月分議後前民生連五発間対上部東者党地合市業内相方四定今回新場金員九入選立開手米力学問' +
  '高代明実円関決子動京全目表戦経通外最言氏現理調体化田当八六約主題下首意法不来作性的要用制治度務強気小七成期公持野協取都和統以機平' +
  '総加山思家話世受区領多県続進正安設保改数記院女初北午指権心界支第産結百派点教報済書府活原先共得解名交資予川向際査勝面委告軍文反元' +
  '重近千考判認画海参売利組知案道信策集在件団別物側任引使求所次水半品昨論計死官増係感特情投示変打男基私各始島直両朝革価式確村提運終' +
  '西南藤佐鈴木井伊中橋渡辺林松岡阪福神古屋郎太美花町住番号商単額個齢付備電語';

function group(
  script: Language['script'],
  encodings: string[],
  lettersByTag: Record<string, string>,
): Language[] {
  return Object.entries(lettersByTag).map(([tag, letters]) => ({
    tag,
    script,
    encodings,
    letters,
  }));
}

/** Of two that fit as well, the earlier wins. */
export const LANGUAGES: Language[] = [
  ...group('latin', [WESTERN, 'macintosh'], { ...WESTERN_LETTERS, mul: MIXED_LETTERS }),
  ...group('latin', ['windows-1250', 'iso-8859-2'], CENTRAL_LETTERS),
  ...group('latin', ['windows-1254'], { tr: 'ıüşçğöİâî' }),
  ...group('latin', ['windows-1257'], { lt: 'ėšųįžąūčę', lv: 'āēīšūņļžķģč' }),
  ...group('alphabet', ['windows-1251', 'koi8-r', 'ibm866'], CYRILLIC_LETTERS),
  ...group('alphabet', ['windows-1253'], { el: 'αοτνιερσκπςμηλυίάόέγδωήχύθφώβξζψϊΐϋ' }),
  ...group('alphabet', ['windows-1255'], { he: 'יוהלרמאתבנשםדקעחסכפטןגצזךףץ' }),
  ...group('alphabet', ['windows-1256'], { ar: 'اليمونرتبةدعسفكهقحجأشصطإىخزضغذثئءآظؤپگکچ' }),
  ...group('alphabet', ['windows-874'], {
    th: 'านรอกเ่มง้ัยวีลิดตสทบะหคปแืไพขจใช็ุูโ์ำึซผถญศณธษภฟฐฉฮฝๆฤฎฏ๊ฒฑ๋ฆฬฯ',
  }),
  ...group('syllables', ['shift_jis', 'euc-jp'], { ja: JAPANESE }),
  ...group('syllables', ['gb18030'], { zh: SIMPLIFIED }),
  ...group('syllables', ['big5'], { zh: SIMPLIFIED + TRADITIONAL }),
  ...group('syllables', ['euc-kr'], { ko: HANGUL }),
];
