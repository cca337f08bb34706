<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
    <name>app</name>
    <message>
        <source>A background task is taking unusually long.</source>
        <translation>Un&apos;attività in background sta durando più del solito.</translation>
    </message>
    <message>
        <source>A background task got stuck. Try again, or restart GazeBrowser.</source>
        <translation>Un&apos;attività in background si è bloccata. Riprova o riavvia GazeBrowser.</translation>
    </message>
    <message>
        <source>The computer could not learn from this recording. Check the electrodes, and calibrate again.</source>
        <translation>Il computer non ha potuto imparare da questa registrazione. Controlla gli elettrodi e calibra di nuovo.</translation>
    </message>
    <message>
        <source>A background task failed ({reason}).</source>
        <translation>Un&apos;attività in background non è riuscita ({reason}).</translation>
    </message>
    <message>
        <source>Learned words</source>
        <translation>Parole apprese</translation>
    </message>
    <message>
        <source>The tracker&apos;s own calibration</source>
        <translation>Calibrazione del tracciatore</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatico</translation>
    </message>
    <message>
        <source>All keys at once</source>
        <translation>Tutti i tasti insieme</translation>
    </message>
    <message>
        <source>Large keys, in two steps</source>
        <translation>Tasti grandi, in due passi</translation>
    </message>
    <message>
        <source>How I choose</source>
        <translation>Come scelgo</translation>
    </message>
    <message>
        <source>Way of choosing</source>
        <translation>Modo di scegliere</translation>
    </message>
    <message>
        <source>Whether the person uses their eyes, a switch or brain signals. Change it when their abilities change.</source>
        <translation>Se la persona usa gli occhi, un sensore o i segnali cerebrali. Cambialo quando cambiano le sue capacità.</translation>
    </message>
    <message>
        <source>Eyes, a switch or brain signals, and the sheet for the bedside.</source>
        <translation>Occhi, sensore o segnali cerebrali, e il foglio per il letto.</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>Tempo di fissazione</translation>
    </message>
    <message>
        <source>Dwell time for buttons</source>
        <translation>Fissazione per i pulsanti</translation>
    </message>
    <message>
        <source>How long a look must stay on a button. Raise it if buttons are pressed by mistake.</source>
        <translation>Quanto lo sguardo deve restare su un pulsante. Aumentalo se i pulsanti si premono per sbaglio.</translation>
    </message>
    <message>
        <source>Dwell time for links</source>
        <translation>Fissazione per i link</translation>
    </message>
    <message>
        <source>How long a look must stay on a link&apos;s button at the side. Raise it if links open by mistake.</source>
        <translation>Quanto lo sguardo deve restare sul pulsante laterale di un link. Aumentalo se i link si aprono per sbaglio.</translation>
    </message>
    <message>
        <source>Dwell time for keys</source>
        <translation>Fissazione per i tasti</translation>
    </message>
    <message>
        <source>How long a look must stay on a key. Lower it to type faster, or raise it if wrong letters appear.</source>
        <translation>Quanto lo sguardo deve restare su un tasto. Riducilo per scrivere più in fretta, aumentalo se escono lettere sbagliate.</translation>
    </message>
    <message>
        <source>Time before links are offered</source>
        <translation>Tempo prima di proporre i link</translation>
    </message>
    <message>
        <source>How long the eyes stay on a link before its button appears. Raise it if that disturbs reading.</source>
        <translation>Quanto gli occhi restano su un link prima che compaia il suo pulsante. Aumentalo se disturba la lettura.</translation>
    </message>
    <message>
        <source>Time before other links are offered</source>
        <translation>Attesa prima di altri link</translation>
    </message>
    <message>
        <source>After this time, the next nearest links are offered. Lower it if the wanted link is often missing.</source>
        <translation>Dopo questo tempo vengono proposti gli altri link vicini. Riducilo se il link voluto manca spesso.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Mai</translation>
    </message>
    <message>
        <source>The same time for every key</source>
        <translation>Stesso tempo per ogni tasto</translation>
    </message>
    <message>
        <source>Likely letters normally need a shorter look. Turn this on if the changing pace confuses.</source>
        <translation>Di solito le lettere probabili richiedono uno sguardo più breve. Attivalo se il ritmo variabile confonde.</translation>
    </message>
    <message>
        <source>Keep looking for a double letter</source>
        <translation>Guarda ancora per la doppia</translation>
    </message>
    <message>
        <source>A longer look types the letter twice. Turn it off if letters double by mistake.</source>
        <translation>Uno sguardo più lungo scrive la lettera due volte. Disattivalo se le lettere raddoppiano per sbaglio.</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Tastiera</translation>
    </message>
    <message>
        <source>Shows all keys at once, or large groups of keys first. Choose large keys if typing often misses.</source>
        <translation>Mostra tutti i tasti insieme, o prima grandi gruppi. Scegli i tasti grandi se si sbaglia spesso.</translation>
    </message>
    <message>
        <source>Correct the tracker automatically</source>
        <translation>Correggi il tracciatore in automatico</translation>
    </message>
    <message>
        <source>Each choice corrects the eye tracker&apos;s aim a little. Turn it off if the aim gets worse over time.</source>
        <translation>Ogni scelta corregge un po&apos; la mira del tracciatore. Disattivalo se la mira peggiora col tempo.</translation>
    </message>
    <message>
        <source>How long the person must look at something to choose it.</source>
        <translation>Quanto la persona deve guardare una cosa per sceglierla.</translation>
    </message>
    <message>
        <source>Gaze</source>
        <translation>Sguardo</translation>
    </message>
    <message>
        <source>With the eyes</source>
        <translation>Con gli occhi</translation>
    </message>
    <message>
        <source>For a person who can move their eyes. It needs an eye tracker.</source>
        <translation>Per chi può muovere gli occhi. Serve un tracciatore oculare.</translation>
    </message>
    <message>
        <source>Look at a button until it has filled up.</source>
        <translation>Guardare un pulsante finché non si è riempito.</translation>
    </message>
    <message>
        <source>Keep looking at “Talk”. It turns into “Call for help”. Keep looking until that has filled up.</source>
        <translation>Fissare «Parla». Diventa «Chiama aiuto». Continuare a fissarlo finché non si è riempito.</translation>
    </message>
    <message>
        <source>Both eyes</source>
        <translation>Entrambi gli occhi</translation>
    </message>
    <message>
        <source>Left eye</source>
        <translation>Occhio sinistro</translation>
    </message>
    <message>
        <source>Right eye</source>
        <translation>Occhio destro</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>Solo questo computer</translation>
    </message>
    <message>
        <source>The lab network</source>
        <translation>La rete del laboratorio</translation>
    </message>
    <message>
        <source>Mouse pointer</source>
        <translation>Puntatore del mouse</translation>
    </message>
    <message>
        <source>LSL stream</source>
        <translation>Flusso LSL</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulato</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Dispositivi</translation>
    </message>
    <message>
        <source>Eye tracker</source>
        <translation>Tracciatore oculare</translation>
    </message>
    <message>
        <source>Which eye tracker?</source>
        <translation>Quale tracciatore oculare?</translation>
    </message>
    <message>
        <source>Start the tracker&apos;s own program first. If you are not sure, choose “Mouse pointer”, which suits most home trackers.</source>
        <translation>Avvia prima il programma del tracciatore. Nel dubbio scegli «Puntatore del mouse», che va bene per quasi tutti i modelli domestici.</translation>
    </message>
    <message>
        <source>Put the screen about 60 cm from the eyes, and keep sunlight off the face.</source>
        <translation>Metti lo schermo a circa 60 cm dagli occhi ed evita il sole sul viso.</translation>
    </message>
    <message>
        <source>The device that follows the eyes or the head. Choose Mouse pointer if the tracker&apos;s own program moves the pointer.</source>
        <translation>Il dispositivo che segue gli occhi o la testa. Scegli Puntatore del mouse se il programma del tracker muove il puntatore.</translation>
    </message>
    <message>
        <source>Eyes to follow</source>
        <translation>Occhi da seguire</translation>
    </message>
    <message>
        <source>Which eyes the tracker follows. Choose one if the other squints, droops or is covered.</source>
        <translation>Quali occhi segue il tracciatore. Scegline uno se l&apos;altro è strabico, socchiuso o coperto.</translation>
    </message>
    <message>
        <source>EEG headset</source>
        <translation>Cuffia EEG</translation>
    </message>
    <message>
        <source>Which EEG headset?</source>
        <translation>Quale cuffia EEG?</translation>
    </message>
    <message>
        <source>Turn the headset on. To try it without one, choose Simulated.</source>
        <translation>Accendi la cuffia. Per provare senza, scegli Simulato.</translation>
    </message>
    <message>
        <source>Put the headset on, so that every electrode touches the skin.</source>
        <translation>Metti la cuffia in modo che ogni elettrodo tocchi la pelle.</translation>
    </message>
    <message>
        <source>The device that reads brain signals. Change it when you connect another headset.</source>
        <translation>Il dispositivo che legge i segnali cerebrali. Cambialo quando colleghi un&apos;altra cuffia.</translation>
    </message>
    <message>
        <source>Skin and pulse sensor</source>
        <translation>Sensore di pelle e battito</translation>
    </message>
    <message>
        <source>A sensor whose readings go into recordings. It is needed only for studies.</source>
        <translation>Un sensore i cui valori vanno nelle registrazioni. Serve solo per gli studi.</translation>
    </message>
    <message>
        <source>Sharing of signals (LSL)</source>
        <translation>Condivisione dei segnali (LSL)</translation>
    </message>
    <message>
        <source>Choose the lab network only if a device or a recorder is on another computer. It applies from the next start.</source>
        <translation>Scegli la rete del laboratorio solo se un dispositivo o un registratore è su un altro computer. Vale dal prossimo avvio.</translation>
    </message>
    <message>
        <source>Connect, check and calibrate the eye tracker or the headset.</source>
        <translation>Collega, controlla e calibra il tracciatore o la cuffia.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Chiaro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Scuro</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Contrasto elevato</translation>
    </message>
    <message>
        <source>Without the graphics card</source>
        <translation>Senza scheda grafica</translation>
    </message>
    <message>
        <source>The whole screen</source>
        <translation>Tutto lo schermo</translation>
    </message>
    <message>
        <source>Away from the edges</source>
        <translation>Lontano dai bordi</translation>
    </message>
    <message>
        <source>Left half</source>
        <translation>Metà sinistra</translation>
    </message>
    <message>
        <source>Right half</source>
        <translation>Metà destra</translation>
    </message>
    <message>
        <source>Upper part</source>
        <translation>Parte superiore</translation>
    </message>
    <message>
        <source>Lower part</source>
        <translation>Parte inferiore</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>a side of the screen</comment>
        <translation>Destra</translation>
    </message>
    <message>
        <source>Left</source>
        <comment>a side of the screen</comment>
        <translation>Sinistra</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Generale</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lingua</translation>
    </message>
    <message>
        <source>The language of the screens, the keyboard and the voice. Choose the one that the person reads best.</source>
        <translation>La lingua delle schermate, della tastiera e della voce. Scegli quella che la persona legge meglio.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colori</translation>
    </message>
    <message>
        <source>The colours of all screens. Choose Dark if the light tires the eyes, or High contrast for weak sight.</source>
        <translation>I colori di tutte le schermate. Scegli Scuro se la luce stanca gli occhi, o Contrasto elevato per la vista debole.</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Dimensione del testo</translation>
    </message>
    <message>
        <source>The size of the words on buttons and in menus. Raise it if they are hard to read.</source>
        <translation>La grandezza delle scritte su pulsanti e menu. Aumentala se si leggono male.</translation>
    </message>
    <message>
        <source>Button size</source>
        <translation>Dimensione dei pulsanti</translation>
    </message>
    <message>
        <source>The size of the buttons, as far as the screen has room. Raise it if the person often misses them.</source>
        <translation>La grandezza dei pulsanti, finché c&apos;è spazio. Aumentala se la persona li manca spesso.</translation>
    </message>
    <message>
        <source>Gaze dot</source>
        <translation>Punto dello sguardo</translation>
    </message>
    <message>
        <source>A dot shows where the person is looking. Turn it on to check the eye tracker.</source>
        <translation>Un punto mostra dove guarda la persona. Attivalo per controllare il tracciatore.</translation>
    </message>
    <message>
        <source>Language, colours, and the size of text and buttons.</source>
        <translation>Lingua, colori e grandezza di testo e pulsanti.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Schermo</translation>
    </message>
    <message>
        <source>Part of the screen</source>
        <translation>Parte dello schermo</translation>
    </message>
    <message>
        <source>Keeps all buttons within one part of the screen. Change it if the person cannot see or reach all of it.</source>
        <translation>Tiene tutti i pulsanti in una parte dello schermo. Cambialo se la persona non lo vede o non lo raggiunge tutto.</translation>
    </message>
    <message>
        <source>Side for link buttons</source>
        <translation>Lato dei pulsanti dei link</translation>
    </message>
    <message>
        <source>The side on which the buttons for links appear. Choose the side that the person looks at more easily.</source>
        <translation>Il lato in cui compaiono i pulsanti dei link. Scegli quello che la persona guarda più facilmente.</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Luminosità</translation>
    </message>
    <message>
        <source>Dims the whole picture. Lower it in a dark room. A call for help is always bright.</source>
        <translation>Attenua tutta l&apos;immagine. Riducila in una stanza buia. La chiamata d&apos;aiuto è sempre luminosa.</translation>
    </message>
    <message>
        <source>Distance from the eyes</source>
        <translation>Distanza dagli occhi</translation>
    </message>
    <message>
        <source>How far the screen is from the person. Buttons grow with it, so change it when you move the screen.</source>
        <translation>Quanto dista lo schermo dalla persona. I pulsanti crescono di conseguenza: cambiala quando sposti lo schermo.</translation>
    </message>
    <message>
        <source>Screen width</source>
        <translation>Larghezza dello schermo</translation>
    </message>
    <message>
        <source>The width of the picture. Measure and enter it if the buttons are much too large or too small.</source>
        <translation>La larghezza dell&apos;immagine. Misurala e inseriscila se i pulsanti sono troppo grandi o troppo piccoli.</translation>
    </message>
    <message>
        <source>Graphics</source>
        <translation>Grafica</translation>
    </message>
    <message>
        <source>Choose Without the graphics card if pages flicker or stay black. It applies from the next start.</source>
        <translation>Scegli Senza scheda grafica se le pagine sfarfallano o restano nere. Vale dal prossimo avvio.</translation>
    </message>
    <message>
        <source>Brightness, distance, and the part of the screen that is used.</source>
        <translation>Luminosità, distanza e parte dello schermo usata.</translation>
    </message>
    <message>
        <source>Browsing</source>
        <translation>Navigazione</translation>
    </message>
    <message>
        <source>Search engine</source>
        <translation>Motore di ricerca</translation>
    </message>
    <message>
        <source>The site that answers searches. Choose the one that the person is used to.</source>
        <translation>Il sito che risponde alle ricerche. Scegli quello a cui la persona è abituata.</translation>
    </message>
    <message>
        <source>Default page zoom</source>
        <translation>Zoom predefinito</translation>
    </message>
    <message>
        <source>How large web pages are at first. Raise it if their text or links are too small.</source>
        <translation>Quanto sono grandi le pagine all&apos;inizio. Aumentalo se testo o link sono troppo piccoli.</translation>
    </message>
    <message>
        <source>Scrolling speed</source>
        <translation>Velocità di scorrimento</translation>
    </message>
    <message>
        <source>How fast a page moves while the person looks at its edge. Lower it if they lose their place.</source>
        <translation>Quanto scorre veloce la pagina mentre se ne guarda il bordo. Riducila se la persona perde il segno.</translation>
    </message>
    <message>
        <source>Scroll while I read</source>
        <translation>Scorri mentre leggo</translation>
    </message>
    <message>
        <source>The page moves on as the eyes reach its lower part. Turn it on for long texts.</source>
        <translation>La pagina avanza quando gli occhi arrivano in basso. Attivalo per i testi lunghi.</translation>
    </message>
    <message>
        <source>Text size for reading</source>
        <translation>Dimensione del testo in lettura</translation>
    </message>
    <message>
        <source>The size of the text in books and in the reading view. Raise it if reading is tiring.</source>
        <translation>La grandezza del testo nei libri e nella vista lettura. Aumentala se leggere stanca.</translation>
    </message>
    <message>
        <source>Searching, zoom, bookmarks and saved passwords.</source>
        <translation>Ricerca, zoom, segnalibri e password salvate.</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Scrittura</translation>
    </message>
    <message>
        <source>Automatic capitals</source>
        <translation>Maiuscole automatiche</translation>
    </message>
    <message>
        <source>Each sentence starts with a capital letter. Turn it off if capitals come where they are not wanted.</source>
        <translation>Ogni frase inizia con la maiuscola. Disattivalo se le maiuscole compaiono dove non servono.</translation>
    </message>
    <message>
        <source>Better word suggestions</source>
        <translation>Suggerimenti migliori</translation>
    </message>
    <message>
        <source>Suggests words with the language model, once that is downloaded. Turn it off on a slow computer.</source>
        <translation>Suggerisce parole con il modello linguistico, una volta scaricato. Disattivalo su un computer lento.</translation>
    </message>
    <message>
        <source>Capital letters and word suggestions on the keyboard.</source>
        <translation>Maiuscole e suggerimenti sulla tastiera.</translation>
    </message>
    <message>
        <source>Click to choose</source>
        <translation>Clicca per scegliere</translation>
    </message>
    <message>
        <source>Look away, then back</source>
        <translation>Guarda altrove, poi qui</translation>
    </message>
    <message>
        <source>Not possible now</source>
        <translation>Ora non è possibile</translation>
    </message>
    <message>
        <source>Most electrodes are not working. Check the headset.</source>
        <translation>La maggior parte degli elettrodi non funziona. Controlla la cuffia.</translation>
    </message>
    <message>
        <source>Imagined movement cannot work without the electrodes {names}. Check the headset.</source>
        <translation>Il movimento immaginato non funziona senza gli elettrodi {names}. Controlla la cuffia.</translation>
    </message>
    <message>
        <source>Check electrode {name}. It is left out for now.</source>
        <translation>Controlla l’elettrodo {name}. Per ora è escluso.</translation>
    </message>
    <message>
        <source>Check electrodes {names}. They are left out for now.</source>
        <translation>Controlla gli elettrodi {names}. Per ora sono esclusi.</translation>
    </message>
    <message>
        <source>The eye tracker is not responding. The mouse works meanwhile.</source>
        <translation>Il tracciatore oculare non risponde. Intanto funziona il mouse.</translation>
    </message>
    <message>
        <source>The EEG headset is not responding.</source>
        <translation>La cuffia EEG non risponde.</translation>
    </message>
    <message>
        <source>The skin and pulse sensor is not responding.</source>
        <translation>Il sensore di pelle e battito non risponde.</translation>
    </message>
    <message>
        <source>That cannot be undone.</source>
        <translation>Non si può annullare.</translation>
    </message>
    <message>
        <source>Cannot read {file}: {reason}.</source>
        <translation>Impossibile leggere {file}: {reason}.</translation>
    </message>
    <message>
        <source>{name} is damaged or locked.</source>
        <translation>{name} è danneggiato o protetto.</translation>
    </message>
    <message>
        <source>{file} is past the limit of {size} MB or {count} files.</source>
        <translation>{file} supera il limite di {size} MB o {count} file.</translation>
    </message>
    <message>
        <source>{file} is damaged.</source>
        <translation>{file} è danneggiato.</translation>
    </message>
    <message>
        <source>{part}: this is left out, since its library could not be installed on this computer.</source>
        <translation>{part}: manca, perché non è stato possibile installare la sua libreria su questo computer.</translation>
    </message>
    <message>
        <source>Better suggestions</source>
        <translation>Suggerimenti migliori</translation>
    </message>
    <message>
        <source>Natural voices</source>
        <translation>Voci naturali</translation>
    </message>
    <message>
        <source>Head pointer and switches of the face</source>
        <translation>Puntatore a testa e sensori del viso</translation>
    </message>
    <message>
        <source>Block adverts</source>
        <translation>Blocca la pubblicità</translation>
    </message>
    <message>
        <source>Headsets that connect through BrainFlow</source>
        <translation>Caschetti collegati tramite BrainFlow</translation>
    </message>
    <message>
        <source>Saved sign-ins</source>
        <translation>Accessi salvati</translation>
    </message>
    <message>
        <source>Devices and recordings over LSL</source>
        <translation>Dispositivi e registrazioni tramite LSL</translation>
    </message>
    <message>
        <source>Type more sentences. The computer needs {least} wrong and {least} right choices, and has {wrong} wrong and {right} right so far.</source>
        <translation>Scrivi altre frasi. Al computer servono {least} scelte sbagliate e {least} giuste; finora ne ha {wrong} sbagliate e {right} giuste.</translation>
    </message>
    <message>
        <source>The EEG shows no signal. Check the electrodes, and record again.</source>
        <translation>L&apos;EEG non mostra alcun segnale. Controlla gli elettrodi e registra di nuovo.</translation>
    </message>
    <message>
        <source>The result is no better than guessing. Check the electrodes, or try other tasks.</source>
        <translation>Il risultato non è migliore del caso. Controlla gli elettrodi o prova altri compiti.</translation>
    </message>
    <message>
        <source>The result is good enough to use the browser.</source>
        <translation>Il risultato basta per usare il browser.</translation>
    </message>
    <message>
        <source>The result is not yet good enough to use the browser.</source>
        <translation>Il risultato non basta ancora per usare il browser.</translation>
    </message>
    <message>
        <source>These electrodes were used in the calibration, and are missing now: {names}.</source>
        <translation>Questi elettrodi, usati nella calibrazione, ora mancano: {names}.</translation>
    </message>
    <message>
        <source>The headset&apos;s sampling rate has changed. Calibrate again.</source>
        <translation>La frequenza di campionamento della cuffia è cambiata. Calibra di nuovo.</translation>
    </message>
    <message>
        <source>Imagined movement needs a headset with a sampling rate of {rate} Hz or more.</source>
        <translation>Il movimento immaginato richiede una cuffia che campioni ad almeno {rate} Hz.</translation>
    </message>
    <message>
        <source>This method needs trials of {seconds} s.</source>
        <translation>Questo metodo richiede prove di {seconds} s.</translation>
    </message>
    <message>
        <source>Two tasks need {count} trials each with clean EEG. Record more trials.</source>
        <translation>Due compiti richiedono {count} prove ciascuno con EEG pulito. Registra altre prove.</translation>
    </message>
    <message>
        <source>The calibration needs channels that are missing: {names}.</source>
        <translation>Alla calibrazione servono canali che mancano: {names}.</translation>
    </message>
    <message>
        <source>The calibration was made at {made} Hz, and this EEG has {given} Hz.</source>
        <translation>La calibrazione è a {made} Hz, questo EEG a {given} Hz.</translation>
    </message>
    <message>
        <source>Too few flashes have clean EEG. Check the electrodes and calibrate again.</source>
        <translation>Troppo pochi lampi hanno un EEG pulito. Controlla gli elettrodi e calibra di nuovo.</translation>
    </message>
    <message>
        <source>The recording is too short. It has {count} target flashes, and {least} are needed.</source>
        <translation>La registrazione è troppo breve. Ha {count} lampi bersaglio e ne servono {least}.</translation>
    </message>
    <message>
        <source>No LSL stream of skin or pulse was found. Start the sensor&apos;s program.</source>
        <translation>Nessun flusso LSL di pelle o polso. Avvia il programma del sensore.</translation>
    </message>
    <message>
        <source>This device has no channels of that kind.</source>
        <translation>Questo dispositivo non ha canali di quel tipo.</translation>
    </message>
    <message>
        <source>Install it with: {command}</source>
        <translation>Installalo con: {command}</translation>
    </message>
    <message>
        <source>The Shimmer does not answer on {port}. Switch it on, and pair it.</source>
        <translation>Lo Shimmer non risponde su {port}. Accendilo e associalo.</translation>
    </message>
    <message>
        <source>BrainFlow has no board {name}. Try {others}.</source>
        <translation>BrainFlow non ha la scheda {name}. Prova {others}.</translation>
    </message>
    <message>
        <source>The installer may not carry this headset&apos;s library. Use its own program and LSL, or run GazeBrowser with Python.</source>
        <translation>Il programma di installazione non può includere la libreria di questo caschetto. Usa il suo programma e LSL, o avvia GazeBrowser con Python.</translation>
    </message>
    <message>
        <source>The headset is not responding. Switch it on, and check its connection.</source>
        <translation>La cuffia non risponde. Accendila e controlla il collegamento.</translation>
    </message>
    <message>
        <source>The device reported an error. Check its cable and its own program.</source>
        <translation>Il dispositivo ha segnalato un errore. Controlla il cavo e il suo programma.</translation>
    </message>
    <message>
        <source>No EEG headset was found. Start its own program, and turn on LSL there.</source>
        <translation>Nessuna cuffia EEG trovata. Avvia il suo programma e attiva lì LSL.</translation>
    </message>
    <message>
        <source>{names} sends no raw EEG. In the headset&apos;s program, choose the raw signal (time series).</source>
        <translation>{names} non invia EEG grezzo. Nel programma della cuffia scegli il segnale grezzo (serie temporale).</translation>
    </message>
    <message>
        <source>The program Gazepoint Control is not responding. Start it.</source>
        <translation>Il programma Gazepoint Control non risponde. Avvialo.</translation>
    </message>
    <message>
        <source>No eye tracker was found. Start its own program, and turn on LSL there.</source>
        <translation>Nessun tracciatore oculare trovato. Avvia il suo programma e attiva lì LSL.</translation>
    </message>
    <message>
        <source>The replayed file has ended.</source>
        <translation>Il file riprodotto è finito.</translation>
    </message>
    <message>
        <source>This copy of GazeBrowser cannot read a Tobii directly. Let Tobii&apos;s own program move the pointer, and choose “Mouse pointer”.</source>
        <translation>Questa copia di GazeBrowser non può leggere un Tobii direttamente. Fai muovere il puntatore al programma di Tobii e scegli «Puntatore del mouse».</translation>
    </message>
    <message>
        <source>No Tobii tracker was found. Plug it in.</source>
        <translation>Nessun tracciatore Tobii trovato. Collegalo.</translation>
    </message>
    <message>
        <source>This Tobii needs a Pro licence. Let Tobii&apos;s own program move the pointer instead.</source>
        <translation>Questo Tobii richiede una licenza Pro. Fai muovere il puntatore al programma di Tobii.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Buono</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Nessun segnale</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Nessun contatto</translation>
    </message>
    <message>
        <source>Noisy</source>
        <translation>Rumoroso</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Ronzio di rete</translation>
    </message>
    <message>
        <source>There is no signal at {names}. Check the cable and the plug.</source>
        <translation>Non c&apos;è segnale su {names}. Controlla il cavo e la spina.</translation>
    </message>
    <message>
        <source>There is no contact at {names}. Press the electrode onto the skin, and check the ear clips.</source>
        <translation>Non c&apos;è contatto su {names}. Premi l&apos;elettrodo sulla pelle e controlla le clip alle orecchie.</translation>
    </message>
    <message>
        <source>The signal is noisy at {names}. Part the hair, add gel, and ask the person to relax their jaw.</source>
        <translation>Il segnale è disturbato su {names}. Scosta i capelli, aggiungi gel e chiedi alla persona di rilassare la mascella.</translation>
    </message>
    <message>
        <source>Mains power disturbs {names}. Wet the electrode again, and move power cables away.</source>
        <translation>La rete elettrica disturba {names}. Bagna di nuovo l&apos;elettrodo e allontana i cavi di corrente.</translation>
    </message>
    <message>
        <source>No device is chosen.</source>
        <translation>Nessun dispositivo scelto.</translation>
    </message>
    <message>
        <source>The device is sending nothing. Check its power and its cable.</source>
        <translation>Il dispositivo non invia nulla. Controlla l&apos;alimentazione e il cavo.</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Occhi</translation>
    </message>
    <message>
        <source>GazeBrowser follows the mouse pointer. Calibrate to see how exact it is.</source>
        <translation>GazeBrowser segue il puntatore del mouse. Calibra per vedere quanto è preciso.</translation>
    </message>
    <message>
        <source>The camera follows the head. Choose Calibrate to fit the pointer to the person.</source>
        <translation>La fotocamera segue la testa. Scegli Calibra per adattare il puntatore alla persona.</translation>
    </message>
    <message>
        <source>The tracker sees the eyes {percent}% of the time ({rate} Hz).</source>
        <translation>Il tracciatore vede gli occhi il {percent}% del tempo ({rate} Hz).</translation>
    </message>
    <message>
        <source>Aim the tracker at the eyes, from about 60 cm.</source>
        <translation>Punta il tracciatore sugli occhi, da circa 60 cm.</translation>
    </message>
    <message>
        <source>The tracker&apos;s signal is shaky. Keep sunlight out, and clean the person&apos;s glasses.</source>
        <translation>Il segnale del tracciatore trema. Evita la luce del sole e pulisci gli occhiali della persona.</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>In ascolto…</translation>
    </message>
    <message numerus="yes">
        <source>{good} of {count} electrodes are good, at {rate} Hz.</source>
        <translation>
            <numerusform>{good} elettrodo su {count} è buono, a {rate} Hz.</numerusform>
            <numerusform>{good} elettrodi su {count} sono buoni, a {rate} Hz.</numerusform>
        </translation>
    </message>
    <message>
        <source>This EEG is simulated.</source>
        <translation>Questo EEG è simulato.</translation>
    </message>
    <message>
        <source>The signal arrives unevenly. In the computer&apos;s settings, set the USB port&apos;s latency timer to 1 ms.</source>
        <translation>Il segnale arriva a scatti. Nelle impostazioni del computer, porta a 1 ms la latenza della porta USB.</translation>
    </message>
    <message>
        <source>Skin and pulse</source>
        <translation>Pelle e polso</translation>
    </message>
    <message>
        <source>The skin electrodes have contact.</source>
        <translation>Gli elettrodi cutanei fanno contatto.</translation>
    </message>
    <message>
        <source>The skin electrodes have lost contact. Tighten their straps.</source>
        <translation>Gli elettrodi cutanei hanno perso contatto. Stringi le fascette.</translation>
    </message>
    <message>
        <source>Pulse: {rate} a minute.</source>
        <translation>Polso: {rate} al minuto.</translation>
    </message>
    <message>
        <source>No pulse yet. Refit the sensor, and keep still for 10 seconds.</source>
        <translation>Ancora nessun polso. Risistema il sensore e non muoverti per 10 secondi.</translation>
    </message>
    <message>
        <source>Several devices were found, and {name} is in use. To use {others}, choose Signals, then Find devices.</source>
        <translation>Sono stati trovati più dispositivi ed è in uso {name}. Per usare {others}, scegli Segnali, poi Cerca dispositivi.</translation>
    </message>
    <message>
        <source>Keep the screen and the computer awake</source>
        <translation>Tieni attivi schermo e computer</translation>
    </message>
    <message>
        <source>Stops the screen from going dark or locking. Leave it on, since the person cannot wake it.</source>
        <translation>Impedisce allo schermo di spegnersi o bloccarsi. Lascialo attivo: la persona non può riattivarlo.</translation>
    </message>
    <message>
        <source>The screen cannot be kept on. Turn off its blanking in the computer&apos;s own settings.</source>
        <translation>Non è possibile tenere acceso lo schermo. Disattiva lo spegnimento nelle impostazioni del computer.</translation>
    </message>
    <message>
        <source>The battery is low. Please plug in the computer.</source>
        <translation>La batteria è quasi scarica. Collega il computer alla corrente.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Nessun risultato.</translation>
    </message>
    <message>
        <source>Adverts are blocked from the next page on.</source>
        <translation>La pubblicità è bloccata dalla prossima pagina.</translation>
    </message>
    <message>
        <source>Block adverts here</source>
        <translation>Blocca qui la pubblicità</translation>
    </message>
    <message>
        <source>Allow adverts here</source>
        <translation>Consenti qui la pubblicità</translation>
    </message>
    <message>
        <source>Hide adverts and cookie banners, so that there is less to choose from.</source>
        <translation>Nascondi pubblicità e banner dei cookie, così c&apos;è meno tra cui scegliere.</translation>
    </message>
    <message>
        <source>Cannot save {file}: {reason}.</source>
        <translation>Impossibile salvare {file}: {reason}.</translation>
    </message>
    <message>
        <source>A filter list could not be fetched from {site} ({reason}).</source>
        <translation>Impossibile scaricare una lista di filtri da {site} ({reason}).</translation>
    </message>
    <message>
        <source>{name} holds nothing that can be used.</source>
        <translation>{name} non contiene nulla di utilizzabile.</translation>
    </message>
    <message>
        <source>Block adverts and cookie banners?</source>
        <translation>Bloccare pubblicità e avvisi sui cookie?</translation>
    </message>
    <message>
        <source>Adverts and cookie banners are blocked.</source>
        <translation>Pubblicità e avvisi sui cookie sono bloccati.</translation>
    </message>
    <message>
        <source>The filter lists are being fetched…</source>
        <translation>Scarico le liste dei filtri…</translation>
    </message>
    <message>
        <source>No filter list has been downloaded yet.</source>
        <translation>Non è ancora stata scaricata nessuna lista di filtri.</translation>
    </message>
    <message>
        <source>Filter lists are fetched from {sites} every five days. They learn nothing of what you visit. Cookies are never accepted for you.</source>
        <translation>Ogni cinque giorni le liste dei filtri vengono scaricate da {sites}. Non sapranno nulla di ciò che visiti. I cookie non vengono mai accettati al posto tuo.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>Disattiva</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Riprova</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Put the camera at an arm&apos;s length, about as high as the eyes. Light the face from the front, with no window behind it.</source>
        <translation>Metti la fotocamera a un braccio di distanza, circa all&apos;altezza degli occhi. Illumina il viso di fronte, senza finestre alle spalle.</translation>
    </message>
    <message>
        <source>Head, by the camera</source>
        <translation>Testa, con la fotocamera</translation>
    </message>
    <message>
        <source>Rest the ring on a button until it has filled up.</source>
        <translation>Tenere l&apos;anello su un pulsante finché non si è riempito.</translation>
    </message>
    <message>
        <source>Keep the ring on “Talk”. It turns into “Call for help”. Keep it there until that has filled up.</source>
        <translation>Tenere l&apos;anello su «Parla». Diventa «Chiama aiuto». Restare lì finché non si è riempito.</translation>
    </message>
    <message>
        <source>To open a link, rest the ring on it. Then move the ring to its button at the side.</source>
        <translation>Per aprire un link, ferma l&apos;anello su di esso. Poi portalo sul suo pulsante di lato.</translation>
    </message>
    <message>
        <source>To scroll, rest the ring on the lower edge.</source>
        <translation>Per scorrere, ferma l&apos;anello sul bordo inferiore.</translation>
    </message>
    <message>
        <source>Where the game tells you to look at something, rest the ring on it.</source>
        <translation>Dove il gioco dice di guardare qualcosa, fermaci sopra l&apos;anello.</translation>
    </message>
    <message>
        <source>Raised eyebrows</source>
        <translation>Sopracciglia alzate</translation>
    </message>
    <message>
        <source>Open mouth</source>
        <translation>Bocca aperta</translation>
    </message>
    <message>
        <source>Wink</source>
        <translation>Occhiolino</translation>
    </message>
    <message>
        <source>Smile</source>
        <translation>Sorriso</translation>
    </message>
    <message>
        <source>Shut eyes</source>
        <translation>Occhi chiusi</translation>
    </message>
    <message>
        <source>The fit of the head pointer</source>
        <translation>La regolazione del puntatore a testa</translation>
    </message>
    <message>
        <source>With the head</source>
        <translation>Con la testa</translation>
    </message>
    <message>
        <source>For a person who can turn their head a little. The computer&apos;s own camera is enough.</source>
        <translation>Per chi riesce a girare un po&apos; la testa. Basta la fotocamera del computer.</translation>
    </message>
    <message>
        <source>With the face or the voice</source>
        <translation>Con il viso o la voce</translation>
    </message>
    <message>
        <source>For a person who can raise a brow, open their mouth, wink or hum. The computer&apos;s own camera or microphone is enough.</source>
        <translation>Per chi riesce ad alzare un sopracciglio, aprire la bocca, fare l&apos;occhiolino o mugolare. Bastano la fotocamera o il microfono del computer.</translation>
    </message>
    <message>
        <source>Then fit the pointer: the person turns toward five dots, only as far as is comfortable. It takes 11 seconds.</source>
        <translation>Poi regola il puntatore: la persona si gira verso cinque punti, solo fin dove è comodo. Servono 11 secondi.</translation>
    </message>
    <message>
        <source>The camera is starting.</source>
        <translation>La fotocamera si sta avviando.</translation>
    </message>
    <message>
        <source>The face model is not on this computer yet. Download it under Settings, Devices, Camera.</source>
        <translation>Il modello del viso non è ancora su questo computer. Scaricalo da Impostazioni, Dispositivi, Fotocamera.</translation>
    </message>
    <message>
        <source>The face model cannot run on this computer, since the library LiteRT is missing.</source>
        <translation>Il modello del viso non può funzionare su questo computer, perché manca la libreria LiteRT.</translation>
    </message>
    <message>
        <source>No camera was found. Plug it in, or turn it on with the laptop&apos;s camera key.</source>
        <translation>Non è stata trovata nessuna fotocamera. Collegala, o accendila con il tasto della fotocamera del portatile.</translation>
    </message>
    <message>
        <source>The camera gives no picture. Close any other program that uses it, and check that the system allows it.</source>
        <translation>La fotocamera non dà immagini. Chiudi gli altri programmi che la usano e controlla che il sistema la consenta.</translation>
    </message>
    <message>
        <source>The system does not let GazeBrowser use the camera. Allow it in the system&apos;s privacy settings.</source>
        <translation>Il sistema non permette a GazeBrowser di usare la fotocamera. Consentilo nelle impostazioni della privacy del sistema.</translation>
    </message>
    <message>
        <source>The camera has stopped, and is being started again.</source>
        <translation>La fotocamera si è fermata e viene riavviata.</translation>
    </message>
    <message>
        <source>The film cannot be played.</source>
        <translation>Il filmato non può essere riprodotto.</translation>
    </message>
    <message>
        <source>The camera sees no face. Turn it toward the person.</source>
        <translation>La fotocamera non vede nessun viso. Girala verso la persona.</translation>
    </message>
    <message>
        <source>The camera&apos;s picture is dark. Open its cover, or turn on a light.</source>
        <translation>L&apos;immagine della fotocamera è scura. Apri il coperchio o accendi una luce.</translation>
    </message>
    <message>
        <source>The camera sees another face than before. If it is the person&apos;s, choose Menu, Recentre.</source>
        <translation>La fotocamera vede un viso diverso da prima. Se è quello della persona, scegli Menu, Ricentra.</translation>
    </message>
    <message>
        <source>Rest your head comfortably, and face the dot</source>
        <translation>Tieni la testa comoda e rivolgila al punto</translation>
    </message>
    <message>
        <source>Turn your head to the left</source>
        <translation>Gira la testa a sinistra</translation>
    </message>
    <message>
        <source>Turn your head to the right</source>
        <translation>Gira la testa a destra</translation>
    </message>
    <message>
        <source>Tilt your head up</source>
        <translation>Alza la testa</translation>
    </message>
    <message>
        <source>Tilt your head down</source>
        <translation>Abbassa la testa</translation>
    </message>
    <message>
        <source>Fit the head pointer</source>
        <translation>Regola il puntatore a testa</translation>
    </message>
    <message>
        <source>Go only as far as is comfortable.</source>
        <translation>Vai solo fin dove è comodo.</translation>
    </message>
    <message>
        <source>The face was not seen for long enough, so nothing was changed.</source>
        <translation>Il viso non è stato visto abbastanza a lungo, quindi non è cambiato nulla.</translation>
    </message>
    <message>
        <source>The head moved too little, so the pointer was not fitted. Try again, or choose a switch of the face.</source>
        <translation>La testa si è mossa troppo poco, quindi il puntatore non è stato regolato. Riprova, o scegli un sensore del viso.</translation>
    </message>
    <message>
        <source>The pointer now reaches the whole screen.</source>
        <translation>Ora il puntatore raggiunge tutto lo schermo.</translation>
    </message>
    <message>
        <source>Recentre</source>
        <translation>Ricentra</translation>
    </message>
    <message>
        <source>The head pointer is not working. The mouse works meanwhile.</source>
        <translation>Il puntatore a testa non funziona. Nel frattempo funziona il mouse.</translation>
    </message>
    <message>
        <source>The person turns toward five dots. Do this when the edges are hard to reach.</source>
        <translation>La persona si gira verso cinque punti. Fallo quando i bordi sono difficili da raggiungere.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Fotocamera</translation>
    </message>
    <message>
        <source>See what the camera sees, for a head pointer or a switch of the face.</source>
        <translation>Guarda cosa vede la fotocamera, per un puntatore a testa o un sensore del viso.</translation>
    </message>
    <message>
        <source>Get the face model</source>
        <translation>Scarica il modello del viso</translation>
    </message>
    <message>
        <source>Another camera</source>
        <translation>Altra fotocamera</translation>
    </message>
    <message>
        <source>Follow the face in the middle</source>
        <translation>Segui il viso al centro</translation>
    </message>
    <message>
        <source>The camera needs a model that finds faces. It is a download of 4 MB.</source>
        <translation>Alla fotocamera serve un modello che trova i volti. Sono 4 MB da scaricare.</translation>
    </message>
    <message>
        <source>The face is far away. Bring the camera to about an arm&apos;s length.</source>
        <translation>Il viso è lontano. Porta la fotocamera a circa un braccio di distanza.</translation>
    </message>
    <message>
        <source>The ring should lie around the person&apos;s face. No picture is stored or sent.</source>
        <translation>L&apos;anello deve circondare il viso della persona. Nessuna immagine viene salvata o inviata.</translation>
    </message>
    <message>
        <source>The camera sees the face</source>
        <translation>La fotocamera vede il viso</translation>
    </message>
    <message>
        <source>Place the camera</source>
        <translation>Sistema la fotocamera</translation>
    </message>
    <message>
        <source>Raise the eyebrows, and hold them up</source>
        <translation>Alza le sopracciglia e tienile su</translation>
    </message>
    <message>
        <source>Open the mouth, and hold it open</source>
        <translation>Apri la bocca e tienila aperta</translation>
    </message>
    <message>
        <source>Shut one eye, and keep it shut</source>
        <translation>Chiudi un occhio e tienilo chiuso</translation>
    </message>
    <message>
        <source>Smile broadly, and hold the smile</source>
        <translation>Fai un bel sorriso e mantienilo</translation>
    </message>
    <message>
        <source>Shut both eyes, and keep them shut</source>
        <translation>Chiudi entrambi gli occhi e tienili chiusi</translation>
    </message>
    <message>
        <source>Nothing was changed. Light the face from the front and bring the camera nearer, or choose another gesture.</source>
        <translation>Non è cambiato nulla. Illumina il viso di fronte e avvicina la fotocamera, o scegli un altro gesto.</translation>
    </message>
    <message>
        <source>Now talk, blink and look around as usual</source>
        <translation>Ora parla, sbatti le palpebre e guardati intorno come al solito</translation>
    </message>
    <message>
        <source>GazeBrowser needs the camera to follow your face, and keeps it. The page gets a picture only if this computer can share the camera, or has a second one.</source>
        <translation>A GazeBrowser serve la fotocamera per seguire il tuo viso, e la tiene. La pagina riceve un&apos;immagine solo se questo computer può condividere la fotocamera o ne ha una seconda.</translation>
    </message>
    <message>
        <source>First choose the head pointer under Settings, Devices, Eye tracker.</source>
        <translation>Prima scegli il puntatore a testa in Impostazioni, Dispositivi, Eye tracker.</translation>
    </message>
    <message>
        <source>The camera now follows the face in the middle.</source>
        <translation>Ora la fotocamera segue il viso al centro.</translation>
    </message>
    <message>
        <source>Camera on</source>
        <translation>Fotocamera accesa</translation>
    </message>
    <message>
        <source>A page had taken the camera that you need, so it was loaded anew.</source>
        <translation>Una pagina aveva preso la fotocamera che ti serve, quindi è stata ricaricata.</translation>
    </message>
    <message>
        <source>Could not be saved</source>
        <translation>Impossibile salvare</translation>
    </message>
    <message>
        <source>Start with the computer</source>
        <translation>Avvia con il computer</translation>
    </message>
    <message>
        <source>Turn this on, so that the person can call again after a restart.</source>
        <translation>Attivalo, così la persona può chiamare anche dopo un riavvio.</translation>
    </message>
    <message>
        <source>Links from e-mail and other programs then open here.</source>
        <translation>I link di e-mail e altri programmi si apriranno qui.</translation>
    </message>
    <message>
        <source>Default browser</source>
        <translation>Browser predefinito</translation>
    </message>
    <message>
        <source>This opens the computer&apos;s own settings, which need a mouse.</source>
        <translation>Si aprono le impostazioni del computer, che richiedono un mouse.</translation>
    </message>
    <message>
        <source>A new tab is waiting.</source>
        <translation>C&apos;è una nuova scheda.</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Salvato</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annullato</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Download</translation>
    </message>
    <message>
        <source>Files are saved in {folder}</source>
        <translation>I file sono salvati in {folder}</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Apri</translation>
    </message>
    <message>
        <source>Open the file</source>
        <translation>Apri il file</translation>
    </message>
    <message>
        <source>It is damaged or locked. If it came from a site, sign in and download it again.</source>
        <translation>È danneggiato o bloccato. Se viene da un sito, accedi e scaricalo di nuovo.</translation>
    </message>
    <message>
        <source>It is locked with a password. Ask the sender for a PDF, or for a copy with no password.</source>
        <translation>È protetto da password. Chiedi al mittente un PDF o una copia senza password.</translation>
    </message>
    <message>
        <source>It is in an old format of Word. Ask the sender for a PDF or a .docx file.</source>
        <translation>È in un vecchio formato di Word. Chiedi al mittente un PDF o un file .docx.</translation>
    </message>
    <message>
        <source>The file or its contents are too large.</source>
        <translation>Il file o il suo contenuto è troppo grande.</translation>
    </message>
    <message>
        <source>The file&apos;s text encoding is unknown. Ask the sender to save it as UTF-8.</source>
        <translation>La codifica del file è sconosciuta. Chiedi al mittente di salvarlo in UTF-8.</translation>
    </message>
    <message>
        <source>The file has nothing in it that can be shown.</source>
        <translation>Il file non contiene nulla da mostrare.</translation>
    </message>
    <message>
        <source>This browser opens PDF, Word, OpenDocument and plain text, EPUB, pictures, sound, video and ZIP.</source>
        <translation>Questo browser apre PDF, testi Word e OpenDocument, testo semplice, EPUB, immagini, audio, video e ZIP.</translation>
    </message>
    <message>
        <source>Not all of the pictures can be shown.</source>
        <translation>Non tutte le immagini si possono mostrare.</translation>
    </message>
    <message>
        <source>Picture: {text}</source>
        <translation>Immagine: {text}</translation>
    </message>
    <message>
        <source>(struck out: {text})</source>
        <translation>(barrato: {text})</translation>
    </message>
    <message>
        <source>Comment: {text}</source>
        <translation>Commento: {text}</translation>
    </message>
    <message>
        <source>Something went wrong while the file was being read.</source>
        <translation>Qualcosa è andato storto durante la lettura del file.</translation>
    </message>
    <message>
        <source>This file cannot be opened.</source>
        <translation>Questo file non si può aprire.</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Caricamento…</translation>
    </message>
    <message>
        <source>This document has tracked changes. They are shown as accepted.</source>
        <translation>Questo documento contiene revisioni. Sono mostrate come accettate.</translation>
    </message>
    <message>
        <source>A chart or another part of this document cannot be shown.</source>
        <translation>Un grafico o un&apos;altra parte di questo documento non si può mostrare.</translation>
    </message>
    <message>
        <source>Links and pictures</source>
        <translation>Link e immagini</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Immagini</translation>
    </message>
    <message>
        <source>Trained model</source>
        <translation>Modello addestrato</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibrazione</translation>
    </message>
    <message>
        <source>Noticing mistakes</source>
        <translation>Rileva gli errori</translation>
    </message>
    <message>
        <source>Your EEG can show that a choice went wrong.</source>
        <translation>Il tuo EEG può mostrare che una scelta è andata male.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. Choose one under Settings, Devices.</source>
        <translation>Non è stata scelta una cuffia EEG. Scegline una in Impostazioni, Dispositivi.</translation>
    </message>
    <message>
        <source>Copy five sentences. Watch each key as it lights up, and delete a wrong letter at once.</source>
        <translation>Copia cinque frasi. Guarda ogni tasto che si accende e cancella subito le lettere sbagliate.</translation>
    </message>
    <message numerus="yes">
        <source>It noticed {caught} of {errors} mistakes, and wrongly doubted {false_alarms} of {correct} right keys.</source>
        <translation>
            <numerusform>Ha notato {caught} errore su {errors} e ha dubitato a torto di {false_alarms} tasti giusti su {correct}.</numerusform>
            <numerusform>Ha notato {caught} errori su {errors} e ha dubitato a torto di {false_alarms} tasti giusti su {correct}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Noticing mistakes will save you time.</source>
        <translation>Rilevare gli errori ti farà risparmiare tempo.</translation>
    </message>
    <message>
        <source>Noticing mistakes would not save you time, so it stays off.</source>
        <translation>Rilevare gli errori non farebbe risparmiare tempo, quindi resta disattivato.</translation>
    </message>
    <message>
        <source>Start training</source>
        <translation>Inizia l&apos;addestramento</translation>
    </message>
    <message>
        <source>Offer to undo</source>
        <translation>Proponi di annullare</translation>
    </message>
    <message>
        <source>Did you mean “{name}”?</source>
        <translation>Intendevi «{name}»?</translation>
    </message>
    <message>
        <source>No, undo it</source>
        <translation>No, annulla</translation>
    </message>
    <message>
        <source>Yes, keep it</source>
        <translation>Sì, tieni</translation>
    </message>
    <message>
        <source>Sentence {number} of {count}</source>
        <translation>Frase {number} di {count}</translation>
    </message>
    <message>
        <source>Copy the sentence</source>
        <translation>Copia la frase</translation>
    </message>
    <message>
        <source>Take a short break.</source>
        <translation>Fai una breve pausa.</translation>
    </message>
    <message>
        <source>Learning your response…</source>
        <translation>Apprendo la tua risposta…</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Spazio</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Cancella</translation>
    </message>
    <message>
        <source>The computer has not yet learned how your brain responds to a mistake.</source>
        <translation>Il computer non ha ancora imparato come il tuo cervello reagisce a un errore.</translation>
    </message>
    <message>
        <source>The detector is loading…</source>
        <translation>Caricamento del rilevatore…</translation>
    </message>
    <message>
        <source>The screen turns red, and a loud alarm rings.</source>
        <translation>Lo schermo diventa rosso e suona un forte allarme.</translation>
    </message>
    <message>
        <source>A message also goes to the carer&apos;s phone.</source>
        <translation>Arriva anche un messaggio al telefono dell&apos;assistente.</translation>
    </message>
    <message>
        <source>Come to me first. Then click “Help is here” to stop the alarm.</source>
        <translation>Vieni prima da me. Poi fai clic su «L&apos;aiuto è arrivato» per fermare l&apos;allarme.</translation>
    </message>
    <message>
        <source>I speak with “Talk”. Please give me time, and ask questions that I can answer with yes or no.</source>
        <translation>Comunico con «Parla». Dammi tempo e fammi domande a cui posso rispondere sì o no.</translation>
    </message>
    <message>
        <source>I choose “Rest”, and later “Resume”. I can still call while I rest. You can start or end my rest with F8.</source>
        <translation>Scelgo «Riposo» e più tardi «Riprendi». Posso chiamare anche mentre riposo. Puoi iniziare o terminare il mio riposo con F8.</translation>
    </message>
    <message>
        <source>Check that the computer is plugged in and its sound is on. “Menu”, “Signals” shows whether my device works.</source>
        <translation>Controlla che il computer sia collegato alla corrente e l&apos;audio acceso. «Menu», «Segnali» mostra se il mio dispositivo funziona.</translation>
    </message>
    <message>
        <source>How I call for help</source>
        <translation>Come chiamo aiuto</translation>
    </message>
    <message>
        <source>When I call</source>
        <translation>Quando chiamo</translation>
    </message>
    <message>
        <source>How I rest</source>
        <translation>Come riposo</translation>
    </message>
    <message>
        <source>If I cannot choose</source>
        <translation>Se non riesco a scegliere</translation>
    </message>
    <message>
        <source>Bedside sheet</source>
        <translation>Foglio per il letto</translation>
    </message>
    <message>
        <source>I use this computer to talk and to call for help. Please leave it on.</source>
        <translation>Uso questo computer per parlare e chiamare aiuto. Per favore, lascialo acceso.</translation>
    </message>
    <message>
        <source>This is not a medical alarm. Keep another way to call, and test this one every day.</source>
        <translation>Questo non è un allarme medico. Tieni un altro modo per chiamare e prova questo ogni giorno.</translation>
    </message>
    <message>
        <source>The sheet is ready to print</source>
        <translation>Il foglio è pronto da stampare</translation>
    </message>
    <message>
        <source>Print this file with any PDF program, and hang it by the bed:</source>
        <translation>Stampa questo file con un programma per PDF e appendilo vicino al letto:</translation>
    </message>
    <message>
        <source>Connect a phone</source>
        <translation>Collega un telefono</translation>
    </message>
    <message>
        <source>The carer&apos;s phone then rings too when the person calls for help.</source>
        <translation>Così, quando la persona chiama aiuto, squilla anche il telefono dell&apos;assistente.</translation>
    </message>
    <message>
        <source>Let go of the mouse, and ask the person to look around the screen. If the pointer does not follow, turn on mouse control in the tracker&apos;s own program.</source>
        <translation>Lascia il mouse e chiedi alla persona di guardare in giro per lo schermo. Se il puntatore non segue, attiva il controllo del mouse nel programma del tracciatore.</translation>
    </message>
    <message>
        <source>This takes a few seconds.</source>
        <translation>Ci vuole qualche secondo.</translation>
    </message>
    <message>
        <source>The press has arrived.</source>
        <translation>La pressione è arrivata.</translation>
    </message>
    <message>
        <source>Ask the person to press the switch once. If nothing happens, go back and choose another kind.</source>
        <translation>Chiedi alla persona di premere il sensore una volta. Se non succede nulla, torna indietro e scegli un altro tipo.</translation>
    </message>
    <message>
        <source>Save a page to print, which says how the person calls, rests and is helped.</source>
        <translation>Salva una pagina da stampare su come la persona chiama, riposa e va aiutata.</translation>
    </message>
    <message>
        <source>For the head, the face, the voice or a new tracker. A carer is led through it.</source>
        <translation>Per la testa, il viso, la voce o un nuovo tracciatore. Chi assiste viene guidato passo passo.</translation>
    </message>
    <message>
        <source>Set up another device</source>
        <translation>Configura un altro dispositivo</translation>
    </message>
    <message>
        <source>Go through the setup again, step by step.</source>
        <translation>Ripeti la configurazione, passo dopo passo.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Primi passi</translation>
    </message>
    <message>
        <source>Welcome to GazeBrowser</source>
        <translation>Ti diamo il benvenuto in GazeBrowser</translation>
    </message>
    <message>
        <source>It lets a person who cannot use their hands browse the web, talk and call for help. You set it up with the mouse, and can change everything later. First, choose their language.</source>
        <translation>Permette a chi non può usare le mani di navigare, parlare e chiamare aiuto. Lo configuri con il mouse e potrai cambiare tutto in seguito. Per prima cosa scegli la sua lingua.</translation>
    </message>
    <message>
        <source>Who will use GazeBrowser?</source>
        <translation>Chi userà GazeBrowser?</translation>
    </message>
    <message>
        <source>The name stays on this computer. More people can be added in the settings.</source>
        <translation>Il nome resta su questo computer. Altre persone si aggiungono nelle impostazioni.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Enter a name</source>
        <translation>Scrivi un nome</translation>
    </message>
    <message>
        <source>How will the person choose things on the screen?</source>
        <translation>Come sceglierà le cose sullo schermo?</translation>
    </message>
    <message>
        <source>Choose what the person can do most easily and surely. You can try another later.</source>
        <translation>Scegli ciò che la persona fa con più facilità e sicurezza. Potrai provare altro più tardi.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Trovato</translation>
    </message>
    <message>
        <source>Confirm: {name}</source>
        <translation>Conferma: {name}</translation>
    </message>
    <message>
        <source>First steps: {number} of {count}</source>
        <translation>Primi passi: {number} di {count}</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continua</translation>
    </message>
    <message>
        <source>Skip all</source>
        <translation>Salta tutto</translation>
    </message>
    <message>
        <source>The device is working</source>
        <translation>Il dispositivo funziona</translation>
    </message>
    <message>
        <source>The device is not working yet</source>
        <translation>Il dispositivo non funziona ancora</translation>
    </message>
    <message>
        <source>Waiting for the device…</source>
        <translation>In attesa del dispositivo…</translation>
    </message>
    <message>
        <source>Does the mouse pointer follow the person&apos;s eyes?</source>
        <translation>Il puntatore segue gli occhi della persona?</translation>
    </message>
    <message>
        <source>Choose another device</source>
        <translation>Scegli un altro dispositivo</translation>
    </message>
    <message>
        <source>Continue anyway</source>
        <translation>Continua comunque</translation>
    </message>
    <message>
        <source>Put everything in place</source>
        <translation>Sistema tutto al suo posto</translation>
    </message>
    <message>
        <source>Hello. This is my voice.</source>
        <translation>Ciao. Questa è la mia voce.</translation>
    </message>
    <message>
        <source>Check the speaker, or choose another voice. Until then, the person&apos;s words are shown in large letters.</source>
        <translation>Controlla l&apos;altoparlante o scegli un&apos;altra voce. Intanto le parole della persona compaiono in caratteri grandi.</translation>
    </message>
    <message>
        <source>The computer could not speak</source>
        <translation>Il computer non è riuscito a parlare</translation>
    </message>
    <message>
        <source>Set the volume with the computer&apos;s own keys, so that you hear it from the next room. The call for help uses the same volume.</source>
        <translation>Regola il volume con i tasti del computer, in modo da sentirla dalla stanza accanto. La chiamata d&apos;aiuto usa lo stesso volume.</translation>
    </message>
    <message>
        <source>Can you hear the voice?</source>
        <translation>Senti la voce?</translation>
    </message>
    <message>
        <source>Play it again</source>
        <translation>Ascolta di nuovo</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Voce</translation>
    </message>
    <message>
        <source>They will open a link, say something and make a practice call. Stay with them. You can help with the mouse.</source>
        <translation>Aprirà un link, dirà qualcosa e farà una chiamata di prova. Restale accanto. Puoi aiutare con il mouse.</translation>
    </message>
    <message>
        <source>Now it is the person&apos;s turn</source>
        <translation>Ora tocca alla persona</translation>
    </message>
    <message>
        <source>Start the practice</source>
        <translation>Inizia la prova</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Salta questo passo</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Pronto</translation>
    </message>
    <message>
        <source>The person has opened a link, said something and made a practice call. From now on, calls are real.</source>
        <translation>La persona ha aperto un link, detto qualcosa e fatto una chiamata di prova. D&apos;ora in poi le chiamate sono vere.</translation>
    </message>
    <message>
        <source>Some of the practice is still to do. Choose “Back” to try it. From now on, calls are real.</source>
        <translation>Resta da fare una parte della prova. Scegli «Indietro» per farla. D&apos;ora in poi le chiamate sono vere.</translation>
    </message>
    <message>
        <source>The game teaches the browser, a few minutes at a time.</source>
        <translation>Il gioco insegna il browser, pochi minuti alla volta.</translation>
    </message>
    <message>
        <source>Play the first level</source>
        <translation>Gioca il primo livello</translation>
    </message>
    <message>
        <source>Start browsing</source>
        <translation>Inizia a navigare</translation>
    </message>
    <message>
        <source>Colours and text size on pages too</source>
        <translation>Colori e grandezza del testo anche nelle pagine</translation>
    </message>
    <message>
        <source>Web pages take on these colours and this text size. Turn it off if pages look broken.</source>
        <translation>Le pagine web prendono questi colori e questa grandezza del testo. Disattivalo se appaiono rovinate.</translation>
    </message>
    <message>
        <source>Say the name of what I look at</source>
        <translation>Di&apos; il nome di ciò che guardo</translation>
    </message>
    <message>
        <source>The computer says the name of a button before it is pressed. Turn it on for weak sight.</source>
        <translation>Il computer dice il nome di un pulsante prima che venga premuto. Attivalo per la vista debole.</translation>
    </message>
    <message>
        <source>To open a link, rest your eyes on it. Then look at its button on this side.</source>
        <translation>Per aprire un link, posaci lo sguardo. Poi guarda il suo pulsante su questo lato.</translation>
    </message>
    <message>
        <source>To scroll, look at the lower edge.</source>
        <translation>Per scorrere, guarda il bordo inferiore.</translation>
    </message>
    <message>
        <source>Screen to use</source>
        <translation>Schermo da usare</translation>
    </message>
    <message>
        <source>Choose the screen that the tracker is on.</source>
        <translation>Scegli lo schermo su cui si trova il tracciatore.</translation>
    </message>
    <message>
        <source>This site&apos;s own look</source>
        <translation>Aspetto originale del sito</translation>
    </message>
    <message>
        <source>Trouble choosing?</source>
        <translation>Difficoltà a scegliere?</translation>
    </message>
    <message>
        <source>Several choices went wrong. A short check can adjust the browser to you. You can also try another way of choosing: if it does not work, this one comes back.</source>
        <translation>Diverse scelte sono andate male. Un breve controllo può adattare il browser a te. Puoi anche provare un altro modo di scegliere: se non funziona, torna questo.</translation>
    </message>
    <message>
        <source>Check and adjust</source>
        <translation>Controlla e adatta</translation>
    </message>
    <message>
        <source>Try: {name}</source>
        <translation>Prova: {name}</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Non ora</translation>
    </message>
    <message>
        <source>GazeBrowser moves out of the way, and the call for help keeps working. It comes back when you open it, when the person calls, or after 10 minutes without mouse or keyboard.</source>
        <translation>GazeBrowser si fa da parte e la chiamata di aiuto continua a funzionare. Torna quando lo apri, quando la persona chiama, o dopo 10 minuti senza mouse né tastiera.</translation>
    </message>
    <message>
        <source>Use another program?</source>
        <translation>Usare un altro programma?</translation>
    </message>
    <message>
        <source>Hide GazeBrowser</source>
        <translation>Nascondi GazeBrowser</translation>
    </message>
    <message>
        <source>Carer: use another program</source>
        <translation>Assistente: usa un altro programma</translation>
    </message>
    <message>
        <source>The call for help keeps working meanwhile.</source>
        <translation>Intanto la chiamata d&apos;aiuto continua a funzionare.</translation>
    </message>
    <message>
        <source>Fill in sign-in</source>
        <translation>Inserisci l&apos;accesso</translation>
    </message>
    <message>
        <source>No name</source>
        <translation>Senza nome</translation>
    </message>
    <message>
        <source>Use this sign-in on {site}?</source>
        <translation>Usare questo accesso su {site}?</translation>
    </message>
    <message>
        <source>It was saved for {site}.</source>
        <translation>È stato salvato per {site}.</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Cognome</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Telefono</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Via e numero</translation>
    </message>
    <message>
        <source>Flat or floor</source>
        <translation>Interno o piano</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>CAP</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Città</translation>
    </message>
    <message>
        <source>County or state</source>
        <translation>Provincia</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Paese</translation>
    </message>
    <message>
        <source>Fill in my details</source>
        <translation>Inserisci i miei dati</translation>
    </message>
    <message>
        <source>Some of your details could not be filled in. Check each field before you send the form.</source>
        <translation>Alcuni dei tuoi dati non sono stati inseriti. Controlla ogni campo prima di inviare il modulo.</translation>
    </message>
    <message>
        <source>Fields filled in: {count}. Check them before you send.</source>
        <translation>Campi compilati: {count}. Controllali prima di inviare.</translation>
    </message>
    <message>
        <source>My details</source>
        <translation>I miei dati</translation>
    </message>
    <message>
        <source>Your details go into a form only when you ask for that. Bank cards are never stored.</source>
        <translation>I tuoi dati vanno in un modulo solo se lo chiedi. Le carte di pagamento non vengono mai salvate.</translation>
    </message>
    <message>
        <source>See, import or remove the passwords for sites.</source>
        <translation>Vedi, importa o rimuovi le password dei siti.</translation>
    </message>
    <message>
        <source>Enter the name and address once, for filling in forms.</source>
        <translation>Inserisci nome e indirizzo una volta, per compilare i moduli.</translation>
    </message>
    <message>
        <source>After you have signed in to a site, choose Save this sign-in. A carer can also import a file.</source>
        <translation>Dopo l&apos;accesso a un sito puoi salvare quell&apos;accesso. Chi ti assiste può anche importare un file.</translation>
    </message>
    <message>
        <source>Import a file</source>
        <translation>Importa un file</translation>
    </message>
    <message>
        <source>Rows left out</source>
        <translation>Righe escluse</translation>
    </message>
    <message>
        <source>Sign-ins imported: {count}. Now delete {name}: anyone can read it.</source>
        <translation>Accessi importati: {count}. Ora elimina {name}: chiunque può leggerlo.</translation>
    </message>
    <message>
        <source>These rows were left out: {rows}</source>
        <translation>Queste righe sono state escluse: {rows}</translation>
    </message>
    <message>
        <source>The passwords are in the computer&apos;s key store. Choose a sign-in to remove it.</source>
        <translation>Le password sono nel portachiavi del computer. Scegli un accesso per rimuoverlo.</translation>
    </message>
    <message>
        <source>Passwords are in an encrypted file. That protects a copy of this profile, but not from anyone who uses this computer&apos;s account. Choose a sign-in to remove it.</source>
        <translation>Le password sono in un file cifrato. Questo protegge una copia del profilo, ma non da chi usa l&apos;account di questo computer. Scegli un accesso per rimuoverlo.</translation>
    </message>
    <message>
        <source>Remove this sign-in?</source>
        <translation>Rimuovere questo accesso?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Row {number}</source>
        <translation>Riga {number}</translation>
    </message>
    <message>
        <source>Save this sign-in</source>
        <translation>Salva l&apos;accesso</translation>
    </message>
    <message>
        <source>Use a strong password</source>
        <translation>Password sicura</translation>
    </message>
    <message>
        <source>A strong password is filled in, and saved.</source>
        <translation>Una password sicura è stata inserita e salvata.</translation>
    </message>
    <message>
        <source>The sign-in could not be filled in. Check the name and the password on the page.</source>
        <translation>Non è stato possibile inserire l&apos;accesso. Controlla nome e password nella pagina.</translation>
    </message>
    <message>
        <source>The sign-in is saved.</source>
        <translation>L&apos;accesso è stato salvato.</translation>
    </message>
    <message>
        <source>It has no web address.</source>
        <translation>Non ha un indirizzo web.</translation>
    </message>
    <message>
        <source>It has no password.</source>
        <translation>Non ha una password.</translation>
    </message>
    <message>
        <source>Its name or password is too long.</source>
        <translation>Il nome o la password sono troppo lunghi.</translation>
    </message>
    <message>
        <source>A spreadsheet has changed its name or password.</source>
        <translation>Un foglio di calcolo ha modificato il nome o la password.</translation>
    </message>
    <message>
        <source>It lies in the recycle bin.</source>
        <translation>Si trova nel cestino.</translation>
    </message>
    <message>
        <source>An earlier row has another password for the same site and name.</source>
        <translation>Una riga precedente ha un&apos;altra password per lo stesso sito e lo stesso nome.</translation>
    </message>
    <message>
        <source>{name} has no columns for address, name and password. Export it as CSV.</source>
        <translation>{name} non ha colonne per indirizzo, nome e password. Esportalo come CSV.</translation>
    </message>
    <message>
        <source>{name} has more than {count} lines.</source>
        <translation>{name} ha più di {count} righe.</translation>
    </message>
    <message>
        <source>A file could not be read. It is kept as {name}.</source>
        <translation>Un file non era leggibile. È conservato come {name}.</translation>
    </message>
    <message>
        <source>The computer&apos;s key store is locked, or has lost this password. A carer can unlock it.</source>
        <translation>Il portachiavi del computer è bloccato o ha perso questa password. Un assistente può sbloccarlo.</translation>
    </message>
    <message>
        <source>With trophies and praise</source>
        <translation>Con trofei e lodi</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Semplice</translation>
    </message>
    <message>
        <source>Training game</source>
        <translation>Gioco di allenamento</translation>
    </message>
    <message>
        <source>Style of the game</source>
        <translation>Stile del gioco</translation>
    </message>
    <message>
        <source>The game can give trophies and praise. Choose Plain if the person finds that childish.</source>
        <translation>Il gioco può dare trofei e lodi. Scegli Semplice se la persona lo trova infantile.</translation>
    </message>
    <message>
        <source>Whether the game gives trophies and praise.</source>
        <translation>Se il gioco dà trofei e lodi.</translation>
    </message>
    <message>
        <source>keeper</source>
        <translation>guardiano</translation>
    </message>
    <message>
        <source>Leave the level</source>
        <translation>Esci dal livello</translation>
    </message>
    <message>
        <source>Practice only</source>
        <translation>Solo prova</translation>
    </message>
    <message>
        <source>Open the link below.</source>
        <translation>Apri il link qui sotto.</translation>
    </message>
    <message>
        <source>A link takes two looks: first at the link, then at its button at the side.</source>
        <translation>Un link richiede due sguardi: prima al link, poi al suo pulsante di lato.</translation>
    </message>
    <message>
        <source>The lighthouse</source>
        <translation>Il faro</translation>
    </message>
    <message>
        <source>Well done. You have opened a link.</source>
        <translation>Ben fatto. Hai aperto un link.</translation>
    </message>
    <message>
        <source>Open a link</source>
        <translation>Apri un link</translation>
    </message>
    <message>
        <source>Practise the call for help</source>
        <translation>Prova la chiamata d&apos;aiuto</translation>
    </message>
    <message>
        <source>Say something</source>
        <translation>Di&apos; qualcosa</translation>
    </message>
    <message>
        <source>Choose “Talk”, and then “Yes” or any phrase. The computer says it aloud.</source>
        <translation>Scegli «Parla» e poi «Sì» o una frase. Il computer la dice ad alta voce.</translation>
    </message>
    <message>
        <source>With the mouse, click “Talk” and then “Call for help”.</source>
        <translation>Con il mouse, fai clic su «Parla» e poi su «Chiama aiuto».</translation>
    </message>
    <message>
        <source>This is only a practice. No alarm rings, and no phone gets a message.</source>
        <translation>È solo una prova. Non suona nessun allarme e nessun telefono riceve messaggi.</translation>
    </message>
    <message>
        <source>This level needs gaze.</source>
        <translation>Questo livello richiede lo sguardo.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inizia</translation>
    </message>
    <message>
        <source>Time {seconds} s · Accuracy {percent}%</source>
        <translation>Tempo {seconds} s · Precisione {percent}%</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Punteggio</translation>
    </message>
    <message>
        <source>It would help to play this level again.</source>
        <translation>Sarebbe utile rigiocare questo livello.</translation>
    </message>
    <message>
        <source>You won a trophy</source>
        <translation>Hai vinto un trofeo</translation>
    </message>
    <message>
        <source>Level passed</source>
        <translation>Livello superato</translation>
    </message>
    <message>
        <source>Level not passed</source>
        <translation>Livello non superato</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>Curva di apprendimento</translation>
    </message>
    <message>
        <source>Adjust to my gaze</source>
        <translation>Adatta al mio sguardo</translation>
    </message>
    <message>
        <source>Play again</source>
        <translation>Gioca ancora</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>Prossimo livello</translation>
    </message>
    <message>
        <source>The tracker was off by {error} cm, and your gaze wavered by {spread} cm. We suggest correcting that, with a dwell time of {dwell} s and buttons of {size} cm.</source>
        <translation>Il tracciatore sbagliava di {error} cm e il tuo sguardo oscillava di {spread} cm. Suggeriamo di correggerlo, con una fissazione di {dwell} s e pulsanti di {size} cm.</translation>
    </message>
    <message>
        <source>Use these</source>
        <translation>Usa questi</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non indicato</translation>
    </message>
    <message>
        <source>Under 50</source>
        <translation>Meno di 50</translation>
    </message>
    <message>
        <source>50 or over</source>
        <translation>50 o più</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Donna</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Uomo</translation>
    </message>
    <message>
        <source>Lighthouse Island</source>
        <translation>L&apos;isola del faro</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Giocatore</translation>
    </message>
    <message>
        <source>Practise Talk and the call</source>
        <translation>Prova Parla e la chiamata</translation>
    </message>
    <message>
        <source>{name} · trophies: {count}</source>
        <translation>{name} · trofei: {count}</translation>
    </message>
    <message>
        <source>Best: {score}</source>
        <translation>Record: {score}</translation>
    </message>
    <message>
        <source>Age and gender only shape the feedback. They stay on this computer.</source>
        <translation>Età e genere influenzano solo i commenti. Restano su questo computer.</translation>
    </message>
    <message>
        <source>Nickname</source>
        <translation>Soprannome</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Età</translation>
    </message>
    <message>
        <source>Gender</source>
        <translation>Genere</translation>
    </message>
    <message>
        <source>Unlock levels</source>
        <translation>Sblocca i livelli</translation>
    </message>
    <message>
        <source>Tick a level to let the person play it before they have passed the earlier ones.</source>
        <translation>Spunta un livello perché la persona possa giocarlo prima di aver superato i precedenti.</translation>
    </message>
    <message>
        <source>Seconds for each attempt</source>
        <translation>Secondi per tentativo</translation>
    </message>
    <message>
        <source>Errors in each attempt</source>
        <translation>Errori per tentativo</translation>
    </message>
    <message>
        <source>There is nothing here yet.</source>
        <translation>Qui non c&apos;è ancora nulla.</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Precedente</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Successivo</translation>
    </message>
    <message>
        <source>Leaderboard</source>
        <translation>Classifica</translation>
    </message>
    <message>
        <source>Trophies</source>
        <translation>Trofei</translation>
    </message>
    <message>
        <source>Calibration makes the gaze more exact: dots appear in turn, and the person looks at each until it moves. It ends by itself within a minute.</source>
        <translation>La calibrazione rende lo sguardo più preciso: compaiono dei punti uno alla volta e la persona guarda ciascuno finché si sposta. Finisce da sola entro un minuto.</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Calibra</translation>
    </message>
    <message>
        <source>Check the accuracy</source>
        <translation>Controlla la precisione</translation>
    </message>
    <message>
        <source>Do this when the gaze lands beside what the person looks at.</source>
        <translation>Fallo quando lo sguardo cade accanto a ciò che la persona guarda.</translation>
    </message>
    <message>
        <source>Calibrate the gaze</source>
        <translation>Calibra lo sguardo</translation>
    </message>
    <message>
        <source>only the part of the screen that you can reach</source>
        <translation>solo la parte dello schermo che raggiungi</translation>
    </message>
    <message>
        <source>larger buttons</source>
        <translation>pulsanti più grandi</translation>
    </message>
    <message>
        <source>a longer dwell time</source>
        <translation>una fissazione più lunga</translation>
    </message>
    <message>
        <source>following the better eye</source>
        <translation>seguire l&apos;occhio migliore</translation>
    </message>
    <message>
        <source>Look at the middle of each dot until it moves. It ends by itself, within a minute.</source>
        <translation>Guarda il centro di ogni punto finché si sposta. Finisce da solo, entro un minuto.</translation>
    </message>
    <message>
        <source>Look at the dot</source>
        <translation>Guarda il punto</translation>
    </message>
    <message>
        <source>The eyes were not seen well enough</source>
        <translation>Gli occhi non sono stati visti abbastanza bene</translation>
    </message>
    <message>
        <source>The eye tracking is accurate</source>
        <translation>Il tracciamento è preciso</translation>
    </message>
    <message>
        <source>The eye tracking is not very accurate</source>
        <translation>Il tracciamento non è molto preciso</translation>
    </message>
    <message>
        <source>The gaze lands about {accuracy} cm from the dot, and wavers by {precision} cm. Smaller is better.</source>
        <translation>Lo sguardo cade a circa {accuracy} cm dal punto e oscilla di {precision} cm. Meno è meglio.</translation>
    </message>
    <message>
        <source>These changes should help:</source>
        <translation>Queste modifiche dovrebbero aiutare:</translation>
    </message>
    <message>
        <source>Try the changes</source>
        <translation>Prova le modifiche</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Verifica di nuovo</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fatto</translation>
    </message>
    <message>
        <source>Glide typing</source>
        <translation>Scrittura a scorrimento</translation>
    </message>
    <message>
        <source>The eyes pass over a word&apos;s letters without stopping. Try it once ordinary typing is easy.</source>
        <translation>Gli occhi passano sulle lettere di una parola senza fermarsi. Provala quando scrivere è ormai facile.</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Scorri</translation>
    </message>
    <message>
        <source>Spell</source>
        <translation>Compita</translation>
    </message>
    <message>
        <source>Delete word</source>
        <translation>Cancella parola</translation>
    </message>
    <message>
        <source>Help is needed. This is a call from GazeBrowser.</source>
        <translation>Serve aiuto. Questa è una chiamata da GazeBrowser.</translation>
    </message>
    <message>
        <source>Calling for help</source>
        <translation>Chiamata di aiuto</translation>
    </message>
    <message>
        <source>HELP</source>
        <translation>AIUTO</translation>
    </message>
    <message>
        <source>To end the call, choose “End the call” too.</source>
        <translation>Per terminare, scegli anche «Termina la chiamata».</translation>
    </message>
    <message>
        <source>Carer: press any key, or click below.</source>
        <translation>Assistente: premi un tasto o clicca qui sotto.</translation>
    </message>
    <message>
        <source>Help is here</source>
        <translation>L&apos;aiuto è arrivato</translation>
    </message>
    <message>
        <source>End the call</source>
        <translation>Termina la chiamata</translation>
    </message>
    <message>
        <source>Talk</source>
        <translation>Parla</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Indietro</translation>
    </message>
    <message>
        <source>Please go and check. This is an automatic notice, not a call for help.</source>
        <translation>Vai a controllare, per favore. È un avviso automatico, non una chiamata di aiuto.</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Chiama aiuto</translation>
    </message>
    <message>
        <source>Set up the call for help</source>
        <translation>Imposta la chiamata di aiuto</translation>
    </message>
    <message>
        <source>Test the alarm, and connect the carer&apos;s phone.</source>
        <translation>Prova l&apos;allarme e collega il telefono dell&apos;assistente.</translation>
    </message>
    <message>
        <source>Shut the eyes for {seconds} s, and open them at the second sound.</source>
        <translation>Chiudi gli occhi per {seconds} s e riaprili al secondo suono.</translation>
    </message>
    <message>
        <source>Hold the switch down for {seconds} s.</source>
        <translation>Tenere premuto il sensore per {seconds} s.</translation>
    </message>
    <message>
        <source>This is a test of the call for help. Nobody needs help.</source>
        <translation>Questa è una prova della chiamata di aiuto. Nessuno ha bisogno di aiuto.</translation>
    </message>
    <message>
        <source>{number} of {count}</source>
        <translation>{number} di {count}</translation>
    </message>
    <message>
        <source>Install the free app “ntfy” on the carer&apos;s phone</source>
        <translation>Installa l&apos;app gratuita «ntfy» sul telefono dell&apos;assistente</translation>
    </message>
    <message>
        <source>It is in Google Play and the App Store, and needs no account. Allow its notifications.</source>
        <translation>È su Google Play e sull&apos;App Store, e non richiede un account. Consenti le sue notifiche.</translation>
    </message>
    <message>
        <source>Messages pass through the service {server}, which can read them. This computer and the phone both need to be online.</source>
        <translation>I messaggi passano dal servizio {server}, che può leggerli. Questo computer e il telefono devono essere online.</translation>
    </message>
    <message>
        <source>Another server</source>
        <translation>Un altro server</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Scollega</translation>
    </message>
    <message>
        <source>Address of the ntfy server</source>
        <translation>Indirizzo del server ntfy</translation>
    </message>
    <message>
        <source>Stop sending calls for help to the phone?</source>
        <translation>Non inviare più le chiamate di aiuto al telefono?</translation>
    </message>
    <message>
        <source>Send a test</source>
        <translation>Invia una prova</translation>
    </message>
    <message>
        <source>On an iPhone, or if that does not work: open ntfy, tap +, and type this topic.</source>
        <translation>Su iPhone, o se non funziona: apri ntfy, tocca + e scrivi questo argomento.</translation>
    </message>
    <message>
        <source>The server is {server}</source>
        <translation>Il server è {server}</translation>
    </message>
    <message>
        <source>Scan the code with the phone&apos;s camera</source>
        <translation>Inquadra il codice con la fotocamera del telefono</translation>
    </message>
    <message>
        <source>Keep it secret. Whoever knows it can read the calls.</source>
        <translation>Tienilo segreto. Chi lo conosce può leggere le chiamate.</translation>
    </message>
    <message>
        <source>Sending a message to the phone…</source>
        <translation>Invio di un messaggio al telefono…</translation>
    </message>
    <message>
        <source>Did the phone ring?</source>
        <translation>Il telefono ha suonato?</translation>
    </message>
    <message>
        <source>Check that this computer is online, and try again.</source>
        <translation>Controlla che questo computer sia online e riprova.</translation>
    </message>
    <message>
        <source>On Android, turn on instant delivery in ntfy, and let its highest priority override Do Not Disturb.</source>
        <translation>Su Android, attiva la consegna istantanea in ntfy e consenti alla priorità massima di ignorare Non disturbare.</translation>
    </message>
    <message>
        <source>Test it again with the phone locked and muted. A muted iPhone may stay silent.</source>
        <translation>Riprova con il telefono bloccato e silenzioso. Un iPhone silenzioso può non suonare.</translation>
    </message>
    <message>
        <source>The phone is connected only when you choose “It rang”.</source>
        <translation>Il telefono è collegato solo quando scegli «Ha suonato».</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Invia di nuovo</translation>
    </message>
    <message>
        <source>It rang</source>
        <translation>Ha suonato</translation>
    </message>
    <message>
        <source>The phone is connected.</source>
        <translation>Il telefono è collegato.</translation>
    </message>
    <message>
        <source>The message to the phone failed.</source>
        <translation>Il messaggio al telefono non è partito.</translation>
    </message>
    <message>
        <source>The message to the phone was sent.</source>
        <translation>Il messaggio al telefono è stato inviato.</translation>
    </message>
    <message>
        <source>The server answered, but it does not say whether a phone got the message.</source>
        <translation>Il server ha risposto, ma non dice se un telefono ha ricevuto il messaggio.</translation>
    </message>
    <message>
        <source>The message did not reach the server. The Wi-Fi may want you to sign in.</source>
        <translation>Il messaggio non ha raggiunto il server. Forse il Wi-Fi richiede l&apos;accesso.</translation>
    </message>
    <message>
        <source>GazeBrowser will try again.</source>
        <translation>GazeBrowser riproverà.</translation>
    </message>
    <message>
        <source>Write only the server&apos;s address, such as https://ntfy.example.org.</source>
        <translation>Scrivi solo l&apos;indirizzo del server, ad esempio https://ntfy.example.org.</translation>
    </message>
    <message>
        <source>A phone number cannot be called. Go back, and choose “Connect a phone”.</source>
        <translation>Non si può chiamare un numero. Torna indietro e scegli «Collega un telefono».</translation>
    </message>
    <message>
        <source>Write a webhook&apos;s address, or a service such as notify.mobile_app_phone.</source>
        <translation>Scrivi l&apos;indirizzo di un webhook, o un servizio come notify.mobile_app_phone.</translation>
    </message>
    <message>
        <source>That was a practice call. Nobody needs help.</source>
        <translation>Era una chiamata di prova. Nessuno ha bisogno di aiuto.</translation>
    </message>
    <message>
        <source>Well done. A real call turns the screen red, and rings loudly until someone comes.</source>
        <translation>Ben fatto. Una chiamata vera rende lo schermo rosso e suona forte finché arriva qualcuno.</translation>
    </message>
    <message>
        <source>I really need help</source>
        <translation>Ho davvero bisogno di aiuto</translation>
    </message>
    <message>
        <source>Test the call every day, from where the carer will be.</source>
        <translation>Prova la chiamata ogni giorno, dal posto in cui sarà l&apos;assistente.</translation>
    </message>
    <message>
        <source>Test the call</source>
        <translation>Prova la chiamata</translation>
    </message>
    <message>
        <source>Urgent phrases call for help</source>
        <translation>Le frasi urgenti chiamano aiuto</translation>
    </message>
    <message>
        <source>Webhook or service</source>
        <translation>Webhook o servizio</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>No speaker</source>
        <translation>Nessun altoparlante</translation>
    </message>
    <message>
        <source>No speaker was found. A call for help would not be heard.</source>
        <translation>Nessun altoparlante trovato. Una chiamata di aiuto non si sentirebbe.</translation>
    </message>
    <message>
        <source>Sound is off</source>
        <translation>Audio spento</translation>
    </message>
    <message>
        <source>The sound is off or very low. A call for help would not be heard.</source>
        <translation>L&apos;audio è spento o molto basso. Una chiamata di aiuto non si sentirebbe.</translation>
    </message>
    <message>
        <source>No sound</source>
        <translation>Niente audio</translation>
    </message>
    <message>
        <source>The sound system is not responding. A call for help would not be heard.</source>
        <translation>Il sistema audio non risponde. Una chiamata di aiuto non si sentirebbe.</translation>
    </message>
    <message>
        <source>Whichever works best</source>
        <translation>Il migliore</translation>
    </message>
    <message>
        <source>Tangent space</source>
        <translation>Spazio tangente</translation>
    </message>
    <message>
        <source>Gaussian prototypes</source>
        <translation>Prototipi gaussiani</translation>
    </message>
    <message>
        <source>Fisher stages</source>
        <translation>Stadi di Fisher</translation>
    </message>
    <message>
        <source>Imagined tasks</source>
        <translation>Compiti immaginati</translation>
    </message>
    <message>
        <source>Two switches</source>
        <translation>Due sensori</translation>
    </message>
    <message>
        <source>Imagined movement</source>
        <translation>Movimento immaginato</translation>
    </message>
    <message>
        <source>Certainty needed for left</source>
        <translation>Certezza per sinistra</translation>
    </message>
    <message>
        <source>How sure the computer must be of a left command. Raise it if it goes left by mistake.</source>
        <translation>Quanto il computer deve essere sicuro di un comando a sinistra. Aumentala se va a sinistra per sbaglio.</translation>
    </message>
    <message>
        <source>Certainty needed for right</source>
        <translation>Certezza per destra</translation>
    </message>
    <message>
        <source>How sure the computer must be of a right command. Raise it if it goes right by mistake.</source>
        <translation>Quanto il computer deve essere sicuro di un comando a destra. Aumentala se va a destra per sbaglio.</translation>
    </message>
    <message>
        <source>Steadiness of the bar</source>
        <translation>Stabilità della barra</translation>
    </message>
    <message>
        <source>A higher value makes the bar slower and steadier. Raise it if the bar jumps about.</source>
        <translation>Un valore più alto rende la barra più lenta e stabile. Aumentalo se la barra salta.</translation>
    </message>
    <message>
        <source>Ignore unclear signals below</source>
        <translation>Ignora i segnali incerti sotto</translation>
    </message>
    <message>
        <source>Signals that are less certain than this do not move the bar. Raise it if the bar drifts at rest.</source>
        <translation>I segnali meno certi di così non muovono la barra. Aumentalo se la barra si sposta a riposo.</translation>
    </message>
    <message>
        <source>Pause after a command</source>
        <translation>Pausa dopo un comando</translation>
    </message>
    <message>
        <source>The time for looking at the new choices. Raise it if the person feels hurried.</source>
        <translation>Il tempo per guardare le nuove scelte. Aumentalo se la persona si sente di fretta.</translation>
    </message>
    <message>
        <source>Go back a step after</source>
        <translation>Torna indietro di un passo dopo</translation>
    </message>
    <message>
        <source>With no command for this long, the last step is taken back. Raise it if commands take long.</source>
        <translation>Senza comandi per questo tempo, l&apos;ultimo passo viene annullato. Aumentalo se i comandi richiedono molto.</translation>
    </message>
    <message>
        <source>Undo switch</source>
        <translation>Sensore per annullare</translation>
    </message>
    <message>
        <source>A switch that takes back a wrong command. Set it if the person still has one small movement.</source>
        <translation>Un sensore che annulla un comando sbagliato. Impostalo se la persona ha ancora un piccolo movimento.</translation>
    </message>
    <message>
        <source>Source of left and right</source>
        <translation>Origine di sinistra e destra</translation>
    </message>
    <message>
        <source>The commands come from imagined tasks or from two switches. Choose switches to practise without a headset.</source>
        <translation>I comandi vengono da compiti immaginati o da due sensori. Scegli i sensori per esercitarsi senza cuffia.</translation>
    </message>
    <message>
        <source>Share of right commands</source>
        <translation>Quota di comandi giusti</translation>
    </message>
    <message>
        <source>The computer measures this by itself. Set a lower share if it chooses before the person is sure.</source>
        <translation>Il computer la misura da solo. Imposta una quota più bassa se sceglie prima che la persona sia sicura.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metodo</translation>
    </message>
    <message>
        <source>How the brain signals are analysed. Change it only on an expert&apos;s advice.</source>
        <translation>Come vengono analizzati i segnali cerebrali. Cambialo solo su consiglio di un esperto.</translation>
    </message>
    <message>
        <source>Timing of the cues</source>
        <translation>Tempi dei segnali</translation>
    </message>
    <message>
        <source>The timing of a calibration, named after the study that it follows. Change it only for research.</source>
        <translation>I tempi di una calibrazione, con il nome dello studio che seguono. Cambiali solo per la ricerca.</translation>
    </message>
    <message>
        <source>Trials of each task in a run</source>
        <translation>Prove per compito in una serie</translation>
    </message>
    <message>
        <source>How often each task is asked for in a calibration run. Lower it if the person tires quickly.</source>
        <translation>Quante volte ogni compito è chiesto in un giro di calibrazione. Riducilo se la persona si stanca presto.</translation>
    </message>
    <message>
        <source>Alpha frequency</source>
        <translation>Frequenza alfa</translation>
    </message>
    <message>
        <source>The frequency of the person&apos;s resting brain rhythm. Change it only if an expert has measured it.</source>
        <translation>La frequenza del ritmo cerebrale a riposo. Cambiala solo se un esperto l&apos;ha misurata.</translation>
    </message>
    <message>
        <source>How imagined movements become commands, and their training.</source>
        <translation>Come i movimenti immaginati diventano comandi, e il loro allenamento.</translation>
    </message>
    <message>
        <source>First imagined task</source>
        <translation>Primo compito immaginato</translation>
    </message>
    <message>
        <source>Second imagined task</source>
        <translation>Secondo compito immaginato</translation>
    </message>
    <message>
        <source>In the calibration, the person imagines movements when asked, so that the computer learns to tell them apart.</source>
        <translation>Nella calibrazione la persona immagina dei movimenti su richiesta, così il computer impara a distinguerli.</translation>
    </message>
    <message>
        <source>Imagined movement training</source>
        <translation>Allena il movimento immaginato</translation>
    </message>
    <message>
        <source>Imagine walking along this route and through the door.</source>
        <translation>Immagina di camminare lungo questo percorso e attraverso la porta.</translation>
    </message>
    <message>
        <source>Picture the hourglass turning as the arrow shows.</source>
        <translation>Immagina la clessidra che ruota come indica la freccia.</translation>
    </message>
    <message>
        <source>Work it out in your head.</source>
        <translation>Fai il calcolo a mente.</translation>
    </message>
    <message>
        <source>Get to know the tasks</source>
        <translation>Conosci i compiti</translation>
    </message>
    <message>
        <source>Watch or listen to an example, and then imagine it yourself. You need no headset for this.</source>
        <translation>Guarda o ascolta un esempio, poi immaginalo tu. Non serve la cuffia.</translation>
    </message>
    <message>
        <source>A carer can add pictures, sounds or videos. They are then shown instead of the built-in examples.</source>
        <translation>Un assistente può aggiungere immagini, suoni o video. Compariranno al posto degli esempi inclusi.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Aggiungi</translation>
    </message>
    <message>
        <source>Remove “{name}”?</source>
        <translation>Rimuovere «{name}»?</translation>
    </message>
    <message>
        <source>This cannot be played.</source>
        <translation>Non si può riprodurre.</translation>
    </message>
    <message>
        <source>Trial {number} of {count}</source>
        <translation>Prova {number} di {count}</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Ascolta</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Guarda</translation>
    </message>
    <message>
        <source>Get ready</source>
        <translation>Preparati</translation>
    </message>
    <message>
        <source>Imagine</source>
        <translation>Immagina</translation>
    </message>
    <message>
        <source>No EEG headset is chosen.</source>
        <translation>Non è stata scelta una cuffia EEG.</translation>
    </message>
    <message>
        <source>Left hand</source>
        <translation>Mano sinistra</translation>
    </message>
    <message>
        <source>Feel your left hand open and close.</source>
        <translation>Senti la mano sinistra aprirsi e chiudersi.</translation>
    </message>
    <message>
        <source>Right hand</source>
        <translation>Mano destra</translation>
    </message>
    <message>
        <source>Feel your right hand open and close.</source>
        <translation>Senti la mano destra aprirsi e chiudersi.</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Piedi</translation>
    </message>
    <message>
        <source>Feel both feet press down and let go.</source>
        <translation>Senti i due piedi premere e rilasciare.</translation>
    </message>
    <message>
        <source>Home</source>
        <comment>the mental task of walking through one&apos;s home</comment>
        <translation>Casa</translation>
    </message>
    <message>
        <source>Go through your home, from room to room.</source>
        <translation>Attraversa la tua casa, di stanza in stanza.</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Melodia</translation>
    </message>
    <message>
        <source>Hear a tune that you know well.</source>
        <translation>Ascolta una melodia che conosci bene.</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Volto</translation>
    </message>
    <message>
        <source>Picture a face: eyes, nose and mouth.</source>
        <translation>Immagina un volto: occhi, naso e bocca.</translation>
    </message>
    <message>
        <source>Hourglass</source>
        <translation>Clessidra</translation>
    </message>
    <message>
        <source>Picture an hourglass that turns over.</source>
        <translation>Immagina una clessidra che si capovolge.</translation>
    </message>
    <message>
        <source>Sums</source>
        <translation>Calcoli</translation>
    </message>
    <message>
        <source>Start at 100, and keep taking away 3.</source>
        <translation>Parti da 100 e continua a togliere 3.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Riposo</translation>
    </message>
    <message>
        <source>Relax, and stay attentive.</source>
        <translation>Rilassati e mantieni l&apos;attenzione.</translation>
    </message>
    <message>
        <source>Relax, keep still, and look at the cross.</source>
        <translation>Rilassati, non muoverti e guarda la croce.</translation>
    </message>
    <message>
        <source>Commands so far: {count}</source>
        <translation>Comandi finora: {count}</translation>
    </message>
    <message>
        <source>No command</source>
        <translation>Nessun comando</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Riuscito</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Mancato</translation>
    </message>
    <message>
        <source>Goals: {goals} of {count}</source>
        <translation>Gol: {goals} su {count}</translation>
    </message>
    <message>
        <source>Goal!</source>
        <translation>Gol!</translation>
    </message>
    <message>
        <source>No goal</source>
        <translation>Nessun gol</translation>
    </message>
    <message>
        <source>This EEG is simulated. It follows the cues by itself.</source>
        <translation>Questo EEG è simulato. Segue da solo i segnali.</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>Esercitati</translation>
    </message>
    <message>
        <source>Handball</source>
        <translation>Pallamano</translation>
    </message>
    <message>
        <source>Give no command</source>
        <translation>Non dare comandi</translation>
    </message>
    <message>
        <source>Mental tasks</source>
        <translation>Compiti mentali</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Caratteristiche</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progressi</translation>
    </message>
    <message>
        <source>Try simulated EEG</source>
        <translation>Prova l&apos;EEG simulato</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Segnali</translation>
    </message>
    <message>
        <source>Imagine each task for as long as its sign shows. Keep your body, jaw and eyes still.</source>
        <translation>Immagina ogni compito finché ne vedi il segno. Tieni fermi corpo, mascella e occhi.</translation>
    </message>
    <message numerus="yes">
        <source>It takes about {minutes} minutes.</source>
        <translation>
            <numerusform>Dura circa {minutes} minuto.</numerusform>
            <numerusform>Dura circa {minutes} minuti.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imagine the task that is shown, until the bar reaches its end.</source>
        <translation>Immagina il compito mostrato finché la barra arriva in fondo.</translation>
    </message>
    <message numerus="yes">
        <source>{hits} hits in {count} trials</source>
        <translation>
            <numerusform>{hits} successo su {count} prove</numerusform>
            <numerusform>{hits} successi su {count} prove</numerusform>
        </translation>
    </message>
    <message>
        <source>Youden index: {index}.</source>
        <translation>Indice di Youden: {index}.</translation>
    </message>
    <message>
        <source>Imagine the task that is shown, to drive the ball into the goal on its side.</source>
        <translation>Immagina il compito mostrato per spingere la palla nella porta dal suo lato.</translation>
    </message>
    <message>
        <source>To read a page, you must be able to give no command. For one minute, keep the bar away from both ends.</source>
        <translation>Per leggere una pagina devi riuscire a non dare comandi. Per un minuto tieni la barra lontana dalle due estremità.</translation>
    </message>
    <message>
        <source>A carer can raise the certainty needed for left and right in the settings.</source>
        <translation>Un assistente può aumentare nelle impostazioni la certezza per sinistra e destra.</translation>
    </message>
    <message>
        <source>You gave few enough commands to read in peace.</source>
        <translation>Hai dato abbastanza pochi comandi da poter leggere in pace.</translation>
    </message>
    <message>
        <source>Commands that you did not mean: {count}</source>
        <translation>Comandi non voluti: {count}</translation>
    </message>
    <message>
        <source>Imagined movement is not calibrated yet.</source>
        <translation>Il movimento immaginato non è ancora calibrato.</translation>
    </message>
    <message>
        <source>Your calibration is loading…</source>
        <translation>Caricamento della tua calibrazione…</translation>
    </message>
    <message>
        <source>Expected accuracy: {percent}%.</source>
        <translation>Precisione prevista: {percent}%.</translation>
    </message>
    <message>
        <source>Calibrate again to use this method.</source>
        <translation>Calibra di nuovo per usare questo metodo.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, you cannot choose reliably yet.</source>
        <translation>Con il {percent}% di comandi giusti non puoi ancora scegliere in modo affidabile.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, a link takes about {link}, and a Yes about {yes}.</source>
        <translation>Con il {percent}% di comandi giusti, un link richiede circa {link} e un Sì circa {yes}.</translation>
    </message>
    <message>
        <source>{count} commands ({seconds} s)</source>
        <translation>{count} comandi ({seconds} s)</translation>
    </message>
    <message>
        <source>{count} commands ({minutes} min)</source>
        <translation>{count} comandi ({minutes} min)</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Esercizio</translation>
    </message>
    <message>
        <source>Practise giving no command</source>
        <translation>Esercitati a non dare comandi</translation>
    </message>
    <message>
        <source>Waiting for EEG…</source>
        <translation>In attesa dell&apos;EEG…</translation>
    </message>
    <message>
        <source>The stronger the colour, the more your tasks differ. Dots mark the signals that the computer uses.</source>
        <translation>Più il colore è forte, più i tuoi compiti differiscono. I punti indicano i segnali usati dal computer.</translation>
    </message>
    <message>
        <source>Each day of practice will show here.</source>
        <translation>Qui comparirà ogni giorno di esercizio.</translation>
    </message>
    <message>
        <source>Choose the tasks to calibrate. The two that differ most will mean left and right.</source>
        <translation>Scegli i compiti da calibrare. I due più diversi varranno sinistra e destra.</translation>
    </message>
    <message>
        <source>Keep at least one task.</source>
        <translation>Tieni almeno un compito.</translation>
    </message>
    <message>
        <source>Muscles near {names} tense with the tasks.</source>
        <translation>I muscoli vicino a {names} si tendono con i compiti.</translation>
    </message>
    <message>
        <source>The computer may be reading muscles instead of the brain. Relax, and calibrate again.</source>
        <translation>Il computer potrebbe leggere i muscoli invece del cervello. Rilassati e calibra di nuovo.</translation>
    </message>
    <message>
        <source>Use it anyway</source>
        <translation>Usa comunque</translation>
    </message>
    <message>
        <source>What tells your tasks apart</source>
        <translation>Cosa distingue i tuoi compiti</translation>
    </message>
    <message>
        <source>{first} or {second}: {percent}% right</source>
        <translation>{first} o {second}: {percent}% giusti</translation>
    </message>
    <message>
        <source>The score (Youden index) is 0 for guessing, and 1 for no misses.</source>
        <translation>Il punteggio (indice di Youden) è 0 tirando a caso e 1 senza errori.</translation>
    </message>
    <message>
        <source>You are ready to browse by imagined movement.</source>
        <translation>Ora puoi navigare con il movimento immaginato.</translation>
    </message>
    <message>
        <source>You are ready after two practice days in a row at 0.4 or more. So far: {count}.</source>
        <translation>Servono due giorni di esercizio di fila a 0,4 o più. Finora: {count}.</translation>
    </message>
    <message>
        <source>{name} is larger than {size} MB.</source>
        <translation>{name} supera {size} MB.</translation>
    </message>
    <message>
        <source>Alert the carer if a device fails</source>
        <translation>Avvisa l&apos;assistente in caso di guasto</translation>
    </message>
    <message>
        <source>A chime and a phone message say when the person cannot call. Leave it on if they are ever alone.</source>
        <translation>Un suono e un messaggio avvisano se la persona non può chiamare. Lascialo attivo se resta mai sola.</translation>
    </message>
    <message>
        <source>The eye tracker has stopped working.</source>
        <translation>Il tracciatore oculare ha smesso di funzionare.</translation>
    </message>
    <message>
        <source>The head pointer has stopped working.</source>
        <translation>Il puntatore a testa ha smesso di funzionare.</translation>
    </message>
    <message>
        <source>The headset has stopped working, or electrodes that are needed have failed.</source>
        <translation>La cuffia ha smesso di funzionare, o si sono guastati elettrodi necessari.</translation>
    </message>
    <message>
        <source>The switch has stopped working.</source>
        <translation>Il sensore ha smesso di funzionare.</translation>
    </message>
    <message>
        <source>Another window is in the way of GazeBrowser.</source>
        <translation>Un&apos;altra finestra copre GazeBrowser.</translation>
    </message>
    <message>
        <source>The person may be unable to call for help.</source>
        <translation>La persona potrebbe non riuscire a chiamare aiuto.</translation>
    </message>
    <message>
        <source>Carer: press any key to stop the chime.</source>
        <translation>Assistente: premi un tasto per fermare il segnale.</translation>
    </message>
    <message>
        <source>Media</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Kodi&apos;s address</source>
        <translation>Indirizzo di Kodi</translation>
    </message>
    <message>
        <source>Where the Kodi media centre is found. Change it only if Kodi runs on another computer.</source>
        <translation>Dove si trova il media center Kodi. Cambialo solo se Kodi è su un altro computer.</translation>
    </message>
    <message>
        <source>Time for each photo</source>
        <translation>Tempo per foto</translation>
    </message>
    <message>
        <source>How long each photo stays in a slide show. Raise it for more time to look.</source>
        <translation>Quanto resta ogni foto in una presentazione. Aumentalo per avere più tempo.</translation>
    </message>
    <message>
        <source>Slide shows, and the Kodi media centre.</source>
        <translation>Presentazioni di foto e media center Kodi.</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Libri</translation>
    </message>
    <message>
        <source>Read aloud</source>
        <translation>Leggi a voce</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musica</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Playlists</source>
        <translation>Playlist</translation>
    </message>
    <message>
        <source>Choose “Add” to enter a station&apos;s name and web address, or load a list of stations.</source>
        <translation>Scegli “Aggiungi” per inserire il nome e l&apos;indirizzo web di una stazione, oppure carica un elenco di stazioni.</translation>
    </message>
    <message>
        <source>Choose “Load a list” to bring in a playlist from an M3U or PLS file.</source>
        <translation>Scegli “Carica un elenco” per importare una playlist da un file M3U o PLS.</translation>
    </message>
    <message>
        <source>Choose “Add” to bring in a book from an EPUB or text file.</source>
        <translation>Scegli “Aggiungi” per importare un libro da un file EPUB o di testo.</translation>
    </message>
    <message>
        <source>Now playing</source>
        <translation>In riproduzione</translation>
    </message>
    <message>
        <source>Copy files into this folder, or use “Choose a folder” to show another one.</source>
        <translation>Copia dei file in questa cartella, oppure usa “Scegli una cartella” per mostrarne un&apos;altra.</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Scegli una cartella</translation>
    </message>
    <message>
        <source>Choose what to remove.</source>
        <translation>Scegli cosa rimuovere.</translation>
    </message>
    <message>
        <source>Load a list</source>
        <translation>Carica un elenco</translation>
    </message>
    <message>
        <source>Go on reading</source>
        <translation>Continua a leggere</translation>
    </message>
    <message>
        <source>Go on listening</source>
        <translation>Continua ad ascoltare</translation>
    </message>
    <message>
        <source>Back in Kodi</source>
        <translation>Indietro in Kodi</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Su</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Riproduci o pausa</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Ferma</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Più forte</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Sinistra</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Destra</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Muto</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Più piano</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Riavvolgi</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Giù</translation>
    </message>
    <message>
        <source>Fast forward</source>
        <translation>Avanti veloce</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Kodi does not answer at {address}. Start it, and allow remote control in its settings.</source>
        <translation>Kodi non risponde su {address}. Avvialo e consenti il controllo remoto nelle sue impostazioni.</translation>
    </message>
    <message>
        <source>Nothing is playing.</source>
        <translation>Nulla in riproduzione.</translation>
    </message>
    <message>
        <source>Pause playback</source>
        <translation>Metti in pausa</translation>
    </message>
    <message>
        <source>Resume playback</source>
        <translation>Riprendi l&apos;ascolto</translation>
    </message>
    <message>
        <source>Left out, since it cannot be played ({count}): {names}</source>
        <translation>Escluso perché non riproducibile ({count}): {names}</translation>
    </message>
    <message>
        <source>An address starts with http:// or https://.</source>
        <translation>Un indirizzo inizia con http:// o https://.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Indirizzo</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Salta</translation>
    </message>
    <message>
        <source>The sound system is not responding.</source>
        <translation>Il sistema audio non risponde.</translation>
    </message>
    <message>
        <source>{name} holds more than {count} MB of text.</source>
        <translation>{name} contiene più di {count} MB di testo.</translation>
    </message>
    <message>
        <source>Better words and voices</source>
        <translation>Parole e voci migliori</translation>
    </message>
    <message>
        <source>Download a natural voice and better word suggestions.</source>
        <translation>Scarica una voce naturale e suggerimenti migliori.</translation>
    </message>
    <message>
        <source>{name} is ready.</source>
        <translation>{name} è pronto.</translation>
    </message>
    <message>
        <source>Face model for the camera</source>
        <translation>Modello del viso per la fotocamera</translation>
    </message>
    <message>
        <source>These are optional. Nothing that you write leaves this computer.</source>
        <translation>Sono facoltativi. Nulla di ciò che scrivi esce da questo computer.</translation>
    </message>
    <message>
        <source>Add your own voice</source>
        <translation>Aggiungi la tua voce</translation>
    </message>
    <message>
        <source>It is being prepared…</source>
        <translation>In preparazione…</translation>
    </message>
    <message>
        <source>It is on this computer.</source>
        <translation>È su questo computer.</translation>
    </message>
    <message>
        <source>It comes from {site}.</source>
        <translation>Proviene da {site}.</translation>
    </message>
    <message>
        <source>Licence: {name}</source>
        <translation>Licenza: {name}</translation>
    </message>
    <message>
        <source>From a folder</source>
        <translation>Da una cartella</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Scarica</translation>
    </message>
    <message>
        <source>The disk is too full. Free {size} MB, and try again.</source>
        <translation>Il disco è troppo pieno. Libera {size} MB e riprova.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB.</source>
        <translation>{name} è troppo grande. Il limite è {size} MB.</translation>
    </message>
    <message>
        <source>{name} is not a Piper voice, or it is damaged.</source>
        <translation>{name} non è una voce Piper, oppure è danneggiato.</translation>
    </message>
    <message>
        <source>The model cannot be stored in {folder}: {reason}.</source>
        <translation>Impossibile salvare il modello in {folder}: {reason}.</translation>
    </message>
    <message>
        <source>{name} arrived damaged, and was thrown away. Try again.</source>
        <translation>{name} è arrivato danneggiato ed è stato scartato. Riprova.</translation>
    </message>
    <message>
        <source>{folder} holds no {name}.</source>
        <translation>In {folder} manca {name}.</translation>
    </message>
    <message>
        <source>{name} is damaged, or is the wrong file. Download it again.</source>
        <translation>{name} è danneggiato o è il file sbagliato. Scaricalo di nuovo.</translation>
    </message>
    <message>
        <source>{folder} holds several voices. Choose one .onnx file.</source>
        <translation>{folder} contiene più voci. Scegli un file .onnx.</translation>
    </message>
    <message>
        <source>{site} answered with error {code}. Try later, or add it from a folder.</source>
        <translation>{site} ha risposto con l&apos;errore {code}. Riprova più tardi o aggiungilo da una cartella.</translation>
    </message>
    <message>
        <source>The download from {site} was interrupted. Check the internet and try again. It will continue where it stopped.</source>
        <translation>Il download da {site} si è interrotto. Controlla internet e riprova. Riprenderà da dove si è fermato.</translation>
    </message>
    <message>
        <source>{site} could not be reached. If the Wi-Fi wants a sign-in, open any page and sign in. Then try again, and the download will continue.</source>
        <translation>Impossibile raggiungere {site}. Se il Wi-Fi chiede l&apos;accesso, apri una pagina e accedi. Poi riprova: il download riprenderà.</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Notte</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Insert a note</source>
        <translation>Inserisci una nota</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>New note</source>
        <translation>Nuova nota</translation>
    </message>
    <message>
        <source>A letter or a list. It is saved as you write.</source>
        <translation>Una lettera o un elenco. Viene salvata mentre scrivi.</translation>
    </message>
    <message>
        <source>Deleted and unsent</source>
        <translation>Eliminati e non inviati</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Scrivi</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Save as a file</source>
        <translation>Salva come file</translation>
    </message>
    <message>
        <source>The note is now under Deleted and unsent.</source>
        <translation>La nota ora è in Eliminati e non inviati.</translation>
    </message>
    <message>
        <source>Choose a text to keep it as a note.</source>
        <translation>Scegli un testo per tenerlo come nota.</translation>
    </message>
    <message>
        <source>A text that you delete, clear or leave unsent waits here.</source>
        <translation>Qui resta ogni testo che elimini, cancelli o non invii.</translation>
    </message>
    <message>
        <source>Remove all these texts for good?</source>
        <translation>Rimuovere per sempre tutti questi testi?</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Svuota</translation>
    </message>
    <message>
        <source>Write a note first, under Menu, Notes.</source>
        <translation>Scrivi prima una nota, in Menu, Note.</translation>
    </message>
    <message>
        <source>Read notifications aloud</source>
        <translation>Leggi le notifiche ad alta voce</translation>
    </message>
    <message>
        <source>Messages from sites are spoken as they arrive. Leave it off if others should not hear them.</source>
        <translation>I messaggi dei siti vengono letti appena arrivano. Lascialo spento se altri non devono sentirli.</translation>
    </message>
    <message>
        <source>A message from {site}</source>
        <translation>Un messaggio da {site}</translation>
    </message>
    <message>
        <source>Notifications</source>
        <translation>Notifiche</translation>
    </message>
    <message>
        <source>Messages from sites collect here, once you have allowed a site to send them.</source>
        <translation>Qui arrivano i messaggi dei siti a cui hai permesso di inviarli.</translation>
    </message>
    <message>
        <source>Stop when sure</source>
        <translation>Fermati quando è certo</translation>
    </message>
    <message>
        <source>Fixed repetitions</source>
        <translation>Ripetizioni fisse</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Volti</translation>
    </message>
    <message>
        <source>Family photos</source>
        <translation>Foto di famiglia</translation>
    </message>
    <message>
        <source>Plain highlights</source>
        <translation>Evidenziazione semplice</translation>
    </message>
    <message>
        <source>Scattered groups</source>
        <translation>Gruppi sparsi</translation>
    </message>
    <message>
        <source>Rows and columns</source>
        <translation>Righe e colonne</translation>
    </message>
    <message>
        <source>On the right</source>
        <translation>A destra</translation>
    </message>
    <message>
        <source>On the left</source>
        <translation>A sinistra</translation>
    </message>
    <message>
        <source>On a second screen</source>
        <translation>Su un secondo schermo</translation>
    </message>
    <message>
        <source>P300</source>
        <translation>P300</translation>
    </message>
    <message>
        <source>Flashing stops once the choice is clear, or after a fixed number. Fixed repetitions are meant for studies.</source>
        <translation>I lampi finiscono quando la scelta è chiara, o dopo un numero fisso. Le ripetizioni fisse servono agli studi.</translation>
    </message>
    <message>
        <source>What the flashes show</source>
        <translation>Cosa mostrano i lampi</translation>
    </message>
    <message>
        <source>Faces usually give the clearest brain response. Calibrate again after a change.</source>
        <translation>I volti danno di solito la risposta cerebrale più chiara. Dopo un cambio, calibra di nuovo.</translation>
    </message>
    <message>
        <source>Flash pattern</source>
        <translation>Schema dei lampi</translation>
    </message>
    <message>
        <source>Which cells flash together. Leave it on Automatic unless a study needs another pattern.</source>
        <translation>Quali caselle lampeggiano insieme. Lascia Automatico, salvo che uno studio richieda un altro schema.</translation>
    </message>
    <message>
        <source>Place of the flashing grid</source>
        <translation>Posizione della griglia</translation>
    </message>
    <message>
        <source>Where the flashing cells stand. Choose the side that the person sees best.</source>
        <translation>Dove stanno le caselle lampeggianti. Scegli il lato che la persona vede meglio.</translation>
    </message>
    <message>
        <source>Length of a flash</source>
        <translation>Durata di un lampo</translation>
    </message>
    <message>
        <source>How long each flash lasts. Raise it if the person misses flashes, and then calibrate again.</source>
        <translation>Quanto dura ogni lampo. Aumentalo se la persona ne perde, poi calibra di nuovo.</translation>
    </message>
    <message>
        <source>Time between flashes</source>
        <translation>Tempo tra i lampi</translation>
    </message>
    <message>
        <source>The gap between two flashes. Raise it if they come too fast to count, and then calibrate again.</source>
        <translation>L&apos;intervallo tra due lampi. Aumentalo se sono troppo rapidi da contare, poi calibra di nuovo.</translation>
    </message>
    <message>
        <source>Time between choices</source>
        <translation>Tempo tra le scelte</translation>
    </message>
    <message>
        <source>The pause for finding the next cell. Raise it if the flashes start before the person is ready.</source>
        <translation>La pausa per trovare la casella successiva. Aumentala se i lampi partono prima che la persona sia pronta.</translation>
    </message>
    <message>
        <source>Delay of the screen</source>
        <translation>Ritardo dello schermo</translation>
    </message>
    <message>
        <source>How late the screen shows a flash. Change it only if an expert has measured it.</source>
        <translation>Con quanto ritardo lo schermo mostra un lampo. Cambialo solo se un esperto l&apos;ha misurato.</translation>
    </message>
    <message>
        <source>Repetitions in calibration</source>
        <translation>Ripetizioni in calibrazione</translation>
    </message>
    <message>
        <source>How often each letter flashes in a calibration. More takes longer, but helps with a weak signal.</source>
        <translation>Quante volte ogni lettera lampeggia nella calibrazione. Di più richiede tempo, ma aiuta con un segnale debole.</translation>
    </message>
    <message>
        <source>Learn from my choices</source>
        <translation>Impara dalle mie scelte</translation>
    </message>
    <message>
        <source>The computer keeps learning the brain&apos;s response during use. Turn it off if choosing gets worse.</source>
        <translation>Il computer continua a imparare la risposta cerebrale durante l&apos;uso. Disattivalo se le scelte peggiorano.</translation>
    </message>
    <message>
        <source>The look and the pace of the flashes, and their calibration.</source>
        <translation>Aspetto e ritmo dei lampi, e la loro calibrazione.</translation>
    </message>
    <message>
        <source>Gaze with P300</source>
        <translation>Sguardo con P300</translation>
    </message>
    <message>
        <source>With the eyes and brain signals</source>
        <translation>Con occhi e segnali cerebrali</translation>
    </message>
    <message>
        <source>For eyes that cannot aim well. It needs an eye tracker and an EEG headset.</source>
        <translation>Per occhi che non mirano bene. Servono un tracciatore oculare e una cuffia EEG.</translation>
    </message>
    <message>
        <source>Look at what you want, and count its flashes.</source>
        <translation>Guardare ciò che si vuole e contarne i lampi.</translation>
    </message>
    <message>
        <source>Keep looking at “Call for help”, and count its flashes.</source>
        <translation>Fissare «Chiama aiuto» e contarne i lampi.</translation>
    </message>
    <message>
        <source>By watching flashes (P300)</source>
        <translation>Guardando i lampi (P300)</translation>
    </message>
    <message>
        <source>For a person who can see but cannot move. It needs an EEG headset.</source>
        <translation>Per chi vede ma non può muoversi. Serve una cuffia EEG.</translation>
    </message>
    <message>
        <source>Find the cell for what you want, and count its flashes.</source>
        <translation>Trovare la casella di ciò che si vuole e contarne i lampi.</translation>
    </message>
    <message>
        <source>In the P300 calibration, the person counts flashes for some minutes, so that the computer learns their brain&apos;s response.</source>
        <translation>Nella calibrazione P300 la persona conta i lampi per alcuni minuti, così il computer impara la risposta del suo cervello.</translation>
    </message>
    <message>
        <source>The check failed. Check the electrodes and calibrate again.</source>
        <translation>La prova non è riuscita. Controlla gli elettrodi e calibra di nuovo.</translation>
    </message>
    <message>
        <source>The check went well.</source>
        <translation>La prova è riuscita.</translation>
    </message>
    <message>
        <source>Look at {letter} and count its flashes.</source>
        <translation>Guarda {letter} e conta i suoi lampi.</translation>
    </message>
    <message>
        <source>Simulated EEG: keep the pointer on {letter}.</source>
        <translation>EEG simulato: tieni il puntatore su {letter}.</translation>
    </message>
    <message>
        <source>This EEG is simulated. It responds to the cell under the mouse pointer.</source>
        <translation>Questo EEG è simulato. Risponde alla casella sotto il puntatore.</translation>
    </message>
    <message>
        <source>Letters are marked in turn. Look at each, keep still, and count its flashes.</source>
        <translation>Le lettere vengono indicate una alla volta. Guarda ciascuna, non muoverti e conta i suoi lampi.</translation>
    </message>
    <message>
        <source>Choose Calibrate P300 in the menu.</source>
        <translation>Scegli Calibra P300 nel menu.</translation>
    </message>
    <message>
        <source>The eye tracker or the mouse works meanwhile.</source>
        <translation>Intanto funziona il tracciatore o il mouse.</translation>
    </message>
    <message>
        <source>Many choices went wrong.</source>
        <translation>Molte scelte sono risultate sbagliate.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. The eye tracker or the mouse works meanwhile.</source>
        <translation>Non è stata scelta una cuffia EEG. Intanto funziona il tracciatore o il mouse.</translation>
    </message>
    <message>
        <source>The warning about flashing light has not been accepted yet.</source>
        <translation>L&apos;avviso sulle luci lampeggianti non è ancora stato accettato.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was clicked.</source>
        <translation>La pagina è cambiata, quindi nessun clic.</translation>
    </message>
    <message>
        <source>Point at a cell.</source>
        <translation>Punta una casella.</translation>
    </message>
    <message>
        <source>Look at a cell and count its flashes.</source>
        <translation>Guarda una casella e conta i suoi lampi.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Chosen: {name}</source>
        <translation>Scelto: {name}</translation>
    </message>
    <message>
        <source>Calibrate P300</source>
        <translation>Calibra P300</translation>
    </message>
    <message>
        <source>Simulated EEG</source>
        <translation>EEG simulato</translation>
    </message>
    <message>
        <source>Add photos</source>
        <translation>Aggiungi foto</translation>
    </message>
    <message>
        <source>Copy close-up photos of familiar faces into {folder}. Then calibrate again.</source>
        <translation>Copia primi piani di volti familiari in {folder}. Poi calibra di nuovo.</translation>
    </message>
    <message>
        <source>Use photos</source>
        <translation>Usa le foto</translation>
    </message>
    <message>
        <source>P300 is not calibrated yet.</source>
        <translation>P300 non è ancora calibrato.</translation>
    </message>
    <message>
        <source>Getting ready…</source>
        <translation>Preparazione…</translation>
    </message>
    <message>
        <source>The decoder {name} was not found. Start its program.</source>
        <translation>Il decodificatore {name} non è stato trovato. Avvia il suo programma.</translation>
    </message>
    <message>
        <source>The decoder {name} must send two channels: the flash&apos;s id and its score.</source>
        <translation>Il decodificatore {name} deve inviare due canali: l&apos;id del lampo e il suo punteggio.</translation>
    </message>
    <message>
        <source>The decoder {name} sends no scores.</source>
        <translation>Il decodificatore {name} non invia punteggi.</translation>
    </message>
    <message>
        <source>There are no photos in {folder}.</source>
        <translation>Non ci sono foto in {folder}.</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Tutta la pagina</translation>
    </message>
    <message>
        <source>None of these</source>
        <translation>Nessuno di questi</translation>
    </message>
    <message>
        <source>Show links</source>
        <translation>Mostra i link</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annulla ultima</translation>
    </message>
    <message>
        <source>Check the electrodes</source>
        <translation>Controlla gli elettrodi</translation>
    </message>
    <message>
        <source>Adjust the marked electrodes first.</source>
        <translation>Sistema prima gli elettrodi segnati.</translation>
    </message>
    <message>
        <source>Start anyway</source>
        <translation>Inizia comunque</translation>
    </message>
    <message>
        <source>Letter {number} of {count}</source>
        <translation>Lettera {number} di {count}</translation>
    </message>
    <message>
        <source>Your letter</source>
        <translation>La tua lettera</translation>
    </message>
    <message>
        <source>Other letters</source>
        <translation>Altre lettere</translation>
    </message>
    <message>
        <source>Your response to the flashes</source>
        <translation>La tua risposta ai lampi</translation>
    </message>
    <message>
        <source>Calibrate again</source>
        <translation>Calibra di nuovo</translation>
    </message>
    <message>
        <source>The result is not good enough to use the browser. Check the electrodes, rest, and try again.</source>
        <translation>Il risultato non basta per usare il browser. Controlla gli elettrodi, riposa e riprova.</translation>
    </message>
    <message>
        <source>Passkeys and security keys cannot be used here. Choose another way to sign in.</source>
        <translation>Qui non si possono usare passkey e chiavi di sicurezza. Scegli un altro modo per accedere.</translation>
    </message>
    <message>
        <source>This site asks for a personal certificate, which cannot be used here.</source>
        <translation>Questo sito chiede un certificato personale, che qui non si può usare.</translation>
    </message>
    <message>
        <source>This page may not share or record the screen.</source>
        <translation>Questa pagina non può condividere o registrare lo schermo.</translation>
    </message>
    <message>
        <source>This page may not open or save files by itself.</source>
        <translation>Questa pagina non può aprire o salvare file da sola.</translation>
    </message>
    <message>
        <source>Printing is not possible here.</source>
        <translation>Qui non è possibile stampare.</translation>
    </message>
    <message>
        <source>This link needs another program, which cannot be opened here.</source>
        <translation>Questo link richiede un altro programma, che qui non si può aprire.</translation>
    </message>
    <message>
        <source>This video is copy-protected (DRM), so this browser cannot play it.</source>
        <translation>Questo video è protetto dalla copia (DRM), quindi questo browser non può riprodurlo.</translation>
    </message>
    <message>
        <source>This document is a scan. It holds no text that could be read aloud or searched.</source>
        <translation>Questo documento è una scansione. Non contiene testo da leggere ad alta voce o da cercare.</translation>
    </message>
    <message>
        <source>This document is very long. Only its first part can be read aloud or searched.</source>
        <translation>Questo documento è molto lungo. Solo la prima parte si può leggere ad alta voce o cercare.</translation>
    </message>
    <message>
        <source>This document&apos;s text and links could not be read. Use the magnifier to click a link.</source>
        <translation>Non è stato possibile leggere testo e link di questo documento. Usa la lente per fare clic su un link.</translation>
    </message>
    <message>
        <source>This page opened a window that needs a mouse, so it was closed. Try Page tools, Keys.</source>
        <translation>La pagina ha aperto una finestra che richiede il mouse, ed è stata chiusa. Prova Strumenti, Tasti.</translation>
    </message>
    <message>
        <source>The page changed that choice back. Check what it shows now.</source>
        <translation>La pagina ha annullato quella scelta. Controlla cosa mostra ora.</translation>
    </message>
    <message>
        <source>The page did not change that tick box.</source>
        <translation>La pagina non ha cambiato questa casella.</translation>
    </message>
    <message>
        <source>The page removed some of your text. Check what it shows now.</source>
        <translation>La pagina ha tolto parte del tuo testo. Controlla cosa mostra ora.</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Copiato.</translation>
    </message>
    <message>
        <source>A pop-up with an advert was blocked.</source>
        <translation>È stato bloccato un pop-up pubblicitario.</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Autorizzazioni</translation>
    </message>
    <message>
        <source>See and change what sites are allowed to use.</source>
        <translation>Vedi e cambia ciò che i siti possono usare.</translation>
    </message>
    <message>
        <source>Your location</source>
        <translation>La tua posizione</translation>
    </message>
    <message>
        <source>Access to copied text</source>
        <translation>Accesso al testo copiato</translation>
    </message>
    <message>
        <source>This computer&apos;s fonts</source>
        <translation>I caratteri di questo computer</translation>
    </message>
    <message>
        <source>Choose an answer to change it.</source>
        <translation>Scegli una risposta per cambiarla.</translation>
    </message>
    <message>
        <source>No site has a permission yet. Sites ask for the camera and the microphone at each visit.</source>
        <translation>Nessun sito ha ancora un&apos;autorizzazione. I siti chiedono fotocamera e microfono a ogni visita.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Consentito</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Rifiutato</translation>
    </message>
    <message>
        <source>If the site does not notice the change, reload its page.</source>
        <translation>Se il sito non si accorge del cambiamento, ricarica la pagina.</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>Rifiuta</translation>
    </message>
    <message>
        <source>Ask me again</source>
        <translation>Chiedimelo di nuovo</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Consenti</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>Robot</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocità</translation>
    </message>
    <message>
        <source>How fast the practice robot drives. Lower it for a beginner.</source>
        <translation>Quanto va veloce il robot di prova. Riducila per un principiante.</translation>
    </message>
    <message>
        <source>Turn for each command</source>
        <translation>Rotazione per comando</translation>
    </message>
    <message>
        <source>How far the robot turns at each command. Lower it for narrow rooms.</source>
        <translation>Quanto gira il robot a ogni comando. Riducilo per stanze strette.</translation>
    </message>
    <message>
        <source>Robotino&apos;s address</source>
        <translation>Indirizzo del Robotino</translation>
    </message>
    <message>
        <source>The network address of a real Robotino robot. Leave it empty to use the simulated one.</source>
        <translation>L&apos;indirizzo di rete di un vero Robotino. Lascialo vuoto per usare quello simulato.</translation>
    </message>
    <message>
        <source>The robot on which steering is practised.</source>
        <translation>Il robot con cui ci si esercita a guidare.</translation>
    </message>
    <message>
        <source>Practice flat</source>
        <translation>Casa di prova</translation>
    </message>
    <message>
        <source>Bedroom</source>
        <translation>Camera</translation>
    </message>
    <message>
        <source>Bathroom</source>
        <translation>Bagno</translation>
    </message>
    <message>
        <source>Kitchen</source>
        <translation>Cucina</translation>
    </message>
    <message>
        <source>Living room</source>
        <translation>Soggiorno</translation>
    </message>
    <message>
        <source>Carer&apos;s room</source>
        <translation>Assistente</translation>
    </message>
    <message>
        <source>Hall</source>
        <translation>Ingresso</translation>
    </message>
    <message>
        <source>Terrace</source>
        <translation>Terrazza</translation>
    </message>
    <message>
        <source>Choose Start, and the robot moves forward by itself.</source>
        <translation>Scegli Inizia e il robot avanza da solo.</translation>
    </message>
    <message>
        <source>Left and right turn it. To stop, give left, right, left, right.</source>
        <translation>Sinistra e destra lo girano. Per fermarlo: sinistra, destra, sinistra, destra.</translation>
    </message>
    <message>
        <source>It keeps away from obstacles by itself.</source>
        <translation>Evita da solo gli ostacoli.</translation>
    </message>
    <message>
        <source>The robot does not avoid obstacles by itself.</source>
        <translation>Il robot non evita gli ostacoli da solo.</translation>
    </message>
    <message>
        <source>Your signal was lost, so the robot has stopped.</source>
        <translation>Il tuo segnale si è perso, quindi il robot si è fermato.</translation>
    </message>
    <message>
        <source>Target {number} of {count}</source>
        <translation>Meta {number} di {count}</translation>
    </message>
    <message>
        <source>Drive the robot</source>
        <translation>Guida il robot</translation>
    </message>
    <message>
        <source>Drive by hand</source>
        <translation>Guida a mano</translation>
    </message>
    <message>
        <source>Target reached. The robot is back at the start.</source>
        <translation>Meta raggiunta. Il robot è tornato alla partenza.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Fatto.</translation>
    </message>
    <message>
        <source>Choose “{name}”.</source>
        <translation>Scegli «{name}».</translation>
    </message>
    <message>
        <source>Task {number} of {count}</source>
        <translation>Compito {number} di {count}</translation>
    </message>
    <message>
        <source>That was not the command that was asked for. To leave the marked route, give it three times in a row.</source>
        <translation>Non era il comando richiesto. Per lasciare il percorso segnato, dallo tre volte di seguito.</translation>
    </message>
    <message>
        <source>Best: {percent}%</source>
        <translation>Record: {percent}%</translation>
    </message>
    <message>
        <source>Look around</source>
        <translation>Guardati intorno</translation>
    </message>
    <message>
        <source>For comparison</source>
        <translation>Per confronto</translation>
    </message>
    <message>
        <source>A real robot</source>
        <translation>Un robot vero</translation>
    </message>
    <message>
        <source>Give its address in the settings.</source>
        <translation>Indica il suo indirizzo nelle impostazioni.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} tasks done</source>
        <translation>
            <numerusform>{done} compito svolto su {count}</numerusform>
            <numerusform>{done} compiti svolti su {count}</numerusform>
        </translation>
    </message>
    <message>
        <source>Right commands: {percent}%.</source>
        <translation>Comandi giusti: {percent}%.</translation>
    </message>
    <message>
        <source>Heart rate: {rate} a minute.</source>
        <translation>Frequenza cardiaca: {rate} al minuto.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. The bars show each task.</source>
        <translation>Prestazione: {percent}%. Le barre mostrano ogni compito.</translation>
    </message>
    <message>
        <source>That was run {number} of {count}. You move on at 70% right.</source>
        <translation>Era la serie {number} di {count}. Si prosegue con il 70% di comandi giusti.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} targets reached</source>
        <translation>
            <numerusform>{done} meta raggiunta su {count}</numerusform>
            <numerusform>{done} mete raggiunte su {count}</numerusform>
        </translation>
    </message>
    <message>
        <source>Distance: {metres} m. Time: {seconds} s. Collisions: {count}.</source>
        <translation>Distanza: {metres} m. Tempo: {seconds} s. Urti: {count}.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. At 100%, your route is as short as one driven by hand.</source>
        <translation>Prestazione: {percent}%. Al 100% il tuo percorso è breve come uno guidato a mano.</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Ancora</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>Gira a sinistra</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>Gira a destra</translation>
    </message>
    <message>
        <source>The camera is sending no picture.</source>
        <translation>La telecamera non invia immagini.</translation>
    </message>
    <message>
        <source>The robot does not answer.</source>
        <translation>Il robot non risponde.</translation>
    </message>
    <message>
        <source>The robot&apos;s distance sensors have stopped responding.</source>
        <translation>I sensori di distanza del robot non rispondono più.</translation>
    </message>
    <message>
        <source>The robot has touched something.</source>
        <translation>Il robot ha toccato qualcosa.</translation>
    </message>
    <message>
        <source>No command came for half a minute.</source>
        <translation>Nessun comando per mezzo minuto.</translation>
    </message>
    <message>
        <source>Get to know the commands</source>
        <translation>Conosci i comandi</translation>
    </message>
    <message>
        <source>Follow the marked way through the boards, and see what each choice does. Nothing is scored.</source>
        <translation>Segui il percorso segnato tra le tabelle e guarda cosa fa ogni scelta. Non c&apos;è punteggio.</translation>
    </message>
    <message>
        <source>Adapt</source>
        <translation>Adattati</translation>
    </message>
    <message>
        <source>Follow the marked way. A wrong command does nothing. You move on at 70% right, or after four runs.</source>
        <translation>Segui il percorso segnato. Un comando sbagliato non fa nulla. Si prosegue con il 70% di comandi giusti o dopo quattro serie.</translation>
    </message>
    <message>
        <source>A sunny morning</source>
        <translation>Una mattina di sole</translation>
    </message>
    <message>
        <source>You wake up in bed. Follow the marked way to dress, wash and have breakfast.</source>
        <translation>Ti svegli a letto. Segui il percorso segnato per vestirti, lavarti e fare colazione.</translation>
    </message>
    <message>
        <source>Friends for dinner</source>
        <translation>Amici a cena</translation>
    </message>
    <message>
        <source>Answer what happens. No way is marked now, and every command counts.</source>
        <translation>Rispondi a ciò che accade. Ora nessun percorso è segnato e ogni comando conta.</translation>
    </message>
    <message>
        <source>The doorbell rings.</source>
        <translation>Suona il campanello.</translation>
    </message>
    <message>
        <source>Your friend says hello.</source>
        <translation>Il tuo amico ti saluta.</translation>
    </message>
    <message>
        <source>Someone pours water.</source>
        <translation>Qualcuno versa dell&apos;acqua.</translation>
    </message>
    <message>
        <source>The others wash their hands.</source>
        <translation>Gli altri si lavano le mani.</translation>
    </message>
    <message>
        <source>Dinner sizzles in the pan.</source>
        <translation>La cena sfrigola in padella.</translation>
    </message>
    <message>
        <source>Your friend says goodbye.</source>
        <translation>Il tuo amico si congeda.</translation>
    </message>
    <message>
        <source>Your belly rumbles.</source>
        <translation>La tua pancia brontola.</translation>
    </message>
    <message>
        <source>Someone is brushing their teeth.</source>
        <translation>Qualcuno si lava i denti.</translation>
    </message>
    <message>
        <source>You yawn.</source>
        <translation>Sbadigli.</translation>
    </message>
    <message>
        <source>In this practice, the boards control only the flat on the screen, and not your real home.</source>
        <translation>In questo esercizio le tabelle comandano solo la casa sullo schermo, non la tua casa vera.</translation>
    </message>
    <message>
        <source>Point and press</source>
        <translation>Punta e premi</translation>
    </message>
    <message>
        <source>Point, then press</source>
        <translation>Punta, poi premi</translation>
    </message>
    <message>
        <source>The eyes or the head point, and any switch chooses. It is the fastest way for a person who can do both.</source>
        <translation>Gli occhi o la testa puntano e un sensore qualsiasi sceglie. È il modo più veloce per chi può fare entrambe le cose.</translation>
    </message>
    <message>
        <source>Point at what you want until it is framed, and then press the switch.</source>
        <translation>Punta ciò che vuoi finché è incorniciato, poi premi il sensore.</translation>
    </message>
    <message>
        <source>Point at “Talk” and press. Then point at “Call for help” and press twice.</source>
        <translation>Punta «Parla» e premi. Poi punta «Chiama aiuto» e premi due volte.</translation>
    </message>
    <message>
        <source>Meanwhile, point at a button until it fills.</source>
        <translation>Nel frattempo, punta un pulsante finché si riempie.</translation>
    </message>
    <message>
        <source>Keep holding to call for help</source>
        <translation>Tieni premuto per chiamare aiuto</translation>
    </message>
    <message>
        <source>Press again to confirm</source>
        <translation>Premi ancora per confermare</translation>
    </message>
    <message>
        <source>Which one? Choose it at the side.</source>
        <translation>Quale? Sceglilo di lato.</translation>
    </message>
    <message>
        <source>Your gaze, signals, addresses and typing go into a file on this computer. Passwords do not.</source>
        <translation>Sguardo, segnali, indirizzi e testi scritti finiscono in un file su questo computer. Le password no.</translation>
    </message>
    <message>
        <source>Start recording?</source>
        <translation>Avviare la registrazione?</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Registra</translation>
    </message>
    <message>
        <source>Recorded to {file}</source>
        <translation>Registrato in {file}</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Ferma la registrazione</translation>
    </message>
    <message>
        <source>Save the signals and choices to a file, for an expert or a study.</source>
        <translation>Salva segnali e scelte in un file, per un esperto o uno studio.</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Registrazione</translation>
    </message>
    <message>
        <source>Recording has stopped. Is the disk full? ({reason})</source>
        <translation>La registrazione si è fermata. Il disco è pieno? ({reason})</translation>
    </message>
    <message>
        <source>No page can be opened, so GazeBrowser will start again shortly. Talk still works.</source>
        <translation>Non si apre nessuna pagina, quindi GazeBrowser ripartirà a breve. Parla funziona ancora.</translation>
    </message>
    <message>
        <source>This page was stuck, so its script was stopped.</source>
        <translation>Questa pagina era bloccata, quindi il suo script è stato fermato.</translation>
    </message>
    <message>
        <source>GazeBrowser crashed several times, and has started in safe mode. Your pages are kept under Tabs.</source>
        <translation>GazeBrowser si è chiuso più volte ed è partito in modalità sicura. Le tue pagine sono in Schede.</translation>
    </message>
    <message>
        <source>GazeBrowser started again after a problem.</source>
        <translation>GazeBrowser è ripartito dopo un problema.</translation>
    </message>
    <message>
        <source>Your unsent text is kept. Choose its field again, or paste it.</source>
        <translation>Il testo non inviato è conservato. Scegli di nuovo il campo, o incollalo.</translation>
    </message>
    <message>
        <source>The settings could not be read, so the last working ones are in use. {fault}</source>
        <translation>Non è stato possibile leggere le impostazioni: sono in uso le ultime funzionanti. {fault}</translation>
    </message>
    <message>
        <source>History and bookmarks were damaged. The old file is kept as {name}.</source>
        <translation>Cronologia e segnalibri erano danneggiati. Il vecchio file è conservato come {name}.</translation>
    </message>
    <message>
        <source>Nothing can be saved, so changes will be lost when GazeBrowser closes. Is the disk full? ({reason})</source>
        <translation>Non si può salvare nulla: le modifiche andranno perse alla chiusura. Il disco è pieno? ({reason})</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Impostazioni</translation>
    </message>
    <message>
        <source>See the words that the keyboard has learned, and remove wrong ones.</source>
        <translation>Vedi le parole imparate dalla tastiera e togli quelle sbagliate.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Persone</translation>
    </message>
    <message>
        <source>Give each person who uses this computer their own settings.</source>
        <translation>Dai a ogni persona che usa questo computer le sue impostazioni.</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Avvisi</translation>
    </message>
    <message>
        <source>Read the warnings from the top bar in full.</source>
        <translation>Leggi per intero gli avvisi della barra in alto.</translation>
    </message>
    <message>
        <source>Import bookmarks</source>
        <translation>Importa segnalibri</translation>
    </message>
    <message>
        <source>Bring in bookmarks that another browser has saved as a file.</source>
        <translation>Importa i segnalibri che un altro browser ha salvato in un file.</translation>
    </message>
    <message>
        <source>Export bookmarks</source>
        <translation>Esporta segnalibri</translation>
    </message>
    <message>
        <source>Save the bookmarks as a file for another browser.</source>
        <translation>Salva i segnalibri in un file per un altro browser.</translation>
    </message>
    <message>
        <source>Bookmarks imported: {count}</source>
        <translation>Segnalibri importati: {count}</translation>
    </message>
    <message>
        <source>Saved as {file}</source>
        <translation>Salvato come {file}</translation>
    </message>
    <message>
        <source>Their settings and their way of choosing will be used.</source>
        <translation>Si useranno le sue impostazioni e il suo modo di scegliere.</translation>
    </message>
    <message>
        <source>Change to {name}?</source>
        <translation>Passare a {name}?</translation>
    </message>
    <message>
        <source>All is well.</source>
        <translation>Tutto bene.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ignora</translation>
    </message>
    <message>
        <source>Forget all learned words?</source>
        <translation>Dimenticare tutte le parole apprese?</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Cancella tutto</translation>
    </message>
    <message>
        <source>{name} holds no bookmarks. Export them from the other browser as HTML.</source>
        <translation>{name} non contiene segnalibri. Esportali dall&apos;altro browser in HTML.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Escluso</translation>
    </message>
    <message>
        <source>EEG channels</source>
        <translation>Canali EEG</translation>
    </message>
    <message>
        <source>Choose a channel to name its electrode. Calibrate again after a change.</source>
        <translation>Scegli un canale per dare un nome al suo elettrodo. Dopo una modifica calibra di nuovo.</translation>
    </message>
    <message>
        <source>Choose a channel to leave it out, or to use it again.</source>
        <translation>Scegli un canale per escluderlo o per usarlo di nuovo.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Escludi</translation>
    </message>
    <message>
        <source>Electrode of {channel}, such as Cz</source>
        <translation>Elettrodo di {channel}, per esempio Cz</translation>
    </message>
    <message>
        <source>At least one channel must stay in use.</source>
        <translation>Almeno un canale deve restare in uso.</translation>
    </message>
    <message>
        <source>Another channel is called {name}.</source>
        <translation>Un altro canale si chiama {name}.</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>Dispositivi trovati</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Ricerca…</translation>
    </message>
    <message>
        <source>No device was found. Start the device&apos;s own program, or choose the device in the settings.</source>
        <translation>Nessun dispositivo trovato. Avvia il suo programma o sceglilo nelle impostazioni.</translation>
    </message>
    <message>
        <source>See whether each device is working.</source>
        <translation>Vedi se ogni dispositivo funziona.</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Cerca dispositivi</translation>
    </message>
    <message>
        <source>Look for devices that are connected now.</source>
        <translation>Cerca i dispositivi collegati ora.</translation>
    </message>
    <message>
        <source>Name the headset&apos;s electrodes, or leave a broken one out.</source>
        <translation>Dai un nome agli elettrodi della cuffia o escludine uno guasto.</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Suoni</translation>
    </message>
    <message>
        <source>A soft tick confirms each choice. Turn it off if it annoys. The call for help always rings.</source>
        <translation>Un lieve tic conferma ogni scelta. Disattivalo se dà fastidio. La chiamata d&apos;aiuto suona sempre.</translation>
    </message>
    <message>
        <source>Do you want to say: {words}?</source>
        <translation>Vuoi dire: {words}?</translation>
    </message>
    <message>
        <source>Do you want to call for help?</source>
        <translation>Vuoi chiamare aiuto?</translation>
    </message>
    <message>
        <source>Do you want to end the spoken mode, and use the screen?</source>
        <translation>Vuoi terminare la modalità parlata e usare lo schermo?</translation>
    </message>
    <message>
        <source>The spoken mode has ended.</source>
        <translation>La modalità parlata è terminata.</translation>
    </message>
    <message>
        <source>Spoken mode</source>
        <translation>Modalità parlata</translation>
    </message>
    <message>
        <source>Yes, no and help, by sound alone</source>
        <translation>Sì, no e aiuto, solo con l&apos;udito</translation>
    </message>
    <message>
        <source>Is ice cold?</source>
        <translation>Il ghiaccio è freddo?</translation>
    </message>
    <message>
        <source>Does a week have seven days?</source>
        <translation>Una settimana ha sette giorni?</translation>
    </message>
    <message>
        <source>Do fish live in water?</source>
        <translation>I pesci vivono nell&apos;acqua?</translation>
    </message>
    <message>
        <source>Is sugar sweet?</source>
        <translation>Lo zucchero è dolce?</translation>
    </message>
    <message>
        <source>Is snow black?</source>
        <translation>La neve è nera?</translation>
    </message>
    <message>
        <source>Does a cat have six legs?</source>
        <translation>Un gatto ha sei zampe?</translation>
    </message>
    <message>
        <source>Is fire cold?</source>
        <translation>Il fuoco è freddo?</translation>
    </message>
    <message>
        <source>Can a cow fly?</source>
        <translation>Una mucca sa volare?</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give three commands: {first}, {second}, {first}.</source>
        <translation>Per chiamare aiuto o terminare questa modalità, dai tre comandi: {first}, {second}, {first}.</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give your command three times.</source>
        <translation>Per chiamare aiuto o terminare questa modalità, dai il tuo comando tre volte.</translation>
    </message>
    <message>
        <source>The spoken mode is on.</source>
        <translation>La modalità parlata è attiva.</translation>
    </message>
    <message>
        <source>First, two questions to check that I understand you.</source>
        <translation>Prima, due domande per verificare che io ti capisca.</translation>
    </message>
    <message>
        <source>Do not rely on the answers since the last check.</source>
        <translation>Non fare affidamento sulle risposte date dopo l&apos;ultima verifica.</translation>
    </message>
    <message>
        <source>The check failed. I cannot tell your answers now.</source>
        <translation>La verifica non è riuscita. Ora non riesco a capire le tue risposte.</translation>
    </message>
    <message>
        <source>Both answers were right. You can be asked a question now.</source>
        <translation>Entrambe le risposte erano giuste. Ora ti si può fare una domanda.</translation>
    </message>
    <message>
        <source>I am still listening.</source>
        <translation>Sto ancora ascoltando.</translation>
    </message>
    <message>
        <source>Yes: {first}. No: {second}.</source>
        <translation>Sì: {first}. No: {second}.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>I cannot tell.</source>
        <translation>Non riesco a capirlo.</translation>
    </message>
    <message>
        <source>I heard no answer.</source>
        <translation>Non ho ricevuto risposta.</translation>
    </message>
    <message>
        <source>The answer is yes.</source>
        <translation>La risposta è sì.</translation>
    </message>
    <message>
        <source>The answer is no.</source>
        <translation>La risposta è no.</translation>
    </message>
    <message>
        <source>I am {percent}% sure.</source>
        <translation>La certezza è del {percent}%.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so no question can be put.</source>
        <translation>Manca la voce o l&apos;altoparlante, quindi non si può fare alcuna domanda.</translation>
    </message>
    <message>
        <source>Listening for the answer…</source>
        <translation>In ascolto della risposta…</translation>
    </message>
    <message>
        <source>This is for a person who cannot see the screen. They answer a carer&apos;s questions with a switch or by imagined movement, and can call for help at any time.</source>
        <translation>È per una persona che non vede lo schermo. Risponde alle domande di chi l&apos;assiste con un sensore o con il movimento immaginato, e può chiamare aiuto in ogni momento.</translation>
    </message>
    <message numerus="yes">
        <source>{count} commands so far.</source>
        <translation>
            <numerusform>Finora {count} comando.</numerusform>
            <numerusform>Finora {count} comandi.</numerusform>
        </translation>
    </message>
    <message>
        <source>Carer: choose Check. It asks two questions whose answers are known.</source>
        <translation>Per chi assiste: scegli Verifica. Pone due domande di cui si conosce la risposta.</translation>
    </message>
    <message>
        <source>Carer: ask a question aloud that has yes or no for an answer. Then choose Get the answer.</source>
        <translation>Per chi assiste: fai ad alta voce una domanda a cui rispondere sì o no. Poi scegli Raccogli la risposta.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verifica</translation>
    </message>
    <message>
        <source>Get the answer</source>
        <translation>Raccogli la risposta</translation>
    </message>
    <message>
        <source>First switch</source>
        <translation>Primo sensore</translation>
    </message>
    <message>
        <source>Second switch</source>
        <translation>Secondo sensore</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Sensore</translation>
    </message>
    <message>
        <source>The spoken mode needs a switch or imagined movement. Choose one of them under Settings.</source>
        <translation>La modalità parlata richiede un sensore o il movimento immaginato. Scegline uno nelle Impostazioni.</translation>
    </message>
    <message>
        <source>Go on writing</source>
        <translation>Continua a scrivere</translation>
    </message>
    <message>
        <source>Your text is kept. Choose its field to go on.</source>
        <translation>Il tuo testo è conservato. Scegli il suo campo per continuare.</translation>
    </message>
    <message>
        <source>Please wait…</source>
        <translation>Attendi…</translation>
    </message>
    <message>
        <source>This file would change nothing.</source>
        <translation>Questo file non cambierebbe nulla.</translation>
    </message>
    <message>
        <source>It holds your settings, a report on your devices, and the EEG of your calibrations. It holds no history, cookies or typed text.</source>
        <translation>Contiene le impostazioni, un rapporto sui dispositivi e l&apos;EEG delle calibrazioni. Non contiene cronologia, cookie o testi scritti.</translation>
    </message>
    <message>
        <source>It holds your settings, history, bookmarks, words, boards and calibrations. Keep it private. Sign-ins and tokens are left out.</source>
        <translation>Contiene impostazioni, cronologia, segnalibri, parole, tabelle e calibrazioni. Tienilo privato. Accessi e token sono esclusi.</translation>
    </message>
    <message>
        <source>Make a support file</source>
        <translation>Crea file di assistenza</translation>
    </message>
    <message>
        <source>To send to an expert</source>
        <translation>Da inviare a un esperto</translation>
    </message>
    <message>
        <source>Make a support file?</source>
        <translation>Creare un file di assistenza?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salva</translation>
    </message>
    <message>
        <source>Back up everything</source>
        <translation>Backup di tutto</translation>
    </message>
    <message>
        <source>Also to move to another computer</source>
        <translation>Anche per passare a un altro computer</translation>
    </message>
    <message>
        <source>Make a backup?</source>
        <translation>Creare un backup?</translation>
    </message>
    <message>
        <source>An expert&apos;s reply, or a backup</source>
        <translation>La risposta di un esperto, o un backup</translation>
    </message>
    <message>
        <source>Undo the last import</source>
        <translation>Annulla l&apos;ultima importazione</translation>
    </message>
    <message>
        <source>Undo the last import?</source>
        <translation>Annullare l&apos;ultima importazione?</translation>
    </message>
    <message>
        <source>Support and backup</source>
        <translation>Assistenza e backup</translation>
    </message>
    <message>
        <source>Make a backup, move to another computer, or ask an expert.</source>
        <translation>Fai un backup, passa a un altro computer o chiedi a un esperto.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Cronologia</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Segnalibri</translation>
    </message>
    <message>
        <source>Gaze calibrations</source>
        <translation>Calibrazioni dello sguardo</translation>
    </message>
    <message>
        <source>What this file would change</source>
        <translation>Cosa cambierebbe questo file</translation>
    </message>
    <message>
        <source>The sender writes: {note}</source>
        <translation>Il mittente scrive: {note}</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Pagina {number} di {count}</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importa</translation>
    </message>
    <message>
        <source>Replaces the present one</source>
        <translation>Sostituisce l&apos;attuale</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuovo</translation>
    </message>
    <message>
        <source>Entries: {before} → {after}</source>
        <translation>Voci: {before} → {after}</translation>
    </message>
    <message>
        <source>Left out, as damaged or too large: {names}</source>
        <translation>Esclusi perché danneggiati o troppo grandi: {names}</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a support file. Ask the sender for a new copy.</source>
        <translation>{file} è danneggiato o non è un file di assistenza. Chiedi al mittente una nuova copia.</translation>
    </message>
    <message>
        <source>{file} is from another version of GazeBrowser.</source>
        <translation>{file} è di un&apos;altra versione di GazeBrowser.</translation>
    </message>
    <message>
        <source>{file} holds {name}, which does not belong in it.</source>
        <translation>{file} contiene {name}, che non ne fa parte.</translation>
    </message>
    <message>
        <source>There is no import to undo.</source>
        <translation>Nessuna importazione da annullare.</translation>
    </message>
    <message>
        <source>Switch and scanning</source>
        <translation>Sensore e scansione</translation>
    </message>
    <message>
        <source>The switch that chooses</source>
        <translation>Il sensore che sceglie</translation>
    </message>
    <message>
        <source>Which switch?</source>
        <translation>Quale sensore?</translation>
    </message>
    <message>
        <source>Most switches act as the space key, the Enter key or a mouse button.</source>
        <translation>Quasi tutti i sensori agiscono come spazio, Invio o un tasto del mouse.</translation>
    </message>
    <message>
        <source>Mount the switch where the person can press it with little effort. Begin with a long scanning time.</source>
        <translation>Fissa il sensore dove la persona lo preme con poco sforzo. Inizia con un tempo di scansione lungo.</translation>
    </message>
    <message>
        <source>The key, button, blink, gesture or sound that the person presses with. Change it when you connect another switch.</source>
        <translation>Il tasto, pulsante, battito di ciglia, gesto o suono con cui la persona preme. Cambialo quando colleghi un altro sensore.</translation>
    </message>
    <message>
        <source>Second switch (step scanning)</source>
        <translation>Secondo sensore (scansione a passi)</translation>
    </message>
    <message>
        <source>A second switch moves the highlight, so that nothing is timed. Use it if the person can work two.</source>
        <translation>Un secondo sensore sposta l&apos;evidenziazione, senza tempi. Usalo se la persona ne può azionare due.</translation>
    </message>
    <message>
        <source>Scanning time</source>
        <translation>Tempo di scansione</translation>
    </message>
    <message>
        <source>How long each thing stays lit. Raise it if the person often presses too late.</source>
        <translation>Quanto resta illuminato ogni elemento. Aumentalo se la persona preme spesso in ritardo.</translation>
    </message>
    <message>
        <source>Spoken scanning</source>
        <translation>Scansione parlata</translation>
    </message>
    <message>
        <source>The computer says the name of each thing as it lights up. Turn it on for weak sight.</source>
        <translation>Il computer dice il nome di ogni elemento che si illumina. Attivala per la vista debole.</translation>
    </message>
    <message>
        <source>Rounds before scanning pauses</source>
        <translation>Giri prima della pausa</translation>
    </message>
    <message>
        <source>Scanning waits for a press after this many rounds. Raise it if the person needs more tries.</source>
        <translation>Dopo questi giri la scansione aspetta una pressione. Aumentali se servono più tentativi.</translation>
    </message>
    <message>
        <source>Ignore a second press within</source>
        <translation>Ignora una seconda pressione entro</translation>
    </message>
    <message>
        <source>A press this soon after another does not count. Raise it if a tremor causes double presses.</source>
        <translation>Una pressione così vicina a un&apos;altra non conta. Aumentalo se un tremore causa doppie pressioni.</translation>
    </message>
    <message>
        <source>Hold to call for help</source>
        <translation>Tieni premuto per chiamare aiuto</translation>
    </message>
    <message>
        <source>Holding the switch for this long calls for help. Raise it if the person is slow to let go.</source>
        <translation>Tenere premuto il sensore così a lungo chiama aiuto. Aumentalo se la persona rilascia lentamente.</translation>
    </message>
    <message>
        <source>Length of a long blink</source>
        <translation>Durata del battito lungo</translation>
    </message>
    <message>
        <source>How long the eyes must close to count as a press. Raise it if ordinary blinks choose things.</source>
        <translation>Quanto gli occhi devono restare chiusi per valere una pressione. Aumentalo se i battiti normali scelgono qualcosa.</translation>
    </message>
    <message>
        <source>Which switch is used, and how fast things light up.</source>
        <translation>Quale sensore si usa e quanto in fretta si illuminano gli elementi.</translation>
    </message>
    <message>
        <source>Space key</source>
        <translation>Tasto spazio</translation>
    </message>
    <message>
        <source>Enter key</source>
        <translation>Tasto Invio</translation>
    </message>
    <message>
        <source>Left mouse button</source>
        <translation>Tasto sinistro del mouse</translation>
    </message>
    <message>
        <source>Right mouse button</source>
        <translation>Tasto destro del mouse</translation>
    </message>
    <message>
        <source>Long blink</source>
        <translation>Battito di ciglia lungo</translation>
    </message>
    <message>
        <source>LSL marker</source>
        <translation>Marcatore LSL</translation>
    </message>
    <message>
        <source>With a switch (scanning)</source>
        <translation>Con un sensore (scansione)</translation>
    </message>
    <message>
        <source>For a person with one small movement, such as of a finger, a cheek or an eyelid.</source>
        <translation>Per chi ha un piccolo movimento, ad esempio di un dito, una guancia o una palpebra.</translation>
    </message>
    <message>
        <source>Things light up in turn. Press the switch when what you want is lit.</source>
        <translation>Gli elementi si illuminano a turno. Premere il sensore quando è illuminato quello voluto.</translation>
    </message>
    <message>
        <source>Press the switch when “Call for help” lights up, and press again to confirm.</source>
        <translation>Premere il sensore quando si illumina «Chiama aiuto», e di nuovo per confermare.</translation>
    </message>
    <message>
        <source>Switches of the face and the voice</source>
        <translation>Sensori del viso e della voce</translation>
    </message>
    <message>
        <source>Then set the switch up: the person tries it three times. It takes half a minute.</source>
        <translation>Poi configura il sensore: la persona lo prova tre volte. Serve mezzo minuto.</translation>
    </message>
    <message>
        <source>The Space and Enter keys work as switches meanwhile.</source>
        <translation>Intanto i tasti Spazio e Invio fanno da sensori.</translation>
    </message>
    <message>
        <source>Hold to call for help.</source>
        <translation>Tieni premuto per chiamare aiuto.</translation>
    </message>
    <message>
        <source>Press your switch to start scanning.</source>
        <translation>Premi il sensore per avviare la scansione.</translation>
    </message>
    <message>
        <source>To confirm, choose “{name}” again.</source>
        <translation>Per confermare, scegli di nuovo «{name}».</translation>
    </message>
    <message>
        <source>Only a switch of the face or the voice needs to be set up.</source>
        <translation>Va configurato solo un sensore del viso o della voce.</translation>
    </message>
    <message>
        <source>Set up the switch</source>
        <translation>Configura il sensore</translation>
    </message>
    <message>
        <source>The person tries it three times. Do this when it misses, or presses by itself.</source>
        <translation>La persona lo prova tre volte. Fallo quando non risponde o scatta da solo.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Pagina</translation>
    </message>
    <message>
        <source>More scrolling</source>
        <translation>Altri scorrimenti</translation>
    </message>
    <message>
        <source>Buttons on the left</source>
        <translation>Pulsanti a sinistra</translation>
    </message>
    <message>
        <source>Buttons on the right</source>
        <translation>Pulsanti a destra</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Parole</translation>
    </message>
    <message>
        <source>Likely letters</source>
        <translation>Lettere probabili</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} e altri {count}</translation>
    </message>
    <message>
        <source>The switch is set</source>
        <translation>Il sensore è configurato</translation>
    </message>
    <message>
        <source>The tries could not be measured</source>
        <translation>Non è stato possibile misurare le prove</translation>
    </message>
    <message>
        <source>That was too faint</source>
        <translation>Era troppo debole</translation>
    </message>
    <message>
        <source>This switch would press by itself</source>
        <translation>Questo sensore scatterebbe da solo</translation>
    </message>
    <message>
        <source>Try {number} of {count}</source>
        <translation>Prova {number} di {count}</translation>
    </message>
    <message>
        <source>This checks that the switch does not press by itself.</source>
        <translation>Così si controlla che il sensore non scatti da solo.</translation>
    </message>
    <message>
        <source>Relax</source>
        <translation>Rilassati</translation>
    </message>
    <message>
        <source>Try it once more. A tick beside the bar shows a press.</source>
        <translation>Provalo ancora una volta. Una spunta accanto alla barra indica una pressione.</translation>
    </message>
    <message>
        <source>Check the device, and try again.</source>
        <translation>Controlla il dispositivo e riprova.</translation>
    </message>
    <message>
        <source>Nothing was changed. Try again with a clearer gesture, or choose another switch.</source>
        <translation>Non è cambiato nulla. Riprova con un gesto più netto, o scegli un altro sensore.</translation>
    </message>
    <message>
        <source>The bar should pass the line. To fit the switch to the person, choose Start. They then try it three times, each time from one sound to the next.</source>
        <translation>La barra deve superare la linea. Per adattare il sensore alla persona, scegli Inizia. Lo proverà tre volte, ogni volta da un suono al successivo.</translation>
    </message>
    <message>
        <source>A blink needs an eye tracker.</source>
        <translation>Per il battito di ciglia serve un tracciatore oculare.</translation>
    </message>
    <message>
        <source>No LSL marker stream was found.</source>
        <translation>Nessun flusso LSL di marcatori trovato.</translation>
    </message>
    <message>
        <source>Press your switch three times to get the browser back.</source>
        <translation>Premi il sensore tre volte per riavere il browser.</translation>
    </message>
    <message>
        <source>A carer is using another program.</source>
        <translation>Un assistente sta usando un altro programma.</translation>
    </message>
    <message>
        <source>Talk and call for help</source>
        <translation>Parla e chiamata d&apos;aiuto</translation>
    </message>
    <message>
        <source>Speaking speed</source>
        <translation>Velocità della voce</translation>
    </message>
    <message>
        <source>How many words the voice says in a minute. Lower it if listeners do not understand.</source>
        <translation>Quante parole dice la voce in un minuto. Riducila se chi ascolta non capisce.</translation>
    </message>
    <message>
        <source>Volume of speech</source>
        <translation>Volume della voce</translation>
    </message>
    <message>
        <source>How loud the voice is, in percent. Lower it at night. The alarm stays as loud as it is.</source>
        <translation>Quanto è forte la voce, in percentuale. Abbassala di notte. Il volume dell&apos;allarme non cambia.</translation>
    </message>
    <message>
        <source>The voice, the boards of phrases, and the alarm.</source>
        <translation>La voce, le tabelle di frasi e l&apos;allarme.</translation>
    </message>
    <message>
        <source>What I said</source>
        <translation>Cosa ho detto</translation>
    </message>
    <message>
        <source>Abbreviations</source>
        <translation>Abbreviazioni</translation>
    </message>
    <message>
        <source>The new phrase</source>
        <translation>La nuova frase</translation>
    </message>
    <message>
        <source>Add a phrase</source>
        <translation>Aggiungi una frase</translation>
    </message>
    <message>
        <source>Choose its symbol.</source>
        <translation>Scegli il suo simbolo.</translation>
    </message>
    <message>
        <source>No symbol was found for those words.</source>
        <translation>Nessun simbolo trovato per queste parole.</translation>
    </message>
    <message>
        <source>Search for one plain word, such as “tea”.</source>
        <translation>Cerca una parola semplice, come “tè”.</translation>
    </message>
    <message>
        <source>A word for the symbol</source>
        <translation>Una parola per il simbolo</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>No symbol</source>
        <translation>Nessun simbolo</translation>
    </message>
    <message>
        <source>What you say is shown here.</source>
        <translation>Qui compare ciò che dici.</translation>
    </message>
    <message>
        <source>Speak</source>
        <translation>Parla</translation>
    </message>
    <message>
        <source>Choose words to build a sentence.</source>
        <translation>Scegli le parole per comporre una frase.</translation>
    </message>
    <message>
        <source>A carer sets this up, with the mouse.</source>
        <translation>Lo imposta chi assiste, con il mouse.</translation>
    </message>
    <message>
        <source>Edit the boards</source>
        <translation>Modifica le tabelle</translation>
    </message>
    <message>
        <source>Choose one to change it, or add a new one.</source>
        <translation>Scegli una voce per modificarla, oppure aggiungine una.</translation>
    </message>
    <message>
        <source>Load boards or a list</source>
        <translation>Carica tabelle o un elenco</translation>
    </message>
    <message>
        <source>Control a device</source>
        <translation>Controlla un dispositivo</translation>
    </message>
    <message>
        <source>Edit tiles</source>
        <translation>Modifica i riquadri</translation>
    </message>
    <message>
        <source>Boards that go with it: {count}</source>
        <translation>Tabelle rimosse insieme: {count}</translation>
    </message>
    <message>
        <source>Recorded sound</source>
        <translation>Suono registrato</translation>
    </message>
    <message>
        <source>On the first page</source>
        <translation>In prima pagina</translation>
    </message>
    <message>
        <source>Sentence bar</source>
        <translation>Barra della frase</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Immagine</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Simbolo</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>Sposta prima</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>Sposta dopo</translation>
    </message>
    <message>
        <source>Write a service and an entity, such as light.turn_on light.bedroom, or a webhook&apos;s address.</source>
        <translation>Scrivi un servizio e un&apos;entità, come light.turn_on light.bedroom, o l&apos;indirizzo di un webhook.</translation>
    </message>
    <message>
        <source>Connect the home, so that tiles can switch its lights and blinds.</source>
        <translation>Collega la casa, così i riquadri comandano luci e tapparelle.</translation>
    </message>
    <message>
        <source>Long-lived access token</source>
        <translation>Token di accesso a lunga durata</translation>
    </message>
    <message>
        <source>Home Assistant&apos;s address</source>
        <translation>Indirizzo di Home Assistant</translation>
    </message>
    <message>
        <source>Not carried over:</source>
        <translation>Non trasferito:</translation>
    </message>
    <message>
        <source>Boards added: {count}</source>
        <translation>Tabelle aggiunte: {count}</translation>
    </message>
    <message>
        <source>Whatever you say is kept here, so that you can say it again.</source>
        <translation>Ciò che dici resta qui, così puoi ripeterlo.</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Ripetilo</translation>
    </message>
    <message>
        <source>Change or keep it</source>
        <translation>Modifica o conserva</translation>
    </message>
    <message>
        <source>Keep it beside the keyboard</source>
        <translation>Tienila accanto alla tastiera</translation>
    </message>
    <message>
        <source>It replaces “{text}”.</source>
        <translation>Sostituisce “{text}”.</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>Modificala</translation>
    </message>
    <message>
        <source>Show it large</source>
        <translation>Mostrala in grande</translation>
    </message>
    <message>
        <source>Make it a tile</source>
        <translation>Fanne un riquadro</translation>
    </message>
    <message>
        <source>It is now a tile on the board “{name}”.</source>
        <translation>Ora è un riquadro della tabella “{name}”.</translation>
    </message>
    <message>
        <source>My phrases</source>
        <translation>Le mie frasi</translation>
    </message>
    <message>
        <source>Home Assistant has no {entity}.</source>
        <translation>In Home Assistant non c&apos;è {entity}.</translation>
    </message>
    <message>
        <source>{entity} is unavailable.</source>
        <translation>{entity} non è disponibile.</translation>
    </message>
    <message>
        <source>It did not answer in time.</source>
        <translation>Non ha risposto in tempo.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Non è raggiungibile.</translation>
    </message>
    <message>
        <source>It refused the token.</source>
        <translation>Ha rifiutato il token.</translation>
    </message>
    <message>
        <source>It takes no more messages for now.</source>
        <translation>Per ora non accetta altri messaggi.</translation>
    </message>
    <message>
        <source>It answered with error {number}.</source>
        <translation>Ha risposto con l&apos;errore {number}.</translation>
    </message>
    <message>
        <source>Choose the voice that speaks for the person, by hearing it.</source>
        <translation>Ascolta le voci e scegli quella che parla per la persona.</translation>
    </message>
    <message>
        <source>Add, change or remove the phrases of Talk, or load boards from a file.</source>
        <translation>Aggiungi, modifica o rimuovi le frasi da dire, oppure carica tabelle da un file.</translation>
    </message>
    <message>
        <source>Quick remarks</source>
        <translation>Frasi al volo</translation>
    </message>
    <message>
        <source>Choose the three remarks that stand above Talk&apos;s keyboard.</source>
        <translation>Scegli le tre frasi che stanno sopra la tastiera per parlare.</translation>
    </message>
    <message>
        <source>Let a few letters stand for a text that is often written.</source>
        <translation>Fai in modo che poche lettere valgano un testo frequente.</translation>
    </message>
    <message>
        <source>Speaker for speech</source>
        <translation>Altoparlante per la voce</translation>
    </message>
    <message>
        <source>Keep the voice on its own speaker, apart from music and videos.</source>
        <translation>Tieni la voce su un suo altoparlante, separata da musica e video.</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>Pronuncia</translation>
    </message>
    <message>
        <source>Teach the voice a name that it says wrongly.</source>
        <translation>Insegna alla voce un nome che pronuncia male.</translation>
    </message>
    <message>
        <source>New sentence</source>
        <translation>Nuova frase</translation>
    </message>
    <message>
        <source>Record it</source>
        <translation>Registrala</translation>
    </message>
    <message>
        <source>Choose Record, say the words, and then choose Stop. The sound stays on this computer.</source>
        <translation>Avvia la registrazione, di&apos; le parole e poi fermala. Il suono resta su questo computer.</translation>
    </message>
    <message>
        <source>Keep this recording, or record it again.</source>
        <translation>Tieni questa registrazione, oppure rifalla.</translation>
    </message>
    <message>
        <source>Speak now. Seconds recorded: {count}</source>
        <translation>Parla ora. Secondi registrati: {count}</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Tienila</translation>
    </message>
    <message>
        <source>The microphone does not answer. Check that it is plugged in, and allowed.</source>
        <translation>Il microfono non risponde. Controlla che sia collegato e consentito.</translation>
    </message>
    <message>
        <source>Nothing was heard. Check that the microphone is not muted.</source>
        <translation>Non si è sentito nulla. Controlla che il microfono non sia disattivato.</translation>
    </message>
    <message>
        <source>These stand beside Talk&apos;s keyboard, and can be said in the middle of a sentence. Choose one to change it.</source>
        <translation>Stanno accanto alla tastiera per parlare e si possono dire a metà frase. Scegline una per cambiarla.</translation>
    </message>
    <message>
        <source>Type an abbreviation on any keyboard, and its text is the first suggestion. To remove one, clear its text.</source>
        <translation>Scrivi un&apos;abbreviazione su qualsiasi tastiera: il suo testo sarà il primo suggerimento. Per rimuoverla, cancella il testo.</translation>
    </message>
    <message>
        <source>The abbreviation, such as “hru”</source>
        <translation>L&apos;abbreviazione, come “cmq”</translation>
    </message>
    <message>
        <source>New abbreviation</source>
        <translation>Nuova abbreviazione</translation>
    </message>
    <message>
        <source>An abbreviation has no space, and at most {count} letters.</source>
        <translation>Un&apos;abbreviazione non ha spazi e ha al massimo {count} lettere.</translation>
    </message>
    <message>
        <source>What “{short}” stands for</source>
        <translation>Che cosa significa “{short}”</translation>
    </message>
    <message>
        <source>{name} is no sound file. Use WAV, MP3, M4A, Ogg or FLAC.</source>
        <translation>{name} non è un file audio. Usa WAV, MP3, M4A, Ogg o FLAC.</translation>
    </message>
    <message>
        <source>Please wait, I am writing</source>
        <translation>Aspetta, sto scrivendo</translation>
    </message>
    <message>
        <source>That is not what I meant</source>
        <translation>Non intendevo questo</translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation>Grazie</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Frasi</translation>
    </message>
    <message>
        <source>I don&apos;t know</source>
        <translation>Non lo so</translation>
    </message>
    <message>
        <source>Hello</source>
        <translation>Ciao</translation>
    </message>
    <message>
        <source>Goodbye</source>
        <translation>Arrivederci</translation>
    </message>
    <message>
        <source>Please say that again</source>
        <translation>Ripeti, per favore</translation>
    </message>
    <message>
        <source>How are you?</source>
        <translation>Come stai?</translation>
    </message>
    <message>
        <source>I love you</source>
        <translation>Ti voglio bene</translation>
    </message>
    <message>
        <source>Please stay with me</source>
        <translation>Resta con me, per favore</translation>
    </message>
    <message>
        <source>I would like to be alone</source>
        <translation>Vorrei stare per conto mio</translation>
    </message>
    <message>
        <source>Health and pain</source>
        <translation>Salute e dolore</translation>
    </message>
    <message>
        <source>I cannot breathe well</source>
        <translation>Non respiro bene</translation>
    </message>
    <message>
        <source>I need suction</source>
        <translation>Ho bisogno di aspirazione</translation>
    </message>
    <message>
        <source>I have strong pain</source>
        <translation>Ho un forte dolore</translation>
    </message>
    <message>
        <source>I feel well</source>
        <translation>Sto bene</translation>
    </message>
    <message>
        <source>I have a little pain</source>
        <translation>Ho un po&apos; di dolore</translation>
    </message>
    <message>
        <source>My head hurts</source>
        <translation>Mi fa male la testa</translation>
    </message>
    <message>
        <source>My chest hurts</source>
        <translation>Mi fa male il petto</translation>
    </message>
    <message>
        <source>My belly hurts</source>
        <translation>Mi fa male la pancia</translation>
    </message>
    <message>
        <source>My back hurts</source>
        <translation>Mi fa male la schiena</translation>
    </message>
    <message>
        <source>My arms or legs hurt</source>
        <translation>Mi fanno male braccia o gambe</translation>
    </message>
    <message>
        <source>I feel sick</source>
        <translation>Ho la nausea</translation>
    </message>
    <message>
        <source>Something itches</source>
        <translation>Ho prurito</translation>
    </message>
    <message>
        <source>I am hot</source>
        <translation>Ho caldo</translation>
    </message>
    <message>
        <source>I am cold</source>
        <translation>Ho freddo</translation>
    </message>
    <message>
        <source>I need my medicine</source>
        <translation>Mi serve la medicina</translation>
    </message>
    <message>
        <source>Please call the doctor</source>
        <translation>Chiama il medico, per favore</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Bisogni</translation>
    </message>
    <message>
        <source>Please turn me</source>
        <translation>Girami, per favore</translation>
    </message>
    <message>
        <source>I want to sit up</source>
        <translation>Voglio sedermi</translation>
    </message>
    <message>
        <source>I want to lie down</source>
        <translation>Voglio sdraiarmi</translation>
    </message>
    <message>
        <source>I want to sleep</source>
        <translation>Voglio dormire</translation>
    </message>
    <message>
        <source>I am thirsty</source>
        <translation>Ho sete</translation>
    </message>
    <message>
        <source>I am hungry</source>
        <translation>Ho fame</translation>
    </message>
    <message>
        <source>Some fruit, please</source>
        <translation>Della frutta, per favore</translation>
    </message>
    <message>
        <source>Some cereal, please</source>
        <translation>Dei cereali, per favore</translation>
    </message>
    <message>
        <source>Some milk, please</source>
        <translation>Del latte, per favore</translation>
    </message>
    <message>
        <source>I need the toilet</source>
        <translation>Devo andare in bagno</translation>
    </message>
    <message>
        <source>Please wash my hands</source>
        <translation>Lavami le mani, per favore</translation>
    </message>
    <message>
        <source>Please wash my face</source>
        <translation>Lavami il viso, per favore</translation>
    </message>
    <message>
        <source>Please comb my hair</source>
        <translation>Pettinami, per favore</translation>
    </message>
    <message>
        <source>Please brush my teeth</source>
        <translation>Lavami i denti, per favore</translation>
    </message>
    <message>
        <source>I want to get dressed</source>
        <translation>Voglio vestirmi</translation>
    </message>
    <message>
        <source>Go to a room</source>
        <translation>Vai in una stanza</translation>
    </message>
    <message>
        <source>To the bedroom</source>
        <translation>In camera da letto</translation>
    </message>
    <message>
        <source>To the bathroom</source>
        <translation>In bagno</translation>
    </message>
    <message>
        <source>To the kitchen</source>
        <translation>In cucina</translation>
    </message>
    <message>
        <source>To the living room</source>
        <translation>In soggiorno</translation>
    </message>
    <message>
        <source>To the carer&apos;s room</source>
        <translation>Nella stanza dell&apos;assistente</translation>
    </message>
    <message>
        <source>I want to go outside</source>
        <translation>Voglio uscire</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Ambiente</translation>
    </message>
    <message>
        <source>Light on</source>
        <translation>Accendi la luce</translation>
    </message>
    <message>
        <source>Light off</source>
        <translation>Spegni la luce</translation>
    </message>
    <message>
        <source>Open the blinds</source>
        <translation>Apri le tapparelle</translation>
    </message>
    <message>
        <source>Close the blinds</source>
        <translation>Chiudi le tapparelle</translation>
    </message>
    <message>
        <source>Open the window</source>
        <translation>Apri la finestra</translation>
    </message>
    <message>
        <source>Close the window</source>
        <translation>Chiudi la finestra</translation>
    </message>
    <message>
        <source>TV on</source>
        <translation>Accendi la TV</translation>
    </message>
    <message>
        <source>TV off</source>
        <translation>Spegni la TV</translation>
    </message>
    <message>
        <source>Open the door</source>
        <translation>Apri la porta</translation>
    </message>
    <message>
        <source>Mask and ventilator</source>
        <translation>Maschera e ventilatore</translation>
    </message>
    <message>
        <source>Please put my mask on</source>
        <translation>Mettimi la maschera, per favore</translation>
    </message>
    <message>
        <source>Please take my mask off</source>
        <translation>Toglimi la maschera, per favore</translation>
    </message>
    <message>
        <source>The mask is leaking</source>
        <translation>La maschera perde aria</translation>
    </message>
    <message>
        <source>The mask is too tight</source>
        <translation>La maschera è troppo stretta</translation>
    </message>
    <message>
        <source>I need more air</source>
        <translation>Ho bisogno di più aria</translation>
    </message>
    <message>
        <source>The air is too strong</source>
        <translation>L&apos;aria è troppo forte</translation>
    </message>
    <message>
        <source>Please check the ventilator</source>
        <translation>Controlla il ventilatore, per favore</translation>
    </message>
    <message>
        <source>I need help to cough</source>
        <translation>Ho bisogno di aiuto per tossire</translation>
    </message>
    <message>
        <source>My nose is blocked</source>
        <translation>Ho il naso chiuso</translation>
    </message>
    <message>
        <source>Mouth and saliva</source>
        <translation>Bocca e saliva</translation>
    </message>
    <message>
        <source>Please wipe my mouth</source>
        <translation>Puliscimi la bocca, per favore</translation>
    </message>
    <message>
        <source>I have too much saliva</source>
        <translation>Ho troppa saliva</translation>
    </message>
    <message>
        <source>My mouth is dry</source>
        <translation>Ho la bocca secca</translation>
    </message>
    <message>
        <source>The mucus is thick</source>
        <translation>Il muco è denso</translation>
    </message>
    <message>
        <source>I cannot swallow this</source>
        <translation>Non riesco a deglutirlo</translation>
    </message>
    <message>
        <source>Please wipe my eyes</source>
        <translation>Asciugami gli occhi, per favore</translation>
    </message>
    <message>
        <source>Please wipe my nose</source>
        <translation>Puliscimi il naso, per favore</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posizione</translation>
    </message>
    <message>
        <source>Raise the head of the bed</source>
        <translation>Alza la testata del letto</translation>
    </message>
    <message>
        <source>Lower the head of the bed</source>
        <translation>Abbassa la testata del letto</translation>
    </message>
    <message>
        <source>Turn me to the left</source>
        <translation>Girami a sinistra</translation>
    </message>
    <message>
        <source>Turn me to the right</source>
        <translation>Girami a destra</translation>
    </message>
    <message>
        <source>Raise my legs</source>
        <translation>Alzami le gambe</translation>
    </message>
    <message>
        <source>Straighten my head</source>
        <translation>Raddrizzami la testa</translation>
    </message>
    <message>
        <source>Move my pillow</source>
        <translation>Sistemami il cuscino</translation>
    </message>
    <message>
        <source>Move my arms</source>
        <translation>Muovimi le braccia</translation>
    </message>
    <message>
        <source>I am slipping down</source>
        <translation>Sto scivolando giù</translation>
    </message>
    <message>
        <source>Move the screen</source>
        <translation>Sistema lo schermo</translation>
    </message>
    <message>
        <source>That is comfortable</source>
        <translation>Così sto bene</translation>
    </message>
    <message>
        <source>Where and how it hurts</source>
        <translation>Dove e quanto fa male</translation>
    </message>
    <message>
        <source>The pain is mild</source>
        <translation>Il dolore è lieve</translation>
    </message>
    <message>
        <source>The pain is moderate</source>
        <translation>Il dolore è moderato</translation>
    </message>
    <message>
        <source>The pain is severe</source>
        <translation>Il dolore è forte</translation>
    </message>
    <message>
        <source>The pain is unbearable</source>
        <translation>Il dolore è insopportabile</translation>
    </message>
    <message>
        <source>My neck hurts</source>
        <translation>Mi fa male il collo</translation>
    </message>
    <message>
        <source>My shoulder hurts</source>
        <translation>Mi fa male la spalla</translation>
    </message>
    <message>
        <source>My hip hurts</source>
        <translation>Mi fa male l&apos;anca</translation>
    </message>
    <message>
        <source>My feet hurt</source>
        <translation>Mi fanno male i piedi</translation>
    </message>
    <message>
        <source>I have a cramp</source>
        <translation>Ho un crampo</translation>
    </message>
    <message>
        <source>On my left side</source>
        <translation>Sul mio lato sinistro</translation>
    </message>
    <message>
        <source>On my right side</source>
        <translation>Sul mio lato destro</translation>
    </message>
    <message>
        <source>It is getting worse</source>
        <translation>Sta peggiorando</translation>
    </message>
    <message>
        <source>It is getting better</source>
        <translation>Sta migliorando</translation>
    </message>
    <message>
        <source>Feelings</source>
        <translation>Emozioni</translation>
    </message>
    <message>
        <source>I am happy</source>
        <translation>Sono felice</translation>
    </message>
    <message>
        <source>I feel calm</source>
        <translation>Mi sento in pace</translation>
    </message>
    <message>
        <source>I am sad</source>
        <translation>Sono triste</translation>
    </message>
    <message>
        <source>I am afraid</source>
        <translation>Ho paura</translation>
    </message>
    <message>
        <source>I am worried</source>
        <translation>Qualcosa mi preoccupa</translation>
    </message>
    <message>
        <source>I am angry</source>
        <translation>Provo rabbia</translation>
    </message>
    <message>
        <source>I am tired</source>
        <translation>Sento stanchezza</translation>
    </message>
    <message>
        <source>I am bored</source>
        <translation>Mi annoio</translation>
    </message>
    <message>
        <source>I feel lonely</source>
        <translation>Sento la solitudine</translation>
    </message>
    <message>
        <source>Please call my family</source>
        <translation>Chiama la mia famiglia, per favore</translation>
    </message>
    <message>
        <source>Please fetch the nurse</source>
        <translation>Chiama l&apos;infermiere, per favore</translation>
    </message>
    <message>
        <source>Who is there?</source>
        <translation>Chi c&apos;è?</translation>
    </message>
    <message>
        <source>Is anyone coming today?</source>
        <translation>Viene qualcuno oggi?</translation>
    </message>
    <message>
        <source>Talk to me, not about me</source>
        <translation>Parla con me, non di me</translation>
    </message>
    <message>
        <source>I understand all that you say</source>
        <translation>Capisco tutto quello che dici</translation>
    </message>
    <message>
        <source>Give me a hug</source>
        <translation>Abbracciami</translation>
    </message>
    <message>
        <source>Small talk</source>
        <translation>Due chiacchiere</translation>
    </message>
    <message>
        <source>Good morning</source>
        <translation>Buongiorno</translation>
    </message>
    <message>
        <source>Good night</source>
        <translation>Buonanotte</translation>
    </message>
    <message>
        <source>It is good to see you</source>
        <translation>Che bello vederti</translation>
    </message>
    <message>
        <source>What is new?</source>
        <translation>Che c&apos;è di nuovo?</translation>
    </message>
    <message>
        <source>How was your day?</source>
        <translation>Com&apos;è andata la giornata?</translation>
    </message>
    <message>
        <source>What is the weather like?</source>
        <translation>Che tempo fa?</translation>
    </message>
    <message>
        <source>That is funny</source>
        <translation>Che ridere</translation>
    </message>
    <message>
        <source>I agree</source>
        <translation>Sono d&apos;accordo</translation>
    </message>
    <message>
        <source>Tell me more</source>
        <translation>Raccontami ancora</translation>
    </message>
    <message>
        <source>I am sorry</source>
        <translation>Mi dispiace</translation>
    </message>
    <message>
        <source>Links to boards that are not in the file</source>
        <translation>Collegamenti a tabelle che non sono nel file</translation>
    </message>
    <message>
        <source>The icons of tiles that have no picture</source>
        <translation>Le icone dei riquadri senza immagine</translation>
    </message>
    <message>
        <source>Pictures or sounds that are missing or damaged</source>
        <translation>Immagini o suoni mancanti o danneggiati</translation>
    </message>
    <message>
        <source>Pictures or sounds that lie on the web, or in a maker&apos;s own symbol set</source>
        <translation>Immagini o suoni che stanno sul web o nei simboli di un produttore</translation>
    </message>
    <message>
        <source>Actions that only the board&apos;s own program knows</source>
        <translation>Azioni note solo al programma della tabella</translation>
    </message>
    <message>
        <source>Hidden buttons</source>
        <translation>Pulsanti nascosti</translation>
    </message>
    <message>
        <source>Free positions (the grid is used)</source>
        <translation>Posizioni libere (si usa la griglia)</translation>
    </message>
    <message>
        <source>Buttons with no place in the grid (they come last)</source>
        <translation>Pulsanti senza posto nella griglia (vengono per ultimi)</translation>
    </message>
    <message>
        <source>Colours that cannot be read</source>
        <translation>Colori che non si possono leggere</translation>
    </message>
    <message>
        <source>{name} is not in Open Board Format: {reason}.</source>
        <translation>{name} non è in Open Board Format: {reason}.</translation>
    </message>
    <message>
        <source>{name} holds no board in Open Board Format (.obf or .obz).</source>
        <translation>{name} non contiene tabelle in Open Board Format (.obf o .obz).</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} buttons.</source>
        <translation>{name} supera il limite di {count} pulsanti.</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} rows or columns.</source>
        <translation>{name} supera il limite di {count} righe o colonne.</translation>
    </message>
    <message>
        <source>The natural voice failed, so the system&apos;s voice speaks.</source>
        <translation>La voce naturale non ha funzionato, quindi parla la voce di sistema.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so the words are shown instead.</source>
        <translation>Manca la voce o l&apos;altoparlante, quindi le parole sono mostrate.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Non ha funzionato.</translation>
    </message>
    <message>
        <source>Stop speaking</source>
        <translation>Smetti di parlare</translation>
    </message>
    <message>
        <source>Pages, music and the alarm stay on the usual speaker. So does speech, while its own is unplugged.</source>
        <translation>Pagine, musica e allarme restano sull&apos;altoparlante solito. Anche la voce, se il suo è scollegato.</translation>
    </message>
    <message>
        <source>The usual speaker</source>
        <translation>L&apos;altoparlante solito</translation>
    </message>
    <message>
        <source>It is not plugged in.</source>
        <translation>Non è collegato.</translation>
    </message>
    <message>
        <source>If the voice says a name wrongly, spell it as it sounds. To remove a spelling, clear it.</source>
        <translation>Se la voce sbaglia un nome, scrivilo come si pronuncia. Per rimuovere una grafia, cancellala.</translation>
    </message>
    <message>
        <source>The word, as it is written</source>
        <translation>La parola, come si scrive</translation>
    </message>
    <message>
        <source>How “{word}” sounds</source>
        <translation>Come si pronuncia “{word}”</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>In alto a sinistra</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>In alto a destra</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>In basso a sinistra</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>In basso a destra</translation>
    </message>
    <message>
        <source>Patch for a photodiode</source>
        <translation>Riquadro per un fotodiodo</translation>
    </message>
    <message>
        <source>A small square in a corner turns white with each flash. A laboratory uses it to measure the delay of the screen.</source>
        <translation>Un piccolo quadrato in un angolo diventa bianco a ogni lampo. Un laboratorio lo usa per misurare il ritardo dello schermo.</translation>
    </message>
    <message>
        <source>Port for trigger codes</source>
        <translation>Porta per i codici di trigger</translation>
    </message>
    <message>
        <source>The serial port of an amplifier&apos;s trigger box, such as COM3. It is needed only for studies.</source>
        <translation>La porta seriale del modulo di trigger di un amplificatore, ad esempio COM3. Serve solo per gli studi.</translation>
    </message>
    <message>
        <source>No trigger codes are being sent. Check the cable at {port}.</source>
        <translation>Non viene inviato alcun codice di trigger. Controlla il cavo su {port}.</translation>
    </message>
    <message>
        <source>Imagined movement (no flashing)</source>
        <translation>Movimento immaginato (senza lampi)</translation>
    </message>
    <message>
        <source>It needs an EEG headset, and weeks of practice.</source>
        <translation>Servono una cuffia EEG e settimane di esercizio.</translation>
    </message>
    <message>
        <source>Give the left or the right command for the side that holds what you want, until it is chosen.</source>
        <translation>Dare il comando sinistra o destra per il lato che contiene ciò che si vuole, finché non è scelto.</translation>
    </message>
    <message>
        <source>Give the command for the side that shows “Call for help”, again and again until it rings.</source>
        <translation>Dai il comando del lato che mostra «Chiama aiuto», più volte finché suona.</translation>
    </message>
    <message>
        <source>Browsing needs two imagined tasks, but only one is calibrated.</source>
        <translation>Per navigare servono due compiti immaginati, ma ne è calibrato uno solo.</translation>
    </message>
    <message>
        <source>Steps left to confirm: {count}</source>
        <translation>Passi per confermare: {count}</translation>
    </message>
    <message>
        <source>Left: scrolling and the buttons. Right: the page.</source>
        <translation>Sinistra: scorrimento e pulsanti. Destra: la pagina.</translation>
    </message>
    <message>
        <source>Left: the buttons. Right: the page.</source>
        <translation>Sinistra: i pulsanti. Destra: la pagina.</translation>
    </message>
    <message>
        <source>Left: scrolling.</source>
        <translation>Sinistra: scorrimento.</translation>
    </message>
    <message>
        <source>Right: scrolling.</source>
        <translation>Destra: scorrimento.</translation>
    </message>
    <message>
        <source>To simulate a command, point the mouse at one end of this bar.</source>
        <translation>Per simulare un comando, punta il mouse a un&apos;estremità di questa barra.</translation>
    </message>
    <message>
        <source>Many commands are going wrong. A rest may help.</source>
        <translation>Molti comandi sono sbagliati. Una pausa può aiutare.</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Ricomincia</translation>
    </message>
    <message>
        <source>Copy the word</source>
        <translation>Copia la parola</translation>
    </message>
    <message>
        <source>This page may not play from that address.</source>
        <translation>Questa pagina non può riprodurre da quell&apos;indirizzo.</translation>
    </message>
    <message>
        <source>The site&apos;s security certificate is not valid. The Wi-Fi may want you to sign in.</source>
        <translation>Il certificato di sicurezza del sito non è valido. Forse il Wi-Fi richiede l&apos;accesso.</translation>
    </message>
    <message>
        <source>The site did not send the video ({reason}).</source>
        <translation>Il sito non ha inviato il video ({reason}).</translation>
    </message>
    <message>
        <source>Go back, and reload the page or sign in again.</source>
        <translation>Torna indietro e ricarica la pagina o accedi di nuovo.</translation>
    </message>
    <message>
        <source>The system&apos;s proxy is of a kind that cannot be used here.</source>
        <translation>Il proxy del sistema è di un tipo che qui non si può usare.</translation>
    </message>
    <message>
        <source>No video could be found on this page.</source>
        <translation>Non è stato trovato nessun video in questa pagina.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Riproduci</translation>
    </message>
    <message>
        <source>The video continues from {time}, where you left it.</source>
        <translation>Il video riprende da {time}, dove l&apos;avevi lasciato.</translation>
    </message>
    <message>
        <source>The connection to the site broke off.</source>
        <translation>La connessione al sito si è interrotta.</translation>
    </message>
    <message>
        <source>A web page came in place of the video. The Wi-Fi may want you to sign in.</source>
        <translation>È arrivata una pagina web al posto del video. Forse il Wi-Fi chiede l&apos;accesso.</translation>
    </message>
    <message>
        <source>Waiting for the network…</source>
        <translation>In attesa della rete…</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Schermo intero</translation>
    </message>
    <message>
        <source>Speed and captions</source>
        <translation>Velocità e sottotitoli</translation>
    </message>
    <message>
        <source>The video will continue from {time}.</source>
        <translation>Il video riprenderà da {time}.</translation>
    </message>
    <message>
        <source>The video cannot be played right now.</source>
        <translation>Il video non si può riprodurre in questo momento.</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Sottotitoli</translation>
    </message>
    <message>
        <source>Held voice</source>
        <translation>Voce tenuta</translation>
    </message>
    <message>
        <source>Put the microphone near the person&apos;s mouth, and away from the speaker and from machines.</source>
        <translation>Metti il microfono vicino alla bocca della persona, lontano dall&apos;altoparlante e dalle macchine.</translation>
    </message>
    <message>
        <source>The microphone is starting.</source>
        <translation>Il microfono si sta avviando.</translation>
    </message>
    <message>
        <source>Microphone on</source>
        <translation>Microfono acceso</translation>
    </message>
    <message>
        <source>Hum, or say “aah”, on one note</source>
        <translation>Mugola, o di&apos; «aah», su una sola nota</translation>
    </message>
    <message>
        <source>Nothing was changed. Bring the microphone nearer, turn off its noise suppression, and hold one note for a whole second.</source>
        <translation>Non è cambiato nulla. Avvicina il microfono, disattiva la sua riduzione del rumore e tieni una nota per un secondo intero.</translation>
    </message>
    <message>
        <source>Now talk as usual, and leave the room&apos;s machines running</source>
        <translation>Ora parla come al solito e lascia accese le macchine della stanza</translation>
    </message>
    <message>
        <source>The better word suggestions have stopped working. If that keeps happening, download them again in the settings.</source>
        <translation>I suggerimenti migliori hanno smesso di funzionare. Se succede ancora, scaricali di nuovo nelle impostazioni.</translation>
    </message>
    <message numerus="yes">
        <source>Carer: the security fixes are {months} months old. Install a newer GazeBrowser.</source>
        <translation>
            <numerusform>Per chi assiste: le correzioni di sicurezza risalgono a {months} mese fa. Installa un GazeBrowser più recente.</numerusform>
            <numerusform>Per chi assiste: le correzioni di sicurezza risalgono a {months} mesi fa. Installa un GazeBrowser più recente.</numerusform>
        </translation>
    </message>
    <message>
        <source>Something went wrong. You can carry on.</source>
        <translation>Qualcosa è andato storto. Puoi continuare.</translation>
    </message>
    <message>
        <source>{name} cannot be removed: {reason}.</source>
        <translation>Impossibile rimuovere {name}: {reason}.</translation>
    </message>
    <message>
        <source>{name} has no channels called x and y, so its first two channels are used.</source>
        <translation>{name} non ha canali chiamati x e y, quindi si usano i primi due.</translation>
    </message>
    <message>
        <source>{name} comes from eye-tracking glasses, which cannot point at the screen. Use a tracker that is mounted on the screen.</source>
        <translation>{name} viene da occhiali di tracciamento, che non possono puntare sullo schermo. Usa un tracciatore montato sullo schermo.</translation>
    </message>
    <message>
        <source>The gaze stream needs an x and a y channel.</source>
        <translation>Il flusso dello sguardo richiede un canale x e uno y.</translation>
    </message>
    <message>
        <source>The gaze stream is in {unit}. It must be in pixels, or from 0 to 1.</source>
        <translation>Il flusso dello sguardo è in {unit}. Deve essere in pixel, o da 0 a 1.</translation>
    </message>
    <message>
        <source>Search or enter an address</source>
        <translation>Cerca o scrivi un indirizzo</translation>
    </message>
    <message>
        <source>Go</source>
        <translation>Vai</translation>
    </message>
    <message>
        <source>Choose where “{name}” should go.</source>
        <translation>Scegli dove spostare «{name}».</translation>
    </message>
    <message>
        <source>Choose something on the page.</source>
        <translation>Scegli qualcosa nella pagina.</translation>
    </message>
    <message>
        <source>All the text</source>
        <translation>Tutto il testo</translation>
    </message>
    <message>
        <source>Parts of this page are left out. The reading view can show all the text.</source>
        <translation>Alcune parti di questa pagina sono omesse. La vista lettura può mostrare tutto il testo.</translation>
    </message>
    <message>
        <source>A part of this page could not be read.</source>
        <translation>Una parte di questa pagina non si è potuta leggere.</translation>
    </message>
    <message>
        <source>Now choose where the piece should go.</source>
        <translation>Ora scegli dove deve andare il pezzo.</translation>
    </message>
    <message>
        <source>Its menu is open. Choose it again to click it.</source>
        <translation>Il suo menu è aperto. Sceglilo di nuovo per fare clic.</translation>
    </message>
    <message>
        <source>This pop-up could not be closed. Choose one of the buttons in it.</source>
        <translation>Non è stato possibile chiudere questo pop-up. Scegli uno dei suoi pulsanti.</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Scorri su</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Scorri giù</translation>
    </message>
    <message>
        <source>Scroll left</source>
        <translation>Scorri a sinistra</translation>
    </message>
    <message>
        <source>Scroll right</source>
        <translation>Scorri a destra</translation>
    </message>
    <message>
        <source>Find in page</source>
        <translation>Trova nella pagina</translation>
    </message>
    <message>
        <source>Swipe left</source>
        <translation>Scorri a sinistra</translation>
    </message>
    <message>
        <source>Swipe right</source>
        <translation>Scorri a destra</translation>
    </message>
    <message>
        <source>Swipe up</source>
        <translation>Scorri in alto</translation>
    </message>
    <message>
        <source>Swipe down</source>
        <translation>Scorri in basso</translation>
    </message>
    <message>
        <source>“{name}” stays pressed until you let go.</source>
        <translation>“{name}” resta premuto finché non lo rilasci.</translation>
    </message>
    <message>
        <source>Let go</source>
        <translation>Rilascia</translation>
    </message>
    <message>
        <source>Which way should “{name}” go?</source>
        <translation>In che direzione deve andare “{name}”?</translation>
    </message>
    <message>
        <source>The page did nothing with that swipe.</source>
        <translation>La pagina non ha reagito allo scorrimento.</translation>
    </message>
    <message>
        <source>Good afternoon</source>
        <translation>Buon pomeriggio</translation>
    </message>
    <message>
        <source>Good evening</source>
        <translation>Buonasera</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Riduci</translation>
    </message>
    <message>
        <source>Magnifier</source>
        <translation>Lente</translation>
    </message>
    <message>
        <source>Now choose where to let go.</source>
        <translation>Ora scegli dove rilasciare.</translation>
    </message>
    <message>
        <source>Choose the spot again until the cross is on it, then choose what to do.</source>
        <translation>Scegli di nuovo il punto finché la croce è sopra, poi scegli cosa fare.</translation>
    </message>
    <message>
        <source>Choose the spot to magnify.</source>
        <translation>Scegli il punto da ingrandire.</translation>
    </message>
    <message>
        <source>Let go here</source>
        <translation>Rilascia qui</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clic</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>Doppio clic</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>Clic destro</translation>
    </message>
    <message>
        <source>Hover</source>
        <translation>Passa sopra</translation>
    </message>
    <message>
        <source>Drag from here</source>
        <translation>Trascina da qui</translation>
    </message>
    <message>
        <source>Bring the cross onto the first word.</source>
        <translation>Porta la croce sulla prima parola.</translation>
    </message>
    <message>
        <source>Bring the cross onto the last word.</source>
        <translation>Porta la croce sull&apos;ultima parola.</translation>
    </message>
    <message>
        <source>Select text</source>
        <translation>Seleziona testo</translation>
    </message>
    <message>
        <source>Start here</source>
        <translation>Inizia qui</translation>
    </message>
    <message>
        <source>End here</source>
        <translation>Finisci qui</translation>
    </message>
    <message>
        <source>There is no text between these points.</source>
        <translation>Non c&apos;è testo tra questi punti.</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Page tools</source>
        <translation>Strumenti</translation>
    </message>
    <message>
        <source>Allow notifications</source>
        <translation>Consenti le notifiche</translation>
    </message>
    <message>
        <source>No notifications</source>
        <translation>Niente notifiche</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Tab key</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Backspace</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>All&apos;inizio</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>Alla fine</translation>
    </message>
    <message>
        <source>Page up</source>
        <translation>Pagina su</translation>
    </message>
    <message>
        <source>Page down</source>
        <translation>Pagina giù</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Ctrl</translation>
    </message>
    <message>
        <source>Shift</source>
        <comment>the key that is held with another</comment>
        <translation>Maiusc</translation>
    </message>
    <message>
        <source>Alt</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasti</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Lettere</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Numeri</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Home</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Questo computer</translation>
    </message>
    <message>
        <source>Not secure</source>
        <translation>Non sicuro</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Esci da schermo intero</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punta</translation>
    </message>
    <message>
        <source>Now choose the exact spot.</source>
        <translation>Ora scegli il punto esatto.</translation>
    </message>
    <message>
        <source>Choose a spot on the page. To stop, choose Back.</source>
        <translation>Scegli un punto della pagina. Per smettere, scegli Indietro.</translation>
    </message>
    <message>
        <source>This spot</source>
        <translation>Questo punto</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Jump to top</source>
        <translation>Vai in cima</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Ricarica</translation>
    </message>
    <message>
        <source>Reading view</source>
        <translation>Vista lettura</translation>
    </message>
    <message>
        <source>Video or sound</source>
        <translation>Video o audio</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>Più grande</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>Più piccolo</translation>
    </message>
    <message>
        <source>This page could not be opened</source>
        <translation>Impossibile aprire questa pagina</translation>
    </message>
    <message>
        <source>This page has crashed</source>
        <translation>Questa pagina si è bloccata</translation>
    </message>
    <message>
        <source>This page is not responding</source>
        <translation>Questa pagina non risponde</translation>
    </message>
    <message>
        <source>No site has this address. Check the spelling and the internet connection.</source>
        <translation>Nessun sito ha questo indirizzo. Controlla l&apos;ortografia e la connessione.</translation>
    </message>
    <message>
        <source>This computer is not connected to the internet.</source>
        <translation>Questo computer non è connesso a internet.</translation>
    </message>
    <message>
        <source>The connection is not safe, so it was refused.</source>
        <translation>La connessione non è sicura ed è stata rifiutata.</translation>
    </message>
    <message>
        <source>The site is not responding. Try again later.</source>
        <translation>Il sito non risponde. Riprova più tardi.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Il file non esiste.</translation>
    </message>
    <message>
        <source>This page has crashed several times, so it will not be loaded again in this tab.</source>
        <translation>Questa pagina si è bloccata più volte e non verrà ricaricata in questa scheda.</translation>
    </message>
    <message>
        <source>Keep waiting</source>
        <translation>Aspetta ancora</translation>
    </message>
    <message>
        <source>Start page</source>
        <translation>Pagina iniziale</translation>
    </message>
    <message>
        <source>Close this tab</source>
        <translation>Chiudi questa scheda</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Campo precedente</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Campo successivo</translation>
    </message>
    <message>
        <source>Your unsent text is back. Undo removes it.</source>
        <translation>Il testo non inviato è tornato. Annulla ultima lo toglie.</translation>
    </message>
    <message>
        <source>The page did not select those words, so nothing was changed.</source>
        <translation>La pagina non ha selezionato quelle parole, quindi nulla è cambiato.</translation>
    </message>
    <message>
        <source>The page has not sent the message yet. Your text is kept.</source>
        <translation>La pagina non ha ancora inviato il messaggio. Il testo è conservato.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was chosen.</source>
        <translation>La pagina è cambiata, quindi nessuna scelta.</translation>
    </message>
    <message>
        <source>There is no other field.</source>
        <translation>Non ci sono altri campi.</translation>
    </message>
    <message>
        <source>Text field</source>
        <translation>Campo di testo</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Spedisci</translation>
    </message>
    <message>
        <source>The page left the field. Your text is kept.</source>
        <translation>La pagina ha lasciato il campo. Il tuo testo è conservato.</translation>
    </message>
    <message>
        <source>The page did not take a new line. Edit has the Enter key itself.</source>
        <translation>La pagina non ha accettato una nuova riga. In Modifica trovi il tasto Invio.</translation>
    </message>
    <message>
        <source>The page did not take that key.</source>
        <translation>La pagina non ha accettato quel tasto.</translation>
    </message>
    <message>
        <source>The page did not take “{text}”.</source>
        <translation>La pagina non ha accettato «{text}».</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Scegli un file</translation>
    </message>
    <message>
        <source>Choose what to send to {site}</source>
        <translation>Scegli cosa inviare a {site}</translation>
    </message>
    <message>
        <source>Folder above</source>
        <translation>Cartella superiore</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documenti</translation>
    </message>
    <message>
        <source>Desktop</source>
        <translation>Scrivania</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Cartella personale</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>This folder cannot be opened: {reason}</source>
        <translation>Impossibile aprire la cartella: {reason}</translation>
    </message>
    <message>
        <source>P300 uses flashing pictures</source>
        <translation>P300 usa immagini lampeggianti</translation>
    </message>
    <message>
        <source>Flashes can cause seizures in people with photosensitive epilepsy. If you have ever had a seizure, ask a doctor first. Have someone with you, and stop if you feel unwell.</source>
        <translation>I lampi possono causare crisi in chi soffre di epilessia fotosensibile. Se hai mai avuto una crisi, chiedi prima a un medico. Tieni qualcuno con te e fermati se ti senti male.</translation>
    </message>
    <message>
        <source>I understand</source>
        <translation>Ho capito</translation>
    </message>
    <message>
        <source>Choose a word</source>
        <translation>Scegli una parola</translation>
    </message>
    <message>
        <source>Choose the word that you want to change.</source>
        <translation>Scegli la parola che vuoi cambiare.</translation>
    </message>
    <message>
        <source>The whole sentence</source>
        <translation>Tutta la frase</translation>
    </message>
    <message>
        <source>Only the word</source>
        <translation>Solo la parola</translation>
    </message>
    <message>
        <source>Retype it</source>
        <translation>Riscrivi</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>Write before it</source>
        <translation>Scrivi prima</translation>
    </message>
    <message>
        <source>Write after it</source>
        <translation>Scrivi dopo</translation>
    </message>
    <message>
        <source>Leave it selected</source>
        <translation>Lascia selezionato</translation>
    </message>
    <message>
        <source>The text has changed meanwhile. Choose the word again.</source>
        <translation>Nel frattempo il testo è cambiato. Scegli di nuovo la parola.</translation>
    </message>
    <message>
        <source>Word back</source>
        <translation>Parola indietro</translation>
    </message>
    <message>
        <source>Letter back</source>
        <translation>Lettera indietro</translation>
    </message>
    <message>
        <source>Letter forward</source>
        <translation>Lettera avanti</translation>
    </message>
    <message>
        <source>Word forward</source>
        <translation>Parola avanti</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Incolla</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Di più</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Maiuscole</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>Invia</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Nascondi</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostra</translation>
    </message>
    <message>
        <source>Accents</source>
        <translation>Accenti</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>A capo</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Modifica</translation>
    </message>
    <message>
        <source>That is too long to paste. The limit is {count} characters.</source>
        <translation>È troppo lungo da incollare. Il limite è {count} caratteri.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Avanti</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Schede</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Esci</translation>
    </message>
    <message>
        <source>You may need someone&apos;s help to start it again. For a break, choose Rest instead.</source>
        <translation>Per riavviarlo potresti aver bisogno di aiuto. Per una pausa scegli invece Riposo.</translation>
    </message>
    <message>
        <source>Quit GazeBrowser?</source>
        <translation>Uscire da GazeBrowser?</translation>
    </message>
    <message>
        <source>Resting</source>
        <translation>A riposo</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Riprendi</translation>
    </message>
    <message>
        <source>The page did not accept that choice. Check what it shows now.</source>
        <translation>La pagina non ha accettato quella scelta. Controlla cosa mostra ora.</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Nero</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grigio</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Bianco</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Marrone</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rosso</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Arancione</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Giallo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Turquoise</source>
        <translation>Turchese</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blu</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Viola</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Colour code</source>
        <translation>Codice colore</translation>
    </message>
    <message>
        <source>A colour code has six characters from 0 to 9 and a to f, such as #3366cc.</source>
        <translation>Un codice colore ha sei caratteri da 0 a 9 e da a a f, come #3366cc.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Colore</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Giorno</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Settimana</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mese</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Anno</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Ora</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minuto</translation>
    </message>
    <message>
        <source>The page does not allow that value, so the nearest allowed one was set.</source>
        <translation>La pagina non permette quel valore: è stato impostato il più vicino.</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Elenco</translation>
    </message>
    <message>
        <source>The page did not accept the new value.</source>
        <translation>La pagina non ha accettato il nuovo valore.</translation>
    </message>
    <message>
        <source>The page has changed the value.</source>
        <translation>La pagina ha cambiato il valore.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB and {pixels} megapixels.</source>
        <translation>{name} è troppo grande. Il limite è {size} MB e {pixels} megapixel.</translation>
    </message>
    <message>
        <source>Bookmark added.</source>
        <translation>Segnalibro aggiunto.</translation>
    </message>
    <message>
        <source>Remove bookmark</source>
        <translation>Rimuovi segnalibro</translation>
    </message>
    <message>
        <source>Bookmark this page</source>
        <translation>Aggiungi segnalibro</translation>
    </message>
    <message>
        <source>Open a page that you like. Then come back here and choose “Bookmark this page”.</source>
        <translation>Apri una pagina che ti piace. Poi torna qui e scegli “Aggiungi segnalibro”.</translation>
    </message>
    <message>
        <source>The pages that you visit are listed here.</source>
        <translation>Qui sono elencate le pagine che visiti.</translation>
    </message>
    <message>
        <source>Clear the whole history?</source>
        <translation>Cancellare tutta la cronologia?</translation>
    </message>
    <message>
        <source>{site} wants to show notifications</source>
        <translation>{site} vuole mostrare notifiche</translation>
    </message>
    <message>
        <source>{site} wants to use the microphone</source>
        <translation>{site} vuole usare il microfono</translation>
    </message>
    <message>
        <source>{site} wants to use the camera</source>
        <translation>{site} vuole usare la fotocamera</translation>
    </message>
    <message>
        <source>{site} wants to use the camera and the microphone</source>
        <translation>{site} vuole usare fotocamera e microfono</translation>
    </message>
    <message>
        <source>{site} wants to know where you are</source>
        <translation>{site} vuole sapere dove sei</translation>
    </message>
    <message>
        <source>{site} wants to read what you copied</source>
        <translation>{site} vuole leggere ciò che hai copiato</translation>
    </message>
    <message>
        <source>{site} wants to see this computer&apos;s fonts</source>
        <translation>{site} vuole vedere i caratteri di questo computer</translation>
    </message>
    <message>
        <source>This page</source>
        <translation>Questa pagina</translation>
    </message>
    <message>
        <source>Silence this page</source>
        <translation>Zittisci questa pagina</translation>
    </message>
    <message>
        <source>Leave this page?</source>
        <translation>Lasciare questa pagina?</translation>
    </message>
    <message>
        <source>{site} says</source>
        <translation>{site} dice</translation>
    </message>
    <message>
        <source>What you entered may be lost.</source>
        <translation>Ciò che hai scritto potrebbe andare perso.</translation>
    </message>
    <message>
        <source>Stay</source>
        <translation>Resta</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Lascia</translation>
    </message>
    <message>
        <source>Write an answer</source>
        <translation>Scrivi una risposta</translation>
    </message>
    <message>
        <source>Sign in to {site}</source>
        <translation>Accedi a {site}</translation>
    </message>
    <message>
        <source>This connection is not secure. Others could read your password.</source>
        <translation>Questa connessione non è sicura. Altri potrebbero leggere la password.</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Accedi</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nome utente</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Password</translation>
    </message>
    <message>
        <source>{site} asks for a permission</source>
        <translation>{site} chiede un permesso</translation>
    </message>
    <message>
        <source>The security certificate of {site} is not valid</source>
        <translation>Il certificato di sicurezza di {site} non è valido</translation>
    </message>
    <message>
        <source>Someone may be pretending to be this site, to steal passwords.</source>
        <translation>Qualcuno potrebbe fingersi questo sito per rubare password.</translation>
    </message>
    <message>
        <source>Open it anyway</source>
        <translation>Apri comunque</translation>
    </message>
    <message>
        <source>Stay safe</source>
        <translation>Resta al sicuro</translation>
    </message>
    <message>
        <source>Save this file?</source>
        <translation>Salvare questo file?</translation>
    </message>
    <message>
        <source>Save and open</source>
        <translation>Salva e apri</translation>
    </message>
    <message>
        <source>{site} wants to open another page</source>
        <translation>{site} vuole aprire un&apos;altra pagina</translation>
    </message>
    <message>
        <source>That password is wrong.</source>
        <translation>La password è sbagliata.</translation>
    </message>
    <message>
        <source>This document needs a password.</source>
        <translation>Questo documento richiede una password.</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Prova</translation>
    </message>
    <message>
        <source>Show this time</source>
        <translation>Mostra il tempo</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Altre opzioni</translation>
    </message>
    <message>
        <source>Changes are saved at once. The person must confirm any that could lock them out.</source>
        <translation>Le modifiche si salvano subito. La persona deve confermare quelle che potrebbero bloccarla.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Altro</translation>
    </message>
    <message>
        <source>Much less</source>
        <translation>Molto meno</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Di meno</translation>
    </message>
    <message>
        <source>Much more</source>
        <translation>Molto di più</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Predefinito</translation>
    </message>
    <message>
        <source>Choose the tabs to close.</source>
        <translation>Scegli le schede da chiudere.</translation>
    </message>
    <message>
        <source>New tab</source>
        <translation>Nuova scheda</translation>
    </message>
    <message>
        <source>Choose tabs to close</source>
        <translation>Chiudi schede</translation>
    </message>
    <message>
        <source>Keep this change?</source>
        <translation>Tenere questa modifica?</translation>
    </message>
    <message numerus="yes">
        <source>Choose Keep in the new way, to show that it works. Otherwise the change is undone within {seconds} seconds.</source>
        <translation>
            <numerusform>Scegli «Tieni» nel nuovo modo, per mostrare che funziona. Altrimenti la modifica viene annullata entro {seconds} secondo.</numerusform>
            <numerusform>Scegli «Tieni» nel nuovo modo, per mostrare che funziona. Altrimenti la modifica viene annullata entro {seconds} secondi.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Tieni</translation>
    </message>
    <message>
        <source>A click does not count here. The person must choose Keep in their own way.</source>
        <translation>Qui un clic non vale. La persona deve scegliere «Tieni» nel suo modo.</translation>
    </message>
    <message>
        <source>The new way of choosing is not working yet. Connect its device or calibrate it first.</source>
        <translation>Il nuovo modo di scegliere non funziona ancora. Prima collega il dispositivo o calibralo.</translation>
    </message>
    <message>
        <source>The change was not confirmed, so it has been undone.</source>
        <translation>La modifica non è stata confermata, quindi è stata annullata.</translation>
    </message>
    <message>
        <source>done</source>
        <translation>fatto</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>saltato</translation>
    </message>
    <message>
        <source>repeated</source>
        <translation>ripetuto</translation>
    </message>
    <message>
        <source>About to begin</source>
        <translation>Sta per iniziare</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>In corso</translation>
    </message>
    <message>
        <source>Waiting for the participant</source>
        <translation>In attesa del partecipante</translation>
    </message>
    <message>
        <source>The study is over.</source>
        <translation>Lo studio è finito.</translation>
    </message>
    <message>
        <source>Session {number}</source>
        <translation>Sessione {number}</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>In pausa</translation>
    </message>
    <message>
        <source>Recording to {name}</source>
        <translation>Registrazione in {name}</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>Non registra</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Ripeti</translation>
    </message>
    <message>
        <source>Go to the marked step</source>
        <translation>Vai al passo indicato</translation>
    </message>
    <message>
        <source>Quit, and go on later</source>
        <translation>Esci e continua dopo</translation>
    </message>
    <message>
        <source>Write a note, with no names, and press Enter</source>
        <translation>Scrivi una nota, senza nomi, e premi Invio</translation>
    </message>
    <message>
        <source>Looking times</source>
        <translation>Tempi di sguardo</translation>
    </message>
    <message>
        <source>The flashes run late: {late} of the last {count}. They come every {actual} ms, and {wanted} ms is set. Close other programs.</source>
        <translation>I lampi sono in ritardo: {late} degli ultimi {count}. Arrivano ogni {actual} ms, mentre sono impostati {wanted} ms. Chiudi gli altri programmi.</translation>
    </message>
    <message>
        <source>Step {number} of {count}</source>
        <translation>Passo {number} di {count}</translation>
    </message>
    <message>
        <source>The study is waiting</source>
        <translation>Lo studio è in attesa</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Croce</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Termina</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>Era l&apos;ultima domanda.</translation>
    </message>
    <message>
        <source>To change an answer, choose Back.</source>
        <translation>Per cambiare una risposta, scegli Indietro.</translation>
    </message>
    <message>
        <source>Question {number} of {count}</source>
        <translation>Domanda {number} di {count}</translation>
    </message>
    <message>
        <source>The experimenter reads out the question.</source>
        <translation>Lo sperimentatore legge la domanda.</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Nessuna risposta</translation>
    </message>
    <message>
        <source>A little less</source>
        <translation>Un po&apos; meno</translation>
    </message>
    <message>
        <source>A little more</source>
        <translation>Un po&apos; di più</translation>
    </message>
    <message>
        <source>A task in the browser</source>
        <translation>Un compito nel browser</translation>
    </message>
    <message>
        <source>Next: {name}</source>
        <translation>Prossimo: {name}</translation>
    </message>
    <message>
        <source>Leave the task</source>
        <translation>Lascia il compito</translation>
    </message>
    <message>
        <source>The task is done</source>
        <translation>Il compito è finito</translation>
    </message>
    <message>
        <source>Level {number} of {count}</source>
        <translation>Livello {number} di {count}</translation>
    </message>
    <message>
        <source>Spelling by P300</source>
        <translation>Scrittura con P300</translation>
    </message>
    <message>
        <source>You spelled {word}.</source>
        <translation>Hai scritto {word}.</translation>
    </message>
    <message>
        <source>P300 calibration</source>
        <translation>Calibrazione P300</translation>
    </message>
    <message>
        <source>Run {number} of at most {count} comes next.</source>
        <translation>Segue la serie {number} di {count} al massimo.</translation>
    </message>
    <message>
        <source>Keep them closed until you hear a chime. Then look at the cross.</source>
        <translation>Tienili chiusi finché senti un campanello. Poi guarda la croce.</translation>
    </message>
    <message>
        <source>Close your eyes</source>
        <translation>Chiudi gli occhi</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>Occhi chiusi</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>Occhi aperti</translation>
    </message>
    <message>
        <source>{seconds} s are left.</source>
        <translation>Restano {seconds} s.</translation>
    </message>
    <message>
        <source>The alpha frequency is {hertz} Hz.</source>
        <translation>La frequenza alfa è {hertz} Hz.</translation>
    </message>
    <message>
        <source>No alpha rhythm answered to the eyes. The calibration will estimate it.</source>
        <translation>Nessun ritmo alfa ha risposto agli occhi. Lo stimerà la calibrazione.</translation>
    </message>
    <message>
        <source>That was the last session of training.</source>
        <translation>Questa era l&apos;ultima sessione di allenamento.</translation>
    </message>
    <message>
        <source>That is all for today</source>
        <translation>Per oggi è tutto</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Istruzioni</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>The break is over.</source>
        <translation>La pausa è finita.</translation>
    </message>
    <message>
        <source>Minutes left: {minutes}</source>
        <translation>Minuti rimasti: {minutes}</translation>
    </message>
    <message>
        <source>Looking at a cross</source>
        <translation>Guardare una croce</translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation>Questionario</translation>
    </message>
    <message>
        <source>Checking the devices</source>
        <translation>Controllo dei dispositivi</translation>
    </message>
    <message>
        <source>A device needs attention</source>
        <translation>Un dispositivo va controllato</translation>
    </message>
    <message>
        <source>The devices are ready</source>
        <translation>I dispositivi sono pronti</translation>
    </message>
    <message>
        <source>{name} is not a text file.</source>
        <translation>{name} non è un file di testo.</translation>
    </message>
    <message>
        <source>The text encoding of {name} is unknown. Save it as UTF-8.</source>
        <translation>La codifica del testo di {name} è sconosciuta. Salvalo come UTF-8.</translation>
    </message>
    <message>
        <source>{name} is too complex to read. Use a smaller file.</source>
        <translation>{name} è troppo complesso da leggere. Usa un file più piccolo.</translation>
    </message>
    <message>
        <source>{name} has too many cells. Save the list on its own.</source>
        <translation>{name} ha troppe celle. Salva l&apos;elenco da solo.</translation>
    </message>
    <message>
        <source>Save this document</source>
        <translation>Salva il documento</translation>
    </message>
    <message>
        <source>Fill in its form</source>
        <translation>Compila il modulo</translation>
    </message>
    <message>
        <source>Point here</source>
        <translation>Punta qui</translation>
    </message>
    <message>
        <source>{column}, row {row}</source>
        <translation>{column}, riga {row}</translation>
    </message>
    <message>
        <source>Column {column}, row {row}</source>
        <translation>Colonna {column}, riga {row}</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>Pulsante</translation>
    </message>
    <message>
        <source>Tick box</source>
        <translation>Casella</translation>
    </message>
    <message>
        <source>Scrolling box</source>
        <translation>Riquadro scorrevole</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Trascina</translation>
    </message>
    <message>
        <source>Press and hold</source>
        <translation>Tieni premuto</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translation>Scorri</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Cursore</translation>
    </message>
    <message>
        <source>See In The World</source>
        <translation>Guarda nel mondo</translation>
    </message>
    <message>
        <source>Choose Tabs, then New tab.</source>
        <translation>Scegli Schede, poi Nuova scheda.</translation>
    </message>
    <message>
        <source>Choose Tabs, then the first tab.</source>
        <translation>Scegli Schede, poi la prima scheda.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then New tab.</source>
        <translation>Scegli Menu, poi Schede, poi Nuova scheda.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then the first tab.</source>
        <translation>Scegli Menu, poi Schede, poi la prima scheda.</translation>
    </message>
    <message>
        <source>Choose Menu, then Settings.</source>
        <translation>Scegli Menu, poi Impostazioni.</translation>
    </message>
    <message>
        <source>Choose General.</source>
        <translation>Scegli Generale.</translation>
    </message>
    <message>
        <source>Turn the gaze dot on. It may be on a later page.</source>
        <translation>Attiva il punto dello sguardo. Può essere in una pagina successiva.</translation>
    </message>
    <message>
        <source>Turn it off again.</source>
        <translation>Disattivalo di nuovo.</translation>
    </message>
    <message>
        <source>Go back to the page.</source>
        <translation>Torna alla pagina.</translation>
    </message>
    <message>
        <source>Choose the search box.</source>
        <translation>Scegli la casella di ricerca.</translation>
    </message>
    <message>
        <source>Type {address} and choose Go.</source>
        <translation>Scrivi {address} e scegli Vai.</translation>
    </message>
    <message>
        <source>For Latin letters, choose Edit, then English.</source>
        <translation>Per le lettere latine scegli Modifica, poi English.</translation>
    </message>
    <message>
        <source>Write “{phrase}”. Take a suggested word at least once.</source>
        <translation>Scrivi «{phrase}». Usa almeno una volta una parola suggerita.</translation>
    </message>
    <message>
        <source>Your message</source>
        <translation>Il tuo messaggio</translation>
    </message>
    <message>
        <source>Choose Page tools, then Bookmark this page.</source>
        <translation>Scegli Strumenti, poi Aggiungi segnalibro.</translation>
    </message>
    <message>
        <source>Choose Menu, then Bookmarks, then your bookmark.</source>
        <translation>Scegli Menu, poi Segnalibri, poi il tuo segnalibro.</translation>
    </message>
    <message>
        <source>Keep your eyes on the lantern until it is lit.</source>
        <translation>Guarda la lanterna finché si accende.</translation>
    </message>
    <message>
        <source>Look at each mole until it gives the carrot back.</source>
        <translation>Guarda ogni talpa finché restituisce la carota.</translation>
    </message>
    <message>
        <source>Well played, {name}. That is {score} points.</source>
        <translation>Ben giocato, {name}. Sono {score} punti.</translation>
    </message>
    <message>
        <source>Not this time, {name}. You can do it.</source>
        <translation>Non stavolta, {name}. Puoi farcela.</translation>
    </message>
    <message>
        <source>Steady work, {name}. Your practice is paying off.</source>
        <translation>Ottimo lavoro, {name}. L&apos;esercizio dà i suoi frutti.</translation>
    </message>
    <message>
        <source>Keep at it, {name}. Every try trains you, and the next will be easier.</source>
        <translation>Insisti, {name}. Ogni tentativo ti allena e il prossimo sarà più facile.</translation>
    </message>
    <message>
        <source>Lovely, {name}. The people close to you will be glad to hear it.</source>
        <translation>Splendido, {name}. I tuoi cari saranno felici di saperlo.</translation>
    </message>
    <message>
        <source>Never mind, {name}. The people close to you admire that you keep trying.</source>
        <translation>Non importa, {name}. I tuoi cari ammirano la tua tenacia.</translation>
    </message>
    <message>
        <source>A new personal best!</source>
        <translation>Nuovo record personale!</translation>
    </message>
    <message>
        <source>You made fewer slips than last time.</source>
        <translation>Hai fatto meno errori dell&apos;ultima volta.</translation>
    </message>
    <message>
        <source>You were quicker than last time.</source>
        <translation>Hai impiegato meno tempo dell&apos;ultima volta.</translation>
    </message>
    <message>
        <source>A short rest often helps.</source>
        <translation>Spesso un breve riposo aiuta.</translation>
    </message>
    <message>
        <source>Your assignment: pass “{level}”.</source>
        <translation>Il tuo incarico: supera «{level}».</translation>
    </message>
    <message>
        <source>Your assignment: win the trophy of “{level}” with no wasted step.</source>
        <translation>Il tuo incarico: vinci il trofeo di «{level}» senza passi inutili.</translation>
    </message>
    <message>
        <source>The lighthouse shines again. Can you beat your own best?</source>
        <translation>Il faro splende di nuovo. Riesci a battere il tuo record?</translation>
    </message>
    <message>
        <source>Go back, scroll further down and open the cave.</source>
        <translation>Torna indietro, scorri più giù e apri la grotta.</translation>
    </message>
    <message>
        <source>Scroll down and open the tower.</source>
        <translation>Scorri giù e apri la torre.</translation>
    </message>
    <message>
        <source>The wizard keeps the flame for the lighthouse. Scroll down to look for him.</source>
        <translation>Il mago custodisce la fiamma del faro. Scorri giù per cercarlo.</translation>
    </message>
    <message>
        <source>The tower</source>
        <translation>La torre</translation>
    </message>
    <message>
        <source>The path goes on through the wood.</source>
        <translation>Il sentiero prosegue nel bosco.</translation>
    </message>
    <message>
        <source>The moles have not seen him. Keep going.</source>
        <translation>Le talpe non l&apos;hanno visto. Prosegui.</translation>
    </message>
    <message>
        <source>The cave</source>
        <translation>La grotta</translation>
    </message>
    <message>
        <source>He is not at home, but here is the key to the cave. Go back.</source>
        <translation>Non è in casa, ma ecco la chiave della grotta. Torna indietro.</translation>
    </message>
    <message>
        <source>The cave is locked. Go back and try the tower.</source>
        <translation>La grotta è chiusa. Torna indietro e prova la torre.</translation>
    </message>
    <message>
        <source>What does a lighthouse warn ships of?</source>
        <translation>Da cosa mette in guardia le navi un faro?</translation>
    </message>
    <message>
        <source>rocks</source>
        <translation>scogli</translation>
    </message>
    <message>
        <source>wool</source>
        <translation>lana</translation>
    </message>
    <message>
        <source>bees</source>
        <translation>api</translation>
    </message>
    <message>
        <source>What is water when it freezes?</source>
        <translation>Cosa diventa l&apos;acqua quando gela?</translation>
    </message>
    <message>
        <source>ice</source>
        <translation>ghiaccio</translation>
    </message>
    <message>
        <source>sand</source>
        <translation>sabbia</translation>
    </message>
    <message>
        <source>What chiefly pulls the tides?</source>
        <translation>Cosa causa soprattutto le maree?</translation>
    </message>
    <message>
        <source>moon</source>
        <translation>luna</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>vento</translation>
    </message>
    <message>
        <source>rain</source>
        <translation>pioggia</translation>
    </message>
    <message>
        <source>Where does a compass point?</source>
        <translation>Dove punta una bussola?</translation>
    </message>
    <message>
        <source>north</source>
        <translation>nord</translation>
    </message>
    <message>
        <source>east</source>
        <translation>est</translation>
    </message>
    <message>
        <source>west</source>
        <translation>ovest</translation>
    </message>
    <message>
        <source>Which planet is called the red one?</source>
        <translation>Quale pianeta è detto rosso?</translation>
    </message>
    <message>
        <source>Mars</source>
        <translation>Marte</translation>
    </message>
    <message>
        <source>Venus</source>
        <translation>Venere</translation>
    </message>
    <message>
        <source>Saturn</source>
        <translation>Saturno</translation>
    </message>
    <message>
        <source>Which river flows through Cairo?</source>
        <translation>Quale fiume attraversa il Cairo?</translation>
    </message>
    <message>
        <source>Nile</source>
        <translation>Nilo</translation>
    </message>
    <message>
        <source>Rhine</source>
        <translation>Reno</translation>
    </message>
    <message>
        <source>Volga</source>
        <translation>Volga</translation>
    </message>
    <message>
        <source>Which city is the capital of Norway?</source>
        <translation>Qual è la capitale della Norvegia?</translation>
    </message>
    <message>
        <source>Oslo</source>
        <translation>Oslo</translation>
    </message>
    <message>
        <source>Riga</source>
        <translation>Riga</translation>
    </message>
    <message>
        <source>Lima</source>
        <translation>Lima</translation>
    </message>
    <message>
        <source>Who composed The Four Seasons?</source>
        <translation>Chi ha composto Le quattro stagioni?</translation>
    </message>
    <message>
        <source>Vivaldi</source>
        <translation>Vivaldi</translation>
    </message>
    <message>
        <source>Verdi</source>
        <translation>Verdi</translation>
    </message>
    <message>
        <source>Mozart</source>
        <translation>Mozart</translation>
    </message>
    <message>
        <source>Which metal has the symbol Sn?</source>
        <translation>Quale metallo ha il simbolo Sn?</translation>
    </message>
    <message>
        <source>tin</source>
        <translation>stagno</translation>
    </message>
    <message>
        <source>zinc</source>
        <translation>zinco</translation>
    </message>
    <message>
        <source>silver</source>
        <translation>argento</translation>
    </message>
    <message>
        <source>Which planet turns most slowly?</source>
        <translation>Quale pianeta ruota più lentamente?</translation>
    </message>
    <message>
        <source>Choose Page tools, then Zoom, and make the page larger.</source>
        <translation>Scegli Strumenti, poi Zoom, e ingrandisci la pagina.</translation>
    </message>
    <message>
        <source>Choose the field, and submit one of these: {answers}</source>
        <translation>Scegli il campo e invia una di queste: {answers}</translation>
    </message>
    <message>
        <source>Not quite. Try again.</source>
        <translation>Non proprio. Riprova.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>La tua risposta</translation>
    </message>
    <message>
        <source>The owl writes very small. Zoom in to read her questions.</source>
        <translation>Il gufo scrive piccolissimo. Ingrandisci per leggere le domande.</translation>
    </message>
    <message>
        <source>Open the globe.</source>
        <translation>Apri il mappamondo.</translation>
    </message>
    <message>
        <source>Choose its field, then Edit, Paste and OK.</source>
        <translation>Scegli il suo campo, poi Modifica, Incolla e OK.</translation>
    </message>
    <message>
        <source>Choose Send.</source>
        <translation>Scegli Spedisci.</translation>
    </message>
    <message>
        <source>Choose Page tools, then Select text, and copy a number.</source>
        <translation>Scegli Strumenti, poi Seleziona testo, e copia un numero.</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitudine</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitudine</translation>
    </message>
    <message>
        <source>Both numbers must be copied and pasted, each into its own field.</source>
        <translation>Entrambi i numeri vanno copiati e incollati, ciascuno nel suo campo.</translation>
    </message>
    <message>
        <source>A ship is lost in the fog. Find her place on the globe.</source>
        <translation>Una nave si è persa nella nebbia. Trova la sua posizione sul mappamondo.</translation>
    </message>
    <message>
        <source>The globe</source>
        <translation>Il mappamondo</translation>
    </message>
    <message>
        <source>The lanterns</source>
        <translation>Le lanterne</translation>
    </message>
    <message>
        <source>The island&apos;s lighthouse has gone dark. Light the way: rest your eyes on each lantern for three seconds.</source>
        <translation>Il faro dell&apos;isola si è spento. Illumina la via: guarda ogni lanterna per tre secondi.</translation>
    </message>
    <message>
        <source>The path is lit. Something rustles in the garden.</source>
        <translation>Il sentiero è illuminato. Qualcosa fruscia nell&apos;orto.</translation>
    </message>
    <message>
        <source>The moles</source>
        <translation>Le talpe</translation>
    </message>
    <message>
        <source>Moles are raiding the garden. Each shows for four seconds. Look at it for two, and it gives up.</source>
        <translation>Le talpe saccheggiano l&apos;orto. Ognuna spunta per quattro secondi. Guardala per due e si arrende.</translation>
    </message>
    <message>
        <source>The moles make peace, and tell of a wizard who keeps a flame.</source>
        <translation>Le talpe fanno pace e parlano di un mago che custodisce una fiamma.</translation>
    </message>
    <message>
        <source>The wizard</source>
        <translation>Il mago</translation>
    </message>
    <message>
        <source>Find the wizard. Scroll along the path, and open the places on the way.</source>
        <translation>Trova il mago. Scorri lungo il sentiero e apri i luoghi che incontri.</translation>
    </message>
    <message>
        <source>The wizard hands you the flame. The key to the lighthouse is with the owl.</source>
        <translation>Il mago ti consegna la fiamma. La chiave del faro ce l&apos;ha il gufo.</translation>
    </message>
    <message>
        <source>Look at the bottom edge to scroll. To open a place, rest on it, then choose its button at the side.</source>
        <translation>Guarda il bordo in basso per scorrere. Per aprire un luogo, fissalo e poi scegli il suo pulsante di lato.</translation>
    </message>
    <message>
        <source>The owl&apos;s quiz</source>
        <translation>Il quiz del gufo</translation>
    </message>
    <message>
        <source>Zoom in, and type the answers to five questions. The third wrong answer ends the quiz.</source>
        <translation>Ingrandisci e scrivi le risposte a cinque domande. Alla terza risposta sbagliata il quiz finisce.</translation>
    </message>
    <message>
        <source>The owl gives up the key. Out in the fog, a ship&apos;s bell rings.</source>
        <translation>Il gufo cede la chiave. Nella nebbia suona la campana di una nave.</translation>
    </message>
    <message>
        <source>The lost ship</source>
        <translation>La nave smarrita</translation>
    </message>
    <message>
        <source>Tell the ship where she is. Copy two numbers from the chart, and paste each into its field.</source>
        <translation>Di&apos; alla nave dove si trova. Copia due numeri dalla carta e incolla ciascuno nel suo campo.</translation>
    </message>
    <message>
        <source>The ship knows her place. Now she needs a light to steer by.</source>
        <translation>La nave sa dove si trova. Ora le serve una luce che la guidi.</translation>
    </message>
    <message>
        <source>Try the beam. In the settings, turn the gaze dot on, and then off again.</source>
        <translation>Prova il fascio di luce. Nelle impostazioni attiva il punto dello sguardo e poi disattivalo.</translation>
    </message>
    <message>
        <source>The beam sweeps the sea, and the ship comes in.</source>
        <translation>Il fascio spazza il mare e la nave entra in porto.</translation>
    </message>
    <message>
        <source>The harbour</source>
        <translation>Il porto</translation>
    </message>
    <message>
        <source>Set a course. Open a new tab and type an address.</source>
        <translation>Traccia la rotta. Apri una nuova scheda e scrivi un indirizzo.</translation>
    </message>
    <message>
        <source>In thanks, the captain takes you aboard.</source>
        <translation>Per ringraziarti, il capitano ti prende a bordo.</translation>
    </message>
    <message>
        <source>The message</source>
        <translation>Il messaggio</translation>
    </message>
    <message>
        <source>Send a message in a bottle. Type the first letters of a word, then take it from the row above the keys.</source>
        <translation>Manda un messaggio in bottiglia. Scrivi le prime lettere di una parola, poi prendila dalla riga sopra i tasti.</translation>
    </message>
    <message>
        <source>The tide brings an answer: a map with a cross on it.</source>
        <translation>La marea porta una risposta: una mappa con una croce.</translation>
    </message>
    <message>
        <source>The treasure</source>
        <translation>Il tesoro</translation>
    </message>
    <message>
        <source>Mark the treasure with a bookmark, sail to another tab, and find your way back.</source>
        <translation>Segna il tesoro con un segnalibro, naviga verso un&apos;altra scheda e ritrova la strada.</translation>
    </message>
    <message>
        <source>The treasure is yours, and you can now sail the whole web.</source>
        <translation>Il tesoro è tuo, e ora puoi navigare tutto il web.</translation>
    </message>
</context>
</TS>
