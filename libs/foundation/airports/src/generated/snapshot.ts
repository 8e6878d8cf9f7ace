// Written by scripts/airport-snapshot.js.

/*! Airports: airportsdata-20260905, https://github.com/mborsetti/airportsdata

The MIT License (MIT)

Copyright (c) 2020- Mike Borsetti <mike@borsetti.com>

This project includes data from https://github.com/mwgg/Airports Copyright
(c) 2014 mwgg

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

Stations: NOAA's station history, as published in eeweather-0.3.30 (Apache-2.0).
*/

/** IATA|ICAO|FAA id, if another|country|zone|latitude|longitude|elevation in feet|state|name */
export const AIRPORT_ROWS: string = `AAA|NTGA||PF|Pacific/Tahiti|-17.3526|-145.51|10||Anaa Airport
AAB|YARY||AU|Australia/Brisbane|-26.7|141.05|102||Arrabury Airport
AAC|HEAR||EG|Africa/Cairo|31.0733|33.8358|121||El Arish International Airport
AAD|HCAD||SO|Africa/Mogadishu|6.0958|46.6375|1001||Adado Airport
AAE|DABB||DZ|Africa/Algiers|36.8222|7.8092|16||Annaba Airport
AAF|KAAF||US|America/New_York|29.7275|-85.0274|20|Florida|Apalachicola Regional-Cleve Randolph Field
AAG|SSYA||BR|America/Sao_Paulo|-24.1039|-49.7891|2641||Arapoti Airport
AAH|EDKA||DE|Europe/Berlin|50.8231|6.1864|623||Aachen-Merzbruck Airport
AAI|SWRA||BR|America/Araguaina|-13.0239|-46.8856|1923||Arraias Airport
AAJ|SMCA||SR|America/Paramaribo|3.8987|-55.5779|360||Cayana Airstrip
AAK|NGUK||KI|Pacific/Tarawa|0.1853|173.637|0||Buariki Airport
AAL|EKYT||DK|Europe/Copenhagen|57.0928|9.8492|10||Aalborg Airport
AAM|FAMD||ZA|Africa/Johannesburg|-24.8181|31.5446|1124||Malamala Airport
AAN|OMAL||AE|Asia/Dubai|24.2617|55.6092|869||Al Ain International Airport
AAO|SVAN||VE|America/Caracas|9.4302|-64.4707|721||Anaco Airport
AAP|WALS||ID|Asia/Makassar|-0.3755|117.2513|73||Aji Pangeran Tumenggung Pranoto International Airport
AAQ|URKA||RU|Europe/Moscow|45.0021|37.3473|174||Anapa Airport
AAR|EKAH||DK|Europe/Copenhagen|56.3|10.619|82||Aarhus Airport
AAT|ZWAT||CN|Asia/Shanghai|47.7499|88.0858|2460||Altay Air Base
AAU|NSAU||WS|Pacific/Apia|-13.5058|-172.628|0||Asau Airport
AAV|RPMA||PH|Asia/Manila|6.3668|124.751|659||Allah Valley Airport
AAW|OPAB||PK|Asia/Karachi|34.2|73.25|4072||Abbottabad Airport
AAX|SBAX||BR|America/Sao_Paulo|-19.5632|-46.9604|3276||Araxa Airport
AAY|OYGD||YE|Asia/Aden|16.1917|52.175|134||Al Ghaidah International Airport
AAZ|MGQZ||GT|America/Guatemala|14.8656|-91.502|7779||Quezaltenango Airport
ABA|UNAA||RU|Asia/Krasnoyarsk|53.74|91.385|831||Abakan Airport
ABB|DNAS||NG|Africa/Lagos|6.2033|6.6589|305||Asaba International Airport
ABC|LEAB||ES|Europe/Madrid|38.9485|-1.8635|2302||Albacete-Los Llanos Airport
ABD|OIAA||IR|Asia/Tehran|30.3711|48.2283|10||Abadan Airport
ABE|KABE||US|America/New_York|40.6524|-75.4404|394|Pennsylvania|Lehigh Valley International Airport
ABF|NGAB||KI|Pacific/Tarawa|1.7986|173.041|0||Abaiang Airport
ABG|YABI||AU|Australia/Brisbane|-17.6167|143.167|0||Abingdon Downs Airport
ABH|YAPH||AU|Australia/Brisbane|-23.6461|146.584|1255||Alpha Airport
ABI|KABI||US|America/Chicago|32.4113|-99.6819|1791|Texas|Abilene Regional Airport
ABJ|DIAP||CI|Africa/Abidjan|5.2614|-3.9263|21||Port Bouet Airport
ABK|HAKD||ET|Africa/Addis_Ababa|6.734|44.253|1800||Kabri Dehar Airport
ABL|PAFM|AFM|US|America/Anchorage|67.1062|-157.8572|293|Alaska|Ambler Airport
ABM|YBAM||AU|Australia/Brisbane|-10.9508|142.459|34||Bamaga Injinoo Airport
ABO|DIAO||CI|Africa/Abidjan|5.4619|-3.2347|95||Aboisso Airport
ABQ|KABQ||US|America/Denver|35.0389|-106.6083|5355|New Mexico|Albuquerque International Sunport Airport
ABR|KABR||US|America/Chicago|45.4468|-98.4224|1302|South Dakota|Aberdeen Regional Airport
ABS|HEBL||EG|Africa/Cairo|22.376|31.6117|616||Abu Simbel Airport
ABT|OEBA||SA|Asia/Riyadh|20.2961|41.6343|5486||Al Baha Airport
ABU|WRKA||ID|Asia/Makassar|-9.0731|124.905|1027||Haliwen Airport
ABV|DNAA||NG|Africa/Lagos|9.0068|7.2632|1123||Nnamdi Azikiwe International Airport
ABX|YMAY||AU|Australia/Sydney|-36.0678|146.958|539||Albury Airport
ABY|KABY||US|America/New_York|31.5355|-84.1945|196|Georgia|Southwest Georgia Regional Airport
ABZ|EGPD||GB|Europe/London|57.2019|-2.1978|215||Aberdeen Dyce Airport
ACA|MMAA||MX|America/Mexico_City|16.7571|-99.754|16||General Juan N Alvarez International Airport
ACB|KACB||US|America/Detroit|44.9886|-85.1983|623|Michigan|Antrim County Airport
ACC|DGAA||GH|Africa/Accra|5.6052|-0.1668|205||Kotoka International Airport
ACD|SKAD||CO|America/Bogota|8.5167|-77.3|50||Alcides Fernandez Airport
ACE|GCRR||ES|Atlantic/Canary|28.9455|-13.6052|46||Lanzarote Airport
ACF|ZWAL||CN|Asia/Shanghai|40.4331|81.2587|3278||Aral Talim Airport
ACH|LSZR||CH|Europe/Zurich|47.485|9.5608|1306||St Gallen Altenrhein Airport
ACI|EGJA||GG|Europe/Guernsey|49.7061|-2.2147|290||Alderney Airport
ACJ|VCCA||LK|Asia/Colombo|8.3015|80.4279|324||Anuradhapura Airport
ACK|KACK||US|America/New_York|41.2533|-70.0605|47|Massachusetts|Nantucket Memorial Airport
ACN|MMCC||MX|America/Mexico_City|29.3329|-101.099|1410||Ciudad Acuna New International Airport
ACO|MRAF||CR|America/Costa_Rica|9.6934|-85.0912|502||Cobano Airport
ACP|OITM||IR|Asia/Tehran|37.348|46.1279|4396||Sahand Airport
ACR|SKAC||CO|America/Bogota|-0.5833|-72.4083|1250||Araracuara Airport
ACS|UNKS||RU|Asia/Krasnoyarsk|56.2683|90.5708|1033||Achinsk Airport
ACT|KACT||US|America/Chicago|31.6122|-97.2303|516|Texas|Waco Regional Airport
ACV|KACV||US|America/Los_Angeles|40.9778|-124.1085|222|California|California Redwood Coast-Humboldt County Airport
ACX|ZUYI||CN|Asia/Shanghai|25.0864|104.9594|4150||Xingyi Airport
ACY|KACY||US|America/New_York|39.4576|-74.5772|75|New Jersey|Atlantic City International Airport
ACZ|OIZB||IR|Asia/Tehran|31.0983|61.5439|1628||Zabol Airport
ADA|LTAF||TR|Europe/Istanbul|36.9822|35.2804|65||Adana Airport
ADB|LTBJ||TR|Europe/Istanbul|38.2924|27.157|412||Adnan Menderes International Airport
ADC|AYAN||PG|Pacific/Port_Moresby|-7.1372|145.7447|3600||Andakombe Airport
ADD|HAAB||ET|Africa/Addis_Ababa|8.9779|38.7993|7630||Bole International Airport
ADE|OYAA||YE|Asia/Aden|12.8295|45.0288|7||Aden International Airport
ADF|LTCP||TR|Europe/Istanbul|37.7314|38.4689|2216||Adiyaman Airport
ADG|KADG||US|America/Detroit|41.8676|-84.0773|802|Michigan|Lenawee County Airport
ADH|UEEA||RU|Asia/Yakutsk|58.6028|125.409|2241||Aldan Airport
ADI|FYAR||NA|Africa/Windhoek|-22.4622|14.98|1905||Arandis Airport
ADJ|OJAM||JO|Asia/Amman|31.9727|35.9916|2555||Amman-Marka International Airport
ADK|PADK||US|America/Adak|51.8836|-176.6425|20|Alaska|Adak Airport
ADL|YPAD||AU|Australia/Adelaide|-34.945|138.531|20||Adelaide International Airport
ADM|KADM||US|America/Chicago|34.3039|-97.0206|777|Oklahoma|Ardmore Municipal Airport
ADO|YAMK||AU|Australia/Adelaide|-30.4383|137.137|76||Andamooka Airport
ADQ|PADQ||US|America/Anchorage|57.7498|-152.4939|79|Alaska|Kodiak Airport
ADR|KPHH|PHH|US|America/New_York|33.4517|-79.5262|26|South Carolina|Robert F Swinnie Airport
ADS|KADS||US|America/Chicago|32.9686|-96.8365|644|Texas|Addison Airport
ADT|KADH|ADH|US|America/Chicago|34.8043|-96.6712|1016|Oklahoma|Ada Regional Airport
ADU|OITL||IR|Asia/Tehran|38.3257|48.4244|4315||Ardabil Airport
ADW|KADW||US|America/New_York|38.8108|-76.8674|280|Maryland|Joint Base Andrews Airport
ADX|EGQL||GB|Europe/London|56.3729|-2.8684|38||RAF Leuchars
ADY|FAAL||ZA|Africa/Johannesburg|-22.679|29.0555|2600||Alldays Airport
ADZ|SKSP||CO|America/Bogota|12.5836|-81.7112|19||Gustavo Rojas Pinilla International Airport
AEA|NGTB||KI|Pacific/Tarawa|0.4908|173.829|8||Abemama Atoll Airport
AEB|ZBGS||CN|Asia/Shanghai|23.7206|106.96|0||Tian Yang Air Base
AEG|WIME||ID|Asia/Jakarta|1.4001|99.4305|922||Aek Godang Airport
AEH|FTTC||TD|Africa/Ndjamena|13.847|20.8443|1788||Abeche Airport
AEL|KAEL||US|America/Chicago|43.6813|-93.3681|1261|Minnesota|Albert Lea Municipal Airport
AEM|UHTG||RU|Asia/Vladivostok|45.8413|137.6736|11||Amgu Airport
AEO|GQNA||MR|Africa/Nouakchott|16.7113|-9.6379|951||Aioun el Atrouss Airport
AEP|SABE||AR|America/Argentina/Buenos_Aires|-34.5592|-58.4156|18||Jorge Newbery Airpark
AER|URSS||RU|Europe/Moscow|43.4499|39.9566|89||Sochi International Airport
AES|ENAL||NO|Europe/Oslo|62.5625|6.1197|69||Ålesund Airport
AET|PFAL|6A8|US|America/Anchorage|66.5518|-152.6222|441|Alaska|Allakaket Airport
AEU|OIBA||IR|Asia/Tehran|25.8757|55.033|23||Abumusa Island Airport
AEX|KAEX||US|America/Chicago|31.3274|-92.5486|88|Louisiana|Alexandria International Airport
AEY|BIAR||IS|Atlantic/Reykjavik|65.66|-18.0727|6||Akureyri Airport
AFA|SAMR||AR|America/Argentina/Mendoza|-34.5883|-68.4039|2470||Suboficial Ay Santiago Germano Airport
AFD|FAPA||ZA|Africa/Johannesburg|-33.5542|26.8777|307||Port Alfred Airport
AFF|KAFF||US|America/Denver|38.9734|-104.82|6576|Colorado|Usaf Academy Davis Airfield
AFI|SKAM||CO|America/Bogota|6.9167|-75.0667|5507||Amalfi Airport
AFL|SBAT||BR|America/Cuiaba|-9.8664|-56.105|948||Alta Floresta Airport
AFN|KAFN||US|America/New_York|42.8051|-72.003|1040|New Hampshire|Jaffrey Airfield Silver Ranch Airport
AFO|KAFO||US|America/Denver|42.7088|-110.9422|6221|Wyoming|Afton Lincoln County/General Boyd L Eddins Field
AFR|AYAF||PG|Pacific/Port_Moresby|-9.1422|148.3908|2500||Afore Airstrip
AFS|UZSN||UZ|Asia/Samarkand|41.6139|64.2332|1396||Sugraly Airport
AFT|AGAF||SB|Pacific/Guadalcanal|-9.1914|160.9486|23||Afutara Aerodrome
AFW|KAFW||US|America/Chicago|32.9903|-97.3194|723|Texas|Perot Field/Fort Worth Alliance Airport
AFY|LTAH||TR|Europe/Istanbul|38.7264|30.6011|3310||Afyon Airport
AFZ|OIMS||IR|Asia/Tehran|36.1681|57.5952|3010||Sabzevar National Airport
AGA|GMAD||MA|Africa/Casablanca|30.325|-9.4131|250||Al Massira Airport
AGB|EDMA||DE|Europe/Berlin|48.4253|10.9317|1516||Augsburg Airport
AGC|KAGC||US|America/New_York|40.3544|-79.929|1252|Pennsylvania|Allegheny County Airport
AGE|EDWG||DE|Europe/Berlin|53.7828|7.9139|7||Wangerooge Airport
AGF|LFBA||FR|Europe/Paris|44.1747|0.5906|204||Agen-La Garenne Airport
AGH|ESTA||SE|Europe/Stockholm|56.2961|12.8471|68||Angelholm-Helsingborg Airport
AGI|SMWA||SR|America/Paramaribo|5.7667|-56.6333|6||Wageningen Airport Airport
AGJ|RORA||JP|Asia/Tokyo|26.5925|127.241|38||Aguni Airport
AGL|AYWG||PG|Pacific/Port_Moresby|-9.3375|149.1556|53||Wanigela Airport
AGN|PAGN||US|America/Juneau|57.5036|-134.5851|0|Alaska|Angoon Seaplane Base
AGO|KAGO||US|America/Chicago|33.2275|-93.217|319|Arkansas|Ralph C Weiser Field
AGP|LEMG||ES|Europe/Madrid|36.6749|-4.4991|53||Malaga Airport
AGQ|LGAG||GR|Europe/Athens|38.602|21.3512|154||Agrinion Airport
AGR|VIAG||IN|Asia/Kolkata|27.1558|77.9609|551||Agra Airport
AGS|KAGS||US|America/New_York|33.37|-81.9645|146|Georgia|Augusta Regional At Bush Field
AGT|SGES||PY|America/Asuncion|-25.46|-54.84|846||Guarani International Airport
AGU|MMAS||MX|America/Mexico_City|21.7056|-102.318|6112||Jesus Teran International Airport
AGV|SVAC||VE|America/Caracas|9.5534|-69.2379|640||Oswaldo Guevara Mujica Airport
AGX|VOAT||IN|Asia/Kolkata|10.8237|72.176|14||Agatti Airport
AGZ|FAAG||ZA|Africa/Johannesburg|-29.2818|18.8139|2648||Aggeneys Airport
AHA|VEAP||IN|Asia/Kolkata|22.9933|83.1928|1941||Maa Mahamaya Airport
AHB|OEAB||SA|Asia/Riyadh|18.2404|42.6566|6858||Abha Regional Airport
AHC|KAHC||US|America/Los_Angeles|40.2659|-120.1506|4012|California|Amedee Army Air Field
AHD|K1F0|1F0|US|America/Chicago|34.147|-97.1227|845|Oklahoma|Ardmore Downtown Executive Airport
AHE|NTHE||PF|Pacific/Tahiti|-14.4281|-146.257|11||Ahe Airport
AHF|K37V|37V|US|America/Chicago|40.3416|-99.9078|2273|Nebraska|Arapahoe Municipal Airport
AHG|FIMA||MU|Indian/Mauritius|-10.3731|56.6098|4||Agalega Island Airstrip
AHH|KAHH||US|America/Chicago|45.2811|-92.3754|1088|Wisconsin|Amery Municipal Airport
AHI|WAPA||ID|Asia/Jayapura|-3.348|128.926|29||Amahai Airport
AHJ|ZUHY||CN|Asia/Shanghai|32.5292|102.3569|11598||Ngawa Hongyuan Airport
AHL|SYAH||GY|America/Guyana|2.4865|-59.3134|587||Aishalton Airport
AHM|KS03|S03|US|America/Los_Angeles|42.1903|-122.6606|1889|Oregon|Ashland Municipal/Sumner Parker Field
AHN|KAHN||US|America/New_York|33.9486|-83.3259|812|Georgia|Athens/Ben Epps Airport
AHO|LIEA||IT|Europe/Rome|40.6321|8.2908|87||Alghero / Fertilia Airport
AHS|MHAH||HN|America/Tegucigalpa|15.4722|-84.3522|98||Ahuas Airport
AHU|GMTA||MA|Africa/Casablanca|35.1771|-3.8395|95||Cherif Al Idrissi Airport
AHZ|LFHU||FR|Europe/Paris|45.0883|6.0847|6102||L'alpe D'huez Airport
AIA|KAIA||US|America/Denver|42.0532|-102.8037|3931|Nebraska|Alliance Municipal Airport
AID|KAID||US|America/Indiana/Indianapolis|40.1086|-85.613|919|Indiana|Anderson Regional Airport
AIE|AYAO||PG|Pacific/Port_Moresby|-5.1457|144.7307|350||Aiome Airport
AIF|SBAS||BR|America/Sao_Paulo|-22.64|-50.4531|1850||Marcelo Pires Halzhausen Airport
AIG|FEFY||CF|Africa/Bangui|6.52|23.26|1975||Yalinga Airport
AII|HDAS||DJ|Africa/Djibouti|11.1469|42.72|2320||Ali-Sabieh Airport
AIK|KAIK||US|America/New_York|33.6494|-81.685|529|South Carolina|Aiken Regional Airport
AIN|PAWI|AWI|US|America/Anchorage|70.638|-159.9948|45|Alaska|Wainwright Airport
AIO|KAIO||US|America/Chicago|41.4038|-95.0488|1165|Iowa|Atlantic Municipal Airport
AIP|VIAX||IN|Asia/Kolkata|31.4338|75.7588|775||Adampur Air Force Station
AIR|SSOU||BR|America/Sao_Paulo|-10.1855|-59.4578|755||Aripuanã Airport
AIS|NGTR||KI|Pacific/Tarawa|-2.6161|176.803|0||Arorae Island Airport
AIT|NCAI||CK|Pacific/Rarotonga|-18.8309|-159.764|14||Aitutaki Airport
AIU|NCAT||CK|Pacific/Rarotonga|-19.9678|-158.119|36||Enua Airport
AIV|KAIV||US|America/Chicago|33.1067|-88.1972|150|Alabama|George Downer Airport
AIZ|KAIZ||US|America/Chicago|38.096|-92.5495|869|Missouri|Lee C Fine Memorial Airport
AJA|LFKJ||FR|Europe/Paris|41.9236|8.8029|18||Ajaccio-Napoleon Bonaparte Airport
AJF|OESK||SA|Asia/Riyadh|29.7851|40.1|2261||Al-Jawf Domestic Airport
AJI|LTCO||TR|Europe/Istanbul|39.6545|43.026|5462||Agri Airport
AJJ|GQNJ||MR|Africa/Nouakchott|19.733|-14.3833|403||Akjoujt Airport
AJK|OIHR||IR|Asia/Tehran|34.1381|49.8473|5440||Arak Airport
AJL|VELP||IN|Asia/Kolkata|23.8406|92.6197|1398||Lengpui Airport
AJN|FMCV||KM|Indian/Comoro|-12.1317|44.4303|62||Ouani Airport
AJR|ESNX||SE|Europe/Stockholm|65.5903|19.2819|1245||Arvidsjaur Airport
AJU|SBAR||BR|America/Fortaleza|-10.984|-37.0703|23||Santa Maria Airport
AJY|DRZA||NE|Africa/Niamey|16.966|8.0001|1657||Mano Dayak International Airport
AKA|ZLAK||CN|Asia/Shanghai|32.7081|108.931|0||Ankang Airport
AKB|PAAK|AKA|US|America/Adak|52.2206|-174.2062|55|Alaska|Atka Airport
AKC|KAKR|AKR|US|America/New_York|41.0374|-81.4677|1067|Ohio|Akron Fulton International Airport
AKD|VAAK||IN|Asia/Kolkata|20.699|77.0586|999||Akola Airport
AKE|FOGA||GA|Africa/Libreville|-1.1333|13.9|1660||Akiéni Airport
AKF|HLKF||LY|Africa/Tripoli|24.1787|23.314|1367||Kufra Airport
AKH|OEPS||SA|Asia/Riyadh|24.0627|47.5805|1651||Prince Sultan Air Base
AKI|PFAK||US|America/Anchorage|60.9029|-161.2306|40|Alaska|Akiak Airport
AKJ|RJEC||JP|Asia/Tokyo|43.6708|142.447|721||Asahikawa Airport
AKK|PAKH||US|America/Anchorage|56.9387|-154.1826|44|Alaska|Akhiok Airport
AKL|NZAA||NZ|Pacific/Auckland|-37.0081|174.792|23||Auckland International Airport
AKN|PAKN||US|America/Anchorage|58.6765|-156.6487|73|Alaska|King Salmon Airport
AKO|KAKO||US|America/Denver|40.1756|-103.222|4716|Colorado|Colorado Plains Regional Airport
AKP|PAKP||US|America/Anchorage|68.1336|-151.7433|2106|Alaska|Anaktuvuk Pass Airport
AKQ|WIAG||ID|Asia/Jakarta|-4.4894|105.217|98||Menggala Airport
AKS|AGGA||SB|Pacific/Guadalcanal|-8.7026|160.682|5||Auki Airport
AKT|LCRA||CY|Asia/Nicosia|34.5904|32.9879|76||RAF Akrotiri
AKU|ZWAK||CN|Asia/Shanghai|41.2625|80.2917|0||Aksu Airport
AKV|CYKO||CA|America/Toronto|60.8186|-78.1486|75||Akulivik Airport
AKW|OIAG||IR|Asia/Tehran|30.7444|49.6772|88||Aghajari Airport
AKX|UATT||KZ|Asia/Aqtobe|50.2458|57.2067|741||Aktobe Aliya Moldagulova International Airport
AKY|VYSW||MM|Asia/Yangon|20.1327|92.8726|27||Sittwe Airport
ALA|UAAA||KZ|Asia/Almaty|43.3521|77.0405|2238||Almaty International Airport
ALB|KALB||US|America/New_York|42.7491|-73.802|285|New York|Albany International Airport
ALC|LEAL||ES|Europe/Madrid|38.2822|-0.5582|142||Alicante International Airport
ALD|SPAR||PE|America/Lima|-11.683|-69.333|797||Alerta Airport
ALE|KE38|E38|US|America/Chicago|30.3842|-103.6836|4514|Texas|Alpine-Casparis Municipal Airport
ALF|ENAT||NO|Europe/Oslo|69.9761|23.3717|9||Alta Airport
ALG|DAAG||DZ|Africa/Algiers|36.691|3.2154|82||Houari Boumediene Airport
ALH|YABA||AU|Australia/Perth|-34.9433|117.809|233||Albany Airport
ALI|KALI||US|America/Chicago|27.7409|-98.0269|178|Texas|Alice International Airport
ALJ|FAAB||ZA|Africa/Johannesburg|-28.575|16.5333|98||Alexander Bay Airport
ALL|LIMG||IT|Europe/Rome|44.0506|8.1274|148||Villanova D'Albenga International Airport
ALM|KALM||US|America/Denver|32.8394|-105.9911|4200|New Mexico|Alamogordo-White Sands Regional Airport
ALN|KALN||US|America/Chicago|38.8899|-90.046|544|Illinois|St Louis Regional Airport
ALO|KALO||US|America/Chicago|42.5584|-92.401|873|Iowa|Waterloo Regional Airport
ALP|OSAP||SY|Asia/Damascus|36.1807|37.2244|1276||Aleppo International Airport
ALQ|SSLT||BR|America/Sao_Paulo|-29.8127|-55.8934|459||Alegrete Novo Airport
ALR|NZLX||NZ|Pacific/Auckland|-45.2117|169.373|752||Alexandra Airport
ALS|KALS||US|America/Denver|37.4351|-105.8679|7540|Colorado|San Luis Valley Regional/Bergman Field
ALT|SDWQ||BR|America/Santarem|-1.9169|-54.7228|102||Alenquer Airport
ALU|HCMA||SO|Africa/Mogadishu|11.9582|50.748|6||Alula Airport
ALW|KALW||US|America/Los_Angeles|46.0925|-118.2841|1194|Washington|Walla Walla Regional Airport
ALX|KALX||US|America/Chicago|32.9148|-85.9629|686|Alabama|Thomas C Russell Field
AMA|KAMA||US|America/Chicago|35.2194|-101.7059|3607|Texas|Rick Husband Amarillo International Airport
AMB|FMNE||MG|Indian/Antananarivo|-13.1884|48.988|72||Ambilobe Airport
AMC|FTTN||TD|Africa/Ndjamena|11.034|20.274|1420||Am Timan Airport
AMD|VAAH||IN|Asia/Kolkata|23.0772|72.6347|189||Sardar Vallabhbhai Patel International Airport
AMH|HAAM||ET|Africa/Addis_Ababa|6.0394|37.5905|3901||Arba Minch Airport
AMJ|SNAR||BR|America/Sao_Paulo|-16.1839|-40.6672|640||Cirilo Queiroz Airport
AMK|K00C|00C|US|America/Denver|37.2032|-107.8692|6684|Colorado|Animas Air Park
AMM|OJAI||JO|Asia/Amman|31.7226|35.9932|2395||Queen Alia International Airport
AMN|KAMN||US|America/Detroit|43.3221|-84.6879|754|Michigan|Gratiot Community Airport
AMO|FTTU||TD|Africa/Ndjamena|14.1456|15.3144|1072||Mao Airport
AMP|FMSY||MG|Indian/Antananarivo|-24.6997|44.7342|771||Ampanihy Airport
AMQ|WAPP||ID|Asia/Jayapura|-3.7103|128.089|33||Pattimura Airport Ambon
AMS|EHAM||NL|Europe/Amsterdam|52.3086|4.7639|-11||Amsterdam Airport Schiphol
AMT|YAMT||AU|Australia/Adelaide|-26.1083|131.207|695||Amata Airport
AMU|AYAM||PG|Pacific/Port_Moresby|-3.586|141.2143|1307||Amanab Airport
AMV|ULDD||RU|Europe/Moscow|69.7633|61.5564|13||Amderma Airport
AMW|KAMW||US|America/Chicago|41.992|-93.6218|956|Iowa|Ames Municipal Airport
AMX|YAMM||AU|Australia/Darwin|-21.7383|135.242|0||Ammaroo Airport
AMZ|NZAR||NZ|Pacific/Auckland|-37.0297|174.973|111||Ardmore Airport
ANB|KANB||US|America/Chicago|33.5882|-85.8581|612|Alabama|Anniston Regional Airport
ANC|PANC||US|America/Anchorage|61.1741|-149.9981|151|Alaska|Ted Stevens Anchorage International Airport
AND|KAND||US|America/New_York|34.4946|-82.7094|782|South Carolina|Anderson Regional Airport
ANE|LFJR||FR|Europe/Paris|47.5603|-0.3122|194||Angers-Loire Airport
ANF|SCFA||CL|America/Santiago|-23.4445|-70.4451|455||Cerro Moreno Airport
ANG|LFBU||FR|Europe/Paris|45.7292|0.2215|436||Angouleme-Brie-Champniers Airport
ANI|PANI||US|America/Anchorage|61.5814|-159.5453|97|Alaska|Aniak Airport
ANJ|FCBZ||CG|Africa/Brazzaville|-2.85|13.817|1870||Zanaga Airport
ANK|LTAD||TR|Europe/Istanbul|39.9498|32.6886|2653||Etimesgut Air Base
ANM|FMNH||MG|Indian/Antananarivo|-14.9994|50.3202|20||Antsirabato Airport
ANN|PANT||US|America/Anchorage|55.0423|-131.5709|119|Alaska|Annette Island Airport
ANO|FQAG||MZ|Africa/Maputo|-16.1819|39.9452|121||Angoche Airport
ANP|KANP||US|America/New_York|38.9429|-76.5684|34|Maryland|Lee Airport
ANQ|KANQ||US|America/Indiana/Indianapolis|41.6397|-85.0835|995|Indiana|Tri-State Steuben County Airport
ANR|EBAW||BE|Europe/Brussels|51.1122|4.2737|32||Antwerp International Airport (Deurne)
ANS|SPHY||PE|America/Lima|-13.7064|-73.3504|11300||Andahuaylas Airport
ANU|TAPA||AG|America/Antigua|17.1367|-61.7927|62||V.C. Bird International Airport
ANV|PANV||US|America/Anchorage|62.6473|-160.1901|297|Alaska|Anvik Airport
ANW|KANW||US|America/Chicago|42.5792|-99.993|2589|Nebraska|Ainsworth Regional Airport
ANX|ENAN||NO|Europe/Oslo|69.2925|16.1442|43||Andøya Airport
ANY|KANY||US|America/Chicago|37.1599|-98.0795|1343|Kansas|Anthony Municipal Airport
AOC|EDAC||DE|Europe/Berlin|50.982|12.5064|640||Altenburg-Nobitz Airport
AOE|LTBY||TR|Europe/Istanbul|39.8099|30.5194|2588||Anadolu University Airport
AOG|ZYAS||CN|Asia/Shanghai|41.1053|122.854|0||Anshan Air Base
AOH|KAOH||US|America/New_York|40.7075|-84.0271|975|Ohio|Lima Allen County Airport
AOI|LIPY||IT|Europe/Rome|43.6163|13.3623|49||Ancona / Falconara Airport
AOJ|RJSA||JP|Asia/Tokyo|40.7347|140.691|664||Aomori Airport
AOK|LGKP||GR|Europe/Athens|35.4214|27.146|66||Karpathos Airport
AOL|SARL||AR|America/Argentina/Cordoba|-29.6894|-57.1521|230||Paso De Los Libres Airport
AOM|OOAD||OM|Asia/Muscat|22.4931|57.3819|1075||Adam Airport
AOO|KAOO||US|America/New_York|40.2964|-78.32|1503|Pennsylvania|Altoona/Blair County Airport
AOP|SPAS||PE|America/Lima|-2.7961|-76.4666|728||Alferez FAP Alfredo Vladimir Sara Bauer Airport
AOR|WMKA||MY|Asia/Kuala_Lumpur|6.1897|100.398|15||Sultan Abdul Halim Airport
AOT|LIMW||IT|Europe/Rome|45.7385|7.3687|1791||Aosta Airport
AOY|OIBI||IR|Asia/Tehran|27.4814|52.6155|15||Asaloyeh Airport
APA|KAPA||US|America/Denver|39.5701|-104.8493|5885|Colorado|Centennial Airport
APB|SLAP||BO|America/La_Paz|-14.7356|-68.4119|4639||Apolo Airport
APC|KAPC||US|America/Los_Angeles|38.2132|-122.2807|36|California|Napa County Airport
APE|SPAO||PE|America/Lima|-15.3539|-75.1671|23||San Juan Aposento Airport
APF|KAPF||US|America/New_York|26.1524|-81.7756|8|Florida|Naples Municipal Airport
APG|KAPG||US|America/New_York|39.4655|-76.1683|45|Maryland|Phillips Army Air Field (Aberdeen Proving Ground) Airport
APH|KAPH||US|America/New_York|38.0689|-77.319|220|Virginia|Ap Hill Lz (Fort Ap Hill) Airport
API|SKAP||CO|America/Bogota|4.0761|-73.5627|1207||Gomez Nino Apiay Air Base
APJ|ZUPL||CN|Asia/Shanghai|30.391|81.138|13944||Ali Pulan Airport
APK|NTGD||PF|Pacific/Tahiti|-15.5736|-146.415|8||Apataki Airport
APL|FQNP||MZ|Africa/Maputo|-15.1056|39.2818|1444||Nampula Airport
APN|KAPN||US|America/New_York|45.0781|-83.5603|690|Michigan|Alpena County Regional Airport
APO|SKLC||CO|America/Bogota|7.812|-76.7164|46||Antonio Roldan Betancourt Airport
APQ|SNAL||BR|America/Maceio|-9.7754|-36.6292|886||Arapiraca Airport
APS|SWNS||BR|America/Sao_Paulo|-16.3623|-48.9271|3648||Anapolis Airport
APT|KAPT||US|America/Chicago|35.0607|-85.5853|641|Tennessee|Marion County/Brown Field
APU|SSAP||BR|America/Sao_Paulo|-23.6095|-51.3845|2641||Apucarana Airport
APV|KAPV||US|America/Los_Angeles|34.5753|-117.1862|3062|California|Apple Valley Airport
APW|NSFA||WS|Pacific/Apia|-13.83|-172.008|58||Faleolo International Airport
APX|SSOG||BR|America/Sao_Paulo|-23.3529|-51.4917|2599||Arapongas Airport
APY|SNAI||BR|America/Fortaleza|-9.0836|-45.9506|968||Alto Parnaiba Airport
APZ|SAHZ||AR|America/Argentina/Salta|-38.9755|-70.1136|3330||Zapala Airport
AQA|SBAQ||BR|America/Sao_Paulo|-21.812|-48.133|2334||Araraquara Airport
AQB|MGQC||GT|America/Guatemala|15.0122|-91.1506|6631||Santa Cruz del Quiche Airport
AQG|ZSAQ||CN|Asia/Shanghai|30.5822|117.05|0||Anqing Airport
AQI|OEPA||SA|Asia/Riyadh|28.3352|46.1251|1174||Hafr Al Batin Airport
AQJ|OJAQ||JO|Asia/Amman|29.6116|35.0181|175||Aqaba King Hussein International Airport
AQM|SWNI||BR|America/Porto_Velho|-10.1781|-62.8256|410||Nova Vida Airport
AQP|SPQU||PE|America/Lima|-16.3411|-71.5831|8405||Rodriguez Ballon International Airport
AQY|KAQY||US|America/Anchorage|60.969|-149.1193|164|Alaska|Girdwood Airport
ARA|KARA||US|America/Chicago|30.0378|-91.8839|24|Louisiana|Acadiana Regional Airport
ARB|KARB||US|America/Detroit|42.2229|-83.7457|839|Michigan|Ann Arbor Municipal Airport
ARC|PARC||US|America/Anchorage|68.1147|-145.5794|2092|Alaska|Arctic Village Airport
ARD|WATM||ID|Asia/Makassar|-8.1323|124.597|10||Mali Airport
ARE|TJAB|ABO|US|America/Puerto_Rico|18.4509|-66.6754|21|Puerto Rico|Antonio/Nery/Juarbe Pol Airport
ARG|KARG||US|America/Chicago|36.1247|-90.9251|279|Arkansas|Walnut Ridge Regional Airport
ARH|ULAA||RU|Europe/Moscow|64.6003|40.7167|62||Talagi Airport
ARI|SCAR||CL|America/Santiago|-18.3485|-70.3387|167||Chacalluta Airport
ARJ|WAJA||ID|Asia/Jayapura|-2.9333|140.7833|208||Arso Airport
ARK|HTAR||TZ|Africa/Dar_es_Salaam|-3.3678|36.6333|4550||Arusha Airport
ARL|DFER||BF|Africa/Ouagadougou|11.597|1.483|761||Arly Airport
ARM|YARM||AU|Australia/Sydney|-30.5281|151.617|3556||Armidale Airport
ARN|ESSA||SE|Europe/Stockholm|59.6519|17.9186|137||Stockholm-Arlanda Airport
ARR|SAVR||AR|America/Argentina/Catamarca|-45.0136|-70.8122|2286||D. Casimiro Szlapelis Airport
ARS|SWEC||BR|America/Cuiaba|-15.8967|-52.0956|1017||Estancia das Cascatas Airport
ART|KART||US|America/New_York|43.9918|-76.0194|331|New York|Watertown International Airport
ARU|SBAU||BR|America/Sao_Paulo|-21.1413|-50.4247|1361||Aracatuba Airport
ARV|KARV||US|America/Chicago|45.9279|-89.7309|1630|Wisconsin|Lakeland/Noble F Lee Memorial Field
ARW|LRAR||RO|Europe/Bucharest|46.1766|21.262|352||Arad International Airport
ARY|YARA||AU|Australia/Melbourne|-37.3094|142.989|1008||Ararat Airport
ARZ|FNZE||AO|Africa/Luanda|-7.2594|12.8631|69||N'zeto Airport
ASA|HHSB||ER|Africa/Asmara|13.0718|42.645|46||Assab International Airport
ASB|UTAA||TM|Asia/Ashgabat|37.9868|58.361|692||Ashgabat Airport
ASC|SLAS||BO|America/La_Paz|-15.9303|-63.1567|807||Ascencion De Guarayos Airport
ASD|MYAF||BS|America/Nassau|24.6979|-77.7956|5||Andros Town Airport
ASE|KASE||US|America/Denver|39.2219|-106.8682|7838|Colorado|Aspen-Pitkin County/Sardy Field
ASF|URWA||RU|Europe/Astrakhan|46.2833|48.0063|-65||Astrakhan Airport
ASG|NZAS||NZ|Pacific/Auckland|-43.9033|171.797|302||Ashburton Aerodrome
ASH|KASH||US|America/New_York|42.7824|-71.5141|200|New Hampshire|Boire Field
ASI|FHAW||SH|Atlantic/St_Helena|-7.9696|-14.3937|278||RAF Ascension Island
ASJ|RJKA||JP|Asia/Tokyo|28.4306|129.713|27||Amami Airport
ASK|DIYO||CI|Africa/Abidjan|6.9032|-5.3656|699||Yamoussoukro Airport
ASL|KASL||US|America/Chicago|32.5205|-94.3078|357|Texas|Harrison County Airport
ASM|HHAS||ER|Africa/Asmara|15.2919|38.9107|7661||Asmara International Airport
ASN|KASN||US|America/Chicago|33.5695|-86.0512|529|Alabama|Talladega Municipal Airport
ASO|HASO||ET|Africa/Addis_Ababa|10.0185|34.5863|5100||Asosa Airport
ASP|YBAS||AU|Australia/Darwin|-23.8067|133.902|1789||Alice Springs Airport
ASQ|KTMT|TMT|US|America/Los_Angeles|39.4679|-117.1975|5735|Nevada|Austin Airport
ASR|LTAU||TR|Europe/Istanbul|38.7704|35.4954|3463||Kayseri Erkilet Airport
ASS|FACC||ZA|Africa/Johannesburg|-24.7442|31.5225|1200||Arathusa Safari Lodge Airport
AST|KAST||US|America/Los_Angeles|46.158|-123.8786|15|Oregon|Astoria Regional Airport
ASU|SGAS||PY|America/Asuncion|-25.24|-57.52|292||Silvio Pettirossi International Airport
ASV|HKAM||KE|Africa/Nairobi|-2.6451|37.2531|3755||Amboseli Airport
ASW|HESN||EG|Africa/Cairo|23.9644|32.82|662||Aswan International Airport
ASX|KASX||US|America/Chicago|46.5485|-90.919|827|Wisconsin|John F Kennedy Memorial Airport
ASY|KASY||US|America/Chicago|46.0232|-99.3526|2034|North Dakota|Ashley Municipal Airport
ATA|SPHZ||PE|America/Lima|-9.3474|-77.5984|9097||Comandante FAP German Arias Graziani Airport
ATB|HSAT||SD|Africa/Khartoum|17.7103|34.057|1181||Atbara Airport
ATC|MYCA||BS|America/Nassau|24.6294|-75.6738|18||Arthur's Town Airport
ATD|AGAT||SB|Pacific/Guadalcanal|-8.8733|161.011|0||Uru Harbour Airport
ATE|K80F|80F|US|America/Chicago|34.1936|-95.6499|577|Oklahoma|Antlers Municipal Airport
ATF|SEAM||EC|America/Guayaquil|-1.2121|-78.5746|8502||Chachoan Airport
ATH|LGAV||GR|Europe/Athens|37.9364|23.9445|308||Eleftherios Venizelos International Airport
ATI|SUAG||UY|America/Montevideo|-30.4007|-56.5079|410||Artigas International Airport
ATJ|FMME||MG|Indian/Antananarivo|-19.8392|47.0637|4997||Antsirabe Airport
ATK|PATQ||US|America/Anchorage|70.4671|-157.4357|101|Alaska|Atqasuk Edward Burnell Sr Memorial Airport
ATL|KATL||US|America/New_York|33.6367|-84.4279|1026|Georgia|Hartsfield/Jackson Atlanta International Airport
ATM|SBHT||BR|America/Santarem|-3.2539|-52.254|369||Altamira Airport
ATO|KUNI|UNI|US|America/New_York|39.2119|-82.2293|766|Ohio|Ohio University Airport
ATP|AYAI||PG|Pacific/Port_Moresby|-3.1436|142.3468|10||Aitape Airport
ATQ|VIAR||IN|Asia/Kolkata|31.7096|74.7973|756||Sri Guru Ram Dass Jee International Airport Amritsar
ATR|GQPA||MR|Africa/Nouakchott|20.5068|-13.0432|734||Atar International Airport
ATS|KATS||US|America/Denver|32.8519|-104.4676|3545|New Mexico|Artesia Municipal Airport
ATT|PAAB|4A2|US|America/Nome|60.8679|-162.2743|19|Alaska|Atmautluak Airport
ATU|PAAT||US|America/Adak|52.8325|173.1756|88|Alaska|Casco Cove Cgs Airport
ATV|FTTI||TD|Africa/Ndjamena|13.2389|18.3133|1089||Ati Airport
ATW|KATW||US|America/Chicago|44.2581|-88.5191|918|Wisconsin|Appleton International Airport
ATY|KATY||US|America/Chicago|44.914|-97.1547|1749|South Dakota|Watertown Regional Airport
ATZ|HEAT||EG|Africa/Cairo|27.0465|31.012|772||Assiut International Airport
AUA|TNCA||AW|America/Aruba|12.5014|-70.0152|60||Queen Beatrix International Airport
AUC|SKUC||CO|America/Bogota|7.0689|-70.7369|420||Santiago Perez Airport
AUD|YAGD||AU|Australia/Brisbane|-18.515|139.878|46||Augustus Downs Airport
AUF|LFLA||FR|Europe/Paris|47.8502|3.4971|523||Auxerre-Branches Airport
AUG|KAUG||US|America/New_York|44.3207|-69.7973|352|Maine|Augusta State Airport
AUH|OMAA||AE|Asia/Dubai|24.433|54.6511|88||Abu Dhabi International Airport
AUJ|AYAT||PG|Pacific/Port_Moresby|-4.2157|142.8232|50||Ambunti Airport
AUK|PAUK||US|America/Anchorage|62.6831|-164.7222|22|Alaska|Alakanuk Airport
AUM|KAUM||US|America/Chicago|43.6626|-92.9329|1234|Minnesota|Austin Municipal Airport
AUN|KAUN||US|America/Los_Angeles|38.9548|-121.0817|1538|California|Auburn Municipal Airport
AUO|KAUO||US|America/Chicago|32.6151|-85.434|777|Alabama|Auburn University Regional Airport
AUQ|NTMN||PF|Pacific/Marquesas|-9.7688|-139.011|1481||Hiva Oa-Atuona Airport
AUR|LFLW||FR|Europe/Paris|44.8914|2.4219|2096||Aurillac Airport
AUS|KAUS||US|America/Chicago|30.1945|-97.6699|542|Texas|Austin-Bergstrom International Airport
AUT|WPAT||TL|Asia/Dili|-8.2105|125.616|29||Atauro Airport
AUU|YAUR||AU|Australia/Brisbane|-13.3539|141.721|31||Aurukun Airport
AUW|KAUW||US|America/Chicago|44.9263|-89.627|1201|Wisconsin|Wausau Downtown Airport
AUX|SWGN||BR|America/Fortaleza|-7.2279|-48.2405|771||Araguaina Airport
AUY|NVVA||VU|Pacific/Efate|-20.2492|169.771|7||Anelghowhat Airport
AUZ|KARR|ARR|US|America/Chicago|41.7719|-88.4757|712|Illinois|Aurora Municipal Airport
AVA|ZUAS||CN|Asia/Shanghai|26.2606|105.8733|4812||Anshun Huangguoshu Airport
AVB|LIPA||IT|Europe/Rome|46.0319|12.5965|410||Aviano Air Base
AVG|YAUV||AU|Australia/Darwin|-15.7|130|0||Auvergne Airport
AVI|MUCA||CU|America/Havana|22.0271|-78.7896|335||Maximo Gomez Airport
AVK|ZMAH||MN|Asia/Ulaanbaatar|46.2503|102.802|5932||Arvaikheer Airport
AVL|KAVL||US|America/New_York|35.4361|-82.542|2164|North Carolina|Asheville Regional Airport
AVN|LFMV||FR|Europe/Paris|43.9073|4.9018|124||Avignon-Caumont Airport
AVO|KAVO||US|America/New_York|27.5913|-81.529|160|Florida|Avon Park Executive Airport
AVP|KAVP||US|America/New_York|41.3385|-75.7234|962|Pennsylvania|Wilkes-Barre/Scranton International Airport
AVU|AGGJ||SB|Pacific/Guadalcanal|-9.8683|160.4106|25||Avu Avu Airport
AVV|YMAV||AU|Australia/Melbourne|-38.0394|144.469|35||Avalon Airport
AVW|KAVQ|AVQ|US|America/Phoenix|32.4096|-111.2184|2032|Arizona|Marana Regional Airport
AVX|KAVX||US|America/Los_Angeles|33.405|-118.4158|1602|California|Catalina Airport
AWA|HALA||ET|Africa/Addis_Ababa|7.067|38.5|5450||Awassa Airport
AWB|AYAW||PG|Pacific/Port_Moresby|-8.0061|142.7483|32||Awaba Airport
AWD|NVVB||VU|Pacific/Efate|-19.24|169.605|69||Aniwa Airport
AWK|PWAK||UM|Pacific/Wake|19.2825|166.6367|23||Wake Island Airfield
AWM|KAWM||US|America/Chicago|35.1351|-90.2344|213|Arkansas|West Memphis Municipal Airport
AWN|YADS||AU|Australia/Adelaide|-26.5333|139.267|0||Alton Downs Airport
AWP|YAUS||AU|Australia/Darwin|-20.5|137.75|0||Austral Downs Airport
AWZ|OIAW||IR|Asia/Tehran|31.3374|48.762|66||Ahwaz Airport
AXA|TQPF||AI|America/Anguilla|18.2048|-63.0551|127||Wallblake Airport
AXB|89NY|89NY|US|America/New_York|44.3167|-75.8997|340|New York|Maxson Airfield
AXC|YAMC||AU|Australia/Brisbane|-22.9667|145.242|232||Aramac Airport
AXD|LGAL||GR|Europe/Athens|40.8559|25.9563|24||Dimokritos Airport
AXE|SSXX||BR|America/Sao_Paulo|-26.8756|-52.3731|2986||Xanxere Airport
AXF|ZBAL||CN|Asia/Shanghai|38.7483|105.5886|4560||Alxa Left Banner Bayanhot Airport
AXG|KAXA|AXA|US|America/Chicago|43.0778|-94.2718|1216|Iowa|Algona Municipal Airport
AXJ|RJDA||JP|Asia/Tokyo|32.4825|130.159|340||Amakusa Airport
AXK|OYAT||YE|Asia/Aden|14.5513|46.8262|3735||Ataq Airport
AXL|YALX||AU|Australia/Darwin|-19.0602|136.71|0||Alexandria Homestead Airport
AXM|SKAR||CO|America/Bogota|4.4528|-75.7664|3990||El Eden Airport
AXN|KAXN||US|America/Chicago|45.8663|-95.3947|1425|Minnesota|Alexandria Regional/Chandler Field
AXP|MYAP||BS|America/Nassau|22.4418|-73.9709|11||Spring Point Airport
AXR|NTGU||PF|Pacific/Tahiti|-15.2483|-146.617|9||Arutua Airport
AXS|KAXS||US|America/Chicago|34.6988|-99.3385|1433|Oklahoma|Altus/Quartz Mountain Regional Airport
AXT|RJSK||JP|Asia/Tokyo|39.6156|140.219|313||Akita Airport
AXU|HAAX||ET|Africa/Addis_Ababa|14.1468|38.7728|6959||Axum Airport
AXV|KAXV||US|America/New_York|40.4935|-84.2981|912|Ohio|Neil Armstrong Airport
AXX|KAXX||US|America/Denver|36.422|-105.2899|8380|New Mexico|Angel Fire Airport
AYG|SKYA||CO|America/Bogota|1.5442|-73.9333|812||Yaguara Airport
AYJ|VEAY||IN|Asia/Kolkata|26.748|82.1508|335||Maharishi Valmiki International Airport
AYL|YANL||AU|Australia/Darwin|-18.0181|135.5351|0||Anthony Lagoon Airport
AYM|_AYM||AE|Asia/Dubai|24.467|54.6103|0||Yas Island Seaplane Base
AYN|ZHAY||CN|Asia/Shanghai|36.1339|114.344|0||Anyang Airport
AYO|SGAY||PY|America/Asuncion|-27.37|-56.85|223||Juan De Ayolas Airport
AYP|SPHO||PE|America/Lima|-13.1548|-74.2044|8917||Coronel FAP Alfredo Mendivil Duarte Airport
AYQ|YAYE||AU|Australia/Darwin|-25.1861|130.976|1626||Ayers Rock Connellan Airport
AYR|YAYR||AU|Australia/Brisbane|-19.5844|147.329|41||Ayr Airport
AYS|KAYS||US|America/New_York|31.2484|-82.3954|141|Georgia|Waycross-Ware County Airport
AYT|LTAI||TR|Europe/Istanbul|36.8987|30.8005|177||Antalya International Airport
AYU|AYAY||PG|Pacific/Port_Moresby|-6.3381|145.9042|5355||Aiyura Airport
AYX|SPAY||PE|America/Lima|-10.7291|-73.7665|1900||Teniente General Gerardo Perez Pinedo Airport
AZA|KIWA|IWA|US|America/Phoenix|33.3078|-111.6555|1384|Arizona|Mesa Gateway Airport
AZD|OIYY||IR|Asia/Tehran|31.9049|54.2765|4054||Shahid Sadooghi Airport
AZH|VEAH||IN|Asia/Kolkata|26.1533|83.1183|250||Azamgarh Airport
AZI|OMAD||AE|Asia/Dubai|24.4283|54.4581|16||Al Bateen Executive Airport
AZL|SWTU||BR|America/Cuiaba|-13.4655|-58.8669|1814||Fazenda Tucunare Airport
AZN|UZKA||UZ|Asia/Tashkent|40.7277|72.294|1515||Andizhan Airport
AZO|KAZO||US|America/Detroit|42.2344|-85.5516|874|Michigan|Kalamazoo/Battle Creek International Airport
AZP|MMJC||MX|America/Mexico_City|19.5748|-99.2888|8120||Atizapan De Zaragoza Airport
AZR|DAUA||DZ|Africa/Algiers|27.8376|-0.1864|919||Touat Cheikh Sidi Mohamed Belkebir Airport
AZS|MDCY||DO|America/Santo_Domingo|19.267|-69.742|30||Samana El Catey International Airport
AZZ|FNAM||AO|Africa/Luanda|-7.8622|13.1161|144||Ambriz Airport
BAA|AYBL||PG|Pacific/Port_Moresby|-5.3294|151.0061|51||Bialla Airport
BAB|KBAB||US|America/Los_Angeles|39.1361|-121.4366|113|California|Beale Afb Airport
BAD|KBAD||US|America/Chicago|32.5019|-93.6626|165|Louisiana|Barksdale Afb Airport
BAE|LFMR||FR|Europe/Paris|44.3883|6.6103|3714||Barcelonnette - Saint-Pons Airport
BAF|KBAF||US|America/New_York|42.1579|-72.7159|270|Massachusetts|Westfield-Barnes Regional Airport
BAG|RPUB||PH|Asia/Manila|16.3751|120.62|4251||Loakan Airport
BAH|OBBI||BH|Asia/Bahrain|26.2708|50.6336|6||Bahrain International Airport
BAI|MRBA||CR|America/Costa_Rica|9.1636|-83.3299|1214||Buenos Aires Airport
BAL|LTCJ||TR|Europe/Istanbul|37.929|41.1166|1822||Batman Airport
BAM|KBAM||US|America/Los_Angeles|40.5991|-116.8743|4536|Nevada|Battle Mountain Airport
BAN|FZVR||CD|Africa/Lubumbashi|-4.317|20.433|1640||Basongo Airport
BAO|VTED||TH|Asia/Bangkok|17.383|102.8|0||Udorn Air Base
BAQ|SKBQ||CO|America/Bogota|10.8896|-74.7808|98||Ernesto Cortissoz International Airport
BAR|ZJQH||CN|Asia/Shanghai|19.1406|110.4589|73||Qionghai Boao Airport
BAS|AGGE||SB|Pacific/Guadalcanal|-6.9908|155.8867|5||Ballalae Airport
BAT|SBBT||BR|America/Sao_Paulo|-20.5845|-48.5941|1898||Chafei Amsei Airport
BAU|SBBU||BR|America/Sao_Paulo|-22.345|-49.0538|2025||Bauru Airport
BAV|ZBOW||CN|Asia/Shanghai|40.56|109.997|3321||Baotou Airport
BAX|UNBB||RU|Asia/Barnaul|53.3638|83.5385|837||Barnaul Airport
BAY|LRBM||RO|Europe/Bucharest|47.6584|23.47|605||Tautii Magheraus Airport
BAZ|SWBC||BR|America/Boa_Vista|-0.9813|-62.9196|112||Barcelos Airport
BBA|SCBA||CL|America/Santiago|-45.9161|-71.6895|1722||Balmaceda Airport
BBB|KBBB||US|America/Chicago|45.3319|-95.6506|1039|Minnesota|Benson Municipal Airport
BBC|KBYY|BYY|US|America/Chicago|28.9732|-95.8635|45|Texas|Bay City Regional Airport
BBD|KBBD||US|America/Chicago|31.1793|-99.3239|1827|Texas|Curtis Field
BBG|NGTU||KI|Pacific/Tarawa|3.0858|172.811|5||Butaritari Atoll Airport
BBH|EDBH||DE|Europe/Berlin|54.3375|12.6997|23||Barth Airport
BBI|VEBS||IN|Asia/Kolkata|20.2444|85.8178|138||Biju Patnaik Airport
BBJ|EDRB||DE|Europe/Berlin|49.9453|6.565|1220||Bitburg Airport
BBK|FBKE||BW|Africa/Gaborone|-17.8329|25.1624|3289||Kasane Airport
BBL|YLLE||AU|Australia/Brisbane|-27.4083|141.808|385||Ballera Airport
BBM|VDBG||KH|Asia/Phnom_Penh|13.0956|103.224|59||Battambang Airport
BBN|WBGZ||MY|Asia/Kuala_Lumpur|3.7339|115.479|3350||Bario Airport
BBO|HCMI||SO|Africa/Mogadishu|10.3892|44.9411|30||Berbera Airport
BBP|EGHJ||GB|Europe/London|50.6781|-1.1094|53||Bembridge Airport
BBR|TFFB||GP|America/Guadeloupe|16.0133|-61.7422|59||Baillif Airport
BBS|EGLK||GB|Europe/London|51.3239|-0.8475|325||Blackbushe Airport
BBT|FEFT||CF|Africa/Bangui|4.2216|15.7864|1929||Berberati Airport
BBU|LRBS||RO|Europe/Bucharest|44.5032|26.1021|297||Baneasa International Airport
BBV|DIGN||CI|Africa/Abidjan|4.6434|-6.924|20||Nero-Mer Airport
BBW|KBBW||US|America/Chicago|41.4364|-99.6422|2546|Nebraska|Broken Bow Municipal/Keith Glaze Field
BBX|KLOM|LOM|US|America/New_York|40.1376|-75.2651|302|Pennsylvania|Wings Field
BBY|FEFM||CF|Africa/Bangui|5.8469|20.6475|1549||Bambari Airport
BBZ|FLZB||ZM|Africa/Lusaka|-13.5361|23.1085|3538||Zambezi Airport
BCA|MUBA||CU|America/Havana|20.3653|-74.5062|26||Gustavo Rizo Airport
BCB|KBCB||US|America/New_York|37.2094|-80.4121|2119|Virginia|Virginia Tech/Montgomery Executive Airport
BCC|KZ48|Z48|US|America/Anchorage|63.5716|-156.1441|740|Alaska|Bear Creek 3 Airport
BCD|RPVB||PH|Asia/Manila|10.7764|123.015|0||Bacolod-Silay City International Airport
BCE|KBCE||US|America/Denver|37.7064|-112.1458|7590|Utah|Bryce Canyon Airport
BCF|FEGU||CF|Africa/Bangui|6.517|18.267|1532||Bouca Airport
BCG|SYBE||GY|America/Guyana|7.7|-59.1667|94||Bemichi Airport
BCH|WPEC||TL|Asia/Dili|-8.489|126.401|1771||Cakung Airport
BCI|YBAR||AU|Australia/Brisbane|-23.5653|145.307|878||Barcaldine Airport
BCL|MRBC||CR|America/Costa_Rica|10.7687|-83.5856|3||Barra del Colorado Airport
BCM|LRBC||RO|Europe/Bucharest|46.5219|26.9103|607||Bacau Airport
BCN|LEBL||ES|Europe/Madrid|41.2971|2.0785|12||Barcelona International Airport
BCO|HABC||ET|Africa/Addis_Ababa|5.7829|36.562|0||Baco Airport
BCR|SWNK||BR|America/Manaus|-8.8346|-67.3124|394||Novo Campo Airport
BCS|65LA|65LA|US|America/Chicago|29.866|-90.0223|0|Louisiana|Southern Seaplane Airport
BCT|KBCT||US|America/New_York|26.3785|-80.1077|13|Florida|Boca Raton Airport
BCX|UWUB||RU|Asia/Yekaterinburg|53.9381|58.34|1827||Beloretsk Airport
BDA|TXKF||BM|Atlantic/Bermuda|32.364|-64.6787|12||L.F. Wade International International Airport
BDB|YBUD||AU|Australia/Brisbane|-24.9039|152.319|107||Bundaberg Airport
BDC|SNBC||BR|America/Fortaleza|-5.5025|-45.2158|509||Barra do Corda Airport
BDD|YBAU||AU|Australia/Brisbane|-10.15|142.1734|14||Badu Island Airport
BDE|KBDE||US|America/Chicago|48.7303|-94.6111|1085|Minnesota|Baudette International Airport
BDF|3IS8|3IS8|US|America/Chicago|41.2309|-89.6157|808|Illinois|Rinkenberger Airport
BDG|KBDG||US|America/Denver|37.5833|-109.4833|5868|Utah|Blanding Municipal Airport
BDH|OIBL||IR|Asia/Tehran|26.532|54.8248|67||Bandar Lengeh Airport
BDI|FSSB||SC|Indian/Mahe|-3.7247|55.2053|6||Bird Island Airport
BDJ|WAOO||ID|Asia/Makassar|-3.4424|114.763|66||Syamsudin Noor Airport
BDK|DIBU||CI|Africa/Abidjan|8.0172|-2.7619|1247||Soko Airport
BDL|KBDL||US|America/New_York|41.939|-72.6843|173|Connecticut|Bradley International Airport
BDM|LTBG||TR|Europe/Istanbul|40.318|27.9777|170||Bandirma Airport
BDN|OPTH||PK|Asia/Karachi|24.8415|68.8384|28||Talhar Airport
BDO|WICC||ID|Asia/Jakarta|-6.9006|107.576|2436||Husein Sastranegara International Airport
BDP|VNCG||NP|Asia/Kathmandu|26.5708|88.0796|300||Bhadrapur Airport
BDQ|VABO||IN|Asia/Kolkata|22.3362|73.2263|129||Vadodara Airport
BDR|KBDR||US|America/New_York|41.1635|-73.1262|9|Connecticut|Bridgeport/Sikorsky Airport
BDS|LIBR||IT|Europe/Rome|40.6576|17.947|47||Brindisi / Casale Airport
BDT|FZFD||CD|Africa/Kinshasa|4.2532|20.9753|1509||Gbadolite Airport
BDU|ENDU||NO|Europe/Oslo|69.0558|18.5404|252||Bardufoss Airport
BDV|FZRB||CD|Africa/Lubumbashi|-7.067|29.783|2953||Moba Airport
BDW|YBDF||AU|Australia/Perth|-17.2867|127.463|1750||Bedford Downs Airport
BDX|K00F|00F|US|America/Denver|45.4705|-105.4571|3282|Montana|Broadus Airport
BDY|KS05|S05|US|America/Los_Angeles|43.0865|-124.4079|122|Oregon|Bandon State Airport
BDZ|AYBG||PG|Pacific/Port_Moresby|-6.3472|146.9422|4400||Baindoung Airport
BEB|EGPL||GB|Europe/London|57.4811|-7.3628|19||Benbecula Airport
BEC|KBEC||US|America/Chicago|37.6939|-97.2149|1409|Kansas|Beech Factory Airport
BED|KBED||US|America/New_York|42.4699|-71.289|132|Massachusetts|Laurence G Hanscom Field
BEF|MNBL||NI|America/Managua|11.991|-83.7741|20||Bluefields Airport
BEG|LYBE||RS|Europe/Belgrade|44.8184|20.3091|335||Belgrade Nikola Tesla Airport
BEH|KBEH||US|America/Detroit|42.1284|-86.4249|649|Michigan|Southwest Michigan Regional Airport
BEI|HABE||ET|Africa/Addis_Ababa|9.3864|34.5219|5410||Beica Airport
BEJ|WALK||ID|Asia/Makassar|2.1555|117.432|59||Barau(Kalimaru) Airport
BEK|VIBY||IN|Asia/Kolkata|28.4221|79.4508|580||Bareilly Air Force Station
BEL|SBBE||BR|America/Belem|-1.3793|-48.4763|54||Val de Cans/Julio Cezar Ribeiro International Airport
BEM|GMMD||MA|Africa/Casablanca|32.4|-6.3333|1670||Beni Mellal Airport
BEN|HLLB||LY|Africa/Tripoli|32.0968|20.2695|433||Benina International Airport
BEO|YPEC||AU|Australia/Sydney|-33.0667|151.648|2||Aeropelican Airport
BEP|VOBI||IN|Asia/Kolkata|15.1628|76.8828|30||Bellary Airport
BEQ|EGXH||GB|Europe/London|52.3426|0.7729|174||RAF Honington
BER|EDDB||DE|Europe/Berlin|52.3622|13.5007|156||Berlin Brandenburg Airport
BES|LFRB||FR|Europe/Paris|48.4479|-4.4185|325||Brest Bretagne Airport
BET|PABE||US|America/Anchorage|60.7786|-161.8372|129|Alaska|Bethel Airport
BEU|YBIE||AU|Australia/Brisbane|-24.3461|139.46|300||Bedourie Airport
BEV|LLBS||IL|Asia/Jerusalem|31.287|34.723|656||Be'er Sheva (Teyman) Airport
BEW|FQBR||MZ|Africa/Maputo|-19.7964|34.9076|33||Beira Airport
BEX|EGUB||GB|Europe/London|51.6164|-1.0958|226||RAF Benson
BEY|OLBA||LB|Asia/Beirut|33.8209|35.4884|87||Beirut Rafic Hariri International Airport
BEZ|NGBR||KI|Pacific/Tarawa|-1.3547|176.007|6||Beru Airport
BFA|SGBN||PY|America/Asuncion|-20.2246|-58.1792|277||Bahia Negra Airport
BFD|KBFD||US|America/New_York|41.803|-78.64|2143|Pennsylvania|Bradford Regional Airport
BFE|EDLI||DE|Europe/Berlin|51.9647|8.5444|433||Bielefeld Airport
BFF|KBFF||US|America/Denver|41.874|-103.5956|3967|Nebraska|Scottsbluff/Western Nebraska Regional/Wm  B Heilig Field
BFG|KU07|U07|US|America/Denver|37.5458|-110.7132|4167|Utah|Bullfrog Basin Airport
BFH|SBBI||BR|America/Sao_Paulo|-25.4051|-49.232|3057||Bacacheri Airport
BFI|KBFI||US|America/Los_Angeles|47.53|-122.3019|22|Washington|Boeing Field/King County International Airport
BFJ|ZUBJ||CN|Asia/Shanghai|27.2671|105.4716|1448||Bijie Airport
BFK|KBKF|BKF|US|America/Denver|39.7018|-104.752|5663|Colorado|Buckley Space Force Base Airport
BFL|KBFL||US|America/Los_Angeles|35.4339|-119.0577|510|California|Meadows Field
BFM|KBFM||US|America/Chicago|30.6268|-88.0681|26|Alabama|Mobile International Airport
BFN|FABL||ZA|Africa/Johannesburg|-29.0927|26.3024|4458||J B M Hertzog International Airport
BFO|FVCZ||ZW|Africa/Harare|-21.0081|31.5786|1421||Buffalo Range Airport
BFP|KBVI|BVI|US|America/New_York|40.7725|-80.3914|1253|Pennsylvania|Beaver County Airport
BFR|KBFR||US|America/Indiana/Indianapolis|38.84|-86.4454|727|Indiana|Virgil I Grissom Municipal Airport
BFS|EGAA||GB|Europe/London|54.6575|-6.2158|268||Belfast International Airport
BFT|KARW|ARW|US|America/New_York|32.4122|-80.6344|9|South Carolina|Beaufort Executive Airport
BFU|ZSBB||CN|Asia/Shanghai|32.8477|117.3202|100||Bengbu Airport
BFV|VTUO||TH|Asia/Bangkok|15.2295|103.253|590||Buri Ram Airport
BFW|DAOS||DZ|Africa/Algiers|35.1718|-0.5933|1614||Sidi Bel Abbes Airport
BFX|FKKU||CM|Africa/Douala|5.5369|10.3546|4347||Bafoussam Airport
BFY|_BFY||CN|Asia/Shanghai|33.166|117.057|100||Bengbu Tenghu Airport
BGA|SKBG||CO|America/Bogota|7.1265|-73.1848|3897||Palonegro Airport
BGB|FOGB||GA|Africa/Libreville|-0.1|11.95|604||Booue Airport
BGC|LPBG||PT|Europe/Lisbon|41.8578|-6.7071|2241||Braganca Airport
BGD|KBGD||US|America/Chicago|35.7009|-101.3937|3055|Texas|Hutchinson County Airport
BGE|KBGE||US|America/New_York|30.9716|-84.6369|141|Georgia|Decatur County Industrial Air Park
BGF|FEFF||CF|Africa/Bangui|4.3985|18.5188|1208||Bangui M'Poko International Airport
BGG|LTCU||TR|Europe/Istanbul|38.8611|40.5925|3492||Bingöl Airport
BGH|GQNE||MR|Africa/Nouakchott|16.6333|-14.2|66||Abbaye Airport
BGI|TBPB||BB|America/Barbados|13.0746|-59.4925|169||Sir Grantley Adams International Airport
BGJ|BIBF||IS|Atlantic/Reykjavik|65.5164|-13.805|80||Borgarfjordur eystri Airport
BGK|MZBG||BZ|America/Belize|16.52|-88.4092|22||Big Creek Airport
BGM|KBGM||US|America/New_York|42.2084|-75.9796|1636|New York|Greater Binghamton/Edwin A Link Field
BGN|UESG||RU|Asia/Magadan|68.557|146.2312|89||Belaya Gora Airport
BGO|ENBR||NO|Europe/Oslo|60.2934|5.2181|170||Bergen Airport Flesland
BGQ|PAGQ||US|America/Anchorage|61.5347|-149.8125|162|Alaska|Big Lake Airport
BGR|KBGR||US|America/New_York|44.8074|-68.8281|192|Maine|Bangor International Airport
BGT|KE51|E51|US|America/Phoenix|34.5929|-113.1719|4196|Arizona|Bagdad Airport
BGU|FEFG||CF|Africa/Bangui|4.785|22.781|1706||Bangassou Airport
BGV|SSBG||BR|America/Sao_Paulo|-29.1483|-51.5364|2209||Aeroclube de Bento Goncalves Airport
BGW|ORBI||IQ|Asia/Baghdad|33.2625|44.2346|114||Baghdad International Airport
BGX|SBBG||BR|America/Sao_Paulo|-31.3905|-54.1122|600||Comandante Gustavo Kraemer Airport
BGY|LIME||IT|Europe/Rome|45.6739|9.7042|782||Bergamo / Orio Al Serio Airport
BHA|SESV||EC|America/Guayaquil|-0.6081|-80.4027|10||Los Perales Airport
BHB|KBHB||US|America/New_York|44.4497|-68.3615|83|Maine|Hancock County/Bar Harbor Airport
BHD|EGAC||GB|Europe/London|54.6181|-5.8725|15||George Best Belfast City Airport
BHE|NZWB||NZ|Pacific/Auckland|-41.5183|173.87|109||Woodbourne Airport
BHF|SKCP||CO|America/Bogota|6.6919|-77.4772|0||Cupica Airport
BHH|OEBH||SA|Asia/Riyadh|19.9844|42.6209|3887||Bisha Airport
BHI|SAZB||AR|America/Argentina/Buenos_Aires|-38.725|-62.1693|246||Comandante Espora Airport
BHJ|VABJ||IN|Asia/Kolkata|23.2878|69.6702|268||Bhuj Airport
BHK|UZSB||UZ|Asia/Samarkand|39.775|64.4833|751||Bukhara Airport
BHM|KBHM||US|America/Chicago|33.5639|-86.7523|650|Alabama|Birmingham-Shuttlesworth International Airport
BHO|VABP||IN|Asia/Kolkata|23.2875|77.3374|1719||Bhopal Airport
BHP|VNBJ||NP|Asia/Kathmandu|27.1474|87.0508|4000||Bhojpur Airport
BHQ|YBHI||AU|Australia/Adelaide|-32.0014|141.472|958||Broken Hill Airport
BHR|VNBP||NP|Asia/Kathmandu|27.6781|84.4294|600||Bharatpur Airport
BHS|YBTH||AU|Australia/Sydney|-33.4094|149.652|2435||Bathurst Airport
BHU|VABV||IN|Asia/Kolkata|21.7522|72.1852|44||Bhavnagar Airport
BHV|OPBW||PK|Asia/Karachi|29.3481|71.718|392||Bahawalpur Airport
BHW|OPBG||PK|Asia/Karachi|32.0561|72.9484|600||Bhagatanwala Airport
BHX|EGBB||GB|Europe/London|52.4539|-1.748|327||Birmingham International Airport
BHY|ZGBH||CN|Asia/Shanghai|21.5394|109.294|0||Beihai Airport
BIA|LFKB||FR|Europe/Paris|42.5527|9.4837|26||Bastia-Poretta Airport
BIB|HCMB||SO|Africa/Mogadishu|3.1022|43.6286|1820||Baidoa Airport
BID|KBID||US|America/New_York|41.1681|-71.5778|108|Rhode Island|Block Island State Airport
BIE|KBIE||US|America/Chicago|40.3013|-96.7541|1324|Nebraska|Beatrice Municipal Airport
BIF|KBIF||US|America/Denver|31.8495|-106.3801|3947|Texas|Biggs Army Air Field (Fort Bliss) Airport
BIG|PABI||US|America/Anchorage|63.9952|-145.72|1291|Alaska|Allen Army Air Field
BIH|KBIH||US|America/Los_Angeles|37.3731|-118.3636|4124|California|Bishop Airport
BIK|WABB||ID|Asia/Jayapura|-1.19|136.108|46||Frans Kaisiepo Airport
BIL|KBIL||US|America/Denver|45.8078|-108.5435|3662|Montana|Billings Logan International Airport
BIM|MYBS||BS|America/Nassau|25.6999|-79.2647|10||South Bimini Airport
BIN|OABN||AF|Asia/Kabul|34.817|67.817|8367||Bamiyan Airport
BIO|LEBB||ES|Europe/Madrid|43.3011|-2.9106|138||Bilbao Airport
BIP|YBWM||AU|Australia/Brisbane|-16.8808|143.479|470||Bulimba Airport
BIQ|LFBZ||FR|Europe/Paris|43.4684|-1.5233|245||Biarritz-Anglet-Bayonne Airport
BIR|VNVT||NP|Asia/Kathmandu|26.4815|87.264|236||Biratnagar Airport
BIS|KBIS||US|America/Chicago|46.7727|-100.7457|1661|North Dakota|Bismarck Municipal Airport
BIT|VNBT||NP|Asia/Kathmandu|29.4653|80.5492|4200||Baitadi Airport
BIU|BIBD||IS|Atlantic/Reykjavik|65.6413|-23.5462|18||Bíldudalur Airport
BIV|FEFR||CF|Africa/Bangui|6.5278|21.9894|1975||Bria Airport
BIW|YBIL||AU|Australia/Perth|-19.5667|127.667|1000||Billiluna Airport
BIX|KBIX||US|America/Chicago|30.4104|-88.9244|33|Mississippi|Keesler Afb Airport
BIY|FABE||ZA|Africa/Johannesburg|-32.8971|27.2791|1950||Bisho Airport
BJA|DAAE||DZ|Africa/Algiers|36.712|5.0699|20||Soummam Airport
BJB|OIMN||IR|Asia/Tehran|37.493|57.3082|3499||Bojnord Airport
BJC|KBJC||US|America/Denver|39.9088|-105.1172|5673|Colorado|Rocky Mountain Metro Airport
BJD|BIBK||IS|Atlantic/Reykjavik|66.0219|-14.8244|14||Bakkafjordur Airport
BJF|ENBS||NO|Europe/Oslo|70.6005|29.6914|490||Båtsfjord Airport
BJI|KBJI||US|America/Chicago|47.5107|-94.9347|1391|Minnesota|Bemidji Regional Airport
BJJ|KBJJ||US|America/New_York|40.8748|-81.8883|1136|Ohio|Wayne County Airport
BJK|WAPK||ID|Asia/Jayapura|-6.0662|134.274|82||Nangasuri Airport
BJL|GBYD||GM|Africa/Banjul|13.338|-16.6522|95||Banjul International Airport
BJM|HBBA||BI|Africa/Bujumbura|-3.324|29.3185|2582||Bujumbura International Airport
BJO|SLBJ||BO|America/La_Paz|-22.7733|-64.3129|1249||Bermejo Airport
BJP|SBBP||BR|America/Sao_Paulo|-22.9792|-46.5375|2887||Aeroporto Estadual Arthur Siqueira Airport
BJR|HABD||ET|Africa/Addis_Ababa|11.6081|37.3216|5978||Bahir Dar Airport
BJU|VNBR||NP|Asia/Kathmandu|29.502|81.669|4300||Bajura Airport
BJV|LTFE||TR|Europe/Istanbul|37.2506|27.6643|21||Milas Bodrum International Airport
BJW|WATB||ID|Asia/Makassar|-8.7087|121.0572|1454||Soa Airport
BJX|MMLO||MX|America/Mexico_City|20.9935|-101.481|5956||Del Bajio International Airport
BJY|LYBT||RS|Europe/Belgrade|44.9353|20.2575|265||Batajnica Air Base
BJZ|LEBZ||ES|Europe/Madrid|38.8913|-6.8213|609||Badajoz Airport
BKA|UUBB||RU|Europe/Moscow|55.6172|38.06|427||Bykovo Airport
BKB|VIBK||IN|Asia/Kolkata|28.0706|73.2072|750||Nal Airport
BKC|PABL|BVK|US|America/Anchorage|65.9816|-161.1491|29|Alaska|Buckland Airport
BKD|KBKD||US|America/Chicago|32.7188|-98.8916|1284|Texas|Stephens County Airport
BKE|KBKE||US|America/Los_Angeles|44.8373|-117.8091|3373|Oregon|Baker City Municipal Airport
BKG|KBBG|BBG|US|America/Chicago|36.5321|-93.2005|1302|Missouri|Branson Airport
BKH|PHBK||US|Pacific/Honolulu|22.0228|-159.7851|23|Hawaii|Barking Sands Pmrf Airport
BKI|WBKK||MY|Asia/Kuching|5.9372|116.051|10||Kota Kinabalu International Airport
BKJ|GUOK||GN|Africa/Conakry|10.9658|-14.2811|164||Boke Airport
BKK|VTBS||TH|Asia/Bangkok|13.6811|100.747|5||Suvarnabhumi Airport
BKL|KBKL||US|America/New_York|41.5179|-81.6826|584|Ohio|Burke Lakefront Airport
BKM|WBGQ||MY|Asia/Kuala_Lumpur|3.974|115.618|2900||Bakalalan Airport
BKN|UTAN||TM|Asia/Ashgabat|39.6805|54.2047|-31||Balkanabat International Airport
BKO|GABS||ML|Africa/Bamako|12.5335|-7.9499|1247||Senou Airport
BKP|YBAW||AU|Australia/Brisbane|-20.4958|138.4747|810||Barkly Downs Airport
BKQ|YBCK||AU|Australia/Brisbane|-24.4278|145.429|928||Blackall Airport
BKR|FTTK||TD|Africa/Ndjamena|12.383|17.067|984||Bokoro Airport
BKS|WIPL||ID|Asia/Jakarta|-3.8637|102.339|50||Padang Kemiling (Fatmawati Soekarno) Airport
BKT|KBKT||US|America/New_York|37.0747|-77.9518|437|Virginia|Allan C Perkinson/Blackstone Army Air Field
BKU|FMSV||MG|Indian/Antananarivo|-23.733|44.389|919||Betioky Airport
BKW|KBKW||US|America/New_York|37.7873|-81.1242|2504|West Virginia|Raleigh County Memorial Airport
BKX|KBKX||US|America/Chicago|44.3045|-96.8189|1648|South Dakota|Brookings Regional Airport
BKY|FZMA||CD|Africa/Lubumbashi|-2.309|28.8088|5643||Bukavu Kavumu Airport
BKZ|HTBU||TZ|Africa/Dar_es_Salaam|-1.332|31.8212|3745||Bukoba Airport
BLA|SVBC||VE|America/Caracas|10.1071|-64.6892|26||General Jose Antonio Anzoategui International Airport
BLB|MPPA||PA|America/Panama|8.9148|-79.5996|52||Howard/Panama Pacifico International Airport
BLC|FKKG||CM|Africa/Douala|5.8953|10.0339|4465||Bali Airport
BLD|KBVU|BVU|US|America/Los_Angeles|35.9473|-114.8611|2203|Nevada|Boulder City Municipal Airport
BLE|ESSD||SE|Europe/Stockholm|60.422|15.5152|503||Borlange Airport
BLF|KBLF||US|America/New_York|37.2959|-81.2075|2857|West Virginia|Mercer County Airport
BLG|WBGC||MY|Asia/Kuala_Lumpur|2.65|113.767|200||Belaga Airport
BLH|KBLH||US|America/Los_Angeles|33.6192|-114.7169|400|California|Blythe Airport
BLI|KBLI||US|America/Los_Angeles|48.7927|-122.5375|171|Washington|Bellingham International Airport
BLJ|DABT||DZ|Africa/Algiers|35.7521|6.3086|2697||Batna Airport
BLK|EGNH||GB|Europe/London|53.7717|-3.0286|34||Blackpool International Airport
BLL|EKBI||DK|Europe/Copenhagen|55.7403|9.1518|247||Billund Airport
BLM|KBLM||US|America/New_York|40.1868|-74.1246|153|New Jersey|Monmouth Executive Airport
BLN|YBLA||AU|Australia/Melbourne|-36.5519|146.007|569||Benalla Airport
BLO|BIBL||IS|Atlantic/Reykjavik|65.645|-20.2875|131||Hjaltabakki Airport
BLP|SPBL||PE|America/Lima|-7.0606|-76.5822|980||Huallaga Airport
BLQ|LIPE||IT|Europe/Rome|44.5354|11.2887|123||Bologna / Borgo Panigale Airport
BLR|VOBL||IN|Asia/Kolkata|13.1979|77.7063|3000||Bengaluru International Airport
BLS|YBLL||AU|Australia/Brisbane|-28.0583|147.483|182||Bollon Airport
BLT|YBTR||AU|Australia/Brisbane|-23.6031|148.807|657||Blackwater Airport
BLU|KBLU||US|America/Los_Angeles|39.275|-120.7098|5284|California|Blue Canyon - Nyack Airport
BLV|KBLV||US|America/Chicago|38.5452|-89.8352|459|Illinois|Scott Afb/Midamerica St Louis Airport
BLX|LIDB||IT|Europe/Rome|46.1675|12.2479|1240||Belluno Airport
BLY|EIBT||IE|Europe/Dublin|54.2228|-10.0308|150||Belmullet Aerodrome
BLZ|FWCL||MW|Africa/Blantyre|-15.6791|34.974|2555||Chileka International Airport
BMA|ESSB||SE|Europe/Stockholm|59.3544|17.9417|47||Stockholm-Bromma Airport
BMB|FZFU||CD|Africa/Kinshasa|2.1828|22.4817|0||Bumbar Airport
BMC|KBMC||US|America/Denver|41.5543|-112.0623|4230|Utah|Brigham City Regional Airport
BMD|FMML||MG|Indian/Antananarivo|-19.6867|44.5419|154||Belo sur Tsiribihina Airport
BME|YBRM||AU|Australia/Perth|-17.9447|122.232|56||Broome International Airport
BMF|FEGM||CF|Africa/Bangui|5.694|22.801|1640||Bakouma Airport
BMG|KBMG||US|America/New_York|39.146|-86.6167|846|Indiana|Monroe County Airport
BMI|KBMI||US|America/Chicago|40.4771|-88.9159|871|Illinois|Central Il Regional/Bloomington-Normal Airport
BMJ|SYBR||GY|America/Guyana|7.3701|-60.488|328||Baramita Airport
BMK|EDWR||DE|Europe/Berlin|53.5964|6.7092|3||Borkum Airport
BML|KBML||US|America/New_York|44.5754|-71.1759|1161|New Hampshire|Berlin Regional Airport
BMM|FOOB||GA|Africa/Libreville|2.0756|11.4932|1969||Bitam Airport
BMN|ORBB||IQ|Asia/Baghdad|37.0988|43.2666|3455||Bamarni Airport
BMO|VYBM||MM|Asia/Yangon|24.269|97.2462|370||Banmaw Airport
BMP|YBPI||AU|Australia/Brisbane|-20.8033|149.27|11||Brampton Island Airport
BMR|EDWZ||DE|Europe/Berlin|53.7247|7.3733|7||Baltrum Airport
BMS|SNBU||BR|America/Bahia|-14.2554|-41.8175|1673||Socrates Mariani Bittencourt Airport
BMT|KBMT||US|America/Chicago|30.0702|-94.2151|32|Texas|Beaumont Municipal Airport
BMU|WADB||ID|Asia/Makassar|-8.5397|118.687|3||Muhammad Salahuddin Airport
BMV|VVBM||VN|Asia/Ho_Chi_Minh|12.6683|108.12|1729||Buon Ma Thuot Airport
BMW|DATM||DZ|Africa/Algiers|21.375|0.9239|1303||Bordj Badji Mokhtar Airport
BMX|PABM|37AK|US|America/Anchorage|59.3612|-155.2588|663|Alaska|Big Mountain Airport
BMY|NWWC||NC|Pacific/Noumea|-19.7206|163.661|306||Ile Art - Waala Airport
BNA|KBNA||US|America/Chicago|36.1245|-86.6782|599|Tennessee|Nashville International Airport
BNB|FZGN||CD|Africa/Kinshasa|-0.217|20.85|1168||Boende Airport
BNC|FZNP||CD|Africa/Lubumbashi|0.575|29.4739|3517||Beni Airport
BND|OIKB||IR|Asia/Tehran|27.2183|56.3778|22||Bandar Abbas International Airport
BNE|YBBN||AU|Australia/Brisbane|-27.3842|153.117|13||Brisbane International Airport
BNG|KBNG||US|America/Los_Angeles|33.9226|-116.851|2222|California|Banning Municipal Airport
BNI|DNBE||NG|Africa/Lagos|6.317|5.5995|258||Benin Airport
BNJ|EDKB||DE|Europe/Berlin|50.7689|7.1633|197||Bonn-Hangelar Airport
BNK|YBNA||AU|Australia/Sydney|-28.8339|153.562|7||Ballina Byron Gateway Airport
BNL|KBNL||US|America/New_York|33.2577|-81.3882|246|South Carolina|Barnwell Regional Airport
BNN|ENBN||NO|Europe/Oslo|65.4611|12.2175|25||Brønnøysund Airport
BNO|KBNO||US|America/Los_Angeles|43.5919|-118.9554|4148|Oregon|Burns Municipal Airport
BNP|OPBN||PK|Asia/Karachi|32.9729|70.5279|1325||Bannu Airport
BNR|DFOB||BF|Africa/Ouagadougou|10.683|-4.717|984||Banfora Airport
BNS|SVBI||VE|America/Caracas|8.6196|-70.2208|666||Barinas Airport
BNU|SSBL||BR|America/Sao_Paulo|-26.8306|-49.0903|60||Blumenau Airport
BNW|KBNW||US|America/Chicago|42.0496|-93.8476|1160|Iowa|Boone Municipal Airport
BNX|LQBK||BA|Europe/Sarajevo|44.9414|17.2975|400||Banja Luka International Airport
BNY|AGGB||SB|Pacific/Guadalcanal|-11.3022|159.7983|60||Bellona/Anua Airport
BOA|FZAJ||CD|Africa/Kinshasa|-5.854|13.064|26||Boma Airport
BOB|NTTB||PF|Pacific/Tahiti|-16.4444|-151.751|10||Bora Bora Airport
BOC|MPBO||PA|America/Panama|9.3409|-82.2508|10||Bocas Del Toro International Airport
BOD|LFBD||FR|Europe/Paris|44.8283|-0.7156|162||Bordeaux-Merignac (BA 106) Airport
BOE|FCOB||CG|Africa/Brazzaville|-1.033|15.383|1247||Boundji Airport
BOG|SKBO||CO|America/Bogota|4.7016|-74.1469|8361||El Dorado International Airport
BOH|EGHH||GB|Europe/London|50.78|-1.8425|38||Bournemouth Airport
BOI|KBOI||US|America/Boise|43.5644|-116.2229|2872|Idaho|Boise Air Trml/Gowen Field
BOJ|LBBG||BG|Europe/Sofia|42.5696|27.5152|135||Burgas Airport
BOK|KBOK||US|America/Los_Angeles|42.0739|-124.2898|462|Oregon|Brookings Airport
BOL|EGQB||GB|Europe/London|55.0603|-7.0203|85||Ballykelly Airport
BOM|VABB||IN|Asia/Kolkata|19.0887|72.8679|37||Chhatrapati Shivaji International Airport
BON|TNCB||BQ|America/Kralendijk|12.131|-68.2685|20||Flamingo International Airport
BOO|ENBO||NO|Europe/Oslo|67.2692|14.3653|42||Bodø Airport
BOP|FEFO||CF|Africa/Bangui|5.958|15.637|3360||Bouar Airport
BOS|KBOS||US|America/New_York|42.3629|-71.0064|19|Massachusetts|General Edward Lawrence Logan International Airport
BOU|LFLD||FR|Europe/Paris|47.0581|2.3703|529||Bourges Airport
BOW|KBOW||US|America/New_York|27.9434|-81.7834|125|Florida|Bartow Executive Airport
BOX|YBRL||AU|Australia/Darwin|-16.0753|136.302|55||Borroloola Airport
BOY|DFOO||BF|Africa/Ouagadougou|11.1601|-4.331|1511||Bobo Dioulasso Airport
BOZ|FEGZ||CF|Africa/Bangui|6.3442|16.3219|2215||Bozoum Airport
BPC|FKKV||CM|Africa/Douala|6.0392|10.1226|4065||Bamenda Airport
BPE|ZBDH||CN|Asia/Shanghai|39.6664|119.0589|52||Qinhuangdao Beidaihe Airport
BPF|AGBT||SB|Pacific/Guadalcanal|-8.562|158.1193|24||Batuna Aerodrome
BPG|SBBW||BR|America/Campo_Grande|-15.8613|-52.3889|1147||Barra do Garcas Airport
BPH|RPMF||PH|Asia/Manila|8.196|126.322|12||Bislig Airport
BPI|KBPI||US|America/Denver|42.5822|-110.1089|6994|Wyoming|Miley Memorial Field
BPL|ZWBL||CN|Asia/Shanghai|44.895|82.3|1253||Alashankou Bole (Bortala) airport
BPM|VOHY||IN|Asia/Kolkata|17.4531|78.4676|1742||Begumpet Airport
BPN|WALL||ID|Asia/Makassar|-1.2683|116.894|12||Sepinggan International Airport
BPR|RPVW||PH|Asia/Manila|11.6743|125.479|7||Borongan Airport
BPS|SBPS||BR|America/Bahia|-16.4386|-39.0809|168||Porto Seguro Airport
BPT|KBPT||US|America/Chicago|29.9508|-94.0207|15|Texas|Jack Brooks Regional Airport
BPX|ZUBD||CN|Asia/Shanghai|30.5536|97.1083|14219||Qamdo Bangda Airport
BPY|FMNQ||MG|Indian/Antananarivo|-16.7445|44.4825|125||Besalampy Airport
BQA|RPUR||PH|Asia/Manila|15.7298|121.5|108||Dr.Juan C. Angara Airport
BQB|YBLN||AU|Australia/Perth|-33.6884|115.4016|55||Busselton Regional Airport
BQE|GGBU||GW|Africa/Bissau|11.2974|-15.8381|0||Bubaque Airport
BQG|UHNB||RU|Asia/Vladivostok|52.38|140.448|0||Bogorodskoye Airport
BQH|EGKB||GB|Europe/London|51.3308|0.0325|598||London Biggin Hill Airport
BQK|KBQK||US|America/New_York|31.259|-81.4663|26|Georgia|Brunswick Golden Isles Airport
BQL|YBOU||AU|Australia/Brisbane|-22.9133|139.9|542||Boulia Airport
BQN|TJBQ||US|America/Puerto_Rico|18.4949|-67.1294|238|Puerto Rico|Rafael Hernandez Airport
BQO|DIBN||CI|Africa/Abidjan|9.2775|-3.0253|1148||Bouna Airport
BQQ|SNBX||BR|America/Bahia|-11.0808|-43.1475|1345||Barra Airport
BQS|UHBB||RU|Asia/Yakutsk|50.4254|127.412|638||Ignatyevo Airport
BQT|UMBB||BY|Europe/Minsk|52.1083|23.8981|468||Brest Airport
BQU|TVSB||VC|America/St_Vincent|12.9884|-61.262|15||J F Mitchell Airport
BQW|YBGO||AU|Australia/Perth|-20.1483|127.973|439||Balgo Hill Airport
BRA|SNBR||BR|America/Fortaleza|-12.0789|-45.009|2447||Barreiras Airport
BRB|SSRS||BR|America/Fortaleza|-2.7556|-42.81|40||Barreirinhas Airport
BRC|SAZS||AR|America/Argentina/Salta|-41.1512|-71.1575|2774||San Carlos De Bariloche Airport
BRD|KBRD||US|America/Chicago|46.4042|-94.1338|1232|Minnesota|Brainerd Lakes Regional Airport
BRE|EDDW||DE|Europe/Berlin|53.0475|8.7867|14||Bremen Airport
BRI|LIBD||IT|Europe/Rome|41.1389|16.7606|177||Bari / Palese International Airport
BRK|YBKE||AU|Australia/Sydney|-30.0392|145.952|352||Bourke Airport
BRL|KBRL||US|America/Chicago|40.783|-91.1256|699|Iowa|Southeast Iowa Regional Airport
BRM|SVBM||VE|America/Caracas|10.0428|-69.3586|2042||Barquisimeto International Airport
BRN|LSZB||CH|Europe/Zurich|46.9141|7.4972|1674||Bern Belp Airport
BRO|KBRO||US|America/Chicago|25.9061|-97.426|22|Texas|Brownsville/South Padre Island International Airport
BRQ|LKTB||CZ|Europe/Prague|49.1513|16.6944|778||Brno-Turany Airport
BRR|EGPR||GB|Europe/London|57.0228|-7.4431|5||Barra Airport
BRS|EGGD||GB|Europe/London|51.3827|-2.7191|622||Bristol International Airport
BRT|YBTI||AU|Australia/Darwin|-11.7692|130.62|67||Bathurst Island Airport
BRU|EBBR||BE|Europe/Brussels|50.5405|4.2904|175||Brussels Airport
BRW|PABR||US|America/Anchorage|71.2849|-156.7686|49|Alaska|Wiley Post-Will Rogers Memorial Airport
BRX|MDBH||DO|America/Santo_Domingo|18.2515|-71.1204|10||Maria Montez International Airport
BRY|KBRY||US|America/New_York|37.8143|-85.4996|669|Kentucky|Samuels Field
BSA|HCMF||SO|Africa/Mogadishu|11.2753|49.1494|3||Bosaso Airport
BSB|SBBR||BR|America/Sao_Paulo|-15.8692|-47.9208|3497||Presidente Juscelino Kubistschek International Airport
BSC|SKBS||CO|America/Bogota|6.2029|-77.3947|80||Jose Celestino Mutis Airport
BSD|ZPBS||CN|Asia/Shanghai|25.0533|99.1683|0||Baoshan Yunduan Airport
BSE|WBGN||MY|Asia/Kuching|1.8136|109.763|22||Sematan Airport
BSF|PHSF||US|Pacific/Honolulu|19.76|-155.5538|6190|Hawaii|Bradshaw Army Airfield
BSG|FGBT||GQ|Africa/Malabo|1.9055|9.8057|13||Bata Airport
BSJ|YBNS||AU|Australia/Hobart|-37.8875|147.568|165||Bairnsdale Airport
BSK|DAUB||DZ|Africa/Algiers|34.7933|5.7382|289||Biskra Airport
BSL|LFSB||FR|Europe/Paris|47.5896|7.5299|885||EuroAirport Basel-Mulhouse-Freiburg Airport
BSM|OINJ||IR|Asia/Tehran|36.6551|52.3496|-79||Bishe Kola Air Base
BSN|FEFS||CF|Africa/Bangui|6.492|17.429|1637||Bossangoa Airport
BSO|RPUO||PH|Asia/Manila|20.4513|121.98|291||Basco Airport
BSQ|KP04|P04|US|America/Phoenix|31.3689|-109.8836|4790|Arizona|Bisbee Municipal Airport
BSR|ORMM||IQ|Asia/Baghdad|30.5491|47.6621|11||Basrah International Airport
BSS|SNBS||BR|America/Fortaleza|-7.526|-46.0533|930||Balsas Airport
BST|OABT||AF|Asia/Kabul|31.5597|64.365|2464||Bost Airport
BSU|FZEN||CD|Africa/Kinshasa|1.2247|19.7889|1217||Basankusu Airport
BSW|AK97|AK97|US|America/Anchorage|60.4231|-146.1459|230|Alaska|Boswell Bay Airport
BSX|VYPN||MM|Asia/Yangon|16.8152|94.7799|20||Pathein Airport
BSY|HCMD||SO|Africa/Mogadishu|2.3361|42.3078|4200||Bardera Airport
BSZ|UCFM||KG|Asia/Bishkek|43.0613|74.4776|2090||Manas International Airport
BTA|FKKO||CM|Africa/Douala|4.5486|13.7261|2133||Bertoua Airport
BTB|FCOT||CG|Africa/Brazzaville|3.05|18.5|1168||Betou Airport
BTC|VCCB||LK|Asia/Colombo|7.7058|81.6788|20||Batticaloa Airport
BTD|YBRU||AU|Australia/Darwin|-18.64|135.938|700||Brunette Downs Airport
BTE|GFBN||SL|Africa/Freetown|7.5324|-12.5189|14||Sherbro International Airport
BTF|KBTF||US|America/Denver|40.8681|-111.9275|4237|Utah|Skypark Airport
BTG|FEGF||CF|Africa/Bangui|7.3141|18.3088|1378||Batangafo Airport
BTH|WIDD||ID|Asia/Jakarta|1.121|104.119|126||Hang Nadim Airport
BTI|PABA||US|America/Anchorage|70.1131|-143.6536|55|Alaska|Barter Island Airport
BTJ|WITT||ID|Asia/Jakarta|5.5235|95.4204|65||Sultan Iskandarmuda Airport
BTK|UIBB||RU|Asia/Irkutsk|56.3706|101.698|1610||Bratsk Airport
BTL|KBTL||US|America/Detroit|42.3065|-85.2501|952|Michigan|Battle Creek Executive At Kellogg Field
BTM|KBTM||US|America/Denver|45.9548|-112.4975|5551|Montana|Bert Mooney Airport
BTN|KBBP|BBP|US|America/New_York|34.6217|-79.7344|147|South Carolina|Marlboro County Jetport/H E Avent Field
BTO|SMBO||SR|America/Paramaribo|4.2175|-55.4471|242||Botopasi Airport
BTP|KBTP||US|America/New_York|40.7766|-79.9511|1248|Pennsylvania|Pittsburgh/Butler Regional Airport
BTQ|HRYI||RW|Africa/Kigali|-2.5958|29.7367|5801||Butare Airport
BTR|KBTR||US|America/Chicago|30.5329|-91.1499|70|Louisiana|Baton Rouge Metro, Ryan Field
BTS|LZIB||SK|Europe/Bratislava|48.1702|17.2127|436||M. R. Stefanik Airport
BTT|PABT||US|America/Anchorage|66.9139|-151.5291|647|Alaska|Bettles Airport
BTU|WBGB||MY|Asia/Kuching|3.1239|113.02|74||Bintulu Airport
BTV|KBTV||US|America/New_York|44.472|-73.1533|335|Vermont|Patrick Leahy Burlington International Airport
BTW|WAOC||ID|Asia/Makassar|-3.4124|115.995|3||Batu Licin Airport
BTX|YBEO||AU|Australia/Brisbane|-25.6417|140.783|91||Betoota Airport
BTY|KBTY||US|America/Los_Angeles|36.8611|-116.7864|3169|Nevada|Beatty Airport
BTZ|LTBE||TR|Europe/Istanbul|40.2333|29.0092|331||Bursa Airport
BUA|AYBK||PG|Pacific/Port_Moresby|-5.4223|154.673|11||Buka Airport
BUB|KBUB||US|America/Chicago|41.7776|-99.1502|2183|Nebraska|Cram Field
BUC|YBKT||AU|Australia/Brisbane|-17.7486|139.534|21||Burketown Airport
BUD|LHBP||HU|Europe/Budapest|47.4369|19.2556|495||Budapest Ferenc Liszt International Airport
BUF|KBUF||US|America/New_York|42.9404|-78.7306|727|New York|Buffalo Niagara International Airport
BUG|FNBG||AO|Africa/Luanda|-12.609|13.4037|118||Benguela Airport
BUI|WAJB||ID|Asia/Jayapura|-3.5837|138.5334|9104||Bokondini Airport
BUJ|DAAD||DZ|Africa/Algiers|35.3325|4.2064|1506||Bou Saada Airport
BUL|AYBU||PG|Pacific/Port_Moresby|-7.2163|146.6495|2240||Bulolo Airport
BUM|KBUM||US|America/Chicago|38.2898|-94.3401|894|Missouri|Butler Memorial Airport
BUN|SKBU||CO|America/Bogota|3.8196|-76.9898|48||Gerardo Tobar Lopez Airport
BUO|HCMV||SO|Africa/Mogadishu|9.5275|45.5549|3400||Burao Airport
BUP|VIBT||IN|Asia/Kolkata|30.2701|74.7558|662||Bhatinda Air Force Station
BUQ|FVBU||ZW|Africa/Harare|-20.0174|28.6179|4359||Joshua Mqabuko Nkomo International Airport
BUR|KBUR||US|America/Los_Angeles|34.2007|-118.3587|778|California|Hollywood Burbank Airport
BUS|UGSB||GE|Asia/Tbilisi|41.6103|41.5997|105||Batumi International Airport
BUT|VQBT||BT|Asia/Thimphu|27.5622|90.7472|8465||Bathbalathang Domestic Airport
BUW|WAWB||ID|Asia/Makassar|-5.4869|122.569|164||Betoambari Airport
BUX|FZKA||CD|Africa/Lubumbashi|1.5657|30.2208|4045||Bunia Airport
BUY|YBUN||AU|Australia/Perth|-33.3783|115.677|53||Bunbury Airport
BUZ|OIBB||IR|Asia/Tehran|28.9448|50.8346|68||Bushehr Airport
BVA|LFOB||FR|Europe/Paris|49.4544|2.1128|359||Paris Beauvais Tille Airport
BVB|SBBV||BR|America/Boa_Vista|2.8414|-60.6922|276||Atlas Brasil Cantanhede Airport
BVC|GVBA||CV|Atlantic/Cape_Verde|16.1365|-22.8889|69||Rabil Airport
BVE|LFSL||FR|Europe/Paris|45.0397|1.4855|1016||Brive Souillac Airport
BVG|ENBV||NO|Europe/Oslo|70.8714|29.0342|42||Berlevåg Airport
BVH|SBVH||BR|America/Boa_Vista|-12.6944|-60.0983|2018||Vilhena Airport
BVI|YBDV||AU|Australia/Brisbane|-25.8975|139.348|159||Birdsville Airport
BVJ|USDB||RU|Asia/Yekaterinburg|70.3153|68.3336|23||Bovanenkovo
BVK|SLHJ||BO|America/La_Paz|-13.55|-63.7479|846||Huacaraje Airport
BVL|SLBA||BO|America/La_Paz|-13.5833|-63.5833|470||Baures Airport
BVM|SNBL||BR|America/Bahia|-15.8717|-38.8719|33||Belmonte Airport
BVO|KBVO||US|America/Chicago|36.7634|-96.0112|717|Oklahoma|Bartlesville Municipal Airport
BVR|GVBR||CV|Atlantic/Cape_Verde|14.8643|-24.746|64||Esperadinha Airport
BVS|SNVS||BR|America/Belem|-1.6365|-50.4436|98||Breves Airport
BVU|PABG|BLG|US|America/Anchorage|61.173|-151.0454|87|Alaska|Beluga Airport
BVV|UHSB||RU|Asia/Vladivostok|44.92|147.622|79||Burevestnik Airport
BVX|KBVX||US|America/Chicago|35.7262|-91.6474|465|Arkansas|Batesville Regional Airport
BVY|KBVY||US|America/New_York|42.5841|-70.9161|107|Massachusetts|Beverly Regional Airport
BVZ|YBYS||AU|Australia/Perth|-16.7333|125.433|385||Beverley Springs Airport
BWA|VNBW||NP|Asia/Kathmandu|27.5057|83.4163|358||Bhairahawa Airport
BWB|YBWX||AU|Australia/Perth|-20.8644|115.406|26||Barrow Island Airport
BWC|KBWC||US|America/Los_Angeles|32.9929|-115.5173|-128|California|Brawley Municipal Airport
BWD|KBWD||US|America/Chicago|31.7936|-98.9565|1387|Texas|Brownwood Regional Airport
BWE|EDVE||DE|Europe/Berlin|52.3192|10.5561|295||Braunschweig Wolfsburg Airport
BWF|EGNL||GB|Europe/London|54.1312|-3.2637|173||Barrow Walney Island Airport
BWG|KBWG||US|America/Chicago|36.9645|-86.4197|547|Kentucky|Bowling Green-Warren County Regional Airport
BWH|WMKB||MY|Asia/Kuala_Lumpur|5.4659|100.391|11||Butterworth Airport
BWI|KBWI||US|America/New_York|39.1757|-76.669|143|Maryland|Baltimore/Washington International Thurgood Marshall Airport
BWK|LDSB||HR|Europe/Zagreb|43.2857|16.6797|1776||Brac Airport
BWL|KBKN|BKN|US|America/Chicago|36.7451|-97.3496|1030|Oklahoma|Blackwell-Tonkawa Municipal Airport
BWN|WBSB||BN|Asia/Brunei|4.9442|114.928|73||Brunei International Airport
BWO|UWSB||RU|Europe/Saratov|51.8583|47.7456|95||Balakovo Airport
BWQ|YBRW||AU|Australia/Sydney|-29.9739|146.817|414||Brewarrina Airport
BWT|YWYY||AU|Australia/Melbourne|-40.9989|145.731|62||Wynyard Airport
BWU|YSBK||AU|Australia/Sydney|-33.9244|150.988|29||Sydney Bankstown Airport
BWW|MUBR||CU|America/Havana|22.6213|-79.1472|13||Las Brujas Airport
BXA|KBXA||US|America/Chicago|30.8137|-89.865|119|Louisiana|George R Carr Memorial Air Field
BXB|WASO||ID|Asia/Jayapura|-2.5322|133.439|10||Babo Airport
BXD|WAKE||ID|Asia/Jayapura|-7.7146|139.575|59||Bade Airport
BXE|GOTB||SN|Africa/Dakar|14.8473|-12.4683|98||Bakel Airport
BXF|YBEB||AU|Australia/Perth|-17.545|128.305|810||Pumululu National Park
BXG|YBDG||AU|Australia/Hobart|-36.7394|144.33|705||Bendigo Airport
BXH|UAAH||KZ|Asia/Qyzylorda|46.8933|75.005|1446||Balkhash Airport
BXI|DIBI||CI|Africa/Abidjan|9.533|-6.467|1286||Boundiali Airport
BXJ|UAAR||KZ|Asia/Almaty|43.3526|76.8837|2344||Boralday Airport
BXK|KBXK||US|America/Phoenix|33.4225|-112.6862|1033|Arizona|Buckeye Municipal Airport
BXN|LTBV||TR|Europe/Istanbul|37.1401|27.6697|202||Imsik Airport
BXO|LSZC||CH|Europe/Zurich|46.9744|8.3969|1475||Buochs Airport
BXR|OIKM||IR|Asia/Tehran|29.0842|58.45|3231||Bam Airport
BXS|KL08|L08|US|America/Los_Angeles|33.259|-116.321|522|California|Borrego Valley Airport
BXT|WRLC||ID|Asia/Makassar|0.1197|117.475|49||Bontang Airport
BXU|RPME||PH|Asia/Manila|8.9513|125.478|141||Bancasi Airport
BXV|BIBV||IS|Atlantic/Reykjavik|64.79|-14.0228|8||Breiðdalsvík Airport
BXY|UAOL||KZ|Asia/Almaty|45.622|63.215|299||Krainiy Airport
BYA|KBYA||US|America/Anchorage|64.0783|-141.1134|2940|Alaska|Boundary Airport
BYC|SLYA||BO|America/La_Paz|-21.9609|-63.6517|2112||Yacuiba Airport
BYD|OYBI||YE|Asia/Aden|13.967|45.583|6120||Al-Bayda Airport
BYF|LFAQ||FR|Europe/Paris|49.9715|2.6977|364||Albert-Bray Airport
BYG|KBYG||US|America/Denver|44.3811|-106.7218|4970|Wyoming|Johnson County Airport
BYH|KBYH||US|America/Chicago|35.9643|-89.9439|254|Arkansas|Arkansas International Airport
BYI|KBYI||US|America/Boise|42.5426|-113.7715|4154|Idaho|Burley Municipal Airport
BYJ|LPBJ||PT|Europe/Lisbon|38.0789|-7.9324|636||Beja International Airport
BYK|DIBK||CI|Africa/Abidjan|7.7388|-5.0737|1230||Bouake Airport
BYM|MUBY||CU|America/Havana|20.3964|-76.6214|203||Carlos Manuel de Cespedes Airport
BYN|ZMBH||MN|Asia/Ulaanbaatar|46.1633|100.704|6085||Bayankhongor Airport
BYO|SBDB||BR|America/Campo_Grande|-21.2294|-56.4561|1180||Bonito Airport
BYP|YBRY||AU|Australia/Perth|-22.6739|119.166|2082||Barimunya Airport
BYR|EKLS||DK|Europe/Copenhagen|57.2772|11.0001|25||Laeso Airport
BYS|KBYS||US|America/Los_Angeles|35.2805|-116.63|2350|California|Bicycle Lake Army Air Field
BYT|EIBN||IE|Europe/Dublin|51.6686|-9.4842|7||Bantry Aerodrome
BYU|EDQD||DE|Europe/Berlin|49.985|11.64|1601||Bayreuth Airport
BYW|38WA|38WA|US|America/Los_Angeles|48.579|-122.8263|66|Washington|Blakely Island Airport
BZA|MNBZ||NI|America/Managua|13.95|-84.6|600||San Pedro Airport
BZC|SBBZ||BR|America/Sao_Paulo|-22.771|-41.9629|10||Umberto Modiano Airport
BZD|YBRN||AU|Australia/Sydney|-34.6236|143.578|210||Balranald Airport
BZE|MZBZ||BZ|America/Belize|17.5391|-88.3082|15||Philip S. W. Goldson International Airport
BZF|KO85|O85|US|America/Los_Angeles|40.5737|-122.4073|723|California|Benton Field
BZG|EPBY||PL|Europe/Warsaw|53.0968|17.9777|235||Bydgoszcz Ignacy Jan Paderewski Airport
BZI|LTBF||TR|Europe/Istanbul|39.6193|27.926|340||Balikesir Merkez Airport
BZK|UUBP||RU|Europe/Moscow|53.2142|34.1764|663||Bryansk Airport
BZL|VGBR||BD|Asia/Dhaka|22.801|90.3012|23||Barisal Airport
BZN|KBZN||US|America/Denver|45.7772|-111.1503|4473|Montana|Bozeman Yellowstone International Airport
BZO|LIPB||IT|Europe/Rome|46.4602|11.3264|789||Bolzano Airport
BZP|YBIZ||AU|Australia/Brisbane|-14.7403|144.1194|65||Bizant Airport
BZR|LFMU||FR|Europe/Paris|43.3235|3.3539|56||Beziers-Vias Airport
BZT|2TE0|2TE0|US|America/Chicago|28.9822|-95.5797|15|Texas|Eagle Air Park
BZU|FZKJ||CD|Africa/Lubumbashi|2.8184|24.7937|1378||Buta Zega Airport
BZV|FCBB||CG|Africa/Brazzaville|-4.2517|15.253|1048||Maya-Maya Airport
BZX|ZUBZ||CN|Asia/Shanghai|31.738|106.645|1804||Bazhong Enyang Airport
BZY|LUBL||MD|Europe/Chisinau|47.8381|27.7815|758||Balţi International Airport
BZZ|EGVN||GB|Europe/London|51.75|-1.5836|288||RAF Brize Norton
CAA|MHCA||HN|America/Tegucigalpa|14.917|-85.9|1489||Catacamas Airport
CAB|FNCA||AO|Africa/Luanda|-5.597|12.1884|66||Cabinda Airport
CAC|SBCA||BR|America/Sao_Paulo|-25.0003|-53.5008|2473||Cascavel Airport
CAD|KCAD||US|America/Detroit|44.2753|-85.4189|1307|Michigan|Wexford County Airport
CAE|KCAE||US|America/New_York|33.9388|-81.1195|236|South Carolina|Columbia Metro Airport
CAF|SWCA||BR|America/Boa_Vista|-4.8715|-66.8975|355||Carauari Airport
CAG|LIEE||IT|Europe/Rome|39.2515|9.0543|13||Cagliari / Elmas Airport
CAH|VVCM||VN|Asia/Ho_Chi_Minh|9.1777|105.1778|6||Ca Mau Airport
CAI|HECA||EG|Africa/Cairo|30.1219|31.4056|382||Cairo International Airport
CAJ|SVCN||VE|America/Caracas|6.232|-62.8544|1450||Canaima Airport
CAK|KCAK||US|America/New_York|40.9151|-81.4436|1226|Ohio|Akron-Canton Regional Airport
CAL|EGEC||GB|Europe/London|55.4372|-5.6864|42||Campbeltown Airport
CAM|SLCA||BO|America/La_Paz|-20.0064|-63.5278|2614||Camiri Airport
CAN|ZGGG||CN|Asia/Shanghai|23.3924|113.299|50||Guangzhou Baiyun International Airport
CAO|KCAO||US|America/Denver|36.4463|-103.1499|4970|New Mexico|Clayton Municipal Airpark
CAP|MTCH||HT|America/Port-au-Prince|19.733|-72.1947|10||Cap Haitien International Airport
CAQ|SKCU||CO|America/Bogota|7.9685|-75.1985|174||Juan H White Airport
CAR|KCAR||US|America/New_York|46.8716|-68.0182|620|Maine|Caribou Municipal Airport
CAT|LPCS||PT|Europe/Lisbon|38.725|-9.3552|326||Cascais Airport
CAU|SNRU||BR|America/Fortaleza|-8.2824|-36.0135|1891||Caruaru Airport
CAV|FNCZ||AO|Africa/Luanda|-11.8931|22.9164|3700||Cazombo Airport
CAW|SBCP||BR|America/Sao_Paulo|-21.6983|-41.3017|57||Bartolomeu Lisandro Airport
CAX|EGNC||GB|Europe/London|54.9375|-2.8092|190||Carlisle Airport
CAY|SOCA||GF|America/Cayenne|4.8198|-52.3604|26||Cayenne-Rochambeau Airport
CAZ|YCBA||AU|Australia/Sydney|-31.5383|145.794|724||Cobar Airport
CBB|SLCB||BO|America/La_Paz|-17.4211|-66.1771|8360||Jorge Wilsterman International Airport
CBD|VOCX||IN|Asia/Kolkata|9.1525|92.8196|5||Car Nicobar Air Force Station
CBE|KCBE||US|America/New_York|39.6157|-78.7623|758|Maryland|Greater Cumberland Regional Airport
CBF|KCBF||US|America/Chicago|41.2601|-95.7586|1245|Iowa|Council Bluffs Municipal Airport
CBG|EGSC||GB|Europe/London|52.205|0.175|47||Cambridge Airport
CBH|DAOR||DZ|Africa/Algiers|31.6457|-2.2699|2661||Bechar Boudghene Ben Ali Lotfi Airport
CBI|YCBN||AU|Australia/Hobart|-40.3917|148.017|0||Cape Barren Island Airport
CBJ|MDCR||DO|America/Santo_Domingo|17.929|-71.6448|262||Cabo Rojo Airport
CBK|KCBK||US|America/Chicago|39.4275|-101.0466|3188|Kansas|Shalz Field
CBL|SVCB||VE|America/Caracas|8.1222|-63.537|197||Ciudad Bolivar Airport
CBM|KCBM||US|America/Chicago|33.6452|-88.4459|218|Mississippi|Columbus Afb Airport
CBN|WICD||ID|Asia/Jakarta|-6.7561|108.54|89||Penggung Airport
CBO|RPMC||PH|Asia/Manila|7.1652|124.21|189||Awang Airport
CBQ|DNCA||NG|Africa/Lagos|4.976|8.3472|210||Margaret Ekpo International Airport
CBR|YSCB||AU|Australia/Sydney|-35.3069|149.195|1886||Canberra International Airport
CBS|SVON||VE|America/Caracas|10.3307|-71.3225|164||Oro Negro Airport
CBT|FNCT||AO|Africa/Luanda|-12.4792|13.4869|0||Catumbela Airport
CBU|EDCD||DE|Europe/Berlin|51.8894|14.5319|272||Cottbus-Drewitz Airport
CBV|MGCB||GT|America/Guatemala|15.469|-90.4067|4339||Coban Airport
CBW|SSKM||BR|America/Sao_Paulo|-24.0092|-52.3568|1854||Campo Mourao Airport
CBX|YCDO||AU|Australia/Sydney|-33.0644|147.209|650||Condobolin Airport
CBY|YCBE||AU|Australia/Brisbane|-19.4794|140.927|0||Canobie Airport
CCB|KCCB||US|America/Los_Angeles|34.1116|-117.6874|1444|California|Cable Airport
CCC|MUCC||CU|America/Havana|22.461|-78.3284|13||Jardines Del Rey Airport
CCE|HECP||EG|Africa/Cairo|30.0722|31.8333|833||Capital International Airport
CCF|LFMK||FR|Europe/Paris|43.216|2.3063|433||Carcassonne Airport
CCG|KE13|E13|US|America/Chicago|31.4116|-102.3605|2555|Texas|Crane County Airport
CCH|SCCC||CL|America/Santiago|-46.5833|-71.6874|1070||Chile Chico Airport
CCI|SSCK||BR|America/Sao_Paulo|-27.1806|-52.0527|2461||Concordia Airport
CCJ|VOCL||IN|Asia/Kolkata|11.1368|75.9553|342||Calicut International Airport
CCK|YPCC||CC|Indian/Cocos|-12.1883|96.8339|10||Cocos (Keeling) Islands Airport
CCL|YCCA||AU|Australia/Brisbane|-26.775|150.617|1028||Chinchilla Airport
CCM|SBCM||BR|America/Sao_Paulo|-28.7244|-49.4214|93||Forquilhinha - Criciuma Airport
CCN|OACC||AF|Asia/Kabul|34.533|65.267|7383||Chakcharan Airport
CCO|SKCI||CO|America/Bogota|4.5642|-71.3364|700||Carimagua Airport
CCP|SCIE||CL|America/Santiago|-36.7727|-73.0631|26||Carriel Sur Airport
CCR|KCCR||US|America/Los_Angeles|37.9897|-122.0569|26|California|Buchanan Field
CCS|SVMI||VE|America/Caracas|10.6031|-66.9906|235||Maiquetia (Simon Bolivar Internacional) Airport
CCT|SA30||AR|America/Argentina/Salta|-37.9102|-67.835|1026||Colonia Catriel Airport
CCU|VECC||IN|Asia/Kolkata|22.6547|88.4467|16||Netaji Subhash Chandra Bose International Airport
CCV|NVSF||VU|Pacific/Efate|-16.265|167.924|69||Craig Cove Airport
CCW|YCWL||AU|Australia/Adelaide|-33.6667|136.892|39||Cowell Airport
CCX|SWKC||BR|America/Cuiaba|-16.0436|-57.6299|492||Caceres Airport
CCY|KCCY||US|America/Chicago|43.0731|-92.6104|1125|Iowa|Northeast Iowa Regional Airport
CCZ|MYBC||BS|America/Nassau|25.4171|-77.8809|5||Chub Cay Airport
CDA|YCOO||AU|Australia/Darwin|-12.9033|132.532|13||Cooinda Airport
CDB|PACD||US|America/Anchorage|55.2059|-162.7263|100|Alaska|Cold Bay Airport
CDC|KCDC||US|America/Denver|37.701|-113.0989|5622|Utah|Cedar City Regional Airport
CDD|MHCU||HN|America/Tegucigalpa|15.3167|-83.5917|21||Cauquira Airport
CDE|ZBCD||CN|Asia/Shanghai|41.1229|118.0713|2303||Chengde Puning Airport
CDG|LFPG||FR|Europe/Paris|49.0128|2.55|392||Charles de Gaulle International Airport
CDH|KCDH||US|America/Chicago|33.6228|-92.7634|130|Arkansas|Harrell Field
CDI|SNKI||BR|America/Sao_Paulo|-20.8343|-41.1856|335||Cachoeiro do Itapemirim Airport
CDJ|SBAA||BR|America/Belem|-8.3484|-49.3015|653||Conceicao do Araguaia Airport
CDK|KCDK||US|America/New_York|29.1342|-83.0506|11|Florida|George T Lewis Airport
CDL|AK75|AK75|US|America/Anchorage|65.9077|-161.9263|15|Alaska|Candle 2 Airport
CDN|KCDN||US|America/New_York|34.2836|-80.5649|303|South Carolina|Woodward Field
CDO|FACD||ZA|Africa/Johannesburg|-32.1567|25.6456|3110||Cradock Airport
CDP|VOCP||IN|Asia/Kolkata|14.51|78.7728|430||Cuddapah Airport
CDQ|YCRY||AU|Australia/Brisbane|-18.225|142.258|107||Croydon Airport
CDR|KCDR||US|America/Denver|42.8376|-103.0954|3298|Nebraska|Chadron Municipal Airport
CDS|KCDS||US|America/Chicago|34.4338|-100.288|1954|Texas|Childress Municipal Airport
CDT|LECH||ES|Europe/Madrid|40.2142|0.0737|1182||Castellón Airport
CDU|YSCN||AU|Australia/Sydney|-34.0403|150.687|230||Camden Airport
CDV|PACV||US|America/Anchorage|60.4916|-145.4776|53|Alaska|Merle K (Mudhole) Smith Airport
CDW|KCDW||US|America/New_York|40.8752|-74.2814|172|New Jersey|Essex County Airport
CDY|RPMU||PH|Asia/Manila|7.014|118.496|0||Cagayan de Sulu Airport
CEA|KCEA||US|America/Chicago|37.6486|-97.2506|1378|Kansas|Cessna Acft Field
CEB|RPVM||PH|Asia/Manila|10.3075|123.979|31||Mactan Cebu International Airport
CEC|KCEC||US|America/Los_Angeles|41.7802|-124.2365|61|California|Jack Mc Namara Field
CED|YCDU||AU|Australia/Adelaide|-32.1306|133.71|77||Ceduna Airport
CEE|ULWC||RU|Europe/Moscow|59.2767|38.0283|377||Cherepovets Airport
CEF|KCEF||US|America/New_York|42.194|-72.5348|241|Massachusetts|Westover Arb/Metro Airport
CEG|EGNR||GB|Europe/London|53.1781|-2.9778|45||Hawarden Airport
CEH|FWCD||MW|Africa/Blantyre|-10.55|33.8|7759||Chelinda Malawi Airport
CEI|VTCT||TH|Asia/Bangkok|19.9523|99.8829|1280||Chiang Rai International Airport
CEK|USCC||RU|Asia/Yekaterinburg|55.3058|61.5033|769||Chelyabinsk Balandino Airport
CEL|SSCN||BR|America/Sao_Paulo|-29.3702|-50.832|2713||Canela Airport
CEM|PACE||US|America/Anchorage|65.5739|-144.7809|937|Alaska|Central Airport
CEN|MMCN||MX|America/Hermosillo|27.3926|-109.833|243||Ciudad Obregon International Airport
CEO|FNWK||AO|Africa/Luanda|-11.4264|15.1014|4324||Waco Kungo Airport
CEP|SLCP||BO|America/La_Paz|-16.1383|-62.0286|1620||Concepcion Airport
CEQ|LFMD||FR|Europe/Paris|43.542|6.9535|13||Cannes-Mandelieu Airport
CER|LFRC||FR|Europe/Paris|49.6501|-1.4703|459||Cherbourg-Maupertus Airport
CES|YCNK||AU|Australia/Sydney|-32.7875|151.342|211||Cessnock Airport
CET|LFOU||FR|Europe/Paris|47.0821|-0.8771|443||Cholet Le Pontreau Airport
CEU|KCEU||US|America/New_York|34.6722|-82.8859|891|South Carolina|Oconee County Regional Airport
CEV|KCEV||US|America/Indiana/Indianapolis|39.6982|-85.1311|866|Indiana|Mettel Field
CEW|KCEW||US|America/Chicago|30.7788|-86.5221|214|Florida|Bob Sikes Airport
CEX|AK13|AK13|US|America/Anchorage|65.0518|-146.0474|1195|Alaska|Chena Hot Springs Airport
CEY|KCEY||US|America/Chicago|36.6646|-88.3728|577|Kentucky|Kyle-Oakley Field
CEZ|KCEZ||US|America/Denver|37.303|-108.628|5918|Colorado|Cortez Municipal Airport
CFB|SBCB||BR|America/Sao_Paulo|-22.9217|-42.0743|23||Cabo Frio Airport
CFC|SBCD||BR|America/Sao_Paulo|-26.7881|-50.94|3376||Caçador Airport
CFD|KCFD||US|America/Chicago|30.7157|-96.3314|367|Texas|Coulter Field
CFE|LFLC||FR|Europe/Paris|45.7867|3.1692|1090||Clermont-Ferrand Auvergne Airport
CFF|FNCF||AO|Africa/Luanda|-8.7836|17.9897|0||Cafunfo Airport
CFG|MUCF||CU|America/Havana|22.15|-80.4142|102||Jaime Gonzalez Airport
CFH|YCFH||AU|Australia/Adelaide|-27.0159|138.8928|105||Clifton Hills Landing Strip
CFI|YCFD||AU|Australia/Darwin|-17.0217|131.327|0||Camfield Airport
CFK|DAOI||DZ|Africa/Algiers|36.2168|1.3407|502||Chlef Aboubakr Belkaid Airport
CFN|EIDL||IE|Europe/Dublin|55.0442|-8.341|30||Donegal Airport
CFO|SJHG||BR|America/Campo_Grande|-10.6344|-51.5636|781||Confresa Airport
CFQ|CAJ3||CA|America/Creston|49.0369|-116.498|2070||Art Sutcliffe Field
CFR|LFRK||FR|Europe/Paris|49.1733|-0.45|256||Caen-Carpiquet Airport
CFS|YSCH||AU|Australia/Sydney|-30.3206|153.116|18||Coffs Harbour Airport
CFT|KCFT||US|America/Phoenix|32.957|-109.2112|3798|Arizona|Greenlee County Airport
CFU|LGKR||GR|Europe/Athens|39.6019|19.9117|6||Ioannis Kapodistrias International Airport
CFV|KCFV||US|America/Chicago|37.094|-95.572|754|Kansas|Coffeyville Municipal Airport
CGA|KCGA||US|America/Anchorage|55.4788|-133.1478|0|Alaska|Craig Seaplane Base
CGB|SBCY||BR|America/Cuiaba|-15.6529|-56.1167|617||Marechal Rondon Airport
CGC|AYCG||PG|Pacific/Port_Moresby|-5.4551|148.4231|78||Cape Gloucester Airport
CGD|ZGCD||CN|Asia/Shanghai|28.9189|111.64|128||Changde Airport
CGE|KCGE||US|America/New_York|38.5393|-76.0304|20|Maryland|Cambridge-Dorchester Regional Airport
CGF|KCGF||US|America/New_York|41.5646|-81.4872|876|Ohio|Cuyahoga County Airport
CGH|SBSP||BR|America/Sao_Paulo|-23.6261|-46.6564|2631||Congonhas Airport
CGI|KCGI||US|America/Chicago|37.2253|-89.5708|342|Missouri|Cape Girardeau Regional Airport
CGJ|FLKE||ZM|Africa/Lusaka|-12.5728|27.8939|4636||Kasompe Airport
CGK|WIII||ID|Asia/Jakarta|-6.1256|106.656|34||Soekarno-Hatta International Airport
CGL|SPGL||PE|America/Lima|-7.7972|-77.6514|3967||Chagual Airport
CGM|RPMH||PH|Asia/Manila|9.2535|124.707|53||Camiguin Airport
CGN|EDDK||DE|Europe/Berlin|50.8659|7.1427|302||Cologne Bonn Airport
CGO|ZHCC||CN|Asia/Shanghai|34.5197|113.841|495||Xinzheng Airport
CGP|VGEG||BD|Asia/Dhaka|22.2496|91.8133|12||Shah Amanat International Airport
CGQ|ZYCC||CN|Asia/Shanghai|43.9962|125.685|706||Longjia Airport
CGR|SBCG||BR|America/Campo_Grande|-20.4687|-54.6725|1833||Campo Grande Airport
CGS|KCGS||US|America/New_York|38.9805|-76.9222|49|Maryland|College Park Airport
CGV|YCAG||AU|Australia/Perth|-32.265|125.493|87||Caiguna Airport
CGY|RPMY||PH|Asia/Manila|8.6125|124.4569|190||Laguindingan Intl
CGZ|KCGZ||US|America/Phoenix|32.9549|-111.7668|1464|Arizona|Casa Grande Municipal Airport
CHA|KCHA||US|America/New_York|35.0352|-85.2036|683|Tennessee|Lovell Field
CHB|OPCL||PK|Asia/Karachi|35.4267|74.0817|4146||Chilas Airport
CHC|NZCH||NZ|Pacific/Auckland|-43.4894|172.532|123||Christchurch International Airport
CHF|RKPE||KR|Asia/Seoul|35.1412|128.696|8||Jinhae Airport
CHG|ZYCY||CN|Asia/Shanghai|41.5381|120.435|0||Chaoyang Airport
CHH|SPPY||PE|America/Lima|-6.2018|-77.8561|8333||Chachapoyas Airport
CHJ|FVCH||ZW|Africa/Harare|-20.2067|32.6283|3720||Chipinge Airport
CHK|KCHK||US|America/Chicago|35.0971|-97.9677|1152|Oklahoma|Chickasha Municipal Airport
CHL|KLLJ|LLJ|US|America/Boise|44.5236|-114.2179|5076|Idaho|Challis Airport
CHM|SPEO||PE|America/Lima|-9.1496|-78.5238|69||Teniente FAP Jaime A De Montreuil Morales Airport
CHO|KCHO||US|America/New_York|38.1396|-78.4523|640|Virginia|Charlottesville-Albemarle Airport
CHP|KCHP||US|America/Anchorage|65.4859|-144.6117|870|Alaska|Circle Hot Springs Airport
CHQ|LGSA||GR|Europe/Athens|35.5317|24.1497|490||Chania International Airport
CHR|LFLX||FR|Europe/Paris|46.8622|1.7307|529||Chateauroux-Deols Marcel Dassault Airport
CHS|KCHS||US|America/New_York|32.8986|-80.0405|46|South Carolina|Charleston Afb/International Airport
CHT|NZCI||NZ|Pacific/Chatham|-43.81|-176.457|43||Chatham Islands-Tuuta Airport
CHU|PACH|9A3|US|America/Anchorage|61.5791|-159.2156|244|Alaska|Chuathbaluk Airport
CHX|MPCH||PA|America/Panama|9.4586|-82.5168|19||Cap Manuel Nino International Airport
CHY|AGGC||SB|Pacific/Guadalcanal|-6.7119|156.3961|0||Choiseul Bay Airport
CHZ|K2S7|2S7|US|America/Los_Angeles|42.5793|-121.879|4221|Oregon|Chiloquin State Airport
CIA|LIRA||IT|Europe/Rome|41.7994|12.5949|427||Ciampino Airport
CIC|KCIC||US|America/Los_Angeles|39.7954|-121.8584|240|California|Chico Regional Airport
CID|KCID||US|America/Chicago|41.8847|-91.7108|869|Iowa|The Eastern Iowa Airport
CIE|YCOI||AU|Australia/Perth|-33.3667|116.217|0||Collie Airport
CIF|ZBCF||CN|Asia/Shanghai|42.235|118.908|2018||Chifeng Airport
CIG|KCAG|CAG|US|America/Denver|40.4952|-107.5217|6198|Colorado|Craig-Moffat Airport
CIH|ZBCZ||CN|Asia/Shanghai|36.2475|113.126|0||Changzhi Airport
CII|LTBD||TR|Europe/Istanbul|37.815|27.8953|102||Cildir Airport
CIJ|SLCO||BO|America/La_Paz|-11.0404|-68.783|889||Capitan Anibal Arab Airport
CIK|PACI||US|America/Anchorage|66.645|-143.7399|549|Alaska|Chalkyitsik Airport
CIL|KK29|K29|US|America/Nome|64.8967|-163.7035|100|Alaska|Council Airport
CIM|SKCM||CO|America/Bogota|6.367|-73.967|740||Cimitarra Airport
CIN|KCIN||US|America/Chicago|42.0467|-94.7887|1204|Iowa|Arthur N Neu Airport
CIO|SGCO||PY|America/Asuncion|-23.44|-57.43|253||Teniente Col Carmelo Peralta Airport
CIP|FLCP||ZM|Africa/Lusaka|-13.5583|32.5872|3360||Chipata Airport
CIQ|MGCQ||GT|America/Guatemala|14.8309|-89.5209|1484||Chiquimula Airport
CIR|KCIR||US|America/Chicago|37.0641|-89.2195|322|Illinois|Cairo Regional Airport
CIS|PCIS||KI|Pacific/Enderbury|-2.7681|-171.71|9||Canton Airport
CIT|UAII||KZ|Asia/Almaty|42.3642|69.4789|1387||Shymkent Airport
CIU|KCIU||US|America/New_York|46.2508|-84.4724|799|Michigan|Chippewa County International Airport
CIW|TVSC||VC|America/St_Vincent|12.699|-61.3424|11||Canouan Airport
CIX|SPHI||PE|America/Lima|-6.7875|-79.8281|97||Capitan FAP Jose A Quinones Gonzales International Airport
CIY|LICB||IT|Europe/Rome|36.9946|14.6072|623||Comiso Airport Vincenzo Magliocco
CIZ|SWKO||BR|America/Boa_Vista|-4.1341|-63.1326|131||Coari Airport
CJA|SPJR||PE|America/Lima|-7.1392|-78.4894|8781||Mayor General FAP Armando Revoredo Iglesias Airport
CJB|VOCB||IN|Asia/Kolkata|11.03|77.0434|1324||Coimbatore International Airport
CJC|SCCF||CL|America/Santiago|-22.4982|-68.9036|7543||El Loa Airport
CJF|YCWA||AU|Australia/Perth|-22.9667|118.8133|2327||Coondewanna Airport
CJJ|RKTU||KR|Asia/Seoul|36.7166|127.499|191||Cheongju International Airport
CJL|OPCH||PK|Asia/Karachi|35.8866|71.8006|4920||Chitral Airport
CJM|VTSE||TH|Asia/Bangkok|10.7112|99.3617|18||Chumphon Airport
CJS|MMCS||MX|America/Mazatlan|31.6361|-106.429|3904||Abraham Gonzalez International Airport
CJT|MMCO||MX|America/Mexico_City|16.1767|-92.0506|5161||Comitan Airport
CJU|RKPC||KR|Asia/Seoul|33.5113|126.493|118||Jeju International Airport
CKA|KCKA||US|America/Chicago|36.7357|-98.1236|1203|Oklahoma|Kegelman Af Aux Field
CKB|KCKB||US|America/New_York|39.2977|-80.2275|1224|West Virginia|North Central West Virginia Airport
CKC|UKKE||UA|Europe/Kyiv|49.4156|31.9953|375||Cherkasy International Airport
CKD|PACJ|CJX|US|America/Anchorage|61.8711|-158.138|183|Alaska|Crooked Creek Airport
CKE|K1O2|1O2|US|America/Los_Angeles|38.9906|-122.9007|1380|California|Lampson Field
CKG|ZUCK||CN|Asia/Shanghai|29.7192|106.642|1365||Chongqing Jiangbei International Airport
CKH|UESO||RU|Asia/Srednekolymsk|70.6231|147.902|151||Chokurdakh Airport
CKI|YCKI||AU|Australia/Darwin|-11.165|132.483|16||Croker Island Airport
CKK|KCVK|CVK|US|America/Chicago|36.2649|-91.5627|717|Arkansas|Sharp County Regional Airport
CKL|UUMU||RU|Europe/Moscow|55.8783|38.0617|499||Chkalovskiy Airport
CKM|KCKM||US|America/Chicago|34.2997|-90.5123|173|Mississippi|Fletcher Field
CKN|KCKN||US|America/Chicago|47.8408|-96.6222|897|Minnesota|Crookston Municipal/Kirkwood Field
CKO|SSCP||BR|America/Sao_Paulo|-23.1525|-50.6025|1854||Cornelio Procopio Airport
CKS|SBCJ||BR|America/Araguaina|-6.1153|-50.0014|2064||Carajas Airport
CKT|OIMC||IR|Asia/Tehran|36.5012|61.0649|945||Sarakhs Airport
CKU|KCKU||US|America/Anchorage|60.5436|-145.7259|59|Alaska|Cordova Municipal Airport
CKV|KCKV||US|America/Chicago|36.6219|-87.4149|550|Tennessee|Outlaw Field
CKW|YCHK||AU|Australia/Perth|-22.3556|119.6522|0||Graeme Rowley Aerodrome
CKX|PAAY||US|America/Anchorage|64.0668|-141.9513|1640|Alaska|Chicken Airport
CKY|GUCY||GN|Africa/Conakry|9.5769|-13.612|72||Conakry Airport
CKZ|LTBH||TR|Europe/Istanbul|40.1377|26.4268|23||Canakkale Airport
CLD|KCRQ|CRQ|US|America/Los_Angeles|33.1283|-117.2801|331|California|Mc Clellan-Palomar Airport
CLE|KCLE||US|America/New_York|41.4094|-81.8547|800|Ohio|Cleveland-Hopkins International Airport
CLG|KC80|C80|US|America/Los_Angeles|36.1621|-120.2948|625|California|New Coalinga Municipal Airport
CLH|YCAH||AU|Australia/Sydney|-31.7733|149.61|504||Coolah Airport
CLI|KCLI||US|America/Chicago|44.6132|-88.7309|826|Wisconsin|Clintonville Municipal Airport
CLJ|LRCL||RO|Europe/Bucharest|46.7852|23.6862|1036||Cluj-Napoca International Airport
CLK|KCLK||US|America/Chicago|35.5383|-98.9328|1616|Oklahoma|Clinton Regional Airport
CLL|KCLL||US|America/Chicago|30.588|-96.3625|321|Texas|Easterwood Field
CLM|KCLM||US|America/Los_Angeles|48.1202|-123.4997|291|Washington|William R Fairchild International Airport
CLN|SBCI||BR|America/Araguaina|-7.3204|-47.4587|565||Brig. Lysias Augusto Rodrigues Airport
CLO|SKCL||CO|America/Bogota|3.5432|-76.3816|3162||Alfonso Bonilla Aragon International Airport
CLP|PFCL||US|America/Anchorage|58.8337|-158.5294|80|Alaska|Clarks Point Airport
CLQ|MMIA||MX|America/Mexico_City|19.277|-103.577|2467||Lic. Miguel de la Madrid Airport
CLR|KCLR||US|America/Los_Angeles|33.1313|-115.5214|-182|California|Cliff Hatfield Memorial Airport
CLS|KCLS||US|America/Los_Angeles|46.677|-122.9828|177|Washington|Chehalis-Centralia Airport
CLT|KCLT||US|America/New_York|35.2132|-80.9514|748|North Carolina|Charlotte/Douglas International Airport
CLU|KBAK|BAK|US|America/Indiana/Indianapolis|39.2619|-85.8963|656|Indiana|Columbus Municipal Airport
CLV|SBCN||BR|America/Sao_Paulo|-17.7253|-48.6075|2247||Caldas Novas Airport
CLW|KCLW||US|America/New_York|27.9772|-82.7591|71|Florida|Clearwater Executive Airport
CLX|SATC||AR|America/Argentina/Cordoba|-25.3036|-57.7344|206||Clorinda Airport
CLY|LFKC||FR|Europe/Paris|42.5308|8.7932|209||Calvi-Sainte-Catherine Airport
CLZ|SVCL||VE|America/Caracas|8.9247|-67.4171|328||Calabozo Airport
CMA|YCMU||AU|Australia/Brisbane|-28.03|145.622|630||Cunnamulla Airport
CMB|VCBI||LK|Asia/Colombo|7.1808|79.8841|30||Bandaranaike International Apt Colombo Airport
CMC|SNWC||BR|America/Fortaleza|-2.8962|-40.858|16||Camocim Airport
CMD|YCTM||AU|Australia/Sydney|-34.6239|148.028|1110||Cootamundra Airport
CME|MMCE||MX|America/Mexico_City|18.6537|-91.799|10||Ciudad del Carmen International Airport
CMF|LFLB||FR|Europe/Paris|45.6381|5.8802|779||Chambery-Savoie Airport
CMG|SBCR||BR|America/Campo_Grande|-19.0119|-57.6714|461||Corumba International Airport
CMH|KCMH||US|America/New_York|39.9969|-82.8922|815|Ohio|John Glenn Columbus International Airport
CMI|KCMI||US|America/Chicago|40.0386|-88.2765|755|Illinois|University Of Illinois/Willard Airport
CMJ|RCCM||TW|Asia/Taipei|23.2131|119.4175|63||Qimei Airport
CMK|FWCM||MW|Africa/Blantyre|-14.3069|35.1325|1587||Club Makokola Airport
CML|YCMW||AU|Australia/Brisbane|-19.9117|138.125|241||Camooweal Airport
CMM|MGCR||GT|America/Guatemala|17.4612|-90.0537|753||Carmelita Airport
CMN|GMMN||MA|Africa/Casablanca|33.3675|-7.59|656||Mohammed V International Airport
CMO|HCMO||SO|Africa/Mogadishu|5.3667|48.5167|65||Obbia Airport
CMP|SNKE||BR|America/Belem|-9.32|-50.3285|597||Santana do Araguaia Airport
CMQ|YCMT||AU|Australia/Brisbane|-22.7731|147.621|908||Clermont Airport
CMR|LFGA||FR|Europe/Paris|48.1099|7.359|628||Colmar-Houssen Airport
CMS|HCMS||SO|Africa/Mogadishu|10.3|50.233|1121||Scusciuban Airport
CMU|AYCH||PG|Pacific/Port_Moresby|-6.0243|144.971|4974||Chimbu Airport
CMV|NZCX||NZ|Pacific/Auckland|-36.7917|175.509|10||Coromandel Aerodrome
CMW|MUCM||CU|America/Havana|21.4203|-77.8475|413||Ignacio Agramonte International Airport
CMX|KCMX||US|America/New_York|47.1684|-88.4891|1095|Michigan|Houghton County Memorial Airport
CMY|KCMY||US|America/Chicago|43.9587|-90.7378|839|Wisconsin|Sparta/Fort Mc Coy Airport
CNA|MMCA||MX|America/Hermosillo|31.0662|-110.0979|5200||Cananea Airport
CNB|YCNM||AU|Australia/Sydney|-30.9833|148.376|604||Coonamble Airport
CNC|YCCT||AU|Australia/Brisbane|-10.05|143.07|3||Coconut Island Airport
CND|LRCK||RO|Europe/Bucharest|44.3622|28.4883|353||Mihail Kogalniceanu International Airport
CNE|K1V6|1V6|US|America/Denver|38.4286|-105.1069|5442|Colorado|Fremont County Airport
CNF|SBCF||BR|America/Sao_Paulo|-19.6244|-43.9719|2715||Tancredo Neves International Airport
CNG|LFBG||FR|Europe/Paris|45.6583|-0.3175|102||Cognac-Chateaubernard (BA 709) Air Base
CNH|KCNH||US|America/New_York|43.3705|-72.3682|543|New Hampshire|Claremont Municipal Airport
CNI|ZYCH||CN|Asia/Shanghai|39.2667|122.6669|80||Changhai Airport
CNJ|YCCY||AU|Australia/Brisbane|-20.6686|140.504|616||Cloncurry Airport
CNK|KCNK||US|America/Chicago|39.5499|-97.652|1488|Kansas|Blosser Municipal Airport
CNL|EKSN||DK|Europe/Copenhagen|57.5035|10.2294|92||Sindal Airport
CNM|KCNM||US|America/Denver|32.3374|-104.2634|3295|New Mexico|Cavern City Air Trml Airport
CNN|VOKN||IN|Asia/Kolkata|11.9158|75.5458|344||Kannur International Airport
CNO|KCNO||US|America/Los_Angeles|33.9748|-117.6365|650|California|Chino Airport
CNP|BGCO||GL|America/Scoresbysund|70.7431|-22.6505|45||Neerlerit Inaat Airport
CNQ|SARC||AR|America/Argentina/Cordoba|-27.4455|-58.7619|202||Corrientes Airport
CNR|SCRA||CL|America/Santiago|-26.3325|-70.6073|97||Chanaral Airport
CNS|YBCS||AU|Australia/Brisbane|-16.8858|145.755|10||Cairns International Airport
CNU|KCNU||US|America/Chicago|37.6679|-95.4867|1003|Kansas|Chanute Martin Johnson Airport
CNV|SNED||BR|America/Bahia|-15.667|-38.9547|19||Canavieiras Airport
CNW|KCNW||US|America/Chicago|31.6378|-97.0741|470|Texas|Tstc Waco Airport
CNX|VTCC||TH|Asia/Bangkok|18.7668|98.9626|1036||Chiang Mai International Airport
CNY|KCNY||US|America/Denver|38.7576|-109.7535|4579|Utah|Canyonlands Regional Airport
COA|KO22|O22|US|America/Los_Angeles|38.0304|-120.4146|2121|California|Columbia Airport
COC|SAAC||AR|America/Argentina/Cordoba|-31.2969|-57.9966|112||Comodoro Pierrestegui Airport
COD|KCOD||US|America/Denver|44.5202|-109.0238|5102|Wyoming|Yellowstone Regional Airport
COE|KCOE||US|America/Los_Angeles|47.7743|-116.8196|2320|Idaho|Coeur D'Alene Airport
COF|KCOF||US|America/New_York|28.235|-80.61|8|Florida|Patrick Space Force Base Airport
COG|SKCD||CO|America/Bogota|5.0833|-76.7|213||Mandinga Airport
COH|VECO||IN|Asia/Kolkata|26.3305|89.4672|138||Cooch Behar Airport
COI|KCOI||US|America/New_York|28.3416|-80.6855|6|Florida|Merritt Island Airport
COJ|YCBB||AU|Australia/Sydney|-31.3325|149.267|2117||Coonabarabran Airport
COK|VOCI||IN|Asia/Kolkata|10.152|76.4019|30||Cochin International Airport
COL|EGEL||GB|Europe/London|56.6019|-6.6178|21||Coll Airport
COM|KCOM||US|America/Chicago|31.8411|-99.4036|1697|Texas|Coleman Municipal Airport
CON|KCON||US|America/New_York|43.2027|-71.5023|342|New Hampshire|Concord Municipal Airport
COO|DBBB||BJ|Africa/Porto-Novo|6.3572|2.3844|19||Cadjehoun Airport
COP|KK23|K23|US|America/New_York|42.6292|-74.891|1260|New York|Cooperstown-Westville Airport
COQ|ZMCD||MN|Asia/Ulaanbaatar|48.1357|114.646|2457||Choibalsan Airport
COR|SACO||AR|America/Argentina/Cordoba|-31.3236|-64.208|1604||Ingeniero Ambrosio Taravella Airport
COS|KCOS||US|America/Denver|38.8058|-104.7008|6187|Colorado|City Of Colorado Springs Municipal Airport
COT|KCOT||US|America/Chicago|28.4557|-99.2172|474|Texas|Cotulla-La Salle County Airport
COU|KCOU||US|America/Chicago|38.8177|-92.2178|889|Missouri|Columbia Regional Airport
COV|LTDB||TR|Europe/Istanbul|36.8929|35.072|19||Çukurova International Airport
COW|SCCQ||CL|America/Santiago|-30.1989|-71.2469|656||Tambillos Airport
COX|MYAK||BS|America/Nassau|24.1587|-77.5898|15||Congo Town Airport
COY|YCWY||AU|Australia/Perth|-21.7833|117.8|0||Coolawanyah Airport
COZ|MDCZ||DO|America/Santo_Domingo|18.9075|-70.7219|3950||Constanza Dom Re Airport
CPB|SKCA||CO|America/Bogota|8.6333|-77.35|49||Capurgana Airport
CPC|SAZY||AR|America/Argentina/Salta|-40.0754|-71.1373|2569||Aviador C. Campos Airport
CPD|YCBP||AU|Australia/Adelaide|-29.04|134.721|740||Coober Pedy Airport
CPE|MMCP||MX|America/Merida|19.8168|-90.5003|34||Ingeniero Alberto Acuna Ongay International Airport
CPF|WARC||ID|Asia/Jakarta|-7.1948|111.5482|131||Cepu Airport
CPH|EKCH||DK|Europe/Copenhagen|55.6179|12.656|17||Copenhagen Kastrup Airport
CPL|SKHA||CO|America/Bogota|3.717|-75.467|2730||Chaparral Airport
CPM|KCPM||US|America/Los_Angeles|33.8899|-118.2438|99|California|Compton/Woodley Airport
CPO|SCAT||CL|America/Santiago|-27.2612|-70.7792|670||Desierto de Atacama Airport
CPP|SCKP||CL|America/Santiago|-20.7505|-68.6835|12468||Coposa Airport
CPQ|SDAM||BR|America/Sao_Paulo|-22.8592|-47.1082|2008||Amarais Airport
CPR|KCPR||US|America/Denver|42.9059|-106.4636|5344|Wyoming|Casper/Natrona County International Airport
CPS|KCPS||US|America/Chicago|38.5704|-90.1551|413|Illinois|St Louis Downtown Airport
CPT|FACT||ZA|Africa/Johannesburg|-33.9648|18.6017|151||Cape Town International Airport
CPU|SNCU||BR|America/Fortaleza|-1.8211|-44.8669|39||Cururupu Airport
CPV|SBKG||BR|America/Fortaleza|-7.2699|-35.8964|1646||Presidente Joao Suassuna Airport
CPX|TJCP||US|America/Puerto_Rico|18.313|-65.3039|43|Puerto Rico|Benjamin Rivera Noriega Airport
CQA|SWEK||BR|America/Cuiaba|-13.5744|-52.2706|1314||Canarana Airport
CQD|OIFS||IR|Asia/Tehran|32.2972|50.8422|6723||Shahrekord Airport
CQF|LFAC||FR|Europe/Paris|50.9621|1.9548|12||Calais-Dunkerque Airport
CQM|LERL||ES|Europe/Madrid|38.8563|-3.97|2120||Ciudad Real International Airport
CQS|SWCQ||BR|America/Porto_Velho|-12.4211|-64.2516|555||Costa Marques Airport
CQW|ZUWL||CN|Asia/Shanghai|29.4658|107.6922|5730||Wulong Chongqing Xiannvshan Airport
CRA|LRCV||RO|Europe/Bucharest|44.3181|23.8886|626||Craiova Airport
CRB|YCBR||AU|Australia/Sydney|-29.5217|148.582|152||Collarenebri Airport
CRC|SKGO||CO|America/Bogota|4.7582|-75.9557|2979||Santa Ana Airport
CRD|SAVC||AR|America/Argentina/Catamarca|-45.7853|-67.4655|189||General E. Mosconi Airport
CRE|KCRE||US|America/New_York|33.8118|-78.7239|32|South Carolina|Grand Strand Airport
CRF|FEFC||CF|Africa/Bangui|4.937|15.894|1985||Carnot Airport
CRG|KCRG||US|America/New_York|30.3363|-81.5144|41|Florida|Jacksonville Executive At Craig Airport
CRI|MYCI||BS|America/Nassau|22.7456|-74.1824|5||Colonel Hill Airport
CRK|RPLC||PH|Asia/Manila|15.186|120.56|484||Diosdado Macapagal International Airport
CRL|EBCI||BE|Europe/Brussels|50.2736|4.271|606||Brussels South Charleroi Airport
CRM|RPVF||PH|Asia/Manila|12.5024|124.636|6||Catarman National Airport
CRP|KCRP||US|America/Chicago|27.7722|-97.5024|46|Texas|Corpus Christi International Airport
CRQ|SBCV||BR|America/Bahia|-17.6523|-39.2531|36||Caravelas Airport
CRR|SANW||AR|America/Argentina/Cordoba|-29.8631|-61.8728|285||Ceres Airport
CRS|KCRS||US|America/Chicago|32.0281|-96.4006|449|Texas|C David Campbell Field-Corsicana Municipal Airport
CRT|KCRT||US|America/Chicago|33.1783|-91.8802|184|Arkansas|Z M Jack Stell Field
CRU|TGPZ||GD|America/Grenada|12.4761|-61.4728|5||Lauriston Airport
CRV|LIBC||IT|Europe/Rome|38.9972|17.0802|522||Crotone Airport
CRW|KCRW||US|America/New_York|38.376|-81.5929|947|West Virginia|West Virginia International Yeager Airport
CRX|KCRX||US|America/Chicago|34.915|-88.6035|425|Mississippi|Roscoe Turner Airport
CRZ|UTAV||TM|Asia/Ashgabat|39.0833|63.6133|630||Turkmenabat International Airport
CSA|EGEY||GB|Europe/London|56.0575|-6.2431|44||Colonsay Airstrip
CSB|LRCS||RO|Europe/Bucharest|45.42|22.2533|866||Caransebes Airport
CSC|MRMJ||CR|America/Costa_Rica|10.4307|-85.1746|230||Mojica Airport
CSE|0CO2|0CO2|US|America/Denver|38.8519|-106.9328|8980|Colorado|Crested Butte Airpark
CSF|LFPC||FR|Europe/Paris|49.2535|2.5191|291||Creil Air Base
CSG|KCSG||US|America/New_York|32.5163|-84.9389|398|Georgia|Columbus Airport
CSH|ULAS||RU|Europe/Moscow|65.03|35.7333|60||Solovki Airport
CSI|YCAS||AU|Australia/Sydney|-28.8828|153.067|86||Casino Airport
CSK|GOGS||SN|Africa/Dakar|12.4102|-16.7461|52||Cap Skirring Airport
CSM|KCSM||US|America/Chicago|35.3398|-99.2005|1922|Oklahoma|Infinity One Oklahoma Spaceport Airport
CSN|KCXP|CXP|US|America/Los_Angeles|39.1923|-119.7326|4704|Nevada|Carson City Airport
CSO|EDBC||DE|Europe/Berlin|51.8564|11.4203|594||Cochstedt Airport
CSQ|KCSQ||US|America/Chicago|41.0214|-94.3633|1300|Iowa|Creston Municipal Airport
CSS|SSCL||BR|America/Campo_Grande|-19.1464|-51.6853|1568||Cassilandia Airport
CSU|SSSC||BR|America/Sao_Paulo|-29.6841|-52.4122|646||Santa Cruz do Sul Airport
CSV|KCSV||US|America/Chicago|35.9513|-85.085|1882|Tennessee|Crossville Memorial-Whitson Field
CSW|MMSL||MX|America/Mazatlan|22.9477|-109.937|459||Cabo San Lucas International Airport
CSX|ZGHA||CN|Asia/Shanghai|28.1892|113.22|217||Changsha Huanghua Airport
CSY|UWKS||RU|Europe/Moscow|56.0903|47.3473|558||Cheboksary Airport
CSZ|SAZC||AR|America/Argentina/Buenos_Aires|-37.4461|-61.8893|767||Brigadier D.H.E. Ruiz Airport
CTA|LICC||IT|Europe/Rome|37.4668|15.0664|39||Catania / Fontanarossa Airport
CTB|KCTB||US|America/Denver|48.6084|-112.3762|3858|Montana|Cut Bank International Airport
CTC|SANC||AR|America/Argentina/Catamarca|-28.5956|-65.7517|1522||Catamarca Airport
CTD|MPCE||PA|America/Panama|7.9878|-80.4097|33||Alonso Valderrama Airport
CTF|MGCT||GT|America/Guatemala|14.6942|-91.8825|1486||Coatepeque Airport
CTG|SKCG||CO|America/Bogota|10.4424|-75.513|4||Rafael Nunez International Airport
CTH|KMQS|MQS|US|America/New_York|39.979|-75.8655|660|Pennsylvania|Chester County G O Carlson Airport
CTI|FNCV||AO|Africa/Luanda|-15.1603|19.1561|0||Cuito Cuanavale Airport
CTK|KCTK||US|America/Chicago|40.5691|-90.0748|684|Illinois|Ingersoll Airport
CTL|YBCV||AU|Australia/Brisbane|-26.4133|146.262|1003||Charleville Airport
CTM|MMCM||MX|America/Cancun|18.5047|-88.3268|39||Chetumal International Airport
CTN|YCKN||AU|Australia/Brisbane|-15.4447|145.184|26||Cooktown Airport
CTO|3NY8|3NY8|US|America/New_York|40.9148|-72.7804|75|New York|Calverton Executive Airpark
CTP|SNCP||BR|America/Fortaleza|-1.2503|-46.0172|85||Carutapera Airport
CTQ|SSVP||BR|America/Sao_Paulo|-33.5022|-53.3442|82||Santa Vitoria do Palmar Airport
CTS|RJCC||JP|Asia/Tokyo|42.7752|141.692|82||New Chitose Airport
CTT|LFMQ||FR|Europe/Paris|43.2525|5.7852|1391||Le Castellet Airport
CTU|ZUUU||CN|Asia/Shanghai|30.5785|103.947|1625||Chengdu Shuangliu International Airport
CTW|KP52|P52|US|America/Phoenix|34.7301|-112.0351|3560|Arizona|Cottonwood Airport
CTX|KN03|N03|US|America/New_York|42.5926|-76.2149|1197|New York|Cortland County/Chase Field
CTY|KCTY||US|America/New_York|29.6355|-83.1048|42|Florida|Cross City Airport
CTZ|KCTZ||US|America/New_York|34.9749|-78.3656|144|North Carolina|Clinton-Sampson County Airport
CUA|MMDA||MX|America/Mazatlan|25.0538|-111.615|213||Ciudad Constitucion Airport
CUB|KCUB||US|America/New_York|33.9705|-80.9953|193|South Carolina|Jim Hamilton L B Owens Airport
CUC|SKCC||CO|America/Bogota|7.9276|-72.5115|1096||Camilo Daza International Airport
CUD|YCDR||AU|Australia/Brisbane|-26.8|153.1|12||Caloundra Airport
CUE|SECU||EC|America/Guayaquil|-2.8895|-78.9844|8306||Mariscal Lamar Airport
CUF|LIMZ||IT|Europe/Rome|44.547|7.6232|1267||Cuneo / Levaldigi Airport
CUG|YCUA||AU|Australia/Sydney|-33.2783|148.763|491||Cudal Airport
CUH|KCUH||US|America/Chicago|35.95|-96.7734|925|Oklahoma|Cushing Municipal Airport
CUK|MZCK||BZ|America/Belize|17.7347|-88.0333|2||Caye Caulker Airport
CUL|MMCL||MX|America/Mazatlan|24.7645|-107.475|108||Federal de Bachigualato International Airport
CUM|SVCU||VE|America/Caracas|10.4503|-64.1305|14||Cumana (Antonio Jose de Sucre) Airport
CUN|MMUN||MX|America/Cancun|21.0365|-86.8771|22||Cancun International Airport
CUO|SKCR||CO|America/Bogota|1.0136|-71.2961|820||Caruru Airport
CUP|SVCP||VE|America/Caracas|10.66|-63.2617|33||General Francisco Bermudez Airport
CUQ|YCOE||AU|Australia/Brisbane|-13.7608|143.114|532||Coen Airport
CUR|TNCC||CW|America/Curacao|12.1889|-68.9598|29||Hato International Airport
CUS|0NM0|0NM0|US|America/Denver|31.8237|-107.627|4024|New Mexico|Columbus Municipal Airport
CUT|SAZW||AR|America/Argentina/Salta|-38.9397|-69.2646|2132||Cutral-Co Airport
CUU|MMCU||MX|America/Mazatlan|28.7029|-105.965|4462||General Roberto Fierro Villalobos International Airport
CUV|SVCG||VE|America/Caracas|8.7581|-72.5363|99||Casigua El Cubo Airport
CUY|YCUE||AU|Australia/Perth|-27.4467|117.918|442||Cue Airport
CUZ|SPZO||PE|America/Lima|-13.5357|-71.9388|10860||Alejandro Velasco Astete International Airport
CVC|YCEE||AU|Australia/Adelaide|-33.7097|136.505|589||Cleve Airport
CVE|SKCV||CO|America/Bogota|9.4009|-75.6913|31||Covenas Airport
CVF|LFLJ||FR|Europe/Paris|45.3967|6.6347|6588||Courchevel Airport
CVG|KCVG||US|America/New_York|39.0488|-84.6678|896|Kentucky|Cincinnati/Northern Kentucky International Airport
CVH|SAHE||AR|America/Argentina/Salta|-37.8514|-71.0092|5435||Caviahue Airport
CVJ|MMCB||MX|America/Mexico_City|18.8348|-99.2613|4277||General Mariano Matamoros Airport
CVM|MMCV||MX|America/Monterrey|23.7033|-98.9565|761||General Pedro Jose Mendez International Airport
CVN|KCVN||US|America/Denver|34.4266|-103.0776|4216|New Mexico|Clovis Regional Airport
CVO|KCVO||US|America/Los_Angeles|44.4969|-123.2895|250|Oregon|Corvallis Municipal Airport
CVQ|YCAR||AU|Australia/Perth|-24.8806|113.672|13||Carnarvon Airport
CVS|KCVS||US|America/Denver|34.3828|-103.3222|4295|New Mexico|Cannon Afb Airport
CVT|EGBE||GB|Europe/London|52.3697|-1.4797|267||Coventry Airport
CVU|LPCR||PT|Atlantic/Azores|39.6715|-31.1136|61||Corvo Airport
CWA|KCWA||US|America/Chicago|44.7778|-89.6659|1277|Wisconsin|Central Wisconsin Airport
CWB|SBCT||BR|America/Sao_Paulo|-25.5285|-49.1758|2988||Afonso Pena Airport
CWC|UKLN||UA|Europe/Uzhgorod|48.2593|25.9808|826||Chernivtsi International Airport
CWF|KCWF||US|America/Chicago|30.2106|-93.1432|17|Louisiana|Chennault International Airport
CWI|KCWI||US|America/Chicago|41.8308|-90.329|708|Iowa|Clinton Municipal Airport
CWK|VECT||IN|Asia/Kolkata|25.1677|80.9358|1050||Chitrakoot Airport
CWL|EGFF||GB|Europe/London|51.3967|-3.3433|220||Cardiff International Airport
CWR|YCWI||AU|Australia/Adelaide|-27.7117|138.328|52||Cowarie Airport
CWS|78WA|78WA|US|America/Los_Angeles|48.4901|-122.8321|115|Washington|Center Island Airport
CWT|YCWR||AU|Australia/Sydney|-33.8447|148.649|966||Cowra Airport
CWW|YCOR||AU|Australia/Sydney|-35.9947|146.357|469||Corowa Airport
CWX|KP33|P33|US|America/Phoenix|32.2454|-109.8946|4187|Arizona|Cochise County Airport
CXA|SVCD||VE|America/Caracas|7.6255|-66.1628|141||Caicara del Orinoco Airport
CXB|VGCB||BD|Asia/Dhaka|21.4522|91.9639|12||Cox's Bazar Airport
CXC|PAAX||US|America/Anchorage|61.5832|-144.4298|556|Alaska|Chitina Airport
CXF|PACX||US|America/Anchorage|67.2522|-150.2039|1049|Alaska|Coldfoot Airport
CXH|CYHC||CA|America/Vancouver|49.2833|-123.1|0||Vancouver Harbour Airport
CXI|PLCH||KI|Pacific/Kiritimati|1.9862|-157.35|5||Cassidy International Airport
CXJ|SBCX||BR|America/Sao_Paulo|-29.1971|-51.1875|2472||Campo dos Bugres Airport
CXL|KCXL||US|America/Los_Angeles|32.6674|-115.5176|6|California|Calexico International Airport
CXN|HCMC||SO|Africa/Mogadishu|11.5|49.917|9||Candala Airport
CXO|KCXO||US|America/Chicago|30.3534|-95.4151|245|Texas|Conroe/North Houston Regional Airport
CXP|WIHL||ID|Asia/Jakarta|-7.6451|109.034|69||Tunggul Wulung Airport
CXQ|YCRK||AU|Australia/Perth|-18.8833|125.917|0||Christmas Creek Station Airport
CXR|VVCR||VN|Asia/Ho_Chi_Minh|11.9982|109.219|40||Cam Ranh Airport
CXT|YCHT||AU|Australia/Brisbane|-20.0431|146.273|955||Charters Towers Airport
CXY|MYCC||BS|America/Nassau|25.6|-79.267|0||Cat Cay Airport
CYA|MTCA||HT|America/Port-au-Prince|18.2711|-73.7883|203||Les Cayes Airport
CYB|MWCB||KY|America/Cayman|19.687|-79.8828|8||Gerrard Smith International Airport
CYF|PACK|CFK|US|America/Anchorage|60.1368|-164.279|54|Alaska|Chefornak Airport
CYG|YCRG||AU|Australia/Melbourne|-36.1828|147.888|963||Corryong Airport
CYI|RCKU||TW|Asia/Taipei|23.4618|120.393|85||Chiayi Airport
CYL|MHCS||HN|America/Tegucigalpa|15.4456|-86.6753|150||Coyoles Airport
CYO|MUCL||CU|America/Havana|21.6165|-81.546|10||Vilo Acuna International Airport
CYP|RPVC||PH|Asia/Manila|12.0727|124.545|12||Calbayog Airport
CYR|SUCA||UY|America/Montevideo|-34.4564|-57.7706|66||Laguna de Los Patos International Airport
CYS|KCYS||US|America/Denver|41.1556|-104.8105|6160|Wyoming|Cheyenne Regional/Jerry Olson Field
CYT|0AA1|0AA1|US|America/Anchorage|60.0808|-142.4955|16|Alaska|Yakataga Airport
CYU|RPLO||PH|Asia/Manila|10.8581|121.069|0||Cuyo Airport
CYW|MMCY||MX|America/Mexico_City|20.546|-100.887|5709||Captain Rogelio Castillo National Airport
CYX|UESS||RU|Asia/Srednekolymsk|68.7406|161.338|20||Cherskiy Airport
CYZ|RPUY||PH|Asia/Manila|16.9299|121.753|200||Cauayan Airport
CZA|MMCT||MX|America/Mexico_City|20.6413|-88.4462|102||Chichen Itza International Airport
CZC|KZ93|Z93|US|America/Anchorage|61.9412|-145.2941|1150|Alaska|Copper Center 2 Airport
CZE|SVCR||VE|America/Caracas|11.4149|-69.6809|52||Jose Leonardo Chirinos Airport
CZF|PACZ||US|America/Anchorage|61.781|-166.0396|467|Alaska|Cape Romanzof Lrrs Airport
CZK|KCZK||US|America/Los_Angeles|45.6769|-121.8789|151|Oregon|Cascade Locks State Airport
CZL|DABC||DZ|Africa/Algiers|36.276|6.6204|2265||Mohamed Boudiaf International Airport
CZM|MMCZ||MX|America/Cancun|20.5224|-86.9256|15||Cozumel International Airport
CZN|KCZN||US|America/Anchorage|62.0718|-142.0494|3348|Alaska|Chisana Airport
CZO|KCZO||US|America/Anchorage|62.5623|-144.6724|1861|Alaska|Chistochina Airport
CZS|SBCZ||BR|America/Eirunepe|-7.5999|-72.7695|637||Cruzeiro do Sul Airport
CZT|KCZT||US|America/Chicago|28.5223|-99.8236|598|Texas|Dimmit County Airport
CZU|SKCZ||CO|America/Bogota|9.3327|-75.2856|528||Las Brujas Airport
CZX|ZSCG||CN|Asia/Shanghai|31.9197|119.779|0||Changzhou Airport
CZY|YUNY||AU|Australia/Brisbane|-24.5167|139.617|90||Cluny Airport
DAA|KDAA||US|America/New_York|38.7149|-77.1809|74|Virginia|Davison Army Air Field
DAB|KDAB||US|America/New_York|29.1799|-81.058|34|Florida|Daytona Beach International Airport
DAC|VGHS||BD|Asia/Dhaka|23.8434|90.3978|30||Dhaka / Hazrat Shahjalal International Airport
DAD|VVDN||VN|Asia/Ho_Chi_Minh|16.0439|108.199|33||Da Nang International Airport
DAG|KDAG||US|America/Los_Angeles|34.8537|-116.7867|1930|California|Barstow-Daggett Airport
DAK|HEDK||EG|Africa/Cairo|25.4116|29.0031|613||Dakhla Airport
DAL|KDAL||US|America/Chicago|32.8459|-96.8509|487|Texas|Dallas Love Field
DAM|OSDI||SY|Asia/Damascus|33.4115|36.5156|2020||Damascus International Airport
DAN|KDAN||US|America/New_York|36.5725|-79.3363|571|Virginia|Danville Regional Airport
DAO|AYDA||PG|Pacific/Port_Moresby|-5.7532|141.9936|460||Dahamo Airstrip
DAR|HTDA||TZ|Africa/Dar_es_Salaam|-6.8781|39.2026|182||Mwalimu Julius K. Nyerere International Airport
DAS|CFF4||CA|America/Yellowknife|66.7031|-119.707|562||Great Bear Lake Airport
DAT|ZBDT||CN|Asia/Shanghai|40.0603|113.482|3442||Datong Airport
DAU|AYDU||PG|Pacific/Port_Moresby|-9.0868|143.208|20||Daru Airport
DAV|MPDA||PA|America/Panama|8.391|-82.435|89||Enrique Malek International Airport
DAY|KDAY||US|America/New_York|39.9023|-84.2194|1009|Ohio|James M Cox Dayton International Airport
DAZ|OADZ||AF|Asia/Kabul|38.4611|70.8825|5250||Darwaz Airport
DBA|OPDB||PK|Asia/Karachi|28.8783|64.3998|2800||Dalbandin Airport
DBB|HEAL||EG|Africa/Cairo|30.9245|28.4614|143||El Alamein International Airport
DBD|VEDB||IN|Asia/Kolkata|23.834|86.4253|847||Dhanbad Airport
DBM|HADM||ET|Africa/Addis_Ababa|10.35|37.717|8136||Debra Marcos Airport
DBN|KDBN||US|America/New_York|32.5647|-82.985|311|Georgia|W H 'Bud' Barron Airport
DBO|YSDU||AU|Australia/Sydney|-32.2167|148.575|935||Dubbo City Regional Airport
DBP|AYDB||PG|Pacific/Port_Moresby|-6.3086|141.9056|360||Debepare Airport
DBQ|KDBQ||US|America/Chicago|42.402|-90.7095|1076|Iowa|Dubuque Regional Airport
DBR|VEDH||IN|Asia/Kolkata|26.1928|85.9169|156||Darbhanga Airport
DBS|KU41|U41|US|America/Boise|44.1624|-112.2207|5123|Idaho|Dubois Municipal Airport
DBT|HADT||ET|Africa/Addis_Ababa|11.967|38|8490||Debre Tabor Airport
DBV|LDDU||HR|Europe/Zagreb|42.5614|18.2682|527||Dubrovnik Airport
DBY|YDAY||AU|Australia/Brisbane|-27.1553|151.267|1137||Dalby Airport
DCA|KDCA||US|America/New_York|38.8514|-77.0377|14|District of Columbia|Ronald Reagan Washington Ntl Airport
DCF|TDCF||DM|America/Dominica|15.3367|-61.3922|13||Canefield Airport
DCI|LIED||IT|Europe/Rome|39.3542|8.9725|100||Decimomannu Airport
DCK|PODC||US|America/Anchorage|66.9426|-156.8914|260|Alaska|Dahl Creek Airport
DCM|LFCK||FR|Europe/Paris|43.5563|2.2892|788||Castres-Mazamet Airport
DCN|YCIN||AU|Australia/Perth|-17.5814|123.828|300||RAAF Base Curtin
DCT|MYRD||BS|America/Nassau|22.1818|-75.7295|6||Duncan Town Airport
DCU|KDCU||US|America/Chicago|34.6541|-86.9454|592|Alabama|Pryor Field Regional Airport
DCY|ZUDC||CN|Asia/Shanghai|29.3231|100.0533|14472||Daocheng Yading Airport
DDC|KDDC||US|America/Chicago|37.7631|-99.9654|2596|Kansas|Dodge City Regional Airport
DDD|VRMU||MV|Indian/Maldives|2.6661|72.8863|6||Kudahuvadhoo Dhaalu Airport
DDG|ZYDD||CN|Asia/Shanghai|40.0247|124.286|0||Dandong Airport
DDN|YDLT||AU|Australia/Brisbane|-16.9917|141.317|15||Delta Downs Airport
DDR|ZUDR||CN|Asia/Shanghai|28.6025|86.8103|14108||Rikaze Dingri Airport
DDU|OPDD||PK|Asia/Karachi|26.5545|67.6746|121||Dadu Airport
DEA|OPDG||PK|Asia/Karachi|29.961|70.4859|492||Dera Ghazi Khan Airport
DEB|LHDC||HU|Europe/Budapest|47.4889|21.6153|359||Debrecen International Airport
DEC|KDEC||US|America/Chicago|39.8346|-88.8657|682|Illinois|Decatur Airport
DED|VIDN||IN|Asia/Kolkata|30.1897|78.1803|1831||Dehradun Airport
DEE|UHSM||RU|Asia/Vladivostok|43.9584|145.683|584||Mendeleyevo Airport
DEF|OIAD||IR|Asia/Tehran|32.4344|48.3976|474||Dezful Airport
DEH|KDEH||US|America/Chicago|43.2755|-91.7394|1158|Iowa|Decorah Municipal Airport
DEI|FSSD||SC|Indian/Mahe|-3.8022|55.6669|10||Denis Island Airport
DEJ|_DEJ||CN|Asia/Shanghai|28.121|108.1631|0||Tongren Deijan Airport
DEL|VIDP||IN|Asia/Kolkata|28.5665|77.1031|777||Indira Gandhi International Airport
DEM|HADD||ET|Africa/Addis_Ababa|8.554|34.858|5200||Dembidollo Airport
DEN|KDEN||US|America/Denver|39.8617|-104.6732|5434|Colorado|Denver International Airport
DEP|VEDZ||IN|Asia/Kolkata|27.9855|94.2228|750||Daporijo Airport
DEQ|_DEQ||CN|Asia/Shanghai|30.5042|120.1072|6||Deqing Moganshan Airport
DER|AYDE||PG|Pacific/Port_Moresby|-6.1447|147.1072|4850||Derim Airport
DES|FSDR||SC|Indian/Mahe|-5.6967|53.6558|10||Desroches Airport
DET|KDET||US|America/Detroit|42.4124|-83.0106|624|Michigan|Coleman A Young Municipal Airport
DEZ|OSDZ||SY|Asia/Damascus|35.2854|40.176|700||Deir ez-Zor Airport
DFI|KDFI||US|America/New_York|41.3375|-84.4288|707|Ohio|Defiance Memorial Airport
DFP|YDDF||AU|Australia/Brisbane|-16.053|143.012|0||Drumduff Airport
DFW|KDFW||US|America/Chicago|32.8972|-97.0377|606|Texas|Dallas-Fort Worth International Airport
DGA|MZPB||BZ|America/Belize|16.9823|-88.2285|10||Pelican Beach Airstrip
DGD|YDGA||AU|Australia/Perth|-27.8303|117.3164|1459||Dalgaranga Gold Mine Airport
DGE|YMDG||AU|Australia/Sydney|-32.5625|149.611|1545||Mudgee Airport
DGF|CAL3||CA|America/Vancouver|50.1655|-120.1713|2770||Douglas Lake Airport
DGH|VEDO||IN|Asia/Kolkata|24.4457|86.707|802||Deoghar Airport
DGL|KDGL||US|America/Phoenix|31.3426|-109.5065|4173|Arizona|Douglas Municipal Airport
DGN|KNDY|NDY|US|America/New_York|38.3329|-77.037|18|Virginia|Dahlgren Nsf Airport
DGO|MMDO||MX|America/Monterrey|24.1242|-104.528|6104||General Guadalupe Victoria International Airport
DGR|NZDA||NZ|Pacific/Auckland|-35.9397|173.894|10||Dargaville Aerodrome
DGT|RPVD||PH|Asia/Manila|9.3337|123.3|15||Sibulan Airport
DGU|DFOD||BF|Africa/Ouagadougou|12.459|-3.49|984||Dedougou Airport
DGW|KDGW||US|America/Denver|42.7972|-105.3858|4933|Wyoming|Converse County Airport
DHD|YDRH||AU|Australia/Brisbane|-27.075|141.9|116||Durham Downs Airport
DHF|OMAM||AE|Asia/Dubai|24.2482|54.5477|77||Abu Dhabi-Al Dhafra AB Airport
DHH|ZWLK||CN|Asia/Shanghai|43.7546|93.1311|0||Balikun Dahe Airport
DHI|VNDH||NP|Asia/Kathmandu|28.7533|80.5819|690||Dhangarhi Airport
DHM|VIGG||IN|Asia/Kolkata|32.1651|76.2634|2525||Kangra Airport
DHN|KDHN||US|America/Chicago|31.321|-85.4495|401|Alabama|Dothan Regional Airport
DHR|EHKD||NL|Europe/Amsterdam|52.9234|4.7806|3||De Kooy Airport
DHT|KDHT||US|America/Chicago|36.0225|-102.5474|3991|Texas|Dalhart Municipal Airport
DIA|OTBD||QA|Asia/Qatar|25.2611|51.5651|35||Doha International Airport
DIB|VEMN||IN|Asia/Kolkata|27.4839|95.0169|362||Dibrugarh Airport
DIE|FMNA||MG|Indian/Antananarivo|-12.3494|49.2917|374||Arrachart Airport
DIG|ZPDQ||CN|Asia/Shanghai|27.7936|99.6772|0||Diqing Airport
DIJ|LFSD||FR|Europe/Paris|47.2689|5.09|726||Dijon-Bourgogne Airport
DIK|KDIK||US|America/Denver|46.8005|-102.8044|2592|North Dakota|Dickinson/Theodore Roosevelt Regional Airport
DIL|WPDL||TL|Asia/Dili|-8.5464|125.526|154||Presidente Nicolau Lobato International Airport
DIM|DIDK||CI|Africa/Abidjan|6.6517|-4.6406|344||Dimbokro Airport
DIN|VVDB||VN|Asia/Ho_Chi_Minh|21.3975|103.008|1611||Dien Bien Phu Airport
DIP|DFED||BF|Africa/Ouagadougou|12.05|1.783|951||Diapaga Airport
DIQ|SNDV||BR|America/Sao_Paulo|-20.1807|-44.8709|2608||Divinopolis Airport
DIR|HADR||ET|Africa/Addis_Ababa|9.6247|41.8542|3827||Aba Tenna Dejazmach Yilma International Airport
DIS|FCPD||CG|Africa/Brazzaville|-4.2063|12.6599|1079||Ngot Nzoungou Airport
DIU|VA1P||IN|Asia/Kolkata|20.7131|70.9211|31||Diu Airport
DIY|LTCC||TR|Europe/Istanbul|37.8939|40.201|2251||Diyarbakir Airport
DJA|DBBD||BJ|Africa/Porto-Novo|9.6921|1.6378|1480||Djougou Airport
DJB|WIPA||ID|Asia/Jakarta|-1.638|103.644|82||Sultan Thaha Airport
DJE|DTTJ||TN|Africa/Tunis|33.875|10.7755|19||Djerba Zarzis International Airport
DJG|DAAJ||DZ|Africa/Algiers|24.2928|9.4524|3176||Djanet Inedbirene Airport
DJJ|WAJJ||ID|Asia/Jayapura|-2.577|140.516|289||Sentani International Airport
DJM|FCBD||CG|Africa/Brazzaville|-2.533|14.75|2595||Djambala Airport
DJN|KD66|D66|US|America/Anchorage|64.0501|-145.7225|1150|Alaska|Delta Junction Airport
DJO|DIDL||CI|Africa/Abidjan|6.7928|-6.4732|823||Daloa Airport
DJU|BIDV||IS|Atlantic/Reykjavik|64.6442|-14.2828|9||Djúpivogur Airport
DKI|YDKI||AU|Australia/Brisbane|-17.9417|146.14|6||Dunk Island Airport
DKK|KDKK||US|America/New_York|42.4939|-79.2711|692|New York|Chautauqua County/Dunkirk Airport
DKR|GOOY||SN|Africa/Dakar|14.7397|-17.4902|85||Leopold Sedar Senghor International Airport
DKS|UODD||RU|Asia/Krasnoyarsk|73.5178|80.3797|47||Dikson Airport
DKV|YDVR||AU|Australia/Darwin|-24.86|129.07|589||Docker River Airport
DLA|FKKD||CM|Africa/Douala|4.0061|9.7195|33||Douala International Airport
DLC|ZYTL||CN|Asia/Shanghai|38.9657|121.539|107||Zhoushuizi Airport
DLE|LFGJ||FR|Europe/Paris|47.039|5.4273|645||Dole-Tavaux Airport
DLF|KDLF||US|America/Chicago|29.3594|-100.7779|1082|Texas|Laughlin Afb Airport
DLG|PADL||US|America/Anchorage|59.0447|-158.5055|82|Alaska|Dillingham Airport
DLH|KDLH||US|America/Chicago|46.8421|-92.1932|1428|Minnesota|Duluth International Airport
DLI|VVDL||VN|Asia/Ho_Chi_Minh|11.75|108.367|3156||Lien Khuong Airport
DLK|YDLK||AU|Australia/Adelaide|-29.0133|138.481|0||Dulkaninna Airport
DLL|KDLC|DLC|US|America/New_York|34.4491|-79.3686|133|South Carolina|Dillon County Airport
DLM|LTBS||TR|Europe/Istanbul|36.7131|28.7925|20||Dalaman International Airport
DLN|KDLN||US|America/Denver|45.2554|-112.5525|5245|Montana|Dillon Airport
DLS|KDLS||US|America/Los_Angeles|45.6194|-121.1683|247|Oregon|Columbia Gorge Regional/The Dalles Municipal Airport
DLU|ZPDL||CN|Asia/Shanghai|25.6494|100.319|0||Dali Airport
DLV|YDLV||AU|Australia/Darwin|-12.55|130.685|34||Delissaville Airport
DLY|NVVD||VU|Pacific/Efate|-18.7694|169.001|538||Dillon's Bay Airport
DLZ|ZMDZ||MN|Asia/Ulaanbaatar|43.5917|104.43|4787||Dalanzadgad Airport
DMA|KDMA||US|America/Phoenix|32.1664|-110.8832|2704|Arizona|Davis Monthan Afb Airport
DMB|UADD||KZ|Asia/Qyzylorda|42.8536|71.3036|2190||Aulie-ata International Airport
DMD|YDMG||AU|Australia/Brisbane|-17.9403|138.822|153||Doomadgee Airport
DME|UUDD||RU|Europe/Moscow|55.4088|37.9063|588||Domodedovo International Airport
DMK|VTBD||TH|Asia/Bangkok|13.9126|100.607|9||Don Mueang International Airport
DMM|OEDF||SA|Asia/Riyadh|26.4712|49.7979|72||King Fahd International Airport
DMN|KDMN||US|America/Denver|32.2624|-107.719|4314|New Mexico|Deming Municipal Airport
DMO|KDMO||US|America/Chicago|38.7074|-93.1759|910|Missouri|Sedalia Regional Airport
DMT|SWDM||BR|America/Campo_Grande|-14.3769|-56.4004|1476||Diamantino Airport
DMU|VEMR||IN|Asia/Kolkata|25.8839|93.7711|487||Dimapur Airport
DNA|RODN||JP|Asia/Tokyo|26.3556|127.768|143||Kadena Air Base
DNB|YDBR||AU|Australia/Brisbane|-16.05|142.4|15||Dunbar Airport
DND|EGPN||GB|Europe/London|56.4525|-3.0258|17||Dundee Airport
DNH|ZLDH||CN|Asia/Shanghai|40.1611|94.8092|0||Dunhuang Airport
DNK|UKDD||UA|Europe/Kyiv|48.3572|35.1006|481||Dnipro International Airport
DNL|KDNL||US|America/New_York|33.4666|-82.0394|422|Georgia|Daniel Field
DNN|KDNN||US|America/New_York|34.7229|-84.8702|709|Georgia|Dalton Municipal Airport
DNO|SWDN||BR|America/Araguaina|-11.5954|-46.8467|2001||Dianopolis Airport
DNP|VNDG||NP|Asia/Kathmandu|28.1111|82.2942|2100||Tulsipur Airport
DNQ|YDLQ||AU|Australia/Sydney|-35.5594|144.946|316||Deniliquin Airport
DNR|LFRD||FR|Europe/Paris|48.5877|-2.08|219||Dinard-Pleurtuit-Saint-Malo Airport
DNS|KDNS||US|America/Chicago|41.9861|-95.3803|1274|Iowa|Denison Municipal Airport
DNV|KDNV||US|America/Chicago|40.1998|-87.5952|697|Illinois|Vermilion Regional Airport
DNX|HSGG||SD|Africa/Khartoum|12.533|35.067|1640||Galegu Airport
DNZ|LTAY||TR|Europe/Istanbul|37.7856|29.7013|2795||Cardak Airport
DOB|WAPD||ID|Asia/Jayapura|-5.7722|134.212|15||Dobo Airport
DOD|HTDO||TZ|Africa/Dar_es_Salaam|-6.1704|35.7526|3673||Dodoma Airport
DOE|SMDJ||SR|America/Paramaribo|4.0057|-55.4816|290||Djumu-Djomoe Airport
DOG|HSDN||SD|Africa/Khartoum|19.1539|30.4301|772||Dongola Airport
DOH|OTHH||QA|Asia/Qatar|25.2606|51.6138|13||Hamad International Airport
DOK|UKCC||UA|Europe/Kyiv|48.0736|37.7397|791||Donetsk International Airport
DOL|LFRG||FR|Europe/Paris|49.3653|0.1543|479||Deauville-Saint-Gatien Airport
DOM|TDPD||DM|America/Dominica|15.547|-61.3|73||Melville Hall Airport
DON|MGDL||GT|America/Guatemala|17.6124|-89.6884|1057||Dos Lagunas Airport
DOP|VNDP||NP|Asia/Kathmandu|28.9857|82.8191|8200||Dolpa Airport
DOR|DFEE||BF|Africa/Ouagadougou|14.033|-0.033|919||Dori Airport
DOU|SSDO||BR|America/Campo_Grande|-22.2019|-54.9266|1503||Dourados Airport
DOV|KDOV||US|America/New_York|39.1295|-75.466|29|Delaware|Dover Afb Airport
DOX|YDRA||AU|Australia/Perth|-29.3|114.933|0||Dongara Airport
DOY|ZSDY||CN|Asia/Shanghai|37.5086|118.788|15||Dongying Shengli Airport
DPA|KDPA||US|America/Chicago|41.9071|-88.248|759|Illinois|Dupage Airport
DPB|SCBI||CL|America/Punta_Arenas|-54.045|-68.8317|591||Pampa Guanaco Airport
DPE|LFAB||FR|Europe/Paris|49.8825|1.0853|344||St Aubin Airport
DPG|KDPG||US|America/Denver|40.1974|-112.9351|4350|Utah|Michael Army Air Field (Dugway Proving Ground) Airport
DPL|RPMG||PH|Asia/Manila|8.602|123.3419|12||Dipolog Airport
DPO|YDPO||AU|Australia/Melbourne|-41.1697|146.43|33||Devonport Airport
DPS|WADD||ID|Asia/Makassar|-8.7482|115.167|14||Ngurah Rai (Bali) International Airport
DQA|ZYDQ||CN|Asia/Shanghai|46.7464|125.1406|496||Saertu Airport
DQM|OODQ||OM|Asia/Muscat|19.5019|57.6342|383||Duqm International Airport
DRA|NV65|NV65|US|America/Los_Angeles|36.6199|-116.0323|3314|Nevada|Desert Rock Airport
DRB|YDBY||AU|Australia/Perth|-17.37|123.661|24||Derby Airport
DRD|YDOR||AU|Australia/Brisbane|-16.5583|141.808|27||Dorunda Airport
DRE|KDRM|DRM|US|America/New_York|46.0093|-83.7439|668|Michigan|Drummond Island Airport
DRF|3AK5|3AK5|US|America/Anchorage|60.5889|-152.162|30|Alaska|Drift River Airport
DRG|PADE|DEE|US|America/Anchorage|66.0691|-162.7671|30|Alaska|Deering Airport
DRI|KDRI||US|America/Chicago|30.8317|-93.3399|202|Louisiana|Beauregard Regional Airport
DRJ|SMDA||SR|America/Paramaribo|4.1167|-54.6667|236||Drietabbetje Airport
DRK|MRDK||CR|America/Costa_Rica|8.7189|-83.6417|12||Drake Bay Airport
DRN|YDBI||AU|Australia/Brisbane|-28.5917|148.217|567||Dirranbandi Airport
DRO|KDRO||US|America/Denver|37.1515|-107.7538|6689|Colorado|Durango-La Plata County Airport
DRP|RPLK||PH|Asia/Manila|13.1122|123.6772|319||Legazpi Bicol International Airport
DRR|YDRI||AU|Australia/Brisbane|-25.685|140.228|58||Durrie Airport
DRS|EDDC||DE|Europe/Berlin|51.1328|13.7672|755||Dresden Airport
DRT|KDRT||US|America/Chicago|29.3742|-100.9272|1002|Texas|Del Rio International Airport
DRU|KM26|M26|US|America/Denver|46.6208|-113.2051|4245|Montana|Drummond Airport
DRV|VRMD||MV|Indian/Maldives|5.1561|73.1303|6||Dharavandhoo Airport
DRW|YPDN||AU|Australia/Darwin|-12.4147|130.877|103||Darwin International Airport
DRY|YDRD||AU|Australia/Perth|-15.7136|126.3811|360||Drysdale River Airport
DSC|FKKS||CM|Africa/Douala|5.45|10.067|4593||Dschang Airport
DSD|TFFA||GP|America/Guadeloupe|16.2969|-61.0844|10||La Desirade Airport
DSE|HADC||ET|Africa/Addis_Ababa|11.0825|39.7114|6117||Combolcha Airport
DSI|KDTS|DTS|US|America/Chicago|30.4001|-86.4715|23|Florida|Destin Executive Airport
DSK|OPDI||PK|Asia/Karachi|31.9094|70.8966|594||Dera Ismael Khan Airport
DSM|KDSM||US|America/Chicago|41.534|-93.6631|958|Iowa|Des Moines International Airport
DSN|ZBDS||CN|Asia/Shanghai|39.49|109.8614|4557||Ordos Ejin Horo Airport
DSO|ZKSD||KP|Asia/Pyongyang|39.7452|127.474|12||Sondok Airport
DSS|GOBD||SN|Africa/Dakar|14.6711|-17.0669|289||Blaise Diagne International Airport
DSV|KDSV||US|America/New_York|42.5705|-77.7133|660|New York|Dansville Municipal Airport
DTA|KDTA||US|America/Denver|39.3828|-112.5022|4760|Utah|Delta Municipal Airport
DTB|WIMN||ID|Asia/Jakarta|2.2597|98.9919|4059||Silangit Airport
DTD|WALJ||ID|Asia/Makassar|0.626|116.6006|229||Datadawai Airport
DTE|RPUD||PH|Asia/Manila|14.1292|122.98|10||Daet Airport
DTH|KL06|L06|US|America/Los_Angeles|36.4605|-116.8798|-210|California|Furnace Creek Airport
DTI|SNDT||BR|America/Sao_Paulo|-18.232|-43.6504|4446||Diamantina Airport
DTL|KDTL||US|America/Chicago|46.823|-95.8828|1396|Minnesota|Detroit Lakes/Wething Field
DTM|EDLW||DE|Europe/Berlin|51.5183|7.6122|425||Dortmund Airport
DTN|KDTN||US|America/Chicago|32.5408|-93.7438|180|Louisiana|Shreveport Downtown Airport
DTR|WN07|WN07|US|America/Los_Angeles|48.4998|-122.8138|38|Washington|Decatur Shores Airport
DTW|KDTW||US|America/New_York|42.2124|-83.3534|645|Michigan|Detroit Metro Wayne County Airport
DUA|KDUA||US|America/Chicago|33.9397|-96.3951|699|Oklahoma|Durant Regional/Eaker Field
DUB|EIDW||IE|Europe/Dublin|53.4213|-6.2701|242||Dublin Airport
DUC|KDUC||US|America/Chicago|34.4709|-97.9599|1114|Oklahoma|Halliburton Field
DUD|NZDN||NZ|Pacific/Auckland|-45.9281|170.198|4||Dunedin Airport
DUE|FNDU||AO|Africa/Luanda|-7.4009|20.8185|2451||Dundo Airport
DUF|7NC2|7NC2|US|America/New_York|36.2535|-75.7885|16|North Carolina|Pine Island Airport
DUG|KDUG||US|America/Phoenix|31.4689|-109.6038|4150|Arizona|Bisbee Douglas International Airport
DUJ|KDUJ||US|America/New_York|41.1783|-78.8987|1817|Pennsylvania|Dubois Regional Airport
DUK|FADK||ZA|Africa/Johannesburg|-28.3684|32.2481|210||Mubatuba Airport
DUM|WIBD||ID|Asia/Jakarta|1.6092|101.434|55||Pinang Kampai Airport
DUQ|CAM3||CA|America/Vancouver|48.7545|-123.7097|300||Duncan Airport
DUR|FALE||ZA|Africa/Johannesburg|-29.6144|31.1197|295||King Shaka International Airport
DUS|EDDL||DE|Europe/Berlin|51.2895|6.7668|147||Dusseldorf International Airport
DUT|PADU||US|America/Anchorage|53.8989|-166.545|23|Alaska|Unalaska Airport
DVK|CDK2||CA|America/Yellowknife|64.5114|-110.289|1413||Diavik Airport
DVL|KDVL||US|America/Chicago|48.1166|-98.91|1469|North Dakota|Devils Lake Regional Airport
DVN|KDVN||US|America/Chicago|41.6103|-90.5884|751|Iowa|Davenport Municipal Airport
DVO|RPMD||PH|Asia/Manila|7.1255|125.646|96||Francisco Bangoy International Airport
DVP|YDPD||AU|Australia/Brisbane|-24.15|141.108|95||Davenport Downs Airport
DVR|YDMN||AU|Australia/Darwin|-13.7498|130.6939|0||Daly River Airport
DVT|KDVT||US|America/Phoenix|33.6883|-112.0826|1478|Arizona|Phoenix Deer Valley Airport
DWB|FMNO||MG|Indian/Antananarivo|-16.1017|45.3588|141||Soalala Airport
DWC|OMDW||AE|Asia/Dubai|24.8967|55.1614|114||Al Maktoum International Airport
DWD|OEDM||SA|Asia/Riyadh|24.4497|44.1211|3031||Al Dawadmi Airport
DWH|KDWH||US|America/Chicago|30.0618|-95.5528|152|Texas|David Wayne Hooks Memorial Airport
DXB|OMDB||AE|Asia/Dubai|25.2528|55.3644|34||Dubai International Airport
DXD|YDIX||AU|Australia/Brisbane|-15.1175|143.3161|580||Dixie Airport
DXE|KMBO|MBO|US|America/Chicago|32.4387|-90.1031|325|Mississippi|Bruce Campbell Field
DXJ|ZGXX||CN|Asia/Shanghai|28.4972|109.5218|2304||Xiangxi Biancheng Airport
DXN|VIND||IN|Asia/Kolkata|28.1756|77.6061|653||Noida International Airport
DXR|KDXR||US|America/New_York|41.3715|-73.4822|457|Connecticut|Danbury Municipal Airport
DYA|YDYS||AU|Australia/Brisbane|-22.6222|148.364|670||Dysart Airport
DYG|ZGDY||CN|Asia/Shanghai|29.1028|110.443|692||Dayong Airport
DYL|KDYL||US|America/New_York|40.3331|-75.1223|394|Pennsylvania|Doylestown Airport
DYR|UHMA||RU|Asia/Anadyr|64.7349|177.741|194||Ugolny Airport
DYS|KDYS||US|America/Chicago|32.4185|-99.8565|1790|Texas|Dyess Afb Airport
DYU|UTDD||TJ|Asia/Dushanbe|38.5433|68.825|2575||Dushanbe Airport
DYW|YDLW||AU|Australia/Darwin|-16.2647|133.3834|700||Daly Waters Airport
DZA|FMCZ||YT|Indian/Mayotte|-12.8047|45.2811|23||Dzaoudzi Pamandzi International Airport
DZH|ZUDA||CN|Asia/Shanghai|31.0473|107.4353|1342||Dazhou Jinya Airport
DZN|UAKD||KZ|Asia/Almaty|47.7083|67.7333|1251||Zhezkazgan Airport
DZO|SUDU||UY|America/Montevideo|-33.3589|-56.4992|305||Santa Bernardina International Airport
EAA|PAEG||US|America/Anchorage|64.7781|-141.1496|907|Alaska|Eagle Airport
EAB|OYAB||YE|Asia/Aden|16.0111|43.1778|650||Abs Airport
EAE|NVSE||VU|Pacific/Efate|-17.0903|168.343|7||Sangafa Airport
EAM|OENG||SA|Asia/Riyadh|17.6114|44.4192|3983||Nejran Airport
EAN|KEAN||US|America/Denver|42.0555|-104.9283|4779|Wyoming|Phifer Airfield
EAR|KEAR||US|America/Chicago|40.727|-99.0068|2132|Nebraska|Kearney Regional Airport
EAS|LESO||ES|Europe/Madrid|43.3565|-1.7906|16||San Sebastian Airport
EAT|KEAT||US|America/Los_Angeles|47.3988|-120.2068|1249|Washington|Pangborn Memorial Airport
EAU|KEAU||US|America/Chicago|44.8658|-91.4843|913|Wisconsin|Chippewa Valley Regional Airport
EAX|SMEG||SR|America/Paramaribo|5.8567|-55.193|4||Eduard Alexander Gummels International Airport
EBA|LIRJ||IT|Europe/Rome|42.7603|10.2394|31||Marina Di Campo Airport
EBB|HUEN||UG|Africa/Kampala|0.0424|32.4435|3782||Entebbe International Airport
EBD|HSOB||SD|Africa/Khartoum|13.1532|30.2327|1927||El Obeid Airport
EBG|SKEB||CO|America/Bogota|7.5965|-74.8089|180||El Bagre Airport
EBH|DAOY||DZ|Africa/Algiers|33.7217|1.0925|4493||El Bayadh Airport
EBJ|EKEB||DK|Europe/Copenhagen|55.5259|8.5534|97||Esbjerg Airport
EBL|ORER||IQ|Asia/Baghdad|36.2376|43.9632|1341||Erbil International Airport
EBM|DTTR||TN|Africa/Tunis|31.7043|9.2546|827||El Borma Airport
EBS|KEBS||US|America/Chicago|42.4364|-93.869|1122|Iowa|Webster City Municipal Airport
EBU|LFMH||FR|Europe/Paris|45.5406|4.2964|1325||Saint-Etienne-Boutheon Airport
EBW|FKKW||CM|Africa/Douala|2.876|11.185|1975||Ebolowa Airport
ECA|K6D9|6D9|US|America/New_York|44.3128|-83.4223|605|Michigan|Iosco County Airport
ECG|KECG||US|America/New_York|36.2606|-76.1746|11|North Carolina|Elizabeth City Cg Air Station/Regional Airport
ECH|YECH||AU|Australia/Melbourne|-36.1572|144.762|323||Echuca Airport
ECN|LCEN||CY|Asia/Nicosia|35.1547|33.4961|404||Ercan International Airport
ECP|KECP||US|America/Chicago|30.3582|-85.7956|69|Florida|Northwest Florida Beaches International Airport
ECS|KECS||US|America/Denver|43.8843|-104.3145|4178|Wyoming|Mondell Field
EDB|HSDB||SD|Africa/Khartoum|18.025|30.9583|843||El Debba Airport
EDC|KEDC||US|America/Chicago|30.3975|-97.5664|620|Texas|Austin Executive Airport
EDE|KEDE||US|America/New_York|36.0286|-76.5698|19|North Carolina|Northeastern Regional Airport
EDF|PAED||US|America/Anchorage|61.2514|-149.8065|213|Alaska|Elmendorf Afb Airport
EDI|EGPH||GB|Europe/London|55.95|-3.3725|135||Edinburgh Airport
EDK|KEQA|EQA|US|America/Chicago|37.7741|-96.8177|1379|Kansas|El Dorado/Capt Jack Thomas Memorial Airport
EDL|HKEL||KE|Africa/Nairobi|0.4045|35.2389|6941||Eldoret International Airport
EDM|LFRI||FR|Europe/Paris|46.7019|-1.3786|299||La Roche-sur-Yon Airport
EDO|LTFD||TR|Europe/Istanbul|39.5546|27.0138|50||Balikesir Korfez Airport
EDR|YPMP||AU|Australia/Brisbane|-14.8967|141.609|10||Pormpuraaw Airport
EDW|KEDW||US|America/Los_Angeles|34.9081|-117.8855|2311|California|Edwards Afb Airport
EED|KEED||US|America/Los_Angeles|34.7663|-114.6233|983|California|Needles Airport
EEK|PAEE||US|America/Anchorage|60.2137|-162.0439|27|Alaska|Eek Airport
EEN|KEEN||US|America/New_York|42.8984|-72.2708|488|New Hampshire|Dillant/Hopkins Airport
EFD|KEFD||US|America/Chicago|29.6073|-95.1588|33|Texas|Ellington Airport
EFK|KEFK||US|America/New_York|44.8882|-72.2286|934|Vermont|Northeast Kingdom International Airport
EFL|LGKF||GR|Europe/Athens|38.1201|20.5005|59||Kefallinia Airport
EFW|KEFW||US|America/Chicago|42.0098|-94.3418|1047|Iowa|Jefferson Municipal Airport
EGC|LFBE||FR|Europe/Paris|44.8253|0.5186|171||Bergerac-Roumaniere Airport
EGE|KEGE||US|America/Denver|39.6428|-106.9159|6547|Colorado|Eagle County Regional Airport
EGI|KEGI||US|America/Chicago|30.6486|-86.522|195|Florida|Duke Field,(Eglin Af Aux Nr 3) Airport
EGM|AGGS||SB|Pacific/Guadalcanal|-8.5789|157.876|0||Sege Airport
EGN|HSGN||SD|Africa/Khartoum|13.4817|22.4672|2650||Geneina Airport
EGO|UUOB||RU|Europe/Moscow|50.6438|36.5901|735||Belgorod International Airport
EGP|K5T9|5T9|US|America/Chicago|28.8571|-100.5135|887|Texas|Maverick County Memorial International Airport
EGS|BIEG||IS|Atlantic/Reykjavik|65.2833|-14.4014|76||Egilsstaðir Airport
EGV|KEGV||US|America/Chicago|45.9323|-89.2683|1642|Wisconsin|Eagle River Union Airport
EGX|PAII|EII|US|America/Anchorage|58.1855|-157.3754|92|Alaska|Egegik Airport
EHL|SAVB||AR|America/Argentina/Salta|-41.9432|-71.5323|1141||El Bolson Airport
EHM|PAEH||US|America/Anchorage|58.6482|-162.0638|531|Alaska|Cape Newenham Lrrs Airport
EHU|ZHEC||CN|Asia/Shanghai|30.3429|115.0296|69||Ezhou Huahu Airport
EIB|EDGE||DE|Europe/Berlin|50.9928|10.4728|1112||Eisenach-Kindel Airport
EIE|UNII||RU|Asia/Krasnoyarsk|58.4742|92.1125|253||Yeniseysk Airport
EIH|YEIN||AU|Australia/Brisbane|-18.5033|144.094|0||Einasleigh Airport
EIK|URKE||RU|Europe/Moscow|46.68|38.21|60||Yeysk Airport
EIL|PAEI||US|America/Anchorage|64.6656|-147.1014|548|Alaska|Eielson Afb Airport
EIN|EHEH||NL|Europe/Amsterdam|51.4501|5.3745|74||Eindhoven Airport
EIS|TUPJ||VG|America/Tortola|18.4448|-64.543|15||Terrance B. Lettsome International Airport
EIY|LLEY||IL|Asia/Jerusalem|30.6217|35.2033|-164||Ein Yahav Airfield
EJA|SKEJ||CO|America/Bogota|7.0243|-73.8068|412||Yariguies Airport
EJH|OEWJ||SA|Asia/Riyadh|26.1986|36.4764|66||Al Wajh Domestic Airport
EJN|ZBEN||CN|Asia/Shanghai|42.0156|101.0006|3068||Ejina Banner Taolai Airport
EKA|KEKA||US|America/Los_Angeles|40.8034|-124.1128|11|California|Murray Field
EKI|KEKM|EKM|US|America/Indiana/Indianapolis|41.7194|-86.0032|778|Indiana|Elkhart Municipal Airport
EKN|KEKN||US|America/New_York|38.8894|-79.8571|1987|West Virginia|Elkins/Randolph County (Jennings Randolph Field) Airport
EKO|KEKO||US|America/Los_Angeles|40.825|-115.7913|5140|Nevada|Elko Regional Airport
EKS|UHSK||RU|Asia/Vladivostok|49.1903|142.083|50||Shakhtyorsk Airport
EKT|ESSU||SE|Europe/Stockholm|59.3511|16.7084|139||Eskilstuna Airport
EKX|KEKX||US|America/New_York|37.686|-85.925|776|Kentucky|Addington Field
ELA|KELA||US|America/Chicago|29.6|-96.3219|184|Texas|Eagle Lake Airport
ELB|SKBC||CO|America/Bogota|9.0455|-73.9749|111||Las Flores Airport
ELC|YELD||AU|Australia/Darwin|-12.0194|135.571|101||Elcho Island Airport
ELD|KELD||US|America/Chicago|33.2212|-92.8117|277|Arkansas|South Arkansas Regional At Goodwin Field
ELF|HSFS||SD|Africa/Khartoum|13.6149|25.3246|2393||El Fasher Airport
ELG|DAUE||DZ|Africa/Algiers|30.5713|2.8596|1306||El Golea Airport
ELH|MYEH||BS|America/Nassau|25.4749|-76.6835|13||North Eleuthera Airport
ELI|PFEL||US|America/Anchorage|64.615|-162.2705|162|Alaska|Elim Airport
ELK|KELK||US|America/Chicago|35.4308|-99.3943|2013|Oklahoma|Elk City Regional Business Airport
ELL|FAER||ZA|Africa/Johannesburg|-23.7267|27.6883|2799||Ellisras Matimba Airport
ELM|KELM||US|America/New_York|42.1599|-76.8917|955|New York|Elmira/Corning Regional Airport
ELN|KELN||US|America/Los_Angeles|47.0348|-120.5289|1763|Washington|Bowers Field
ELO|SATD||AR|America/Argentina/Cordoba|-26.3975|-54.5747|685||El Dorado Airport
ELP|KELP||US|America/Denver|31.8073|-106.3764|3962|Texas|El Paso International Airport
ELQ|OEGS||SA|Asia/Riyadh|26.3028|43.7744|2126||Gassim Airport
ELS|FAEL||ZA|Africa/Johannesburg|-33.0356|27.8259|435||Ben Schoeman Airport
ELT|HETR||EG|Africa/Cairo|28.209|33.6455|115||El Tor Airport
ELU|DAUO||DZ|Africa/Algiers|33.5114|6.7768|203||Guemar Airport
ELY|KELY||US|America/Los_Angeles|39.2997|-114.8419|6260|Nevada|Ely/Yelland Field
ELZ|KELZ||US|America/New_York|42.1095|-77.99|2125|New York|Wellsville Municipal/Tarantine Field
EMA|EGNX||GB|Europe/London|52.8311|-1.3281|306||East Midlands Airport
EMD|YEML||AU|Australia/Brisbane|-23.5675|148.179|624||Emerald Airport
EME|EDWE||DE|Europe/Berlin|53.3911|7.2275|3||Emden Airport
EMG|FAEM||ZA|Africa/Johannesburg|-28.72|31.89|251||Empangeni Airport
EMK|PAEM|ENM|US|America/Anchorage|62.7861|-164.4908|16|Alaska|Emmonak Airport
EML|LSME||CH|Europe/Zurich|47.0924|8.3051|1400||Emmen Airport
EMM|KEMM||US|America/Denver|41.8241|-110.5569|7289|Wyoming|Kemmerer Municipal Airport
EMN|GQNI||MR|Africa/Nouakchott|16.622|-7.3166|751||Nema Airport
EMP|KEMP||US|America/Chicago|38.3306|-96.1899|1208|Kansas|Emporia Municipal Airport
EMT|KEMT||US|America/Los_Angeles|34.086|-118.0348|296|California|San Gabriel Valley Airport
EMX|SAVD||AR|America/Argentina/Catamarca|-42.0292|-71.1725|2355||El Maiten Airport
ENA|PAEN||US|America/Anchorage|60.5733|-151.2448|100|Alaska|Kenai Municipal Airport
ENB|YEEB||AU|Australia/Perth|-29.8325|115.246|0||Eneabba Airport
ENC|LFSN||FR|Europe/Paris|48.6921|6.2305|751||Nancy-Essey Airport
END|KEND||US|America/Chicago|36.3398|-97.9172|1307|Oklahoma|Vance Afb Airport
ENE|WATE||ID|Asia/Makassar|-8.8493|121.661|49||Ende (H Hasan Aroeboesman) Airport
ENF|EFET||FI|Europe/Helsinki|68.3626|23.4243|1005||Enontekio Airport
ENH|ZHES||CN|Asia/Shanghai|30.3203|109.485|1605||Enshi Airport
ENI|RPEN||PH|Asia/Manila|11.2025|119.416|17||El Nido Airport
ENK|EGAB||GB|Europe/London|54.3989|-7.6517|155||St Angelo Airport
ENL|KENL||US|America/Chicago|38.5151|-89.0911|534|Illinois|Centralia Municipal Airport
ENN|PANN||US|America/Anchorage|64.5473|-149.0739|368|Alaska|Nenana Municipal Airport
ENO|SGEN||PY|America/Asuncion|-27.3|-55.91|269||Encarnacion Airport
ENS|EHTW||NL|Europe/Amsterdam|52.27|6.8742|114||Twenthe Airport
ENU|DNEN||NG|Africa/Lagos|6.4743|7.562|466||Akanu Ibiam International Airport
ENV|KENV||US|America/Denver|40.7187|-114.0287|4237|Utah|Wendover Airport
ENW|KENW||US|America/Chicago|42.5961|-87.9273|743|Wisconsin|Kenosha Regional Airport
ENY|ZLYA||CN|Asia/Shanghai|36.6369|109.554|0||Yan'an Airport
EOH|SKMD||CO|America/Bogota|6.2206|-75.5906|4949||Enrique Olaya Herrera Airport
EOI|EGED||GB|Europe/London|59.1906|-2.7722|10||Eday Airport
EOK|KEOK||US|America/Chicago|40.4599|-91.4285|672|Iowa|Keokuk Municipal Airport
EOR|SVED||VE|America/Caracas|6.7333|-61.5833|318||El Dorado Airport
EOS|KEOS||US|America/Chicago|36.8108|-94.3917|1255|Missouri|Neosho Hugh Robinson Airport
EOZ|SVEZ||VE|America/Caracas|7.0833|-69.5333|295||Elorza Airport
EPA|SADP||AR|America/Argentina/Buenos_Aires|-34.6099|-58.6126|59||El Palomar Airport
EPG|NE69|NE69|US|America/Chicago|40.8687|-96.1088|1182|Nebraska|Browns Airport
EPH|KEPH||US|America/Los_Angeles|47.3081|-119.5169|1276|Washington|Ephrata Municipal Airport
EPL|LFSG||FR|Europe/Paris|48.325|6.07|1084||Epinal-Mirecourt Airport
EPR|YESP||AU|Australia/Perth|-33.6844|121.823|470||Esperance Airport
EPS|MDAB||DO|America/Santo_Domingo|19.1986|-69.4298|57||Arroyo Barril Airport
EPU|EEPU||EE|Europe/Tallinn|58.419|24.4728|47||Parnu Airport
EQS|SAVE||AR|America/Argentina/Catamarca|-42.908|-71.1395|2621||Brigadier Antonio Parodi Airport
ERA|HCMU||SO|Africa/Mogadishu|10.6421|47.388|5720||Erigavo Airport
ERB|YERN||AU|Australia/Adelaide|-26.2633|132.182|707||Ernabella Airport
ERC|LTCD||TR|Europe/Istanbul|39.7102|39.527|3783||Erzincan Airport
ERD|UKDB||UA|Europe/Zaporozhye|46.815|36.7581|171||Berdyansk Airport
ERF|EDDE||DE|Europe/Berlin|50.9798|10.9581|1036||Erfurt Airport
ERG|UIKE||RU|Asia/Irkutsk|61.275|108.03|400||Yerbogachen Airport
ERH|GMFK||MA|Africa/Casablanca|31.9475|-4.3983|3428||Moulay Ali Cherif Airport
ERI|KERI||US|America/New_York|42.0831|-80.1739|732|Pennsylvania|Erie International/Tom Ridge Field
ERL|ZBER||CN|Asia/Shanghai|43.4225|112.0967|3301||Erenhot Saiwusu International Airport
ERM|SSER||BR|America/Sao_Paulo|-27.6619|-52.2683|2498||Erechim Airport
ERN|SWEI||BR|America/Boa_Vista|-6.6395|-69.8798|412||Eirunepe Airport
ERR|KERR||US|America/New_York|44.7922|-71.1645|1248|New Hampshire|Errol Airport
ERS|FYWE||NA|Africa/Windhoek|-22.6122|17.0804|5575||Eros Airport
ERV|KERV||US|America/Chicago|29.9767|-99.0855|1617|Texas|Kerrville Municipal/Louis Schreiner Field
ERZ|LTCE||TR|Europe/Istanbul|39.9565|41.1702|5763||Erzurum International Airport
ESB|LTAC||TR|Europe/Istanbul|40.1281|32.9951|3125||Esenboga International Airport
ESC|KESC||US|America/New_York|45.7227|-87.0937|609|Michigan|Delta County Airport
ESD|KORS|ORS|US|America/Los_Angeles|48.7083|-122.9106|35|Washington|Orcas Island Airport
ESE|MMES||MX|America/Tijuana|31.7953|-116.603|66||Ensenada Airport
ESF|KESF||US|America/Chicago|31.3949|-92.2958|112|Louisiana|Esler Regional Airport
ESG|SGME||PY|America/Asuncion|-22.05|-60.62|553||Dr. Luis Maria Argana International Airport
ESH|EGKA||GB|Europe/London|50.8356|-0.2972|7||Shoreham Airport
ESI|SBEP||BR|America/Sao_Paulo|-14.9337|-42.81|1900||Espinosa Airport
ESK|LTBI||TR|Europe/Istanbul|39.7841|30.5821|2581||Eskişehir Air Base
ESL|URWI||RU|Europe/Moscow|46.3739|44.3309|501||Elista Airport
ESM|SETN||EC|America/Guayaquil|0.9785|-79.6266|32||General Rivadeneira Airport
ESN|KESN||US|America/New_York|38.8042|-76.069|72|Maryland|Easton/Newnam Field
ESO|KE14|E14|US|America/Denver|36.0261|-106.0454|5760|New Mexico|Ohkay Owingeh Airport
ESR|SCES||CL|America/Santiago|-26.3111|-69.7652|5240||Ricardo Garcia Posada Airport
ESS|EDLE||DE|Europe/Berlin|51.4023|6.9373|424||Essen Mulheim Airport
EST|KEST||US|America/Chicago|43.4075|-94.7464|1319|Iowa|Estherville Municipal Airport
ESU|GMMI||MA|Africa/Casablanca|31.3975|-9.6817|384||Mogador Airport
ESW|KESW||US|America/Los_Angeles|47.2542|-121.1855|2226|Washington|Easton State Airport
ETB|KETB||US|America/Chicago|43.4222|-88.1279|888|Wisconsin|West Bend Municipal Airport
ETD|YEDA||AU|Australia/Adelaide|-28.7408|138.589|0||Etadunna Airport
ETE|HAMM||ET|Africa/Addis_Ababa|12.933|36.167|2650||Metema Airport
ETM|LLER||IL|Asia/Jerusalem|29.7272|35.0142|288||Ilan and Asaf Ramon Airport
ETN|KETN||US|America/Chicago|32.4149|-98.8097|1468|Texas|Eastland Municipal Airport
ETR|SERO||EC|America/Guayaquil|-3.4352|-79.9778|170||Coronel Artilleria Victor Larrea Airport
ETS|KEDN|EDN|US|America/Chicago|31.2997|-85.8998|361|Alabama|Enterprise Municipal Airport
ETZ|LFJL||FR|Europe/Paris|48.9821|6.2513|870||Metz-Nancy-Lorraine Airport
EUA|NFTE||TO|Pacific/Tongatapu|-21.3783|-174.958|325||Kaufana Airport
EUC|YECL||AU|Australia/Eucla|-31.7|128.883|0||Eucla Airport
EUE|K05U|05U|US|America/Los_Angeles|39.6038|-116.0036|5958|Nevada|Eureka Airport
EUF|KEUF||US|America/Chicago|31.9513|-85.1289|285|Alabama|Weedon Field
EUG|KEUG||US|America/Los_Angeles|44.1246|-123.212|374|Oregon|Mahlon Sweet Field
EUM|EDHN||DE|Europe/Berlin|54.0794|9.9414|72||Neumunster Airport
EUN|GMML||EH|Africa/Casablanca|27.1517|-13.2192|207||Hassan I Airport
EUQ|RPVS||PH|Asia/Manila|10.766|121.933|23||Evelio Javier Airport
EUX|TNCE||BQ|America/Kralendijk|17.4965|-62.9794|129||F. D. Roosevelt Airport
EVD|YEVA||AU|Australia/Darwin|-18.001|134.863|0||Eva Downs Airport
EVE|ENEV||NO|Europe/Oslo|68.4913|16.6781|84||Harstad/Narvik Airport Evenes
EVG|ESND||SE|Europe/Stockholm|62.0478|14.4229|1178||Sveg Airport
EVH|YEVD||AU|Australia/Sydney|-29.0933|153.42|20||Evans Head Aerodrome
EVM|KEVM||US|America/Chicago|47.4242|-92.4966|1376|Minnesota|Eveleth/Virginia Municipal Airport
EVN|UDYZ||AM|Asia/Yerevan|40.1473|44.3959|2838||Zvartnots International Airport
EVV|KEVV||US|America/Chicago|38.0408|-87.5285|422|Indiana|Evansville Regional Airport
EVW|KEVW||US|America/Denver|41.2748|-111.0346|7143|Wyoming|Evanston-Uinta County Burns Field
EVX|LFOE||FR|Europe/Paris|49.0287|1.2199|464||Evreux-Fauville (BA 105) Air Base
EWB|KEWB||US|America/New_York|41.6766|-70.9578|79|Massachusetts|New Bedford Regional Airport
EWI|WABT||ID|Asia/Jayapura|-3.9259|136.377|5807||Enarotali Airport
EWK|KEWK||US|America/Chicago|38.0571|-97.2752|1534|Kansas|Newton-City-County Airport
EWN|KEWN||US|America/New_York|35.0729|-77.043|18|North Carolina|Coastal Carolina Regional Airport
EWO|FCOE||CG|Africa/Brazzaville|-0.883|14.8|1503||Ewo Airport
EWR|KEWR||US|America/New_York|40.6925|-74.1687|18|New Jersey|Newark Liberty International Airport
EXM|YEXM||AU|Australia/Perth|-22.0333|114.1|0||Exmouth Airport
EXT|EGTE||GB|Europe/London|50.7344|-3.4139|102||Exeter International Airport
EYL|GAYE||ML|Africa/Bamako|15.133|-10.567|325||Yelimane Airport
EYP|SKYP||CO|America/Bogota|5.3191|-72.384|1028||El Yopal Airport
EYR|KO43|O43|US|America/Los_Angeles|39.0054|-119.1565|4382|Nevada|Yerington Municipal Airport
EYS|HKES||KE|Africa/Nairobi|3.2167|35.9667|1395||Eliye Springs Airport
EYW|KEYW||US|America/New_York|24.5561|-81.76|3|Florida|Key West International Airport
EZE|SAEZ||AR|America/Argentina/Buenos_Aires|-34.8222|-58.5358|67||Ministro Pistarini International Airport
EZS|LTCA||TR|Europe/Istanbul|38.6069|39.2914|2927||Elazig Airport
EZV|USHB||RU|Asia/Yekaterinburg|63.921|65.0305|98||Berezovo Airport
FAA|GUFH||GN|Africa/Conakry|10.0355|-10.7698|1476||Faranah Airport
FAB|EGLF||GB|Europe/London|51.2758|-0.7763|238||Farnborough Airport
FAC|NTKF||PF|Pacific/Tahiti|-16.6867|-145.329|7||Faaite Airport
FAE|EKVG||FO|Atlantic/Faroe|62.0636|-7.2772|280||Vagar Airport
FAF|KFAF||US|America/New_York|37.1326|-76.6089|12|Virginia|Felker Army Air Field
FAG|BIFM||IS|Atlantic/Reykjavik|63.8747|-16.6411|56||Fagurhólsmýri Airport
FAH|OAFR||AF|Asia/Kabul|32.367|62.183|3083||Farah Airport
FAI|PAFA||US|America/Anchorage|64.8154|-147.8567|439|Alaska|Fairbanks International Airport
FAM|KFAM||US|America/Chicago|37.7609|-90.4287|946|Missouri|Farmington Regional Airport
FAO|LPFR||PT|Europe/Lisbon|37.0144|-7.9659|24||Faro Airport
FAQ|AYFR||PG|Pacific/Port_Moresby|-4.6105|141.9601|217||Frieda River Airport
FAR|KFAR||US|America/Chicago|46.9206|-96.8158|901|North Dakota|Hector International Airport
FAT|KFAT||US|America/Los_Angeles|36.7766|-119.7188|336|California|Fresno Yosemite International Airport
FAU|OOFD||OM|Asia/Muscat|22.3548|56.4842|552||Fahud Airport
FAV|NTGF||PF|Pacific/Tahiti|-16.0541|-145.657|13||Fakarava Airport
FAY|KFAY||US|America/New_York|34.9912|-78.8803|189|North Carolina|Fayetteville Regional/Grannis Field
FAZ|OISF||IR|Asia/Tehran|28.8918|53.7233|4261||Fasa Airport
FBA|SWOB||BR|America/Boa_Vista|-2.5326|-66.0832|207||Fonte Boa Airport
FBD|OAFZ||AF|Asia/Kabul|37.1211|70.5181|3872||Faizabad Airport
FBE|SSFB||BR|America/Sao_Paulo|-26.0592|-53.0635|2100||Francisco Beltrao Airport
FBG|KFBG||US|America/New_York|35.1321|-78.9353|243|North Carolina|Simmons Army Air Field
FBK|PAFB||US|America/Anchorage|64.8376|-147.6145|449|Alaska|Ladd Army Air Field
FBL|KFBL||US|America/Chicago|44.329|-93.3131|1060|Minnesota|Faribault Municipal-Liz Wall Strohfus Field
FBM|FZQA||CD|Africa/Lubumbashi|-11.5913|27.5309|4295||Lubumbashi International Airport
FBR|KFBR||US|America/Denver|41.3933|-110.406|7038|Wyoming|Fort Bridger Airport
FBY|KFBY||US|America/Chicago|40.182|-97.1679|1479|Nebraska|Fairbury Municipal Airport
FCA|KGPI|GPI|US|America/Denver|48.3105|-114.256|2977|Montana|Glacier Park International Airport
FCB|FAFB||ZA|Africa/Johannesburg|-28.8231|27.9089|5315||Ficksburg Sentraoes Airport
FCH|KFCH||US|America/Los_Angeles|36.7321|-119.8203|280|California|Fresno Chandler Executive Airport
FCM|KFCM||US|America/Chicago|44.8275|-93.4586|906|Minnesota|Flying Cloud Airport
FCO|LIRF||IT|Europe/Rome|41.8045|12.2508|15||Leonardo Da Vinci (Fiumicino) International Airport
FCS|KFCS||US|America/Denver|38.6783|-104.7565|5841|Colorado|Butts Army Air Field (Fort Carson) Airport
FCY|KFCY||US|America/Chicago|34.942|-90.775|249|Arkansas|Hutfly Airport
FDA|SKFU||CO|America/Bogota|10.5333|-74.2|150||Fundacion Airport
FDE|ENBL||NO|Europe/Oslo|61.3911|5.7569|1046||Bringeland Airport
FDF|TFFF||MQ|America/Martinique|14.591|-61.0032|16||Martinique Aime Cesaire International Airport
FDH|EDNY||DE|Europe/Berlin|47.6713|9.5115|1367||Friedrichshafen Airport
FDK|KFDK||US|America/New_York|39.417|-77.3747|309|Maryland|Frederick Municipal Airport
FDO|SADF||AR|America/Argentina/Buenos_Aires|-34.4532|-58.5896|10||San Fernando Airport
FDR|KFDR||US|America/Chicago|34.3521|-98.9839|1258|Oklahoma|Frederick Regional Airport
FDU|FZBO||CD|Africa/Kinshasa|-3.3113|17.3817|1063||Bandundu Airport
FDY|KFDY||US|America/New_York|41.012|-83.6686|813|Ohio|Findlay Airport
FEB|VNSR||NP|Asia/Kathmandu|29.233|81.217|2280||Sanfebagar Airport
FEC|SNJD||BR|America/Bahia|-12.2003|-38.9068|768||Joao Durval Carneiro Airport
FEG|UZKF||UZ|Asia/Tashkent|40.3588|71.745|1980||Fergana Airport
FEJ|SNOU||BR|America/Rio_Branco|-8.1408|-70.3472|551||Feijó Airport
FEK|DIFK||CI|Africa/Abidjan|9.6|-5.2|1102||Ferkessedougou Airport
FEL|ETSF||DE|Europe/Berlin|48.2056|11.2669|1703||Furstenfeldbruck Airport
FEN|SBFN||BR|America/Fortaleza|-3.8549|-32.4233|193||Fernando de Noronha Airport
FEP|KFEP||US|America/Chicago|42.2461|-89.582|859|Illinois|Albertus Airport
FET|KFET||US|America/Chicago|41.4499|-96.5212|1204|Nebraska|Fremont Municipal Airport
FEZ|GMFF||MA|Africa/Casablanca|33.9273|-4.978|1900||Saiss Airport
FFA|KFFA||US|America/New_York|36.0176|-75.6716|12|North Carolina|First Flight Airport
FFD|EGVA||GB|Europe/London|51.6822|-1.79|286||RAF Fairford
FFL|KFFL||US|America/Chicago|41.0557|-91.9808|801|Iowa|Fairfield Municipal Airport
FFM|KFFM||US|America/Chicago|46.2844|-96.1567|1182|Minnesota|Fergus Falls Regional Airport
FFO|KFFO||US|America/New_York|39.826|-84.0461|823|Ohio|Wright-Patterson Afb Airport
FFT|KFFT||US|America/New_York|38.1817|-84.9068|813|Kentucky|Capital City Airport
FFU|SCFT||CL|America/Santiago|-43.1892|-71.8511|1148||Futaleufu Airport
FGD|GQPF||MR|Africa/Nouakchott|22.667|-12.733|961||Fderik Airport
FGI|NSFI||WS|Pacific/Apia|-13.8487|-171.74|131||Fagali'i Airport
FGU|NTGB||PF|Pacific/Tahiti|-15.8199|-140.887|9||Fangatau Airport
FHU|KFHU||US|America/Phoenix|31.5885|-110.3444|4719|Arizona|Sierra Vista Municipal-Libby Army Air Field
FHZ|NTKH||PF|Pacific/Tahiti|-15.9922|-140.165|3||Fakahina Airport
FID|K0B8|0B8|US|America/New_York|41.2521|-72.0316|7|New York|Elizabeth Field
FIE|EGEF||GB|Europe/London|59.5358|-1.6281|223||Fair Isle Airport
FIG|GUFA||GN|Africa/Conakry|10.3506|-13.5692|499||Fria Airport
FIH|FZAA||CD|Africa/Kinshasa|-4.3858|15.4446|1027||Ndjili International Airport
FIK|YFNE||AU|Australia/Darwin|-25.5947|134.583|0||Finke Airport
FIL|KFOM|FOM|US|America/Denver|38.9581|-112.3631|4985|Utah|Fillmore Municipal Airport
FIN|AYFI||PG|Pacific/Port_Moresby|-6.6218|147.8541|60||Finschhafen Airport
FIZ|YFTZ||AU|Australia/Perth|-18.1819|125.559|368||Fitzroy Crossing Airport
FJR|OMFJ||AE|Asia/Dubai|25.1122|56.324|152||Fujairah International Airport
FKB|EDSB||DE|Europe/Berlin|48.7794|8.0805|408||Karlsruhe Baden-Baden Airport
FKI|FZIC||CD|Africa/Lubumbashi|0.4816|25.338|1417||Bangoka International Airport
FKJ|RJNF||JP|Asia/Tokyo|36.1428|136.224|19||Fukui Airport
FKL|KFKL||US|America/New_York|41.3774|-79.8606|1540|Pennsylvania|Venango Regional Airport
FKN|KFKN||US|America/New_York|36.7003|-76.9021|40|Virginia|Franklin Regional Airport
FKQ|WASF||ID|Asia/Jayapura|-2.9202|132.267|462||Fakfak Airport
FKS|RJSF||JP|Asia/Tokyo|37.2274|140.431|1221||Fukushima Airport
FLA|SKFL||CO|America/Bogota|1.5892|-75.5644|803||Gustavo Artunduaga Paredes Airport
FLB|SNQG||BR|America/Fortaleza|-6.8464|-43.0773|689||Cangapara Airport
FLD|KFLD||US|America/Chicago|43.7712|-88.4884|809|Wisconsin|Fond Du Lac County Airport
FLF|EDXF||DE|Europe/Berlin|54.7733|9.3789|131||Flensburg-Schäferhaus Airport
FLG|KFLG||US|America/Phoenix|35.1403|-111.6692|7015|Arizona|Flagstaff Pulliam Airport
FLI|BIHT||IS|Atlantic/Reykjavik|66.0142|-23.4417|10||Holt Airport
FLL|KFLL||US|America/New_York|26.0717|-80.1497|65|Florida|Fort Lauderdale/Hollywood International Airport
FLM|SGFI||PY|America/Asuncion|-22.36|-60.05|423||Filadelfia Airport
FLN|SBFL||BR|America/Sao_Paulo|-27.6703|-48.5525|16||Hercilio Luz International Airport
FLO|KFLO||US|America/New_York|34.1854|-79.7239|147|South Carolina|Florence Regional Airport
FLP|KFLP||US|America/Chicago|36.2909|-92.5903|720|Arkansas|Marion County Regional Airport
FLR|LIRQ||IT|Europe/Rome|43.81|11.2051|142||Firenze / Peretola Airport
FLS|YFLI||AU|Australia/Melbourne|-40.0917|147.993|10||Flinders Island Airport
FLT|KFLT||US|America/Anchorage|62.4528|-157.9867|343|Alaska|Flat Airport
FLV|KFLV||US|America/Chicago|39.3676|-94.9143|771|Kansas|Sherman Army Air Field
FLW|LPFL||PT|Atlantic/Azores|39.4553|-31.1314|108||Flores Airport
FLX|KFLX||US|America/Los_Angeles|39.4992|-118.7488|3966|Nevada|Fallon Municipal Airport
FLY|YFIL||AU|Australia/Sydney|-35.6667|145.55|0||Finley Airport
FLZ|WIMS||ID|Asia/Jakarta|1.5559|98.8889|43||Dr Ferdinand Lumban Tobing Airport
FMA|SARF||AR|America/Argentina/Cordoba|-26.2127|-58.2281|193||Formosa Airport
FME|KFME||US|America/New_York|39.0853|-76.7595|150|Maryland|Fort Meade Executive Airport
FMG|MRFL||CR|America/Costa_Rica|10.4186|-85.7827|270||Flamingo Airport
FMH|KFMH||US|America/New_York|41.6591|-70.5228|130|Massachusetts|Cape Cod Coast Guard Air Station
FMI|FZRF||CD|Africa/Lubumbashi|-5.8756|29.25|2569||Kalemie Airport
FMM|EDJA||DE|Europe/Berlin|47.9888|10.2395|2077||Memmingen Allgau Airport
FMN|KFMN||US|America/Denver|36.7413|-108.2299|5507|New Mexico|Four Corners Regional Airport
FMO|EDDG||DE|Europe/Berlin|52.1346|7.6848|160||Munster Osnabruck Airport
FMS|KFSW|FSW|US|America/Chicago|40.6591|-91.3278|722|Iowa|Fort Madison Municipal Airport
FMU|K6S2|6S2|US|America/Los_Angeles|43.9828|-124.1114|51|Oregon|Florence Municipal Airport
FMY|KFMY||US|America/New_York|26.5866|-81.8632|17|Florida|Page Field
FNA|GFLL||SL|Africa/Freetown|8.6164|-13.1955|84||Lungi International Airport
FNB|ETNU||DE|Europe/Berlin|53.6022|13.306|228||Neubrandenburg Airport
FNC|LPMA||PT|Europe/Lisbon|32.6979|-16.7745|191||Madeira Airport
FND|VRCF||MV|Indian/Maldives|6.1611|73.2872|6||Funadhoo Airport
FNE|AYFA||PG|Pacific/Port_Moresby|-8.5493|147.0858|4500||Fane Airport
FNG|DFEF||BF|Africa/Ouagadougou|12.033|0.35|1011||Fada N'gourma Airport
FNH|HAFN||ET|Africa/Addis_Ababa|9.583|37.35|7600||Fincha Airport
FNI|LFTW||FR|Europe/Paris|43.7574|4.4164|309||Nimes-Arles-Camargue Airport
FNJ|ZKPY||KP|Asia/Pyongyang|39.2241|125.67|117||Pyongyang International Airport
FNL|KFNL||US|America/Denver|40.4518|-105.0113|5020|Colorado|Northern Colorado Regional Airport
FNT|KFNT||US|America/New_York|42.9655|-83.7447|782|Michigan|Bishop International Airport
FNU|LIER||IT|Europe/Rome|39.8943|8.6404|36||Oristano / Fenosu Airport
FOB|82CL|82CL|US|America/Los_Angeles|39.4743|-123.7956|71|California|Fort Bragg Airport
FOC|ZSFZ||CN|Asia/Shanghai|25.9351|119.663|46||Fuzhou Changle International Airport
FOD|KFOD||US|America/Chicago|42.5512|-94.1918|1156|Iowa|Fort Dodge Regional Airport
FOE|KFOE||US|America/Chicago|38.9509|-95.6636|1078|Kansas|Topeka Regional Airport
FOG|LIBF||IT|Europe/Rome|41.4329|15.535|265||Foggia / Gino Lisa Airport
FOK|KFOK||US|America/New_York|40.8436|-72.6318|66|New York|Francis S Gabreski Airport
FOM|FKKM||CM|Africa/Douala|5.6369|10.7508|3963||Foumban Nkounja Airport
FON|MRAN||CR|America/Costa_Rica|10.478|-84.6345|342||Arenal Airport
FOO|WABF||ID|Asia/Jayapura|-0.9363|134.872|13||Kornasoren Airfield
FOR|SBFZ||BR|America/Fortaleza|-3.7763|-38.5326|82||Pinto Martins International Airport
FOS|YFRT||AU|Australia/Perth|-30.8381|128.115|511||Forrest Airport
FOT|YFST||AU|Australia/Sydney|-32.2042|152.479|4||Forster (Wallis Is) Airport
FOU|FOGF||GA|Africa/Libreville|-1.283|10.617|263||Fougamou Airport
FPO|MYGF||BS|America/Nassau|26.5587|-78.6956|7||Grand Bahama International Airport
FPR|KFPR||US|America/New_York|27.4975|-80.3726|23|Florida|Treasure Coast International Airport
FPY|KFPY||US|America/New_York|30.0708|-83.5815|44|Florida|Perry-Foley Airport
FRA|EDDF||DE|Europe/Berlin|50.0264|8.5431|364||Frankfurt am Main International Airport
FRB|YFBS||AU|Australia/Sydney|-33.3636|147.935|760||Forbes Airport
FRC|SIMK||BR|America/Sao_Paulo|-20.5922|-47.3829|3292||Franca Airport
FRD|KFHR|FHR|US|America/Los_Angeles|48.522|-123.0244|113|Washington|Friday Harbor Airport
FRE|AGGF||SB|Pacific/Guadalcanal|-8.1075|159.577|0||Fera/Maringe Airport
FRG|KFRG||US|America/New_York|40.7293|-73.4134|82|New York|Republic Airport
FRH|KFRH||US|America/Indiana/Indianapolis|38.5062|-86.6369|792|Indiana|French Lick Municipal Airport
FRI|KFRI||US|America/Chicago|39.0526|-96.7645|1066|Kansas|Marshall Army Air Field
FRK|FSSF||SC|Indian/Mahe|-4.583|55.95|610||Fregate Island Airport
FRL|LIPK||IT|Europe/Rome|44.1948|12.0701|97||Forli Airport
FRM|KFRM||US|America/Chicago|43.6439|-94.4156|1162|Minnesota|Fairmont Municipal Airport
FRN|PAFR||US|America/Anchorage|61.2659|-149.6533|387|Alaska|Bryant Army Air Field
FRO|ENFL||NO|Europe/Oslo|61.5836|5.0247|37||Florø Airport
FRR|KFRR||US|America/New_York|38.9175|-78.2534|704|Virginia|Front Royal-Warren County Airport
FRS|MGTK||GT|America/Guatemala|16.9138|-89.8664|427||Mundo Maya International Airport
FRT|SCFR||CL|America/Santiago|-41.1308|-73.0647|469||Frutillar Airport
FRW|FBFT||BW|Africa/Gaborone|-21.1596|27.4745|3283||Francistown Airport
FRY|KIZG|IZG|US|America/New_York|43.9911|-70.9479|455|Maine|White Mountain Regional Airport
FRZ|ETHF||DE|Europe/Berlin|51.1146|9.286|1345||Fritzlar Airport
FSC|LFKF||FR|Europe/Paris|41.5006|9.0978|87||Figari Sud-Corse Airport
FSD|KFSD||US|America/Chicago|43.582|-96.7419|1430|South Dakota|Joe Foss Field
FSI|KFSI||US|America/Chicago|34.6498|-98.4022|1188|Oklahoma|Henry Post Army Air Field (Fort Sill) Airport
FSK|KFSK||US|America/Chicago|37.7984|-94.7694|918|Kansas|Fort Scott Municipal Airport
FSM|KFSM||US|America/Chicago|35.3366|-94.3661|469|Arkansas|Fort Smith Regional Airport
FSP|LFVP||PM|America/Miquelon|46.7629|-56.1731|27||St Pierre Airport
FSS|EGQK||GB|Europe/London|57.6494|-3.5606|22||RAF Kinloss
FST|KFST||US|America/Chicago|30.9153|-102.9128|3011|Texas|Fort Stockton-Pecos County Airport
FSU|KFSU||US|America/Denver|34.4888|-104.2164|4165|New Mexico|Fort Sumner Municipal Airport
FSZ|RJNS||JP|Asia/Tokyo|34.796|138.1878|433||Mt. Fuji Shizuoka Airport
FTA|NVVF||VU|Pacific/Efate|-19.5164|170.232|95||Futuna Airport
FTE|SAWC||AR|America/Argentina/Rio_Gallegos|-50.2803|-72.0531|669||El Calafate Airport
FTI|NSFQ|FAQ|AS|Pacific/Pago_Pago|-14.2161|-169.4235|110||Fitiuta Airport
FTK|KFTK||US|America/New_York|37.9071|-85.972|754|Kentucky|Godman Army Air Field
FTU|FMSD||MG|Indian/Antananarivo|-25.0381|46.9561|29||Tolanaro Airport
FTW|KFTW||US|America/Chicago|32.8198|-97.3625|710|Texas|Fort Worth Meacham International Airport
FTX|FCOO||CG|Africa/Brazzaville|-0.5314|15.9501|1214||Owando Airport
FTY|KFTY||US|America/New_York|33.7801|-84.5207|841|Georgia|Fulton County Executive/Charlie Brown Field
FUE|GCFV||ES|Atlantic/Canary|28.4527|-13.8638|85||Fuerteventura Airport
FUG|ZSFY||CN|Asia/Shanghai|32.8822|115.7344|104||Fuyang Xiguan Airport
FUJ|RJFE||JP|Asia/Tokyo|32.6663|128.833|273||Fukue Airport
FUK|RJFF||JP|Asia/Tokyo|33.5859|130.451|32||Fukuoka Airport
FUL|KFUL||US|America/Los_Angeles|33.872|-117.9798|96|California|Fullerton Municipal Airport
FUN|NGFU||TV|Pacific/Funafuti|-8.525|179.196|0||Funafuti International Airport
FUO|ZGFS||CN|Asia/Shanghai|23.0833|113.07|6||Foshan Shadi Airport
FUT|NLWF||WF|Pacific/Wallis|-14.3114|-178.066|20||Pointe Vele Airport
FVL|YFLO||AU|Australia/Perth|-18.2833|128.417|0||Flora Valley Airport
FVM|VRMF||MV|Indian/Maldives|-0.3097|73.435|17||Fuvahmulah Airport
FWA|KFWA||US|America/New_York|40.9785|-85.1952|815|Indiana|Fort Wayne International Airport
FWH|KNFW|NFW|US|America/Chicago|32.7692|-97.4415|650|Texas|Fort Worth Nas Jrb (Carswell Field) Airport
FWL|0AA4|0AA4|US|America/Anchorage|62.5092|-153.8906|1535|Alaska|Farewell Airport
FXE|KFXE||US|America/New_York|26.1973|-80.1707|13|Florida|Fort Lauderdale Executive Airport
FXO|FQCB||MZ|Africa/Maputo|-14.815|36.53|1919||Cuamba Airport
FXY|KFXY||US|America/Chicago|43.2348|-93.6241|1229|Iowa|Forest City Municipal/Trimble Field
FYM|KFYM||US|America/Chicago|35.0597|-86.564|984|Tennessee|Fayetteville Municipal Airport
FYT|FTTY||TD|Africa/Ndjamena|17.9171|19.1111|771||Faya Largeau Airport
FYU|PFYU||US|America/Anchorage|66.5724|-145.2463|447|Alaska|Fort Yukon Airport
FYV|KFYV||US|America/Chicago|36.0051|-94.1701|1252|Arkansas|Drake Field
GAB|KGAB||US|America/Los_Angeles|38.9223|-117.9586|4699|Nevada|Gabbs Airport
GAC|MHGS||HN|America/Tegucigalpa|14.5967|-88.5942|828||Gracias Airport
GAD|KGAD||US|America/Chicago|33.9704|-86.0913|569|Alabama|Northeast Alabama Regional Airport
GAE|DTTG||TN|Africa/Tunis|33.8769|10.1033|26||Gabes Matmata International Airport
GAF|DTTF||TN|Africa/Tunis|34.422|8.8225|1060||Gafsa Ksar International Airport
GAG|KGAG||US|America/Chicago|36.2958|-99.7765|2223|Oklahoma|Gage Airport
GAH|YGAY||AU|Australia/Brisbane|-25.6144|151.619|369||Gayndah Airport
GAI|KGAI||US|America/New_York|39.1683|-77.166|539|Maryland|Montgomery County Airpark
GAJ|RJSC||JP|Asia/Tokyo|38.4119|140.371|353||Yamagata Airport
GAL|PAGA||US|America/Anchorage|64.7362|-156.9346|154|Alaska|Edward G Pitka Sr Airport
GAM|PAGM||US|America/Anchorage|63.7666|-171.7328|30|Alaska|Gambell Airport
GAN|VRMG||MV|Indian/Maldives|-0.6933|73.1556|7||Gan International Airport
GAO|MUGT||CU|America/Havana|20.0853|-75.1583|56||Mariana Grajales Airport
GAP|AYGP||PG|Pacific/Port_Moresby|-6.0532|145.9591|1504||Gusap Airport
GAQ|GAGO||ML|Africa/Bamako|16.2484|-0.0055|870||Gao Airport
GAR|AYGI||PG|Pacific/Port_Moresby|-7.8756|147.1413|2497||Garaina Airport
GAS|HKGA||KE|Africa/Nairobi|-0.4635|39.6483|475||Garissa Airport
GAT|LFNA||FR|Europe/Paris|44.455|6.0378|1986||Gap - Tallard Airport
GAU|VEGT||IN|Asia/Kolkata|26.1061|91.5859|162||Lokpriya Gopinath Bordoloi International Airport
GAW|VYGG||MM|Asia/Yangon|22.1747|94.1344|200||Gangaw Airport
GAY|VEGY||IN|Asia/Kolkata|24.7443|84.9512|380||Gaya Airport
GBA|EGBP||GB|Europe/London|51.6681|-2.0569|433||Kemble Airport
GBB|UBBQ||AZ|Asia/Baku|40.8267|47.7125|935||Gabala International Airport
GBD|KGBD||US|America/Chicago|38.3443|-98.8592|1887|Kansas|Great Bend Municipal Airport
GBE|FBSK||BW|Africa/Gaborone|-24.5552|25.9182|3299||Sir Seretse Khama International Airport
GBF|AYNE||PG|Pacific/Port_Moresby|-6.5678|144.7031|4500||Negarbo(Negabo) Airport
GBG|KGBG||US|America/Chicago|40.938|-90.4311|764|Illinois|Harrel W Timmons Galesburg Regional Airport
GBH|PAGB||US|America/Anchorage|68.4797|-149.4899|2663|Alaska|Galbraith Lake Airport
GBI|VOGB||IN|Asia/Kolkata|17.3078|76.9581|1571||Kalaburagi
GBJ|TFFM||GP|America/Guadeloupe|15.8687|-61.27|16||Les Bases Airport
GBK|GFGK||SL|Africa/Freetown|7.767|-12.383|75||Gbangbatok Airport
GBL|YGBI||AU|Australia/Darwin|-11.65|133.382|19||South Goulburn Is Airport
GBP|YGAM||AU|Australia/Brisbane|-16.55|143.667|0||Gamboola Airport
GBR|KGBR||US|America/New_York|42.1842|-73.4032|739|Massachusetts|Great Barrington Airport
GBT|OING||IR|Asia/Tehran|36.9094|54.4013|-24||Gorgan Airport
GBU|HSKG||SD|Africa/Khartoum|14.925|35.878|1560||Khashm El Girba Airport
GBV|YGIB||AU|Australia/Perth|-16.4233|126.445|509||Gibb River Airport
GBW|YGIA||AU|Australia/Perth|-22.5787|120.0394|509||Ginbata
GBZ|NZGB||NZ|Pacific/Auckland|-36.2414|175.472|20||Great Barrier Aerodrome
GCC|KGCC||US|America/Denver|44.3489|-105.5394|4365|Wyoming|Northeast Wyoming Regional Airport
GCD|K3W7|3W7|US|America/Los_Angeles|47.9221|-119.083|1593|Washington|Grand Coulee Dam Airport
GCH|OIAH||IR|Asia/Tehran|30.3376|50.828|2414||Gachsaran Airport
GCI|EGJB||GG|Europe/Guernsey|49.435|-2.602|336||Guernsey Airport
GCJ|FAGC||ZA|Africa/Johannesburg|-25.9863|28.1401|5325||Grand Central Airport
GCK|KGCK||US|America/Chicago|37.9275|-100.7244|2891|Kansas|Garden City Regional Airport
GCM|MWCR||KY|America/Cayman|19.2928|-81.3577|8||Owen Roberts International Airport
GCN|KGCN||US|America/Phoenix|35.9524|-112.147|6609|Arizona|Grand Canyon Ntl Park Airport
GCT|K1Z1|1Z1|US|America/Phoenix|36.2565|-113.2309|4100|Arizona|Grand Canyon Bar Ten Airstrip
GCW|K1G4|1G4|US|America/Phoenix|35.9861|-113.8169|4817|Arizona|Grand Canyon West Airport
GCY|KGCY||US|America/New_York|36.1957|-82.8114|1608|Tennessee|Greeneville Municipal Airport
GDC|KGYH|GYH|US|America/New_York|34.7583|-82.3764|956|South Carolina|Donaldson Field
GDD|YGDN||AU|Australia/Perth|-18.6781|128.592|800||Gordon Downs Airport
GDE|HAGO||ET|Africa/Addis_Ababa|5.9351|43.5786|834||Gode Airport
GDG|UHBI||RU|Asia/Yakutsk|53.4733|125.795|0||Magdagachi Airport
GDI|FEGL||CF|Africa/Bangui|9.583|21.733|1427||Gordil Airport
GDJ|FZWC||CD|Africa/Lubumbashi|-6.733|23.95|2618||Gandajika Airport
GDL|MMGL||MX|America/Mexico_City|20.5218|-103.311|5016||Don Miguel Hidalgo Y Costilla International Airport
GDM|KGDM||US|America/New_York|42.5499|-72.016|954|Massachusetts|Gardner Municipal Airport
GDN|EPGD||PL|Europe/Warsaw|54.3776|18.4662|489||Gdańsk Lech Wałęsa Airport
GDO|SVGD||VE|America/Caracas|7.2333|-70.8|426||Guasdalito Airport
GDP|SNGD||BR|America/Fortaleza|-6.7822|-43.5822|564||Guadalupe Airport
GDQ|HAGN||ET|Africa/Addis_Ababa|12.5199|37.434|6449||Gonder Airport
GDT|MBGT||TC|America/Grand_Turk|21.4445|-71.1423|13||JAGS McCartney International Airport
GDV|KGDV||US|America/Denver|47.1387|-104.8072|2458|Montana|Dawson Community Airport
GDW|KGDW||US|America/New_York|43.9706|-84.475|774|Michigan|Gladwin Zettel Memorial Airport
GDX|UHMM||RU|Asia/Magadan|59.911|150.72|574||Sokol Airport
GDZ|URKG||RU|Europe/Moscow|44.5821|38.0125|98||Gelendzhik Airport
GEA|NWWM||NC|Pacific/Noumea|-22.2583|166.473|10||Noumea Magenta Airport
GEB|WAMJ||ID|Asia/Jayapura|-0.0789|129.458|125||Gebe Airport
GED|KGED||US|America/New_York|38.6876|-75.3593|53|Delaware|Delaware Coastal Airport
GEE|YGTO||AU|Australia/Hobart|-41.08|146.84|0||Georgetown (Tas) Airport
GEF|AGEV||SB|Pacific/Guadalcanal|-7.5758|156.597|0||Geva Airport
GEG|KGEG||US|America/Los_Angeles|47.619|-117.5352|2385|Washington|Spokane International Airport
GEL|SBNM||BR|America/Sao_Paulo|-28.2817|-54.1691|1056||Santo Angelo Airport
GEO|SYCJ||GY|America/Guyana|6.4986|-58.2541|95||Cheddi Jagan International Airport
GER|MUNG||CU|America/Havana|21.8347|-82.7838|79||Rafael Cabrera Airport
GES|RPMR||PH|Asia/Manila|6.058|125.096|503||General Santos International Airport
GET|YGEL||AU|Australia/Perth|-28.7961|114.707|121||Geraldton Airport
GEV|ESNG||SE|Europe/Stockholm|67.1324|20.8146|1027||Gallivare Airport
GEY|KGEY||US|America/Denver|44.5179|-108.083|3942|Wyoming|South Big Horn County Airport
GFD|KGFD||US|America/Indiana/Indianapolis|39.7903|-85.7361|895|Indiana|Pope Field
GFF|YGTH||AU|Australia/Sydney|-34.2508|146.067|439||Griffith Airport
GFK|KGFK||US|America/Chicago|47.9479|-97.1757|845|North Dakota|Grand Forks International Airport
GFL|KGFL||US|America/New_York|43.3412|-73.6103|328|New York|Floyd Bennett Memorial Airport
GFN|YGFN||AU|Australia/Sydney|-29.7594|153.03|110||Grafton Airport
GFO|SYBT||GY|America/Guyana|6.3748|-58.6381|3||Bartica A Airport
GFR|LFRF||FR|Europe/Paris|48.8831|-1.5642|45||Granville Airport
GFY|FYGF||NA|Africa/Windhoek|-19.6022|18.1227|4636||Grootfontein Airport
GGB|SWHP||BR|America/Cuiaba|-14.0194|-52.1522|1407||Fazenda Olhos D'agua Airport
GGD|YGDS||AU|Australia/Brisbane|-18.625|139.233|52||Gregory Downs Airport
GGE|KGGE||US|America/New_York|33.3114|-79.3203|40|South Carolina|Georgetown County Airport
GGF|SNYA||BR|America/Santarem|-1.4919|-52.5783|584||Almeirim Airport
GGG|KGGG||US|America/Chicago|32.384|-94.7115|366|Texas|East Texas Regional Airport
GGH|SSCT||BR|America/Sao_Paulo|-23.6915|-52.6419|1837||Cianorte Airport
GGM|HKKG||KE|Africa/Nairobi|0.2713|34.7873|5020||Kakamega Airport
GGN|DIGA||CI|Africa/Abidjan|6.133|-5.95|732||Gagnoa Airport
GGO|DIGL||CI|Africa/Abidjan|6.525|-7.4786|722||Guiglo Airport
GGR|HCMW||SO|Africa/Mogadishu|8.46|48.5683|1470||Garowe Airport
GGS|SAWR||AR|America/Argentina/Rio_Gallegos|-48.7831|-70.15|356||Gobernador Gregores Airport
GGT|MYEF||BS|America/Nassau|23.5626|-75.878|9||Exuma International Airport
GGW|KGGW||US|America/Denver|48.2124|-106.6148|2296|Montana|Wokal Field/Glasgow-Valley County Airport
GHA|DAUG||DZ|Africa/Algiers|32.3841|3.7941|1512||Noumerat - Moufdi Zakaria Airport
GHB|MYEM||BS|America/Nassau|25.2847|-76.331|26||Governor's Harbour Airport
GHC|MYBG||BS|America/Nassau|25.7383|-77.8401|18||Great Harbour Cay Airport
GHF|ETEU||DE|Europe/Berlin|49.6481|9.9665|980||Giebelstadt Army Air Field
GHM|KGHM||US|America/Chicago|35.8374|-87.4454|765|Tennessee|Centerville Municipal Airport
GHT|HLGT||LY|Africa/Tripoli|25.1456|10.1426|2296||Ghat Airport
GHU|SAAG||AR|America/Argentina/Cordoba|-33.0103|-58.6131|75||Gualeguaychu Airport
GHV|LRBV||RO|Europe/Bucharest|45.7061|25.5233|127||Braşov-Ghimbav International Airport
GIB|LXGB||GI|Europe/Madrid|36.1512|-5.3497|15||Gibraltar Airport
GIC|YBOI||AU|Australia/Brisbane|-9.2328|142.218|23||Boigu Airport
GID|HBBE||BI|Africa/Bujumbura|-3.4172|29.9113|5741||Gitega Airport
GIF|KGIF||US|America/New_York|28.0629|-81.7533|146|Florida|Winter Haven Regional Airport
GIG|SBGL||BR|America/Sao_Paulo|-22.81|-43.2506|28||Galeao - Antonio Carlos Jobim International Airport
GII|GUSI||GN|Africa/Conakry|11.433|-9.167|1296||Siguiri Airport
GIL|OPGT||PK|Asia/Karachi|35.9188|74.3336|4796||Gilgit Airport
GIR|SKGI||CO|America/Bogota|4.2762|-74.7967|900||Santiago Vila Airport
GIS|NZGS||NZ|Pacific/Auckland|-38.6633|177.978|15||Gisborne Airport
GIU|VCCS||LK|Asia/Colombo|7.9567|80.7285|630||Sigiriya Airport
GIY|FAGI||ZA|Africa/Johannesburg|-23.2833|30.65|1584||Giyani Airport
GIZ|OEGN||SA|Asia/Riyadh|16.9011|42.5858|20||Jizan Regional Airport
GJA|MHNJ||HN|America/Tegucigalpa|16.4454|-85.9066|49||La Laguna Airport
GJL|DAAV||DZ|Africa/Algiers|36.7951|5.8736|36||Jijel Ferhat Abbas Airport
GJM|SBGM||BR|America/Boa_Vista|-10.7864|-65.2848|478||Guajara-Mirim Airport
GJR|BIGJ||IS|Atlantic/Reykjavik|65.9953|-21.3269|83||Gjögur Airport
GJT|KGJT||US|America/Denver|39.1215|-108.5255|4861|Colorado|Grand Junction Regional Airport
GKA|AYGA||PG|Pacific/Port_Moresby|-6.0817|145.392|5282||Goroka Airport
GKD|LTFK||TR|Europe/Istanbul|40.2045|25.8833|73||Imroz Airport
GKE|ETNG||DE|Europe/Berlin|50.9608|6.0424|296||Geilenkirchen Airport
GKK|VRMO||MV|Indian/Maldives|0.7331|73.4342|4||Kooddoo Airport
GKL|YGKL||AU|Australia/Lindeman|-23.1833|150.942|21||Great Keppel Is Airport
GKN|PAGK||US|America/Anchorage|62.1543|-145.4553|1586|Alaska|Gulkana Airport
GKT|KGKT||US|America/New_York|35.8578|-83.5287|1014|Tennessee|Gatlinburg-Pigeon Forge Airport
GLA|EGPF||GB|Europe/London|55.8719|-4.4331|26||Glasgow International Airport
GLB|KP13|P13|US|America/Phoenix|33.3531|-110.6674|3261|Arizona|San Carlos Apache Airport
GLD|KGLD||US|America/Denver|39.3707|-101.6987|3658|Kansas|Renner Field/Goodland Municipal Airport
GLE|KGLE||US|America/Chicago|33.6522|-97.1973|846|Texas|Gainesville Municipal Airport
GLF|MRGF||CR|America/Costa_Rica|8.654|-83.1822|49||Golfito Airport
GLG|YGLE||AU|Australia/Brisbane|-24.8083|139.6|91||Glengyle Airport
GLH|KGLH||US|America/Chicago|33.4852|-90.9845|131|Mississippi|Greenville Mid-Delta Airport
GLI|YGLI||AU|Australia/Sydney|-29.675|151.689|3433||Glen Innes Airport
GLJ|SKGZ||CO|America/Bogota|2.1464|-75.6944|2620||Garzon La Jagua Airport
GLK|HCMR||SO|Africa/Mogadishu|6.7808|47.4547|975||Galcaio Airport
GLL|ENKL||NO|Europe/Oslo|60.7914|9.0506|2720||Gol Airport
GLM|YGLO||AU|Australia/Brisbane|-22.8883|138.825|158||Glenormiston Airport
GLO|EGBJ||GB|Europe/London|51.8942|-2.1672|101||Gloucestershire Airport
GLR|KGLR||US|America/Detroit|45.013|-84.7034|1328|Michigan|Gaylord Regional Airport
GLS|KGLS||US|America/Chicago|29.2653|-94.8604|6|Texas|Scholes International At Galveston Airport
GLT|YGLA||AU|Australia/Brisbane|-23.8697|151.223|64||Gladstone Airport
GLU|VQGP||BT|Asia/Thimphu|26.8846|90.4642|987||Gelephu Airport
GLV|PAGL||US|America/Anchorage|64.5505|-163.0072|65|Alaska|Golovin Airport
GLW|KGLW||US|America/Chicago|37.0318|-85.9538|716|Kentucky|Glasgow Municipal Airport
GLX|WAMA||ID|Asia/Jayapura|1.8383|127.786|180||Gamarmalamo Airport
GLZ|EHGR||NL|Europe/Amsterdam|51.5674|4.9318|49||Gilze Rijen Air Base
GMA|FZFK||CD|Africa/Kinshasa|3.2354|19.7713|1378||Gemena Airport
GMB|HAGM||ET|Africa/Addis_Ababa|8.1288|34.5631|1614||Gambella Airport
GMD|GMMB||MA|Africa/Casablanca|33.6554|-7.2215|627||Ben Slimane Airport
GME|UMGG||BY|Europe/Minsk|52.527|31.0167|472||Gomel Airport
GMI|AYGT||PG|Pacific/Port_Moresby|-6.2711|150.331|23||Gasmata Island Airport
GMM|FCOG||CG|Africa/Brazzaville|-1.8294|15.8852|1509||Gamboma Airport
GMN|NZGM||NZ|Pacific/Auckland|-42.4617|171.19|10||Greymouth Airport
GMO|DNGO||NG|Africa/Lagos|10.2983|10.8964|1590||Gombe Lawanti International Airport
GMP|RKSS||KR|Asia/Seoul|37.5583|126.791|58||Gimpo International Airport
GMR|NTGJ||PF|Pacific/Gambier|-23.0799|-134.89|7||Totegegie Airport
GMS|SNGM||BR|America/Sao_Paulo|-18.8625|-48.4153|2624||Fazenda Canada Airport
GMT|PAGZ|GSZ|US|America/Anchorage|65.4021|-161.2815|1313|Alaska|Granite Mountain Air Station
GMU|KGMU||US|America/New_York|34.8479|-82.35|1048|South Carolina|Greenville Downtown Airport
GMV|UT25|UT25|US|America/Denver|37.0167|-110.2007|5192|Utah|Monument Valley Airport
GMZ|GCGM||ES|Atlantic/Canary|28.0296|-17.2146|716||La Gomera Airport
GNA|UMMG||BY|Europe/Minsk|53.602|24.0538|443||Hrodna Airport
GNB|LFLS||FR|Europe/Paris|45.3629|5.3294|1302||Grenoble-Isere Airport
GND|TGPY||GD|America/Grenada|12.0042|-61.7862|41||Point Salines International Airport
GNF|K2O1|2O1|US|America/Los_Angeles|39.9439|-120.9454|3419|California|Gansner Field
GNG|KGNG||US|America/Boise|42.9171|-114.7663|3732|Idaho|Gooding Municipal Airport
GNI|RCGI||TW|Asia/Taipei|22.6739|121.466|28||Lyudao Airport
GNJ|UBBG||AZ|Asia/Baku|40.7388|46.32|1086||Ganja Airport
GNM|SNGI||BR|America/Fortaleza|-14.2082|-42.7461|1815||Guanambi Airport
GNR|SAHR||AR|America/Argentina/Salta|-39.0007|-67.6205|852||Dr. Arturo H. Illia Airport
GNS|WIMB||ID|Asia/Jakarta|1.1664|97.7047|20||Binaka Airport
GNT|KGNT||US|America/Denver|35.1673|-107.9021|6537|New Mexico|Grants-Milan Municipal Airport
GNU|KGNU||US|America/Anchorage|59.1179|-161.5737|18|Alaska|Goodnews Airport
GNV|KGNV||US|America/New_York|29.6901|-82.2718|151|Florida|Gainesville Regional Airport
GNY|LTCS||TR|Europe/Istanbul|37.4457|38.8956|2708||Sanliurfa GAP Airport
GNZ|FBGZ||BW|Africa/Gaborone|-21.6925|21.6581|3730||Ghanzi Airport
GOA|LIMJ||IT|Europe/Rome|44.4133|8.8375|13||Genova / Sestri Cristoforo Colombo Airport
GOB|HAGB||ET|Africa/Addis_Ababa|7.017|40|7892||Robe Airport
GOG|FYGB||NA|Africa/Windhoek|-22.5044|18.9731|4731||Gobabis Airport
GOH|BGGH||GL|America/Nuuk|64.191|-51.678|283||Nuuk Airport
GOI|VOGO||IN|Asia/Kolkata|15.3808|73.8314|184||Dabolim Airport
GOJ|UWGG||RU|Europe/Moscow|56.2301|43.784|256||Nizhny Novgorod International Airport
GOK|KGOK||US|America/Chicago|35.8513|-97.4161|1069|Oklahoma|Guthrie/Edmond Regional Airport
GOL|K4S1|4S1|US|America/Los_Angeles|42.4154|-124.4249|21|Oregon|Gold Beach Municipal Airport
GOM|FZNA||CD|Africa/Kigali|-1.6708|29.2385|5089||Goma International Airport
GON|KGON||US|America/New_York|41.3301|-72.0451|9|Connecticut|Groton-New London Airport
GOO|YGDI||AU|Australia/Brisbane|-28.5214|150.32|714||Goondiwindi Airport
GOP|VEGK||IN|Asia/Kolkata|26.7397|83.4497|259||Gorakhpur Airport
GOQ|ZLGM||CN|Asia/Shanghai|36.4006|94.7861|0||Golmud Airport
GOR|HAGR||ET|Africa/Addis_Ababa|8.1614|35.5529|6580||Gore Airport
GOT|ESGG||SE|Europe/Stockholm|57.6628|12.2798|506||Gothenburg-Landvetter Airport
GOU|FKKR||CM|Africa/Douala|9.3359|13.3701|794||Garoua International Airport
GOV|YPGV||AU|Australia/Darwin|-12.2694|136.818|192||Gove Airport
GOX|VOGA||IN|Asia/Kolkata|15.7322|73.868|552||Manohar International Airport
GOY|VCCG||LK|Asia/Colombo|7.3371|81.6259|150||Amparai Airport
GOZ|LBGO||BG|Europe/Sofia|43.1514|25.7129|285||Gorna Oryahovitsa Airport
GPA|LGRX||GR|Europe/Athens|38.1511|21.4256|46||Araxos Airport
GPB|SBGU||BR|America/Sao_Paulo|-25.3875|-51.5202|3494||Tancredo Thomas de Faria Airport
GPI|SKGP||CO|America/Bogota|2.5701|-77.8986|164||Juan Casiano Airport
GPL|MRGP||CR|America/Costa_Rica|10.2172|-83.797|883||Guapiles Airport
GPN|YGPT||AU|Australia/Darwin|-11.4025|130.422|90||Garden Point Airport
GPO|SAZG||AR|America/Argentina/Salta|-35.6962|-63.7583|459||General Pico Airport
GPS|SEGS||EC|Pacific/Galapagos|-0.4538|-90.2659|207||Seymour Airport
GPT|KGPT||US|America/Chicago|30.4073|-89.0701|28|Mississippi|Gulfport-Biloxi International Airport
GPZ|KGPZ||US|America/Chicago|47.2093|-93.5099|1356|Minnesota|Grand Rapids/Itasca County-Gordon Newstrom Field
GQQ|KGQQ||US|America/New_York|40.7534|-82.7238|1224|Ohio|Galion Municipal Airport
GRB|KGRB||US|America/Chicago|44.4846|-88.1297|695|Wisconsin|Green Bay/Austin Straubel International Airport
GRD|KGRD||US|America/New_York|34.2504|-82.1578|631|South Carolina|Greenwood County Airport
GRE|KGRE||US|America/Chicago|38.8362|-89.3789|541|Illinois|Greenville Airport
GRF|KGRF||US|America/Los_Angeles|47.0792|-122.5808|301|Washington|Gray Army Air Field (Joint Base Lewis-Mcchord) Airport
GRI|KGRI||US|America/Chicago|40.9675|-98.3096|1847|Nebraska|Central Nebraska Regional Airport
GRJ|FAGG||ZA|Africa/Johannesburg|-34.0056|22.3789|648||George Airport
GRK|KGRK||US|America/Chicago|31.0673|-97.8289|1015|Texas|Robert Gray Army Air Field
GRL|AYGG||PG|Pacific/Port_Moresby|-7.9807|147.2135|2539||Garasa Airport
GRM|KCKC|CKC|US|America/Chicago|47.8384|-90.3846|1803|Minnesota|Grand Marais/Cook County Airport
GRN|KGRN||US|America/Denver|42.806|-102.1753|3562|Nebraska|Gordon Municipal Airport
GRO|LEGE||ES|Europe/Madrid|41.901|2.7606|468||Girona Airport
GRP|SWGI||BR|America/Fortaleza|-11.7396|-49.1322|1148||Gurupi Airport
GRQ|EHGG||NL|Europe/Amsterdam|53.1197|6.5794|17||Eelde Airport
GRR|KGRR||US|America/New_York|42.8808|-85.5228|794|Michigan|Gerald R Ford International Airport
GRS|LIRS||IT|Europe/Rome|42.7597|11.0719|17||Grosseto Airport
GRU|SBGR||BR|America/Sao_Paulo|-23.4356|-46.4731|2459||Guarulhos - Governador Andre Franco Montoro International Airport
GRV|URMG||RU|Europe/Moscow|43.3883|45.6986|0||Grozny North Airport
GRW|LPGR||PT|Atlantic/Azores|39.0922|-28.0298|86||Graciosa Airport
GRX|LEGR||ES|Europe/Madrid|37.1887|-3.7774|1860||Federico Garcia Lorca Airport
GRY|BIGR||IS|Atlantic/Reykjavik|66.5458|-18.0173|66||Grímsey Airport
GRZ|LOWG||AT|Europe/Vienna|46.9911|15.4396|1115||Graz Airport
GSA|WBKN||MY|Asia/Kuching|4.4|115.717|3175||Long Pasia Airport
GSB|KGSB||US|America/New_York|35.3394|-77.9606|109|North Carolina|Seymour Johnson Afb Airport
GSC|YGSC||AU|Australia/Perth|-25.05|115.2|0||Gascoyne Junction Airport
GSE|ESGP||SE|Europe/Stockholm|57.7747|11.8704|59||Gothenburg City Airport
GSH|KGSH||US|America/Indiana/Indianapolis|41.5261|-85.7943|826|Indiana|Goshen Municipal Airport
GSI|SOGS||GF|America/Cayenne|4.2858|-54.3731|207||Grand-Santi Airport
GSJ|MGSJ||GT|America/Guatemala|13.9362|-90.8358|29||San Jose Airport
GSM|OIKQ||IR|Asia/Tehran|26.7546|55.9024|45||Dayrestan Airport
GSN|YMGN||AU|Australia/Adelaide|-31.4597|137.174|285||Mount Gunson Airport
GSO|KGSO||US|America/New_York|36.1013|-79.9411|926|North Carolina|Piedmont Triad International Airport
GSP|KGSP||US|America/New_York|34.8957|-82.2189|964|South Carolina|Greenville Spartanburg International Airport
GSQ|HEOW||EG|Africa/Cairo|22.5857|28.7166|859||Shark El Oweinat International Airport
GSR|HCMG||SO|Africa/Mogadishu|9.517|49.083|2632||Gardo Airport
GSS|FASE||ZA|Africa/Johannesburg|-24.9415|31.4446|1276||Sabi Sabi Airport
GST|PAGS||US|America/Anchorage|58.4253|-135.7074|36|Alaska|Gustavus Airport
GSU|HSGF||SD|Africa/Khartoum|14.133|35.317|1640||Azaza Airport
GSV|UWSG||RU|Europe/Saratov|51.7128|46.1712|103||Gagarin Airport
GTA|AGOK||SB|Pacific/Guadalcanal|-8.7392|158.2031|70||Gatokae Airport
GTE|YGTE||AU|Australia/Darwin|-13.975|136.46|53||Groote Eylandt Airport
GTF|KGTF||US|America/Denver|47.4823|-111.3703|3680|Montana|Great Falls International Airport
GTG|KGTG||US|America/Chicago|45.7984|-92.6643|927|Wisconsin|Grantsburg Municipal Airport
GTI|EDCG||DE|Europe/Berlin|54.3833|13.3256|69||Rugen Airport
GTN|NZGT||NZ|Pacific/Auckland|-43.9067|170.128|1824||Glentanner Airport
GTO|WAMG||ID|Asia/Makassar|0.6371|122.85|105||Jalaluddin Airport
GTP|K3S8|3S8|US|America/Los_Angeles|42.5101|-123.388|1130|Oregon|Grants Pass Airport
GTR|KGTR||US|America/Chicago|33.4483|-88.5914|264|Mississippi|Golden Triangle Regional Airport
GTS|YTGT||AU|Australia/Darwin|-20.5483|130.347|1299||The Granites Airport
GTT|YGTN||AU|Australia/Brisbane|-18.305|143.53|995||Georgetown Airport
GTY|KW05|W05|US|America/New_York|39.8413|-77.2746|553|Pennsylvania|Gettysburg Regional Airport
GUA|MGGT||GT|America/Guatemala|14.5833|-90.5275|4952||La Aurora Airport
GUB|MMGR||MX|America/Tijuana|28.0261|-114.024|59||Guerrero Negro Airport
GUC|KGUC||US|America/Denver|38.5343|-106.9318|7680|Colorado|Gunnison-Crested Butte Regional Airport
GUD|GAGM||ML|Africa/Bamako|16.3614|-3.5997|866||Goundam Airport
GUF|KJKA|JKA|US|America/Chicago|30.2896|-87.6718|17|Alabama|Gulf Shores International/Jack Edwards Field
GUH|YGDH||AU|Australia/Sydney|-30.9611|150.251|863||Gunnedah Airport
GUI|SVGI||VE|America/Caracas|10.5741|-62.3127|42||Guiria Airport
GUJ|SBGW||BR|America/Sao_Paulo|-22.7916|-45.2048|1761||Guaratingueta Airport
GUL|YGLB||AU|Australia/Sydney|-34.8103|149.726|2141||Goulburn Airport
GUM|PGUM||GU|Pacific/Guam|13.484|144.7971|305||Guam International Airport
GUP|KGUP||US|America/Denver|35.5111|-108.7893|6473|New Mexico|Gallup Municipal Airport
GUQ|SVGU||VE|America/Caracas|9.0269|-69.7552|606||Guanare Airport
GUR|AYGN||PG|Pacific/Port_Moresby|-10.3115|150.334|88||Gurney Airport
GUS|KGUS||US|America/Indiana/Indianapolis|40.6481|-86.1521|811|Indiana|Grissom Arb Airport
GUT|ETUO||DE|Europe/Berlin|51.9228|8.3063|236||Gutersloh Airport
GUU|BIGF||IS|Atlantic/Reykjavik|64.9914|-23.2247|17||Grundarfjörður Airport
GUV|AYML||PG|Pacific/Port_Moresby|-6.2809|142.4208|825||Mougulu Airport
GUW|UATG||KZ|Asia/Oral|47.1219|51.8214|-72||Atyrau International Airport
GUX|VAGN||IN|Asia/Kolkata|24.6547|77.3473|1600||Guna Airport
GUY|KGUY||US|America/Chicago|36.6842|-101.507|3125|Oklahoma|Guymon Municipal Airport
GUZ|SNGA||BR|America/Sao_Paulo|-20.6465|-40.4919|28||Guarapari Airport
GVA|LSGG||CH|Europe/Zurich|46.2381|6.109|1411||Geneva Cointrin International Airport
GVE|KGVE||US|America/New_York|38.156|-78.1658|452|Virginia|Gordonsville Municipal Airport
GVI|AYGV||PG|Pacific/Port_Moresby|-3.9022|141.1705|281||Green River Airport
GVL|KGVL||US|America/New_York|34.2726|-83.8302|1277|Georgia|Lee Gilmer Memorial Airport
GVN|UHKM||RU|Asia/Vladivostok|48.927|140.034|768||Maygatka Airport.
GVP|YGNV||AU|Australia/Brisbane|-18.9833|145.117|0||Greenvale Airport
GVR|SBGV||BR|America/Sao_Paulo|-18.8952|-41.9822|561||Governador Valadares Airport
GVT|KGVT||US|America/Chicago|33.0678|-96.0653|535|Texas|Majors Airport
GVX|ESSK||SE|Europe/Stockholm|60.5933|16.9514|224||Gavle Sandviken Airport
GWA|VYGW||MM|Asia/Yangon|17.6|94.5833|10||Gwa Airport
GWD|OPGD||PK|Asia/Karachi|25.2333|62.3295|36||Gwadar International Airport
GWE|FVTL||ZW|Africa/Harare|-19.4364|29.8619|4680||Thornhill Air Base
GWL|VIGR||IN|Asia/Kolkata|26.2933|78.2278|617||Gwalior Airport
GWO|KGWO||US|America/Chicago|33.4933|-90.0867|162|Mississippi|Greenwood-Leflore Airport
GWS|KGWS||US|America/Denver|39.506|-107.3091|5916|Colorado|Kgws Sumers Airpark
GWT|EDXW||DE|Europe/Berlin|54.9132|8.3405|51||Westerland Sylt Airport
GWV|2LA8|2LA8|US|America/Chicago|30.5932|-89.8735|50|Louisiana|Fokker Field
GXF|OYSY||YE|Asia/Aden|15.9661|48.7883|2097||Sayun International Airport
GXG|FNNG||AO|Africa/Luanda|-7.7545|15.2877|4105||Negage Airport
GXH|ZLXH||CN|Asia/Shanghai|34.819|102.6223|10510||Gannan Xiahe Airport
GXM|WAGA||ID|Asia/Makassar|-1.1289|113.8731|115||Kuala Kurun
GXQ|SCCY||CL|America/Santiago|-45.5942|-72.1061|1020||Teniente Vidal Airport
GXX|FKKJ||CM|Africa/Douala|10.3561|15.2372|0||Yagoua Airport
GXY|KGXY||US|America/Denver|40.4374|-104.6332|4697|Colorado|Greeley-Weld County Airport
GYA|SLGY||BO|America/La_Paz|-10.8206|-65.3456|557||Capitan de Av. Emilio Beltran Airport
GYD|UBBB||AZ|Asia/Baku|40.4675|50.0467|10||Heydar Aliyev International Airport
GYE|SEGU||EC|America/Guayaquil|-2.1574|-79.8836|19||Simon Bolivar International Airport
GYG|UEMM||RU|Asia/Yakutsk|62.1035|129.5453|577||Magan Airport
GYI|HRYG||RW|Africa/Kigali|-1.6772|29.2589|5082||Gisenyi Airport
GYL|YARG||AU|Australia/Perth|-16.6369|128.451|522||Argyle Airport
GYM|MMGM||MX|America/Hermosillo|27.969|-110.925|59||General Jose Maria Yanez International Airport
GYN|SBGO||BR|America/Sao_Paulo|-16.632|-49.2207|2450||Santa Genoveva Airport
GYP|YGYM||AU|Australia/Brisbane|-26.2828|152.702|260||Gympie Airport
GYR|KGYR||US|America/Phoenix|33.4233|-112.3754|969|Arizona|Phoenix Goodyear Airport
GYS|ZUGU||CN|Asia/Shanghai|32.3911|105.702|0||Guangyuan Airport
GYU|ZLGY||CN|Asia/Shanghai|36.0789|106.2169|5696||Guyuan Liupanshan Airport
GYY|KGYY||US|America/Chicago|41.6173|-87.4145|597|Indiana|Gary/Chicago International Airport
GYZ|YGRM||AU|Australia/Perth|-28.0342|123.8142|1542||Gruyere Airport
GZG|ZUGZ||CN|Asia/Shanghai|31.7575|99.5542|13346||Garze Gesar Airport
GZO|AGGN||SB|Pacific/Guadalcanal|-8.0978|156.864|13||Nusatupe Airport
GZP|LTFG||TR|Europe/Istanbul|36.2992|32.3006|86||Gazipasa Airport
GZT|LTAJ||TR|Europe/Istanbul|36.9472|37.4787|2315||Gaziantep International Airport
GZW|OIIK||IR|Asia/Tehran|36.2401|50.0471|4184||Qazvin Airport
HAA|ENHK||NO|Europe/Oslo|70.4867|22.1397|21||Hasvik Airport
HAB|KHAB||US|America/Chicago|34.1169|-87.9982|436|Alabama|Marion County-Rankin Fite Airport
HAC|RJTH||JP|Asia/Tokyo|33.115|139.786|303||Hachijojima Airport
HAD|ESMT||SE|Europe/Stockholm|56.6911|12.8202|101||Halmstad Airport
HAF|KHAF||US|America/Los_Angeles|37.5134|-122.5012|66|California|Half Moon Bay Airport
HAH|FMCH||KM|Indian/Comoro|-11.5337|43.2719|93||Prince Said Ibrahim International Airport
HAI|KHAI||US|America/Detroit|41.9597|-85.5931|823|Michigan|Three Rivers Municipal/Dr Haines Airport
HAJ|EDDV||DE|Europe/Berlin|52.4611|9.6851|183||Hannover Airport
HAK|ZJHK||CN|Asia/Shanghai|19.9349|110.459|75||Haikou Meilan International Airport
HAM|EDDH||DE|Europe/Berlin|53.6304|9.9882|53||Hamburg Airport
HAN|VVNB||VN|Asia/Ho_Chi_Minh|21.2212|105.807|39||Noi Bai International Airport
HAO|KHAO||US|America/New_York|39.3638|-84.5219|632|Ohio|Butler County Regional/Hogan Field
HAQ|VRMH||MV|Indian/Maldives|6.7461|73.1683|4||Hanimaadhoo International Airport
HAR|KCXY|CXY|US|America/New_York|40.2171|-76.8514|347|Pennsylvania|Capital City Airport
HAS|OEHL||SA|Asia/Riyadh|27.4379|41.6863|3331||Hail Airport
HAT|YHTL||AU|Australia/Brisbane|-11.75|142.583|0||Heathlands Airport
HAU|ENHD||NO|Europe/Oslo|59.3453|5.2084|86||Haugesund Airport
HAV|MUHA||CU|America/Havana|22.9892|-82.4091|210||Jose Marti International Airport
HAW|EGFE||GB|Europe/London|51.8331|-4.9611|159||Haverfordwest Airport
HAY|SKAG||CO|America/Bogota|8.3|-73.6306|700||Aguachica Airport
HBA|YMHB||AU|Australia/Hobart|-42.8361|147.51|13||Hobart International Airport
HBB|NM83|NM83|US|America/Denver|32.7668|-103.2088|3707|New Mexico|Industrial Airpark
HBE|HEBA||EG|Africa/Cairo|30.9177|29.6964|177||Borg El Arab International Airport
HBG|KHBG||US|America/Chicago|31.2649|-89.2529|151|Mississippi|Hattiesburg Bobby L Chain Municipal Airport
HBK|KP14|P14|US|America/Phoenix|34.9407|-110.1385|5262|Arizona|Holbrook Municipal Airport
HBQ|ZLHB||CN|Asia/Shanghai|38.012|100.644|10377||Haibei Qilian Airport
HBR|KHBR||US|America/Chicago|34.9899|-99.0531|1563|Oklahoma|Hobart Regional Airport
HBT|OEKK||SA|Asia/Riyadh|27.9009|45.5282|1352||King Khaled Military City Airport
HBU|ZMBS||MN|Asia/Hovd|46.1006|91.5842|3921||Bulgan Sum Airport
HBX|VAHB||IN|Asia/Kolkata|15.3617|75.0849|2171||Hubli Airport
HCA|KBPG|BPG|US|America/Chicago|32.2126|-101.5216|2573|Texas|Big Spring/Mc Mahon-Wrinkle Airport
HCC|K1B1|1B1|US|America/New_York|42.2913|-73.7103|198|New York|Columbia County Airport
HCM|HCME||SO|Africa/Mogadishu|7.917|49.8|812||Eil Airport
HCN|RCKW||TW|Asia/Taipei|22.0411|120.73|46||Hengchun Airport
HCQ|YHLC||AU|Australia/Perth|-18.2339|127.67|1346||Halls Creek Airport
HCR|PAHC|HCA|US|America/Anchorage|62.1883|-159.7749|75|Alaska|Holy Cross Airport
HCW|KCQW|CQW|US|America/New_York|34.7129|-79.957|239|South Carolina|Cheraw Municipal/Lynch Bellinger Field
HCZ|ZGCZ||CN|Asia/Shanghai|25.7532|112.845|1071||Chenzhou Beihu Airport
HDD|OPKD||PK|Asia/Karachi|25.3181|68.3661|130||Hyderabad Airport
HDE|KHDE||US|America/Chicago|40.4518|-99.336|2314|Nebraska|Brewster Field
HDF|EDAH||DE|Europe/Berlin|53.8787|14.1523|93||Heringsdorf Airport
HDG|ZBHD||CN|Asia/Shanghai|36.5258|114.4256|229||Handan Airport
HDH|PHDH||US|Pacific/Honolulu|21.5795|-158.1973|14|Hawaii|Kawaihapai Airfield
HDK|VRBK||MV|Indian/Maldives|6.6311|73.0667|3||Kulhudhuffushi Airport
HDM|OIHH||IR|Asia/Tehran|34.8692|48.5525|5755||Hamadan Airport
HDN|KHDN||US|America/Denver|40.4812|-107.2177|6606|Colorado|Yampa Valley Airport
HDO|VIDX||IN|Asia/Kolkata|28.7058|77.3421|700||Hindon Airport
HDR|OIKP||IR|Asia/Tehran|27.1583|56.1725|19||Havadarya Airport
HDS|FAHS||ZA|Africa/Johannesburg|-24.3686|31.0487|1743||Hoedspruit Air Force Base Airport
HDY|VTSS||TH|Asia/Bangkok|6.9332|100.393|90||Hat Yai International Airport
HEA|OAHR||AF|Asia/Kabul|34.21|62.2283|3206||Herat Airport
HED|AK33|AK33|US|America/Anchorage|55.8014|-160.8993|20|Alaska|Herendeen Bay Airport
HEE|KHEE||US|America/Chicago|34.5765|-90.6759|242|Arkansas|Thompson-Robbins Airport
HEH|VYHH||MM|Asia/Yangon|20.747|96.792|3858||Heho Airport
HEI|EDXB||DE|Europe/Berlin|54.1533|8.9017|7||Heide-Busum Airport
HEK|ZYHE||CN|Asia/Shanghai|50.1716|127.3089|8530||Heihe Airport
HEL|EFHK||FI|Europe/Helsinki|60.3172|24.9633|179||Helsinki Vantaa Airport
HER|LGIR||GR|Europe/Athens|35.3397|25.1803|115||Heraklion International Nikos Kazantzakis Airport
HES|KHRI|HRI|US|America/Los_Angeles|45.8282|-119.2592|644|Oregon|Hermiston Municipal Airport
HET|ZBHH||CN|Asia/Shanghai|40.8514|111.824|3556||Baita International Airport
HEW|LGAT||GR|Europe/Athens|37.8933|23.7261|69||Athen Helenikon Airport
HEZ|KHEZ||US|America/Chicago|31.6137|-91.2973|272|Mississippi|Hardy-Anders Field/Natchez-Adams County Airport
HFA|LLHA||IL|Asia/Jerusalem|32.8094|35.0431|28||Haifa International Airport
HFD|KHFD||US|America/New_York|41.7367|-72.6494|18|Connecticut|Hartford-Brainard Airport
HFE|ZSOF||CN|Asia/Shanghai|31.9867|116.975|210||Hefei Xinqiao International Airport
HFF|KHFF||US|America/New_York|35.0363|-79.4975|376|North Carolina|Mackall Army Air Field
HFN|BIHN||IS|Atlantic/Reykjavik|64.2956|-15.2272|24||Hornafjörðu Airport
HFS|ESOH||SE|Europe/Stockholm|60.0201|13.5789|474||Hagfors Airport
HFT|ENHF||NO|Europe/Oslo|70.6797|23.6686|266||Hammerfest Airport
HGA|HCMH||SO|Africa/Mogadishu|9.5182|44.0888|4423||Egal International Airport
HGD|YHUG||AU|Australia/Brisbane|-20.815|144.225|1043||Hughenden Airport
HGE|SVHG||VE|America/Caracas|10.4625|-66.0928|10||Higuerote Airport
HGH|ZSHC||CN|Asia/Shanghai|30.2295|120.434|23||Hangzhou Xiaoshan International Airport
HGI|VEHO||IN|Asia/Kolkata|26.9718|93.6423|328||Donyi Polo Airport
HGL|EDXH||DE|Europe/Berlin|54.1853|7.9158|8||Helgoland-Dune Airport
HGN|VTCH||TH|Asia/Bangkok|19.3013|97.9758|929||Mae Hong Son Airport
HGO|DIKO||CI|Africa/Abidjan|9.3872|-5.5567|1214||Korhogo Airport
HGR|KHGR||US|America/New_York|39.7085|-77.7265|703|Maryland|Hagerstown Regional/Richard A Henson Field
HGS|GFHA||SL|Africa/Freetown|8.3971|-13.1291|60||Hastings Airport
HGU|AYMH||PG|Pacific/Port_Moresby|-5.8268|144.296|5388||Mount Hagen Kagamuga Airport
HGZ|2AK6|2AK6|US|America/Anchorage|66.1761|-155.6848|534|Alaska|Hog River Airport
HHE|RJSH||JP|Asia/Tokyo|40.5564|141.466|152||Hachinohe Airport
HHH|KHXD|HXD|US|America/New_York|32.2245|-80.6974|19|South Carolina|Hilton Head Airport
HHI|PHHI||US|Pacific/Honolulu|21.4814|-158.0378|843|Hawaii|Wheeler Army Air Field
HHN|EDFH||DE|Europe/Berlin|49.9487|7.2639|1649||Frankfurt-Hahn Airport
HHQ|VTPH||TH|Asia/Bangkok|12.6362|99.9515|62||Hua Hin Airport
HHR|KHHR||US|America/Los_Angeles|33.9229|-118.3351|66|California|Jack Northrop Field/Hawthorne Municipal Airport
HHZ|NTGH||PF|Pacific/Tahiti|-17.5447|-142.614|5||Hikueru Atoll Airport
HIA|ZSSH||CN|Asia/Shanghai|33.7908|119.125|28||Lianshui Airport
HIB|KHIB||US|America/Chicago|47.3866|-92.839|1354|Minnesota|Range Regional Airport
HID|YHID||AU|Australia/Brisbane|-10.5864|142.29|43||Horn Island Airport
HIE|KHIE||US|America/New_York|44.3676|-71.5458|1072|New Hampshire|Mount Washington Regional Airport
HIF|KHIF||US|America/Denver|41.1239|-111.9731|4789|Utah|Hill Afb Airport
HIG|YHHY||AU|Australia/Brisbane|-16.4333|143.15|0||Highbury Airport
HII|KHII||US|America/Phoenix|34.5711|-114.3583|783|Arizona|Lake Havasu City Airport
HIJ|RJOA||JP|Asia/Tokyo|34.4361|132.919|1088||Hiroshima Airport
HIM|VCCH||LK|Asia/Colombo|8.0498|80.9814|170||Minneriya Airport
HIN|RKPS||KR|Asia/Seoul|35.0885|128.07|25||Sacheon Air Base
HIO|KHIO||US|America/Los_Angeles|45.5421|-122.9507|208|Oregon|Portland-Hillsboro Airport
HIP|YHDY||AU|Australia/Brisbane|-21.3333|138.283|0||Headingly Airport
HIR|AGGH||SB|Pacific/Guadalcanal|-9.428|160.055|28||Honiara International Airport
HJJ|ZGCJ||CN|Asia/Shanghai|27.4411|109.7|882||Zhijiang Airport
HJR|VAKJ||IN|Asia/Kolkata|24.8172|79.9186|728||Khajuraho Airport
HJT|ZMHU||MN|Asia/Ulaanbaatar|46.9258|102.773|5522||Khujirt Airport
HKA|KHKA||US|America/Chicago|35.9404|-89.8308|256|Arkansas|Blytheville Municipal Airport
HKD|RJCH||JP|Asia/Tokyo|41.77|140.822|151||Hakodate Airport
HKG|VHHH||HK|Asia/Hong_Kong|22.3089|113.915|28||Chek Lap Kok International Airport
HKK|NZHK||NZ|Pacific/Auckland|-42.7136|170.985|146||Hokitika Airfield
HKN|AYHK||PG|Pacific/Port_Moresby|-5.4622|150.405|66||Kimbe Airport
HKS|KHKS||US|America/Chicago|32.3348|-90.2225|341|Mississippi|Hawkins Field
HKT|VTSP||TH|Asia/Bangkok|8.1132|98.3169|82||Phuket International Airport
HKY|KHKY||US|America/New_York|35.7411|-81.3896|1190|North Carolina|Hickory Regional Airport
HLA|FALA||ZA|Africa/Johannesburg|-25.9385|27.9261|4517||Lanseria Airport
HLB|KHLB||US|America/Indiana/Indianapolis|39.3431|-85.2584|975|Indiana|Batesville Airport
HLC|KHLC||US|America/Chicago|39.3802|-99.8315|2238|Kansas|Hill City Municipal Airport
HLD|ZBLA||CN|Asia/Shanghai|49.205|119.825|2169||Dongshan Airport
HLE|FHSH||SH|Atlantic/St_Helena|-15.9621|-5.6459|1050||Saint Helena Airport
HLF|ESSF||SE|Europe/Stockholm|57.5258|15.8233|366||Hultsfred Airport
HLG|KHLG||US|America/New_York|40.175|-80.6463|1194|West Virginia|Wheeling Ohio County Airport
HLH|ZBUL||CN|Asia/Shanghai|46.1953|122.0083|0||Ulanhot Airport
HLI|KCVH|CVH|US|America/Los_Angeles|36.8933|-121.4103|231|California|Hollister Municipal Airport
HLJ|EYSB||LT|Europe/Vilnius|56.0706|23.5581|270||Barysiai Airport
HLL|YHIL||AU|Australia/Perth|-21.75|119.417|0||Hillside Airport
HLN|KHLN||US|America/Denver|46.6067|-111.9833|3877|Montana|Helena Regional Airport
HLP|WIHH||ID|Asia/Jakarta|-6.2666|106.891|84||Halim Perdanakusuma International Airport
HLR|KHLR||US|America/Chicago|31.1376|-97.7141|910|Texas|Yoakum-Defrenn Army Heliport
HLS|YSTH||AU|Australia/Hobart|-41.3367|148.282|48||St Helens Airport
HLT|YHML||AU|Australia/Hobart|-37.6489|142.065|803||Hamilton Airport
HLU|NWWH||NC|Pacific/Noumea|-21.2564|165.617|10||Nesson Airport
HLW|FAHL||ZA|Africa/Johannesburg|-28.0166|32.2752|249||Hluhluwe Airport
HLZ|NZHN||NZ|Pacific/Auckland|-37.8667|175.332|172||Hamilton International Airport
HMA|USHH||RU|Asia/Yekaterinburg|61.0285|69.0861|76||Khanty Mansiysk Airport
HMB|HEMK||EG|Africa/Cairo|26.3428|31.7428|310||Sohag International Airport
HME|DAUH||DZ|Africa/Algiers|31.673|6.1404|463||Oued Irara Airport
HMG|YHMB||AU|Australia/Darwin|-23.93|132.805|593||Hermannsburg Airport
HMI|ZWHM||CN|Asia/Shanghai|42.8414|93.6692|2703||Hami Airport
HMJ|UKLH||UA|Europe/Kyiv|49.3597|26.9334|1150||Khmelnytskyi Airport
HMN|KHMN||US|America/Denver|32.8519|-106.1085|4093|New Mexico|Holloman Afb Airport
HMO|MMHO||MX|America/Hermosillo|29.0959|-111.048|627||General Ignacio P. Garcia International Airport
HMR|ENHA||NO|Europe/Oslo|60.8181|11.068|713||Stafsberg Airport
HMT|KHMT||US|America/Los_Angeles|33.734|-117.0223|1515|California|Hemet-Ryan Airport
HMV|ESUT||SE|Europe/Stockholm|65.8061|15.0828|1503||Hemavan Airport
HMY|RKTP||KR|Asia/Seoul|36.704|126.486|39||Seosan Air Base
HNA|RJSI||JP|Asia/Tokyo|39.4286|141.135|297||Hanamaki Airport
HNB|KHNB||US|America/Indiana/Vincennes|38.249|-86.9528|529|Indiana|Huntingburg Airport
HNC|KHSE|HSE|US|America/New_York|35.2328|-75.6178|16|North Carolina|Billy Mitchell Airport
HND|RJTT||JP|Asia/Tokyo|35.5523|139.78|35||Tokyo International Airport
HNH|PAOH||US|America/Anchorage|58.0962|-135.4088|22|Alaska|Hoonah Airport
HNI|ZGHC||CN|Asia/Shanghai|24.8024|107.7131|2221||Hechi Jinchengjiang Airport
HNL|PHNL||US|Pacific/Honolulu|21.3178|-157.9203|14|Hawaii|Daniel K Inouye International Airport
HNM|PHHN||US|Pacific/Honolulu|20.7956|-156.0144|78|Hawaii|Hana Airport
HNS|PAHN||US|America/Anchorage|59.2438|-135.5235|29|Alaska|Haines Airport
HNY|ZGHY||CN|Asia/Shanghai|26.9053|112.628|0||Hengyang Airport
HOA|HKHO||KE|Africa/Nairobi|-1.522|40.004|195||Hola Airport
HOB|KHOB||US|America/Denver|32.6873|-103.2175|3661|New Mexico|Lea County Regional Airport
HOD|OYHD||YE|Asia/Aden|14.753|42.9763|41||Hodeidah International Airport
HOF|OEAH||SA|Asia/Riyadh|25.2853|49.4852|588||Al Ahsa Airport
HOG|MUHG||CU|America/Havana|20.7856|-76.3151|361||Frank Pais International Airport
HOH|LOIH||AT|Europe/Vienna|47.385|9.7|1352||Hohenems-Dornbirn Airport
HOI|NTTO||PF|Pacific/Tahiti|-18.0748|-140.946|10||Hao Airport
HOK|YHOO||AU|Australia/Darwin|-18.3367|130.638|320||Hooker Creek Airport
HOM|PAHO||US|America/Anchorage|59.6455|-151.4766|84|Alaska|Homer Airport
HON|KHON||US|America/Chicago|44.3852|-98.2286|1289|South Dakota|Huron Regional Airport
HOP|KHOP||US|America/Chicago|36.673|-87.4918|571|Kentucky|Campbell Army Air Field (Fort Campbell) Airport
HOQ|EDQM||DE|Europe/Berlin|50.2886|11.8564|1959||Hof-Plauen Airport
HOR|LPHR||PT|Atlantic/Azores|38.5199|-28.7159|117||Horta Airport
HOS|SAHC||AR|America/Argentina/Salta|-37.4447|-70.2225|2788||Chos Malal Airport
HOT|KHOT||US|America/Chicago|34.478|-93.0962|540|Arkansas|Memorial Field
HOU|KHOU||US|America/Chicago|29.6458|-95.2772|46|Texas|William P Hobby Airport
HOV|ENOV||NO|Europe/Oslo|62.18|6.0741|243||Ørsta-Volda Airport Hovden
HOX|VYHL||MM|Asia/Yangon|24.8996|94.914|534||Hommalinn Airport
HPA|NFTL||TO|Pacific/Tongatapu|-19.777|-174.341|31||Lifuka Island Airport
HPB|PAHP||US|America/Anchorage|61.5239|-166.1466|20|Alaska|Hooper Bay Airport
HPH|VVCI||VN|Asia/Ho_Chi_Minh|20.8194|106.725|6||Cat Bi International Airport
HPN|KHPN||US|America/New_York|41.067|-73.7076|439|New York|Westchester County Airport
HPT|KHPT||US|America/Chicago|42.7237|-93.2263|1176|Iowa|Hampton Municipal Airport
HPV|HI01|HI01|US|Pacific/Honolulu|22.2092|-159.4455|344|Hawaii|Princeville Airport
HPY|KHPY||US|America/Chicago|29.7861|-94.9527|34|Texas|Baytown Airport
HQL|ZWTK||CN|Asia/Shanghai|37.6627|75.2923|10499||Tashkurgan Khunjerab Airport
HQM|KHQM||US|America/Los_Angeles|46.9712|-123.9366|18|Washington|Bowerman Field
HRB|ZYHB||CN|Asia/Shanghai|45.6234|126.25|457||Taiping Airport
HRE|FVHA||ZW|Africa/Harare|-17.9318|31.0928|4887||Harare International Airport
HRF|VRAH||MV|Indian/Maldives|6.9692|72.8965|7||Hoarafushi Airport
HRG|HEGN||EG|Africa/Cairo|27.1783|33.7994|52||Hurghada International Airport
HRI|VCRI||LK|Asia/Colombo|6.2845|81.1242|157||Mattala Rajapaksa International Airport
HRK|UKHH||UA|Europe/Kyiv|49.9248|36.29|508||Kharkiv International Airport
HRL|KHRL||US|America/Chicago|26.2266|-97.6553|36|Texas|Valley International Airport
HRM|DAFH||DZ|Africa/Algiers|32.9304|3.3115|2540||Hassi R'Mel Airport
HRO|KHRO||US|America/Chicago|36.2615|-93.1547|1365|Arkansas|Boone County Airport
HRS|FAHR||ZA|Africa/Johannesburg|-28.2351|29.1062|5585||Harrismith Airport
HRT|EGXU||GB|Europe/London|54.0489|-1.2528|53||RAF Linton-On-Ouse
HRY|YHBY||AU|Australia/Darwin|-24.55|133.217|0||Henbury Airport
HRZ|SSHZ||BR|America/Sao_Paulo|-27.6383|-54.3391|1063||Horizontina Airport
HSA|UAIT||KZ|Asia/Almaty|43.3067|68.5502|989||Turkistan International Airport
HSB|KHSB||US|America/Chicago|37.8113|-88.5503|398|Illinois|Harrisburg-Raleigh Airport
HSC|ZGSG||CN|Asia/Shanghai|24.9731|113.4237|280||Shaoguan Guitou Airport
HSG|RJFS||JP|Asia/Tokyo|33.1497|130.302|6||Saga Airport
HSH|KHND|HND|US|America/Los_Angeles|35.9729|-115.1344|2491|Nevada|Henderson Executive Airport
HSI|KHSI||US|America/Chicago|40.6053|-98.4279|1961|Nebraska|Hastings Municipal Airport
HSK|LEHC||ES|Europe/Madrid|42.0761|-0.3167|1768||Huesca/Pirineos Airport
HSL|PAHL|HLA|US|America/Anchorage|65.6979|-156.3514|220|Alaska|Huslia Airport
HSM|YHSM||AU|Australia/Melbourne|-36.6697|142.173|445||Horsham Airport
HSN|ZSZS||CN|Asia/Shanghai|29.9342|122.362|3||Zhoushan Airport
HSP|KHSP||US|America/New_York|37.9515|-79.8339|3792|Virginia|Ingalls Field
HSR|VAHS||IN|Asia/Kolkata|22.3819|71.0317|650||Rajkot International Airport
HSS|VIHR||IN|Asia/Kolkata|29.1794|75.7553|700||Hissar Airport
HST|KHST||US|America/New_York|25.4886|-80.3836|6|Florida|Homestead Arb Airport
HSV|KHSV||US|America/Chicago|34.6372|-86.7751|629|Alabama|Huntsville International-Carl T Jones Field
HSZ|RCPO||TW|Asia/Taipei|24.818|120.939|26||Hsinchu Air Base
HTA|UIAA||RU|Asia/Chita|52.0263|113.306|2272||Chita-Kadala Airport
HTG|UOHH||RU|Asia/Krasnoyarsk|71.9781|102.491|95||Khatanga Airport
HTH|KHTH||US|America/Los_Angeles|38.5451|-118.6324|4230|Nevada|Hawthorne Industrial Airport
HTI|YBHM||AU|Australia/Lindeman|-20.3581|148.952|15||Hamilton Island Airport
HTL|KHTL||US|America/Detroit|44.3599|-84.6695|1150|Michigan|Roscommon County/Blodgett Memorial Airport
HTN|ZWTN||CN|Asia/Shanghai|37.0385|79.8649|4672||Hotan Airport
HTO|KJPX|JPX|US|America/New_York|40.9594|-72.2517|55|New York|East Hampton Town Airport
HTR|RORH||JP|Asia/Tokyo|24.0589|123.806|43||Hateruma Airport
HTS|KHTS||US|America/New_York|38.3685|-82.5604|828|West Virginia|Tri-State/Milton J Ferguson Field
HTU|YHPN||AU|Australia/Melbourne|-35.7153|142.36|256||Hopetoun Airport
HTV|KUTS|UTS|US|America/Chicago|30.7469|-95.5872|363|Texas|Huntsville Municipal Airport
HTW|KHTW||US|America/New_York|38.4191|-82.4948|567|Ohio|Lawrence County Airpark
HTY|LTDA||TR|Europe/Istanbul|36.3628|36.2822|269||Hatay Airport
HTZ|SKHC||CO|America/Bogota|6.15|-71.75|820||Hato Corozal Airport
HUA|KHUA||US|America/Chicago|34.6787|-86.6848|685|Alabama|Redstone Army Air Field
HUB|YHBR||AU|Australia/Darwin|-16.4897|130.6303|0||Humbert River Airport
HUC|KX63|X63|US|America/Puerto_Rico|18.1381|-65.8007|35|Puerto Rico|Dr Hermenegildo Ortiz Quinones Airport
HUD|K0K7|0K7|US|America/Chicago|42.7349|-94.2455|1098|Iowa|Humboldt Municipal Airport
HUE|HAHU||ET|Africa/Addis_Ababa|14.25|36.583|1930||Humera Airport
HUF|KHUF||US|America/Indiana/Indianapolis|39.4506|-87.307|589|Indiana|Terre Haute Regional Airport
HUG|MGHT||GT|America/Guatemala|15.3274|-91.4624|6375||Huehuetenango Airport
HUH|NTTH||PF|Pacific/Tahiti|-16.6872|-151.022|7||Huahine-Fare Airport
HUI|VVPB||VN|Asia/Ho_Chi_Minh|16.4015|107.703|48||Phu Bai Airport
HUJ|KHHW|HHW|US|America/Chicago|34.0336|-95.5421|572|Oklahoma|Stan Stamper Municipal Airport
HUL|KHUL||US|America/New_York|46.1246|-67.7924|489|Maine|Houlton International Airport
HUM|KHUM||US|America/Chicago|29.5665|-90.6604|9|Louisiana|Houma-Terrebonne Airport
HUN|RCYU||TW|Asia/Taipei|24.0231|121.618|52||Hualien Airport
HUO|ZBHZ||CN|Asia/Shanghai|45.4872|119.4072|3199||Huolinguole Huolinhe Airport
HUQ|HLON||LY|Africa/Tripoli|29.1101|15.9656|919||Hon Airport
HUS|PAHU||US|America/Anchorage|66.0391|-154.2647|299|Alaska|Hughes Airport
HUT|KHUT||US|America/Chicago|38.0662|-97.8605|1543|Kansas|Hutchinson Regional Airport
HUU|SPNC||PE|America/Lima|-9.8788|-76.2048|6070||Alferez Fap David Figueroa Fernandini Airport
HUW|SWHT||BR|America/Manaus|-7.5321|-63.0721|230||Humaita Airport
HUX|MMBT||MX|America/Mexico_City|15.7753|-96.2626|464||Bahias de Huatulco International Airport
HUY|EGNJ||GB|Europe/London|53.5744|-0.3508|121||Humberside Airport
HUZ|ZGHZ||CN|Asia/Shanghai|23.05|114.6|50||Huizhou Airport
HVA|FMNL||MG|Indian/Antananarivo|-14.6297|47.7638|345||Analalava Airport
HVB|YHBA||AU|Australia/Brisbane|-25.3189|152.88|60||Hervey Bay Airport
HVD|ZMKD||MN|Asia/Hovd|47.9541|91.6282|4898||Khovd Airport
HVE|KHVE||US|America/Denver|38.4194|-110.7029|4454|Utah|Hanksville Airport
HVG|ENHV||NO|Europe/Oslo|71.0097|25.9836|44||Valan Airport
HVK|BIHK||IS|Atlantic/Reykjavik|65.7047|-21.6964|90||Hólmavík Airport
HVN|KHVN||US|America/New_York|41.2637|-72.8877|13|Connecticut|Tweed/New Haven Airport
HVR|KHVR||US|America/Denver|48.543|-109.7623|2591|Montana|Havre City-County Airport
HVS|KHVS||US|America/New_York|34.4031|-80.1192|364|South Carolina|Hartsville Regional Airport
HWD|KHWD||US|America/Los_Angeles|37.6589|-122.1217|52|California|Hayward Executive Airport
HWK|YHAW||AU|Australia/Adelaide|-31.8559|138.4681|321||Wilpena Pound Airport
HWN|FVWN||ZW|Africa/Harare|-18.6299|27.021|3543||Hwange National Park Airport
HWO|KHWO||US|America/New_York|26.0013|-80.2407|9|Florida|North Perry Airport
HWR|VIHX||IN|Asia/Kolkata|30.7485|75.6298|790||Halwara International Airport
HXD|ZLDL||CN|Asia/Shanghai|37.125|97.2686|9633||Delingha Airport
HXX|YHAY||AU|Australia/Sydney|-34.5314|144.83|305||Hay Airport
HYA|KHYA||US|America/New_York|41.6693|-70.2804|54|Massachusetts|Cape Cod Gateway Airport
HYC|EGTB||GB|Europe/London|51.6117|-0.8083|515||Wycombe Air Park
HYD|VOHS||IN|Asia/Kolkata|17.2313|78.4299|2024||Rajiv Gandhi International Airport Shamshabad
HYL|KHYL||US|America/Anchorage|55.4904|-132.6236|0|Alaska|Clark Bay Seaplane Base
HYN|ZSLQ||CN|Asia/Shanghai|28.5622|121.429|0||Huangyan Luqiao Airport
HYR|KHYR||US|America/Chicago|46.0253|-91.4443|1216|Wisconsin|Sawyer County Airport
HYS|KHYS||US|America/Chicago|38.8422|-99.2732|1999|Kansas|Hays Regional Airport
HYV|EFHV||FI|Europe/Helsinki|60.6544|24.8811|430||Hyvinkaa Airport
HZA|ZSHZ||CN|Asia/Shanghai|35.2133|115.7367|151||Heze Mudan Airport
HZB|LFQT||FR|Europe/Paris|50.6184|2.6422|61||Merville-Calonne Airport
HZG|ZLHZ||CN|Asia/Shanghai|33.0636|107.008|0||Hanzhong Airport
HZH|ZUNP||CN|Asia/Shanghai|26.3228|109.1517|1600||Qiandongnan Liping Airport
HZK|BIHU||IS|Atlantic/Reykjavik|65.9523|-17.426|48||Húsavík Airport
HZL|KHZL||US|America/New_York|40.9868|-75.9947|1603|Pennsylvania|Hazleton Regional Airport
HZP|CYNR||CA|America/Edmonton|57.3817|-111.701|916||Fort Mackay / Horizon Airport
IAA|UOII||RU|Asia/Krasnoyarsk|67.4372|86.6219|82||Igarka Airport
IAB|KIAB||US|America/Chicago|37.6231|-97.2676|1372|Kansas|Mc Connell Afb Airport
IAD|KIAD||US|America/New_York|38.9475|-77.4599|312|District of Columbia|Washington Dulles International Airport
IAG|KIAG||US|America/New_York|43.1084|-78.9462|592|New York|Niagara Falls International Airport
IAH|KIAH||US|America/Chicago|29.9844|-95.3414|96|Texas|George Bush Intcntl/Houston Airport
IAM|DAUZ||DZ|Africa/Algiers|28.0515|9.6429|1847||In Amenas Airport
IAN|PAIK||US|America/Anchorage|66.9762|-160.4386|179|Alaska|Bob Baker Memorial Airport
IAO|RPNS||PH|Asia/Manila|9.8591|126.014|10||Siargao Airport
IAQ|OIBH||IR|Asia/Tehran|29.8397|50.2722|32||Bahregan Airport
IAR|UUDL||RU|Europe/Moscow|57.5607|40.1574|287||Tunoshna Airport
IAS|LRIA||RO|Europe/Bucharest|47.1785|27.6206|397||Iasi Airport
IBA|DNIB||NG|Africa/Lagos|7.3625|3.9783|725||Ibadan Airport
IBB|SEII||EC|Pacific/Galapagos|-0.9426|-90.953|35||General Villamil Airport
IBE|SKIB||CO|America/Bogota|4.4216|-75.1333|2999||Perales Airport
IBP|SPBR||PE|America/Lima|-11.4116|-69.4887|750||Iberia Airport
IBR|RJAH||JP|Asia/Tokyo|36.1811|140.415|105||Hyakuri Airport
IBZ|LEIB||ES|Europe/Madrid|38.8729|1.3731|24||Ibiza Airport
ICA|SVIC||VE|America/Caracas|4.3363|-61.7396|1574||Icabaru Airport
ICC|SVIE||VE|America/Caracas|10.7944|-63.9816|10||Andres Miguel Salazar Marcano Airport
ICI|NFCI||FJ|Pacific/Fiji|-17.7433|-179.342|13||Cicia Airport
ICK|SMNI||SR|America/Paramaribo|5.9556|-57.0394|9||Nieuw Nickerie Airport
ICL|KICL||US|America/Chicago|40.7222|-95.0266|996|Iowa|Schenck Field
ICN|RKSI||KR|Asia/Seoul|37.4691|126.451|23||Incheon International Airport
ICR|MUNC||CU|America/Havana|20.6886|-75.5315|26||Nicaro Airport
ICS|KU70|U70|US|America/Boise|44.4923|-116.0148|4748|Idaho|Cascade Airport
ICT|KICT||US|America/Chicago|37.65|-97.433|1333|Kansas|Wichita Dwight D Eisenhower Ntl Airport
ICY|19AK|19AK|US|America/Anchorage|59.969|-141.6618|50|Alaska|Icy Bay Airport
IDA|KIDA||US|America/Boise|43.5137|-112.0708|4744|Idaho|Idaho Falls Regional Airport
IDB|ESUE||SE|Europe/Stockholm|61.8697|12.6894|0||Idre Airport
IDF|FZCB||CD|Africa/Kinshasa|-5|19.6|2299||Idiofa Airport
IDG|KIDG||US|America/Chicago|42.3326|-95.4449|1245|Iowa|Ida Grove Municipal Airport
IDH|KGIC|GIC|US|America/Los_Angeles|45.9427|-116.123|3313|Idaho|Idaho County Airport
IDI|KIDI||US|America/New_York|40.6311|-79.1015|1419|Pennsylvania|Indiana County/Jimmy Stewart Field
IDK|YIDK||AU|Australia/Adelaide|-26.9667|133.325|401||Indulkana Airport
IDO|SWIY||BR|America/Araguaina|-11.5723|-50.6662|647||Santa Izabel do Morro Airport
IDP|KIDP||US|America/Chicago|37.1579|-95.779|825|Kansas|Independence Municipal Airport
IDR|VAID||IN|Asia/Kolkata|22.7218|75.8011|1850||Devi Ahilyabai Holkar Airport
IDY|LFEY||FR|Europe/Paris|46.7186|-2.3911|79||Ile d'Yeu Airport
IEG|EPZG||PL|Europe/Warsaw|52.1385|15.7986|194||Zielona Góra-Babimost Airport
IEJ|RORE||JP|Asia/Tokyo|26.722|127.785|246||Ie Jima Airport
IES|EDAU||DE|Europe/Berlin|51.2936|13.3561|322||Riesa-Gohlis Airport
IEV|UKKK||UA|Europe/Kyiv|50.4017|30.4497|586||Kyiv Zhuliany International Airport
IFA|KIFA||US|America/Chicago|42.4714|-93.2707|1137|Iowa|Iowa Falls Municipal Airport
IFF|YIFY||AU|Australia/Brisbane|-18.9|141.217|43||Iffley Airport
IFH|OIFE||IR|Asia/Tehran|32.9289|51.5611|5256||Hesa Airport
IFJ|BIIS||IS|Atlantic/Reykjavik|66.0581|-23.1353|8||Ísafjörður Airport
IFL|YIFL||AU|Australia/Brisbane|-17.5594|146.012|46||Innisfail Airport
IFN|OIFM||IR|Asia/Tehran|32.7508|51.8613|5059||Esfahan Shahid Beheshti International Airport
IFO|UKLI||UA|Europe/Kyiv|48.8842|24.6861|919||Ivano-Frankivsk International Airport
IFP|KIFP||US|America/Phoenix|35.1546|-114.5593|707|Arizona|Laughlin/Bullhead International Airport
IFU|VREI||MV|Indian/Maldives|5.7083|73.025|6||Ifuru Airport
IGA|MYIG||BS|America/Nassau|20.975|-73.6669|8||Inagua Airport
IGB|SAVJ||AR|America/Argentina/Salta|-41.3209|-69.5749|2925||Cabo F.A.A. H. R. Bordon Airport
IGD|LTCT||TR|Europe/Istanbul|39.9766|43.8767|3101||Igdir Airport
IGG|PAIG||US|America/Anchorage|59.324|-155.9018|90|Alaska|Igiugig Airport
IGH|YIGM||AU|Australia/Brisbane|-18.6606|146.152|49||Ingham Airport
IGL|LTBL||TR|Europe/Istanbul|38.513|27.0101|16||Cigli Airport
IGM|KIGM||US|America/Phoenix|35.2595|-113.9381|3449|Arizona|Kingman Airport
IGN|RPMI||PH|Asia/Manila|8.1305|124.215|1300||Iligan Airport
IGO|SKIG||CO|America/Bogota|7.6804|-76.6865|110||Chigorodo Airport
IGR|SARI||AR|America/Argentina/Cordoba|-25.7373|-54.4734|916||Cataratas Del Iguazu International Airport
IGS|ETSI||DE|Europe/Berlin|48.7157|11.534|1202||Ingolstadt Manching Airport
IGT|URMS||RU|Europe/Moscow|43.3223|45.0126|1165||Magas Airport
IGU|SBFI||BR|America/Sao_Paulo|-25.6003|-54.485|786||Cataratas International Airport
IHA|RJAN||JP|Asia/Tokyo|34.3694|139.269|92||Niijima Airport
IHC|FQIA||MZ|Africa/Maputo|-25.9971|32.9294|10||Inhaca Airport
IHO|FMSI||MG|Indian/Antananarivo|-22.4047|46.1649|2500||Ihosy Airport
IHR|OIZI||IR|Asia/Tehran|27.2361|60.72|2040||Iran Shahr Airport
IIA|EIMN||IE|Europe/Dublin|53.093|-9.5681|15||Inishmaan Aerodrome
IIL|OICI||IR|Asia/Tehran|33.5866|46.4048|4404||Ilam Airport
IJK|USII||RU|Europe/Samara|56.8281|53.4575|531||Izhevsk Airport
IJU|SSIJ||BR|America/Sao_Paulo|-28.3687|-53.8466|1197||Ijui Airport
IJX|KIJX||US|America/Chicago|39.7746|-90.2383|624|Illinois|Jacksonville Municipal Airport
IKA|OIIE||IR|Asia/Tehran|35.4161|51.1522|3305||Imam Khomeini International Airport
IKB|KUKF|UKF|US|America/New_York|36.2236|-81.0986|1303|North Carolina|Wilkes County Airport
IKG|UCFP||KG|Asia/Bishkek|42.5081|78.4078|5590||Karakol Airport
IKI|RJDB||JP|Asia/Tokyo|33.749|129.785|41||Iki Airport
IKK|KIKK||US|America/Chicago|41.0714|-87.8463|630|Illinois|Greater Kankakee Airport
IKL|FZGV||CD|Africa/Kinshasa|-1.2|23.283|1283||Ikela Airport
IKO|PAKO||US|America/Adak|52.9416|-168.849|77|Alaska|Nikolski Air Station
IKP|YIKM||AU|Australia/Brisbane|-16.275|141.442|6||Inkerman Airport
IKS|UEST||RU|Asia/Yakutsk|71.6977|128.903|26||Tiksi Airport
IKT|UIII||RU|Asia/Irkutsk|52.268|104.389|1675||Irkutsk Airport
IKU|UCFL||KG|Asia/Bishkek|42.5883|76.7133|5426||Issyk-Kul International Airport
ILA|WABL||ID|Asia/Jayapura|-3.8333|137.583|6307||Illaga Airport
ILD|LEDA||ES|Europe/Madrid|41.7282|0.535|1170||Lleida-Alguaire Airport
ILE|KILE||US|America/Chicago|31.0858|-97.6865|848|Texas|Skylark Field
ILF|CZBD||CA|America/Winnipeg|56.0614|-95.6139|642||Ilford Airport
ILG|KILG||US|America/New_York|39.6787|-75.6066|80|Delaware|New Castle Airport
ILH|ETIK||DE|Europe/Berlin|49.4739|10.3881|1079||Illesheim Air Base
ILI|PAIL||US|America/Anchorage|59.7556|-154.9178|192|Alaska|Iliamna Airport
ILK|FMMQ||MG|Indian/Antananarivo|-19.583|48.803|33||Atsinanana Airport
ILL|KBDH|BDH|US|America/Chicago|45.117|-95.1293|1126|Minnesota|Willmar Municipal/John L Rice Field
ILM|KILM||US|America/New_York|34.2712|-77.9029|32|North Carolina|Wilmington International Airport
ILN|KILN||US|America/New_York|39.4279|-83.7921|1077|Ohio|Wilmington Air Park
ILO|RPVI||PH|Asia/Manila|10.833|122.4934|27||Iloilo International Airport
ILP|NWWE||NC|Pacific/Noumea|-22.5889|167.456|315||Ile des Pins Airport
ILQ|SPLO||PE|America/Lima|-17.695|-71.344|72||Ilo Airport
ILR|DNIL||NG|Africa/Lagos|8.4402|4.4939|1126||Ilorin International Airport
ILS|MSSS||SV|America/El_Salvador|13.6995|-89.1199|2021||Ilopango International Airport
ILU|HKKL||KE|Africa/Nairobi|-2.9106|38.0652|2750||Kilaguni Airport
ILY|EGPI||GB|Europe/London|55.6819|-6.2567|56||Islay Airport
ILZ|LZZI||SK|Europe/Bratislava|49.2315|18.6135|1020||Zilina Airport
IMB|SYIB||GY|America/Guyana|5.7081|-60.2942|1646||Imbaimadai Airport
IMF|VEIM||IN|Asia/Kolkata|24.76|93.8967|2540||Imphal Airport
IMK|VNST||NP|Asia/Kathmandu|29.9711|81.8189|9246||Simikot Airport
IML|KIML||US|America/Denver|40.5103|-101.6201|3276|Nebraska|Imperial Municipal Airport
IMM|KIMM||US|America/New_York|26.4337|-81.4005|37|Florida|Immokalee Regional Airport
IMO|FEFZ||CF|Africa/Bangui|5.05|25.15|1995||Zemio Airport
IMP|SBIZ||BR|America/Fortaleza|-5.5313|-47.46|432||Prefeito Renato Moreira Airport
IMQ|OITU||IR|Asia/Tehran|39.33|44.43|0||Makou Airport
IMT|KIMT||US|America/Chicago|45.8184|-88.1145|1182|Michigan|Ford Airport
INA|UUYI||RU|Europe/Moscow|66.0548|60.1103|184||Inta Airport
INC|ZLIC||CN|Asia/Shanghai|38.321|106.3898|3743||Yinchuan Hedong International Airport
IND|KIND||US|America/New_York|39.7173|-86.2946|796|Indiana|Indianapolis International Airport
INF|DATG||DZ|Africa/Algiers|19.567|5.75|1312||In Guezzam Airport
ING|SAWA||AR|America/Argentina/Rio_Gallegos|-50.3361|-72.2486|732||Lago Argentino Airport
INH|FQIN||MZ|Africa/Maputo|-23.8764|35.4085|30||Inhambane Airport
INI|LYNI||RS|Europe/Belgrade|43.3373|21.8537|648||Nis Airport
INJ|YINJ||AU|Australia/Brisbane|-25.85|148.533|401||Injune Airport
INK|KINK||US|America/Chicago|31.7798|-103.2017|2822|Texas|Winkler County Airport
INL|KINL||US|America/Chicago|48.5656|-93.4022|1184|Minnesota|Falls International/Einarson Field
INM|YINN||AU|Australia/Adelaide|-27.7|140.733|54||Innamincka Airport
INN|LOWI||AT|Europe/Vienna|47.2602|11.344|1906||Innsbruck Airport
INO|FZBA||CD|Africa/Kinshasa|-1.9472|18.2858|1040||Inongo Airport
INQ|EIIR||IE|Europe/Dublin|53.0647|-9.5109|40||Inisheer Aerodrome
INS|KINS||US|America/Los_Angeles|36.5863|-115.6774|3134|Nevada|Creech Afb Airport
INT|KINT||US|America/New_York|36.1337|-80.222|969|North Carolina|Smith Reynolds Airport
INU|ANYN||NR|Pacific/Nauru|-0.5475|166.919|22||Nauru International Airport
INV|EGPE||GB|Europe/London|57.5425|-4.0475|31||Inverness Airport
INW|KINW||US|America/Phoenix|35.0219|-110.7225|4941|Arizona|Winslow-Lindbergh Regional Airport
INX|WASI||ID|Asia/Jayapura|-2.1281|132.161|9||Inanwatan Airport
INZ|DAUI||DZ|Africa/Algiers|27.251|2.512|896||In Salah Airport
IOA|LGIO||GR|Europe/Athens|39.6964|20.8225|1558||Ioannina Airport
IOM|EGNS||IM|Europe/Isle_of_Man|54.0833|-4.6239|52||Isle of Man Airport
ION|FCOI||CG|Africa/Brazzaville|1.617|18.067|1099||Impfondo Airport
IOR|EIIM||IE|Europe/Dublin|53.1067|-9.6536|24||Inishmore Aerodrome
IOS|SBIL||BR|America/Bahia|-14.816|-39.0332|15||Bahia - Jorge Amado Airport
IOU|NWWO||NC|Pacific/Noumea|-22.46|166.783|7||Edmond Cane Airport
IOW|KIOW||US|America/Chicago|41.6396|-91.5479|684|Iowa|Iowa City Municipal Airport
IPA|NVVI||VU|Pacific/Efate|-18.8564|169.2833|23||Ipota Airport
IPC|SCIP||CL|Pacific/Easter|-27.1648|-109.422|227||Mataveri Airport
IPE|RPMV||PH|Asia/Manila|7.7856|122.602|0||Ipil Airport
IPG|SWII||BR|America/Manaus|-2.9391|-69.694|131||Ipiranga Airport
IPH|WMKI||MY|Asia/Kuala_Lumpur|4.568|101.092|130||Sultan Azlan Shah Airport
IPI|SKIP||CO|America/Bogota|0.8619|-77.6718|9765||San Luis Airport
IPL|KIPL||US|America/Los_Angeles|32.8342|-115.5788|-54|California|Imperial County Airport
IPN|SBIP||BR|America/Sao_Paulo|-19.4707|-42.4876|784||Usiminas Airport
IPT|KIPT||US|America/New_York|41.2417|-76.9218|528|Pennsylvania|Williamsport Regional Airport
IPU|SNIU||BR|America/Bahia|-14.1339|-39.7339|492||Ipiau Airport
IPZ|MRSI||CR|America/Costa_Rica|9.3526|-83.7131|2100||San Isidro del General Airport
IQA|ORAA||IQ|Asia/Baghdad|33.7856|42.4412|618||Al Asad Air Base
IQM|ZWCM||CN|Asia/Shanghai|38.1494|85.5328|4108||Qiemo Airport
IQN|ZLQY||CN|Asia/Shanghai|35.7997|107.603|0||Qingyang Airport
IQQ|SCDA||CL|America/Santiago|-20.5352|-70.1813|155||Diego Aracena Airport
IQT|SPQT||PE|America/Lima|-3.7847|-73.3088|306||Coronel FAP Francisco Secada Vignetta International Airport
IRA|AGGK||SB|Pacific/Guadalcanal|-10.4497|161.898|0||Ngorangora Airport
IRB|K2F0|2F0|US|America/Chicago|30.9062|-101.8898|2200|Texas|Iraan Municipal Airport
IRC|PACR|CRC|US|America/Anchorage|65.8279|-144.0762|613|Alaska|Circle City Airport
IRE|SNIC||BR|America/Bahia|-11.3399|-41.847|2561||Irece Airport
IRG|YLHR||AU|Australia/Brisbane|-12.7869|143.305|77||Lockhart River Airport
IRI|HTIR||TZ|Africa/Dar_es_Salaam|-7.6686|35.7521|4678||Iringa Airport
IRJ|SANL||AR|America/Argentina/La_Rioja|-29.3816|-66.7958|1437||Capitan V A Almonacid Airport
IRK|KIRK||US|America/Chicago|40.0935|-92.5449|966|Missouri|Kirksville Regional Airport
IRM|USHI||RU|Asia/Yekaterinburg|63.1988|64.4393|79||Igrim Airport
IRN|MHIR||HN|America/Tegucigalpa|15.9392|-85.1372|8||Iriona Airport
IRO|FEFI||CF|Africa/Bangui|10.2364|22.7169|1696||Birao Airport
IRP|FZJH||CD|Africa/Lubumbashi|2.8276|27.5883|2438||Matari Airport
IRS|KIRS||US|America/Detroit|41.8133|-85.439|925|Michigan|Kirsch Municipal Airport
IRZ|SWTP||BR|America/Manaus|-0.4169|-65.0339|223||Tapuruquara Airport
ISA|YBMA||AU|Australia/Brisbane|-20.6639|139.489|1121||Mount Isa Airport
ISB|OPIS||PK|Asia/Karachi|33.5491|72.8257|1761||Islamabad International Airport
ISC|EGHE||GB|Europe/London|49.9133|-6.2917|116||St. Mary's Airport
ISE|LTFC||TR|Europe/Istanbul|37.8554|30.3684|2835||Suleyman Demirel International Airport
ISG|ROIG||JP|Asia/Tokyo|24.3445|124.187|93||Ishigaki Airport
ISI|YISF||AU|Australia/Brisbane|-24.2583|144.425|694||Isisford Airport
ISJ|MMIM||MX|America/Cancun|21.245|-86.74|7||Isla Mujeres Airport
ISK|VAOZ||IN|Asia/Kolkata|20.1191|73.9129|1900||Ozar Airport
ISL|LTBA||TR|Europe/Istanbul|40.9769|28.8146|163||Ataturk International Airport
ISM|KISM||US|America/New_York|28.2898|-81.4371|82|Florida|Kissimmee Gateway Airport
ISO|KISO||US|America/New_York|35.3314|-77.6088|93|North Carolina|Kinston Regional Jetport At Stallings Field
ISP|KISP||US|America/New_York|40.7961|-73.1007|99|New York|Long Island Mac Arthur Airport
ISQ|KISQ||US|America/Detroit|45.9746|-86.1718|684|Michigan|Schoolcraft County Airport
ISS|KIWI|IWI|US|America/New_York|43.9614|-69.7126|70|Maine|Wiscasset Airport
IST|LTFM||TR|Europe/Istanbul|41.2753|28.752|325||Istanbul Airport
ISU|ORSU||IQ|Asia/Baghdad|35.5618|45.3167|2494||Sulaymaniyah International Airport
ISW|KISW||US|America/Chicago|44.3604|-89.839|1021|Wisconsin|Alexander Field South Wood County Airport
ITA|SBIC||BR|America/Boa_Vista|-3.1273|-58.4812|142||Itacoatiara Airport
ITB|SBIH||BR|America/Belem|-4.2423|-56.0007|110||Itaituba Airport
ITE|SNZW||BR|America/Bahia|-13.7322|-39.1417|13||Itubera Airport
ITH|KITH||US|America/New_York|42.4914|-76.4587|1099|New York|Ithaca Tompkins International Airport
ITI|SNYH||BR|America/Santarem|-8.7|-51.1742|1096||Agropecuaria Castanhais Airport
ITM|RJOO||JP|Asia/Tokyo|34.7855|135.438|50||Osaka International Airport
ITO|PHTO||US|Pacific/Honolulu|19.7203|-155.0485|38|Hawaii|Hilo International Airport
ITP|SDUN||BR|America/Sao_Paulo|-21.2193|-41.8759|410||Itaperuna Airport
ITQ|SSIQ||BR|America/Sao_Paulo|-29.1731|-56.5367|230||Itaqui Airport
IUD|OTBH||QA|Asia/Qatar|25.1173|51.315|130||Al Udeid Air Base
IUE|NIUE||NU|Pacific/Niue|-19.079|-169.9256|209||Niue International Airport
IVA|FMNJ||MG|Indian/Antananarivo|-13.6457|48.4594|36||Ambanja Airport
IVC|NZNV||NZ|Pacific/Auckland|-46.4124|168.313|5||Invercargill Airport
IVG|LYBR||ME|Europe/Podgorica|42.839|19.862|2287||Berane Airport
IVL|EFIV||FI|Europe/Helsinki|68.6073|27.4053|481||Ivalo Airport
IVR|YIVL||AU|Australia/Sydney|-29.8883|151.144|2667||Inverell Airport
IVW|YINW||AU|Australia/Darwin|-17.8411|129.643|0||Inverway Airport
IWA|UUBI||RU|Europe/Moscow|56.9394|40.9408|410||Ivanovo South Airport
IWD|KIWD||US|America/Menominee|46.5275|-90.1314|1230|Michigan|Gogebic/Iron County Airport
IWJ|RJOW||JP|Asia/Tokyo|34.6764|131.79|184||Iwami Airport
IWK|RJOI||JP|Asia/Tokyo|34.1439|132.236|7||Iwakuni Marine Corps Air Station
IWO|RJAW||JP|Asia/Tokyo|24.784|141.323|384||Iwo Jima Airport
IWS|KIWS||US|America/Chicago|29.8182|-95.6726|111|Texas|West Houston Airport
IXA|VEAT||IN|Asia/Kolkata|23.8907|91.2393|56||Agartala Airport
IXB|VEBD||IN|Asia/Kolkata|26.6812|88.3286|412||Bagdogra Airport
IXC|VICG||IN|Asia/Kolkata|30.6735|76.7885|1012||Chandigarh Airport
IXD|VIAL||IN|Asia/Kolkata|25.4401|81.7339|322||Allahabad Airport
IXE|VOML||IN|Asia/Kolkata|12.9613|74.8901|337||Mangalore International Airport
IXG|VABM||IN|Asia/Kolkata|15.8593|74.6183|2487||Belgaum Airport
IXH|VEKR||IN|Asia/Kolkata|24.3082|92.0072|79||Kailashahar Airport
IXI|VELR||IN|Asia/Kolkata|27.2955|94.0976|330||North Lakhimpur Airport
IXJ|VIJU||IN|Asia/Kolkata|32.6891|74.8374|1029||Jammu Airport
IXK|VAKS||IN|Asia/Kolkata|21.3171|70.2704|167||Keshod Airport
IXL|VILH||IN|Asia/Kolkata|34.1359|77.5465|10682||Leh Kushok Bakula Rimpochee Airport
IXM|VOMD||IN|Asia/Kolkata|9.8345|78.0934|459||Madurai Airport
IXN|VEKW||IN|Asia/Kolkata|24.0619|91.6039|95||Khowai Airport
IXP|VIPK||IN|Asia/Kolkata|32.2338|75.6346|1017||Pathankot Air Force Station
IXQ|VEKM||IN|Asia/Kolkata|24.1317|91.8142|131||Kamalpur Airport
IXR|VERC||IN|Asia/Kolkata|23.3143|85.3217|2148||Birsa Munda Airport
IXS|VEKU||IN|Asia/Kolkata|24.9129|92.9787|352||Silchar Airport
IXT|VEPG||IN|Asia/Kolkata|28.0661|95.3356|477||Pasighat Airport
IXU|VAAU||IN|Asia/Kolkata|19.8627|75.3981|1911||Aurangabad Airport
IXV|VEAN||IN|Asia/Kolkata|28.1753|94.802|900||Along Airport
IXW|VEJS||IN|Asia/Kolkata|22.8132|86.1688|505||Jamshedpur Airport
IXY|VAKE||IN|Asia/Kolkata|23.1127|70.1003|96||Kandla Airport
IXZ|VOPB||IN|Asia/Kolkata|11.6412|92.7297|14||Vir Savarkar International Airport
IYK|KIYK||US|America/Los_Angeles|35.6587|-117.8295|2457|California|Inyokern Airport
IZA|SBZM||BR|America/Sao_Paulo|-21.5131|-43.1731|1348||Zona da Mata Regional Airport
IZO|RJOC||JP|Asia/Tokyo|35.4136|132.89|15||Izumo Airport
IZT|MMIT||MX|America/Mexico_City|16.4493|-95.0937|164||Ixtepec Airport
JAA|OAJL||AF|Asia/Kabul|34.3998|70.4986|1814||Jalalabad Airport
JAB|YJAB||AU|Australia/Darwin|-12.6583|132.893|85||Jabiru Airport
JAC|KJAC||US|America/Denver|43.6073|-110.7377|6451|Wyoming|Jackson Hole Airport
JAD|YPJT||AU|Australia/Perth|-32.0975|115.881|99||Perth Jandakot Airport
JAE|SPJE||PE|America/Lima|-5.5925|-78.774|2477||Shumba Airport
JAF|VCCJ||LK|Asia/Colombo|9.7923|80.0701|33||Jaffna International Airport
JAG|OPJA||PK|Asia/Karachi|28.2842|68.4497|185||Shahbaz Air Base
JAI|VIJP||IN|Asia/Kolkata|26.8242|75.8122|1263||Jaipur International Airport
JAK|MTJA||HT|America/Port-au-Prince|18.2411|-72.5185|167||Jacmel Airport
JAL|MMJA||MX|America/Mexico_City|19.4751|-96.7975|3127||El Lencero Airport
JAM|LBIA||BG|Europe/Sofia|42.4549|26.3522|509||Bezmer Air Base
JAN|KJAN||US|America/Chicago|32.3112|-90.0759|346|Mississippi|Jackson-Medgar Wiley Evers International Airport
JAP|MRCH||CR|America/Costa_Rica|9.9814|-84.7727|7||Chacarita Airport
JAR|OISJ||IR|Asia/Tehran|28.5867|53.5791|3358||Jahrom Airport
JAS|KJAS||US|America/Chicago|30.8857|-94.0349|213|Texas|Jasper County/Bell Field
JAU|SPJJ||PE|America/Lima|-11.7831|-75.4734|11034||Francisco Carle Airport
JAV|BGJN||GL|America/Nuuk|69.2432|-51.0571|95||Ilulissat Airport
JAW|SNAB||BR|America/Recife|-7.5868|-40.5355|2194||Araripina Airport
JAX|KJAX||US|America/New_York|30.494|-81.6878|30|Florida|Jacksonville International Airport
JBK|ZWQT||CN|Asia/Shanghai|44.183|89.5945|2169||Qitai Jiangbulake Airport
JBQ|MDJB||DO|America/Santo_Domingo|18.5725|-69.9856|98||La Isabela International Airport
JBR|KJBR||US|America/Chicago|35.8317|-90.6464|262|Arkansas|Jonesboro Municipal Airport
JCB|SSJA||BR|America/Sao_Paulo|-27.1714|-51.5533|2546||Santa Terezinha Airport
JCI|KIXD|IXD|US|America/Chicago|38.8309|-94.8903|1087|Kansas|New Century Aircenter Airport
JCK|YJLC||AU|Australia/Brisbane|-20.6683|141.723|404||Julia Creek Airport
JCL|LKCS||CZ|Europe/Prague|48.9464|14.4275|1417||Ceske Budejovice Airport
JCM|SNJB||BR|America/Bahia|-11.1632|-40.5531|1640||Jacobina Airport
JCR|SBEK||BR|America/Santarem|-6.2332|-57.7769|323||Jacareacanga Airport
JCT|KJCT||US|America/Chicago|30.5111|-99.7629|1754|Texas|Kimble County Airport
JCY|0TE7|0TE7|US|America/Chicago|30.2518|-98.6225|1515|Texas|Lbj Ranch Airport
JDA|KGCD|GCD|US|America/Los_Angeles|44.403|-118.9677|3703|Oregon|Grant County Regional/Ogilvie Field
JDF|SBJF||BR|America/Sao_Paulo|-21.7915|-43.3868|2989||Francisco de Assis Airport
JDG|RKPD||KR|Asia/Seoul|33.3996|126.712|1171||Jeongseok Airport
JDH|VIJO||IN|Asia/Kolkata|26.2511|73.0489|717||Jodhpur Airport
JDN|KJDN||US|America/Denver|47.3288|-106.9527|2667|Montana|Jordan Airport
JDO|SBJU||BR|America/Fortaleza|-7.219|-39.2701|1392||Orlando Bezerra de Menezes Airport
JDR|SNJR||BR|America/Sao_Paulo|-21.085|-44.2247|3117||Prefeito Octavio de Almeida Neves Airport
JDZ|ZSJD||CN|Asia/Shanghai|29.3386|117.176|112||Jingdezhen Airport
JED|OEJN||SA|Asia/Riyadh|21.6796|39.1565|48||King Abdulaziz International Airport
JEE|MTJE||HT|America/Port-au-Prince|18.6631|-74.1703|147||Jeremie Airport
JEF|KJEF||US|America/Chicago|38.5912|-92.1561|549|Missouri|Jefferson City Memorial Airport
JEG|BGAA||GL|America/Nuuk|68.7218|-52.7847|74||Aasiaat Airport
JEK|FLJK||ZM|Africa/Lusaka|-15.6333|29.6033|4462||Jeki Airstrip
JEQ|SNJK||BR|America/Bahia|-13.8777|-40.0716|646||Jequie Airport
JER|EGJJ||JE|Europe/Jersey|49.2079|-2.1955|277||Jersey Airport
JFK|KJFK||US|America/New_York|40.6399|-73.7787|13|New York|John F Kennedy International Airport
JFN|KHZY|HZY|US|America/New_York|41.7778|-80.6968|926|Ohio|Northeast Ohio Regional Airport
JFR|BGPT||GL|America/Nuuk|62.0147|-49.6709|120||Paamiut Airport
JGA|VAJM||IN|Asia/Kolkata|22.4655|70.0126|69||Jamnagar Airport
JGN|ZLJQ||CN|Asia/Shanghai|39.8569|98.3414|0||Jiayuguan Airport
JGS|ZSGS||CN|Asia/Shanghai|26.8569|114.737|281||Jinggangshan Airport
JHB|WMKJ||MY|Asia/Kuala_Lumpur|1.6413|103.67|135||Senai International Airport
JHF|SBJH||BR|America/Sao_Paulo|-23.4269|-47.1658|2549||São Paulo Catarina Executive Airport
JHG|ZPJH||CN|Asia/Shanghai|21.9739|100.76|1815||Xishuangbanna Gasa Airport
JHL|CAL4||CA|America/Edmonton|57.2239|-111.419|1048||Fort MacKay/Albian Aerodrome
JHM|PHJH||US|Pacific/Honolulu|20.9629|-156.673|256|Hawaii|Kapalua Airport
JHS|BGSS||GL|America/Nuuk|66.9513|-53.7293|33||Sisimiut Airport
JHW|KJHW||US|America/New_York|42.1534|-79.258|1723|New York|Chautauqua County/Jamestown Airport
JIA|SWJN||BR|America/Cuiaba|-11.4194|-58.7017|1083||Juina Airport
JIB|HDAM||DJ|Africa/Djibouti|11.5473|43.1595|49||Djibouti-Ambouli Airport
JIC|ZLJC||CN|Asia/Shanghai|38.5422|102.3483|4740||Jinchuan Airport
JIJ|HAJJ||ET|Africa/Addis_Ababa|9.3303|42.9108|5938||Jigjiga Garad Wilwal Airport
JIK|LGIK||GR|Europe/Athens|37.6827|26.3471|79||Ikaria Airport
JIL|ZYJL||CN|Asia/Shanghai|44.0022|126.396|0||Jilin Airport
JIM|HAJM||ET|Africa/Addis_Ababa|7.6661|36.8166|5500||Jimma Airport
JIN|HUJI||UG|Africa/Kampala|0.45|33.2|3855||Jinja Airport
JIP|SEJI||EC|America/Guayaquil|-1|-80.6667|223||Jipijapa Airport
JIQ|ZUQJ||CN|Asia/Shanghai|29.5146|108.8337|1365||Qianjiang Wulingshan Airport
JIR|VNJI||NP|Asia/Kathmandu|27.617|86.217|6000||Jiri Airport
JIU|ZSJJ||CN|Asia/Shanghai|29.4769|115.8011|0||Jiujiang Lushan Airport
JIW|OPJI||PK|Asia/Karachi|25.0678|61.8054|186||Jiwani Airport
JJD|SBJE||BR|America/Fortaleza|-2.9067|-40.358|89||Comandante Ariston Pessoa Airport
JJG|SBJA||BR|America/Sao_Paulo|-28.6753|-49.0603|115||Humberto Ghizzo Bortoluzzi Regional Airport
JJI|SPJI||PE|America/Lima|-7.1691|-76.7286|1148||Juanjui Airport
JJM|HKMK||KE|Africa/Nairobi|0.1651|38.1951|2000||Mulika Lodge Airport
JJN|ZSQZ||CN|Asia/Shanghai|24.7964|118.59|0||Quanzhou Airport
JKG|ESGJ||SE|Europe/Stockholm|57.7576|14.0687|741||Jonkoping Airport
JKH|LGHI||GR|Europe/Athens|38.3432|26.1406|15||Chios Island National Airport
JKL|LGKY||GR|Europe/Athens|36.9633|26.9406|771||Kalymnos Airport
JKR|VNJP||NP|Asia/Kathmandu|26.7088|85.9224|256||Janakpur Airport
JKV|KJSO|JSO|US|America/Chicago|31.8693|-95.2174|678|Texas|Cherokee County Airport
JLA|KJLA||US|America/Anchorage|60.4843|-149.7229|466|Alaska|Quartz Creek Airport
JLN|KJLN||US|America/Chicago|37.1532|-94.4988|978|Missouri|Joplin Regional Airport
JLR|VAJB||IN|Asia/Kolkata|23.1778|80.052|1624||Jabalpur Airport
JLS|SDJL||BR|America/Sao_Paulo|-20.293|-50.5464|1496||Jales Airport
JMK|LGMK||GR|Europe/Athens|37.4351|25.3481|405||Mikonos Airport
JMO|VNJS||NP|Asia/Kathmandu|28.7804|83.723|9000||Jomsom Airport
JMS|KJMS||US|America/Chicago|46.9297|-98.6782|1500|North Dakota|Jamestown Regional Airport
JMU|ZYJM||CN|Asia/Shanghai|46.8434|130.465|262||Jiamusi Airport
JNA|SNJN||BR|America/Sao_Paulo|-15.4738|-44.3855|1575||Januaria Airport
JNB|FAOR||ZA|Africa/Johannesburg|-26.1337|28.2423|5558||O. R. Tambo International Airport
JNG|ZSJG||CN|Asia/Shanghai|35.6469|116.7442|190||Jining Da'an Airport
JNH|ZSJX||CN|Asia/Shanghai|30.6981|120.6631|15||Jiaxing Nanhu Airport
JNI|SAAJ||AR|America/Argentina/Buenos_Aires|-34.5459|-60.9306|262||Junin Airport
JNU|PAJN||US|America/Anchorage|58.3547|-134.5785|25|Alaska|Juneau International Airport
JNX|LGNX||GR|Europe/Athens|37.0811|25.3681|10||Naxos Airport
JNZ|ZYJZ||CN|Asia/Shanghai|41.1014|121.062|0||Jinzhou Airport
JOE|EFJO||FI|Europe/Helsinki|62.6629|29.6075|398||Joensuu Airport
JOG|WARJ||ID|Asia/Jakarta|-7.7882|110.432|350||Adi Sutjipto International Airport
JOH|FAPJ||ZA|Africa/Johannesburg|-31.6059|29.5198|1227||Port St Johns Airport
JOI|SBJV||BR|America/Sao_Paulo|-26.2245|-48.7974|15||Lauro Carneiro de Loyola Airport
JOL|RPMJ||PH|Asia/Manila|6.0537|121.011|118||Jolo Airport
JOM|HTNJ||TZ|Africa/Dar_es_Salaam|-9.35|34.8|6400||Njombe Airport
JOS|DNJO||NG|Africa/Lagos|9.6398|8.8691|4232||Yakubu Gowon Airport
JOT|KJOT||US|America/Chicago|41.5177|-88.1754|582|Illinois|Joliet Regional Airport
JPA|SBJP||BR|America/Fortaleza|-7.1458|-34.9486|217||Presidente Castro Pinto Airport
JPR|SWJI||BR|America/Boa_Vista|-10.8708|-61.8465|598||Ji-Parana Airport
JQA|BGUQ||GL|America/Nuuk|70.7342|-52.6962|289||Qaarsut Airport
JQE|MPJE||PA|America/Panama|7.5178|-78.1572|29||Jaque Airport
JRF|PHJR||US|Pacific/Honolulu|21.3071|-158.0704|32|Hawaii|Kalaeloa (John Rodgers Field) Airport
JRG|VEJH||IN|Asia/Kolkata|21.9148|84.0487|757||Jharsuguda Airport
JRH|VEJT||IN|Asia/Kolkata|26.7315|94.1755|311||Jorhat Airport
JRN|SWJU||BR|America/Cuiaba|-10.3058|-58.4894|525||Juruena Airport
JRO|HTKJ||TZ|Africa/Dar_es_Salaam|-3.4294|37.0745|2932||Kilimanjaro International Airport
JSA|VIJR||IN|Asia/Kolkata|26.8887|70.865|751||Jaisalmer Airport
JSH|LGST||GR|Europe/Athens|35.2161|26.1013|376||Sitia Airport
JSI|LGSK||GR|Europe/Athens|39.1771|23.5037|54||Skiathos Island National Airport
JSM|SAWS||AR|America/Argentina/Catamarca|-44.0486|-70.4589|2407||Jose De San Martin Airport
JSR|VGJR||BD|Asia/Dhaka|23.1838|89.1608|20||Jessore Airport
JST|KJST||US|America/New_York|40.3156|-78.8347|2284|Pennsylvania|John Murtha Johnstown/Cambria County Airport
JSU|BGMQ||GL|America/Nuuk|65.4125|-52.9394|91||Maniitsoq Airport
JSY|LGSO||GR|Europe/Athens|37.4228|24.9509|236||Syros Airport
JTC|SBAE||BR|America/Sao_Paulo|-22.1578|-49.0683|1962||Bauru-Arealva Airport
JTI|SWJW||BR|America/Sao_Paulo|-17.8299|-51.773|2529||Jatai Airport
JTR|LGSR||GR|Europe/Athens|36.3992|25.4793|127||Santorini Airport
JTY|LGPL||GR|Europe/Athens|36.5799|26.3758|165||Astypalaia Airport
JUA|SIZX||BR|America/Cuiaba|-11.2867|-57.5389|991||Juara Sul Airport
JUB|HSSJ||SS|Africa/Juba|4.872|31.6011|1513||Juba Airport
JUI|EDWJ||DE|Europe/Berlin|53.6811|7.0558|7||Juist Airport
JUJ|SASJ||AR|America/Argentina/Jujuy|-24.3928|-65.0978|3019||Gobernador Horacio Guzman International Airport
JUL|SPJL||PE|America/Lima|-15.4671|-70.1582|12552||Inca Manco Capac International Airport
JUM|VNJL||NP|Asia/Kathmandu|29.2742|82.1933|7700||Jumla Airport
JUN|YJDA||AU|Australia/Brisbane|-24.8417|143.058|145||Jundah Airport
JUR|YJNB||AU|Australia/Perth|-30.3|115.033|15||Jurien Bay Airport
JUT|MHJU||HN|America/Tegucigalpa|14.6526|-86.2203|1314||Jutigalpa airport
JUV|BGUK||GL|America/Nuuk|72.7902|-56.1306|414||Upernavik Airport
JUZ|ZSJU||CN|Asia/Shanghai|28.9658|118.899|0||Quzhou Airport
JVA|FMMK||MG|Indian/Antananarivo|-18.805|45.2735|427||Ankavandra Airport
JVI|K47N|47N|US|America/New_York|40.5244|-74.5983|86|New Jersey|Central Jersey Regional Airport
JVL|KJVL||US|America/Chicago|42.6203|-89.0416|808|Wisconsin|Southern Wisconsin Regional Airport
JWA|FBJW||BW|Africa/Gaborone|-24.6023|24.691|3900||Jwaneng Airport
JWN|OITZ||IR|Asia/Tehran|36.7737|48.3594|5382||Zanjan Airport
JWO|RKTI||KR|Asia/Seoul|37.03|127.885|281||Jungwon Air Base
JXA|ZYJX||CN|Asia/Shanghai|45.2997|131.1794|738||Jixi Xingkaihu Airport
JXN|KJXN||US|America/Detroit|42.2604|-84.4621|1001|Michigan|Jackson County/Reynolds Field
JYR|OIKJ||IR|Asia/Tehran|28.7269|57.6703|2663||Jiroft Airport
JYV|EFJY||FI|Europe/Helsinki|62.3995|25.6783|459||Jyvaskyla Airport
JZH|ZUJZ||CN|Asia/Shanghai|32.8533|103.6822|11327||Jiuzhai Huanglong Airport
KAA|FLKS||ZM|Africa/Lusaka|-10.2167|31.1333|4541||Kasama Airport
KAB|FVKB||ZW|Africa/Harare|-16.5198|28.885|1706||Kariba International Airport
KAC|OSKL||SY|Asia/Damascus|37.0206|41.1914|1480||Kamishly Airport
KAD|DNKA||NG|Africa/Lagos|10.696|7.3201|2073||Kaduna Airport
KAE|KKAE||US|America/Anchorage|56.973|-133.9456|0|Alaska|Kake Seaplane Base
KAG|RKNN||KR|Asia/Seoul|37.7536|128.944|35||Gangneung Airport
KAJ|EFKI||FI|Europe/Helsinki|64.2855|27.6924|483||Kajaani Airport
KAL|PAKV||US|America/Anchorage|64.319|-158.7413|181|Alaska|Kaltag Airport
KAN|DNKN||NG|Africa/Lagos|12.0476|8.5246|1562||Mallam Aminu International Airport
KAO|EFKS||FI|Europe/Helsinki|65.9876|29.2394|866||Kuusamo Airport
KAP|FZSK||CD|Africa/Lubumbashi|-8.35|22.583|3025||Kapanga Airport
KAR|SYKM||GY|America/Guyana|5.8653|-60.6142|1601||Kamarang Airport
KAT|NZKT||NZ|Pacific/Auckland|-35.07|173.285|270||Kaitaia Airport
KAU|EFKA||FI|Europe/Helsinki|63.1271|23.0514|151||Kauhava Airport
KAV|SVKA||VE|America/Caracas|5.633|-61.783|3900||Kavanayen Airport
KAW|VYKT||MM|Asia/Yangon|10.0493|98.538|180||Kawthoung Airport
KAX|YKBR||AU|Australia/Perth|-27.69|114.262|157||Kalbarri Airport
KAY|NFNW||FJ|Pacific/Fiji|-17.617|179.017|130||Wakaya Island Airport
KAZ|WAMK||ID|Asia/Jayapura|1.1853|127.896|27||Kao Airport
KBA|GFKB||SL|Africa/Freetown|9.6383|-11.5156|1012||Kabala Airport
KBB|YKIR||AU|Australia/Darwin|-17.7792|129.21|0||Kirkimbie Station Airport
KBC|PAAR|Z91|US|America/Anchorage|66.2745|-145.8182|440|Alaska|Birch Creek Airport
KBG|HUKF||UG|Africa/Kampala|2.3264|31.4978|2365||Kabalega Falls Airport
KBH|_KBH|TZ-0146|TZ|Africa/Dar_es_Salaam|-3.7917|32.6467|3980||Buzwagi Airport
KBI|FKKB||CM|Africa/Douala|2.8739|9.9778|148||Kribi Airport
KBJ|YKCA||AU|Australia/Darwin|-24.26|131.49|0||Kings Canyon Airport
KBK|VEKI||IN|Asia/Kolkata|26.7727|83.8953|263||Kushinagar Airport
KBL|OAKB||AF|Asia/Kabul|34.5659|69.2123|5877||Kabul International Airport
KBM|AYKB||PG|Pacific/Port_Moresby|-6.1555|147.1915|4450||Kabwum
KBN|FZWT||CD|Africa/Lubumbashi|-6.133|24.483|2766||Tunta Airport
KBO|FZRM||CD|Africa/Lubumbashi|-6.083|26.917|1840||Kabalo Airport
KBP|UKBB||UA|Europe/Kyiv|50.345|30.8947|427||Boryspil International Airport
KBQ|FWKG||MW|Africa/Blantyre|-13.0146|33.4686|3470||Kasungu Airport
KBR|WMKC||MY|Asia/Kuala_Lumpur|6.1669|102.293|16||Sultan Ismail Petra Airport
KBS|GFBO||SL|Africa/Freetown|7.9444|-11.761|328||Bo Airport
KBU|WAOK||ID|Asia/Makassar|-3.2947|116.165|4||Stagen Airport
KBV|VTSG||TH|Asia/Bangkok|8.0991|98.9862|82||Krabi Airport
KBY|YKBY||AU|Australia/Adelaide|-32.8358|134.293|69||Streaky Bay Airport
KBZ|NZKI||NZ|Pacific/Auckland|-42.425|173.605|20||Kaikoura Airport
KCA|ZWKC||CN|Asia/Shanghai|41.7181|82.9869|3524||Kuqa Airport
KCB|SMTP||SR|America/Paramaribo|3.15|-55.717|596||Tepoe Airstrip
KCE|YCSV||AU|Australia/Brisbane|-20.5967|147.86|180||Collinsville Airport
KCF|OPKW||PK|Asia/Karachi|27.21|69.29|279||Kadanwari Airport
KCG|PAJC|AJC|US|America/Anchorage|56.3115|-158.3732|18|Alaska|Chignik Airport
KCH|WBGG||MY|Asia/Kuala_Lumpur|1.4847|110.347|89||Kuching International Airport
KCK|UIKK||RU|Asia/Irkutsk|57.773|108.064|0||Kirensk Airport
KCL|KKCL||US|America/Anchorage|56.311|-158.5345|28|Alaska|Chignik Lagoon Airport
KCM|LTCN||TR|Europe/Istanbul|37.5388|36.9535|1723||Kahramanmaraş Airport
KCO|LTBQ||TR|Europe/Istanbul|40.735|30.0833|182||Cengiz Topel Airport
KCQ|KA79|A79|US|America/Anchorage|56.2555|-158.7778|50|Alaska|Chignik Lake Airport
KCR|KKCR||US|America/Anchorage|63.5677|-155.989|860|Alaska|Colorado Creek Airport
KCS|YKCS||AU|Australia/Darwin|-24.4233|131.835|615||Kings Creek Airport
KCT|VCCK||LK|Asia/Colombo|5.9937|80.3203|10||Koggala Airport
KCU|HUMI||UG|Africa/Kampala|1.7581|31.7367|3850||Masindi Airport
KCZ|RJOK||JP|Asia/Tokyo|33.5461|133.669|42||Kochi Ryoma Airport
KDA|GODK||SN|Africa/Dakar|12.8985|-14.9681|33||Kolda North Airport
KDB|YKBL||AU|Australia/Perth|-31.1833|121.6|0||Kambalda Airport
KDC|DBBK||BJ|Africa/Porto-Novo|11.133|2.933|951||Kandi Airport
KDD|OPKH||PK|Asia/Karachi|27.7906|66.6473|4012||Khuzdar Airport
KDH|OAKN||AF|Asia/Kabul|31.5058|65.8478|3337||Kandahar Airport
KDI|WAWW||ID|Asia/Makassar|-4.0816|122.418|538||Wolter Monginsidi Airport
KDJ|FOGJ||GA|Africa/Libreville|-0.183|10.75|164||Ville Airport
KDK|PAKD||US|America/Anchorage|57.8059|-152.3738|139|Alaska|Kodiak Municipal Airport
KDL|EEKA||EE|Europe/Tallinn|58.9908|22.8307|18||Kardla Airport
KDM|VRMT||MV|Indian/Maldives|0.4883|72.9961|2||Kaadedhdhoo Airport
KDN|FOGE||GA|Africa/Libreville|-2.4|11.367|417||Ndende Airport
KDO|VRMK||MV|Indian/Maldives|1.8583|73.5197|4||Kadhdhoo Airport
KDR|AYKC||PG|Pacific/Port_Moresby|-6.2659|149.5581|280||Kandrian Airport
KDT|VTBK||TH|Asia/Bangkok|14.102|99.9172|30||Kamphaeng Saen Airport
KDU|OPSD||PK|Asia/Karachi|35.3355|75.536|7316||Skardu Airport
KDV|NFKD||FJ|Pacific/Fiji|-19.0581|178.157|6||Vunisea Airport
KDX|HSLI||SD|Africa/Khartoum|11.138|29.7011|1848||Kadugli Airport
KDY|UEMH||RU|Asia/Vladivostok|62.789|136.855|0||Tyopliy Klyuch Airport
KEA|UTAE||TM|Asia/Ashgabat|37.8089|65.2125|798||Kerki International Airport
KEB|PAAW||US|America/Anchorage|59.3521|-151.9252|27|Alaska|Nanwalek Airport
KEC|FZQG||CD|Africa/Lusaka|-10.35|28.633|3146||Kasenga Airport
KED|GQNK||MR|Africa/Nouakchott|16.1595|-13.5076|66||Kaedi Airport
KEE|FCOK||CG|Africa/Brazzaville|-0.083|14.533|1526||Kelle Airport
KEF|BIKF||IS|Atlantic/Reykjavik|63.985|-22.6056|171||Keflavik International Airport
KEI|WAKP||ID|Asia/Jayapura|-6.5944|139.357|67||Kepi Airport
KEJ|UNEE||RU|Asia/Novokuznetsk|55.2701|86.1072|863||Kemerovo Airport
KEK|PAAV||US|America/Anchorage|59.3568|-157.4711|142|Alaska|Ekwok Airport
KEL|EDHK||DE|Europe/Berlin|54.3794|10.1453|102||Kiel-Holtenau Airport
KEM|EFKE||FI|Europe/Helsinki|65.7787|24.5821|61||Kemi-Tornio Airport
KEN|GFKE||SL|Africa/Freetown|7.8913|-11.1766|485||Kenema Airport
KEO|DIOD||CI|Africa/Abidjan|9.5|-7.567|1365||Odienne Airport
KEP|VNNG||NP|Asia/Kathmandu|28.1036|81.667|540||Nepalgunj Airport
KEQ|WASE||ID|Asia/Jayapura|-0.6371|133.128|2050||Kebar Airport
KER|OIKK||IR|Asia/Tehran|30.2744|56.9511|5741||Kerman Airport
KES|CZEE||CA|America/Winnipeg|56.0375|-96.5097|600||Kelsey Airport
KET|VYKG||MM|Asia/Yangon|21.3016|99.636|2798||Kengtung Airport
KEU|HKKE||KE|Africa/Nairobi|-1.583|35.25|5800||Keekorok Airport
KEV|EFHA||FI|Europe/Helsinki|61.856|24.7866|479||Halli Airport
KEY|HKKR||KE|Africa/Nairobi|-0.417|35.25|6562||Kericho Airport
KFA|GQNF||MR|Africa/Nouakchott|16.59|-11.4062|424||Kiffa Airport
KFE|YFDF||AU|Australia/Perth|-22.2919|119.4372|1555||Fortescue - Dave Forrest Aerodrome
KFG|YKKG||AU|Australia/Darwin|-17.4319|130.808|646||Kalkgurung Airport
KFP|PAKF||US|America/Anchorage|54.8479|-163.4071|18|Alaska|False Pass Airport
KFS|LTAL||TR|Europe/Istanbul|41.3142|33.7958|3520||Kastamonu Airport
KFZ|LAKU||AL|Europe/Tirane|42.0337|20.4159|1120||Kukes Airport
KGA|FZUA||CD|Africa/Lubumbashi|-5.9001|22.4692|2139||Kananga Airport
KGC|YKSC||AU|Australia/Adelaide|-35.7139|137.521|24||Kingscote Airport
KGD|UMKK||RU|Europe/Kaliningrad|54.89|20.5926|42||Khrabrovo Airport
KGE|AGKG||SB|Pacific/Guadalcanal|-7.333|157.583|0||Kagau Island Airport
KGF|UAKK||KZ|Asia/Almaty|49.6708|73.3344|1766||Sary-Arka International Airport
KGG|GOTK||SN|Africa/Dakar|12.5723|-12.2203|584||Kedougou Airport
KGI|YPKG||AU|Australia/Perth|-30.7894|121.4617|1203||Kalgoorlie-Boulder Airport
KGJ|FWKA||MW|Africa/Blantyre|-9.9536|33.893|1765||Karonga Airport
KGK|PAJZ|JZZ|US|America/Anchorage|59.7268|-157.2603|272|Alaska|Koliganek Airport
KGL|HRYR||RW|Africa/Kigali|-1.9686|30.1395|4859||Kigali International Airport
KGN|FZOK||CD|Africa/Lubumbashi|-4.533|26.617|1785||Kasongo Airport
KGO|UKKG||UA|Europe/Kyiv|48.5428|32.285|568||Kropyvnytskyi Airport
KGP|USRK||RU|Asia/Yekaterinburg|62.1904|74.5338|220||Kogalym International Airport
KGS|LGKO||GR|Europe/Athens|36.7933|27.0917|412||Kos Airport
KGT|ZUKD||CN|Asia/Shanghai|30.1425|101.7387|14042||Garze Kangding Airport
KGU|WBKG||MY|Asia/Kuching|5.3575|116.162|1036||Keningau Airport
KGX|PAGX||US|America/Anchorage|62.8921|-160.0664|138|Alaska|Grayling Airport
KGY|YKRY||AU|Australia/Brisbane|-26.5808|151.841|1492||Kingaroy Airport
KGZ|KKGZ||US|America/Anchorage|61.4551|-142.381|2380|Alaska|Glacier Creek Airport
KHC|UKFK||UA|Europe/Simferopol|45.3725|36.4014|171||Kerch Airport
KHD|OICK||IR|Asia/Tehran|33.4354|48.2829|3782||Khoram Abad Airport
KHG|ZWSH||CN|Asia/Shanghai|39.5429|76.02|4529||Kashgar Airport
KHH|RCKH||TW|Asia/Taipei|22.5771|120.35|31||Kaohsiung International Airport
KHI|OPKC||PK|Asia/Karachi|24.9065|67.1608|100||Jinnah International Airport
KHJ|EFKJ||FI|Europe/Helsinki|62.4625|22.3931|407||Kauhajoki Airport
KHK|OIBQ||IR|Asia/Tehran|29.2603|50.3239|17||Khark Island Airport
KHM|VYKI||MM|Asia/Yangon|25.9883|95.6744|6000||Kanti Airport
KHN|ZSCN||CN|Asia/Shanghai|28.865|115.9|143||Nanchang Changbei International Airport
KHR|ZMHH||MN|Asia/Ulaanbaatar|47.2467|102.8261|4759||Kharkhorin Airport
KHS|OOKB||OM|Asia/Muscat|26.171|56.2406|100||Khasab Air Base
KHT|OAKS||AF|Asia/Kabul|33.3334|69.952|3756||Khost Airport
KHV|UHHH||RU|Asia/Vladivostok|48.528|135.188|244||Khabarovsk-Novy Airport
KHW|FBKR||BW|Africa/Gaborone|-19.15|23.783|3000||Khwai River Lodge Airport
KHY|OITK||IR|Asia/Tehran|38.4275|44.9736|3981||Khoy Airport
KHZ|NTKA||PF|Pacific/Tahiti|-15.7808|-145.124|13||Kauehi Airport
KIA|PKSA||GY|America/Guyana|5.1728|-59.4915|0||Kaieteur International Airport
KIC|KKIC||US|America/Los_Angeles|36.2286|-121.1213|374|California|Mesa Del Rey Airport
KID|ESMK||SE|Europe/Stockholm|55.9217|14.0855|76||Kristianstad Airport
KIE|AYIQ||PG|Pacific/Bougainville|-6.305|155.7278|10||Aropa Airport
KIF|CNM5||CA|America/Toronto|53.0125|-89.8553|866||Kingfisher Lake Airport
KIH|OIBK||IR|Asia/Tehran|26.5262|53.9802|101||Kish International Airport
KIJ|RJSN||JP|Asia/Tokyo|37.9559|139.121|29||Niigata Airport
KIK|ORKK||IQ|Asia/Baghdad|35.4695|44.3489|1061||Kirkuk Air Base
KIM|FAKM||ZA|Africa/Johannesburg|-28.8028|24.7652|3950||Kimberley Airport
KIN|MKJP||JM|America/Jamaica|17.9357|-76.7875|10||Norman Manley International Airport
KIP|KCWC|CWC|US|America/Chicago|33.8606|-98.4904|1003|Texas|Kickapoo Downtown Airport
KIR|EIKY||IE|Europe/Dublin|52.1809|-9.5238|112||Kerry Airport
KIS|HKKI||KE|Africa/Nairobi|-0.0861|34.7289|3734||Kisumu Airport
KIT|LGKC||GR|Europe/Athens|36.2743|23.017|1045||Kithira Airport
KIW|FLSO||ZM|Africa/Lusaka|-12.9005|28.1499|4145||Southdowns Airport
KIX|RJBB||JP|Asia/Tokyo|34.4273|135.244|26||Kansai International Airport
KIY|HTKI||TZ|Africa/Dar_es_Salaam|-8.933|39.517|50||Kilwa Masoko Airport
KJA|UNKL||RU|Asia/Krasnoyarsk|56.1729|92.4933|942||Yemelyanovo Airport
KJB|VOKU||IN|Asia/Kolkata|15.7137|78.1616|1129||Kurnool Airport
KJH|ZUKJ||CN|Asia/Shanghai|26.9748|107.987|3018||Kaili Huangping Airport
KJK|EBKT||BE|Europe/Brussels|50.4907|3.1233|55||Wevelgem Airport
KJP|ROKR||JP|Asia/Tokyo|26.1683|127.293|156||Kerama Airport
KJT|WICA||ID|Asia/Jakarta|-6.6491|108.167|134||Kertajati International Airport
KKA|PAKK||US|America/Anchorage|64.9395|-161.1543|162|Alaska|Koyuk Alfred Adams Airport
KKC|VTUK||TH|Asia/Bangkok|16.4666|102.784|670||Khon Kaen Airport
KKD|AYKO||PG|Pacific/Port_Moresby|-8.8847|147.731|1240||Kokoda Airport
KKE|NZKK||NZ|Pacific/Auckland|-35.2628|173.912|492||Kerikeri Airport
KKH|PADY|DUY|US|America/Anchorage|59.9616|-162.8806|40|Alaska|Kongiganak Airport
KKI|PFZK|Z13|US|America/Anchorage|60.9138|-161.4933|23|Alaska|Akiachak Airport
KKJ|RJFR||JP|Asia/Tokyo|33.8459|131.035|21||Kitakyushu Airport
KKK|K1KC|1KC|US|America/Anchorage|64.4244|-156.8433|1598|Alaska|Kalakaket Creek Air Station
KKM|VTBL||TH|Asia/Bangkok|14.8746|100.663|123||Khok Kathiam Airport
KKN|ENKR||NO|Europe/Oslo|69.7258|29.8913|283||Kirkenes Airport Hoybuktmoen
KKO|NZKO||NZ|Pacific/Auckland|-35.4511|173.817|571||Kaikohe Airport
KKP|YKLB||AU|Australia/Brisbane|-15.3189|143.955|350||Koolburra Airport
KKQ|USDP||RU|Asia/Yekaterinburg|65.717|82.455|0||Krasnoselkup Airport
KKR|NTGK||PF|Pacific/Tahiti|-15.6633|-146.885|11||Kaukura Airport
KKS|OIFK||IR|Asia/Tehran|33.8953|51.577|3465||Kashan Airport
KKT|K50I|50I|US|America/Chicago|40.7587|-87.4291|699|Indiana|Kentland Municipal Airport
KKU|KKKU||US|America/Anchorage|58.8112|-158.5588|30|Alaska|Ekuk Airport
KKW|FZCA||CD|Africa/Kinshasa|-5.0358|18.7856|1572||Kikwit Airport
KKX|RJKI||JP|Asia/Tokyo|28.3213|129.928|21||Kikai Airport
KKY|EIKK||IE|Europe/Dublin|52.6508|-7.2961|319||Kilkenny Airport
KLB|FLKL||ZM|Africa/Lusaka|-14.9983|22.6454|3450||Kalabo Airport
KLC|GOOK||SN|Africa/Dakar|14.1469|-16.0513|26||Kaolack Airport
KLD|UUEM||RU|Europe/Moscow|56.8247|35.7577|469||Migalovo Air Base
KLE|FKKH||CM|Africa/Douala|10.0925|14.4456|1276||Kaele Airport
KLF|UUBC||RU|Europe/Moscow|54.55|36.3667|656||Grabtsevo Airport
KLG|PALG||US|America/Anchorage|61.536|-160.3456|63|Alaska|Kalskag Airport
KLH|VAKP||IN|Asia/Kolkata|16.6647|74.2894|1996||Kolhapur Airport
KLI|FZFP||CD|Africa/Kinshasa|4.1576|21.6509|1801||Kotakoli Airport
KLK|HKFG||KE|Africa/Nairobi|3.483|35.833|1245||Kalokol Airport
KLM|OINE||IR|Asia/Tehran|37.3833|55.452|425||Kalaleh Airport
KLN|PALB|2A3|US|America/Anchorage|57.5351|-153.9767|87|Alaska|Larsen Bay Airport
KLO|RPVK||PH|Asia/Manila|11.6794|122.376|14||Kalibo International Airport
KLQ|WIPV||ID|Asia/Jakarta|-2.6235|103.955|76||Keluang Airport
KLR|ESMQ||SE|Europe/Stockholm|56.6855|16.2876|17||Kalmar Airport
KLS|KKLS||US|America/Los_Angeles|46.118|-122.8984|20|Washington|Southwest Washington Regional Airport
KLU|LOWK||AT|Europe/Vienna|46.6425|14.3377|1470||Klagenfurt Airport
KLV|LKKV||CZ|Europe/Prague|50.203|12.915|1989||Karlovy Vary International Airport
KLW|PAKW|AKW|US|America/Anchorage|55.5792|-133.076|80|Alaska|Klawock Airport
KLX|LGKL||GR|Europe/Athens|37.0683|22.0255|26||Kalamata Airport
KLY|FZOD||CD|Africa/Lubumbashi|-2.578|26.734|1808||Kinkungwa Airport
KLZ|FAKZ||ZA|Africa/Johannesburg|-29.6884|17.094|270||Kleinsee Airport
KMA|AYKM||PG|Pacific/Port_Moresby|-7.9636|145.771|10||Kerema Airport
KME|HRZA||RW|Africa/Kigali|-2.4622|28.9079|5192||Kamembe Airport
KMG|ZPPP||CN|Asia/Shanghai|24.9924|102.744|6217||Kunming Wujiaba International Airport
KMH|FAKU||ZA|Africa/Johannesburg|-27.4567|23.4114|4382||Johan Pienaar Airport
KMI|RJFM||JP|Asia/Tokyo|31.8772|131.449|20||Miyazaki Airport
KMJ|RJFT||JP|Asia/Tokyo|32.8373|130.855|642||Kumamoto Airport
KMK|FCPA||CG|Africa/Brazzaville|-3.483|12.617|495||Makabana Airport
KML|YKML||AU|Australia/Brisbane|-19.375|140.057|91||Kamileroi Airport
KMN|FZSB||CD|Africa/Lubumbashi|-8.7286|24.9914|3675||Kamina / Ville Airport
KMO|PAMB|MBA|US|America/Anchorage|58.9321|-158.9019|107|Alaska|Manokotak Airport
KMP|FYKT||NA|Africa/Windhoek|-26.5398|18.1114|3506||Keetmanshoop Airport
KMQ|RJNK||JP|Asia/Tokyo|36.3946|136.407|36||Komatsu Airport
KMR|AYRI||PG|Pacific/Port_Moresby|-6.4921|144.823|3640||Karimui Airport
KMS|DGSI||GH|Africa/Accra|6.7146|-1.5908|942||Kumasi Airport
KMU|HCMK||SO|Africa/Mogadishu|-0.3774|42.4592|49||Kisimayu Airport
KMV|VYKL||MM|Asia/Yangon|23.1888|94.0511|499||Kalay Airport
KMW|UUBA||RU|Europe/Moscow|57.7969|41.0194|446||Kostroma Sokerkino Airport
KMX|OEKM||SA|Asia/Riyadh|18.2973|42.8035|6778||King Khaled Air Base
KMZ|FLKO||ZM|Africa/Lusaka|-14.8|24.783|3670||Kaoma Airport
KNA|SCVM||CL|America/Santiago|-32.9496|-71.4786|461||Vina del mar Airport
KNB|KKNB||US|America/Denver|37.0105|-112.5315|4868|Utah|Kanab Municipal Airport
KND|FZOA||CD|Africa/Lubumbashi|-2.9192|25.9154|1630||Kindu Airport
KNF|EGYM||GB|Europe/London|52.6484|0.5507|75||RAF Marham
KNG|WASK||ID|Asia/Jayapura|-3.6445|133.696|19||Kaimana Airport
KNH|RCBS||TW|Asia/Taipei|24.4279|118.359|93||Kinmen Airport
KNI|YKNG||AU|Australia/Perth|-33.7167|117.633|0||Katanning Airport
KNJ|FCBK||CG|Africa/Brazzaville|-3.95|14.517|1460||Kindamba Airport
KNK|PFKK|9K2|US|America/Anchorage|59.4333|-154.8026|115|Alaska|Kokhanok Airport
KNM|FZTK||CD|Africa/Lubumbashi|-7.583|24.15|2772||Kaniama Airport
KNN|GUXN||GN|Africa/Conakry|10.394|-9.3038|1234||Kankan Airport
KNO|WIMM||ID|Asia/Jakarta|3.6378|98.8706|114||Polonia International Airport
KNQ|NWWD||NC|Pacific/Noumea|-21.0543|164.837|23||Kone Airport
KNR|OIBJ||IR|Asia/Tehran|27.8205|52.3522|2173||Jam Airport
KNS|YKII||AU|Australia/Melbourne|-39.8775|143.878|132||King Island Airport
KNT|KTKX|TKX|US|America/Chicago|36.2259|-90.0366|262|Missouri|Kennett Memorial Airport
KNU|VICX||IN|Asia/Kolkata|26.4043|80.4101|405||Kanpur Chakeri Airport
KNW|PANW||US|America/Anchorage|59.4515|-157.3732|371|Alaska|New Stuyahok Airport
KNX|YPKU||AU|Australia/Perth|-15.7781|128.708|145||Kununurra Airport
KNZ|GAKA||ML|Africa/Bamako|12.833|-11.25|449||Kenieba Airport
KOA|PHKO||US|Pacific/Honolulu|19.7388|-156.0456|51|Hawaii|Ellison Onizuka Kona International At Keahole Airport
KOC|NWWK||NC|Pacific/Noumea|-20.5463|164.256|42||Koumac Airport
KOE|WATT||ID|Asia/Makassar|-10.1716|123.671|335||El Tari Airport
KOF|FAKP||ZA|Africa/Johannesburg|-25.4403|31.93|541||Komatipoort Airport
KOH|YKLA||AU|Australia/Brisbane|-15.9167|142.45|0||Koolatah Airport
KOI|EGPA||GB|Europe/London|58.9578|-2.905|50||Kirkwall Airport
KOJ|RJFK||JP|Asia/Tokyo|31.8034|130.719|906||Kagoshima Airport
KOK|EFKK||FI|Europe/Helsinki|63.7212|23.1431|84||Kruunupyy Airport
KOO|FZRQ||CD|Africa/Lubumbashi|-5.3944|26.99|1850||Kongolo Airport
KOP|VTUW||TH|Asia/Bangkok|17.3838|104.643|587||Nakhon Phanom Airport
KOQ|EDCK||DE|Europe/Berlin|51.7211|11.9528|305||Kothen Airport
KOS|VDSV||KH|Asia/Phnom_Penh|10.5797|103.637|33||Sihanoukville International Airport
KOT|PFKO|2A9|US|America/Anchorage|63.0306|-163.5326|14|Alaska|Kotlik Airport
KOU|FOGK||GA|Africa/Libreville|-1.1846|12.4413|1070||Koulamoutou Airport
KOV|UACK||KZ|Asia/Almaty|53.3291|69.5946|888||Kokshetau Airport
KOW|ZSGZ||CN|Asia/Shanghai|25.8258|114.912|387||Ganzhou Airport
KOX|WABN||ID|Asia/Jayapura|-4.7167|136.4333|9||Kokonau Airport
KOZ|PAAE|4K5|US|America/Anchorage|57.9422|-152.465|100|Alaska|Ouzinkie Airport
KPC|PAPC||US|America/Nome|65.2535|-166.8576|10|Alaska|Port Clarence Cgs Airport
KPI|WBGP||MY|Asia/Kuching|2.017|112.95|65||Kapit Airport
KPM|AYAQ||PG|Pacific/Port_Moresby|-5.3817|143.9247|5100||Kompiam Airport
KPN|PAKI|IIK|US|America/Anchorage|59.9316|-164.0281|20|Alaska|Kipnuk Airport
KPO|RKTH||KR|Asia/Seoul|35.9879|129.42|70||Pohang Airport
KPP|YKPR||AU|Australia/Brisbane|-14.9|144.2|0||Kalpowar Airport
KPS|YKMP||AU|Australia/Sydney|-31.0744|152.77|54||Kempsey Airport
KPT|K06U|06U|US|America/Los_Angeles|41.9758|-114.658|5224|Nevada|Jackpot/Hayden Field
KPV|PAPE|PEV|US|America/Anchorage|55.9067|-159.1608|30|Alaska|Perryville Airport
KPW|UHMK||RU|Asia/Anadyr|67.845|166.14|623||Keperveem Airport
KQA|PAUT|7AK|US|America/Nome|54.1446|-165.6041|129|Alaska|Akutan Airport
KQH|VIKG||IN|Asia/Kolkata|26.5912|74.8162|1477||Kishangarh Airport, Ajmer
KQT|UTDT||TJ|Asia/Dushanbe|37.8664|68.8647|1473||Qurghonteppa International Airport
KRA|YKER||AU|Australia/Melbourne|-35.7514|143.939|254||Kerang Airport
KRB|YKMB||AU|Australia/Brisbane|-17.4567|140.83|5||Karumba Airport
KRC|WIJI||ID|Asia/Jakarta|-2.0911|101.4628|2607||Depati Parbo Airport
KRE|HBBO||BI|Africa/Bujumbura|-2.5448|30.0946|4511||Kirundo Airport
KRF|ESNK||SE|Europe/Stockholm|63.0486|17.7689|34||Kramfors Solleftea Airport
KRG|SYKS||GY|America/Guyana|4.0333|-59.5333|731||Karasabai Airport
KRI|AYKK||PG|Pacific/Port_Moresby|-7.4244|144.2501|50||Kikori Airport
KRJ|AYQA||PG|Pacific/Port_Moresby|-4.5967|143.5225|70||Karawari Airstrip
KRK|EPKK||PL|Europe/Warsaw|50.0777|19.7848|791||John Paul II International Airport Kraków-Balice Airport
KRL|ZWKL||CN|Asia/Shanghai|41.6978|86.1289|0||Korla Airport
KRM|SYKR||GY|America/Guyana|3.7519|-59.3097|300||Karanambo Airport
KRN|ESNQ||SE|Europe/Stockholm|67.822|20.3368|1508||Kiruna Airport
KRO|USUU||RU|Asia/Yekaterinburg|55.4753|65.4156|240||Kurgan Airport
KRP|EKKA||DK|Europe/Copenhagen|56.2975|9.1246|170||Karup Airport
KRQ|UKCK||UA|Europe/Zaporozhye|48.7056|37.6289|646||Kramatorsk Airport
KRR|URKK||RU|Europe/Moscow|45.0347|39.1705|118||Krasnodar International Airport
KRS|ENCN||NO|Europe/Oslo|58.2042|8.0854|57||Kristiansand Airport
KRT|HSSK||SD|Africa/Khartoum|15.5903|32.553|1271||Khartoum International Airport
KRW|UTAK||TM|Asia/Ashgabat|40.0633|53.0072|279||Turkmenbashi Airport
KRY|ZWKM||CN|Asia/Shanghai|45.4666|84.9527|0||Karamay Airport
KRZ|FZBT||CD|Africa/Kinshasa|-1.435|19.024|1013||Basango Mboliasa Airport
KSA|PTSA|TTK|FM|Pacific/Kosrae|5.357|162.9584|12||Kosrae Airport
KSC|LZKZ||SK|Europe/Bratislava|48.6631|21.2411|755||Kosice Airport
KSD|ESOK||SE|Europe/Stockholm|59.4447|13.3374|352||Karlstad Airport
KSE|HUKS||UG|Africa/Kampala|0.183|30.1|3146||Kasese Airport
KSF|EDVK||DE|Europe/Berlin|51.4083|9.3775|909||Kassel-Calden Airport
KSH|OICC||IR|Asia/Tehran|34.3459|47.1581|4307||Shahid Ashrafi Esfahani Airport
KSI|GUKU||GN|Africa/Conakry|9.1606|-10.1244|1808||Kissidougou Airport
KSJ|LGKS||GR|Europe/Athens|35.4214|26.91|35||Kasos Airport
KSK|ESKK||SE|Europe/Stockholm|59.3459|14.4959|400||Karlskoga Airport
KSL|HSKA||SD|Africa/Khartoum|15.3875|36.3288|1671||Kassala Airport
KSM|PASM||US|America/Nome|62.0608|-163.3018|315|Alaska|St Mary's Airport
KSN|UAUU||KZ|Asia/Qyzylorda|53.2069|63.5503|601||Kostanay International Airport
KSO|LGKA||GR|Europe/Athens|40.4463|21.2822|2167||Kastoria National Airport
KSQ|UZSK||UZ|Asia/Samarkand|38.8025|65.7731|1365||Karshi Airport
KSS|GASK||ML|Africa/Bamako|11.333|-5.7|1378||Sikasso Airport
KST|HSKI||SD|Africa/Khartoum|13.183|32.733|1289||Kosti Airport
KSU|ENKB||NO|Europe/Oslo|63.1118|7.8245|204||Kristiansund Airport Kvernberget
KSV|YSPV||AU|Australia/Brisbane|-23.55|140.7|0||Springvale Airport
KSW|LLKS||IL|Asia/Jerusalem|33.2167|35.6|381||Kiryat Shmona Airport
KSY|LTCF||TR|Europe/Istanbul|40.5622|43.115|5889||Kars Airport
KSZ|ULKK||RU|Europe/Moscow|61.2358|46.6975|184||Kotlas Airport
KTA|YPKA||AU|Australia/Perth|-20.7122|116.773|29||Karratha Airport
KTD|RORK||JP|Asia/Tokyo|25.9447|131.327|80||Kitadaito Airport
KTE|WMKE||MY|Asia/Kuala_Lumpur|4.5372|103.427|18||Kerteh Airport
KTF|NZTK||NZ|Pacific/Auckland|-40.8133|172.775|102||Takaka Airport
KTG|WIOK||ID|Asia/Pontianak|-1.8166|109.963|46||Ketapang (Rahadi Usman) Airport
KTI|VDTI||KH|Asia/Phnom_Penh|11.3629|104.9166|20||Techo International Airport
KTL|HKKT||KE|Africa/Nairobi|0.972|34.9586|6070||Kitale Airport
KTM|VNKT||NP|Asia/Kathmandu|27.6966|85.3591|4390||Tribhuvan International Airport
KTN|PAKT||US|America/Anchorage|55.3541|-131.7112|92|Alaska|Ketchikan International Airport
KTO|SYKT||GY|America/Guyana|4.6492|-59.8322|2299||Kato Airport
KTP|MKTP||JM|America/Jamaica|17.9886|-76.8238|16||Tinson Pen Airport
KTQ|EFIT||FI|Europe/Helsinki|62.1661|30.0736|364||Kitee Airport
KTR|YPTN||AU|Australia/Darwin|-14.5211|132.378|443||Tindal Airport
KTS|PFKT||US|America/Anchorage|65.3313|-166.4657|38|Alaska|Brevig Mission Airport
KTT|EFKT||FI|Europe/Helsinki|67.701|24.8468|644||Kittila Airport
KTU|VIKO||IN|Asia/Kolkata|25.1602|75.8456|896||Kota Airport
KTW|EPKT||PL|Europe/Warsaw|50.4743|19.08|995||Katowice International Airport
KTX|GAKO||ML|Africa/Bamako|12.383|-5.467|1240||Koutiala Airport
KTY|VCCN||LK|Asia/Colombo|6.5521|79.9775|10||Katukurunda Airport
KUA|WMKD||MY|Asia/Kuala_Lumpur|3.7754|103.209|58||Kuantan Airport
KUC|NGKT||KI|Pacific/Tarawa|0.2186|173.442|0||Kuria Airport
KUD|WBKT||MY|Asia/Kuching|6.9225|116.836|10||Kudat Airport
KUF|UWWW||RU|Europe/Samara|53.5049|50.1643|477||Kurumoch International Airport
KUG|YKUB||AU|Australia/Brisbane|-10.225|142.218|15||Kubin Airport
KUH|RJCK||JP|Asia/Tokyo|43.041|144.193|327||Kushiro Airport
KUK|PFKA|Z09|US|America/Anchorage|60.8733|-162.5243|48|Alaska|Kasigluk Airport
KUL|WMKK||MY|Asia/Kuala_Lumpur|2.7456|101.71|69||Kuala Lumpur International Airport
KUM|RJFC||JP|Asia/Tokyo|30.3856|130.659|124||Yakushima Airport
KUN|EYKA||LT|Europe/Vilnius|54.9639|24.0848|256||Kaunas International Airport
KUO|EFKU||FI|Europe/Helsinki|63.0071|27.7978|323||Kuopio Airport
KUQ|AYKU||PG|Pacific/Port_Moresby|-7.1351|143.2761|35||Kuri Airport
KUS|BGKK||GL|America/Nuuk|65.5736|-37.1236|117||Kulusuk Airport
KUT|UGKO||GE|Asia/Tbilisi|42.1767|42.4826|223||Kopitnari Airport
KUU|VIBR||IN|Asia/Kolkata|31.8767|77.1544|3573||Kullu Manali Airport
KUV|RKJK||KR|Asia/Seoul|35.9038|126.616|29||Kunsan Air Base
KVA|LGKV||GR|Europe/Athens|40.9133|24.6192|18||Alexander the Great International Airport
KVB|ESGR||SE|Europe/Stockholm|58.4564|13.9727|324||Skovde Airport
KVC|PAVC||US|America/Anchorage|55.1164|-162.2665|149|Alaska|King Cove Airport
KVG|AYKV||PG|Pacific/Port_Moresby|-2.5794|150.808|7||Kavieng Airport
KVK|ULMK||RU|Europe/Moscow|67.4633|33.5883|515||Kirovsk-Apatity Airport
KVL|PAVL||US|America/Anchorage|67.7361|-164.5635|18|Alaska|Kivalina Airport
KVM|UHMO||RU|Asia/Anadyr|64.667|170.417|0||Markovo Airport
KVX|USKK||RU|Europe/Moscow|58.5033|49.3483|479||Pobedilovo Airport
KWA|PKWA||MH|Pacific/Kwajalein|8.7201|167.7317|16||Bucholz Army Air Field(Kwajalein Kmr)(Atoll) Airport
KWE|ZUGY||CN|Asia/Shanghai|26.5385|106.801|3736||Longdongbao Airport
KWG|UKDR||UA|Europe/Zaporozhye|48.0433|33.21|408||Kryvyi Rih International Airport
KWH|OAHN||AF|Asia/Kabul|37.883|70.217|3593||Khwahan Airport
KWI|OKKK||KW|Asia/Kuwait|29.2268|47.98|206||Kuwait International Airport
KWJ|RKJJ||KR|Asia/Seoul|35.1264|126.809|39||Gwangju Airport
KWK|PAGG|GGV|US|America/Anchorage|59.8757|-163.1681|21|Alaska|Kwigillingok Airport
KWL|ZGKL||CN|Asia/Shanghai|25.2181|110.039|570||Guilin Liangjiang International Airport
KWM|YKOW||AU|Australia/Brisbane|-15.4856|141.751|35||Kowanyama Airport
KWN|PAQH|AQH|US|America/Anchorage|59.7551|-161.8454|43|Alaska|Quinhagak Airport
KWO|AYKW||PG|Pacific/Port_Moresby|-7.977|142.8236|72||Kawito Airport
KWP|KKWP||US|America/Anchorage|57.7701|-153.5489|0|Alaska|West Point Village Seaplane Base
KWT|PFKW||US|America/Anchorage|60.7903|-161.4437|25|Alaska|Kwethluk Airport
KWZ|FZQM||CD|Africa/Lubumbashi|-10.7659|25.5057|5007||Kolwezi Airport
KXB|WAWP||ID|Asia/Makassar|-4.345|121.5222|164||Sangia Nibandera Airport
KXD|USHK||RU|Asia/Yekaterinburg|59.6551|67.4301|131||Kondinskoye Airport
KXE|FAKD||ZA|Africa/Johannesburg|-26.8711|26.718|4444||P C Pelser Airport
KXF|NFNO||FJ|Pacific/Fiji|-17.3458|179.422|358||Koro Island Airport
KXK|UHKK||RU|Asia/Vladivostok|50.409|136.934|92||Komsomolsk-on-Amur Airport
KXU|NTKT||PF|Pacific/Tahiti|-16.3394|-144.403|7||Katiu Airport
KYA|LTAN||TR|Europe/Istanbul|37.979|32.5619|3381||Konya Airport
KYD|RCLY||TW|Asia/Taipei|22.027|121.535|44||Lanyu Airport
KYE|OLKA||LB|Asia/Beirut|34.5893|36.0113|75||Rene Mouawad Air Base
KYF|YYLR||AU|Australia/Perth|-27.2771|120.0957|0||Yeelirrie Airport
KYI|YYTA||AU|Australia/Adelaide|-31.4706|131.825|0||Yalata Mission Airport
KYK|PAKY||US|America/Anchorage|57.5661|-154.4538|142|Alaska|Karluk Airport
KYO|KX39|X39|US|America/New_York|28.2213|-82.3746|68|Florida|Tampa North Aero Park Airport
KYP|VYKP||MM|Asia/Yangon|19.4264|93.5348|20||Kyaukpyu Airport
KYS|GAKY||ML|Africa/Bamako|14.4812|-11.4044|164||Kayes Dag Dag Airport
KYT|VYKU||MM|Asia/Yangon|21.4|94.1333|1250||Kyauktu Airport
KYU|PFKU||US|America/Anchorage|64.8758|-157.7304|149|Alaska|Koyukuk Airport
KYZ|UNKY||RU|Asia/Krasnoyarsk|51.6694|94.4006|2123||Kyzyl Airport
KZF|AYKT||PG|Pacific/Port_Moresby|-7.5003|146.0338|2050||Kaintiba Airport
KZG|EDGY||DE|Europe/Berlin|49.7416|10.1989|666||Kitzingen Airport
KZI|LGKZ||GR|Europe/Athens|40.2861|21.8408|2059||Filippos Airport
KZN|UWKD||RU|Europe/Moscow|55.6062|49.2787|411||Kazan International Airport
KZO|UAOO||KZ|Asia/Qyzylorda|44.7069|65.5925|433||Korkyt Ata Airport
KZR|LTBZ||TR|Europe/Istanbul|39.109|30.1371|3327||Zafer Airport
KZS|LGKJ||GR|Europe/Athens|36.1417|29.5764|489||Kastelorizo Airport
LAA|KLAA||US|America/Denver|38.0697|-102.6885|3705|Colorado|Southeast Colorado Regional Airport
LAD|FNLU||AO|Africa/Luanda|-8.8584|13.2312|243||Quatro De Fevereiro Airport
LAE|AYNZ||PG|Pacific/Port_Moresby|-6.5698|146.726|239||Lae Nadzab Airport
LAF|KLAF||US|America/New_York|40.4123|-86.9369|606|Indiana|Purdue University Airport
LAH|WAPH||ID|Asia/Jayapura|-0.6353|127.502|49||Oesman Sadik Airport Labuha
LAI|LFRO||FR|Europe/Paris|48.7544|-3.4717|290||Lannion-Cote de Granit Airport
LAJ|SBLJ||BR|America/Sao_Paulo|-27.7821|-50.2815|3065||Lages Airport
LAK|CYKD||CA|America/Edmonton|68.2233|-135.006|23||Aklavik Airport
LAL|KLAL||US|America/New_York|27.9876|-82.019|142|Florida|Lakeland Linder International Airport
LAM|KLAM||US|America/Denver|35.8797|-106.2687|7171|New Mexico|Los Alamos Airport
LAN|KLAN||US|America/Detroit|42.7786|-84.5862|861|Michigan|Capital Region International Airport
LAO|RPLI||PH|Asia/Manila|18.1781|120.532|25||Laoag International Airport
LAP|MMLP||MX|America/Mazatlan|24.0727|-110.362|69||Manuel Marquez de Leon International Airport
LAQ|HLLQ||LY|Africa/Tripoli|32.7887|21.9643|2157||La Abraq Airport
LAR|KLAR||US|America/Denver|41.3121|-105.675|7284|Wyoming|Laramie Regional Airport
LAS|KLAS||US|America/Los_Angeles|36.0803|-115.1524|2183|Nevada|Harry Reid International Airport
LAU|HKLU||KE|Africa/Nairobi|-2.2524|40.9131|20||Manda Airstrip
LAW|KLAW||US|America/Chicago|34.5677|-98.4166|1110|Oklahoma|Lawton-Fort Sill Regional Airport
LAX|KLAX||US|America/Los_Angeles|33.9425|-118.408|128|California|Los Angeles International Airport
LAY|FALY||ZA|Africa/Johannesburg|-28.5817|29.7497|3548||Ladysmith Airport
LAZ|SBLP||BR|America/Bahia|-13.2621|-43.4081|1454||Bom Jesus da Lapa Airport
LBA|EGNM||GB|Europe/London|53.8659|-1.6606|681||Leeds Bradford Airport
LBB|KLBB||US|America/Chicago|33.6637|-101.8206|3282|Texas|Lubbock Preston Smith International Airport
LBC|EDHL||DE|Europe/Berlin|53.8054|10.7192|53||Lubeck Blankensee Airport
LBD|UTDL||TJ|Asia/Dushanbe|40.2154|69.6947|1450||Khudzhand Airport
LBE|KLBE||US|America/New_York|40.2731|-79.4103|1199|Pennsylvania|Arnold Palmer Regional Airport
LBF|KLBF||US|America/Chicago|41.1262|-100.6837|2777|Nebraska|North Platte Regional/Lee Bird Field
LBG|LFPB||FR|Europe/Paris|48.9694|2.4414|218||Paris-Le Bourget Airport
LBI|LFCI||FR|Europe/Paris|43.9139|2.1131|564||Albi-Le Sequestre Airport
LBJ|WATO||ID|Asia/Makassar|-8.4867|119.889|66||Komodo (Mutiara II) Airport
LBL|KLBL||US|America/Chicago|37.0439|-100.96|2885|Kansas|Liberal Mid-America Regional Airport
LBO|FZVI||CD|Africa/Lubumbashi|-4.9617|23.3783|1407||Lusambo Airport
LBQ|FOGR||GA|Africa/Libreville|-0.7044|10.2457|82||Lambarene Airport
LBR|SWLB||BR|America/Boa_Vista|-7.279|-64.7695|190||Labrea Airport
LBS|NFNL||FJ|Pacific/Fiji|-16.4667|179.34|44||Labasa Airport
LBT|KLBT||US|America/New_York|34.6098|-79.0596|125|North Carolina|Lumberton Regional Airport
LBU|WBKL||MY|Asia/Kuching|5.3007|115.25|101||Labuan Airport
LBV|FOOL||GA|Africa/Libreville|0.4586|9.4123|39||Leon M Ba Airport
LBW|WRLB||ID|Asia/Makassar|3.867|115.683|3590||Long Bawan Airport
LBX|RPLU||PH|Asia/Manila|13.8554|120.105|43||Lubang Airport
LBY|LFRE||FR|Europe/Paris|47.2894|-2.3464|105||La Baule-Escoublac Airport
LBZ|FNLK||AO|Africa/Luanda|-8.4457|20.7321|3029||Lucapa Airport
LCA|LCLK||CY|Asia/Nicosia|34.8751|33.6249|8||Larnaca International Airport
LCC|LIBN||IT|Europe/Rome|40.2392|18.1333|156||Lecce Airport
LCD|FALO||ZA|Africa/Johannesburg|-23.0619|29.8647|3025||Louis Trichardt Airport
LCE|MHLC||HN|America/Tegucigalpa|15.7425|-86.853|49||Goloson International Airport
LCF|MGRD||GT|America/Guatemala|15.6689|-88.9579|28||Las Vegas Airport
LCG|LECO||ES|Europe/Madrid|43.3021|-8.3773|326||A Coruna Airport
LCH|KLCH||US|America/Chicago|30.1261|-93.2234|15|Louisiana|Lake Charles Regional Airport
LCI|KLCI||US|America/New_York|43.573|-71.4178|545|New Hampshire|Laconia Municipal Airport
LCJ|EPLL||PL|Europe/Warsaw|51.7219|19.3981|604||Łódź Władysław Reymont Airport
LCK|KLCK||US|America/New_York|39.8138|-82.9278|744|Ohio|Rickenbacker International Airport
LCL|MULM||CU|America/Havana|22.3361|-83.6419|131||La Coloma Airport
LCM|SACC||AR|America/Argentina/Cordoba|-31.0058|-64.5319|3733||La Cumbre Airport
LCN|YBLC||AU|Australia/Adelaide|-30.535|139.337|144||Balcanoona Airport
LCO|FCBL||CG|Africa/Brazzaville|-2.45|14.533|2756||Lague Airport
LCQ|KLCQ||US|America/New_York|30.1821|-82.5769|201|Florida|Lake City Gateway Airport
LCV|LIQL||IT|Europe/Rome|43.8282|10.5781|39||Lucca / Tassignano Airport
LCX|ZSLD||CN|Asia/Shanghai|25.6747|116.747|1225||Longyan Guanzhishan Airport
LCY|EGLC||GB|Europe/London|51.5053|0.0553|19||London City Airport
LDA|VEMH||IN|Asia/Kolkata|25.0112|88.1305|79||Malda Airport
LDB|SBLO||BR|America/Sao_Paulo|-23.3336|-51.1301|1867||Governador Jose Richa Airport
LDC|YLIN||AU|Australia/Lindeman|-20.4536|149.04|0||Lindeman Island Airport
LDE|LFBT||FR|Europe/Paris|43.1787|-0.0064|1260||Tarbes-Lourdes-Pyrenees Airport
LDG|ULAL||RU|Europe/Moscow|64.896|45.723|220||Leshukonskoye Airport
LDH|YLHI||AU|Australia/Lord_Howe|-31.5383|159.077|5||Lord Howe Island Airport
LDI|HTLI||TZ|Africa/Dar_es_Salaam|-9.8511|39.7578|100||Kikwetu Airport
LDJ|KLDJ||US|America/New_York|40.6174|-74.2446|22|New Jersey|Linden Airport
LDK|ESGL||SE|Europe/Stockholm|58.4655|13.1744|200||Lidkoping-Hovby Airport
LDM|KLDM||US|America/Detroit|43.9625|-86.4079|647|Michigan|Mason County Airport
LDN|VNLD||NP|Asia/Kathmandu|27.2531|86.67|4100||Lamidanda Airport
LDO|SMDO||SR|America/Paramaribo|4.3761|-55.4071|236||Ladouanie Airport
LDS|ZYLD||CN|Asia/Shanghai|47.7521|129.0191|791||Lindu Airport
LDU|WBKD||MY|Asia/Kuala_Lumpur|5.0323|118.324|45||Lahad Datu Airport
LDV|LFRJ||FR|Europe/Paris|48.5303|-4.1516|348||Landivisiau Air Base
LDX|SOOM||GF|America/Cayenne|5.4831|-54.0344|16||Saint-Laurent-du-Maroni Airport
LDY|EGAE||GB|Europe/London|55.0428|-7.1611|22||City of Derry Airport
LDZ|FALD||ZA|Africa/Johannesburg|-24.7502|31.4757|1300||Londolozi Airport
LEA|YPLM||AU|Australia/Perth|-22.2356|114.089|19||Learmonth Airport
LEB|KLEB||US|America/New_York|43.6261|-72.3042|603|New Hampshire|Lebanon Municipal Airport
LEC|SBLE||BR|America/Bahia|-12.4823|-41.277|1676||Chapada Diamantina Airport
LED|ULLI||RU|Europe/Moscow|59.8003|30.2625|78||Pulkovo Airport
LEE|KLEE||US|America/New_York|28.8229|-81.8084|76|Florida|Leesburg International Airport
LEF|FXLK||LS|Africa/Maseru|-29.8908|28.6556|6000||Lebakeng Airport
LEH|LFOH||FR|Europe/Paris|49.5339|0.0881|313||Le Havre Octeville Airport
LEI|LEAM||ES|Europe/Madrid|36.8439|-2.3701|70||Almeria International Airport
LEJ|EDDP||DE|Europe/Berlin|51.4324|12.2416|465||Leipzig Halle Airport
LEK|GULB||GN|Africa/Conakry|11.3261|-12.2868|3396||Labe Airport
LEL|YLEV||AU|Australia/Darwin|-12.4989|135.806|256||Lake Evella Airport
LEM|KLEM||US|America/Denver|45.9184|-102.1055|2573|South Dakota|Lemmon Municipal Airport
LEN|LELN||ES|Europe/Madrid|42.589|-5.6556|3006||Leon Airport
LEP|SNDN||BR|America/Sao_Paulo|-21.4661|-42.727|919||Leopoldina Airport
LEQ|EGHC||GB|Europe/London|50.1028|-5.6706|401||Land's End Airport
LER|YLST||AU|Australia/Perth|-27.8433|120.703|1631||Leinster Airport
LES|FXLS||LS|Africa/Maseru|-29.7829|28.3167|7130||Lesobeng Airport
LET|SKLT||CO|America/Bogota|-4.1936|-69.9432|277||Alfredo Vasquez Cobo International Airport
LEU|LESU||ES|Europe/Madrid|42.3386|1.4092|2625||Aerodrom dels Pirineus-Alt Urgell Airport
LEV|NFNB||FJ|Pacific/Fiji|-17.7111|178.759|11||Levuka Airfield
LEW|KLEW||US|America/New_York|44.0485|-70.2835|288|Maine|Auburn/Lewiston Municipal Airport
LEX|KLEX||US|America/New_York|38.0367|-84.6086|980|Kentucky|Blue Grass Airport
LEY|EHLE||NL|Europe/Amsterdam|52.4603|5.5272|-13||Lelystad Airport
LFB|FQLU||MZ|Africa/Maputo|-15.0331|40.6717|33||Lumbo Airport
LFI|KLFI||US|America/New_York|37.0829|-76.3605|8|Virginia|Langley Afb Airport
LFK|KLFK||US|America/Chicago|31.234|-94.75|296|Texas|Angelina County Airport
LFM|OISR||IR|Asia/Tehran|27.3727|53.1888|1337||Lamerd Airport
LFN|KLHZ|LHZ|US|America/New_York|36.0233|-78.3303|368|North Carolina|Triangle North Executive Airport
LFO|HAKL||ET|Africa/Addis_Ababa|5.657|44.35|1730||Kelafo East Airport
LFP|YLFD||AU|Australia/Brisbane|-14.9333|144.2|0||Lakefield Airport
LFQ|ZBLF||CN|Asia/Shanghai|36.1326|111.6412|1483||Linfen Yaodu Airport
LFR|SVLF||VE|America/Caracas|8.2392|-72.271|305||La Fria Airport
LFT|KLFT||US|America/Chicago|30.205|-91.9878|41|Louisiana|Lafayette Regional/Paul Fournet Field
LFW|DXXX||TG|Africa/Lome|6.1656|1.2545|72||Lome-Tokoin Airport
LGA|KLGA||US|America/New_York|40.7772|-73.8726|21|New York|Laguardia Airport
LGB|KLGB||US|America/Los_Angeles|33.8179|-118.1519|60|California|Long Beach (Daugherty Field) Airport
LGC|KLGC||US|America/New_York|33.0092|-85.0732|694|Georgia|Lagrange/Callaway Airport
LGD|KLGD||US|America/Los_Angeles|45.2891|-118.0061|2718|Oregon|La Grande/Union County Airport
LGF|KLGF||US|America/Phoenix|32.8646|-114.393|433|Arizona|Laguna Army Air Field (Yuma Proving Ground) Airport
LGG|EBLG||BE|Europe/Brussels|50.3811|5.2634|651||Liege Airport
LGH|YLEC||AU|Australia/Adelaide|-30.5983|138.426|856||Leigh Creek Airport
LGI|MYLD||BS|America/Nassau|23.179|-75.0936|9||Deadman's Cay Airport
LGK|WMKL||MY|Asia/Kuala_Lumpur|6.3297|99.7287|29||Langkawi International Airport
LGL|WBGF||MY|Asia/Kuala_Lumpur|3.421|115.154|1400||Long Lellang Airport
LGO|EDWL||DE|Europe/Berlin|53.7425|7.4978|7||Langeoog Airport
LGQ|SENL||EC|America/Guayaquil|0.0931|-76.8675|980||Nueva Loja Airport
LGR|SCHR||CL|America/Santiago|-47.2438|-72.5884|643||Cochrane Airport
LGS|SAMM||AR|America/Argentina/Mendoza|-35.4936|-69.5743|4685||Comodoro D.R. Salomon Airport
LGT|SKGA||CO|America/Bogota|4.5497|-70.925|0||La Gaviota Airport
LGU|KLGU||US|America/Denver|41.7918|-111.8516|4457|Utah|Logan-Cache Airport
LGW|EGKK||GB|Europe/London|51.1481|-0.1903|202||London Gatwick Airport
LHA|EDTL||DE|Europe/Berlin|48.3693|7.8277|511||Lahr Airport
LHB|EG74||GB|Europe/London|52.493|-1.1251|467||Bruntingthorpe Airport
LHE|OPLA||PK|Asia/Karachi|31.5216|74.4036|712||Alama Iqbal International Airport
LHG|YLRD||AU|Australia/Sydney|-29.4567|147.984|540||Lightning Ridge Airport
LHI|WAJL||ID|Asia/Jayapura|-3.1279|139.943|1317||Lereh Airport
LHK|ZHGH||CN|Asia/Shanghai|32.3894|111.695|0||Guangzhou MR Air Base
LHL|_LHL||AZ|Asia/Baku|40.4951|49.977|92||Lachin International Airport
LHR|EGLL||GB|Europe/London|51.4706|-0.4619|83||London Heathrow Airport
LHS|SAVH||AR|America/Argentina/Rio_Gallegos|-46.5383|-68.9653|1082||Las Heras Airport
LHU|FYLS||NA|Africa/Windhoek|-18.1167|23.3933|3143||Lianshulu Airport
LHV|KLHV||US|America/New_York|41.1358|-77.4223|556|Pennsylvania|William T Piper Memorial Airport
LHW|ZLLL||CN|Asia/Shanghai|36.5152|103.62|6388||Lanzhou Zhongchuan Airport
LIA|ZULP||CN|Asia/Shanghai|30.6794|107.786|0||Liangping Airport
LIB|YLIM||AU|Australia/Darwin|-17.25|129.883|0||Limbunya Station Airport
LIC|KLIC||US|America/Denver|39.2748|-103.6659|5374|Colorado|Limon Municipal Airport
LIE|FZFA||CD|Africa/Kinshasa|3.633|18.633|1125||Libenge Airport
LIF|NWWL||NC|Pacific/Noumea|-20.7748|167.24|92||Lifou Airport
LIG|LFBL||FR|Europe/Paris|45.8628|1.1794|1300||Limoges Airport
LIH|PHLI||US|Pacific/Honolulu|21.976|-159.339|152|Hawaii|Lihue Airport
LII|WAJM||ID|Asia/Jayapura|-3.7095|137.976|6527||Mulia Airport
LIL|LFQQ||FR|Europe/Paris|50.5619|3.0894|157||Lille-Lesquin Airport
LIM|SPJC||PE|America/Lima|-12.0219|-77.1143|113||Jorge Chavez International Airport
LIN|LIML||IT|Europe/Rome|45.4451|9.2767|353||Linate Airport
LIO|MRLM||CR|America/Costa_Rica|9.958|-83.022|7||Limon International Airport
LIP|SBLN||BR|America/Sao_Paulo|-21.664|-49.7305|1559||Lins Airport
LIQ|FZGA||CD|Africa/Lubumbashi|2.171|21.4971|1509||Lisala Airport
LIR|MRLB||CR|America/Costa_Rica|10.5933|-85.5444|270||Daniel Oduber Quiros International Airport
LIS|LPPT||PT|Europe/Lisbon|38.7813|-9.1359|355||Lisbon Portela Airport
LIT|KLIT||US|America/Chicago|34.7294|-92.2248|266|Arkansas|Bill And Hillary Clinton Ntl/Adams Field
LIV|K4AK|4AK|US|America/Anchorage|65.4673|-148.6537|428|Alaska|Livengood Camp Airport
LIW|VYLK||MM|Asia/Yangon|19.6915|97.2148|2940||Loikaw Airport
LIX|FWLK||MW|Africa/Blantyre|-12.083|34.733|1600||Likoma Island Airport
LIY|KLHW|LHW|US|America/New_York|31.8878|-81.5627|47|Georgia|Wright Army Air Field (Fort Stewart)/Midcoast Regional Airport
LIZ|ME16|ME16|US|America/New_York|46.9504|-67.8859|746|Maine|Loring International Airport
LJA|FZVA||CD|Africa/Lubumbashi|-3.417|23.45|1647||Lodja Airport
LJG|ZPLJ||CN|Asia/Shanghai|26.68|100.246|0||Lijiang Airport
LJN|KLBX|LBX|US|America/Chicago|29.1086|-95.4621|25|Texas|Texas Gulf Coast Regional Airport
LJU|LJLJ||SI|Europe/Ljubljana|46.2237|14.4576|1273||Ljubljana Joze Pucnik Airport
LKA|WRKL||ID|Asia/Makassar|-8.3467|122.981|57||Gewayentana Airport
LKB|NFNK||FJ|Pacific/Fiji|-18.1992|-178.817|280||Lakeba Island Airport
LKD|YLND||AU|Australia/Brisbane|-15.8333|144.85|0||Lakeland Airport
LKG|HKLK||KE|Africa/Nairobi|4.2041|34.3482|2074||Lokichoggio Airport
LKH|WBGL||MY|Asia/Kuala_Lumpur|3.3|114.783|289||Long Akah Airport
LKK|PAKL||US|America/Anchorage|58.965|-155.0956|717|Alaska|Kulik Lake Airport
LKL|ENNA||NO|Europe/Oslo|70.0688|24.9735|25||Banak Airport
LKN|ENLK||NO|Europe/Oslo|68.1525|13.6094|78||Leknes Airport
LKO|VILK||IN|Asia/Kolkata|26.7606|80.8893|410||Chaudhary Charan Singh International Airport
LKP|KLKP||US|America/New_York|44.2645|-73.9619|1747|New York|Lake Placid Airport
LKV|KLKV||US|America/Los_Angeles|42.1611|-120.3991|4734|Oregon|Lake County Airport
LKW|OOLK||OM|Asia/Muscat|22.805|55.3734|354||Lekhwair Airport
LKY|HTLM||TZ|Africa/Dar_es_Salaam|-3.3763|35.8183|4150||Lake Manyara Airport
LKZ|EGUL||GB|Europe/London|52.4093|0.561|32||RAF Lakenheath
LLA|ESPA||SE|Europe/Stockholm|65.5438|22.122|65||Lulea Airport
LLB|ZULB||CN|Asia/Shanghai|25.4525|107.9617|2707||Qiannan Libo Airport
LLE|FAMN||ZA|Africa/Johannesburg|-25.43|31.5767|1024||Riverside Airport
LLF|ZGLG||CN|Asia/Shanghai|26.3387|111.61|340||Lingling Airport
LLG|YCGO||AU|Australia/Brisbane|-17.1428|144.529|1110||Chillagoe Airport
LLI|HALL||ET|Africa/Addis_Ababa|11.975|38.98|6506||Lalibella Airport
LLJ|WIPB||ID|Asia/Jakarta|-3.28|102.9172|410||Silampari
LLK|UBBL||AZ|Asia/Baku|38.7464|48.818|30||Lankaran International Airport
LLS|SATK||AR|America/Argentina/Cordoba|-24.7214|-60.5488|426||Alferez Armando Rodriguez Airport
LLT|FNLB||AO|Africa/Luanda|-12.3712|13.5366|10||Lobito Airport
LLV|ZBLL||CN|Asia/Shanghai|37.6833|111.1428|3806||L?liang Dawu Airport
LLW|FWKI||MW|Africa/Blantyre|-13.7894|33.781|4035||Lilongwe International Airport
LLX|KCDA|CDA|US|America/New_York|44.5691|-72.018|1188|Vermont|Caledonia County Airport
LLY|KVAY|VAY|US|America/New_York|39.9429|-74.8458|53|New Jersey|South Jersey Regional Airport
LMA|PAMH|MHM|US|America/Anchorage|63.886|-152.3018|682|Alaska|Minchumina Airport
LMB|FWSM||MW|Africa/Blantyre|-13.7559|34.5842|1688||Salima Airport
LME|LFRM||FR|Europe/Paris|47.9486|0.2017|194||Le Mans-Arnage Airport
LMI|AYLU||PG|Pacific/Port_Moresby|-3.4768|142.0413|1750||Lumi Airport
LMM|MMLM||MX|America/Mazatlan|25.6852|-109.081|16||Valle del Fuerte International Airport
LMN|WBGJ||MY|Asia/Kuala_Lumpur|4.8083|115.01|14||Limbang Airport
LMO|EGQS||GB|Europe/London|57.7052|-3.3392|42||RAF Lossiemouth
LMP|LICD||IT|Europe/Rome|35.4979|12.6181|70||Lampedusa Airport
LMQ|HLMB||LY|Africa/Tripoli|30.3781|19.5764|50||Marsa Brega Airport
LMR|FALC||ZA|Africa/Johannesburg|-28.3601|23.4391|4900||Lime Acres Finsch Mine Airport
LMS|KLMS||US|America/Chicago|33.146|-89.0624|575|Mississippi|Louisville/Winston County Airport
LMT|KLMT||US|America/Los_Angeles|42.1561|-121.7334|4095|Oregon|Crater Lake/Klamath Regional Airport
LMV|VRGD||MV|Indian/Maldives|5.4578|73.3703|6||Madivaru Airport
LMY|AYLM||PG|Pacific/Port_Moresby|-7.0099|141.494|52||Lake Murray Airport
LNA|KLNA||US|America/New_York|26.593|-80.0851|14|Florida|Palm Beach County Park Airport
LNB|NVSM||VU|Pacific/Efate|-16.5842|168.159|7||Lamen Bay Airport
LND|KLND||US|America/Denver|42.8154|-108.7286|5589|Wyoming|Hunt Field
LNE|NVSO||VU|Pacific/Efate|-15.8656|168.172|43||Lonorore Airport
LNH|YLKN||AU|Australia/Darwin|-20.9667|137.917|0||Lake Nash Airport
LNI|AK71|AK71|US|America/Anchorage|70.9107|-153.2422|17|Alaska|Lonely Air Station
LNJ|ZPLC||CN|Asia/Shanghai|23.7383|100.025|6127||Lincang Airport
LNK|KLNK||US|America/Chicago|40.8509|-96.7591|1219|Nebraska|Lincoln Airport
LNL|ZLLN||CN|Asia/Shanghai|33.788|105.797|3707||Longnan Chengxian Airport
LNN|KLNN||US|America/New_York|41.684|-81.3898|626|Ohio|Lake County Executive Airport
LNO|YLEO||AU|Australia/Perth|-28.8781|121.315|1217||Leonora Airport
LNP|KLNP||US|America/New_York|36.9876|-82.5298|2685|Virginia|Lonesome Pine Airport
LNR|KLNR||US|America/Chicago|43.2119|-90.1798|717|Wisconsin|Tri-County Regional Airport
LNS|KLNS||US|America/New_York|40.1224|-76.2944|403|Pennsylvania|Lancaster Airport
LNV|AYKY||PG|Pacific/Port_Moresby|-3.0436|152.629|167||Londolovit Airport
LNX|UUBS||RU|Europe/Moscow|54.745|32.065|820||Smolensk South Airport
LNY|PHNY||US|Pacific/Honolulu|20.7856|-156.9514|1308|Hawaii|Lanai Airport
LNZ|LOWL||AT|Europe/Vienna|48.2332|14.1875|978||Linz Airport
LOA|YLOR||AU|Australia/Brisbane|-18.9933|139.907|61||Lorraine Airport
LOB|SCAN||CL|America/Santiago|-32.8142|-70.6467|2461||San Rafael Airport
LOC|YLOK||AU|Australia/Adelaide|-33.5442|135.693|350||Lock Airport
LOD|NVSG||VU|Pacific/Efate|-15.3067|167.967|167||Longana Airport
LOE|VTUL||TH|Asia/Bangkok|17.4391|101.722|860||Loei Airport
LOH|SETM||EC|America/Guayaquil|-3.9959|-79.3719|4056||Camilo Ponce Enriquez Airport
LOI|SSLN||BR|America/Sao_Paulo|-27.16|-49.5425|1095||Helmuth Baungarten Airport
LOK|HKLO||KE|Africa/Nairobi|3.122|35.6087|1715||Lodwar Airport
LOL|KLOL||US|America/Los_Angeles|40.0665|-118.5651|3908|Nevada|Derby Field
LOO|DAUL||DZ|Africa/Algiers|33.7644|2.9283|2510||Laghouat Airport
LOP|WADL||ID|Asia/Makassar|-8.7573|116.2767|319||Bandara International Lombok Airport
LOS|DNMM||NG|Africa/Lagos|6.5774|3.3212|135||Murtala Muhammed International Airport
LOT|KLOT||US|America/Chicago|41.6081|-88.0964|679|Illinois|Lewis University Airport
LOU|KLOU||US|America/New_York|38.228|-85.6637|546|Kentucky|Bowman Field
LOV|MMMV||MX|America/Monterrey|26.9557|-101.47|1864||Monclova International Airport
LOW|KLKU|LKU|US|America/New_York|38.0098|-77.9701|494|Virginia|Louisa County/Freeman Field
LOY|HKLY||KE|Africa/Nairobi|2.75|36.717|1195||Loyengalani Airport
LOZ|KLOZ||US|America/New_York|37.0869|-84.0774|1212|Kentucky|London/Corbin/Magee Airport
LPA|GCLP||ES|Atlantic/Canary|27.9319|-15.3866|78||Gran Canaria Airport
LPB|SLLP||BO|America/La_Paz|-16.5133|-68.1923|13355||El Alto International Airport
LPC|KLPC||US|America/Los_Angeles|34.6656|-120.4675|88|California|Lompoc Airport
LPD|SKLP||CO|America/Bogota|-1.3286|-69.5797|590||La Pedrera Airport
LPF|ZUPS||CN|Asia/Shanghai|26.6094|104.979|6440||Liupanshui Yuezhao Airport
LPG|SADL||AR|America/Argentina/Buenos_Aires|-34.9722|-57.8947|72||La Plata Airport
LPI|ESSL||SE|Europe/Stockholm|58.4062|15.6805|172||Linkoping SAAB Airport
LPJ|SVAS||VE|America/Caracas|6.5781|-66.8169|266||Armando Schwarck Airport
LPK|UUOL||RU|Europe/Moscow|52.7028|39.5378|584||Lipetsk Airport
LPL|EGGP||GB|Europe/London|53.3336|-2.8497|80||Liverpool John Lennon Airport
LPM|NVSL||VU|Pacific/Efate|-16.454|167.823|7||Lamap Airport
LPO|KPPO|PPO|US|America/Chicago|41.5725|-86.7345|812|Indiana|La Porte Municipal Airport
LPP|EFLP||FI|Europe/Helsinki|61.0446|28.1444|349||Lappeenranta Airport
LPQ|VLLB||LA|Asia/Vientiane|19.8973|102.161|955||Luang Phabang International Airport
LPS|KS31|S31|US|America/Los_Angeles|48.4839|-122.9377|209|Washington|Lopez Island Airport
LPT|VTCL||TH|Asia/Bangkok|18.2709|99.5042|811||Lampang Airport
LPU|WRLP||ID|Asia/Makassar|1.7045|114.9703|627||Long Apung Airport
LPX|EVLA||LV|Europe/Riga|56.5175|21.0969|16||Liepaja International Airport
LPY|LFHP||FR|Europe/Paris|45.0807|3.7629|2731||Le Puy-Loudes Airport
LPZ|SKSG||CO|America/Bogota|6.5844|-73.1283|5498||San Gil Airport
LQK|KLQK||US|America/New_York|34.81|-82.7029|1013|South Carolina|Pickens County Airport
LQM|SKLG||CO|America/Bogota|-0.1823|-74.7708|573||Caucaya Airport
LQN|OAQN||AF|Asia/Kabul|34.985|63.1178|2999||Qala-I-Naw Airport
LRA|LGLR||GR|Europe/Athens|39.6563|22.34|241||Larisa Airport
LRB|FXLR||LS|Africa/Maseru|-28.8556|28.0528|5350||Leribe Airport
LRD|KLRD||US|America/Chicago|27.5442|-99.4616|508|Texas|Laredo International Airport
LRE|YLRE||AU|Australia/Brisbane|-23.4342|144.28|627||Longreach Airport
LRF|KLRF||US|America/Chicago|34.9175|-92.145|309|Arkansas|Little Rock Afb Airport
LRG|OPLL||PK|Asia/Karachi|30.3555|68.6135|4631||Loralai Airport
LRH|LFBH||FR|Europe/Paris|46.1792|-1.1953|74||La Rochelle-Ile de Re Airport
LRJ|KLRJ||US|America/Chicago|42.7786|-96.1936|1197|Iowa|Le Mars Municipal Airport
LRL|DXNG||TG|Africa/Lome|9.7673|1.0913|1515||Niamtougou International Airport
LRM|MDLR||DO|America/Santo_Domingo|18.4507|-68.9118|240||Casa De Campo International Airport
LRR|OISL||IR|Asia/Tehran|27.6747|54.3833|2641||Lar Airport
LRS|LGLE||GR|Europe/Athens|37.1849|26.8003|39||Leros Airport
LRT|LFRH||FR|Europe/Paris|47.7606|-3.44|160||Lorient South Brittany (Bretagne Sud) Airport
LRU|KLRU||US|America/Denver|32.2894|-106.922|4457|New Mexico|Las Cruces International Airport
LRV|SVRS||VE|America/Caracas|11.95|-66.67|17||Gran Roque Airport
LSA|AYKA||PG|Pacific/Port_Moresby|-8.5058|151.081|27||Losuia Airport
LSB|KLSB||US|America/Denver|32.3337|-108.6919|4288|New Mexico|Lordsburg Municipal Airport
LSC|SCSE||CL|America/Santiago|-29.9162|-71.1995|481||La Florida Airport
LSE|KLSE||US|America/Chicago|43.8793|-91.2566|655|Wisconsin|La Crosse Regional Airport
LSF|KLSF||US|America/New_York|32.3318|-84.9872|227|Georgia|Lawson Army Air Field (Fort Benning) Airport
LSG|_LSG||CN|Asia/Shanghai|29.5522|103.7654|0||Leshan Airport (under construction, unknown coordinates)
LSH|VYLS||MM|Asia/Yangon|22.9779|97.7522|2450||Lashio Airport
LSI|EGPB||GB|Europe/London|59.8789|-1.2956|20||Sumburgh Airport
LSK|KLSK||US|America/Denver|42.7538|-104.4046|4967|Wyoming|Lusk Municipal Airport
LSL|MRLC||CR|America/Costa_Rica|11.0353|-84.7061|131||Los Chiles Airport
LSM|WBGD||MY|Asia/Kuching|4.217|115.6|2150||Long Semado Airport
LSN|KLSN||US|America/Los_Angeles|37.0639|-120.8699|121|California|Los Banos Municipal Airport
LSO|LFOO||FR|Europe/Paris|46.4769|-1.7228|105||Les Sables-d'Olonne Talmont Airport
LSP|SVJC||VE|America/Caracas|11.7808|-70.1515|75||Josefa Camejo International Airport
LSQ|SCGE||CL|America/Santiago|-37.4017|-72.4254|374||Maria Dolores Airport
LSS|TFFS||GP|America/Guadeloupe|15.8644|-61.5806|46||Terre-de-Haut Airport
LST|YMLT||AU|Australia/Melbourne|-41.5453|147.214|562||Launceston Airport
LSU|WBGU||MY|Asia/Kuching|4.5522|115.494|1200||Long Sukang Airport
LSV|KLSV||US|America/Los_Angeles|36.2362|-115.0343|1869|Nevada|Nellis Afb Airport
LSW|WITM||ID|Asia/Jakarta|5.2267|96.9503|90||Malikus Saleh Airport
LSX|WITL||ID|Asia/Jakarta|5.0695|97.2592|28||Lhok Sukon Airport
LSY|YLIS||AU|Australia/Sydney|-28.8303|153.26|35||Lismore Airport
LSZ|LDLO||HR|Europe/Zagreb|44.5658|14.3931|151||Losinj Island Airport
LTA|FATZ||ZA|Africa/Johannesburg|-23.8244|30.3293|1914||Tzaneen Airport
LTC|FTTH||TD|Africa/Ndjamena|9.4|16.3|1171||Lai Airport
LTD|HLTD||LY|Africa/Tripoli|30.1517|9.7153|1122||Ghadames East Airport
LTG|VNLT||NP|Asia/Kathmandu|28.2|85.583|12000||Langtang Airport
LTI|ZMAT||MN|Asia/Ulaanbaatar|46.3764|96.2211|7260||Altai Airport
LTK|OSLK||SY|Asia/Damascus|35.4011|35.9487|157||Bassel Al-Assad International Airport
LTL|FOOR||GA|Africa/Libreville|-0.8267|12.7486|1585||Lastourville Airport
LTM|SYLT||GY|America/Guyana|3.3728|-59.7894|351||Lethem Airport
LTN|EGGW||GB|Europe/London|51.8747|-0.3683|526||London Luton Airport
LTO|MMLT||MX|America/Mazatlan|25.9892|-111.348|34||Loreto International Airport
LTP|YLHS||AU|Australia/Brisbane|-19.1958|144.371|0||Lyndhurst Airport
LTQ|LFAT||FR|Europe/Paris|50.5174|1.6206|36||Le Touquet-Cote d'Opale Airport
LTS|KLTS||US|America/Chicago|34.668|-99.2678|1382|Oklahoma|Altus Afb Airport
LTT|LFTZ||FR|Europe/Paris|43.2054|6.482|59||La Mole Airport
LTU|VALT||IN|Asia/Kolkata|18.4115|76.4647|2136||Murod Kond Airport
LTV|YLOV||AU|Australia/Brisbane|-17.0483|141.376|0||Lotus Vale Airport
LTW|K2W6|2W6|US|America/New_York|38.3157|-76.5522|142|Maryland|St Mary's County Regional Airport
LTX|SELT||EC|America/Guayaquil|-0.9068|-78.6158|9205||Cotopaxi International Airport
LUA|VNLK||NP|Asia/Kathmandu|27.6869|86.7297|9380||Lukla Airport
LUB|SYLP||GY|America/Guyana|2.3939|-59.441|656||Lumid Pau Airport
LUC|NFNH||FJ|Pacific/Fiji|-16.7481|-179.667|10||Laucala Island Airport
LUD|FYLZ||NA|Africa/Windhoek|-26.6874|15.2429|457||Luderitz Airport
LUE|LZLU||SK|Europe/Bratislava|48.3394|19.7358|0||Lucenec Airport
LUF|KLUF||US|America/Phoenix|33.535|-112.3832|1084|Arizona|Luke Afb Airport
LUG|LSZA||CH|Europe/Zurich|46.0043|8.9106|915||Lugano Airport
LUH|VILD||IN|Asia/Kolkata|30.8558|75.9506|834||Ludhiana Airport
LUK|KLUK||US|America/New_York|39.103|-84.4176|482|Ohio|Cincinnati Municipal/Lunken Field
LUL|KLUL||US|America/Chicago|31.673|-89.1728|238|Mississippi|Hesler/Noble Field
LUM|ZPLX||CN|Asia/Shanghai|24.4011|98.5317|2890||Mangshi Airport
LUN|FLKK||ZM|Africa/Lusaka|-15.3308|28.4526|3779||Kenneth Kaunda International Airport
LUO|FNUE||AO|Africa/Luanda|-11.7681|19.8977|4360||Luena Airport
LUP|PHLU||US|Pacific/Honolulu|21.211|-156.9736|24|Hawaii|Kalaupapa Airport
LUQ|SAOU||AR|America/Argentina/San_Luis|-33.2732|-66.3564|2328||Brigadier Mayor D Cesar Raul Ojeda Airport
LUR|PALU||US|America/Anchorage|68.8751|-166.1111|14|Alaska|Cape Lisburne Lrrs Airport
LUS|FZCE||CD|Africa/Kinshasa|-4.8|18.717|1365||Lusanga Airport
LUT|YLRS||AU|Australia/Brisbane|-15.1833|144.367|0||New Laura Airport
LUU|YLRA||AU|Australia/Brisbane|-15.55|144.45|0||Laura Airport
LUV|WAPL||ID|Asia/Jayapura|-5.6616|132.731|10||Dumatumbun Airport
LUW|WAMW||ID|Asia/Makassar|-1.0389|122.772|56||Bubung Airport
LUX|ELLX||LU|Europe/Luxembourg|49.3724|6.1216|1234||Luxembourg-Findel International Airport
LUZ|EPLB||PL|Europe/Warsaw|51.2403|22.7136|633||Lublin Airport
LVA|LFOV||FR|Europe/Paris|48.0314|-0.743|330||Laval-Entrammes Airport
LVD|K2AK|2AK|US|America/Anchorage|61.3591|-155.4404|545|Alaska|Lime Village Airport
LVI|FLLI||ZM|Africa/Lusaka|-17.8218|25.8227|3302||Livingstone Airport
LVK|KLVK||US|America/Los_Angeles|37.6934|-121.8204|400|California|Livermore Municipal Airport
LVL|KLVL||US|America/New_York|36.7746|-77.7938|329|Virginia|Brunswick County Airport
LVM|KLVM||US|America/Denver|45.6994|-110.448|4659|Montana|Mission Field
LVO|YLTN||AU|Australia/Perth|-28.6136|122.424|1530||Laverton Airport
LVP|OIBV||IR|Asia/Tehran|26.8103|53.3563|76||Lavan Island Airport
LVR|SILC||BR|America/Cuiaba|-13.0379|-55.9503|1345||Municipal Bom Futuro Airport
LVS|KLVS||US|America/Denver|35.6542|-105.1424|6877|New Mexico|Las Vegas Municipal Airport
LWB|KLWB||US|America/New_York|37.8583|-80.3995|2302|West Virginia|Greenbrier Valley Airport
LWC|KLWC||US|America/Chicago|39.0111|-95.2165|833|Kansas|Lawrence Regional Airport
LWH|YLAH||AU|Australia/Brisbane|-18.5683|138.635|122||Lawn Hill Airport
LWI|AYLO||PG|Pacific/Port_Moresby|-6.3344|146.6458|2900||Lowai Airstrip
LWK|EGET||GB|Europe/London|60.1922|-1.2436|43||Lerwick / Tingwall Airport
LWL|KLWL||US|America/Los_Angeles|41.1171|-114.9221|5769|Nevada|Wells Municipal/Harriet Field
LWM|KLWM||US|America/New_York|42.717|-71.1235|148|Massachusetts|Lawrence Municipal Airport
LWN|UDSG||AM|Asia/Yerevan|40.7504|43.8593|5000||Gyumri Shirak Airport
LWO|UKLL||UA|Europe/Kyiv|49.8125|23.9561|1071||Lviv International Airport
LWR|EHLW||NL|Europe/Amsterdam|53.2286|5.7606|3||Leeuwarden Air Base
LWS|KLWS||US|America/Los_Angeles|46.3745|-117.0154|1442|Idaho|Lewiston/Nez Perce County Airport
LWT|KLWT||US|America/Denver|47.0493|-109.4667|4170|Montana|Lewistown Municipal Airport
LWV|KLWV||US|America/Chicago|38.7643|-87.6055|430|Illinois|Lawrenceville-Vincennes International Airport
LWY|WBGW||MY|Asia/Kuala_Lumpur|4.8492|115.408|5||Lawas Airport
LXA|ZULS||CN|Asia/Shanghai|29.2978|90.9119|13136||Lhasa Gonggar Airport
LXG|VLLN||LA|Asia/Vientiane|20.967|101.4|1968||Luang Namtha Airport
LXN|KLXN||US|America/Chicago|40.7904|-99.7759|2413|Nebraska|Jim Kelly Field
LXR|HELX||EG|Africa/Cairo|25.671|32.7066|294||Luxor International Airport
LXS|LGLM||GR|Europe/Athens|39.9171|25.2363|14||Limnos Airport
LXU|FLLK||ZM|Africa/Lusaka|-14.3748|23.2495|3480||Lukulu Airport
LXV|KLXV||US|America/Denver|39.2195|-106.3164|9934|Colorado|Lake County Airport
LYA|ZHLY||CN|Asia/Shanghai|34.7411|112.388|840||Luoyang Airport
LYB|MWCL||KY|America/Cayman|19.667|-80.1|3||Edward Bodden Airfield
LYC|ESNL||SE|Europe/Stockholm|64.5483|18.7162|705||Lycksele Airport
LYG|ZSLG||CN|Asia/Shanghai|34.5717|118.8736|0||Lianyungang Airport
LYH|KLYH||US|America/New_York|37.3254|-79.2012|938|Virginia|Lynchburg Regional/Preston Glenn Field
LYI|ZSLY||CN|Asia/Shanghai|35.0461|118.412|0||Shubuling Airport
LYN|LFLY||FR|Europe/Paris|45.7272|4.9443|659||Lyon-Bron Airport
LYO|KLYO||US|America/Chicago|38.3403|-98.2286|1692|Kansas|Lyons-Rice County Municipal Airport
LYP|OPFA||PK|Asia/Karachi|31.365|72.9948|591||Faisalabad International Airport
LYR|ENSB||NO|Arctic/Longyearbyen|78.2461|15.4656|88||Svalbard Airport Longyear
LYS|LFLL||FR|Europe/Paris|45.7264|5.0908|821||Lyon Saint-Exupery Airport
LYU|KELO|ELO|US|America/Chicago|47.824|-91.8293|1456|Minnesota|Ely Municipal Airport
LYX|EGMD||GB|Europe/London|50.9561|0.9392|13||Lydd Airport
LZA|FZUG||CD|Africa/Lubumbashi|-7.183|22.4|2890||Luiza Airport
LZC|MMLC||MX|America/Mexico_City|18.0017|-102.221|39||Lazaro Cardenas Airport
LZG|ZULA||CN|Asia/Shanghai|31.5037|106.0354|1446||Langzhong Gucheng Airport
LZH|ZGZH||CN|Asia/Shanghai|24.2075|109.391|295||Bailian Airport
LZI|FZAL||CD|Africa/Kinshasa|-4.95|14.133|722||Luozi Airport
LZM|FNLZ||AO|Africa/Luanda|-9.116|18.0493|2904||Luzamba Airport
LZN|RCFG||TW|Asia/Taipei|26.1598|119.958|232||Matsu Nangan Airport
LZO|ZULZ||CN|Asia/Shanghai|28.8522|105.393|0||Luzhou Airport
LZR|YLZI||AU|Australia/Brisbane|-14.6667|145.45|70||Lizard Island Airport
LZU|KLZU||US|America/New_York|33.9781|-83.9624|1062|Georgia|Gwinnett County/Briscoe Field
LZY|ZUNZ||CN|Asia/Shanghai|29.3033|94.3353|9675||Nyingchi Airport
MAA|VOMM||IN|Asia/Kolkata|12.99|80.1693|52||Chennai International Airport
MAB|SBMA||BR|America/Araguaina|-5.3686|-49.138|357||Maraba Airport
MAC|KMAC||US|America/New_York|32.8218|-83.5619|437|Georgia|Macon Downtown Airport
MAD|LEMD||ES|Europe/Madrid|40.4936|-3.5668|2001||Madrid Barajas International Airport
MAE|KMAE||US|America/Los_Angeles|36.9886|-120.1125|255|California|Madera Municipal Airport
MAF|KMAF||US|America/Chicago|31.9425|-102.2019|2872|Texas|Midland International Air And Space Port Airport
MAG|AYMD||PG|Pacific/Port_Moresby|-5.2071|145.789|20||Madang Airport
MAH|LEMH||ES|Europe/Madrid|39.8626|4.2187|302||Menorca Airport
MAJ|PKMJ||MH|Pacific/Majuro|7.065|171.272|7||Amata Kabua International Airport
MAK|HSSM||SS|Africa/Juba|9.559|31.6522|1291||Malakal Airport
MAL|WAPE||ID|Asia/Jayapura|-1.8758|125.83|889||Mangole Airport Falabisahaya
MAM|MMMA||MX|America/Mexico_City|25.7699|-97.5253|25||General Servando Canales International Airport
MAN|EGCC||GB|Europe/London|53.3537|-2.275|257||Manchester Airport
MAO|SBEG||BR|America/Boa_Vista|-3.0386|-60.0497|264||Eduardo Gomes International Airport
MAQ|VTPM||TH|Asia/Bangkok|16.6999|98.5451|690||Mae Sot Airport
MAR|SVMC||VE|America/Caracas|10.5582|-71.7279|239||La Chinita International Airport
MAS|AYMO||PG|Pacific/Port_Moresby|-2.0619|147.424|12||Momote Airport
MAT|FZAM||CD|Africa/Kinshasa|-5.7996|13.4404|1115||Tshimpi Airport
MAU|NTTP||PF|Pacific/Tahiti|-16.4265|-152.244|15||Maupiti Airport
MAW|KMAW||US|America/Chicago|36.5982|-89.9925|295|Missouri|Malden Regional Airport
MAX|GOSM||SN|Africa/Dakar|15.5936|-13.3228|85||Ouro Sogui Airport
MAY|MYAB||BS|America/Nassau|24.2877|-77.6846|19||Clarence A. Bain Airport
MAZ|TJMZ||US|America/Puerto_Rico|18.2557|-67.1485|29|Puerto Rico|Eugenio Maria De Hostos Airport
MBA|HKMO||KE|Africa/Nairobi|-4.0348|39.5942|200||Mombasa Moi International Airport
MBB|YMBL||AU|Australia/Perth|-21.1633|119.833|194||Marble Bar Airport
MBC|FOGG||GA|Africa/Libreville|-1.883|11.933|2346||M'Bigou Airport
MBD|FAMM||ZA|Africa/Johannesburg|-25.7984|25.548|4181||Mmabatho International Airport
MBE|RJEB||JP|Asia/Tokyo|44.3039|143.404|80||Monbetsu Airport
MBF|YPOK||AU|Australia/Melbourne|-36.7177|146.89|935||Porepunkah Airport
MBG|KMBG||US|America/Chicago|45.5463|-100.4063|1716|South Dakota|Mobridge Municipal Airport
MBH|YMYB||AU|Australia/Brisbane|-25.5133|152.715|38||Maryborough Airport
MBI|HTMB||TZ|Africa/Dar_es_Salaam|-8.917|33.467|5600||Mbeya Airport
MBJ|MKJS||JM|America/Jamaica|18.5037|-77.9134|4||Sangster International Airport
MBK|SWXM||BR|America/Cuiaba|-10.1703|-54.9528|886||Regional Orlando Villas Boas Airport
MBL|KMBL||US|America/Detroit|44.2725|-86.2469|621|Michigan|Manistee County/Blacker Airport
MBO|RPUM||PH|Asia/Manila|13.2081|120.605|13||Mamburao Airport
MBP|SPBB||PE|America/Lima|-6.0189|-76.9883|2749||Moyobamba Airport
MBQ|HUMA||UG|Africa/Kampala|-0.5553|30.5994|4600||Mbarara Airport
MBS|KMBS||US|America/New_York|43.5329|-84.0796|668|Michigan|Mbs International Airport
MBT|RPVJ||PH|Asia/Manila|12.3694|123.629|26||Moises R. Espinosa Airport
MBU|AGGI||SB|Pacific/Guadalcanal|-9.7475|159.839|0||Babanakira Airport
MBW|YMMB||AU|Australia/Melbourne|-37.9758|145.102|50||Melbourne Moorabbin Airport
MBX|LJMB||SI|Europe/Ljubljana|46.4799|15.6861|876||Maribor Airport
MBY|KMBY||US|America/Chicago|39.4632|-92.4259|867|Missouri|Omar N Bradley Airport
MBZ|SWMW||BR|America/Boa_Vista|-3.3722|-57.7248|69||Maues Airport
MCA|GUMA||GN|Africa/Conakry|8.533|-9.467|1690||Macenta Airport
MCB|KMCB||US|America/Chicago|31.1784|-90.4719|413|Mississippi|Mc Comb/Pike County/John E Lewis Field
MCC|KMCC||US|America/Los_Angeles|38.6676|-121.4006|77|California|Mc Clellan Airfield
MCD|KMCD||US|America/Detroit|45.865|-84.6371|741|Michigan|Mackinac Island Airport
MCE|KMCE||US|America/Los_Angeles|37.2848|-120.5139|155|California|Merced Yosemite Regional Airport
MCF|KMCF||US|America/New_York|27.8493|-82.5212|14|Florida|Macdill Afb Airport
MCG|PAMC||US|America/Anchorage|62.9528|-155.6071|343|Alaska|Mc Grath Airport
MCH|SEMH||EC|America/Guayaquil|-3.2689|-79.9616|11||General Manuel Serrano Airport
MCI|KMCI||US|America/Chicago|39.2976|-94.7139|1027|Missouri|Kansas City International Airport
MCJ|SKLM||CO|America/Bogota|11.2325|-72.4901|281||Jorge Isaac Airport
MCK|KMCK||US|America/Chicago|40.2063|-100.5921|2583|Nebraska|Mc Cook Ben Nelson Regional Airport
MCL|PAIN|INR|US|America/Anchorage|63.7326|-148.9106|1720|Alaska|Mc Kinley Ntl Park Airport
MCN|KMCN||US|America/New_York|32.6928|-83.6492|354|Georgia|Middle Georgia Regional Airport
MCO|KMCO||US|America/New_York|28.4294|-81.309|96|Florida|Orlando International Airport
MCP|SBMQ||BR|America/Belem|0.0507|-51.0722|56||Alberto Alcolumbre Airport
MCR|MGMM||GT|America/Guatemala|17.0686|-89.1522|4670||Melchor de Mencos Airport
MCS|SARM||AR|America/Argentina/Cordoba|-30.2719|-57.6402|170||Monte Caseros Airport
MCT|OOMS||OM|Asia/Muscat|23.5933|58.2844|48||Muscat International Airport
MCU|LFBK||FR|Europe/Paris|46.2226|2.364|1497||Montlucon-Gueret Airport
MCV|YMHU||AU|Australia/Darwin|-16.4425|136.084|131||McArthur River Mine Airport
MCW|KMCW||US|America/Chicago|43.1578|-93.3313|1213|Iowa|Mason City Municipal Airport
MCX|URML||RU|Europe/Moscow|42.8168|47.6523|12||Uytash Airport
MCY|YBMC||AU|Australia/Brisbane|-26.6033|153.091|15||Sunshine Coast Airport
MCZ|SBMO||BR|America/Maceio|-9.5108|-35.7917|387||Zumbi dos Palmares Airport
MDC|WAMM||ID|Asia/Makassar|1.5493|124.926|264||Sam Ratulangi Airport
MDD|KMDD||US|America/Chicago|32.0365|-102.1015|2805|Texas|Midland Airpark
MDE|SKRG||CO|America/Bogota|6.1645|-75.4231|6955||Jose Maria Cordova International Airport
MDF|KMDZ|MDZ|US|America/Chicago|45.1013|-90.3002|1478|Wisconsin|Taylor County Airport
MDG|ZYMD||CN|Asia/Shanghai|44.5241|129.569|883||Mudanjiang Hailang International Airport
MDH|KMDH||US|America/Chicago|37.7781|-89.252|411|Illinois|Southern Illinois Airport
MDI|DNMK||NG|Africa/Lagos|7.7039|8.6139|371||Makurdi Airport
MDJ|KS33|S33|US|America/Los_Angeles|44.6702|-121.1551|2438|Oregon|Madras Municipal Airport
MDK|FZEA||CD|Africa/Kinshasa|0.0226|18.2887|1040||Mbandaka Airport
MDL|VYMD||MM|Asia/Yangon|21.7022|95.9779|300||Mandalay International Airport
MDN|KIMS|IMS|US|America/Indiana/Indianapolis|38.7599|-85.4647|819|Indiana|Madison Regional Airport
MDO|PAMD||US|America/Anchorage|59.4499|-146.3072|100|Alaska|Middleton Island Airport
MDP|WAKD||ID|Asia/Jayapura|-5.75|140.367|157||Mindiptana Airport
MDQ|SAZM||AR|America/Argentina/Buenos_Aires|-37.9342|-57.5733|72||Astor Piazzola International Airport
MDS|MBMC||TC|America/Grand_Turk|21.826|-71.8025|9||Middle Caicos Airport
MDT|KMDT||US|America/New_York|40.1932|-76.7626|310|Pennsylvania|Harrisburg International Airport
MDU|AYMN||PG|Pacific/Port_Moresby|-6.1477|143.657|5680||Mendi Airport
MDW|KMDW||US|America/Chicago|41.7856|-87.7527|620|Illinois|Chicago Midway International Airport
MDX|SATM||AR|America/Argentina/Cordoba|-29.2214|-58.0878|358||Mercedes Airport
MDY|PMDY||UM|Pacific/Midway|28.2015|-177.3813|12||Henderson Field
MDZ|SAME||AR|America/Argentina/Mendoza|-32.8317|-68.7929|2310||El Plumerillo Airport
MEA|SBME||BR|America/Sao_Paulo|-22.343|-41.766|8||Macae Airport
MEB|YMEN||AU|Australia/Melbourne|-37.7281|144.902|282||Melbourne Essendon Airport
MEC|SEMT||EC|America/Guayaquil|-0.9461|-80.6788|48||Eloy Alfaro International Airport
MED|OEMA||SA|Asia/Riyadh|24.5534|39.7051|2151||Prince Mohammad Bin Abdulaziz Airport
MEE|NWWR||NC|Pacific/Noumea|-21.4817|168.038|141||Mare Airport
MEG|FNMA||AO|Africa/Luanda|-9.5251|16.3124|3868||Malanje Airport
MEH|ENMH||NO|Europe/Oslo|71.0297|27.8267|39||Mehamn Airport
MEI|KMEI||US|America/Chicago|32.3329|-88.7516|298|Mississippi|Key Field
MEJ|KGKJ|GKJ|US|America/New_York|41.6265|-80.2147|1399|Pennsylvania|Port Meadville Airport
MEK|GMFM||MA|Africa/Casablanca|33.8791|-5.5151|1890||Bassatine Airport
MEL|YMML||AU|Australia/Melbourne|-37.6733|144.843|434||Melbourne International Airport
MEM|KMEM||US|America/Chicago|35.0424|-89.9767|341|Tennessee|Frederick W Smith International/Memphis Airport
MEN|LFNB||FR|Europe/Paris|44.5021|3.5328|3362||Mende-Brenoux Airport
MEO|KMQI|MQI|US|America/New_York|35.919|-75.6955|13|North Carolina|Dare County Regional Airport
MEP|WMAU||MY|Asia/Kuala_Lumpur|2.383|103.867|10||Mersing Airport
MEQ|WITC||ID|Asia/Jakarta|4.25|96.217|7||Cut Nyak Dien Airport
MER|KMER||US|America/Los_Angeles|37.3805|-120.5682|190|California|Castle Airport
MES|WIMK||ID|Asia/Jakarta|3.5592|98.6711|114||Soewondo Air Force Base
MET|YMOT||AU|Australia/Brisbane|-12.4442|142.638|0||Moreton Airport
MEU|SBMD||BR|America/Belem|-0.8898|-52.6022|677||Monte Dourado Airport
MEV|KMEV||US|America/Los_Angeles|39.0005|-119.7511|4724|Nevada|Minden-Tahoe Airport
MEW|FZVM||CD|Africa/Lubumbashi|-4.85|21.55|1968||Mweka Airport
MEX|MMMX||MX|America/Mexico_City|19.4363|-99.0721|7316||Licenciado Benito Juarez International Airport
MEY|VNMG||NP|Asia/Kathmandu|27.5774|84.2288|600||Meghauli Airport
MEZ|FAMH||ZA|Africa/Johannesburg|-22.356|29.9862|1904||Musina(Messina) Airport
MFA|HTMA||TZ|Africa/Dar_es_Salaam|-7.917|39.667|60||Mafia Island Airport
MFC|FXMF||LS|Africa/Maseru|-29.8011|27.2436|5350||Mafeteng Airport
MFD|KMFD||US|America/New_York|40.8214|-82.5166|1297|Ohio|Mansfield Lahm Regional Airport
MFE|KMFE||US|America/Chicago|26.1758|-98.2386|107|Texas|Mc Allen International Airport
MFF|FOOD||GA|Africa/Libreville|-1.533|13.267|1877||Moanda Airport
MFG|OPMF||PK|Asia/Karachi|34.339|73.5086|2691||Muzaffarabad Airport
MFH|K67L|67L|US|America/Los_Angeles|36.8331|-114.0559|1978|Nevada|Mesquite Airport
MFI|KMFI||US|America/Chicago|44.6369|-90.1893|1278|Wisconsin|Marshfield Municipal Airport
MFJ|NFMO||FJ|Pacific/Fiji|-18.5667|179.951|13||Moala Airport
MFK|RCMT||TW|Asia/Taipei|26.2242|120.003|41||Matsu Beigan Airport
MFM|VMMC||MO|Asia/Macau|22.1496|113.592|20||Macau International Airport
MFN|NZMF||NZ|Pacific/Auckland|-44.6733|167.923|10||Milford Sound Airport
MFO|AYNG||PG|Pacific/Port_Moresby|-5.5778|151.7923|187||Manguna Airport
MFP|YMCR||AU|Australia/Darwin|-22.1|137.983|0||Manners Creek Airport
MFQ|DRRM||NE|Africa/Niamey|13.5025|7.1268|1240||Maradi Airport
MFR|KMFR||US|America/Los_Angeles|42.375|-122.8733|1335|Oregon|Rogue Valley International/Medford Airport
MFS|SKMF||CO|America/Bogota|1.35|-71.9444|730||Miraflores Airport
MFU|FLMF||ZM|Africa/Lusaka|-13.2589|31.9366|1853||Mfuwe Airport
MFV|KMFV||US|America/New_York|37.6469|-75.761|48|Virginia|Accomack County Airport
MFX|LFKX||FR|Europe/Paris|45.4069|6.5806|5636||Meribel Airport
MGA|MNMG||NI|America/Managua|12.1415|-86.1682|194||Augusto C. Sandino (Managua) International Airport
MGB|YMTG||AU|Australia/Adelaide|-37.7456|140.785|212||Mount Gambier Airport
MGC|KMGC||US|America/Chicago|41.7033|-86.8212|655|Indiana|Michigan City Municipal-Phillips Field
MGD|SLMG||BO|America/La_Paz|-13.2608|-64.0608|462||Magdalena Airport
MGE|KMGE||US|America/New_York|33.9144|-84.5142|1069|Georgia|Dobbins Arb Airport
MGF|SBMG||BR|America/Sao_Paulo|-23.4794|-52.0122|1788||Regional de Maringa - Silvio Nane Junior Airport
MGH|FAMG||ZA|Africa/Johannesburg|-30.8574|30.343|495||Margate Airport
MGJ|KMGJ||US|America/New_York|41.5118|-74.2635|370|New York|Orange County Airport
MGK|VYMT||MM|Asia/Yangon|20.2967|98.8989|1840||Mong Tong Airport
MGL|EDLN||DE|Europe/Berlin|51.2303|6.5044|125||Monchengladbach Airport
MGM|KMGM||US|America/Chicago|32.3006|-86.394|221|Alabama|Montgomery Regional (Dannelly Field) Airport
MGN|SKMG||CO|America/Bogota|9.2847|-74.8461|178||Baracoa Airport
MGQ|HCMM||SO|Africa/Mogadishu|2.0144|45.3047|29||Aden Adde International Airport
MGR|KMGR||US|America/New_York|31.0856|-83.8028|297|Georgia|Moultrie Municipal Airport
MGS|NCMG||CK|Pacific/Rarotonga|-21.896|-157.9067|45||Mangaia Island Airport
MGT|YMGB||AU|Australia/Darwin|-12.0944|134.894|53||Milingimbi Airport
MGU|VYMN||MM|Asia/Yangon|18.8458|93.6889|102||Manaung Airport
MGV|YMGR||AU|Australia/Perth|-18.6217|126.883|289||Margaret River (Station) Airport
MGW|KMGW||US|America/New_York|39.6436|-79.9175|1244|West Virginia|Morgantown Municipal/Walter L Bill Hart Field
MGX|FOGI||GA|Africa/Libreville|-2.433|11|787||Moabi Airport
MGY|KMGY||US|America/New_York|39.589|-84.2249|957|Ohio|Dayton/Wright Brothers Airport
MGZ|VYME||MM|Asia/Yangon|12.4398|98.6215|75||Myeik Airport
MHA|SYMD||GY|America/Guyana|5.2775|-59.1511|300||Mahdia Airport
MHC|SCPQ||CL|America/Santiago|-42.3403|-73.7156|528||Mocopulli Airport
MHD|OIMM||IR|Asia/Tehran|36.2352|59.641|3263||Mashhad International Airport
MHE|KMHE||US|America/Chicago|43.7748|-98.0386|1304|South Dakota|Mitchell Municipal Airport
MHG|EDFM||DE|Europe/Berlin|49.4731|8.5142|308||Mannheim-City Airport
MHH|MYAM||BS|America/Nassau|26.5114|-77.0835|6||Marsh Harbour International Airport
MHI|HDMO||DJ|Africa/Djibouti|11.7167|43.2|0||Moucha Airport
MHK|KMHK||US|America/Chicago|39.1414|-96.6716|1066|Kansas|Manhattan Regional Airport
MHL|KMHL||US|America/Chicago|39.0955|-93.203|779|Missouri|Marshall Memorial Municipal Airport
MHN|84NE|84NE|US|America/Chicago|42.0422|-101.0597|3240|Nebraska|Hooker County Airport
MHO|YMHO||AU|Australia/Perth|-17.055|125.71|289||Mount House Airport
MHQ|EFMA||FI|Europe/Mariehamn|60.1222|19.8982|17||Mariehamn Airport
MHR|KMHR||US|America/Los_Angeles|38.5553|-121.2972|98|California|Sacramento Mather Airport
MHS|K1O6|1O6|US|America/Los_Angeles|41.2629|-122.272|3261|California|Dunsmuir Municipal-Mott Airport
MHT|KMHT||US|America/New_York|42.9328|-71.4358|266|New Hampshire|Manchester Boston Regional Airport
MHU|YHOT||AU|Australia/Hobart|-37.0475|147.334|4260||Mount Hotham Airport
MHV|KMHV||US|America/Los_Angeles|35.0589|-118.1506|2801|California|Mojave Air & Space Port/Rutan Field
MHW|SLAG||BO|America/La_Paz|-19.827|-63.961|3674||Monteagudo Airport
MHX|NCMH||CK|Pacific/Rarotonga|-10.3767|-161.002|0||Manihiki Island Airport
MHZ|EGUN||GB|Europe/London|52.3619|0.4864|33||RAF Mildenhall
MIA|KMIA||US|America/New_York|25.7954|-80.2901|9|Florida|Miami International Airport
MIB|KMIB||US|America/Chicago|48.4158|-101.358|1666|North Dakota|Minot Afb Airport
MIC|KMIC||US|America/Chicago|45.0625|-93.354|869|Minnesota|Crystal Airport
MID|MMMD||MX|America/Merida|20.937|-89.6577|38||Licenciado Manuel Crescencio Rejon Int Airport
MIE|KMIE||US|America/Indiana/Indianapolis|40.2425|-85.3958|937|Indiana|Delaware County Regional Airport
MIF|KE01|E01|US|America/Chicago|31.5825|-102.909|2615|Texas|Roy Hurd Memorial Airport
MIG|ZUMY||CN|Asia/Shanghai|31.4281|104.741|0||Mianyang Airport
MIH|YMIP||AU|Australia/Perth|-14.7914|125.824|0||Mitchell Plateau Airport
MII|SBML||BR|America/Sao_Paulo|-22.1969|-49.9264|2122||Marilia Airport
MIJ|K1Q9|1Q9|MH|Pacific/Majuro|6.0833|171.7333|4||Mili Airport
MIK|EFMI||FI|Europe/Helsinki|61.6866|27.2018|329||Mikkeli Airport
MIM|YMER||AU|Australia/Sydney|-36.9086|149.901|7||Merimbula Airport
MIN|YMPA||AU|Australia/Adelaide|-32.8433|135.145|155||Minnipa Airport
MIO|KMIO||US|America/Chicago|36.9092|-94.8875|806|Oklahoma|Miami Regional Airport
MIP|LLMR||IL|Asia/Jerusalem|30.6506|34.8069|2556||Mitzpe Ramon Airfield
MIQ|KMLE|MLE|US|America/Chicago|41.196|-96.1123|1051|Nebraska|Millard Airport
MIR|DTMB||TN|Africa/Tunis|35.7581|10.7547|9||Monastir Habib Bourguiba International Airport
MIS|AYMS||PG|Pacific/Port_Moresby|-10.6892|152.838|26||Misima Island Airport
MIT|KMIT||US|America/Los_Angeles|35.5075|-119.1921|425|California|Shafter-Minter Field
MIU|DNMA||NG|Africa/Lagos|11.8553|13.0809|1099||Maiduguri International Airport
MIV|KMIV||US|America/New_York|39.3678|-75.0722|85|New Jersey|Millville Municipal Airport
MIW|KMIW||US|America/Chicago|42.1128|-92.9178|975|Iowa|Marshalltown Municipal Airport
MJA|FMSJ||MG|Indian/Antananarivo|-21.4261|44.3165|787||Manja Airport
MJC|DIMN||CI|Africa/Abidjan|7.2721|-7.5874|1089||Man Airport
MJD|OPMJ||PK|Asia/Karachi|27.3352|68.1431|154||Moenjodaro Airport
MJF|ENMS||NO|Europe/Oslo|65.784|13.2149|237||Mosjøen Airport Kjaerstad
MJG|MUMJ||CU|America/Havana|22.2308|-79.0622|173||Mayajigua Airport
MJI|HLLM||LY|Africa/Tripoli|32.8941|13.276|36||Mitiga Airport
MJK|YSHK||AU|Australia/Perth|-25.8939|113.577|111||Shark Bay Airport
MJL|FOGM||GA|Africa/Libreville|-1.8451|11.0567|295||Mouilla Ville Airport
MJM|FZWA||CD|Africa/Lubumbashi|-6.1212|23.569|2221||Mbuji Mayi Airport
MJN|FMNM||MG|Indian/Antananarivo|-15.6668|46.3512|87||Amborovy Airport
MJO|FYME||NA|Africa/Windhoek|-21.0233|16.4528|5000||Mount Etjo Airport
MJP|YMJM||AU|Australia/Perth|-34.2653|116.14|940||Manjimup Airport
MJQ|KMJQ||US|America/Chicago|43.6508|-94.9866|1446|Minnesota|Jackson Municipal Airport
MJR|SAEM||AR|America/Argentina/Buenos_Aires|-38.2271|-57.8697|42||Miramar Airport
MJT|LGMT||GR|Europe/Athens|39.0567|26.5983|60||Mytilene International Airport
MJU|WAWJ||ID|Asia/Makassar|-2.5833|119.0333|49||Tampa Padang Airport
MJX|KMJX||US|America/New_York|39.926|-74.2955|86|New Jersey|Ocean County Airport
MJZ|UERR||RU|Asia/Yakutsk|62.5347|114.039|1156||Mirny Airport
MKA|LKMR||CZ|Europe/Prague|49.9228|12.7247|1772||Marianske Lazne Airport
MKB|FOOE||GA|Africa/Libreville|1.017|13.933|1686||Mekambo Airport
MKC|KMKC||US|America/Chicago|39.1229|-94.5928|757|Missouri|Kansas City Downtown/Wheeler Field
MKE|KMKE||US|America/Chicago|42.9469|-87.8971|728|Wisconsin|General Mitchell International Airport
MKG|KMKG||US|America/New_York|43.1677|-86.2354|628|Michigan|Muskegon County Airport
MKH|FXMK||LS|Africa/Maseru|-29.2818|29.0728|7200||Mokhotlong Airport
MKI|FEGE||CF|Africa/Bangui|5.333|25.9319|1969||M'Boki Airport
MKJ|FCOM||CG|Africa/Brazzaville|-0.017|15.583|1293||Makoua Airport
MKK|PHMK||US|Pacific/Honolulu|21.1529|-157.0963|454|Hawaii|Molokai Airport
MKL|KMKL||US|America/Chicago|35.5999|-88.9156|435|Tennessee|Jackson Regional Airport
MKM|WBGK||MY|Asia/Kuching|2.9064|112.08|13||Mukah Airport
MKO|KMKO||US|America/Chicago|35.6578|-95.3616|612|Oklahoma|Muskogee-Davis Regional Airport
MKP|NTGM||PF|Pacific/Tahiti|-16.5839|-143.658|3||Makemo Airport
MKQ|WAKK||ID|Asia/Jayapura|-8.5203|140.418|10||Mopah Airport
MKR|YMEK||AU|Australia/Perth|-26.6117|118.548|1713||Meekatharra Airport
MKT|KMKT||US|America/Chicago|44.2228|-93.9193|1021|Minnesota|Mankato Regional Airport
MKU|FOOK||GA|Africa/Libreville|0.5792|12.8909|1726||Makokou Airport
MKV|YMVG||AU|Australia/Darwin|-25.9667|133.2|0||Mount Cavenagh Airport
MKW|WASR||ID|Asia/Jayapura|-0.8918|134.049|23||Rendani Airport
MKY|YBMK||AU|Australia/Brisbane|-21.1717|149.18|19||Mackay Airport
MKZ|WMKM||MY|Asia/Kuala_Lumpur|2.2634|102.252|35||Malacca Airport
MLA|LMML||MT|Europe/Malta|35.8575|14.4775|300||Luqa Airport
MLB|KMLB||US|America/New_York|28.1028|-80.6453|33|Florida|Melbourne Orlando International Airport
MLC|KMLC||US|America/Chicago|34.8824|-95.7835|771|Oklahoma|Mc Alester Regional Airport
MLD|KMLD||US|America/Denver|42.1701|-112.2927|4503|Idaho|Malad City Airport
MLE|VRMM||MV|Indian/Maldives|4.1917|73.5292|8||Velana International Airport
MLF|KMLF||US|America/Denver|38.4266|-113.0133|5042|Utah|Milford Municipal/Ben And Judy Briscoe Field
MLG|WARA||ID|Asia/Jakarta|-7.9266|112.715|1726||Abdul Rachman Saleh Airport
MLH|_MLH||FR|Europe/Paris|47.5896|7.5299|885||EuroAirport Basel-Mulhouse-Freiburg Airport
MLI|KMLI||US|America/Chicago|41.4482|-90.5078|590|Illinois|Quad Cities International Airport
MLJ|KMLJ||US|America/New_York|33.1542|-83.2414|385|Georgia|Baldwin County Regional Airport
MLK|KM75|M75|US|America/Denver|48.3669|-107.9193|2254|Montana|Malta Airport
MLL|PADM|MDM|US|America/Nome|61.8642|-162.0261|115|Alaska|Marshall Don Hunter Sr Airport
MLM|MMMM||MX|America/Mexico_City|19.8499|-101.025|6033||General Francisco J. Mujica International Airport
MLN|GEML||ES|Europe/Madrid|35.2798|-2.9563|156||Melilla Airport
MLO|LGML||GR|Europe/Athens|36.6969|24.4769|10||Milos Airport
MLP|RPMM||PH|Asia/Manila|7.6172|124.059|27||Malabang Airport
MLR|YMCT||AU|Australia/Adelaide|-37.5836|140.366|56||Millicent Airport
MLS|KMLS||US|America/Denver|46.4269|-105.8882|2634|Montana|Frank Wiley Field
MLT|KMLT||US|America/New_York|45.6478|-68.6856|408|Maine|Millinocket Municipal Airport
MLU|KMLU||US|America/Chicago|32.5106|-92.0361|79|Louisiana|Monroe Regional Airport
MLV|YMEU||AU|Australia/Brisbane|-13.05|142.483|0||Merluna Airport
MLW|GLMR||LR|Africa/Monrovia|6.2891|-10.7587|25||Spriggs Payne Airport
MLX|LTAT||TR|Europe/Istanbul|38.4353|38.091|2828||Malatya Erhac Airport
MLY|PAML||US|America/Anchorage|64.9879|-150.6476|275|Alaska|Manley Hot Springs Airport
MLZ|SUMO||UY|America/Montevideo|-32.3379|-54.2167|364||Cerro Largo International Airport
MMB|RJCM||JP|Asia/Tokyo|43.8806|144.164|135||Memanbetsu Airport
MMC|MMDM||MX|America/Monterrey|22.7432|-99.0174|341||Ciudad Mante National Airport
MMD|ROMD||JP|Asia/Tokyo|25.8465|131.263|167||Minami Daito Airport
MME|EGNV||GB|Europe/London|54.5092|-1.4294|120||Durham Tees Valley Airport
MMF|FKKF||CM|Africa/Douala|5.7042|9.3064|413||Mamfe Airport
MMG|YMOG||AU|Australia/Perth|-28.1161|117.842|1354||Mount Magnet Airport
MMH|KMMH||US|America/Los_Angeles|37.6241|-118.8388|7135|California|Mammoth Yosemite Airport
MMI|KMMI||US|America/New_York|35.3992|-84.5618|874|Tennessee|Mcminn County Airport
MMJ|RJAF||JP|Asia/Tokyo|36.1668|137.923|2182||Matsumoto Airport
MMK|ULMM||RU|Europe/Moscow|68.7817|32.7508|266||Murmansk Airport
MML|KMML||US|America/Chicago|44.4517|-95.8244|1183|Minnesota|Southwest Minnesota Regional Marshall/Ryan Field
MMM|YMMU||AU|Australia/Brisbane|-22.8025|148.705|547||Middlemount Airport
MMN|K6B6|6B6|US|America/New_York|42.4604|-71.518|280|Massachusetts|Minute Man Air Field
MMO|GVMA||CV|Atlantic/Cape_Verde|15.1559|-23.2137|36||Maio Airport
MMP|SKMP||CO|America/Bogota|9.2587|-74.438|60||San Bernardo Airport
MMQ|FLBA||ZM|Africa/Lusaka|-8.8592|31.3364|5454||Mbala Airport
MMS|KMMS||US|America/Chicago|34.2314|-90.2896|162|Mississippi|Selfs Airport
MMT|KMMT||US|America/New_York|33.9208|-80.8011|254|South Carolina|Mc Entire Jngb Airport
MMU|KMMU||US|America/New_York|40.7993|-74.4149|187|New Jersey|Morristown Municipal Airport
MMX|ESMS||SE|Europe/Stockholm|55.5363|13.3762|236||Malmo Sturup Airport
MMY|ROMY||JP|Asia/Tokyo|24.7828|125.295|150||Miyako Airport
MMZ|OAMN||AF|Asia/Kabul|35.9308|64.7609|2743||Maimana Airport
MNA|WAMN||ID|Asia/Makassar|4.0069|126.673|3||Melangguane Airport
MNB|FZAG||CD|Africa/Kinshasa|-5.9309|12.3518|89||Muanda Airport
MNC|FQNC||MZ|Africa/Maputo|-14.4882|40.7122|410||Nacala Airport
MNE|YMUG||AU|Australia/Adelaide|-28.0092|138.657|0||Mungeranie Airport
MNF|NFMA||FJ|Pacific/Fiji|-17.6731|177.098|0||Mana Island Airport
MNG|YMGD||AU|Australia/Darwin|-12.0561|134.234|123||Maningrida Airport
MNH|OORQ||OM|Asia/Muscat|23.6406|57.4875|349||Rustaq Airport
MNI|TRPG||MS|America/Montserrat|16.7914|-62.1933|550||John A. Osborne Airport
MNJ|FMSM||MG|Indian/Antananarivo|-21.2018|48.3583|20||Mananjary Airport
MNK|NGMA||KI|Pacific/Tarawa|1.0036|173.031|8||Maiana Airport
MNL|RPLL||PH|Asia/Manila|14.5086|121.02|75||Ninoy Aquino International Airport
MNM|KMNM||US|America/Menominee|45.1267|-87.6385|625|Michigan|Menominee Regional Airport
MNN|KMNN||US|America/New_York|40.6163|-83.0635|993|Ohio|Marion Municipal Airport
MNO|FZRA||CD|Africa/Lubumbashi|-7.2889|27.3944|2077||Manono Airport
MNQ|YMTO||AU|Australia/Brisbane|-24.8858|151.1|757||Monto Airport
MNR|FLMG||ZM|Africa/Lusaka|-15.2545|23.1623|3488||Mongu Airport
MNS|FLMA||ZM|Africa/Lusaka|-11.137|28.8726|4101||Mansa Airport
MNT|PAAF|51Z|US|America/Anchorage|65.1482|-149.3686|500|Alaska|Minto Al Wright Airport
MNU|VYMM||MM|Asia/Yangon|16.4447|97.6607|52||Mawlamyine Airport
MNW|YMDS||AU|Australia/Darwin|-22.4667|135.233|0||Macdonald Downs Airport
MNX|SBMY||BR|America/Manaus|-5.8114|-61.2783|174||Manicore Airport
MNY|AGGO||SB|Pacific/Guadalcanal|-7.4169|155.565|0||Mono Airport
MNZ|KHEF|HEF|US|America/New_York|38.721|-77.5151|192|District of Columbia|Washington Manassas/Harry P Davis Field
MOA|MUMO||CU|America/Havana|20.6539|-74.9222|16||Orestes Acosta Airport
MOB|KMOB||US|America/Chicago|30.6914|-88.2428|219|Alabama|Mobile Regional Airport
MOC|SBMK||BR|America/Sao_Paulo|-16.7069|-43.8189|2191||Mario Ribeiro Airport
MOD|KMOD||US|America/Los_Angeles|37.6258|-120.9544|99|California|Modesto City-County-Harry Sham Field
MOE|VYMO||MM|Asia/Yangon|23.0925|96.6453|600||Momeik Airport
MOF|WATC||ID|Asia/Makassar|-8.6407|122.237|115||Maumere(Wai Oti) Airport
MOG|VYMS||MM|Asia/Yangon|20.5168|99.2568|1875||Mong Hsat Airport
MOI|NCMR||CK|Pacific/Rarotonga|-19.8425|-157.703|25||Mitiaro Island Airport
MOJ|SMMO||SR|America/Paramaribo|5.6076|-54.4003|49||Moengo Airstrip
MOL|ENML||NO|Europe/Oslo|62.7447|7.2625|10||Molde Airport
MOM|GQNL||MR|Africa/Nouakchott|17.75|-12.5|256||Letfotar Airport
MON|NZMC||NZ|Pacific/Auckland|-43.765|170.133|2153||Mount Cook Airport
MOO|YOOM||AU|Australia/Adelaide|-28.0994|140.197|143||Moomba Airport
MOP|KMOP||US|America/Detroit|43.6216|-84.7373|755|Michigan|Mount Pleasant Municipal Airport
MOQ|FMMV||MG|Indian/Antananarivo|-20.2847|44.3176|30||Morondava Airport
MOR|KMOR||US|America/New_York|36.1794|-83.3755|1313|Tennessee|Moore-Murrell Airport
MOS|KMOS||US|America/Nome|64.6982|-162.0573|14|Alaska|Moses Point Airport
MOT|KMOT||US|America/Chicago|48.2576|-101.278|1716|North Dakota|Minot International Airport
MOU|PAMO||US|America/Anchorage|62.0948|-163.6829|339|Alaska|Mountain Village Airport
MOV|YMRB||AU|Australia/Brisbane|-22.0578|148.077|770||Moranbah Airport
MOX|KMOX||US|America/Chicago|45.5636|-95.965|1136|Minnesota|Morris Municipal/Charlie Schmidt Field
MOZ|NTTM||PF|Pacific/Tahiti|-17.49|-149.762|9||Moorea Airport
MPA|FYKM||NA|Africa/Windhoek|-17.6344|24.1767|3144||Katima Mulilo Airport
MPC|WIPU||ID|Asia/Jakarta|-2.5419|101.088|24||Muko Muko Airport
MPD|OPMP||PK|Asia/Karachi|25.6828|69.0728|51||Sindhri Tharparkar Airport
MPH|RPVE||PH|Asia/Manila|11.9245|121.954|7||Godofredo P. Ramos Airport
MPJ|KMPJ||US|America/Chicago|35.1388|-92.9092|923|Arkansas|Petit Jean Park Airport
MPL|LFMT||FR|Europe/Paris|43.5762|3.963|17||Montpellier-Mediterranee Airport
MPM|FQMA||MZ|Africa/Maputo|-25.9208|32.5726|145||Maputo Airport
MPN|EGYP||FK|Atlantic/Stanley|-51.8228|-58.4472|244||Mount Pleasant Airport
MPO|KMPO||US|America/New_York|41.1377|-75.3801|1915|Pennsylvania|Pocono Mountains Regional Airport
MPR|KMPR||US|America/Chicago|38.3524|-97.6913|1498|Kansas|Mc Pherson Airport
MPS|KOSA|OSA|US|America/Chicago|33.0969|-94.9618|364|Texas|Mount Pleasant Regional Airport
MPT|WPMN||TL|Asia/Dili|-8.9722|125.215|0||Maliana Airport
MPV|KMPV||US|America/New_York|44.2035|-72.5621|1166|Vermont|Edward F Knapp State Airport
MPW|UKCM||UA|Europe/Kyiv|47.0761|37.4496|251||Mariupol International Airport
MPY|SOOA||GF|America/Cayenne|3.6575|-54.0372|406||Maripasoula Airport
MPZ|KMPZ||US|America/Chicago|40.9466|-91.5112|731|Iowa|Mount Pleasant Municipal Airport
MQA|YMDI||AU|Australia/Perth|-19.7383|120.838|0||Mandora Airport
MQB|KMQB||US|America/Chicago|40.5201|-90.6524|706|Illinois|Macomb Municipal Airport
MQC|LFVM||PM|America/Miquelon|47.0955|-56.3803|10||Miquelon Airport
MQD|SAVQ||AR|America/Argentina/Salta|-41.2431|-68.7078|2912||Maquinchao Airport
MQE|YMQA||AU|Australia/Darwin|-22.8058|137.251|0||Marqua Airport
MQF|USCM||RU|Asia/Yekaterinburg|53.3931|58.7557|1430||Magnitogorsk International Airport
MQH|SBMC||BR|America/Sao_Paulo|-13.5491|-48.1953|1401||Minacu Airport
MQJ|UEMA||RU|Asia/Srednekolymsk|66.4509|143.2616|656||Moma Airport
MQK|SLTI||BO|America/La_Paz|-16.3392|-58.4019|403||San Matias Airport
MQL|YMIA||AU|Australia/Hobart|-34.2292|142.086|167||Mildura Airport
MQM|LTCR||TR|Europe/Istanbul|37.2233|40.6317|1729||Mardin Airport
MQN|ENRA||NO|Europe/Oslo|66.3639|14.3014|229||Mo i Rana Airport Rossvoll
MQP|FAKN||ZA|Africa/Johannesburg|-25.3832|31.1056|2829||Kruger Mpumalanga International Airport
MQQ|FTTD||TD|Africa/Ndjamena|8.6244|16.0714|1407||Moundou Airport
MQS|TVSM||VC|America/St_Vincent|12.8879|-61.1802|8||Mustique Airport
MQT|KSAW|SAW|US|America/New_York|46.3492|-87.3964|1205|Michigan|Marquette/Sawyer Regional Airport
MQU|SKQU||CO|America/Bogota|5.2126|-74.8836|1531||Jose Celestino Mutis Airport
MQW|KMQW||US|America/New_York|32.097|-82.8794|202|Georgia|Telfair-Wheeler Airport
MQX|HAMK||ET|Africa/Addis_Ababa|13.4674|39.5335|7396||Mekele Airport
MQY|KMQY||US|America/Chicago|36.009|-86.5201|543|Tennessee|Smyrna Airport
MQZ|YMGT||AU|Australia/Perth|-33.9306|115.1|374||Margaret River Airport
MRA|HLMS||LY|Africa/Tripoli|32.3256|15.0597|60||Misrata International Airport
MRB|KMRB||US|America/New_York|39.4024|-77.983|565|West Virginia|Eastern Wv Regional/Shepherd Field
MRC|KMRC||US|America/Chicago|35.5543|-87.1791|681|Tennessee|Maury County Regional Airport
MRD|SVMD||VE|America/Caracas|8.5821|-71.161|5007||Alberto Carnevalli Airport
MRE|HKMS||KE|Africa/Nairobi|-1.4061|35.0081|5200||Mara Serena Lodge Airstrip
MRF|KMRF||US|America/Chicago|30.3711|-104.0175|4849|Texas|Marfa Municipal Airport
MRG|YMBA||AU|Australia/Brisbane|-17.0692|145.419|1560||Mareeba Airport
MRI|PAMR||US|America/Anchorage|61.2135|-149.8447|143|Alaska|Merrill Field
MRK|KMKY|MKY|US|America/New_York|25.995|-81.6725|5|Florida|Marco Island Executive Airport
MRN|KMRN||US|America/New_York|35.8202|-81.6114|1270|North Carolina|Foothills Regional Airport
MRO|NZMS||NZ|Pacific/Auckland|-40.9733|175.634|364||Hood Airport
MRP|YALA||AU|Australia/Adelaide|-27.3333|133.627|328||Marla Airport
MRQ|RPUW||PH|Asia/Manila|13.361|121.826|32||Marinduque Airport
MRR|SEMA||EC|America/Guayaquil|-4.3782|-79.941|1508||Jose Maria Velasco Ibarra Airport
MRS|LFML||FR|Europe/Paris|43.4393|5.2214|74||Marseille Provence Airport
MRU|FIMP||MU|Indian/Mauritius|-20.4302|57.6836|186||Sir Seewoosagur Ramgoolam International Airport
MRV|URMM||RU|Europe/Moscow|44.2251|43.0819|1054||Mineralnyye Vody Airport
MRW|EKMB||DK|Europe/Copenhagen|54.6993|11.4401|16||Lolland Falster Maribo Airport
MRX|OIAM||IR|Asia/Tehran|30.5562|49.1519|8||Mahshahr Airport
MRY|KMRY||US|America/Los_Angeles|36.587|-121.8428|257|California|Monterey Regional Airport
MRZ|YMOR||AU|Australia/Sydney|-29.4989|149.845|701||Moree Airport
MSA|CZMD||CA|America/Winnipeg|53.4414|-91.7628|911||Muskrat Dam Airport
MSC|KFFZ|FFZ|US|America/Phoenix|33.4608|-111.7283|1394|Arizona|Falcon Field
MSF|YMNS||AU|Australia/Darwin|-22.6|135.017|0||Mount Swan Airport
MSG|FXMA||LS|Africa/Maseru|-29.8406|28.7764|6200||Matsaile Airport
MSH|OOMA||OM|Asia/Muscat|20.6754|58.8905|64||Masirah Air Base
MSJ|RJSM||JP|Asia/Tokyo|40.7032|141.368|119||Misawa Air Base
MSL|KMSL||US|America/Chicago|34.7453|-87.6102|551|Alabama|Northwest Alabama Regional Airport
MSM|FZCV||CD|Africa/Kinshasa|-4.783|17.85|1952||Masi Manimba Airport
MSN|KMSN||US|America/Chicago|43.1399|-89.3375|887|Wisconsin|Dane County Regional/Truax Field
MSO|KMSO||US|America/Denver|46.9163|-114.0906|3206|Montana|Missoula Montana Airport
MSP|KMSP||US|America/Chicago|44.882|-93.2218|842|Minnesota|Minneapolis-St Paul International/Wold-Chamberlain Airport
MSQ|UMMS||BY|Europe/Minsk|53.8825|28.0307|670||Minsk International Airport
MSR|LTCK||TR|Europe/Istanbul|38.7478|41.6612|4157||Mus Airport
MSS|KMSS||US|America/New_York|44.9362|-74.8451|222|New York|Massena International-Richards Field
MST|EHBK||NL|Europe/Amsterdam|50.9117|5.7701|375||Maastricht Aachen Airport
MSU|FXMM||LS|Africa/Maseru|-29.4623|27.5525|5348||Moshoeshoe I International Airport
MSV|KMSV||US|America/New_York|41.7016|-74.795|1403|New York|Sullivan County International Airport
MSW|HHMS||ER|Africa/Asmara|15.67|39.3701|194||Massawa International Airport
MSX|FCMM||CG|Africa/Brazzaville|-2.95|12.7|1519||Mossendjo Airport
MSY|KMSY||US|America/Chicago|29.9933|-90.259|3|Louisiana|Louis Armstrong New Orleans International Airport
MSZ|FNMO||AO|Africa/Luanda|-15.2612|12.1468|210||Namibe Airport
MTA|NZMA||NZ|Pacific/Auckland|-37.7344|175.742|180||Matamata Glider Airport
MTB|SKML||CO|America/Bogota|7.9717|-75.4325|160||Montelibano Airport
MTC|KMTC||US|America/Detroit|42.6125|-82.837|580|Michigan|Selfridge Angb Airport
MTD|YMSF||AU|Australia/Darwin|-16.9783|130.555|231||Mount Sanford Station Airport
MTE|SNMA||BR|America/Santarem|-1.9958|-54.0742|325||Monte Alegre Airport
MTF|HAMT||ET|Africa/Addis_Ababa|6.9571|35.5547|4396||Mizan Teferi Airport
MTG|SWVB||BR|America/Cuiaba|-15.0153|-59.9672|886||Vila Bela da Santissima Trindade Airport
MTH|KMTH||US|America/New_York|24.7263|-81.0514|7|Florida|The Florida Keys Marathon International Airport
MTI|GVMT||CV|Atlantic/Cape_Verde|15.045|-24.3392|66||Mosteiros Airport
MTJ|KMTJ||US|America/Denver|38.5098|-107.8943|5759|Colorado|Montrose Regional Airport
MTK|NGMN||KI|Pacific/Tarawa|3.3744|172.992|0||Makin Island Airport
MTL|YMND||AU|Australia/Sydney|-32.7033|151.488|85||Maitland Airport
MTN|KMTN||US|America/New_York|39.3257|-76.4138|22|Maryland|Martin State Airport
MTO|KMTO||US|America/Chicago|39.4779|-88.28|722|Illinois|Coles County Memorial Airport
MTP|KMTP||US|America/New_York|41.0767|-71.9205|7|New York|Montauk Airport
MTQ|YMIT||AU|Australia/Brisbane|-26.4833|147.937|1144||Mitchell Airport
MTR|SKMR||CO|America/Bogota|8.8237|-75.8258|36||Los Garzones Airport
MTS|FDMS||SZ|Africa/Mbabane|-26.529|31.3075|2075||Matsapha Airport
MTT|MMMT||MX|America/Mexico_City|18.1034|-94.5807|36||Minatitlan/Coatzacoalcos National Airport
MTV|NVSA||VU|Pacific/Efate|-13.666|167.712|63||Mota Lava Airport
MTW|KMTW||US|America/Chicago|44.1288|-87.6806|651|Wisconsin|Manitowoc County Airport
MTX|KMTF|MTF|US|America/Anchorage|64.8068|-147.7624|432|Alaska|Metro Field
MTY|MMMY||MX|America/Mexico_City|25.7785|-100.107|1278||General Mariano Escobedo International Airport
MTZ|LLMZ||IL|Asia/Jerusalem|31.3282|35.3886|-1266||Bar Yehuda Airfield
MUA|AGGM||SB|Pacific/Guadalcanal|-8.328|157.263|10||Munda Airport
MUB|FBMN||BW|Africa/Gaborone|-19.9726|23.4311|3093||Maun Airport
MUC|EDDM||DE|Europe/Berlin|48.3538|11.7861|1487||Munich International Airport
MUD|FQMD||MZ|Africa/Maputo|-11.6729|39.5631|2789||Mueda Airport
MUE|PHMU||US|Pacific/Honolulu|20.0013|-155.6681|2671|Hawaii|Waimea-Kohala Airport
MUG|MMMG||MX|America/Mazatlan|26.8973|-111.9576|140||Mulege Airport
MUH|HEMM||EG|Africa/Cairo|31.3254|27.2217|94||Mersa Matruh Airport
MUI|KMUI||US|America/New_York|40.4352|-76.5686|487|Pennsylvania|Muir Army Heliport (Fort Indiantown Gap) Heliport
MUK|NCMK||CK|Pacific/Rarotonga|-20.1361|-157.345|26||Mauke Airport
MUL|KMUL||US|America/New_York|31.1377|-83.7041|292|Georgia|Spence Airport
MUM|_MUM||MV|Indian/Maldives|2.9114|73.5836|-7||Muli Airport
MUN|SVMT||VE|America/Caracas|9.7545|-63.1474|224||Maturin Airport
MUO|KMUO||US|America/Denver|43.0436|-115.8724|2996|Idaho|Mountain Home Afb Airport
MUP|YMUP||AU|Australia/Darwin|-25.9|131.667|0||Mulga Park Airport
MUQ|YMUC||AU|Australia/Perth|-20.6589|120.067|300||Muccan Station Airport
MUR|WBGM||MY|Asia/Kuching|4.179|114.329|103||Marudi Airport
MUS|RJAM||JP|Asia/Tokyo|24.2897|153.979|22||Minami Torishima Airport
MUT|KMUT||US|America/Chicago|41.3679|-91.1482|547|Iowa|Muscatine Municipal Airport
MUW|DAOV||DZ|Africa/Algiers|35.2077|0.1471|1686||Ghriss Airport
MUX|OPMT||PK|Asia/Karachi|30.2032|71.4191|403||Multan International Airport
MUY|FCBM||CG|Africa/Brazzaville|-4.0149|13.9661|1670||Mouyondzi Airport
MUZ|HTMU||TZ|Africa/Dar_es_Salaam|-1.503|33.8021|3806||Musoma Airport
MVA|BIRL||IS|Atlantic/Reykjavik|65.6558|-16.9181|1030||Mývatn Airport
MVB|FOON||GA|Africa/Libreville|-1.6562|13.438|1450||M'Vengue El Hadj Omar Bongo Ondimba International Airport
MVC|KMVC||US|America/Chicago|31.4581|-87.351|419|Alabama|Monroe County Aeroplex Airport
MVD|SUMU||UY|America/Montevideo|-34.8384|-56.0308|105||Carrasco International /General C L Berisso Airport
MVE|KMVE||US|America/Chicago|44.9692|-95.7104|1034|Minnesota|Montevideo-Chippewa County Airport
MVF|SBMS||BR|America/Fortaleza|-5.2019|-37.3643|76||Dix-Sept Rosado Airport
MVK|YMUK||AU|Australia/Adelaide|-28.3478|138.65|0||Mulka Airport
MVL|KMVL||US|America/New_York|44.5344|-72.614|733|Vermont|Morrisville-Stowe State Airport
MVM|K0V7|0V7|US|America/Denver|36.7164|-110.2284|5688|Arizona|Kayenta Airport
MVN|KMVN||US|America/Chicago|38.3234|-88.8585|480|Illinois|Mount Vernon Airport
MVO|FTTM||TD|Africa/Ndjamena|12.167|18.675|1414||Mongo Airport
MVP|SKMU||CO|America/Bogota|1.2537|-70.2339|680||Fabio Alberto Leon Bentley Airport
MVQ|UMOO||BY|Europe/Minsk|53.9549|30.0951|637||Mogilev Airport
MVR|FKKL||CM|Africa/Douala|10.4514|14.2574|1390||Salak Airport
MVS|SNMU||BR|America/Fortaleza|-18.0489|-39.8642|276||Mucuri Airport
MVT|NTGV||PF|Pacific/Tahiti|-14.8681|-148.717|11||Mataiva Airport
MVU|YMGV||AU|Australia/Brisbane|-14.7833|143.5|0||Musgrave Airport
MVV|LFHM||FR|Europe/Paris|45.8208|6.6522|4823||Megeve Airport
MVW|KBVS|BVS|US|America/Los_Angeles|48.4705|-122.4217|145|Washington|Skagit Regional Airport
MVX|FOGV||GA|Africa/Libreville|2.15|12.133|1969||Minvoul Airport
MVY|KMVY||US|America/New_York|41.3934|-70.6139|67|Massachusetts|Martha's Vineyard Airport
MVZ|FVMV||ZW|Africa/Harare|-20.0553|30.8591|3595||Masvingo International Airport
MWA|KMWA||US|America/Chicago|37.755|-89.0111|472|Illinois|Veterans Airport Of Southern Illinois Airport
MWB|YMRW||AU|Australia/Perth|-29.2017|116.022|270||Morawa Airport
MWC|KMWC||US|America/Chicago|43.1104|-88.0344|745|Wisconsin|Lawrence J Timmerman Airport
MWD|OPMI||PK|Asia/Karachi|32.5631|71.5707|690||Mianwali Air Base
MWE|HSMR||SD|Africa/Khartoum|18.45|31.833|846||Merowe Airport
MWF|NVSN||VU|Pacific/Efate|-15|168.083|0||Naone Airport
MWH|KMWH||US|America/Los_Angeles|47.2086|-119.3191|1189|Washington|Grant County International Airport
MWJ|SYMR||GY|America/Guyana|7.4881|-60.1848|324||Matthews Ridge Airport
MWK|WIOM||ID|Asia/Jakarta|3.3481|106.258|10||Tarempa Airport
MWL|KMWL||US|America/Chicago|32.7816|-98.0602|974|Texas|Mineral Wells Regional Airport
MWM|KMWM||US|America/Chicago|43.9134|-95.1094|1411|Minnesota|Windom Municipal Airport
MWN|HTMD||TZ|Africa/Dar_es_Salaam|-3.5|33.617|3970||Mwadui Airport
MWO|KMWO||US|America/New_York|39.5318|-84.3964|651|Ohio|Middletown Regional/Hook Field
MWQ|VYMW||MM|Asia/Yangon|20.1656|94.9414|279||Magway Airport
MWT|YMWT||AU|Australia/Adelaide|-29.9167|139.75|0||Moolawatana Airport
MWX|RKJB||KR|Asia/Seoul|34.9914|126.3828|0||Muan International Airport
MWY|YMIR||AU|Australia/Sydney|-30.15|147.335|0||Miralwyn Airport
MWZ|HTMW||TZ|Africa/Dar_es_Salaam|-2.4445|32.9327|3763||Mwanza Airport
MXA|KMXA||US|America/Chicago|35.8944|-90.1546|243|Arkansas|Manila Municipal Airport
MXB|WAWM||ID|Asia/Makassar|-2.558|120.324|164||Andi Jemma Airport
MXC|KU64|U64|US|America/Denver|37.9324|-109.3412|6970|Utah|Monticello Airport
MXD|YMWX||AU|Australia/Brisbane|-23.3667|139.667|0||Marion Downs Airport
MXE|KMEB|MEB|US|America/New_York|34.7922|-79.3659|216|North Carolina|Laurinburg/Maxton Airport
MXF|KMXF||US|America/Chicago|32.3829|-86.3658|171|Alabama|Maxwell Afb Airport
MXH|AYMR||PG|Pacific/Port_Moresby|-6.3633|143.238|2740||Moro Airport
MXI|RPMQ||PH|Asia/Manila|6.9494|126.273|156||Mati National Airport
MXJ|DNMN||NG|Africa/Lagos|9.6522|6.4623|834||Minna Airport
MXK|AYMI||PG|Pacific/Port_Moresby|-6.4717|147.4411|4200||Mindik Airport
MXL|MMML||MX|America/Tijuana|32.6306|-115.242|74||General Rodolfo Sanchez Taboada International Airport
MXM|FMSR||MG|Indian/Antananarivo|-21.7539|43.3755|16||Morombe Airport
MXN|LFRU||FR|Europe/Paris|48.6032|-3.8158|272||Morlaix-Ploujean Airport
MXO|KMXO||US|America/Chicago|42.2204|-91.1633|833|Iowa|Monticello Regional Airport
MXP|LIMC||IT|Europe/Rome|45.6306|8.7281|768||Malpensa International Airport
MXQ|SNCL||BR|America/Bahia|-13.3894|-38.91|3||Lorenzo Airport
MXR|UKBM||UA|Europe/Kyiv|49.9317|33.6394|443||Myrhorod Air Base
MXS|NSMA||WS|Pacific/Apia|-13.7423|-172.258|0||Maota Airport
MXT|FMMO||MG|Indian/Antananarivo|-18.05|44.033|95||Maintirano Airport
MXU|YMWA||AU|Australia/Perth|-28.475|115.517|290||Mullewa Airport
MXV|ZMMN||MN|Asia/Ulaanbaatar|49.6633|100.099|4272||Moron Airport
MXX|ESKM||SE|Europe/Stockholm|60.9579|14.5114|634||Mora Airport
MXY|PAMX|15Z|US|America/Anchorage|61.4378|-142.9025|1533|Alaska|Mccarthy Airport
MXZ|ZGMX||CN|Asia/Shanghai|24.35|116.133|0||Meixian Airport
MYA|YMRY||AU|Australia/Sydney|-35.8978|150.144|14||Moruya Airport
MYB|FOOY||GA|Africa/Libreville|-3.4584|10.6741|13||Mayumba Airport
MYC|SVBS||VE|America/Caracas|10.25|-67.6494|1338||Escuela Mariscal Sucre Airport
MYD|HKML||KE|Africa/Nairobi|-3.2293|40.1017|80||Malindi Airport
MYE|RJTQ||JP|Asia/Tokyo|34.0736|139.56|67||Miyakejima Airport
MYF|KMYF||US|America/Los_Angeles|32.8157|-117.1396|427|California|Montgomery-Gibbs Executive Airport
MYG|MYMM||BS|America/Nassau|22.3795|-73.0135|11||Mayaguana Airport
MYH|KL41|L41|US|America/Phoenix|36.8108|-111.6444|3603|Arizona|Marble Canyon Airport
MYI|YMUI||AU|Australia/Brisbane|-9.9167|144.055|0||Murray Island Airport
MYJ|RJOM||JP|Asia/Tokyo|33.8272|132.7|25||Matsuyama Airport
MYK|KMYK||US|America/Anchorage|61.3362|-142.6859|1681|Alaska|May Creek Airport
MYL|KMYL||US|America/Boise|44.8887|-116.1018|5024|Idaho|Mc Call Municipal Airport
MYM|SYMM||GY|America/Guyana|4.4833|-59.6833|1456||Monkey Mountain Airport
MYN|OYMB||YE|Asia/Aden|15.4692|45.3269|3300||Mareb Airport
MYO|YMYR||AU|Australia/Perth|-18.1167|124.267|0||Myroodan Station Airport
MYP|UTAM||TM|Asia/Ashgabat|37.6194|61.8967|728||Mary Airport
MYQ|VOMY||IN|Asia/Kolkata|12.3072|76.6497|2349||Mysore Airport
MYR|KMYR||US|America/New_York|33.6797|-78.9283|25|South Carolina|Myrtle Beach International Airport
MYT|VYMK||MM|Asia/Yangon|25.3836|97.3519|475||Myitkyina Airport
MYU|PAMY||US|America/Anchorage|60.3724|-166.2702|53|Alaska|Mekoryuk Airport
MYV|KMYV||US|America/Los_Angeles|39.0978|-121.5698|64|California|Yuba County Airport
MYW|HTMT||TZ|Africa/Dar_es_Salaam|-10.3391|40.1818|371||Mtwara Airport
MYX|AYMC||PG|Pacific/Port_Moresby|-7.2117|146.0194|3880||Menyamya Airport
MYY|WBGR||MY|Asia/Kuching|4.322|113.987|59||Miri Airport
MYZ|FWMY||MW|Africa/Blantyre|-14.0836|34.9197|1580||Monkey Bay Airport
MZA|SPMF||PE|America/Lima|-11.3254|-74.5356|2247||Manuel Prado Ugarteche Airport
MZB|FQMP||MZ|Africa/Maputo|-11.3618|40.3549|89||Mocimboa da Praia Airport
MZE|MZSL||BZ|America/Belize|17.2783|-89.0236|343||Manatee Airport
MZG|RCQC||TW|Asia/Taipei|23.5687|119.628|103||Makung Airport
MZH|LTAP||TR|Europe/Istanbul|40.8294|35.522|1758||Amasya Merzifon Airport
MZI|GAMB||ML|Africa/Bamako|14.5128|-4.0796|906||Ambodedjo Airport
MZJ|KMZJ||US|America/Phoenix|32.5098|-111.3253|1893|Arizona|Pinal Airpark
MZK|NGMK||KI|Pacific/Tarawa|2.0586|173.271|10||Marakei Airport
MZL|SKMZ||CO|America/Bogota|5.0296|-75.4647|6871||La Nubia Airport
MZM|LFSF||FR|Europe/Paris|49.0717|6.1317|629||Metz-Frescaty (BA 128) Air Base
MZO|MUMZ||CU|America/Havana|20.2881|-77.0892|112||Sierra Maestra Airport
MZP|NZMK||NZ|Pacific/Auckland|-41.1233|172.989|39||Motueka Airport
MZQ|FAMU||ZA|Africa/Johannesburg|-27.6261|32.0443|400||Mkuze Airport
MZR|OAMS||AF|Asia/Kabul|36.7069|67.2097|1284||Mazar I Sharif Airport
MZT|MMMZ||MX|America/Mazatlan|23.1614|-106.266|38||General Rafael Buelna International Airport
MZU|VEMZ||IN|Asia/Kolkata|26.1191|85.3137|174||Muzaffarpur Airport
MZV|WBMU||MY|Asia/Kuala_Lumpur|4.0483|114.805|80||Mulu Airport
MZW|DAAY||DZ|Africa/Algiers|33.5359|-0.2424|3855||Mecheria Airport
MZX|HAML||ET|Africa/Addis_Ababa|6.4081|39.7239|4180||Masslo Airport
MZY|FAMO||ZA|Africa/Johannesburg|-34.1583|22.0586|531||Mossel Bay Airport
MZZ|KMZZ||US|America/Indiana/Indianapolis|40.4899|-85.6798|859|Indiana|Marion Municipal - Mckinney Field
NAA|YNBR||AU|Australia/Sydney|-30.3192|149.827|788||Narrabri Airport
NAC|YNRC||AU|Australia/Adelaide|-36.9853|140.725|169||Naracoorte Airport
NAE|DBBN||BJ|Africa/Porto-Novo|10.317|1.383|1411||Natitingou Airport
NAG|VANP||IN|Asia/Kolkata|21.0922|79.0472|1033||Dr. Babasaheb Ambedkar International Airport
NAH|WAMH||ID|Asia/Makassar|3.6832|125.528|16||Naha Airport
NAI|SYAN||GY|America/Guyana|3.9594|-59.1242|301||Annai Airport
NAJ|UBBN||AZ|Asia/Baku|39.1888|45.4584|2863||Nakhchivan Airport
NAK|VTUQ||TH|Asia/Bangkok|14.9495|102.313|765||Nakhon Ratchasima Airport
NAL|URMN||RU|Europe/Moscow|43.5129|43.6366|1461||Nalchik Airport
NAM|WAPR||ID|Asia/Jayapura|-3.2356|127.1|41||Namlea Airport
NAN|NFFN||FJ|Pacific/Fiji|-17.7554|177.443|59||Nadi International Airport
NAO|ZUNC||CN|Asia/Shanghai|30.7955|106.1626|0||Nanchong Airport
NAP|LIRN||IT|Europe/Rome|40.886|14.2908|294||Napoli / Capodichino International Airport
NAQ|BGQQ||GL|America/Thule|77.4886|-69.3887|51||Qaanaaq Airport
NAR|SKPN||CO|America/Bogota|6.21|-74.5906|476||Puerto Nare Airport
NAS|MYNN||BS|America/Nassau|25.039|-77.4662|16||Lynden Pindling International Airport
NAT|SBSG||BR|America/Recife|-5.7688|-35.3663|273||Greater Natal International Airport
NAU|NTGN||PF|Pacific/Tahiti|-14.1768|-141.267|7||Napuka Island Airport
NAV|LTAZ||TR|Europe/Istanbul|38.7719|34.5345|3100||Nevşehir Kapadokya International Airport
NAW|VTSC||TH|Asia/Bangkok|6.5199|101.743|16||Narathiwat Airport
NAY|ZBNY||CN|Asia/Shanghai|39.7828|116.388|0||Beijing Nanyuan Airport
NBC|UWKE||RU|Europe/Moscow|55.5647|52.0925|643||Begishevo Airport
NBE|DTNH||TN|Africa/Tunis|36.0758|10.4386|21||Enfidha-Hammamet International Airport
NBG|KNBG||US|America/Chicago|29.8272|-90.0266|2|Louisiana|New Orleans Nas Jrb (Alvin Callender Field) Airport
NBH|YNHS||AU|Australia/Sydney|-30.65|153|0||Nambucca Heads Airport
NBJ|FNBJ||AO|Africa/Luanda|-9.0468|13.5072|522||Dr. Antonio Agostinho Neto International Airport
NBL|MPWN||PA|America/Panama|9.4496|-78.9795|17||San Blas Airport
NBO|HKJK||KE|Africa/Nairobi|-1.3192|36.9278|5330||Jomo Kenyatta International Airport
NBS|ZYBS||CN|Asia/Shanghai|42.0664|127.6067|2883||Baishan Changbaishan Airport
NBW|MUGM||CU|America/Havana|19.9065|-75.2071|56||Leeward Point Field
NBX|WABI||ID|Asia/Jayapura|-3.3682|135.496|20||Nabire Airport
NCA|MBNC||TC|America/Grand_Turk|21.9175|-71.9396|10||North Caicos Airport
NCE|LFMN||FR|Europe/Paris|43.6584|7.2159|12||Nice-Cote d'Azur Airport
NCG|MMCG||MX|America/Chihuahua|30.3974|-107.875|4850||Nuevo Casas Grandes Airport
NCH|HTNA||TZ|Africa/Dar_es_Salaam|-10.3575|38.7792|1400||Nachingwea Airport
NCI|SKNC||CO|America/Bogota|8.45|-76.7833|19||Necocli Airport
NCJ|SAFS||AR|America/Argentina/Cordoba|-30.9575|-61.5283|311||Sunchales Aeroclub Airport
NCL|EGNT||GB|Europe/London|55.0375|-1.6917|266||Newcastle Airport
NCN|PFCB|C05|US|America/Anchorage|60.0786|-147.9947|69|Alaska|Chenega Bay Airport
NCO|KOQU|OQU|US|America/New_York|41.5974|-71.4124|18|Rhode Island|Quonset State Airport
NCR|MNSC||NI|America/Managua|11.1334|-84.77|91||San Carlos
NCS|FANC||ZA|Africa/Johannesburg|-27.7706|29.9769|4074||Newcastle Airport
NCT|MRNC||CR|America/Costa_Rica|10.1394|-85.4458|365||Guanacaste Airport
NCU|UZNN||UZ|Asia/Samarkand|42.4884|59.6233|246||Nukus Airport
NCY|LFLP||FR|Europe/Paris|45.9292|6.0988|1521||Annecy-Haute-Savoie-Mont Blanc Airport
NDA|WAPC||ID|Asia/Jakarta|5.1167|97.1167|49||Banda Airport Kepulauan
NDB|GQPP||MR|Africa/Nouakchott|20.9331|-17.03|24||Nouadhibou International Airport
NDC|VAND||IN|Asia/Kolkata|19.1833|77.3167|1250||Nanded Airport
NDD|FNSU||AO|Africa/Luanda|-11.1679|13.8475|36||Sumbe Airport
NDE|HKMA||KE|Africa/Nairobi|3.933|41.85|805||Mandera Airport
NDG|ZYQQ||CN|Asia/Shanghai|47.2396|123.918|477||Qiqihar Sanjiazi Airport
NDJ|FTTJ||TD|Africa/Ndjamena|12.1337|15.034|968||N'Djamena International Airport
NDL|FEFN||CF|Africa/Bangui|8.4272|20.6352|1631||N'Dele Airport
NDM|HAMN||ET|Africa/Addis_Ababa|9.767|35.1|5500||Mendi Airport
NDR|GMMW||MA|Africa/Casablanca|34.9888|-3.0282|574||Nador International Airport
NDS|YSAN||AU|Australia/Perth|-27.98|119.297|0||Sandstone Airport
NDU|FYRU||NA|Africa/Windhoek|-17.9565|19.7194|3627||Rundu Airport
NDY|EGES||GB|Europe/London|59.2503|-2.5767|68||Sanday Airport
NEC|SAZO||AR|America/Argentina/Buenos_Aires|-38.4831|-58.8172|72||Necochea Airport
NEF|UWUF||RU|Asia/Yekaterinburg|56.1069|54.3472|456||Neftekamsk Airport
NEG|MKNG||JM|America/Jamaica|18.3428|-78.3321|9||Negril Airport
NEJ|HANJ||ET|Africa/Addis_Ababa|9.55|35.467|6150||Nejjo Airport
NEK|HANK||ET|Africa/Addis_Ababa|9.05|36.6|6500||Nekemte Airport
NEL|KNEL||US|America/New_York|40.0358|-74.3514|101|New Jersey|Lakehurst Maxfield Field
NEN|KNEN||US|America/New_York|30.3495|-81.867|97|Florida|Whitehouse Nolf Airport
NER|UELL||RU|Asia/Yakutsk|56.9139|124.914|2812||Chulman Neryungri Airport
NEU|VLNK||LA|Asia/Vientiane|20.6118|104.0682|3503||Nong Khang Airport
NEV|TKPN||KN|America/St_Kitts|17.2057|-62.5899|14||Vance W. Amory International Airport
NEW|KNEW||US|America/Chicago|30.0424|-90.0283|7|Louisiana|Lakefront Airport
NFG|USRN||RU|Asia/Yekaterinburg|61.1083|72.65|115||Nefteyugansk Airport
NFL|KNFL||US|America/Los_Angeles|39.4178|-118.6986|3935|Nevada|Fallon Nas (Van Voorhis Field) Airport
NFO|NFTO||TO|Pacific/Tongatapu|-15.5708|-175.633|160||Mata'aho Airport
NFR|HLNR||LY|Africa/Tripoli|29.2132|21.5924|122||Nafurah 1 Airport
NGA|YYNG||AU|Australia/Sydney|-34.2556|148.248|1267||Young Airport
NGB|ZSNB||CN|Asia/Shanghai|29.8267|121.462|13||Ningbo Lishe International Airport
NGD|TUPA||VG|America/Tortola|18.7272|-64.3297|9||Captain Auguste George Airport
NGE|FKKN||CM|Africa/Douala|7.357|13.5592|3655||N'Gaoundere Airport
NGF|PHNG||US|Pacific/Honolulu|21.4505|-157.7679|23|Hawaii|Kaneohe Bay Mcas (Marion E Carl Field) Airport
NGI|NFNG||FJ|Pacific/Fiji|-18.1156|179.34|50||Ngau Airport
NGL|FANG||ZA|Africa/Johannesburg|-24.3878|31.3258|3357||Ngala Airport
NGO|RJGG||JP|Asia/Tokyo|34.8584|136.805|15||Chubu Centrair International Airport
NGP|KNGP||US|America/Chicago|27.6927|-97.2904|18|Texas|Corpus Christi Nas (Truax Field) Airport
NGQ|ZUAL||CN|Asia/Shanghai|32.1|80.0531|14022||Ngari Gunsa Airport
NGS|RJFU||JP|Asia/Tokyo|32.9169|129.914|15||Nagasaki Airport
NGU|KNGU||US|America/New_York|36.9375|-76.2893|15|Virginia|Norfolk Ns (Chambers Field) Airport
NGW|KNGW||US|America/Chicago|27.7024|-97.4388|32|Texas|Cabaniss Field Nolf Airport
NHD|OMDM||AE|Asia/Dubai|25.0268|55.3662|165||Al Minhad Air Base
NHF|HSNW||SD|Africa/Khartoum|15.3556|35.7278|1480||New Halfa Airport
NHK|KNHK||US|America/New_York|38.2863|-76.41|39|Maryland|Patuxent River Nas (Trapnell Field) Airport
NHS|OPNK||PK|Asia/Karachi|29.539|66.0233|3200||Nushki Airport
NHT|EGWU||GB|Europe/London|51.553|-0.4182|124||RAF Northolt
NHV|NTMD||PF|Pacific/Marquesas|-8.7956|-140.229|220||Nuku Hiva Airport
NHX|KNBJ|NBJ|US|America/Chicago|30.3903|-87.6316|51|Alabama|Barin Nolf Airport
NHZ|KBXM|BXM|US|America/New_York|43.8924|-69.9388|75|Maine|Brunswick Executive Airport
NIA|GLNA||LR|Africa/Monrovia|7.5|-8.6|1632||Nimba Airport
NIB|PAFS|FSP|US|America/Anchorage|63.0186|-154.3584|447|Alaska|Nikolai Airport
NIF|YCNF||AU|Australia/Perth|-21.6717|121.587|295||Camp Nifty Airport
NIG|NGNU||KI|Pacific/Tarawa|-1.3144|176.41|6||Nikunau Airport
NIM|DRRN||NE|Africa/Niamey|13.4815|2.1836|732||Diori Hamani International Airport
NIN|KNIN||US|America/Anchorage|60.0202|-151.5894|276|Alaska|Ninilchik Airport
NIO|FZBI||CD|Africa/Kinshasa|-2.7175|17.6847|1043||Nioki Airport
NIP|KNIP||US|America/New_York|30.2337|-81.6761|23|Florida|Jacksonville Nas (Towers Field) Airport
NIR|KTX2|TX2|US|America/Chicago|28.3624|-97.6619|184|Texas|Chase Field Industrial Airport
NIS|AYSE||PG|Pacific/Port_Moresby|-2.6622|151.9978|10||Simberi Airport
NIT|LFBN||FR|Europe/Paris|46.3113|-0.4015|203||Niort-Souche Airport
NIU|NTKN||PF|Pacific/Tahiti|-16.1208|-146.3736|50||Niau Airport
NIX|GANR||ML|Africa/Bamako|15.2381|-9.5761|778||Nioro du Sahel Airport
NJA|RJTA||JP|Asia/Tokyo|35.4546|139.45|205||Atsugi Naval Air Facility
NJC|USNN||RU|Asia/Yekaterinburg|60.9493|76.4836|177||Nizhnevartovsk Airport
NJF|ORNI||IQ|Asia/Baghdad|31.9897|44.4042|103||Al Najaf International Airport
NJK|KNJK||US|America/Los_Angeles|32.8266|-115.6686|-43|California|El Centro Naf (Vraciu Field) Airport
NKC|GQNN||MR|Africa/Nouakchott|18.0982|-15.9485|13||Nouakchott International Airport
NKG|ZSNJ||CN|Asia/Shanghai|31.742|118.862|49||Nanjing Lukou Airport
NKL|FZAR||CD|Africa/Kinshasa|-5.45|14.833|1476||Nkolo Fuma Airport
NKM|RJNA||JP|Asia/Tokyo|35.255|136.924|52||Nagoya Airport
NKS|FKAN||CM|Africa/Douala|4.95|9.933|2641||Nkongsamba Airport
NKT|LTCV||TR|Europe/Istanbul|37.3639|42.06|2038||Şırnak Şerafettin Elçi Airport
NKU|FXNK||LS|Africa/Maseru|-30.0217|28.1969|5621||Nkaus Airport
NKX|KNKX||US|America/Los_Angeles|32.8685|-117.1432|477|California|Miramar Mcas (Joe Foss Field) Airport
NKY|FCBY||CG|Africa/Brazzaville|-4.217|13.283|541||Yokangassi Airport
NLA|FLSK||ZM|Africa/Lusaka|-12.9617|28.5167|4288||Simon Mwansa Kapwepwe International Airport
NLC|KNLC||US|America/Los_Angeles|36.3331|-119.9522|228|California|Lemoore Nas (Reeves Field) Airport
NLD|MMNL||MX|America/Mexico_City|27.4439|-99.5705|484||Quetzalcoatl International Airport
NLE|K3TR|3TR|US|America/Detroit|41.8359|-86.2252|750|Michigan|Jerry Tyler Memorial Airport
NLF|YDNI||AU|Australia/Brisbane|-9.5833|143.767|0||Darnley Island Airport
NLG|PAOU|OUL|US|America/Anchorage|56.0075|-161.1604|14|Alaska|Nelson Lagoon Airport
NLI|UHNN||RU|Asia/Vladivostok|53.155|140.65|0||Nikolayevsk-na-Amure Airport
NLK|YSNF||NF|Pacific/Norfolk|-29.0416|167.939|371||Norfolk Island International Airport
NLL|YNUL||AU|Australia/Perth|-21.9133|120.198|381||Nullagine Airport
NLN|KO19|O19|US|America/Los_Angeles|40.719|-123.9272|2741|California|Kneeland Airport
NLO|FZAB||CD|Africa/Kinshasa|-4.3267|15.3275|915||Ndolo Airport
NLP|FANS||ZA|Africa/Johannesburg|-25.5|30.9138|2875||Nelspruit Airport
NLS|YNIC||AU|Australia/Perth|-18.05|128.9|0||Nicholson Airport
NLU|MMSM||MX|America/Mexico_City|19.7553|-99.0164|0||Santa Lucia Air Force Base
NMA|UZKN||UZ|Asia/Samarkand|40.9846|71.5567|1555||Namangan Airport
NMB|VADN||IN|Asia/Kolkata|20.4344|72.8432|42||Daman Airport
NMC|MYEN||BS|America/Nassau|24.5943|-76.8202|8||Normans Cay Airport
NME|PAGT|IGT|US|America/Anchorage|60.4692|-164.704|7|Alaska|Nightmute Airport
NMF|VRDA||MV|Indian/Maldives|5.8178|73.4685|6||Maafaru International Airport
NMI|VANM||IN|Asia/Kolkata|18.594|73.0413|33||Navi Mumbai International Airport
NML|CER4||CA|America/Edmonton|57.0556|-111.574|1046||Fort McMurray / Mildred Lake Airport
NMR|YNAP||AU|Australia/Brisbane|-27.5583|141.133|55||Nappa Merrie Airport
NMS|VYNS||MM|Asia/Yangon|20.8905|97.7359|3100||Namsang Airport
NNA|GMMY||MA|Africa/Casablanca|34.2989|-6.5959|16||Kenitra Airport
NNB|AGGT||SB|Pacific/Guadalcanal|-10.848|162.4541|3||Santa Ana Airport
NNG|ZGNN||CN|Asia/Shanghai|22.6083|108.172|421||Nanning Wuxu Airport
NNI|FYNA||NA|Africa/Windhoek|-18.8064|16.9272|3579||Namutoni Airport
NNK|K5NK|5NK|US|America/Anchorage|58.7347|-157.0252|70|Alaska|Naknek Airport
NNL|PANO|5NN|US|America/Anchorage|59.9802|-154.8392|314|Alaska|Nondalton Airport
NNM|ULAM||RU|Europe/Moscow|67.64|53.1219|36||Naryan Mar Airport
NNR|EICA||IE|Europe/Dublin|53.2303|-9.4678|70||Connemara Regional Airport
NNT|VTCN||TH|Asia/Bangkok|18.8079|100.783|685||Nan Airport
NNU|SNNU||BR|America/Sao_Paulo|-17.8233|-40.3299|591||Nanuque Airport
NNX|WRLF||ID|Asia/Makassar|4.1365|117.667|52||Nunukan Airport
NNY|ZHNY||CN|Asia/Shanghai|32.9808|112.615|0||Nanyang Airport
NOA|YSNW||AU|Australia/Sydney|-34.9489|150.537|400||Nowra Airport
NOB|MRNS||CR|America/Costa_Rica|9.9765|-85.653|33||Nosara Airport
NOC|EIKN||IE|Europe/Dublin|53.9103|-8.8185|665||Ireland West Knock Airport
NOD|EDWS||DE|Europe/Berlin|53.6331|7.1903|3||Norden-Norddeich Airport
NOG|MMNG||MX|America/Hermosillo|31.2261|-110.976|3990||Nogales International Airport
NOJ|USRO||RU|Asia/Yekaterinburg|63.1833|75.27|446||Noyabrsk Airport
NOK|SWXV||BR|America/Cuiaba|-14.6983|-52.3464|1035||Xavantina Airport
NON|NGTO||KI|Pacific/Tarawa|-0.6397|174.428|10||Nonouti Airport
NOP|LTCM||TR|Europe/Istanbul|42.0158|35.0664|20||Sinop Airport
NOR|BINF||IS|Atlantic/Reykjavik|65.1319|-13.7464|13||Norðfjörður Airport
NOS|FMNN||MG|Indian/Antananarivo|-13.3121|48.3148|36||Fascene Airport
NOT|KDVO|DVO|US|America/Los_Angeles|38.1436|-122.5571|4|California|Gnoss Field
NOU|NWWW||NC|Pacific/Noumea|-22.0146|166.213|52||La Tontouta International Airport
NOV|FNHU||AO|Africa/Luanda|-12.8089|15.7605|5587||Nova Lisboa Airport
NOZ|UNWW||RU|Asia/Krasnoyarsk|53.8114|86.8772|1024||Spichenkovo Airport
NPA|KNPA||US|America/Chicago|30.3533|-87.318|28|Florida|Pensacola Nas (Forrest Sherman Field) Airport
NPE|NZNR||NZ|Pacific/Auckland|-39.4658|176.87|6||Napier Airport
NPH|KU14|U14|US|America/Denver|39.7366|-111.8701|5022|Utah|Nephi Municipal Airport
NPL|NZNP||NZ|Pacific/Auckland|-39.0086|174.179|97||New Plymouth Airport
NPO|WIOG||ID|Asia/Jakarta|-0.3489|111.748|123||Nanga Pinoh I Airport
NPR|SJNP||BR|America/Santarem|-7.1258|-55.4008|794||Novo Progresso Airport
NPT|KUUU|UUU|US|America/New_York|41.5324|-71.2815|172|Rhode Island|Newport State Airport
NQA|KNQA||US|America/Chicago|35.3566|-89.8704|322|Tennessee|Millington/Memphis Airport
NQI|KNQI||US|America/Chicago|27.5045|-97.8083|50|Texas|Kingsville Nas Airport
NQL|SWNQ||BR|America/Sao_Paulo|-14.4349|-48.4915|2756||Niquelandia Airport
NQN|SAZN||AR|America/Argentina/Salta|-38.949|-68.1557|895||Presidente Peron Airport
NQT|EGBN||GB|Europe/London|52.92|-1.0792|138||Nottingham Airport
NQU|SKNQ||CO|America/Bogota|5.6964|-77.2806|12||Reyes Murillo Airport
NQX|KNQX||US|America/New_York|24.5746|-81.6866|6|Florida|Key West Nas (Boca Chica Field) Airport
NQY|EGHQ||GB|Europe/London|50.4406|-4.9954|390||Newquay Cornwall Airport
NQZ|UACC||KZ|Asia/Almaty|51.0222|71.4669|1166||Nursultan Nazarbayev International Airport
NRA|YNAR||AU|Australia/Sydney|-34.7022|146.512|474||Narrandera Airport
NRB|KNRB||US|America/New_York|30.3914|-81.4245|15|Florida|Mayport Ns (Adm David L Mcdonald Field) Airport
NRD|EDWY||DE|Europe/Berlin|53.7069|7.23|7||Norderney Airport
NRE|WAPG||ID|Asia/Jayapura|-3.8208|126.718|997||Namrole Airport
NRG|YNRG||AU|Australia/Perth|-32.93|117.08|329||Narrogin Airport
NRI|K3O9|3O9|US|America/Chicago|36.5776|-94.8619|792|Oklahoma|Grand Lake Regional Airport
NRK|ESSP||SE|Europe/Stockholm|58.5863|16.2506|32||Norrkoping Airport
NRL|EGEN||GB|Europe/London|59.3675|-2.4344|40||North Ronaldsay Airport
NRM|GANK||ML|Africa/Bamako|15.217|-7.267|889||Nara Airport
NRN|EDLV||DE|Europe/Berlin|51.6024|6.1422|106||Niederrhein Airport
NRR|TJRV|RVR|US|America/Puerto_Rico|18.2451|-65.6434|39|Puerto Rico|Jose Aponte De La Torre Airport
NRS|KNRS||US|America/Los_Angeles|32.5662|-117.1135|23|California|Imperial Beach Nolf (Ream Field) Airport
NRT|RJAA||JP|Asia/Tokyo|35.7647|140.386|141||Narita International Airport
NSE|KNSE||US|America/Chicago|30.7225|-87.0239|199|Florida|Whiting Field Nas North Airport
NSH|OINN||IR|Asia/Tehran|36.6633|51.4647|-61||Noshahr Airport
NSI|FKYS||CM|Africa/Douala|3.7226|11.5533|2278||Yaounde Nsimalen International Airport
NSK|UOOO||RU|Asia/Krasnoyarsk|69.3111|87.3322|574||Norilsk-Alykel Airport
NSL|KDVP|DVP|US|America/Chicago|43.9868|-95.7826|1623|Minnesota|Slayton Municipal Airport
NSM|YNSM||AU|Australia/Perth|-32.21|121.755|263||Norseman Airport
NSN|NZNS||NZ|Pacific/Auckland|-41.2983|173.221|17||Nelson Airport
NSO|YSCO||AU|Australia/Sydney|-32.0372|150.832|745||Scone Airport
NSR|SWKQ||BR|America/Fortaleza|-9.0828|-42.6444|1362||Serra da Capivara Airport
NST|VTSF||TH|Asia/Bangkok|8.5396|99.9447|13||Nakhon Si Thammarat Airport
NSV|YNSH||AU|Australia/Brisbane|-26.4233|153.063|1||Noosa Airport
NSY|LICZ||IT|Europe/Rome|37.4017|14.9224|79||Sigonella Airport
NTB|ENNO||NO|Europe/Oslo|59.5657|9.2122|63||Notodden Airport
NTD|KNTD||US|America/Los_Angeles|34.1193|-119.1196|13|California|Point Mugu Nas (Naval Base Ventura Co) Airport
NTE|LFRS||FR|Europe/Paris|47.1532|-1.6107|90||Nantes Atlantique Airport
NTG|ZSNT||CN|Asia/Shanghai|32.0708|120.976|16||Nantong Airport
NTI|WASB||ID|Asia/Jayapura|-2.1042|133.522|57||Stenkol Airport
NTJ|K41U|41U|US|America/Denver|39.3314|-111.6126|5516|Utah|Sanpete County Regional Airport
NTL|YWLM||AU|Australia/Sydney|-32.795|151.834|31||Newcastle Airport
NTN|YNTN||AU|Australia/Brisbane|-17.6836|141.07|73||Normanton Airport
NTO|GVAN||CV|Atlantic/Cape_Verde|17.2028|-25.0906|32||Agostinho Neto Airport
NTQ|RJNW||JP|Asia/Tokyo|37.2931|136.962|718||Noto Airport
NTR|MMAN||MX|America/Mexico_City|25.8656|-100.237|1476||Del Norte International Airport
NTT|NFTP||TO|Pacific/Tongatapu|-15.9773|-173.791|30||Kuini Lavenia Airport
NTU|KNTU||US|America/New_York|36.8227|-76.0319|22|Virginia|Oceana Nas (Apollo Soucek Field) Airport
NTX|WION||ID|Asia/Jakarta|3.9087|108.388|7||Ranai Airport
NTY|FAPN||ZA|Africa/Johannesburg|-25.3338|27.1734|3412||Pilanesberg International Airport
NUB|YNUM||AU|Australia/Darwin|-14.2717|135.717|31||Numbulwar Airport
NUD|HSNH||SD|Africa/Khartoum|12.667|28.333|1955||En Nahud Airport
NUE|EDDN||DE|Europe/Berlin|49.4987|11.0669|1046||Nuremberg Airport
NUI|PAQT|AQT|US|America/Anchorage|70.2098|-151.0065|45|Alaska|Nuiqsut Airport
NUJ|OIHS||IR|Asia/Tehran|35.2116|48.6534|5609||Hamadan Air Base
NUK|NTGW||PF|Pacific/Tahiti|-19.285|-138.772|17||Nukutavake Airport
NUL|PANU||US|America/Anchorage|64.7293|-158.0742|406|Alaska|Nulato Airport
NUM|OENN||SA|Asia/Riyadh|27.9238|35.2938|33||Neom Bay Airport
NUP|PPIT|16A|US|America/Nome|60.906|-162.4406|22|Alaska|Nunapitchuk Airport
NUQ|KNUQ||US|America/Los_Angeles|37.4161|-122.0491|37|California|Moffett Federal Airfield
NUR|YNUB||AU|Australia/Adelaide|-31.4417|130.902|67||Nullabor Motel Airport
NUS|NVSP||VU|Pacific/Efate|-16.0797|167.401|23||Norsup Airport
NUU|HKNK||KE|Africa/Nairobi|-0.2981|36.1593|6200||Nakuru Airport
NUW|KNUW||US|America/Los_Angeles|48.3518|-122.656|47|Washington|Whidbey Island Nas (Ault Field) Airport
NUX|USMU||RU|Asia/Yekaterinburg|66.0694|76.5203|210||Novy Urengoy Airport
NVA|SKNV||CO|America/Bogota|2.9502|-75.294|1464||Benito Salas Airport
NVD|KNVD||US|America/Chicago|37.8525|-94.3046|892|Missouri|Nevada Municipal Airport
NVG|MNNG||NI|America/Managua|11.6667|-84.45|606||Nueva Guinea Airport
NVI|UZSA||UZ|Asia/Samarkand|40.1172|65.1708|0||Navoi Airport
NVN|KO02|O02|US|America/Los_Angeles|39.8185|-120.3528|4900|California|Nervino Airport
NVP|SWNA||BR|America/Boa_Vista|-5.118|-60.3649|118||Novo Aripuana Airport
NVS|LFQG||FR|Europe/Paris|47.0026|3.1133|602||Nevers-Fourchambault Airport
NVT|SBNF||BR|America/Sao_Paulo|-26.88|-48.6514|18||Ministro Victor Konder International Airport
NWA|FMCI||KM|Indian/Comoro|-12.2981|43.7664|46||Moheli Bandar Es Eslam Airport
NWH|K2B3|2B3|US|America/New_York|43.3871|-72.1876|784|New Hampshire|Parlin Field
NWI|EGSH||GB|Europe/London|52.6758|1.2828|117||Norwich International Airport
NYA|USHN||RU|Asia/Yekaterinburg|62.11|65.615|361||Nyagan Airport
NYE|HKNI||KE|Africa/Nairobi|-0.3644|36.9785|5830||Nyeri Airport
NYG|KNYG||US|America/New_York|38.5036|-77.305|10|Virginia|Quantico Mcaf (Turner Field) Airport
NYI|DGSN||GH|Africa/Accra|7.3618|-2.3288|1014||Sunyani Airport
NYK|HKNY||KE|Africa/Nairobi|-0.0624|37.041|6250||Nanyuki Airport
NYM|USMM||RU|Asia/Yekaterinburg|65.4809|72.6989|49||Nadym Airport
NYN|YNYN||AU|Australia/Sydney|-31.5511|147.203|569||Nyngan Airport
NYO|ESKN||SE|Europe/Stockholm|58.7886|16.9122|140||Stockholm Skavsta Airport
NYR|UENN||RU|Asia/Yakutsk|63.295|118.337|394||Nyurba Airport
NYS|K6N7|6N7|US|America/New_York|40.734|-73.9729|0|New York|New York Skyports Inc Seaplane Base
NYT|VYEL||MM|Asia/Yangon|19.6235|96.201|302||Naypyidaw Airport
NYU|VYBG||MM|Asia/Yangon|21.1788|94.9302|312||Bagan Airport
NYW|VYMY||MM|Asia/Yangon|22.233|95.117|298||Monywar Airport
NZA|FNZG||AO|Africa/Luanda|-7.7169|21.3582|2431||Nzagi Airport
NZC|SPZA||PE|America/Lima|-14.854|-74.9615|1860||Maria Reiche Neuman Airport
NZE|GUNZ||GN|Africa/Conakry|7.806|-8.7018|1657||Nzerekore Airport
NZH|ZBMZ||CN|Asia/Shanghai|49.5667|117.33|2198||Manzhouli Xijiao Airport
NZL|ZBZL||CN|Asia/Shanghai|47.8658|122.7675|0||Zhalantun Chengjisihan Airport
NZY|KNZY||US|America/Los_Angeles|32.6982|-117.2131|26|California|North Island Nas (Halsey Field) Airport
OAG|YORG||AU|Australia/Sydney|-33.3817|149.133|3115||Orange Airport
OAH|OASD||AF|Asia/Kabul|33.3913|62.261|3773||Shindand Airport
OAI|OAIX||AF|Asia/Kabul|34.9461|69.265|4895||Bagram Air Base
OAJ|KOAJ||US|America/New_York|34.8292|-77.6121|93|North Carolina|Albert J Ellis Airport
OAK|KOAK||US|America/Los_Angeles|37.7213|-122.2212|9|California|Oakland San Francisco Bay Airport
OAL|SSKW||BR|America/Porto_Velho|-11.4955|-61.4508|817||Cacoal Airport
OAM|NZOU||NZ|Pacific/Auckland|-44.97|171.082|99||Oamaru Airport
OAN|MHEA||HN|America/Tegucigalpa|15.5056|-86.5747|220||El Arrayan Airport
OAR|KOAR||US|America/Los_Angeles|36.6815|-121.7617|137|California|Marina Municipal Airport
OAS|OASA||AF|Asia/Kabul|33.1257|68.8385|7340||Sharana Airstrip
OAX|MMOX||MX|America/Mexico_City|16.9999|-96.7266|4989||Xoxocotlan International Airport
OAZ|OAZI||AF|Asia/Kabul|31.8638|64.2246|2943||Camp Bastion Airport
OBC|HDOB||DJ|Africa/Djibouti|11.967|43.267|69||Obock Airport
OBE|KOBE||US|America/New_York|27.2666|-80.8504|34|Florida|Okeechobee County Airport
OBF|EDMO||DE|Europe/Berlin|48.0814|11.2831|1947||Oberpfaffenhofen Airport
OBI|SNTI||BR|America/Santarem|-1.8672|-55.5144|328||Obidos Airport
OBL|EBZR||BE|Europe/Brussels|51.2647|4.7533|53||Oostmalle Air Base
OBN|EGEO||GB|Europe/London|56.4635|-5.3997|20||Oban Airport
OBO|RJCB||JP|Asia/Tokyo|42.7333|143.217|505||Tokachi-Obihiro Airport
OBS|LFHO||FR|Europe/Paris|44.5442|4.3722|923||Aubenas-Ardeche Meridional Airport
OBU|PAOB||US|America/Anchorage|66.9123|-156.8973|142|Alaska|Kobuk Airport
OCA|07FA|07FA|US|America/New_York|25.3243|-80.2757|6|Florida|Ocean Reef Club Airport
OCC|SECO||EC|America/Guayaquil|-0.4629|-76.9868|834||Francisco De Orellana Airport
OCE|KOXB|OXB|US|America/New_York|38.3105|-75.124|16|Maryland|Ocean City Municipal Airport
OCF|KOCF||US|America/New_York|29.1719|-82.2241|90|Florida|Ocala International-Jim Taylor Field
OCH|KOCH||US|America/Chicago|31.5778|-94.7101|343|Texas|Nacogdoches A L Mangham Jr Regional Airport
OCJ|MKBS||JM|America/Jamaica|18.4042|-76.969|90||Boscobel Aerodrome
OCM|YBGD||AU|Australia/Perth|-22.5412|117.2695|1870||Boolgeeda Airport
OCN|KOKB|OKB|US|America/Los_Angeles|33.218|-117.3515|28|California|Bob Maxwell Memorial Airfield
OCV|SKOC||CO|America/Bogota|8.3151|-73.3583|3850||Aguas Claras Airport
OCW|KOCW||US|America/New_York|35.5719|-77.0498|38|North Carolina|Washington-Warren Airport
ODA|FEFW||CF|Africa/Bangui|8.0106|22.3986|2461||Ouadda Airport
ODB|LEBA||ES|Europe/Madrid|37.842|-4.8489|297||Cordoba Airport
ODC|KO27|O27|US|America/Los_Angeles|37.7563|-120.8002|237|California|Oakdale Airport
ODD|YOOD||AU|Australia/Adelaide|-27.5617|135.447|118||Oodnadatta Airport
ODE|EKOD||DK|Europe/Copenhagen|55.4767|10.3309|56||Odense Airport
ODH|EGVO||GB|Europe/London|51.2341|-0.9428|405||RAF Odiham
ODJ|FEGO||CF|Africa/Bangui|8.9|22.783|1985||Ouanda Djalle Airport
ODL|YCOD||AU|Australia/Adelaide|-26.7453|140.638|125||Cordillo Downs Airport
ODM|K2G4|2G4|US|America/New_York|39.5808|-79.3359|2933|Maryland|Garrett County Airport
ODN|WBGI||MY|Asia/Kuala_Lumpur|3.967|115.05|607||Long Seridan Airport
ODO|UIKB||RU|Asia/Irkutsk|57.8661|114.243|919||Bodaybo Airport
ODR|YORV||AU|Australia/Perth|-17.3408|128.912|390||Ord River Airport
ODS|UKOO||UA|Europe/Kyiv|46.4268|30.6765|172||Odesa International Airport
ODT|KODO|ODO|US|America/Chicago|31.9214|-102.3871|3004|Texas|Odessa-Schlemeyer Field
ODW|KOKH|OKH|US|America/Los_Angeles|48.2515|-122.6737|193|Washington|Delaurentis Airport
ODY|VLOS||LA|Asia/Vientiane|20.6827|101.994|1804||Oudomsay Airport
OEC|WPOC||TL|Asia/Dili|-9.1981|124.343|0||Oecussi Airport
OEL|UUOR||RU|Europe/Moscow|52.9347|36.0022|656||Oryol Yuzhny Airport
OEM|SMPA||SR|America/Paramaribo|3.3453|-55.4425|714||Vincent Fayks Airport
OEO|KOEO||US|America/Chicago|45.3094|-92.6899|906|Wisconsin|L O Simenstad Municipal Airport
OER|ESNO||SE|Europe/Stockholm|63.4083|18.99|354||Ornskoldsvik Airport
OES|SAVN||AR|America/Argentina/Salta|-40.7512|-65.0343|85||Antoine De St Exupery Airport
OFF|KOFF||US|America/Chicago|41.1193|-95.9085|1048|Nebraska|Offutt Afb Airport
OFI|DIOF||CI|Africa/Abidjan|9.6|-4.05|974||Ouango Fitini Airport
OFJ|BIOF||IS|Atlantic/Reykjavik|66.0833|-18.6667|32||Ólafsfjörður Airport
OFK|KOFK||US|America/Chicago|41.9855|-97.4351|1573|Nebraska|Norfolk Regional/Karl Stefan Memorial Field
OGA|KOGA||US|America/Denver|41.1195|-101.7697|3279|Nebraska|Searle Field
OGB|KOGB||US|America/New_York|33.4569|-80.8594|195|South Carolina|Orangeburg Municipal Airport
OGD|KOGD||US|America/Denver|41.1951|-112.0122|4473|Utah|Ogden-Hinckley Airport
OGE|AYOG||PG|Pacific/Port_Moresby|-6.4668|147.3642|5850||Ogeranang Airport
OGG|PHOG||US|Pacific/Honolulu|20.8986|-156.4305|55|Hawaii|Kahului Airport
OGL|SYGO||GY|America/Guyana|6.8063|-58.1059|10||Ogle Airport
OGN|ROYN||JP|Asia/Tokyo|24.4669|122.978|70||Yonaguni Airport
OGO|DIAU||CI|Africa/Abidjan|6.7156|-3.4703|676||Abengourou Airport
OGR|FTTB||TD|Africa/Ndjamena|10.2881|15.3811|1076||Bongor Airport
OGS|KOGS||US|America/New_York|44.6823|-75.4633|302|New York|Ogdensburg International Airport
OGU|LTCB||TR|Europe/Istanbul|40.9667|38.08|18||Ordu–Giresun Airport
OGX|DAUU||DZ|Africa/Algiers|31.9172|5.4128|492||Ain el Beida Airport
OGZ|URMO||RU|Europe/Moscow|43.2051|44.6066|1673||Beslan Airport
OHA|NZOH||NZ|Pacific/Auckland|-40.206|175.388|164||RNZAF Base Ohakea
OHB|FMFE||MG|Indian/Antananarivo|-18.9175|48.2182|2960||Moramanga Aerodrome
OHD|LWOH||MK|Europe/Skopje|41.18|20.7423|2313||Ohrid St. Paul the Apostle Airport
OHE|ZYMH||CN|Asia/Shanghai|52.9128|122.43|1836||Gu-Lian Airport
OHH|UHSH||RU|Asia/Vladivostok|53.52|142.89|115||Okha Airport
OHO|UHOO||RU|Asia/Vladivostok|59.4101|143.0565|0||Okhotsk Airport
OHR|EDXY||DE|Europe/Berlin|54.6844|8.5283|26||Wyk auf Fohr Airport
OHS|OOSH||OM|Asia/Muscat|24.4642|56.6283|105||Sohar Airport
OHT|OPKT||PK|Asia/Karachi|33.57|71.44|1650||Kohat Airport
OIA|SDOW||BR|America/Santarem|-6.7631|-51.0499|751||Ourilandia do Norte Airport
OIC|KOIC||US|America/New_York|42.5666|-75.5241|1024|New York|Lt Warren Eaton Airport
OIM|RJTO||JP|Asia/Tokyo|34.782|139.36|130||Oshima Airport
OIR|RJEO||JP|Asia/Tokyo|42.0717|139.433|161||Okushiri Airport
OIT|RJFO||JP|Asia/Tokyo|33.4794|131.737|19||Oita Airport
OJC|KOJC||US|America/Chicago|38.8476|-94.7376|1096|Kansas|Johnson County Executive Airport
OKA|ROAH||JP|Asia/Tokyo|26.1958|127.646|12||Naha Airport
OKC|KOKC||US|America/Chicago|35.3931|-97.6008|1296|Oklahoma|Okc Will Rogers International Airport
OKD|RJCO||JP|Asia/Tokyo|43.1161|141.38|25||Okadama Airport
OKE|RJKB||JP|Asia/Tokyo|27.4255|128.701|101||Okierabu Airport
OKF|FYOO||NA|Africa/Windhoek|-19.1492|15.9119|3911||Okaukuejo Airport
OKH|EGXJ||GB|Europe/London|52.7357|-0.6488|461||RAF Cottesmore
OKI|RJNO||JP|Asia/Tokyo|36.1811|133.325|311||Oki Airport
OKJ|RJOB||JP|Asia/Tokyo|34.7569|133.855|806||Okayama Airport
OKK|KOKK||US|America/Indiana/Indianapolis|40.5277|-86.0597|832|Indiana|Kokomo Municipal Airport
OKL|WAJO||ID|Asia/Jayapura|-5.0911|140.61|2500||Oksibil Airport
OKM|KOKM||US|America/Chicago|35.6681|-95.9485|720|Oklahoma|Okmulgee Regional/Paul And Betty Abbott Field
OKN|FOGQ||GA|Africa/Libreville|-0.6652|13.6731|1325||Okondja Airport
OKO|RJTY||JP|Asia/Tokyo|35.7485|139.348|463||Yokota Air Base
OKQ|WAKO||ID|Asia/Jayapura|-8.0882|139.719|23||Okaba Airport
OKR|YYKI||AU|Australia/Brisbane|-9.757|143.411|0||Yorke Island Airport
OKS|KOKS||US|America/Denver|41.4019|-102.3564|3394|Nebraska|Garden County/King Rhiley Field
OKT|UWUK||RU|Asia/Yekaterinburg|54.44|53.3883|377||Oktyabrskiy Airport
OKU|FYMO||NA|Africa/Windhoek|-18.8128|17.0594|3665||Mokuti Lodge Airport
OKY|YBOK||AU|Australia/Brisbane|-27.4114|151.735|1335||Oakey Airport
OLA|ENOL||NO|Europe/Oslo|63.6989|9.604|28||Ørland Airport
OLB|LIEO||IT|Europe/Rome|40.8987|9.5176|37||Olbia / Costa Smeralda Airport
OLC|SDCG||BR|America/Manaus|-3.4679|-68.9204|335||Senadora Eunice Micheles Airport
OLD|KOLD||US|America/New_York|44.9523|-68.6745|127|Maine|Dewitt Field/Old Town Municipal Airport
OLE|KOLE||US|America/New_York|42.2412|-78.3714|2135|New York|Cattaraugus County-Olean Airport
OLF|KOLF||US|America/Denver|48.0945|-105.5751|1989|Montana|L M Clayton Airport
OLH|K6R7|6R7|US|America/Anchorage|57.2183|-153.2698|55|Alaska|Old Harbor Airport
OLI|BIRF||IS|Atlantic/Reykjavik|64.9114|-23.8231|18||Rif Airport
OLJ|NVSZ||VU|Pacific/Efate|-14.8817|166.558|0||North West Santo Airport
OLK|SGOL||PY|America/Asuncion|-21.0452|-57.8825|275||Fuerte Olimpo Airport
OLM|KOLM||US|America/Los_Angeles|46.9694|-122.9025|208|Washington|Olympia Regional Airport
OLN|SAVM||AR|America/Argentina/Catamarca|-45.5778|-69.0728|883||Lago Musters Airport
OLO|LKOL||CZ|Europe/Prague|49.5878|17.2108|869||Olomouc Glider Airport
OLP|YOLD||AU|Australia/Adelaide|-30.485|136.877|343||Olympic Dam Airport
OLS|KOLS||US|America/Phoenix|31.4177|-110.8479|3955|Arizona|Nogales International Airport
OLU|KOLU||US|America/Chicago|41.4487|-97.3409|1447|Nebraska|Columbus Municipal Airport
OLV|KOLV||US|America/Chicago|34.9788|-89.7869|402|Mississippi|Olive Branch/Taylor Field
OLY|KOLY||US|America/Chicago|38.7218|-88.1764|482|Illinois|Olney-Noble Airport
OLZ|UEMO||RU|Asia/Yakutsk|60.3975|120.471|656||Olyokminsk Airport
OMA|KOMA||US|America/Chicago|41.3032|-95.8941|985|Nebraska|Eppley Airfield
OMB|FOOH||GA|Africa/Libreville|-1.5747|9.2627|33||Omboue Hopital Airport
OMC|RPVO||PH|Asia/Manila|11.058|124.565|83||Ormoc Airport
OMD|FYOG||NA|Africa/Windhoek|-28.5847|16.4467|14||Oranjemund Airport
OME|PAOM||US|America/Anchorage|64.5126|-165.4444|41|Alaska|Nome Airport
OMF|OJMF||JO|Asia/Amman|32.3564|36.2592|2240||King Hussein Air College
OMG|FYOE||NA|Africa/Windhoek|-18.0303|22.1897|3346||Omega Airport
OMH|OITR||IR|Asia/Tehran|37.6681|45.0687|4343||Urmia Airport
OMI|OIAJ||IR|Asia/Tehran|30.8352|49.5349|85||Omidiyeh Airport
OMK|KOMK||US|America/Los_Angeles|48.4644|-119.5181|1305|Washington|Omak Airport
OMM|OOMX||OM|Asia/Muscat|18.136|55.1821|925||Marmul Airport
OMN|UZTZ||UZ|Asia/Tashkent|40.0151|68.4098|1760||Zomin Airport
OMO|LQMO||BA|Europe/Sarajevo|43.2829|17.8459|156||Mostar International Airport
OMR|LROD||RO|Europe/Bucharest|47.0253|21.9025|465||Oradea International Airport
OMS|UNOO||RU|Asia/Omsk|54.967|73.3105|311||Omsk Central Airport
ONA|KONA||US|America/Chicago|44.0796|-91.7116|656|Minnesota|Winona Municipal/Max Conrad Field
OND|FYOA||NA|Africa/Windhoek|-17.8782|15.9526|3599||Ondangwa Airport
ONG|YMTI||AU|Australia/Brisbane|-16.6625|139.178|33||Mornington Island Airport
ONH|KN66|N66|US|America/New_York|42.5248|-75.0645|1763|New York|Albert S Nader Regional Airport
ONI|WABD||ID|Asia/Jayapura|-3.9834|136.0833|5204||Moanamani Airport
ONJ|RJSR||JP|Asia/Tokyo|40.1919|140.371|292||Odate Noshiro Airport
ONK|UERO||RU|Asia/Yakutsk|68.515|112.48|847||Olenyok Airport
ONL|KONL||US|America/Chicago|42.4694|-98.6878|2034|Nebraska|The O'Neill Municipal-John L Baker Field
ONM|KONM||US|America/Denver|34.0225|-106.9031|4875|New Mexico|Socorro Municipal Airport
ONO|KONO||US|America/Denver|44.0194|-117.013|2193|Oregon|Ontario Municipal Airport
ONP|KONP||US|America/Los_Angeles|44.5804|-124.0579|160|Oregon|Newport Municipal Airport
ONQ|LTAS||TR|Europe/Istanbul|41.5064|32.0886|39||Zonguldak Airport
ONR|YMNK||AU|Australia/Brisbane|-24.8167|140.533|107||Monkira Airport
ONS|YOLW||AU|Australia/Perth|-21.6683|115.113|7||Onslow Airport
ONT|KONT||US|America/Los_Angeles|34.056|-117.6012|944|California|Ontario International Airport
ONU|NFOL||FJ|Pacific/Fiji|-20.65|-178.7|110||Ono-I-Lau Airport
ONX|MPEJ||PA|America/Panama|9.3566|-79.8674|25||Enrique Adolfo Jimenez Airport
ONY|KONY||US|America/Chicago|33.3509|-98.8192|1275|Texas|Olney Municipal Airport
OOA|KOOA||US|America/Chicago|41.2261|-92.4938|840|Iowa|Oskaloosa Municipal Airport
OOK|PAOO||US|America/Anchorage|60.5413|-165.0872|71|Alaska|Toksook Bay Airport
OOL|YBCG||AU|Australia/Brisbane|-28.1644|153.505|21||Gold Coast Airport
OOM|YCOM||AU|Australia/Sydney|-36.3006|148.974|3088||Cooma Snowy Mountains Airport
OOR|YMOO||AU|Australia/Brisbane|-25.25|140.983|85||Mooraberree Airport
OOT|NGON||KI|Pacific/Tarawa|-1.7961|175.526|7||Onotoa Airport
OPA|BIKP||IS|Atlantic/Reykjavik|66.3108|-16.4667|20||Kópasker Airport
OPF|KOPF||US|America/New_York|25.9074|-80.2782|8|Florida|Miami-Opa Locka Executive Airport
OPI|YOEN||AU|Australia/Darwin|-12.325|133.006|30||Oenpelli Airport
OPL|KOPL||US|America/Chicago|30.5584|-92.0994|74|Louisiana|St Landry Parish Airport
OPO|LPPR||PT|Europe/Lisbon|41.2481|-8.6814|227||Francisco de Sá Carneiro Airport
OPP|SNSM||BR|America/Belem|-0.6957|-47.3347|88||Salinopolis Airport
OPS|SWSI||BR|America/Campo_Grande|-11.885|-55.5861|1227||Presidente Joao Batista Figueiredo Airport
OPU|AYBM||PG|Pacific/Port_Moresby|-8.05|142.933|51||Balimo Airport
OQN|UZKK||UZ|Asia/Tashkent|40.5398|70.9748|1357||Kokand Airport
ORA|SASO||AR|America/Argentina/Salta|-23.1528|-64.3292|1171||Oran Airport
ORB|ESOE||SE|Europe/Stockholm|59.2237|15.038|188||Orebro Airport
ORC|SKOE||CO|America/Bogota|4.7922|-71.3564|434||Orocue Airport
ORD|KORD||US|America/Chicago|41.9769|-87.9082|680|Illinois|Chicago O'Hare International Airport
ORE|LFOZ||FR|Europe/Paris|47.8969|2.1633|396||Orleans-Saint-Denis-de-l'Hotel Airport
ORF|KORF||US|America/New_York|36.8956|-76.1989|26|Virginia|Norfolk International Airport
ORG|SMZO||SR|America/Paramaribo|5.8111|-55.1907|10||Zorg en Hoop Airport
ORH|KORH||US|America/New_York|42.2671|-71.8756|1009|Massachusetts|Worcester Regional Airport
ORI|PORI||US|America/Anchorage|57.8849|-152.8476|42|Alaska|Port Lions Airport
ORJ|SYOR||GY|America/Guyana|4.7253|-60.035|1797||Orinduik Airport
ORK|EICK||IE|Europe/Dublin|51.8413|-8.4911|502||Cork Airport
ORL|KORL||US|America/New_York|28.5455|-81.3329|113|Florida|Orlando Executive Airport
ORM|EGBK||GB|Europe/London|52.3053|-0.7931|429||Sywell Aerodrome
ORN|DAOO||DZ|Africa/Algiers|35.6239|-0.6212|295||Es Senia Airport
ORP|FBOR||BW|Africa/Gaborone|-21.2667|25.3167|3100||Orapa Airport
ORR|YYOR||AU|Australia/Adelaide|-35|137.617|0||Yorketown Airport
ORT|PAOR||US|America/Anchorage|62.9612|-141.9281|1720|Alaska|Northway Airport
ORU|SLOR||BO|America/La_Paz|-17.9626|-67.0762|12152||Juan Mendoza Airport
ORV|PFNO|D76|US|America/Anchorage|66.8175|-161.0223|55|Alaska|Robert/Bob/Curtis Memorial Airport
ORW|OPOR||PK|Asia/Karachi|25.2747|64.586|10||Ormara Airport
ORX|SNOX||BR|America/Belem|-1.7141|-55.8362|262||Oriximina Airport
ORY|LFPO||FR|Europe/Paris|48.7253|2.3594|291||Paris-Orly Airport
OSB|ORBM||IQ|Asia/Baghdad|36.3058|43.1474|719||Mosul International Airport
OSC|KOSC||US|America/Detroit|44.4515|-83.3942|633|Michigan|Oscoda/Wurtsmith Airport
OSD|ESNZ||SE|Europe/Stockholm|63.1944|14.5003|1233||Ostersund Airport
OSE|AYOM||PG|Pacific/Port_Moresby|-7.8278|147.0806|2540||Omora Airport
OSF|UUMO||RU|Europe/Moscow|55.5117|37.5072|568||Ostafyevo International Airport
OSH|KOSH||US|America/Chicago|43.9844|-88.557|809|Wisconsin|Wittman Regional Airport
OSI|LDOS||HR|Europe/Zagreb|45.4627|18.8102|290||Osijek Airport
OSK|ESMO||SE|Europe/Stockholm|57.3505|16.498|96||Oskarshamn Airport
OSL|ENGM||NO|Europe/Oslo|60.1939|11.1004|681||Oslo Gardermoen Airport
OSN|RKSO||KR|Asia/Seoul|37.0906|127.03|38||Osan Air Base
OSO|YOSB||AU|Australia/Brisbane|-22.0817|140.555|285||Osborne Mine Airport
OSR|LKMT||CZ|Europe/Prague|49.6963|18.1111|844||Ostrava Leos Janacek Airport
OSS|UCFO||KG|Asia/Bishkek|40.609|72.7933|2938||Osh Airport
OST|EBOS||BE|Europe/Brussels|51.1156|2.5144|7||Ostend-Bruges International Airport
OSU|KOSU||US|America/New_York|40.0795|-83.0732|906|Ohio|Ohio State University Airport
OSW|UWOR||RU|Asia/Yekaterinburg|51.0725|58.5956|909||Orsk Airport
OSX|KOSX||US|America/Chicago|33.0903|-89.542|494|Mississippi|Kosciusko-Attala County Airport
OSY|ENNM||NO|Europe/Oslo|64.4722|11.5786|7||Namsos Hoknesora Airport
OTC|FTTL||TD|Africa/Ndjamena|13.4433|14.7394|955||Bol Airport
OTG|KOTG||US|America/Chicago|43.6551|-95.5792|1574|Minnesota|Worthington Municipal Airport
OTH|KOTH||US|America/Los_Angeles|43.4169|-124.247|17|Oregon|Southwest Oregon Regional Airport
OTI|WAMR||ID|Asia/Jayapura|2.046|128.325|49||Pitu Airport
OTJ|FYOW||NA|Africa/Windhoek|-20.4347|16.6608|4859||Otjiwarongo Airport
OTK|KTMK|TMK|US|America/Los_Angeles|45.4183|-123.8144|39|Oregon|Tillamook Airport
OTL|GQNB||MR|Africa/Nouakchott|17.533|-14.683|121||Boutilimit Airport
OTM|KOTM||US|America/Chicago|41.1072|-92.4472|846|Iowa|Ottumwa Regional Airport
OTN|KI20|I20|US|America/Indiana/Vincennes|38.8498|-87.4998|426|Indiana|Ed-Air Airport
OTP|LROP||RO|Europe/Bucharest|44.5722|26.1022|314||Henri Coanda International Airport
OTR|MRCC||CR|America/Costa_Rica|8.6016|-82.9686|26||Coto 47 Airport
OTS|K74S|74S|US|America/Los_Angeles|48.4985|-122.6625|246|Washington|Anacortes Airport
OTU|SKOT||CO|America/Bogota|7.0104|-74.7155|2060||Otu Airport
OTZ|PAOT||US|America/Anchorage|66.8848|-162.5981|15|Alaska|Ralph Wien Memorial Airport
OUA|DFFD||BF|Africa/Ouagadougou|12.3532|-1.5124|1037||Ouagadougou Airport
OUD|GMFO||MA|Africa/Casablanca|34.7872|-1.924|1535||Angads Airport
OUE|FCOU||CG|Africa/Brazzaville|1.616|16.0379|1158||Ouesso Airport
OUG|DFCC||BF|Africa/Ouagadougou|13.567|-2.417|1106||Ouahigouya Airport
OUH|FAOH||ZA|Africa/Johannesburg|-33.607|22.189|1063||Oudtshoorn Airport
OUI|VLHS||LA|Asia/Vientiane|20.2573|100.437|1380||Ban Huoeisay Airport
OUK|_OUK|EG78|GB|Europe/London|60.4256|-0.7466|20||Out Skerries Airstrip
OUL|EFOU||FI|Europe/Helsinki|64.9301|25.3546|47||Oulu Airport
OUN|KOUN||US|America/Chicago|35.2456|-97.4721|1182|Oklahoma|University Of Oklahoma Westheimer Airport
OUR|FKKI||CM|Africa/Douala|4.475|14.3625|2152||Batouri Airport
OUS|SDOU||BR|America/Sao_Paulo|-22.9665|-49.9133|1532||Ourinhos Airport
OUT|FTTS||TD|Africa/Ndjamena|10.483|16.717|1099||Bousso Airport
OUZ|GQPZ||MR|Africa/Nouakchott|22.7564|-12.4836|1129||Tazadit Airport
OVA|FMSL||MG|Indian/Antananarivo|-24.2357|45.3045|1270||Bekily Airport
OVB|UNNT||RU|Asia/Krasnoyarsk|55.0126|82.6507|365||Tolmachevo Airport
OVD|LEAS||ES|Europe/Madrid|43.5636|-6.0346|416||Asturias Airport
OVE|KOVE||US|America/Los_Angeles|39.4878|-121.622|194|California|Oroville Municipal Airport
OVG|FAOB||ZA|Africa/Johannesburg|-34.5549|20.2507|52||Overberg Airport
OVL|SCOV||CL|America/Santiago|-30.5592|-71.1756|1100||El Tuqui Airport
OVR|SAZF||AR|America/Argentina/Buenos_Aires|-36.89|-60.2166|551||Olavarria Airport
OVS|USHS||RU|Asia/Yekaterinburg|61.3266|63.6019|351||Sovetskiy Airport
OWA|KOWA||US|America/Chicago|44.123|-93.2588|1145|Minnesota|Owatonna Degner Regional Airport
OWB|KOWB||US|America/Chicago|37.7388|-87.1668|407|Kentucky|Owensboro/Daviess County Regional Airport
OWD|KOWD||US|America/New_York|42.1905|-71.1729|49|Massachusetts|Norwood Memorial Airport
OWK|KOWK||US|America/New_York|44.7155|-69.8665|270|Maine|Central Maine/Norridgewock Airport
OXB|GGOV||GW|Africa/Bissau|11.8948|-15.6537|129||Osvaldo Vieira International Airport
OXC|KOXC||US|America/New_York|41.4783|-73.1352|730|Connecticut|Waterbury-Oxford Airport
OXD|KOXD||US|America/New_York|39.5023|-84.7844|1041|Ohio|Miami University Airport
OXF|EGTK||GB|Europe/London|51.8369|-1.32|270||Oxford (Kidlington) Airport
OXP|SOOG||GF|America/Cayenne|3.8976|-51.8041|46||Saint-Georges-de-l'Oyapock Airport
OXR|KOXR||US|America/Los_Angeles|34.2008|-119.2072|45|California|Oxnard Airport
OXY|YMNY||AU|Australia/Brisbane|-25.3583|141.433|104||Morney Airport
OYA|SATG||AR|America/Argentina/Cordoba|-29.1058|-59.2189|128||Goya Airport
OYE|FOGO||GA|Africa/Libreville|1.5431|11.5814|2158||Oyem Airport
OYK|SBOI||BR|America/Cayenne|3.8555|-51.7969|63||Oiapoque Airport
OYL|HKMY||KE|Africa/Nairobi|3.4697|39.1014|2790||Moyale Airport
OYN|YOUY||AU|Australia/Melbourne|-35.089|142.3545|0||Ouyen Airport
OYO|SAZH||AR|America/Argentina/Buenos_Aires|-38.3869|-60.3297|400||Tres Arroyos Airport
OZA|KOZA||US|America/Chicago|30.7352|-101.2022|2377|Texas|Ozona Municipal Airport
OZC|RPMO||PH|Asia/Manila|8.1785|123.842|75||Labo Airport
OZG|GMAZ||MA|Africa/Casablanca|30.3203|-5.8667|2631||Zagora Airport
OZH|UKDE||UA|Europe/Zaporozhye|47.867|35.3157|373||Zaporizhzhia International Airport
OZP|LEMO||ES|Europe/Madrid|37.1749|-5.6159|285||Moron Air Base
OZR|KOZR||US|America/Chicago|31.2758|-85.7134|301|Alabama|Cairns Army Air Field (Fort Rucker) Airport
OZZ|GMMZ||MA|Africa/Casablanca|30.9391|-6.9094|3782||Ouarzazate Airport
PAB|VABI||IN|Asia/Kolkata|21.9884|82.111|899||Bilaspur Airport
PAC|MPMG||PA|America/Panama|8.9733|-79.5556|31||Marcos A. Gelabert International Airport
PAD|EDLP||DE|Europe/Berlin|51.6141|8.6163|699||Paderborn Lippstadt Airport
PAE|KPAE||US|America/Los_Angeles|47.9051|-122.2814|607|Washington|Seattle Paine Field International Airport
PAF|HUPA||UG|Africa/Kampala|2.2022|31.5544|0||Pakuba Airport
PAG|RPMP||PH|Asia/Manila|7.8307|123.4612|5||Pagadian Airport
PAH|KPAH||US|America/Chicago|37.0603|-88.773|410|Kentucky|Barkley Regional Airport
PAJ|OPPC||PK|Asia/Karachi|33.9021|70.0716|5800||Parachinar Airport
PAK|PHPA||US|Pacific/Honolulu|21.8969|-159.6032|24|Hawaii|Port Allen Airport
PAM|KPAM||US|America/New_York|30.0691|-85.575|17|Florida|Tyndall Afb Airport
PAN|VTSK||TH|Asia/Bangkok|6.7855|101.154|8||Pattani Airport
PAO|KPAO||US|America/Los_Angeles|37.4611|-122.115|7|California|Palo Alto Airport
PAP|MTPP||HT|America/Port-au-Prince|18.58|-72.2925|122||Toussaint Louverture International Airport
PAQ|PAAQ||US|America/Anchorage|61.5949|-149.0887|249|Alaska|Warren "Bud" Woods Palmer Municipal Airport
PAS|LGPA||GR|Europe/Athens|37.0103|25.1281|131||Paros Airport
PAT|VEPT||IN|Asia/Kolkata|25.5913|85.088|170||Lok Nayak Jayaprakash Airport
PAU|VYPK||MM|Asia/Yangon|21.4492|94.4869|249||Pauk Airport
PAV|SBUF||BR|America/Maceio|-9.4009|-38.2506|883||Paulo Afonso Airport
PAY|WBKP||MY|Asia/Kuching|5.9993|117.3999|36||Pamol Airport
PAZ|MMPA||MX|America/Mexico_City|20.6027|-97.4608|497||El Tajin National Airport
PBA|SDLO||BR|America/Bahia|-13.5648|-38.94|20||Fazenda Pontal Airport
PBB|SSPN||BR|America/Campo_Grande|-19.6512|-51.1994|1446||Paranaiba Airport
PBC|MMPB||MX|America/Mexico_City|19.1581|-98.3714|7361||Hermanos Serdan International Airport
PBD|VAPR||IN|Asia/Kolkata|21.6487|69.6572|23||Porbandar Airport
PBE|SKPR||CO|America/Bogota|6.4603|-74.4105|445||Puerto Berrio Airport
PBF|KPBF||US|America/Chicago|34.1745|-91.9356|206|Arkansas|Pinebluff Regional/Grider Field
PBG|KPBG||US|America/New_York|44.6509|-73.4681|234|New York|Plattsburgh International Airport
PBH|VQPR||BT|Asia/Thimphu|27.4032|89.4246|7332||Paro Airport
PBI|KDJT|DJT|US|America/New_York|26.6832|-80.0956|20|Florida|President Donald J Trump International Airport
PBJ|NVSI||VU|Pacific/Efate|-16.439|168.257|0||Tavie Airport
PBL|SVPC||VE|America/Caracas|10.4805|-68.073|32||General Bartolome Salom International Airport
PBM|SMJP||SR|America/Paramaribo|5.4528|-55.1878|59||Johan Adolf Pengel International Airport
PBN|FNPA||AO|Africa/Luanda|-10.722|13.7655|16||Porto Amboim Airport
PBO|YPBO||AU|Australia/Perth|-23.1711|117.745|1406||Paraburdoo Airport
PBP|MRIA||CR|America/Costa_Rica|9.8561|-85.3708|7||Islita Airport
PBQ|SWPM||BR|America/Porto_Velho|-11.6416|-61.1791|682||Pimenta Bueno Airport
PBR|MGPB||GT|America/Guatemala|15.7309|-88.5838|33||Puerto Barrios Airport
PBU|VYPT||MM|Asia/Yangon|27.3299|97.4263|1500||Putao Airport
PBV|SWPG||BR|America/Cuiaba|-11.5169|-57.3339|1312||Porto dos Gauchos Airport
PBX|SWPQ||BR|America/Cuiaba|-10.8611|-51.685|705||Fazenda Piraguassu Airport
PCA|PAOC|A14|US|America/Anchorage|58.9065|-157.7112|129|Alaska|Portage Creek Airport
PCB|WIHP||ID|Asia/Jakarta|-6.337|106.765|200||Pondok Cabe Air Base
PCD|KPDC|PDC|US|America/Chicago|43.0193|-91.1237|660|Wisconsin|Prairie Du Chien Municipal Airport
PCF|FAPS||ZA|Africa/Johannesburg|-26.671|27.0819|4520||Potchefstroom Airport
PCG|MGPC||GT|America/Guatemala|17.2639|-90.2563|213||Paso Caballos Airport
PCH|MHPC||HN|America/Tegucigalpa|15.955|-84.9414|30||Palacios Airport
PCL|SPCL||PE|America/Lima|-8.3779|-74.5743|513||Cap FAP David Abenzur Rengifo International Airport
PCN|NZPN||NZ|Pacific/Auckland|-41.3461|173.956|161||Picton Aerodrome
PCO|MMPL||MX|America/Mazatlan|23.575|-109.5358|55||Punta Colorada Airport
PCP|FPPR||ST|Africa/Sao_Tome|1.6629|7.4117|591||Principe Airport
PCQ|VLFL||LA|Asia/Vientiane|21.6475|101.9|3050||Boun Neau Airport
PCR|SKPC||CO|America/Bogota|6.1847|-67.4932|177||German Olano Airport
PCS|SNPC||BR|America/Fortaleza|-7.0621|-41.5237|1050||Picos Airport
PCT|K39N|39N|US|America/New_York|40.3991|-74.659|128|New Jersey|Princeton Airport
PCU|KM13|M13|US|America/Chicago|30.7866|-89.5045|319|Mississippi|Poplarville/Pearl River County Airport
PDA|SKPD||CO|America/Bogota|3.8535|-67.9062|460||Obando Airport
PDB|K4K0|4K0|US|America/Anchorage|59.7969|-154.13|84|Alaska|Pedro Bay Airport
PDC|NWWQ||NC|Pacific/Noumea|-21.3164|164.999|0||Mueo Airport
PDD|FQPO||MZ|Africa/Maputo|-26.8286|32.8377|92||Ponta do Ouro Airport
PDE|YPDI||AU|Australia/Adelaide|-26.1167|139.4|0||Pandie Pandie Airport
PDF|SNRD||BR|America/Bahia|-17.2967|-39.2712|66||Prado Airport
PDG|WIEE||ID|Asia/Jakarta|-0.7869|100.281|18||Minangkabau Airport
PDI|AYPD||PG|Pacific/Port_Moresby|-6.4451|147.5158|2995||Pindiu Airport
PDK|KPDK||US|America/New_York|33.876|-84.302|998|Georgia|Dekalb-Peachtree Airport
PDL|LPPD||PT|Atlantic/Azores|37.7412|-25.6979|259||João Paulo II Airport
PDN|YPDA||AU|Australia/Adelaide|-35.807|137.264|545||Parndana Airport
PDO|WIPQ||ID|Asia/Jakarta|-3.2861|103.88|184||Pendopo Airport
PDP|SULS||UY|America/Montevideo|-34.8551|-55.0943|95||Capitan Corbeta CA Curbelo International Airport
PDS|MMPG||MX|America/Mexico_City|28.6274|-100.535|901||Piedras Negras International Airport
PDT|KPDT||US|America/Los_Angeles|45.6951|-118.8434|1494|Oregon|Eastern Oregon Regional At Pendleton Airport
PDU|SUPU||UY|America/Montevideo|-32.3633|-58.0619|138||Tydeo Larre Borges Airport
PDV|LBPD||BG|Europe/Sofia|42.0678|24.8508|597||Plovdiv International Airport
PDX|KPDX||US|America/Los_Angeles|45.5887|-122.5969|31|Oregon|Portland International Airport
PDZ|SVPE||VE|America/Caracas|9.9792|-62.2286|25||Pedernales Airport
PEA|YPSH||AU|Australia/Adelaide|-35.7559|137.9629|0||Penneshaw Airport
PED|LKPD||CZ|Europe/Prague|50.0134|15.7386|741||Pardubice Airport
PEE|USPP||RU|Asia/Yekaterinburg|57.9145|56.0212|404||Bolshoye Savino Airport
PEF|EDCP||DE|Europe/Berlin|54.1578|13.7744|7||Peenemunde Airport
PEG|LIRZ||IT|Europe/Rome|43.0959|12.5132|697||Perugia / San Egidio Airport
PEH|SAZP||AR|America/Argentina/Buenos_Aires|-35.8446|-61.8576|278||Comodoro Pedro Zanni Airport
PEI|SKPE||CO|America/Bogota|4.8127|-75.7395|4416||Matecana International Airport
PEK|ZBAA||CN|Asia/Shanghai|40.0801|116.585|116||Beijing Capital International Airport
PEL|FXPG||LS|Africa/Maseru|-29.1206|28.5053|7200||Pelaneng Airport
PEM|SPTU||PE|America/Lima|-12.6136|-69.2286|659||Padre Aldamiz International Airport
PEN|WMKP||MY|Asia/Kuala_Lumpur|5.2971|100.277|11||Penang International Airport
PEQ|KPEQ||US|America/Chicago|31.3824|-103.5107|2613|Texas|Pecos Municipal Airport
PER|YPPH||AU|Australia/Perth|-31.9403|115.967|67||Perth International Airport
PES|ULPB||RU|Europe/Moscow|61.8852|34.1547|151||Petrozavodsk Airport
PET|SBPK||BR|America/Sao_Paulo|-31.7184|-52.3277|59||Pelotas Airport
PEU|MHPL||HN|America/Tegucigalpa|15.2622|-83.7812|25||Puerto Lempira Airport
PEV|LHPP||HU|Europe/Budapest|45.9909|18.241|1000||Pecs-Pogany Airport
PEW|OPPS||PK|Asia/Karachi|33.9939|71.5146|1158||Peshawar International Airport
PEX|UUYP||RU|Europe/Moscow|65.1211|57.1308|98||Pechora Airport
PEZ|UWPP||RU|Europe/Moscow|53.1106|45.0211|614||Penza Airport
PFB|SBPF||BR|America/Sao_Paulo|-28.244|-52.3266|2376||Lauro Kurtz Airport
PFC|KPFC||US|America/Los_Angeles|45.1994|-123.9619|10|Oregon|Pacific City State Airport
PFO|LCPH||CY|Asia/Nicosia|34.718|32.4857|41||Paphos International Airport
PFQ|OITP||IR|Asia/Tehran|39.6036|47.8815|251||Parsabade Moghan Airport
PFR|FZVS||CD|Africa/Lubumbashi|-4.333|20.583|1450||Ilebo Airport
PGA|KPGA||US|America/Phoenix|36.9261|-111.4484|4317|Arizona|Page Municipal Airport
PGC|K1V2|1V2|US|America/Denver|42.01|-101.7701|3737|Nebraska|Grant County Airport
PGD|KPGD||US|America/New_York|26.9186|-81.9909|26|Florida|Punta Gorda Airport
PGF|LFMP||FR|Europe/Paris|42.7404|2.8707|144||Perpignan-Rivesaltes (Llabanere) Airport
PGH|VIPT||IN|Asia/Kolkata|29.0334|79.4737|769||Pantnagar Airport
PGI|FNCH||AO|Africa/Luanda|-7.3589|20.8047|2500||Chitato Airport
PGK|WIPK||ID|Asia/Jakarta|-2.1622|106.139|109||Pangkal Pinang (Depati Amir) Airport
PGL|KPQL|PQL|US|America/Chicago|30.4628|-88.5292|17|Mississippi|Trent Lott International Airport
PGM|KPGM||US|America/Anchorage|59.3485|-151.8303|93|Alaska|Port Graham Airport
PGO|KPSO|PSO|US|America/Denver|37.2862|-107.056|7663|Colorado|Stevens Field
PGR|KPGR||US|America/Chicago|36.0638|-90.5092|290|Arkansas|Kirk Field
PGS|KL37|L37|US|America/Phoenix|35.5272|-113.2475|5397|Arizona|Grand Canyon Caverns Airport
PGU|OIBP||IR|Asia/Tehran|27.3794|52.7375|27||Persian Gulf International Airport
PGV|KPGV||US|America/New_York|35.6357|-77.3841|26|North Carolina|Pitt-Greenville Airport
PGX|LFBX||FR|Europe/Paris|45.1981|0.8156|328||Perigueux-Bassillac Airport
PGZ|SSZW||BR|America/Sao_Paulo|-25.1847|-50.1441|2588||Ponta Grossa Airport
PHA|VVPR||VN|Asia/Ho_Chi_Minh|11.6335|108.952|101||Phan Rang Airport
PHB|SBPB||BR|America/Fortaleza|-2.8938|-41.732|16||Prefeito Doutor Joao Silva Filho Airport
PHC|DNPO||NG|Africa/Lagos|5.0155|6.9496|87||Port Harcourt International Airport
PHD|KPHD||US|America/New_York|40.4702|-81.4199|894|Ohio|Harry Clever Field
PHE|YPPD||AU|Australia/Perth|-20.3778|118.626|33||Port Hedland International Airport
PHF|KPHF||US|America/New_York|37.1319|-76.493|42|Virginia|Newport News/Williamsburg International Airport
PHH|VVPT||VN|Asia/Ho_Chi_Minh|10.9064|108.069|0||Phan Thiet Airport
PHI|SNYE||BR|America/Fortaleza|-2.4836|-45.0672|125||Pinheiro Airport
PHK|KPHK||US|America/New_York|26.785|-80.6934|16|Florida|Palm Beach County Glades Airport
PHL|KPHL||US|America/New_York|39.8721|-75.2407|36|Pennsylvania|Philadelphia International Airport
PHN|KPHN||US|America/New_York|42.911|-82.5289|650|Michigan|St Clair County International Airport
PHO|PAPO||US|America/Nome|68.3481|-166.7991|21|Alaska|Point Hope Airport
PHP|KPHP||US|America/Denver|44.0487|-101.5988|2209|South Dakota|Philip Airport
PHQ|YTMO||AU|Australia/Brisbane|-21.8111|139.924|949||The Monument Airport
PHS|VTPP||TH|Asia/Bangkok|16.7829|100.279|154||Phitsanulok Airport
PHT|KPHT||US|America/Chicago|36.3359|-88.3844|580|Tennessee|Henry County Airport
PHW|FAPH||ZA|Africa/Johannesburg|-23.9372|31.1554|1432||Hendrik Van Eck Airport
PHX|KPHX||US|America/Phoenix|33.4343|-112.0116|1135|Arizona|Phoenix Sky Harbor International Airport
PHY|VTPB||TH|Asia/Bangkok|16.676|101.195|450||Phetchabun Airport
PIA|KPIA||US|America/Chicago|40.6642|-89.6933|661|Illinois|General Downing - Peoria International Airport
PIB|KPIB||US|America/Chicago|31.4671|-89.3371|298|Mississippi|Hattiesburg/Laurel Regional Airport
PIC|MBPI||TC|America/Grand_Turk|21.9|-72.1|3||Pine Cay Airport
PID|MYPI||BS|America/Nassau|25.083|-77.3|0||Nassau Paradise Island Airport
PIE|KPIE||US|America/New_York|27.9086|-82.6865|11|Florida|St Pete-Clearwater International Airport
PIF|RCSQ||TW|Asia/Taipei|22.7002|120.482|97||Pingtung North Airport
PIH|KPIH||US|America/Denver|42.9098|-112.5959|4452|Idaho|Pocatello Regional Airport
PIK|EGPK||GB|Europe/London|55.5094|-4.5867|65||Glasgow Prestwick Airport
PIL|SGPI||PY|America/Asuncion|-26.88|-58.32|249||Carlos Miguel Gimenez Airport
PIM|KPIM||US|America/New_York|32.8407|-84.8824|902|Georgia|Harris County Airport
PIN|SWPI||BR|America/Boa_Vista|-2.673|-56.7772|87||Parintins Airport
PIO|SPSO||PE|America/Lima|-13.7449|-76.2203|39||Capitan FAP Renan Elias Olivera International Airport
PIP|PAPN|PNP|US|America/Anchorage|57.5804|-157.572|57|Alaska|Pilot Point Airport
PIR|KPIR||US|America/Chicago|44.3827|-100.286|1744|South Dakota|Pierre Regional Airport
PIS|LFBI||FR|Europe/Paris|46.5877|0.3067|423||Poitiers-Biard Airport
PIT|KPIT||US|America/New_York|40.4914|-80.2327|1203|Pennsylvania|Pittsburgh International Airport
PIU|SPUR||PE|America/Lima|-5.2058|-80.6164|120||Capitan FAP Guillermo Concha Iberico International Airport
PIV|SNPX||BR|America/Sao_Paulo|-17.3169|-44.8603|1808||Pirapora Airport
PIW|CZMN||CA|America/Winnipeg|55.5889|-97.1642|630||Pikwitonei Airport
PIX|LPPI||PT|Atlantic/Azores|38.5543|-28.4413|114||Pico Airport
PIZ|PPIZ||US|America/Anchorage|69.7329|-163.0053|29|Alaska|Point Lay Lrrs Airport
PJA|ESUP||SE|Europe/Stockholm|67.2456|23.0689|542||Pajala Airport
PJB|KPAN|PAN|US|America/Phoenix|34.2568|-111.3393|5160|Arizona|Payson Airport
PJC|SGPJ||PY|America/Asuncion|-22.64|-55.83|1873||Dr Augusto Roberto Fuster International Airport
PJG|OPPG||PK|Asia/Karachi|26.9545|64.1325|3289||Panjgur Airport
PJM|MRPJ||CR|America/Costa_Rica|8.5333|-83.3|7||Puerto Jimenez Airport
PKA|PAPK||US|America/Anchorage|60.7029|-161.7783|11|Alaska|Napaskiak Airport
PKB|KPKB||US|America/New_York|39.345|-81.4393|859|West Virginia|Mid-Ohio Valley Regional Airport
PKC|UHPP||RU|Asia/Anadyr|53.1679|158.454|131||Yelizovo Airport
PKD|KPKD||US|America/Chicago|46.9012|-95.0731|1445|Minnesota|Park Rapids Municipal/Konshok Field
PKE|YPKS||AU|Australia/Sydney|-33.1314|148.239|1069||Parkes Airport
PKF|KPKF||US|America/Chicago|45.9551|-90.4244|1501|Wisconsin|Park Falls Municipal Airport
PKG|WMPA||MY|Asia/Kuala_Lumpur|4.2447|100.553|19||Pulau Pangkor Airport
PKH|LGHL||GR|Europe/Athens|37.2975|23.1478|69||Porto Cheli Airport
PKJ|MGPG||GT|America/Guatemala|15.9975|-90.7417|577||Playa Grande Airport
PKK|VYPU||MM|Asia/Yangon|21.4043|95.1113|151||Pakhokku Airport
PKN|WAOI||ID|Asia/Jakarta|-2.7052|111.673|75||Iskandar Airport
PKO|DBBP||BJ|Africa/Porto-Novo|9.3577|2.6097|1266||Parakou Airport
PKP|NTGP||PF|Pacific/Tahiti|-14.8095|-138.813|5||Puka Puka Airport
PKR|VNPK||NP|Asia/Kathmandu|28.2009|83.9821|2696||Pokhara Airport
PKT|YPKT||AU|Australia/Darwin|-14.25|129.529|91||Port Keats Airport
PKU|WIBB||ID|Asia/Jakarta|0.4608|101.445|102||Sultan Syarif Kasim Ii (Simpang Tiga) Airport
PKV|ULOO||RU|Europe/Moscow|57.7839|28.3956|154||Pskov Airport
PKW|FBSP||BW|Africa/Gaborone|-22.0583|27.8288|2925||Selebi Phikwe Airport
PKX|ZBAD||CN|Asia/Shanghai|39.5|116.4|82||Beijing Daxing International Airport
PKY|WAOP||ID|Asia/Jakarta|-2.2251|113.943|82||Tjilik Riwut Airport
PKZ|VLPS||LA|Asia/Vientiane|15.1321|105.781|351||Pakse International Airport
PLF|FTTP||TD|Africa/Ndjamena|9.3781|14.925|1532||Pala Airport
PLJ|MZPL||BZ|America/Belize|16.5372|-88.3611|3||Placencia Airport
PLK|KPLK||US|America/Chicago|36.6259|-93.2289|940|Missouri|M Graham Clark Downtown Airport
PLL|SBMN||BR|America/Manaus|-3.146|-59.9863|267||Ponta Pelada Airport
PLM|WIPP||ID|Asia/Jakarta|-2.8983|104.7|49||Sultan Mahmud Badaruddin Ii Airport
PLN|KPLN||US|America/Detroit|45.5709|-84.7967|721|Michigan|Pellston Regional/Emmet County Airport
PLO|YPLC||AU|Australia/Adelaide|-34.6053|135.88|36||Port Lincoln Airport
PLQ|EYPA||LT|Europe/Vilnius|55.9732|21.0939|33||Palanga International Airport
PLR|KPLR||US|America/Chicago|33.5588|-86.2491|485|Alabama|St Clair County Airport
PLS|MBPV||TC|America/Grand_Turk|21.7736|-72.2659|15||Providenciales Airport
PLT|SKPL||CO|America/Bogota|9.8|-74.7833|69||Plato Airport
PLU|SBBH||BR|America/Sao_Paulo|-19.8512|-43.9506|2589||Pampulha - Carlos Drummond de Andrade Airport
PLV|UKHP||UA|Europe/Zaporozhye|49.5686|34.3972|505||Poltava International Airport
PLW|WAML||ID|Asia/Makassar|-0.9185|119.91|284||Mutiara Airport
PLX|UASS||KZ|Asia/Almaty|50.3513|80.2344|759||Semey International Airport
PLY|K1P1|1P1|US|America/New_York|43.7783|-71.7539|506|New Hampshire|Plymouth Municipal Airport
PLZ|FAPE||ZA|Africa/Johannesburg|-33.9849|25.6173|226||Port Elizabeth Airport
PMA|HTPE||TZ|Africa/Dar_es_Salaam|-5.2573|39.8114|80||Pemba Airport
PMB|KPMB||US|America/Chicago|48.9424|-97.2407|796|North Dakota|Pembina Municipal Airport
PMC|SCTE||CL|America/Santiago|-41.4389|-73.094|294||El Tepual Airport
PMD|KPMD||US|America/Los_Angeles|34.6294|-118.0846|2543|California|Palmdale Usaf Plant 42 Airport
PMF|LIMP||IT|Europe/Rome|44.8245|10.2964|161||Parma Airport
PMG|SBPP||BR|America/Campo_Grande|-22.5496|-55.7026|2156||Ponta Pora Airport
PMH|KPMH||US|America/New_York|38.8405|-82.8473|663|Ohio|Greater Portsmouth Regional Airport
PMI|LEPA||ES|Europe/Madrid|39.5517|2.7388|27||Palma De Mallorca Airport
PMK|YPAM||AU|Australia/Brisbane|-18.7553|146.581|28||Palm Island Airport
PML|PAAL|1AK3|US|America/Anchorage|56.006|-160.5608|20|Alaska|Port Moller Airport
PMO|LICJ||IT|Europe/Rome|38.176|13.091|65||Palermo / Punta Raisi Airport
PMQ|SAWP||AR|America/Argentina/Rio_Gallegos|-46.5379|-70.9787|1410||Perito Moreno Airport
PMR|NZPM||NZ|Pacific/Auckland|-40.3206|175.617|151||Palmerston North Airport
PMS|OSPR||SY|Asia/Damascus|34.5574|38.3169|1322||Palmyra Airport
PMV|SVMG||VE|America/Caracas|10.9126|-63.9666|74||Del Caribe Santiago Marino International Airport
PMW|SBPJ||BR|America/Araguaina|-10.2915|-48.357|774||Brigadeiro Lysias Rodrigues Airport
PMY|SAVY||AR|America/Argentina/Catamarca|-42.7592|-65.1027|427||El Tehuelche Airport
PMZ|MRPM||CR|America/Costa_Rica|8.951|-83.4686|49||Palmar Sur Airport
PNA|LEPP||ES|Europe/Madrid|42.77|-1.6463|1504||Pamplona Airport
PNB|SBPN||BR|America/Fortaleza|-10.7194|-48.3997|870||Porto Nacional Airport
PNC|KPNC||US|America/Chicago|36.732|-97.0998|1009|Oklahoma|Ponca City Regional Airport
PNE|KPNE||US|America/New_York|40.0819|-75.0106|120|Pennsylvania|Northeast Philadelphia Airport
PNG|SSPG||BR|America/Sao_Paulo|-25.5401|-48.5312|16||Paranagua Airport
PNI|PTPN||FM|Pacific/Pohnpei|6.9851|158.2098|9||Pohnpei International Airport
PNK|WIOO||ID|Asia/Pontianak|-0.1507|109.404|10||Supadio Airport
PNL|LICG||IT|Europe/Rome|36.8165|11.9689|628||Pantelleria Airport
PNM|SPNM||PE|America/Lima|-11.5415|-73.1422|1090||Nuevo Mundo Airport
PNN|KPNN||US|America/New_York|45.2007|-67.5644|265|Maine|Princeton Municipal Airport
PNP|AYGR||PG|Pacific/Port_Moresby|-8.8045|148.309|311||Girua Airport
PNQ|VAPO||IN|Asia/Kolkata|18.5821|73.9197|1942||Pune Airport
PNR|FCPP||CG|Africa/Brazzaville|-4.816|11.8866|55||Pointe Noire Airport
PNS|KPNS||US|America/Chicago|30.4734|-87.1866|121|Florida|Pensacola International Airport
PNT|SCNT||CL|America/Santiago|-51.6715|-72.5284|217||Tte. Julio Gallardo Airport
PNU|KU55|U55|US|America/Denver|37.8452|-112.3919|6763|Utah|Panguitch Municipal Airport
PNX|KGYI|GYI|US|America/Chicago|33.7141|-96.674|749|Texas|North Texas Regional/Perrin Field
PNY|VOPC||IN|Asia/Kolkata|11.9687|79.8101|118||Pondicherry Airport
PNZ|SBPL||BR|America/Bahia|-9.3624|-40.5691|1263||Senador Nilo Coelho Airport
POA|SBPA||BR|America/Sao_Paulo|-29.9944|-51.1714|11||Salgado Filho Airport
POB|KPOB||US|America/New_York|35.1709|-79.0145|218|North Carolina|Pope Army Air Field
POC|KPOC||US|America/Los_Angeles|34.0917|-117.7818|1014|California|Brackett Field
POD|GOSP||SN|Africa/Dakar|16.683|-14.967|20||Podor Airport
POE|KPOE||US|America/Chicago|31.0448|-93.1916|330|Louisiana|Maks Army Air Field
POF|KPOF||US|America/Chicago|36.7739|-90.3249|331|Missouri|Poplar Bluff Regional Business Airport
POG|FOOG||GA|Africa/Libreville|-0.7117|8.7544|13||Port Gentil Airport
POH|KPOH||US|America/Chicago|42.7429|-94.6474|1226|Iowa|Pocahontas Municipal Airport
POI|SLPO||BO|America/La_Paz|-19.5431|-65.7237|12913||Capitan Nicolas Rojas Airport
POJ|SNPD||BR|America/Sao_Paulo|-18.6728|-46.4912|2793||Patos de Minas Airport
POL|FQPB||MZ|Africa/Maputo|-12.9918|40.524|331||Pemba Airport
POM|AYPY||PG|Pacific/Port_Moresby|-9.4434|147.22|146||Port Moresby Jacksons International Airport
PON|MGPP||GT|America/Guatemala|16.3258|-89.4161|1801||Poptun Airport
POO|SBPC||BR|America/Sao_Paulo|-21.843|-46.5679|4135||Pocos de Caldas Airport
POP|MDPP||DO|America/Santo_Domingo|19.7579|-70.57|15||Gregorio Luperon International Airport
POR|EFPO||FI|Europe/Helsinki|61.4617|21.8|44||Pori Airport
POS|TTPP||TT|America/Port_of_Spain|10.5954|-61.3372|58||Piarco International Airport
POT|MKKJ||JM|America/Jamaica|18.1988|-76.5345|20||Ken Jones Airport
POU|KPOU||US|America/New_York|41.6266|-73.8842|164|New York|Hudson Valley Regional Airport
POV|LZPW||SK|Europe/Bratislava|49.0297|21.3156|1060||Presov Air Base
POW|LJPZ||SI|Europe/Ljubljana|45.4734|13.615|7||Portoroz Airport
POX|LFPT||FR|Europe/Paris|49.0966|2.0408|325||Pontoise - Cormeilles-en-Vexin Airport
POY|KPOY||US|America/Denver|44.8672|-108.7934|5096|Wyoming|Powell Municipal Airport
POZ|EPPO||PL|Europe/Warsaw|52.421|16.8263|308||Poznań-Ławica Airport
PPA|KPPA||US|America/Chicago|35.613|-100.9963|3245|Texas|Perry Lefors Field
PPB|SBDN||BR|America/Sao_Paulo|-22.1751|-51.4246|1477||Presidente Prudente Airport
PPC|PAPR||US|America/Anchorage|66.8141|-150.6436|1095|Alaska|Prospect Creek Airport
PPE|MMPE||MX|America/Hermosillo|31.3562|-113.5257|30||Puerto Penasco International Airport
PPF|KPPF||US|America/Chicago|37.3308|-95.5062|901|Kansas|Tri-City Airport
PPG|NSTU||AS|Pacific/Pago_Pago|-14.3317|-170.7115|31||Pago Pago International Airport
PPH|SVPH||VE|America/Caracas|4.5667|-61.4833|2797||Perai Tepuy Airport
PPI|YPIR||AU|Australia/Adelaide|-33.2389|137.995|40||Port Pirie Airport
PPK|UACP||KZ|Asia/Qyzylorda|54.7747|69.1839|458||Petropavlosk International Airport
PPL|VNPL||NP|Asia/Kathmandu|27.5178|86.5845|7918||Phaplu Airport
PPM|KPMP|PMP|US|America/New_York|26.2474|-80.1111|19|Florida|Pompano Beach Airpark
PPN|SKPP||CO|America/Bogota|2.4544|-76.6093|5687||Guillermo Leon Valencia Airport
PPP|YBPN||AU|Australia/Brisbane|-20.495|148.552|82||Proserpine Whitsunday Coast Airport
PPQ|NZPP||NZ|Pacific/Auckland|-40.9047|174.989|22||Paraparaumu Airport
PPR|WIDE||ID|Asia/Jakarta|0.8454|100.37|151||Pasir Pangaraan Airport
PPS|RPVP||PH|Asia/Manila|9.7421|118.759|71||Puerto Princesa Airport
PPT|NTAA||PF|Pacific/Tahiti|-17.5537|-149.607|5||Faa'a International Airport
PPU|VYPP||MM|Asia/Yangon|18.0667|97.4498|300||Hpapun Airport
PPW|EGEP||GB|Europe/London|59.3517|-2.9003|91||Papa Westray Airport
PPY|SNZA||BR|America/Sao_Paulo|-22.2892|-45.9191|2904||Pouso Alegre Airport
PQC|VVPQ||VN|Asia/Ho_Chi_Minh|10.1678|103.9955|23||Phu Quoc Airport
PQE|SKPQ||CO|America/Bogota|5.4836|-74.6574|566||German Olano Air Base
PQI|KPQI||US|America/New_York|46.689|-68.0448|534|Maine|Presque Isle International Airport
PQM|MMPQ||MX|America/Mexico_City|17.5334|-91.9845|200||Palenque International Airport
PQQ|YPMQ||AU|Australia/Sydney|-31.4358|152.863|12||Port Macquarie Airport
PQS|PAAC|0AK|US|America/Nome|61.9615|-162.9424|473|Alaska|Pilot Station Airport
PRA|SAAP||AR|America/Argentina/Cordoba|-31.7948|-60.4804|242||General Urquiza Airport
PRB|KPRB||US|America/Los_Angeles|35.6729|-120.6271|839|California|Paso Robles Municipal Airport
PRC|KPRC||US|America/Phoenix|34.6548|-112.4192|5045|Arizona|Prescott Regional/Ernest A Love Field
PRD|YPDO||AU|Australia/Perth|-20.1175|119.59|0||Pardoo Airport
PRG|LKPR||CZ|Europe/Prague|50.1008|14.26|1247||Václav Havel Airport
PRH|VTCP||TH|Asia/Bangkok|18.1322|100.165|538||Phrae Airport
PRI|FSPP||SC|Indian/Mahe|-4.3193|55.6914|10||Praslin Airport
PRK|FAPK||ZA|Africa/Johannesburg|-29.6836|22.7706|3100||Prieska Airport
PRM|LPPM||PT|Europe/Lisbon|37.1493|-8.584|5||Portimão Airport
PRN|BKPR||XK|Europe/Belgrade|42.5728|21.0358|1789||Pristina International Airport
PRO|KPRO||US|America/Chicago|41.8264|-94.1596|1013|Iowa|Perry Municipal Airport
PRP|LFKO||FR|Europe/Paris|41.6606|8.8898|13||Propriano Airport
PRQ|SARS||AR|America/Argentina/Cordoba|-26.7536|-60.4922|308||Termal Airport
PRR|SYPR||GY|America/Guyana|5.8155|-61.0554|1765||Paruma Airport
PRS|AGGP||SB|Pacific/Guadalcanal|-9.6417|161.425|0||Parasi Airport
PRU|VYPY||MM|Asia/Yangon|18.8245|95.266|120||Pyay Airport
PRV|LKPO||CZ|Europe/Prague|49.4258|17.4047|676||Prerov Air Base
PRW|K5N2|5N2|US|America/Chicago|45.5383|-90.2763|1579|Wisconsin|Prentice Airport
PRX|KPRX||US|America/Chicago|33.6366|-95.4508|548|Texas|Cox Field
PRY|FAWB||ZA|Africa/Johannesburg|-25.6539|28.2242|4095||Wonderboom Airport
PRZ|KS39|S39|US|America/Los_Angeles|44.2883|-120.9056|3251|Oregon|Prineville Airport
PSA|LIRP||IT|Europe/Rome|43.6839|10.3927|6||Pisa / San Giusto - Galileo Galilei International Airport
PSB|KPSB||US|America/New_York|40.8844|-78.0873|1948|Pennsylvania|Mid-State Airport
PSC|KPSC||US|America/Los_Angeles|46.2649|-119.1194|410|Washington|Tri-Cities Airport
PSD|HEPS||EG|Africa/Cairo|31.2794|32.24|8||Port Said Airport
PSE|TJPS||US|America/Puerto_Rico|18.0088|-66.5645|37|Puerto Rico|Mercedita Airport
PSF|KPSF||US|America/New_York|42.4276|-73.2908|1189|Massachusetts|Pittsfield Municipal Airport
PSG|PAPG||US|America/Juneau|56.8015|-132.9462|113|Alaska|Petersburg James A Johnson Airport
PSH|EDXO||DE|Europe/Berlin|54.3089|8.6869|7||St. Peter-Ording Airport
PSI|OPPI||PK|Asia/Karachi|25.2905|63.3451|33||Pasni Airport
PSJ|WAMP||ID|Asia/Makassar|-1.4168|120.658|174||Kasiguncu Airport
PSK|KPSK||US|America/New_York|37.1373|-80.6785|2105|Virginia|New River Valley Airport
PSL|EGPT||GB|Europe/London|56.4392|-3.3722|397||Perth/Scone Airport
PSM|KPSM||US|America/New_York|43.0779|-70.8233|100|New Hampshire|Portsmouth International At Pease Airport
PSN|KPSN||US|America/Chicago|31.7797|-95.7063|423|Texas|Palestine Municipal Airport
PSO|SKPS||CO|America/Bogota|1.3963|-77.2915|5951||Antonio Narino Airport
PSP|KPSP||US|America/Los_Angeles|33.8297|-116.5067|477|California|Palm Springs International Airport
PSR|LIBP||IT|Europe/Rome|42.4317|14.1811|48||Pescara International Airport
PSS|SARP||AR|America/Argentina/Cordoba|-27.3858|-55.9707|430||Libertador Gral D Jose De San Martin Airport
PSU|WIOP||ID|Asia/Jakarta|0.8356|112.937|297||Pangsuma Airport
PSW|SNOS||BR|America/Sao_Paulo|-20.7322|-46.6618|2697||Municipal Jose Figueiredo Airport
PSX|KPSX||US|America/Chicago|28.7275|-96.2509|14|Texas|Palacios Municipal Airport
PSY|SFAL||FK|Atlantic/Stanley|-51.6857|-57.7776|75||Stanley Airport
PSZ|SLPS||BO|America/La_Paz|-18.9753|-57.8206|505||Capitan Av. Salvador Ogaya G. airport
PTA|KTPO|TPO|US|America/Anchorage|60.2043|-154.3189|280|Alaska|Port Alsworth Airport
PTB|KPTB||US|America/New_York|37.1843|-77.5062|193|Virginia|Tri Cities Executive/Dinwiddie County Airport
PTF|NFFO||FJ|Pacific/Fiji|-17.7779|177.197|10||Malolo Lailai Island Airport
PTG|FAPP||ZA|Africa/Johannesburg|-23.8453|29.4586|4076||Polokwane International Airport
PTH|PAPH||US|America/Anchorage|56.9591|-158.6334|95|Alaska|Port Heiden Airport
PTJ|YPOD||AU|Australia/Hobart|-38.3181|141.471|265||Portland Airport
PTK|KPTK||US|America/New_York|42.6656|-83.4205|981|Michigan|Oakland County International Airport
PTM|SVPT||VE|America/Caracas|7.5667|-70.1833|347||Palmarito Airport
PTN|KPTN||US|America/Chicago|29.7095|-91.339|9|Louisiana|Harry P Williams Memorial Airport
PTO|SSPB||BR|America/Sao_Paulo|-26.2178|-52.6943|2697||Pato Branco Airport
PTP|TFFR||GP|America/Guadeloupe|16.2653|-61.5318|36||Pointe-a-Pitre Le Raizet
PTQ|SNMZ||BR|America/Santarem|-1.7415|-52.2361|53||Porto de Moz Airport
PTS|KPTS||US|America/Chicago|37.4501|-94.7312|946|Kansas|Atkinson Municipal Airport
PTT|KPTT||US|America/Chicago|37.7025|-98.747|1953|Kansas|Pratt Regional Airport
PTU|PAPM||US|America/Anchorage|59.0178|-161.8272|18|Alaska|Platinum Airport
PTV|KPTV||US|America/Los_Angeles|36.0296|-119.0627|443|California|Porterville Municipal Airport
PTW|KPTW||US|America/New_York|40.2396|-75.5567|308|Pennsylvania|Heritage Field
PTX|SKPI||CO|America/Bogota|1.8578|-76.0857|4212||Pitalito Airport
PTY|MPTO||PA|America/Panama|9.0714|-79.3835|135||Tocumen International Airport
PTZ|SESM||EC|America/Guayaquil|-1.5052|-78.0627|3465||Rio Amazonas Airport
PUB|KPUB||US|America/Denver|38.2899|-104.498|4729|Colorado|Pueblo Memorial Airport
PUC|KPUC||US|America/Denver|39.6139|-110.7516|5958|Utah|Carbon County Regional/Buck Davis Field
PUD|SAWD||AR|America/Argentina/Rio_Gallegos|-47.7353|-65.9041|268||Puerto Deseado Airport
PUE|MPOA||PA|America/Panama|8.6863|-77.5244|223||Puerto Obaldia Airport
PUF|LFBP||FR|Europe/Paris|43.38|-0.4186|616||Pau Pyrenees Airport
PUG|YPAG||AU|Australia/Adelaide|-32.5069|137.717|56||Port Augusta Airport
PUJ|MDPC||DO|America/Santo_Domingo|18.5674|-68.3634|47||Punta Cana International Airport
PUK|NTGQ||PF|Pacific/Tahiti|-18.2956|-137.017|5||Pukarua Airport
PUN|FZOP||CD|Africa/Lubumbashi|-1.367|26.333|1742||Punia Airport
PUP|DFCP||BF|Africa/Ouagadougou|11.15|-1.15|1050||Po Airport
PUQ|SCCI||CL|America/Punta_Arenas|-53.0026|-70.8546|139||Pdte. Carlos Ibanez del Campo Airport
PUR|SLPR||BO|America/La_Paz|-11.1077|-67.5512|597||Puerto Rico Airport
PUS|RKPK||KR|Asia/Seoul|35.1795|128.938|6||Gimhae International Airport
PUU|SKAS||CO|America/Bogota|0.5052|-76.5008|815||Tres De Mayo Airport
PUV|NWWP||NC|Pacific/Noumea|-20.2892|164.099|6||Poum Airport
PUW|KPUW||US|America/Los_Angeles|46.7417|-117.1116|2567|Washington|Pullman/Moscow Regional Airport
PUX|SCPV||CL|America/Santiago|-41.3494|-72.9467|430||El Mirador Airport
PUY|LDPL||HR|Europe/Zagreb|44.8935|13.9222|274||Pula Airport
PUZ|MNPC||NI|America/Managua|14.0472|-83.3867|52||Puerto Cabezas Airport
PVA|SKPV||CO|America/Bogota|13.3569|-81.3583|10||El Embrujo Airport
PVC|KPVC||US|America/New_York|42.0723|-70.2207|8|Massachusetts|Provincetown Municipal Airport
PVD|KPVD||US|America/New_York|41.7223|-71.4277|54|Rhode Island|Rhode Island Tf Green International Airport
PVE|MPVR||PA|America/Panama|9.5634|-79.0041|17||El Porvenir Airport
PVF|KPVF||US|America/Los_Angeles|38.7242|-120.7533|2586|California|Placerville Airport
PVG|ZSPD||CN|Asia/Shanghai|31.1434|121.805|13||Shanghai Pudong International Airport
PVH|SBPV||BR|America/Porto_Velho|-8.7093|-63.9023|290||Governador Jorge Teixeira de Oliveira Airport
PVI|SSPI||BR|America/Sao_Paulo|-23.0899|-52.4885|1526||Paranavai Airport
PVK|LGPZ||GR|Europe/Athens|38.9255|20.7653|11||Aktion National Airport
PVL|KPBX|PBX|US|America/New_York|37.5618|-82.5664|1465|Kentucky|Pike County/Hatcher Field
PVO|SEPV||EC|America/Guayaquil|-1.0417|-80.4722|130||Reales Tamarindos Airport
PVR|MMPR||MX|America/Mexico_City|20.6801|-105.254|23||Licenciado Gustavo Diaz Ordaz International Airport
PVS|UHMD||RU|Asia/Anadyr|64.3781|-173.243|72||Provideniya Bay Airport
PVU|KPVU||US|America/Denver|40.2192|-111.7234|4497|Utah|Provo Municipal Airport
PVW|KPVW||US|America/Chicago|34.1681|-101.7173|3374|Texas|Hale County Airport
PWA|KPWA||US|America/Chicago|35.534|-97.6469|1300|Oklahoma|Wiley Post Airport
PWD|KPWD||US|America/Denver|48.7905|-104.5237|2264|Montana|Sher-Wood Airport
PWE|UHMP||RU|Asia/Anadyr|69.7833|170.597|11||Pevek Airport
PWK|KPWK||US|America/Chicago|42.1149|-87.902|645|Illinois|Chicago Executive Airport
PWM|KPWM||US|America/New_York|43.6456|-70.3086|76|Maine|Portland International Jetport Airport
PWN|MYCP||BS|America/Nassau|22.8297|-74.3461|0||Pitts Town Airport
PWO|FZQC||CD|Africa/Lubumbashi|-8.467|28.883|3425||Pweto Airport
PWQ|UASP||KZ|Asia/Qyzylorda|52.195|77.0739|411||Pavlodar International Airport
PWT|KPWT||US|America/Los_Angeles|47.4903|-122.7648|444|Washington|Bremerton Ntl Airport
PWY|KPNA|PNA|US|America/Denver|42.7974|-109.811|7096|Wyoming|Ralph Wenz Field
PXL|KP10|P10|US|America/Phoenix|35.7916|-110.4234|5573|Arizona|Polacca Airport
PXM|MMPS||MX|America/Mexico_City|15.8769|-97.0891|294||Puerto Escondido International Airport
PXO|LPPS||PT|Europe/Lisbon|33.0734|-16.35|340||Porto Santo Airport
PXR|VTUJ||TH|Asia/Bangkok|14.8683|103.498|478||Surin Airport
PXU|VVPK||VN|Asia/Ho_Chi_Minh|14.0045|108.017|2434||Pleiku Airport
PYA|SKVL||CO|America/Bogota|5.939|-74.457|566||Velasquez Airport
PYB|VEJP||IN|Asia/Kolkata|18.88|82.552|1952||Jeypore Airport
PYE|NCPY||CK|Pacific/Rarotonga|-9.0144|-158.0324|8||Tongareva Airport
PYG|VEPY||IN|Asia/Kolkata|27.2325|88.5883|4646||Pakyong Airport
PYH|SVPA||VE|America/Caracas|5.62|-67.6061|245||Cacique Aramare Airport
PYJ|UERP||RU|Asia/Yakutsk|66.4004|112.03|1660||Polyarny Airport
PYK|OIIP||IR|Asia/Tehran|35.7761|50.8267|4170||Payam Airport
PYM|KPYM||US|America/New_York|41.9088|-70.7276|148|Massachusetts|Plymouth Municipal Airport
PYO|SEPT||EC|America/Guayaquil|0.0833|-75.9|733||Putumayo Airport
PYR|LGAD||GR|Europe/Athens|37.9207|21.2926|55||Andravida Airport
PYS|CA92|CA92|US|America/Los_Angeles|39.7106|-121.6165|1347|California|Paradise Skypark Airport
PYY|VTCI||TH|Asia/Bangkok|19.372|98.437|1271||Mae Hong Son Airport
PYZ|SPIS||PE|America/Lima|-7.8717|-77.5472|8500||Pias Airport
PZA|SKPZ||CO|America/Bogota|5.8762|-71.8866|900||Paz De Ariporo Airport
PZB|FAPM||ZA|Africa/Johannesburg|-29.649|30.3987|2423||Pietermaritzburg Airport
PZH|OPZB||PK|Asia/Karachi|31.3584|69.4636|4728||Zhob Airport
PZI|ZUZH||CN|Asia/Shanghai|26.5391|101.7981|6483||Panzhihua Baoanying Airport
PZL|FADQ||ZA|Africa/Johannesburg|-27.8494|32.3097|160||Zulu Inyala Airport
PZO|SVPR||VE|America/Caracas|8.2885|-62.7604|472||General Manuel Carlos Piar International Airport
PZU|HSPN||SD|Africa/Khartoum|19.4336|37.2341|135||Port Sudan New International Airport
PZY|LZPP||SK|Europe/Bratislava|48.6252|17.8284|545||Piestany Airport
QAC|SSQT||BR|America/Sao_Paulo|-24.8075|-49.9603|3314||Castro Airport
QAK|SBBQ||BR|America/Sao_Paulo|-21.2672|-43.7611|3657||Major Brigadeiro Doorgal Borges Airport
QAQ|LIAP||IT|Europe/Rome|42.3799|13.3092|2211||L'Aquila / Preturo Airport
QBC|CYBD||CA|America/Vancouver|52.3875|-126.596|117||Bella Coola Airport
QBX|SNOB||BR|America/Fortaleza|-3.6789|-40.3368|210||Sobral Airport
QCB|EDQA||DE|Europe/Berlin|49.9206|10.9145|827||Bamberg-Breitenau Airfield
QCH|SNCX||BR|America/Sao_Paulo|-19.487|-40.5794|492||Colatina Airport
QCJ|SDBK||BR|America/Sao_Paulo|-22.9395|-48.468|3012||Botucatu Airport
QCN|ETNH||DE|Europe/Berlin|54.3122|9.5382|39||Hohn Airport
QCO|MUCO||CU|America/Havana|22.7111|-80.9228|0||Colon Airport
QCP|SNKN||BR|America/Recife|-6.2808|-36.5403|1148||Currais Novos Airport
QCR|SSKU||BR|America/Sao_Paulo|-27.2825|-50.6114|3133||Curitibanos Airport
QCY|EGXC||GB|Europe/London|53.093|-0.166|25||RAF Coningsby
QDB|SSKS||BR|America/Sao_Paulo|-30.0019|-52.9408|253||Cachoeira do Sul Airport
QDC|SDDR||BR|America/Sao_Paulo|-21.4605|-51.6069|1220||Dracena Airport
QDF|SNKF||BR|America/Sao_Paulo|-20.7386|-43.7974|3478||Conselheiro Lafaiete Airport
QGA|SSGY||BR|America/Sao_Paulo|-24.0811|-54.1917|889||Guaira Airport
QGB|SDYM||BR|America/Sao_Paulo|-22.6039|-47.4119|2172||Limeira Airport
QGC|SDLP||BR|America/Sao_Paulo|-22.5784|-48.7746|2039||Lencois Paulista Airport
QGF|SSNG||BR|America/Sao_Paulo|-29.7194|-51.4894|125||Montenegro Airport
QGP|SNGN||BR|America/Recife|-8.8343|-36.4716|2533||Garanhuns Airport
QGS|SDUO||BR|America/Bahia|-12.1751|-38.3802|568||Alagoinhas Airport
QGU|RJNG||JP|Asia/Tokyo|35.3941|136.87|128||Gifu Airport
QGY|LHPR||HU|Europe/Budapest|47.6244|17.8136|424||Gyor-Per International Airport
QHB|SDPW||BR|America/Sao_Paulo|-22.7115|-47.6182|1887||Piracicaba Airport
QHN|SWTY||BR|America/Araguaina|-12.4339|-46.4006|1959||Taguatinga Airport
QHP|SBTA||BR|America/Sao_Paulo|-23.0401|-45.516|1908||Base de Aviacao de Taubate Airport
QHU|EDXJ||DE|Europe/Berlin|54.51|9.1383|62||Husum-Schwesing Airport
QHV|SSNH||BR|America/Sao_Paulo|-29.6961|-51.0817|66||Novo Hamburgo Airport
QID|SNVI||BR|America/Sao_Paulo|-21.7906|-45.2692|3232||Melio Viana Airport
QIG|SNIG||BR|America/Fortaleza|-6.3466|-39.2938|699||Iguatu Airport
QIQ|SDRK||BR|America/Sao_Paulo|-22.4311|-47.5642|1991||Rio Claro Airport
QIT|SNIP||BR|America/Bahia|-15.2445|-40.2772|915||Itapetinga Airport
QJB|OEJB||SA|Asia/Riyadh|27.039|49.4051|26||Jubail Airport
QLS|LSGL||CH|Europe/Zurich|46.5453|6.6167|2041||Lausanne-la Blecherette Airport
QMF|SSMF||BR|America/Sao_Paulo|-26.1589|-49.8322|2690||Mafra Airport
QNC|LSGN||CH|Europe/Zurich|46.9575|6.8647|1427||Neuchatel Airport
QND|LYNS||RS|Europe/Belgrade|45.3858|19.8392|266||Cenej Airport
QNS|SBCO||BR|America/Sao_Paulo|-29.9459|-51.1444|26||Canoas Airport
QNV|SDNY||BR|America/Sao_Paulo|-22.7453|-43.4603|164||Aeroclube Airport
QOA|SDKK||BR|America/Sao_Paulo|-21.4878|-47.0344|2116||Mococa Airport
QOJ|SSSB||BR|America/Sao_Paulo|-28.6549|-56.0346|246||Sao Borja Airport
QOW|DNIM||NG|Africa/Lagos|5.4271|7.206|373||Sam Mbakwe International Airport
QPD|MUPR||CU|America/Havana|22.4214|-83.6784|131||Pinar Del Rio Airport
QPG|WSAP||SG|Asia/Singapore|1.3604|103.91|65||Paya Lebar Air Base
QPS|SBYS||BR|America/Sao_Paulo|-21.9846|-47.3348|1968||Campo Fontenelle Airport
QRA|FAGM||ZA|Africa/Johannesburg|-26.2425|28.1512|5483||Rand Airport
QRC|SCRG||CL|America/Santiago|-34.1737|-70.7757|1446||De La Independencia Airport
QRO|MMQT||MX|America/Mexico_City|20.6173|-100.186|6296||Queretaro Intercontinental Airport
QRZ|SDRS||BR|America/Sao_Paulo|-22.4785|-44.4803|1320||Resende Airport
QSC|SDSC||BR|America/Sao_Paulo|-21.8754|-47.9037|2649||Sao Carlos Airport
QSF|DAAS||DZ|Africa/Algiers|36.1781|5.3245|3360||Ain Arnat Airport
QSN|MUNB||CU|America/Havana|22.7561|-81.9209|49||San Nicolas De Bari Airport
QSR|LIRI||IT|Europe/Rome|40.6204|14.9113|119||Salerno / Pontecagnano Airport
QSX|SYNA||GY|America/Guyana|6.2443|-57.4742|3||New Amsterdam Airport
QSZ|ZWSC||CN|Asia/Shanghai|38.2454|77.0561|4232||Shache Airport
QUG|EGHR||GB|Europe/London|50.8594|-0.7592|98||Chichester/Goodwood Airport
QUN|RKNC||KR|Asia/Seoul|37.8838|127.718|245||A-306 Airport
QUT|RJTU||JP|Asia/Tokyo|36.5145|139.871|334||Utsunomiya Airport
QUY|EGUY||GB|Europe/London|52.3572|-0.1078|135||RAF Wyton
QVB|SSUV||BR|America/Sao_Paulo|-26.2334|-51.0678|2467||Uniao da Vitoria Airport
QVP|SDRR||BR|America/Sao_Paulo|-23.0925|-48.9874|2657||Avare-Arandu Airport
QWV|LYVA||RS|Europe/Belgrade|44.2978|20.0219|469||Divci Airport
QXB|LFMA||FR|Europe/Paris|43.5056|5.3678|367||Aix-en-Provence (BA 114) Airport
QXC|SNXS||BR|America/Maceio|-9.3753|-35.5417|164||Fazenda Sao Braz Airport
QZD|LHUD||HU|Europe/Budapest|46.2469|20.0908|249||Szeged Glider Airport
RAB|AYTK||PG|Pacific/Port_Moresby|-4.3405|152.38|32||Tokua Airport
RAC|KRAC||US|America/Chicago|42.7612|-87.8139|674|Wisconsin|Batten International Airport
RAE|OERR||SA|Asia/Riyadh|30.9066|41.1382|1813||Arar Domestic Airport
RAF|SAFR||AR|America/Argentina/Cordoba|-31.2825|-61.5017|325||Rafaela Airport
RAG|NZRA||NZ|Pacific/Auckland|-37.8047|174.86|10||Raglan Airfield
RAH|OERF||SA|Asia/Riyadh|29.6264|43.4906|1474||Rafha Domestic Airport
RAI|GVNP||CV|Atlantic/Cape_Verde|14.9245|-23.4935|230||Praia International Airport
RAK|GMMX||MA|Africa/Casablanca|31.6069|-8.0363|1545||Menara Airport
RAL|KRAL||US|America/Los_Angeles|33.9519|-117.4451|819|California|Riverside Airport
RAM|YRNG||AU|Australia/Darwin|-12.3564|134.898|206||Ramingining Airport
RAN|LIDR||IT|Europe/Rome|44.3643|12.2249|1||Ravenna Airport
RAO|SBRP||BR|America/Sao_Paulo|-21.1364|-47.7767|1806||Leite Lopes Airport
RAP|KRAP||US|America/Denver|44.0453|-103.0574|3204|South Dakota|Rapid City Regional Airport
RAR|NCRG||CK|Pacific/Rarotonga|-21.2027|-159.806|19||Rarotonga International Airport
RAS|OIGG||IR|Asia/Tehran|37.3233|49.6178|-40||Sardar-e-Jangal Airport
RAV|SKCN||CO|America/Bogota|6.3168|-70.2107|341||Cravo Norte Airport
RAZ|OPRT||PK|Asia/Karachi|33.8497|73.7981|5479||Rawalakot Airport
RBA|GMME||MA|Africa/Casablanca|34.0515|-6.7515|276||Rabat-Sale Airport
RBB|SWBR||BR|America/Boa_Vista|-4.4063|-59.6024|293||Borba Airport
RBC|YROI||AU|Australia/Melbourne|-34.65|142.783|87||Robinvale Airport
RBD|KRBD||US|America/Chicago|32.6813|-96.8688|661|Texas|Dallas Executive Airport
RBE|VDRK||KH|Asia/Phnom_Penh|13.73|106.987|0||Ratanakiri Airport
RBF|KL35|L35|US|America/Los_Angeles|34.2638|-116.856|6752|California|Big Bear City Airport
RBG|KRBG||US|America/Los_Angeles|43.2393|-123.3559|533|Oregon|Roseburg Regional Airport
RBK|KF70|F70|US|America/Los_Angeles|33.5742|-117.1285|1350|California|French Valley Airport
RBL|KRBL||US|America/Los_Angeles|40.1503|-122.2522|352|California|Red Bluff Municipal Airport
RBM|EDMS||DE|Europe/Berlin|48.9008|12.5167|1047||Straubing Airport
RBO|SLRB||BO|America/La_Paz|-18.3292|-59.765|905||Robore Airport
RBQ|SLRQ||BO|America/La_Paz|-14.4279|-67.4968|676||Rurenabaque Airport
RBR|SBRB||BR|America/Rio_Branco|-9.8689|-67.8981|633||Placido de Castro Airport
RBS|YORB||AU|Australia/Melbourne|-37.79|148.61|28||Orbost Airport
RBT|HKMB||KE|Africa/Nairobi|2.35|37.983|4395||Segel Airport
RBU|YROE||AU|Australia/Perth|-20.7617|117.157|0||Roebourne Airport
RBV|AGRM||SB|Pacific/Guadalcanal|-8.1681|157.643|0||Ramata Airport
RBW|KRBW||US|America/New_York|32.921|-80.6406|101|South Carolina|Lowcountry Regional Airport
RBX|HSMK||SS|Africa/Juba|6.825|29.669|1378||Rumbek Airport
RBY|PARY||US|America/Anchorage|64.7272|-155.4699|658|Alaska|Ruby Airport
RCA|KRCA||US|America/Denver|44.1451|-103.1036|3276|South Dakota|Ellsworth Afb Airport
RCB|FARB||ZA|Africa/Johannesburg|-28.741|32.0921|109||Richards Bay Airport
RCE|KW39|W39|US|America/Los_Angeles|48.6082|-123.1596|0|Washington|Roche Harbor Seaplane Base
RCH|SKRH||CO|America/Bogota|11.5262|-72.926|43||Almirante Padilla Airport
RCK|KRCK||US|America/Chicago|30.6314|-96.9895|474|Texas|H H Coffield Regional Airport
RCL|NVSR||VU|Pacific/Efate|-15.472|167.835|36||Redcliffe Airport
RCM|YRMD||AU|Australia/Brisbane|-20.7019|143.115|676||Richmond Airport
RCO|LFDN||FR|Europe/Paris|45.8878|-0.9831|60||Rochefort-Saint-Agnant (BA 721) Airport
RCQ|SATR||AR|America/Argentina/Cordoba|-29.2103|-59.68|160||Reconquista Airport
RCR|KRCR||US|America/Indiana/Indianapolis|41.0655|-86.1817|790|Indiana|Fulton County Airport
RCS|EGTO||GB|Europe/London|51.3519|0.5033|436||Rochester Airport
RCT|KRCT||US|America/Detroit|43.9|-85.5167|1055|Michigan|Nartron Field
RCU|SAOC||AR|America/Argentina/Cordoba|-33.0851|-64.2613|1380||Area De Material Airport
RCY|MYRP||BS|America/Nassau|23.6844|-74.8362|15||Rum Cay Airport
RDB|PADG|DGG|US|America/Nome|68.0321|-162.8992|969|Alaska|Red Dog Airport
RDC|SNDC||BR|America/Belem|-8.0333|-49.9799|670||Redencao Airport
RDD|KRDD||US|America/Los_Angeles|40.509|-122.2934|505|California|Redding Regional Airport
RDE|WASM||ID|Asia/Jayapura|-1.5833|133.333|425||Merdei Airport
RDG|KRDG||US|America/New_York|40.3785|-75.9652|343|Pennsylvania|Reading Regional/Carl A Spaatz Field
RDM|KRDM||US|America/Los_Angeles|44.2541|-121.15|3082|Oregon|Roberts Field/Redmond Municipal Airport
RDN|WMPR||MY|Asia/Kuala_Lumpur|5.7653|103.007|36||LTS Pulau Redang Airport
RDO|EPRA||PL|Europe/Warsaw|51.3888|21.2117|623||Radom-Sadkow Airport
RDR|KRDR||US|America/Chicago|47.9613|-97.4008|911|North Dakota|Grand Forks Afb Airport
RDS|SAHS||AR|America/Argentina/Salta|-37.3906|-68.9042|1968||Rincon De Los Sauces Airport
RDT|GOSR||SN|Africa/Dakar|16.433|-15.65|20||Richard Toll Airport
RDU|KRDU||US|America/New_York|35.8776|-78.7875|435|North Carolina|Raleigh-Durham International Airport
RDV|KRDV||US|America/Anchorage|61.7881|-157.3503|181|Alaska|Red Devil Airport
RDZ|LFCR||FR|Europe/Paris|44.4079|2.4827|1910||Rodez-Marcillac Airport
REA|NTGE||PF|Pacific/Tahiti|-18.4659|-136.44|12||Reao Airport
REB|EDAX||DE|Europe/Berlin|53.3064|12.7522|220||Rechlin-Larz Airport
REC|SBRF||BR|America/Recife|-8.1265|-34.9236|33||Guararapes - Gilberto Freyre International Airport
RED|KRVL|RVL|US|America/New_York|40.6774|-77.6268|819|Pennsylvania|Mifflin County Airport
REE|8XS8|8XS8|US|America/Chicago|33.5948|-102.0434|3338|Texas|Reese Airpark
REG|LICR||IT|Europe/Rome|38.0712|15.6516|96||Reggio Calabria Airport
REI|SOOR||GF|America/Cayenne|4.3147|-52.1317|82||Regina Airport
REL|SAVT||AR|America/Argentina/Catamarca|-43.2105|-65.2703|141||Almirante Marco Andres Zar Airport
REN|UWOO||RU|Asia/Yekaterinburg|51.7958|55.4567|387||Orenburg Central Airport
REO|KREO||US|America/Boise|42.5777|-117.8854|4053|Oregon|Rome State Airport
REQ|SPQN||PE|America/Lima|-5.067|-73.867|393||Requena Airport
RER|MGRT||GT|America/Guatemala|14.521|-91.6973|656||Retalhuleu Airport
RES|SARE||AR|America/Argentina/Cordoba|-27.45|-59.0561|173||Resistencia International Airport
RET|ENRS||NO|Europe/Oslo|67.5278|12.1033|7||Røst Airport
REU|LERS||ES|Europe/Madrid|41.1474|1.1672|233||Reus Air Base
REX|MMRX||MX|America/Mexico_City|26.0089|-98.2285|139||General Lucio Blanco International Airport
REY|SLRY||BO|America/La_Paz|-14.3044|-67.3534|935||Reyes Airport
RFA|FEGR||CF|Africa/Bangui|4.9886|23.9278|1759||Rafai Airport
RFD|KRFD||US|America/Chicago|42.1954|-89.0972|742|Illinois|Chicago/Rockford International Airport
RFG|KRFG||US|America/Chicago|28.2958|-97.326|54|Texas|Rooke Field
RFK|5MS1|5MS1|US|America/Chicago|32.9543|-90.8459|106|Mississippi|Rollang Field
RFN|BIRG||IS|Atlantic/Reykjavik|66.4064|-15.9183|39||Raufarhöfn Airport
RFP|NTTR||PF|Pacific/Tahiti|-16.7229|-151.466|3||Raiatea Airport
RFR|MRRF||CR|America/Costa_Rica|10.3274|-83.8876|350||Rio Frio / Progreso Airport
RFS|MNRT||NI|America/Managua|13.8897|-84.4089|193||Rosita Airport
RGA|SAWE||AR|America/Argentina/Ushuaia|-53.7777|-67.7494|65||Hermes Quijada International Airport
RGH|VEBG||IN|Asia/Kolkata|25.2617|88.7956|78||Balurghat Airport
RGI|NTTG||PF|Pacific/Tahiti|-14.9543|-147.661|10||Rangiroa Airport
RGK|UNBG||RU|Asia/Krasnoyarsk|51.9667|85.8333|965||Gorno-Altaysk Airport
RGL|SAWG||AR|America/Argentina/Rio_Gallegos|-51.6089|-69.3126|61||Piloto Civil N. Fernandez Airport
RGN|VYYY||MM|Asia/Yangon|16.9073|96.1332|109||Yangon International Airport
RGO|ZKHM||KP|Asia/Pyongyang|41.4281|129.647|12||Orang Airport
RGR|KF23|F23|US|America/Chicago|32.4515|-98.6815|1470|Texas|Ranger Municipal Airport
RGS|LEBG||ES|Europe/Madrid|42.3576|-3.6208|2945||Burgos Airport
RGT|WIPR||ID|Asia/Jakarta|-0.3528|102.335|62||Japura Airport
RHA|BIRE||IS|Atlantic/Reykjavik|65.4526|-22.2061|60||Reykholar Airport
RHD|SANH||AR|America/Argentina/Cordoba|-27.4737|-64.9055|270||Las Termas Airport
RHE|LFSR||FR|Europe/Paris|49.31|4.05|312||Reims-Champagne (BA 112) Airport
RHG|HRYU||RW|Africa/Kigali|-1.5|29.633|6102||Ruhengeri Airport
RHI|KRHI||US|America/Chicago|45.6309|-89.4666|1623|Wisconsin|Rhinelander/Oneida County Airport
RHL|YRYH||AU|Australia/Perth|-22.6258|119.959|0||Roy Hill Station Airport
RHN|FYSA||NA|Africa/Windhoek|-27.8764|16.6478|1870||Skorpion Mine Airport
RHO|LGRP||GR|Europe/Athens|36.4054|28.0862|17||Diagoras Airport
RHP|VNRC||NP|Asia/Kathmandu|27.394|86.0614|1555||Ramechhap Airport
RHT|ZBAR||CN|Asia/Shanghai|39.225|101.546|4659||Alxa Right Banner Badanjilin Airport
RHV|KRHV||US|America/Los_Angeles|37.3329|-121.8198|135|California|Reid-Hillview Of Santa Clara County Airport
RIA|SBSM||BR|America/Sao_Paulo|-29.7114|-53.6882|287||Santa Maria Airport
RIB|SLRI||BO|America/La_Paz|-11|-66|462||Capitan Av. Selin Zeitun Lopez Airport
RIC|KRIC||US|America/New_York|37.5052|-77.3197|168|Virginia|Richmond International Airport
RID|KRID||US|America/New_York|39.7561|-84.8427|1140|Indiana|Richmond Municipal Airport
RIE|KRPD|RPD|US|America/Chicago|45.4201|-91.7733|1109|Wisconsin|Rice Lake Regional/Carl's Field
RIF|KRIF||US|America/Denver|38.7341|-112.1016|5318|Utah|Richfield Municipal Airport
RIG|SJRG||BR|America/Sao_Paulo|-32.0817|-52.1633|27||Rio Grande Airport
RIH|MPSM||PA|America/Panama|8.38|-80.1297|105||Cap Scarlet R. Martínez L. Airport
RIJ|SPJA||PE|America/Lima|-6.0679|-77.16|2707||Juan Simons Vela Airport
RIK|MRCR||CR|America/Costa_Rica|9.8705|-85.4814|6||Carrillo Airport
RIL|KRIL||US|America/Denver|39.5266|-107.728|5537|Colorado|Rifle Garfield County Airport
RIM|SPLN||PE|America/Lima|-6.3923|-77.5012|5082||San Nicolas Airport
RIN|AGRC||SB|Pacific/Guadalcanal|-8.1264|157.143|0||Ringi Cove Airport
RIR|KRIR||US|America/Los_Angeles|33.9888|-117.4099|767|California|Flabob Airport
RIS|RJER||JP|Asia/Tokyo|45.242|141.186|112||Rishiri Airport
RIV|KRIV||US|America/Los_Angeles|33.8819|-117.259|1536|California|March Arb Airport
RIW|KRIW||US|America/Denver|43.0642|-108.4598|5516|Wyoming|Central Wyoming Regional Airport
RIX|EVRA||LV|Europe/Riga|56.9236|23.9711|36||Riga International Airport
RIY|OYRN||YE|Asia/Aden|14.6626|49.375|54||Mukalla International Airport
RJA|VORY||IN|Asia/Kolkata|17.1104|81.8182|151||Rajahmundry Airport
RJB|VNRB||NP|Asia/Kathmandu|26.517|86.75|250||Rajbiraj Airport
RJH|VGRJ||BD|Asia/Dhaka|24.4372|88.6165|64||Shah Mokhdum Airport
RJK|LDRI||HR|Europe/Zagreb|45.2169|14.5703|278||Rijeka Airport
RJL|LELO||ES|Europe/Madrid|42.4609|-2.3222|1161||Logrono-Agoncillo Airport
RJN|OIKR||IR|Asia/Tehran|30.2977|56.0511|5298||Rafsanjan Airport
RKA|NTKK||PF|Pacific/Tahiti|-15.4853|-145.47|10||Aratika Nord Airport
RKD|KRKD||US|America/New_York|44.0601|-69.0997|55|Maine|Knox County Regional Airport
RKE|EKRK||DK|Europe/Copenhagen|55.5856|12.1314|146||Copenhagen Roskilde Airport
RKH|KUZA|UZA|US|America/New_York|34.9878|-81.0572|666|South Carolina|Rock Hill/York County/Bryant Field
RKO|WIBR||ID|Asia/Jakarta|-2.0991|99.7007|1||Rokot Airport
RKP|KRKP||US|America/Chicago|28.0862|-97.0437|24|Texas|Aransas County Airport
RKR|KRKR||US|America/Chicago|35.0216|-94.6213|451|Oklahoma|Robert S Kerr Airport
RKS|KRKS||US|America/Denver|41.5942|-109.0652|6765|Wyoming|Southwest Wyoming Regional Airport
RKT|OMRK||AE|Asia/Dubai|25.6135|55.9388|102||Ras Al Khaimah International Airport
RKV|BIRK||IS|Atlantic/Reykjavik|64.13|-21.9406|48||Reykjavik Airport
RKW|KRKW||US|America/Chicago|35.9223|-84.6898|1664|Tennessee|Rockwood Municipal Airport
RLD|KRLD||US|America/Los_Angeles|46.3056|-119.3042|394|Washington|Richland Airport
RLG|ETNL||DE|Europe/Berlin|53.9182|12.2783|138||Rostock-Laage Airport
RLK|ZBYZ||CN|Asia/Shanghai|40.9264|107.7389|3396||Bayannaoer Tianjitai Airport
RLO|SAOS||AR|America/Argentina/San_Luis|-32.3847|-65.1865|2021||Valle Del Conlara International Airport
RLT|DRZL||NE|Africa/Niamey|18.7904|7.366|1443||Arlit Airport
RMA|YROM||AU|Australia/Brisbane|-26.545|148.775|1032||Roma Airport
RMB|OOBR||OM|Asia/Muscat|24.233|55.783|970||Buraimi Airport
RME|KRME||US|America/New_York|43.2338|-75.407|504|New York|Griffiss International Airport
RMF|HEMA||EG|Africa/Cairo|25.5571|34.5837|251||Marsa Alam International Airport
RMG|KRMG||US|America/New_York|34.3516|-85.1586|644|Georgia|Richard B Russell Regional - J H Towers Field
RMI|LIPR||IT|Europe/Rome|44.0203|12.6117|40||Rimini / Miramare - Federico Fellini International Airport
RMK|YREN||AU|Australia/Adelaide|-34.1964|140.674|115||Renmark Airport
RML|VCCC||LK|Asia/Colombo|6.822|79.8862|22||Colombo Int Arpt Ratmalana Airport
RMN|AYRG||PG|Pacific/Port_Moresby|-5.8972|141.2717|160||Rumginae Airport
RMO|LUKK||MD|Europe/Chisinau|46.9277|28.931|399||Chișinău International Airport
RMP|PFMP||US|America/Anchorage|65.5079|-150.1408|307|Alaska|Rampart Airport
RMQ|RCMQ||TW|Asia/Taipei|24.2647|120.621|663||Taichung Ching Chuang Kang Airport
RMS|ETAR||DE|Europe/Berlin|49.4369|7.6003|776||Ramstein Air Base
RMU|LEMI||ES|Europe/Madrid|37.803|-1.125|633||Región de Murcia International Airport
RMY|KMPI|MPI|US|America/Los_Angeles|37.5109|-120.0395|2254|California|Mariposa-Yosemite Airport
RNA|AGAR||SB|Pacific/Guadalcanal|-9.8605|161.9796|40||Ulawa Airport
RNB|ESDF||SE|Europe/Stockholm|56.2667|15.265|191||Ronneby Airport
RNC|KRNC||US|America/Chicago|35.6987|-85.8438|1032|Tennessee|Warren County Memorial Airport
RND|KRND||US|America/Chicago|29.5289|-98.278|761|Texas|Randolph Afb Airport
RNE|LFLO||FR|Europe/Paris|46.0583|4.0014|1106||Roanne-Renaison Airport
RNG|K4V0|4V0|US|America/Denver|40.094|-108.7631|5278|Colorado|Rangely Airport
RNH|KRNH||US|America/Chicago|45.1478|-92.5392|998|Wisconsin|New Richmond Regional Airport
RNI|MNCI||NI|America/Managua|12.1629|-83.0638|1||Corn Island
RNJ|RORY||JP|Asia/Tokyo|27.044|128.402|52||Yoron Airport
RNL|AGGR||SB|Pacific/Guadalcanal|-11.5339|160.063|0||Rennell/Tingoa Airport
RNM|OOGB||OM|Asia/Muscat|21.383|57.05|443||Qarn Alam Airport
RNN|EKRN||DK|Europe/Copenhagen|55.0633|14.7596|52||Bornholm Airport
RNO|KRNO||US|America/Los_Angeles|39.4991|-119.7681|4415|Nevada|Reno/Tahoe International Airport
RNS|LFRN||FR|Europe/Paris|48.0695|-1.7348|124||Rennes-Saint-Jacques Airport
RNT|KRNT||US|America/Los_Angeles|47.4931|-122.2158|32|Washington|Renton Municipal Airport
RNU|WBKR||MY|Asia/Kuching|5.95|116.667|1800||Ranau Airport
RNZ|KRZL|RZL|US|America/Chicago|40.9478|-87.1826|698|Indiana|Jasper County Airport
ROA|KROA||US|America/New_York|37.3255|-79.9754|1175|Virginia|Roanoke/Blacksburg Regional (Woodrum Field) Airport
ROB|GLRB||LR|Africa/Monrovia|6.2338|-10.3623|31||Roberts International Airport
ROC|KROC||US|America/New_York|43.1191|-77.6719|559|New York|Frederick Douglass/Greater Rochester International Airport
ROD|FARS||ZA|Africa/Johannesburg|-33.8122|19.9028|640||Robertson Airport
ROF|K1O5|1O5|US|America/Los_Angeles|41.73|-122.5445|2527|California|Montague-Yreka Rohrer Field
ROG|KROG||US|America/Chicago|36.3724|-94.107|1359|Arkansas|Rogers Executive - Carter Field
ROH|YROB||AU|Australia/Brisbane|-18.845|143.71|460||Robinhood Airport
ROI|VTUV||TH|Asia/Bangkok|16.1168|103.774|451||Roi Et Airport
ROK|YBRK||AU|Australia/Brisbane|-23.3819|150.475|34||Rockhampton Airport
ROL|K74V|74V|US|America/Denver|40.2784|-110.0514|5176|Utah|Roosevelt Municipal Airport
RON|SKPA||CO|America/Bogota|5.7645|-73.1054|8205||Juan Jose Rondon Airport
ROO|SWRD||BR|America/Cuiaba|-16.586|-54.7248|1467||Rondonopolis Airport
ROP|PGRO|GRO|MP|Pacific/Saipan|14.1743|145.2411|606||Benjamin Taisacan Manglona International Airport
ROR|PTRO||PW|Pacific/Palau|7.3673|134.5443|177||Palau International Airport
ROS|SAAR||AR|America/Argentina/Cordoba|-32.9036|-60.785|85||Islas Malvinas Airport
ROT|NZRO||NZ|Pacific/Auckland|-38.1092|176.317|935||Rotorua Regional Airport
ROV|URRP||RU|Europe/Moscow|47.5008|39.9336|282||Platov International Airport
ROW|KROW||US|America/Denver|33.2999|-104.5294|3671|New Mexico|Roswell Air Center Airport
ROX|KROX||US|America/Chicago|48.8563|-95.6969|1060|Minnesota|Roseau Municipal/Rudy Billberg Field
ROY|SAWM||AR|America/Argentina/Catamarca|-45.7039|-70.2456|1784||Rio Mayo Airport
ROZ|LERT||ES|Europe/Madrid|36.6452|-6.3495|86||Rota Naval Station Airport
RPB|YRRB||AU|Australia/Darwin|-14.7383|134.518|0||Roper Bar Airport
RPM|YNGU||AU|Australia/Darwin|-14.7228|134.747|45||Ngukurr Airport
RPN|LLIB||IL|Asia/Jerusalem|32.981|35.5719|922||Ben Ya'akov Airport
RPR|VARP||IN|Asia/Kolkata|21.1804|81.7388|1041||Raipur Airport
RPX|KRPX||US|America/Denver|46.475|-108.5434|3490|Montana|Roundup Airport
RQA|ZWRQ||CN|Asia/Shanghai|38.9747|88.0083|2920||Ruoqiang Loulan Airport
RQW|ORQW||IQ|Asia/Baghdad|35.7672|43.1251|749||Qayyarah West Airport
RQY|VOSH||IN|Asia/Kolkata|13.8547|75.6106|2017||Shivamogga Airport
RRE|YMRE||AU|Australia/Adelaide|-29.6633|138.065|50||Marree Airport
RRG|FIMR||MU|Indian/Mauritius|-19.7577|63.361|95||Sir Charles Gaetan Duval Airport
RRK|VERK||IN|Asia/Kolkata|22.2567|84.8146|659||Rourkela Airport
RRL|KRRL||US|America/Chicago|45.1989|-89.7129|1318|Wisconsin|Merrill Municipal Airport
RRR|NTKO||PF|Pacific/Tahiti|-16.045|-142.4769|18||Raroia Airport
RRS|ENRO||NO|Europe/Oslo|62.5784|11.3423|2054||Røros Airport
RRT|KRRT||US|America/Chicago|48.9415|-95.3485|1076|Minnesota|Warroad International Memorial Airport
RSA|SAZR||AR|America/Argentina/Salta|-36.5883|-64.2757|630||Santa Rosa Airport
RSB|YRSB||AU|Australia/Brisbane|-25.8333|139.65|55||Roseberth Airport
RSD|MYER||BS|America/Nassau|24.8951|-76.1769|10||Rock Sound Airport
RSH|PARS||US|America/Anchorage|61.7749|-161.3194|58|Alaska|Russian Mission Airport
RSI|OERS||SA|Asia/Riyadh|25.6283|37.0889|164||Red Sea International Airport
RSK|WASC||ID|Asia/Jayapura|-1.5085|134.187|52||Abresso Airport
RSL|KRSL||US|America/Chicago|38.8714|-98.8116|1864|Kansas|Russell Municipal Airport
RSN|KRSN||US|America/Chicago|32.5132|-92.5884|317|Louisiana|Ruston Regional Airport
RSS|HSDZ||SD|Africa/Khartoum|11.7859|34.3367|1582||Damazin Airport
RST|KRST||US|America/Chicago|43.9083|-92.5|1317|Minnesota|Rochester International Airport
RSU|RKJY||KR|Asia/Seoul|34.8423|127.617|53||Yeosu Airport
RSW|KRSW||US|America/New_York|26.5362|-81.7552|30|Florida|Southwest Florida International Airport
RTA|NFNR||FJ|Pacific/Fiji|-12.4825|177.071|22||Rotuma Airport
RTB|MHRO||HN|America/Tegucigalpa|16.3168|-86.523|18||Juan Manuel Galvez International Airport
RTC|VARG||IN|Asia/Kolkata|17.0136|73.3278|305||Ratnagiri Airport
RTG|WATG||ID|Asia/Makassar|-8.597|120.477|3510||Satar Tacik Airport
RTL|K0F3|0F3|US|America/Chicago|43.3874|-95.1395|1434|Iowa|Spirit Lake Municipal Airport
RTM|EHRD||NL|Europe/Amsterdam|51.9569|4.4372|-15||Rotterdam Airport
RTN|KRTN||US|America/Denver|36.7424|-104.5017|6352|New Mexico|Raton Municipal/Crews Field
RTP|YRTP||AU|Australia/Brisbane|-15.6433|141.843|15||Rutland Plains Airport
RTS|YRTI||AU|Australia/Perth|-32.0067|115.54|12||Rottnest Island Airport
RTU|WAQC||ID|Asia/Makassar|2.1975|118.5992|59||Maratua Airport
RTY|YMYT||AU|Australia/Adelaide|-28.5833|140.317|0||Merty Merty Airport
RUA|HUAR||UG|Africa/Kampala|3.05|30.917|3951||Arua Airport
RUD|OIMJ||IR|Asia/Tehran|36.4253|55.1042|4215||Shahroud Airport
RUE|FZMB||CD|Africa/Lubumbashi|0.1171|29.313|5757||Rughenda Airfield
RUG|ZSRG||CN|Asia/Shanghai|32.2579|120.5017|0||Rugao Air Base
RUH|OERK||SA|Asia/Riyadh|24.9576|46.6988|2049||King Khaled International Airport
RUI|KSRR|SRR|US|America/Denver|33.4609|-105.5301|6814|New Mexico|Sierra Blanca Regional Airport
RUK|VNRK||NP|Asia/Kathmandu|28.627|82.195|2500||Rukumkot Airport
RUL|VRQM||MV|Indian/Maldives|0.3367|73.5114|7||Maavaarulaa Airport
RUM|VNRT||NP|Asia/Kathmandu|27.3035|86.5504|4500||Rumjatar Airport
RUN|FMEE||RE|Indian/Reunion|-20.8871|55.5103|66||Roland Garros Airport
RUP|VERU||IN|Asia/Kolkata|26.1397|89.91|131||Rupsi India Airport
RUR|NTAR||PF|Pacific/Tahiti|-22.4341|-151.361|18||Rurutu Airport
RUS|AGGU||SB|Pacific/Guadalcanal|-9.8617|160.825|0||Marau Airport
RUT|KRUT||US|America/New_York|43.5297|-72.9496|787|Vermont|Rutland/Southern Vermont Regional Airport
RUV|MGRB||GT|America/Guatemala|15.992|-90.4453|426||Rubelsanto Airport
RUY|MHRU||HN|America/Tegucigalpa|14.8403|-89.144|1990||Copan Ruinas Airport
RVA|FMSG||MG|Indian/Antananarivo|-22.8053|47.8206|26||Farafangana Airport
RVD|SWLC||BR|America/Sao_Paulo|-17.8347|-50.9561|2464||General Leite de Castro Airport
RVE|SKSA||CO|America/Bogota|6.9503|-71.8562|672||Los Colonizadores Airport
RVI|URRR||RU|Europe/Moscow|47.2582|39.8181|280||Rostov-na-Donu Airport
RVK|ENRM||NO|Europe/Oslo|64.8383|11.1461|14||Rørvik Airport Ryum
RVN|EFRO||FI|Europe/Helsinki|66.5648|25.8304|642||Rovaniemi Airport
RVO|FARI||ZA|Africa/Johannesburg|-27.5472|24.1725|4715||Reivilo Airport
RVR|KU34|U34|US|America/Denver|38.9617|-110.2273|4234|Utah|Green River Municipal Airport
RVS|KRVS||US|America/Chicago|36.0396|-95.9846|638|Oklahoma|Tulsa Riverside Airport
RVT|YNRV||AU|Australia/Perth|-33.7972|120.208|197||Ravensthorpe Airport
RVV|NTAV||PF|Pacific/Tahiti|-23.8852|-147.662|7||Raivavae Airport
RVY|SURV||UY|America/Montevideo|-30.9746|-55.4762|712||Presidente General Don Oscar D. Gestido International Airport
RWF|KRWF||US|America/Chicago|44.5469|-95.082|1024|Minnesota|Redwood Falls Municipal Airport
RWI|KRWI||US|America/New_York|35.8563|-77.8919|158|North Carolina|Rocky Mount/Wilson Regional Airport
RWL|KRWL||US|America/Denver|41.8057|-107.2003|6817|Wyoming|Rawlins Municipal/Harvey Field
RWN|UKLR||UA|Europe/Kyiv|50.6071|26.1416|755||Rivne International Airport
RXE|KRXE||US|America/Boise|43.8339|-111.8051|4862|Idaho|Rexburg-Madison County Airport
RXS|RPVR||PH|Asia/Manila|11.5977|122.752|10||Roxas Airport
RYB|UUBK||RU|Europe/Moscow|58.1042|38.9294|423||Staroselye Airport
RYK|OPRK||PK|Asia/Karachi|28.3839|70.2796|271||Shaikh Zaid Airport
RYN|LFCY||FR|Europe/Paris|45.6281|-0.9725|72||Royan-Medis Airport
RYO|SAWT||AR|America/Argentina/Rio_Gallegos|-51.6092|-72.2217|895||28 De Noviembre Airport
RZA|SAWU||AR|America/Argentina/Rio_Gallegos|-50.0165|-68.5792|364||Santa Cruz Airport
RZE|EPRZ||PL|Europe/Warsaw|50.11|22.019|675||Rzeszow-Jasionka Airport
RZN|UUWR||RU|Europe/Moscow|54.5559|39.8552|502||Turlatovo Airport
RZP|RPSD||PH|Asia/Manila|10.8187|119.5077|80||Cesar Lim Rodriguez Airport
RZR|OINR||IR|Asia/Tehran|36.9099|50.6796|-70||Ramsar Airport
RZV|LTFO||TR|Europe/Istanbul|41.1692|40.8289|16||Rize–Artvin Airport
RZZ|KIXA|IXA|US|America/New_York|36.3298|-77.6352|144|North Carolina|Halifax/Northampton Regional Airport
SAA|KSAA||US|America/Denver|41.4435|-106.8275|7014|Wyoming|Shively Field
SAB|TNCS||BQ|America/Kralendijk|17.645|-63.22|60||Juancho E. Yrausquin Airport
SAC|KSAC||US|America/Los_Angeles|38.5129|-121.4933|23|California|Sacramento Executive Airport
SAD|KSAD||US|America/Phoenix|32.8533|-109.6351|3178|Arizona|Safford Regional/1Lt Duane Spalsbury Field
SAF|KSAF||US|America/Denver|35.6171|-106.0894|6349|New Mexico|Santa Fe Regional Airport
SAH|OYSN||YE|Asia/Aden|15.4763|44.2197|7216||Sana'a International Airport
SAI|VDSA||KH|Asia/Phnom_Penh|13.3692|104.2231|191||Siem Reap Angkor International Airport
SAK|BIKR||IS|Atlantic/Reykjavik|65.7317|-19.5728|8||Sauðárkrókur Airport
SAL|MSLP||SV|America/El_Salvador|13.4409|-89.0557|101||El Salvador International Airport
SAN|KSAN||US|America/Los_Angeles|32.7336|-117.1897|17|California|San Diego International Airport
SAP|MHLM||HN|America/Tegucigalpa|15.4526|-87.9236|91||Ramon Villeda Morales International Airport
SAQ|MYAN||BS|America/Nassau|25.0538|-78.049|5||San Andros Airport
SAR|KSAR||US|America/Chicago|38.1489|-89.6985|538|Illinois|Sparta Community-Hunter Field
SAS|KSAS||US|America/Los_Angeles|33.2412|-115.9526|-84|California|Salton Sea Airport
SAT|KSAT||US|America/Chicago|29.534|-98.4691|809|Texas|San Antonio International Airport
SAU|WRKS||ID|Asia/Makassar|-10.4833|121.9|530||Sawu Airport
SAV|KSAV||US|America/New_York|32.1276|-81.2021|50|Georgia|Savannah/Hilton Head International Airport
SAW|LTFJ||TR|Europe/Istanbul|40.8986|29.3092|312||Sabiha Gokcen International Airport
SAY|LIQS||IT|Europe/Rome|43.2563|11.255|634||Siena / Ampugnano Airport
SAZ|GLST||LR|Africa/Monrovia|4.6667|-8.4333|6||Sasstown Airport
SBA|KSBA||US|America/Los_Angeles|34.4262|-119.8415|14|California|Santa Barbara Municipal Airport
SBB|SVSB||VE|America/Caracas|7.8035|-71.1657|590||Santa Barbara de Barinas Airport
SBD|KSBD||US|America/Los_Angeles|34.0954|-117.2349|1159|California|San Bernardino International Airport
SBE|AYSA||PG|Pacific/Port_Moresby|-6.1044|142.2783|465||Suabi Airport
SBG|WITN||ID|Asia/Jakarta|5.8741|95.3397|393||Maimun Saleh Airport
SBH|TFFJ||BL|America/St_Barthelemy|17.9044|-62.8436|49||Gustaf III Airport
SBI|GUSB||GN|Africa/Conakry|12.5727|-13.3585|295||Sambailo Airport
SBJ|SNMX||BR|America/Sao_Paulo|-18.7213|-39.8337|98||Sao Mateus Airport
SBK|LFRT||FR|Europe/Paris|48.5378|-2.8544|453||Saint-Brieuc-Armor Airport
SBL|SLSA||BO|America/La_Paz|-13.7622|-65.4352|472||Santa Ana Del Yacuma Airport
SBM|KSBM||US|America/Chicago|43.7698|-87.8517|755|Wisconsin|Sheboygan County Memorial International Airport
SBN|KSBN||US|America/Indiana/Indianapolis|41.7082|-86.3173|798|Indiana|South Bend International Airport
SBO|K44U|44U|US|America/Denver|39.0291|-111.8383|5159|Utah|Salina-Gunnison Airport
SBP|KSBP||US|America/Los_Angeles|35.2373|-120.6426|212|California|San Luis Obispo County Regional Airport
SBQ|OPSB||PK|Asia/Karachi|29.5712|67.8479|436||Sibi Airport
SBR|YSII||AU|Australia/Brisbane|-9.3783|142.625|15||Saibai Island Airport
SBS|KSBS||US|America/Denver|40.5163|-106.8663|6882|Colorado|Steamboat Springs/Bob Adams Field
SBT|USDA||RU|Asia/Yekaterinburg|71.215|72.038|46||Sabetta Airport
SBU|FASB||ZA|Africa/Johannesburg|-29.6893|17.9396|2690||Springbok Airport
SBW|WBGS||MY|Asia/Kuching|2.2616|111.985|122||Sibu Airport
SBX|KSBX||US|America/Denver|48.5407|-111.8713|3443|Montana|Shelby Airport
SBY|KSBY||US|America/New_York|38.3402|-75.5095|53|Maryland|Salisbury-Ocean City Wicomico Regional Airport
SBZ|LRSB||RO|Europe/Bucharest|45.7856|24.0913|1496||Sibiu International Airport
SCB|KSCB||US|America/Chicago|41.6107|-96.6298|1325|Nebraska|Scribner State Airport
SCC|PASC||US|America/Anchorage|70.1948|-148.4652|67|Alaska|Deadhorse Airport
SCE|KUNV|UNV|US|America/New_York|40.85|-77.8476|1231|Pennsylvania|State College Regional Airport
SCF|KSDL|SDL|US|America/Phoenix|33.6229|-111.9105|1510|Arizona|Scottsdale Airport
SCG|YSPK||AU|Australia/Brisbane|-18.6333|144.567|0||Spring Creek Airport
SCH|KSCH||US|America/New_York|42.8527|-73.9296|378|New York|Schenectady County Airport
SCI|SVPM||VE|America/Caracas|7.8013|-72.2029|3314||Paramillo Airport
SCK|KSCK||US|America/Los_Angeles|37.8944|-121.2387|33|California|Stockton Metro Airport
SCL|SCEL||CL|America/Santiago|-33.393|-70.7858|1555||Comodoro Arturo Merino Benitez International Airport
SCM|PACM||US|America/Anchorage|61.8445|-165.5738|22|Alaska|Scammon Bay Airport
SCN|EDDR||DE|Europe/Berlin|49.2146|7.1095|1058||Saarbrucken Airport
SCO|UATE||KZ|Asia/Oral|43.8601|51.092|75||Aktau International Airport
SCP|LFNC||FR|Europe/Paris|44.7017|6.6003|2963||Mont-Dauphin - St-Crepin Airport
SCQ|LEST||ES|Europe/Madrid|42.8963|-8.4151|1213||Santiago de Compostela Airport
SCR|ESKS||SE|Europe/Stockholm|61.1647|12.8338|1649||Sälen/Scandinavian Mountains Airport
SCT|OYSQ||YE|Asia/Aden|12.6307|53.9058|146||Socotra International Airport
SCU|MUCU||CU|America/Havana|19.9698|-75.8354|249||Antonio Maceo International Airport
SCV|LRSV||RO|Europe/Bucharest|47.6875|26.3541|1375||Suceava Stefan cel Mare Airport
SCW|UUYY||RU|Europe/Moscow|61.647|50.8451|342||Syktyvkar Airport
SCY|SEST||EC|Pacific/Galapagos|-0.9102|-89.6174|62||San Cristobal Airport
SCZ|AGGL||SB|Pacific/Guadalcanal|-10.7203|165.795|18||Santa Cruz/Graciosa Bay/Luova Airport
SDB|FALW||ZA|Africa/Johannesburg|-32.9689|18.1603|108||Langebaanweg Airport
SDD|FNUB||AO|Africa/Luanda|-14.9247|13.575|5778||Lubango Airport
SDE|SANE||AR|America/Argentina/Cordoba|-27.7656|-64.31|656||Vicecomodoro Angel D. La Paz Aragones Airport
SDF|KSDF||US|America/Kentucky/Louisville|38.1741|-85.7365|501|Kentucky|Louisville Muhammad Ali International Airport
SDG|OICS||IR|Asia/Tehran|35.2459|47.0092|4522||Sanandaj Airport
SDJ|RJSS||JP|Asia/Tokyo|38.1397|140.917|15||Sendai Airport
SDK|WBKS||MY|Asia/Kuching|5.9009|118.059|46||Sandakan Airport
SDL|ESNN||SE|Europe/Stockholm|62.5281|17.4439|16||Sundsvall-Harnosand Airport
SDM|KSDM||US|America/Los_Angeles|32.5723|-116.9802|526|California|Brown Field Municipal Airport
SDN|ENSD||NO|Europe/Oslo|61.83|6.1058|196||Sandane Airport Anda
SDP|PASD||US|America/Anchorage|55.3137|-160.5214|24|Alaska|Sand Point Airport
SDQ|MDSD||DO|America/Santo_Domingo|18.4297|-69.6689|59||Las Americas International Airport
SDR|LEXJ||ES|Europe/Madrid|43.4271|-3.82|16||Santander Airport
SDS|RJSD||JP|Asia/Tokyo|38.0602|138.414|88||Sado Airport
SDT|OPSS||PK|Asia/Karachi|34.8136|72.3528|3183||Saidu Sharif Airport
SDU|SBRJ||BR|America/Sao_Paulo|-22.9105|-43.1631|11||Santos Dumont Airport
SDX|KSEZ|SEZ|US|America/Phoenix|34.8486|-111.7884|4831|Arizona|Sedona Airport
SDY|KSDY||US|America/Denver|47.7069|-104.1926|1985|Montana|Sidney-Richland Regional Airport
SEA|KSEA||US|America/Los_Angeles|47.4499|-122.3118|432|Washington|Seattle-Tacoma International Airport
SEB|HLLS||LY|Africa/Tripoli|26.987|14.4725|1427||Sabha Airport
SEE|KSEE||US|America/Los_Angeles|32.8262|-116.9724|388|California|Gillespie Field
SEF|KSEF||US|America/New_York|27.4564|-81.3424|62|Florida|Sebring Regional Airport
SEG|KSEG||US|America/New_York|40.8212|-76.8642|464|Pennsylvania|Penn Valley Airport
SEH|WAJS||ID|Asia/Jayapura|-3.4333|140.817|914||Senggeh Airport
SEM|KSEM||US|America/Chicago|32.3439|-86.9878|166|Alabama|Craig Field
SEN|EGMC||GB|Europe/London|51.5714|0.6956|49||Southend Airport
SEO|DISG||CI|Africa/Abidjan|7.9683|-6.7108|1056||Seguela Airport
SEP|KSEP||US|America/Chicago|32.2153|-98.1777|1321|Texas|Stephenville Clark Regional Airport
SER|KSER||US|America/Indiana/Indianapolis|38.9243|-85.9097|583|Indiana|Freeman Municipal Airport
SEU|HTSN||TZ|Africa/Dar_es_Salaam|-2.4581|34.8225|5080||Seronera Airport
SEV|UKCS||UA|Europe/Zaporozhye|48.9003|38.5417|236||Sievierodonetsk Airport
SEW|HE24||EG|Africa/Cairo|29.3455|25.5067|330||Siwa Oasis North Airport
SEY|GQNS||MR|Africa/Nouakchott|15.1797|-12.2073|219||Selibaby Airport
SEZ|FSIA||SC|Indian/Mahe|-4.6743|55.5218|10||Seychelles International Airport
SFA|DTTX||TN|Africa/Tunis|34.718|10.691|85||Sfax Thyna International Airport
SFB|KSFB||US|America/New_York|28.7772|-81.2349|55|Florida|Orlando Sanford International Airport
SFC|TFFC||GP|America/Guadeloupe|16.2578|-61.2625|10||St-Francois Airport
SFD|SVSR||VE|America/Caracas|7.8833|-67.444|154||San Fernando De Apure Airport
SFE|RPUS||PH|Asia/Manila|16.5956|120.303|13||San Fernando Airport
SFF|KSFF||US|America/Los_Angeles|47.6829|-117.3224|1957|Washington|Felts Field
SFG|TFFG||MF|America/Marigot|18.0999|-63.0472|7||L'Esperance Airport
SFH|MMSF||MX|America/Tijuana|30.9302|-114.809|148||San Felipe International Airport
SFJ|BGSF||GL|America/Nuuk|67.0122|-50.7116|165||Kangerlussuaq Airport
SFK|SNSW||BR|America/Belem|-0.6994|-48.521|43||Soure Airport
SFL|GVSF||CV|Atlantic/Cape_Verde|14.885|-24.48|617||Sao Filipe Airport
SFM|KSFM||US|America/New_York|43.3938|-70.708|244|Maine|Sanford Seacoast Regional Airport
SFN|SAAV||AR|America/Argentina/Cordoba|-31.7117|-60.8117|55||Sauce Viejo Airport
SFO|KSFO||US|America/Los_Angeles|37.6188|-122.3754|13|California|San Francisco International Airport
SFQ|LTCH||TR|Europe/Istanbul|37.0943|38.8471|1483||Sanliurfa Airport
SFS|RPLB||PH|Asia/Manila|14.7944|120.271|64||Subic Bay International Airport
SFT|ESNS||SE|Europe/Stockholm|64.6248|21.0769|157||Skelleftea Airport
SFZ|KSFZ||US|America/New_York|41.9208|-71.4914|441|Rhode Island|North Central State Airport
SGA|OASN||AF|Asia/Kabul|37.567|71.5|6700||Sheghnan Airport
SGC|USRR||RU|Asia/Yekaterinburg|61.3437|73.4018|200||Surgut Airport
SGD|EKSB||DK|Europe/Copenhagen|54.9644|9.7917|24||Sonderborg Airport
SGE|EDGS||DE|Europe/Berlin|50.7077|8.083|1966||Siegerland Airport
SGF|KSGF||US|America/Chicago|37.2457|-93.3886|1268|Missouri|Springfield-Branson Ntl Airport
SGG|WBGY||MY|Asia/Kuching|1.217|111.45|35||Simanggang Airport
SGH|KSGH||US|America/New_York|39.8403|-83.8402|1051|Ohio|Springfield/Beckley Municipal Airport
SGI|OPSR||PK|Asia/Karachi|32.0486|72.665|614||Mushaf Air Base
SGL|RPLS||PH|Asia/Manila|14.4954|120.904|8||Sangley Point Air Base
SGN|VVTS||VN|Asia/Ho_Chi_Minh|10.8188|106.652|33||Tan Son Nhat International Airport
SGO|YSGE||AU|Australia/Brisbane|-28.0497|148.595|656||St George Airport
SGP|YSHG||AU|Australia/Perth|-20.4247|120.141|620||Shay Gap Airport
SGQ|WRLA||ID|Asia/Makassar|0.5|117.3334|434||Sanggata Airport
SGR|KSGR||US|America/Chicago|29.6222|-95.6565|81|Texas|Sugar Land Regional Airport
SGS|RPMN||PH|Asia/Manila|5.047|119.743|15||Sanga Sanga Airport
SGT|KSGT||US|America/Chicago|34.5995|-91.575|224|Arkansas|Stuttgart Municipal Carl Humphrey Field
SGU|KSGU||US|America/Denver|37.0364|-113.5103|2884|Utah|St George Regional Airport
SGV|SAVS||AR|America/Argentina/Salta|-41.5917|-65.3394|688||Sierra Grande Airport
SGX|HTSO||TZ|Africa/Dar_es_Salaam|-10.683|35.583|3445||Songea Airport
SGY|PAGY||US|America/Anchorage|59.4602|-135.3169|44|Alaska|Skagway Airport
SGZ|VTSH||TH|Asia/Bangkok|7.1866|100.608|12||Songkhla Airport
SHA|ZSSS||CN|Asia/Shanghai|31.1979|121.336|10||Shanghai Hongqiao International Airport
SHB|RJCN||JP|Asia/Tokyo|43.5775|144.96|234||Nakashibetsu Airport
SHC|HASR||ET|Africa/Addis_Ababa|14.076|38.2735|6207||Shire Airport
SHD|KSHD||US|America/New_York|38.2638|-78.8964|1201|Virginia|Shenandoah Valley Regional Airport
SHE|ZYTX||CN|Asia/Shanghai|41.6398|123.483|198||Taoxian Airport
SHG|PAGH||US|America/Anchorage|66.8881|-157.1624|205|Alaska|Shungnak Airport
SHH|PASH||US|America/Anchorage|66.2496|-166.0894|14|Alaska|Shishmaref Airport
SHI|RORS||JP|Asia/Tokyo|24.8267|125.145|54||Shimojishima Airport
SHJ|OMSJ||AE|Asia/Dubai|25.3286|55.5172|111||Sharjah International Airport
SHK|FXSH||LS|Africa/Maseru|-29.7309|28.7689|6500||Sehonghong Airport
SHL|VEBI||IN|Asia/Kolkata|25.7036|91.9787|2910||Shillong Airport
SHM|RJBD||JP|Asia/Tokyo|33.6622|135.364|298||Nanki Shirahama Airport
SHN|KSHN||US|America/Los_Angeles|47.2336|-123.1476|273|Washington|Sanderson Field
SHO|FDSK||SZ|Africa/Mbabane|-26.3569|31.7172|1092||King Mswati III Intl
SHQ|YSPT||AU|Australia/Brisbane|-27.915|153.373|2||Southport Airport
SHR|KSHR||US|America/Denver|44.7692|-106.9803|4021|Wyoming|Sheridan County Airport
SHS|ZHSS||CN|Asia/Shanghai|30.3244|112.281|0||Shashi Airport
SHT|YSHT||AU|Australia/Hobart|-36.4289|145.393|374||Shepparton Airport
SHU|YSMP||AU|Australia/Darwin|-11.15|132.15|0||Smith Point Airport
SHV|KSHV||US|America/Chicago|32.4465|-93.826|258|Louisiana|Shreveport Regional Airport
SHW|OESH||SA|Asia/Riyadh|17.4669|47.1214|2363||Sharurah Airport
SHX|PAHX||US|America/Anchorage|62.6923|-159.5692|79|Alaska|Shageluk Airport
SHY|HTSY||TZ|Africa/Dar_es_Salaam|-3.6093|33.5035|3800||Shinyanga Airport
SHZ|FXSS||LS|Africa/Maseru|-29.2676|28.5523|7000||Seshutes Airport
SIB|FCBS||CG|Africa/Brazzaville|-3.683|13.35|1883||Sibiti Airport
SID|GVAC||CV|Atlantic/Cape_Verde|16.7414|-22.9494|177||Amilcar Cabral International Airport
SIE|LPSI||PT|Europe/Lisbon|37.9417|-8.8173|0||Sines Airport
SIF|VNSI||NP|Asia/Kathmandu|27.1595|84.9801|450||Simara Airport
SIG|TJIG||US|America/Puerto_Rico|18.4568|-66.0985|10|Puerto Rico|Fernando Luis Ribas Dominicci Airport
SIH|VNDT||NP|Asia/Kathmandu|29.2631|80.936|2100||Silgadi Doti Airport
SII|GMMF||MA|Africa/Casablanca|29.3667|-10.1878|190||Sidi Ifni Xx Airport
SIJ|BISI||IS|Atlantic/Reykjavik|66.1333|-18.9167|10||Siglufjörður Airport
SIK|KSIK||US|America/Chicago|36.8989|-89.5618|315|Missouri|Sikeston Memorial Municipal Airport
SIL|AYSG||PG|Pacific/Port_Moresby|-9.0736|148.3893|2230||Sila Airport
SIM|AYSJ||PG|Pacific/Port_Moresby|-5.2786|144.5447|5804||Simbai Airport
SIN|WSSS||SG|Asia/Singapore|1.3502|103.994|22||Singapore Changi International Airport
SIO|YSMI||AU|Australia/Hobart|-40.835|145.084|31||Smithton Airport
SIP|UKFF||UA|Europe/Simferopol|45.0522|33.9751|639||Simferopol International Airport
SIQ|WIDS||ID|Asia/Jakarta|-0.4792|104.579|95||Dabo Airport
SIR|LSGS||CH|Europe/Zurich|46.2196|7.3268|1585||Sion Airport
SIS|FASS||ZA|Africa/Johannesburg|-27.6486|22.9993|3848||Sishen Airport
SIT|PASI||US|America/Anchorage|57.0468|-135.3611|27|Alaska|Sitka Rocky Gutierrez Airport
SIU|MNSI||NI|America/Managua|13.7272|-84.7778|606||Siuna
SIV|KSIV||US|America/Indiana/Indianapolis|39.1147|-87.4483|539|Indiana|Sullivan County Airport
SIW|WIMP||ID|Asia/Jakarta|2.6667|98.9333|3081||Parapat Airport
SIX|YSGT||AU|Australia/Sydney|-32.6008|151.1931|46||Singleton Airport
SIY|KSIY||US|America/Los_Angeles|41.7814|-122.4681|2651|California|Siskiyou County Airport
SJA|SPJN||PE|America/Lima|-15.3525|-75.1372|144||San Juan de Marcona Airport
SJB|SLJO||BO|America/La_Paz|-13.0528|-64.6617|456||San Joaquin Airport
SJC|KSJC||US|America/Los_Angeles|37.363|-121.9286|62|California|Mineta San Jose International Airport
SJD|MMSD||MX|America/Mazatlan|23.1518|-109.721|374||Los Cabos International Airport
SJE|SKSJ||CO|America/Bogota|2.5797|-72.6394|605||Jorge E. Gonzalez Torres Airport
SJI|RPUH||PH|Asia/Manila|12.3615|121.047|14||San Jose Airport
SJJ|LQSA||BA|Europe/Sarajevo|43.8246|18.3315|1708||Sarajevo International Airport
SJK|SBSJ||BR|America/Sao_Paulo|-23.2292|-45.8615|2120||Professor Urbano Ernesto Stumpf Airport
SJL|SBUA||BR|America/Boa_Vista|-0.1484|-66.9855|251||Sao Gabriel da Cachoeira Airport
SJN|KSJN||US|America/Phoenix|34.5186|-109.3788|5737|Arizona|St Johns Industrial Air Park
SJO|MROC||CR|America/Costa_Rica|9.9939|-84.2088|3021||Juan Santamaria International Airport
SJP|SBSR||BR|America/Sao_Paulo|-20.8166|-49.4065|1784||Sao Jose do Rio Preto Airport
SJQ|FLSS||ZM|Africa/Lusaka|-17.4763|24.3047|3100||Sesheke Airport
SJS|SLJE||BO|America/La_Paz|-17.8308|-60.7431|974||San Jose De Chiquitos Airport
SJT|KSJT||US|America/Chicago|31.3577|-100.4963|1919|Texas|San Angelo Regional/Mathis Field
SJU|TJSJ||US|America/Puerto_Rico|18.4394|-66.0021|10|Puerto Rico|Luis Munoz Marin International Airport
SJV|SLJV||BO|America/La_Paz|-16.2708|-62.4703|1702||San Javier Airport
SJW|ZBSJ||CN|Asia/Shanghai|38.2807|114.697|233||Shijiazhuang Daguocun International Airport
SJY|EFSI||FI|Europe/Helsinki|62.6921|22.8323|302||Seinajoki Airport
SJZ|LPSJ||PT|Atlantic/Azores|38.6655|-28.1758|311||Sao Jorge Airport
SKA|KSKA||US|America/Los_Angeles|47.6151|-117.6558|2462|Washington|Fairchild Afb Airport
SKB|TKPK||KN|America/St_Kitts|17.3112|-62.7187|170||Robert L. Bradshaw International Airport
SKC|AYSU||PG|Pacific/Port_Moresby|-8.0466|141.7222|24||Suki Airport
SKD|UZSS||UZ|Asia/Samarkand|39.7005|66.9838|2224||Samarkand Airport
SKF|KSKF||US|America/Chicago|29.3842|-98.5811|691|Texas|Kelly Field
SKG|LGTS||GR|Europe/Athens|40.5197|22.9709|22||Thessaloniki Macedonia International Airport
SKH|VNSK||NP|Asia/Kathmandu|28.586|81.636|2400||Surkhet Airport
SKK|PFSH|2C7|US|America/Anchorage|64.3711|-161.224|24|Alaska|Shaktoolik Airport
SKL|XBRO||GB|Europe/London|57.2534|-5.8279|0||Skye Bridge Ashaig Airport
SKN|ENSK||NO|Europe/Oslo|68.5788|15.0334|11||Stokmarknes Skagen Airport
SKO|DNSO||NG|Africa/Lagos|12.9163|5.2072|1010||Sadiq Abubakar III International Airport
SKP|LWSK||MK|Europe/Skopje|41.9616|21.6214|781||Skopje International Airport
SKQ|FXSK||LS|Africa/Maseru|-30.0389|28.3703|5700||Sekakes Airport
SKS|EKSP||DK|Europe/Copenhagen|55.2256|9.2639|141||Vojens Skrydstrup Airport
SKT|OPST||PK|Asia/Karachi|32.5356|74.3639|837||Sialkot Airport
SKU|LGSY||GR|Europe/Athens|38.9676|24.4872|44||Skiros Airport
SKV|HESC||EG|Africa/Cairo|28.6853|34.0625|4368||St Catherine International Airport
SKW|PASW||US|America/Anchorage|61.9661|-151.1954|148|Alaska|Skwentna Airport
SKX|UWPS||RU|Europe/Moscow|54.1251|45.2123|676||Saransk Airport
SKZ|OPSK||PK|Asia/Karachi|27.722|68.7917|196||Sukkur Airport
SLA|SASA||AR|America/Argentina/Salta|-24.856|-65.4862|4088||Martin Miguel De Guemes International Airport
SLB|KSLB||US|America/Chicago|42.5972|-95.2407|1488|Iowa|Storm Lake Municipal Airport
SLC|KSLC||US|America/Denver|40.7884|-111.9778|4231|Utah|Salt Lake City International Airport
SLD|LZSL||SK|Europe/Bratislava|48.6378|19.1341|1043||Sliac Airport
SLE|KSLE||US|America/Los_Angeles|44.9095|-123.0025|213|Oregon|Mcnary Field
SLF|OESL||SA|Asia/Riyadh|20.4647|45.6196|2021||Sulayel Airport
SLG|KSLG||US|America/Chicago|36.1919|-94.49|1191|Arkansas|Smith Field
SLH|NVSC||VU|Pacific/Efate|-13.8517|167.537|7||Sola Airport
SLI|FLSW||ZM|Africa/Lusaka|-12.1737|26.3651|4551||Solwesi Airport
SLJ|YSOL||AU|Australia/Perth|-22.2553|117.7619|2021||Solomon Airport
SLK|KSLK||US|America/New_York|44.3853|-74.2062|1663|New York|Adirondack Regional Airport
SLL|OOSA||OM|Asia/Muscat|17.0387|54.0913|73||Salalah Airport
SLM|LESA||ES|Europe/Madrid|40.9521|-5.502|2595||Salamanca Airport
SLN|KSLN||US|America/Chicago|38.7906|-97.6522|1288|Kansas|Salina Regional Airport
SLO|KSLO||US|America/Chicago|38.6429|-88.9642|573|Illinois|Salem-Leckrone Airport
SLP|MMSP||MX|America/Mexico_City|22.2543|-100.931|6035||Ponciano Arriaga International Airport
SLQ|PASL||US|America/Anchorage|61.7005|-157.1659|192|Alaska|Sleetmute Airport
SLR|KSLR||US|America/Chicago|33.1598|-95.6211|489|Texas|Sulphur Springs Municipal Airport
SLT|KANK|ANK|US|America/Denver|38.5383|-106.0486|7523|Colorado|Salida/Harriett Alexander Field
SLU|TLPC||LC|America/St_Lucia|14.0202|-60.9929|22||George F. L. Charles Airport
SLV|VISM||IN|Asia/Kolkata|31.0818|77.068|5072||Shimla Airport
SLW|MMIO||MX|America/Monterrey|25.5495|-100.929|4778||Plan De Guadalupe International Airport
SLX|MBSY||TC|America/Grand_Turk|21.333|-71.2|3||Salt Cay Airport
SLY|USDD||RU|Asia/Yekaterinburg|66.5908|66.611|218||Salekhard Airport
SLZ|SBSL||BR|America/Fortaleza|-2.5854|-44.2341|178||Marechal Cunha Machado International Airport
SMA|LPAZ||PT|Atlantic/Azores|36.9714|-25.1706|308||Santa Maria Airport
SMB|SCSB||CL|America/Punta_Arenas|-52.7367|-69.3336|104||Franco Bianco Airport
SMD|KSMD||US|America/New_York|41.1434|-85.1528|836|Indiana|Smith Field
SME|KSME||US|America/New_York|37.0536|-84.6156|927|Kentucky|Lake Cumberland Regional Airport
SMF|KSMF||US|America/Los_Angeles|38.6954|-121.5908|27|California|Sacramento International Airport
SMG|SPMR||PE|America/Lima|-11.9833|-77|769||Santa Maria Airport
SMI|LGSM||GR|Europe/Athens|37.69|26.9117|19||Samos Airport
SMK|PAMK||US|America/Nome|63.4901|-162.1104|98|Alaska|St Michael Airport
SML|MYLS||BS|America/Nassau|23.5823|-75.2686|10||Stella Maris Airport
SMM|WBKA||MY|Asia/Kuching|4.45|118.583|60||Semporna Airport
SMN|KSMN||US|America/Denver|45.1233|-113.8814|4044|Idaho|Lemhi County Airport
SMO|KSMO||US|America/Los_Angeles|34.0158|-118.4513|170|California|Santa Monica Municipal Airport
SMQ|WAOS||ID|Asia/Pontianak|-2.4992|112.975|50||Sampit(Hasan) Airport
SMR|SKSM||CO|America/Bogota|11.1196|-74.2306|22||Simon Bolivar International Airport
SMS|FMMS||MG|Indian/Antananarivo|-17.0939|49.8158|7||Sainte Marie Airport
SMU|PASP||US|America/Anchorage|61.8113|-147.5091|2750|Alaska|Sheep Mountain Airport
SMV|LSZS||CH|Europe/Zurich|46.5341|9.8841|5600||Samedan Airport
SMW|GMMA||EH|Africa/Casablanca|26.7318|-11.6847|350||Smara Airport
SMX|KSMX||US|America/Los_Angeles|34.8999|-120.4581|261|California|Santa Maria Pub/Capt G Allan Hancock Field
SMY|GOTS||SN|Africa/Dakar|13.0468|-13.2954|171||Simenti Airport
SMZ|SMST||SR|America/Paramaribo|4.35|-54.4167|187||Stoelmanseiland Airport
SNA|KSNA||US|America/Los_Angeles|33.6757|-117.8682|56|California|John Wayne/Orange County Airport
SNB|YSNB||AU|Australia/Darwin|-11.4228|130.654|173||Snake Bay Airport
SNC|SESA||EC|America/Guayaquil|-2.205|-80.9889|18||General Ulpiano Paez Airport
SNE|GVSN||CV|Atlantic/Cape_Verde|16.5884|-24.2847|669||Preguica Airport
SNF|SVSP||VE|America/Caracas|10.2787|-68.7552|761||Sub Teniente Nestor Arias Airport
SNG|SLSI||BO|America/La_Paz|-16.3836|-60.9628|1354||Capitan Av. Juan Cochamanidis S. Airport
SNH|YSPE||AU|Australia/Brisbane|-28.6203|151.991|2938||Stanthorpe Airport
SNI|GLGE||LR|Africa/Monrovia|5.0343|-9.0668|10||Greenville Sinoe Airport
SNJ|MUSJ||CU|America/Havana|22.0953|-84.152|98||San Julian Air Base
SNK|KSNK||US|America/Chicago|32.6934|-100.9505|2430|Texas|Winston Field
SNL|KSNL||US|America/Chicago|35.3573|-96.9428|1073|Oklahoma|Shawnee Regional Airport
SNM|SLSM||BO|America/La_Paz|-14|-65.6339|790||San Ignacio de Moxos Airport
SNN|EINN||IE|Europe/Dublin|52.702|-8.9248|46||Shannon Airport
SNO|VTUI||TH|Asia/Bangkok|17.1951|104.119|529||Sakon Nakhon Airport
SNP|PASN||US|America/Adak|57.1663|-170.2226|66|Alaska|St Paul Island Airport
SNR|LFRZ||FR|Europe/Paris|47.3122|-2.1492|13||Saint-Nazaire-Montoir Airport
SNS|KSNS||US|America/Los_Angeles|36.6624|-121.6072|84|California|Salinas Municipal Airport
SNU|MUSC||CU|America/Havana|22.4922|-79.9436|338||Abel Santamaria Airport
SNV|SVSE||VE|America/Caracas|4.555|-61.15|2938||Santa Elena de Uairen Airport
SNW|VYTD||MM|Asia/Yangon|18.4607|94.3001|20||Thandwe Airport
SNX|OIIS||IR|Asia/Tehran|35.5911|53.4951|3665||Semnan Airport
SNY|KSNY||US|America/Denver|41.0998|-102.985|4314|Nebraska|Sidney Municipal/Lloyd W Carr Field
SNZ|SBSC||BR|America/Sao_Paulo|-22.9324|-43.7191|10||Santa Cruz Airport
SOB|LHSM||HU|Europe/Budapest|46.6864|17.1591|408||Sarmellek International Airport
SOC|WARQ||ID|Asia/Jakarta|-7.5161|110.757|421||Adi Sumarmo Wiryokusumo Airport
SOD|SDCO||BR|America/Sao_Paulo|-23.478|-47.49|2077||Sorocaba Airport
SOE|FCOS||CG|Africa/Brazzaville|2.067|14.133|1722||Souanke Airport
SOF|LBSF||BG|Europe/Sofia|42.6967|23.4114|1742||Sofia Airport
SOG|ENSG||NO|Europe/Oslo|61.1561|7.1378|0||Sogndal Airport
SOJ|ENSR||NO|Europe/Oslo|69.7868|20.9594|16||Sørkjosen Airport
SOK|FXSM||LS|Africa/Maseru|-29.8386|28.06|7200||Semonkong Airport
SOL|AK26|AK26|US|America/Nome|64.5606|-164.4423|25|Alaska|Solomon State Field
SOM|SVST||VE|America/Caracas|8.9452|-64.1511|861||San Tome Airport
SON|NVSS||VU|Pacific/Efate|-15.505|167.22|184||Santo Pekoa International Airport
SOO|ESNY||SE|Europe/Stockholm|61.2615|17.0991|88||Soderhamn Airport
SOP|KSOP||US|America/New_York|35.2374|-79.389|459|North Carolina|Moore County Airport
SOQ|WASS||ID|Asia/Jayapura|-0.9264|131.121|10||Sorong (Jefman) Airport
SOT|EFSO||FI|Europe/Helsinki|67.395|26.6191|602||Sodankyla Airport
SOU|EGHI||GB|Europe/London|50.9503|-1.3568|44||Southampton Airport
SOV|PASO||US|America/Anchorage|59.4439|-151.705|29|Alaska|Seldovia Airport
SOW|KSOW||US|America/Phoenix|34.2655|-110.0057|6416|Arizona|Show Low Regional Airport
SOX|SKSO||CO|America/Bogota|5.6773|-72.9703|8155||Alberto Lleras Camargo Airport
SOY|EGER||GB|Europe/London|59.1553|-2.6414|39||Stronsay Airport
SOZ|LFKS||FR|Europe/Paris|41.9244|9.406|28||Solenzara (BA 126) Air Base
SPA|KSPA||US|America/New_York|34.9164|-81.9558|802|South Carolina|Spartanburg Downtown Memorial/Simpson Field
SPC|GCLA||ES|Atlantic/Canary|28.6265|-17.7556|107||La Palma Airport
SPD|VGSD||BD|Asia/Dhaka|25.7592|88.9089|125||Saidpur Airport
SPE|WBKO||MY|Asia/Kuching|4.733|116.467|800||Sepulot Airport
SPF|KSPF||US|America/Denver|44.4811|-103.786|3933|South Dakota|Black Hills-Clyde Ice Field
SPG|KSPG||US|America/New_York|27.7651|-82.6269|7|Florida|Albert Whitted Airport
SPI|KSPI||US|America/Chicago|39.8446|-89.6776|598|Illinois|Abraham Lincoln Capital Airport
SPJ|LGSP||GR|Europe/Athens|36.9739|22.5263|500||Sparti Airport
SPM|ETAD||DE|Europe/Berlin|49.9727|6.6925|1197||Spangdahlem Air Base
SPN|PGSN|GSN|MP|Pacific/Saipan|15.1202|145.73|214||Francisco C Ada/Saipan International Airport
SPP|FNME||AO|Africa/Luanda|-14.6576|17.7198|4469||Menongue Airport
SPS|KSPS||US|America/Chicago|33.9888|-98.4919|1019|Texas|Sheppard Afb/Wichita Falls Municipal Airport
SPU|LDSP||HR|Europe/Zagreb|43.5389|16.298|79||Split Airport
SPW|KSPW||US|America/Chicago|43.1657|-95.2028|1339|Iowa|Spencer Municipal Airport
SPX|HESX||EG|Africa/Cairo|30.1147|30.8933|553||Sphinx International Airport
SPY|DISP||CI|Africa/Abidjan|4.7467|-6.6608|26||San Pedro Airport
SPZ|KASG|ASG|US|America/Chicago|36.1764|-94.1192|1353|Arkansas|Springdale Municipal Airport
SQA|KIZA|IZA|US|America/Los_Angeles|34.6068|-120.0756|674|California|Santa Ynez/Kunkle Field
SQC|YSCR||AU|Australia/Perth|-31.24|119.36|354||Southern Cross Airport
SQD|ZSSR||CN|Asia/Shanghai|28.3797|117.9642|340||Sanqingshan
SQH|VVNS||VN|Asia/Ho_Chi_Minh|21.217|104.033|2133||Na-San Airport
SQI|KSQI||US|America/Chicago|41.7428|-89.6763|648|Illinois|Whiteside County/Jos H Bittorf Field
SQJ|ZSSM||CN|Asia/Shanghai|26.4281|117.845|820||Sanming Shaxian Airport
SQL|KSQL||US|America/Los_Angeles|37.5119|-122.2495|6|California|San Carlos Airport
SQM|SWUA||BR|America/Sao_Paulo|-13.3313|-50.1976|1249||Sao Miguel do Araguaia Airport
SQN|WAPN||ID|Asia/Jayapura|-2.0805|125.967|39||Emalamo Sanana Airport
SQO|ESUD||SE|Europe/Stockholm|64.9609|17.6966|915||Storuman Airport
SQQ|EYSA||LT|Europe/Vilnius|55.8939|23.395|443||Siauliai International Airport
SQR|WAWS||ID|Asia/Makassar|-2.5312|121.358|1388||Soroako Airport
SQU|SPOA||PE|America/Lima|-6.96|-76.7684|982||Saposoa Airport
SQV|KW28|W28|US|America/Los_Angeles|48.0979|-123.1879|151|Washington|Sequim Valley Airport
SQW|EKSV||DK|Europe/Copenhagen|56.5502|9.173|74||Skive Airport
SQX|SSOE||BR|America/Sao_Paulo|-26.7816|-53.5035|2180||Sao Miguel do Oeste Airport
SQY|SSRU||BR|America/Sao_Paulo|-31.3833|-52.0328|28||Sao Lourenco do Sul Airport
SQZ|EGXP||GB|Europe/London|53.3078|-0.5508|202||RAF Scampton
SRA|SSZR||BR|America/Sao_Paulo|-27.9067|-54.5204|984||Santa Rosa Airport
SRB|SLSR||BO|America/La_Paz|-14.0662|-66.7868|738||Santa Rosa De Yacuma Airport
SRC|KSRC||US|America/Chicago|35.2106|-91.7375|265|Arkansas|Searcy Regional Airport
SRD|SLRA||BO|America/La_Paz|-13.2639|-64.6039|698||San Ramon Airport
SRE|SLAL||BO|America/La_Paz|-19.2387|-65.148|10184||Alcantarí International Airport
SRF|CA35|CA35|US|America/Los_Angeles|38.0169|-122.5208|5|California|San Rafael Airport
SRG|WARS||ID|Asia/Jakarta|-6.9727|110.375|10||Achmad Yani Airport
SRH|FTTA||TD|Africa/Ndjamena|9.1444|18.3744|1198||Sarh Airport
SRJ|SLSB||BO|America/La_Paz|-14.8592|-66.7375|633||Capitan Av. German Quiroga G. Airport
SRN|YSRN||AU|Australia/Melbourne|-42.155|145.292|20||Strahan Airport
SRP|ENSO||NO|Europe/Oslo|59.7919|5.3409|160||Stord Airport
SRQ|KSRQ||US|America/New_York|27.3954|-82.5544|30|Florida|Sarasota/Bradenton International Airport
SRT|HUSO||UG|Africa/Kampala|1.7277|33.6228|3697||Soroti Airport
SRV|KSRV||US|America/Anchorage|61.7898|-156.5885|230|Alaska|Stony River 2 Airport
SRW|KRUQ|RUQ|US|America/New_York|35.6459|-80.5203|772|North Carolina|Mid-Carolina Regional Airport
SRX|HLGD||LY|Africa/Tripoli|31.0635|16.595|267||Gardabya Airport
SRY|OINZ||IR|Asia/Tehran|36.6358|53.1936|35||Dasht-e Naz Airport
SRZ|SLET||BO|America/La_Paz|-17.8116|-63.1715|1371||El Trompillo Airport
SSA|SBSV||BR|America/Bahia|-12.9086|-38.3229|64||Deputado Luiz Eduardo Magalhaes International Airport
SSC|KSSC||US|America/New_York|33.9727|-80.4706|241|South Carolina|Shaw Afb Airport
SSD|SCSF||CL|America/Santiago|-32.7458|-70.705|2188||Victor Lafon Airport
SSE|VASL||IN|Asia/Kolkata|17.628|75.9348|1584||Solapur Airport
SSF|KSSF||US|America/Chicago|29.337|-98.471|578|Texas|Stinson Municipal Airport
SSG|FGSL||GQ|Africa/Malabo|3.7553|8.7087|76||Malabo Airport
SSH|HESH||EG|Africa/Cairo|27.9773|34.395|143||Sharm El Sheikh International Airport
SSI|KSSI||US|America/New_York|31.152|-81.3911|19|Georgia|St Simons Island Airport
SSJ|ENST||NO|Europe/Oslo|65.9568|12.4689|56||Sandnessjoen Airport Stokka
SSM|KANJ|ANJ|US|America/Detroit|46.4792|-84.3684|716|Michigan|Sault Ste Marie Municipal/Sanderson Field
SSN|RKSM||KR|Asia/Seoul|37.4458|127.114|92||Seoul Air Base
SSO|SNLO||BR|America/Sao_Paulo|-22.0909|-45.0445|2871||Sao Lourenco Airport
SSR|NVSH||VU|Pacific/Efate|-15.4708|168.152|0||Sara Airport
SST|SAZL||AR|America/Argentina/Buenos_Aires|-36.5423|-56.7218|9||Santa Teresita Airport
SSW|7WA5|7WA5|US|America/Los_Angeles|48.6729|-123.1757|10|Washington|Stuart Island Airpark
SSX|LTAQ||TR|Europe/Istanbul|41.2786|36.3052|521||Samsun Samair Airport
SSY|FNBC||AO|Africa/Luanda|-6.2699|14.247|1860||Mbanza Congo Airport
SSZ|SBST||BR|America/Sao_Paulo|-23.9281|-46.2997|10||Base Aerea de Santos Airport
STA|EKVJ||DK|Europe/Copenhagen|55.9901|8.3539|17||Stauning Airport
STB|SVSZ||VE|America/Caracas|8.9746|-71.9433|32||Santa Barbara del Zulia Airport
STC|KSTC||US|America/Chicago|45.5462|-94.0594|1031|Minnesota|St Cloud Sky Central Airport
STD|SVSO||VE|America/Caracas|7.5654|-72.0351|1083||Mayor Buenaventura Vivas International Airport
STE|KSTE||US|America/Chicago|44.5451|-89.5303|1110|Wisconsin|Stevens Point Municipal Airport
STG|PAPB|PBV|US|America/Anchorage|56.5774|-169.6637|128|Alaska|St George Airport
STH|YSMR||AU|Australia/Brisbane|-17.85|142.567|0||Strathmore Airport
STI|MDST||DO|America/Santo_Domingo|19.4061|-70.6047|565||Cibao International Airport
STJ|KSTJ||US|America/Chicago|39.7719|-94.9097|827|Missouri|Rosecrans Memorial Airport
STK|KSTK||US|America/Denver|40.6143|-103.2643|4038|Colorado|Sterling Municipal Airport
STL|KSTL||US|America/Chicago|38.7487|-90.37|617|Missouri|St Louis Lambert International Airport
STM|SBSN||BR|America/Belem|-2.4247|-54.7858|198||Maestro Wilson Fonseca Airport
STN|EGSS||GB|Europe/London|51.885|0.235|348||London Stansted Airport
STP|KSTP||US|America/Chicago|44.9346|-93.0604|705|Minnesota|St Paul Downtown Holman Field
STQ|KOYM|OYM|US|America/New_York|41.4125|-78.5026|1934|Pennsylvania|St Marys Municipal Airport
STR|EDDS||DE|Europe/Berlin|48.6899|9.222|1276||Stuttgart Airport
STS|KSTS||US|America/Los_Angeles|38.5097|-122.8129|129|California|Charles M Schulz/Sonoma County Airport
STT|TIST||US|America/St_Thomas|18.3373|-64.9733|24|Virgin Islands|Cyril E King Airport
STV|VASU||IN|Asia/Kolkata|21.1141|72.7418|16||Surat Airport
STW|URMT||RU|Europe/Moscow|45.1092|42.1128|1486||Stavropol Shpakovskoye Airport
STX|TISX||US|America/St_Thomas|17.7015|-64.802|73|Virgin Islands|Henry E Rohlsen Airport
STY|SUSO||UY|America/Montevideo|-31.4385|-57.9853|187||Nueva Hesperides International Airport
STZ|SWST||BR|America/Araguaina|-10.4647|-50.5186|663||Santa Terezinha Airport
SUA|KSUA||US|America/New_York|27.1817|-80.2213|16|Florida|Witham Field
SUB|WARR||ID|Asia/Jakarta|-7.3798|112.787|9||Juanda International Airport
SUD|KSUD||US|America/Chicago|35.7896|-96.6557|901|Oklahoma|Stroud Municipal Airport
SUE|KSUE||US|America/Chicago|44.8437|-87.4215|724|Wisconsin|Door County Cherryland Airport
SUF|LICA||IT|Europe/Rome|38.9054|16.2423|39||Lamezia Terme Airport
SUG|RPMS||PH|Asia/Manila|9.7558|125.481|20||Surigao Airport
SUH|OOSR||OM|Asia/Muscat|22.533|59.483|20||Sur Airport
SUI|UGSS||GE|Asia/Tbilisi|42.8582|41.1281|53||Sukhumi Dranda Airport
SUJ|LRSM||RO|Europe/Bucharest|47.7033|22.8857|405||Satu Mare Airport
SUL|OPSU||PK|Asia/Karachi|28.6451|69.1769|763||Sui Airport
SUM|KSMS|SMS|US|America/New_York|33.995|-80.3613|182|South Carolina|Sumter Airport
SUN|KSUN||US|America/Denver|43.5038|-114.2956|5320|Idaho|Friedman Memorial Airport
SUO|KS21|S21|US|America/Los_Angeles|43.8763|-121.4531|4164|Oregon|Sunriver Airport
SUP|WART||ID|Asia/Jakarta|-7.0243|113.8902|10||Trunojoyo Airport
SUQ|SESC||EC|America/Guayaquil|-2.483|-78.167|3116||Sucua Airport
SUR|CJV7||CA|America/Toronto|52.7086|-88.5419|832||Summer Beaver Airport
SUS|KSUS||US|America/Chicago|38.6621|-90.652|463|Missouri|Spirit Of St Louis Airport
SUT|HTSU||TZ|Africa/Dar_es_Salaam|-7.967|31.667|5920||Sumbawanga Airport
SUU|KSUU||US|America/Los_Angeles|38.2645|-121.9241|63|California|Travis Afb Airport
SUV|NFNA||FJ|Pacific/Fiji|-18.0433|178.559|17||Nausori International Airport
SUW|KSUW||US|America/Chicago|46.6897|-92.0946|674|Wisconsin|Richard I Bong Airport
SUX|KSUX||US|America/Chicago|42.4013|-96.3844|1099|Iowa|Sioux Gateway/Brig General Bud Day Field
SUY|UENS||RU|Asia/Yakutsk|62.185|117.635|0||Suntar Airport
SVA|PASA||US|America/Anchorage|63.6863|-170.4932|59|Alaska|Savoonga Airport
SVB|FMNS||MG|Indian/Antananarivo|-14.2786|50.1747|20||Sambava Airport
SVC|KSVC||US|America/Denver|32.6365|-108.1564|5446|New Mexico|Grant County Airport
SVD|TVSA||VC|America/St_Vincent|13.16|-61.1487|135||Argyle International Airport
SVE|KSVE||US|America/Los_Angeles|40.3757|-120.5727|4149|California|Susanville Municipal Airport
SVF|DBBS||BJ|Africa/Porto-Novo|8.0182|2.4646|597||Save Airport
SVG|ENZV||NO|Europe/Oslo|58.8767|5.6378|29||Stavanger Airport Sola
SVH|KSVH||US|America/New_York|35.765|-80.9539|968|North Carolina|Statesville Regional Airport
SVI|SKSV||CO|America/Bogota|2.1522|-74.7663|920||Eduardo Falla Solano Airport
SVJ|ENSH||NO|Europe/Oslo|68.2433|14.6692|27||Svolvær Helle Airport
SVL|EFSA||FI|Europe/Helsinki|61.9431|28.9451|311||Savonlinna Airport
SVN|KSVN||US|America/New_York|32.01|-81.146|41|Georgia|Hunter Army Air Field
SVO|UUEE||RU|Europe/Moscow|55.9726|37.4146|622||Sheremetyevo International Airport
SVP|FNKU||AO|Africa/Luanda|-12.4046|16.9474|5618||Kuito Airport
SVQ|LEZL||ES|Europe/Madrid|37.418|-5.8931|112||Sevilla Airport
SVS|PFSV||US|America/Anchorage|66.0172|-149.0544|328|Alaska|Stevens Village Airport
SVT|FBSV||BW|Africa/Gaborone|-18.5206|24.0767|3150||Savuti Airport
SVU|NFNS||FJ|Pacific/Fiji|-16.8028|179.341|17||Savusavu Airport
SVW|PASV||US|America/Anchorage|61.0971|-155.5748|1565|Alaska|Sparrevohn Lrrs Airport
SVX|USSS||RU|Asia/Yekaterinburg|56.7431|60.8027|764||Koltsovo Airport
SVZ|SVSA||VE|America/Caracas|7.8408|-72.4397|1312||San Antonio Del Tachira Airport
SWA|ZGOW||CN|Asia/Shanghai|23.4269|116.762|0||Shantou Waisha Airport
SWC|YSWL||AU|Australia/Melbourne|-37.0717|142.741|807||Stawell Airport
SWD|PAWD||US|America/Anchorage|60.1299|-149.4166|28|Alaska|Seward Airport
SWF|KSWF||US|America/New_York|41.5041|-74.1048|491|New York|New York Stewart International Airport
SWH|YSWH||AU|Australia/Melbourne|-35.3758|143.533|234||Swan Hill Airport
SWJ|NVSX||VU|Pacific/Efate|-16.4864|167.4472|0||Southwest Bay Airport
SWN|OPSW||PK|Asia/Karachi|31.8894|72.3917|570||Sahiwal Airport
SWO|KSWO||US|America/Chicago|36.1614|-97.0859|1000|Oklahoma|Stillwater Regional Airport
SWP|FYSM||NA|Africa/Windhoek|-22.6619|14.5681|207||Swakopmund Airport
SWQ|WADS||ID|Asia/Makassar|-8.489|117.412|16||Sumbawa Besar Airport
SWS|EGFH||GB|Europe/London|51.6053|-4.0678|299||Swansea Airport
SWT|UNSS||RU|Asia/Krasnoyarsk|60.7094|77.66|164||Strezhevoy Airport
SWU|RKSW||KR|Asia/Seoul|37.2394|127.007|88||Suwon Airport
SWV|UHMW||RU|Asia/Srednekolymsk|61.9217|159.23|0||Severo-Evensk Airport
SWW|KSWW||US|America/Chicago|32.4674|-100.4666|2380|Texas|Avenger Field
SWX|FBSW||BW|Africa/Gaborone|-18.3739|21.8326|3379||Shakawe Airport
SWY|WMBA||MY|Asia/Kuala_Lumpur|4.2164|100.6986|25||Sitiawan Airport
SXB|LFST||FR|Europe/Paris|48.5383|7.6282|505||Strasbourg Airport
SXE|YWSL||AU|Australia/Melbourne|-38.0917|146.965|93||West Sale Airport
SXG|FLSN||ZM|Africa/Lusaka|-16.1|23.267|3370||Senanga Airport
SXI|OIBS||IR|Asia/Tehran|25.9089|54.5394|43||Sirri Island Airport
SXJ|ZWSS||CN|Asia/Shanghai|42.9117|90.2475|0||Shanshan Airport
SXK|WAPI||ID|Asia/Jayapura|-7.9886|131.306|218||Saumlaki Airport
SXL|EISG||IE|Europe/Dublin|54.2802|-8.5992|11||Sligo Airport
SXM|TNCM||SX|America/Lower_Princes|18.041|-63.1089|13||Princess Juliana International Airport
SXN|FBSN||BW|Africa/Gaborone|-20.5534|26.1158|2985||Sua Pan Airport
SXO|SWFX||BR|America/Campo_Grande|-11.6324|-50.6896|650||Sao Felix do Araguaia Airport
SXP|PAAU||US|America/Nome|62.5204|-164.8476|18|Alaska|Nunam Iqua Airport
SXQ|PASX||US|America/Anchorage|60.4751|-151.0396|113|Alaska|Soldotna Airport
SXR|VISR||IN|Asia/Kolkata|33.9871|74.7742|5429||Sheikh ul Alam Airport
SXS|WBKH||MY|Asia/Kuching|5.0878|119.094|40||Sahabat [Sahabat 16] Airport
SXT|WMAN||MY|Asia/Kuala_Lumpur|4.3303|102.395|10||Sungai Tiang Airport
SXV|VOSM||IN|Asia/Kolkata|11.7833|78.0656|1008||Salem Airport
SXX|SNFX||BR|America/Belem|-6.6403|-51.99|656||Sao Felix do Xingu Airport
SXY|KN23|N23|US|America/New_York|42.3026|-75.416|1027|New York|Sidney Municipal Airport
SXZ|LTCL||TR|Europe/Istanbul|37.9789|41.8404|2001||Siirt Airport
SYA|PASY||US|America/Adak|52.7123|174.1136|98|Alaska|Eareckson Air Station
SYC|SPSY||PE|America/Lima|-11.8833|-69.2|856||Shiringayoc Airport
SYD|YSSY||AU|Australia/Sydney|-33.9461|151.177|21||Sydney Kingsford Smith International Airport
SYI|KSYI||US|America/Chicago|35.5594|-86.4425|800|Tennessee|Bomar Field/Shelbyville Municipal Airport
SYJ|OIKY||IR|Asia/Tehran|29.5509|55.6727|5846||Sirjan Airport
SYK|BIST||IS|Atlantic/Reykjavik|65.0581|-22.7942|42||Stykkishólmur Airport
SYM|ZPSM||CN|Asia/Shanghai|22.7933|100.959|0||Simao Airport
SYN|KSYN||US|America/Chicago|44.4755|-93.0163|920|Minnesota|Stanton Airfield
SYO|RJSY||JP|Asia/Tokyo|38.8122|139.787|86||Shonai Airport
SYP|MPSA||PA|America/Panama|8.0856|-80.9453|272||Ruben Cantu Airport
SYQ|MRPV||CR|America/Costa_Rica|9.9571|-84.1398|3287||Tobias Bolanos International Airport
SYR|KSYR||US|America/New_York|43.1112|-76.1063|421|New York|Syracuse Hancock International Airport
SYS|UERS||RU|Asia/Yakutsk|71.9279|114.08|0||Saskylakh Airport
SYT|LFLN||FR|Europe/Paris|46.4125|4.0133|796||Saint-Yan Airport
SYU|YWBS||AU|Australia/Brisbane|-10.2083|142.825|3||Warraber Island Airport
SYV|KSYV||US|America/New_York|31.5572|-83.894|403|Georgia|Sylvester Airport
SYW|OPSN||PK|Asia/Karachi|26.4731|67.7172|121||Sehwan Sharif Airport
SYX|ZJSY||CN|Asia/Shanghai|18.3029|109.412|92||Sanya Phoenix International Airport
SYY|EGPO||GB|Europe/London|58.2156|-6.3311|26||Stornoway Airport
SYZ|OISS||IR|Asia/Tehran|29.5392|52.5898|4920||Shiraz Shahid Dastghaib International Airport
SZA|FNSO||AO|Africa/Luanda|-6.1411|12.3718|15||Soyo Airport
SZB|WMSA||MY|Asia/Kuala_Lumpur|3.1306|101.549|90||Sultan Abdul Aziz Shah International Airport
SZF|LTFH||TR|Europe/Istanbul|41.2545|36.5671|18||Samsun Carsamba Airport
SZG|LOWS||AT|Europe/Vienna|47.7933|13.0043|1411||Salzburg Airport
SZH|ZBSG||CN|Asia/Shanghai|39.2731|112.6911|3422||Shuozhou Zirun Airport
SZJ|MUSN||CU|America/Havana|21.6425|-82.9551|39||Siguanea Airport
SZK|FASZ||ZA|Africa/Johannesburg|-24.9609|31.5887|1020||Skukuza Airport
SZL|KSZL||US|America/Chicago|38.7303|-93.5479|871|Missouri|Whiteman Afb Airport
SZM|FYSS||NA|Africa/Windhoek|-24.5128|15.7467|2454||Sesriem Airstrip
SZP|KSZP||US|America/Los_Angeles|34.347|-119.0616|250|California|Santa Paula Airport
SZS|NZRC||NZ|Pacific/Auckland|-46.8997|168.101|62||Ryans Creek Aerodrome
SZT|MMSC||MX|America/Mexico_City|16.6903|-92.5301|7707||San Cristobal De Las Casas Airport
SZV|ZSSZ||CN|Asia/Shanghai|31.2631|120.401|0||Guangfu Airport
SZW|EDOP||DE|Europe/Berlin|53.427|11.7834|166||Schwerin Parchim Airport
SZX|ZGSZ||CN|Asia/Shanghai|22.6393|113.811|13||Shenzhen Bao'an International Airport
SZY|EPSY||PL|Europe/Warsaw|53.4819|20.9378|464||Olsztyn-Mazury Airport
SZZ|EPSC||PL|Europe/Warsaw|53.5847|14.9022|154||Szczecin-Goleniow Solidarność Airport
TAB|TTCP||TT|America/Port_of_Spain|11.1497|-60.8322|38||Tobago-Crown Point Airport
TAC|RPVA||PH|Asia/Manila|11.2276|125.028|10||Daniel Z. Romualdez Airport
TAD|KTAD||US|America/Denver|37.2592|-104.3409|5762|Colorado|Perry Stokes Airport
TAE|RKTN||KR|Asia/Seoul|35.8941|128.659|116||Daegu Airport
TAF|DAOL||DZ|Africa/Algiers|35.5424|-0.5323|367||Tafaraoui Airport
TAG|RPSP||PH|Asia/Manila|9.5719|123.7695|42||Panglao Bohol International Airport
TAH|NVVW||VU|Pacific/Efate|-19.4551|169.224|19||Tanna Airport
TAI|OYTZ||YE|Asia/Aden|13.686|44.1391|4838||Ta'izz International Airport
TAJ|AYTJ||PG|Pacific/Port_Moresby|-3.1982|142.431|33||Tadji Airport
TAK|RJOT||JP|Asia/Tokyo|34.2142|134.016|607||Takamatsu Airport
TAL|PATA||US|America/Anchorage|65.1744|-152.1081|242|Alaska|Ralph M Calhoun Memorial Airport
TAM|MMTM||MX|America/Mexico_City|22.2964|-97.8659|80||General Francisco Javier Mina International Airport
TAN|YTGA||AU|Australia/Brisbane|-27.13|153.363|0||Tangalooma Airport
TAO|ZSQD||CN|Asia/Shanghai|36.365|120.0983|30||Qingdao/Jiaodong Airport
TAP|MMTP||MX|America/Mexico_City|14.7943|-92.37|97||Tapachula International Airport
TAQ|YTAR||AU|Australia/Adelaide|-30.7033|134.584|0||Tarcoola Airport
TAR|LIBG||IT|Europe/Rome|40.5175|17.4032|215||Taranto / Grottaglie Airport
TAS|UZTT||UZ|Asia/Samarkand|41.2579|69.2812|1417||Tashkent International Airport
TAT|LZTT||SK|Europe/Bratislava|49.0736|20.2411|2356||Poprad-Tatry Airport
TAU|SKTA||CO|America/Bogota|5.0128|-72.7424|1462||Tauramena Airport
TAW|SUTB||UY|America/Montevideo|-31.749|-55.9258|440||Tacuarembo Airport
TAX|WAPT||ID|Asia/Jayapura|-1.6426|124.559|9||Taliabu Island Airport
TAY|EETU||EE|Europe/Tallinn|58.3075|26.6904|219||Tartu Airport
TAZ|UTAT||TM|Asia/Ashgabat|41.7611|59.8267|272||Dashoguz Airport
TBB|VVTH||VN|Asia/Ho_Chi_Minh|13.0496|109.334|20||Dong Tac Airport
TBC|KT03|T03|US|America/Denver|36.0926|-111.3831|4513|Arizona|Tuba City Airport
TBF|NGTE||KI|Pacific/Tarawa|-1.2245|174.776|7||Tabiteuea North Airport
TBG|AYTB||PG|Pacific/Port_Moresby|-5.2786|141.226|1570||Tabubil Airport
TBH|RPVU||PH|Asia/Manila|12.311|122.085|10||Romblon Airport
TBI|MYCB||BS|America/Nassau|24.3153|-75.4523|5||New Bight Airport
TBJ|DTKA||TN|Africa/Tunis|36.98|8.8769|230||Tabarka 7 Novembre Airport
TBK|YTBR||AU|Australia/Darwin|-15.62|130.445|16||Timber Creek Airport
TBL|YTAB||AU|Australia/Perth|-17.2833|126.9|0||Tableland Homestead Airport
TBN|KTBN||US|America/Chicago|37.7416|-92.1407|1160|Missouri|Waynesville-St Robert Regional Forney Field
TBO|HTTB||TZ|Africa/Dar_es_Salaam|-5.0764|32.8333|3868||Tabora Airport
TBP|SPME||PE|America/Lima|-3.5525|-80.3814|115||Capitan FAP Pedro Canga Rodriguez Airport
TBR|KTBR||US|America/New_York|32.4828|-81.7369|187|Georgia|Statesboro-Bulloch County Airport
TBS|UGTB||GE|Asia/Tbilisi|41.6692|44.9547|1624||Tbilisi International Airport
TBT|SBTT||BR|America/Porto_Velho|-4.2557|-69.9358|279||Tabatinga Airport
TBU|NFTF||TO|Pacific/Tongatapu|-21.2412|-175.15|126||Fua'amotu International Airport
TBW|UUOT||RU|Europe/Moscow|52.8061|41.4828|413||Donskoye Airport
TBY|FBTS||BW|Africa/Gaborone|-26.0333|22.4|3179||Tshabong Airport
TBZ|OITT||IR|Asia/Tehran|38.1339|46.235|4459||Tabriz International Airport
TCA|YTNK||AU|Australia/Darwin|-19.6344|134.183|1236||Tennant Creek Airport
TCB|MYAT||BS|America/Nassau|26.7453|-77.3913|8||Treasure Cay Airport
TCC|KTCC||US|America/Denver|35.1828|-103.6032|4065|New Mexico|Tucumcari Municipal Airport
TCE|LRTC||RO|Europe/Bucharest|45.0625|28.7143|200||Tulcea Airport
TCG|ZWTC||CN|Asia/Shanghai|46.6725|83.3408|0||Tacheng Airport
TCH|FOOT||GA|Africa/Libreville|-2.85|11.017|269||Tchibanga Airport
TCL|KTCL||US|America/Chicago|33.2206|-87.6114|170|Alabama|Tuscaloosa Ntl Airport
TCM|KTCM||US|America/Los_Angeles|47.1377|-122.4765|322|Washington|Mcchord Field (Joint Base Lewis-Mcchord) Airport
TCN|MMHC||MX|America/Mexico_City|18.4972|-97.4199|5509||Tehuacan Airport
TCO|SKCO||CO|America/Bogota|1.8144|-78.7492|8||La Florida Airport
TCP|HETB||EG|Africa/Cairo|29.5878|34.7781|2415||Taba International Airport
TCQ|SPTN||PE|America/Lima|-18.0533|-70.2758|1538||Coronel FAP Carlos Ciriani Santa Rosa International Airport
TCR|VOTK||IN|Asia/Kolkata|8.7223|78.0262|85||Tuticorin Southwest Airport
TCS|KTCS||US|America/Denver|33.2354|-107.2699|4862|New Mexico|Truth Or Consequences Municipal Airport
TCT|PPCT||US|America/Anchorage|62.9929|-156.0297|423|Alaska|Takotna Airport
TCU|FATN||ZA|Africa/Johannesburg|-29.3178|26.8228|4941||Thaba Nchu Tar Airport
TCV|MYEY||BS|America/Nassau|23.3972|-75.4969|0||Torch Cay Airport
TCW|YTOC||AU|Australia/Sydney|-35.8117|145.608|372||Tocumwal Airport
TCX|OIMT||IR|Asia/Tehran|33.6678|56.8927|2312||Tabas Airport
TCZ|ZUTC||CN|Asia/Shanghai|24.9381|98.4858|6250||Tengchong Tuofeng Airport
TDA|SKTD||CO|America/Bogota|5.4328|-71.6625|649||Trinidad Airport
TDD|SLTR||BO|America/La_Paz|-14.8187|-64.918|509||Teniente Av. Jorge Henrich Arauz Airport
TDG|RPMW||PH|Asia/Manila|9.0721|126.171|16||Tandag Airport
TDJ|HDTJ||DJ|Africa/Djibouti|11.783|42.917|246||Tadjoura Airport
TDK|UAAT||KZ|Asia/Almaty|45.1262|78.447|1944||Taldykorgan Airport
TDL|SAZT||AR|America/Argentina/Buenos_Aires|-37.2374|-59.2279|574||Heroes De Malvinas Airport
TDN|YTHD||AU|Australia/Perth|-14.7881|126.496|0||Theda Station Airport
TDO|KTDO||US|America/Los_Angeles|46.4772|-122.8065|374|Washington|Ed Carlson Memorial Field/South Lewis County Airport
TDP|SPDR||PE|America/Lima|-3.806|-75.0393|427||Trompeteros Airport
TDR|YTDR||AU|Australia/Brisbane|-24.9933|150.093|171||Theodore Airport
TDS|AYSS||PG|Pacific/Port_Moresby|-7.6228|142.8689|121||Sasereme Airport
TDT|FATD||ZA|Africa/Johannesburg|-24.5336|31.3|1555||Tanda Tula Airport
TDV|FMSN||MG|Indian/Antananarivo|-21.7|43.733|89||Samangoky Airport
TDW|KTDW||US|America/Chicago|35.1699|-101.8259|3649|Texas|Tradewind Airport
TDX|VTBO||TH|Asia/Bangkok|12.2746|102.319|105||Trat Airport
TDZ|KTDZ||US|America/New_York|41.5649|-83.4822|623|Ohio|Toledo Executive Airport
TEA|MHTE||HN|America/Tegucigalpa|15.7759|-87.4758|7||Tela Airport
TEB|KTEB||US|America/New_York|40.8501|-74.0608|8|New Jersey|Teterboro Airport
TEC|SBTL||BR|America/Sao_Paulo|-24.3178|-50.6516|2610||Telemaco Borba Airport
TED|EKTS||DK|Europe/Copenhagen|57.0688|8.7052|23||Thisted Airport
TEE|DABS||DZ|Africa/Algiers|35.4316|8.1207|2661||Cheikh Larbi Tebessi Airport
TEF|YTEF||AU|Australia/Perth|-21.715|122.229|970||Telfer Airport
TEG|DFET||BF|Africa/Ouagadougou|11.8|-0.367|1017||Tenkodogo Airport
TEH|K3T4|3T4|US|America/Anchorage|63.1247|-142.5186|1671|Alaska|Tetlin Airport
TEI|VETJ||IN|Asia/Kolkata|27.9412|96.1344|800||Tezu Airport
TEK|PAKA|7KA|US|America/Anchorage|60.8724|-146.6912|62|Alaska|Tatitlek Airport
TEL|WBKE||MY|Asia/Kuching|5.6286|117.126|343||Telupid Airport
TEM|YTEM||AU|Australia/Sydney|-34.4214|147.512|921||Temora Airport
TEN|ZUTR||CN|Asia/Shanghai|27.8833|109.3089|2313||Tongren Fenghuang Airport
TEQ|LTBU||TR|Europe/Istanbul|41.1382|27.9191|574||Tekirdag Corlu Airport
TER|LPLA||PT|Atlantic/Azores|38.7618|-27.0908|193||Lajes Field
TES|HHTS||ER|Africa/Asmara|15.117|36.683|2018||Teseney Airport
TET|FQTT||MZ|Africa/Maputo|-16.1048|33.6402|525||Chingozi Airport
TEU|NZMO||NZ|Pacific/Auckland|-45.5331|167.65|687||Manapouri Airport
TEV|LETL||ES|Europe/Madrid|40.412|-1.2175|3367||Teruel Airport
TEX|KTEX||US|America/Denver|37.9538|-107.9088|9070|Colorado|Telluride Regional Airport
TEY|BITE||IS|Atlantic/Reykjavik|65.8703|-23.56|65||Þingeyri (Thingeyri) Airport
TEZ|VETZ||IN|Asia/Kolkata|26.7091|92.7847|240||Tezpur Airport
TFF|SBTF||BR|America/Boa_Vista|-3.3829|-64.7241|188||Tefe Airport
TFI|AYTU||PG|Pacific/Port_Moresby|-9.076|149.3198|85||Tufi Airport
TFL|SNTO||BR|America/Sao_Paulo|-17.8923|-41.5136|1572||Juscelino Kubitscheck Airport
TFM|AYTE||PG|Pacific/Port_Moresby|-5.1261|141.6419|4950||Telefomin Airport
TFN|GCXO||ES|Atlantic/Canary|28.4827|-16.3415|2076||Tenerife Norte Airport
TFS|GCTS||ES|Atlantic/Canary|28.0445|-16.5725|209||Tenerife South Airport
TFT|OPTT||PK|Asia/Karachi|28.9642|61.5954|2742||Taftan Airport
TFU|ZUTF||CN|Asia/Shanghai|30.29|104.4433|1453||Chengdu/Tianfu Airport
TGA|WSAT||SG|Asia/Singapore|1.3873|103.709|50||Tengah Air Base
TGC|WBGT||MY|Asia/Kuching|2.1778|111.202|15||Tanjung Manis Airport
TGD|LYPG||ME|Europe/Podgorica|42.3594|19.2519|141||Podgorica Airport
TGG|WMKN||MY|Asia/Kuala_Lumpur|5.3826|103.103|21||Sultan Mahmud Airport
TGH|NVST||VU|Pacific/Efate|-16.8911|168.551|443||Tongoa Island Airport
TGI|SPGM||PE|America/Lima|-9.133|-75.95|2010||Tingo Maria Airport
TGJ|NWWA||NC|Pacific/Noumea|-21.0961|167.804|128||Tiga Airport
TGK|URRT||RU|Europe/Moscow|47.2|38.85|118||Taganrog Yuzhny Airport
TGM|LRTM||RO|Europe/Bucharest|46.4677|24.4125|963||Transilvania Targu Mures International Airport
TGN|YLTV||AU|Australia/Melbourne|-38.2072|146.47|180||Latrobe Valley Airport
TGO|ZBTL||CN|Asia/Shanghai|43.5567|122.2|0||Tongliao Airport
TGP|UNIP||RU|Asia/Krasnoyarsk|61.5897|89.994|213||Podkamennaya Tunguska Airport
TGQ|SWTS||BR|America/Cuiaba|-14.662|-57.4435|1460||Tangara da Serra Airport
TGR|DAUK||DZ|Africa/Algiers|33.0678|6.0887|279||Touggourt Sidi Madhi Airport
TGT|HTTG||TZ|Africa/Dar_es_Salaam|-5.0924|39.0712|129||Tanga Airport
TGU|MHTG||HN|America/Tegucigalpa|14.0609|-87.2172|3294||Toncontin International Airport
TGZ|MMTG||MX|America/Mexico_City|16.5636|-93.0225|1499||Angel Albino Corzo International Airport
THA|KTHA||US|America/Chicago|35.3801|-86.2468|1084|Tennessee|Tullahoma Regional/Wm Northern Field
THB|FXTA||LS|Africa/Maseru|-29.5228|28.6158|7500||Thaba-Tseka Airport
THC|GLTN||LR|Africa/Monrovia|6.0457|-8.1387|790||Tchien Airport
THD|VVTX||VN|Asia/Ho_Chi_Minh|19.9017|105.4678|59||Thọ Xuân Airport
THE|SBTE||BR|America/Fortaleza|-5.0599|-42.8235|219||Senador Petronio Portela Airport
THI|GQNC||MR|Africa/Nouakchott|18.45|-9.517|561||Tichitt Airport
THK|VLTK||LA|Asia/Bangkok|17.4|104.8|449||Thakhek Airport
THL|VYTL||MM|Asia/Yangon|20.4838|99.9354|1280||Tachileik Airport
THM|KTHM||US|America/Denver|47.5735|-115.2807|2467|Montana|Thompson Falls Airport
THN|ESGT||SE|Europe/Stockholm|58.3181|12.345|137||Trollhattan-Vanersborg Airport
THO|BITN||IS|Atlantic/Reykjavik|66.2185|-15.3356|65||Þórshöfn (Thorshofn) Airport
THP|KHSG|HSG|US|America/Denver|43.7136|-108.3897|4892|Wyoming|Hot Springs County Airport
THQ|ZLTS||CN|Asia/Shanghai|34.5594|105.86|3590||Tianshui Maijishan Airport
THR|OIII||IR|Asia/Tehran|35.6892|51.3134|3962||Mehrabad International Airport
THS|VTPO||TH|Asia/Bangkok|17.238|99.8182|179||Sukhothai Airport
THT|GQNT||MR|Africa/Nouakchott|17.233|-10.817|620||Tamchakett Airport
THU|BGTL||GL|America/Thule|76.5312|-68.7032|251||Thule Air Base
THV|KTHV||US|America/New_York|39.917|-76.873|495|Pennsylvania|York Airport
THX|UOTT||RU|Asia/Krasnoyarsk|65.7972|87.9353|128||Turukhansk Airport
THY|FATH||ZA|Africa/Johannesburg|-23.0769|30.3836|2021||Thohoyandou Airport
THZ|DRRT||NE|Africa/Niamey|14.8757|5.2654|1266||Tahoua Airport
TIA|LATI||AL|Europe/Tirane|41.4147|19.7206|126||Tirana International Airport Mother Teresa
TIB|SKTB||CO|America/Bogota|8.6315|-72.7304|194||Tibu Airport
TID|DAOB||DZ|Africa/Algiers|35.3411|1.4632|3245||Bou Chekif Airport
TIE|HATP||ET|Africa/Addis_Ababa|7.2024|35.415|1100||Tippi Airport
TIF|OETF||SA|Asia/Riyadh|21.4834|40.5443|4848||Taif Airport
TIH|NTGC||PF|Pacific/Tahiti|-15.1196|-148.231|6||Tikehau Airport
TII|OATN||AF|Asia/Kabul|32.6042|65.8658|4429||Tarin Kowt Airport
TIJ|MMTJ||MX|America/Tijuana|32.5411|-116.97|489||General Abelardo L. Rodriguez International Airport
TIK|KTIK||US|America/Chicago|35.4148|-97.3866|1291|Oklahoma|Tinker Afb Airport
TIM|WABP||ID|Asia/Jayapura|-4.5283|136.887|103||Moses Kilangin Airport
TIN|DAOF||DZ|Africa/Algiers|27.7004|-8.1671|1453||Tindouf Airport
TIO|VYHN||MM|Asia/Yangon|21.7|94.1|1385||Tilin Airport
TIP|HLLT||LY|Africa/Tripoli|32.6635|13.159|263||Tripoli International Airport
TIQ|PGWT|TNI|MP|Pacific/Saipan|14.9992|145.6194|270||Francisco Manglona Borja/Tinian International Airport
TIR|VOTP||IN|Asia/Kolkata|13.6325|79.5433|350||Tirupati Airport
TIU|NZTU||NZ|Pacific/Auckland|-44.3028|171.225|89||Timaru Airport
TIV|LYTV||ME|Europe/Podgorica|42.4047|18.7233|20||Tivat Airport
TIW|KTIW||US|America/Los_Angeles|47.2679|-122.5781|295|Washington|Tacoma Narrows Airport
TIX|KTIX||US|America/New_York|28.5148|-80.7992|34|Florida|Space Coast Regional Airport
TIY|GQND||MR|Africa/Nouakchott|18.5701|-11.4235|1363||Tidjikja Airport
TIZ|AYTA||PG|Pacific/Port_Moresby|-5.845|142.948|5500||Tari Airport
TJA|SLTJ||BO|America/La_Paz|-21.5557|-64.7013|6079||Capitan Oriel Lea Plaza Airport
TJB|WIBT||ID|Asia/Jakarta|1.05|103.383|3||Tanjung Balai Airport
TJG|WAON||ID|Asia/Makassar|-2.2166|115.436|197||Warukin Airport
TJH|RJBT||JP|Asia/Tokyo|35.5128|134.787|584||Tajima Airport
TJI|MHTJ||HN|America/Tegucigalpa|15.9268|-85.9382|3||Trujillo Airport
TJK|LTAW||TR|Europe/Istanbul|40.3074|36.3674|1831||Tokat Airport
TJL|SBTG||BR|America/Campo_Grande|-20.7544|-51.6839|1075||Plinio Alarcom Airport
TJM|USTR||RU|Asia/Yekaterinburg|57.1896|65.3243|378||Roshchino International Airport
TJN|NTKM||PF|Pacific/Tahiti|-15.8547|-142.268|7||Takume Airport
TJQ|WIOD||ID|Asia/Jakarta|-2.7457|107.755|164||Buluh Tumbang (H A S Hanandjoeddin) Airport
TJS|WALG||ID|Asia/Makassar|2.8364|117.374|10||Tanjung Harapan Airport
TJU|UTDK||TJ|Asia/Dushanbe|37.9881|69.805|2293||Kulob Airport
TJV|VOTJ||IN|Asia/Kolkata|10.7224|79.1016|253||Tanjore Air Force Base
TKA|PATK||US|America/Anchorage|62.3214|-150.0927|365|Alaska|Talkeetna Airport
TKC|FKKC||CM|Africa/Douala|4.0892|9.3605|151||Tiko Airport
TKD|DGTK||GH|Africa/Accra|4.8961|-1.7748|21||Takoradi Airport
TKF|KTRK|TRK|US|America/Los_Angeles|39.3201|-120.1396|5904|California|Truckee-Tahoe Airport
TKG|WICT||ID|Asia/Jakarta|-5.2406|105.1756|282||Radin Inten II (Branti) Airport
TKH|VTPI||TH|Asia/Bangkok|15.2773|100.296|107||Takhli Airport
TKJ|PFTO|6K8|US|America/Anchorage|63.3295|-142.9537|1643|Alaska|Tok Junction Airport
TKK|PTKK||FM|Pacific/Chuuk|7.4619|151.843|10||Chuuk International Airport
TKN|RJKN||JP|Asia/Tokyo|27.8364|128.881|17||Tokunoshima Airport
TKO|FXTK||LS|Africa/Maseru|-29.233|28.883|7000||Tlokoeng Airport
TKP|NTGT||PF|Pacific/Tahiti|-14.7095|-145.246|12||Takapoto Airport
TKQ|HTKA||TZ|Africa/Dar_es_Salaam|-4.8862|29.6709|2700||Kigoma Airport
TKS|RJOS||JP|Asia/Tokyo|34.1328|134.607|26||Tokushima Airport
TKT|VTPT||TH|Asia/Bangkok|16.896|99.2533|478||Tak Airport
TKU|EFTU||FI|Europe/Helsinki|60.5141|22.2628|161||Turku Airport
TKV|NTGO||PF|Pacific/Tahiti|-17.3553|-138.445|12||Tatakoto Airport
TKW|AYTN||PG|Pacific/Port_Moresby|-5.2437|142.1652|5785||Tekin Airport
TKX|NTKR||PF|Pacific/Tahiti|-14.4558|-145.025|13||Takaroa Airport
TKY|YTKY||AU|Australia/Perth|-17.0408|128.206|0||Turkey Creek Airport
TKZ|NZTO||NZ|Pacific/Auckland|-38.2367|175.892|1220||Tokoroa Airfield
TLA|PATE|TER|US|America/Anchorage|65.2404|-166.3394|299|Alaska|Teller Airport
TLB|OPTA||PK|Asia/Karachi|33.9861|72.6114|1114||Tarbela Dam Airport
TLC|MMTO||MX|America/Mexico_City|19.3371|-99.566|8466||Licenciado Adolfo Lopez Mateos International Airport
TLD|FBTL||BW|Africa/Gaborone|-22.1892|29.1269|1772||Limpopo Valley Airport
TLE|FMST||MG|Indian/Antananarivo|-23.3834|43.7285|29||Toliara Airport
TLF|K2K5|2K5|US|America/Anchorage|63.379|-153.2842|650|Alaska|Telida Airport
TLH|KTLH||US|America/New_York|30.3968|-84.3509|83|Florida|Tallahassee International Airport
TLI|WAMI||ID|Asia/Makassar|-1.0298|120.817|40||Toli Toli Airport
TLJ|PATL||US|America/Anchorage|62.8949|-155.978|933|Alaska|Tatalina Lrrs Airport
TLK|UECT||RU|Asia/Yakutsk|59.8817|111.0455|1329||Talakan Airport
TLL|EETN||EE|Europe/Tallinn|59.4133|24.8328|131||Tallinn Airport
TLM|DAON||DZ|Africa/Algiers|35.0167|-1.45|814||Zenata – Messali El Hadj Airport
TLN|LFTH||FR|Europe/Paris|43.0973|6.146|7||Toulon-Hyeres Airport
TLQ|ZWTP||CN|Asia/Shanghai|43.0306|89.1006|925||Turpan Jiaohe Airport
TLR|KTLR||US|America/Los_Angeles|36.1566|-119.3266|265|California|Mefford Field
TLS|LFBO||FR|Europe/Paris|43.6291|1.3638|499||Toulouse-Blagnac Airport
TLT|PALT||US|America/Anchorage|61.0877|-160.9234|36|Alaska|Tuluksak Airport
TLU|SKTL||CO|America/Bogota|9.5095|-75.5854|16||Tolu Airport
TLV|LLBG||IL|Asia/Jerusalem|32.0114|34.8867|135||Ben Gurion International Airport
TLX|SCTL||CL|America/Santiago|-35.3778|-71.6017|371||Panguilemo Airport
TLY|UHWP||RU|Asia/Vladivostok|44.815|136.292|0||Plastun Airport
TLZ|SWKT||BR|America/Sao_Paulo|-18.2168|-47.8997|2612||Catalao Airport
TMA|KTMA||US|America/New_York|31.4296|-83.4892|355|Georgia|Henry Tift Myers Airport
TMB|KTMB||US|America/New_York|25.6476|-80.4332|10|Florida|Miami Executive Airport
TMC|WADT||ID|Asia/Makassar|-9.4097|119.244|161||Tambolaka Airport
TMD|GQNH||MR|Africa/Nouakchott|16.233|-8.167|692||Timbedra Airport
TME|SKTM||CO|America/Bogota|6.4511|-71.7603|1050||Gustavo Vargas Airport
TMF|VRNT||MV|Indian/Maldives|2.2115|73.1538|6||Thimarafushi Airport
TMG|WBKM||MY|Asia/Kuala_Lumpur|5.4|118.65|26||Tomanggong Airport
TMH|WAKT||ID|Asia/Jayapura|-6.0992|140.298|57||Tanah Merah Airport
TMI|VNTR||NP|Asia/Kathmandu|27.315|87.1933|1700||Tumling Tar Airport
TMJ|UZST||UZ|Asia/Samarkand|37.2867|67.31|1027||Termez Airport
TML|DGLE||GH|Africa/Accra|9.5572|-0.8632|553||Tamale Airport
TMM|FMMT||MG|Indian/Antananarivo|-18.1095|49.3925|22||Toamasina Airport
TMN|NGTM||KI|Pacific/Tarawa|-2.4858|175.97|0||Tamana Island Airport
TMO|SVTM||VE|America/Caracas|7.25|-61.4333|345||Tumeremo Airport
TMP|EFTP||FI|Europe/Helsinki|61.4141|23.6044|390||Tampere-Pirkkala Airport
TMQ|DFEM||BF|Africa/Ouagadougou|14.8|0.05|820||Tambao Airport
TMR|DAAT||DZ|Africa/Algiers|22.8115|5.4511|4518||Aguenar – Hadj Bey Akhamok Airport
TMS|FPST||ST|Africa/Sao_Tome|0.3782|6.7122|33||Sao Tome International Airport
TMT|SBTB||BR|America/Belem|-1.4896|-56.3968|287||Trombetas Airport
TMU|MRTR||CR|America/Costa_Rica|9.7385|-85.0138|33||Tambor Airport
TMW|YSTW||AU|Australia/Sydney|-31.0839|150.847|1334||Tamworth Airport
TMX|DAUT||DZ|Africa/Algiers|29.2371|0.276|1027||Timimoun Airport
TMZ|NZTH||NZ|Pacific/Auckland|-37.1567|175.55|10||Thames Aerodrome
TNA|ZSJN||CN|Asia/Shanghai|36.8572|117.216|76||Yaoqiang Airport
TNB|WRLH||ID|Asia/Makassar|-1.9101|116.202|17||Tanah Grogot Airport
TNC|PATC||US|America/Nome|65.564|-167.9225|273|Alaska|Tin City Lrrs Airport
TND|MUTD||CU|America/Havana|21.7883|-79.9972|125||Alberto Delgado Airport
TNE|RJFG||JP|Asia/Tokyo|30.6051|130.991|768||New Tanegashima Airport
TNF|LFPN||FR|Europe/Paris|48.7519|2.1062|538||Toussus-le-Noble Airport
TNG|GMTT||MA|Africa/Casablanca|35.7269|-5.9169|62||Ibn Batouta Airport
TNH|ZYTN||CN|Asia/Shanghai|42.2539|125.7033|1200||Tonghua Sanyuanpu Airport
TNI|VIST||IN|Asia/Kolkata|24.5623|80.8549|1060||Satna Airport
TNJ|WIDN||ID|Asia/Jakarta|0.9227|104.532|52||Kijang Airport
TNK|POKA|4KA|US|America/Nome|60.5695|-165.2463|62|Alaska|Tununak Airport
TNL|UKLT||UA|Europe/Kyiv|49.5242|25.7001|1072||Ternopil International Airport
TNM|SCRM||AQ|Antarctica/Palmer|-62.1908|-58.9867|147||Teniente Rodolfo Marsh Martin Base
TNN|RCNN||TW|Asia/Taipei|22.9504|120.206|63||Tainan Airport
TNO|MRTM||CR|America/Costa_Rica|10.3135|-85.8155|41||Tamarindo De Santa Cruz Airport
TNP|KTNP||US|America/Los_Angeles|34.1316|-115.9458|1888|California|Twentynine Palms Airport
TNR|FMMI||MG|Indian/Antananarivo|-18.7969|47.4788|4198||Ivato Airport
TNT|KTNT||US|America/New_York|25.8618|-80.897|13|Florida|Dade-Collier Training And Transition Airport
TNU|KTNU||US|America/Chicago|41.6744|-93.0217|953|Iowa|Newton Municipal-Earl Johnson Field
TNV|PLFA||KI|Pacific/Kiritimati|3.8994|-159.389|0||Tabuaeran Island Airport
TNZ|ZMTL||MN|Asia/Ulaanbaatar|48.739|98.2936|5604||Tosontsengel Airport
TOA|KTOA||US|America/Los_Angeles|33.8034|-118.3396|103|California|Zamperini Field
TOB|HLGN||LY|Africa/Tripoli|31.861|23.907|519||Gamal Abdel Nasser Airport
TOC|KTOC||US|America/New_York|34.5928|-83.2964|996|Georgia|Toccoa Rg Letourneau Field
TOD|WMBT||MY|Asia/Kuala_Lumpur|2.8182|104.16|15||Pulau Tioman Airport
TOE|DTTZ||TN|Africa/Tunis|33.9397|8.1106|287||Tozeur Nefta International Airport
TOF|UNTT||RU|Asia/Tomsk|56.3803|85.2083|597||Bogashevo Airport
TOG|PATG||US|America/Anchorage|59.0536|-160.3968|19|Alaska|Togiak Airport
TOH|NVSD||VU|Pacific/Efate|-13.328|166.638|0||Torres Airstrip
TOI|KTOI||US|America/Chicago|31.86|-86.0139|397|Alabama|Troy Municipal At N Kenneth Campbell Field
TOJ|LETO||ES|Europe/Madrid|40.4967|-3.4459|2026||Torrejon Airport
TOL|KTOL||US|America/New_York|41.5868|-83.8078|684|Ohio|Eugene F Kranz Toledo Express Airport
TOM|GATB||ML|Africa/Bamako|16.7305|-3.0076|863||Timbuktu Airport
TOO|MRSV||CR|America/Costa_Rica|8.8261|-82.9589|3228||San Vito De Java Airport
TOP|KTOP||US|America/Chicago|39.0688|-95.6224|881|Kansas|Philip Billard Municipal Airport
TOQ|SCBE||CL|America/Santiago|-22.1411|-70.0629|3475||Barriles Airport
TOR|KTOR||US|America/Denver|42.0644|-104.1527|4207|Wyoming|Torrington Municipal Airport
TOS|ENTC||NO|Europe/Oslo|69.6833|18.9189|31||Tromsø Airport
TOT|SMCO||SR|America/Paramaribo|5.8658|-56.3275|10||Totness Airport
TOU|NWWU||NC|Pacific/Noumea|-20.79|165.259|10||Touho Airport
TOW|SBTD||BR|America/Sao_Paulo|-24.6863|-53.6975|1843||Toledo Airport
TOX|USTO||RU|Asia/Yekaterinburg|58.1358|68.2319|167||Tobolsk Airport
TOY|RJNT||JP|Asia/Tokyo|36.6483|137.188|95||Toyama Airport
TPA|KTPA||US|America/New_York|27.9755|-82.5332|27|Florida|Tampa International Airport
TPC|SETR||EC|America/Guayaquil|-0.123|-76.3378|814||Tarapoa Airport
TPE|RCTP||TW|Asia/Taipei|25.0777|121.233|106||Taiwan Taoyuan International Airport
TPF|KTPF||US|America/New_York|27.9154|-82.4494|7|Florida|Peter O Knight Airport
TPG|WMBI||MY|Asia/Kuala_Lumpur|4.867|100.717|40||Taiping (Tekah) Airport
TPH|KTPH||US|America/Los_Angeles|38.0599|-117.0866|5430|Nevada|Tonopah Airport
TPI|AYTI||PG|Pacific/Port_Moresby|-8.3567|146.9892|3100||Tapini Airport
TPJ|VNTJ||NP|Asia/Kathmandu|27.3509|87.6953|7990||Suketar Airport
TPK|WITA||ID|Asia/Jakarta|3.2634|97.1838|103||Teuku Cut Ali Airport
TPL|KTPL||US|America/Chicago|31.1519|-97.4077|682|Texas|Draughon-Miller Central Texas Regional Airport
TPN|SETI||EC|America/Guayaquil|-0.7761|-75.5264|997||Tiputini Airport
TPP|SPST||PE|America/Lima|-6.5087|-76.3732|869||Cadete FAP Guillermo Del Castillo Paredes Airport
TPQ|MMEP||MX|America/Mazatlan|21.4195|-104.843|3020||Amado Nervo National Airport
TPR|YTMP||AU|Australia/Perth|-22.746|117.869|2300||Tom Price Airport
TPS|LICT||IT|Europe/Rome|37.9114|12.488|25||Trapani / Birgi Airport
TPU|VNTP||NP|Asia/Kathmandu|28.517|81.15|797||Tikapur Airport
TQD|ORAT||IQ|Asia/Baghdad|33.3381|43.5971|275||Al Taqaddum Air Base
TQL|USDS||RU|Asia/Yekaterinburg|64.9308|77.8181|82||Tarko-Sale Airport
TQN|OATQ||AF|Asia/Kabul|36.7707|69.532|2606||Talolqan Airport
TQO|MMTL||MX|America/Cancun|20.1667|-87.6667|66||Felipe Carrillo Puerto International Airport
TQP|YTEE||AU|Australia/Brisbane|-21.835|140.888|891||Trepell Airport
TQQ|WA44||ID|Asia/Makassar|-5.7646|123.917|169||Maranggo Airport
TQS|SKTQ||CO|America/Bogota|0.7459|-75.234|585||Tres Esquinas Air Base
TRA|RORT||JP|Asia/Tokyo|24.6539|124.675|36||Tarama Airport
TRB|SKTU||CO|America/Bogota|8.0745|-76.7415|6||Gonzalo Mejia Airport
TRC|MMTC||MX|America/Mexico_City|25.5683|-103.411|3688||Francisco Sarabia International Airport
TRD|ENVA||NO|Europe/Oslo|63.4578|10.924|56||Trondheim Airport Vaernes
TRE|EGPU||GB|Europe/London|56.4992|-6.8692|38||Tiree Airport
TRF|ENTO||NO|Europe/Oslo|59.1867|10.2586|286||Sandefjord Airport Torp
TRG|NZTG||NZ|Pacific/Auckland|-37.6719|176.196|13||Tauranga Airport
TRH|KL72|L72|US|America/Los_Angeles|35.8127|-117.3269|1718|California|Trona Airport
TRI|KTRI||US|America/New_York|36.4752|-82.4074|1519|Tennessee|Tri-Cities Airport
TRK|WALR||ID|Asia/Makassar|3.3267|117.566|20||Juwata Airport
TRL|KTRL||US|America/Chicago|32.7085|-96.2671|474|Texas|Terrell Municipal Airport
TRM|KTRM||US|America/Los_Angeles|33.6267|-116.1597|-114|California|Jacqueline Cochran Regional Airport
TRN|LIMF||IT|Europe/Rome|45.2008|7.6496|989||Torino / Caselle International Airport
TRO|YTRE||AU|Australia/Sydney|-31.8886|152.514|38||Taree Airport
TRQ|SBTK||BR|America/Rio_Branco|-8.1553|-70.7833|646||Tarauaca Airport
TRR|VCCT||LK|Asia/Colombo|8.5385|81.1819|6||China-Bay Airport
TRS|LIPQ||IT|Europe/Rome|45.8275|13.4722|39||Trieste / Ronchi Dei Legionari
TRU|SPRU||PE|America/Lima|-8.0814|-79.1088|106||Capitan FAP Carlos Martinez De Pinillos International Airport
TRV|VOTV||IN|Asia/Kolkata|8.4821|76.9201|15||Trivandrum International Airport
TRW|NGTA||KI|Pacific/Tarawa|1.3816|173.147|9||Bonriki International Airport
TRX|KTRX||US|America/Chicago|40.0835|-93.5906|758|Missouri|Trenton Municipal Airport
TRY|HUTO||UG|Africa/Kampala|0.683|34.167|3840||Tororo Airport
TRZ|VOTR||IN|Asia/Kolkata|10.7654|78.7097|288||Tiruchirapally Civil Airport Airport
TSA|RCSS||TW|Asia/Taipei|25.0694|121.552|18||Taipei Songshan Airport
TSB|FYTM||NA|Africa/Windhoek|-19.2619|17.7325|4353||Tsumeb Airport
TSC|SETH||EC|America/Guayaquil|-2.3817|-77.5028|1669||Taisha Airport
TSF|LIPH||IT|Europe/Rome|45.6484|12.1944|59||Treviso / Sant'Angelo Airport
TSG|KTSG||US|America/Anchorage|63.3741|-143.329|1559|Alaska|Tanacross Airport
TSH|FZUK||CD|Africa/Lubumbashi|-6.4383|20.7947|1595||Tshikapa Airport
TSJ|RJDT||JP|Asia/Tokyo|34.2849|129.331|213||Tsushima Airport
TSL|MMTN||MX|America/Mexico_City|22.0383|-98.8065|164||Tamuin Airport
TSM|KSKX|SKX|US|America/Denver|36.4517|-105.6731|7095|New Mexico|Taos Regional Airport
TSN|ZBTJ||CN|Asia/Shanghai|39.1244|117.346|10||Tianjin Binhai International Airport
TSP|KTSP||US|America/Los_Angeles|35.135|-118.4393|4001|California|Tehachapi Municipal Airport
TSQ|SSTE||BR|America/Sao_Paulo|-29.4149|-49.81|30||Torres Airport
TSR|LRTR||RO|Europe/Bucharest|45.8099|21.3379|348||Timisoara Traian Vuia Airport
TST|VTST||TH|Asia/Bangkok|7.5087|99.6166|67||Trang Airport
TSU|NGTS||KI|Pacific/Tarawa|-1.4744|175.064|0||Tabiteuea South Airport
TSV|YBTL||AU|Australia/Brisbane|-19.2525|146.765|18||Townsville Airport
TSX|WALT||ID|Asia/Makassar|-0.093|117.453|121||Tanjung Santan Airport
TSY|WICM||ID|Asia/Jakarta|-7.3466|108.246|1148||Cibeureum Airport
TTA|GMAT||MA|Africa/Casablanca|28.4482|-11.1613|653||Tan Tan Airport
TTB|LIET||IT|Europe/Rome|39.9188|9.683|23||Tortoli' / Arbatax Airport
TTC|SCTT||CL|America/Santiago|-25.5643|-70.3759|2580||Las Breas Airport
TTD|KTTD||US|America/Los_Angeles|45.5494|-122.4013|39|Oregon|Portland-Troutdale Airport
TTE|WAMT||ID|Asia/Jayapura|0.8314|127.381|49||Sultan Khairun Babullah Airport
TTG|SAST||AR|America/Argentina/Salta|-22.6196|-63.7937|1472||General Enrique Mosconi Airport
TTH|OOTH||OM|Asia/Muscat|17.666|54.0246|1570||Thumrait Air Base
TTI|NTTE||PF|Pacific/Tahiti|-17.0133|-149.587|7||Tetiaroa Airport
TTJ|RJOR||JP|Asia/Tokyo|35.5301|134.167|65||Tottori Airport
TTN|KTTN||US|America/New_York|40.2767|-74.8135|213|New Jersey|Trenton Mercer Airport
TTO|KBTN|BTN|US|America/Chicago|45.815|-97.7428|1318|South Dakota|Britton Municipal Airport
TTQ|MRAO||CR|America/Costa_Rica|10.569|-83.5148|82||Aerotortuguero Airport
TTS|FMNT||MG|Indian/Antananarivo|-16.7511|47.619|1073||Tsaratanana Airport
TTT|RCFN||TW|Asia/Taipei|22.755|121.102|143||Taitung Airport
TTU|GMTN||MA|Africa/Casablanca|35.5943|-5.32|10||Saniat Rmel Airport
TTX|YTST||AU|Australia/Perth|-14.0897|126.381|181||Truscott Mungalalu Airport
TUA|SETU||EC|America/Guayaquil|0.8095|-77.7081|9649||Teniente Coronel Luis a Mantilla Airport
TUB|NTAT||PF|Pacific/Tahiti|-23.3654|-149.524|7||Tubuai Airport
TUC|SANT||AR|America/Argentina/Tucuman|-26.8409|-65.1049|1493||Teniente Benjamin Matienzo Airport
TUD|GOTT||SN|Africa/Dakar|13.7368|-13.6531|161||Tambacounda Airport
TUF|LFOT||FR|Europe/Paris|47.4322|0.7276|357||Tours-Val-de-Loire Airport
TUG|RPUT||PH|Asia/Manila|17.6434|121.7332|70||Tuguegarao Airport
TUI|OETR||SA|Asia/Riyadh|31.6927|38.7312|2803||Turaif Domestic Airport
TUJ|HAMJ||ET|Africa/Addis_Ababa|5.833|35.533|2500||Tume Airport
TUK|OPTU||PK|Asia/Karachi|25.9864|63.0302|498||Turbat International Airport
TUL|KTUL||US|America/Chicago|36.1984|-95.8881|678|Oklahoma|Tulsa International Airport
TUM|YTMU||AU|Australia/Sydney|-35.2628|148.241|878||Tumut Airport
TUN|DTTA||TN|Africa/Tunis|36.851|10.2272|22||Tunis Carthage International Airport
TUO|NZAP||NZ|Pacific/Auckland|-38.7397|176.084|1335||Taupo Airport
TUP|KTUP||US|America/Chicago|34.269|-88.7699|347|Mississippi|Tupelo Regional Airport
TUQ|DFOT||BF|Africa/Ouagadougou|13.067|-3.067|984||Tougan Airport
TUR|SBTU||BR|America/Belem|-3.786|-49.7203|830||Tucurui Airport
TUS|KTUS||US|America/Phoenix|32.1171|-110.9415|2643|Arizona|Tucson International Airport
TUU|OETB||SA|Asia/Riyadh|28.3654|36.6189|2551||Tabuk Airport
TUV|SVTC||VE|America/Caracas|9.089|-62.0942|16||Tucupita Airport
TVA|FMMR||MG|Indian/Antananarivo|-17.8501|44.9205|748||Morafenobe Airport
TVC|KTVC||US|America/New_York|44.7416|-85.5819|624|Michigan|Cherry Capital Airport
TVF|KTVF||US|America/Chicago|48.0657|-96.185|1119|Minnesota|Thief River Falls Regional Airport
TVI|KTVI||US|America/New_York|30.9015|-83.8814|264|Georgia|Thomasville Regional Airport
TVL|KTVL||US|America/Los_Angeles|38.8939|-119.9953|6268|California|Lake Tahoe Airport
TVS|ZBSN||CN|Asia/Shanghai|39.7178|118.0026|15||Tangshan Sannühe Airport
TVU|NFNM||FJ|Pacific/Fiji|-16.6906|-179.877|60||Matei Airport
TVY|VYDW||MM|Asia/Yangon|14.1039|98.2036|84||Dawei Airport
TWA|KA63|A63|US|America/Anchorage|59.0745|-160.275|82|Alaska|Twin Hills Airport
TWB|YTWB||AU|Australia/Brisbane|-27.5428|151.916|2086||Toowoomba Airport
TWC|ZWTS||CN|Asia/Shanghai|39.8881|79.2319|3576||Tumxuk Tangwangcheng Airport
TWD|K0S9|0S9|US|America/Los_Angeles|48.0538|-122.8106|110|Washington|Jefferson County International Airport
TWE|AK49|AK49|US|America/Nome|65.6793|-164.7988|440|Alaska|Taylor Airport
TWF|KTWF||US|America/Boise|42.4818|-114.4877|4153|Idaho|Joslin Field/Magic Valley Regional Airport
TWU|WBKW||MY|Asia/Kuala_Lumpur|4.3202|118.128|57||Tawau Airport
TWZ|NZUK||NZ|Pacific/Auckland|-44.235|170.118|1575||Pukaki Airport
TXF|SNTF||BR|America/Bahia|-17.5245|-39.6685|344||Teixeira de Freitas Airport
TXG|RCLG||TW|Asia/Taipei|24.1863|120.654|369||Taichung Airport
TXK|KTXK||US|America/Chicago|33.4537|-93.991|390|Arkansas|Texarkana Regional-Webb Field
TXL|EDDT||DE|Europe/Berlin|52.5597|13.2877|122||Berlin-Tegel International Airport
TXM|WAST||ID|Asia/Jayapura|-1.4447|132.021|141||Teminabuan Airport
TXN|ZSTX||CN|Asia/Shanghai|29.7333|118.256|0||Tunxi International Airport
TXU|DITB||CI|Africa/Abidjan|4.4378|-7.3627|39||Tabou Airport
TYB|YTIB||AU|Australia/Sydney|-29.4511|142.058|584||Tibooburra Airport
TYD|UHBW||RU|Asia/Yakutsk|55.2842|124.779|2001||Tynda Airport
TYE|KTYE||US|America/Anchorage|61.0767|-151.1381|110|Alaska|Tyonek Airport
TYF|ESST||SE|Europe/Stockholm|60.1576|12.9913|393||Torsby Airport
TYG|YTHY||AU|Australia/Brisbane|-26.0833|143.467|165||Thylungra Airport
TYL|SPYL||PE|America/Lima|-4.5766|-81.2541|282||Capitan Montes Airport
TYM|MYES||BS|America/Nassau|24.1691|-76.4391|5||Staniel Cay Airport
TYN|ZBYN||CN|Asia/Shanghai|37.7469|112.628|2575||Taiyuan Wusu Airport
TYP|YTMY||AU|Australia/Darwin|-22.2558|137.953|0||Tobermorey Airport
TYR|KTYR||US|America/Chicago|32.3535|-95.403|544|Texas|Tyler Pounds Regional Airport
TYS|KTYS||US|America/New_York|35.8111|-83.9941|986|Tennessee|Mc Ghee Tyson Airport
TYT|SUTR||UY|America/Montevideo|-33.2|-54.35|337||Treinta y Tres Airport
TYZ|KTYL|TYL|US|America/Phoenix|34.4527|-110.115|5823|Arizona|Taylor Airport
TZC|KCFS|CFS|US|America/Detroit|43.4589|-83.4454|704|Michigan|Tuscola Area Airport
TZL|LQTZ||BA|Europe/Sarajevo|44.4587|18.7248|784||Tuzla International Airport
TZR|LHTA||HU|Europe/Budapest|46.3931|17.9175|531||Taszar Air Base
TZX|LTCG||TR|Europe/Istanbul|40.9951|39.7897|104||Trabzon International Airport
UAB|LTAG||TR|Europe/Istanbul|37.0021|35.4259|238||Incirlik Air Base
UAH|NTMU||PF|Pacific/Marquesas|-8.9361|-139.552|160||Ua Huka Airport
UAI|WPDB||TL|Asia/Dili|-9.3033|125.287|96||Suai Airport
UAK|BGBW||GL|America/Nuuk|61.1605|-45.426|112||Narsarsuaq Airport
UAL|FNUA||AO|Africa/Luanda|-10.7158|22.2311|3609||Luau Airport
UAM|PGUA||GU|Pacific/Guam|13.5839|144.9301|617||Andersen Afb Airport
UAP|NTMP||PF|Pacific/Marquesas|-9.3517|-140.078|16||Ua Pou Airport
UAQ|SANU||AR|America/Argentina/San_Juan|-31.5715|-68.4182|1958||Domingo Faustino Sarmiento Airport
UAR|GMFB||MA|Africa/Casablanca|32.5143|-1.9831|3630||Bouarfa Airport
UAS|HKSB||KE|Africa/Nairobi|0.5306|37.5342|3295||Samburu South Airport
UBA|SBUR||BR|America/Sao_Paulo|-19.7647|-47.9661|2655||Mario de Almeida Franco Airport
UBB|YMAA||AU|Australia/Brisbane|-9.95|142.183|0||Mabuiag Island Airport
UBJ|RJDC||JP|Asia/Tokyo|33.93|131.279|23||Yamaguchi Ube Airport
UBN|ZMCK||MN|Asia/Ulaanbaatar|47.6467|106.82|4485||Chinggis Khaan International Airport
UBP|VTUU||TH|Asia/Bangkok|15.2513|104.87|406||Ubon Ratchathani Airport
UBR|WAJU||ID|Asia/Jayapura|-3.6667|140.85|1370||Ubrub Airport
UBS|KUBS||US|America/Chicago|33.4653|-88.3808|188|Mississippi|Columbus-Lowndes County Airport
UBT|SDUB||BR|America/Sao_Paulo|-23.4411|-45.0756|13||Ubatuba Airport
UBU|YKAL||AU|Australia/Perth|-14.2883|126.632|29||Kalumburu Airport
UCB|ZBUC||CN|Asia/Shanghai|41.1297|113.1081|4619||Ulanqab Jining Airport
UCE|K4R7|4R7|US|America/Chicago|30.4663|-92.4238|42|Louisiana|Eunice Airport
UCK|UKLC||UA|Europe/Kyiv|50.6784|25.4872|774||Lutsk Airport
UCN|GLBU||LR|Africa/Monrovia|5.1677|-9.2835|41||Buchanan Airport
UCT|UUYH||RU|Europe/Moscow|63.5669|53.8047|482||Ukhta Airport
UCY|KUCY||US|America/Chicago|36.3797|-88.9857|346|Tennessee|Everett-Stewart Regional Airport
UCZ|SPIZ||PE|America/Lima|-8.467|-76.35|1965||Uchiza Airport
UDA|YUDA||AU|Australia/Brisbane|-18.2|144.6|0||Undara Airport
UDD|KUDD||US|America/Los_Angeles|33.7484|-116.2748|73|California|Bermuda Dunes Airport
UDE|EHVK||NL|Europe/Amsterdam|51.6564|5.7086|72||Volkel Air Base
UDI|SBUL||BR|America/Sao_Paulo|-18.8836|-48.2253|3094||Ten. Cel. Aviador Cesar Bombonato Airport
UDJ|UKLU||UA|Europe/Uzhgorod|48.6343|22.2634|383||Uzhhorod International Airport
UDR|VAUD||IN|Asia/Kolkata|24.6177|73.8961|1684||Maharana Pratap Airport
UEE|YQNS||AU|Australia/Hobart|-42.075|145.532|264||Queenstown Airport
UEL|FQQL||MZ|Africa/Maputo|-17.8555|36.8691|36||Quelimane Airport
UEN|USDU||RU|Asia/Yekaterinburg|65.96|78.437|56||Urengoy Airport
UEO|ROKJ||JP|Asia/Tokyo|26.3635|126.714|23||Kumejima Airport
UES|KUES||US|America/Chicago|43.041|-88.2371|912|Wisconsin|Waukesha County Airport
UET|OPQT||PK|Asia/Karachi|30.2514|66.9378|5267||Quetta International Airport
UFA|UWUU||RU|Asia/Yekaterinburg|54.5575|55.8744|449||Ufa International Airport
UGA|ZMBN||MN|Asia/Ulaanbaatar|48.855|103.476|4311||Bulgan Airport
UGB|KUGB||US|America/Anchorage|57.4254|-157.7399|132|Alaska|Ugashik Bay Airport
UGC|UZNU||UZ|Asia/Samarkand|41.5843|60.6417|320||Urgench Airport
UGL|SCGC||AQ|Antarctica/Palmer|-79.7778|-83.3208|2461||Union Glacier Blue-Ice Runway
UGN|KUGN||US|America/Chicago|42.4221|-87.8679|728|Illinois|Waukegan Ntl Airport
UGO|FNUG||AO|Africa/Luanda|-7.6031|15.0278|2720||Uige Airport
UGS|K9A8|9A8|US|America/Anchorage|57.5234|-157.396|44|Alaska|Ugashik Airport
UGT|ZMBR||MN|Asia/Ulaanbaatar|43.7493|104.115|4659||Bulagtai Resort Airport
UHE|LKKU||CZ|Europe/Prague|49.0294|17.4397|581||Kunovice Airport
UIB|SKUI||CO|America/Bogota|5.6908|-76.6412|204||El Carano Airport
UIH|VVPC||VN|Asia/Ho_Chi_Minh|13.955|109.042|80||Phu Cat Airport
UII|MHUT||HN|America/Tegucigalpa|16.1131|-86.8803|29||Utila Airport
UIK|UIBS||RU|Asia/Irkutsk|58.1361|102.565|1339||Ust-Ilimsk Airport
UIL|KUIL||US|America/Los_Angeles|47.9366|-124.5626|194|Washington|Quillayute Airport
UIN|KUIN||US|America/Chicago|39.9423|-91.1924|769|Illinois|Quincy Regional-Baldwin Field
UIO|SEQM||EC|America/Guayaquil|-0.1292|-78.3575|9200||Nuevo Aeropuerto Internacional Mariscal Sucre
UIP|LFRQ||FR|Europe/Paris|47.975|-4.1678|297||Quimper-Cornouaille Airport
UIQ|NVVQ||VU|Pacific/Efate|-17.54|168.442|16||Quion Hill Airport
UIR|YQDI||AU|Australia/Sydney|-31.4906|150.514|1054||Quirindi Airport
UKA|HKUK||KE|Africa/Nairobi|-4.2933|39.5711|98||Ukunda Airstrip
UKB|RJBE||JP|Asia/Tokyo|34.6328|135.224|22||Kobe Airport
UKG|UEBT||RU|Asia/Vladivostok|70.011|135.645|0||Ust-Kuyga Airport
UKI|KUKI||US|America/Los_Angeles|39.1259|-123.2009|617|California|Ukiah Municipal Airport
UKK|UASK||KZ|Asia/Almaty|50.0366|82.4942|942||Ust-Kamennogorsk Airport
UKN|KY01|Y01|US|America/Chicago|43.2805|-91.4695|1281|Iowa|Waukon Municipal Airport
UKS|URFB||UA|Europe/Simferopol|44.689|33.571|344||Sevastopol International Airport
UKT|KUKT||US|America/New_York|40.4351|-75.3819|525|Pennsylvania|Quakertown Airport
UKU|AYNU||PG|Pacific/Port_Moresby|-3.6767|142.4843|870||Nuku Airport
UKX|UITT||RU|Asia/Irkutsk|56.8567|105.73|2188||Ust-Kut Airport
ULA|SAWJ||AR|America/Argentina/Rio_Gallegos|-49.3068|-67.8026|203||Capitan D Daniel Vazquez Airport
ULB|NVSU||VU|Pacific/Efate|-16.3297|168.3011|0||Ulei Airport
ULD|FAUL||ZA|Africa/Johannesburg|-28.3206|31.4165|1720||Prince Mangosuthu Buthelezi Airport
ULG|ZMUL||MN|Asia/Hovd|48.9933|89.9225|5732||Ulgii Mongolei Airport
ULK|UERL||RU|Asia/Yakutsk|60.7206|114.826|801||Lensk Airport
ULM|KULM||US|America/Chicago|44.3184|-94.5016|1011|Minnesota|New Ulm Municipal Airport
ULN|ZMUB||MN|Asia/Ulaanbaatar|47.8431|106.767|4364||Buyant-Ukhaa International Airport
ULO|ZMUG||MN|Asia/Hovd|49.9733|92.0797|0||Ulaangom Airport
ULP|YQLP||AU|Australia/Brisbane|-26.6122|144.253|655||Quilpie Airport
ULQ|SKUL||CO|America/Bogota|4.0884|-76.2351|3132||Farfan Airport
ULU|HUGU||UG|Africa/Kampala|2.8056|32.2718|3510||Gulu Airport
ULV|UWLL||RU|Europe/Samara|54.2683|48.2267|463||Ulyanovsk Baratayevka Airport
ULX|FAUS||ZA|Africa/Johannesburg|-24.7854|31.3549|1263||Ulusaba Airport
ULY|UWLW||RU|Europe/Ulyanovsk|54.401|48.8027|252||Ulyanovsk East Airport
UMA|MUMA||CU|America/Havana|20.2506|-74.1505|3||Punta de Maisi Airport
UME|ESNU||SE|Europe/Stockholm|63.7918|20.2828|24||Umea Airport
UMI|SPIL||PE|America/Lima|-13.2333|-70.7533|2047||Quince Air Base
UMM|PAST||US|America/Anchorage|63.331|-149.1288|2409|Alaska|Summit Airport
UMR|YPWR||AU|Australia/Adelaide|-31.1442|136.817|548||Woomera Airfield
UMS|UEMU||RU|Asia/Yakutsk|60.357|134.435|561||Ust-Maya Airport
UMT|PAUM||US|America/Anchorage|69.3711|-152.135|268|Alaska|Umiat Airport
UMU|SSUM||BR|America/Sao_Paulo|-23.7987|-53.3138|1558||Umuarama Airport
UMY|UKHS||UA|Europe/Kyiv|50.8583|34.7625|594||Sumy Airport
UMZ|KMEZ|MEZ|US|America/Chicago|34.5455|-94.2024|1080|Arkansas|Mena Intermountain Municipal Airport
UNA|SBTC||BR|America/Bahia|-15.3552|-38.999|20||Hotel Transamerica Airport
UND|OAUZ||AF|Asia/Kabul|36.6651|68.9108|1457||Konduz Airport
UNE|FXQN||LS|Africa/Maseru|-30.1117|28.6719|6100||Qacha's Nek Airport
UNG|AYKI||PG|Pacific/Port_Moresby|-6.1257|141.282|88||Kiunga Airport
UNI|TVSU||VC|America/St_Vincent|12.6001|-61.412|16||Union Island International Airport
UNK|PAUN||US|America/Anchorage|63.8885|-160.7991|27|Alaska|Unalakleet Airport
UNN|VTSR||TH|Asia/Bangkok|9.7776|98.5855|57||Ranong Airport
UNT|EGPW||GB|Europe/London|60.7472|-0.8539|0||Unst Airport
UNU|KUNU||US|America/Chicago|43.4265|-88.7039|934|Wisconsin|Dodge County Airport
UOA|NTTX||PF|Pacific/Tahiti|-21.867|-138.917|7||Mururoa Atoll Airport
UOL|WAMY||ID|Asia/Makassar|1.1591|121.428|5||Buol Airport
UOS|KUOS||US|America/Chicago|35.2051|-85.8981|1953|Tennessee|Franklin County Airport
UOX|KUOX||US|America/Chicago|34.3843|-89.5368|452|Mississippi|University-Oxford Airport
UPB|MUPB||CU|America/Havana|23.0328|-82.5794|102||Playa Baracoa Airport
UPG|WAAA||ID|Asia/Makassar|-5.0616|119.554|47||Hasanuddin International Airport
UPL|MRUP||CR|America/Costa_Rica|10.8922|-85.0162|184||Upala Airport
UPN|MMPN||MX|America/Mexico_City|19.3967|-102.039|5258||Licenciado y General Ignacio Lopez Rayon Airport
UPP|PHUP||US|Pacific/Honolulu|20.2652|-155.8599|96|Hawaii|Upolu Airport
UPV|EGDJ||GB|Europe/London|51.2862|-1.782|574||Upavon Aerodrome
URA|UARR||KZ|Asia/Oral|51.1508|51.5431|128||Oral Ak Zhol International Airport
URC|ZWWW||CN|Asia/Shanghai|43.9071|87.4742|2125||Urumqi Diwopu International Airport
URD|EDQE||DE|Europe/Berlin|49.7942|11.1336|1673||Burg Feuerstein Airport
URE|EEKE||EE|Europe/Tallinn|58.2299|22.5095|14||Kuressaare Airport
URG|SBUG||BR|America/Sao_Paulo|-29.7822|-57.0382|256||Rubem Berta Airport
URJ|USHU||RU|Asia/Yekaterinburg|60.1033|64.8267|190||Uray Airport
URM|SVUM||VE|America/Caracas|5.3333|-62.7667|1148||Uriman Airport
URO|LFOP||FR|Europe/Paris|49.3842|1.1748|512||Rouen Airport
URR|SKUR||CO|America/Bogota|6.3288|-76.1425|6090||Urrao Airport
URS|UUOK||RU|Europe/Moscow|51.7506|36.2956|686||Kursk East Airport
URT|VTSB||TH|Asia/Bangkok|9.1326|99.1356|20||Surat Thani Airport
URY|OEGT||SA|Asia/Riyadh|31.4119|37.2795|1672||Guriat Domestic Airport
USA|KJQF|JQF|US|America/New_York|35.3878|-80.7091|704|North Carolina|Concord-Padgett Regional Airport
USC|K35A|35A|US|America/New_York|34.6869|-81.6412|610|South Carolina|Union County, Troy Shelton Field
USH|SAWH||AR|America/Argentina/Ushuaia|-54.8433|-68.2958|102||Malvinas Argentinas Airport
USI|SYMB||GY|America/Guyana|8.2|-59.7833|45||Mabaruma Airport
USJ|UAAL||KZ|Asia/Almaty|46.1903|80.8314|1294||Usharal Airport
USK|UUYS||RU|Europe/Moscow|66.0047|57.3672|262||Usinsk Airport
USL|YUSL||AU|Australia/Perth|-26.1667|113.4|0||Useless Loop Airport
USM|VTSM||TH|Asia/Bangkok|9.5478|100.062|64||Samui Airport
USN|RKPU||KR|Asia/Seoul|35.5935|129.352|45||Ulsan Airport
USQ|LTBO||TR|Europe/Istanbul|38.6815|29.4717|2897||Uşak Airport
USR|UEMT||RU|Asia/Vladivostok|64.55|143.115|0||Ust-Nera Airport
USS|MUSS||CU|America/Havana|21.9704|-79.4427|295||Sancti Spiritus Airport
UST|KSGJ|SGJ|US|America/New_York|29.9593|-81.3397|10|Florida|St Augustine Airport
USU|RPVV||PH|Asia/Manila|12.1215|120.1|148||Francisco B. Reyes Airport
UTA|FVMU||ZW|Africa/Harare|-18.9975|32.6272|3410||Mutare Airport
UTB|YMTB||AU|Australia/Brisbane|-22.5833|144.533|230||Muttaburra Airport
UTG|FXQG||LS|Africa/Maseru|-30.4075|27.6933|5350||Quthing Airport
UTH|VTUD||TH|Asia/Bangkok|17.3864|102.788|579||Udon Thani Airport
UTI|EFUT||FI|Europe/Helsinki|60.8964|26.9384|339||Utti Air Base
UTM|KUTA|UTA|US|America/Chicago|34.6851|-90.3478|194|Mississippi|Tunica Municipal Airport
UTN|FAUP||ZA|Africa/Johannesburg|-28.3991|21.2602|2782||Pierre Van Ryneveld Airport
UTO|PAIM||US|America/Anchorage|65.9928|-153.7035|1261|Alaska|Indian Mountain Lrrs Airport
UTP|VTBU||TH|Asia/Bangkok|12.6799|101.005|42||U-Tapao International Airport
UTR|VTPU||TH|Asia/Bangkok|17.617|100.1|262||Uttaradit Airport
UTS|UUYX||RU|Europe/Moscow|65.4373|52.2003|262||Ust-Tsylma Airport
UTT|FAUT||ZA|Africa/Johannesburg|-31.5479|28.6743|2400||K. D. Matanzima Airport
UTW|FAQT||ZA|Africa/Johannesburg|-31.9202|26.8822|3637||Queenstown Airport
UUA|UWKB||RU|Europe/Moscow|54.64|52.8017|991||Bugulma Airport
UUD|UIUU||RU|Asia/Irkutsk|51.8078|107.438|1690||Ulan-Ude Airport (Mukhino)
UUK|PAKU|UBW|US|America/Anchorage|70.3307|-149.5981|75|Alaska|Ugnu-Kuparuk Airport
UUN|ZMBU||MN|Asia/Choibalsan|46.6603|113.285|3205||Baruun Urt Airport
UUS|UHSS||RU|Asia/Vladivostok|46.8887|142.718|59||Yuzhno-Sakhalinsk Airport
UVA|KUVA||US|America/Chicago|29.2113|-99.7436|942|Texas|Garner Field
UVE|NWWV||NC|Pacific/Noumea|-20.6406|166.573|23||Ouvea Airport
UVF|TLPL||LC|America/St_Lucia|13.7332|-60.9526|14||Hewanorra International Airport
UVL|HEKG||EG|Africa/Cairo|25.4736|30.5907|192||El Kharga Airport
UWA|MA53|MA53|US|America/New_York|42.282|-72.2148|483|Massachusetts|Ware Airport
UYL|HSNN||SD|Africa/Khartoum|12.0535|24.9562|2106||Nyala Airport
UYN|ZLYL||CN|Asia/Shanghai|38.2692|109.731|0||Yulin Airport
UYU|SLUY||BO|America/La_Paz|-20.4463|-66.8484|11136||Uyuni Airport
UZC|LYUZ||RS|Europe/Belgrade|43.8989|19.6977|2966||Ponikve Airport
UZU|SATU||AR|America/Argentina/Cordoba|-29.7706|-57.9789|229||Curuzu Cuatia Airport
VAA|EFVA||FI|Europe/Helsinki|63.0507|21.7622|19||Vaasa Airport
VAC|EDWU||DE|Europe/Berlin|52.9083|8.0406|128||Varrelbusch Airport
VAD|KVAD||US|America/New_York|30.9687|-83.193|233|Georgia|Moody Afb Airport
VAF|LFLU||FR|Europe/Paris|44.9216|4.9699|525||Valence-Chabeuil Airport
VAG|SBVG||BR|America/Sao_Paulo|-21.5901|-45.4733|3025||Major Brigadeiro Trompowsky Airport
VAH|SLVG||BO|America/La_Paz|-18.4825|-64.0994|6551||Capitan Av. Vidal Villagomez Toledo Airport
VAI|AYVN||PG|Pacific/Port_Moresby|-2.6972|141.302|10||Vanimo Airport
VAK|PAVA||US|America/Anchorage|61.5408|-165.6009|61|Alaska|Chevak Airport
VAL|SNVB||BR|America/Fortaleza|-13.2965|-38.9924|21||Valenca Airport
VAM|VRMV||MV|Indian/Maldives|3.4706|72.8344|7||Villa International Airport
VAN|LTCI||TR|Europe/Istanbul|38.4682|43.3323|5480||Van Ferit Melen Airport
VAO|AGGV||SB|Pacific/Guadalcanal|-7.5856|158.731|0||Suavanao Airport
VAP|SCRD||CL|America/Santiago|-33.0681|-71.5575|1100||Rodelillo Airport
VAR|LBWN||BG|Europe/Sofia|43.2321|27.8251|230||Varna Airport
VAS|LTAR||TR|Europe/Istanbul|39.8138|36.9035|5236||Sivas Airport
VAT|FMMY||MG|Indian/Antananarivo|-19.3833|48.95|39||Vatomandry Airport
VAV|NFTV||TO|Pacific/Tongatapu|-18.5853|-173.962|236||Vava'u International Airport
VAW|ENSS||NO|Europe/Oslo|70.3554|31.0449|42||Vardø Airport Svartnes
VBA|VYAN||MM|Asia/Yangon|19.7692|94.0261|74||Ann Airport
VBG|KVBG||US|America/Los_Angeles|34.7373|-120.5843|368|California|Vandenberg Space Force Base Airport
VBP|VYBP||MM|Asia/Yangon|11.267|98.767|100||Bokpyinn Airport
VBS|LIPO||IT|Europe/Rome|45.4289|10.3306|355||Brescia / Montichiari Airport
VBV|NFVB||FJ|Pacific/Fiji|-17.269|-178.976|76||Vanua Balavu Airport
VBY|ESSV||SE|Europe/Stockholm|57.6628|18.3462|164||Visby Airport
VCA|VVCT||VN|Asia/Ho_Chi_Minh|10.0851|105.712|9||Tra Noc Airport
VCD|YVRD||AU|Australia/Darwin|-16.4021|131.005|89||Victoria River Downs Airport
VCE|LIPZ||IT|Europe/Rome|45.5053|12.3519|7||Venezia / Tessera -  Marco Polo Airport
VCH|SUVO||UY|America/Montevideo|-31.767|-54.617|488||Vichadero Airport
VCL|VVCA||VN|Asia/Ho_Chi_Minh|15.4033|108.706|10||Chu Lai International Airport
VCP|SBKP||BR|America/Sao_Paulo|-23.0074|-47.1345|2170||Viracopos International Airport
VCR|SVCO||VE|America/Caracas|10.1756|-70.0652|1437||Carora Airport
VCS|VVCS||VN|Asia/Ho_Chi_Minh|8.7318|106.633|20||Co Ong Airport
VCT|KVCT||US|America/Chicago|28.8542|-96.9187|115|Texas|Victoria Regional Airport
VCV|KVCV||US|America/Los_Angeles|34.5955|-117.3827|2885|California|Southern California Logistics Airport
VDC|SBVC||BR|America/Bahia|-14.9078|-40.9147|2940||Glauber de Andrade Rocha Airport
VDE|GCHI||ES|Atlantic/Canary|27.8148|-17.8871|103||Hierro Airport
VDH|VVDH||VN|Asia/Ho_Chi_Minh|17.515|106.5906|59||Dong Hoi Airport
VDI|KVDI||US|America/New_York|32.1927|-82.3712|274|Georgia|Vidalia Regional Airport
VDM|SAVV||AR|America/Argentina/Salta|-40.8692|-63.0004|20||Gobernador Castello Airport
VDO|VVVD||VN|Asia/Ho_Chi_Minh|21.118|107.4142|26||Van Don International Airport
VDP|SVVP||VE|America/Caracas|9.222|-65.9936|410||Valle de La Pascua Airport
VDR|SAOD||AR|America/Argentina/Cordoba|-31.9452|-65.1463|1847||Villa Dolores Airport
VDS|ENVD||NO|Europe/Oslo|70.0653|29.8447|127||Vadsø Airport
VDY|VOJV||IN|Asia/Kolkata|15.175|76.635|1670||Vijayanagar Aerodrome (JSW)
VDZ|PAVD||US|America/Anchorage|61.1342|-146.2448|128|Alaska|Valdez Pioneer Field
VEE|PAVE||US|America/Anchorage|67.0087|-146.3664|574|Alaska|Venetie Airport
VEL|KVEL||US|America/Denver|40.4361|-109.5114|5274|Utah|Vernal Regional Airport
VER|MMVR||MX|America/Mexico_City|19.1459|-96.1873|90||General Heriberto Jara International Airport
VEV|AGBA||SB|Pacific/Guadalcanal|-7.9128|156.706|0||Barakoma Airport
VEX|KD60|D60|US|America/Chicago|48.3803|-102.8974|2271|North Dakota|Tioga Municipal Airport
VEY|BIVM||IS|Atlantic/Reykjavik|63.4243|-20.2789|326||Vestmannaeyjar Airport
VFA|FVFA||ZW|Africa/Harare|-18.0959|25.839|3490||Victoria Falls International Airport
VGA|VOBZ||IN|Asia/Kolkata|16.5304|80.7968|82||Vijayawada Airport
VGD|ULWW||RU|Europe/Moscow|59.2825|39.9444|387||Vologda Airport
VGO|LEVX||ES|Europe/Madrid|42.2318|-8.6268|856||Vigo Airport
VGT|KVGT||US|America/Los_Angeles|36.2107|-115.1944|2205|Nevada|North Las Vegas Airport
VGZ|SKVG||CO|America/Bogota|0.9788|-76.6056|1240||Villagarzon Airport
VHC|FNSA||AO|Africa/Luanda|-9.6891|20.4319|3584||Saurimo Airport
VHM|ESNV||SE|Europe/Stockholm|64.5791|16.8336|1140||Vilhelmina Airport
VHN|KVHN||US|America/Chicago|31.0578|-104.7838|3957|Texas|Culberson County Airport
VHV|UENI||RU|Asia/Yakutsk|63.4581|120.2692|0||Verkhnevilyuisk Airport
VHY|LFLV||FR|Europe/Paris|46.1697|3.4037|817||Vichy-Charmeil Airport
VHZ|NTUV||PF|Pacific/Tahiti|-18.78|-138.853|9||Vahitahi Airport
VIA|SSVI||BR|America/Sao_Paulo|-26.9997|-51.1419|2756||Videira Airport
VIE|LOWW||AT|Europe/Vienna|48.1103|16.5697|600||Vienna International Airport
VIG|SVVG||VE|America/Caracas|8.6241|-71.6727|250||Juan Pablo Perez Alfonso Airport
VIH|KVIH||US|America/Chicago|38.1274|-91.7695|1148|Missouri|Rolla Ntl Airport
VII|VVVH||VN|Asia/Ho_Chi_Minh|18.7376|105.671|23||Vinh Airport
VIJ|TUPW||VG|America/Tortola|18.4464|-64.4275|9||Virgin Gorda Airport
VIL|GMMH||EH|Africa/Casablanca|23.7183|-15.932|36||Dakhla Airport
VIN|UKWW||UA|Europe/Kyiv|49.2425|28.6138|961||Havryshivka Vinnytsia International Airport
VIP|LSMP||CH|Europe/Zurich|46.8432|6.9151|1465||Payerne Airport
VIQ|WPVQ||TL|Asia/Dili|-8.8838|126.373|500||Viqueque Airport
VIR|FAVG||ZA|Africa/Johannesburg|-29.7706|31.0584|20||Virginia Airport
VIS|KVIS||US|America/Los_Angeles|36.3186|-119.3929|293|California|Visalia Municipal Airport
VIT|LEVT||ES|Europe/Madrid|42.8828|-2.7245|1682||Vitoria/Foronda Airport
VIX|SBVT||BR|America/Sao_Paulo|-20.2581|-40.2864|11||Eurico de Aguiar Salles Airport
VIY|LFPV||FR|Europe/Paris|48.7744|2.2015|584||Villacoublay-Velizy (BA 107) Air Base
VJB|FQXA||MZ|Africa/Maputo|-25.0378|33.6274|0||Xai-Xai Airport
VJI|KVJI||US|America/New_York|36.6863|-82.0348|2088|Virginia|Virginia Highlands Airport
VKG|VVRG||VN|Asia/Ho_Chi_Minh|9.958|105.1324|7||Rach Gia Airport
VKO|UUWW||RU|Europe/Moscow|55.5915|37.2615|685||Vnukovo International Airport
VKS|KVKS||US|America/Chicago|32.2391|-90.9282|107|Mississippi|Vicksburg Municipal Airport
VKT|UUYW||RU|Europe/Moscow|67.4886|63.9931|604||Vorkuta Airport
VLA|KVLA||US|America/Chicago|38.9915|-89.1662|537|Illinois|Vandalia Municipal Airport
VLC|LEVC||ES|Europe/Madrid|39.4893|-0.4816|240||Valencia Airport
VLD|KVLD||US|America/New_York|30.7815|-83.276|203|Georgia|Valdosta Regional Airport
VLE|K40G|40G|US|America/Phoenix|35.6506|-112.1481|5999|Arizona|Valle Airport
VLG|SAZV||AR|America/Argentina/Buenos_Aires|-37.2354|-57.0292|32||Villa Gesell Airport
VLI|NVVV||VU|Pacific/Efate|-17.6993|168.32|70||Port Vila Bauerfield Airport
VLL|LEVD||ES|Europe/Madrid|41.7061|-4.8519|2776||Valladolid Airport
VLM|SLVM||BO|America/La_Paz|-21.2552|-63.4056|1305||Teniente Coronel Rafael Pabon Airport
VLN|SVVA||VE|America/Caracas|10.1497|-67.9284|1411||Arturo Michelena International Airport
VLO|LAVL||AL|Europe/Tirane|40.6056|19.4261|8||Vlora Internationa Airport
VLP|SWVC||BR|America/Cuiaba|-9.9794|-51.1422|892||Vila Rica Airport
VLR|SCLL||CL|America/Santiago|-28.5964|-70.756|1725||Vallenar Airport
VLS|NVSV||VU|Pacific/Efate|-16.7961|168.177|10||Valesdir Airport
VLU|ULOL||RU|Europe/Moscow|56.3811|30.6081|328||Velikiye Luki Airport
VLV|SVVL||VE|America/Caracas|9.3405|-70.5841|2060||Dr. Antonio Nicolas Briceno Airport
VME|SAOR||AR|America/Argentina/San_Luis|-33.7299|-65.3874|1591||Villa Reynolds Airport
VMU|AYBA||PG|Pacific/Port_Moresby|-7.4969|144.8199|27||Baimuru Airport
VNC|KVNC||US|America/New_York|27.0713|-82.44|18|Florida|Venice Municipal Airport
VND|FMSU||MG|Indian/Antananarivo|-23.3508|47.5817|45||Vangaindrano Airport
VNE|LFRV||FR|Europe/Paris|47.7233|-2.7186|446||Vannes-Meucon Airport
VNO|EYVI||LT|Europe/Vilnius|54.6341|25.2858|646||Vilnius International Airport
VNR|YVRS||AU|Australia/Brisbane|-16.9633|141.95|43||Vanrook Station Airport
VNS|VEBN||IN|Asia/Kolkata|25.4512|82.8587|270||Lal Bahadur Shastri Airport
VNT|EVVA||LV|Europe/Riga|57.3578|21.5442|19||Ventspils International Airport
VNX|FQVL||MZ|Africa/Maputo|-22.0184|35.3133|46||Vilankulo Airport
VNY|KVNY||US|America/Los_Angeles|34.2098|-118.49|802|California|Van Nuys Airport
VOD|LKVO||CZ|Europe/Prague|50.2166|14.3958|919||Vodochody Airport
VOG|URWW||RU|Europe/Volgograd|48.7825|44.3455|482||Volgograd International Airport
VOH|FMNV||MG|Indian/Antananarivo|-13.3758|50.0028|19||Vohimarina Airport
VOI|GLVA||LR|Africa/Monrovia|8.4|-9.767|1400||Voinjama Airport
VOK|KVOK||US|America/Chicago|43.9392|-90.2532|912|Wisconsin|Volk Field
VOL|LGBL||GR|Europe/Athens|39.2196|22.7943|83||Nea Anchialos Airport
VOT|SDVG||BR|America/Sao_Paulo|-20.4632|-50.0045|1667||Votuporanga Airport
VOZ|UUOO||RU|Europe/Moscow|51.8142|39.2296|514||Voronezh International Airport
VPE|FNGI||AO|Africa/Luanda|-17.0435|15.6838|3566||Ngjiva Pereira Airport
VPN|BIVO||IS|Atlantic/Reykjavik|65.7206|-14.8506|16||Vopnafjörður Airport
VPS|KVPS||US|America/Chicago|30.4832|-86.526|84|Florida|Eglin Afb/Destin-Ft Walton Beach Airport
VPY|FQCH||MZ|Africa/Maputo|-19.1513|33.429|2287||Chimoio Airport
VPZ|KVPZ||US|America/Chicago|41.454|-87.0071|770|Indiana|Porter County Regional Airport
VQQ|KVQQ||US|America/New_York|30.2188|-81.8772|80|Florida|Cecil Airport
VQS|TJVQ||US|America/Puerto_Rico|18.1348|-65.4936|48|Puerto Rico|Antonio Rivera Rodriguez Airport
VRA|MUVR||CU|America/Havana|23.0344|-81.4353|210||Juan Gualberto Gomez International Airport
VRB|KVRB||US|America/New_York|27.6556|-80.418|24|Florida|Vero Beach Regional Airport
VRC|RPUV||PH|Asia/Manila|13.5764|124.206|121||Virac Airport
VRE|FAVR||ZA|Africa/Johannesburg|-31.641|18.5448|330||Vredendal Airport
VRI|ULDW||RU|Europe/Moscow|68.8485|58.2014|39||Varandey Airport
VRK|EFVR||FI|Europe/Helsinki|62.1711|27.8686|286||Varkaus Airport
VRL|LPVR||PT|Europe/Lisbon|41.2743|-7.7205|1832||Vila Real Airport
VRN|LIPX||IT|Europe/Rome|45.3957|10.8885|239||Verona / Villafranca Airport
VRO|MUKW||CU|America/Havana|23.124|-81.3016|16||Kawama Airport
VRS|K3VS|3VS|US|America/Chicago|38.4283|-92.8753|1027|Missouri|Roy Otten Memorial Airfield
VRU|FAVB||ZA|Africa/Johannesburg|-26.9824|24.7288|3920||Vryburg Airport
VSA|MMVA||MX|America/Mexico_City|17.997|-92.8174|46||Carlos Rovirosa Perez International Airport
VSE|LPVZ||PT|Europe/Lisbon|40.7255|-7.889|2060||Viseu Airport
VSF|KVSF||US|America/New_York|43.3437|-72.5173|578|Vermont|Hartness State (Springfield) Airport
VSG|UKCW||UA|Europe/Kyiv|48.4174|39.3741|636||Luhansk International Airport
VST|ESOW||SE|Europe/Stockholm|59.5894|16.6336|21||Stockholm Vasteras Airport
VSV|VISV||IN|Asia/Kolkata|27.5031|82.0269|366||Shravasti Airport
VTB|UMII||BY|Europe/Minsk|55.1265|30.3496|682||Vitebsk East Airport
VTE|VLVT||LA|Asia/Vientiane|17.9883|102.563|564||Wattay International Airport
VTF|NFVL||FJ|Pacific/Fiji|-18.5125|177.639|36||Vatulele Airport
VTG|VVVT||VN|Asia/Ho_Chi_Minh|10.3725|107.095|13||Vung Tau Airport
VTL|LFSZ||FR|Europe/Paris|48.2239|5.9353|1076||Vittel Champ De Course Airport
VTM|LLNV||IL|Asia/Jerusalem|31.2083|35.0123|1330||Nevatim Air Base
VTN|KVTN||US|America/Chicago|42.8567|-100.549|2595|Nebraska|Miller Field
VTU|MUVT||CU|America/Havana|20.9876|-76.9358|328||Hermanos Ameijeiras Airport
VTZ|VOVZ||IN|Asia/Kolkata|17.7212|83.2245|15||Vishakhapatnam Airport
VUP|SKVP||CO|America/Bogota|10.435|-73.2495|483||Alfonso Lopez Pumarejo Airport
VUS|ULWU||RU|Europe/Moscow|60.7883|46.26|331||Velikiy Ustyug Airport
VVB|FMMH||MG|Indian/Antananarivo|-19.833|48.8|16||Mahanoro Airport
VVC|SKVV||CO|America/Bogota|4.1679|-73.6138|1394||Vanguardia Airport
VVI|SLVR||BO|America/La_Paz|-17.6448|-63.1354|1224||Viru Viru International Airport
VVK|ESSW||SE|Europe/Stockholm|57.78|16.5236|0||Vastervik Airport
VVO|UHWW||RU|Asia/Vladivostok|43.399|132.148|46||Vladivostok International Airport
VVZ|DAAP||DZ|Africa/Algiers|26.7235|8.6227|1778||Illizi Takhamalt Airport
VXC|FQLC||MZ|Africa/Maputo|-13.274|35.2663|4505||Lichinga Airport
VXE|GVSV||CV|Atlantic/Cape_Verde|16.8332|-25.0553|66||Sao Pedro Airport
VXO|ESMX||SE|Europe/Stockholm|56.9291|14.728|610||Vaxjo Kronoberg Airport
VYD|FAVY||ZA|Africa/Johannesburg|-27.7869|30.7964|3799||Vryheid Airport
VYI|UENW||RU|Asia/Yakutsk|63.7567|121.6933|361||Vilyuisk Airport
VYS|KVYS||US|America/Chicago|41.3501|-89.1529|654|Illinois|Illinois Valley Regional-Walter A Duncan Field
WAA|PAIW|IWK|US|America/Anchorage|65.6226|-168.095|26|Alaska|Wales Airport
WAC|HAWC||ET|Africa/Addis_Ababa|7.167|37.167|4200||Waca Airport
WAE|OEWD||SA|Asia/Riyadh|20.5043|45.1996|2062||Wadi Al Dawasir Airport
WAF|OPWN||PK|Asia/Karachi|32.3047|69.5704|4550||Wana Airport
WAG|NZWU||NZ|Pacific/Auckland|-39.9622|175.025|27||Wanganui Airport
WAH|KBWP|BWP|US|America/Chicago|46.2443|-96.6072|968|North Dakota|Harry Stern Airport
WAI|FMNW||MG|Indian/Antananarivo|-14.8988|47.9939|92||Ambalabe Airport
WAK|FMSZ||MG|Indian/Antananarivo|-22.2964|44.5315|1411||Ankazoabo Airport
WAL|KWAL||US|America/New_York|37.9402|-75.4664|40|Virginia|Wallops Flight Facility Airport
WAM|FMMZ||MG|Indian/Antananarivo|-17.7954|48.4426|2513||Ambatondrazaka Airport
WAO|AYWB||PG|Pacific/Port_Moresby|-6.9894|145.0751|132||Wabo Airport
WAP|SCAP||CL|America/Santiago|-43.6119|-71.8061|794||Alto Palena Airport
WAQ|FMMG||MG|Indian/Antananarivo|-18.7013|44.6149|551||Antsalova Airport
WAR|WAJR||ID|Asia/Jayapura|-3.2224|140.979|1||Waris Airport
WAT|EIWF||IE|Europe/Dublin|52.1872|-7.087|119||Waterford Airport
WAV|YWAV||AU|Australia/Darwin|-17.3933|131.118|201||Wave Hill Airport
WAW|EPWA||PL|Europe/Warsaw|52.1657|20.9671|362||Warsaw Chopin Airport
WAX|HLZW||LY|Africa/Tripoli|32.9523|12.0155|0||Zwara Airport
WAY|KWAY||US|America/New_York|39.9011|-80.1307|1069|Pennsylvania|Greene County Airport
WAZ|YWCK||AU|Australia/Brisbane|-28.1494|151.943|1500||Warwick Airport
WBA|WAPV||ID|Asia/Jayapura|-2.8142|129.482|551||WahaiSeram Island
WBB|PAAS||US|America/Nome|63.516|-162.278|19|Alaska|Stebbins Airport
WBG|ETNS||DE|Europe/Berlin|54.4593|9.5163|70||Schleswig Airport
WBK|KY31|Y31|US|America/Detroit|44.2448|-84.1798|882|Michigan|West Branch Community Airport
WBM|AYWD||PG|Pacific/Port_Moresby|-5.6433|143.895|5889||Wapenamanda Airport
WBO|FMSB||MG|Indian/Antananarivo|-21.607|45.136|820||Antsoa Airport
WBQ|PAWB||US|America/Anchorage|66.3622|-147.4065|365|Alaska|Beaver Airport
WBR|KRQB|RQB|US|America/Detroit|43.7228|-85.5053|994|Michigan|Roben-Hood Airport
WBU|KBDU|BDU|US|America/Denver|40.0394|-105.2261|5288|Colorado|Boulder Municipal Airport
WBW|KWBW||US|America/New_York|41.2973|-75.8522|544|Pennsylvania|Wilkes-Barre Wyoming Valley Airport
WCA|SCST||CL|America/Santiago|-42.4903|-73.7728|151||Gamboa Airport
WCH|SCTN||CL|America/Santiago|-42.9328|-72.6991|13||Chaiten Airport
WCR|PALR||US|America/Anchorage|67.5045|-148.4832|1920|Alaska|Chandalar Lake Airport
WDG|KWDG||US|America/Chicago|36.376|-97.7894|1167|Oklahoma|Enid Woodring Regional Airport
WDH|FYWH||NA|Africa/Windhoek|-22.4799|17.4709|5640||Hosea Kutako International Airport
WDI|YWND||AU|Australia/Brisbane|-26.2833|151.858|320||Wondai Airport
WDN|90WA|90WA|US|America/Los_Angeles|48.7118|-123.0182|140|Washington|Waldron Airstrip
WDR|KWDR||US|America/New_York|33.9829|-83.6674|934|Georgia|Barrow County Airport
WDS|ZHSY||CN|Asia/Shanghai|32.5917|110.9078|0||Shiyan Wudangshan Airport
WEA|KWEA||US|America/Chicago|32.7457|-97.6825|991|Texas|Parker County Airport
WEF|ZSWF||CN|Asia/Shanghai|36.6467|119.119|0||Weifang Airport
WEH|ZSWH||CN|Asia/Shanghai|37.1871|122.229|145||Weihai Airport
WEI|YBWP||AU|Australia/Brisbane|-12.6786|141.925|63||Weipa Airport
WEL|FAWM||ZA|Africa/Johannesburg|-27.998|26.6696|4399||Welkom Airport
WET|WABG||ID|Asia/Jayapura|-4.0442|136.278|5627||Wagethe Airport
WEW|YWWA||AU|Australia/Sydney|-30.2583|149.408|190||Wee Waa Airport
WFD|EGCD||GB|Europe/London|53.3381|-2.1489|295||Manchester Woodford Airport
WFI|FMSF||MG|Indian/Antananarivo|-21.4416|47.1117|3658||Fianarantsoa Airport
WFK|KFVE|FVE|US|America/New_York|47.2855|-68.3127|987|Maine|Northern Aroostook Regional Airport
WGA|YSWG||AU|Australia/Sydney|-35.1653|147.466|724||Wagga Wagga City Airport
WGB|OPBR||PK|Asia/Karachi|29.9463|73.2491|500||Bahawalnagar Airport
WGC|VOWA||IN|Asia/Kolkata|17.9144|79.6022|935||Warangal Airport
WGE|YWLG||AU|Australia/Sydney|-30.0328|148.126|439||Walgett Airport
WGO|KOKV|OKV|US|America/New_York|39.1435|-78.1444|726|Virginia|Winchester Regional Airport
WGP|WADW||ID|Asia/Makassar|-9.6692|120.302|33||Waingapu Airport
WGT|YWGT||AU|Australia/Melbourne|-36.4158|146.307|504||Wangaratta Airport
WHA|ZSWA||CN|Asia/Shanghai|31.1044|118.6672|78||Wuhu Xuanzhou Airport
WHF|HSSW||SD|Africa/Khartoum|21.8027|31.5216|961||Wadi Halfa Airport
WHK|NZWK||NZ|Pacific/Auckland|-37.9206|176.914|20||Whakatane Airport
WHO|NZFJ||NZ|Pacific/Auckland|-43.3631|170.134|240||Franz Josef Aerodrome
WHP|KWHP||US|America/Los_Angeles|34.2593|-118.4134|1003|California|Whiteman Airport
WHS|EGEH||GB|Europe/London|60.3775|-0.9256|100||Whalsay Airport
WHT|KARM|ARM|US|America/Chicago|29.2543|-96.1544|100|Texas|Wharton Regional Airport
WHU|ZSWU||CN|Asia/Shanghai|31.3906|118.409|0||Wuhu Air Base
WIB|KF05|F05|US|America/Chicago|34.2257|-99.2838|1265|Texas|Wilbarger County Airport
WIC|EGPC||GB|Europe/London|58.4589|-3.0931|126||Wick Airport
WIE|ETOU||DE|Europe/Berlin|50.0498|8.3254|461||Wiesbaden Army Airfield
WIK|NZKE||NZ|Pacific/Auckland|-36.8089|175.086|226||Waiheke Reeve Airport
WIL|HKNW||KE|Africa/Nairobi|-1.3217|36.8148|5536||Nairobi Wilson Airport
WIN|YWTN||AU|Australia/Brisbane|-22.3636|143.086|638||Winton Airport
WIO|YWCA||AU|Australia/Sydney|-31.5264|143.375|250||Wilcannia Airport
WIR|NZWO||NZ|Pacific/Auckland|-39.0069|177.407|42||Wairoa Airport
WIT|YWIT||AU|Australia/Perth|-22.2183|118.348|444||Wittenoom Airport
WIX|MMTX||MX|America/Mexico_City|19.5839|-103.384|4019||Tuxpan Airport
WJF|KWJF||US|America/Los_Angeles|34.7411|-118.2186|2351|California|General Wm J Fox Airfield
WJR|HKWJ||KE|Africa/Nairobi|1.7332|40.0916|770||Wajir Airport
WJU|RKNW||KR|Asia/Seoul|37.4381|127.96|329||Wonju Airport
WKA|NZWF||NZ|Pacific/Auckland|-44.7222|169.246|1142||Wanaka Airport
WKB|YWKB||AU|Australia/Melbourne|-36.3211|142.419|397||Warracknabeal Airport
WKF|FAWK||ZA|Africa/Johannesburg|-25.83|28.2225|4940||Waterkloof Air Force Base
WKI|FVWT||ZW|Africa/Harare|-18.3625|26.5167|2500||Hwange Airport
WKJ|RJCW||JP|Asia/Tokyo|45.4042|141.801|30||Wakkanai Airport
WKK|K5A8|5A8|US|America/Anchorage|59.2826|-158.6179|63|Alaska|Aleknagik /New Airport
WKR|MYAW||BS|America/Nassau|27.2667|-78.3997|10||Abaco I Walker C Airport
WLA|YWAL||AU|Australia/Perth|-19.7736|120.649|0||Wallal Airport
WLC|YWCH||AU|Australia/Sydney|-31|151.567|0||Walcha Airport
WLD|KWLD||US|America/Chicago|37.1686|-97.0375|1160|Kansas|Strother Field
WLE|YMLS||AU|Australia/Brisbane|-26.8083|150.175|304||Miles Airport
WLG|NZWN||NZ|Pacific/Auckland|-41.3272|174.805|41||Wellington International Airport
WLH|NVSW||VU|Pacific/Efate|-15.412|167.691|151||Walaha Airport
WLK|PASK||US|America/Anchorage|66.6001|-159.9858|17|Alaska|Selawik Airport
WLL|YWOR||AU|Australia/Darwin|-17.22|137.923|0||Wollogorang Airport
WLO|YWTL||AU|Australia/Darwin|-16.63|129.32|132||Waterloo Airport
WLP|YANG||AU|Australia/Perth|-23.1356|118.707|2340||West Angelas Airport
WLS|NLWW||WF|Pacific/Wallis|-13.2383|-176.199|79||Hihifo Airport
WLW|KWLW||US|America/Los_Angeles|39.5158|-122.2173|141|California|Willows/Glenn County Airport
WMA|FMNX||MG|Indian/Antananarivo|-15.8331|48.8333|1007||Mandritsara Airport
WMB|YWBL||AU|Australia/Melbourne|-38.2953|142.447|242||Warrnambool Airport
WMC|KWMC||US|America/Los_Angeles|40.8966|-117.8059|4308|Nevada|Winnemucca Municipal Airport
WMD|FMSC||MG|Indian/Antananarivo|-21.0463|44.9404|951||Mandabe Airport
WME|YMNE||AU|Australia/Perth|-27.2864|120.555|1792||Mount Keith Airport
WMH|KBPK|BPK|US|America/Chicago|36.3689|-92.4705|928|Arkansas|Baxter County Airport
WMI|EPMO||PL|Europe/Warsaw|52.4511|20.6518|341||Warsaw Modlin Airport
WMN|FMNR||MG|Indian/Antananarivo|-15.4367|49.6883|13||Maroantsetra Airport
WMO|PAWM||US|America/Anchorage|64.6892|-163.4128|267|Alaska|White Mountain Airport
WMR|FMNC||MG|Indian/Antananarivo|-16.1639|49.7738|9||Mananara Nord Airport
WMT|ZUMT||CN|Asia/Shanghai|27.9681|106.4389|4068||Zunyi Maotai Airport
WMX|WAJW||ID|Asia/Jayapura|-4.1025|138.957|5085||Wamena Airport
WNA|PANA||US|America/Anchorage|60.6903|-161.9785|17|Alaska|Napakiak Airport
WND|YWDA||AU|Australia/Perth|-28.475|122.242|0||Windarra Airport
WNJ|_WNJ||CN|Asia/Shanghai|26.85|104.33|0||Weining Airport (under construction)
WNN|CKL3||CA|America/Winnipeg|52.8939|-89.2892|819||Wunnumin Lake Airport
WNP|RPUN||PH|Asia/Manila|13.5849|123.27|142||Naga Airport
WNR|YWDH||AU|Australia/Brisbane|-25.4131|142.667|452||Windorah Airport
WNS|OPNH||PK|Asia/Karachi|26.2194|68.3901|95||Nawabshah Airport
WNZ|ZSWZ||CN|Asia/Shanghai|27.9122|120.852|0||Wenzhou Yongqiang Airport
WOA|AYWO||PG|Pacific/Port_Moresby|-6.7969|145.8919|5028||Wonenara Airport
WOE|EHWO||NL|Europe/Amsterdam|51.4491|4.342|63||Woensdrecht Air Base
WOL|YWOL||AU|Australia/Sydney|-34.5611|150.789|31||Wollongong Airport
WON|YWDL||AU|Australia/Brisbane|-18.575|140.892|58||Wondoola Airport
WOT|RCWA||TW|Asia/Taipei|23.3674|119.5028|115||Wang-an Airport
WOW|PAUO|UUO|US|America/Anchorage|61.7542|-150.0517|215|Alaska|Willow Airport
WPA|SCAS||CL|America/Santiago|-45.3992|-72.6703|30||Cabo 1° Juan Roman Airport
WPB|FMNG||MG|Indian/Antananarivo|-15.5843|47.6236|213||Port Berge Airport
WPC|CZPC||CA|America/Edmonton|49.5206|-113.997|3903||Pincher Creek Airport
WPK|YWMP||AU|Australia/Brisbane|-16.6583|144.002|152||Wrotham Park Airport
WPO|K7V2|7V2|US|America/Denver|38.8313|-107.6459|5788|Colorado|North Fork Valley Airport
WPR|SCFM||CL|America/Santiago|-53.2537|-70.3192|104||Capitan Fuentes Martinez Airport Airport
WPU|SCGZ||CL|America/Santiago|-54.9311|-67.6263|88||Guardiamarina Zanartu Airport
WRB|KWRB||US|America/New_York|32.6402|-83.5919|294|Georgia|Robins Afb Airport
WRE|NZWR||NZ|Pacific/Auckland|-35.7683|174.365|133||Whangarei Airport
WRG|PAWG||US|America/Anchorage|56.4843|-132.3698|44|Alaska|Wrangell Airport
WRI|KWRI||US|America/New_York|40.0158|-74.5907|141|New Jersey|Mc Guire Field (Joint Base Mc Guire Dix Lakehurst) Airport
WRL|KWRL||US|America/Denver|43.9629|-107.9505|4252|Wyoming|Worland Municipal Airport
WRO|EPWR||PL|Europe/Warsaw|51.1027|16.8858|404||Copernicus Wrocław Airport
WRT|EGNO||GB|Europe/London|53.7451|-2.8831|55||Warton Airport
WRW|YWWG||AU|Australia/Perth|-20.8465|120.7053|0||Warrawagine Airport
WRY|EGEW||GB|Europe/London|59.3503|-2.95|29||Westray Airport
WRZ|VCCW||LK|Asia/Colombo|6.2545|81.2352|50||Wirawila Airport
WSF|PACS|26AK|US|America/Nome|54.5824|-164.9145|291|Alaska|Cape Sarichef Airport
WSG|KAFJ|AFJ|US|America/New_York|40.1365|-80.2902|1184|Pennsylvania|Washington County Airport
WSH|KHWV|HWV|US|America/New_York|40.822|-72.8669|81|New York|Brookhaven Airport
WSI|YSWS||AU|Australia/Sydney|-33.8881|150.7147|262||Western Sydney International (Nancy-Bird Walton) Airport
WSK|ZUWS||CN|Asia/Shanghai|31.064|109.706|5512||Wushan Chongqing Airport
WSM|KWSM||US|America/Anchorage|67.4051|-150.1209|1195|Alaska|Wiseman Airport
WSN|PFWS||US|America/Anchorage|58.7021|-157.0026|162|Alaska|South Naknek Nr 2 Airport
WSO|SMWS||SR|America/Paramaribo|5.2502|-57.1738|68||Washabo Airport
WSP|MNWP||NI|America/Managua|14.7392|-83.9694|98||Waspam Airport
WSR|WASW||ID|Asia/Jayapura|-2.7336|134.518|565||Wasior Airport
WST|KWST||US|America/New_York|41.3496|-71.8034|81|Rhode Island|Westerly State Airport
WSU|AYWS||PG|Pacific/Port_Moresby|-5.9617|147.1982|34||Wasu Airport
WSZ|NZWS||NZ|Pacific/Auckland|-41.7381|171.581|13||Westport Airport
WTA|FMMU||MG|Indian/Antananarivo|-17.4761|43.9728|23||Tambohorano Airport
WTB|YBWW||AU|Australia/Brisbane|-27.5583|151.7933|1509||Toowoomba Wellcamp Airport
WTD|MYGW||BS|America/Nassau|26.6853|-78.975|5||West End Airport
WTK|PAWN||US|America/Anchorage|67.5612|-162.9804|92|Alaska|Noatak Airport
WTL|PAAJ|A61|US|America/Nome|60.3511|-162.6546|16|Alaska|Tuntutuliak Airport
WTN|EGXW||GB|Europe/London|53.1662|-0.5238|231||RAF Waddington
WTP|AYWT||PG|Pacific/Port_Moresby|-8.5458|147.2525|5200||Woitape Airport
WTR|KE24|E24|US|America/Phoenix|33.8106|-109.9857|5153|Arizona|Whiteriver Airport
WTS|FMMX||MG|Indian/Antananarivo|-18.7597|46.0541|2776||Tsiroanomandidy Airport
WTZ|NZWT||NZ|Pacific/Auckland|-36.8317|175.679|10||Whitianga Airport
WUA|ZBUH||CN|Asia/Shanghai|39.7919|106.8033|3770||Wuhai Airport
WUD|YWUD||AU|Australia/Adelaide|-33.0433|135.447|310||Wudinna Airport
WUG|AYWU||PG|Pacific/Port_Moresby|-7.3456|146.7186|3600||Wau Airport
WUH|ZHHH||CN|Asia/Shanghai|30.7838|114.208|113||Wuhan Tianhe International Airport
WUI|YMMI||AU|Australia/Perth|-28.7053|121.891|1535||Murrin Murrin Airport
WUN|YWLU||AU|Australia/Perth|-26.6292|120.221|1649||Wiluna Airport
WUS|ZSWY||CN|Asia/Shanghai|27.7019|118.001|614||Nanping Wuyishan Airport
WUU|HSWW||SS|Africa/Juba|7.7258|27.975|1529||Wau Airport
WUX|ZSWX||CN|Asia/Shanghai|31.4944|120.429|24||Sunan Shuofang International Airport
WUZ|ZGWZ||CN|Asia/Shanghai|23.4014|111.0986|89||Wuzhou Xijiang Airport
WVB|FYWB||NA|Africa/Windhoek|-22.9799|14.6453|299||Walvis Bay Airport
WVI|KWVI||US|America/Los_Angeles|36.9357|-121.7896|163|California|Watsonville Municipal Airport
WVK|FMSK||MG|Indian/Antananarivo|-22.1197|48.0217|33||Manakara Airport
WVL|KWVL||US|America/New_York|44.5333|-69.6755|333|Maine|Waterville Regional Airport
WVN|EDWI||DE|Europe/Berlin|53.5022|8.0522|16||Wilhelmshaven-Mariensiel Airport
WWA|PAWS|IYS|US|America/Anchorage|61.572|-149.5396|354|Alaska|Wasilla Airport
WWD|KWWD||US|America/New_York|39.0084|-74.9085|22|New Jersey|Cape May County Airport
WWI|YWWI||AU|Australia/Perth|-21.6628|121.234|0||Woodie Woodie Airport
WWK|AYWK||PG|Pacific/Port_Moresby|-3.5838|143.669|19||Wewak International Airport
WWR|KWWR||US|America/Chicago|36.4384|-99.5226|2189|Oklahoma|West Woodward Airport
WWT|PAEW|EWU|US|America/Nome|60.8104|-164.4994|345|Alaska|Mertarvik Airport
WWY|YWWL||AU|Australia/Sydney|-33.9372|147.191|859||West Wyalong Airport
WXN|ZUWX||CN|Asia/Shanghai|30.8017|108.433|0||Wanxian Airport
WYA|YWHA||AU|Australia/Adelaide|-33.0589|137.514|41||Whyalla Airport
WYE|GFYE||SL|Africa/Freetown|8.6105|-11.0454|1300||Yengema Airport
WYK|WIPO||ID|Asia/Jakarta|-4.3918|104.401|450||Gatot Subrato Airport
WYN|YWYM||AU|Australia/Perth|-15.5114|128.153|14||Wyndham Airport
WYS|KWYS||US|America/Denver|44.6884|-111.1176|6649|Montana|Yellowstone Airport
WZA|DGLW||GH|Africa/Accra|10.0827|-2.5077|1060||Wa Airport
XAI|ZHXY||CN|Asia/Shanghai|32.5414|114.0778|315||Xinyang Minggang Airport
XAP|SBCH||BR|America/Sao_Paulo|-27.1342|-52.6566|2146||Chapeco Airport
XAR|DFOY||BF|Africa/Ouagadougou|14.217|-0.883|1122||Aribinda Airport
XAU|SOOS||GF|America/Cayenne|3.6136|-53.2042|656||Saul Airport
XBE|CNE3||CA|America/Winnipeg|53.9656|-91.0272|800||Bearskin Lake Airport
XBG|DFEB||BF|Africa/Ouagadougou|12.983|-0.167|984||Bogande Airport
XBJ|OIMB||IR|Asia/Tehran|32.8981|59.2661|4952||Birjand Airport
XBK|LFHS||FR|Europe/Paris|46.2009|5.292|857||Bourg-Ceyzeriat Airport
XBO|DFEA||BF|Africa/Ouagadougou|12.65|-0.567|984||Boulsa Airport
XBR|CNL3||CA|America/Toronto|44.6394|-75.7503|402||Brockville - Thousand Islands Regional Tackaberry Airport
XCH|YPXM||CX|Indian/Christmas|-10.4506|105.69|916||Christmas Island Airport
XCL|CJS3||CA|America/Regina|58.3911|-109.516|1112||Cluff Lake Airport
XCM|CYCK||CA|America/Toronto|42.3064|-82.0819|650||Chatham Kent Airport
XCO|YOLA||AU|Australia/Melbourne|-38.2867|143.68|137||Colac Airport
XCR|LFOK||FR|Europe/Paris|48.7761|4.1845|587||Chalons-Vatry Air Base
XDE|DFOU||BF|Africa/Ouagadougou|10.95|-3.25|984||Diebougou Airport
XDJ|DFCJ||BF|Africa/Ouagadougou|14.1|-1.633|1001||Djibo Airport
XEN|ZYXC||CN|Asia/Shanghai|40.5803|120.698|30||Xingcheng Air Base
XFN|ZHXF||CN|Asia/Shanghai|32.1506|112.291|0||Xiangfan Airport
XFW|EDHI||DE|Europe/Berlin|53.5353|9.8356|23||Hamburg-Finkenwerder Airport
XGA|DFOG||BF|Africa/Ouagadougou|10.2992|-3.2508|912||Gaoua Airport
XGG|DFEG||BF|Africa/Ouagadougou|14.45|-0.233|935||Gorom-Gorom Airport
XGN|FNXA||AO|Africa/Luanda|-16.7554|14.9653|3635||Xangongo Airport
XGR|CYLU||CA|America/Iqaluit|58.7114|-65.9928|215||Kangiqsualujjuaq (Georges River) Airport
XIC|ZUXC||CN|Asia/Shanghai|27.9891|102.184|5112||Xichang Qingshan Airport
XIJ|OKAJ||KW|Asia/Kuwait|28.9348|47.7919|409||Ahmed Al Jaber Air Base
XIL|ZBXH||CN|Asia/Shanghai|43.9156|115.964|0||Xilinhot Airport
XIN|ZGXN||CN|Asia/Shanghai|24.1492|115.758|0||Xingning Airport
XIY|ZLXY||CN|Asia/Shanghai|34.4471|108.752|1572||Xi'an Xianyang International Airport
XJM|OPMA||PK|Asia/Karachi|33.0501|73.6384|902||Mangla Airport
XKA|DFEL||BF|Africa/Ouagadougou|12.467|1.5|879||Kantchari Airport
XKH|VLXK||LA|Asia/Vientiane|19.45|103.158|3445||Xieng Khouang Airport
XKS|CYAQ||CA|America/Toronto|53.5247|-88.6428|672||Kasabonika Airport
XKY|DFCA||BF|Africa/Ouagadougou|13.067|-1.1|984||Kaya Airport
XLB|CZWH||CA|America/Winnipeg|58.6175|-101.469|1211||Lac Brochet Airport
XLS|GOSS||SN|Africa/Dakar|16.0508|-16.4632|9||Saint Louis Airport
XLU|DFCL||BF|Africa/Ouagadougou|11.1|-2.1|1181||Leo Airport
XMC|YMCO||AU|Australia/Hobart|-37.5983|149.72|31||Mallacoota Airport
XMD|KMDS|MDS|US|America/Chicago|44.0164|-97.0856|1718|South Dakota|Madison Municipal Airport
XMH|NTGI||PF|Pacific/Tahiti|-14.4368|-146.07|14||Manihi Airport
XMI|HTMI||TZ|Africa/Dar_es_Salaam|-10.733|38.767|1700||Masasi Airport
XML|YMIN||AU|Australia/Adelaide|-34.75|137.533|0||Minlaton Airport
XMN|ZSAM||CN|Asia/Shanghai|24.544|118.128|59||Xiamen Gaoqi International Airport
XMP|CFC4||CA|America/Whitehorse|63.1811|-130.202|3810||Macmillan Pass Airport
XMS|SEMC||EC|America/Guayaquil|-2.2992|-78.1208|3452||Coronel E Carvajal Airport
XMU|LFHY||FR|Europe/Paris|46.5346|3.4237|915||Moulins-Montbeugny Airport
XMY|YYMI||AU|Australia/Brisbane|-9.9011|142.776|0||Yam Island Airport
XNA|KXNA||US|America/Chicago|36.2816|-94.3078|1288|Arkansas|Northwest Arkansas Ntl Airport
XNN|ZLXN||CN|Asia/Shanghai|36.5275|102.043|0||Xining Caojiabu Airport
XNU|DFON||BF|Africa/Ouagadougou|12.75|-3.867|886||Nouna Airport
XPA|DFEP||BF|Africa/Ouagadougou|11.25|0.7|699||Pama Airport
XPK|CZFG||CA|America/Winnipeg|55.7492|-101.266|958||Pukatawagan Airport
XPL|MHPR||HN|America/Tegucigalpa|14.3823|-87.6212|2064||Comayagua-Palmerola International Airport
XPP|CZNG||CA|America/Winnipeg|53|-97.2667|728||Poplar River Airport
XPR|KIEN|IEN|US|America/Denver|43.0213|-102.5066|3333|South Dakota|Pine Ridge Airport
XQP|MRQP||CR|America/Costa_Rica|9.4432|-84.1298|85||Quepos Managua Airport
XQU|CAT4||CA|America/Vancouver|49.3372|-124.394|191||Qualicum Beach Airport
XRH|YSRI||AU|Australia/Sydney|-33.6006|150.781|67||RAAF Base Richmond
XRR|CYDM||CA|America/Whitehorse|61.9706|-132.423|2314||Ross River Airport
XRY|LEJR||ES|Europe/Madrid|36.7446|-6.0601|93||Jerez Airport
XSB|OMBY||AE|Asia/Dubai|24.2822|52.5821|14||Sir Bani Yas Airport
XSC|MBSC||TC|America/Grand_Turk|21.5157|-71.5285|6||South Caicos Airport
XSD|KTNX|TNX|US|America/Los_Angeles|37.7989|-116.7807|5550|Nevada|Tonopah Test Range
XSE|DFES||BF|Africa/Ouagadougou|13.45|0.517|886||Sebba Airport
XSI|CZSN||CA|America/Winnipeg|56.7928|-98.9072|951||South Indian Lake Airport
XSP|WSSL||SG|Asia/Singapore|1.417|103.868|36||Seletar Airport
XTG|YTGM||AU|Australia/Brisbane|-27.9864|143.811|433||Thargomindah Airport
XTL|CYBQ||CA|America/Winnipeg|58.7061|-98.5122|923||Tadoule Lake Airport
XTO|YTAM||AU|Australia/Brisbane|-25.8017|149.9|240||Taroom Airport
XTR|YTAA||AU|Australia/Brisbane|-27.1567|150.477|360||Tara Airport
XUZ|ZSXZ||CN|Asia/Shanghai|34.0591|117.5553|0||Xuzhou Guanyin Airport
XWA|KXWA||US|America/Chicago|48.2598|-103.7506|2356|North Dakota|Williston Basin International Airport
XXN|OERY||SA|Asia/Riyadh|24.7098|46.7252|2082||Riyadh Air Base
XYA|AGGY||SB|Pacific/Guadalcanal|-9.0928|159.2184|60||Yandina Airport
XYR|AYED||PG|Pacific/Port_Moresby|-3.884|141.7922|190||Edwaki Airport
XZA|DFEZ||BF|Africa/Ouagadougou|11.167|-0.617|886||Zabre Airport
YAA|CAJ4||CA|America/Vancouver|52.4525|-125.303|3635||Anahim Lake Airport
YAB|CYAB||CA|America/Rankin_Inlet|73.0058|-85.0425|72||Arctic Bay Airport
YAC|CYAC||CA|America/Winnipeg|51.7272|-91.8244|1344||Cat Lake Airport
YAD|CAS2||CA|America/Vancouver|53.0733|-125.409|3500||Moose Lake (Lodge) Airport
YAG|CYAG||CA|America/Winnipeg|48.6542|-93.4397|1125||Fort Frances Municipal Airport
YAH|CYAH||CA|America/Toronto|53.7547|-73.6753|1005||La Grande-4 Airport
YAI|SCCH||CL|America/Santiago|-36.5825|-72.0314|495||Gral. Bernardo O´Higgins Airport
YAK|PAYA||US|America/Anchorage|59.5033|-139.6603|40|Alaska|Yakutat Airport
YAL|CYAL||CA|America/Vancouver|50.5822|-126.916|240||Alert Bay Airport
YAM|CYAM||CA|America/Toronto|46.485|-84.5094|630||Sault Ste Marie Airport
YAN|FZIR||CD|Africa/Lubumbashi|0.783|24.467|1378||Yangambi Airport
YAO|FKKY||CM|Africa/Douala|3.836|11.5235|2464||Yaounde Airport
YAP|PTYA|T11|FM|Pacific/Chuuk|9.4989|138.0825|91||Yap International Airport
YAR|CYAD||CA|America/Toronto|53.5717|-76.1964|775||La Grande-3 Airport
YAS|NFSW||FJ|Pacific/Fiji|-16.7589|177.545|37||Yasawa Island Airport
YAT|CYAT||CA|America/Toronto|52.9275|-82.4319|31||Attawapiskat Airport
YAU|CTP9||CA|America/Toronto|61.6622|-73.3214|1902||Donaldson Airport
YAX|CKB6||CA|America/Winnipeg|53.8492|-89.5794|712||Wapekeka Airport
YAY|CYAY||CA|America/St_Johns|51.3919|-56.0831|108||St. Anthony Airport
YAZ|CYAZ||CA|America/Vancouver|49.0798|-125.7756|80||Tofino / Long Beach Airport
YBA|CYBA||CA|America/Edmonton|51.2073|-115.5419|4583||Banff Airport
YBB|CYBB||CA|America/Edmonton|68.5344|-89.8081|56||Kugaaruk Airport
YBC|CYBC||CA|America/Toronto|49.1325|-68.2044|71||Baie Comeau Airport
YBE|CYBE||CA|America/Regina|59.5614|-108.481|1044||Uranium City Airport
YBG|CYBG||CA|America/Toronto|48.3306|-70.9964|522||CFB Bagotville
YBI|CCE4||CA|America/Halifax|53.4694|-55.785|57||Black Tickle Airport
YBK|CYBK||CA|America/Winnipeg|64.2989|-96.0778|59||Baker Lake Airport
YBL|CYBL||CA|America/Vancouver|49.9508|-125.271|346||Campbell River Airport
YBO|CBW4||CA|America/Vancouver|56.9667|-130.25|2000||Bob Quinn Lake Airport
YBP|ZUYB||CN|Asia/Shanghai|28.858|104.525|1378||Yibin Wuliangye  Airport
YBR|CYBR||CA|America/Winnipeg|49.91|-99.9519|1343||Brandon Municipal Airport
YBT|CYBT||CA|America/Winnipeg|57.8894|-101.679|1136||Brochet Airport
YBV|CYBV||CA|America/Winnipeg|52.3589|-97.0183|728||Berens River Airport
YBX|CYBX||CA|America/Blanc-Sablon|51.4436|-57.1853|121||Lourdes de Blanc Sablon Airport
YBY|CYBF||CA|America/Edmonton|54.3042|-110.744|1836||Bonnyville Airport
YCA|CAH3||CA|America/Vancouver|49.6794|-124.982|9||Courtenay Airpark
YCB|CYCB||CA|America/Edmonton|69.1081|-105.138|90||Cambridge Bay Airport
YCC|CYCC||CA|America/Toronto|45.0928|-74.5633|175||Cornwall Regional Airport
YCD|CYCD||CA|America/Vancouver|49.0523|-123.87|93||Nanaimo Airport
YCE|CYCE||CA|America/Toronto|43.2856|-81.5083|824||James T. Field Memorial Aerodrome
YCG|CYCG||CA|America/Vancouver|49.2964|-117.632|1624||Castlegar Airport
YCH|CYCH||CA|America/Halifax|47.0078|-65.4492|108||Miramichi Airport
YCK|CEB3||CA|America/Yellowknife|67.0333|-126.083|850||Colville Lake Airport
YCL|CYCL||CA|America/Halifax|47.9908|-66.3303|132||Charlo Airport
YCM|CYSN||CA|America/Toronto|43.1917|-79.1717|321||St. Catharines Niagara District Airport
YCN|CYCN||CA|America/Toronto|49.1056|-81.0136|861||Cochrane Airport
YCO|CYCO||CA|America/Edmonton|67.8167|-115.144|74||Kugluktuk Airport
YCQ|CYCQ||CA|America/Dawson_Creek|55.6872|-121.627|2000||Chetwynd Airport
YCR|CYCR||CA|America/Winnipeg|54.6106|-97.7608|709||Cross Lake (Charlie Sinclair Memorial) Airport
YCS|CYCS||CA|America/Winnipeg|63.3469|-90.7311|32||Chesterfield Inlet Airport
YCT|CYCT||CA|America/Edmonton|52.075|-111.445|2595||Coronation Airport
YCU|ZBYC||CN|Asia/Shanghai|35.1164|111.0314|1242||Yuncheng Guangong Airport
YCW|CYCW||CA|America/Vancouver|49.1528|-121.939|32||Chilliwack Airport
YCY|CYCY||CA|America/Toronto|70.4861|-68.5167|87||Clyde River Airport
YCZ|CYCZ||CA|America/Edmonton|50.3303|-115.873|2661||Fairmont Hot Springs Airport
YDA|CYDA||CA|America/Vancouver|64.0431|-139.128|1215||Dawson City Airport
YDB|CYDB||CA|America/Vancouver|61.3711|-139.041|2647||Burwash Airport
YDC|CER3||CA|America/Edmonton|53.2658|-114.96|2776||Drayton Valley Industrial Airport
YDF|CYDF||CA|America/St_Johns|49.2108|-57.3914|72||Deer Lake Airport
YDG|CYID||CA|America/Halifax|44.5459|-65.7854|499||Digby / Annapolis Regional Airport
YDJ|CJL2||CA|America/Regina|58.6625|-103.538|1362||Hatchet Lake Airport
YDL|CYDL||CA|America/Vancouver|58.4222|-130.032|2600||Dease Lake Airport
YDN|CYDN||CA|America/Winnipeg|51.1008|-100.052|999||Dauphin Barker Airport
YDO|CYDO||CA|America/Toronto|48.7785|-72.375|372||Dolbeau Lac-Saint-Jean Airport
YDP|CYDP||CA|America/Halifax|56.5492|-61.6803|22||Nain Airport
YDQ|CYDQ||CA|America/Dawson_Creek|55.7423|-120.183|2148||Dawson Creek Airport
YDT|CZBB||CA|America/Vancouver|49.0742|-123.012|6||Boundary Bay Airport
YDU|CJL8||CA|America/Yellowknife|60.2919|-102.502|1131||Kasba Lake Airport
YDV|CZTA||CA|America/Winnipeg|51.7833|-96.7|721||Bloodvein River Airport
YDW|CKV4||CA|America/Yellowknife|60.3164|-103.129|1195||North of Sixty Airport
YEB|CPF2||CA|America/Toronto|46.4203|-84.0922|591||Bar River Airport
YEC|RKTY||KR|Asia/Seoul|36.6319|128.355|354||Yecheon Airport
YEG|CYEG||CA|America/Edmonton|53.3097|-113.58|2373||Edmonton International Airport
YEH|_YEH||CN|Asia/Shanghai|38.4819|106.009|1149||Yinchuan Helanshan Airport
YEI|LTBR||TR|Europe/Istanbul|40.2552|29.5626|764||Bursa Yenisehir Airport
YEK|CYEK||CA|America/Winnipeg|61.0942|-94.0708|32||Arviat Airport
YEL|CYEL||CA|America/Toronto|46.3514|-82.5614|1087||Elliot Lake Municipal Airport
YEM|CYEM||CA|America/Toronto|45.8428|-81.8581|869||Manitoulin East Municipal Airport
YEN|CYEN||CA|America/Regina|49.2103|-102.966|1905||Estevan Airport
YEO|EGDY||GB|Europe/London|51.0094|-2.6388|75||RNAS Yeovilton
YER|CYER||CA|America/Toronto|56.0189|-87.6761|48||Fort Severn Airport
YES|OISY||IR|Asia/Tehran|30.7005|51.5451|5939||Yasouj Airport
YET|CYET||CA|America/Edmonton|53.5789|-116.465|3043||Edson Airport
YEU|CYEU||CA|America/Rankin_Inlet|79.9947|-85.8142|256||Eureka Airport
YEV|CYEV||CA|America/Inuvik|68.3042|-133.483|224||Inuvik (Mike Zubko) Airport
YEY|CYEY||CA|America/Toronto|48.5639|-78.2497|1068||Amos Magny Airport
YFA|CYFA||CA|America/Toronto|52.2014|-81.6969|48||Fort Albany Airport
YFB|CYFB||CA|America/Toronto|63.7564|-68.5558|110||Iqaluit Airport
YFC|CYFC||CA|America/Moncton|45.8689|-66.5372|68||Fredericton International Airport
YFE|CYFE||CA|America/Toronto|48.7461|-69.0972|293||Forestville Airport
YFG|CTU2||CA|America/Toronto|54.5539|-71.1733|1550||Fontanges Airport
YFH|CYFH||CA|America/Toronto|51.5619|-87.9078|899||Fort Hope Airport
YFI|CFG6||CA|America/Edmonton|57.2758|-110.9767|1762||Fort Mackay / Firebag
YFJ|CYWE||CA|America/Edmonton|64.1908|-114.077|1208||Wekweeti Airport
YFO|CYFO||CA|America/Winnipeg|54.6781|-101.682|997||Flin Flon Airport
YFR|CYFR||CA|America/Edmonton|61.1808|-113.69|526||Fort Resolution Airport
YFS|CYFS||CA|America/Edmonton|61.7602|-121.237|555||Fort Simpson Airport
YFX|CCK4||CA|America/St_Johns|52.3728|-55.6739|74||St. Lewis (Fox Harbour) Airport
YGB|CYGB||CA|America/Vancouver|49.6942|-124.518|326||Texada Gillies Bay Airport
YGC|CEQ5||CA|America/Edmonton|53.9169|-118.874|4117||Grande Cache Airport
YGH|CYGH||CA|America/Edmonton|66.2408|-128.651|268||Fort Good Hope Airport
YGJ|RJOH||JP|Asia/Tokyo|35.4922|133.236|20||Miho Yonago Airport
YGK|CYGK||CA|America/Toronto|44.2253|-76.5969|305||Kingston Airport
YGL|CYGL||CA|America/Toronto|53.6253|-77.7042|639||La Grande Riviere Airport
YGM|CYGM||CA|America/Winnipeg|50.6281|-97.0433|753||Gimli Industrial Park Airport
YGO|CYGO||CA|America/Winnipeg|54.5589|-94.4914|617||Gods Lake Narrows Airport
YGP|CYGP||CA|America/Toronto|48.7753|-64.4786|112||Gaspe (Michel-Pouliot) Airport
YGQ|CYGQ||CA|America/Toronto|49.7783|-86.9394|1144||Geraldton Greenstone Regional Airport
YGR|CYGR||CA|America/Toronto|47.4247|-61.7781|35||Iles-de-la-Madeleine Airport
YGT|CYGT||CA|America/Toronto|69.3647|-81.8161|174||Igloolik Airport
YGV|CYGV||CA|America/Toronto|50.2819|-63.6114|124||Havre St Pierre Airport
YGW|CYGW||CA|America/Toronto|55.2819|-77.7653|34||Kuujjuarapik Airport
YGX|CYGX||CA|America/Winnipeg|56.3575|-94.7106|476||Gillam Airport
YGZ|CYGZ||CA|America/Toronto|76.4261|-82.9092|146||Grise Fiord Airport
YHA|CCP4||CA|America/St_Johns|52.5281|-56.2861|347||Port Hope Simpson Airport
YHB|CYHB||CA|America/Regina|52.8167|-102.311|1175||Hudson Bay Airport
YHD|CYHD||CA|America/Winnipeg|49.8317|-92.7442|1354||Dryden Regional Airport
YHE|CYHE||CA|America/Vancouver|49.3683|-121.498|128||Hope Airport
YHF|CYHF||CA|America/Toronto|49.7142|-83.6861|827||Hearst Rene Fontaine Municipal Airport
YHG|CCH4||CA|America/St_Johns|52.765|-56.1156|209||Charlottetown Airport
YHI|CYHI||CA|America/Yellowknife|70.7628|-117.806|117||Ulukhaktok Holman Airport
YHJ|ZSYH||CN|Asia/Shanghai|28.701|116.1077|151||Nanchang Yaohu Airport
YHK|CYHK||CA|America/Edmonton|68.6356|-95.8497|152||Gjoa Haven Airport
YHM|CYHM||CA|America/Toronto|43.1736|-79.935|780||John C. Munro Hamilton International Airport
YHN|CYHN||CA|America/Toronto|49.1931|-84.7589|1099||Hornepayne Municipal Airport
YHO|CYHO||CA|America/Halifax|55.4483|-60.2286|39||Hopedale Airport
YHP|CPV7||CA|America/Winnipeg|52.1133|-94.2556|1095||Poplar Hill Airport
YHR|CYHR||CA|America/Blanc-Sablon|50.4689|-59.6367|39||Chevery Airport
YHS|CAP3||CA|America/Vancouver|49.4606|-123.719|250||Sechelt-Gibsons Airport
YHT|CYHT||CA|America/Whitehorse|60.7892|-137.546|2150||Haines Junction Airport
YHU|CYHU||CA|America/Toronto|45.5175|-73.4169|90||Montréal / St-Hubert Airport
YHY|CYHY||CA|America/Yellowknife|60.8397|-115.783|541||Hay River / Merlyn Carter Airport
YHZ|CYHZ||CA|America/Halifax|44.8808|-63.5086|477||Halifax Robert L. Stanfield International Airport
YIA|WAHI||ID|Asia/Jakarta|-7.9042|110.0575|24||Yogyakarta International Airport
YIB|CYIB||CA|America/Panama|48.7739|-91.6386|1408||Atikokan Municipal Airport
YIE|ZBES||CN|Asia/Shanghai|47.3106|119.9119|2918||Aershan Yiershi Airport
YIF|CYIF||CA|America/Blanc-Sablon|51.2117|-58.6583|20||St Augustin Airport
YIH|ZHYC||CN|Asia/Shanghai|30.5566|111.48|0||Yichang Airport
YIK|CYIK||CA|America/Toronto|62.4173|-77.9253|126||Ivujivik Airport
YIN|ZWYN||CN|Asia/Shanghai|43.9558|81.3303|0||Yining Airport
YIO|CYIO||CA|America/Toronto|72.6833|-77.9667|181||Pond Inlet Airport
YIP|KYIP||US|America/New_York|42.2403|-83.5315|716|Michigan|Willow Run Airport
YIV|CYIV||CA|America/Winnipeg|53.8572|-94.6536|770||Island Lake Airport
YIW|ZSYW||CN|Asia/Shanghai|29.3447|120.032|262||Yiwu Airport
YJA|CYJA||CA|America/Edmonton|52.9967|-118.059|3350||Jasper Airport
YJF|CYJF||CA|America/Yellowknife|60.2358|-123.469|708||Fort Liard Airport
YJN|CYJN||CA|America/Toronto|45.2944|-73.2811|136||St-Jean Airport
YJP|CEC4||CA|America/Edmonton|53.3192|-117.753|4006||Hinton / Jasper-Hinton Airport
YJS|ZKSE||KP|Asia/Pyongyang|41.9059|128.41|4547||Samjiyon Airport
YJT|CYJT||CA|America/St_Johns|48.5442|-58.55|84||Stephenville Airport
YKA|CYKA||CA|America/Vancouver|50.7022|-120.444|1133||Kamloops Airport
YKC|CYKC||CA|America/Regina|58.2361|-103.678|1341||Collins Bay Airport
YKD|CNS7||CA|America/Toronto|44.2014|-81.6067|772||Kincardine Airport
YKE|CJT3||CA|America/Winnipeg|54.9153|-94.7981|625||Knee Lake Airport
YKF|CYKF||CA|America/Toronto|43.4608|-80.3786|1055||Kitchener / Waterloo Airport
YKG|CYAS||CA|America/Toronto|60.0272|-69.9992|403||Kangirsuk Airport
YKH|ZYYK||CN|Asia/Shanghai|40.5425|122.3586|6||Yingkou Lanqi Airport
YKJ|CYKJ||CA|America/Regina|57.2561|-105.618|1679||Key Lake Airport
YKL|CYKL||CA|America/Toronto|54.8053|-66.8053|1709||Schefferville Airport
YKM|KYKM||US|America/Los_Angeles|46.5682|-120.5441|1099|Washington|Yakima Air Trml/Mcallister Field
YKN|KYKN||US|America/Chicago|42.9167|-97.3859|1306|South Dakota|Chan Gurney Municipal Airport
YKO|LTCW||TR|Europe/Istanbul|37.5497|44.2375|6096||Yüksekova Selahaddin Eyyubi Airport
YKQ|CYKQ||CA|America/Toronto|51.4733|-78.7583|80||Waskaganish Airport
YKS|UEEE||RU|Asia/Yakutsk|62.0933|129.771|325||Yakutsk Airport
YKU|CSU2||CA|America/Toronto|53.8056|-78.9169|43||Chisasibi Airport
YKX|CYKX||CA|America/Toronto|48.2103|-79.9814|1157||Kirkland Lake Airport
YKY|CYKY||CA|America/Regina|51.5175|-109.181|2277||Kindersley Airport
YLB|CYLB||CA|America/Edmonton|54.7703|-112.032|1884||Lac La Biche Airport
YLC|CYLC||CA|America/Toronto|62.85|-69.8833|175||Kimmirut Airport
YLD|CYLD||CA|America/Toronto|47.82|-83.3467|1470||Chapleau Airport
YLE|CEM3||CA|America/Edmonton|63.1317|-117.246|882||Whati Airport
YLG|YYAL||AU|Australia/Perth|-28.3553|116.684|0||Yalgoo Airport
YLH|CYLH||CA|America/Toronto|52.1956|-87.9342|834||Lansdowne House Airport
YLI|EFYL||FI|Europe/Helsinki|64.0605|24.716|252||Ylivieska Airport
YLJ|CYLJ||CA|America/Regina|54.1253|-108.523|1576||Meadow Lake Airport
YLK|CYLS||CA|America/Toronto|44.4853|-79.5556|972||Barrie-Orillia (Lake Simcoe Regional Airport)
YLL|CYLL||CA|America/Edmonton|53.3092|-110.073|2193||Lloydminster Airport
YLQ|CYLQ||CA|America/Toronto|47.4097|-72.7889|548||La Tuque Airport
YLR|CYLR||CA|America/Winnipeg|56.5133|-99.9853|959||Leaf Rapids Airport
YLS|CSH4||CA|America/Toronto|49.0303|-77.0172|960||Lebel-sur-Quevillon Airport
YLT|CYLT||CA|America/Toronto|82.5178|-62.2806|100||Alert Airport
YLV|UBEE||AZ|Asia/Baku|40.6319|47.1419|49||Yevlakh Airport
YLW|CYLW||CA|America/Vancouver|49.9561|-119.378|1409||Kelowna Airport
YLX|ZGYL||CN|Asia/Shanghai|22.4381|110.1208|449||Yulin Fumian Airport
YLY|CYNJ||CA|America/Vancouver|49.1008|-122.631|34||Langley Airport
YMA|CYMA||CA|America/Vancouver|63.6164|-135.868|1653||Mayo Airport
YMB|CAD5||CA|America/Vancouver|50.1228|-120.747|2080||Merritt Airport
YME|CYME||CA|America/Toronto|48.8569|-67.4533|102||Matane Airport
YMG|CYMG||CA|America/Toronto|49.0839|-85.8606|1198||Manitouwadge Airport
YMH|CYMH||CA|America/St_Johns|52.3028|-55.8472|38||Mary's Harbour Airport
YMJ|CYMJ||CA|America/Regina|50.3303|-105.559|1892||Moose Jaw Air Vice Marshal C. M. McEwen Airport
YMK|USDK||RU|Asia/Yekaterinburg|68.483|73.567|98||Mys Kamenny Airport
YML|CYML||CA|America/Toronto|47.5975|-70.2239|977||Charlevoix Airport
YMM|CYMM||CA|America/Edmonton|56.6533|-111.222|1211||Fort McMurray Airport
YMN|CYFT||CA|America/Halifax|55.0769|-59.1864|234||Makkovik Airport
YMO|CYMO||CA|America/Toronto|51.2911|-80.6078|30||Moosonee Airport
YMS|SPMS||PE|America/Lima|-5.8938|-76.1182|587||Moises Benzaquen Rengifo Airport
YMT|CYMT||CA|America/Toronto|49.7719|-74.5281|1270||Chapais Airport
YMW|CYMW||CA|America/Toronto|46.2728|-75.9906|656||Maniwaki Airport
YMX|CYMX||CA|America/Toronto|45.6795|-74.0387|270||Montréal (Mirabel) Airport
YNA|CYNA||CA|America/Toronto|50.19|-61.7892|39||Natashquan Airport
YNB|OEYN||SA|Asia/Riyadh|24.1442|38.0634|26||Yenbo Airport
YNC|CYNC||CA|America/Toronto|53.0106|-78.8311|66||Wemindji Airport
YND|CYND||CA|America/Toronto|45.5217|-75.5636|211||Ottawa / Gatineau Airport
YNE|CYNE||CA|America/Winnipeg|53.9583|-97.8442|734||Norway House Airport
YNG|KYNG||US|America/New_York|41.2616|-80.6804|1192|Ohio|Youngstown/Warren Regional Airport
YNH|CYNH||CA|America/Dawson_Creek|56.0356|-121.976|2220||Hudsons Hope Airport
YNJ|ZYYJ||CN|Asia/Shanghai|42.8828|129.451|624||Yanji Chaoyangchuan Airport
YNL|CYNL||CA|America/Regina|58.2767|-104.082|1605||Points North Landing Airport
YNM|CYNM||CA|America/Toronto|49.7617|-77.8028|918||Matagami Airport
YNN|CYNN||CA|America/Winnipeg|59.4875|-97.7803|1000||Nejanilini Lake Airport
YNO|CKQ3||CA|America/Winnipeg|52.49|-92.9711|1082||North Spirit Lake Airport
YNP|CNH2||CA|America/Goose_Bay|55.9139|-61.1844|30||Natuashish Airport
YNS|CYHH||CA|America/Toronto|51.6911|-76.1356|802||Nemiscau Airport
YNT|ZSYT||CN|Asia/Shanghai|37.6572|120.9872|154||Penglai Intl
YNX|CSK6||CA|America/Yellowknife|63.5936|-110.906|1557||Snap Lake Airport
YNY|RKNY||KR|Asia/Seoul|38.0613|128.669|241||Yangyang International Airport
YNZ|ZSYN||CN|Asia/Shanghai|33.4258|120.2031|0||Yancheng Airport
YOA|CYOA||CA|America/Edmonton|64.6989|-110.615|1536||Ekati Airport
YOC|CYOC||CA|America/Vancouver|67.5706|-139.839|824||Old Crow Airport
YOD|CYOD||CA|America/Edmonton|54.405|-110.279|1775||CFB Cold Lake
YOE|CFM4||CA|America/Edmonton|55.7094|-117.094|1949||Donnelly Airport
YOG|CNT3||CA|America/Toronto|51.6586|-85.9017|594||Ogoki Post Airport
YOH|CYOH||CA|America/Winnipeg|54.9333|-95.2789|663||Oxford House Airport
YOJ|CYOJ||CA|America/Edmonton|58.6214|-117.165|1110||High Level Airport
YOL|DNYO||NG|Africa/Lagos|9.2576|12.4304|599||Yola Airport
YOO|CYOO||CA|America/Toronto|43.9228|-78.895|460||Oshawa Airport
YOP|CYOP||CA|America/Edmonton|58.4914|-119.408|1759||Rainbow Lake Airport
YOS|CYOS||CA|America/Toronto|44.5903|-80.8375|1007||Owen Sound / Billy Bishop Regional Airport
YOT|LLYT||IL|Asia/Jerusalem|29.9062|35.0667|300||Yotvata Airfield
YOW|CYOW||CA|America/Toronto|45.3225|-75.6692|374||Ottawa / Macdonald-Cartier International Airport
YPA|CYPA||CA|America/Regina|53.2142|-105.673|1405||Prince Albert (Glass Field) Airport
YPB|CBS8||CA|America/Vancouver|49.3219|-124.931|250||Port Alberni Airport
YPC|CYPC||CA|America/Edmonton|69.3608|-124.0755|15||Paulatuk (Nora Aliqatchialuk Ruben) Airport
YPD|CNK4||CA|America/Toronto|45.2575|-79.8297|832||Parry Sound Area Municipal Airport
YPE|CYPE||CA|America/Edmonton|56.2269|-117.447|1873||Peace River Airport
YPG|CYPG||CA|America/Winnipeg|49.9031|-98.2739|885||Southport Airport
YPH|CYPH||CA|America/Toronto|58.4719|-78.0769|83||Inukjuak Airport
YPJ|CYLA||CA|America/Toronto|59.2967|-69.5997|119||Aupaluk Airport
YPK|CYPK||CA|America/Vancouver|49.2161|-122.71|11||Pitt Meadows Airport
YPL|CYPL||CA|America/Panama|51.4464|-90.2142|1267||Pickle Lake Airport
YPM|CYPM||CA|America/Winnipeg|51.8197|-93.9733|1114||Pikangikum Airport
YPN|CYPN||CA|America/Toronto|49.8364|-64.2886|167||Port Menier Airport
YPO|CYPO||CA|America/Toronto|54.9881|-85.4433|173||Peawanuck Airport
YPQ|CYPQ||CA|America/Toronto|44.23|-78.3633|628||Peterborough Airport
YPR|CYPR||CA|America/Vancouver|54.2861|-130.445|116||Prince Rupert Airport
YPS|CYPD||CA|America/Halifax|45.6567|-61.3681|377||Port Hawkesbury Airport
YPW|CYPW||CA|America/Vancouver|49.8342|-124.5|425||Powell River Airport
YPX|CYPX||CA|America/Toronto|60.0506|-77.2869|74||Puvirnituq Airport
YPY|CYPY||CA|America/Edmonton|58.7672|-111.117|761||Fort Chipewyan Airport
YPZ|CYPZ||CA|America/Vancouver|54.3764|-125.951|2343||Burns Lake Airport
YQA|CYQA||CA|America/Toronto|44.9747|-79.3033|925||Muskoka Airport
YQB|CYQB||CA|America/Toronto|46.7911|-71.3933|244||Québec City Jean Lesage International Airport
YQC|CYHA||CA|America/Toronto|61.0464|-69.6178|103||Quaqtaq Airport
YQD|CYQD||CA|America/Winnipeg|53.9714|-101.091|887||The Pas Airport
YQF|CYQF||CA|America/Edmonton|52.1822|-113.894|2968||Red Deer Regional Airport
YQG|CYQG||CA|America/Toronto|42.2756|-82.9556|622||Windsor Airport
YQH|CYQH||CA|America/Vancouver|60.1164|-128.822|2255||Watson Lake Airport
YQI|CYQI||CA|America/Halifax|43.8269|-66.0881|141||Yarmouth Airport
YQK|CYQK||CA|America/Winnipeg|49.7883|-94.3631|1332||Kenora Airport
YQL|CYQL||CA|America/Edmonton|49.6303|-112.8|3048||Lethbridge Airport
YQM|CYQM||CA|America/Halifax|46.1122|-64.6786|232||Moncton / Greater Moncton International Airport
YQN|CYQN||CA|America/Toronto|50.1828|-86.6964|1057||Nakina Airport
YQQ|CYQQ||CA|America/Vancouver|49.7108|-124.887|84||Comox Airport
YQR|CYQR||CA|America/Regina|50.4319|-104.666|1894||Regina International Airport
YQS|CYQS||CA|America/Toronto|42.77|-81.1108|778||St Thomas Municipal Airport
YQT|CYQT||CA|America/Thunder_Bay|48.3719|-89.3239|653||Thunder Bay Airport
YQU|CYQU||CA|America/Edmonton|55.1797|-118.885|2195||Grande Prairie Airport
YQV|CYQV||CA|America/Regina|51.2647|-102.462|1635||Yorkton Municipal Airport
YQW|CYQW||CA|America/Regina|52.7692|-108.244|1799||North Battleford Airport
YQX|CYQX||CA|America/St_Johns|48.9369|-54.5681|496||Gander International Airport
YQY|CYQY||CA|America/Glace_Bay|46.1614|-60.0478|203||Sydney / J.A. Douglas McCurdy Airport
YQZ|CYQZ||CA|America/Vancouver|53.0261|-122.51|1789||Quesnel Airport
YRA|CYRA||CA|America/Yellowknife|64.1161|-117.31|723||Rae Lakes Airport
YRB|CYRB||CA|America/Winnipeg|74.7169|-94.9694|215||Resolute Bay Airport
YRF|CYCA||CA|America/Halifax|53.6828|-57.0419|40||Cartwright Airport
YRG|CCZ2||CA|America/Halifax|54.1797|-58.4575|180||Rigolet Airport
YRI|CYRI||CA|America/Toronto|47.7644|-69.5847|427||Riviere-du-Loup Airport
YRJ|CYRJ||CA|America/Toronto|48.52|-72.2656|586||Roberval Airport
YRL|CYRL||CA|America/Winnipeg|51.0669|-93.7931|1265||Red Lake Airport
YRM|CYRM||CA|America/Edmonton|52.4297|-114.904|3244||Rocky Mountain House Airport
YRO|CYRO||CA|America/Toronto|45.4603|-75.6461|188||Ottawa / Rockcliffe Airport
YRQ|CYRQ||CA|America/Toronto|46.3528|-72.6794|199||Trois-Rivieres Airport
YRS|CYRS||CA|America/Winnipeg|54.1672|-93.5572|729||Red Sucker Lake Airport
YRT|CYRT||CA|America/Winnipeg|62.8114|-92.1158|94||Rankin Inlet Airport
YRV|CYRV||CA|America/Vancouver|50.9667|-118.183|1459||Revelstoke Airport
YSA|CSB2||CA|America/Halifax|43.9304|-59.9598|0||Sable Island Landing Strip
YSB|CYSB||CA|America/Toronto|46.625|-80.7989|1141||Sudbury Airport
YSC|CYSC||CA|America/Toronto|45.4386|-71.6914|792||Sherbrooke Airport
YSE|CYSE||CA|America/Vancouver|49.7817|-123.162|171||Squamish Airport
YSF|CYSF||CA|America/Regina|59.2503|-105.841|805||Stony Rapids Airport
YSG|CYLK||CA|America/Yellowknife|62.4183|-110.682|596||Lutselk'e Airport
YSH|CYSH||CA|America/Toronto|44.9458|-75.9406|416||Smiths Falls-Montague (Russ Beach) Airport
YSJ|CYSJ||CA|America/Halifax|45.3161|-65.8903|357||Saint John Airport
YSK|CYSK||CA|America/Iqaluit|56.5378|-79.2467|104||Sanikiluaq Airport
YSL|CYSL||CA|America/Moncton|47.1575|-67.8347|793||St Leonard Airport
YSM|CYSM||CA|America/Edmonton|60.0203|-111.962|671||Fort Smith Airport
YSN|CZAM||CA|America/Vancouver|50.6828|-119.229|1751||Salmon Arm Airport
YSO|CCD4||CA|America/Halifax|54.9106|-59.7867|193||Postville Airport
YSP|CYSP||CA|America/Toronto|48.7553|-86.3444|1035||Marathon Airport
YSQ|ZYSQ||CN|Asia/Shanghai|44.9381|124.5502|459||Songyuan Chaganhu Airport
YST|CYST||CA|America/Winnipeg|53.8456|-94.8519|773||St. Theresa Point Airport
YSU|CYSU||CA|America/Halifax|46.4406|-63.8336|56||Summerside Airport
YSY|CYSY||CA|America/Edmonton|71.9939|-125.243|282||Sachs Harbour (David Nasogaluak Jr. Saaryuaq) Airport
YTA|CYTA||CA|America/Toronto|45.8644|-77.2517|529||Pembroke Airport
YTD|CZLQ||CA|America/Winnipeg|55.3189|-97.7078|678||Thicket Portage Airport
YTE|CYTE||CA|America/Toronto|64.23|-76.5267|164||Cape Dorset Airport
YTF|CYTF||CA|America/Toronto|48.5089|-71.6419|445||Alma Airport
YTH|CYTH||CA|America/Winnipeg|55.8011|-97.8642|729||Thompson Airport
YTL|CYTL||CA|America/Winnipeg|53.8178|-89.8969|729||Big Trout Lake Airport
YTM|CYFJ||CA|America/Toronto|46.4094|-74.78|827||La Macaza / Mont-Tremblant International Inc Airport
YTQ|CYTQ||CA|America/Toronto|58.6678|-69.9558|122||Tasiujaq Airport
YTR|CYTR||CA|America/Toronto|44.1189|-77.5281|283||CFB Trenton
YTS|CYTS||CA|America/Toronto|48.5697|-81.3767|967||Timmins Victor M. Power Airport
YTT|CJY3||CA|America/Regina|52.8367|-104.067|1525||Tisdale Airport
YTW|ZWYT||CN|Asia/Shanghai|36.8108|81.7808|4731||Yutian Wanfang Airport
YTX|CBM5||CA|America/Vancouver|57.9167|-131.117|1100||Telegraph Creek Airport
YTY|ZSYA||CN|Asia/Shanghai|32.5634|119.7198|7||Yangzhou Taizhou Airport
YTZ|CYTZ||CA|America/Toronto|43.6275|-79.3962|252||Billy Bishop Toronto City Airport
YUB|CYUB||CA|America/Yellowknife|69.4333|-133.026|15||Tuktoyaktuk Airport
YUD|CYMU||CA|America/Toronto|56.5361|-76.5183|250||Umiujaq Airport
YUE|YYND||AU|Australia/Darwin|-22.2542|131.782|2205||Yuendumu Airport
YUL|CYUL||CA|America/Toronto|45.4706|-73.7408|118||Montréal-Pierre Elliott Trudeau International Airport
YUM|KNYL|NYL|US|America/Phoenix|32.6559|-114.6064|213|Arizona|Yuma Mcas/Yuma International Airport
YUS|ZYLS||CN|Asia/Shanghai|32.8364|97.0364|12816||Yushu Batang Airport
YUT|CYUT||CA|America/Winnipeg|66.5214|-86.2247|80||Repulse Bay Airport
YUX|CYUX||CA|America/Toronto|68.7761|-81.2436|27||Hall Beach Airport
YUY|CYUY||CA|America/Toronto|48.2061|-78.8356|988||Rouyn-Noranda Airport
YVA|FMCN||KM|Indian/Comoro|-11.7108|43.2439|33||Iconi Airport
YVB|CYVB||CA|America/Toronto|48.0711|-65.4603|123||Bonaventure Airport
YVC|CYVC||CA|America/Regina|55.1514|-105.262|1242||La Ronge (Barber Field) Airport
YVE|CYVK||CA|America/Vancouver|50.2481|-119.331|1140||Vernon Airport
YVG|CYVG||CA|America/Edmonton|53.3558|-110.824|2025||Vermilion Airport
YVM|CYVM||CA|America/Toronto|67.5458|-64.0314|21||Qikiqtarjuaq Airport
YVO|CYVO||CA|America/Toronto|48.0533|-77.7828|1107||Val-d'Or Airport
YVP|CYVP||CA|America/Toronto|58.0961|-68.4269|129||Kuujjuaq Airport
YVQ|CYVQ||CA|America/Edmonton|65.2816|-126.798|238||Norman Wells Airport
YVR|CYVR||CA|America/Vancouver|49.1939|-123.184|14||Vancouver International Airport
YVT|CYVT||CA|America/Regina|55.8419|-108.418|1423||Buffalo Narrows Airport
YVV|CYVV||CA|America/Toronto|44.7458|-81.1072|729||Wiarton Airport
YVZ|CYVZ||CA|America/Winnipeg|52.6558|-94.0614|1092||Deer Lake Airport
YWA|CYWA||CA|America/Toronto|45.9522|-77.3192|427||Petawawa Airport
YWB|CYKG||CA|America/Toronto|61.5886|-71.9294|501||Kangiqsujuaq (Wakeham Bay) Airport
YWG|CYWG||CA|America/Winnipeg|49.91|-97.2399|783||Winnipeg James Armstrong Richardson International Airport
YWH|CYWH||CA|America/Vancouver|48.4167|-123.3667|0||Victoria Harbour Airport
YWJ|CYWJ||CA|America/Edmonton|65.2111|-123.436|703||Deline Airport
YWK|CYWK||CA|America/Halifax|52.9219|-66.8644|1808||Wabush Airport
YWL|CYWL||CA|America/Vancouver|52.1831|-122.054|3085||Williams Lake Airport
YWM|CCA6||CA|America/St_Johns|52.5669|-55.7847|70||Williams Harbour Airport
YWP|CYWP||CA|America/Toronto|52.9594|-87.3749|685||Webequie Airport
YWY|CYWY||CA|America/Edmonton|63.2094|-123.437|489||Wrigley Airport
YXC|CYXC||CA|America/Edmonton|49.6108|-115.782|3082||Cranbrook / Canadian Rockies Airport
YXE|CYXE||CA|America/Regina|52.1708|-106.7|1653||Saskatoon John G. Diefenbaker International Airport
YXH|CYXH||CA|America/Edmonton|50.0189|-110.721|2352||Medicine Hat Airport
YXJ|CYXJ||CA|America/Dawson_Creek|56.2381|-120.74|2280||Fort St. John Airport
YXK|CYXK||CA|America/Toronto|48.4781|-68.4969|82||Rimouski Airport
YXL|CYXL||CA|America/Winnipeg|50.1139|-91.9053|1258||Sioux Lookout Airport
YXN|CYXN||CA|America/Winnipeg|62.24|-92.5981|40||Whale Cove Airport
YXP|CYXP||CA|America/Toronto|66.145|-65.7136|75||Pangnirtung Airport
YXQ|CYXQ||CA|America/Whitehorse|62.4103|-140.867|2131||Beaver Creek Airport
YXR|CYXR||CA|America/Toronto|47.6974|-79.8474|800||Earlton (Timiskaming Regional) Airport
YXS|CYXS||CA|America/Vancouver|53.8894|-122.679|2267||Prince George Airport
YXT|CYXT||CA|America/Vancouver|54.4685|-128.576|713||Terrace Airport
YXU|CYXU||CA|America/Toronto|43.0356|-81.1539|912||London Airport
YXX|CYXX||CA|America/Vancouver|49.0253|-122.361|195||Abbotsford Airport
YXY|CYXY||CA|America/Whitehorse|60.7096|-135.067|2317||Erik Nielsen Whitehorse International Airport
YXZ|CYXZ||CA|America/Toronto|47.9667|-84.7867|942||Wawa Airport
YYA|ZGYY||CN|Asia/Shanghai|29.314|113.278|230||Yueyang Sanhe Airport
YYB|CYYB||CA|America/Toronto|46.3636|-79.4228|1215||North Bay Airport
YYC|CYYC||CA|America/Edmonton|51.1139|-114.02|3557||Calgary International Airport
YYD|CYYD||CA|America/Vancouver|54.8247|-127.183|1712||Smithers Airport
YYE|CYYE||CA|America/Fort_Nelson|58.8364|-122.597|1253||Fort Nelson Airport
YYF|CYYF||CA|America/Vancouver|49.4631|-119.602|1129||Penticton Airport
YYG|CYYG||CA|America/Halifax|46.29|-63.1211|160||Charlottetown Airport
YYH|CYYH||CA|America/Edmonton|69.5467|-93.5767|92||Taloyoak Airport
YYJ|CYYJ||CA|America/Vancouver|48.6469|-123.426|63||Victoria International Airport
YYL|CYYL||CA|America/Winnipeg|56.8639|-101.076|1170||Lynn Lake Airport
YYM|CYYM||CA|America/Edmonton|49.6364|-114.094|3876||Cowley Airport
YYN|CYYN||CA|America/Regina|50.2919|-107.691|2680||Swift Current Airport
YYQ|CYYQ||CA|America/Winnipeg|58.7392|-94.065|94||Churchill Airport
YYR|CYYR||CA|America/Goose_Bay|53.3192|-60.4258|160||Goose Bay Airport
YYT|CYYT||CA|America/St_Johns|47.6186|-52.7519|461||St. John's International Airport
YYU|CYYU||CA|America/Toronto|49.4139|-82.4675|743||Kapuskasing Airport
YYW|CYYW||CA|America/Toronto|50.2903|-88.9097|1058||Armstrong Airport
YYY|CYYY||CA|America/Toronto|48.6086|-68.2081|172||Mont-Joli Airport
YYZ|CYYZ||CA|America/Toronto|43.6772|-79.6306|569||Toronto Pearson International Airport
YZE|CYZE||CA|America/Toronto|45.8853|-82.5678|635||Gore Bay Manitoulin Airport
YZF|CYZF||CA|America/Edmonton|62.4628|-114.44|675||Yellowknife Airport
YZG|CYZG||CA|America/Toronto|62.1794|-75.6672|743||Salluit Airport
YZH|CYZH||CA|America/Edmonton|55.2931|-114.777|1912||Slave Lake Airport
YZP|CYZP||CA|America/Vancouver|53.2543|-131.814|21||Sandspit Airport
YZR|CYZR||CA|America/Toronto|42.9994|-82.3089|594||Chris Hadfield Airport
YZS|CYZS||CA|America/Panama|64.1933|-83.3594|210||Coral Harbour Airport
YZT|CYZT||CA|America/Vancouver|50.6806|-127.367|71||Port Hardy Airport
YZU|CYZU||CA|America/Edmonton|54.1439|-115.787|2567||Whitecourt Airport
YZV|CYZV||CA|America/Toronto|50.2233|-66.2656|180||Sept-Iles Airport
YZW|CYZW||CA|America/Vancouver|60.1728|-132.743|2313||Teslin Airport
YZX|CYZX||CA|America/Halifax|44.9844|-64.9169|92||CFB Greenwood
YZY|ZLZY||CN|Asia/Shanghai|38.8075|100.6608|5280||Ganzhou
YZZ|CAD4||CA|America/Vancouver|49.0556|-117.609|1427||Trail Airport
ZAC|CZAC||CA|America/Winnipeg|56.0894|-96.0892|621||York Landing Airport
ZAD|LDZD||HR|Europe/Zagreb|44.1083|15.3467|289||Zemunik Airport
ZAG|LDZA||HR|Europe/Zagreb|45.7429|16.0688|353||Zagreb Airport
ZAH|OIZH||IR|Asia/Tehran|29.4757|60.9062|4564||Zahedan International Airport
ZAJ|OAZJ||AF|Asia/Kabul|30.9722|61.8658|1572||Zaranj Airport
ZAL|SCVD||CL|America/Santiago|-39.65|-73.0861|59||Pichoy Airport
ZAM|RPMZ||PH|Asia/Manila|6.9224|122.06|33||Zamboanga International Airport
ZAO|LFCC||FR|Europe/Paris|44.3514|1.4753|912||Cahors-Lalbenque Airport
ZAR|DNZA||NG|Africa/Lagos|11.1302|7.6858|2170||Zaria Airport
ZAT|ZPZT||CN|Asia/Shanghai|27.3256|103.755|0||Zhaotong Airport
ZAZ|LEZG||ES|Europe/Madrid|41.6662|-1.0416|863||Zaragoza Air Base
ZBE|LKZA||CZ|Europe/Prague|49.9283|18.0783|791||Zabreh Ostrava Airport
ZBF|CZBF||CA|America/Halifax|47.6297|-65.7389|193||Bathurst Airport
ZBL|YTNG||AU|Australia/Brisbane|-24.4939|150.576|644||Thangool (Biloela) Airport
ZBM|CZBM||CA|America/Toronto|45.2908|-72.7414|375||Bromont (Roland Desourdy) Airport
ZBO|YBWN||AU|Australia/Brisbane|-20.0183|148.215|8||Bowen Airport
ZBR|OIZC||IR|Asia/Tehran|25.4433|60.3821|43||Konarak Airport
ZBY|VLSB||LA|Asia/Vientiane|19.233|101.733|1247||Sayaboury Airport
ZCL|MMZC||MX|America/Mexico_City|22.8971|-102.687|7141||General Leobardo C. Ruiz International Airport
ZCO|SCQP||CL|America/Santiago|-38.9258|-72.6517|321||La Araucanía Airport (Temuco)
ZEC|FASC||ZA|Africa/Johannesburg|-26.5241|29.1701|5250||Secunda Airport
ZEL|CBBC||CA|America/Vancouver|52.185|-128.157|141||Bella Bella (Campbell Island) Airport
ZEM|CZEM||CA|America/Toronto|52.2264|-78.5225|24||Eastmain River Airport
ZER|VEZO||IN|Asia/Kolkata|27.5883|93.8281|5403||Zero Airport
ZFA|CZFA||CA|America/Vancouver|62.2075|-133.376|2351||Faro Airport
ZFD|CZFD||CA|America/Regina|59.3344|-107.182|814||Fond-Du-Lac Airport
ZFL|ZWZS||CN|Asia/Shanghai|43.0898|81.2291|5817||Zhaosu Tianma Airport
ZFM|CZFM||CA|America/Edmonton|67.4075|-134.861|116||Fort Mcpherson Airport
ZFN|CZFN||CA|America/Edmonton|64.9097|-125.573|332||Tulita Airport
ZFW|CEB5||CA|America/Edmonton|56.0814|-118.435|2166||Fairview Airport
ZGF|CZGF||CA|America/Vancouver|49.0156|-118.431|1720||Grand Forks Airport
ZGI|CZGI||CA|America/Winnipeg|54.8397|-94.0786|627||Gods River Airport
ZGL|YSGW||AU|Australia/Brisbane|-25.6833|142.108|116||South Galway Airport
ZGM|FLNA||ZM|Africa/Lusaka|-15.9658|25.9333|3400||Ngoma Airport
ZGR|CZGR||CA|America/Winnipeg|52.0456|-95.4658|1005||Little Grand Rapids Airport
ZGU|NVSQ||VU|Pacific/Efate|-14.2181|167.587|0||Gaua Island Airport
ZHA|ZGZJ||CN|Asia/Shanghai|21.2144|110.358|0||Zhanjiang Wuchuan Airport
ZHI|LSZG||CH|Europe/Zurich|47.1816|7.4172|1411||Grenchen Airport
ZHP|CZHP||CA|America/Edmonton|55.3936|-116.475|1974||High Prairie Airport
ZHY|ZLZW||CN|Asia/Shanghai|37.5728|105.1544|8202||Zhongwei Shapotou Airport
ZHZ|EDAQ||DE|Europe/Berlin|51.5522|12.0539|348||Halle-Oppin Airport
ZIA|UUBW||RU|Europe/Moscow|55.5533|38.15|377||Ramenskoye Airport
ZIC|SCTO||CL|America/Santiago|-38.2456|-72.3486|1148||Victoria Airport
ZIG|GOGG||SN|Africa/Dakar|12.5556|-16.2818|75||Ziguinchor Airport
ZIH|MMZH||MX|America/Mexico_City|17.6016|-101.461|26||Ixtapa Zihuatanejo International Airport
ZIN|LSMI||CH|Europe/Zurich|46.6766|7.8791|0||Interlaken Air Base
ZIX|UEVV||RU|Asia/Yakutsk|66.7965|123.361|292||Zhigansk Airport
ZJG|CZJG||CA|America/Winnipeg|54.5189|-98.0461|729||Jenpeg Airport
ZJI|LSZL||CH|Europe/Zurich|46.1608|8.8786|650||Locarno Airport
ZJN|CZJN||CA|America/Winnipeg|52.1206|-101.236|1100||Swan River Airport
ZKB|FLKY||ZM|Africa/Lusaka|-8.525|30.663|2780||Kasaba Bay Airport
ZKE|CZKE||CA|America/Toronto|52.2825|-81.6778|35||Kashechewan Airport
ZKP|UESU||RU|Asia/Magadan|65.7367|150.705|181||Zyryanka Airport
ZLO|MMZO||MX|America/Mexico_City|19.1448|-104.559|30||Playa De Oro International Airport
ZLR|SCLN||CL|America/Santiago|-35.8617|-71.5486|591||Municipal de Linares Airport
ZLT|CTU5||CA|America/Blanc-Sablon|50.8308|-58.9756|102||La Tabatiere Airport
ZLX|HSZA||SD|Africa/Khartoum|12.9|23.483|2953||Zalingei Airport
ZMH|CZML||CA|America/Vancouver|51.7361|-121.333|3126||South Cariboo Region / 108 Mile Airport
ZMM|MMZM||MX|America/Mexico_City|20.045|-102.276|5141||Zamora Airport
ZMT|CZMT||CA|America/Vancouver|54.0275|-132.125|25||Masset Airport
ZNC|KZNC||US|America/Anchorage|60.981|-159.9939|483|Alaska|Nyac Airport
ZND|DRZR||NE|Africa/Niamey|13.779|8.9838|1516||Zinder Airport
ZNE|YNWN||AU|Australia/Perth|-23.4178|119.803|1724||Newman Airport
ZNZ|HTZA||TZ|Africa/Dar_es_Salaam|-6.222|39.2249|54||Zanzibar Airport
ZOS|SCJO||CL|America/Santiago|-40.6112|-73.061|187||Canal Bajo Carlos - Hott Siebert Airport
ZPB|CZPB||CA|America/Winnipeg|53.8911|-92.1964|876||Sachigo Lake Airport
ZPC|SCPC||CL|America/Santiago|-39.2928|-71.9159|853||Pucon Airport
ZPH|KZPH||US|America/New_York|28.2267|-82.1556|90|Florida|Zephyrhills Municipal Airport
ZPO|CZPO||CA|America/Regina|55.5281|-106.582|1278||Pinehouse Lake Airport
ZQN|NZQN||NZ|Pacific/Auckland|-45.0211|168.739|1171||Queenstown International Airport
ZRE|LYZR||RS|Europe/Belgrade|45.3398|20.4541|246||Zrenjanin Airport
ZRH|LSZH||CH|Europe/Zurich|47.4647|8.5492|1416||Zurich Airport
ZRI|WABO||ID|Asia/Jayapura|-1.8756|136.241|50||Serui Airport
ZRJ|CZRJ||CA|America/Winnipeg|52.9436|-91.3128|974||Round Lake (Weagamow Lake) Airport
ZRM|WAJI||ID|Asia/Jayapura|-1.8696|138.75|3||Sarmi Airport
ZSA|MYSM||BS|America/Nassau|24.0633|-74.524|24||San Salvador Airport
ZSE|FMEP||RE|Indian/Reunion|-21.3209|55.425|59||Pierrefonds Airport
ZSJ|CZSJ||CA|America/Winnipeg|53.0642|-93.3444|951||Sandy Lake Airport
ZSP|_ZSP||CN|Asia/Shanghai|32.6292|110.798|0||Zhushan Majiadu Airport (under construction, unknown coordinates)
ZSS|DISS||CI|Africa/Abidjan|4.9283|-6.1328|203||Sassandra Airport
ZST|CZST||CA|America/Vancouver|55.9354|-129.9824|24||Stewart Airport
ZTA|NTGY||PF|Pacific/Tahiti|-20.7897|-138.57|12||Tureia Airport
ZTB|CTB6||CA|America/Blanc-Sablon|50.6744|-59.3836|107||Tete-a-la-Baleine Airport
ZTH|LGZA||GR|Europe/Athens|37.7509|20.8843|15||Dionysios Solomos Airport
ZTM|CZTM||CA|America/Winnipeg|55.8656|-92.0814|289||Shamattawa Airport
ZTR|UKKV||UA|Europe/Kyiv|50.2706|28.7386|0||Zhytomyr International Airport
ZTU|UBBY||AZ|Asia/Baku|41.5622|46.6672|1279||Zaqatala International Airport
ZUC|CZUC||CA|America/Winnipeg|49.4297|-91.7178|1435||Ignace Municipal Airport
ZUD|SCAC||CL|America/Santiago|-41.9039|-73.7967|315||Pupelde Airport
ZUH|ZGSD||CN|Asia/Shanghai|22.0064|113.376|0||Zhuhai Airport
ZUL|OEZL||SA|Asia/Riyadh|26.35|44.833|1900||Zilfi Airport
ZUM|CZUM||CA|America/Halifax|53.5619|-64.1064|1442||Churchill Falls Airport
ZVA|FMMN||MG|Indian/Antananarivo|-19.5628|45.4508|203||Miandrivazo Airport
ZVK|VLSK||LA|Asia/Vientiane|16.5566|104.76|509||Savannakhet Airport
ZWA|FMND||MG|Indian/Antananarivo|-14.6517|49.6206|1552||Andapa Airport
ZWL|CZWL||CA|America/Regina|58.1069|-103.172|1360||Wollaston Lake Airport
ZXT|UBTT||AZ|Asia/Baku|40.4951|49.977|92||Zabrat Airport
ZYI|ZUZY||CN|Asia/Shanghai|27.5895|107.0007|2920||Zunyi Xinzhou Airport
ZYL|VGSY||BD|Asia/Dhaka|24.9632|91.8668|50||Osmany International Airport
ZZE|UBBZ||AZ|Asia/Baku|39.0944|46.7341|1588||Zangilan International Airport
ZZO|UHSO||RU|Asia/Vladivostok|50.6692|142.761|479||Zonalnoye Airport
ZZV|KZZV||US|America/New_York|39.9444|-81.8921|900|Ohio|Zanesville Municipal Airport`;

/** WBAN|ICAO|latitude|longitude */
export const STATION_ROWS: string = `00001||-36.95|139.58
00002||-36.95|139.58
00003||-36.95|139.58
00004||-36.95|139.58
00005||-36.95|139.58
00006||-36.95|139.58
00007||-36.95|139.58
00008||-36.95|139.58
00009||-36.95|139.58
00010||-36.95|139.58
00011||-36.95|139.58
00012||-36.95|139.58
00013||-36.95|139.58
00014||-36.95|139.58
00015||-36.95|139.58
00016||-36.95|139.58
00017||-36.95|139.58
00018||-36.95|139.58
00019||-36.95|139.58
00020||-36.95|139.58
00021||-36.95|139.58
00022||-36.95|139.58
00023||-36.95|139.58
00024||-36.95|139.58
00025||-36.95|139.58
00026||-36.95|139.58
00027||-36.95|139.58
00028||-36.95|139.58
00029||-36.95|139.58
00030||-36.95|139.58
00031||-36.95|139.58
00032||-36.95|139.58
00033||-36.95|139.58
00034||-36.95|139.58
00035||-36.95|139.58
00036||-36.95|139.58
00037||-36.95|139.58
00038||-36.95|139.58
00039||-36.95|139.58
00040||-36.95|139.58
00041||-36.95|139.58
00042||-36.95|139.58
00043||-36.95|139.58
00044||-36.95|139.58
00045||-36.95|139.58
00046||-36.95|139.58
00047||-36.95|139.58
00048||-36.95|139.58
00049||-36.95|139.58
00050||-36.95|139.58
00051||-36.95|139.58
00052||-36.95|139.58
00053||-36.95|139.58
00054||-36.95|139.58
00055||-36.95|139.58
00056||-36.95|139.58
00057||-36.95|139.58
00058||-36.95|139.58
00059||-36.95|139.58
00060||-36.95|139.58
00061||-36.95|139.58
00062||-36.95|139.58
00063||-36.95|139.58
00064||-36.95|139.58
00065||-36.95|139.58
00066||-36.95|139.58
00067||-36.95|139.58
00068||-36.95|139.58
00069||-36.95|139.58
00070||-36.95|139.58
00071||-36.95|139.58
00072||-36.95|139.58
00073||-36.95|139.58
00074||-36.95|139.58
00075||-36.95|139.58
00076||-36.95|139.58
00077||-36.95|139.58
00078||-36.95|139.58
00079||-36.95|139.58
00080||-36.95|139.58
00081||-36.95|139.58
00082||-36.95|139.58
00083||-36.95|139.58
00084||-36.95|139.58
00085||-36.95|139.58
00086||-36.95|139.58
00087||-36.95|139.58
00088||-36.95|139.58
00089||-36.95|139.58
00090||-36.95|139.58
00091||-36.95|139.58
00092||-36.95|139.58
00093||-36.95|139.58
00094||-36.95|139.58
00095||-36.95|139.58
00096||-36.95|139.58
00097||-36.95|139.58
00098||-36.95|139.58
00099||-36.95|139.58
00100||-36.95|139.58
00101||-36.95|139.58
00102|PAIK|66.976|-160.437
00103|PAIW|65.617|-168.1
00104|PAFS|63.017|-154.367
00105|PADM|61.867|-162.033
00106|PAKI|60.9|-161.233
00107|PANW|59.45|-157.333
00108|PACM|61.85|-165.567
00109|PAMB|58.983|-159.05
00110|PAOU|56.017|-161.167
00111|PFSH|64.37|-161.224
00112|PAJZ|59.733|-157.267
00113|PFNO|66.818|-161.022
00114|K8S0|48.6|-113.117
00115|KL35|34.264|-116.854
00116|KFYG|38.583|-91
00117|KO54|40.747|-122.922
00118|KTMK|45.417|-123.817
00119|KCLS|46.683|-122.983
00120|KJFZ|37.067|-81.8
00121|KRYN|32.15|-111.167
00122|KUCP|41.033|-80.417
00123|PAMK|63.49|-162.11
00124|KW29|38.967|-76.333
00125|KBDH|45.117|-95.133
00126||-36.95|139.58
00127|KBEA|28.35|-97.717
00128|KHOE|31.056|-82.767
00129|KHRX|34.85|-102.333
00130|KPEZ|28.95|-98.517
00131|KUNI|39.217|-82.233
00132|KY50|44.033|-89.3
00133|KCCA|35.6|-92.45
00134|KCWC|33.85|-98.483
00135|KDVO|38.15|-122.55
00136|KMQS|39.983|-75.867
00137|KAXX|36.422|-105.29
00138|K1M4|34.267|-87.6
00139|K4I3|40.333|-82.517
00140|KFFX|43.433|-86
00141|KIDP|37.158|-95.778
00142|KPTS|37.45|-94.733
00143|KSYF|39.767|-101.8
00144|KDVK|37.578|-84.77
00145|KI39|37.633|-84.333
00146|KIOB|38.067|-83.983
00147||-36.95|139.58
00148|KBXA|30.817|-89.867
00149|KHFJ|36.9|-94.017
00150|KGWR|46.217|-97.633
00151|KCDA|44.567|-72.017
00152|KFSO|44.933|-73.1
00153|KFCI|37.4|-77.517
00154|KPVG|36.783|-76.45
00155|KXSA|37.85|-76.883
00156|KJFX|33.902|-87.314
00157||-36.95|139.58
00158|KAJZ|38.783|-108.067
00159|KANK|38.533|-106.05
00160|KBDU|40.033|-105.217
00161|KEIK|40.017|-105.05
00162|KFMM|40.333|-103.8
00163|KHEQ|40.567|-102.267
00164|KLMO|40.167|-105.167
00165|KPSO|37.283|-107.05
00166|KRYW|30.5|-97.967
00167|KGWB|41.3|-85.067
00168|KSTK|40.617|-103.267
00169|KSNC|41.384|-72.506
00170||-36.95|139.58
00171|KCXP|39.183|-119.733
00172|KHHW|34.033|-95.533
00173|KTYQ|40.031|-86.251
00174|KEDU|38.533|-121.783
00175|KRFI|32.15|-94.85
00176|KBKD|32.717|-98.892
00177||-36.95|139.58
00178|KLDJ|40.617|-74.25
00179||-36.95|139.58
00180||-36.95|139.58
00181|KAPY|26.967|-99.25
00182|KY63|45.986|-95.992
00183|KPVB|42.683|-90.45
00184|KIYA|29.976|-92.084
00185|KEZS|44.783|-88.55
00186|KCQF|30.46|-87.877
00187|KOXI|41.333|-86.667
00188|KMCJ|29.717|-95.383
00189|KEOE|34.3|-81.633
00190|KLUX|34.5|-81.95
00191|KMKS|33.183|-80.033
00192|KDCM|34.783|-81.2
00193|KAIK|33.65|-81.683
00194|KBNL|33.25|-81.383
00195|KCDN|34.283|-80.567
00196|KCKI|33.717|-79.85
00197|KCQW|34.717|-79.95
00198|KJZI|32.701|-80.003
00199|KLKR|34.717|-80.85
00200|KMAO|34.181|-79.335
00201|KRBW|32.917|-80.633
00202|KSMS|34|-80.367
00203|KARW|32.412|-80.634
00204|KHYW|33.828|-79.122
00205|KLHM|38.909|-121.351
00206|KO22|38.033|-120.417
00207|KBBG|36.533|-93.2
00208|KTME|29.8|-95.9
00209|K0F2|33.6|-97.783
00210||-36.95|139.58
00211|KMDS|44.016|-97.086
00212|KBKN|36.75|-97.35
00213|KBPC|35.883|-101.033
00214|KGZL|35.283|-95.1
00215|KRCE|35.483|-97.817
00216|KIKW|43.663|-84.261
00217|KBBP|34.617|-79.733
00218|KDYB|33.063|-80.279
00219|KHVS|34.4|-80.117
00220|KFDW|34.315|-81.109
00221|KCMR|35.3|-112.2
00222|KGLY|38.35|-93.683
00223|KAXH|29.5|-95.477
00224|KBDN|44.095|-121.2
00225|KDZB|30.533|-98.367
00226|KBXK|33.417|-112.683
00227|KPVF|38.717|-120.75
00228|KHAF|37.513|-122.501
00229|KLZZ|31.106|-98.196
00230|KEDC|30.395|-97.567
00231|KIXA|36.33|-77.635
00232|KMRT|40.225|-83.352
00233||-36.95|139.58
00234||-36.95|139.58
00235|KCGC|28.867|-82.567
00236||-36.95|139.58
00237||-36.95|139.58
00238||-36.95|139.58
00239|KOZA|30.735|-101.203
00240|KY70|42.938|-85.061
00241|KY51|43.579|-90.913
00242|KIPN|28.083|-87.983
00243|KGBK|27.2|-92.2
00244|KSPR|28.6|-91.2
00245||-36.95|139.58
00246|KEMK|27.817|-94.317
00247|KGUL|27.3|-93.533
00248|KJES|31.554|-81.883
00249|KCTJ|33.633|-85.15
00250|KTMA|31.429|-83.489
00251|KVES|40.204|-84.532
00252|KPUJ|33.912|-84.941
00253|KMDJ|28.643|-89.794
00254|KEHC|28.433|-92.883
00255|KVBS|29.483|-93.633
00256|KSCF|29.117|-91.867
00257|KVNP|29.467|-92.367
00258||-36.95|139.58
00259|KGVX|28.577|-94.977
00260|KHQI|27.962|-93.671
00261|KMIU|27.283|-96.733
00262||-36.95|139.58
00263||-36.95|139.58
00264|KMAN|43.581|-116.523
00265|KRCR|41.066|-86.182
00266|K46D|47.451|-99.151
00267|KTVI|30.902|-83.881
00268|KMNE|32.646|-93.298
00269|KBVU|35.947|-114.861
00270|KFTN|28.209|-100.019
00271|KLQK|34.817|-82.7
00272||-36.95|139.58
00273||-36.95|139.58
00274|K0VG|36.654|-83.218
00275|KSTF|33.433|-88.849
00276|KCOM|31.841|-99.404
00277||-36.95|139.58
00278|KJVW|32.304|-90.411
00279|KRTS|39.667|-119.876
00280|KFLY|38.946|-104.57
00281|K06D|48.884|-99.621
00282|K20U|46.925|-103.982
00283|K2C8|48.784|-97.632
00284|K4A6|34.689|-86.006
00285|K9D7|48.48|-99.236
00286|KBCK|44.251|-90.855
00287|KD50|48.929|-103.297
00288||-36.95|139.58
00289|KD60|48.381|-102.898
00290|KETC|35.937|-77.547
00291|KGAF|48.405|-97.371
00292|KHZE|47.29|-101.581
00293|KRUG|48.39|-100.024
00294|KS25|47.796|-103.254
00295|KVER|38.947|-92.683
00296|KY19|46.768|-100.894
00297|KD25|46.117|-89.883
00298|KD95|43.067|-83.267
00299|KDED|29.067|-81.283
00300|K08D|48.301|-102.406
00301|KBAC|46.942|-98.018
00302|KVOA|29.233|-87.783
00303|KGHB|27.833|-91.983
00304|KEIR|28.633|-91.483
00305|KCMB|29.433|-92.983
00306|KXIH|29.183|-94.517
00307|KMIS|29.296|-88.842
00308|KOPM|26.833|-96.933
00309|KCRH|28.917|-93.3
00310|K65S|48.726|-116.295
00311|KCRX|34.915|-88.604
00312|KATP|27.2|-90.033
00313|KBMT|30.071|-94.216
00314|KCKM|34.3|-90.512
00315|KDLZ|40.28|-83.115
00316|KUBE|45.506|-91.981
00317|K1R7|31.606|-90.409
00318|K7L2|46.218|-100.245
00319||-36.95|139.58
00320|KO69|38.25|-122.6
00321||-36.95|139.58
00322||-36.95|139.58
00323|KAHQ|41.233|-96.6
00324|KEDJ|40.367|-83.817
00325||-36.95|139.58
00326|KFHB|30.617|-81.467
00327|KS32|47.423|-98.106
00328|KACJ|32.11|-84.189
00329|KH21|37.974|-92.691
00330|KSBO|32.609|-82.37
00331|KVKY|29.248|-88.441
00332||-36.95|139.58
00333|KXPY|29.117|-90.2
00334|KI35|36.859|-83.358
00335||-36.95|139.58
00336|KGGP|40.711|-86.375
00337|KEZM|32.214|-83.128
00338|KTDR|30.033|-85.533
00339|K6A2|33.227|-84.275
00340|K5W8|35.704|-79.504
00341|KJPD|44.15|-107.167
00342|KFWZ|42.517|-108.783
00343||-36.95|139.58
00344|KBGF|35.178|-86.066
00345|KLSB|32.333|-108.691
00346|KO86|40.983|-122.694
00347|KPPO|41.572|-86.735
00348|KTHA|35.38|-86.246
00349||-36.95|139.58
00350|KFZG|31.684|-83.27
00351|KT35|30.879|-96.971
00352|KAZE|31.885|-82.647
00353|KTBX|43.467|-108.389
00354|KGPH|39.332|-94.31
00355|KCNI|34.317|-84.417
00356|KCGE|38.533|-76.033
00357|KMNZ|31.666|-98.149
00358|KCGS|38.981|-76.922
00359|KUXL|30.131|-93.376
00360|KOBE|27.267|-80.85
00361|KGLW|37.033|-85.95
00362|KGOP|31.417|-97.8
00363|KRCM|38.783|-93.8
00364|KOJA|35.55|-98.667
00365|KTFP|27.917|-97.2
00366|KCWV|32.2|-81.87
00367|KHWY|38.586|-77.711
00368|K96D|48.941|-97.903
00369|KNXF|33.286|-117.456
00370|KNBT|35.02|-76.46
00371|KMNI|33.587|-80.209
00372|KSRB|36.056|-85.531
00373|KCDH|33.617|-92.767
00374|KPAN|34.257|-111.339
00375|KSEZ|34.849|-111.788
00376|K3MW|40.46|-106.76
00377|KINF|28.817|-82.317
00380|KPOV|41.21|-81.252
00382|KTOC|34.594|-83.296
00383|KAFP|35.017|-80.083
00384|KMGC|41.703|-86.821
00385|K7BM|38.783|-106.217
00386|KSPF|44.48|-103.783
00387|KGCD|44.4|-118.967
00388|KRZL|40.948|-87.183
00389|KECG|36.261|-76.175
00390|KLRO|32.9|-79.783
00391|KGGE|33.317|-79.317
00392|KCVH|36.9|-121.417
00393|PATE|65.233|-166.35
00394|K19A|34.147|-83.561
00395|KE16|37.082|-121.597
00396|KFOT|40.554|-124.133
00397|KGOO|39.224|-121.003
00398|TJPS|18.008|-66.563
00415|K42J|29.845|-82.048
00416|KLUA|38.667|-78.501
00418|KSPL|26.067|-97.15
00419|K0CO|39.8|-105.766
00422|K4BM|39.05|-105.516
00424|K5SM|39.433|-107.383
00428|KADF|34.1|-93.066
00429|KAIB|38.239|-108.563
00431|KASL|32.521|-94.308
00432|KAXO|29.25|-89.967
00433|KBAN|38.356|-119.519
00434|KBBF|28.058|-95.872
00435|KBQX|28.5|-95.716
00436|KBTA|41.412|-96.109
00437|KCEY|36.665|-88.373
00441|KDCY|38.7|-87.13
00442|KDLP|29.117|-89.55
00443|KDUB|43.548|-109.69
00444|KDWX|41.037|-107.493
00445|KDYA|32.464|-87.954
00448|KF46|32.931|-96.435
00449|KFBR|41.393|-110.406
00450|KFTG|39.784|-104.538
00451|KFWB|36.699|-93.402
00452|KGIC|45.943|-116.123
00453|KGRY|27.63|-90.45
00455|KHAE|39.725|-91.444
00456|KHHV|26.933|-94.683
00457|KHZR|30.718|-91.479
00460|KREG|30.173|-90.941
00461|KLXY|31.641|-96.514
00462|KMJX|39.928|-74.292
00463|KMRC|35.554|-87.179
00464|KOCQ|44.874|-87.91
00465|KOLE|42.241|-78.371
00466|KOPL|30.558|-92.099
00467|KOWP|36.175|-96.152
00468|KPCW|41.516|-82.869
00469|KPLU|47.104|-122.287
00470|KPMV|40.948|-95.917
00471|KPRS|29.634|-104.361
00474|KRNV|33.761|-90.758
00475|KSAA|41.444|-106.828
00476|KSJS|37.751|-82.637
00479|KTSP|35.135|-118.439
00482|KVNC|27.072|-82.44
00485|KFIN|29.467|-81.206
00486|KZPH|28.228|-82.156
00489|PAFR|61.266|-149.653
00490|PAGH|66.888|-157.162
00494|TJIG|18.457|-66.098
03011|KTEX|37.95|-107.917
03012|KSKX|36.45|-105.667
03013|KLAA|38.07|-102.688
03014|K4SL|35.8|-107.18
03016|KRIL|39.533|-107.733
03017|KDEN|39.847|-104.656
03024|KBGD|35.695|-101.396
03026|KITR|39.241|-102.282
03027|KCQC|35.003|-105.663
03028|KSPD|37.283|-102.614
03029|KRQE|35.657|-109.06
03030|KGUY|36.682|-101.505
03031|KODO|31.925|-102.387
03032|K6R6|30.048|-102.213
03034|KAEG|35.145|-106.795
03035|KATS|32.853|-104.468
03036|KBDG|37.583|-109.483
03037|KCBK|39.428|-101.046
03038|KCCU|39.467|-106.15
03039|KCPW|37.45|-106.8
03040|KMNH|39.217|-104.633
03041|KMYP|38.483|-106.317
03042|KVTP|37.5|-105.167
03043|KADT|39.84|-101.042
03044|KBPG|32.213|-101.521
03045|KPYX|36.414|-100.75
03049|KE38|30.383|-103.683
03050|KSNK|32.693|-100.951
03052|KPPA|35.613|-100.996
03053|K5T6|31.883|-106.717
03056|KGNC|32.675|-102.654
03058|KPEQ|31.383|-103.511
03059|KSOA|30.586|-100.649
03064|KAEJ|38.698|-106.07
03065|KBJC|39.917|-105.117
03068|KABH|38.767|-104.3
03069|K04V|38.097|-106.169
03070|KDUX|35.858|-102.013
03071|KMDD|32.036|-102.101
03073|KDKR|31.307|-95.404
03101|KSOW|34.267|-110
03102|KONT|34.053|-117.577
03103|KFLG|35.144|-111.666
03104|KTRM|33.632|-116.164
03122|KTOA|33.802|-118.342
03124|KFHU|31.588|-110.344
03125||32.833|-114.4
03131|KMYF|32.816|-117.14
03133||36.95|-116.05
03144|KIPL|32.834|-115.579
03145|KNYL|32.65|-114.617
03147|K4CB|35.267|-117.433
03148|KGXF|32.883|-112.717
03154|KNFG|33.304|-117.355
03157|NWF|33.75|-118.233
03159|KWJF|34.741|-118.213
03160|KDRA|36.621|-116.028
03162|KPGA|36.933|-111.45
03163|KP38|37.612|-114.526
03164|KCZZ|32.633|-116.467
03165|KEMT|34.086|-118.035
03166|KFUL|33.867|-117.983
03167|KHHR|33.917|-118.333
03170|KP68|39.601|-116.006
03171|KRAL|33.95|-117.433
03174|KTOA|33.802|-118.342
03177|KCRQ|33.128|-117.28
03178|KSDM|32.567|-116.967
03179|KCNO|33.967|-117.633
03180|KPOC|34.083|-117.783
03181|KMMH|37.624|-118.838
03182|KBYS|35.281|-116.63
03183|KMHV|35.059|-118.152
03184|KDVT|33.688|-112.083
03185|KFFZ|33.467|-111.733
03186|KGYR|33.417|-112.383
03192|KSDL|33.623|-111.911
03195|KGCN|35.95|-112.133
03196|KOLS|31.421|-110.847
03701|KCPK|36.666|-76.321
03702|KDPL|35|-77.982
03703|KEDE|36.028|-76.567
03704|KEMV|36.687|-77.483
03705|KEYF|34.602|-78.578
03706|KEZF|38.267|-77.45
03707|KFVX|37.35|-78.433
03708|KGWW|35.46|-77.965
03709|KHBI|35.654|-79.895
03710|KHEF|38.721|-77.515
03711|KHNZ|36.361|-78.529
03712|KHRJ|35.379|-78.734
03713|KJNX|35.541|-78.39
03714|KJYO|39.078|-77.558
03715|KLKU|38.01|-77.97
03716|KMFV|37.647|-75.761
03717|KOKV|39.15|-78.15
03718|KOMH|38.247|-78.046
03719|KSFQ|36.682|-76.602
03720|KSOP|35.233|-79.383
03721|KSUT|33.929|-78.075
03722|KTDF|36.285|-78.984
03723|KTTA|35.582|-79.101
03724|KDMW|39.608|-77.008
03725|KW99|38.994|-79.144
03726|KWWD|39|-74.9
03727|KCTZ|34.976|-78.364
03730|KJGG|37.239|-76.716
03731|KLHZ|36.023|-78.33
03732|KCBE|39.6|-78.767
03734|KFYJ|37.521|-76.765
03735|KRMN|38.398|-77.456
03736|KFFA|36.018|-75.671
03737|KONX|36.4|-76.017
03738|KRCZ|34.891|-79.759
03741|KOCW|35.57|-77.05
03742|KUDG|34.466|-79.89
03749|KRSP|39.645|-77.468
03756|KESN|38.8|-76.067
03757|KNUI|38.142|-76.429
03763|KSIF|36.437|-79.851
03802|KCKB|39.283|-80.217
03804|KPKB|39.339|-81.444
03809|KDYR|36|-89.409
03810|KHKY|35.743|-81.382
03811|KMKL|35.593|-88.917
03812|KAVL|35.432|-82.538
03813|KMCN|32.689|-83.653
03815||30.483|-87.35
03816|KPAH|37.056|-88.774
03817|KMAW|36.6|-89.983
03818|KMAI|30.837|-85.184
03820|KAGS|33.365|-81.964
03821|KLGC|33.017|-85.067
03822|KSAV|32.131|-81.202
03832|KWDR|33.983|-83.668
03838|KVLA|38.983|-89.167
03844|KEGI|30.65|-86.533
03847|KCSV|35.951|-85.081
03849|KLOZ|37.09|-84.069
03850|KOZR|31.267|-85.717
03852|KHRT|30.417|-86.683
03853|KNRB|30.4|-81.417
03855|KNPA|30.35|-87.317
03856|KHSV|34.644|-86.786
03858|KMMT|33.921|-80.801
03859|KBLF|37.296|-81.208
03860|KHTS|38.365|-82.555
03865|KMWA|37.75|-89.017
03866|KNMM|32.55|-88.567
03867|KSGH|39.833|-83.833
03868|KHUF|39.45|-87.3
03870|KGSP|34.906|-82.213
03872|KBKW|37.784|-81.123
03875|KLHW|31.883|-81.567
03878|KTOI|31.857|-86.01
03879|KSLO|38.65|-88.967
03881|KCKL|32.9|-87.25
03882|KPFN|30.2|-85.683
03887|KDEC|39.833|-88.867
03888|KFTY|33.767|-84.517
03889|KJKL|37.591|-83.314
03892|KAUO|32.616|-85.433
03893|KBMG|39.133|-86.617
03894|KCKV|36.617|-87.412
03896|KGAD|33.967|-86.083
03901|KGGG|32.385|-94.712
03902|KGRK|31.067|-97.833
03904|KCLL|30.591|-96.363
03908|KHDC|30.521|-90.418
03914|KCGZ|32.95|-111.767
03918|KFLP|36.3|-92.467
03919|KSLN|38.78|-97.644
03923|KIAB|37.617|-97.267
03927|KDFW|32.897|-97.022
03928|KICT|37.648|-97.43
03929|KGVW|38.85|-94.55
03930|KLRF|34.917|-92.15
03931|KPOE|31.05|-93.183
03932|KCSM|35.333|-99.2
03933|KHLR|31.133|-97.717
03934|KARA|30.033|-91.883
03935|KCGI|37.225|-89.571
03936|KMHK|39.133|-96.667
03937|KLCH|30.126|-93.228
03938|KTBN|37.75|-92.15
03940|KJAN|32.32|-90.078
03945|KCOU|38.817|-92.215
03947|KMCI|39.297|-94.731
03948|KOUN|35.25|-97.467
03949|KAQV|31.357|-93.176
03950|KLAW|34.567|-98.417
03952|KLZK|34.835|-92.26
03953|KJBR|35.833|-90.633
03954|KPWA|35.533|-97.65
03957|KP28|37.284|-98.553
03958|KALN|38.883|-90.033
03959|KBVO|36.767|-96.017
03960|KCPS|38.567|-90.15
03961|KHEZ|31.617|-91.3
03962|KHOT|34.467|-93.083
03963|KJEF|38.583|-92.15
03965|KSWO|36.15|-97.083
03966|KSUS|38.658|-90.656
03967|KOJC|38.85|-94.733
03968|KHYS|38.842|-99.273
03969|KSEP|32.215|-98.178
03970|KADS|32.967|-96.833
03971|KRBD|32.683|-96.867
03972|KILE|31.083|-97.683
03973|KASG|36.183|-94.117
03974|KAAO|37.75|-97.217
03975|KPOF|36.767|-90.467
03976|KDRI|30.833|-93.333
03977|KELK|35.433|-99.4
03978|KVBT|36.346|-94.219
03981|KFDR|34.353|-98.988
03985|KFWS|32.565|-97.308
03991|KDTO|33.209|-97.199
03994|KDMO|38.707|-93.176
03996|KTVR|32.35|-91.033
03997|KLWC|39.011|-95.217
03998|KPPF|37.333|-95.5
03999|KBMQ|30.733|-98.233
04109|KP69|46.133|-115.6
04110|KJER|42.727|-114.455
04111|KEVW|41.273|-111.031
04112|KSNT|44.171|-114.927
04113|KHRI|45.826|-119.261
04114|KLLJ|44.523|-114.216
04116|KU42|40.619|-111.993
04129|KSZT|48.299|-116.56
04135|KDIJ|43.743|-111.098
04201|KSPB|45.769|-122.864
04205|KAWO|48.161|-122.159
04224|KORS|48.708|-122.911
04720|KJHW|42.153|-79.258
04724|KIAG|43.108|-78.938
04725|KBGM|42.207|-75.98
04726|KJST|40.315|-78.831
04739|KBLM|40.183|-74.117
04741|KSCH|42.85|-73.95
04742|KPBG|44.651|-73.468
04743|KPSM|43.083|-70.817
04751|KBFD|41.798|-78.635
04779|KAYE|42.567|-71.6
04780|KFIT|42.555|-71.757
04781|KISP|40.794|-73.102
04787|KDUJ|41.179|-78.893
04789|KMGJ|41.509|-74.265
04803|KRHI|45.633|-89.467
04804|KOSU|40.067|-83.067
04805|KCGF|41.567|-81.483
04806|KEKM|41.717|-86
04807|KGYY|41.617|-87.4
04808|KARR|41.767|-88.467
04809|KLNN|41.683|-81.4
04813|KBVI|40.767|-80.383
04824|KSUE|44.85|-87.417
04825|KATW|44.25|-88.517
04826|KISW|44.367|-89.833
04827|KAFJ|40.133|-80.283
04828|KAID|40.117|-85.617
04829|KHYX|43.433|-83.867
04831|KLOT|41.604|-88.085
04836|KFVE|47.285|-68.313
04838|KPWK|42.117|-87.9
04839|KBIV|42.75|-86.1
04840|KFLD|43.771|-88.488
04841|KSBM|43.775|-87.849
04842|KBJJ|40.873|-81.889
04843|KGKJ|41.626|-80.212
04845|KENW|42.583|-87.917
04846|KVPZ|41.454|-86.998
04847|KADG|41.868|-84.079
04848|KTDZ|41.563|-83.477
04849|KLPR|41.346|-82.179
04850|KAOH|40.708|-84.021
04851|KDFI|41.336|-84.429
04852|KPHD|40.47|-81.422
04853|KBKL|41.517|-81.683
04854|KGLR|45.017|-84.689
04855|KMNN|40.616|-83.067
04857|KHZY|41.779|-80.697
04858|KVTA|40.026|-82.463
04862|KAAA|40.158|-89.335
04863|KACB|44.983|-85.2
04864|KAIG|45.15|-89.117
04865|KARV|45.933|-89.733
04866|KBUU|42.69|-88.304
04867|KC09|41.425|-88.419
04868|KC75|41.019|-89.386
04869|KCIU|46.25|-84.467
04870|KCVX|45.305|-85.275
04871|KDKB|41.932|-88.708
04872|KDUH|41.736|-83.655
04873|KEFT|42.615|-89.591
04874|KERY|46.311|-85.457
04875|KETB|43.417|-88.133
04876|KFEP|42.246|-89.582
04877|KFPK|42.574|-84.811
04878|KGOV|44.68|-84.729
04879|KIGQ|41.54|-87.532
04880|KIKK|41.071|-87.846
04881|KISQ|45.983|-86.183
04882|KJYM|41.921|-84.586
04883|KLDM|43.963|-86.408
04884|KMGN|45.426|-84.913
04885|KMOP|43.622|-84.737
04886|KOEB|41.933|-85.053
04887|KOZW|42.633|-83.983
04888|KPHN|42.917|-82.533
04889|KPNT|40.924|-88.624
04890|KRPJ|41.893|-89.078
04891|KRRL|45.199|-89.711
04892|KSJX|45.689|-85.566
04893|KSLH|45.654|-84.519
04894|KSQI|41.743|-89.683
04895|KSTE|44.55|-89.533
04896|KTIP|40.293|-88.142
04897|KUES|43.041|-88.237
04898|KUNU|43.433|-88.7
04899|KVYS|41.352|-89.153
04901|KAUH|40.893|-97.997
04902|KAUM|43.667|-92.933
04903|KAWG|41.283|-91.667
04904|KAXA|43.078|-94.272
04905|KBFW|47.25|-91.417
04906|KBNW|42.05|-93.85
04907|KCAV|42.75|-93.767
04908|KCBF|41.267|-95.767
04909|KCBG|45.55|-93.267
04910|KCIN|42.05|-94.783
04911|KCKC|47.833|-90.383
04912|KCKN|47.85|-96.617
04913|KCNC|41.017|-93.367
04914|KCOQ|46.7|-92.5
04915|KCSQ|41.017|-94.367
04916|KDEH|43.276|-91.739
04917|KDNS|41.986|-95.38
04918|KDXX|44.986|-96.043
04919|KDYT|46.722|-92.043
04920|KEBS|42.437|-93.869
04921|KEOK|40.46|-91.428
04922|KETH|45.78|-96.544
04923|KEVM|47.425|-92.498
04924|KFET|41.449|-96.52
04925|KFFL|41.053|-91.979
04926|KFGN|49.318|-94.903
04927|KFKA|43.677|-92.18
04928|KFOZ|47.783|-93.65
04929|KFSE|47.6|-95.767
04930|KFSW|40.667|-91.333
04931|KGHW|45.65|-95.317
04932|KGYL|44.756|-94.081
04933|KHCD|44.867|-94.383
04934|KHCO|48.75|-96.95
04935|KHDE|40.45|-99.333
04936|KHNR|41.584|-95.339
04937|KICL|40.717|-95.033
04938|KIKV|41.691|-93.566
04939|KJKJ|46.839|-96.663
04940|KJMR|45.886|-93.272
04941|KLJF|45.1|-94.5
04942|KLRJ|42.783|-96.2
04943|KLVN|44.629|-93.228
04944|KLXL|45.949|-94.347
04945|KMGG|45.236|-93.986
04946|KMJQ|43.65|-94.986
04947|KMPZ|40.947|-91.511
04948|KMOX|45.567|-95.967
04949|KMQB|40.52|-90.652
04950|KMUT|41.367|-91.15
04951|KMVE|44.969|-95.717
04952|KMWM|43.913|-95.109
04953|KMXO|42.217|-91.167
04954|KMZH|46.419|-92.804
04955|KOLZ|42.683|-91.967
04956|KONA|44.083|-91.7
04957|KONL|42.47|-98.688
04958|KORB|48.017|-92.85
04959|KORC|42.983|-96.067
04960|KOVL|44.779|-95.033
04961|KOWA|44.117|-93.267
04962|KOXV|41.299|-93.114
04963|KPDC|43.019|-91.124
04964|KPEA|41.4|-92.946
04965|KPQN|43.983|-96.3
04966|KRDK|41.017|-95.267
04967|KRGK|44.583|-92.483
04968|KRNH|45.15|-92.533
04969|KROS|45.698|-92.953
04970|KROX|48.85|-95.7
04971|KRRT|48.933|-95.333
04972|KRZN|45.823|-92.373
04973|KSDA|40.75|-95.417
04974|KSGS|44.85|-93.033
04975|KSHL|43.217|-95.833
04976|KSLB|42.6|-95.233
04977|KTNU|41.667|-93.017
04978|KTOB|44.018|-92.831
04979|KTWM|47.05|-91.75
04980|KULM|44.317|-94.5
04981|KVTI|42.219|-92.026
04982|KVVV|45.306|-96.424
04983|KVWU|48.154|-94.517
04984|KXVG|46.99|-94.204
04989|KIIB|42.453|-91.948
04992|KMLE|41.196|-96.112
04993|KAFK|40.606|-95.864
04995|KLUM|44.892|-91.868
04996|KSFY|42.046|-90.108
04997|KHZX|46.619|-93.31
04998|KHJH|40.149|-97.587
04999|KGDB|44.753|-95.556
11603|TJBQ|18.5|-67.133
11624|TISX|17.7|-64.812
11630|TJNR|18.255|-65.641
11640|TIST|18.336|-64.98
11641|TJSJ|18.433|-66.011
11653|TJMZ|18.25|-67.15
12803|KBCT|26.378|-80.108
12804|KAGR|27.65|-81.333
12809|KBOW|27.95|-81.783
12810|KMCF|27.85|-82.517
12812|KPGD|26.918|-81.994
12815|KMCO|28.418|-81.324
12816|KGNV|29.692|-82.276
12818|KBKV|28.474|-82.454
12819|KLEE|28.823|-81.809
12826|KHST|25.483|-80.383
12832|KAAF|29.727|-85.025
12833|KCTY|29.633|-83.105
12834|KDAB|29.174|-81.072
12835|KFMY|26.585|-81.861
12836|KEYW|24.557|-81.755
12838|KMLB|28.1|-80.636
12839|KMIA|25.788|-80.317
12841|KORL|28.547|-81.335
12842|KTPA|27.963|-82.54
12843|KVRB|27.655|-80.414
12844|KPBI|26.685|-80.099
12849|KFLL|26.079|-80.162
12850|KNQX|24.583|-81.683
12854|KSFB|28.78|-81.244
12861|KOCF|29.167|-82.217
12867|KCOF|28.233|-80.6
12868|KXMR|28.483|-80.567
12871|KSRQ|27.383|-82.55
12873|KPIE|27.9|-82.683
12876|KGIF|28.061|-81.757
12882|KOPF|25.9|-80.283
12883|KLAL|27.983|-82.017
12884|KBTR|30.538|-91.147
12885|KFXE|26.2|-80.167
12886|KTTS|28.615|-80.694
12888|KTMB|25.65|-80.433
12894|KRSW|26.533|-81.75
12895|KFPR|27.483|-80.367
12896|KMTH|24.733|-81.05
12897|KAPF|26.153|-81.775
12898|KTIX|28.517|-80.8
12904|KHRL|26.23|-97.656
12906|KEFD|29.617|-95.167
12907|KLRD|27.55|-99.467
12909|KSKF|29.383|-98.583
12910|KRJO|29.9|-97.867
12911|KRND|29.533|-98.262
12912|KVCT|28.862|-96.93
12916|KMSY|29.998|-90.278
12917|KBPT|29.952|-94.026
12918|KHOU|29.646|-95.282
12919|KBRO|25.915|-97.423
12920|KLRD|27.55|-99.467
12921|KSAT|29.544|-98.484
12923|KGLS|29.273|-94.859
12924|KCRP|27.773|-97.513
12925|KNIR|28.367|-97.667
12926|KNGP|27.688|-97.292
12927|KHUM|29.567|-90.66
12928|KNQI|27.509|-97.804
12932|KALI|27.741|-98.025
12935|KPSX|28.725|-96.254
12936|KPTN|29.717|-91.333
12947|KCOT|28.459|-99.223
12953|KARM|29.266|-96.008
12957|KPIL|26.16|-97.338
12958|KNBG|29.817|-90.017
12959|KMFE|26.179|-98.245
12960|KIAH|29.984|-95.361
12961|KERV|29.983|-99.083
12962|KHDO|29.36|-99.174
12968|KP92|29.56|-91.533
12970|KSSF|29.333|-98.467
12971|KBAZ|29.709|-98.046
12972|KRKP|28.083|-97.05
12974|KNOG|27.9|-98.05
12975|KLVJ|29.519|-95.242
12976|KLBX|29.115|-95.463
12977|KSGR|29.617|-95.65
12978|K3T5|29.908|-96.95
12979|KHYI|29.891|-97.864
12980|KT65|26.178|-97.973
12981|KBYY|28.973|-95.863
12982|KBKS|27.207|-98.121
12983|KEBG|26.442|-98.129
12984|KRBO|27.779|-97.691
12985|KUVA|29.211|-99.744
12986|KPKV|28.654|-96.681
12991|KGSM|28.517|-90.967
12993|KGAO|29.445|-90.261
12994|KHBV|27.349|-98.737
12995|KRAS|27.812|-97.089
13701|KAPG|39.467|-76.167
13702|KLFI|37.083|-76.36
13705|KADW|38.817|-76.867
13707|KDOV|39.133|-75.467
13713|KGSB|35.344|-77.965
13714|KPOB|35.174|-79.009
13717|KMYR|33.683|-78.933
13721|KNHK|38.3|-76.417
13722|KRDU|35.892|-78.782
13723|KGSO|36.097|-79.943
13724|ATLN|39.379|-74.424
13726|KBKT|37.074|-77.958
13728|KDAN|36.573|-79.335
13729|KEKN|38.89|-79.855
13730|KFDK|39.417|-77.383
13733|KLYH|37.321|-79.206
13734|KMRB|39.404|-77.975
13735|KMIV|39.366|-75.078
13736|KMGW|39.65|-79.921
13737|KORF|36.904|-76.193
13739|KPHL|39.873|-75.227
13740|KRIC|37.512|-77.323
13741|KROA|37.317|-79.974
13743|KDCA|38.847|-77.035
13744|KFLO|34.188|-79.731
13748|KILM|34.267|-77.9
13750|KNGU|36.937|-76.289
13752|KNAK|38.991|-76.489
13754|KNKT|34.9|-76.883
13755|K0W8|37.933|-75.383
13756|KN91|38.95|-74.883
13758|KNAO|32.85|-79.95
13762|KNFE|36.701|-76.129
13763|KFKN|36.698|-76.903
13764|KGED|38.683|-75.367
13766|KMQI|35.917|-75.7
13769|KNTU|36.817|-76.033
13773|KNYG|38.504|-77.305
13776|KLBT|34.608|-79.059
13781|KILG|39.674|-75.606
13783|KPGV|35.635|-77.383
13786|KECG|36.261|-76.175
13802|KBLV|38.55|-89.85
13803|KBAK|39.267|-85.9
13806|KHOP|36.667|-87.483
13807|KFTK|37.9|-85.967
13809|KLWV|38.764|-87.605
13810|KLOU|38.23|-85.663
13812|KLCK|39.8|-82.917
13814|KBYH|35.967|-89.95
13815|KOLV|34.979|-89.787
13820|KBIX|30.417|-88.917
13821|KMXF|32.383|-86.35
13824|KSVN|32.009|-81.146
13825|KCBM|33.65|-88.45
13827|KMQY|36|-86.517
13829|KLSF|32.337|-84.991
13833|KHBG|31.27|-89.256
13835|KHSA|30.367|-89.45
13837|KDNL|33.467|-82.039
13838|KBFM|30.615|-88.063
13839|KDHN|31.317|-85.45
13840|KFFO|39.833|-84.05
13841|KILN|39.431|-83.777
13846|KPAM|30.067|-85.583
13849|KSSC|33.967|-80.467
13850|KSEM|32.35|-86.983
13857|KVAD|30.967|-83.2
13858|KVPS|30.483|-86.517
13860|KWRB|32.633|-83.6
13861|KAYS|31.25|-82.4
13864|KMGE|33.917|-84.517
13865|KMEI|32.335|-88.751
13866|KCRW|38.38|-81.591
13868|KPSK|37.133|-80.683
13869|KABY|31.536|-84.196
13870|KAMG|31.54|-82.507
13871|KANB|33.59|-85.848
13873|KAHN|33.948|-83.327
13874|KATL|33.63|-84.442
13876|KBHM|33.565|-86.745
13877|KTRI|36.48|-82.399
13878|KSSI|31.153|-81.391
13880|KCHS|32.899|-80.041
13881|KCLT|35.223|-80.954
13882|KCHA|35.034|-85.2
13883|KCAE|33.942|-81.118
13884|KCEW|30.777|-86.519
13886|KGMU|34.849|-82.35
13889|KJAX|30.495|-81.694
13891|KTYS|35.818|-83.986
13893|KMEM|35.056|-89.986
13894|KMOB|30.688|-88.246
13895|KMGM|32.3|-86.407
13896|KMSL|34.744|-87.6
13897|KBNA|36.111|-86.688
13899|KPNS|30.476|-87.186
13902|KLTS|34.65|-99.267
13904|KAUS|30.183|-97.68
13909|KEND|36.333|-97.917
13910|KDYS|32.433|-99.85
13911|KNFW|32.767|-97.45
13917|KM19|35.633|-91.167
13919|KTIK|35.417|-97.383
13920|KFOE|38.941|-95.651
13921|KFLV|39.367|-94.917
13922|KSLN|38.78|-97.644
13925|KSGT|34.6|-91.567
13926|KGVT|33.067|-96.067
13927|KHKS|32.338|-90.221
13930|KSZL|38.717|-93.55
13932|KWLD|37.167|-97.033
13934|KAEX|31.317|-92.55
13935|KESF|31.396|-92.283
13939|KGLH|33.494|-90.981
13940|KGBD|38.35|-98.867
13941|KCWF|30.21|-93.143
13942|KMLU|32.516|-92.03
13944|KBAD|32.5|-93.667
13945|KFSI|34.65|-98.4
13947|KFRI|39.05|-96.767
13957|KSHV|32.447|-93.824
13958|KATT|30.321|-97.76
13959|KACT|31.618|-97.228
13960|KDAL|32.852|-96.856
13961|KFTW|32.825|-97.364
13962|KABI|32.411|-99.682
13963|KLIT|34.727|-92.236
13964|KFSM|35.333|-94.365
13966|KSPS|33.979|-98.493
13967|KOKC|35.388|-97.6
13968|KTUL|36.199|-95.878
13969|KPNC|36.737|-97.102
13970|KBTR|30.538|-91.147
13971|KHRO|36.267|-93.157
13972|KTYR|32.35|-95.4
13973|KJCT|30.51|-99.766
13975|KGAG|36.297|-99.769
13976|KLFT|30.199|-91.99
13977|KTXK|33.456|-93.988
13978|KGWO|33.496|-90.089
13981|KCNU|37.671|-95.485
13984|KCNK|39.551|-97.651
13985|KDDC|37.771|-99.969
13986|KHUT|38.068|-97.861
13987|KJLN|37.152|-94.495
13988|KMKC|39.128|-94.589
13989|KEMP|38.329|-96.195
13993|KSTJ|39.768|-94.91
13994|KSTL|38.752|-90.373
13995|KSGF|37.24|-93.39
13996|KTOP|39.072|-95.626
13997|KVIH|38.131|-91.768
13999|KCLK|35.538|-98.933
14604|KPQI|46.683|-68.05
14605|KAUG|44.316|-69.797
14606|KBGR|44.798|-68.819
14607|KCAR|46.87|-68.017
14608|KEPM|44.917|-67
14609|KHUL|46.117|-67.8
14610|KMLT|45.648|-68.692
14611|KNHZ|43.9|-69.933
14615|KWVL|44.533|-69.683
14616|KBHB|44.45|-68.367
14623|KLIZ|46.95|-67.883
14702|KBED|42.47|-71.289
14703|KCEF|42.2|-72.533
14704|KACK|41.253|-70.061
14706|KWRI|40.017|-74.6
14707|KGON|41.328|-72.049
14710|KMHT|42.93|-71.436
14711|KMDT|40.196|-76.772
14712|KRDG|40.373|-75.959
14714|KSWF|41.5|-74.1
14715|KGTB|44.05|-75.733
14717|KRME|43.234|-75.407
14719|KFOK|40.851|-72.619
14732|KLGA|40.779|-73.88
14733|KBUF|42.94|-78.736
14734|KEWR|40.683|-74.169
14735|KALB|42.747|-73.799
14736|KAOO|40.3|-78.317
14737|KABE|40.65|-75.448
14739|KBOS|42.361|-71.01
14740|KBDL|41.937|-72.682
14742|KBTV|44.468|-73.15
14745|KCON|43.205|-71.503
14747|KDKK|42.493|-79.276
14748|KELM|42.157|-76.903
14750|KGFL|43.338|-73.61
14751|KCXY|40.218|-76.855
14752|KHFD|41.735|-72.651
14753|KMQE|42.212|-71.114
14754|7TB|41.183|-75.417
14755|KMWN|44.267|-71.3
14756|KACK|41.253|-70.061
14757|KPOU|41.626|-73.882
14758|KHVN|41.259|-72.889
14761|KPSB|40.9|-78.083
14762|KAGC|40.355|-79.921
14763|KPSF|42.427|-73.289
14764|KPWM|43.642|-70.304
14765|KPVD|41.723|-71.432
14768|KROC|43.117|-77.675
14770|KSEG|40.819|-76.866
14771|KSYR|43.111|-76.104
14775|KBAF|42.16|-72.712
14777|KAVP|41.333|-75.723
14778|KIPT|41.243|-76.922
14780|KNEL|40.033|-74.35
14787|KUUU|41.53|-71.283
14790|KNZW|42.15|-70.933
14792|KTTN|40.277|-74.816
14793|KNXX|40.2|-75.15
14794|KWST|41.351|-71.806
14804|KMTC|42.608|-82.818
14806||40.3|-88.15
14808|KOSC|44.45|-83.4
14813|KAKR|41.037|-81.463
14815|KBTL|42.312|-85.241
14816|KBDF|41.233|-89.617
14817|KCAD|44.283|-85.417
14819|KMDW|41.784|-87.755
14820|KCLE|41.406|-81.852
14821|KCMH|39.991|-82.877
14822|KDET|42.407|-83.009
14825|KFDY|41.014|-83.668
14826|KFNT|42.967|-83.75
14827|KFWA|40.972|-85.206
14829|KGSH|41.527|-85.787
14833|KJXN|42.264|-84.456
14834|KJOT|41.5|-88.167
14835|KLAF|40.412|-86.947
14836|KLAN|42.776|-84.6
14837|KMSN|43.141|-89.345
14839|KMKE|42.955|-87.905
14840|KMKG|43.171|-86.237
14841|KPLN|45.564|-84.793
14842|KPIA|40.667|-89.684
14845|KMBS|43.528|-84.081
14847|KANJ|46.479|-84.357
14848|KSBN|41.707|-86.316
14850|KTVC|44.739|-85.568
14852|KYNG|41.255|-80.674
14853|KYIP|42.237|-83.526
14855|KNBU|42.083|-87.833
14858|KCMX|47.166|-88.481
14860|KERI|42.08|-80.182
14864|KRQB|43.717|-85.5
14880|KUGN|42.417|-87.867
14886|KLNL|46.15|-89.217
14891|KMFD|40.82|-82.518
14894|KHLG|40.17|-80.644
14895|KCAK|40.918|-81.443
14897|KAUW|44.927|-89.625
14898|KGRB|44.48|-88.137
14905|KEAR|40.717|-99
14910|KAXN|45.868|-95.394
14913|KDLH|46.844|-92.187
14914|KFAR|46.924|-96.812
14916|KGFK|47.943|-97.184
14918|KINL|48.559|-93.396
14919|KJMS|46.926|-98.67
14920|KLSE|43.879|-91.253
14921|KLNR|43.211|-90.187
14922|KMSP|44.885|-93.231
14923|KMLI|41.448|-90.524
14925|KRST|43.904|-92.492
14926|KSTC|45.544|-94.052
14927|KSTP|44.932|-93.056
14928|KILL|45.117|-95.083
14929|KABR|45.444|-98.414
14930|KAIO|41.4|-95.05
14931|KBRL|40.783|-91.125
14933|KDSM|41.534|-93.653
14935|KGRI|40.961|-98.313
14936|KHON|44.379|-98.223
14937|KIOW|41.639|-91.545
14938|KIRK|40.097|-92.547
14939|KLNK|40.848|-96.765
14940|KMCW|43.154|-93.326
14941|KOFK|41.98|-97.434
14942|KOMA|41.31|-95.899
14943|KSUX|42.392|-96.379
14944|KFSD|43.578|-96.754
14946|KATY|44.905|-97.15
14949|KOFF|41.117|-95.917
14950|KOTM|41.101|-92.445
14954|KMKT|44.223|-93.919
14958|KBJI|47.5|-94.933
14966|KCCY|43.067|-92.617
14972|KSPW|43.167|-95.15
14976|KGGI|41.709|-92.735
14989|KJYR|40.894|-97.626
14990|KCID|41.883|-91.725
14991|KEAU|44.867|-91.488
14992|KRWF|44.55|-95.083
14994|KLXN|40.791|-99.777
21504|PHTO|19.719|-155.053
21508|PHSF|19.75|-155.55
21510|PHKO|19.733|-156.033
21603|PJON|16.733|-169.533
22001|KDLF|29.367|-100.783
22004|KDRT|29.378|-100.927
22010|KDRT|29.378|-100.927
22501|PHBK|22.034|-159.783
22508|PHHI|21.487|-158.028
22514|PHNA|21.317|-158.067
22516|PHOG|20.9|-156.429
22519|PHNG|21.45|-157.768
22521|PHNL|21.324|-157.939
22524|PHNY|20.783|-156.95
22526||21.9|-159.6
22534|PHMK|21.15|-157.1
22536|PHLI|21.98|-159.339
22551|PHNA|21.317|-158.067
22552|PHJH|20.95|-156.667
22701|PMDY|28.2|-177.383
23002|KHMN|32.85|-106.1
23005|KBGS|32.217|-101.517
23007|KCDS|34.427|-100.284
23008|KCVS|34.383|-103.317
23009|KROW|33.307|-104.508
23020|KLBL|37.033|-100.95
23021|KREE|33.6|-102.05
23023|KMAF|31.948|-102.209
23033|KSWW|32.473|-100.466
23034|KSJT|31.352|-100.495
23036|KBKF|39.717|-104.75
23040|KINK|31.78|-103.202
23041|KHCA|32.233|-101.5
23042|KLBB|33.666|-101.823
23044|KELP|31.812|-106.377
23047|KAMA|35.22|-101.717
23048|KTCC|35.181|-103.601
23049|KSAF|35.611|-106.096
23050|KABQ|35.042|-106.615
23051|KCAO|36.449|-103.154
23052|KRTN|36.741|-104.502
23054|KLVS|35.656|-105.139
23055|KGDP|31.831|-104.809
23061|KALS|37.439|-105.862
23062|KDNR|39.75|-104.867
23063|KEGE|39.65|-106.917
23064|KGCK|37.922|-100.724
23065|KGLD|39.367|-101.693
23066|KGJT|39.134|-108.541
23067|KLHX|38.049|-103.513
23070|KTAD|37.262|-104.332
23077|KCVN|34.433|-103.083
23078|KDMN|32.25|-107.717
23081|KGUP|35.509|-108.793
23090|KFMN|36.744|-108.229
23091|KFST|30.912|-102.917
23097|KPVW|34.167|-101.717
23098|KECU|29.947|-100.173
23104|KIWA|33.3|-111.667
23109|KDMA|32.167|-110.883
23110|KNLC|36.333|-119.95
23111|KLUF|33.55|-112.367
23112|KLSV|36.25|-115.033
23114|KEDW|34.9|-117.867
23119|KRIV|33.9|-117.25
23122|KSBD|34.095|-117.235
23129|KLGB|33.812|-118.147
23130|KVNY|34.212|-118.491
23131|KVCV|34.583|-117.383
23136|KCMA|34.217|-119.1
23141|KINS|36.583|-115.683
23149|KPTV|36.033|-119.067
23152|KBUR|34.2|-118.365
23153|KTPH|38.05|-117.091
23154|KELY|39.295|-114.847
23155|KBFL|35.434|-119.055
23156|KBUO|33.933|-116.967
23157|KBIH|37.371|-118.359
23158|KBLH|33.619|-114.715
23159|KBCE|37.701|-112.149
23160|KTUS|32.132|-110.956
23161|KDAG|34.854|-116.787
23162|KDTA|39.383|-112.517
23167|KFCH|36.733|-119.817
23168|KGXF|32.883|-112.717
23169|KLAS|36.072|-115.163
23170|KHVE|38.371|-110.715
23174|KLAX|33.938|-118.387
23176|KMLF|38.417|-113.017
23179|KEED|34.768|-114.618
23182|KPMD|34.629|-118.083
23183|KPHX|33.428|-112.004
23184|KPRC|34.649|-112.422
23185|KRNO|39.508|-119.768
23186|KSGU|37.091|-113.593
23187|KSDB|34.744|-118.725
23188|KSAN|32.734|-117.183
23190|KSBA|34.424|-119.842
23191|KAVX|33.404|-118.415
23194|KINW|35.028|-110.722
23195|KYUM|32.667|-114.6
23196|KSDM|32.567|-116.967
23199|KNJK|32.832|-115.664
23202|KSUU|38.267|-121.933
23203|KMER|37.383|-120.567
23206|KMHR|38.567|-121.3
23208|KMCC|38.667|-121.4
23211|KSRF|38.067|-122.5
23213|KSTS|38.517|-122.817
23224|KAUN|38.955|-121.082
23225|KBLU|39.276|-120.709
23230|KOAK|37.718|-122.233
23232|KSAC|38.507|-121.496
23233|KSNS|36.664|-121.609
23234|KSFO|37.62|-122.366
23237|KSCK|37.89|-121.226
23239|KNGZ|37.733|-122.317
23240|KNRC|37.4|-121.133
23243|KLPC|34.667|-120.467
23244|KNUQ|37.406|-122.048
23245|KMRY|36.583|-121.833
23250|KCCR|37.983|-122.05
23254|KCCR|37.992|-122.055
23257|KMCE|37.285|-120.514
23258|KMOD|37.625|-120.955
23259|KMRY|36.583|-121.833
23273|KSMX|34.894|-120.452
23275|KUKI|39.128|-123.2
23277|KWVI|36.939|-121.79
23285|KLVK|37.7|-121.817
23289|KPAO|37.461|-122.115
23293|KSJC|37.359|-121.924
23901|KRWV|30.516|-96.704
23902|KSRE|35.275|-96.675
23903|KUTA|34.681|-90.347
24006|KRCA|44.15|-103.1
24011|KBIS|46.782|-100.758
24012|KDIK|46.799|-102.797
24013|KMOT|48.252|-101.269
24015|KAKO|40.174|-103.215
24017|KCDR|42.837|-103.098
24018|KCYS|41.158|-104.808
24019|K4DG|42.75|-105.383
24021|KLND|42.815|-108.726
24022|KLAR|41.317|-105.673
24023|KLBF|41.122|-100.669
24024|KPHP|44.051|-101.601
24025|KPIR|44.381|-100.286
24027|KRKS|41.595|-109.053
24028|KBFF|41.875|-103.601
24029|KSHR|44.76|-106.974
24030|KSNY|41.099|-102.986
24032|KVTN|42.859|-100.551
24033|KBIL|45.807|-108.546
24036|KLWT|47.054|-109.457
24037|KMLS|46.426|-105.883
24044|KAIA|42.05|-102.8
24045|KCOD|44.517|-109.017
24046|KCAG|40.5|-107.533
24048|KGEY|44.517|-108.075
24051|KGXY|40.437|-104.633
24057|KRWL|41.806|-107.195
24061|KRIW|43.062|-108.447
24062|KWRL|43.967|-107.95
24087|KGDV|47.133|-104.8
24089|KCPR|42.898|-106.474
24090|KRAP|44.046|-103.054
24091|KIML|40.511|-101.624
24101|KHIF|41.117|-111.967
24103|KDPG|40.167|-112.933
24106|KMUO|43.05|-115.867
24110|KMWH|47.193|-119.315
24112|KGFA|47.517|-111.183
24114|KSKA|47.633|-117.65
24119|KBAM|40.612|-116.892
24121|KEKO|40.824|-115.786
24126|KOGD|41.194|-112.017
24127|KSLC|40.771|-111.965
24128|KWMC|40.902|-117.808
24130|KBKE|44.843|-117.81
24131|KBOI|43.567|-116.241
24132|KBZN|45.788|-111.162
24133|KBYI|42.545|-113.769
24135|KBTM|45.964|-112.501
24136|KCOE|47.767|-116.817
24137|KCTB|48.603|-112.375
24138|KDLN|45.258|-112.555
24139|K3DU|46.638|-113.176
24141|KEPH|47.308|-119.516
24142|GNG|42.917|-114.767
24143|KGTF|47.473|-111.383
24144|KHLN|46.604|-111.989
24145|KIDA|43.52|-112.068
24146|KGPI|48.304|-114.264
24148|KLGD|45.283|-118
24149|KLWS|46.375|-117.015
24150|KLVM|45.698|-110.442
24151|KMLD|42.189|-112.249
24152|KMEH|45.512|-118.425
24153|KMSO|46.921|-114.094
24154|KMLP|47.455|-115.671
24155|KPDT|45.698|-118.834
24156|KPIH|42.92|-112.572
24157|KGEG|47.622|-117.528
24158|K4SV|42.017|-113.25
24160|KALW|46.095|-118.286
24161|HIA|45.867|-111.967
24162|KONO|44.014|-117.008
24163|KPSC|46.27|-119.118
24164|KBPI|42.567|-110.1
24165|KEMM|41.824|-110.557
24166|KJAC|43.6|-110.733
24172|KLOL|40.068|-118.57
24174|KPVU|40.219|-111.723
24180|KBMC|41.552|-112.062
24193|KENV|40.721|-114.036
24196|KSMN|45.117|-113.883
24198|KWEY|44.65|-111.1
24201|KGRF|47.083|-122.583
24202|KCVO|44.483|-123.283
24207|KTCM|47.15|-122.483
24212|KBNY|40.883|-121.667
24213|KEKA|40.8|-124.167
24215|KMHS|41.315|-122.317
24216|KRBL|40.152|-122.255
24217|KBLI|48.799|-122.541
24219|KDLS|45.619|-121.166
24220|KELN|47.034|-120.531
24221|KEUG|44.133|-123.216
24222|KPAE|47.9|-122.283
24223|KKLS|46.117|-122.894
24225|KMFR|42.375|-122.877
24227|KOLM|46.974|-122.905
24228|KNOW|48.139|-123.403
24229|KPDX|45.596|-122.609
24230|KRDM|44.256|-121.141
24231|KRBG|43.234|-123.358
24232|KSLE|44.905|-123.001
24233|KSEA|47.445|-122.314
24234|KBFI|47.546|-122.315
24235|KSXT|42.6|-123.367
24237|KSMP|47.277|-121.337
24240|K93S|48.383|-124.733
24241|KTDO|46.483|-122.8
24242|KTTD|45.55|-122.4
24243|KYKM|46.564|-120.535
24255|KNUW|48.35|-122.667
24257|KRDD|40.515|-122.298
24259|KSIY|41.774|-122.468
24267|KBOK|42.074|-124.29
24283|KACV|40.978|-124.105
24284|KOTH|43.413|-124.244
24285|KONP|44.583|-124.05
24286|KCEC|41.784|-124.238
25308|PANT|55.039|-131.579
25309|PAJN|58.354|-134.556
25310|PAGN|57.499|-134.586
25315|KCDE|56|-134.133
25316|KCSP|58.2|-136.633
25317|CGA|55.483|-133.15
25322|PAGS|58.411|-135.709
25323|PAHN|59.243|-135.511
25325|PAKT|55.359|-131.722
25329|PAPG|56.806|-132.937
25331|PAAQ|61.595|-149.089
25333|PASI|57.047|-135.367
25335|PAGY|59.454|-135.328
25338|PAWG|56.484|-132.37
25339|PAYA|59.512|-139.671
25348|PAAP|56.247|-134.65
25357|PAEL|58.2|-136.35
25367|PAKW|55.567|-133.067
25369|PAFE|56.95|-133.9
25376|PAHY|55.2|-132.833
25377|PAMM|55.131|-131.578
25378|PAOH|58.12|-135.417
25402|PAMD|59.433|-146.333
25403|PAMD|59.433|-146.333
25501|PADQ|57.751|-152.488
25503|PAKN|58.683|-156.656
25506|PAIL|59.749|-154.909
25507|PAHO|59.642|-151.491
25508|PAPH|56.95|-158.617
25513|PADL|59.05|-158.517
25515|KDFB|53.967|-166.85
25516|PASO|59.446|-151.707
25518|PAJC|56.311|-158.373
25519|PAII|58.185|-157.386
25521|PAIG|59.324|-155.902
25604|PAPM|59.011|-161.82
25616|PADU|53.9|-166.55
25617||55.333|-160.5
25623|PAEH|58.65|-162.067
25624|PACD|55.221|-162.732
25625|KPML|56|-160.517
25626||52.95|-168.85
25628|PAPB|56.575|-169.663
25629|PATG|59.05|-160.383
25704|PADK|51.883|-176.65
25713|PASN|57.155|-170.223
25715|PAAK|52.22|-174.206
26401|PAED|61.25|-149.8
26407|PAEI|64.65|-147.067
26409|PAMR|61.216|-149.857
26410|PACV|60.486|-145.445
26411|PAFA|64.803|-147.876
26412|PAOR|62.961|-141.938
26413|PFYU|66.567|-145.267
26414|PAST|63.331|-149.127
26415|PABI|63.993|-145.721
26417||60.233|-146.65
26418|PACE|65.567|-144.765
26422|PAEG|64.776|-141.164
26425|PAGK|62.159|-145.459
26435|PANN|64.547|-149.087
26438|PAWD|60.117|-149.45
26439|PASP|61.817|-147.55
26440|TSG|63.383|-143.333
26442|PAVW|61.13|-146.352
26443|PAWS|61.572|-149.541
26444|PAWR|60.767|-148.683
26445|PACY|60.083|-142.5
26451|PANC|61.169|-150.028
26465|PAGB|68.483|-149.483
26467|PAER|61.25|-153.82
26479|PAVD|61.133|-146.25
26480|PALR|67.5|-148.483
26484|PAXK|63.033|-145.5
26486|PADT|62.7|-143.983
26491|PALH|61.183|-149.967
26492|PATO|60.784|-148.848
26497|PABV|61.417|-149.5
26498|PAFB|64.833|-147.617
26499|PAHV|63.87|-148.97
26501|PAGA|64.733|-156.933
26502|PAKV|64.321|-158.733
26508|PAUM|69.367|-152.133
26510|PAMC|62.957|-155.61
26512|PAMH|63.886|-152.302
26514|PASW|61.977|-151.217
26516|PANI|61.582|-159.543
26519|PAFK|62.54|-153.617
26521|PAHC|62.183|-159.767
26523|PAEN|60.579|-151.242
26524|PAML|65|-150.65
26526|PAPT|62.1|-152.75
26528|PATK|62.32|-150.097
26529|PATA|65.173|-152.107
26533|PABT|66.918|-151.519
26534|PASV|61.1|-155.567
26535|PAIM|66|-153.7
26536|PATL|62.883|-155.967
26542|PAKP|68.133|-151.733
26546|PALJ|60.2|-154.317
26547|PAHZ|61.98|-152.08
26551|PAFM|67.1|-157.85
26552|PAHL|65.698|-156.351
26553|PASL|61.717|-157.15
26554|PAER|61.267|-153.8
26555|PAFK|62.54|-153.617
26557|PALV|60.817|-152.3
26558|PASK|66.617|-160
26559|PASX|60.467|-151.033
26560|PAUO|61.754|-150.052
26561|PARY|64.727|-155.47
26602|PAKK|64.935|-161.155
26615|PABE|60.785|-161.829
26616|PAOT|66.886|-162.607
26617|PAOM|64.511|-165.44
26618||65.617|-168.05
26620||64.7|-162.05
26622|PAMY|60.367|-166.267
26623|PAPO|68.35|-166.8
26624|PPIZ|69.817|-162.917
26625|PASH|66.25|-166.083
26627|PAUN|63.883|-160.8
26628|PAGL|64.55|-163.007
26631|PALU|68.883|-166.133
26632|KOHC|63.317|-168.967
26633|PACZ|61.783|-166.033
26634|PATC|65.567|-167.917
26635|PAMO|62.095|-163.682
26638|PIZ|69.733|-163.017
26642|PAVL|67.731|-164.548
26643|PADE|66.083|-162.75
26644|PANV|62.65|-160.183
26645|PABL|65.983|-161.133
26646|PACZ|61.783|-166.033
26647|PASM|62.05|-163.3
26648|PAWN|67.566|-162.975
26649|PADG|68.031|-162.903
26650|PAEM|62.783|-164.483
26651|PAHP|61.517|-166.133
26652|PALG|61.536|-160.341
26653|PAOO|60.541|-165.087
26654|PARS|61.775|-161.319
26703|PAGM|63.767|-171.733
26704|PASA|63.683|-170.483
27401|PABA|70.134|-143.577
27403|POLI|70.5|-149.883
27405|PAUD|70.25|-148.333
27406|PASC|70.191|-148.48
27408|PAKU|70.317|-149.583
27502|PABR|71.287|-156.739
27503|PAWI|70.617|-159.85
27506|KPBA|71.333|-156.65
27508|PAWI|70.617|-159.85
27512|LNI|70.917|-153.25
27515|PAQT|70.213|-150.994
27517|PALP|70.344|-150.945
27518|PATQ|70.467|-157.436
41408|PGSN|15.117|145.733
41414|PGUA|13.567|144.917
41415|PGUM|13.483|144.8
41418|PGSN|15.117|145.733
41419|PGRO|14.167|145.25
41420|PGWT|14.999|145.621
41606|PWAK|19.283|166.65
45709||52.833|173.183
45715|PASY|52.717|174.1
46402|PABN|62.4|-143
46403|PAIN|63.733|-148.917
46404|PAMX|61.433|-142.933
46405|PARC|68.115|-145.579
46406|PATW|63.4|-148.95
46407|PAZK|61.949|-147.169
53119|KHJO|36.311|-119.623
53120|KRNM|33.038|-116.916
53121|KOKB|33.219|-117.35
53123|KVGT|36.212|-115.194
53126|KGEU|33.527|-112.295
53127|KHND|35.976|-115.133
53128|KCHD|33.269|-111.813
53129|KAZC|36.96|-113.014
53130|KWHP|34.259|-118.413
53135|KIFP|35.15|-114.567
53141|KSLI|33.783|-118.05
53143|KSEE|32.833|-116.967
53144|K9L2|34.988|-117.865
53145|KBJN|37.617|-116.264
53146|KALK|31.606|-110.428
53175|KAJO|33.898|-117.602
53801|KLWB|37.858|-80.399
53802|KMTO|39.474|-88.272
53803|KOWB|37.733|-87.167
53806|KUOX|34.383|-89.55
53808|KPIB|31.467|-89.333
53817|KMGR|31.083|-83.8
53818|KVJI|36.683|-82.033
53819|KFFC|33.357|-84.572
53820|KGZH|31.419|-87.048
53822|KOLY|38.722|-88.176
53838|KGVL|34.267|-83.833
53841|KFFT|38.183|-84.9
53842|KEYE|39.825|-86.296
53843|K79J|31.309|-86.394
53844|KLHQ|39.75|-82.65
53847|KNDZ|30.697|-87.021
53848|KNFJ|30.512|-86.954
53849|KNJW|32.8|-88.833
53850|KCEU|34.672|-82.881
53852|KDCU|34.658|-86.943
53853|KDTS|30.4|-86.471
53854|KOGB|33.464|-80.853
53855|KHAO|39.361|-84.521
53858|KPQL|30.463|-88.532
53859|KMGY|39.592|-84.226
53860|KCRG|30.337|-81.513
53861|KLOR|31.35|-85.75
53862|K40J|30.072|-83.574
53863|KPDK|33.867|-84.3
53864|KEET|33.178|-86.782
53865|KASD|30.343|-89.822
53866|KGEZ|39.585|-85.8
53867|KCUB|33.972|-80.994
53868|KOQT|36.024|-84.238
53869|KHKA|35.938|-89.833
53870|KAKH|35.197|-81.156
53871|KUZA|34.984|-81.056
53872|KEQY|35.015|-80.624
53873|KVPC|34.116|-84.851
53874|KGRD|34.254|-82.153
53879|KLXT|38.958|-94.371
53881|KBCB|37.208|-80.408
53882|KBGE|30.983|-84.633
53883|KBQK|31.25|-81.467
53884|KCCO|33.312|-84.77
53885|KDNN|34.722|-84.869
53886|KEHR|37.8|-87.683
53887|KENL|38.515|-89.092
53888|KEXX|35.783|-80.3
53889|KFOA|38.665|-88.453
53890|KFQD|35.428|-81.935
53891|KFWC|38.379|-88.413
53892|KGEV|36.432|-81.419
53893|KGTR|33.45|-88.583
53895|KHLX|36.767|-80.817
53896|KHNB|38.25|-86.95
53897|KHSB|37.811|-88.549
53898|KIIY|33.78|-82.816
53899|KIPJ|35.483|-81.161
53901|KUNO|36.879|-91.905
53902|KCXO|30.361|-95.418
53903|KGGG|32.385|-94.712
53904|KSET|38.93|-90.433
53905|KDTN|32.54|-93.745
53907|KGKY|32.658|-97.095
53908|KRVS|36.033|-95.983
53909|KAFW|32.983|-97.317
53910|KDWH|30.067|-95.55
53911|KTRL|32.713|-96.269
53912|KCRS|32.032|-96.399
53913|KGOK|35.852|-97.414
53914|KTKI|33.183|-96.583
53915|KARA|30.033|-91.883
53916|KCDJ|39.82|-93.577
53917|KNEW|30.049|-90.029
53918|KBPK|36.371|-92.472
53919|KLLQ|33.636|-91.756
53920|KRUE|35.257|-93.095
53921|KMWT|34.547|-93.578
53922|KXNA|36.29|-94.312
53925|KDEQ|34.048|-94.402
53928|K11R|30.219|-96.374
53929|K1F0|34.147|-97.123
53930|KADH|34.804|-96.671
53931|KAIZ|38.1|-92.55
53932|KORL|28.545|-81.333
53933|KAVK|36.773|-98.67
53934|KBVX|35.726|-91.647
53935|KCHK|35.096|-97.966
53936|KCQB|35.724|-96.82
53937|KDUA|33.942|-96.394
53938|KDUC|34.471|-97.951
53939|KEWK|38.058|-97.267
53940|KGCM|36.294|-95.479
53941|KGMJ|36.605|-94.738
53942|KGTU|30.683|-97.683
53943|KIER|31.736|-93.099
53944|KIJX|39.78|-90.238
53945|KJAS|30.886|-94.035
53946|KJSV|35.438|-94.803
53947|KJWG|35.864|-98.421
53948|KOCH|31.578|-94.71
53949|KOKM|35.668|-95.949
53950|KPPQ|39.639|-90.778
53951|KPVJ|34.711|-97.223
53952|KPWG|31.483|-97.317
53953|KRKR|35.021|-94.621
53954|KROG|36.372|-94.107
53955|KSLG|36.2|-94.483
53956|KTQH|35.929|-95.004
53957|KWWR|36.437|-99.521
53958|KRSN|32.514|-92.588
53959|KAWM|35.14|-90.236
53962|KOSA|33.096|-94.961
53963|KLBR|33.593|-95.064
53964|KLUD|33.254|-97.581
53965|KRPH|33.11|-98.555
53966|KJWY|32.456|-96.913
53967|KGYI|33.714|-96.674
53969|KF05|34.226|-99.284
53970|KHQZ|32.747|-96.531
53971|KJSO|31.869|-95.218
53972|KINJ|32.084|-97.097
53973|KLHB|30.872|-96.622
53975|KLNC|32.579|-96.719
53976|KXBP|33.175|-97.828
53977|KGDJ|32.444|-97.817
53978|KJDD|32.742|-95.496
53979|KGYB|30.169|-96.98
53981|KCPT|32.354|-97.434
53982|KJXI|32.699|-94.949
53983|KAQO|30.784|-98.662
53984|KGPM|32.699|-97.047
53985|KSRC|35.212|-91.737
53986|KWDG|36.383|-97.783
53988|KBKB|31.022|-92.911
53989|KAMM|39.294|-96.926
53990|K4O4|33.909|-94.859
53991|KACP|30.75|-92.688
53992|KBQP|32.756|-91.881
53993|KCUH|35.95|-96.773
53995|KL75|30.131|-93.376
53996|KMEZ|34.545|-94.203
53997|KMKN|31.917|-98.6
53998|KORG|30.069|-93.804
53999|KRQO|35.473|-98.006
54704|KOWD|42.183|-71.167
54723|KMUI|40.433|-76.567
54728|KHIE|44.366|-71.552
54733|KBVY|42.583|-70.917
54734|KDXR|41.372|-73.482
54735|KLBE|40.267|-79.4
54736|KLCI|43.567|-71.417
54737|KLNS|40.117|-76.283
54738|KMMU|40.8|-74.417
54739|KUNV|40.85|-77.85
54740|KVSF|43.35|-72.517
54742|K1V4|44.42|-72.019
54743|KCDW|40.883|-74.283
54746|KMSV|41.7|-74.8
54752|KOQU|41.583|-71.417
54754|KASH|42.783|-71.517
54756|KORE|42.57|-72.287
54757|KELZ|42.108|-77.984
54758|KEFK|44.883|-72.233
54760|KBLM|40.183|-74.117
54767|KIJD|41.75|-72.184
54768|KAQW|42.696|-73.17
54769|KPYM|41.909|-70.729
54770|KAFN|42.8|-72
54771|KMVL|44.533|-72.617
54772|KIZG|43.991|-70.948
54773|KFZY|43.35|-76.383
54777|KTAN|41.876|-71.021
54778|KPEO|42.644|-77.053
54779|K12N|41.009|-74.736
54780|KMTP|41.073|-71.924
54781|KDDH|42.891|-73.247
54782|KPTW|40.238|-75.555
54785|KSMQ|40.624|-74.669
54786|KDYL|40.33|-75.123
54787|KFRG|40.717|-73.4
54788|KMMK|41.51|-72.828
54789|KMPO|41.137|-75.377
54790|KHWV|40.821|-72.867
54791|KDAW|43.279|-70.924
54792|KFIG|41.046|-78.411
54793|KFWN|41.199|-74.626
54807|KOKK|40.528|-86.059
54809|KASW|41.275|-85.84
54813|KP53|46.412|-86.65
54816|KAMN|43.322|-84.688
54817|KBAX|43.78|-82.986
54818|KFKS|44.626|-86.201
54819|KONZ|42.1|-83.167
54820|KMCD|45.865|-84.637
54821|KRMY|42.251|-84.956
54822|KTEW|42.566|-84.433
54823|KTTF|41.94|-83.435
54824|KRNP|42.993|-84.139
54825|KPZQ|45.407|-83.813
54826|KLWA|42.351|-86.256
54827|KIRS|41.817|-85.439
54828|KCFS|43.459|-83.446
54829|KVLL|42.543|-83.178
54831|KBMI|40.467|-88.917
54832|KCLI|44.617|-88.733
54833|KDLL|43.522|-89.771
54834|KRYV|43.167|-88.717
54838|KEGV|45.932|-89.269
54844|KDRM|46.007|-83.743
54850|KHAI|41.96|-85.593
54852|KPCZ|44.333|-89.02
54901|KCFE|45.159|-93.843
54904|KBBB|45.333|-95.65
54905|KCQM|47.817|-92.683
54906|KJYG|43.986|-94.558
54907|KMRJ|42.883|-90.233
54908|KSUW|46.689|-92.094
54909|KRPD|45.417|-91.767
54910|KSAZ|46.381|-94.806
54911|KMDZ|45.101|-90.303
54912|KOEO|45.308|-92.69
54913|KPBH|45.717|-90.4
54914|KPNM|45.56|-93.608
54915|KPWC|46.725|-94.382
54916|KACQ|44.074|-93.553
54917|KAQP|45.23|-96
54919|KOOA|41.226|-92.491
54920|KCKP|42.732|-95.556
54921|KBVN|41.73|-98.054
54922|KBWP|46.244|-96.607
54923|KCNB|44.729|-96.266
54924|KDVP|43.987|-95.783
54925|KLCG|42.242|-96.983
54926|KLYV|43.621|-96.216
54927|KPEX|45.372|-94.746
54928|KRCX|45.497|-91.001
54930|KSYN|44.476|-93.016
54931|KTKC|44.249|-95.607
54939|KTVK|40.684|-92.901
54940|KFXY|43.235|-93.624
54941|KIFA|42.471|-93.207
54942|KI75|41.052|-93.689
54943|KPRO|41.828|-94.16
54953|KTKV|45.469|-89.806
61705|NSTU|-14.331|-170.714
63801|KJQF|35.39|-80.707
63802|KLNP|36.983|-82.533
63803|KLZU|33.98|-83.963
63804|KMDQ|34.861|-86.557
63805|KMKJ|36.895|-81.35
63806|KMTV|36.633|-80.017
63807|KMWK|36.46|-80.553
63808|KOLV|34.979|-89.787
63809|KOPN|32.955|-84.264
63810|KPRG|39.7|-87.669
63811|KRHP|35.195|-83.865
63812|KRUQ|35.646|-80.52
63813|KRYY|34.013|-84.599
63814|KSAR|38.149|-89.699
63815|KSME|37.053|-84.616
63816|KSVH|35.765|-80.957
63817|KTAZ|39.534|-89.328
63818|KTBR|32.483|-81.737
63819|KTNB|36.2|-81.65
63820|KUCY|36.38|-88.985
63821|KUKF|36.223|-81.098
63822|KVDI|32.193|-82.372
63823|KNZC|30.217|-81.883
63824|KVUJ|35.417|-80.151
63825|KTZR|39.9|-83.133
63827|K6V3|37.064|-81.798
63832|KW22|39|-80.274
63833|KALX|32.915|-85.963
63834|K27A|34.095|-82.816
63835|KBIJ|31.397|-84.895
63836|KHQU|33.53|-82.516
63837|KHXD|32.217|-80.7
63839|K3A1|34.269|-86.858
63840|KCUL|38.089|-88.123
63841|KRSV|39.016|-87.65
63842|KDQH|31.477|-82.861
63843|KEHO|35.256|-81.601
63844|K1A5|35.223|-83.419
63846|KJYL|32.646|-81.596
63847|K4A9|34.474|-85.721
63848|K47A|34.311|-84.424
63851|KM30|37.186|-88.751
63852|KHSA|30.367|-89.45
63853|KAJG|38.607|-87.727
63859|KMRN|35.821|-81.611
63870|K0J4|31.043|-86.312
63872|KEUF|31.952|-85.131
63873|KHEY|31.35|-85.65
63874|KPRN|31.847|-86.614
63875|K1A6|36.611|-83.738
63876|K3I2|38.915|-82.099
63877|K3J7|33.598|-83.139
63878|K3LF|39.163|-89.675
63879|K48I|38.687|-80.652
63880|K8A0|34.229|-86.256
63881|KDBN|32.564|-82.985
63882|KEKQ|36.855|-84.856
63883|KHUA|34.679|-86.685
63884|KI16|37.601|-81.559
63885|KJKA|30.291|-87.672
63886|KMLJ|33.154|-83.241
63887|KMWO|39.531|-84.395
63888|KSGH|39.833|-83.833
63889|KGYH|34.758|-82.376
63890|KNEN|30.35|-81.876
63901|KAXS|34.699|-99.338
63903|KDNK|31.114|-92.966
64705|KBTP|40.777|-79.95
64706|KIDI|40.633|-79.1
64707|KOXC|41.479|-73.135
64708|KPVC|42.067|-70.217
64709|KSFM|43.4|-70.7
64710|KSFZ|41.921|-71.483
64752|KLOM|40.1|-75.267
64753|KUKT|40.435|-75.382
64761|KHTO|40.96|-72.252
64773|K1P1|43.779|-71.754
64774|KGHG|42.098|-70.672
64775|KRME|43.234|-75.407
64776|KPBG|44.651|-73.468
73805|KECP|30.349|-85.788
92805|KPMP|26.25|-80.117
92806|KSPG|27.768|-82.626
92808|KEVB|29.054|-80.948
92809|KHWO|26|-80.241
92813|KISM|28.29|-81.437
92814|KSGJ|29.967|-81.333
92815|KSUA|27.182|-80.221
92816|KVDF|28.014|-82.345
92817|KVVG|28.95|-81.967
92822|KOMN|29.296|-81.113
92824|KPCM|28|-82.164
92825|KTPF|27.916|-82.449
93005|KDRO|37.14|-107.76
93007|KGUC|38.534|-106.933
93009|KLXV|39.22|-106.317
93010|KLIC|39.273|-103.667
93013|KMTJ|38.517|-107.894
93025|K4BL|37.583|-109.483
93026|KDUG|31.458|-109.606
93027|KSJN|34.518|-109.38
93033|KCNM|32.334|-104.258
93034|KHOB|32.693|-103.213
93035|KMRF|30.371|-104.017
93037|KCOS|38.809|-104.689
93040|KONM|34.022|-106.903
93041|KLRU|32.283|-106.917
93042|KDHT|36.025|-102.549
93044|KONX|36.4|-76.017
93045|KTCS|33.237|-107.268
93046|KHHF|35.9|-100.4
93057|KGNT|35.165|-107.902
93058|KPUB|38.289|-104.506
93063|KSVC|32.633|-108.167
93064|K4MR|34.295|-103.786
93065|KAFF|38.967|-104.817
93067|KAPA|39.57|-104.849
93069|KCEZ|37.3|-108.633
93073|KASE|39.223|-106.869
93075|KCNY|38.75|-109.75
93076|KEHA|37.001|-101.88
93083|KSRR|33.467|-105.533
93084|KSAD|32.85|-109.633
93091|KLAM|35.879|-106.269
93092|KE33|36.883|-106.567
93097|KALM|32.833|-105.983
93101|KNZJ|33.667|-117.733
93102|KNFL|39.417|-118.717
93104|KNID|35.686|-117.691
93106|KSLI|33.783|-118.05
93107|KNKX|32.867|-117.133
93110|KOXR|34.2|-119.204
93111|KNTD|34.124|-119.123
93112|KNZY|32.692|-117.21
93114|KNTK|33.7|-117.833
93115|KNRS|32.568|-117.117
93116|KNSI|33.234|-119.456
93117|KNUC|33.023|-118.588
93121|KNXP|34.3|-116.167
93129|KCDC|37.707|-113.097
93132||39|-110.17
93134|KCQT|34.024|-118.291
93136|KMWS|34.233|-118.067
93138|KPSP|33.833|-116.5
93139|KPAN|34.257|-111.339
93141|KPUC|39.617|-110.75
93144|KVIS|36.317|-119.4
93167|KIGM|35.259|-113.95
93180|KONT|34.067|-117.65
93184|KSNA|33.68|-117.867
93193|KFAT|36.78|-119.72
93194|KIYK|35.659|-117.83
93197|KSMO|34.017|-118.45
93201|KTRK|39.32|-120.133
93203|KCIC|39.8|-121.867
93205|KMYV|39.1|-121.567
93206|KSBP|35.233|-120.633
93209|KPRB|35.669|-120.629
93210|KOVE|39.494|-121.622
93214|KVBG|34.75|-120.567
93216|KBAB|39.133|-121.433
93217|KOAR|36.683|-121.767
93218|KHGT|36|-121.233
93225|KSMF|38.701|-121.595
93226||35.67|-121.28
93227|KAPC|38.213|-122.281
93228|KHWD|37.654|-122.115
93230|KTVL|38.883|-120
93231|KSQL|37.512|-122.25
93232|KRHV|37.333|-121.817
93241|KVCB|38.378|-121.959
93242|KMAE|36.985|-120.111
93244|KIZA|34.607|-120.076
93706|KHGR|39.7|-77.717
93714|KPTB|37.183|-77.5
93718|KCRE|33.816|-78.72
93719|KEWN|35.068|-77.048
93720|KSBY|38.341|-75.51
93721|KBWI|39.173|-76.684
93726|KISO|35.317|-77.633
93727|KNCA|34.708|-77.44
93728|KDAA|38.717|-77.183
93729|KHSE|35.232|-75.622
93730|KACY|39.452|-74.567
93733|KFME|39.083|-76.767
93735|KFAF|37.133|-76.6
93736|KCHO|38.137|-78.455
93737|KFBG|35.133|-78.933
93738|KIAD|38.935|-77.447
93739|KWAL|37.937|-75.471
93740|KFAY|34.983|-78.883
93741|KPHF|37.133|-76.483
93743|KNJM|34.683|-77.033
93744|KMTN|39.317|-76.4
93747|KHFF|35.033|-79.5
93753|KOAJ|34.833|-77.617
93757|KHSP|37.95|-79.833
93759|KRWI|35.85|-77.883
93760|KSHD|38.267|-78.9
93762|KRYT|39.733|-77.433
93764|KGAI|39.167|-77.167
93765|KMRH|34.733|-76.657
93773|KAKQ|36.983|-77
93775|KOFP|37.709|-77.435
93778|KTHV|39.919|-76.877
93780|KVAY|39.941|-74.841
93781|KRZZ|36.439|-77.71
93782|KMEB|34.791|-79.368
93783|KBUY|36.048|-79.474
93784|KDMH|39.281|-76.611
93785|KIGX|35.933|-79.064
93786|KOXB|38.309|-75.123
93795|KVVS|39.959|-79.657
93796|KASJ|36.298|-77.171
93797|KAVC|36.683|-78.05
93798|KCJR|38.527|-77.859
93799|KCPC|34.273|-78.715
93801|KRMG|34.348|-85.162
93804|KSPA|34.917|-81.95
93805|KTLH|30.394|-84.351
93806|KTCL|33.212|-87.616
93807|KINT|36.133|-80.224
93808|KBWG|36.965|-86.424
93809|KCIR|37.064|-89.219
93810|KMDH|37.767|-89.25
93812|KLUK|39.106|-84.416
93814|KCVG|39.044|-84.672
93815|KDAY|39.906|-84.219
93817|KEVV|38.05|-87.515
93819|KIND|39.725|-86.282
93820|KLEX|38.041|-84.606
93821|KSDF|38.177|-85.731
93822|KSPI|39.845|-89.684
93823|KHUF|39.45|-87.3
93824|KZZV|39.946|-81.893
93831|KNBC|32.483|-80.717
93832|KNZC|30.217|-81.883
93833|KMMT|33.921|-80.801
93837|KNIP|30.233|-81.667
93839|KNQA|35.35|-89.867
93841|KNSE|30.717|-87.017
93842|KCSG|32.516|-84.942
93843|KDHN|31.317|-85.45
93845|KVLD|30.776|-83.274
93846|KAND|34.498|-82.709
93862|KTUP|34.262|-88.771
93874|KGPT|30.412|-89.081
93894|KMVN|38.317|-88.867
93901|KNBE|32.733|-96.967
93909|KIXD|38.822|-94.89
93911|KSNL|35.357|-96.943
93915|KAEX|31.317|-92.55
93919|KMCB|31.182|-90.472
93929|KGLE|33.651|-97.197
93937|KSLR|33.167|-95.617
93940|KADM|34.3|-97.017
93942|KBBD|31.178|-99.324
93943|KBWD|31.8|-98.95
93947|KT82|30.243|-98.91
93950|KMLC|34.882|-95.782
93953|KMKO|35.65|-95.367
93955|KPRX|33.633|-95.45
93967|KCFV|37.1|-95.567
93978|KPTT|37.702|-98.747
93983|KPSN|31.78|-95.706
93984|KTPL|31.15|-97.4
93985|KMWL|32.782|-98.06
93986|KHBR|34.989|-99.053
93987|KLFK|31.236|-94.755
93988|KPBF|34.18|-91.934
93989|KUIN|39.937|-91.197
93990|KHLC|39.374|-99.83
93991|KARG|36.125|-90.925
93992|KELD|33.221|-92.814
93993|KFYV|36.01|-94.168
93996|KFAM|37.761|-90.428
93997|KRSL|38.873|-98.809
93999|KVKS|32.233|-90.933
94008|KGGW|48.214|-106.621
94011|KMIB|48.417|-101.35
94012|KHVR|48.543|-109.764
94014|KISN|48.174|-103.637
94015|KFCS|38.678|-104.757
94017|KOLF|48.1|-105.583
94023|KGCC|44.349|-105.539
94025|KHDN|40.481|-107.218
94028|KSDY|47.707|-104.193
94030|KVEL|40.441|-109.51
94032|KCUT|43.733|-103.617
94033|KSBS|40.516|-106.866
94035|KFNL|40.45|-105.017
94037|K2WX|45.6|-103.55
94038|KHEI|46.011|-102.652
94039|KIEN|43.026|-102.52
94040|KMCK|40.2|-100.583
94041|KN60|47.65|-101.44
94050|KEEO|40.044|-107.888
94051|KJDN|47.329|-106.953
94052|KMBG|45.547|-100.408
94053|KTOR|42.061|-104.158
94054|KBYG|44.381|-106.72
94055|KBHK|46.352|-104.261
94056|KD07|45.033|-102.02
94057|KDGW|42.796|-105.38
94063|KOGA|41.117|-101.767
94073|KIBM|41.189|-103.671
94076|K20V|40.054|-106.369
94086|KPNA|42.796|-109.807
94087|KTIF|41.964|-100.569
94107|KREO|42.59|-117.865
94119|KDEW|47.974|-117.429
94128|KLGU|41.783|-111.85
94129|KPUW|46.75|-117.117
94161|KSUN|43.5|-114.3
94163|KWYS|44.683|-111.117
94173|KP60|44.545|-110.422
94176|KSFF|47.683|-117.317
94178|KTWF|42.483|-114.483
94182|KMYL|44.894|-116.1
94184|KU78|42.633|-111.583
94185|KBNO|43.595|-118.956
94186|K77M|42.302|-113.335
94187|KHMS|46.567|-119.6
94190|KAWH|41.667|-115.783
94194|KRXE|43.832|-111.808
94195|KEUL|43.633|-116.633
94196||44.4|-118.967
94197|KOMK|48.461|-119.521
94204|KCZK|45.667|-121.883
94224|KAST|46.157|-123.883
94225|KHQM|46.973|-123.93
94227|KSHN|47.233|-123.15
94236|KLMT|42.147|-121.726
94239|KEAT|47.399|-120.207
94240|KUIL|47.937|-124.558
94248|KRNT|47.493|-122.216
94261|KHIO|45.533|-122.95
94263|KPWT|47.483|-122.75
94266|KCLM|48.117|-123.5
94273|KMMV|45.183|-123.133
94274|KTIW|47.267|-122.567
94276|KFHR|48.522|-123.024
94281|KUAO|45.25|-122.767
94282|KBVS|48.467|-122.417
94285|KLKV|42.167|-120.4
94297|KNRA|48.217|-122.633
94298|KVUO|45.621|-122.654
94299|KAAT|41.483|-120.567
94601|KRKD|44.067|-69.1
94605|K40B|46.617|-69.517
94623|KIWI|43.961|-69.713
94624|KCQX|41.688|-69.993
94626|KGNR|45.467|-69.583
94700|KBML|44.583|-71.183
94702|KBDR|41.164|-73.127
94704|KDSV|42.571|-77.713
94705|KMPV|44.205|-72.565
94709|KLEW|44.05|-70.283
94720|KHYA|41.667|-70.267
94721|KEEN|42.9|-72.267
94723|KLWM|42.717|-71.117
94724|KMVY|41.4|-70.617
94725|KMSS|44.933|-74.848
94726|KEWB|41.667|-70.95
94728|KNYC|40.779|-73.969
94732|KPNE|40.079|-75.013
94733|KPLB|44.687|-73.523
94737|KRUT|43.517|-72.95
94740|KSLK|44.383|-74.2
94741|KTEB|40.859|-74.056
94745|KHPN|41.062|-73.705
94746|KORH|42.271|-71.873
94761|KITH|42.491|-76.467
94765|KLEB|43.627|-72.305
94789|KJFK|40.639|-73.764
94790|KART|43.989|-76.026
94793|KBID|41.168|-71.578
94794|KUCA|43.145|-75.384
94814|KHTL|44.359|-84.674
94815|KAZO|42.233|-85.55
94817|KPTK|42.667|-83.417
94818|KRAC|42.759|-87.818
94822|KRFD|42.193|-89.093
94823|KPIT|40.485|-80.214
94830|KTOL|41.587|-83.805
94833|KGUS|40.65|-86.15
94836|KSAW|46.35|-87.4
94846|KORD|41.96|-87.932
94847|KDTW|42.231|-83.331
94849|KAPN|45.072|-83.565
94850|KMQT|46.531|-87.549
94852|KMZZ|40.49|-85.68
94853|KESC|45.723|-87.094
94854|KJVL|42.62|-89.042
94855|KOSH|43.983|-88.55
94860|KGRR|42.882|-85.523
94866|KCGX|41.867|-87.6
94868|KFKL|41.383|-79.867
94869|KMWC|43.109|-88.031
94870|KCMI|40.033|-88.267
94871|KBEH|42.133|-86.433
94889|KARB|42.223|-87.746
94890|KCWA|44.783|-89.667
94891|KDNV|40.2|-87.6
94892|KDPA|41.908|-88.249
94893|KIMT|45.817|-88.117
94894|KMBL|44.272|-86.247
94895|KMIE|40.233|-85.383
94896|KMNM|45.127|-87.638
94897|KMTW|44.133|-87.683
94898|KP58|44.017|-82.783
94899|KP59|47.467|-87.883
94902|KBKX|44.3|-96.817
94908|KDBQ|42.398|-90.709
94910|KALO|42.554|-92.401
94911|KYKN|42.917|-97.383
94918||41.367|-96.017
94919|KGPZ|47.217|-93.517
94925|KRDR|47.967|-97.4
94926|KIWD|46.527|-90.131
94927|KOTG|43.65|-95.583
94928|KDVL|48.114|-98.909
94929|KASX|46.547|-90.918
94930|KVOK|43.933|-90.267
94931|KHIB|47.38|-92.832
94933|KFOD|42.55|-94.183
94938|KBRD|46.4|-94.133
94940|KCMY|43.967|-90.733
94943|K9V9|43.8|-99.317
94946|KBBW|41.433|-99.65
94947|KBIE|40.3|-96.75
94948|KFRM|43.65|-94.417
94949|KHSI|40.605|-98.428
94950|KMHE|43.775|-98.039
94951|KOLU|41.45|-97.333
94956|KTVF|48.066|-96.185
94957|KFNB|40.083|-95.6
94958|KODX|41.617|-98.95
94959|KGBG|40.933|-90.433
94960|KMIC|45.062|-93.354
94961|KBDE|48.726|-94.612
94962|KDTL|46.825|-95.886
94963|KFCM|44.817|-93.45
94964|KELO|47.817|-91.833
94966|KFFM|46.283|-96.15
94967|KPKD|46.9|-95.067
94968|KAEL|43.683|-93.367
94969|KFBL|44.325|-93.311
94971|KEST|43.407|-94.746
94973|KHYR|46.033|-91.45
94974|KANE|45.15|-93.217
94975|KANW|42.579|-100
94976|KMML|44.451|-95.822
94977|KCDD|48.267|-92.483
94978|KTQE|41.767|-96.183
94979|KCWI|41.833|-90.333
94982|KDVN|41.613|-90.595
94985|KMFI|44.637|-90.189
94988|KMIW|42.113|-92.918
94989|KAMW|42|-93.617
94990|KICR|43.389|-99.843
94991|KLWD|40.631|-93.9
94992|KGNA|47.745|-90.346
94993|K8D3|45.669|-96.992
94994|KOVS|43.156|-90.678
94997|KADC|46.447|-95.212
94998|KADU|41.7|-94.917
94999|KAIT|46.55|-93.683
96401|PAEC|62.883|-149.833
96402|PAJV|61.717|-148.883`;
