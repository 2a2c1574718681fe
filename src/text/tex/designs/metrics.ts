// Made by `npm run metrics` from TeX's font metric files. design.ts tells the format.

export const METRICS = {
  cmr: `5,6,7,8,9,10,12,17 5,6,7,8,9,10,12,17
borrowed 10833,9630,8929,8264,7994,7778,7616,7616 < >
borrowed 4537,4074,3796,3542,3426,3333,3264,3057 °
borrowed 4583,3796,3393,2951,2855,2778,2778,2778 |
borrowed 4900,4400,4100,3825,3700,3600,3525,3302 _
borrowed 6667,5741,5238,4722,4568,4444,4444,4444 § † ‡
borrowed 7361,6389,5853,5313,5139,5000,5000,5000 { } \\
borrowed 8750,7685,7083,6493,6281,6111,6111,6111 ¶
depth -1036,-1101,-1159,-1220,-1277,-1331,-1391,-1444 =
depth 1667,1389,1190,1042,926,833,764,635 +
depth 1944,1944,1944,1944,1944,1944,1944,1945 Q g j p q y ȷ # , ;
depth 2500,2500,2500,2500,2500,2500,2500,2492 ( ) / [ ]
depth 486,486,486,486,486,486,486,486 Ø
depth 556,556,556,556,556,556,556,547 $ %
depth 972,972,972,972,972,972,972,973 ø
height 1222,1204,1151,1111,1080,1056,972,820 , .
height 3964,3899,3841,3780,3723,3669,3609,3556 =
height 4306,4306,4306,4306,4306,4306,4306,4305 a c e g m n o p q r s u v w x y z ı ȷ æ œ - : ; – —
height 5278,5278,5278,5278,5278,5278,5278,5277 ø
height 5806,5787,5742,5736,5707,5678,5648,5595 ¯
height 6151,6151,6151,6151,6151,6151,6151,6150 t
height 6285,6285,6285,6285,6285,6285,6285,6285 ˇ
height 6444,6444,6444,6444,6444,6444,6444,6446 0 1 2 3 4 5 6 7 8 9
height 6667,6389,6190,6042,5926,5833,5764,5634 +
height 6798,6753,6726,6706,6691,6679,6637,6560 i j ˙ ˜ ¨
height 6798,6833,6833,6833,6833,6833,6833,6832 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω Æ Œ
height 6944,6944,6944,6944,6944,6944,6944,6944 b d f h k l ˋ ˊ ˘ ˚ ß ! ” # & ’ ? @ “ ˆ ‘
height 7319,7319,7319,7319,7319,7319,7319,7318 Ø
height 7500,7500,7500,7500,7500,7500,7500,7491 $ % ( ) * / [ ]
italic 174,162,154,148,143,139,136,131 V W g v w y
italic 313,292,277,266,257,250,245,235 Y
italic 347,324,308,295,285,278,272,261 – —
italic 882,810,799,790,783,778,697,593 f
kern -1042,-972,-923,-885,-856,-833,-816,-784 AT AY Fa Fe Fo Fr Fu LT LY PA P, P. RT RY TA Ta Te To Tr Tu Va Ve Vo Vr Vu Wa We Wo Wr Wu YA Ya Ye Yo Yr Yu y, y.
kern -1250,-926,-774,-590,-571,-556,-544,-407 ’’ ‘‘
kern -1389,-1296,-1230,-1181,-1142,-1111,-1088,-1045 AV AW FA LV LW RV RW VA WA
kern -2639,-2222,-2004,-1771,-1713,-1667,-1632,-1452 --
kern -347,-324,-308,-295,-285,-278,-272,-261 AC AG AO AQ AU At DA DV DW DX DY FC FG FO FQ KC KG KO KQ OA OV OW OX OY Pa Pe Po RC RG RO RQ RU Rt Ty VC VG VO VQ WC WG WO WQ XC XG XO XQ av aw ay bv bw bx by ch ck hb ht hu hv hw hy kc ke ko mb mt mu mv mw my nb nt nu nv nw ny ov ow ox oy pv pw px py tw ty uw vc ve vo wa wc we wo ya ye yo
kern -4028,-3518,-3234,-2951,-2855,-2778,-2720,-2496 !‘ ?‘
kern -694,-648,-615,-590,-571,-556,-544,-522 ka va
kern 0,-324,-308,-295,-285,-278,-272,-261 ff fi fl
kern 0,810,799,790,783,778,697,593 f! f’ f) f? f]
kern 1389,1296,1230,1181,1142,1111,1088,1045 ’! ’?
kern 2083,1944,1845,1771,1713,1667,1632,1567 –-
kern 347,324,308,295,285,278,272,261 II bc bd be bo bq gj oc od oe oo oq pc pd pe po pq
kern 694,648,615,590,571,556,544,522 aj bj oj pj
parameter 12500,11667,11071,10625,10278,10000,9792,9404 outlineStretch
parameter 13611,12222,11389,10625,10278,10000,9792,9172 quad
parameter 1389,1296,1230,1181,1142,1111,1088,1045 spaceShrink extraSpace
parameter 2083,1944,1845,1771,1713,1667,1632,1567 spaceStretch
parameter 4306,4306,4306,4306,4306,4306,4306,4305 xHeight
parameter 4722,4167,3849,3542,3426,3333,3264,3019 space
width 10042,9157,8601,8111,7850,7639,7478,7066 D
width 10153,9287,8740,8254,7992,7778,7612,7194 K
width 10278,9352,8770,8264,7994,7778,7616,7198 O Q Θ Υ Ψ œ Ø & + = @
width 10334,9417,8839,8335,8065,7847,7683,7263 G
width 10972,10000,9385,8854,8565,8333,8160,7721 m Δ # %
width 11778,10778,10139,9587,9278,9028,8838,8372 Æ
width 11889,10907,10278,9729,9420,9167,8972,8500 M
width 13167,12074,11369,10768,10420,10139,9926,9417 Œ
width 13278,12204,11508,10910,10562,10278,10060,9545 W
width 13611,12222,11389,10625,10278,10000,9792,9172 —
width 4028,3518,3234,2951,2855,2778,2720,2496 i l ı ! ’ , . : ; [ ] ˙ ‘
width 4375,3843,3542,3247,3140,3056,2992,2758 f j ȷ
width 4722,4167,3849,3542,3426,3333,3264,3019 -
width 4945,4426,4127,3826,3710,3611,3532,3276 I
width 5417,4815,4464,4132,3997,3889,3808,3541 t ( )
width 5417,4815,4464,4141,4020,3917,3808,3541 r
width 5486,4880,4526,4191,4054,3944,3862,3594 s
width 6111,5463,5079,4722,4568,4444,4352,4064 c z
width 6111,5463,5079,4722,4572,4444,4352,4064 e
width 6458,5787,5387,5017,4853,4722,4624,4325 ?
width 6806,6111,5694,5313,5139,5000,4896,4586 a g o ˋ ˊ ˇ ˘ ¯ ß ø ” $ * / 0 1 2 3 4 5 6 7 8 9 “ ˆ – ˜ ¨
width 6917,6241,5833,5455,5281,5139,5030,4715 J
width 7153,6435,6002,5608,5424,5278,5168,4847 k q v x y
width 7500,6759,6310,5903,5710,5556,5440,5109 S b d h n p u
width 8195,7407,6925,6493,6281,6111,5984,5631 Z
width 8306,7537,7064,6636,6423,6250,6118,5760 L Γ
width 8653,7861,7371,6931,6708,6528,6390,6021 F
width 8889,8055,7540,7083,6852,6667,6528,6153 Ξ
width 9000,8185,7679,7226,6994,6806,6662,6282 E P
width 9111,8315,7818,7368,7136,6944,6796,6411 Λ
width 9347,8509,7986,7521,7279,7083,6934,6543 B
width 9583,8704,8155,7674,7423,7222,7072,6676 C T w Σ Φ Ω æ
width 9695,8833,8294,7816,7565,7361,7206,6805 R
width 9806,8963,8433,7958,7707,7500,7340,6933 A H N U V X Y Π ˚`,
  cmti: `7,8,9,10,12 7,8,9,10,12
borrowed 3393,2951,2855,2778,2778 |
borrowed 4021,3657,3498,3407,3333 °
borrowed 4343,3950,3778,3680,3600 _
borrowed 5238,4722,4568,4444,4444 § † ‡
borrowed 5853,5313,5139,5000,5000 { } \\
borrowed 7083,6493,6281,6111,6111 ¶
borrowed 8929,8264,7994,7778,7616 < >
depth -1159,-1220,-1277,-1331,-1391 =
depth 1024,792,648,567,500 +
depth 1944,1944,1944,1944,1944 Q f g j p q y ȷ ß # , 4 7 ;
depth 2500,2500,2500,2500,2500 ( ) / [ ]
depth 486,486,486,486,486 Ø
depth 556,556,556,556,556 %
depth 972,972,972,972,972 ø
height 1151,1111,1080,1056,972 , .
height 3841,3780,3723,3669,3609 =
height 4306,4306,4306,4306,4306 a c e g m n o p q r s u v w x y z ı ȷ æ œ - : ; – —
height 5278,5278,5278,5278,5278 ø
height 5730,5757,5671,5617,5639 ¯
height 6024,5757,5671,5617,5500 +
height 6151,6151,6151,6151,6151 t
height 6285,6285,6285,6285,6285 ˇ
height 6444,6444,6444,6444,6483 0 1 2 3 4 5 6 7 8 9
height 6567,6567,6552,6554,6483 i j
height 6780,6706,6691,6679,6637 ˙ ˜ ¨
height 6780,6833,6833,6833,6833 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω Æ Œ
height 6944,6944,6944,6944,6944 b d f h k l ˋ ˊ ˘ ˚ ß ! ” # $ & ’ ? @ “ ˆ ‘
height 7319,7319,7319,7319,7319 Ø
height 7500,7500,7500,7500,7500 % ( ) * / [ ]
italic 1073,1092,1104,1111,1117 Υ Ψ
italic 1076,1076,1076,1076,1076 k r v w
italic 1082,1135,1163,1175,1145 ˙
italic 1094,1128,1148,1159,1159 ˜
italic 1121,1160,1184,1197,1208 S
italic 1121,1160,1184,1203,1218 E Σ Æ Œ
italic 1137,1194,1227,1242,1222 ! ’ ‘
italic 1149,1187,1211,1225,1236 ?
italic 1223,1214,1208,1204,1201 x
italic 1242,1306,1362,1403,1354 J
italic 1268,1297,1315,1331,1343 F T Γ
italic 1285,1267,1246,1229,1215 z
italic 1288,1326,1350,1364,1375 %
italic 1317,1337,1349,1356,1361 0 1 2 3 4 5 6 7 8 9
italic 1415,1434,1446,1453,1458 C K Z
italic 1422,1440,1453,1447,1431 j
italic 1435,1464,1481,1492,1500 *
italic 1480,1540,1597,1639,1574 H M N U Π
italic 1503,1516,1525,1529,1533 Ξ
italic 1561,1571,1577,1581,1583 I X
italic 1581,1601,1613,1619,1625 ( /
italic 1677,1681,1684,1685,1686 “
italic 1855,1845,1840,1836,1833 V W
italic 1875,1875,1875,1875,1875 [
italic 1973,1955,1944,1938,1933 Y
italic 2177,2148,2130,2119,2111 f
italic 245,264,276,283,288 -
italic 253,321,363,387,406 R
italic 269,326,366,374,377 ȷ
italic 331,351,363,369,375 ) +
italic 477,535,567,582,563 : ;
italic 479,598,665,696,658 ”
italic 489,528,552,565,576 c
italic 561,580,592,599,604 Φ
italic 587,637,658,665,670 ˆ
italic 593,613,630,631,612 b o p
italic 667,671,668,662,652 # =
italic 729,750,755,751,748 e æ œ
italic 752,802,823,830,835 ˇ
italic 758,814,850,872,891 G
italic 783,802,814,821,826 s
italic 855,913,949,969,986 ˊ &
italic 856,875,891,885,877 g q y
italic 861,824,791,767,748 a h m n u ı
italic 871,910,918,919,918 ø
italic 884,961,990,1019,1001 i
italic 902,922,933,940,946 D O Q Θ Ø
italic 922,941,953,960,965 @
italic 929,986,1026,1033,1037 d l
italic 930,939,945,949,951 t
italic 936,998,1032,1047,1020 ¨
italic 943,1003,1037,1053,1058 ]
italic 959,940,928,921,915 – —
italic 975,1014,1038,1051,1062 ß
italic 988,1007,1019,1026,1031 B P Ω
italic 992,1019,1030,1033,1035 ¯
italic 994,1052,1073,1081,1084 ˘
kern -1175,-1097,-1049,-1022,-1000 AV AW FA LV LW RV RW VA n’
kern -1333,-1083,-1019,-989,-1000 ’’ ‘‘
kern -2508,-2194,-2099,-2044,-2000 --
kern -294,-274,-262,-256,-250 AC AG AO AQ AU Ab Ah Ai Ak Al Am An Ar At Au Av Aw DA DV DW DX DY FC FG FO FQ KC KG KO KQ OA OV OW OX OY RC RG RO RQ RU Rb Rh Ri Rk Rl Rm Rn Rr Rt Ru Rv Rw VC VG VO VQ XC XG XO XQ
kern -3683,-3292,-3148,-3067,-3000 !‘ ?‘
kern -587,-549,-525,-511,-500 Aa Ac Ad Ae Ag Ao Aq La Lc Ld Le Lg Lo Lq Ra Rc Rd Re Rg Ro Rq ba bc bd be bg bo bq ca cc cd ce cg co cq ea ec ed ee eg eo eq fi oa oc od oe og oo oq pa pc pd pe pg po pq ra rc rd re rg ro rq
kern -881,-823,-787,-767,-750 AT AY Fa Fe Fo Fr Fu LT LY PA RT RY TA Ta Te To Tr Tu Ty Va Ve Vo Vr Vu WA YA Ya Ye Yo Yr Yu
kern 1100,1071,1053,1043,1035 f! f’ f) f? f]
kern 1175,1097,1049,1022,1000 ’! ’?
kern 1762,1646,1574,1533,1500 –-
kern 294,274,262,256,250 fl
kern 587,549,525,511,500 dl ll wl
parameter 11491,10734,10266,10000,9783 outlineStretch
parameter 1175,1097,1049,1022,1000 spaceShrink extraSpace
parameter 12064,10972,10494,10222,10000 quad
parameter 1762,1646,1574,1533,1500 spaceStretch
parameter 2500,2500,2500,2500,2500 slant
parameter 4270,3840,3673,3578,3500 space
parameter 4306,4306,4306,4306,4306 xHeight
width 10282,9469,9062,8828,8634 Æ
width 10421,9611,9204,8967,8769 M
width 11457,10566,10111,9850,9634 Œ
width 11595,10708,10253,9989,9769 W
width 12064,10972,10494,10222,10000 —
width 3095,2743,2623,2556,2500 l
width 3683,3292,3148,3067,3000 f i j ı ! ’ , . : ; [ ] ˙ ‘
width 3976,3566,3411,3322,3250 t ȷ
width 4270,3840,3673,3578,3500 -
width 4548,4125,3957,3856,3769 I
width 4857,4389,4198,4089,4000 s z ( )
width 5004,4526,4329,4217,4125 r
width 5445,4938,4722,4600,4500 b c e g k q v
width 5445,4948,4738,4639,4500 x
width 5738,5212,4985,4856,4750 y
width 6032,5486,5247,5111,5000 a d h o p ˋ ˊ ˇ ˘ ¯ ø * / 0 1 2 3 4 5 6 7 8 9 ? ˆ – ˜ ¨
width 6032,5500,5278,5144,5000 ” “
width 6171,5628,5389,5250,5134 J
width 6325,5760,5509,5367,5250 u
width 6326,5760,5509,5367,5250 ß
width 6619,6035,5772,5622,5500 S n
width 7206,6583,6296,6133,6000 Z
width 7345,6726,6438,6272,6134 L Γ
width 7639,7000,6701,6528,6384 F
width 7794,7132,6821,6644,6500 w Ξ
width 7933,7274,6963,6783,6634 E P
width 8072,7417,7105,6922,6769 Λ
width 8226,7549,7225,7039,6884 B
width 8381,7681,7346,7156,7000 C T Σ Φ Ω æ œ
width 8520,7823,7488,7294,7134 R
width 8659,7965,7630,7433,7269 A H N U V X Y Π
width 8802,8160,7861,7691,7552 $
width 8814,8097,7750,7550,7384 D
width 8953,8240,7892,7689,7519 K
width 8968,8229,7870,7667,7500 O Q Θ Υ Ψ Ø & + = @
width 9038,8300,7941,7736,7567 G
width 9538,8845,8509,8313,8148 ˚
width 9556,8778,8395,8178,8000 m Δ # %`,
  cmsl: `8,9,10,12 8,9,10,12
borrowed 2951,2855,2778,2778 |
borrowed 3542,3426,3333,3264 °
borrowed 3825,3700,3600,3525 _
borrowed 4722,4568,4444,4444 § † ‡
borrowed 5313,5139,5000,5000 { } \\
borrowed 6493,6281,6111,6111 ¶
borrowed 8264,7994,7778,7616 < >
depth -1220,-1277,-1331,-1391 =
depth 1042,926,833,764 +
depth 1944,1944,1944,1944 Q g j p q y ȷ # , ;
depth 2500,2500,2500,2500 ( ) / [ ]
depth 486,486,486,486 Ø
depth 556,556,556,556 $ %
depth 972,972,972,972 ø
height 1111,1080,1056,972 , .
height 3780,3723,3669,3609 =
height 4306,4306,4306,4306 a c e g m n o p q r s u v w x y z ı ȷ æ œ - : ; – —
height 5278,5278,5278,5278 ø
height 5736,5707,5678,5648 ¯
height 6042,5926,5833,5764 +
height 6151,6151,6151,6151 t
height 6285,6285,6285,6285 ˇ
height 6444,6444,6444,6444 0 1 2 3 4 5 6 7 8 9
height 6706,6691,6679,6637 i j ˙ ˜ ¨
height 6833,6833,6833,6833 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω Æ Œ
height 6944,6944,6944,6944 b d f h k l ˋ ˊ ˘ ˚ ß ! ” # & ’ ? @ “ ˆ ‘
height 7319,7319,7319,7319 Ø
height 7500,7500,7500,7500 $ % ( ) * / [ ]
italic 0,4,19,26 ø
italic 1098,1100,1102,1103 “
italic 122,131,139,145 ) +
italic 1250,1250,1250,1250 [
italic 1286,1282,1278,1275 V W
italic 1405,1396,1389,1384 Y
italic 171,187,200,205 ˇ
italic 182,211,236,256 G
italic 186,204,218,228 t
italic 1947,1941,1935,1855 f
italic 211,216,220,197 b
italic 214,232,232,226 q
italic 272,301,324,341 ˊ
italic 274,284,292,297 Φ
italic 294,319,339,345 ]
italic 300,302,303,278 p
italic 319,344,349,342 j
italic 335,335,334,330 # =
italic 345,371,391,368 ¨
italic 359,386,394,394 d l
italic 393,404,412,418 s
italic 411,424,435,440 ˘
italic 482,489,495,500 &
italic 493,513,530,504 i ˙
italic 502,502,502,502 o
italic 502,512,519,525 D O Q Θ Ø
italic 513,523,530,533 ¯
italic 515,525,532,538 @
italic 527,544,558,562 ˜
italic 532,556,574,556 ! ’ ‘
italic 541,546,551,554 z
italic 549,568,583,595 S
italic 552,569,583,603 E Σ Æ Œ
italic 559,569,576,582 B P Ω
italic 560,560,560,534 e æ œ
italic 567,586,602,613 ß
italic 600,603,607,609 c k
italic 61,77,90,96 ˆ
italic 616,626,633,639 Υ Ψ
italic 64,73,81,87 -
italic 660,679,694,706 %
italic 688,689,690,690 x
italic 700,712,722,739 F T Γ
italic 718,718,718,718 r
italic 736,781,826,762 J
italic 739,729,721,715 – —
italic 779,789,796,802 $ 0 1 2 3 4 5 6 7 8 9
italic 807,822,833,842 *
italic 844,853,861,867 C K Z
italic 865,860,857,854 g v w y
italic 926,926,926,926 ?
italic 93,116,134,116 : ;
italic 932,939,944,949 Ξ
italic 955,965,972,978 ( /
italic 988,1036,1083,999 H M N U Π
italic 991,996,1000,1003 I X
kern -1181,-1142,-1111,-1088 AV AW FA LV LW RV RW VA WA
kern -1771,-1713,-1667,-1632 --
kern -295,-285,-278,-272 AC AG AO AQ AU At DA DV DW DX DY FC FG FO FQ KC KG KO KQ OA OV OW OX OY Pa Pe Po RC RG RO RQ RU Rt Ty VC VG VO VQ WC WG WO WQ XC XG XO XQ av aw ay bv bw bx by ch ck ff fi fl hb ht hu hv hw hy kc ke ko mb mt mu mv mw my nb nt nu nv nw ny ov ow ox oy pv pw px py tw ty uw vc ve vo wa wc we wo ya ye yo
kern -2951,-2855,-2778,-2720 !‘ ?‘
kern -590,-571,-556,-544 ka va ’’ ‘‘
kern -885,-856,-833,-816 AT AY Fa Fe Fo Fr Fu LT LY PA P, P. RT RY TA Ta Te To Tr Tu Va Ve Vo Vr Vu Wa We Wo Wr Wu YA Ya Ye Yo Yr Yu y, y.
kern 1181,1142,1111,1088 ’! ’?
kern 1771,1713,1667,1632 –-
kern 295,285,278,272 II bc bd be bo bq gj oc od oe oo oq pc pd pe po pq
kern 590,571,556,544 aj bj oj pj
kern 790,783,778,697 f! f’ f) f? f]
parameter 10625,10278,10000,9792 quad outlineStretch
parameter 1181,1142,1111,1088 spaceShrink extraSpace
parameter 1667,1667,1667,1667 slant
parameter 1771,1713,1667,1632 spaceStretch
parameter 3542,3426,3333,3264 space
parameter 4306,4306,4306,4306 xHeight
width 10625,10278,10000,9792 —
width 10768,10420,10139,9926 Œ
width 10910,10562,10278,10060 W
width 2951,2855,2778,2720 i l ı ! ’ , . : ; [ ] ˙ ‘
width 3247,3140,3056,2992 f j ȷ
width 3542,3426,3333,3264 -
width 3826,3710,3611,3532 I
width 4132,3997,3889,3808 t ( )
width 4141,4020,3917,3808 r
width 4191,4054,3944,3862 s
width 4722,4568,4444,4352 c z
width 4722,4572,4444,4352 e
width 5017,4853,4722,4624 ?
width 5313,5139,5000,4896 a g o ˋ ˊ ˇ ˘ ¯ ß ø ” $ * / 0 1 2 3 4 5 6 7 8 9 “ ˆ – ˜ ¨
width 5455,5281,5139,5030 J
width 5608,5424,5278,5168 k q v x y
width 5903,5710,5556,5440 S b d h n p u
width 6493,6281,6111,5984 Z
width 6636,6423,6250,6118 L Γ
width 6931,6708,6528,6390 F
width 7083,6852,6667,6528 Ξ
width 7226,6994,6806,6662 E P
width 7368,7136,6944,6796 Λ
width 7521,7279,7083,6934 B
width 7674,7423,7222,7072 C T w Σ Φ Ω æ
width 7816,7565,7361,7206 R
width 7958,7707,7500,7340 A H N U V X Y Π
width 8111,7850,7639,7478 D
width 8254,7992,7778,7612 K
width 8264,7994,7778,7616 O Q Θ Υ Ψ œ Ø & + = @
width 8335,8065,7847,7683 G
width 8545,8293,8086,7927 ˚
width 8854,8565,8333,8160 m Δ # %
width 9587,9278,9028,8838 Æ
width 9729,9420,9167,8972 M`,
  cmbx: `5,6,7,8,9,10,12 5,6,7,8,9,10,12
borrowed 11944,10870,10103,9528,9204,8944,8944 < >
borrowed 4694,4120,3710,3403,3287,3194,3194 |
borrowed 5055,4623,4315,4083,3944,3833,3750 °
borrowed 5460,4993,4660,4410,4260,4140,4050 _
borrowed 7111,6370,5841,5444,5259,5111,5111 † ‡
borrowed 7180,6495,6006,5604,5415,5264,5264 §
borrowed 7917,7120,6552,6125,5917,5750,5750 { } \\
borrowed 9528,8620,7972,7486,7231,7028,7028 ¶
depth -737,-819,-891,-962,-1028,-1089,-1136 =
depth 1944,1944,1944,1944,1944,1944,1944 Q g j p q y ȷ # , ;
depth 2333,2000,1762,1583,1444,1333,1250 +
depth 2500,2500,2500,2500,2500,2500,2500 ( ) / [ ]
depth 486,486,486,486,486,486,486 Ø
depth 556,556,556,556,556,556,556 $ %
depth 972,972,972,972,972,972,972 ø
height 1722,1667,1627,1597,1574,1556,1435 , .
height 4263,4181,4109,4038,3972,3911,3864 =
height 4444,4444,4444,4444,4444,4444,4444 a c e g m n o p q r s u v w x y z ı ȷ æ œ - : ; – —
height 5417,5417,5417,5417,5417,5417,5417 ø
height 6156,6111,6063,6021,5988,5961,5927 ¯
height 6319,6319,6319,6319,6319,6319,6319 ˇ
height 6349,6349,6349,6349,6349,6349,6349 t
height 6444,6444,6444,6444,6444,6444,6444 0 1 2 3 4 5 6 7 8 9
height 6861,6861,6861,6861,6861,6861,6861 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω Æ Œ
height 6944,6944,6944,6944,6944,6944,6944 b d f h i j k l ˋ ˊ ˘ ˚ ß ! ” # & ’ ? @ “ ˆ ˙ ‘ ˜ ¨
height 7333,7000,6762,6583,6444,6333,6250 +
height 7347,7347,7347,7347,7347,7347,7347 Ø
height 7500,7500,7500,7500,7500,7500,7500 $ % ( ) * / [ ]
italic 1299,1248,1211,1184,1132,1090,1024 f
italic 201,188,178,170,164,160,156 V W g v w y
italic 362,337,320,306,296,287,281 Y
italic 403,375,355,340,329,319,313 – —
kern -1028,-769,-583,-444,-398,-361,-440 ’’ ‘‘
kern -1208,-1125,-1065,-1021,-986,-958,-937 AT AY Fa Fe Fo Fr Fu LT LY PA P, P. RT RY TA Ta Te To Tr Tu Va Ve Vo Vr Vu Wa We Wo Wr Wu YA Ya Ye Yo Yr Yu y, y.
kern -1611,-1500,-1421,-1361,-1315,-1278,-1250 AV AW FA LV LW RV RW VA WA
kern -2750,-2435,-2210,-2042,-1972,-1917,-1875 --
kern -403,-375,-355,-340,-329,-319,-312 AC AG AO AQ AU At DA DV DW DX DY FC FG FO FQ KC KG KO KQ OA OV OW OX OY Pa Pe Po RC RG RO RQ RU Rt Ty VC VG VO VQ WC WG WO WQ XC XG XO XQ av aw ay bv bw bx by ch ck ff fi fl hb ht hu hv hw hy kc ke ko mb mt mu mv mw my nb nt nu nv nw ny ov ow ox oy pv pw px py tw ty uw vc ve vo wa wc we wo ya ye yo
kern -4361,-3935,-3631,-3403,-3287,-3194,-3125 !‘ ?‘
kern -806,-750,-710,-681,-657,-639,-625 ka va
kern 1299,1248,1211,1184,1132,1090,1024 f! f’ f) f? f]
kern 1611,1500,1421,1361,1315,1278,1250 ’! ’?
kern 2417,2250,2131,2042,1972,1917,1875 –-
kern 403,375,355,340,329,319,313 II bc bd be bo bq gj oc od oe oo oq pc pd pe po pq
kern 806,750,710,681,657,639,625 aj bj oj pj
parameter 12881,11949,11223,10678,10301,10000,9887 outlineStretch
parameter 15166,13870,12944,12250,11833,11500,11250 quad
parameter 1611,1500,1421,1361,1315,1278,1250 spaceShrink extraSpace
parameter 2417,2250,2131,2042,1972,1917,1875 spaceStretch
parameter 4444,4444,4444,4444,4444,4444,4444 xHeight
parameter 5167,4685,4341,4083,3944,3833,3750 space
width 10000,9185,8603,8167,7889,7667,7500 Ξ
width 10166,9361,8786,8354,8080,7861,7685 P
width 10333,9537,8968,8542,8272,8056,7870 Λ
width 10416,9574,8972,8521,8231,8000,7824 T
width 10569,9736,9141,8695,8409,8181,7998 B
width 10805,9935,9313,8847,8546,8306,8125 C w Σ Φ Ω æ
width 11028,10194,9599,9153,8867,8625,8391 R
width 11139,10287,9679,9222,8929,8694,8495 A V X Y ˚
width 11222,10324,9683,9201,8889,8639,8449 O Q
width 11333,10468,9849,9385,9086,8847,8646 U
width 11375,10486,9851,9375,9066,8819,8623 D
width 11528,10648,10020,9549,9244,9000,8796 H N Π
width 11541,10662,10034,9563,9258,9014,8808 K
width 11611,10685,10024,9528,9204,8944,8750 Θ Υ Ψ œ Ø & + = @
width 11694,10773,10115,9622,9299,9042,8843 G
width 12416,11435,10734,10208,9861,9583,9375 m Δ # %
width 13389,12361,11627,11076,10710,10417,10185 Æ
width 13944,12898,12151,11590,11216,10917,10671 M
width 15000,13861,13048,12438,12025,11694,11435 Œ
width 15166,13870,12944,12250,11833,11500,11250 —
width 15166,14037,13230,12625,12216,11889,11620 W
width 4361,3935,3631,3403,3287,3194,3125 i l ı ’ , . : ; ˙ ‘
width 4388,3952,3640,3403,3287,3194,3125 [ ]
width 4750,4296,3972,3729,3602,3500,3426 !
width 4764,4310,3986,3743,3616,3514,3438 f j ȷ
width 5167,4685,4341,4083,3944,3833,3750 -
width 5500,5065,4794,4590,4463,4361,4190 I
width 5972,5435,5052,4764,4602,4472,4375 t ( )
width 6053,5510,5123,4832,4668,4536,4438 s
width 6222,5711,5345,5063,4881,4736,4595 r
width 6778,6185,5762,5444,5259,5111,5000 c z
width 6923,6340,5924,5611,5430,5271,5133 e
width 7180,6560,6117,5785,5588,5431,5313 ?
width 7382,6748,6295,5955,5752,5590,5469 a
width 7583,6935,6472,6125,5917,5750,5625 g o ˋ ˊ ˇ ˘ ¯ ø $ * / 0 1 2 3 4 5 6 7 8 9 ˆ – ˜ ¨
width 7625,7079,6688,6378,6168,5972,5741 ß
width 7694,7102,6679,6361,6176,6028,5810 ” “
width 7750,7111,6655,6313,6108,5944,5810 J
width 7986,7310,6827,6465,6245,6069,5938 k q v x y
width 8389,7685,7183,6806,6574,6389,6250 S b d h n p u
width 8972,8250,7734,7347,7108,6917,6759 L Γ
width 9194,8435,7893,7486,7231,7028,6875 Z
width 9375,8625,8089,7688,7437,7236,7072 F
width 9778,9000,8444,8028,7765,7556,7384 E`,
  cmbxti: `10 10
borrowed 3194 |
borrowed 3941 °
borrowed 4256 _
borrowed 5111 † ‡
borrowed 5264 §
borrowed 5750 { } \\
borrowed 7028 ¶
borrowed 8944 < >
depth -1089 =
depth 1033 +
depth 1944 Q f g j p q y ȷ ß # , 4 7 ;
depth 2500 ( ) / [ ]
depth 486 Ø
depth 556 %
depth 972 ø
height 1472 , .
height 3911 =
height 4444 a c e g m n o p q r s u v w x y z ı ȷ æ œ - : ; – —
height 5417 ø
height 5944 ¯
height 6033 +
height 6319 ˇ
height 6349 t
height 6444 0 1 2 3 4 5 6 7 8 9
height 6861 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω Æ Œ
height 6933 i j
height 6944 b d f h k l ˋ ˊ ˘ ˚ ß ! ” # $ & ’ ? @ “ ˆ ˙ ‘ ˜ ¨
height 7347 Ø
height 7500 % ( ) * / [ ]
italic 1033 ˘
italic 1044 ¯
italic 1050 g q y
italic 1078 Υ Ψ
italic 1086 d l
italic 1111 k r v w
italic 1126 S
italic 1139 i
italic 1142 !
italic 1143 E Σ Æ Œ
italic 1147 ? ˜ ¨
italic 1258 x
italic 1286 %
italic 1290 F T Γ
italic 1294 ’ ˙ ‘
italic 1317 0 1 2 3 4 5 6 7 8 9
italic 1389 z
italic 1421 C K Z
italic 1433 *
italic 1450 J
italic 1509 Ξ
italic 1568 I X
italic 1581 ( /
italic 1672 j
italic 1677 “
italic 1721 H M N U Π
italic 1863 V W
italic 1875 [
italic 1980 Y
italic 2178 f
italic 256 R
italic 261 -
italic 331 ) +
italic 461 ȷ
italic 522 c
italic 563 Φ
italic 669 : ;
italic 671 ˆ
italic 683 # =
italic 735 G
italic 786 b o p
italic 794 ”
italic 817 s
italic 827 ˇ
italic 850 e æ œ
italic 853 ˊ &
italic 906 D O Q Θ Ø
italic 921 @
italic 943 a h m n u ı
italic 946 ø
italic 964 t
italic 974 ß
italic 981 – —
italic 992 B P Ω
italic 997 ]
kern -1178 AV AW FA LV LW RV RW VA n’
kern -2378 --
kern -294 AC AG AO AQ AU Ab Ah Ai Ak Al Am An Ar At Au Av Aw DA DV DW DX DY FC FG FO FQ KC KG KO KQ OA OV OW OX OY RC RG RO RQ RU Rb Rh Ri Rk Rl Rm Rn Rr Rt Ru Rv Rw VC VG VO VQ XC XG XO XQ
kern -3556 !‘ ?‘
kern -444 ff
kern -589 Aa Ac Ad Ae Ag Ao Aq La Lc Ld Le Lg Lo Lq Ra Rc Rd Re Rg Ro Rq ba bc bd be bg bo bq ca cc cd ce cg co cq ea ec ed ee eg eo eq oa oc od oe og oo oq pa pc pd pe pg po pq ra rc rd re rg ro rq
kern -811 fi
kern -883 AT AY Fa Fe Fo Fr Fu LT LY PA RT RY TA Ta Te To Tr Tu Ty Va Ve Vo Vr Vu WA YA Ya Ye Yo Yr Yu
kern -906 ’’ ‘‘
kern 1067 f! f’ f) f? f]
kern 1178 ’! ’?
kern 1767 –-
kern 589 dl ll wl
kern 72 fl
parameter 10000 outlineStretch
parameter 1178 spaceShrink extraSpace
parameter 11822 quad
parameter 1767 spaceStretch
parameter 2500 slant
parameter 4144 space
parameter 4444 xHeight
width 10228 Æ
width 10728 M
width 11405 Œ
width 11600 W
width 11822 —
width 2967 l
width 3556 i j ı ’ , . : ; ˙ ‘
width 3561 [ ]
width 3850 t ȷ
width 3861 !
width 4000 f
width 4144 -
width 4717 I
width 4733 ( )
width 4869 s
width 4906 z
width 5017 r
width 5322 b c e g k q v
width 5606 x
width 5617 y
width 5911 a d h o p ˋ ˊ ˇ ˘ ¯ ø * / 0 1 2 3 4 5 6 7 8 9 ? ˆ – ˜ ¨
width 6105 J
width 6206 u ” “
width 6500 S n
width 6650 ß
width 6978 L Γ
width 7089 Z
width 7272 F
width 7567 E
width 7678 w Ξ
width 7872 P
width 7961 T
width 8067 Λ
width 8167 B
width 8267 C Σ Φ Ω æ œ
width 8550 O Q
width 8594 R
width 8655 A V X Y
width 8685 $
width 8755 D
width 8808 U
width 8855 Θ Υ Ψ Ø & + = @
width 8950 K
width 8953 G
width 8961 H N Π
width 9444 m Δ # %
width 9489 ˚`,
  cmbxsl: `10 10
borrowed 3194 |
borrowed 3833 °
borrowed 4140 _
borrowed 5111 † ‡
borrowed 5264 §
borrowed 5750 { } \\
borrowed 7028 ¶
borrowed 8944 < >
depth -1089 =
depth 1333 +
depth 1944 Q g j p q y ȷ # , ;
depth 2500 ( ) / [ ]
depth 486 Ø
depth 556 $ %
depth 972 ø
height 1556 , .
height 3911 =
height 4444 a c e g m n o p q r s u v w x y z ı ȷ æ œ - : ; – —
height 5417 ø
height 5961 ¯
height 6319 ˇ
height 6333 +
height 6349 t
height 6444 0 1 2 3 4 5 6 7 8 9
height 6861 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω Æ Œ
height 6944 b d f h i j k l ˋ ˊ ˘ ˚ ß ! ” # & ’ ? @ “ ˆ ˙ ‘ ˜ ¨
height 7347 Ø
height 7500 $ % ( ) * / [ ]
italic 1074 H M N U Π
italic 1094 “
italic 1250 [
italic 1303 V W
italic 1431 Y
italic 166 t
italic 171 ˇ
italic 199 ˊ
italic 211 b
italic 2248 f
italic 241 : ;
italic 252 Φ
italic 272 ]
italic 306 p
italic 32 u ı ȷ
italic 332 # =
italic 352 q
italic 380 ˘
italic 389 s
italic 449 d j l
italic 481 D O Q Θ Ø
italic 485 &
italic 491 @
italic 498 ¨
italic 505 S !
italic 51 -
italic 514 ¯
italic 519 E o Σ ß Æ Œ ˜
italic 538 B P Ω
italic 549 z
italic 567 e æ œ
italic 595 Υ Ψ
italic 611 %
italic 613 c k
italic 657 i ’ ˙ ‘
italic 67 ˆ
italic 678 F T Γ
italic 709 x
italic 741 r
italic 755 $ 0 1 2 3 4 5 6 7 8 9
italic 771 *
italic 777 – —
italic 803 J
italic 824 C K Z
italic 88 G
italic 900 g v w y
italic 920 Ξ
italic 926 ?
italic 931 ( /
italic 94 ”
italic 97 ) +
italic 984 I X
kern -1278 AV AW FA LV LW RV RW VA WA
kern -1917 --
kern -319 AC AG AO AQ AU At DA DV DW DX DY FC FG FO FQ KC KG KO KQ OA OV OW OX OY Pa Pe Po RC RG RO RQ RU Rt Ty VC VG VO VQ WC WG WO WQ XC XG XO XQ av aw ay bv bw bx by ch ck ff fi fl hb ht hu hv hw hy kc ke ko mb mt mu mv mw my nb nt nu nv nw ny ov ow ox oy pv pw px py tw ty uw vc ve vo wa wc we wo ya ye yo
kern -3194 !‘ ?‘
kern -361 ’’ ‘‘
kern -639 ka va
kern -958 AT AY Fa Fe Fo Fr Fu LT LY PA P, P. RT RY TA Ta Te To Tr Tu Va Ve Vo Vr Vu Wa We Wo Wr Wu YA Ya Ye Yo Yr Yu y, y.
kern 1090 f! f’ f) f? f]
kern 1278 ’! ’?
kern 1917 –-
kern 319 II bc bd be bo bq gj oc od oe oo oq pc pd pe po pq
kern 639 aj bj oj pj
parameter 10000 outlineStretch
parameter 11500 quad
parameter 1278 spaceShrink extraSpace
parameter 1667 slant
parameter 1917 spaceStretch
parameter 3833 space
parameter 4444 xHeight
width 10417 Æ
width 10917 M
width 11500 —
width 11694 Œ
width 11889 W
width 3194 i l ı ’ , . : ; [ ] ˙ ‘
width 3500 !
width 3514 f j ȷ
width 3833 -
width 4361 I
width 4472 t ( )
width 4536 s
width 4736 r
width 5111 c z
width 5271 e
width 5431 ?
width 5590 a
width 5750 g o ˋ ˊ ˇ ˘ ¯ ø $ * / 0 1 2 3 4 5 6 7 8 9 ˆ – ˜ ¨
width 5944 J
width 5972 ß
width 6028 ” “
width 6069 k q v x y
width 6389 S b d h n p u
width 6917 L Γ
width 7028 Z
width 7236 F
width 7556 E
width 7667 Ξ
width 7861 P
width 8000 T
width 8056 Λ
width 8181 B
width 8306 C w Σ Φ Ω æ
width 8625 R
width 8639 O Q
width 8694 A V X Y
width 8819 D
width 8847 U
width 8944 Θ Υ Ψ œ Ø & + = @
width 9000 H N Π
width 9014 K
width 9042 G
width 9250 ˚
width 9583 m Δ # %`,
  cmss: `8,9,10,12,17 8,9,10,12,17
borrowed 2951,2855,2778,2778,2778 |
borrowed 3542,3426,3333,3264,3135 °
borrowed 3825,3700,3600,3525,3385 _
borrowed 4722,4568,4444,4444,4444 § † ‡
borrowed 5313,5139,5000,5000,5000 { } \\
borrowed 6493,6281,6111,6111,6111 ¶
borrowed 8264,7994,7778,7616,7616 < >
depth -1186,-1244,-1300,-1361,-1444 =
depth 1042,926,833,764,635 +
depth 1285,1265,1250,1250,1254 Q , ;
depth 1944,1944,1944,1944,1945 g j p q y ȷ #
depth 2500,2500,2500,2500,2492 ( ) / [ ]
depth 486,486,486,486,486 Ø
depth 556,556,556,556,547 $ %
depth 972,972,972,972,973 ø
height 3814,3756,3700,3639,3556 =
height 4444,4444,4444,4444,4305 a c e g m n o p q r s u v w x y z ı ȷ æ œ - : ; – —
height 5417,5417,5417,5417,5277 ø
height 5714,5714,5714,5714,5535 t
height 6042,5926,5833,5764,5634 +
height 6146,6130,6089,6079,6000 ¯
height 6319,6319,6319,6319,6285 ˇ
height 6563,6543,6556,6551,6559 0 1 2 3 4 5 6 7 8 9
height 6801,6781,6766,6754,6552 ˜
height 6853,6828,6794,6777,6568 i j ˙ ¨
height 6944,6944,6944,6944,6944 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z b d f h k l Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω ˋ ˊ ˘ ˚ ß Æ Œ ! ” # & ’ ? @ “ ˆ ‘
height 7431,7431,7431,7431,7431 Ø
height 7500,7500,7500,7500,7491 $ % ( ) * / [ ]
height 903,864,833,810,804 , .
italic 148,143,139,136,131 V W g r v w y
italic 266,257,250,245,235 Y
italic 295,285,278,272,261 – —
italic 738,714,694,680,653 f
kern -1181,-1142,-1111,-1088,-1045 AV AW LV LW
kern -1771,-1713,-1667,-1632,-1567 --
kern -295,-285,-278,-272,-261 AC AG AO AQ AU At DA DV DW DX DY FC FG FO FQ Fa Fe Fo Fr Fu KC KG KO KQ OA OV OW OX OY Pa Pe Po VC VG VO VQ Va Ve Vo Vr Vu WC WG WO WQ Wa We Wo Wr Wu XC XG XO XQ ar aw ay br bw bx by ff ka kc ke ko or ow ox oy pr pw px py tw ty uw wa wc we wo ya ye yo
kern -2951,-2855,-2778,-2720,-2612 !‘ ?‘
kern -590,-571,-556,-544,-522 ’’ ‘‘
kern -87,-85,-83,-64,-68 fi fl
kern -885,-856,-833,-816,-784 AT AY FA LT LY PA P, P. TA Ta Te To Tr Tu Ty VA WA YA Ya Ye Yo Yr Yu y, y.
kern 1181,1142,1111,1088,1045 ’! ’?
kern 1771,1713,1667,1632,1567 –-
kern 295,285,278,272,261 II bc bd be bo bq gj oc od oe oo oq pc pd pe po pq
kern 738,714,694,680,653 f! f’ f) f? f]
parameter 10581,10232,10000,9767,9394 outlineStretch
parameter 10625,10278,10000,9792,9404 quad
parameter 1181,1142,1111,1088,1045 spaceShrink extraSpace
parameter 1771,1713,1667,1632,1567 spaceStretch
parameter 3542,3426,3333,3264,3135 space
parameter 4444,4444,4444,4444,4305 xHeight
width 10035,9722,9444,9190,8857 W
width 10330,10000,9722,9491,9131 Œ
width 10625,10278,10000,9792,9404 —
width 2535,2454,2389,2303,2226 i l ı
width 2830,2739,2667,2575,2488 j ȷ
width 2951,2855,2778,2720,2612 ’ , . : ; ˙ ‘
width 2951,2870,2778,2662,2588 I
width 3090,2986,2889,2830,2729 [ ]
width 3247,3140,3056,2992,2873 f
width 3368,3256,3194,3113,2998 !
width 3542,3426,3333,3264,3135 -
width 3629,3511,3417,3328,3203 r
width 3837,3711,3611,3536,3396 t
width 4073,3940,3833,3753,3605 s
width 4132,3997,3889,3808,3657 ( )
width 4618,4468,4347,4248,4083 z
width 4722,4568,4444,4352,4179 c e
width 4896,4738,4611,4479,4316 v x y
width 5017,4853,4722,4624,4441 ?
width 5017,4861,4722,4595,4429 J
width 5104,4938,4806,4687,4509 a ß
width 5191,5023,4889,4751,4577 k
width 5313,5139,5000,4896,4702 g o ˋ ˊ ˇ ˘ ¯ ø ” $ * / 0 1 2 3 4 5 6 7 8 9 “ ˆ – ˜ ¨
width 5486,5309,5167,5023,4839 b d h n p q u
width 5781,5602,5417,5289,5088 L Γ
width 5903,5710,5556,5440,5224 S
width 6076,5887,5694,5561,5349 F
width 6372,6173,5972,5833,5610 E
width 6493,6281,6111,5984,5747 Z
width 6493,6296,6111,5926,5723 Λ
width 6788,6566,6389,6256,6008 C
width 6788,6574,6389,6227,5996 P
width 6875,6659,6458,6302,6064 R
width 7083,6852,6667,6528,6269 G Ξ @
width 7083,6860,6667,6499,6257 B
width 7083,6867,6667,6470,6245 A V X Y ˚
width 7257,7022,6806,6678,6406 T
width 7257,7022,6833,6655,6406 w
width 7292,7068,6875,6667,6438 U
width 7379,7153,6944,6742,6506 K
width 7500,7268,7083,6863,6631 H N Π
width 7674,7423,7222,7072,6792 Σ Φ Ω æ
width 7674,7431,7222,7043,6780 D
width 7847,7593,7361,7222,6928 O Q
width 8056,7793,7583,7407,7121 &
width 8264,7994,7778,7616,7314 Θ Υ Ψ œ Ø + =
width 8438,8164,7944,7743,7451 m
width 8854,8565,8333,8160,7837 Δ # %
width 9149,8858,8611,8403,8086 Æ
width 9271,8981,8750,8495,8198 M`,
  cmssi: `8,9,10,12,17 8,9,10,12,17
borrowed 2951,2855,2778,2778,2778 |
borrowed 3542,3426,3333,3264,3135 °
borrowed 3825,3700,3600,3525,3385 _
borrowed 4722,4568,4444,4444,4444 § † ‡
borrowed 5313,5139,5000,5000,5000 { } \\
borrowed 6493,6281,6111,6111,6111 ¶
borrowed 8264,7994,7778,7616,7616 < >
depth -1186,-1244,-1300,-1361,-1444 =
depth 1042,926,833,764,635 +
depth 1285,1265,1250,1250,1254 Q , ;
depth 1944,1944,1944,1944,1945 g j p q y ȷ #
depth 2500,2500,2500,2500,2492 ( ) / [ ]
depth 486,486,486,486,486 Ø
depth 556,556,556,556,547 $ %
depth 972,972,972,972,973 ø
height 3814,3756,3700,3639,3556 =
height 4444,4444,4444,4444,4305 a c e g m n o p q r s u v w x y z ı ȷ æ œ - : ; – —
height 5417,5417,5417,5417,5277 ø
height 5714,5714,5714,5714,5535 t
height 6042,5926,5833,5764,5634 +
height 6146,6130,6089,6079,6000 ¯
height 6319,6319,6319,6319,6285 ˇ
height 6563,6543,6556,6551,6559 0 1 2 3 4 5 6 7 8 9
height 6801,6781,6766,6754,6552 ˜
height 6853,6828,6794,6777,6568 i j ˙ ¨
height 6944,6944,6944,6944,6944 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z b d f h k l Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω ˋ ˊ ˘ ˚ ß Æ Œ ! ” # & ’ ? @ “ ˆ ‘
height 7431,7431,7431,7431,7431 Ø
height 7500,7500,7500,7500,7491 $ % ( ) * / [ ]
height 903,864,833,810,804 , .
italic 0,0,32,56,138 ”
italic 1092,1087,1084,1081,1046 g r v w y
italic 1100,1105,1116,1120,1133 $ 0 1 2 3 4 5 6 7 8 9
italic 1151,1166,1177,1186,1200 *
italic 1181,1181,1181,1181,1181 ?
italic 1181,1191,1198,1204,1215 C E G K Z Σ Æ Œ
italic 1269,1276,1282,1286,1293 Ξ
italic 1299,1309,1316,1322,1331 ( /
italic 1329,1333,1337,1340,1345 F I T X Γ
italic 1417,1419,1421,1422,1424 “
italic 1594,1594,1594,1594,1592 [
italic 1624,1619,1615,1612,1607 V W
italic 167,181,178,213,216 h m n
italic 1742,1733,1726,1721,1711 Y
italic 177,187,195,200,196 -
italic 216,235,250,262,272 : ;
italic 2214,2190,2171,2156,2129 f
italic 236,246,254,259,270 ) +
italic 268,289,306,337,324 &
italic 295,305,313,318,329 %
italic 316,318,306,310,313 b
italic 405,404,389,392,391 p
italic 406,420,417,447,441 q u ı ȷ
italic 443,453,460,466,477 Φ
italic 448,476,485,500,513 ø
italic 516,513,509,501,495 # =
italic 539,566,573,596,640 !
italic 632,645,638,645,639 ¨
italic 661,661,661,661,641 o
italic 696,694,678,685,676 e æ œ
italic 709,716,722,727,706 t
italic 738,748,755,761,772 D O Q Θ Ø @
italic 747,766,782,793,833 ’ ‘
italic 752,778,799,810,825 ˆ
italic 768,773,778,781,758 s
italic 779,788,777,781,769 ˙
italic 796,822,843,854,872 ˇ
italic 799,805,809,845,861 H J M N U Π
italic 812,822,829,835,846 B P R Ω
italic 827,830,834,836,811 c k
italic 848,869,872,888,925 ]
italic 855,870,883,892,870 ˜
italic 864,875,878,884,884 ¯
italic 87,101,98,135,141 a
italic 872,874,875,886,855 z
italic 879,869,862,856,827 – —
italic 886,895,903,909,920 Υ Ψ
italic 886,905,921,932,954 S ˊ ß
italic 915,916,917,917,889 x
italic 918,927,916,943,922 j
italic 921,944,948,961,998 ˘
italic 938,951,948,978,1002 d l
italic 988,988,972,989,962 i
kern -1181,-1142,-1111,-1088,-1045 AV AW LV LW
kern -1771,-1713,-1667,-1632,-1567 --
kern -295,-285,-278,-272,-261 AC AG AO AQ AU At DA DV DW DX DY FC FG FO FQ Fa Fe Fo Fr Fu KC KG KO KQ OA OV OW OX OY Pa Pe Po VC VG VO VQ Va Ve Vo Vr Vu WC WG WO WQ Wa We Wo Wr Wu XC XG XO XQ ar aw ay br bw bx by ff ka kc ke ko or ow ox oy pr pw px py tw ty uw wa wc we wo ya ye yo
kern -2951,-2855,-2778,-2720,-2612 !‘ ?‘
kern -590,-571,-556,-544,-522 ’’ ‘‘
kern -87,-85,-83,-64,-68 fi fl
kern -885,-856,-833,-816,-784 AT AY FA LT LY PA P, P. TA Ta Te To Tr Tu Ty VA WA YA Ya Ye Yo Yr Yu y, y.
kern 1181,1142,1111,1088,1045 ’! ’?
kern 1771,1713,1667,1632,1567 –-
kern 295,285,278,272,261 II bc bd be bo bq gj oc od oe oo oq pc pd pe po pq
kern 738,714,694,680,653 f! f’ f) f? f]
parameter 10581,10232,10000,9767,9394 outlineStretch
parameter 10625,10278,10000,9792,9404 quad
parameter 1181,1142,1111,1088,1045 spaceShrink extraSpace
parameter 1771,1713,1667,1632,1567 spaceStretch
parameter 2126,2126,2126,2126,2126 slant
parameter 3542,3426,3333,3264,3135 space
parameter 4444,4444,4444,4444,4305 xHeight
width 10035,9722,9444,9190,8857 W
width 10330,10000,9722,9491,9131 Œ
width 10625,10278,10000,9792,9404 —
width 2535,2454,2389,2303,2226 i l ı
width 2830,2739,2667,2575,2488 j ȷ
width 2951,2855,2778,2720,2612 ’ , . : ; ˙ ‘
width 2951,2870,2778,2662,2588 I
width 3090,2986,2889,2830,2729 [ ]
width 3247,3140,3056,2992,2873 f
width 3368,3256,3194,3113,2998 !
width 3542,3426,3333,3264,3135 -
width 3629,3511,3417,3328,3203 r
width 3837,3711,3611,3536,3396 t
width 4073,3940,3833,3753,3605 s
width 4132,3997,3889,3808,3657 ( )
width 4618,4468,4347,4248,4083 z
width 4722,4568,4444,4352,4179 c e
width 4896,4738,4611,4479,4316 v x y
width 5017,4853,4722,4624,4441 ?
width 5017,4861,4722,4595,4429 J
width 5104,4938,4806,4687,4509 a ß
width 5191,5023,4889,4751,4577 k
width 5313,5139,5000,4896,4702 g o ˋ ˊ ˇ ˘ ¯ ø ” $ * / 0 1 2 3 4 5 6 7 8 9 “ ˆ – ˜ ¨
width 5486,5309,5167,5023,4839 b d h n p q u
width 5781,5602,5417,5289,5088 L Γ
width 5903,5710,5556,5440,5224 S
width 6076,5887,5694,5561,5349 F
width 6372,6173,5972,5833,5610 E
width 6493,6281,6111,5984,5747 Z
width 6493,6296,6111,5926,5723 Λ
width 6788,6566,6389,6256,6008 C
width 6788,6574,6389,6227,5996 P
width 6875,6659,6458,6302,6064 R
width 7083,6852,6667,6528,6269 G Ξ @
width 7083,6860,6667,6499,6257 B
width 7083,6867,6667,6470,6245 A V X Y
width 7257,7022,6806,6678,6406 T
width 7257,7022,6833,6655,6406 w
width 7292,7068,6875,6667,6438 U
width 7379,7153,6944,6742,6506 K
width 7500,7268,7083,6863,6631 H N Π
width 7674,7423,7222,7072,6792 Σ Φ Ω æ
width 7674,7431,7222,7043,6780 D
width 7792,7576,7375,7178,6993 ˚
width 7847,7593,7361,7222,6928 O Q
width 8056,7793,7583,7407,7121 &
width 8264,7994,7778,7616,7314 Θ Υ Ψ œ Ø + =
width 8438,8164,7944,7743,7451 m
width 8854,8565,8333,8160,7837 Δ # %
width 9149,8858,8611,8403,8086 Æ
width 9271,8981,8750,8495,8198 M`,
  cmssbx: `10 10
borrowed 3194 |
borrowed 3667 °
borrowed 3960 _
borrowed 5111 † ‡
borrowed 5264 §
borrowed 5750 { } \\
borrowed 7028 ¶
borrowed 8944 < >
depth -937 =
depth 1056 Q , ;
depth 1167 +
depth 1944 g j p q y ȷ #
depth 2500 ( ) / [ ]
depth 486 Ø
depth 556 $ %
depth 972 ø
height 1306 , .
height 4063 =
height 4583 a c e g m n o p q r s u v w x y z ı ȷ æ œ - : ; – —
height 5556 ø
height 5893 t
height 6167 +
height 6354 ˇ
height 6378 ¯
height 6944 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z b d f h i j k l Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω ˋ ˊ ˘ ˚ ß Æ Œ ! ” # & ’ 0 1 2 3 4 5 6 7 8 9 ? @ “ ˆ ˙ ‘ ˜ ¨
height 7431 Ø
height 7500 $ % ( ) * / [ ]
italic 153 V W g r v w y
italic 275 Y
italic 306 – —
italic 764 f
kern -1222 AV AW LV LW
kern -1833 --
kern -3056 !‘ ?‘
kern -306 AC AG AO AQ AU At DA DV DW DX DY FC FG FO FQ Fa Fe Fo Fr Fu KC KG KO KQ OA OV OW OX OY Pa Pe Po VC VG VO VQ Va Ve Vo Vr Vu WC WG WO WQ Wa We Wo Wr Wu XC XG XO XQ ar aw ay br bw bx by ff ka kc ke ko or ow ox oy pr pw px py tw ty uw wa wc we wo ya ye yo
kern -528 ’’ ‘‘
kern -56 fi fl
kern -917 AT AY FA LT LY PA P, P. TA Ta Te To Tr Tu Ty VA WA YA Ya Ye Yo Yr Yu y, y.
kern 1222 ’! ’?
kern 1833 –-
kern 306 II bc bd be bo bq gj oc od oe oo oq pc pd pe po pq
kern 764 f! f’ f) f? f]
parameter 10000 outlineStretch
parameter 11000 quad
parameter 1222 spaceShrink extraSpace
parameter 1833 spaceStretch
parameter 3667 space
parameter 4583 xHeight
width 10291 %
width 10389 W
width 10695 Œ
width 11000 —
width 2556 i l ı
width 2861 j ȷ
width 3056 ’ , . : ; ˙ ‘
width 3306 I
width 3361 f
width 3431 [ ]
width 3667 ! -
width 3722 r
width 4042 t
width 4217 s
width 4278 ( )
width 4764 z
width 4889 c
width 5000 v x y
width 5111 e
width 5194 J ?
width 5250 a
width 5306 k
width 5500 g o ˋ ˊ ˇ ˘ ¯ ø $ * / 0 1 2 3 4 5 6 7 8 9 ˆ – ˜ ¨
width 5583 ” “
width 5611 b d h n p q u
width 5653 ß
width 5806 L Γ
width 6111 F S
width 6417 E
width 6722 Z Λ
width 7028 C P R
width 7333 A B G T V X Y Ξ ˚ @
width 7444 w
width 7639 K U
width 7944 D H N O Q Π Σ Φ Ω æ
width 8306 &
width 8556 Θ Υ Ψ œ Ø + =
width 8667 m
width 9167 Δ #
width 9472 Æ
width 9778 M`,
  cmtt: `8,9,10,12 8,9,10,12
depth -1920,-1932,-1955,-1978 =
depth -521,-532,-556,-579 < >
depth -779,-806,-806,-850 + -
depth 1389,1389,1389,1389 Q , ;
depth 2222,2222,2222,2222 g j p q y ȷ
depth 833,833,833,833 $ % ( ) / [ \\ ] { | }
depth 986,975,951,928 _
height 1346,1273,1250,1128 , .
height 4191,4179,4156,4133 =
height 4306,4306,4306,4306 a c e g m n o p q r s u v w x y z ı ȷ : ;
height 5208,5208,5208,5208 *
height 5332,5306,5306,5261 + -
height 5536,5536,5536,5536 t
height 5590,5579,5556,5532 < >
height 5660,5660,5660,5660 ˇ
height 5708,5694,5656,5620 ¯
height 6111,6111,6111,6111 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z b d f h i j k l Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω ˋ ˊ ˘ ˚ ! " # & ’ 0 1 2 3 4 5 6 7 8 9 ? @ ^ ‘ ~
height 6944,6944,6944,6944 $ % ( ) / [ \\ ] { | }
kern -5313,-5250,-5250,-5146 !‘ ?‘
parameter 10119,10000,10000,9802 outlineStretch
parameter 10625,10500,10500,10292 quad
parameter 4306,4306,4306,4306 xHeight
parameter 5313,5250,5250,5146 space extraSpace
width 5313,5250,5250,5146 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z a b c d e f g h i j k l m n o p q r s t u v w x y z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω ı ȷ ˋ ˊ ˇ ˘ ¯ ˚ ! " # $ % & ’ ( ) * + , - . / 0 1 2 3 4 5 6 7 8 9 : ; < = > ? @ [ \\ ] ^ _ ‘ { | } ~`,
  cmsltt: `10 10
depth -1955 =
depth -556 < >
depth -806 + -
depth 1389 Q , ;
depth 2222 g j p q y ȷ
depth 833 $ % ( ) / [ \\ ] { | }
depth 951 _
height 1250 , .
height 4156 =
height 4306 a c e g m n o p q r s u v w x y z ı ȷ : ;
height 5208 *
height 5306 + -
height 5536 t
height 5556 < >
height 5656 ¯
height 5660 ˇ
height 6111 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z b d f h i j k l Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω ˋ ˊ ˘ ˚ ! " # & ’ 0 1 2 3 4 5 6 7 8 9 ? @ ^ ‘ ~
height 6944 $ % ( ) / [ \\ ] { | }
italic 1157 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z a b c d e f g h i j k l m n o p q r s t u v w x y z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω ı ȷ ˋ ˊ ˇ ˘ ¯ ˚ ! " # $ % & ’ ( ) * + , - . / 0 1 2 3 4 5 6 7 8 9 : ; < = > ? @ [ \\ ] ^ _ ‘ { | } ~
kern -5250 !‘ ?‘
parameter 10000 outlineStretch
parameter 10500 quad
parameter 1667 slant
parameter 4306 xHeight
parameter 5250 space extraSpace
width 5250 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z a b c d e f g h i j k l m n o p q r s t u v w x y z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω ı ȷ ˋ ˊ ˇ ˘ ¯ ˚ ! " # $ % & ’ ( ) * + , - . / 0 1 2 3 4 5 6 7 8 9 : ; < = > ? @ [ \\ ] ^ _ ‘ { | } ~`,
  cmcsc: `10 10
borrowed 2778 |
borrowed 3685 °
borrowed 3980 _
borrowed 4444 § † ‡
borrowed 5000 { } \\
borrowed 6111 ¶
borrowed 7778 < >
depth -1331 =
depth 1000 +
depth 1444 q
depth 1944 Q # , ;
depth 2500 ( ) / [ ]
depth 486 ø Ø
depth 556 $ %
height 1056 , .
height 3669 =
height 4306 - : ; – —
height 5139 a b c d e f g h i j k l m n o p q r s t u v w x y z ı ȷ ß æ œ
height 5651 ¯ ø
height 6000 +
height 6285 ˇ
height 6444 0 1 2 3 4 5 6 7 8 9
height 6679 ˙ ˜ ¨
height 6833 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω Æ Œ
height 6944 ˋ ˊ ˘ ˚ ! ” # & ’ ? @ “ ˆ ‘
height 7319 Ø
height 7500 $ % ( ) * / [ ]
italic 111 v w
italic 146 V W
italic 200 y
italic 262 Y
italic 292 – —
kern -1167 AV AW Av Aw FA Fa LV LW Lv Lw RV RW Rv Rw VA Va WA Wa
kern -2028 --
kern -222 ac ag ao aq au da dv dw dx dy fc fg fo fq kc kg ko kq oa ov ow ox oy rc rg ro rq ru vc vg vo vq wc wg wo wq xc xg xo xq
kern -292 AC AG AO AQ AU Ac Ag Ao Aq Au DA DV DW DX DY Da Dv Dw Dx Dy FC FG FO FQ Fc Fg Fo Fq KC KG KO KQ Kc Kg Ko Kq OA OV OW OX OY Oa Ov Ow Ox Oy RC RG RO RQ RU Rc Rg Ro Rq Ru VC VG VO VQ Vc Vg Vo Vq WC WG WO WQ Wc Wg Wo Wq XC XG XO XQ Xc Xg Xo Xq
kern -3194 !‘ ?‘
kern -667 at ay a’ lt ly l’ pa rt ry r’ ta ya
kern -861 ’’ ‘‘
kern -875 AT AY At Ay LT LY Lt Ly PA Pa RT RY Rt Ry TA Ta YA Ya
kern -889 av aw fa lv lw rv rw va wa
kern 1167 ’! ’?
kern 1750 –-
kern 222 ii
kern 292 II
parameter 10500 outlineStretch
parameter 11055 quad
parameter 1167 spaceShrink extraSpace
parameter 1750 spaceStretch
parameter 3778 space
parameter 4306 xHeight
width 10917 Œ
width 11055 W —
width 3022 i ı
width 3194 ! ’ , . : ; [ ] ˙ ‘
width 3778 -
width 4056 I
width 4244 j ȷ
width 4361 ( )
width 4578 s
width 5022 z
width 5133 l
width 5236 ?
width 5356 f
width 5528 ˋ ˊ ˇ ˘ ¯ ” $ * / 0 1 2 3 4 5 6 7 8 9 “ ˆ – ˜ ¨
width 5578 e p
width 5667 J
width 5800 b
width 5911 c t
width 6022 r
width 6111 S
width 6133 a h n u v x y
width 6244 d
width 6356 k o q ø
width 6411 g
width 6694 Z
width 6833 L Γ
width 7125 F
width 7278 Ξ
width 7356 æ
width 7417 E P
width 7467 m
width 7555 Λ
width 7708 B
width 7861 C T Σ Φ Ω
width 8000 R
width 8139 A H N U V X Y Π ˚
width 8244 œ
width 8292 D
width 8356 w
width 8430 K
width 8444 O Q Θ Υ Ψ Ø & + = @
width 8514 G
width 9028 Δ # %
width 9156 ß
width 9750 Æ
width 9889 M`,
  cmcscsmall: `10 10
depth 1926 Q
height 6852 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z
italic 148 V W
italic 267 Y
kern -1185 AV AW FA LV LW RV RW VA WA
kern -296 AC AG AO AQ AU DA DV DW DX DY FC FG FO FQ KC KG KO KQ OA OV OW OX OY RC RG RO RQ RU VC VG VO VQ WC WG WO WQ XC XG XO XQ
kern -889 AT AY LT LY PA RT RY TA YA
kern 296 II
parameter 10667 outlineStretch
parameter 14741 quad
parameter 1556 spaceShrink extraSpace
parameter 2333 spaceStretch
parameter 5037 space
parameter 5741 xHeight
width 11141 W
width 4030 I
width 5659 J
width 6104 S
width 6696 Z
width 6844 L
width 7141 F
width 7437 E P
width 7733 B
width 7881 C T
width 8030 R
width 8178 A H N U V X Y
width 8326 D
width 8474 K O Q
width 8548 G
width 9956 M`,
  cmmi: `5,6,7,8,9,10,12 5,6,7,8,9,10,12
depth -1036,-1101,-1159,-1220,-1277,-1331,-1391 ↼ ↽ ⇀ ⇁
depth -1424,-1424,-1424,-1424,-1424,-1424,-1424 ⌣ ⌢
depth -347,-347,-347,-347,-347,-347,-347 ▹ ◃ ⋆
depth 1009,880,757,631,510,391,267 < >
depth 1944,1944,1944,1944,1944,1944,1944 Q f g j p q y β γ ζ η μ ξ ρ ϕ χ ψ ϱ φ , ♮ ♯ ȷ ℘
depth 2500,2500,2500,2500,2500,2500,2500 /
depth 972,972,972,972,972,972,972 ς
height 1222,1204,1151,1111,1080,1056,972 . ,
height 3576,3576,3576,3576,3576,3576,3576 ⌣ ⌢
height 3964,3899,3841,3780,3723,3669,3609 ↼ ↽ ⇀ ⇁
height 4306,4306,4306,4306,4306,4306,4306 a c e g m n o p q r s u v w x y z α γ ϵ η ι κ μ ν π ρ σ τ υ χ ω ε ϖ ϱ ς φ ı ȷ ℘
height 4653,4653,4653,4653,4653,4653,4653 ▹ ◃ ⋆
height 6009,5880,5757,5631,5510,5391,5267 < >
height 6151,6151,6151,6151,6151,6151,6151 t
height 6665,6625,6617,6611,6598,6595,6556 i j
height 6833,6833,6833,6833,6833,6833,6833 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω
height 6944,6944,6944,6944,6944,6944,6944 b d f h k l β δ ζ θ λ ξ ϕ ψ ϑ ∂ ♮ ♯ ℓ
height 7224,7203,7187,7169,7156,7144,7128 ⃗
height 7500,7500,7500,7500,7500,7500,7500 / ♭
italic 0,0,0,0,8,37,64 α
italic 0,0,58,119,166,197,220 l
italic 1090,1079,1072,1065,1080,1090,1045 M N U
italic 1160,1157,1156,1155,1146,1132,1117 τ
italic 1181,1146,1121,1102,1088,1076,1068 f
italic 1204,1169,1145,1126,1112,1100,1091 Ψ
italic 1538,1538,1538,1538,1538,1538,1538 ⃗
italic 16,37,51,62,70,77,82 R
italic 162,208,241,266,293,315,336 k
italic 1736,1620,1538,1476,1427,1389,1360 F P T W Γ Υ
italic 182,275,341,391,429,460,483 ξ
italic 269,269,269,269,269,269,269 w
italic 2778,2593,2460,2361,2284,2222,2176 V Y
italic 323,346,363,375,377,378,375 δ
italic 347,324,308,295,285,278,272 D O r Θ θ ϖ
italic 359,359,359,359,359,359,359 g q v y η π σ υ ψ ω
italic 370,393,410,422,432,440,446 z
italic 467,479,487,493,498,502,505 B Ω
italic 507,530,547,559,569,576,582 S
italic 514,514,514,514,522,528,554 β
italic 514,535,550,561,569,576,586 E Σ
italic 530,599,649,686,715,738,755 ζ
italic 590,580,578,576,573,572,563 j
italic 681,692,700,707,711,715,718 C K Z
italic 694,648,615,590,571,556,544 γ ∂
italic 706,683,666,654,644,637,631 ν
italic 729,752,769,781,791,799,804 ς
italic 733,741,747,751,754,757,759 Ξ
italic 743,755,765,770,795,812,773 H Π
italic 767,773,777,780,783,785,786 I X
italic 951,946,943,939,953,962,926 J
kern -1042,-972,-923,-885,-856,-833,-816 N/ X/
kern -1389,-1296,-1230,-1181,-1142,-1111,-1088 F. F, J. J, P. P, U. U, V/ W/ Y/ dj Γ. Γ, Υ. Υ,
kern -2083,-1944,-1845,-1771,-1713,-1667,-1632 V. V, W. W, Y. Y, df
kern -347,-324,-308,-295,-285,-278,-272 C/ T/
kern -694,-648,-615,-590,-571,-556,-544 C. C, F/ H. H, H/ J/ K. K, K/ M. M, M/ N. N, P/ S. S, S/ T. T, U/ X. X, Z. Z, Z/ dZ f. f, j. j, r. r, Γ/ Π. Π, Π/ Υ/ Ψ. Ψ, Ψ/ δ. δ, ν. ν, σ. σ, τ. τ, /A /M /N /Z /Δ
kern 694,648,615,590,571,556,544 dY /Y
parameter 12389,11571,10990,10550,10246,10000,9715 outlineStretch
parameter 14722,12778,11706,10625,10278,10000,9792 quad
parameter 2500,2500,2500,2500,2500,2500,2500 slant
parameter 4306,4306,4306,4306,4306,4306,4306 xHeight
skew -347,-324,-308,-295,-285,-278,-272 h
skew 1042,972,923,885,856,833,816 B C E F G M N O P Q R S T X Z l p q t w Γ Θ Ξ Σ Φ Ω β ζ θ ρ ϕ ε ϑ ϱ ς φ ∂ ȷ
skew 1389,1296,1230,1181,1142,1111,1088 I ξ ψ ℓ ℘
skew 1736,1620,1538,1476,1427,1389,1360 A
skew 2083,1944,1845,1771,1713,1667,1632 J d f Δ Λ
skew 347,324,308,295,285,278,272 L U g u v x α μ ν τ υ ı
skew 694,648,615,590,571,556,544 D H K c e o r s y z Π Υ Ψ δ ϵ η ι χ
width 10070,8998,8387,7787,7563,7382,7248 E
width 10090,8932,8264,7625,7366,7159,6999 w
width 10177,9074,8445,7834,7606,7424,7287 Ξ
width 10300,9221,8606,8002,7776,7593,7453 R
width 10361,9241,8591,7958,7707,7500,7340 A
width 10370,9266,8632,8014,7777,7585,7439 B
width 10475,9341,8689,8062,7821,7628,7483 O Θ
width 10606,9460,8800,8167,7921,7724,7576 Ω
width 10640,9529,8894,8279,8048,7862,7724 G
width 10653,9516,8863,8234,7992,7799,7658 Σ
width 10757,9671,9049,8433,8216,8035,7841 N
width 10822,9665,8997,8357,8106,7906,7755 Q
width 10833,9630,8929,8264,7994,7778,7616 < >
width 11099,9983,9341,8717,8475,8279,8130 D
width 11104,9995,9356,8728,8502,8313,8113 H Π
width 11129,10014,9369,8739,8490,8285,8126 X
width 11389,10257,9599,8960,8704,8493,8330 K
width 11448,10219,9500,8821,8525,8281,8089 ϖ
width 11528,10278,9544,8854,8565,8333,8160 Δ
width 12280,10937,10137,9398,9055,8780,8565 m
width 12792,11509,10744,10024,9705,9444,9244 W
width 12840,11616,10894,10204,9929,9701,9473 M
width 13611,12222,11389,10625,10278,10000,9792 ↼ ↽ ⇀ ⇁ ⌣ ⌢
width 4583,3796,3393,2951,2855,2778,2720 . ,
width 4803,4016,3613,3171,3067,2984,2917 l
width 5336,4456,3986,3495,3345,3225,3125 ı
width 5336,4456,4042,3617,3517,3445,3340 i
width 5498,4664,4228,3762,3638,3539,3461 ι
width 5535,4792,4420,4002,3916,3840,3779 ȷ
width 5637,4768,4316,3837,3711,3611,3536 t
width 5781,4878,4392,3889,3744,3628,3542 ς
width 5882,5116,4727,4297,4201,4118,4051 j
width 5972,5093,4623,4132,3997,3889,3808 ♭ ♮ ♯
width 5972,5185,4782,4340,4244,4167,4109 ℓ
width 6135,5233,4761,4295,4164,4059,3954 ϵ
width 6267,5477,5063,4607,4493,4396,4319 I
width 6333,5477,5024,4545,4404,4292,4163 b
width 6494,5591,5105,4602,4449,4328,4214 c
width 6542,5662,5192,4701,4559,4444,4337 δ
width 6589,5707,5236,4744,4592,4464,4341 q
width 6667,5718,5198,4670,4506,4375,4277 ζ ξ
width 6701,5845,5392,4913,4788,4688,4612 s
width 6713,5799,5304,4795,4637,4512,4413 r
width 6747,5867,5397,4906,4771,4663,4582 ε
width 6770,5890,5420,4929,4778,4656,4538 e
width 6771,5903,5441,4957,4811,4694,4563 θ
width 6816,5821,5268,4715,4524,4372,4252 τ
width 6840,6007,5571,5104,4988,4896,4826 f
width 6887,5961,5458,4942,4780,4650,4549 z
width 7006,6077,5573,5056,4901,4770,4689 g
width 7028,6125,5639,5135,4975,4847,4707 o
width 7120,6215,5728,5223,5069,4940,4838 ν
width 7222,6250,5714,5174,4992,4847,4734 v
width 7260,6390,5927,5441,5294,5170,5050 ρ ϱ
width 7306,6331,5794,5252,5062,4903,4774 y
width 7361,6389,5853,5313,5139,5000,4896 ▹ ◃ / ⋆ ⃗
width 7397,6425,5889,5348,5159,5031,4914 p
width 7397,6425,5947,5467,5325,5205,5088 d
width 7438,6440,5886,5332,5132,4965,4831 η
width 7469,6520,6001,5473,5308,5177,5079 γ
width 7490,6587,6101,5597,5437,5309,5169 ∂
width 7581,6609,6073,5532,5351,5206,5093 k
width 7729,6816,6320,5804,5663,5545,5412 J
width 7744,6749,6197,5644,5445,5286,5140 a
width 7906,6980,6478,5962,5792,5656,5528 β
width 7917,6898,6329,5764,5563,5403,5278 υ
width 7917,6979,6478,5981,5826,5715,5564 x
width 8152,7165,6620,6072,5877,5714,5565 σ
width 8243,7264,6715,6158,5965,5806,5681 Y
width 8276,7257,6688,6123,5922,5762,5637 h κ
width 8278,7296,6746,6188,5994,5833,5708 V
width 8311,7267,6680,6101,5882,5700,5554 π
width 8323,7311,6748,6186,5996,5844,5739 T
width 8326,7426,6938,6429,6277,6153,6067 Γ
width 8403,7361,6776,6198,5995,5833,5712 Υ λ
width 8417,7421,6869,6316,6117,5958,5795 ϕ
width 8461,7373,6754,6152,5914,5725,5573 u
width 8498,7500,6946,6392,6192,6025,5891 μ
width 8553,7507,6899,6321,6095,5914,5771 ϑ
width 8563,7567,7015,6462,6279,6132,6022 S
width 8646,7674,7138,6597,6408,6257,6134 χ
width 8674,7750,7245,6724,6562,6431,6339 F
width 8754,7800,7273,6736,6562,6420,6311 P
width 8808,7697,7062,6447,6200,6002,5845 n
width 8864,7799,7197,6607,6394,6225,6097 ω
width 8892,7872,7301,6734,6533,6365,6234 ℘
width 8935,7812,7169,6548,6311,6122,5980 Ψ
width 9133,8045,7427,6824,6587,6397,6228 α
width 9181,8116,7514,6924,6711,6542,6414 φ
width 9306,8194,7560,6945,6705,6514,6366 ψ
width 9431,8377,7784,7200,6992,6826,6702 Z
width 9439,8381,7782,7188,6991,6828,6650 U
width 9445,8333,7698,7083,6852,6667,6528 Φ
width 9556,8463,7837,7226,6994,6806,6662 L
width 9667,8593,7976,7368,7136,6944,6796 Λ
width 9960,8837,8194,7573,7336,7147,7005 C`,
  cmmib: `5,6,7,8,9,10 5,6,7,8,9,10
depth -1389,-1389,-1389,-1389,-1389,-1389 ⌣ ⌢
depth -278,-278,-278,-278,-278,-278 ▹ ◃ ⋆
depth -737,-819,-891,-962,-1028,-1089 ↼ ↽ ⇀ ⇁
depth 1541,1392,1253,1115,983,856 < >
depth 1944,1944,1944,1944,1944,1944 Q f g j p q y β γ ζ η μ ξ ρ ϕ χ ψ ϱ φ , ♮ ♯ ȷ ℘
depth 2500,2500,2500,2500,2500,2500 /
depth 972,972,972,972,972,972 ς
height 1722,1667,1627,1597,1574,1556 . ,
height 3611,3611,3611,3611,3611,3611 ⌣ ⌢
height 4263,4181,4109,4038,3972,3911 ↼ ↽ ⇀ ⇁
height 4444,4444,4444,4444,4444,4444 a c e g m n o p q r s u v w x y z α γ ϵ η ι κ μ ν π ρ σ τ υ χ ω ε ϖ ϱ ς φ ı ȷ ℘
height 4722,4722,4722,4722,4722,4722 ▹ ◃ ⋆
height 6349,6349,6349,6349,6349,6349 t
height 6541,6392,6253,6115,5983,5856 < >
height 6861,6861,6861,6861,6861,6861 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Γ Δ Θ Λ Ξ Π Σ Υ Φ Ψ Ω
height 6944,6944,6944,6944,6944,6933 i j
height 6944,6944,6944,6944,6944,6944 b d f h k l β δ ζ θ λ ξ ϕ ψ ϑ ∂ ♮ ♯ ℓ
height 7374,7336,7309,7282,7261,7244 ⃗
height 7500,7500,7500,7500,7500,7500 / ♭
italic 0,0,0,0,37,88 l
italic 0,0,11,24,34,42 R
italic 0,80,159,219,265,302 ξ
italic 0,9,72,119,156,185 k
italic 1128,1133,1125,1115,1138,1142 M N U
italic 1229,1187,1158,1135,1118,1104 f
italic 1290,1249,1219,1197,1179,1165 Ψ
italic 1347,1361,1371,1361,1353,1347 τ
italic 1549,1549,1549,1549,1549,1549 ⃗
italic 2014,1875,1776,1701,1644,1597 F P T W Γ Υ
italic 278,278,278,278,278,278 w
italic 3222,3000,2841,2722,2630,2556 V Y
italic 326,326,326,326,326,340 β
italic 338,366,386,400,412,421 z
italic 370,370,370,370,370,370 g q v y η π σ υ ψ ω
italic 372,455,514,559,594,622 ζ
italic 396,391,388,385,384,382 δ
italic 403,375,355,340,329,319 D O r Θ θ ϖ
italic 442,456,466,473,479,484 B Ω
italic 455,483,502,517,529,538 S
italic 462,490,509,524,536,545 E Σ
italic 625,625,625,625,625,622 j
italic 656,670,680,687,693,698 C K Z
italic 708,736,756,771,782,792 ς
italic 717,726,733,739,743,746 Ξ
italic 726,758,769,774,809,823 H Π
italic 757,764,769,773,775,778 I X
italic 773,745,726,711,699,690 ν
italic 806,750,710,681,657,639 γ ∂
italic 983,994,991,984,1003,1007 J
kern -1208,-1125,-1065,-1021,-986,-958 N/ X/
kern -1611,-1500,-1421,-1361,-1315,-1278 F. F, J. J, P. P, U. U, V/ W/ Y/ dj Γ. Γ, Υ. Υ,
kern -2417,-2250,-2131,-2042,-1972,-1917 V. V, W. W, Y. Y, df
kern -403,-375,-355,-340,-329,-319 C/ T/
kern -806,-750,-710,-681,-657,-639 C. C, F/ H. H, H/ J/ K. K, K/ M. M, M/ N. N, P/ S. S, S/ T. T, U/ X. X, Z. Z, Z/ dZ f. f, j. j, r. r, Γ/ Π. Π, Π/ Υ/ Ψ. Ψ, Ψ/ δ. δ, ν. ν, σ. σ, τ. τ, /A /M /N /Z /Δ
kern 806,750,710,681,657,639 dY /Y
parameter 12697,11856,11162,10614,10285,10000 outlineStretch
parameter 15833,14241,13103,12250,11833,11500 quad
parameter 2500,2500,2500,2500,2500,2500 slant
parameter 4444,4444,4444,4444,4444,4444 xHeight
skew -403,-375,-355,-340,-329,-319 h
skew 1208,1125,1065,1021,986,958 B C E F G M N O P Q R S T X Z l p q t w Γ Θ Ξ Σ Φ Ω β ζ θ ρ ϕ ε ϑ ϱ ς φ ∂ ȷ
skew 1611,1500,1421,1361,1315,1278 I ξ ψ ℓ ℘
skew 2014,1875,1776,1701,1644,1597 A
skew 2417,2250,2131,2042,1972,1917 J d f Δ Λ
skew 403,375,355,340,329,319 L U g u v x α μ ν τ υ ı
skew 806,750,710,681,657,639 D H K c e o r s y z Π Υ Ψ δ ϵ η ι χ
width 10111,9185,8524,8028,7765,7556 L
width 10184,9290,8652,8174,7925,7726 Z
width 10301,9333,8642,8124,7844,7606 α
width 10333,9370,8683,8167,7889,7667 Φ
width 10347,9352,8641,8108,7816,7583 ψ
width 10503,9595,8935,8437,8203,8003 U
width 10573,9675,9033,8552,8301,8101 E
width 10667,9722,9048,8542,8272,8056 Λ
width 10878,9901,9203,8680,8396,8169 C
width 11033,10070,9383,8867,8589,8367 O
width 11050,10097,9416,8905,8631,8412 Ξ
width 11245,10194,9444,8881,8566,8315 w
width 11333,10356,9691,9207,8954,8723 R
width 11344,10377,9686,9168,8888,8664 B
width 11422,10431,9724,9193,8904,8672 Θ
width 11436,10445,9738,9207,8917,8686 Q
width 11472,10472,9758,9222,8929,8694 A
width 11534,10571,9883,9367,9089,8867 G
width 11581,10576,9859,9320,9025,8789 Ω
width 11601,10610,9902,9372,9082,8851 Σ
width 11944,10870,10103,9528,9204,8944 < >
width 12103,11122,10421,9895,9610,9381 D
width 12184,11216,10513,9983,9724,9503 N
width 12229,11236,10527,9995,9704,9472 X
width 12531,11517,10793,10250,9951,9712 K
width 12587,11591,10869,10323,10053,9823 H Π
width 12750,11620,10814,10208,9861,9583 Δ
width 12930,11810,11010,10392,10035,9750 ϖ
width 14018,12713,11780,11081,10660,10324 m
width 14291,13097,12244,11604,11230,10931 W
width 14600,13466,12644,12024,11696,11420 M
width 15166,13870,12944,12250,11833,11500 ↼ ↽ ⇀ ⇁ ⌣ ⌢
width 4694,4120,3710,3403,3287,3194 . ,
width 5079,4472,4039,3714,3585,3481 l
width 5722,5218,4857,4569,4469,4389 ȷ
width 5884,5222,4749,4395,4242,4120 ι
width 5963,5213,4677,4276,4086,3935 ı
width 5963,5213,4677,4301,4170,4048 i
width 6125,5593,5212,4910,4798,4708 j
width 6153,5440,4931,4549,4375,4236 ς
width 6153,5634,5264,4951,4832,4736 ℓ
width 6183,5424,4881,4475,4282,4153 t
width 6305,5620,5131,4764,4602,4472 ♭ ♮ ♯
width 6590,5986,5602,5328,5208,5111 I
width 6694,5981,5476,5122,4969,4833 ϵ
width 6986,6329,5859,5507,5356,5208 b
width 7049,6387,5953,5628,5468,5313 s
width 7065,6352,5843,5461,5287,5134 c
width 7069,6384,5895,5528,5366,5222 δ
width 7139,6448,5954,5584,5420,5288 ε
width 7167,6398,5849,5438,5241,5083 ζ ξ
width 7236,6653,6316,6028,5866,5681 f
width 7268,6597,6118,5741,5571,5421 q
width 7329,6565,6059,5679,5477,5287 r
width 7435,6708,6189,5782,5589,5449 g
width 7437,6766,6287,5927,5771,5618 θ
width 7461,6753,6247,5864,5689,5536 e
width 7555,6699,6087,5629,5395,5208 τ
width 7565,6847,6335,5916,5713,5551 z
width 7685,6986,6487,6095,5914,5768 ν
width 7792,7079,6569,6188,6014,5847 o
width 7917,7120,6552,6125,5917,5750 ▹ ◃ / ⋆ ⃗
width 7924,7266,6797,6427,6263,6118 ρ ϱ
width 7930,7102,6510,6066,5844,5667 v
width 7984,7215,6666,6255,6058,5900 γ
width 8167,7352,6770,6316,6086,5903 y
width 8229,7516,7007,6625,6451,6285 ∂
width 8260,7540,7014,6616,6453,6312 J
width 8287,7458,6866,6423,6201,6009 p
width 8287,7458,6866,6423,6238,6097 d
width 8301,7472,6880,6436,6214,6037 k
width 8347,7505,6903,6434,6193,6000 η
width 8417,7727,7234,6865,6701,6569 Γ
width 8575,7764,7186,6752,6537,6366 T
width 8660,7887,7374,6990,6783,6590 x
width 8690,7833,7222,6763,6529,6329 a
width 8708,7935,7383,6969,6770,6597 β
width 8736,7852,7220,6747,6501,6306 υ
width 8819,8102,7589,7205,7029,6889 F
width 9015,8185,7591,7147,6924,6746 Y
width 9055,8222,7627,7181,6957,6778 V
width 9081,8285,7716,7272,7050,6859 σ
width 9106,8222,7591,7117,6872,6676 h κ
width 9125,8245,7617,7146,6903,6708 Υ λ
width 9177,8353,7764,7323,7103,6927 S
width 9338,8440,7798,7300,7035,6824 π
width 9370,8583,8021,7599,7394,7231 P
width 9403,8579,7990,7549,7329,7125 ϕ
width 9426,8583,7982,7513,7272,7079 μ
width 9509,8580,7906,7401,7131,6915 ϑ
width 9542,8681,8066,7604,7369,7181 χ
width 9588,8588,7874,7338,7045,6810 u
width 9713,8794,8138,7645,7386,7178 ω
width 9736,8898,8300,7833,7594,7403 ℘
width 9848,8872,8174,7651,7367,7140 Ψ
width 9972,9065,8417,7931,7676,7472 φ
width 9991,8963,8229,7678,7373,7130 n`,
  cmsy: `5,6,7,8,9,10 5,6,7,8,9,10
depth -1036,-1101,-1159,-1220,-1277,-1331 ∼ ← → ↔ ⇐ ⇒ ⇔
depth -347,-347,-347,-347,-347,-347 ∗
depth -69,-232,-347,-434,-502,-556 ⋅ ⋄ ∘ ∙
depth 1009,880,757,631,510,391 ⊂ ⊃ ≪ ≫ ≺ ≻ ∈ ∋
depth 1296,1296,1296,1296,1296,1296 ♣ ♢ ♡ ♠
depth 148,40,-61,-165,-265,-363 ≍ ≡ ≃
depth 1667,1389,1190,1042,926,833 − × ÷ ± ∓ ⊕ ⊖ ⊗ ⊘ ⊙
depth 1944,1944,1944,1944,1944,1944 ◯ ↑ ↓ ↗ ↘ ⇑ ⇓ ↖ ↙ △ ▽ ̸ ≀ § † ‡ ¶
depth 2193,2021,1855,1686,1522,1360 ⊆ ⊇ ≤ ≥ ⪯ ⪰ ⊑ ⊒
depth 2500,2500,2500,2500,2500,2500 ⌊ ⌋ ⌈ ⌉ { } ⟨ ⟩ ∣ ∥ ↕ ⇕ ∖
depth 385,268,158,46,-63,-169 ≈
depth 556,556,556,556,556,556 ∅
depth 9440,9483,9514,9550,9578,9600 √
depth 972,972,972,972,972,972 G J Q Y
height 3964,3899,3841,3780,3723,3669 ∼ ← → ↔ ⇐ ⇒ ⇔
height 4306,4306,4306,4306,4306,4306 ∝ ∞ ¬
height 4653,4653,4653,4653,4653,4653 ∗
height 4931,4768,4653,4566,4498,4444 ⋅ ⋄ ∘ ∙
height 5148,5040,4939,4835,4735,4637 ≍ ≡ ≃
height 5385,5268,5158,5046,4937,4831 ≈
height 5556,5556,5556,5556,5556,5556 ′ ∪ ∩ ⊎ ∧ ∨ ⊔ ⊓
height 560,517,486,450,422,400 √
height 6009,5880,5757,5631,5510,5391 ⊂ ⊃ ≪ ≫ ≺ ≻ ∈ ∋
height 6667,6389,6190,6042,5926,5833 − × ÷ ± ∓ ⊕ ⊖ ⊗ ⊘ ⊙
height 6833,6833,6833,6833,6833,6833 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z ⨿ ∇
height 6944,6944,6944,6944,6944,6944 ◯ ↑ ↓ ↗ ↘ ⇑ ⇓ ↖ ↙ △ ▽ ̸ ∀ ∃ ℜ ℑ ⊤ ⊥ ℵ ⊢ ⊣ ≀ § † ‡ ¶ ♣ ♢ ♡ ♠
height 7193,7021,6855,6686,6522,6360 ⊆ ⊇ ≤ ≥ ⪯ ⪰ ⊑ ⊒
height 7500,7500,7500,7500,7500,7500 ∅ ⌊ ⌋ ⌈ ⌉ { } ⟨ ⟩ ∣ ∥ ↕ ⇕ ∖
italic 0,0,0,12,59,97 H
italic 0,0,14,68,111,144 K
italic 1028,1016,1008,1002,997,993 F U
italic 1464,1464,1464,1464,1464,1464 X
italic 1543,1520,1503,1491,1481,1474 N
italic 167,212,245,270,289,304 B
italic 1882,1870,1862,1856,1851,1847 J
italic 2750,2681,2631,2594,2565,2542 T
italic 347,324,308,295,285,278 D O
italic 388,453,499,534,562,583 C
italic 522,596,649,681,713,738 I
italic 528,550,565,577,586,593 G
italic 681,704,721,733,742,750 S
italic 776,816,844,865,881,894 E
italic 822,813,806,801,798,794 Z
italic 857,845,837,831,826,822 P V W Y
kern 1042,972,923,885,856,833 D′ N′ P′ R′ U′ W′ Y′
kern 1389,1296,1230,1181,1142,1111 E′ F′ G′ H′ O′ Q′
kern 1736,1620,1538,1476,1427,1389 B′ C′ L′ M′ S′ X′ Z′
kern 2083,1944,1845,1771,1713,1667 J′
kern 2431,2268,2153,2066,1998,1945 A′
kern 347,324,308,295,285,278 I′ T′ V′
kern 694,648,615,590,571,556 K′
parameter 1000,833,714,625,556,500 subDrop
parameter 10252,8636,7521,7491,6782,6860 denom1
parameter 12500,11667,11071,10625,10278,10000 outlineStretch
parameter 14200,13500,11571,11375,10111,10100 delim2
parameter 14722,12778,11706,10625,10278,10000 quad
parameter 19800,19833,17000,14875,26556,23900 delim1
parameter 2000,1667,1429,1250,1111,1500 sub1
parameter 2500,2500,2500,2500,2500,2500 slant axis
parameter 2944,2870,2857,2847,2870,2889 sup3
parameter 3875,3923,3839,4088,4097,3937 num2
parameter 4000,3333,2857,2500,1759,2472 sub2
parameter 4036,4196,4311,3529,4248,3629 sup2
parameter 4306,4306,4306,4306,4306,4306 xHeight
parameter 4944,4120,3532,3958,3519,3861 supDrop
parameter 5036,5030,5025,4154,4804,4129 sup1
parameter 5041,4849,4712,4574,4498,4437 num3
parameter 5319,4294,3442,3922,3393,3448 denom2
parameter 9252,8127,7323,6963,6467,6765 num1
skew 1042,972,923,885,856,833 D N P R U W Y
skew 1389,1296,1230,1181,1142,1111 E F G H O Q
skew 1736,1620,1538,1476,1427,1389 B C L M S X Z
skew 2083,1944,1845,1771,1713,1667 J
skew 2431,2268,2153,2066,1998,1945 A
skew 347,324,308,295,285,278 I T V
skew 694,648,615,590,571,556 K
width 0,0,0,0,0,0 ̸
width 10139,8981,8314,7674,7423,7222 ℜ ℑ
width 10361,9241,8591,7958,7707,7500 ⨿
width 10550,9388,8717,8074,7822,7620 K
width 10833,9630,8929,8264,7994,7778 − × ÷ ± ∓ ⊕ ⊖ ⊗ ⊘ ⊙ ≍ ≡ ⊆ ⊇ ≤ ≥ ⪯ ⪰ ∼ ≈ ⊂ ⊃ ≺ ≻ ≃ ∝ ⊤ ⊥ ⊑ ⊒ ♣ ♢ ♡ ♠
width 10839,9612,8895,8217,7938,7714 D
width 10892,9730,9058,8416,8163,7961 O
width 10972,10000,9385,8854,8565,8333 √
width 11135,9899,9176,8495,8211,7985 A
width 11261,10057,9356,8691,8421,8205 N
width 11320,10083,9359,8677,8393,8167 Q
width 11528,10278,9544,8854,8565,8333 ∇
width 11945,10593,9786,9042,8710,8445 H
width 11961,10614,9810,9069,8739,8475 R
width 12222,10926,10159,9445,9136,8889 △ ▽
width 13611,12222,11389,10625,10278,10000 ◯ ≪ ≫ ← → ↔ ↗ ↘ ⇐ ⇒ ⇔ ↖ ↙ ∞
width 13677,12227,11351,10546,10175,9878 W
width 15679,14272,13427,12645,12292,12009 M
width 4410,3657,3294,2882,2793,2750 ′
width 4583,3796,3393,2951,2855,2778 ⋅ ∣ ≀
width 5972,5093,4623,4132,3997,3889 ⟨ ⟩
width 6667,5741,5238,4722,4568,4444 ⌊ ⌋ ⌈ ⌉ § † ‡
width 7361,6389,5853,5313,5139,5000 ∗ ⋄ ∘ ∙ ↑ ↓ ∅ { } ∥ ↕ ∖
width 7708,6713,6161,5608,5424,5278 E
width 7821,6784,6202,5626,5426,5265 C
width 8056,7037,6468,5903,5710,5556 ∀ ∃
width 8195,7093,6465,5855,5627,5445 I
width 8224,7113,6478,5863,5632,5446 T
width 8504,7467,6885,6310,6109,5949 G
width 8681,7620,7022,6434,6224,6056 S
width 8738,7744,7178,6628,6423,6258 U
width 8750,7685,7083,6493,6281,6111 ⇑ ⇓ ℵ ⊢ ⊣ ⇕ ¶
width 8989,7852,7199,6562,6321,6128 V
width 9193,8133,7534,6947,6736,6568 B
width 9295,8239,7644,7058,6850,6683 Y
width 9445,8333,7698,7083,6852,6667 ∈ ∋ ¬ ∪ ∩ ⊎ ∧ ∨ ⊔ ⊓
width 9583,8463,7821,7201,6966,6778 J
width 9647,8545,7917,7307,7079,6897 L
width 9882,8799,8184,7583,7363,7187 F
width 9914,8840,8231,7636,7420,7247 Z
width 9966,8837,8189,7564,7324,7133 X
width 9977,8784,8092,7433,7168,6956 P`,
  cmbsy: `5,6,7,8,9,10 5,6,7,8,9,10
depth -278,-278,-278,-278,-278,-278 ∗
depth -737,-819,-891,-962,-1028,-1089 ∼ ← → ↔ ⇐ ⇒ ⇔
depth 1296,1296,1296,1296,1296,1296 ♣ ♢ ♡ ♠
depth 1541,1392,1253,1115,983,856 ⊂ ⊃ ≪ ≫ ≺ ≻ ∈ ∋
depth 1944,1944,1944,1944,1944,1944 ◯ ↑ ↓ ↗ ↘ ⇑ ⇓ ↖ ↙ △ ▽ ̸ ≀ § † ‡ ¶
depth 2333,2000,1762,1583,1444,1333 − × ÷ ± ∓ ⊕ ⊖ ⊗ ⊘ ⊙
depth 2500,2500,2500,2500,2500,2500 ⌊ ⌋ ⌈ ⌉ { } ⟨ ⟩ ∣ ∥ ↕ ⇕ ∖
depth 2874,2681,2498,2315,2139,1967 ⊆ ⊇ ≤ ≥ ⪯ ⪰ ⊑ ⊒
depth 319,125,-14,-118,-199,-264 ⋅ ⋄ ∘ ∙
depth 556,556,556,556,556,556 ∅
depth 597,469,353,238,128,22 ≍ ≡ ≃
depth 863,727,602,478,359,244 ≈
depth 9140,9217,9271,9325,9367,9400 √
depth 972,972,972,972,972,972 G J Q Y
height 4263,4181,4109,4038,3972,3911 ∼ ← → ↔ ⇐ ⇒ ⇔
height 4444,4444,4444,4444,4444,4444 ∝ ∞ ¬
height 4722,4722,4722,4722,4722,4722 ∗
height 5319,5125,4986,4882,4801,4736 ⋅ ⋄ ∘ ∙
height 5556,5556,5556,5556,5556,5556 ′ ∪ ∩ ⊎ ∧ ∨ ⊔ ⊓
height 5597,5469,5353,5238,5128,5022 ≍ ≡ ≃
height 5863,5727,5602,5478,5359,5244 ≈
height 6541,6392,6253,6115,5983,5856 ⊂ ⊃ ≪ ≫ ≺ ≻ ∈ ∋
height 6861,6861,6861,6861,6861,6861 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z ⨿ ∇
height 6944,6944,6944,6944,6944,6944 ◯ ↑ ↓ ↗ ↘ ⇑ ⇓ ↖ ↙ △ ▽ ̸ ∀ ∃ ℜ ℑ ⊤ ⊥ ℵ ⊢ ⊣ ≀ § † ‡ ¶ ♣ ♢ ♡ ♠
height 7333,7000,6762,6583,6444,6333 − × ÷ ± ∓ ⊕ ⊖ ⊗ ⊘ ⊙
height 7500,7500,7500,7500,7500,7500 ∅ ⌊ ⌋ ⌈ ⌉ { } ⟨ ⟩ ∣ ∥ ↕ ⇕ ∖
height 7874,7681,7498,7315,7139,6967 ⊆ ⊇ ≤ ≥ ⪯ ⪰ ⊑ ⊒
height 860,783,729,675,633,600 √
italic 1059,1045,1035,1028,1022,1017 F U
italic 1470,1470,1470,1470,1470,1470 X
italic 1603,1576,1556,1541,1529,1520 N
italic 1917,1903,1893,1885,1880,1875 J
italic 236,315,371,413,445,471 C
italic 2924,2840,2781,2736,2701,2674 T
italic 403,375,355,340,329,319 D O
italic 479,505,524,538,549,557 G
italic 551,648,717,769,810,814 I
italic 60,115,154,184,207,225 B
italic 630,658,678,692,704,713 S
italic 687,735,768,794,813,829 E
italic 8194,7583,7147,6819,0,0 ↑
italic 847,836,828,822,818,814 Z
italic 887,874,864,856,850,846 P V W Y
kern 1208,1125,1065,1021,986,958 D′ N′ P′ R′ U′ W′ Y′
kern 1611,1500,1421,1361,1315,1278 E′ F′ G′ H′ O′ Q′
kern 2014,1875,1776,1701,1644,1597 B′ C′ L′ M′ S′ X′ Z′
kern 2417,2250,2131,2042,1972,1917 J′
kern 2819,2625,2486,2382,2301,2236 A′
kern 403,375,355,340,329,319 I′ T′ V′
kern 806,750,710,681,657,639 K′
parameter 1000,833,714,625,556,500 subDrop
parameter 10252,8636,7521,7491,6782,7562 denom1
parameter 12609,11739,11118,10652,10290,10000 outlineStretch
parameter 14200,13500,11571,11375,10111,10100 delim2
parameter 15833,14241,13103,12250,11833,11500 quad
parameter 19800,19833,17000,14875,26556,23900 delim1
parameter 2000,1667,1429,1250,1111,1500 sub1
parameter 2500,2500,2500,2500,2500,2500 slant axis
parameter 2944,2870,2857,2847,2870,2889 sup3
parameter 3875,3923,3839,4088,4097,4239 num2
parameter 4000,3333,2857,2500,1759,3092 sub2
parameter 4036,4196,4311,3529,4248,3629 sup2
parameter 4444,4444,4444,4444,4444,4444 xHeight
parameter 4944,4120,3532,3958,3519,3861 supDrop
parameter 5036,5030,5025,4154,4804,4129 sup1
parameter 5041,4849,4712,4574,4498,4739 num3
parameter 5319,4294,3442,3922,3393,3750 denom2
parameter 9252,8127,7323,6963,6467,7467 num1
skew 1208,1125,1065,1021,986,958 D N P R U W Y
skew 1611,1500,1421,1361,1315,1278 E F G H O Q
skew 2014,1875,1776,1701,1644,1597 B C L M S X Z
skew 2417,2250,2131,2042,1972,1917 J
skew 2819,2625,2486,2382,2301,2236 A
skew 403,375,355,340,329,319 I T V
skew 806,750,710,681,657,639 K
width 0,0,0,0,0,0 ̸
width 10115,9156,8516,8036,7786,7586 Y
width 10137,9151,8447,7919,7631,7374 V
width 10333,9370,8683,8167,7889,7667 ∈ ∋ ¬ ∪ ∩ ⊎ ∧ ∨ ⊔ ⊓
width 10494,9520,8825,8303,8020,7794 J
width 10515,9563,8884,8374,8100,7882 L
width 10707,9778,9114,8616,8352,8141 F
width 10718,9800,9143,8651,8392,8185 Z
width 10900,9915,9212,8684,8397,8167 X
width 11057,9997,9240,8672,8353,8099 P
width 11139,10120,9393,8847,8546,8306 ℜ ℑ
width 11562,10538,9807,9258,8955,8712 K
width 11861,10833,10099,9549,9244,9000 ⨿
width 11905,10881,10150,9601,9298,9056 O
width 11944,10870,10103,9528,9204,8944 − × ÷ ± ∓ ⊕ ⊖ ⊗ ⊘ ⊙ ≍ ≡ ⊆ ⊇ ≤ ≥ ⪯ ⪰ ∼ ≈ ⊂ ⊃ ≺ ≻ ≃ ∝ ⊤ ⊥ ⊑ ⊒ ♣ ♢ ♡ ♠
width 12004,10902,10115,9525,9189,8921 D
width 12320,11209,10415,9819,9479,9207 A
width 12373,11299,10532,9957,9632,9373 N
width 12416,11435,10734,10208,9861,9583 √
width 12508,11395,10600,10004,9664,9392 Q
width 12750,11620,10814,10208,9861,9583 ∇
width 13407,12155,11261,10591,10192,9874 H
width 13412,12166,11276,10608,10212,9896 R
width 13555,12370,11524,10889,10518,10222 △ ▽
width 15166,13870,12944,12250,11833,11500 ◯ ≪ ≫ ← → ↔ ↗ ↘ ⇐ ⇒ ⇔ ↖ ↙ ∞
width 15575,14214,13242,12513,12069,11686 W
width 17824,16425,15425,14675,14215,13778 M
width 4694,4120,3710,3403,3287,3194 ⋅ ∣ ≀
width 4861,4287,3877,3639,3577,3444 ′
width 6305,5620,5131,4764,4602,4472 ⟨ ⟩
width 7111,6370,5841,5444,5259,5111 ⌊ ⌋ ⌈ ⌉ † ‡
width 7180,6495,6006,5604,5415,5264 §
width 7917,7120,6552,6125,5917,5750 ∗ ⋄ ∘ ∙ ↑ ↓ ∅ { } ∥ ↕ ∖
width 8319,7495,6907,6465,6245,6069 E
width 8530,7656,7031,6563,6322,6130 C
width 8722,7870,7262,6806,6574,6389 ∀ ∃
width 9057,8105,7426,6916,6642,6424 I
width 9108,8145,7457,6942,6664,6441 T
width 9216,8342,7718,7249,7009,6816 G
width 9447,8545,7901,7418,7166,6964 S
width 9522,8664,8051,7591,7344,7147 U
width 9528,8620,7972,7486,7231,7028 ⇑ ⇓ ℵ ⊢ ⊣ ⇕ ¶
width 9962,9060,8416,7933,7680,7478 B`,
  cmex: `7,8,9,10 7,8,9,10
depth 10000,10000,10000,10000 ⨆1 ⨀1 ⨁1 ⨂1 ∑1 ∏1 ⋃1 ⋂1 ⨄1 ⋀1 ⋁1 ∐1
depth 11111,11111,11111,11111 ∮1 ∫1
depth 11514,11550,11578,11600 (1 )1 [1 ]1 ⌊1 ⌋1 ⌈1 ⌉1 {1 }1 ⟨1 ⟩1 /1 ∖1 √1
depth 15000,15000,15000,15000 ⨆2 ⨀2 ⨁2 ⨂2 ∑2 ∏2 ⋃2 ⋂2 ⨄2 ⋀2 ⋁2 ∐2
depth 17514,17550,17578,17600 (2 )2 /2 ∖2 ⎛4 ⎞4 ⎡4 ⎤4 ⎣4 ⎦4 ⎝4 ⎠4 ⟨2 ⟩2 [2 ]2 ⌊2 ⌋2 ⌈2 ⌉2 {2 }2 √2
depth 18000,18000,18000,18000 ⎨4 ⎬4 ⎷4
depth 22222,22222,22222,22222 ∮2 ∫2
depth 23515,23550,23578,23600 (3 )3 [3 ]3 ⌊3 ⌋3 ⌈3 ⌉3 {3 }3 ⟨3 ⟩3 /3 ∖3 √3
depth 29515,29550,29578,29600 (4 )4 [4 ]4 ⌊4 ⌋4 ⌈4 ⌉4 {4 }4 ⟨4 ⟩4 /4 ∖4 √4
depth 3000,3000,3000,3000 ⎪4
depth 5514,5550,5578,5600 4
depth 6000,6000,6000,6000 ∣1 ∥1 ⎢4 ⎥4 ⏐1 ⎜4 ⎟4 4 ‖1 ↑1 ↓1 ⇑1 ⇓1
depth 9000,9000,9000,9000 ⎧4 ⎫4 ⎩4 ⎭4
height 1000,1000,1000,1000 ⨆2 ⨀2 ⨁2 ⨂2 ∑2 ∏2 ⋃2 ⋂2 ⨄2 ⋀2 ⋁2 ∐2
height 1457,1350,1267,1200 4 4 4 4
height 486,450,422,400 (1 )1 [1 ]1 ⌊1 ⌋1 ⌈1 ⌉1 {1 }1 ⟨1 ⟩1 /1 ∖1 (2 )2 (3 )3 [3 ]3 ⌊3 ⌋3 ⌈3 ⌉3 {3 }3 ⟨3 ⟩3 /3 ∖3 (4 )4 [4 ]4 ⌊4 ⌋4 ⌈4 ⌉4 {4 }4 ⟨4 ⟩4 /4 ∖4 /2 ∖2 ⎛4 ⎞4 ⎡4 ⎤4 ⎣4 ⎦4 ⎝4 ⎠4 ⟨2 ⟩2 [2 ]2 ⌊2 ⌋2 ⌈2 ⌉2 {2 }2 √1 √2 √3 √4 4
height 7222,7222,7222,7222 ˆ1 ˜1
height 7500,7500,7500,7500 ˆ2 ˆ3 ˜2 ˜3
italic 2153,2066,1998,1944 ∮1 ∫1
italic 4921,4722,4568,4444 ∮2 ∫2
parameter 11071,10625,10278,10000 outlineStretch
parameter 1111,1111,1111,1111 aboveGap
parameter 11706,10625,10278,10000 quad
parameter 1429,1250,1111,1000 limitMargin
parameter 1667,1667,1667,1667 belowGap
parameter 2000,2000,2000,2000 aboveRise
parameter 4306,4306,4306,4306 xHeight
parameter 486,450,422,400 rule
parameter 6111,6076,6049,6000 belowDrop
width 10005,9297,8993,8750 ⎛4 ⎞4 ⎝4 ⎠4 ⎜4 ⎟4
width 10159,9445,9136,8889 ⎧4 ⎫4 ⎩4 ⎭4 ⎨4 ⎬4 ⎪4
width 10774,10035,9707,9444 ∏1 ∐1
width 11230,10625,10278,10000 √1 √2 √3 √4
width 11389,10625,10278,10000 ˆ2 ˜2
width 11564,11097,10735,10444 /3 ∖3
width 11845,11215,10849,10556 ⎷4 4 4
width 12004,11215,10849,10556 ∑1
width 12619,11806,11420,11111 ⨆2 ⨀1 ⨁1 ⨂1 ⋃2 ⋂2 ⨄2 ⋀2 ⋁2
width 14147,13577,13133,12778 /4 ∖4
width 14464,13577,13133,12778 ∏2 ∐2
width 16310,15347,14846,14444 ∑2 ˆ3 ˜3
width 17048,16056,15531,15111 ⨀2 ⨁2 ⨂2
width 4008,3542,3426,3333 ∣1
width 4818,4500,4500,4500 4 4 4 4
width 4931,4427,4282,4167 [1 ]1
width 5392,4870,4711,4583 (1 )1
width 5546,5017,4853,4722 ⌊1 ⌋1 ⌈1 ⌉1 ⟨1 ⟩1 ∮1 ∫1 [2 ]2
width 6161,5608,5424,5278 [3 ]3 ⌊2 ⌋2 ⌈2 ⌉2
width 6397,6139,5938,5778 /1 ∖1
width 6468,5903,5710,5556 ∥1 ∮2 ∫2 ˆ1 ˜1
width 6776,6198,5995,5833 {1 }1 ⌊3 ⌋3 ⌈3 ⌉3 [4 ]4
width 6930,6346,6138,5972 (2 )2
width 7083,6493,6281,6111 ⟨2 ⟩2
width 7391,6788,6566,6389 ⌊4 ⌋4 ⌈4 ⌉4
width 7698,7083,6852,6667 ⎡4 ⎤4 ⎣4 ⎦4 ⎢4 ⎥4 ⏐1 {2 }2 ↑1 ↓1
width 8467,7821,7566,7361 (3 )3
width 8621,7969,7708,7500 {3 }3 ⟨3 ⟩3
width 8929,8264,7994,7778 ‖1 ⇑1 ⇓1
width 8980,8618,8336,8111 /2 ∖2
width 9082,8412,8137,7917 (4 )4
width 9236,8559,8279,8056 {4 }4 ⟨4 ⟩4
width 9544,8854,8565,8333 ⨆1 ⋃1 ⋂1 ⨄1 ⋀1 ⋁1`,
  msbm: `5,7,10 5,6,8
depth -1036,-1159,-1331 s
depth 1009,757,391 l m
depth 148,-61,-363 h
depth 1618,1223,817 n o p q r u z
depth 1618,1667,1667 J O Q
depth 3771,3299,2617 v w
depth 385,158,-169 t
height 3964,3841,3669 s
height 4306,4306,4306 x y
height 5148,4939,4637 h
height 5385,5158,4831 t
height 6009,5757,5391 l m
height 6618,6223,5817 n o p q r u z
height 6889,6889,6889 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z a f g i j k
height 8714,8247,7573 v w
parameter 1000,1000,1000 spaceShrink extraSpace
parameter 1000,714,500 subDrop
parameter 10000,10000,10000 quad outlineStretch
parameter 10252,7521,6860 denom1
parameter 14200,11571,10100 delim2
parameter 1500,1500,1500 spaceStretch
parameter 19800,17000,23900 delim1
parameter 2000,1429,1500 sub1
parameter 2500,2500,2500 slant axis
parameter 2944,2857,2889 sup3
parameter 3000,3000,3000 space
parameter 3875,3839,3937 num2
parameter 4000,2857,2472 sub2
parameter 4036,4311,3629 sup2
parameter 4630,4630,4630 xHeight
parameter 4944,3532,3861 supDrop
parameter 5036,5025,4129 sup1
parameter 5041,4712,4437 num3
parameter 5319,3442,3448 denom2
parameter 9252,7323,6765 num1
width 10000,10000,10000 W
width 10139,8314,7222 f
width 10833,8929,7778 h l m n o r s t u v w z
width 13611,11389,10000 x y
width 3889,2778,2222 p
width 3889,3889,3889 I
width 5000,5000,5000 J
width 5555,5556,5556 S
width 5972,4623,3889 q
width 6111,6111,6111 F P
width 6667,5238,4444 j
width 6667,6667,6667 B E L T Z
width 7222,7222,7222 A C D N R U V X Y
width 7778,7778,7778 G H K O Q
width 8056,6468,5556 g
width 9097,7391,6389 a
width 9444,9444,9444 M
width 9445,7698,6667 i k`,
  eufm: `5,7,10 5,6,8
depth 1267,1261,1260 F J Z
depth 1901,1892,1891 P Y f g h p q x y z
depth 380,378,378 Q
depth 634,631,630 H
height 4780,4757,4753 a c e g m n o q r s u x y z
height 5269,5244,5240 p v w
height 6247,6217,6212 d t
height 6953,6920,6914 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z b f h i j k l
parameter 10000,10000,10000 quad
parameter 10049,10001,9993 delim2
parameter 11977,10815,10000 outlineStretch
parameter 1630,1622,1620 denom2
parameter 1901,1892,1891 sub1
parameter 22109,22002,21985 delim1
parameter 2444,2433,2431 sub2
parameter 2580,2568,2566 axis
parameter 2716,2703,2701 num2
parameter 272,270,270 subDrop
parameter 2988,2973,2971 num3
parameter 3259,3244,3241 sup3
parameter 3333,3333,3333 space
parameter 3802,3784,3781 num1 denom1 sup2
parameter 4074,4054,4051 sup1 supDrop
parameter 4780,4757,4753 xHeight
width 10536,8345,7176 A
width 10555,8363,7192 X
width 10568,8374,7203 H
width 11125,8877,7668 m
width 11206,8950,7735 w
width 11348,9078,7854 G
width 11846,9528,8270 O Q
width 11853,9534,8275 P
width 11859,9540,8281 R
width 11865,9546,8286 S
width 11898,9575,8313 V
width 11901,9578,8316 D
width 11908,9584,8321 N
width 11917,9592,8329 Y
width 12529,10145,8840 B
width 14470,11897,10460 W
width 14512,11935,10495 M
width 5283,3602,2790 i
width 5289,3607,2795 l
width 5305,3622,2809 j
width 5849,4113,3263 f
width 5930,4186,3330 t
width 6596,4787,3886 x
width 6602,4793,3892 r
width 6606,4796,3895 c k
width 6619,4808,3905 z
width 6738,4916,4005 e
width 7243,5372,4427 s
width 7796,5871,4888 o
width 7799,5874,4891 q
width 7912,5976,4986 d
width 7916,5979,4988 y
width 7935,5997,5005 a p
width 7974,6032,5037 g
width 8071,6119,5118 v
width 8087,6134,5132 b
width 8136,6178,5172 u
width 8184,6222,5213 h
width 8249,6280,5267 n
width 8556,6558,5523 J
width 8582,6581,5545 I
width 9151,7095,6020 Z
width 9261,7194,6112 F
width 9278,7209,6125 C
width 9675,7568,6458 U
width 9879,7752,6628 E
width 9918,7787,6660 L
width 9947,7814,6684 K
width 9954,7819,6690 T`,
};
