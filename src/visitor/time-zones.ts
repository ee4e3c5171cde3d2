// build/time-zones.mjs writes this file from the IANA database and from Unicode CLDR.

/** On each line, a region and the cities that its time zones are named after. */
export const CITIES_BY_REGION: string = `
AD Andorra
AE Dubai
AF Kabul
AG Antigua
AI Anguilla
AL Tirane
AM Yerevan
AO Luanda
AQ Casey Davis DumontDUrville Mawson McMurdo Palmer Rothera South_Pole Syowa Troll Vostok
AR Buenos_Aires Catamarca ComodRivadavia Cordoba Jujuy La_Rioja Mendoza Rio_Gallegos Salta San_Juan San_Luis Tucuman Ushuaia Rosario
AS Pago_Pago Samoa
AT Vienna
AU Macquarie ACT Adelaide Brisbane Broken_Hill Canberra Currie Darwin Eucla Hobart LHI Lindeman Lord_Howe Melbourne NSW North Perth Queensland South Sydney Tasmania Victoria West Yancowinna
AW Aruba
AX Mariehamn
AZ Baku
BA Sarajevo
BB Barbados
BD Dacca Dhaka
BE Brussels
BF Ouagadougou
BG Sofia
BH Bahrain
BI Bujumbura
BJ Porto-Novo
BL St_Barthelemy
BM Bermuda
BN Brunei
BO La_Paz
BQ Kralendijk
BR Araguaina Bahia Belem Boa_Vista Campo_Grande Cuiaba Eirunepe Fortaleza Maceio Manaus Noronha Porto_Acre Porto_Velho Recife Rio_Branco Santarem Sao_Paulo
BS Nassau
BT Thimbu Thimphu
BW Gaborone
BY Minsk
BZ Belize
CA Atikokan Blanc-Sablon Cambridge_Bay Coral_Harbour Creston Dawson Dawson_Creek Edmonton Fort_Nelson Glace_Bay Goose_Bay Halifax Inuvik Iqaluit Moncton Montreal Nipigon Pangnirtung Rainy_River Rankin_Inlet Regina Resolute St_Johns Swift_Current Thunder_Bay Toronto Vancouver Whitehorse Winnipeg Yellowknife
CC Cocos
CD Kinshasa Lubumbashi
CF Bangui
CG Brazzaville
CH Zurich
CI Abidjan
CK Rarotonga
CL Coyhaique Punta_Arenas Santiago Easter
CM Douala
CN Chongqing Chungking Harbin Kashgar Shanghai Urumqi
CO Bogota
CR Costa_Rica
CU Havana
CV Cape_Verde
CW Curacao
CX Christmas
CY Famagusta Nicosia
CZ Prague
DE Berlin Busingen
DJ Djibouti
DK Copenhagen
DM Dominica
DO Santo_Domingo
DZ Algiers
EC Guayaquil Galapagos
EE Tallinn
EG Cairo
EH El_Aaiun
ER Asmara Asmera
ES Ceuta Canary Madrid
ET Addis_Ababa
FI Helsinki
FJ Fiji
FK Stanley
FM Chuuk Kosrae Pohnpei Ponape Truk Yap
FO Faeroe Faroe
FR Paris
GA Libreville
GB Belfast London
GD Grenada
GE Tbilisi
GF Cayenne
GG Guernsey
GH Accra
GI Gibraltar
GL Danmarkshavn Godthab Nuuk Scoresbysund Thule
GM Banjul
GN Conakry
GP Guadeloupe
GQ Malabo
GR Athens
GS South_Georgia
GT Guatemala
GU Guam
GW Bissau
GY Guyana
HK Hong_Kong
HN Tegucigalpa
HR Zagreb
HT Port-au-Prince
HU Budapest
ID Jakarta Jayapura Makassar Pontianak Ujung_Pandang
IE Dublin
IL Jerusalem Tel_Aviv
IM Isle_of_Man
IN Calcutta Kolkata
IO Chagos
IQ Baghdad
IR Tehran
IS Reykjavik
IT Rome
JE Jersey
JM Jamaica
JO Amman
JP Tokyo
KE Nairobi
KG Bishkek
KH Phnom_Penh
KI Enderbury Kanton Kiritimati Tarawa
KM Comoro
KN St_Kitts
KP Pyongyang
KR Seoul
KW Kuwait
KY Cayman
KZ Almaty Aqtau Aqtobe Atyrau Oral Qostanay Qyzylorda
LA Vientiane
LB Beirut
LC St_Lucia
LI Vaduz
LK Colombo
LR Monrovia
LS Maseru
LT Vilnius
LU Luxembourg
LV Riga
LY Tripoli
MA Casablanca
MC Monaco
MD Chisinau Tiraspol
ME Podgorica
MF Marigot
MG Antananarivo
MH Kwajalein Majuro
MK Skopje
ML Bamako Timbuktu
MM Rangoon Yangon
MN Choibalsan Hovd Ulaanbaatar Ulan_Bator
MO Macao Macau
MP Saipan
MQ Martinique
MR Nouakchott
MS Montserrat
MT Malta
MU Mauritius
MV Maldives
MW Blantyre
MX Bahia_Banderas Cancun Chihuahua Ciudad_Juarez Ensenada Hermosillo Matamoros Mazatlan Merida Mexico_City Monterrey Ojinaga Santa_Isabel Tijuana
MY Kuala_Lumpur Kuching
MZ Maputo
NA Windhoek
NC Noumea
NE Niamey
NF Norfolk
NG Lagos
NI Managua
NL Amsterdam
NO Oslo
NP Kathmandu Katmandu
NR Nauru
NU Niue
NZ Auckland Chatham
OM Muscat
PA Panama
PE Lima
PF Gambier Marquesas Tahiti
PG Bougainville Port_Moresby
PH Manila
PK Karachi
PL Warsaw
PM Miquelon
PN Pitcairn
PR Puerto_Rico
PS Gaza Hebron
PT Azores Madeira Lisbon
PW Palau
PY Asuncion
QA Qatar
RE Reunion
RO Bucharest
RS Belgrade
RU Anadyr Barnaul Chita Irkutsk Kamchatka Khandyga Krasnoyarsk Magadan Novokuznetsk Novosibirsk Omsk Sakhalin Srednekolymsk Tomsk Ust-Nera Vladivostok Yakutsk Yekaterinburg Astrakhan Kaliningrad Kirov Moscow Samara Saratov Ulyanovsk Volgograd
RW Kigali
SA Riyadh
SB Guadalcanal
SC Mahe
SD Khartoum
SE Stockholm
SG Singapore
SH St_Helena
SI Ljubljana
SJ Longyearbyen Jan_Mayen
SK Bratislava
SL Freetown
SM San_Marino
SN Dakar
SO Mogadishu
SR Paramaribo
SS Juba
ST Sao_Tome
SV El_Salvador
SX Lower_Princes
SY Damascus
SZ Mbabane
TC Grand_Turk
TD Ndjamena
TF Kerguelen
TG Lome
TH Bangkok
TJ Dushanbe
TK Fakaofo
TL Dili
TM Ashgabat Ashkhabad
TN Tunis
TO Tongatapu
TR Istanbul
TT Port_of_Spain
TV Funafuti
TW Taipei
TZ Dar_es_Salaam
UA Kiev Kyiv Simferopol Uzhgorod Zaporozhye
UG Kampala
UM Johnston Midway Wake
US Adak Anchorage Atka Boise Chicago Denver Detroit Fort_Wayne Indianapolis Knox Marengo Petersburg Tell_City Vevay Vincennes Winamac Juneau Louisville Monticello Knox_IN Los_Angeles Menominee Metlakatla New_York Nome Beulah Center New_Salem Phoenix Shiprock Sitka Yakutat Honolulu
UY Montevideo
UZ Samarkand Tashkent
VA Vatican
VC St_Vincent
VE Caracas
VG Tortola
VI St_Thomas Virgin
VN Ho_Chi_Minh Saigon
VU Efate
WF Wallis
WS Apia
YE Aden
YT Mayotte
ZA Johannesburg
ZM Lusaka
ZW Harare
`;

/** On each line, a city and the other regions from which a browser may report its zone. */
export const OTHER_REGIONS_BY_CITY: string = `
Abidjan BF GH GM GN IS ML MR SH SL SN TG
Auckland AQ
Azores GL
Bangkok AQ CX ID KH LA VN
Belfast ES FO GG IE IM JE PT
Belgrade BA HR ME MK SI
Berlin AD AT CH DK GI IT LI LU MC MT NL NO SE SJ SM VA
Bishkek AQ CN IO
Bogota BR CA EC JM KY PA PE
Brussels LU NL
Bucharest CY GR
Budapest AL CZ ME RS SI SK
Casablanca EH
Cayenne AQ BR FK SR
Chicago CA MX
Chongqing HK MO
Chungking HK MO
Dacca BT
Denver CA MX
Dhaka BT
Dubai OM RE SC TF
Guadalcanal AQ FM NC VU
Guam MP
Guatemala BZ CR EC HN NI SV
Halifax BM GL
Harbin HK MO
Helsinki AX
Honolulu CK PF
Johannesburg BI BW CD LS MW MZ RW SZ ZM ZW
Kerguelen HM
Kiev AX BG EE FI LT LV
Kuching BN
Kyiv AX BG EE FI LT LV
La_Paz AG AI AW BB BL BQ BR CA CW DM DO GD GP GY KN LC MF MQ MS PR SX TT VC VG VI
Lagos AO BJ CD CF CG CM DZ GA GQ NE TD TN
London ES FO GG IE IM JE PT
Maldives TF
Maputo BI BW CD MW RW ZM ZW
Mauritius RE SC
Moscow UA
Nairobi AQ DJ ER ET KM MG SO TZ UG YT
New_York BS CA
Pago_Pago UM
Panama CA KY
Paris BE DK ES MC
Phoenix CA MX
Port_Moresby AQ FM GU MP
Prague SK
Puerto_Rico AG AI AW BL BQ CA CW DM GD GP KN LC MF MS SX TT VC VG VI
Qatar BH
Rangoon CC
Reykjavik BF CI GH GL GM GN GW LR ML MR SH SL SN TG
Riyadh AQ BH KW QA YE
Rome SM VA
Shanghai HK MO
Shiprock CA MX
Simferopol RU
Singapore AQ BN ID MY PH
Tarawa MH TV UM WF
Tashkent AQ KZ MV TF TJ TM
Tokyo AU ID PW TL
Toronto BS
Uzhgorod AX BG EE FI LT LV
Warsaw BA HR MK
Yangon CC
Zaporozhye AX BG EE FI LT LV
Zurich DE LI
`;
