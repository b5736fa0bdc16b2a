# Every bundle and discount. docs/bundles.md describes the entries.
# Amounts are gross forints a month. "&name" marks a value and "*name" repeats it.

definitions:
  - &magenta1
    name: magenta1
    needs-registration: true
    one-per-person: true
    deducted: before
    notice-days: 0
    pauses-while-suspended: false
    ends-on-restriction: false
    changes-once-a-month: false
    any-member-cancels: false
    restarts-after-transfer: true
  - &paletta
    name: paletta
    needs-registration: false
    one-per-person: false
    deducted: after
    notice-days: 8
    pauses-while-suspended: true
    ends-on-restriction: true
    changes-once-a-month: true
    any-member-cancels: true
    tells-by-sms: true
    # List the old contract and the new one, which carries on its number.
    mobile-may-change-owner: true
    installation-grace-days: 60
    mobile-grace-days: 14
    technologies:
      - [IPTV Családi, IPTV Családi+HD]
      - [Sat TV Családi, Sat TV Családi+HD]
      - [Digitális KTV Családi, Digitális KTV Családi+HD]
      - [Analóg Kábel TV Családi]
      - [DSL Alap, DSL Családi]
      - [Kábelnet Alap, Kábelnet Családi]
      - [Optinet Alap, Optinet Családi]

  # Plan lists
  - &otthoni-2018 [Otthoni Internet Start, Otthoni Internet 50, Otthoni Internet 100, Otthoni Internet 250,
                   Otthoni Internet 500, Otthoni Internet 1000, Otthoni Internet 2000]
  - &otthoni-2017 [Otthoni Internet Start, Otthoni Internet 50, Otthoni Internet 100, Otthoni Internet 250,
                   Otthoni Internet 1000]
  - &netmania-2016 [NetMánia S, NetMánia M, NetMánia L, NetMánia XL, NetMánia XXL]
  - &netmania [NetMánia S, NetMánia M, NetMánia L, NetMánia XL, NetMánia XXL, NetMánia 1000]
  - &netmania-or-otthoni [NetMánia S, NetMánia M, NetMánia L, NetMánia XL, NetMánia XXL, NetMánia 1000,
                          Otthoni Internet Start, Otthoni Internet 50, Otthoni Internet 100, Otthoni Internet 250,
                          Otthoni Internet 1000]
  - &szuper [IPTV Szuper Családi HD, Sat TV Szuper Családi HD]
  - &any-data [Net 400 MB, Net 500 MB, Net Alap 2017, Net 1GB, Net 2GB 2017, Net 3GB 2017, Net 4GB 2017, Net 6GB 2017,
               Net 10GB 2017, Net 15GB 2017, Net 30GB 2017, Net Korlátlan, Korlátlan Net 2017]

  # Rules
  - &no-sat-from-100
    with-internet: [Otthoni Internet 100, Otthoni Internet 250, Otthoni Internet 500, Otthoni Internet 1000,
                    Otthoni Internet 2000]
    plans: [IPTV Szuper Családi HD]
  - &moziklub-from-250
    with-internet: [Otthoni Internet 250, Otthoni Internet 500, Otthoni Internet 1000, Otthoni Internet 2000]
    options: [Moziklub]
  - &below-100-if-limited {on-plan: [Otthoni Internet Start, Otthoni Internet 50], options: [line-limited]}
  - &start-if-limited {on-plan: [Otthoni Internet Start], options: [line-limited]}

  # Members
  - &phone {service: phone, plans: [Hoppá Plusz]}
  - &tv-2018 {service: tv, plans: *szuper, rules: [*no-sat-from-100, *moziklub-from-250]}
  - &tv-2017 {service: tv, plans: *szuper, rules: [*no-sat-from-100]}
  - &tv-2016 {service: tv, plans: *szuper}
  - &tv-2015
    service: tv
    plans: [IPTV Családi+HD, Sat TV Családi+HD]
    rules: [{with-internet: [NetMánia XL, NetMánia XXL], plans: [IPTV Családi+HD], options: [interactive]}]
  - &tv-box {service: tv, plans: *szuper, rules: [*no-sat-from-100, {options: [hdd-box]}]}
  - &internet-2018 {service: internet, plans: *otthoni-2018}
  - &internet-2016 {service: internet, plans: *netmania-2016}
  - &internet-duo-2018 {service: internet, plans: *otthoni-2018, rules: [*below-100-if-limited]}
  - &internet-duo-2017 {service: internet, plans: *otthoni-2017, rules: [*below-100-if-limited]}
  - &internet-box-2017 {service: internet, plans: *otthoni-2017, rules: [*start-if-limited]}
  - &mobile {service: mobile}
  - &mobile-xl-with-data {service: mobile, rules: [{on-plan: [Mobil XL 2017], options: *any-data}]}
  - &mobile-duo-2017
    service: mobile
    plans: [Mobil S 2017, Mobil M 2017, Mobil L 2017, Mobil XL 2017]
    rules: [{options: [Net 4GB 2017, Net 10GB 2017, Net 30GB 2017]}]
  - &mobile-box
    service: mobile
    rules:
      - options: [Net 1GB, Net 2GB 2017, Net 3GB 2017, Net 4GB 2017, Net 6GB 2017, Net 10GB 2017, Net 15GB 2017,
                  Net 30GB 2017, Net Korlátlan, Korlátlan Net 2017]
    new-number-months: 4
    term-months: 24
  - &mobile-all-in
    service: mobile
    plans: [Mobil Korlátlan 2017]
    rules: [{options: [Korlátlan Net 2017, Net Korlátlan]}, {options: [All-in Extra]}]
  - &all-in-members
    - {service: tv, plans: [IPTV Szuper Családi HD], rules: [{options: [Moziklub]}]}
    - service: internet
      plans: [Otthoni Internet 2000, Otthoni Internet 250]
      rules: [{on-plan: [Otthoni Internet 250], options: [line-limited]}]
    - *phone
    - *mobile-all-in
    - *mobile-all-in
  - &paletta-tv
    service: tv
    plans: [IPTV Családi, IPTV Családi+HD, Sat TV Családi, Sat TV Családi+HD, Digitális KTV Családi,
            Digitális KTV Családi+HD, Analóg Kábel TV Családi]
  - &paletta-phone {service: phone, plans: [Hoppá]}
  - &paletta-m {service: internet, plans: [NetMánia S, DSL Alap, Kábelnet Alap, Optinet Alap, Alap (5M)]}
  - &paletta-l
    service: internet
    plans: [NetMánia M, NetMánia L, NetMánia XL, NetMánia XXL, DSL Családi, Kábelnet Családi, Optinet Családi,
            Családi (15M)]
  - &paletta-100 {service: mobile, or-prepaid: true, plans: [Paletta 100, Domino Paletta 100]}
  - &paletta-200 {service: mobile, or-prepaid: true, plans: [Paletta 200, Domino Paletta 200]}

  # Moves between internet plans that need a new contract, and so end the bundle (1.4 to 1.6, 1.13)
  - &moves
    - {from: *netmania, to: *otthoni-2017, plan-ordered-before: 2017-10-01, after: 2017-08-11}
    - {from: *netmania-or-otthoni, to: *otthoni-2018, plan-ordered-before: 2017-10-20, after: 2018-01-01}

  # Perks
  - &tv-data
    en: Unlimited TV and film data on the primary mobile
    hu: Korlátlan Tv és film adatopció az elsődleges mobilon
    chargeable-after: true
  - &family-option
    en: Free calls between your postpaid mobiles (Családi mobil option)
    hu: Díjmentes hívások a havidíjas mobiljai között (Családi mobil opció)
    chargeable-after: true
  - &tv-go {en: TV GO with the TV plan, hu: TV GO a tévécsomag mellé}
  - &recording
    en: Free recording on the TV while the mobile's fixed term runs
    hu: Díjmentes Felvétel opció a mobil hűségidejének végéig
  - &moziklub-en Moziklub is included in the TV
  - &moziklub-hu A tévészolgáltatás a Moziklubot is tartalmazza
  - &moziklub-otthoni {en: *moziklub-en, hu: *moziklub-hu, with-internet: [Otthoni Internet 250, Otthoni Internet 1000]}
  - &moziklub-netmania {en: *moziklub-en, hu: *moziklub-hu, with-internet: [NetMánia XXL, NetMánia 1000]}
  - &all-in-perks
    - *family-option
    - en: The All-in Extra package, which ends with the bundle
      hu: All-in Extra csomag, amely a kedvezménycsomaggal együtt megszűnik
    - en: Free recording, and no rent for the second set-top box
      hu: Díjmentes Felvétel opció, és a második set-top-box bérleti díj nélkül
    - en: Half-price device insurance for two phones
      hu: Féláras készülékbiztosítás két telefonra
    - en: A loan phone, collected and returned, during warranty repairs
      hu: Kölcsönkészülék és hozom-viszem szolgáltatás a jótállási javítás idejére
    - en: Up to 50,000 Ft off two devices once, then up to 25,000 Ft off each a year
      hu: Egyszer legfeljebb 50 000 Ft, majd évente eszközönként legfeljebb 25 000 Ft készülékkedvezmény

editions:
  Magenta1 1.1:
    offer: magenta1
    name: Magenta1
    scheme: *magenta1
    ordered-from: 2018-07-01
    ordered-through: 2018-09-01
    members: [*tv-2018, *internet-2018, *phone, *mobile]
    amounts: &amounts-2018
      Otthoni Internet Start: {tv: 1300, internet: 646.61, phone: 800}
      Otthoni Internet 50: {tv: 1300, internet: 231.36, phone: 800}
      Otthoni Internet 100: {tv: 1300, internet: 350.01, phone: 800}
      Otthoni Internet 250: {tv: 1300, internet: 872.04, phone: 800}
      Otthoni Internet 500: {tv: 1300, internet: 1346.61, phone: 800}
      Otthoni Internet 1000: {tv: 1300, internet: 1346.61, phone: 800}
      Otthoni Internet 2000: {tv: 1300, internet: 1346.61, phone: 800}
    perks: [*tv-data, *family-option]

  Magenta1 1.1.1:
    offer: magenta1-duo
    name: Magenta1 Duo
    scheme: *magenta1
    ordered-from: 2018-07-01
    ordered-through: 2018-09-01
    members:
      - *tv-2018
      - *internet-duo-2018
      - service: mobile
        plans: [Mobil S 2017, Mobil M 2017, Mobil L 2017, Mobil XXL 2017, Net 6GB 2017, Net 15GB 2017]
        rules:
          - on-plan: [Mobil S 2017, Mobil M 2017, Mobil L 2017, Mobil XXL 2017]
            options: &data-2018 [Net 6GB 2017, Net 15GB 2017, Korlátlan Net 2017, Net Korlátlan]
    without: [phone]
    perks: [*tv-data, *family-option]

  Magenta1 1.2:
    offer: magenta1
    name: Magenta1
    scheme: *magenta1
    ordered-from: 2018-01-01
    ordered-through: 2018-06-30
    members: [*tv-2018, *internet-2018, *phone, *mobile-xl-with-data]
    amounts: *amounts-2018
    perks: [*tv-data, *family-option]

  Magenta1 1.2.1:
    offer: magenta1-duo
    name: Magenta1 Duo
    scheme: *magenta1
    ordered-from: 2018-01-01
    ordered-through: 2018-06-30
    members:
      - *tv-2018
      - *internet-duo-2018
      - service: mobile
        plans: [Mobil S 2017, Mobil M 2017, Mobil L 2017, Mobil Korlátlan 2017, Net 6GB 2017, Net 15GB 2017]
        rules: [{on-plan: [Mobil S 2017, Mobil M 2017, Mobil L 2017, Mobil Korlátlan 2017], options: *data-2018}]
    without: [phone]
    perks: [*tv-data, *family-option]

  Magenta1 1.2.2:
    offer: magenta1-all-in
    name: Magenta1 All-in
    scheme: *magenta1
    ordered-from: 2018-01-01
    ordered-through: 2018-06-30
    members: *all-in-members
    amounts:
      Otthoni Internet 250: {tv: 1300, internet: 2347.04, phone: 800, mobile: 3750}
      Otthoni Internet 2000: {tv: 1300, internet: 7246.61, phone: 800, mobile: 3750}
    perks: *all-in-perks

  Magenta1 1.3:
    offer: magenta1
    name: Magenta1
    scheme: *magenta1
    ordered-from: 2017-11-03
    ordered-through: 2017-12-31
    members: [*tv-2018, *internet-2018, *phone, *mobile-xl-with-data]
    amounts:
      Otthoni Internet Start: {tv: 1300, internet: 726.67, phone: 800}
      Otthoni Internet 50: {tv: 1300, internet: 260.01, phone: 800}
      Otthoni Internet 100: {tv: 1300, internet: 393.34, phone: 800}
      Otthoni Internet 250: {tv: 1300, internet: 980.01, phone: 800}
      Otthoni Internet 500: {tv: 1300, internet: 1513.33, phone: 800}
      Otthoni Internet 1000: {tv: 1300, internet: 1513.33, phone: 800}
      Otthoni Internet 2000: {tv: 1300, internet: 1513.33, phone: 800}
    perks: [*tv-data, *family-option]

  Magenta1 1.3.1:
    offer: magenta1-duo
    name: Magenta1 Duo
    scheme: *magenta1
    ordered-from: 2017-11-03
    ordered-through: 2017-12-31
    members: [*tv-2017, *internet-duo-2018, *mobile-duo-2017]
    without: [phone]
    perks: [*tv-data, *family-option]

  Magenta1 1.3.2:
    offer: magenta1-box
    name: Magenta1 Box
    scheme: *magenta1
    ordered-from: 2017-11-03
    ordered-through: 2017-12-31
    members: [*tv-box, {service: internet, plans: *otthoni-2018, rules: [*start-if-limited]}, *mobile-box]
    without: [phone]
    perks: [*recording, *tv-data, *family-option]

  Magenta1 1.3.3:
    offer: magenta1-all-in
    name: Magenta1 All-in
    scheme: *magenta1
    ordered-from: 2017-11-03
    ordered-through: 2017-12-31
    members: *all-in-members
    amounts:
      Otthoni Internet 250: {tv: 1300, internet: 2637.62, phone: 800, mobile: 3750}
      Otthoni Internet 2000: {tv: 1300, internet: 8143.80, phone: 800, mobile: 3750}
    perks: *all-in-perks

  Magenta1 1.4:
    offer: magenta1
    name: Magenta1
    scheme: *magenta1
    ordered-from: 2017-10-01
    ordered-through: 2017-11-02
    members: [*tv-2017, {service: internet, plans: *otthoni-2017}, *phone, *mobile-xl-with-data]
    amounts:
      Otthoni Internet Start: &start-2017 {tv: 1300, internet: 726.67, phone: 800}
      Otthoni Internet 50: &50-2017 {tv: 1300, internet: 260.01, phone: 800}
      Otthoni Internet 100: &100-2017 {tv: 1300, internet: 393.34, phone: 800}
      Otthoni Internet 250: &250-2017 {tv: 620, internet: 1660.01, phone: 800}
      Otthoni Internet 1000: &1000-2017 {tv: 620, internet: 2193.34, phone: 800}
    moves-that-end: *moves
    perks: &perks-2017 [*tv-go, *moziklub-otthoni, *tv-data, *family-option]

  Magenta1 1.4.1:
    offer: magenta1-duo
    name: Magenta1 Duo
    scheme: *magenta1
    ordered-from: 2017-10-01
    ordered-through: 2017-11-02
    members: [*tv-2017, *internet-duo-2017, *mobile-duo-2017]
    without: [phone]
    moves-that-end: *moves
    perks: [*tv-data, *family-option]

  Magenta1 1.4.2:
    offer: magenta1-box
    name: Magenta1 Box
    scheme: *magenta1
    ordered-from: 2017-10-01
    ordered-through: 2017-11-02
    members: [*tv-box, *internet-box-2017, *mobile-box]
    without: [phone]
    moves-that-end: *moves
    perks: [*recording, *tv-data, *family-option]

  Magenta1 1.5:
    offer: magenta1
    name: Magenta1
    scheme: *magenta1
    ordered-from: 2017-09-01
    ordered-through: 2017-09-30
    members: [*tv-2017, {service: internet, plans: *netmania-or-otthoni}, *phone, *mobile-xl-with-data]
    amounts: &amounts-2017
      NetMánia S: &s-2017 {tv: 1300, internet: 929.14, phone: 800}
      NetMánia M: &m-2017 {tv: 1300, internet: 1393.71, phone: 800}
      NetMánia L: &l-2017 {tv: 1300, internet: 1703.11, phone: 800}
      NetMánia XL: &xl-2017 {tv: 1300, internet: 1548.56, phone: 800}
      NetMánia XXL: &xxl-2017 {tv: 620, internet: 2106.04, phone: 800}
      NetMánia 1000: &netmania-1000-2017 {tv: 620, internet: 2229.92, phone: 800}
      Otthoni Internet Start: *start-2017
      Otthoni Internet 50: *50-2017
      Otthoni Internet 100: *100-2017
      Otthoni Internet 250: *250-2017
      Otthoni Internet 1000: *1000-2017
    moves-that-end: *moves
    perks: *perks-2017

  Magenta1 1.5.1:
    offer: magenta1-duo
    name: Magenta1 Duo
    scheme: *magenta1
    ordered-from: 2017-09-01
    ordered-through: 2017-09-30
    members: [*tv-2017, *internet-duo-2017, *mobile-duo-2017]
    without: [phone]
    moves-that-end: *moves
    perks: [*tv-data, *family-option]

  Magenta1 1.5.2:
    offer: magenta1-box
    name: Magenta1 Box
    scheme: *magenta1
    ordered-from: 2017-09-01
    ordered-through: 2017-09-30
    members: [*tv-box, *internet-box-2017, *mobile-box]
    without: [phone]
    moves-that-end: *moves
    perks: [*recording, *tv-data, *family-option]

  Magenta1 1.6:
    offer: magenta1
    name: Magenta1
    scheme: *magenta1
    ordered-from: 2017-08-11
    ordered-through: 2017-08-31
    members: [*tv-2017, {service: internet, plans: *netmania-or-otthoni}, *phone, *mobile-xl-with-data]
    amounts: *amounts-2017
    moves-that-end: *moves
    perks: [*tv-go, *moziklub-otthoni]

  Magenta1 1.7:
    offer: magenta1
    name: Magenta1
    scheme: *magenta1
    ordered-from: 2017-01-01
    ordered-through: 2017-08-10
    members: [*tv-2016, {service: internet, plans: *netmania}, *phone, *mobile-xl-with-data]
    amounts:
      NetMánia S: *s-2017
      NetMánia M: *m-2017
      NetMánia L: *l-2017
      NetMánia XL: *xl-2017
      NetMánia XXL: *xxl-2017
      NetMánia 1000: *netmania-1000-2017
    perks: [*tv-go, *moziklub-netmania]

  Magenta1 1.8:
    offer: magenta1
    name: Magenta1
    scheme: *magenta1
    ordered-from: 2016-11-02
    ordered-through: 2016-12-31
    members: [*tv-2016, {service: internet, plans: *netmania}, *phone, *mobile]
    amounts:
      NetMánia S: &s-2016 {tv: 1300, internet: 1000, phone: 800}
      NetMánia M: &m-2016 {tv: 1300, internet: 1500, phone: 800}
      NetMánia L: &l-2016 {tv: 1300, internet: 1833, phone: 800}
      NetMánia XL: &xl-2016 {tv: 1300, internet: 1666.67, phone: 800}
      NetMánia XXL: &xxl-2016 {tv: 620, internet: 2266.67, phone: 800}
      NetMánia 1000: {tv: 620, internet: 2400, phone: 800}
    perks: [*tv-go, *moziklub-netmania, *tv-data]

  Magenta1 1.9:
    offer: magenta1
    name: Magenta1
    scheme: *magenta1
    ordered-from: 2016-09-01
    ordered-through: 2016-11-01
    members: [*tv-2015, *internet-2016, *phone, *mobile]
    amounts:
      NetMánia S: *s-2016
      NetMánia M: *m-2016
      NetMánia L: *l-2016
      NetMánia XL: *xl-2016
      NetMánia XXL: *xxl-2016
    perks: [*tv-go, *moziklub-netmania, *tv-data]

  Magenta1 1.10:
    offer: magenta1
    name: Magenta1
    scheme: *magenta1
    ordered-from: 2016-05-11
    ordered-through: 2016-08-31
    members: [*tv-2015, *internet-2016, *phone, *mobile]
    amounts:
      NetMánia S: *s-2016
      NetMánia M: *m-2016
      NetMánia L: *l-2016
      NetMánia XL: *xl-2016
      NetMánia XXL: {tv: 790, internet: 2266.67, phone: 800}
    perks: [*tv-go, *moziklub-netmania, *tv-data]

  Magenta1 1.11:
    offer: magenta1
    name: Magenta1
    scheme: *magenta1
    ordered-through: 2016-05-10
    members: [*tv-2015, *internet-2016, *phone, *mobile]
    amounts:
      NetMánia S: *s-2016
      NetMánia M: *m-2016
      NetMánia L: *l-2016
      NetMánia XL: {tv: 790, internet: 4167, phone: 800}
      NetMánia XXL: {tv: 790, internet: 6166.67, phone: 800}
    perks:
      - *tv-go
      - {en: *moziklub-en, hu: *moziklub-hu, with-internet: [NetMánia XL, NetMánia XXL], chargeable-after: true}
      - *tv-data

  Paletta M 100:
    offer: paletta-m100
    name: Paletta M 100
    scheme: *paletta
    ordered-through: 2014-11-01
    members: [*paletta-tv, *paletta-m, *paletta-phone, *paletta-100]
    amounts: &paletta-amount {any: {tv: 1680}}
    perks: &netplusz-s
      - en: NetPlusz S mobile data (200 MB) for 250 Ft a month
        hu: NetPlusz S mobilinternet (200 MB) havi 250 Ft-ért

  Paletta M 200:
    offer: paletta-m200
    name: Paletta M 200
    scheme: *paletta
    ordered-through: 2014-11-01
    members: [*paletta-tv, *paletta-m, *paletta-phone, *paletta-200]
    amounts: *paletta-amount
    perks: &netplusz-m
      - en: NetPlusz M mobile data (500 MB) for 200 Ft a month
        hu: NetPlusz M mobilinternet (500 MB) havi 200 Ft-ért

  Paletta L 100:
    offer: paletta-l100
    name: Paletta L 100
    scheme: *paletta
    ordered-through: 2014-11-01
    members: [*paletta-tv, *paletta-l, *paletta-phone, *paletta-100]
    amounts: *paletta-amount
    perks: *netplusz-s

  Paletta L 200:
    offer: paletta-l200
    name: Paletta L 200
    scheme: *paletta
    ordered-through: 2014-11-01
    members: [*paletta-tv, *paletta-l, *paletta-phone, *paletta-200]
    amounts: *paletta-amount
    perks: *netplusz-m

  Családbarát:
    offer: family
    name: Családbarát
    scheme:
      name: family
      needs-registration: false
      one-per-person: false
      deducted: before
      notice-days: 0
      pauses-while-suspended: false
      ends-on-restriction: false
      changes-once-a-month: true
      any-member-cancels: false
      tells-by-sms: true
    ordered-through: 2016-06-01
    group:
      fewest: 2
      most: 5
      fee-per-number: 1090
      home-numbers-through: 2014-10-30
      excluded-plans: [Domino Net]
    perks:
      - en: The numbers call each other free, for up to 100 hours a number a month
        hu: A számok díjmentesen hívják egymást, számonként havi 100 óráig

multi-service:
  offer: multi-service
  joined-by: [magenta1, paletta]
  percent-by-kinds: {2: 20, 3: 25}
  plans:
    phone: [Alap, Alap 201809, Százperces, Hoppá, Hoppá Plusz, Hoppá Plusz 201809]
    internet: [NetMánia XS, NetMánia S, NetMánia M, NetMánia L, NetMánia XL, NetMánia XXL, NetMánia 1000,
               Otthoni Internet Start, Otthoni Internet 50, Otthoni Internet 100, Otthoni Internet 250,
               Otthoni Internet 500, Otthoni Internet 1000, Otthoni Internet 2000, Net S Plusz, Net S 150/5,
               Net S 150/50, Net M 300/20, Net M 300/75, Net L 500/22, Net L 1000/1000, Net XL 2000/1000]
    tv: [IPTV Alap, IPTV Alap 201809, IPTV Családi, IPTV Családi+HD, IPTV Szuper Családi HD,
         IPTV Szuper Családi HD 201809, IPTV Szuper Családi Mozi 201809, Sat TV Alap, Sat TV Alap 201809,
         Sat TV Családi, Sat TV Családi+HD, Sat TV Szuper Családi HD, Sat TV Szuper Családi HD 201809,
         Kódolatlan Digitális Kábel TV Alap, Digitális KTV Alap, Digitális KTV Családi, Digitális KTV Családi+HD]
    mobile: [Mobil S 2017, Mobil M 2017, Mobil L 2017, Mobil XL 2017, Mobil XXL 2017, Mobil Korlátlan 2017,
             Net 400 MB, Net 500 MB, Net Alap 2017, Net 1GB, Net 2GB 2017, Net 3GB 2017, Net 4GB 2017, Net 6GB 2017,
             Net 10GB 2017, Net 15GB 2017, Net 30GB 2017, Net Korlátlan, Korlátlan Net 2017]
