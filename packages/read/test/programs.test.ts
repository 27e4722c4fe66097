// Kinds of output that are easily misread, each cut down to a few lines.
import { describe, expect, test } from 'vitest';
import { readTable } from '../src/index.js';
import { read, tableOf } from './read.js';

describe('aligned output', () => {
  test.each([
    [
      'a row that fits better than the header',
      `Filesystem  Size Capacity iused  Mounted on
/dev/d1     40Gi    32%     700   /
devfs        2Ki   100%      11   /dev
map home     0Bi   100%       0   /home`,
      `Filesystem|Size|Capacity|iused|Mounted on
       /dev/d1|40Gi|32%|700|/
       devfs|2Ki|100%|11|/dev
       map home|0Bi|100%|0|/home`,
      ['from'],
    ],
    [
      'names with spaces, over values that are centred',
      `State  Recv-Q Send-Q  Local Address:Port  Peer Address:Port
LISTEN 0      128           0.0.0.0:22         0.0.0.0:*
LISTEN 0      511         127.0.0.1:80         0.0.0.0:*`,
      `State|Recv-Q|Send-Q|Local Address:Port|Peer Address:Port
       LISTEN|0|128|0.0.0.0:22|0.0.0.0:*
       LISTEN|0|511|127.0.0.1:80|0.0.0.0:*`,
      ['from'],
    ],
    [
      'names one space apart',
      `Proto Recv-Q Send-Q Local Address   Foreign Address   State
tcp        0      0 0.0.0.0:22      0.0.0.0:*         LISTEN
udp        0      0 0.0.0.0:68      0.0.0.0:*`,
      `Proto|Recv-Q|Send-Q|Local Address|Foreign Address|State
       tcp|0|0|0.0.0.0:22|0.0.0.0:*|LISTEN
       udp|0|0|0.0.0.0:68|0.0.0.0:*|`,
      ['from'],
    ],
    [
      'the same, with blanks',
      `NAME   MAJ:MIN RM SIZE RO TYPE MOUNTPOINT
vda    254:0    0  40G  0 disk
vda1   254:1    0  39G  0 part /
vdb    254:16   0   9G  0 disk`,
      `NAME|MAJ:MIN|RM|SIZE|RO|TYPE|MOUNTPOINT
       vda|254:0|0|40G|0|disk|
       vda1|254:1|0|39G|0|part|/
       vdb|254:16|0|9G|0|disk|`,
      ['from'],
    ],
    [
      'no header',
      `total 8
-rw-r--r-- 1 app app  120 Jan  5 10:00 a.txt
-rw-r--r-- 1 app app 4000 Jan 15 11:30 b.txt
drwxr-xr-x 2 app app   64 Feb  1 09:00 src`,
      `-rw-r--r--|1|app|app|120|Jan|5|10:00|a.txt
       -rw-r--r--|1|app|app|4000|Jan|15|11:30|b.txt
       drwxr-xr-x|2|app|app|64|Feb|1|09:00|src`,
      ['from', 'skip', 'headerRows'],
    ],
    [
      'no header, and values of equal width',
      `-rw-r--r-- 1 app app 120 Jan 15 10:00 a.txt
-rw-r--r-- 1 app app 400 Jan 15 11:30 b.txt`,
      `-rw-r--r--|1|app|app|120|Jan|15|10:00|a.txt
       -rw-r--r--|1|app|app|400|Jan|15|11:30|b.txt`,
      ['from', 'headerRows'],
    ],
    [
      'a legend and a rule',
      `Desired=Unknown/Install
| Status=Not/Inst
|/ Err?=(none)
||/ Name  Version  Description
+++-=====-========-===========
ii  oak   1.0      a tree
ii  elm   2.1      another`,
      [
        ['||/', 'Name', 'Version', 'Description'],
        ['ii', 'oak', '1.0', 'a tree'],
        ['ii', 'elm', '2.1', 'another'],
      ],
      ['from', 'skip'],
    ],
    [
      'a summary above the table, as in top',
      `top - 10:00:00 up 2 min,  1 user,  load average: 0.41, 0.99, 1.24
Tasks:  85 total,   1 running,  84 sleeping,   0 stopped,   0 zombie

  PID USER      PR  NI    VIRT S  %CPU     TIME+ COMMAND
  239 ann       20   0    9076 R   6.2   0:00.01 top
    1 root      10 -10   58952 S   0.0   0:01.89 init`,
      `PID|USER|PR|NI|VIRT|S|%CPU|TIME+|COMMAND
       239|ann|20|0|9076|R|6.2|0:00.01|top
       1|root|10|-10|58952|S|0.0|0:01.89|init`,
      ['from', 'skip'],
    ],
    [
      'a value that reaches the next name, as in ss',
      `State  Recv-Q Local Address:Port  Peer Address:Port Process
LISTEN 0            0.0.0.0:22         0.0.0.0:*
LISTEN 0          127.0.0.1:9          0.0.0.0:*     users:(("node",pid=18))
ESTAB  0          127.0.0.1:9        127.0.0.1:42298 users:(("node",pid=18))`,
      `State|Recv-Q|Local Address:Port|Peer Address:Port|Process
       LISTEN|0|0.0.0.0:22|0.0.0.0:*|
       LISTEN|0|127.0.0.1:9|0.0.0.0:*|users:(("node",pid=18))
       ESTAB|0|127.0.0.1:9|127.0.0.1:42298|users:(("node",pid=18))`,
      ['from'],
    ],
    [
      'empty columns, as in lsblk -f',
      'NAME  FSTYPE LABEL FSAVAIL FSUSE% MOUNTPOINTS\nzram0\nvda                  76.9G    10% /',
      'NAME|FSTYPE|LABEL|FSAVAIL|FSUSE%|MOUNTPOINTS\nzram0|||||\nvda|||76.9G|10%|/',
      ['columnStarts'],
    ],
    [
      'the lines of a tree, as in findmnt',
      'TARGET         FSTYPE\n/              ext4\n├─/sys         sysfs\n│   └─/sys/fs  tmpfs',
      'TARGET|FSTYPE\n/|ext4\n├─/sys|sysfs\n│   └─/sys/fs|tmpfs',
      ['from'],
    ],
    [
      'colons within a column, as in lscpu',
      'CPU CORE L1d:L1i:L2 ONLINE\n  0    0 0:0:0         yes\n  1    1 1:1:1         yes',
      'CPU|CORE|L1d:L1i:L2|ONLINE\n0|0|0:0:0|yes\n1|1|1:1:1|yes',
      ['from'],
    ],
    [
      'a title on a rule, as in cloc',
      `counter v 1.96  T=0.02 s (1114.9 files/s, 63037.7 lines/s)
----------------------------------------------------------
Language             files          blank           code
----------------------------------------------------------
TypeScript              12             50            900
Markdown                 1             18             61`,
      'Language|files|blank|code\nTypeScript|12|50|900\nMarkdown|1|18|61',
      ['from', 'skip'],
    ],
    [
      'one line, as in who',
      'ann      pts/0        2026-12-24 19:58',
      'ann|pts/0|2026-12-24|19:58',
      ['from', 'headerRows'],
    ],
    [
      'a note after a blank line',
      'UNIT         STATE\noak.service  enabled\nelm.service  static\n\n2 unit files listed.',
      'UNIT|STATE\noak.service|enabled\nelm.service|static',
      ['from', 'skip'],
    ],
  ])('%s', async (_, text, picture, notices) => {
    const table = typeof picture === 'string' ? tableOf(picture) : picture;
    expect(await read(`${text}\n`)).toEqual({ table, notices });
  });

  test('may be padded with no-break spaces, as when copied from a page', async () => {
    const text = 'NAME   SIZE  USED BY\noak      12  ann\n'.replaceAll(' ', '\xa0');
    expect((await read(text)).table).toEqual(tableOf('NAME|SIZE|USED\xa0BY\noak|12|ann'));
  });

  test('is not found in prose under an underlined title', async () => {
    const text = 'Oak v2.1 Release Notes\n======================\n\nThis is to mend the bug\n';
    expect((await read(text)).table[0]).toEqual(['Oak v2.1 Release Notes']);
  });

  test('is split in lines of any length', async () => {
    const long = 'x'.repeat(40_000);
    const line = (...cells) => `${cells[0].padEnd(40_002)}${cells[1].padEnd(6)}${cells[2]}\n`;
    const table = [
      ['NAME', 'SIZE', 'STATE'],
      [long, '1', 'up'],
      ['b', '2', 'down'],
    ];
    expect((await read(table.map((cells) => line(...cells)).join(''))).table).toEqual(table);
  });
});

describe('a doubtful split', () => {
  test('has a notice of its own, whose advice works', async () => {
    const text = 'NAME  DETAILS       AGE\noak   tall   old    90\nelm   short  young  12\n';
    const { notices } = await readTable({ text });
    expect(notices).toEqual([
      { option: 'columnStarts', message: expect.stringContaining('holds a wide gap') },
    ]);
    const columnStarts = JSON.parse(/\[.*\]/.exec(notices[0].message)[0]);
    expect((await read(text, { columnStarts })).table.slice(1)).toEqual(
      tableOf('oak|tall|old|90\nelm|short|young|12'),
    );
  });

  test('is told of when the header looks like the rows', async () => {
    expect((await read('oak    tall\nelm    short\nash    tall\n')).notices).toContain('header');
  });

  test('is settled by columnStarts, even where fields touch', async () => {
    expect(await read('idname\n01oak\n02東京\n', { columnStarts: [1, 3] })).toEqual({
      table: tableOf('id|name\n01|oak\n02|東京'),
      notices: [],
    });
  });

  test.each([[[]], [[5, 3]], [[0]], ['1,3']])('is refused the starts %j', (columnStarts) =>
    expect(read('a  b\n', { columnStarts })).rejects.toThrow('rising whole numbers'),
  );
});

describe('frames', () => {
  test.each([
    [
      'psql, one column',
      '  name   \n---------\n oak\n red elm\n(2 rows)\n',
      [['name'], ['oak'], ['red elm']],
    ],
    [
      'psql, a wrapped cell',
      ' id | note  \n----+-------\n  1 | two  +\n    | lines\n(1 row)\n',
      [
        ['id', 'note'],
        ['1', 'two\nlines'],
      ],
    ],
    [
      'psql, a bar beside CJK',
      ' city | note \n------+------\n 東京 | a|b\n(1 row)\n',
      [
        ['city', 'note'],
        ['東京', 'a|b'],
      ],
    ],
    ['Markdown with a short rule', '| a | b |\n| - | - |\n| 1 | 2 |\n', tableOf('a|b\n1|2')],
    [
      'Markdown below prose',
      '# Trees\n\nOne, two.\n\nThree, four.\n\nFive.\n\nSix.\n\n| a | b |\n| --- | --- |\n| 1 | 2 |\n',
      tableOf('a|b\n1|2'),
    ],
  ])('%s', async (_, text, table) => {
    expect((await read(text)).table).toEqual(table);
  });
});

describe('delimited text', () => {
  test.each([
    [
      'a title with a date in its corner',
      'Spend,,,July 2024\nno,shop,sum,note\n1,Oak,5,tea\n2,Elm,7,ink\n',
      'no|shop|sum|note\n1|Oak|5|tea\n2|Elm|7|ink',
      ['skip'],
    ],
    [
      'a title over names with units',
      'Trial,,\nplot,4 h,8 h\nA,1,2\nB,3,4\n',
      'plot|4 h|8 h\nA|1|2\nB|3|4',
      ['skip'],
    ],
    [
      'three header rows',
      'id,rain,,,\n,spring,,autumn,\n,min,max,min,max\nA,1,2,3,4\nB,5,6,7,8\n',
      'id|rain spring min|rain spring max|rain autumn min|rain autumn max\nA|1|2|3|4\nB|5|6|7|8',
      ['headerRows'],
    ],
    ['times', 'HH:mm:ss\n09:30:00\n10:45:10\n', 'HH:mm:ss\n09:30:00\n10:45:10', []],
  ])('%s', async (_, text, picture, notices) => {
    expect(await read(text)).toEqual({ table: tableOf(picture), notices });
  });

  test('bars in the last field are text', async () => {
    expect((await read('1,oak,a|b|c|d\n2,elm,e|f|g|h\n')).table[1]).toEqual([
      '2',
      'elm',
      'e|f|g|h',
    ]);
  });

  test.each([
    ['North#Oak#Mill St, 6#101\nNorth#Elm#High St, 1#102\nSouth#Ash#Low Rd, 9#103\n', 'delimiter'],
    ['1#"a;b;c"\n2#"d;e;f"\n', 'delimiter'],
    ["id,name,n\n1,'oak',4\n2,'elm',3\n", 'quote'],
  ])('%j is not read without a word', async (text, option) => {
    expect((await read(text)).notices).toContain(option);
  });
});
