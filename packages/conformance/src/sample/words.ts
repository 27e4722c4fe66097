/** What generated cells are made of. Each list is one string, so that importing does no work. */
export const words = {
  names:
    'Ada Bruno Carmen Dmitri Elif Farah Gus Hannelore Ivo Jun Kwame Leonie Mo Nkechi Oskar Priya',
  places:
    'Oslo Lima Nairobi Reykjavik Kyoto Perth Valparaiso Accra Ljubljana Rome Winnipeg Ulaanbaatar',
  things: 'bolt washer hinge bracket valve gasket pulley spring bearing coupling rivet flange pin',
  qualities: 'brass steel small heavy spare sealed threaded galvanised long flat',
  states: 'ok open closed pending failed shipped cancelled new',
  prose:
    'the a of to and in with for after before every order parcel driver warehouse customer ' +
    'arrived left signed checked returned delayed morning late early twice again damaged ' +
    'replacement invoice address neighbour confirmed unexpectedly documentation road rain',
  cjk: '東京 大阪 北海道 上海 深圳市 서울 부산광역시 倉庫 出荷済み 注文 りんご コーヒー 日本語の文章 数据 安全检查 배송',
  emoji: '✅ 🚀 🍎 📦 🎉 🔥 🐍 🌍 ⭐ 🚚 🍵 💡',
  sequences: '👩\u200d💻 🇯🇵 ⚠\ufe0f 👍🏽 7\ufe0f\u20e3 👨\u200d👩\u200d👧',
  colors: '31 32 33 34 35 36 90 38;5;208 38;2;255;105;180',
} as const;
