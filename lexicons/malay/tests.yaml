# Sound changes, copying and clitics. Model-written. Run by `make test-malay`.
Tests:
  Nasals:
    tulis+Prefix=meN+V: menulis
    pukul+Prefix=meN+V: memukul
    sapu+Prefix=meN+V: menyapu
    kirim+Prefix=meN+V: mengirim
    cat+Prefix=meN+V: mengecat
    proses+Prefix=meN+V: memproses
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
