# Sound changes, copying and clitics. Model-written. Run by `make test-malay`.
Tests:
  Nasals:
    tulis+Prefix=meN+V: menulis
    pukul+Prefix=meN+V: memukul
    sapu+Prefix=meN+V: menyapu
    kirim+Prefix=meN+V: mengirim
    cat+Prefix=meN+V: mengecat
    proses+Prefix=meN+V: memproses
  Verbs without a passive:
    besar+Prefix=meN+V: membesar
    besar+Prefix=di+V: ~dibesar
    tangis+Prefix=di+V: ~ditangis
  A passive brings the bare stem:
    ku+PRO+1+SG#sayur+V: kusayur
  Loss of r:
    kerja+Prefix=ber+V: bekerja
    ajar+Prefix=ber+V: belajar
  Reduplication:
    buku+Redup=full+N: [buku-buku, ~buku-meja, ~buku-buk]
    labuh+Prefix=peN+Suffix=an+Redup=full+N: pelabuhan-pelabuhan
    lari+Prefix=ber+Redup=root+V: berlari-lari
    merah+Prefix=ke+Suffix=an+Redup=root+ADJ: kemerah-merahan
    tulis+Prefix=meN+Redup=root+V: menulis-nulis
    tolong+Prefix=meN+Redup=reciprocal+V: tolong-menolong
    laki+Redup=partial+N: lelaki
    daun+Suffix=an+Redup=partial+N: dedaunan
    sayur+Redup=rhyme+N: sayur-mayur
  Read but not generated:
    buku+Redup=full+N: [<= buku2, <= Buku-buku]
    bagi+Redup=full+V: <= bagibagi
  Clitics:
    ku+PRO+1+SG#tulis+V: kutulis
    kau+PRO+2+SG#tulis+V: kautulis
    buku+N#ku+PRO+1+SG: bukuku
    buku+N#mu+PRO+2+SG: bukumu
    tulis+Prefix=meN+Suffix=kan+V#nya+PRO+3: menuliskannya
    pergi+V#lah+PART: pergilah
    apa+PRO#kah+PART: apakah
    dia+PRO#pun+PART: diapun
    nya+PRO+3: nya
  Classes:
    tim+N: tim
    yang+PRO: yang
    bahwa+SCONJ: bahwa
    walaupun+SCONJ: walaupun
    dan+CONJ: dan
    pertama+ADJ: pertama
    tiga+Prefix=ke+ADJ: ketiga
    namun+ADV: namun
    Jokowi+PROPN: Jokowi
  Analyses of the first release, which only generate:
    yang+CONJ: => yang
    bahwa+CONJ: => bahwa
    pertama+NUM: => pertama
    nulis+V: => nulis
    yg+CONJ: => yg
    ketemu+V: => ketemu
  Hyphens:
    PHK+Prefix=meN+V: mem-PHK
    PHK+Prefix=di+V: di-PHK
    SK+Prefix=meN+Suffix=kan+V: meng-SK-kan
    Indonesia+Prefix=se+ADJ: [se-Indonesia, <= seindonesia]
    upload+Prefix=meN+V: [mengupload, <= meng-upload]
    download+Prefix=meN+V: [mendownload, <= men-download, <= meng-download]
    update+Prefix=di+V: [diupdate, <= di-update]
  Compounds:
    nomor satu+Prefix=meN+Suffix=kan+V: [menomorsatukan, <= menomor-satukan]
    tanggung jawab+Prefix=per+Suffix=an+N: pertanggungjawaban
    garis bawah+Suffix=i+V: <= garisbawahi
    pasca+BOUND#bayar+V: pascabayar
  Informal affixes:
    tulis+Prefix=N+V: nulis
    ambil+Prefix=N+V: ngambil
    cari+Prefix=N+V: nyari
    bantu+Prefix=N+V: [ngebantu, <= mbantu]
    cek+Prefix=N+V: ngecek
    omong+Prefix=N+Redup=root+V: ngomong-ngomong
    kerja+Prefix=N+Suffix=in+V: ngerjain
    kerja+Prefix=di+Suffix=in+V: dikerjain
    potong+Prefix=ke+V: kepotong
    pinjam+Suffix=in+V: [pinjamin, <= pinjemin]
    dorong+Prefix=N+V: <= ngedorong
    sobek+Prefix=ke+V: <= kesobek
  Informal spellings:
    cepat+ADJ: [cepat, <= cepet]
    sampai+Prefix=N+V: [nyampai, <= nyampe]
    teman+Redup=full+N: [teman-teman, <= temen-temen, <= temen2]
    belum+AUX: [belum, <= blm, <= belom]
    terima kasih+INTJ: <= makasih
  Written solid:
    ga+PART#bisa+AUX: <= gabisa
    gak+PART#tahu+V: <= gaktau
    ga+PART#jelas+ADJ: <= gajelas
    di+ADP#sini+PRO: <= disini
    ke+ADP#sana+PRO: <= kesana
    di+ADP#setiap+DET: <= disetiap
    di+ADP#dua+Prefix=ke+ADJ: <= dikedua
    di+ADP#Jakarta+PROPN: [<= diJakarta, <= dijakarta]
    per+ADP#hari+N: <= perhari
    pasar+N#malam+N: <= pasarmalam
  Misspellings:
    fakultas+N: [fakultas, <= pakultas]
    kuitansi+N: [kuitansi, <= kwitansi]
    guna+Prefix=meN+Suffix=kan+V: [menggunakan, <= mengunakan]
    cinta+Prefix=meN+Suffix=i+V: [mencintai, <= menyintai]
    ada+Prefix=ke+Suffix=an+N#nya+PRO+3: [keadaannya, <= keadaanya]
  Figures:
    Rp+N#5.000+NUM: [Rp5.000, <= Rp.5.000]
    10+NUM#km+N: <= 10km
    Rp+N#5+NUM#juta+NUM: <= Rp5jt
    20+Prefix=ke+ADJ: [ke-20, <= ke20]
