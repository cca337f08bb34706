<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>app</name>
    <message>
        <source>A background task is taking unusually long.</source>
        <translation>Eine Hintergrundaufgabe dauert ungewöhnlich lange.</translation>
    </message>
    <message>
        <source>A background task got stuck. Try again, or restart GazeBrowser.</source>
        <translation>Eine Hintergrundaufgabe hängt. Versuchen Sie es erneut oder starten Sie GazeBrowser neu.</translation>
    </message>
    <message>
        <source>The computer could not learn from this recording. Check the electrodes, and calibrate again.</source>
        <translation>Der Computer konnte aus dieser Aufnahme nichts lernen. Prüfen Sie die Elektroden und kalibrieren Sie erneut.</translation>
    </message>
    <message>
        <source>A background task failed ({reason}).</source>
        <translation>Eine Hintergrundaufgabe ist fehlgeschlagen ({reason}).</translation>
    </message>
    <message>
        <source>Learned words</source>
        <translation>Gelernte Wörter</translation>
    </message>
    <message>
        <source>The tracker&apos;s own calibration</source>
        <translation>Eigene Kalibrierung des Trackers</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>All keys at once</source>
        <translation>Alle Tasten zugleich</translation>
    </message>
    <message>
        <source>Large keys, in two steps</source>
        <translation>Große Tasten, in zwei Schritten</translation>
    </message>
    <message>
        <source>How I choose</source>
        <translation>Wie ich wähle</translation>
    </message>
    <message>
        <source>Way of choosing</source>
        <translation>Art der Auswahl</translation>
    </message>
    <message>
        <source>Whether the person uses their eyes, a switch or brain signals. Change it when their abilities change.</source>
        <translation>Ob die Person die Augen, einen Taster oder Hirnsignale nutzt. Ändern Sie es, wenn sich ihre Fähigkeiten ändern.</translation>
    </message>
    <message>
        <source>Eyes, a switch or brain signals, and the sheet for the bedside.</source>
        <translation>Augen, Taster oder Hirnsignale, und das Merkblatt fürs Bett.</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>Verweilzeit</translation>
    </message>
    <message>
        <source>Dwell time for buttons</source>
        <translation>Verweilzeit für Schaltflächen</translation>
    </message>
    <message>
        <source>How long a look must stay on a button. Raise it if buttons are pressed by mistake.</source>
        <translation>Wie lange der Blick auf einer Schaltfläche bleiben muss. Erhöhen, wenn versehentlich gedrückt wird.</translation>
    </message>
    <message>
        <source>Dwell time for links</source>
        <translation>Verweilzeit für Links</translation>
    </message>
    <message>
        <source>How long a look must stay on a link&apos;s button at the side. Raise it if links open by mistake.</source>
        <translation>Wie lange der Blick auf der seitlichen Schaltfläche eines Links bleiben muss. Erhöhen, wenn Links versehentlich aufgehen.</translation>
    </message>
    <message>
        <source>Dwell time for keys</source>
        <translation>Verweilzeit für Tasten</translation>
    </message>
    <message>
        <source>How long a look must stay on a key. Lower it to type faster, or raise it if wrong letters appear.</source>
        <translation>Wie lange der Blick auf einer Taste bleiben muss. Senken, um schneller zu schreiben; erhöhen bei falschen Buchstaben.</translation>
    </message>
    <message>
        <source>Time before links are offered</source>
        <translation>Zeit, bis Links angeboten werden</translation>
    </message>
    <message>
        <source>How long the eyes stay on a link before its button appears. Raise it if that disturbs reading.</source>
        <translation>Wie lange die Augen auf einem Link bleiben, bis seine Schaltfläche erscheint. Erhöhen, wenn das beim Lesen stört.</translation>
    </message>
    <message>
        <source>Time before other links are offered</source>
        <translation>Zeit, bis andere Links angeboten werden</translation>
    </message>
    <message>
        <source>After this time, the next nearest links are offered. Lower it if the wanted link is often missing.</source>
        <translation>Nach dieser Zeit werden die nächstgelegenen Links angeboten. Senken, wenn der gewünschte Link oft fehlt.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>The same time for every key</source>
        <translation>Gleiche Zeit für jede Taste</translation>
    </message>
    <message>
        <source>Likely letters normally need a shorter look. Turn this on if the changing pace confuses.</source>
        <translation>Wahrscheinliche Buchstaben brauchen sonst einen kürzeren Blick. Einschalten, wenn das wechselnde Tempo verwirrt.</translation>
    </message>
    <message>
        <source>Keep looking for a double letter</source>
        <translation>Länger schauen für Doppelbuchstaben</translation>
    </message>
    <message>
        <source>A longer look types the letter twice. Turn it off if letters double by mistake.</source>
        <translation>Ein längerer Blick schreibt den Buchstaben zweimal. Ausschalten, wenn das versehentlich geschieht.</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Tastatur</translation>
    </message>
    <message>
        <source>Shows all keys at once, or large groups of keys first. Choose large keys if typing often misses.</source>
        <translation>Zeigt alle Tasten auf einmal oder zuerst große Gruppen. Wählen Sie große Tasten, wenn oft danebengetippt wird.</translation>
    </message>
    <message>
        <source>Correct the tracker automatically</source>
        <translation>Eyetracker automatisch korrigieren</translation>
    </message>
    <message>
        <source>Each choice corrects the eye tracker&apos;s aim a little. Turn it off if the aim gets worse over time.</source>
        <translation>Jede Auswahl korrigiert den Eyetracker ein wenig. Ausschalten, wenn er mit der Zeit ungenauer wird.</translation>
    </message>
    <message>
        <source>How long the person must look at something to choose it.</source>
        <translation>Wie lange die Person etwas ansehen muss, um es zu wählen.</translation>
    </message>
    <message>
        <source>Gaze</source>
        <translation>Blick</translation>
    </message>
    <message>
        <source>With the eyes</source>
        <translation>Mit den Augen</translation>
    </message>
    <message>
        <source>For a person who can move their eyes. It needs an eye tracker.</source>
        <translation>Für eine Person, die die Augen bewegen kann. Nötig ist ein Eyetracker.</translation>
    </message>
    <message>
        <source>Look at a button until it has filled up.</source>
        <translation>Auf eine Schaltfläche schauen, bis sie sich gefüllt hat.</translation>
    </message>
    <message>
        <source>Keep looking at “Talk”. It turns into “Call for help”. Keep looking until that has filled up.</source>
        <translation>Auf „Sprechen“ schauen. Daraus wird „Hilfe rufen“. Weiter hinschauen, bis es sich gefüllt hat.</translation>
    </message>
    <message>
        <source>Both eyes</source>
        <translation>Beide Augen</translation>
    </message>
    <message>
        <source>Left eye</source>
        <translation>Linkes Auge</translation>
    </message>
    <message>
        <source>Right eye</source>
        <translation>Rechtes Auge</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>Nur dieser Computer</translation>
    </message>
    <message>
        <source>The lab network</source>
        <translation>Das Labornetz</translation>
    </message>
    <message>
        <source>Mouse pointer</source>
        <translation>Mauszeiger</translation>
    </message>
    <message>
        <source>LSL stream</source>
        <translation>LSL-Strom</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Eye tracker</source>
        <translation>Eyetracker</translation>
    </message>
    <message>
        <source>Which eye tracker?</source>
        <translation>Welcher Eyetracker?</translation>
    </message>
    <message>
        <source>Start the tracker&apos;s own program first. If you are not sure, choose “Mouse pointer”, which suits most home trackers.</source>
        <translation>Starten Sie zuerst das Programm des Eyetrackers. Wählen Sie im Zweifel „Mauszeiger“; das passt zu den meisten Heimgeräten.</translation>
    </message>
    <message>
        <source>Put the screen about 60 cm from the eyes, and keep sunlight off the face.</source>
        <translation>Stellen Sie den Bildschirm etwa 60 cm vor die Augen und halten Sie Sonnenlicht vom Gesicht fern.</translation>
    </message>
    <message>
        <source>The device that follows the eyes or the head. Choose Mouse pointer if the tracker&apos;s own program moves the pointer.</source>
        <translation>Das Gerät, das den Augen oder dem Kopf folgt. Wählen Sie Mauszeiger, wenn das Programm des Trackers den Zeiger bewegt.</translation>
    </message>
    <message>
        <source>Eyes to follow</source>
        <translation>Verfolgte Augen</translation>
    </message>
    <message>
        <source>Which eyes the tracker follows. Choose one if the other squints, droops or is covered.</source>
        <translation>Welchen Augen der Eyetracker folgt. Wählen Sie eines, wenn das andere schielt, hängt oder verdeckt ist.</translation>
    </message>
    <message>
        <source>EEG headset</source>
        <translation>EEG-Headset</translation>
    </message>
    <message>
        <source>Which EEG headset?</source>
        <translation>Welches EEG-Headset?</translation>
    </message>
    <message>
        <source>Turn the headset on. To try it without one, choose Simulated.</source>
        <translation>Schalten Sie das Headset ein. Zum Ausprobieren ohne Headset wählen Sie Simuliert.</translation>
    </message>
    <message>
        <source>Put the headset on, so that every electrode touches the skin.</source>
        <translation>Setzen Sie das Headset so auf, dass jede Elektrode die Haut berührt.</translation>
    </message>
    <message>
        <source>The device that reads brain signals. Change it when you connect another headset.</source>
        <translation>Das Gerät, das Hirnsignale misst. Ändern, wenn Sie ein anderes Headset anschließen.</translation>
    </message>
    <message>
        <source>Skin and pulse sensor</source>
        <translation>Haut- und Pulssensor</translation>
    </message>
    <message>
        <source>A sensor whose readings go into recordings. It is needed only for studies.</source>
        <translation>Ein Sensor, dessen Werte aufgezeichnet werden. Er wird nur für Studien gebraucht.</translation>
    </message>
    <message>
        <source>Sharing of signals (LSL)</source>
        <translation>Signale teilen (LSL)</translation>
    </message>
    <message>
        <source>Choose the lab network only if a device or a recorder is on another computer. It applies from the next start.</source>
        <translation>Wählen Sie das Labornetz nur, wenn ein Gerät oder Rekorder an einem anderen Computer hängt. Gilt ab dem nächsten Start.</translation>
    </message>
    <message>
        <source>Connect, check and calibrate the eye tracker or the headset.</source>
        <translation>Eyetracker oder Headset verbinden, prüfen und kalibrieren.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Hoher Kontrast</translation>
    </message>
    <message>
        <source>Without the graphics card</source>
        <translation>Ohne Grafikkarte</translation>
    </message>
    <message>
        <source>The whole screen</source>
        <translation>Der ganze Bildschirm</translation>
    </message>
    <message>
        <source>Away from the edges</source>
        <translation>Weg von den Rändern</translation>
    </message>
    <message>
        <source>Left half</source>
        <translation>Linke Hälfte</translation>
    </message>
    <message>
        <source>Right half</source>
        <translation>Rechte Hälfte</translation>
    </message>
    <message>
        <source>Upper part</source>
        <translation>Oberer Teil</translation>
    </message>
    <message>
        <source>Lower part</source>
        <translation>Unterer Teil</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>a side of the screen</comment>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Left</source>
        <comment>a side of the screen</comment>
        <translation>Links</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language of the screens, the keyboard and the voice. Choose the one that the person reads best.</source>
        <translation>Die Sprache von Bildschirm, Tastatur und Stimme. Wählen Sie die, die die Person am besten liest.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>The colours of all screens. Choose Dark if the light tires the eyes, or High contrast for weak sight.</source>
        <translation>Die Farben aller Ansichten. Wählen Sie Dunkel, wenn Licht die Augen ermüdet, oder Hoher Kontrast bei Sehschwäche.</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Textgröße</translation>
    </message>
    <message>
        <source>The size of the words on buttons and in menus. Raise it if they are hard to read.</source>
        <translation>Die Größe der Schrift auf Schaltflächen und in Menüs. Erhöhen, wenn sie schwer zu lesen ist.</translation>
    </message>
    <message>
        <source>Button size</source>
        <translation>Knopfgröße</translation>
    </message>
    <message>
        <source>The size of the buttons, as far as the screen has room. Raise it if the person often misses them.</source>
        <translation>Die Größe der Schaltflächen, soweit Platz ist. Erhöhen, wenn die Person sie oft verfehlt.</translation>
    </message>
    <message>
        <source>Gaze dot</source>
        <translation>Blickpunkt</translation>
    </message>
    <message>
        <source>A dot shows where the person is looking. Turn it on to check the eye tracker.</source>
        <translation>Ein Punkt zeigt, wohin die Person schaut. Einschalten, um den Eyetracker zu prüfen.</translation>
    </message>
    <message>
        <source>Language, colours, and the size of text and buttons.</source>
        <translation>Sprache, Farben und die Größe von Text und Schaltflächen.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>Part of the screen</source>
        <translation>Teil des Bildschirms</translation>
    </message>
    <message>
        <source>Keeps all buttons within one part of the screen. Change it if the person cannot see or reach all of it.</source>
        <translation>Hält alle Schaltflächen in einem Teil des Bildschirms. Ändern, wenn die Person nicht alles sieht oder erreicht.</translation>
    </message>
    <message>
        <source>Side for link buttons</source>
        <translation>Seite der Link-Schaltflächen</translation>
    </message>
    <message>
        <source>The side on which the buttons for links appear. Choose the side that the person looks at more easily.</source>
        <translation>Die Seite, auf der die Schaltflächen für Links erscheinen. Wählen Sie die, zu der die Person leichter schaut.</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Dims the whole picture. Lower it in a dark room. A call for help is always bright.</source>
        <translation>Dunkelt das ganze Bild ab. Im dunklen Zimmer senken. Ein Hilferuf ist immer hell.</translation>
    </message>
    <message>
        <source>Distance from the eyes</source>
        <translation>Abstand zu den Augen</translation>
    </message>
    <message>
        <source>How far the screen is from the person. Buttons grow with it, so change it when you move the screen.</source>
        <translation>Wie weit der Bildschirm von der Person entfernt ist. Schaltflächen wachsen mit; ändern Sie es nach dem Umstellen.</translation>
    </message>
    <message>
        <source>Screen width</source>
        <translation>Bildschirmbreite</translation>
    </message>
    <message>
        <source>The width of the picture. Measure and enter it if the buttons are much too large or too small.</source>
        <translation>Die Breite des Bildes. Messen und eintragen, wenn die Schaltflächen viel zu groß oder zu klein sind.</translation>
    </message>
    <message>
        <source>Graphics</source>
        <translation>Grafik</translation>
    </message>
    <message>
        <source>Choose Without the graphics card if pages flicker or stay black. It applies from the next start.</source>
        <translation>Wählen Sie Ohne Grafikkarte, wenn Seiten flackern oder schwarz bleiben. Gilt ab dem nächsten Start.</translation>
    </message>
    <message>
        <source>Brightness, distance, and the part of the screen that is used.</source>
        <translation>Helligkeit, Abstand und der genutzte Teil des Bildschirms.</translation>
    </message>
    <message>
        <source>Browsing</source>
        <translation>Surfen</translation>
    </message>
    <message>
        <source>Search engine</source>
        <translation>Suchmaschine</translation>
    </message>
    <message>
        <source>The site that answers searches. Choose the one that the person is used to.</source>
        <translation>Die Website, die Suchen beantwortet. Wählen Sie die, die die Person gewohnt ist.</translation>
    </message>
    <message>
        <source>Default page zoom</source>
        <translation>Standard-Seitenzoom</translation>
    </message>
    <message>
        <source>How large web pages are at first. Raise it if their text or links are too small.</source>
        <translation>Wie groß Webseiten anfangs sind. Erhöhen, wenn Text oder Links zu klein sind.</translation>
    </message>
    <message>
        <source>Scrolling speed</source>
        <translation>Scrolltempo</translation>
    </message>
    <message>
        <source>How fast a page moves while the person looks at its edge. Lower it if they lose their place.</source>
        <translation>Wie schnell eine Seite läuft, wenn die Person auf ihren Rand schaut. Senken, wenn sie die Stelle verliert.</translation>
    </message>
    <message>
        <source>Scroll while I read</source>
        <translation>Beim Lesen scrollen</translation>
    </message>
    <message>
        <source>The page moves on as the eyes reach its lower part. Turn it on for long texts.</source>
        <translation>Die Seite rückt weiter, wenn die Augen unten ankommen. Für lange Texte einschalten.</translation>
    </message>
    <message>
        <source>Text size for reading</source>
        <translation>Textgröße zum Lesen</translation>
    </message>
    <message>
        <source>The size of the text in books and in the reading view. Raise it if reading is tiring.</source>
        <translation>Die Textgröße in Büchern und in der Leseansicht. Erhöhen, wenn das Lesen anstrengt.</translation>
    </message>
    <message>
        <source>Searching, zoom, bookmarks and saved passwords.</source>
        <translation>Suche, Zoom, Lesezeichen und gespeicherte Passwörter.</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Automatic capitals</source>
        <translation>Automatische Großschreibung</translation>
    </message>
    <message>
        <source>Each sentence starts with a capital letter. Turn it off if capitals come where they are not wanted.</source>
        <translation>Jeder Satz beginnt groß. Ausschalten, wenn Großbuchstaben an falscher Stelle kommen.</translation>
    </message>
    <message>
        <source>Better word suggestions</source>
        <translation>Bessere Wortvorschläge</translation>
    </message>
    <message>
        <source>Suggests words with the language model, once that is downloaded. Turn it off on a slow computer.</source>
        <translation>Schlägt Wörter mit dem Sprachmodell vor, sobald es geladen ist. Auf langsamen Computern ausschalten.</translation>
    </message>
    <message>
        <source>Capital letters and word suggestions on the keyboard.</source>
        <translation>Großbuchstaben und Wortvorschläge auf der Tastatur.</translation>
    </message>
    <message>
        <source>Click to choose</source>
        <translation>Zum Wählen klicken</translation>
    </message>
    <message>
        <source>Look away, then back</source>
        <translation>Weg- und wieder hinsehen</translation>
    </message>
    <message>
        <source>Not possible now</source>
        <translation>Jetzt nicht möglich</translation>
    </message>
    <message>
        <source>Most electrodes are not working. Check the headset.</source>
        <translation>Die meisten Elektroden funktionieren nicht. Prüfen Sie das Headset.</translation>
    </message>
    <message>
        <source>Imagined movement cannot work without the electrodes {names}. Check the headset.</source>
        <translation>Vorgestellte Bewegung geht nicht ohne die Elektroden {names}. Prüfen Sie das Headset.</translation>
    </message>
    <message>
        <source>Check electrode {name}. It is left out for now.</source>
        <translation>Prüfen Sie Elektrode {name}. Sie wird vorerst ausgelassen.</translation>
    </message>
    <message>
        <source>Check electrodes {names}. They are left out for now.</source>
        <translation>Prüfen Sie die Elektroden {names}. Sie werden vorerst ausgelassen.</translation>
    </message>
    <message>
        <source>The eye tracker is not responding. The mouse works meanwhile.</source>
        <translation>Der Eyetracker antwortet nicht. Solange funktioniert die Maus.</translation>
    </message>
    <message>
        <source>The EEG headset is not responding.</source>
        <translation>Das EEG-Headset antwortet nicht.</translation>
    </message>
    <message>
        <source>The skin and pulse sensor is not responding.</source>
        <translation>Der Haut- und Pulssensor antwortet nicht.</translation>
    </message>
    <message>
        <source>That cannot be undone.</source>
        <translation>Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Cannot read {file}: {reason}.</source>
        <translation>{file} lässt sich nicht lesen: {reason}.</translation>
    </message>
    <message>
        <source>{name} is damaged or locked.</source>
        <translation>{name} ist beschädigt oder gesperrt.</translation>
    </message>
    <message>
        <source>{file} is past the limit of {size} MB or {count} files.</source>
        <translation>{file} überschreitet die Grenze von {size} MB oder {count} Dateien.</translation>
    </message>
    <message>
        <source>{file} is damaged.</source>
        <translation>{file} ist beschädigt.</translation>
    </message>
    <message>
        <source>{part}: this is left out, since its library could not be installed on this computer.</source>
        <translation>{part}: Dies fehlt, weil die Bibliothek dafür auf diesem Computer nicht installiert werden konnte.</translation>
    </message>
    <message>
        <source>Better suggestions</source>
        <translation>Bessere Vorschläge</translation>
    </message>
    <message>
        <source>Natural voices</source>
        <translation>Natürliche Stimmen</translation>
    </message>
    <message>
        <source>Head pointer and switches of the face</source>
        <translation>Kopfzeiger und Gesichtsschalter</translation>
    </message>
    <message>
        <source>Block adverts</source>
        <translation>Werbung blockieren</translation>
    </message>
    <message>
        <source>Headsets that connect through BrainFlow</source>
        <translation>Headsets, die über BrainFlow verbunden werden</translation>
    </message>
    <message>
        <source>Saved sign-ins</source>
        <translation>Gespeicherte Anmeldungen</translation>
    </message>
    <message>
        <source>Devices and recordings over LSL</source>
        <translation>Geräte und Aufnahmen über LSL</translation>
    </message>
    <message>
        <source>Type more sentences. The computer needs {least} wrong and {least} right choices, and has {wrong} wrong and {right} right so far.</source>
        <translation>Schreiben Sie mehr Sätze. Der Computer braucht {least} falsche und {least} richtige Auswahlen und hat bisher {wrong} falsche und {right} richtige.</translation>
    </message>
    <message>
        <source>The EEG shows no signal. Check the electrodes, and record again.</source>
        <translation>Das EEG zeigt kein Signal. Prüfen Sie die Elektroden und nehmen Sie erneut auf.</translation>
    </message>
    <message>
        <source>The result is no better than guessing. Check the electrodes, or try other tasks.</source>
        <translation>Das Ergebnis ist nicht besser als Raten. Prüfen Sie die Elektroden oder versuchen Sie andere Aufgaben.</translation>
    </message>
    <message>
        <source>The result is good enough to use the browser.</source>
        <translation>Das Ergebnis reicht, um den Browser zu bedienen.</translation>
    </message>
    <message>
        <source>The result is not yet good enough to use the browser.</source>
        <translation>Das Ergebnis reicht noch nicht, um den Browser zu bedienen.</translation>
    </message>
    <message>
        <source>These electrodes were used in the calibration, and are missing now: {names}.</source>
        <translation>Diese Elektroden wurden beim Kalibrieren benutzt und fehlen jetzt: {names}.</translation>
    </message>
    <message>
        <source>The headset&apos;s sampling rate has changed. Calibrate again.</source>
        <translation>Die Abtastrate des Headsets hat sich geändert. Kalibrieren Sie erneut.</translation>
    </message>
    <message>
        <source>Imagined movement needs a headset with a sampling rate of {rate} Hz or more.</source>
        <translation>Vorgestellte Bewegung braucht ein Headset mit mindestens {rate} Hz Abtastrate.</translation>
    </message>
    <message>
        <source>This method needs trials of {seconds} s.</source>
        <translation>Diese Methode braucht Durchgänge von {seconds} s.</translation>
    </message>
    <message>
        <source>Two tasks need {count} trials each with clean EEG. Record more trials.</source>
        <translation>Zwei Aufgaben brauchen je {count} Versuche mit sauberem EEG. Zeichnen Sie mehr auf.</translation>
    </message>
    <message>
        <source>The calibration needs channels that are missing: {names}.</source>
        <translation>Die Kalibrierung braucht Kanäle, die fehlen: {names}.</translation>
    </message>
    <message>
        <source>The calibration was made at {made} Hz, and this EEG has {given} Hz.</source>
        <translation>Die Kalibrierung entstand bei {made} Hz, dieses EEG hat {given} Hz.</translation>
    </message>
    <message>
        <source>Too few flashes have clean EEG. Check the electrodes and calibrate again.</source>
        <translation>Zu wenige Blitze haben sauberes EEG. Prüfen Sie die Elektroden und kalibrieren Sie neu.</translation>
    </message>
    <message>
        <source>The recording is too short. It has {count} target flashes, and {least} are needed.</source>
        <translation>Die Aufnahme ist zu kurz. Sie hat {count} Zielblitze, nötig sind {least}.</translation>
    </message>
    <message>
        <source>No LSL stream of skin or pulse was found. Start the sensor&apos;s program.</source>
        <translation>Kein LSL-Strom für Haut oder Puls gefunden. Starten Sie das Programm des Sensors.</translation>
    </message>
    <message>
        <source>This device has no channels of that kind.</source>
        <translation>Dieses Gerät hat keine Kanäle dieser Art.</translation>
    </message>
    <message>
        <source>Install it with: {command}</source>
        <translation>Installieren mit: {command}</translation>
    </message>
    <message>
        <source>The Shimmer does not answer on {port}. Switch it on, and pair it.</source>
        <translation>Der Shimmer antwortet nicht an {port}. Schalten Sie ihn ein und koppeln Sie ihn.</translation>
    </message>
    <message>
        <source>BrainFlow has no board {name}. Try {others}.</source>
        <translation>BrainFlow kennt kein Board {name}. Versuchen Sie {others}.</translation>
    </message>
    <message>
        <source>The installer may not carry this headset&apos;s library. Use its own program and LSL, or run GazeBrowser with Python.</source>
        <translation>Das Installationsprogramm darf die Bibliothek dieses Headsets nicht enthalten. Nutzen Sie sein eigenes Programm und LSL, oder starten Sie GazeBrowser mit Python.</translation>
    </message>
    <message>
        <source>The headset is not responding. Switch it on, and check its connection.</source>
        <translation>Das Headset antwortet nicht. Schalten Sie es ein und prüfen Sie die Verbindung.</translation>
    </message>
    <message>
        <source>The device reported an error. Check its cable and its own program.</source>
        <translation>Das Gerät hat einen Fehler gemeldet. Prüfen Sie sein Kabel und sein Programm.</translation>
    </message>
    <message>
        <source>No EEG headset was found. Start its own program, and turn on LSL there.</source>
        <translation>Kein EEG-Headset gefunden. Starten Sie sein Programm und schalten Sie dort LSL ein.</translation>
    </message>
    <message>
        <source>{names} sends no raw EEG. In the headset&apos;s program, choose the raw signal (time series).</source>
        <translation>{names} sendet kein Roh-EEG. Wählen Sie im Programm des Headsets das Rohsignal (Zeitreihe).</translation>
    </message>
    <message>
        <source>The program Gazepoint Control is not responding. Start it.</source>
        <translation>Das Programm Gazepoint Control antwortet nicht. Starten Sie es.</translation>
    </message>
    <message>
        <source>No eye tracker was found. Start its own program, and turn on LSL there.</source>
        <translation>Kein Eyetracker gefunden. Starten Sie sein Programm und schalten Sie dort LSL ein.</translation>
    </message>
    <message>
        <source>The replayed file has ended.</source>
        <translation>Die abgespielte Datei ist zu Ende.</translation>
    </message>
    <message>
        <source>This copy of GazeBrowser cannot read a Tobii directly. Let Tobii&apos;s own program move the pointer, and choose “Mouse pointer”.</source>
        <translation>Dieser GazeBrowser kann einen Tobii nicht direkt lesen. Lassen Sie Tobiis Programm den Zeiger bewegen und wählen Sie „Mauszeiger“.</translation>
    </message>
    <message>
        <source>No Tobii tracker was found. Plug it in.</source>
        <translation>Kein Tobii-Tracker gefunden. Schließen Sie ihn an.</translation>
    </message>
    <message>
        <source>This Tobii needs a Pro licence. Let Tobii&apos;s own program move the pointer instead.</source>
        <translation>Dieser Tobii braucht eine Pro-Lizenz. Lassen Sie stattdessen Tobiis Programm den Zeiger bewegen.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Kein Kontakt</translation>
    </message>
    <message>
        <source>Noisy</source>
        <translation>Verrauscht</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Netzbrummen</translation>
    </message>
    <message>
        <source>There is no signal at {names}. Check the cable and the plug.</source>
        <translation>An {names} gibt es kein Signal. Prüfen Sie Kabel und Stecker.</translation>
    </message>
    <message>
        <source>There is no contact at {names}. Press the electrode onto the skin, and check the ear clips.</source>
        <translation>An {names} fehlt der Kontakt. Drücken Sie die Elektrode auf die Haut und prüfen Sie die Ohrclips.</translation>
    </message>
    <message>
        <source>The signal is noisy at {names}. Part the hair, add gel, and ask the person to relax their jaw.</source>
        <translation>Das Signal an {names} rauscht. Teilen Sie das Haar, geben Sie Gel dazu und bitten Sie die Person, den Kiefer zu lockern.</translation>
    </message>
    <message>
        <source>Mains power disturbs {names}. Wet the electrode again, and move power cables away.</source>
        <translation>Das Stromnetz stört {names}. Befeuchten Sie die Elektrode neu und legen Sie Stromkabel weiter weg.</translation>
    </message>
    <message>
        <source>No device is chosen.</source>
        <translation>Kein Gerät gewählt.</translation>
    </message>
    <message>
        <source>The device is sending nothing. Check its power and its cable.</source>
        <translation>Das Gerät sendet nichts. Prüfen Sie Strom und Kabel.</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Augen</translation>
    </message>
    <message>
        <source>GazeBrowser follows the mouse pointer. Calibrate to see how exact it is.</source>
        <translation>GazeBrowser folgt dem Mauszeiger. Kalibrieren Sie, um zu sehen, wie genau er ist.</translation>
    </message>
    <message>
        <source>The camera follows the head. Choose Calibrate to fit the pointer to the person.</source>
        <translation>Die Kamera folgt dem Kopf. Wählen Sie Kalibrieren, um den Zeiger an die Person anzupassen.</translation>
    </message>
    <message>
        <source>The tracker sees the eyes {percent}% of the time ({rate} Hz).</source>
        <translation>Der Eyetracker sieht die Augen {percent}% der Zeit ({rate} Hz).</translation>
    </message>
    <message>
        <source>Aim the tracker at the eyes, from about 60 cm.</source>
        <translation>Richten Sie den Tracker aus etwa 60 cm auf die Augen.</translation>
    </message>
    <message>
        <source>The tracker&apos;s signal is shaky. Keep sunlight out, and clean the person&apos;s glasses.</source>
        <translation>Das Signal des Eyetrackers zittert. Halten Sie Sonnenlicht fern und putzen Sie die Brille der Person.</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Empfang läuft…</translation>
    </message>
    <message numerus="yes">
        <source>{good} of {count} electrodes are good, at {rate} Hz.</source>
        <translation>
            <numerusform>{good} von {count} Elektroden ist gut, mit {rate} Hz.</numerusform>
            <numerusform>{good} von {count} Elektroden sind gut, mit {rate} Hz.</numerusform>
        </translation>
    </message>
    <message>
        <source>This EEG is simulated.</source>
        <translation>Dieses EEG ist simuliert.</translation>
    </message>
    <message>
        <source>The signal arrives unevenly. In the computer&apos;s settings, set the USB port&apos;s latency timer to 1 ms.</source>
        <translation>Das Signal kommt ungleichmäßig an. Stellen Sie in den Computereinstellungen die Wartezeit des USB-Anschlusses auf 1 ms.</translation>
    </message>
    <message>
        <source>Skin and pulse</source>
        <translation>Haut und Puls</translation>
    </message>
    <message>
        <source>The skin electrodes have contact.</source>
        <translation>Die Hautelektroden haben Kontakt.</translation>
    </message>
    <message>
        <source>The skin electrodes have lost contact. Tighten their straps.</source>
        <translation>Die Hautelektroden haben keinen Kontakt mehr. Ziehen Sie die Bänder fester.</translation>
    </message>
    <message>
        <source>Pulse: {rate} a minute.</source>
        <translation>Puls: {rate} pro Minute.</translation>
    </message>
    <message>
        <source>No pulse yet. Refit the sensor, and keep still for 10 seconds.</source>
        <translation>Noch kein Puls. Legen Sie den Sensor neu an und halten Sie 10 Sekunden still.</translation>
    </message>
    <message>
        <source>Several devices were found, and {name} is in use. To use {others}, choose Signals, then Find devices.</source>
        <translation>Mehrere Geräte wurden gefunden; {name} wird benutzt. Für {others} wählen Sie Signale, dann Geräte suchen.</translation>
    </message>
    <message>
        <source>Keep the screen and the computer awake</source>
        <translation>Bildschirm und Computer wach halten</translation>
    </message>
    <message>
        <source>Stops the screen from going dark or locking. Leave it on, since the person cannot wake it.</source>
        <translation>Verhindert, dass der Bildschirm dunkel wird oder sperrt. Eingeschaltet lassen, da die Person ihn nicht wecken kann.</translation>
    </message>
    <message>
        <source>The screen cannot be kept on. Turn off its blanking in the computer&apos;s own settings.</source>
        <translation>Der Bildschirm lässt sich nicht wach halten. Schalten Sie das Abdunkeln in den Einstellungen des Computers aus.</translation>
    </message>
    <message>
        <source>The battery is low. Please plug in the computer.</source>
        <translation>Der Akku ist fast leer. Bitte schließen Sie den Computer ans Netz an.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Nichts gefunden.</translation>
    </message>
    <message>
        <source>Adverts are blocked from the next page on.</source>
        <translation>Ab der nächsten Seite wird Werbung blockiert.</translation>
    </message>
    <message>
        <source>Block adverts here</source>
        <translation>Werbung hier blockieren</translation>
    </message>
    <message>
        <source>Allow adverts here</source>
        <translation>Werbung hier erlauben</translation>
    </message>
    <message>
        <source>Hide adverts and cookie banners, so that there is less to choose from.</source>
        <translation>Werbung und Cookie-Banner ausblenden, damit es weniger zu wählen gibt.</translation>
    </message>
    <message>
        <source>Cannot save {file}: {reason}.</source>
        <translation>{file} lässt sich nicht speichern: {reason}.</translation>
    </message>
    <message>
        <source>A filter list could not be fetched from {site} ({reason}).</source>
        <translation>Eine Filterliste konnte nicht von {site} geladen werden ({reason}).</translation>
    </message>
    <message>
        <source>{name} holds nothing that can be used.</source>
        <translation>{name} enthält nichts Brauchbares.</translation>
    </message>
    <message>
        <source>Block adverts and cookie banners?</source>
        <translation>Werbung und Cookie-Hinweise blockieren?</translation>
    </message>
    <message>
        <source>Adverts and cookie banners are blocked.</source>
        <translation>Werbung und Cookie-Hinweise werden blockiert.</translation>
    </message>
    <message>
        <source>The filter lists are being fetched…</source>
        <translation>Die Filterlisten werden geladen…</translation>
    </message>
    <message>
        <source>No filter list has been downloaded yet.</source>
        <translation>Es wurde noch keine Filterliste geladen.</translation>
    </message>
    <message>
        <source>Filter lists are fetched from {sites} every five days. They learn nothing of what you visit. Cookies are never accepted for you.</source>
        <translation>Alle fünf Tage werden Filterlisten von {sites} geladen. Dort erfährt niemand, was Sie besuchen. Cookies werden nie für Sie akzeptiert.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Put the camera at an arm&apos;s length, about as high as the eyes. Light the face from the front, with no window behind it.</source>
        <translation>Stellen Sie die Kamera eine Armlänge entfernt auf, etwa in Augenhöhe. Beleuchten Sie das Gesicht von vorn, ohne Fenster dahinter.</translation>
    </message>
    <message>
        <source>Head, by the camera</source>
        <translation>Kopf, über die Kamera</translation>
    </message>
    <message>
        <source>Rest the ring on a button until it has filled up.</source>
        <translation>Den Ring auf einer Schaltfläche halten, bis sie sich gefüllt hat.</translation>
    </message>
    <message>
        <source>Keep the ring on “Talk”. It turns into “Call for help”. Keep it there until that has filled up.</source>
        <translation>Den Ring auf „Sprechen“ halten. Daraus wird „Hilfe rufen“. Dort bleiben, bis es sich gefüllt hat.</translation>
    </message>
    <message>
        <source>To open a link, rest the ring on it. Then move the ring to its button at the side.</source>
        <translation>Um einen Link zu öffnen, halten Sie den Ring darauf. Führen Sie ihn dann zu seiner Taste an der Seite.</translation>
    </message>
    <message>
        <source>To scroll, rest the ring on the lower edge.</source>
        <translation>Zum Blättern den Ring auf den unteren Rand halten.</translation>
    </message>
    <message>
        <source>Where the game tells you to look at something, rest the ring on it.</source>
        <translation>Wo das Spiel sagt, etwas anzusehen, den Ring darauf halten.</translation>
    </message>
    <message>
        <source>Raised eyebrows</source>
        <translation>Gehobene Augenbrauen</translation>
    </message>
    <message>
        <source>Open mouth</source>
        <translation>Offener Mund</translation>
    </message>
    <message>
        <source>Wink</source>
        <translation>Zwinkern</translation>
    </message>
    <message>
        <source>Smile</source>
        <translation>Lächeln</translation>
    </message>
    <message>
        <source>Shut eyes</source>
        <translation>Geschlossene Augen</translation>
    </message>
    <message>
        <source>The fit of the head pointer</source>
        <translation>Die Anpassung des Kopfzeigers</translation>
    </message>
    <message>
        <source>With the head</source>
        <translation>Mit dem Kopf</translation>
    </message>
    <message>
        <source>For a person who can turn their head a little. The computer&apos;s own camera is enough.</source>
        <translation>Für eine Person, die den Kopf etwas drehen kann. Die Kamera des Computers genügt.</translation>
    </message>
    <message>
        <source>With the face or the voice</source>
        <translation>Mit Gesicht oder Stimme</translation>
    </message>
    <message>
        <source>For a person who can raise a brow, open their mouth, wink or hum. The computer&apos;s own camera or microphone is enough.</source>
        <translation>Für eine Person, die eine Braue heben, den Mund öffnen, zwinkern oder summen kann. Kamera oder Mikrofon des Computers genügen.</translation>
    </message>
    <message>
        <source>Then fit the pointer: the person turns toward five dots, only as far as is comfortable. It takes 11 seconds.</source>
        <translation>Passen Sie dann den Zeiger an: Die Person dreht sich zu fünf Punkten, nur so weit es bequem ist. Das dauert 11 Sekunden.</translation>
    </message>
    <message>
        <source>The camera is starting.</source>
        <translation>Die Kamera startet.</translation>
    </message>
    <message>
        <source>The face model is not on this computer yet. Download it under Settings, Devices, Camera.</source>
        <translation>Das Gesichtsmodell ist noch nicht auf diesem Computer. Laden Sie es unter Einstellungen, Geräte, Kamera herunter.</translation>
    </message>
    <message>
        <source>The face model cannot run on this computer, since the library LiteRT is missing.</source>
        <translation>Das Gesichtsmodell läuft auf diesem Computer nicht, weil die Bibliothek LiteRT fehlt.</translation>
    </message>
    <message>
        <source>No camera was found. Plug it in, or turn it on with the laptop&apos;s camera key.</source>
        <translation>Es wurde keine Kamera gefunden. Schließen Sie sie an oder schalten Sie sie mit der Kamerataste des Laptops ein.</translation>
    </message>
    <message>
        <source>The camera gives no picture. Close any other program that uses it, and check that the system allows it.</source>
        <translation>Die Kamera liefert kein Bild. Schließen Sie andere Programme, die sie nutzen, und prüfen Sie, ob das System sie erlaubt.</translation>
    </message>
    <message>
        <source>The system does not let GazeBrowser use the camera. Allow it in the system&apos;s privacy settings.</source>
        <translation>Das System lässt GazeBrowser die Kamera nicht nutzen. Erlauben Sie es in den Datenschutzeinstellungen des Systems.</translation>
    </message>
    <message>
        <source>The camera has stopped, and is being started again.</source>
        <translation>Die Kamera ist ausgefallen und wird neu gestartet.</translation>
    </message>
    <message>
        <source>The film cannot be played.</source>
        <translation>Der Film kann nicht abgespielt werden.</translation>
    </message>
    <message>
        <source>The camera sees no face. Turn it toward the person.</source>
        <translation>Die Kamera sieht kein Gesicht. Richten Sie sie auf die Person.</translation>
    </message>
    <message>
        <source>The camera&apos;s picture is dark. Open its cover, or turn on a light.</source>
        <translation>Das Kamerabild ist dunkel. Öffnen Sie die Abdeckung oder schalten Sie ein Licht ein.</translation>
    </message>
    <message>
        <source>The camera sees another face than before. If it is the person&apos;s, choose Menu, Recentre.</source>
        <translation>Die Kamera sieht ein anderes Gesicht als zuvor. Wenn es das der Person ist, wählen Sie Menü, Zentrieren.</translation>
    </message>
    <message>
        <source>Rest your head comfortably, and face the dot</source>
        <translation>Halten Sie den Kopf bequem und wenden Sie sich dem Punkt zu</translation>
    </message>
    <message>
        <source>Turn your head to the left</source>
        <translation>Drehen Sie den Kopf nach links</translation>
    </message>
    <message>
        <source>Turn your head to the right</source>
        <translation>Drehen Sie den Kopf nach rechts</translation>
    </message>
    <message>
        <source>Tilt your head up</source>
        <translation>Heben Sie den Kopf</translation>
    </message>
    <message>
        <source>Tilt your head down</source>
        <translation>Senken Sie den Kopf</translation>
    </message>
    <message>
        <source>Fit the head pointer</source>
        <translation>Kopfzeiger anpassen</translation>
    </message>
    <message>
        <source>Go only as far as is comfortable.</source>
        <translation>Gehen Sie nur so weit, wie es bequem ist.</translation>
    </message>
    <message>
        <source>The face was not seen for long enough, so nothing was changed.</source>
        <translation>Das Gesicht war nicht lange genug zu sehen, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The head moved too little, so the pointer was not fitted. Try again, or choose a switch of the face.</source>
        <translation>Der Kopf hat sich zu wenig bewegt, daher wurde der Zeiger nicht angepasst. Versuchen Sie es erneut oder wählen Sie einen Gesichtsschalter.</translation>
    </message>
    <message>
        <source>The pointer now reaches the whole screen.</source>
        <translation>Der Zeiger erreicht jetzt den ganzen Bildschirm.</translation>
    </message>
    <message>
        <source>Recentre</source>
        <translation>Zentrieren</translation>
    </message>
    <message>
        <source>The head pointer is not working. The mouse works meanwhile.</source>
        <translation>Der Kopfzeiger funktioniert nicht. Solange funktioniert die Maus.</translation>
    </message>
    <message>
        <source>The person turns toward five dots. Do this when the edges are hard to reach.</source>
        <translation>Die Person dreht sich zu fünf Punkten. Tun Sie das, wenn die Ränder schwer zu erreichen sind.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>See what the camera sees, for a head pointer or a switch of the face.</source>
        <translation>Sehen Sie, was die Kamera sieht, für einen Kopfzeiger oder einen Gesichtsschalter.</translation>
    </message>
    <message>
        <source>Get the face model</source>
        <translation>Gesichtsmodell holen</translation>
    </message>
    <message>
        <source>Another camera</source>
        <translation>Andere Kamera</translation>
    </message>
    <message>
        <source>Follow the face in the middle</source>
        <translation>Dem Gesicht in der Mitte folgen</translation>
    </message>
    <message>
        <source>The camera needs a model that finds faces. It is a download of 4 MB.</source>
        <translation>Die Kamera braucht ein Modell, das Gesichter findet. Der Download ist 4 MB groß.</translation>
    </message>
    <message>
        <source>The face is far away. Bring the camera to about an arm&apos;s length.</source>
        <translation>Das Gesicht ist weit weg. Bringen Sie die Kamera auf etwa eine Armlänge heran.</translation>
    </message>
    <message>
        <source>The ring should lie around the person&apos;s face. No picture is stored or sent.</source>
        <translation>Der Ring soll um das Gesicht der Person liegen. Kein Bild wird gespeichert oder gesendet.</translation>
    </message>
    <message>
        <source>The camera sees the face</source>
        <translation>Die Kamera sieht das Gesicht</translation>
    </message>
    <message>
        <source>Place the camera</source>
        <translation>Kamera aufstellen</translation>
    </message>
    <message>
        <source>Raise the eyebrows, and hold them up</source>
        <translation>Heben Sie die Augenbrauen und halten Sie sie oben</translation>
    </message>
    <message>
        <source>Open the mouth, and hold it open</source>
        <translation>Öffnen Sie den Mund und halten Sie ihn offen</translation>
    </message>
    <message>
        <source>Shut one eye, and keep it shut</source>
        <translation>Schließen Sie ein Auge und halten Sie es zu</translation>
    </message>
    <message>
        <source>Smile broadly, and hold the smile</source>
        <translation>Lächeln Sie breit und halten Sie das Lächeln</translation>
    </message>
    <message>
        <source>Shut both eyes, and keep them shut</source>
        <translation>Schließen Sie beide Augen und halten Sie sie zu</translation>
    </message>
    <message>
        <source>Nothing was changed. Light the face from the front and bring the camera nearer, or choose another gesture.</source>
        <translation>Nichts wurde geändert. Beleuchten Sie das Gesicht von vorn und bringen Sie die Kamera näher, oder wählen Sie eine andere Geste.</translation>
    </message>
    <message>
        <source>Now talk, blink and look around as usual</source>
        <translation>Sprechen, blinzeln und schauen Sie jetzt wie sonst</translation>
    </message>
    <message>
        <source>GazeBrowser needs the camera to follow your face, and keeps it. The page gets a picture only if this computer can share the camera, or has a second one.</source>
        <translation>GazeBrowser braucht die Kamera, um Ihrem Gesicht zu folgen, und behält sie. Die Seite bekommt nur ein Bild, wenn dieser Computer die Kamera teilen kann oder eine zweite hat.</translation>
    </message>
    <message>
        <source>First choose the head pointer under Settings, Devices, Eye tracker.</source>
        <translation>Wählen Sie zuerst den Kopfzeiger unter Einstellungen, Geräte, Eyetracker.</translation>
    </message>
    <message>
        <source>The camera now follows the face in the middle.</source>
        <translation>Die Kamera folgt jetzt dem Gesicht in der Mitte.</translation>
    </message>
    <message>
        <source>Camera on</source>
        <translation>Kamera an</translation>
    </message>
    <message>
        <source>A page had taken the camera that you need, so it was loaded anew.</source>
        <translation>Eine Seite hatte die Kamera übernommen, die Sie brauchen, und wurde daher neu geladen.</translation>
    </message>
    <message>
        <source>Could not be saved</source>
        <translation>Speichern fehlgeschlagen</translation>
    </message>
    <message>
        <source>Start with the computer</source>
        <translation>Mit dem Computer starten</translation>
    </message>
    <message>
        <source>Turn this on, so that the person can call again after a restart.</source>
        <translation>Einschalten, damit die Person nach einem Neustart wieder rufen kann.</translation>
    </message>
    <message>
        <source>Links from e-mail and other programs then open here.</source>
        <translation>Links aus E-Mails und anderen Programmen öffnen sich dann hier.</translation>
    </message>
    <message>
        <source>Default browser</source>
        <translation>Standardbrowser</translation>
    </message>
    <message>
        <source>This opens the computer&apos;s own settings, which need a mouse.</source>
        <translation>Das öffnet die Einstellungen des Computers, die eine Maus brauchen.</translation>
    </message>
    <message>
        <source>A new tab is waiting.</source>
        <translation>Ein neuer Tab wartet.</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Downloads</translation>
    </message>
    <message>
        <source>Files are saved in {folder}</source>
        <translation>Dateien werden in {folder} gespeichert</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open the file</source>
        <translation>Datei öffnen</translation>
    </message>
    <message>
        <source>It is damaged or locked. If it came from a site, sign in and download it again.</source>
        <translation>Sie ist beschädigt oder gesperrt. Falls sie von einer Website kam, melden Sie sich an und laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <source>It is locked with a password. Ask the sender for a PDF, or for a copy with no password.</source>
        <translation>Sie ist mit einem Passwort gesperrt. Bitten Sie den Absender um ein PDF oder um eine Kopie ohne Passwort.</translation>
    </message>
    <message>
        <source>It is in an old format of Word. Ask the sender for a PDF or a .docx file.</source>
        <translation>Sie hat ein altes Word-Format. Bitten Sie den Absender um ein PDF oder eine .docx-Datei.</translation>
    </message>
    <message>
        <source>The file or its contents are too large.</source>
        <translation>Die Datei oder ihr Inhalt ist zu groß.</translation>
    </message>
    <message>
        <source>The file&apos;s text encoding is unknown. Ask the sender to save it as UTF-8.</source>
        <translation>Die Textkodierung der Datei ist unbekannt. Bitten Sie den Absender, sie als UTF-8 zu speichern.</translation>
    </message>
    <message>
        <source>The file has nothing in it that can be shown.</source>
        <translation>Die Datei enthält nichts, was gezeigt werden kann.</translation>
    </message>
    <message>
        <source>This browser opens PDF, Word, OpenDocument and plain text, EPUB, pictures, sound, video and ZIP.</source>
        <translation>Dieser Browser öffnet PDF, Texte aus Word und OpenDocument, reinen Text, EPUB, Bilder, Ton, Video und ZIP.</translation>
    </message>
    <message>
        <source>Not all of the pictures can be shown.</source>
        <translation>Nicht alle Bilder können angezeigt werden.</translation>
    </message>
    <message>
        <source>Picture: {text}</source>
        <translation>Bild: {text}</translation>
    </message>
    <message>
        <source>(struck out: {text})</source>
        <translation>(durchgestrichen: {text})</translation>
    </message>
    <message>
        <source>Comment: {text}</source>
        <translation>Kommentar: {text}</translation>
    </message>
    <message>
        <source>Something went wrong while the file was being read.</source>
        <translation>Beim Lesen der Datei ist etwas schiefgegangen.</translation>
    </message>
    <message>
        <source>This file cannot be opened.</source>
        <translation>Diese Datei lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Wird geladen…</translation>
    </message>
    <message>
        <source>This document has tracked changes. They are shown as accepted.</source>
        <translation>Dieses Dokument enthält nachverfolgte Änderungen. Sie werden als angenommen gezeigt.</translation>
    </message>
    <message>
        <source>A chart or another part of this document cannot be shown.</source>
        <translation>Ein Diagramm oder ein anderer Teil dieses Dokuments kann nicht angezeigt werden.</translation>
    </message>
    <message>
        <source>Links and pictures</source>
        <translation>Links und Bilder</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Trained model</source>
        <translation>Trainiertes Modell</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Noticing mistakes</source>
        <translation>Fehler erkennen</translation>
    </message>
    <message>
        <source>Your EEG can show that a choice went wrong.</source>
        <translation>Ihr EEG kann zeigen, dass eine Auswahl falsch war.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. Choose one under Settings, Devices.</source>
        <translation>Es ist kein EEG-Headset gewählt. Wählen Sie eines unter Einstellungen, Geräte.</translation>
    </message>
    <message>
        <source>Copy five sentences. Watch each key as it lights up, and delete a wrong letter at once.</source>
        <translation>Schreiben Sie fünf Sätze ab. Achten Sie auf jede aufleuchtende Taste und löschen Sie Fehler sofort.</translation>
    </message>
    <message numerus="yes">
        <source>It noticed {caught} of {errors} mistakes, and wrongly doubted {false_alarms} of {correct} right keys.</source>
        <translation>
            <numerusform>{caught} von {errors} Fehlern wurde erkannt, {false_alarms} von {correct} richtigen Tasten zu Unrecht angezweifelt.</numerusform>
            <numerusform>{caught} von {errors} Fehlern wurden erkannt, {false_alarms} von {correct} richtigen Tasten zu Unrecht angezweifelt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Noticing mistakes will save you time.</source>
        <translation>Die Fehlererkennung spart Ihnen Zeit.</translation>
    </message>
    <message>
        <source>Noticing mistakes would not save you time, so it stays off.</source>
        <translation>Die Fehlererkennung würde keine Zeit sparen und bleibt deshalb aus.</translation>
    </message>
    <message>
        <source>Start training</source>
        <translation>Training starten</translation>
    </message>
    <message>
        <source>Offer to undo</source>
        <translation>Rückgängig anbieten</translation>
    </message>
    <message>
        <source>Did you mean “{name}”?</source>
        <translation>Meinten Sie „{name}“?</translation>
    </message>
    <message>
        <source>No, undo it</source>
        <translation>Nein, rückgängig</translation>
    </message>
    <message>
        <source>Yes, keep it</source>
        <translation>Ja, behalten</translation>
    </message>
    <message>
        <source>Sentence {number} of {count}</source>
        <translation>Satz {number} von {count}</translation>
    </message>
    <message>
        <source>Copy the sentence</source>
        <translation>Schreiben Sie den Satz ab</translation>
    </message>
    <message>
        <source>Take a short break.</source>
        <translation>Machen Sie eine kurze Pause.</translation>
    </message>
    <message>
        <source>Learning your response…</source>
        <translation>Ihre Reaktion wird gelernt…</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>The computer has not yet learned how your brain responds to a mistake.</source>
        <translation>Der Computer hat noch nicht gelernt, wie Ihr Gehirn auf einen Fehler reagiert.</translation>
    </message>
    <message>
        <source>The detector is loading…</source>
        <translation>Der Detektor wird geladen…</translation>
    </message>
    <message>
        <source>The screen turns red, and a loud alarm rings.</source>
        <translation>Der Bildschirm wird rot, und ein lauter Alarm ertönt.</translation>
    </message>
    <message>
        <source>A message also goes to the carer&apos;s phone.</source>
        <translation>Außerdem geht eine Nachricht an das Telefon der Pflegeperson.</translation>
    </message>
    <message>
        <source>Come to me first. Then click “Help is here” to stop the alarm.</source>
        <translation>Kommen Sie zuerst zu mir. Klicken Sie dann auf „Hilfe ist da“, um den Alarm zu beenden.</translation>
    </message>
    <message>
        <source>I speak with “Talk”. Please give me time, and ask questions that I can answer with yes or no.</source>
        <translation>Ich rede über „Sprechen“. Bitte geben Sie mir Zeit und stellen Sie Fragen, die ich mit Ja oder Nein beantworten kann.</translation>
    </message>
    <message>
        <source>I choose “Rest”, and later “Resume”. I can still call while I rest. You can start or end my rest with F8.</source>
        <translation>Ich wähle „Ruhe“ und später „Fortsetzen“. Auch in der Ruhe kann ich rufen. Mit F8 können Sie meine Ruhe beginnen oder beenden.</translation>
    </message>
    <message>
        <source>Check that the computer is plugged in and its sound is on. “Menu”, “Signals” shows whether my device works.</source>
        <translation>Prüfen Sie, ob der Computer am Strom hängt und der Ton an ist. „Menü“, „Signale“ zeigt, ob mein Gerät funktioniert.</translation>
    </message>
    <message>
        <source>How I call for help</source>
        <translation>So rufe ich um Hilfe</translation>
    </message>
    <message>
        <source>When I call</source>
        <translation>Wenn ich rufe</translation>
    </message>
    <message>
        <source>How I rest</source>
        <translation>So ruhe ich</translation>
    </message>
    <message>
        <source>If I cannot choose</source>
        <translation>Wenn ich nichts wählen kann</translation>
    </message>
    <message>
        <source>Bedside sheet</source>
        <translation>Merkblatt fürs Bett</translation>
    </message>
    <message>
        <source>I use this computer to talk and to call for help. Please leave it on.</source>
        <translation>Mit diesem Computer spreche ich und rufe um Hilfe. Bitte lassen Sie ihn an.</translation>
    </message>
    <message>
        <source>This is not a medical alarm. Keep another way to call, and test this one every day.</source>
        <translation>Dies ist kein medizinischer Notruf. Halten Sie einen zweiten Rufweg bereit und testen Sie diesen täglich.</translation>
    </message>
    <message>
        <source>The sheet is ready to print</source>
        <translation>Das Merkblatt kann gedruckt werden</translation>
    </message>
    <message>
        <source>Print this file with any PDF program, and hang it by the bed:</source>
        <translation>Drucken Sie diese Datei mit einem PDF-Programm und hängen Sie sie ans Bett:</translation>
    </message>
    <message>
        <source>Connect a phone</source>
        <translation>Telefon verbinden</translation>
    </message>
    <message>
        <source>The carer&apos;s phone then rings too when the person calls for help.</source>
        <translation>Dann klingelt bei einem Hilferuf auch das Telefon der Pflegeperson.</translation>
    </message>
    <message>
        <source>Let go of the mouse, and ask the person to look around the screen. If the pointer does not follow, turn on mouse control in the tracker&apos;s own program.</source>
        <translation>Lassen Sie die Maus los und bitten Sie die Person, über den Bildschirm zu schauen. Folgt der Zeiger nicht, schalten Sie im Programm des Eyetrackers die Maussteuerung ein.</translation>
    </message>
    <message>
        <source>This takes a few seconds.</source>
        <translation>Das dauert ein paar Sekunden.</translation>
    </message>
    <message>
        <source>The press has arrived.</source>
        <translation>Der Druck ist angekommen.</translation>
    </message>
    <message>
        <source>Ask the person to press the switch once. If nothing happens, go back and choose another kind.</source>
        <translation>Bitten Sie die Person, den Taster einmal zu drücken. Passiert nichts, gehen Sie zurück und wählen eine andere Art.</translation>
    </message>
    <message>
        <source>Save a page to print, which says how the person calls, rests and is helped.</source>
        <translation>Eine Seite zum Drucken speichern: wie die Person ruft, ruht und Hilfe bekommt.</translation>
    </message>
    <message>
        <source>For the head, the face, the voice or a new tracker. A carer is led through it.</source>
        <translation>Für Kopf, Gesicht, Stimme oder einen neuen Eyetracker. Eine Pflegeperson wird hindurchgeführt.</translation>
    </message>
    <message>
        <source>Set up another device</source>
        <translation>Anderes Gerät einrichten</translation>
    </message>
    <message>
        <source>Go through the setup again, step by step.</source>
        <translation>Die Einrichtung noch einmal Schritt für Schritt durchgehen.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Erste Schritte</translation>
    </message>
    <message>
        <source>Welcome to GazeBrowser</source>
        <translation>Willkommen bei GazeBrowser</translation>
    </message>
    <message>
        <source>It lets a person who cannot use their hands browse the web, talk and call for help. You set it up with the mouse, and can change everything later. First, choose their language.</source>
        <translation>Damit kann eine Person ohne ihre Hände surfen, sprechen und um Hilfe rufen. Sie richten es mit der Maus ein und können später alles ändern. Wählen Sie zuerst die Sprache der Person.</translation>
    </message>
    <message>
        <source>Who will use GazeBrowser?</source>
        <translation>Wer wird GazeBrowser benutzen?</translation>
    </message>
    <message>
        <source>The name stays on this computer. More people can be added in the settings.</source>
        <translation>Der Name bleibt auf diesem Computer. Weitere Personen lassen sich in den Einstellungen anlegen.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Enter a name</source>
        <translation>Namen eingeben</translation>
    </message>
    <message>
        <source>How will the person choose things on the screen?</source>
        <translation>Wie wird die Person am Bildschirm auswählen?</translation>
    </message>
    <message>
        <source>Choose what the person can do most easily and surely. You can try another later.</source>
        <translation>Wählen Sie, was die Person am leichtesten und sichersten kann. Sie können später etwas anderes probieren.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Confirm: {name}</source>
        <translation>Bestätigen: {name}</translation>
    </message>
    <message>
        <source>First steps: {number} of {count}</source>
        <translation>Erste Schritte: {number} von {count}</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Skip all</source>
        <translation>Alles überspringen</translation>
    </message>
    <message>
        <source>The device is working</source>
        <translation>Das Gerät funktioniert</translation>
    </message>
    <message>
        <source>The device is not working yet</source>
        <translation>Das Gerät funktioniert noch nicht</translation>
    </message>
    <message>
        <source>Waiting for the device…</source>
        <translation>Warten auf das Gerät…</translation>
    </message>
    <message>
        <source>Does the mouse pointer follow the person&apos;s eyes?</source>
        <translation>Folgt der Mauszeiger den Augen der Person?</translation>
    </message>
    <message>
        <source>Choose another device</source>
        <translation>Anderes Gerät wählen</translation>
    </message>
    <message>
        <source>Continue anyway</source>
        <translation>Trotzdem weiter</translation>
    </message>
    <message>
        <source>Put everything in place</source>
        <translation>Alles in Position bringen</translation>
    </message>
    <message>
        <source>Hello. This is my voice.</source>
        <translation>Hallo. Das ist meine Stimme.</translation>
    </message>
    <message>
        <source>Check the speaker, or choose another voice. Until then, the person&apos;s words are shown in large letters.</source>
        <translation>Prüfen Sie den Lautsprecher oder wählen Sie eine andere Stimme. Bis dahin erscheinen die Worte der Person in großer Schrift.</translation>
    </message>
    <message>
        <source>The computer could not speak</source>
        <translation>Der Computer konnte nicht sprechen</translation>
    </message>
    <message>
        <source>Set the volume with the computer&apos;s own keys, so that you hear it from the next room. The call for help uses the same volume.</source>
        <translation>Stellen Sie die Lautstärke mit den Tasten des Computers so ein, dass Sie sie im Nebenzimmer hören. Der Hilferuf hat dieselbe Lautstärke.</translation>
    </message>
    <message>
        <source>Can you hear the voice?</source>
        <translation>Hören Sie die Stimme?</translation>
    </message>
    <message>
        <source>Play it again</source>
        <translation>Noch einmal hören</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Stimme</translation>
    </message>
    <message>
        <source>They will open a link, say something and make a practice call. Stay with them. You can help with the mouse.</source>
        <translation>Sie öffnet einen Link, sagt etwas und übt den Hilferuf. Bleiben Sie dabei. Sie können mit der Maus helfen.</translation>
    </message>
    <message>
        <source>Now it is the person&apos;s turn</source>
        <translation>Jetzt ist die Person dran</translation>
    </message>
    <message>
        <source>Start the practice</source>
        <translation>Übung starten</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Schritt überspringen</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
    <message>
        <source>The person has opened a link, said something and made a practice call. From now on, calls are real.</source>
        <translation>Die Person hat einen Link geöffnet, etwas gesagt und den Hilferuf geübt. Ab jetzt sind Hilferufe echt.</translation>
    </message>
    <message>
        <source>Some of the practice is still to do. Choose “Back” to try it. From now on, calls are real.</source>
        <translation>Ein Teil der Übung steht noch aus. Wählen Sie dafür „Zurück“. Ab jetzt sind Hilferufe echt.</translation>
    </message>
    <message>
        <source>The game teaches the browser, a few minutes at a time.</source>
        <translation>Das Spiel bringt den Browser bei, ein paar Minuten auf einmal.</translation>
    </message>
    <message>
        <source>Play the first level</source>
        <translation>Erstes Level spielen</translation>
    </message>
    <message>
        <source>Start browsing</source>
        <translation>Lossurfen</translation>
    </message>
    <message>
        <source>Colours and text size on pages too</source>
        <translation>Farben und Textgröße auch auf Seiten</translation>
    </message>
    <message>
        <source>Web pages take on these colours and this text size. Turn it off if pages look broken.</source>
        <translation>Webseiten übernehmen diese Farben und Textgröße. Ausschalten, wenn Seiten kaputt aussehen.</translation>
    </message>
    <message>
        <source>Say the name of what I look at</source>
        <translation>Ansagen, worauf ich schaue</translation>
    </message>
    <message>
        <source>The computer says the name of a button before it is pressed. Turn it on for weak sight.</source>
        <translation>Der Computer nennt eine Schaltfläche, bevor sie gedrückt wird. Bei Sehschwäche einschalten.</translation>
    </message>
    <message>
        <source>To open a link, rest your eyes on it. Then look at its button on this side.</source>
        <translation>Um einen Link zu öffnen, schauen Sie ihn ruhig an. Schauen Sie dann auf seine Taste an dieser Seite.</translation>
    </message>
    <message>
        <source>To scroll, look at the lower edge.</source>
        <translation>Zum Blättern auf den unteren Rand schauen.</translation>
    </message>
    <message>
        <source>Screen to use</source>
        <translation>Bildschirm wählen</translation>
    </message>
    <message>
        <source>Choose the screen that the tracker is on.</source>
        <translation>Wählen Sie den Bildschirm, an dem der Eyetracker ist.</translation>
    </message>
    <message>
        <source>This site&apos;s own look</source>
        <translation>Eigenes Aussehen der Website</translation>
    </message>
    <message>
        <source>Trouble choosing?</source>
        <translation>Mühe beim Wählen?</translation>
    </message>
    <message>
        <source>Several choices went wrong. A short check can adjust the browser to you. You can also try another way of choosing: if it does not work, this one comes back.</source>
        <translation>Mehrere Auswahlen gingen daneben. Eine kurze Prüfung kann den Browser an Sie anpassen. Sie können auch eine andere Art der Auswahl versuchen: Klappt sie nicht, kommt diese zurück.</translation>
    </message>
    <message>
        <source>Check and adjust</source>
        <translation>Prüfen und anpassen</translation>
    </message>
    <message>
        <source>Try: {name}</source>
        <translation>Probieren: {name}</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Jetzt nicht</translation>
    </message>
    <message>
        <source>GazeBrowser moves out of the way, and the call for help keeps working. It comes back when you open it, when the person calls, or after 10 minutes without mouse or keyboard.</source>
        <translation>GazeBrowser macht Platz, und der Hilferuf funktioniert weiter. Es kommt zurück, wenn Sie es öffnen, wenn die Person ruft, oder nach 10 Minuten ohne Maus und Tastatur.</translation>
    </message>
    <message>
        <source>Use another program?</source>
        <translation>Ein anderes Programm benutzen?</translation>
    </message>
    <message>
        <source>Hide GazeBrowser</source>
        <translation>GazeBrowser ausblenden</translation>
    </message>
    <message>
        <source>Carer: use another program</source>
        <translation>Pflegeperson: anderes Programm benutzen</translation>
    </message>
    <message>
        <source>The call for help keeps working meanwhile.</source>
        <translation>Der Hilferuf funktioniert solange weiter.</translation>
    </message>
    <message>
        <source>Fill in sign-in</source>
        <translation>Anmeldung einfügen</translation>
    </message>
    <message>
        <source>No name</source>
        <translation>Ohne Namen</translation>
    </message>
    <message>
        <source>Use this sign-in on {site}?</source>
        <translation>Diese Anmeldung auf {site} verwenden?</translation>
    </message>
    <message>
        <source>It was saved for {site}.</source>
        <translation>Sie wurde für {site} gespeichert.</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Straße und Hausnummer</translation>
    </message>
    <message>
        <source>Flat or floor</source>
        <translation>Wohnung oder Etage</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Postleitzahl</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>County or state</source>
        <translation>Bundesland</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Fill in my details</source>
        <translation>Angaben einfügen</translation>
    </message>
    <message>
        <source>Some of your details could not be filled in. Check each field before you send the form.</source>
        <translation>Einige Ihrer Angaben ließen sich nicht eintragen. Prüfen Sie jedes Feld vor dem Absenden.</translation>
    </message>
    <message>
        <source>Fields filled in: {count}. Check them before you send.</source>
        <translation>Ausgefüllte Felder: {count}. Prüfen Sie sie vor dem Senden.</translation>
    </message>
    <message>
        <source>My details</source>
        <translation>Meine Angaben</translation>
    </message>
    <message>
        <source>Your details go into a form only when you ask for that. Bank cards are never stored.</source>
        <translation>Ihre Angaben kommen nur in ein Formular, wenn Sie das verlangen. Bankkarten werden nie gespeichert.</translation>
    </message>
    <message>
        <source>See, import or remove the passwords for sites.</source>
        <translation>Passwörter für Websites ansehen, importieren oder entfernen.</translation>
    </message>
    <message>
        <source>Enter the name and address once, for filling in forms.</source>
        <translation>Name und Adresse einmal eingeben, zum Ausfüllen von Formularen.</translation>
    </message>
    <message>
        <source>After you have signed in to a site, choose Save this sign-in. A carer can also import a file.</source>
        <translation>Nach der Anmeldung auf einer Website können Sie diese Anmeldung speichern. Eine Betreuungsperson kann auch eine Datei importieren.</translation>
    </message>
    <message>
        <source>Import a file</source>
        <translation>Datei importieren</translation>
    </message>
    <message>
        <source>Rows left out</source>
        <translation>Ausgelassene Zeilen</translation>
    </message>
    <message>
        <source>Sign-ins imported: {count}. Now delete {name}: anyone can read it.</source>
        <translation>Importierte Anmeldungen: {count}. Löschen Sie jetzt {name}: Jeder kann die Datei lesen.</translation>
    </message>
    <message>
        <source>These rows were left out: {rows}</source>
        <translation>Diese Zeilen wurden ausgelassen: {rows}</translation>
    </message>
    <message>
        <source>The passwords are in the computer&apos;s key store. Choose a sign-in to remove it.</source>
        <translation>Die Passwörter liegen im Schlüsselspeicher des Computers. Wählen Sie eine Anmeldung, um sie zu entfernen.</translation>
    </message>
    <message>
        <source>Passwords are in an encrypted file. That protects a copy of this profile, but not from anyone who uses this computer&apos;s account. Choose a sign-in to remove it.</source>
        <translation>Passwörter liegen in einer verschlüsselten Datei. Das schützt eine Kopie dieses Profils, aber nicht vor jemandem, der dieses Computerkonto benutzt. Wählen Sie eine Anmeldung, um sie zu entfernen.</translation>
    </message>
    <message>
        <source>Remove this sign-in?</source>
        <translation>Diese Anmeldung entfernen?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Row {number}</source>
        <translation>Zeile {number}</translation>
    </message>
    <message>
        <source>Save this sign-in</source>
        <translation>Anmeldung speichern</translation>
    </message>
    <message>
        <source>Use a strong password</source>
        <translation>Starkes Passwort</translation>
    </message>
    <message>
        <source>A strong password is filled in, and saved.</source>
        <translation>Ein starkes Passwort wurde eingefügt und gespeichert.</translation>
    </message>
    <message>
        <source>The sign-in could not be filled in. Check the name and the password on the page.</source>
        <translation>Die Anmeldung ließ sich nicht eintragen. Prüfen Sie Name und Passwort auf der Seite.</translation>
    </message>
    <message>
        <source>The sign-in is saved.</source>
        <translation>Die Anmeldung ist gespeichert.</translation>
    </message>
    <message>
        <source>It has no web address.</source>
        <translation>Sie hat keine Webadresse.</translation>
    </message>
    <message>
        <source>It has no password.</source>
        <translation>Sie hat kein Passwort.</translation>
    </message>
    <message>
        <source>Its name or password is too long.</source>
        <translation>Name oder Passwort sind zu lang.</translation>
    </message>
    <message>
        <source>A spreadsheet has changed its name or password.</source>
        <translation>Eine Tabellenkalkulation hat Name oder Passwort verändert.</translation>
    </message>
    <message>
        <source>It lies in the recycle bin.</source>
        <translation>Sie liegt im Papierkorb.</translation>
    </message>
    <message>
        <source>An earlier row has another password for the same site and name.</source>
        <translation>Eine frühere Zeile hat für dieselbe Website und denselben Namen ein anderes Passwort.</translation>
    </message>
    <message>
        <source>{name} has no columns for address, name and password. Export it as CSV.</source>
        <translation>{name} hat keine Spalten für Adresse, Name und Passwort. Exportieren Sie als CSV.</translation>
    </message>
    <message>
        <source>{name} has more than {count} lines.</source>
        <translation>{name} hat mehr als {count} Zeilen.</translation>
    </message>
    <message>
        <source>A file could not be read. It is kept as {name}.</source>
        <translation>Eine Datei war nicht lesbar. Sie bleibt als {name} erhalten.</translation>
    </message>
    <message>
        <source>The computer&apos;s key store is locked, or has lost this password. A carer can unlock it.</source>
        <translation>Der Schlüsselspeicher des Computers ist gesperrt oder hat dieses Passwort verloren. Eine Pflegeperson kann ihn entsperren.</translation>
    </message>
    <message>
        <source>With trophies and praise</source>
        <translation>Mit Pokalen und Lob</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Schlicht</translation>
    </message>
    <message>
        <source>Training game</source>
        <translation>Übungsspiel</translation>
    </message>
    <message>
        <source>Style of the game</source>
        <translation>Stil des Spiels</translation>
    </message>
    <message>
        <source>The game can give trophies and praise. Choose Plain if the person finds that childish.</source>
        <translation>Das Spiel kann Pokale und Lob geben. Wählen Sie Schlicht, wenn die Person das kindisch findet.</translation>
    </message>
    <message>
        <source>Whether the game gives trophies and praise.</source>
        <translation>Ob das Spiel Pokale und Lob gibt.</translation>
    </message>
    <message>
        <source>keeper</source>
        <translation>Leuchtturmwärter</translation>
    </message>
    <message>
        <source>Leave the level</source>
        <translation>Level verlassen</translation>
    </message>
    <message>
        <source>Practice only</source>
        <translation>Nur Übung</translation>
    </message>
    <message>
        <source>Open the link below.</source>
        <translation>Öffnen Sie den Link unten.</translation>
    </message>
    <message>
        <source>A link takes two looks: first at the link, then at its button at the side.</source>
        <translation>Ein Link braucht zwei Blicke: erst auf den Link, dann auf seine Schaltfläche an der Seite.</translation>
    </message>
    <message>
        <source>The lighthouse</source>
        <translation>Der Leuchtturm</translation>
    </message>
    <message>
        <source>Well done. You have opened a link.</source>
        <translation>Gut gemacht. Sie haben einen Link geöffnet.</translation>
    </message>
    <message>
        <source>Open a link</source>
        <translation>Einen Link öffnen</translation>
    </message>
    <message>
        <source>Practise the call for help</source>
        <translation>Den Hilferuf üben</translation>
    </message>
    <message>
        <source>Say something</source>
        <translation>Sagen Sie etwas</translation>
    </message>
    <message>
        <source>Choose “Talk”, and then “Yes” or any phrase. The computer says it aloud.</source>
        <translation>Wählen Sie „Sprechen“ und dann „Ja“ oder einen Satz. Der Computer spricht es aus.</translation>
    </message>
    <message>
        <source>With the mouse, click “Talk” and then “Call for help”.</source>
        <translation>Mit der Maus klicken Sie auf „Sprechen“ und dann auf „Hilfe rufen“.</translation>
    </message>
    <message>
        <source>This is only a practice. No alarm rings, and no phone gets a message.</source>
        <translation>Das ist nur eine Übung. Kein Alarm ertönt, und kein Telefon bekommt eine Nachricht.</translation>
    </message>
    <message>
        <source>This level needs gaze.</source>
        <translation>Dieses Level braucht den Blick.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Time {seconds} s · Accuracy {percent}%</source>
        <translation>Zeit {seconds} s · Genauigkeit {percent} %</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>It would help to play this level again.</source>
        <translation>Es würde helfen, dieses Level noch einmal zu spielen.</translation>
    </message>
    <message>
        <source>You won a trophy</source>
        <translation>Sie haben einen Pokal gewonnen</translation>
    </message>
    <message>
        <source>Level passed</source>
        <translation>Level bestanden</translation>
    </message>
    <message>
        <source>Level not passed</source>
        <translation>Level nicht bestanden</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>Lernkurve</translation>
    </message>
    <message>
        <source>Adjust to my gaze</source>
        <translation>An meinen Blick anpassen</translation>
    </message>
    <message>
        <source>Play again</source>
        <translation>Noch einmal spielen</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>Nächstes Level</translation>
    </message>
    <message>
        <source>The tracker was off by {error} cm, and your gaze wavered by {spread} cm. We suggest correcting that, with a dwell time of {dwell} s and buttons of {size} cm.</source>
        <translation>Der Eyetracker lag {error} cm daneben, und Ihr Blick schwankte um {spread} cm. Wir schlagen vor, das zu korrigieren, mit {dwell} s Verweilzeit und Schaltflächen von {size} cm.</translation>
    </message>
    <message>
        <source>Use these</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Under 50</source>
        <translation>Unter 50</translation>
    </message>
    <message>
        <source>50 or over</source>
        <translation>50 oder älter</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Weiblich</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Männlich</translation>
    </message>
    <message>
        <source>Lighthouse Island</source>
        <translation>Die Leuchtturminsel</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Practise Talk and the call</source>
        <translation>Sprechen und Ruf üben</translation>
    </message>
    <message>
        <source>{name} · trophies: {count}</source>
        <translation>{name} · Pokale: {count}</translation>
    </message>
    <message>
        <source>Best: {score}</source>
        <translation>Bestwert: {score}</translation>
    </message>
    <message>
        <source>Age and gender only shape the feedback. They stay on this computer.</source>
        <translation>Alter und Geschlecht prägen nur die Rückmeldung. Sie bleiben auf diesem Computer.</translation>
    </message>
    <message>
        <source>Nickname</source>
        <translation>Spitzname</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Gender</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>Unlock levels</source>
        <translation>Level freischalten</translation>
    </message>
    <message>
        <source>Tick a level to let the person play it before they have passed the earlier ones.</source>
        <translation>Haken Sie ein Level an, damit die Person es spielen kann, bevor sie die früheren bestanden hat.</translation>
    </message>
    <message>
        <source>Seconds for each attempt</source>
        <translation>Sekunden je Versuch</translation>
    </message>
    <message>
        <source>Errors in each attempt</source>
        <translation>Fehler je Versuch</translation>
    </message>
    <message>
        <source>There is nothing here yet.</source>
        <translation>Hier ist noch nichts.</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Vorige</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nächste</translation>
    </message>
    <message>
        <source>Leaderboard</source>
        <translation>Bestenliste</translation>
    </message>
    <message>
        <source>Trophies</source>
        <translation>Pokale</translation>
    </message>
    <message>
        <source>Calibration makes the gaze more exact: dots appear in turn, and the person looks at each until it moves. It ends by itself within a minute.</source>
        <translation>Das Kalibrieren macht den Blick genauer: Punkte erscheinen nacheinander, und die Person schaut auf jeden, bis er weiterspringt. Es endet von selbst innerhalb einer Minute.</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Check the accuracy</source>
        <translation>Genauigkeit prüfen</translation>
    </message>
    <message>
        <source>Do this when the gaze lands beside what the person looks at.</source>
        <translation>Tun Sie das, wenn der Blick neben dem landet, was die Person ansieht.</translation>
    </message>
    <message>
        <source>Calibrate the gaze</source>
        <translation>Blick kalibrieren</translation>
    </message>
    <message>
        <source>only the part of the screen that you can reach</source>
        <translation>nur der Teil des Bildschirms, den Sie erreichen</translation>
    </message>
    <message>
        <source>larger buttons</source>
        <translation>größere Tasten</translation>
    </message>
    <message>
        <source>a longer dwell time</source>
        <translation>eine längere Verweilzeit</translation>
    </message>
    <message>
        <source>following the better eye</source>
        <translation>dem besseren Auge folgen</translation>
    </message>
    <message>
        <source>Look at the middle of each dot until it moves. It ends by itself, within a minute.</source>
        <translation>Schauen Sie auf die Mitte jedes Punkts, bis er weiterwandert. Es endet binnen einer Minute von selbst.</translation>
    </message>
    <message>
        <source>Look at the dot</source>
        <translation>Schauen Sie auf den Punkt</translation>
    </message>
    <message>
        <source>The eyes were not seen well enough</source>
        <translation>Die Augen wurden nicht gut genug erkannt</translation>
    </message>
    <message>
        <source>The eye tracking is accurate</source>
        <translation>Die Blickerfassung ist genau</translation>
    </message>
    <message>
        <source>The eye tracking is not very accurate</source>
        <translation>Die Blickerfassung ist nicht sehr genau</translation>
    </message>
    <message>
        <source>The gaze lands about {accuracy} cm from the dot, and wavers by {precision} cm. Smaller is better.</source>
        <translation>Der Blick landet etwa {accuracy} cm neben dem Punkt und schwankt um {precision} cm. Kleiner ist besser.</translation>
    </message>
    <message>
        <source>These changes should help:</source>
        <translation>Diese Änderungen sollten helfen:</translation>
    </message>
    <message>
        <source>Try the changes</source>
        <translation>Änderungen ausprobieren</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Erneut prüfen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Glide typing</source>
        <translation>Gleitendes Schreiben</translation>
    </message>
    <message>
        <source>The eyes pass over a word&apos;s letters without stopping. Try it once ordinary typing is easy.</source>
        <translation>Die Augen gleiten ohne Halt über die Buchstaben eines Wortes. Ausprobieren, sobald normales Schreiben leichtfällt.</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Gleiten</translation>
    </message>
    <message>
        <source>Spell</source>
        <translation>Buchstabieren</translation>
    </message>
    <message>
        <source>Delete word</source>
        <translation>Wort löschen</translation>
    </message>
    <message>
        <source>Help is needed. This is a call from GazeBrowser.</source>
        <translation>Hilfe wird gebraucht. Dies ist ein Ruf von GazeBrowser.</translation>
    </message>
    <message>
        <source>Calling for help</source>
        <translation>Hilferuf läuft</translation>
    </message>
    <message>
        <source>HELP</source>
        <translation>HILFE</translation>
    </message>
    <message>
        <source>To end the call, choose “End the call” too.</source>
        <translation>Zum Beenden wählen Sie auch „Ruf beenden“.</translation>
    </message>
    <message>
        <source>Carer: press any key, or click below.</source>
        <translation>Pflegeperson: eine Taste drücken oder unten klicken.</translation>
    </message>
    <message>
        <source>Help is here</source>
        <translation>Hilfe ist da</translation>
    </message>
    <message>
        <source>End the call</source>
        <translation>Ruf beenden</translation>
    </message>
    <message>
        <source>Talk</source>
        <translation>Sprechen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Please go and check. This is an automatic notice, not a call for help.</source>
        <translation>Bitte sehen Sie nach. Dies ist ein automatischer Hinweis, kein Hilferuf.</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Hilfe rufen</translation>
    </message>
    <message>
        <source>Set up the call for help</source>
        <translation>Hilferuf einrichten</translation>
    </message>
    <message>
        <source>Test the alarm, and connect the carer&apos;s phone.</source>
        <translation>Den Alarm testen und das Telefon der Pflegeperson verbinden.</translation>
    </message>
    <message>
        <source>Shut the eyes for {seconds} s, and open them at the second sound.</source>
        <translation>Die Augen {seconds} s schließen und beim zweiten Ton öffnen.</translation>
    </message>
    <message>
        <source>Hold the switch down for {seconds} s.</source>
        <translation>Den Taster {seconds} s gedrückt halten.</translation>
    </message>
    <message>
        <source>This is a test of the call for help. Nobody needs help.</source>
        <translation>Dies ist ein Test des Hilferufs. Niemand braucht Hilfe.</translation>
    </message>
    <message>
        <source>{number} of {count}</source>
        <translation>{number} von {count}</translation>
    </message>
    <message>
        <source>Install the free app “ntfy” on the carer&apos;s phone</source>
        <translation>Installieren Sie die kostenlose App „ntfy“ auf dem Telefon der Pflegeperson</translation>
    </message>
    <message>
        <source>It is in Google Play and the App Store, and needs no account. Allow its notifications.</source>
        <translation>Es gibt sie bei Google Play und im App Store, ohne Konto. Erlauben Sie ihre Mitteilungen.</translation>
    </message>
    <message>
        <source>Messages pass through the service {server}, which can read them. This computer and the phone both need to be online.</source>
        <translation>Nachrichten laufen über den Dienst {server}, der sie lesen kann. Dieser Computer und das Telefon müssen online sein.</translation>
    </message>
    <message>
        <source>Another server</source>
        <translation>Anderer Server</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Address of the ntfy server</source>
        <translation>Adresse des ntfy-Servers</translation>
    </message>
    <message>
        <source>Stop sending calls for help to the phone?</source>
        <translation>Keine Hilferufe mehr an das Telefon senden?</translation>
    </message>
    <message>
        <source>Send a test</source>
        <translation>Test senden</translation>
    </message>
    <message>
        <source>On an iPhone, or if that does not work: open ntfy, tap +, and type this topic.</source>
        <translation>Auf dem iPhone, oder falls das nicht geht: ntfy öffnen, auf + tippen und dieses Thema eingeben.</translation>
    </message>
    <message>
        <source>The server is {server}</source>
        <translation>Der Server ist {server}</translation>
    </message>
    <message>
        <source>Scan the code with the phone&apos;s camera</source>
        <translation>Scannen Sie den Code mit der Kamera des Telefons</translation>
    </message>
    <message>
        <source>Keep it secret. Whoever knows it can read the calls.</source>
        <translation>Halten Sie es geheim. Wer es kennt, kann die Rufe lesen.</translation>
    </message>
    <message>
        <source>Sending a message to the phone…</source>
        <translation>Nachricht ans Telefon wird gesendet…</translation>
    </message>
    <message>
        <source>Did the phone ring?</source>
        <translation>Hat das Telefon geklingelt?</translation>
    </message>
    <message>
        <source>Check that this computer is online, and try again.</source>
        <translation>Prüfen Sie, ob dieser Computer online ist, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>On Android, turn on instant delivery in ntfy, and let its highest priority override Do Not Disturb.</source>
        <translation>Schalten Sie unter Android in ntfy die Sofortzustellung ein, und lassen Sie die höchste Priorität „Nicht stören“ übergehen.</translation>
    </message>
    <message>
        <source>Test it again with the phone locked and muted. A muted iPhone may stay silent.</source>
        <translation>Testen Sie erneut mit gesperrtem, stummem Telefon. Ein stummes iPhone kann still bleiben.</translation>
    </message>
    <message>
        <source>The phone is connected only when you choose “It rang”.</source>
        <translation>Das Telefon ist erst verbunden, wenn Sie „Es hat geklingelt“ wählen.</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Erneut senden</translation>
    </message>
    <message>
        <source>It rang</source>
        <translation>Es hat geklingelt</translation>
    </message>
    <message>
        <source>The phone is connected.</source>
        <translation>Das Telefon ist verbunden.</translation>
    </message>
    <message>
        <source>The message to the phone failed.</source>
        <translation>Die Nachricht ans Telefon ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The message to the phone was sent.</source>
        <translation>Die Nachricht ans Telefon wurde gesendet.</translation>
    </message>
    <message>
        <source>The server answered, but it does not say whether a phone got the message.</source>
        <translation>Der Server hat geantwortet, sagt aber nicht, ob ein Telefon die Nachricht bekam.</translation>
    </message>
    <message>
        <source>The message did not reach the server. The Wi-Fi may want you to sign in.</source>
        <translation>Die Nachricht hat den Server nicht erreicht. Vielleicht verlangt das WLAN eine Anmeldung.</translation>
    </message>
    <message>
        <source>GazeBrowser will try again.</source>
        <translation>GazeBrowser versucht es erneut.</translation>
    </message>
    <message>
        <source>Write only the server&apos;s address, such as https://ntfy.example.org.</source>
        <translation>Schreiben Sie nur die Adresse des Servers, etwa https://ntfy.example.org.</translation>
    </message>
    <message>
        <source>A phone number cannot be called. Go back, and choose “Connect a phone”.</source>
        <translation>Anrufe sind nicht möglich. Wählen Sie Zurück und „Telefon verbinden“.</translation>
    </message>
    <message>
        <source>Write a webhook&apos;s address, or a service such as notify.mobile_app_phone.</source>
        <translation>Schreiben Sie die Adresse eines Webhooks oder einen Dienst wie notify.mobile_app_phone.</translation>
    </message>
    <message>
        <source>That was a practice call. Nobody needs help.</source>
        <translation>Das war ein Übungsruf. Niemand braucht Hilfe.</translation>
    </message>
    <message>
        <source>Well done. A real call turns the screen red, and rings loudly until someone comes.</source>
        <translation>Gut gemacht. Ein echter Ruf färbt den Bildschirm rot und läutet laut, bis jemand kommt.</translation>
    </message>
    <message>
        <source>I really need help</source>
        <translation>Ich brauche wirklich Hilfe</translation>
    </message>
    <message>
        <source>Test the call every day, from where the carer will be.</source>
        <translation>Testen Sie den Ruf täglich, von dort, wo die Pflegeperson sein wird.</translation>
    </message>
    <message>
        <source>Test the call</source>
        <translation>Ruf testen</translation>
    </message>
    <message>
        <source>Urgent phrases call for help</source>
        <translation>Dringende Sätze rufen Hilfe</translation>
    </message>
    <message>
        <source>Webhook or service</source>
        <translation>Webhook oder Dienst</translation>
    </message>
    <message>
        <source>On</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>No speaker</source>
        <translation>Kein Lautsprecher</translation>
    </message>
    <message>
        <source>No speaker was found. A call for help would not be heard.</source>
        <translation>Kein Lautsprecher gefunden. Ein Hilferuf wäre nicht zu hören.</translation>
    </message>
    <message>
        <source>Sound is off</source>
        <translation>Ton ist aus</translation>
    </message>
    <message>
        <source>The sound is off or very low. A call for help would not be heard.</source>
        <translation>Der Ton ist aus oder sehr leise. Ein Hilferuf wäre nicht zu hören.</translation>
    </message>
    <message>
        <source>No sound</source>
        <translation>Kein Ton</translation>
    </message>
    <message>
        <source>The sound system is not responding. A call for help would not be heard.</source>
        <translation>Das Tonsystem antwortet nicht. Ein Hilferuf wäre nicht zu hören.</translation>
    </message>
    <message>
        <source>Whichever works best</source>
        <translation>Was am besten klappt</translation>
    </message>
    <message>
        <source>Tangent space</source>
        <translation>Tangentialraum</translation>
    </message>
    <message>
        <source>Gaussian prototypes</source>
        <translation>Gauß-Prototypen</translation>
    </message>
    <message>
        <source>Fisher stages</source>
        <translation>Fisher-Stufen</translation>
    </message>
    <message>
        <source>Imagined tasks</source>
        <translation>Vorgestellte Aufgaben</translation>
    </message>
    <message>
        <source>Two switches</source>
        <translation>Zwei Taster</translation>
    </message>
    <message>
        <source>Imagined movement</source>
        <translation>Vorgestellte Bewegung</translation>
    </message>
    <message>
        <source>Certainty needed for left</source>
        <translation>Nötige Sicherheit für links</translation>
    </message>
    <message>
        <source>How sure the computer must be of a left command. Raise it if it goes left by mistake.</source>
        <translation>Wie sicher der Computer bei einem Befehl nach links sein muss. Erhöhen, wenn es versehentlich nach links geht.</translation>
    </message>
    <message>
        <source>Certainty needed for right</source>
        <translation>Nötige Sicherheit für rechts</translation>
    </message>
    <message>
        <source>How sure the computer must be of a right command. Raise it if it goes right by mistake.</source>
        <translation>Wie sicher der Computer bei einem Befehl nach rechts sein muss. Erhöhen, wenn es versehentlich nach rechts geht.</translation>
    </message>
    <message>
        <source>Steadiness of the bar</source>
        <translation>Ruhe des Balkens</translation>
    </message>
    <message>
        <source>A higher value makes the bar slower and steadier. Raise it if the bar jumps about.</source>
        <translation>Ein höherer Wert macht den Balken langsamer und ruhiger. Erhöhen, wenn er springt.</translation>
    </message>
    <message>
        <source>Ignore unclear signals below</source>
        <translation>Unklare Signale ignorieren unter</translation>
    </message>
    <message>
        <source>Signals that are less certain than this do not move the bar. Raise it if the bar drifts at rest.</source>
        <translation>Weniger sichere Signale bewegen den Balken nicht. Erhöhen, wenn er in Ruhe wandert.</translation>
    </message>
    <message>
        <source>Pause after a command</source>
        <translation>Pause nach einem Befehl</translation>
    </message>
    <message>
        <source>The time for looking at the new choices. Raise it if the person feels hurried.</source>
        <translation>Die Zeit, um die neue Auswahl anzusehen. Erhöhen, wenn sich die Person gehetzt fühlt.</translation>
    </message>
    <message>
        <source>Go back a step after</source>
        <translation>Einen Schritt zurück nach</translation>
    </message>
    <message>
        <source>With no command for this long, the last step is taken back. Raise it if commands take long.</source>
        <translation>Kommt so lange kein Befehl, wird der letzte Schritt zurückgenommen. Erhöhen, wenn Befehle lange dauern.</translation>
    </message>
    <message>
        <source>Undo switch</source>
        <translation>Taster für Rückgängig</translation>
    </message>
    <message>
        <source>A switch that takes back a wrong command. Set it if the person still has one small movement.</source>
        <translation>Ein Taster, der einen falschen Befehl zurücknimmt. Einrichten, wenn die Person noch eine kleine Bewegung hat.</translation>
    </message>
    <message>
        <source>Source of left and right</source>
        <translation>Quelle für links und rechts</translation>
    </message>
    <message>
        <source>The commands come from imagined tasks or from two switches. Choose switches to practise without a headset.</source>
        <translation>Die Befehle kommen von vorgestellten Aufgaben oder zwei Tastern. Wählen Sie Taster, um ohne Headset zu üben.</translation>
    </message>
    <message>
        <source>Share of right commands</source>
        <translation>Anteil richtiger Befehle</translation>
    </message>
    <message>
        <source>The computer measures this by itself. Set a lower share if it chooses before the person is sure.</source>
        <translation>Der Computer misst das selbst. Stellen Sie einen kleineren Anteil ein, wenn er wählt, bevor die Person sicher ist.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>How the brain signals are analysed. Change it only on an expert&apos;s advice.</source>
        <translation>Wie die Hirnsignale ausgewertet werden. Nur auf Rat einer Fachperson ändern.</translation>
    </message>
    <message>
        <source>Timing of the cues</source>
        <translation>Zeitablauf der Hinweise</translation>
    </message>
    <message>
        <source>The timing of a calibration, named after the study that it follows. Change it only for research.</source>
        <translation>Der Zeitablauf einer Kalibrierung, benannt nach der zugrunde liegenden Studie. Nur für die Forschung ändern.</translation>
    </message>
    <message>
        <source>Trials of each task in a run</source>
        <translation>Versuche je Aufgabe und Durchgang</translation>
    </message>
    <message>
        <source>How often each task is asked for in a calibration run. Lower it if the person tires quickly.</source>
        <translation>Wie oft jede Aufgabe in einem Kalibrierlauf verlangt wird. Senken, wenn die Person schnell ermüdet.</translation>
    </message>
    <message>
        <source>Alpha frequency</source>
        <translation>Alphafrequenz</translation>
    </message>
    <message>
        <source>The frequency of the person&apos;s resting brain rhythm. Change it only if an expert has measured it.</source>
        <translation>Die Frequenz des Ruherhythmus im Gehirn der Person. Nur ändern, wenn eine Fachperson sie gemessen hat.</translation>
    </message>
    <message>
        <source>How imagined movements become commands, and their training.</source>
        <translation>Wie aus vorgestellten Bewegungen Befehle werden, und ihr Training.</translation>
    </message>
    <message>
        <source>First imagined task</source>
        <translation>Erste vorgestellte Aufgabe</translation>
    </message>
    <message>
        <source>Second imagined task</source>
        <translation>Zweite vorgestellte Aufgabe</translation>
    </message>
    <message>
        <source>In the calibration, the person imagines movements when asked, so that the computer learns to tell them apart.</source>
        <translation>Beim Kalibrieren stellt sich die Person auf Aufforderung Bewegungen vor, damit der Computer sie unterscheiden lernt.</translation>
    </message>
    <message>
        <source>Imagined movement training</source>
        <translation>Bewegungsvorstellung üben</translation>
    </message>
    <message>
        <source>Imagine walking along this route and through the door.</source>
        <translation>Stellen Sie sich vor, diesen Weg entlang und durch die Tür zu gehen.</translation>
    </message>
    <message>
        <source>Picture the hourglass turning as the arrow shows.</source>
        <translation>Stellen Sie sich vor, wie sich die Sanduhr in Pfeilrichtung dreht.</translation>
    </message>
    <message>
        <source>Work it out in your head.</source>
        <translation>Rechnen Sie im Kopf.</translation>
    </message>
    <message>
        <source>Get to know the tasks</source>
        <translation>Aufgaben kennenlernen</translation>
    </message>
    <message>
        <source>Watch or listen to an example, and then imagine it yourself. You need no headset for this.</source>
        <translation>Sehen oder hören Sie ein Beispiel und stellen Sie es sich dann selbst vor. Dafür brauchen Sie kein Headset.</translation>
    </message>
    <message>
        <source>A carer can add pictures, sounds or videos. They are then shown instead of the built-in examples.</source>
        <translation>Eine Pflegeperson kann Bilder, Töne oder Videos hinzufügen. Sie ersetzen dann die eingebauten Beispiele.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove “{name}”?</source>
        <translation>„{name}“ entfernen?</translation>
    </message>
    <message>
        <source>This cannot be played.</source>
        <translation>Das lässt sich nicht abspielen.</translation>
    </message>
    <message>
        <source>Trial {number} of {count}</source>
        <translation>Versuch {number} von {count}</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Zuhören</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Zusehen</translation>
    </message>
    <message>
        <source>Get ready</source>
        <translation>Machen Sie sich bereit</translation>
    </message>
    <message>
        <source>Imagine</source>
        <translation>Vorstellen</translation>
    </message>
    <message>
        <source>No EEG headset is chosen.</source>
        <translation>Es ist kein EEG-Headset gewählt.</translation>
    </message>
    <message>
        <source>Left hand</source>
        <translation>Linke Hand</translation>
    </message>
    <message>
        <source>Feel your left hand open and close.</source>
        <translation>Spüren Sie, wie sich Ihre linke Hand öffnet und schließt.</translation>
    </message>
    <message>
        <source>Right hand</source>
        <translation>Rechte Hand</translation>
    </message>
    <message>
        <source>Feel your right hand open and close.</source>
        <translation>Spüren Sie, wie sich Ihre rechte Hand öffnet und schließt.</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Füße</translation>
    </message>
    <message>
        <source>Feel both feet press down and let go.</source>
        <translation>Spüren Sie, wie beide Füße drücken und loslassen.</translation>
    </message>
    <message>
        <source>Home</source>
        <comment>the mental task of walking through one&apos;s home</comment>
        <translation>Zuhause</translation>
    </message>
    <message>
        <source>Go through your home, from room to room.</source>
        <translation>Gehen Sie von Zimmer zu Zimmer durch Ihr Zuhause.</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Melodie</translation>
    </message>
    <message>
        <source>Hear a tune that you know well.</source>
        <translation>Hören Sie eine Melodie, die Sie gut kennen.</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Gesicht</translation>
    </message>
    <message>
        <source>Picture a face: eyes, nose and mouth.</source>
        <translation>Stellen Sie sich ein Gesicht vor: Augen, Nase und Mund.</translation>
    </message>
    <message>
        <source>Hourglass</source>
        <translation>Sanduhr</translation>
    </message>
    <message>
        <source>Picture an hourglass that turns over.</source>
        <translation>Stellen Sie sich eine Sanduhr vor, die sich umdreht.</translation>
    </message>
    <message>
        <source>Sums</source>
        <translation>Rechnen</translation>
    </message>
    <message>
        <source>Start at 100, and keep taking away 3.</source>
        <translation>Beginnen Sie bei 100 und ziehen Sie immer 3 ab.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Ruhe</translation>
    </message>
    <message>
        <source>Relax, and stay attentive.</source>
        <translation>Entspannen Sie sich und bleiben Sie aufmerksam.</translation>
    </message>
    <message>
        <source>Relax, keep still, and look at the cross.</source>
        <translation>Entspannen Sie sich, halten Sie still und schauen Sie auf das Kreuz.</translation>
    </message>
    <message>
        <source>Commands so far: {count}</source>
        <translation>Befehle bisher: {count}</translation>
    </message>
    <message>
        <source>No command</source>
        <translation>Kein Befehl</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Daneben</translation>
    </message>
    <message>
        <source>Goals: {goals} of {count}</source>
        <translation>Tore: {goals} von {count}</translation>
    </message>
    <message>
        <source>Goal!</source>
        <translation>Tor!</translation>
    </message>
    <message>
        <source>No goal</source>
        <translation>Kein Tor</translation>
    </message>
    <message>
        <source>This EEG is simulated. It follows the cues by itself.</source>
        <translation>Dieses EEG ist simuliert. Es folgt den Hinweisen von selbst.</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>Handball</source>
        <translation>Handball</translation>
    </message>
    <message>
        <source>Give no command</source>
        <translation>Keinen Befehl geben</translation>
    </message>
    <message>
        <source>Mental tasks</source>
        <translation>Denkaufgaben</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Try simulated EEG</source>
        <translation>Simuliertes EEG testen</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Imagine each task for as long as its sign shows. Keep your body, jaw and eyes still.</source>
        <translation>Stellen Sie sich jede Aufgabe vor, solange ihr Zeichen zu sehen ist. Halten Sie Körper, Kiefer und Augen still.</translation>
    </message>
    <message numerus="yes">
        <source>It takes about {minutes} minutes.</source>
        <translation>
            <numerusform>Es dauert etwa {minutes} Minute.</numerusform>
            <numerusform>Es dauert etwa {minutes} Minuten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imagine the task that is shown, until the bar reaches its end.</source>
        <translation>Stellen Sie sich die gezeigte Aufgabe vor, bis der Balken sein Ende erreicht.</translation>
    </message>
    <message numerus="yes">
        <source>{hits} hits in {count} trials</source>
        <translation>
            <numerusform>{hits} Treffer in {count} Versuchen</numerusform>
            <numerusform>{hits} Treffer in {count} Versuchen</numerusform>
        </translation>
    </message>
    <message>
        <source>Youden index: {index}.</source>
        <translation>Youden-Index: {index}.</translation>
    </message>
    <message>
        <source>Imagine the task that is shown, to drive the ball into the goal on its side.</source>
        <translation>Stellen Sie sich die gezeigte Aufgabe vor, um den Ball in das Tor auf ihrer Seite zu treiben.</translation>
    </message>
    <message>
        <source>To read a page, you must be able to give no command. For one minute, keep the bar away from both ends.</source>
        <translation>Um eine Seite zu lesen, müssen Sie auch keinen Befehl geben können. Halten Sie den Balken eine Minute von beiden Enden fern.</translation>
    </message>
    <message>
        <source>A carer can raise the certainty needed for left and right in the settings.</source>
        <translation>Eine Pflegeperson kann in den Einstellungen die nötige Sicherheit für links und rechts erhöhen.</translation>
    </message>
    <message>
        <source>You gave few enough commands to read in peace.</source>
        <translation>Sie haben so wenige Befehle gegeben, dass Sie in Ruhe lesen können.</translation>
    </message>
    <message>
        <source>Commands that you did not mean: {count}</source>
        <translation>Ungewollte Befehle: {count}</translation>
    </message>
    <message>
        <source>Imagined movement is not calibrated yet.</source>
        <translation>Die vorgestellte Bewegung ist noch nicht kalibriert.</translation>
    </message>
    <message>
        <source>Your calibration is loading…</source>
        <translation>Ihre Kalibrierung wird geladen…</translation>
    </message>
    <message>
        <source>Expected accuracy: {percent}%.</source>
        <translation>Erwartete Genauigkeit: {percent} %.</translation>
    </message>
    <message>
        <source>Calibrate again to use this method.</source>
        <translation>Kalibrieren Sie neu, um diese Methode zu nutzen.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, you cannot choose reliably yet.</source>
        <translation>Mit {percent} % richtigen Befehlen können Sie noch nicht zuverlässig wählen.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, a link takes about {link}, and a Yes about {yes}.</source>
        <translation>Mit {percent} % richtigen Befehlen braucht ein Link etwa {link} und ein Ja etwa {yes}.</translation>
    </message>
    <message>
        <source>{count} commands ({seconds} s)</source>
        <translation>{count} Befehle ({seconds} s)</translation>
    </message>
    <message>
        <source>{count} commands ({minutes} min)</source>
        <translation>{count} Befehle ({minutes} min)</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Practise giving no command</source>
        <translation>Üben, keinen Befehl zu geben</translation>
    </message>
    <message>
        <source>Waiting for EEG…</source>
        <translation>Warten auf EEG…</translation>
    </message>
    <message>
        <source>The stronger the colour, the more your tasks differ. Dots mark the signals that the computer uses.</source>
        <translation>Je kräftiger die Farbe, desto mehr unterscheiden sich Ihre Aufgaben. Punkte markieren die Signale, die der Computer nutzt.</translation>
    </message>
    <message>
        <source>Each day of practice will show here.</source>
        <translation>Jeder Übungstag erscheint hier.</translation>
    </message>
    <message>
        <source>Choose the tasks to calibrate. The two that differ most will mean left and right.</source>
        <translation>Wählen Sie die Aufgaben zum Kalibrieren. Die zwei verschiedensten bedeuten dann links und rechts.</translation>
    </message>
    <message>
        <source>Keep at least one task.</source>
        <translation>Behalten Sie mindestens eine Aufgabe.</translation>
    </message>
    <message>
        <source>Muscles near {names} tense with the tasks.</source>
        <translation>Muskeln nahe {names} spannen sich bei den Aufgaben an.</translation>
    </message>
    <message>
        <source>The computer may be reading muscles instead of the brain. Relax, and calibrate again.</source>
        <translation>Der Computer misst vielleicht Muskeln statt des Gehirns. Entspannen Sie sich und kalibrieren Sie erneut.</translation>
    </message>
    <message>
        <source>Use it anyway</source>
        <translation>Trotzdem verwenden</translation>
    </message>
    <message>
        <source>What tells your tasks apart</source>
        <translation>Was Ihre Aufgaben unterscheidet</translation>
    </message>
    <message>
        <source>{first} or {second}: {percent}% right</source>
        <translation>{first} oder {second}: {percent} % richtig</translation>
    </message>
    <message>
        <source>The score (Youden index) is 0 for guessing, and 1 for no misses.</source>
        <translation>Der Wert (Youden-Index) ist 0 beim Raten und 1 ohne Fehler.</translation>
    </message>
    <message>
        <source>You are ready to browse by imagined movement.</source>
        <translation>Sie sind bereit, mit vorgestellter Bewegung zu surfen.</translation>
    </message>
    <message>
        <source>You are ready after two practice days in a row at 0.4 or more. So far: {count}.</source>
        <translation>Sie sind bereit nach zwei Übungstagen in Folge mit 0,4 oder mehr. Bisher: {count}.</translation>
    </message>
    <message>
        <source>{name} is larger than {size} MB.</source>
        <translation>{name} ist größer als {size} MB.</translation>
    </message>
    <message>
        <source>Alert the carer if a device fails</source>
        <translation>Pflegeperson bei Geräteausfall warnen</translation>
    </message>
    <message>
        <source>A chime and a phone message say when the person cannot call. Leave it on if they are ever alone.</source>
        <translation>Ein Gong und eine Nachricht melden, wenn die Person nicht rufen kann. Anlassen, wenn sie je allein ist.</translation>
    </message>
    <message>
        <source>The eye tracker has stopped working.</source>
        <translation>Der Eyetracker funktioniert nicht mehr.</translation>
    </message>
    <message>
        <source>The head pointer has stopped working.</source>
        <translation>Der Kopfzeiger funktioniert nicht mehr.</translation>
    </message>
    <message>
        <source>The headset has stopped working, or electrodes that are needed have failed.</source>
        <translation>Das Headset funktioniert nicht mehr, oder nötige Elektroden sind ausgefallen.</translation>
    </message>
    <message>
        <source>The switch has stopped working.</source>
        <translation>Der Taster funktioniert nicht mehr.</translation>
    </message>
    <message>
        <source>Another window is in the way of GazeBrowser.</source>
        <translation>Ein anderes Fenster ist GazeBrowser im Weg.</translation>
    </message>
    <message>
        <source>The person may be unable to call for help.</source>
        <translation>Die Person kann vielleicht nicht um Hilfe rufen.</translation>
    </message>
    <message>
        <source>Carer: press any key to stop the chime.</source>
        <translation>Pflegeperson: Eine beliebige Taste beendet den Signalton.</translation>
    </message>
    <message>
        <source>Media</source>
        <translation>Medien</translation>
    </message>
    <message>
        <source>Kodi&apos;s address</source>
        <translation>Adresse von Kodi</translation>
    </message>
    <message>
        <source>Where the Kodi media centre is found. Change it only if Kodi runs on another computer.</source>
        <translation>Wo das Mediacenter Kodi zu finden ist. Nur ändern, wenn Kodi auf einem anderen Computer läuft.</translation>
    </message>
    <message>
        <source>Time for each photo</source>
        <translation>Zeit je Foto</translation>
    </message>
    <message>
        <source>How long each photo stays in a slide show. Raise it for more time to look.</source>
        <translation>Wie lange jedes Foto in einer Diaschau bleibt. Erhöhen für mehr Zeit zum Ansehen.</translation>
    </message>
    <message>
        <source>Slide shows, and the Kodi media centre.</source>
        <translation>Diaschauen und das Mediacenter Kodi.</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Bücher</translation>
    </message>
    <message>
        <source>Read aloud</source>
        <translation>Vorlesen</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musik</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>Videos</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Playlists</source>
        <translation>Playlists</translation>
    </message>
    <message>
        <source>Choose “Add” to enter a station&apos;s name and web address, or load a list of stations.</source>
        <translation>Wählen Sie „Hinzufügen“, um Namen und Webadresse eines Senders einzugeben, oder laden Sie eine Senderliste.</translation>
    </message>
    <message>
        <source>Choose “Load a list” to bring in a playlist from an M3U or PLS file.</source>
        <translation>Wählen Sie „Liste laden“, um eine Wiedergabeliste aus einer M3U- oder PLS-Datei zu übernehmen.</translation>
    </message>
    <message>
        <source>Choose “Add” to bring in a book from an EPUB or text file.</source>
        <translation>Wählen Sie „Hinzufügen“, um ein Buch aus einer EPUB- oder Textdatei zu übernehmen.</translation>
    </message>
    <message>
        <source>Now playing</source>
        <translation>Läuft gerade</translation>
    </message>
    <message>
        <source>Copy files into this folder, or use “Choose a folder” to show another one.</source>
        <translation>Kopieren Sie Dateien in diesen Ordner, oder zeigen Sie mit „Ordner wählen“ einen anderen an.</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Ordner wählen</translation>
    </message>
    <message>
        <source>Choose what to remove.</source>
        <translation>Wählen Sie, was entfernt wird.</translation>
    </message>
    <message>
        <source>Load a list</source>
        <translation>Liste laden</translation>
    </message>
    <message>
        <source>Go on reading</source>
        <translation>Weiterlesen</translation>
    </message>
    <message>
        <source>Go on listening</source>
        <translation>Weiterhören</translation>
    </message>
    <message>
        <source>Back in Kodi</source>
        <translation>Zurück in Kodi</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder Pause</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Lauter</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Leiser</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Zurückspulen</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Runter</translation>
    </message>
    <message>
        <source>Fast forward</source>
        <translation>Vorspulen</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Kodi does not answer at {address}. Start it, and allow remote control in its settings.</source>
        <translation>Kodi antwortet nicht unter {address}. Starten Sie es und erlauben Sie in seinen Einstellungen die Fernsteuerung.</translation>
    </message>
    <message>
        <source>Nothing is playing.</source>
        <translation>Es läuft nichts.</translation>
    </message>
    <message>
        <source>Pause playback</source>
        <translation>Wiedergabe anhalten</translation>
    </message>
    <message>
        <source>Resume playback</source>
        <translation>Weiter abspielen</translation>
    </message>
    <message>
        <source>Left out, since it cannot be played ({count}): {names}</source>
        <translation>Weggelassen, da nicht abspielbar ({count}): {names}</translation>
    </message>
    <message>
        <source>An address starts with http:// or https://.</source>
        <translation>Eine Adresse beginnt mit http:// oder https://.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>The sound system is not responding.</source>
        <translation>Das Tonsystem antwortet nicht.</translation>
    </message>
    <message>
        <source>{name} holds more than {count} MB of text.</source>
        <translation>{name} enthält mehr als {count} MB Text.</translation>
    </message>
    <message>
        <source>Better words and voices</source>
        <translation>Bessere Wörter und Stimmen</translation>
    </message>
    <message>
        <source>Download a natural voice and better word suggestions.</source>
        <translation>Eine natürliche Stimme und bessere Wortvorschläge herunterladen.</translation>
    </message>
    <message>
        <source>{name} is ready.</source>
        <translation>{name} ist bereit.</translation>
    </message>
    <message>
        <source>Face model for the camera</source>
        <translation>Gesichtsmodell für die Kamera</translation>
    </message>
    <message>
        <source>These are optional. Nothing that you write leaves this computer.</source>
        <translation>Sie sind freiwillig. Nichts, was Sie schreiben, verlässt diesen Computer.</translation>
    </message>
    <message>
        <source>Add your own voice</source>
        <translation>Eigene Stimme hinzufügen</translation>
    </message>
    <message>
        <source>It is being prepared…</source>
        <translation>Es wird vorbereitet…</translation>
    </message>
    <message>
        <source>It is on this computer.</source>
        <translation>Es ist auf diesem Computer.</translation>
    </message>
    <message>
        <source>It comes from {site}.</source>
        <translation>Es kommt von {site}.</translation>
    </message>
    <message>
        <source>Licence: {name}</source>
        <translation>Lizenz: {name}</translation>
    </message>
    <message>
        <source>From a folder</source>
        <translation>Aus einem Ordner</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>The disk is too full. Free {size} MB, and try again.</source>
        <translation>Der Datenträger ist zu voll. Machen Sie {size} MB frei und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB.</source>
        <translation>{name} ist zu groß. Die Grenze ist {size} MB.</translation>
    </message>
    <message>
        <source>{name} is not a Piper voice, or it is damaged.</source>
        <translation>{name} ist keine Piper-Stimme oder ist beschädigt.</translation>
    </message>
    <message>
        <source>The model cannot be stored in {folder}: {reason}.</source>
        <translation>Das Modell kann nicht in {folder} gespeichert werden: {reason}.</translation>
    </message>
    <message>
        <source>{name} arrived damaged, and was thrown away. Try again.</source>
        <translation>{name} kam beschädigt an und wurde verworfen. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>{folder} holds no {name}.</source>
        <translation>In {folder} fehlt {name}.</translation>
    </message>
    <message>
        <source>{name} is damaged, or is the wrong file. Download it again.</source>
        <translation>{name} ist beschädigt oder die falsche Datei. Laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <source>{folder} holds several voices. Choose one .onnx file.</source>
        <translation>{folder} enthält mehrere Stimmen. Wählen Sie eine .onnx-Datei.</translation>
    </message>
    <message>
        <source>{site} answered with error {code}. Try later, or add it from a folder.</source>
        <translation>{site} antwortete mit Fehler {code}. Versuchen Sie es später, oder fügen Sie es aus einem Ordner hinzu.</translation>
    </message>
    <message>
        <source>The download from {site} was interrupted. Check the internet and try again. It will continue where it stopped.</source>
        <translation>Der Download von {site} wurde unterbrochen. Prüfen Sie das Internet und versuchen Sie es erneut. Er geht an derselben Stelle weiter.</translation>
    </message>
    <message>
        <source>{site} could not be reached. If the Wi-Fi wants a sign-in, open any page and sign in. Then try again, and the download will continue.</source>
        <translation>{site} war nicht erreichbar. Verlangt das WLAN eine Anmeldung, öffnen Sie eine Seite und melden sich an. Versuchen Sie es dann erneut; der Download geht weiter.</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Insert a note</source>
        <translation>Notiz einfügen</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>New note</source>
        <translation>Neue Notiz</translation>
    </message>
    <message>
        <source>A letter or a list. It is saved as you write.</source>
        <translation>Ein Brief oder eine Liste. Alles wird beim Schreiben gespeichert.</translation>
    </message>
    <message>
        <source>Deleted and unsent</source>
        <translation>Gelöscht und ungesendet</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Save as a file</source>
        <translation>Als Datei speichern</translation>
    </message>
    <message>
        <source>The note is now under Deleted and unsent.</source>
        <translation>Die Notiz liegt jetzt unter „Gelöscht und ungesendet“.</translation>
    </message>
    <message>
        <source>Choose a text to keep it as a note.</source>
        <translation>Wählen Sie einen Text, um ihn als Notiz zu behalten.</translation>
    </message>
    <message>
        <source>A text that you delete, clear or leave unsent waits here.</source>
        <translation>Hier wartet jeder Text, den Sie löschen, leeren oder nicht senden.</translation>
    </message>
    <message>
        <source>Remove all these texts for good?</source>
        <translation>Alle diese Texte endgültig entfernen?</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Write a note first, under Menu, Notes.</source>
        <translation>Schreiben Sie zuerst eine Notiz, unter Menü, Notizen.</translation>
    </message>
    <message>
        <source>Read notifications aloud</source>
        <translation>Benachrichtigungen vorlesen</translation>
    </message>
    <message>
        <source>Messages from sites are spoken as they arrive. Leave it off if others should not hear them.</source>
        <translation>Nachrichten von Websites werden beim Eintreffen vorgelesen. Aus lassen, wenn andere sie nicht hören sollen.</translation>
    </message>
    <message>
        <source>A message from {site}</source>
        <translation>Eine Nachricht von {site}</translation>
    </message>
    <message>
        <source>Notifications</source>
        <translation>Benachrichtigungen</translation>
    </message>
    <message>
        <source>Messages from sites collect here, once you have allowed a site to send them.</source>
        <translation>Hier sammeln sich Nachrichten von Websites, denen Sie das erlaubt haben.</translation>
    </message>
    <message>
        <source>Stop when sure</source>
        <translation>Stoppen, wenn sicher</translation>
    </message>
    <message>
        <source>Fixed repetitions</source>
        <translation>Feste Wiederholungen</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Gesichter</translation>
    </message>
    <message>
        <source>Family photos</source>
        <translation>Familienfotos</translation>
    </message>
    <message>
        <source>Plain highlights</source>
        <translation>Einfaches Aufleuchten</translation>
    </message>
    <message>
        <source>Scattered groups</source>
        <translation>Verstreute Gruppen</translation>
    </message>
    <message>
        <source>Rows and columns</source>
        <translation>Zeilen und Spalten</translation>
    </message>
    <message>
        <source>On the right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>On the left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>On a second screen</source>
        <translation>Auf einem zweiten Bildschirm</translation>
    </message>
    <message>
        <source>P300</source>
        <translation>P300</translation>
    </message>
    <message>
        <source>Flashing stops once the choice is clear, or after a fixed number. Fixed repetitions are meant for studies.</source>
        <translation>Das Blitzen endet, sobald die Wahl klar ist, oder nach fester Anzahl. Feste Wiederholungen sind für Studien gedacht.</translation>
    </message>
    <message>
        <source>What the flashes show</source>
        <translation>Was aufblitzt</translation>
    </message>
    <message>
        <source>Faces usually give the clearest brain response. Calibrate again after a change.</source>
        <translation>Gesichter geben meist die klarste Hirnantwort. Nach einer Änderung neu kalibrieren.</translation>
    </message>
    <message>
        <source>Flash pattern</source>
        <translation>Blitzmuster</translation>
    </message>
    <message>
        <source>Which cells flash together. Leave it on Automatic unless a study needs another pattern.</source>
        <translation>Welche Felder zusammen aufblitzen. Auf Automatisch lassen, außer eine Studie braucht ein anderes Muster.</translation>
    </message>
    <message>
        <source>Place of the flashing grid</source>
        <translation>Platz des Blitzrasters</translation>
    </message>
    <message>
        <source>Where the flashing cells stand. Choose the side that the person sees best.</source>
        <translation>Wo die blitzenden Felder stehen. Wählen Sie die Seite, die die Person am besten sieht.</translation>
    </message>
    <message>
        <source>Length of a flash</source>
        <translation>Dauer eines Blitzes</translation>
    </message>
    <message>
        <source>How long each flash lasts. Raise it if the person misses flashes, and then calibrate again.</source>
        <translation>Wie lange jeder Blitz dauert. Erhöhen, wenn die Person Blitze verpasst, und dann neu kalibrieren.</translation>
    </message>
    <message>
        <source>Time between flashes</source>
        <translation>Zeit zwischen Blitzen</translation>
    </message>
    <message>
        <source>The gap between two flashes. Raise it if they come too fast to count, and then calibrate again.</source>
        <translation>Die Lücke zwischen zwei Blitzen. Erhöhen, wenn sie zum Zählen zu schnell kommen, und dann neu kalibrieren.</translation>
    </message>
    <message>
        <source>Time between choices</source>
        <translation>Zeit zwischen Auswahlen</translation>
    </message>
    <message>
        <source>The pause for finding the next cell. Raise it if the flashes start before the person is ready.</source>
        <translation>Die Pause, um das nächste Feld zu finden. Erhöhen, wenn es blitzt, bevor die Person bereit ist.</translation>
    </message>
    <message>
        <source>Delay of the screen</source>
        <translation>Verzögerung des Bildschirms</translation>
    </message>
    <message>
        <source>How late the screen shows a flash. Change it only if an expert has measured it.</source>
        <translation>Wie spät der Bildschirm einen Blitz zeigt. Nur ändern, wenn eine Fachperson es gemessen hat.</translation>
    </message>
    <message>
        <source>Repetitions in calibration</source>
        <translation>Wiederholungen beim Kalibrieren</translation>
    </message>
    <message>
        <source>How often each letter flashes in a calibration. More takes longer, but helps with a weak signal.</source>
        <translation>Wie oft jeder Buchstabe beim Kalibrieren blitzt. Mehr dauert länger, hilft aber bei schwachem Signal.</translation>
    </message>
    <message>
        <source>Learn from my choices</source>
        <translation>Aus meinen Eingaben lernen</translation>
    </message>
    <message>
        <source>The computer keeps learning the brain&apos;s response during use. Turn it off if choosing gets worse.</source>
        <translation>Der Computer lernt die Hirnantwort während der Nutzung weiter. Ausschalten, wenn das Wählen schlechter wird.</translation>
    </message>
    <message>
        <source>The look and the pace of the flashes, and their calibration.</source>
        <translation>Aussehen und Tempo der Blitze, und ihre Kalibrierung.</translation>
    </message>
    <message>
        <source>Gaze with P300</source>
        <translation>Blick mit P300</translation>
    </message>
    <message>
        <source>With the eyes and brain signals</source>
        <translation>Mit Augen und Hirnsignalen</translation>
    </message>
    <message>
        <source>For eyes that cannot aim well. It needs an eye tracker and an EEG headset.</source>
        <translation>Für Augen, die nicht genau zielen können. Nötig sind Eyetracker und EEG-Headset.</translation>
    </message>
    <message>
        <source>Look at what you want, and count its flashes.</source>
        <translation>Auf das Gewünschte schauen und sein Aufblitzen zählen.</translation>
    </message>
    <message>
        <source>Keep looking at “Call for help”, and count its flashes.</source>
        <translation>Auf „Hilfe rufen“ schauen und sein Aufblitzen zählen.</translation>
    </message>
    <message>
        <source>By watching flashes (P300)</source>
        <translation>Mit Blitzen (P300)</translation>
    </message>
    <message>
        <source>For a person who can see but cannot move. It needs an EEG headset.</source>
        <translation>Für eine Person, die sehen, sich aber nicht bewegen kann. Nötig ist ein EEG-Headset.</translation>
    </message>
    <message>
        <source>Find the cell for what you want, and count its flashes.</source>
        <translation>Das Feld für das Gewünschte suchen und sein Aufblitzen zählen.</translation>
    </message>
    <message>
        <source>In the P300 calibration, the person counts flashes for some minutes, so that the computer learns their brain&apos;s response.</source>
        <translation>Beim P300-Kalibrieren zählt die Person einige Minuten Blitze, damit der Computer ihre Hirnantwort lernt.</translation>
    </message>
    <message>
        <source>The check failed. Check the electrodes and calibrate again.</source>
        <translation>Die Probe ist misslungen. Prüfen Sie die Elektroden und kalibrieren Sie neu.</translation>
    </message>
    <message>
        <source>The check went well.</source>
        <translation>Die Probe ist gelungen.</translation>
    </message>
    <message>
        <source>Look at {letter} and count its flashes.</source>
        <translation>Schauen Sie auf {letter} und zählen Sie das Aufblitzen.</translation>
    </message>
    <message>
        <source>Simulated EEG: keep the pointer on {letter}.</source>
        <translation>Simuliertes EEG: Lassen Sie den Zeiger auf {letter}.</translation>
    </message>
    <message>
        <source>This EEG is simulated. It responds to the cell under the mouse pointer.</source>
        <translation>Dieses EEG ist simuliert. Es reagiert auf das Feld unter dem Mauszeiger.</translation>
    </message>
    <message>
        <source>Letters are marked in turn. Look at each, keep still, and count its flashes.</source>
        <translation>Buchstaben werden nacheinander markiert. Schauen Sie jeden an, halten Sie still und zählen Sie sein Aufblitzen.</translation>
    </message>
    <message>
        <source>Choose Calibrate P300 in the menu.</source>
        <translation>Wählen Sie im Menü P300 kalibrieren.</translation>
    </message>
    <message>
        <source>The eye tracker or the mouse works meanwhile.</source>
        <translation>Solange funktioniert der Eyetracker oder die Maus.</translation>
    </message>
    <message>
        <source>Many choices went wrong.</source>
        <translation>Viele Eingaben gingen daneben.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. The eye tracker or the mouse works meanwhile.</source>
        <translation>Es ist kein EEG-Headset gewählt. Solange funktioniert der Eyetracker oder die Maus.</translation>
    </message>
    <message>
        <source>The warning about flashing light has not been accepted yet.</source>
        <translation>Die Warnung vor blitzendem Licht wurde noch nicht bestätigt.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was clicked.</source>
        <translation>Die Seite hat sich geändert, daher wurde nichts angeklickt.</translation>
    </message>
    <message>
        <source>Point at a cell.</source>
        <translation>Zeigen Sie auf ein Feld.</translation>
    </message>
    <message>
        <source>Look at a cell and count its flashes.</source>
        <translation>Schauen Sie auf ein Feld und zählen Sie sein Aufblitzen.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Chosen: {name}</source>
        <translation>Gewählt: {name}</translation>
    </message>
    <message>
        <source>Calibrate P300</source>
        <translation>P300 kalibrieren</translation>
    </message>
    <message>
        <source>Simulated EEG</source>
        <translation>Simuliertes EEG</translation>
    </message>
    <message>
        <source>Add photos</source>
        <translation>Fotos hinzufügen</translation>
    </message>
    <message>
        <source>Copy close-up photos of familiar faces into {folder}. Then calibrate again.</source>
        <translation>Kopieren Sie Nahaufnahmen vertrauter Gesichter nach {folder}. Kalibrieren Sie dann neu.</translation>
    </message>
    <message>
        <source>Use photos</source>
        <translation>Fotos verwenden</translation>
    </message>
    <message>
        <source>P300 is not calibrated yet.</source>
        <translation>P300 ist noch nicht kalibriert.</translation>
    </message>
    <message>
        <source>Getting ready…</source>
        <translation>Wird vorbereitet…</translation>
    </message>
    <message>
        <source>The decoder {name} was not found. Start its program.</source>
        <translation>Der Decoder {name} wurde nicht gefunden. Starten Sie sein Programm.</translation>
    </message>
    <message>
        <source>The decoder {name} must send two channels: the flash&apos;s id and its score.</source>
        <translation>Der Decoder {name} muss zwei Kanäle senden: die Kennung des Blitzes und seinen Wert.</translation>
    </message>
    <message>
        <source>The decoder {name} sends no scores.</source>
        <translation>Der Decoder {name} sendet keine Werte.</translation>
    </message>
    <message>
        <source>There are no photos in {folder}.</source>
        <translation>In {folder} sind keine Fotos.</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Ganze Seite</translation>
    </message>
    <message>
        <source>None of these</source>
        <translation>Nichts davon</translation>
    </message>
    <message>
        <source>Show links</source>
        <translation>Links zeigen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Check the electrodes</source>
        <translation>Elektroden prüfen</translation>
    </message>
    <message>
        <source>Adjust the marked electrodes first.</source>
        <translation>Richten Sie zuerst die markierten Elektroden.</translation>
    </message>
    <message>
        <source>Start anyway</source>
        <translation>Trotzdem starten</translation>
    </message>
    <message>
        <source>Letter {number} of {count}</source>
        <translation>Buchstabe {number} von {count}</translation>
    </message>
    <message>
        <source>Your letter</source>
        <translation>Ihr Buchstabe</translation>
    </message>
    <message>
        <source>Other letters</source>
        <translation>Andere Buchstaben</translation>
    </message>
    <message>
        <source>Your response to the flashes</source>
        <translation>Ihre Reaktion auf die Blitze</translation>
    </message>
    <message>
        <source>Calibrate again</source>
        <translation>Neu kalibrieren</translation>
    </message>
    <message>
        <source>The result is not good enough to use the browser. Check the electrodes, rest, and try again.</source>
        <translation>Das Ergebnis reicht nicht, um den Browser zu bedienen. Prüfen Sie die Elektroden, ruhen Sie und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Passkeys and security keys cannot be used here. Choose another way to sign in.</source>
        <translation>Passkeys und Sicherheitsschlüssel gehen hier nicht. Wählen Sie eine andere Anmeldung.</translation>
    </message>
    <message>
        <source>This site asks for a personal certificate, which cannot be used here.</source>
        <translation>Diese Website verlangt ein persönliches Zertifikat, das hier nicht nutzbar ist.</translation>
    </message>
    <message>
        <source>This page may not share or record the screen.</source>
        <translation>Diese Seite darf den Bildschirm nicht teilen oder aufnehmen.</translation>
    </message>
    <message>
        <source>This page may not open or save files by itself.</source>
        <translation>Diese Seite darf Dateien nicht selbst öffnen oder speichern.</translation>
    </message>
    <message>
        <source>Printing is not possible here.</source>
        <translation>Drucken ist hier nicht möglich.</translation>
    </message>
    <message>
        <source>This link needs another program, which cannot be opened here.</source>
        <translation>Dieser Link braucht ein anderes Programm, das sich hier nicht öffnen lässt.</translation>
    </message>
    <message>
        <source>This video is copy-protected (DRM), so this browser cannot play it.</source>
        <translation>Dieses Video ist kopiergeschützt (DRM); dieser Browser kann es nicht abspielen.</translation>
    </message>
    <message>
        <source>This document is a scan. It holds no text that could be read aloud or searched.</source>
        <translation>Dieses Dokument ist ein Scan. Es enthält keinen Text zum Vorlesen oder Durchsuchen.</translation>
    </message>
    <message>
        <source>This document is very long. Only its first part can be read aloud or searched.</source>
        <translation>Dieses Dokument ist sehr lang. Nur der erste Teil lässt sich vorlesen oder durchsuchen.</translation>
    </message>
    <message>
        <source>This document&apos;s text and links could not be read. Use the magnifier to click a link.</source>
        <translation>Text und Links dieses Dokuments ließen sich nicht lesen. Klicken Sie Links mit der Lupe an.</translation>
    </message>
    <message>
        <source>This page opened a window that needs a mouse, so it was closed. Try Page tools, Keys.</source>
        <translation>Die Seite öffnete ein Fenster, das eine Maus braucht. Es wurde geschlossen. Versuchen Sie Werkzeuge, Tasten.</translation>
    </message>
    <message>
        <source>The page changed that choice back. Check what it shows now.</source>
        <translation>Die Seite hat diese Auswahl zurückgesetzt. Prüfen Sie, was sie jetzt zeigt.</translation>
    </message>
    <message>
        <source>The page did not change that tick box.</source>
        <translation>Die Seite hat dieses Kästchen nicht geändert.</translation>
    </message>
    <message>
        <source>The page removed some of your text. Check what it shows now.</source>
        <translation>Die Seite hat einen Teil Ihres Textes entfernt. Prüfen Sie, was sie jetzt zeigt.</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Kopiert.</translation>
    </message>
    <message>
        <source>A pop-up with an advert was blocked.</source>
        <translation>Ein Pop-up mit Werbung wurde blockiert.</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Berechtigungen</translation>
    </message>
    <message>
        <source>See and change what sites are allowed to use.</source>
        <translation>Ansehen und ändern, was Websites benutzen dürfen.</translation>
    </message>
    <message>
        <source>Your location</source>
        <translation>Ihr Standort</translation>
    </message>
    <message>
        <source>Access to copied text</source>
        <translation>Zugriff auf kopierten Text</translation>
    </message>
    <message>
        <source>This computer&apos;s fonts</source>
        <translation>Die Schriften dieses Computers</translation>
    </message>
    <message>
        <source>Choose an answer to change it.</source>
        <translation>Wählen Sie eine Antwort, um sie zu ändern.</translation>
    </message>
    <message>
        <source>No site has a permission yet. Sites ask for the camera and the microphone at each visit.</source>
        <translation>Noch hat keine Website eine Berechtigung. Nach Kamera und Mikrofon fragen Websites bei jedem Besuch.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Erlaubt</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>If the site does not notice the change, reload its page.</source>
        <translation>Wenn die Website die Änderung nicht bemerkt, laden Sie ihre Seite neu.</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>Ablehnen</translation>
    </message>
    <message>
        <source>Ask me again</source>
        <translation>Wieder fragen</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Erlauben</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>Roboter</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>How fast the practice robot drives. Lower it for a beginner.</source>
        <translation>Wie schnell der Übungsroboter fährt. Für Anfänger senken.</translation>
    </message>
    <message>
        <source>Turn for each command</source>
        <translation>Drehung je Befehl</translation>
    </message>
    <message>
        <source>How far the robot turns at each command. Lower it for narrow rooms.</source>
        <translation>Wie weit sich der Roboter bei jedem Befehl dreht. Für enge Räume senken.</translation>
    </message>
    <message>
        <source>Robotino&apos;s address</source>
        <translation>Adresse des Robotino</translation>
    </message>
    <message>
        <source>The network address of a real Robotino robot. Leave it empty to use the simulated one.</source>
        <translation>Die Netzwerkadresse eines echten Robotino. Leer lassen, um den simulierten zu nutzen.</translation>
    </message>
    <message>
        <source>The robot on which steering is practised.</source>
        <translation>Der Roboter, mit dem das Lenken geübt wird.</translation>
    </message>
    <message>
        <source>Practice flat</source>
        <translation>Übungswohnung</translation>
    </message>
    <message>
        <source>Bedroom</source>
        <translation>Schlafzimmer</translation>
    </message>
    <message>
        <source>Bathroom</source>
        <translation>Bad</translation>
    </message>
    <message>
        <source>Kitchen</source>
        <translation>Küche</translation>
    </message>
    <message>
        <source>Living room</source>
        <translation>Wohnzimmer</translation>
    </message>
    <message>
        <source>Carer&apos;s room</source>
        <translation>Pflegezimmer</translation>
    </message>
    <message>
        <source>Hall</source>
        <translation>Flur</translation>
    </message>
    <message>
        <source>Terrace</source>
        <translation>Terrasse</translation>
    </message>
    <message>
        <source>Choose Start, and the robot moves forward by itself.</source>
        <translation>Wählen Sie Start, und der Roboter fährt von selbst vorwärts.</translation>
    </message>
    <message>
        <source>Left and right turn it. To stop, give left, right, left, right.</source>
        <translation>Links und rechts drehen ihn. Zum Anhalten: links, rechts, links, rechts.</translation>
    </message>
    <message>
        <source>It keeps away from obstacles by itself.</source>
        <translation>Er weicht Hindernissen von selbst aus.</translation>
    </message>
    <message>
        <source>The robot does not avoid obstacles by itself.</source>
        <translation>Der Roboter weicht Hindernissen nicht von selbst aus.</translation>
    </message>
    <message>
        <source>Your signal was lost, so the robot has stopped.</source>
        <translation>Ihr Signal ging verloren, daher hat der Roboter angehalten.</translation>
    </message>
    <message>
        <source>Target {number} of {count}</source>
        <translation>Ziel {number} von {count}</translation>
    </message>
    <message>
        <source>Drive the robot</source>
        <translation>Roboter fahren</translation>
    </message>
    <message>
        <source>Drive by hand</source>
        <translation>Von Hand fahren</translation>
    </message>
    <message>
        <source>Target reached. The robot is back at the start.</source>
        <translation>Ziel erreicht. Der Roboter steht wieder am Start.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Fertig.</translation>
    </message>
    <message>
        <source>Choose “{name}”.</source>
        <translation>Wählen Sie „{name}“.</translation>
    </message>
    <message>
        <source>Task {number} of {count}</source>
        <translation>Aufgabe {number} von {count}</translation>
    </message>
    <message>
        <source>That was not the command that was asked for. To leave the marked route, give it three times in a row.</source>
        <translation>Das war nicht der verlangte Befehl. Um den markierten Weg zu verlassen, geben Sie ihn dreimal hintereinander.</translation>
    </message>
    <message>
        <source>Best: {percent}%</source>
        <translation>Bestwert: {percent} %</translation>
    </message>
    <message>
        <source>Look around</source>
        <translation>Umsehen</translation>
    </message>
    <message>
        <source>For comparison</source>
        <translation>Zum Vergleich</translation>
    </message>
    <message>
        <source>A real robot</source>
        <translation>Ein echter Roboter</translation>
    </message>
    <message>
        <source>Give its address in the settings.</source>
        <translation>Geben Sie seine Adresse in den Einstellungen an.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} tasks done</source>
        <translation>
            <numerusform>{done} von {count} Aufgaben erledigt</numerusform>
            <numerusform>{done} von {count} Aufgaben erledigt</numerusform>
        </translation>
    </message>
    <message>
        <source>Right commands: {percent}%.</source>
        <translation>Richtige Befehle: {percent} %.</translation>
    </message>
    <message>
        <source>Heart rate: {rate} a minute.</source>
        <translation>Herzfrequenz: {rate} pro Minute.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. The bars show each task.</source>
        <translation>Leistung: {percent} %. Die Balken zeigen jede Aufgabe.</translation>
    </message>
    <message>
        <source>That was run {number} of {count}. You move on at 70% right.</source>
        <translation>Das war Durchgang {number} von {count}. Ab 70 % richtig geht es weiter.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} targets reached</source>
        <translation>
            <numerusform>{done} von {count} Zielen erreicht</numerusform>
            <numerusform>{done} von {count} Zielen erreicht</numerusform>
        </translation>
    </message>
    <message>
        <source>Distance: {metres} m. Time: {seconds} s. Collisions: {count}.</source>
        <translation>Strecke: {metres} m. Zeit: {seconds} s. Zusammenstöße: {count}.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. At 100%, your route is as short as one driven by hand.</source>
        <translation>Leistung: {percent}%. Bei 100% ist Ihr Weg so kurz wie ein von Hand gefahrener.</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>Nach links drehen</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>Nach rechts drehen</translation>
    </message>
    <message>
        <source>The camera is sending no picture.</source>
        <translation>Die Kamera sendet kein Bild.</translation>
    </message>
    <message>
        <source>The robot does not answer.</source>
        <translation>Der Roboter antwortet nicht.</translation>
    </message>
    <message>
        <source>The robot&apos;s distance sensors have stopped responding.</source>
        <translation>Die Abstandssensoren des Roboters antworten nicht mehr.</translation>
    </message>
    <message>
        <source>The robot has touched something.</source>
        <translation>Der Roboter hat etwas berührt.</translation>
    </message>
    <message>
        <source>No command came for half a minute.</source>
        <translation>Eine halbe Minute lang kam kein Befehl.</translation>
    </message>
    <message>
        <source>Get to know the commands</source>
        <translation>Die Befehle kennenlernen</translation>
    </message>
    <message>
        <source>Follow the marked way through the boards, and see what each choice does. Nothing is scored.</source>
        <translation>Folgen Sie dem markierten Weg durch die Tafeln und sehen Sie, was jede Wahl bewirkt. Nichts wird bewertet.</translation>
    </message>
    <message>
        <source>Adapt</source>
        <translation>Eingewöhnen</translation>
    </message>
    <message>
        <source>Follow the marked way. A wrong command does nothing. You move on at 70% right, or after four runs.</source>
        <translation>Folgen Sie dem markierten Weg. Ein falscher Befehl bewirkt nichts. Weiter geht es ab 70 % richtig oder nach vier Durchgängen.</translation>
    </message>
    <message>
        <source>A sunny morning</source>
        <translation>Ein sonniger Morgen</translation>
    </message>
    <message>
        <source>You wake up in bed. Follow the marked way to dress, wash and have breakfast.</source>
        <translation>Sie wachen im Bett auf. Folgen Sie dem markierten Weg zum Anziehen, Waschen und Frühstücken.</translation>
    </message>
    <message>
        <source>Friends for dinner</source>
        <translation>Freunde zum Abendessen</translation>
    </message>
    <message>
        <source>Answer what happens. No way is marked now, and every command counts.</source>
        <translation>Reagieren Sie auf das, was geschieht. Kein Weg ist mehr markiert, und jeder Befehl zählt.</translation>
    </message>
    <message>
        <source>The doorbell rings.</source>
        <translation>Es klingelt an der Tür.</translation>
    </message>
    <message>
        <source>Your friend says hello.</source>
        <translation>Ihr Besuch sagt Hallo.</translation>
    </message>
    <message>
        <source>Someone pours water.</source>
        <translation>Jemand gießt Wasser ein.</translation>
    </message>
    <message>
        <source>The others wash their hands.</source>
        <translation>Die anderen waschen sich die Hände.</translation>
    </message>
    <message>
        <source>Dinner sizzles in the pan.</source>
        <translation>Das Essen brutzelt in der Pfanne.</translation>
    </message>
    <message>
        <source>Your friend says goodbye.</source>
        <translation>Ihr Besuch verabschiedet sich.</translation>
    </message>
    <message>
        <source>Your belly rumbles.</source>
        <translation>Ihr Bauch grummelt.</translation>
    </message>
    <message>
        <source>Someone is brushing their teeth.</source>
        <translation>Jemand putzt sich die Zähne.</translation>
    </message>
    <message>
        <source>You yawn.</source>
        <translation>Sie gähnen.</translation>
    </message>
    <message>
        <source>In this practice, the boards control only the flat on the screen, and not your real home.</source>
        <translation>In dieser Übung steuern die Tafeln nur die Wohnung auf dem Bildschirm, nicht Ihr echtes Zuhause.</translation>
    </message>
    <message>
        <source>Point and press</source>
        <translation>Zeigen und drücken</translation>
    </message>
    <message>
        <source>Point, then press</source>
        <translation>Zeigen, dann drücken</translation>
    </message>
    <message>
        <source>The eyes or the head point, and any switch chooses. It is the fastest way for a person who can do both.</source>
        <translation>Augen oder Kopf zeigen, und ein beliebiger Schalter wählt. Das ist der schnellste Weg für eine Person, die beides kann.</translation>
    </message>
    <message>
        <source>Point at what you want until it is framed, and then press the switch.</source>
        <translation>Zeigen Sie auf das Gewünschte, bis es umrahmt ist, und drücken Sie dann den Schalter.</translation>
    </message>
    <message>
        <source>Point at “Talk” and press. Then point at “Call for help” and press twice.</source>
        <translation>Auf „Sprechen“ zeigen und drücken. Dann auf „Hilfe rufen“ zeigen und zweimal drücken.</translation>
    </message>
    <message>
        <source>Meanwhile, point at a button until it fills.</source>
        <translation>Zeigen Sie solange auf eine Taste, bis sie sich füllt.</translation>
    </message>
    <message>
        <source>Keep holding to call for help</source>
        <translation>Weiter halten, um Hilfe zu rufen</translation>
    </message>
    <message>
        <source>Press again to confirm</source>
        <translation>Zum Bestätigen erneut drücken</translation>
    </message>
    <message>
        <source>Which one? Choose it at the side.</source>
        <translation>Welches? Wählen Sie es am Rand.</translation>
    </message>
    <message>
        <source>Your gaze, signals, addresses and typing go into a file on this computer. Passwords do not.</source>
        <translation>Blick, Signale, Adressen und Eingaben kommen in eine Datei auf diesem Computer. Passwörter nicht.</translation>
    </message>
    <message>
        <source>Start recording?</source>
        <translation>Aufzeichnung starten?</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufzeichnen</translation>
    </message>
    <message>
        <source>Recorded to {file}</source>
        <translation>Aufgezeichnet in {file}</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Aufzeichnung beenden</translation>
    </message>
    <message>
        <source>Save the signals and choices to a file, for an expert or a study.</source>
        <translation>Signale und Auswahlen in einer Datei speichern, für Fachleute oder eine Studie.</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>Recording has stopped. Is the disk full? ({reason})</source>
        <translation>Die Aufzeichnung wurde beendet. Ist die Festplatte voll? ({reason})</translation>
    </message>
    <message>
        <source>No page can be opened, so GazeBrowser will start again shortly. Talk still works.</source>
        <translation>Keine Seite lässt sich öffnen, darum startet GazeBrowser gleich neu. Sprechen funktioniert weiter.</translation>
    </message>
    <message>
        <source>This page was stuck, so its script was stopped.</source>
        <translation>Diese Seite hing fest, deshalb wurde ihr Skript gestoppt.</translation>
    </message>
    <message>
        <source>GazeBrowser crashed several times, and has started in safe mode. Your pages are kept under Tabs.</source>
        <translation>GazeBrowser ist mehrmals abgestürzt und läuft im sicheren Modus. Ihre Seiten finden Sie unter Tabs.</translation>
    </message>
    <message>
        <source>GazeBrowser started again after a problem.</source>
        <translation>GazeBrowser wurde nach einem Problem neu gestartet.</translation>
    </message>
    <message>
        <source>Your unsent text is kept. Choose its field again, or paste it.</source>
        <translation>Ihr ungesendeter Text ist erhalten. Wählen Sie das Feld erneut oder fügen Sie ihn ein.</translation>
    </message>
    <message>
        <source>The settings could not be read, so the last working ones are in use. {fault}</source>
        <translation>Die Einstellungen ließen sich nicht lesen; die letzten funktionierenden gelten. {fault}</translation>
    </message>
    <message>
        <source>History and bookmarks were damaged. The old file is kept as {name}.</source>
        <translation>Verlauf und Lesezeichen waren beschädigt. Die alte Datei bleibt als {name} erhalten.</translation>
    </message>
    <message>
        <source>Nothing can be saved, so changes will be lost when GazeBrowser closes. Is the disk full? ({reason})</source>
        <translation>Nichts lässt sich speichern; Änderungen gehen beim Beenden verloren. Ist die Festplatte voll? ({reason})</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>See the words that the keyboard has learned, and remove wrong ones.</source>
        <translation>Die Wörter ansehen, die die Tastatur gelernt hat, und falsche entfernen.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Give each person who uses this computer their own settings.</source>
        <translation>Geben Sie jeder Person an diesem Computer eigene Einstellungen.</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Read the warnings from the top bar in full.</source>
        <translation>Die Warnungen aus der oberen Leiste vollständig lesen.</translation>
    </message>
    <message>
        <source>Import bookmarks</source>
        <translation>Lesezeichen importieren</translation>
    </message>
    <message>
        <source>Bring in bookmarks that another browser has saved as a file.</source>
        <translation>Lesezeichen übernehmen, die ein anderer Browser als Datei gespeichert hat.</translation>
    </message>
    <message>
        <source>Export bookmarks</source>
        <translation>Lesezeichen exportieren</translation>
    </message>
    <message>
        <source>Save the bookmarks as a file for another browser.</source>
        <translation>Die Lesezeichen als Datei für einen anderen Browser speichern.</translation>
    </message>
    <message>
        <source>Bookmarks imported: {count}</source>
        <translation>Importierte Lesezeichen: {count}</translation>
    </message>
    <message>
        <source>Saved as {file}</source>
        <translation>Gespeichert als {file}</translation>
    </message>
    <message>
        <source>Their settings and their way of choosing will be used.</source>
        <translation>Dann gelten die Einstellungen und die Eingabemethode dieser Person.</translation>
    </message>
    <message>
        <source>Change to {name}?</source>
        <translation>Zu {name} wechseln?</translation>
    </message>
    <message>
        <source>All is well.</source>
        <translation>Alles in Ordnung.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Forget all learned words?</source>
        <translation>Alle gelernten Wörter vergessen?</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Alles löschen</translation>
    </message>
    <message>
        <source>{name} holds no bookmarks. Export them from the other browser as HTML.</source>
        <translation>{name} enthält keine Lesezeichen. Exportieren Sie sie im anderen Browser als HTML.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Weggelassen</translation>
    </message>
    <message>
        <source>EEG channels</source>
        <translation>EEG-Kanäle</translation>
    </message>
    <message>
        <source>Choose a channel to name its electrode. Calibrate again after a change.</source>
        <translation>Wählen Sie einen Kanal, um seine Elektrode zu benennen. Kalibrieren Sie nach einer Änderung neu.</translation>
    </message>
    <message>
        <source>Choose a channel to leave it out, or to use it again.</source>
        <translation>Wählen Sie einen Kanal, um ihn wegzulassen oder wieder zu verwenden.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>Electrode of {channel}, such as Cz</source>
        <translation>Elektrode von {channel}, etwa Cz</translation>
    </message>
    <message>
        <source>At least one channel must stay in use.</source>
        <translation>Mindestens ein Kanal muss in Gebrauch bleiben.</translation>
    </message>
    <message>
        <source>Another channel is called {name}.</source>
        <translation>Ein anderer Kanal heißt {name}.</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>Gefundene Geräte</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>No device was found. Start the device&apos;s own program, or choose the device in the settings.</source>
        <translation>Kein Gerät gefunden. Starten Sie das Programm des Geräts oder wählen Sie es in den Einstellungen.</translation>
    </message>
    <message>
        <source>See whether each device is working.</source>
        <translation>Sehen, ob jedes Gerät funktioniert.</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Geräte suchen</translation>
    </message>
    <message>
        <source>Look for devices that are connected now.</source>
        <translation>Nach Geräten suchen, die gerade verbunden sind.</translation>
    </message>
    <message>
        <source>Name the headset&apos;s electrodes, or leave a broken one out.</source>
        <translation>Die Elektroden des Headsets benennen oder eine defekte weglassen.</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Töne</translation>
    </message>
    <message>
        <source>A soft tick confirms each choice. Turn it off if it annoys. The call for help always rings.</source>
        <translation>Ein leises Ticken bestätigt jede Auswahl. Ausschalten, wenn es stört. Der Hilferuf läutet immer.</translation>
    </message>
    <message>
        <source>Do you want to say: {words}?</source>
        <translation>Möchten Sie sagen: {words}?</translation>
    </message>
    <message>
        <source>Do you want to call for help?</source>
        <translation>Möchten Sie um Hilfe rufen?</translation>
    </message>
    <message>
        <source>Do you want to end the spoken mode, and use the screen?</source>
        <translation>Möchten Sie den Hörmodus beenden und den Bildschirm benutzen?</translation>
    </message>
    <message>
        <source>The spoken mode has ended.</source>
        <translation>Der Hörmodus ist beendet.</translation>
    </message>
    <message>
        <source>Spoken mode</source>
        <translation>Hörmodus</translation>
    </message>
    <message>
        <source>Yes, no and help, by sound alone</source>
        <translation>Ja, Nein und Hilfe, nur über das Gehör</translation>
    </message>
    <message>
        <source>Is ice cold?</source>
        <translation>Ist Eis kalt?</translation>
    </message>
    <message>
        <source>Does a week have seven days?</source>
        <translation>Hat eine Woche sieben Tage?</translation>
    </message>
    <message>
        <source>Do fish live in water?</source>
        <translation>Leben Fische im Wasser?</translation>
    </message>
    <message>
        <source>Is sugar sweet?</source>
        <translation>Ist Zucker süß?</translation>
    </message>
    <message>
        <source>Is snow black?</source>
        <translation>Ist Schnee schwarz?</translation>
    </message>
    <message>
        <source>Does a cat have six legs?</source>
        <translation>Hat eine Katze sechs Beine?</translation>
    </message>
    <message>
        <source>Is fire cold?</source>
        <translation>Ist Feuer kalt?</translation>
    </message>
    <message>
        <source>Can a cow fly?</source>
        <translation>Kann eine Kuh fliegen?</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give three commands: {first}, {second}, {first}.</source>
        <translation>Um Hilfe zu rufen oder diesen Modus zu beenden, geben Sie drei Befehle: {first}, {second}, {first}.</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give your command three times.</source>
        <translation>Um Hilfe zu rufen oder diesen Modus zu beenden, geben Sie Ihren Befehl dreimal.</translation>
    </message>
    <message>
        <source>The spoken mode is on.</source>
        <translation>Der Hörmodus ist eingeschaltet.</translation>
    </message>
    <message>
        <source>First, two questions to check that I understand you.</source>
        <translation>Zuerst zwei Fragen, um zu prüfen, ob ich Sie verstehe.</translation>
    </message>
    <message>
        <source>Do not rely on the answers since the last check.</source>
        <translation>Verlassen Sie sich nicht auf die Antworten seit der letzten Prüfung.</translation>
    </message>
    <message>
        <source>The check failed. I cannot tell your answers now.</source>
        <translation>Die Prüfung ist fehlgeschlagen. Ich kann Ihre Antworten jetzt nicht erkennen.</translation>
    </message>
    <message>
        <source>Both answers were right. You can be asked a question now.</source>
        <translation>Beide Antworten waren richtig. Man kann Ihnen jetzt eine Frage stellen.</translation>
    </message>
    <message>
        <source>I am still listening.</source>
        <translation>Ich höre weiter zu.</translation>
    </message>
    <message>
        <source>Yes: {first}. No: {second}.</source>
        <translation>Ja: {first}. Nein: {second}.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>I cannot tell.</source>
        <translation>Ich kann es nicht erkennen.</translation>
    </message>
    <message>
        <source>I heard no answer.</source>
        <translation>Ich habe keine Antwort bekommen.</translation>
    </message>
    <message>
        <source>The answer is yes.</source>
        <translation>Die Antwort ist ja.</translation>
    </message>
    <message>
        <source>The answer is no.</source>
        <translation>Die Antwort ist nein.</translation>
    </message>
    <message>
        <source>I am {percent}% sure.</source>
        <translation>Ich bin zu {percent} % sicher.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so no question can be put.</source>
        <translation>Es gibt keine Stimme oder keinen Lautsprecher, daher kann keine Frage gestellt werden.</translation>
    </message>
    <message>
        <source>Listening for the answer…</source>
        <translation>Warten auf die Antwort…</translation>
    </message>
    <message>
        <source>This is for a person who cannot see the screen. They answer a carer&apos;s questions with a switch or by imagined movement, and can call for help at any time.</source>
        <translation>Dies ist für eine Person, die den Bildschirm nicht sehen kann. Sie beantwortet die Fragen einer Pflegeperson mit einem Taster oder durch vorgestellte Bewegung und kann jederzeit um Hilfe rufen.</translation>
    </message>
    <message numerus="yes">
        <source>{count} commands so far.</source>
        <translation>
            <numerusform>Bisher {count} Befehl.</numerusform>
            <numerusform>Bisher {count} Befehle.</numerusform>
        </translation>
    </message>
    <message>
        <source>Carer: choose Check. It asks two questions whose answers are known.</source>
        <translation>Pflegeperson: Wählen Sie Prüfen. Es kommen zwei Fragen, deren Antworten bekannt sind.</translation>
    </message>
    <message>
        <source>Carer: ask a question aloud that has yes or no for an answer. Then choose Get the answer.</source>
        <translation>Pflegeperson: Stellen Sie laut eine Frage, die mit Ja oder Nein zu beantworten ist. Wählen Sie dann Antwort einholen.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Get the answer</source>
        <translation>Antwort einholen</translation>
    </message>
    <message>
        <source>First switch</source>
        <translation>Erster Taster</translation>
    </message>
    <message>
        <source>Second switch</source>
        <translation>Zweiter Taster</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Taster</translation>
    </message>
    <message>
        <source>The spoken mode needs a switch or imagined movement. Choose one of them under Settings.</source>
        <translation>Der Hörmodus braucht einen Taster oder vorgestellte Bewegung. Wählen Sie eines davon in den Einstellungen.</translation>
    </message>
    <message>
        <source>Go on writing</source>
        <translation>Weiterschreiben</translation>
    </message>
    <message>
        <source>Your text is kept. Choose its field to go on.</source>
        <translation>Ihr Text ist gespeichert. Wählen Sie sein Feld, um weiterzuschreiben.</translation>
    </message>
    <message>
        <source>Please wait…</source>
        <translation>Bitte warten…</translation>
    </message>
    <message>
        <source>This file would change nothing.</source>
        <translation>Diese Datei würde nichts ändern.</translation>
    </message>
    <message>
        <source>It holds your settings, a report on your devices, and the EEG of your calibrations. It holds no history, cookies or typed text.</source>
        <translation>Sie enthält Ihre Einstellungen, einen Gerätebericht und das EEG Ihrer Kalibrierungen, aber weder Verlauf noch Cookies oder getippten Text.</translation>
    </message>
    <message>
        <source>It holds your settings, history, bookmarks, words, boards and calibrations. Keep it private. Sign-ins and tokens are left out.</source>
        <translation>Sie enthält Einstellungen, Verlauf, Lesezeichen, Wörter, Tafeln und Kalibrierungen. Halten Sie sie privat. Anmeldungen und Token fehlen darin.</translation>
    </message>
    <message>
        <source>Make a support file</source>
        <translation>Hilfedatei erstellen</translation>
    </message>
    <message>
        <source>To send to an expert</source>
        <translation>Zum Senden an Fachleute</translation>
    </message>
    <message>
        <source>Make a support file?</source>
        <translation>Hilfedatei erstellen?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Back up everything</source>
        <translation>Alles sichern</translation>
    </message>
    <message>
        <source>Also to move to another computer</source>
        <translation>Auch zum Umzug auf einen anderen Computer</translation>
    </message>
    <message>
        <source>Make a backup?</source>
        <translation>Sicherung erstellen?</translation>
    </message>
    <message>
        <source>An expert&apos;s reply, or a backup</source>
        <translation>Antwort von Fachleuten oder Sicherung</translation>
    </message>
    <message>
        <source>Undo the last import</source>
        <translation>Letzten Import zurücknehmen</translation>
    </message>
    <message>
        <source>Undo the last import?</source>
        <translation>Letzten Import zurücknehmen?</translation>
    </message>
    <message>
        <source>Support and backup</source>
        <translation>Hilfe und Sicherung</translation>
    </message>
    <message>
        <source>Make a backup, move to another computer, or ask an expert.</source>
        <translation>Eine Sicherung machen, auf einen anderen Computer umziehen oder eine Fachperson fragen.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Lesezeichen</translation>
    </message>
    <message>
        <source>Gaze calibrations</source>
        <translation>Blickkalibrierungen</translation>
    </message>
    <message>
        <source>What this file would change</source>
        <translation>Was diese Datei ändern würde</translation>
    </message>
    <message>
        <source>The sender writes: {note}</source>
        <translation>Der Absender schreibt: {note}</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Seite {number} von {count}</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Replaces the present one</source>
        <translation>Ersetzt das Bisherige</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Entries: {before} → {after}</source>
        <translation>Einträge: {before} → {after}</translation>
    </message>
    <message>
        <source>Left out, as damaged or too large: {names}</source>
        <translation>Ausgelassen, weil beschädigt oder zu groß: {names}</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a support file. Ask the sender for a new copy.</source>
        <translation>{file} ist beschädigt oder keine Hilfedatei. Bitten Sie den Absender um eine neue Kopie.</translation>
    </message>
    <message>
        <source>{file} is from another version of GazeBrowser.</source>
        <translation>{file} stammt aus einer anderen Version von GazeBrowser.</translation>
    </message>
    <message>
        <source>{file} holds {name}, which does not belong in it.</source>
        <translation>{file} enthält {name}, was dort nicht hingehört.</translation>
    </message>
    <message>
        <source>There is no import to undo.</source>
        <translation>Es gibt keinen Import zum Zurücknehmen.</translation>
    </message>
    <message>
        <source>Switch and scanning</source>
        <translation>Taster und Scanning</translation>
    </message>
    <message>
        <source>The switch that chooses</source>
        <translation>Der Taster zum Wählen</translation>
    </message>
    <message>
        <source>Which switch?</source>
        <translation>Welcher Taster?</translation>
    </message>
    <message>
        <source>Most switches act as the space key, the Enter key or a mouse button.</source>
        <translation>Die meisten Taster wirken als Leertaste, Eingabetaste oder Maustaste.</translation>
    </message>
    <message>
        <source>Mount the switch where the person can press it with little effort. Begin with a long scanning time.</source>
        <translation>Befestigen Sie den Taster dort, wo die Person ihn mit wenig Mühe drücken kann. Beginnen Sie mit einer langen Scanzeit.</translation>
    </message>
    <message>
        <source>The key, button, blink, gesture or sound that the person presses with. Change it when you connect another switch.</source>
        <translation>Die Taste, der Knopf, das Blinzeln, die Geste oder der Laut, womit die Person drückt. Ändern Sie das, wenn Sie einen anderen Schalter anschließen.</translation>
    </message>
    <message>
        <source>Second switch (step scanning)</source>
        <translation>Zweiter Taster (Schritt-Scanning)</translation>
    </message>
    <message>
        <source>A second switch moves the highlight, so that nothing is timed. Use it if the person can work two.</source>
        <translation>Ein zweiter Taster bewegt die Markierung, ohne Zeitdruck. Nutzen, wenn die Person zwei bedienen kann.</translation>
    </message>
    <message>
        <source>Scanning time</source>
        <translation>Scanzeit</translation>
    </message>
    <message>
        <source>How long each thing stays lit. Raise it if the person often presses too late.</source>
        <translation>Wie lange jedes Element leuchtet. Erhöhen, wenn die Person oft zu spät drückt.</translation>
    </message>
    <message>
        <source>Spoken scanning</source>
        <translation>Gesprochenes Scanning</translation>
    </message>
    <message>
        <source>The computer says the name of each thing as it lights up. Turn it on for weak sight.</source>
        <translation>Der Computer nennt jedes Element, wenn es aufleuchtet. Bei Sehschwäche einschalten.</translation>
    </message>
    <message>
        <source>Rounds before scanning pauses</source>
        <translation>Runden bis zur Scan-Pause</translation>
    </message>
    <message>
        <source>Scanning waits for a press after this many rounds. Raise it if the person needs more tries.</source>
        <translation>Nach so vielen Runden wartet das Scanning auf einen Druck. Erhöhen, wenn die Person mehr Versuche braucht.</translation>
    </message>
    <message>
        <source>Ignore a second press within</source>
        <translation>Zweiten Druck ignorieren innerhalb</translation>
    </message>
    <message>
        <source>A press this soon after another does not count. Raise it if a tremor causes double presses.</source>
        <translation>Ein Druck so kurz nach einem anderen zählt nicht. Erhöhen, wenn Zittern doppelt drückt.</translation>
    </message>
    <message>
        <source>Hold to call for help</source>
        <translation>Halten ruft Hilfe</translation>
    </message>
    <message>
        <source>Holding the switch for this long calls for help. Raise it if the person is slow to let go.</source>
        <translation>Wird der Taster so lange gehalten, ruft das Hilfe. Erhöhen, wenn die Person langsam loslässt.</translation>
    </message>
    <message>
        <source>Length of a long blink</source>
        <translation>Dauer eines langen Lidschlags</translation>
    </message>
    <message>
        <source>How long the eyes must close to count as a press. Raise it if ordinary blinks choose things.</source>
        <translation>Wie lange die Augen geschlossen sein müssen, um als Druck zu zählen. Erhöhen, wenn normales Blinzeln auswählt.</translation>
    </message>
    <message>
        <source>Which switch is used, and how fast things light up.</source>
        <translation>Welcher Taster benutzt wird und wie schnell die Elemente aufleuchten.</translation>
    </message>
    <message>
        <source>Space key</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Enter key</source>
        <translation>Eingabetaste</translation>
    </message>
    <message>
        <source>Left mouse button</source>
        <translation>Linke Maustaste</translation>
    </message>
    <message>
        <source>Right mouse button</source>
        <translation>Rechte Maustaste</translation>
    </message>
    <message>
        <source>Long blink</source>
        <translation>Langer Lidschlag</translation>
    </message>
    <message>
        <source>LSL marker</source>
        <translation>LSL-Marker</translation>
    </message>
    <message>
        <source>With a switch (scanning)</source>
        <translation>Mit einem Taster (Scanning)</translation>
    </message>
    <message>
        <source>For a person with one small movement, such as of a finger, a cheek or an eyelid.</source>
        <translation>Für eine Person mit einer kleinen Bewegung, etwa von Finger, Wange oder Augenlid.</translation>
    </message>
    <message>
        <source>Things light up in turn. Press the switch when what you want is lit.</source>
        <translation>Die Elemente leuchten nacheinander auf. Den Taster drücken, wenn das Gewünschte leuchtet.</translation>
    </message>
    <message>
        <source>Press the switch when “Call for help” lights up, and press again to confirm.</source>
        <translation>Den Taster drücken, wenn „Hilfe rufen“ aufleuchtet, und zum Bestätigen noch einmal.</translation>
    </message>
    <message>
        <source>Switches of the face and the voice</source>
        <translation>Gesichts- und Stimmschalter</translation>
    </message>
    <message>
        <source>Then set the switch up: the person tries it three times. It takes half a minute.</source>
        <translation>Richten Sie dann den Schalter ein: Die Person probiert ihn dreimal. Das dauert eine halbe Minute.</translation>
    </message>
    <message>
        <source>The Space and Enter keys work as switches meanwhile.</source>
        <translation>Solange dienen Leertaste und Eingabetaste als Taster.</translation>
    </message>
    <message>
        <source>Hold to call for help.</source>
        <translation>Halten ruft Hilfe.</translation>
    </message>
    <message>
        <source>Press your switch to start scanning.</source>
        <translation>Drücken Sie Ihren Taster, um das Scanning zu starten.</translation>
    </message>
    <message>
        <source>To confirm, choose “{name}” again.</source>
        <translation>Wählen Sie zum Bestätigen noch einmal „{name}“.</translation>
    </message>
    <message>
        <source>Only a switch of the face or the voice needs to be set up.</source>
        <translation>Nur ein Gesichts- oder Stimmschalter muss eingerichtet werden.</translation>
    </message>
    <message>
        <source>Set up the switch</source>
        <translation>Schalter einrichten</translation>
    </message>
    <message>
        <source>The person tries it three times. Do this when it misses, or presses by itself.</source>
        <translation>Die Person probiert ihn dreimal. Tun Sie das, wenn er nicht reagiert oder von selbst auslöst.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>More scrolling</source>
        <translation>Weiteres Blättern</translation>
    </message>
    <message>
        <source>Buttons on the left</source>
        <translation>Tasten links</translation>
    </message>
    <message>
        <source>Buttons on the right</source>
        <translation>Tasten rechts</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Likely letters</source>
        <translation>Wahrscheinliche Buchstaben</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} und {count} weitere</translation>
    </message>
    <message>
        <source>The switch is set</source>
        <translation>Der Schalter ist eingerichtet</translation>
    </message>
    <message>
        <source>The tries could not be measured</source>
        <translation>Die Versuche konnten nicht gemessen werden</translation>
    </message>
    <message>
        <source>That was too faint</source>
        <translation>Das war zu schwach</translation>
    </message>
    <message>
        <source>This switch would press by itself</source>
        <translation>Dieser Schalter würde von selbst auslösen</translation>
    </message>
    <message>
        <source>Try {number} of {count}</source>
        <translation>Versuch {number} von {count}</translation>
    </message>
    <message>
        <source>This checks that the switch does not press by itself.</source>
        <translation>So wird geprüft, dass der Schalter nicht von selbst auslöst.</translation>
    </message>
    <message>
        <source>Relax</source>
        <translation>Entspannen</translation>
    </message>
    <message>
        <source>Try it once more. A tick beside the bar shows a press.</source>
        <translation>Probieren Sie es noch einmal. Ein Haken neben dem Balken zeigt einen Druck.</translation>
    </message>
    <message>
        <source>Check the device, and try again.</source>
        <translation>Prüfen Sie das Gerät und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Nothing was changed. Try again with a clearer gesture, or choose another switch.</source>
        <translation>Nichts wurde geändert. Versuchen Sie es mit einer deutlicheren Geste oder wählen Sie einen anderen Schalter.</translation>
    </message>
    <message>
        <source>The bar should pass the line. To fit the switch to the person, choose Start. They then try it three times, each time from one sound to the next.</source>
        <translation>Der Balken soll die Linie überschreiten. Wählen Sie Start, um den Schalter an die Person anzupassen. Sie probiert ihn dann dreimal, jeweils von einem Ton bis zum nächsten.</translation>
    </message>
    <message>
        <source>A blink needs an eye tracker.</source>
        <translation>Für den Lidschlag braucht es einen Eyetracker.</translation>
    </message>
    <message>
        <source>No LSL marker stream was found.</source>
        <translation>Kein LSL-Markerstrom gefunden.</translation>
    </message>
    <message>
        <source>Press your switch three times to get the browser back.</source>
        <translation>Drücken Sie Ihren Taster dreimal, um den Browser zurückzuholen.</translation>
    </message>
    <message>
        <source>A carer is using another program.</source>
        <translation>Eine Pflegeperson benutzt ein anderes Programm.</translation>
    </message>
    <message>
        <source>Talk and call for help</source>
        <translation>Sprechen und Hilferuf</translation>
    </message>
    <message>
        <source>Speaking speed</source>
        <translation>Sprechtempo</translation>
    </message>
    <message>
        <source>How many words the voice says in a minute. Lower it if listeners do not understand.</source>
        <translation>Wie viele Wörter die Stimme pro Minute sagt. Senken, wenn Zuhörer sie nicht verstehen.</translation>
    </message>
    <message>
        <source>Volume of speech</source>
        <translation>Lautstärke der Sprache</translation>
    </message>
    <message>
        <source>How loud the voice is, in percent. Lower it at night. The alarm stays as loud as it is.</source>
        <translation>Wie laut die Stimme ist, in Prozent. Stellen Sie sie nachts leiser. Der Alarm bleibt gleich laut.</translation>
    </message>
    <message>
        <source>The voice, the boards of phrases, and the alarm.</source>
        <translation>Die Stimme, die Tafeln mit Sätzen und der Alarm.</translation>
    </message>
    <message>
        <source>What I said</source>
        <translation>Was ich gesagt habe</translation>
    </message>
    <message>
        <source>Abbreviations</source>
        <translation>Abkürzungen</translation>
    </message>
    <message>
        <source>The new phrase</source>
        <translation>Der neue Satz</translation>
    </message>
    <message>
        <source>Add a phrase</source>
        <translation>Satz hinzufügen</translation>
    </message>
    <message>
        <source>Choose its symbol.</source>
        <translation>Wählen Sie das Symbol dazu.</translation>
    </message>
    <message>
        <source>No symbol was found for those words.</source>
        <translation>Zu diesen Wörtern wurde kein Symbol gefunden.</translation>
    </message>
    <message>
        <source>Search for one plain word, such as “tea”.</source>
        <translation>Suchen Sie nach einem einfachen Wort wie „Tee“.</translation>
    </message>
    <message>
        <source>A word for the symbol</source>
        <translation>Ein Wort für das Symbol</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>No symbol</source>
        <translation>Kein Symbol</translation>
    </message>
    <message>
        <source>What you say is shown here.</source>
        <translation>Hier erscheint, was Sie sagen.</translation>
    </message>
    <message>
        <source>Speak</source>
        <translation>Sprechen</translation>
    </message>
    <message>
        <source>Choose words to build a sentence.</source>
        <translation>Wählen Sie Wörter, um einen Satz zu bilden.</translation>
    </message>
    <message>
        <source>A carer sets this up, with the mouse.</source>
        <translation>Das richtet eine Pflegeperson mit der Maus ein.</translation>
    </message>
    <message>
        <source>Edit the boards</source>
        <translation>Tafeln bearbeiten</translation>
    </message>
    <message>
        <source>Choose one to change it, or add a new one.</source>
        <translation>Wählen Sie einen Eintrag, um ihn zu ändern, oder fügen Sie einen hinzu.</translation>
    </message>
    <message>
        <source>Load boards or a list</source>
        <translation>Tafeln oder Liste laden</translation>
    </message>
    <message>
        <source>Control a device</source>
        <translation>Ein Gerät steuern</translation>
    </message>
    <message>
        <source>Edit tiles</source>
        <translation>Kacheln bearbeiten</translation>
    </message>
    <message>
        <source>Boards that go with it: {count}</source>
        <translation>Tafeln, die mit entfernt werden: {count}</translation>
    </message>
    <message>
        <source>Recorded sound</source>
        <translation>Aufgenommener Ton</translation>
    </message>
    <message>
        <source>On the first page</source>
        <translation>Auf der ersten Seite</translation>
    </message>
    <message>
        <source>Sentence bar</source>
        <translation>Satzleiste</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>Nach vorn</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>Nach hinten</translation>
    </message>
    <message>
        <source>Write a service and an entity, such as light.turn_on light.bedroom, or a webhook&apos;s address.</source>
        <translation>Schreiben Sie einen Dienst und eine Entität, etwa light.turn_on light.bedroom, oder die Adresse eines Webhooks.</translation>
    </message>
    <message>
        <source>Connect the home, so that tiles can switch its lights and blinds.</source>
        <translation>Verbinden Sie das Zuhause, damit Kacheln Licht und Rollläden schalten.</translation>
    </message>
    <message>
        <source>Long-lived access token</source>
        <translation>Langlebiges Zugriffstoken</translation>
    </message>
    <message>
        <source>Home Assistant&apos;s address</source>
        <translation>Adresse von Home Assistant</translation>
    </message>
    <message>
        <source>Not carried over:</source>
        <translation>Nicht übernommen:</translation>
    </message>
    <message>
        <source>Boards added: {count}</source>
        <translation>Hinzugefügte Tafeln: {count}</translation>
    </message>
    <message>
        <source>Whatever you say is kept here, so that you can say it again.</source>
        <translation>Was Sie sagen, bleibt hier, damit Sie es noch einmal sagen können.</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Noch einmal sagen</translation>
    </message>
    <message>
        <source>Change or keep it</source>
        <translation>Ändern oder behalten</translation>
    </message>
    <message>
        <source>Keep it beside the keyboard</source>
        <translation>Bei der Tastatur behalten</translation>
    </message>
    <message>
        <source>It replaces “{text}”.</source>
        <translation>Es ersetzt „{text}“.</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Show it large</source>
        <translation>Groß zeigen</translation>
    </message>
    <message>
        <source>Make it a tile</source>
        <translation>Zur Kachel machen</translation>
    </message>
    <message>
        <source>It is now a tile on the board “{name}”.</source>
        <translation>Es ist jetzt eine Kachel auf der Tafel „{name}“.</translation>
    </message>
    <message>
        <source>My phrases</source>
        <translation>Meine Sätze</translation>
    </message>
    <message>
        <source>Home Assistant has no {entity}.</source>
        <translation>Home Assistant kennt {entity} nicht.</translation>
    </message>
    <message>
        <source>{entity} is unavailable.</source>
        <translation>{entity} ist nicht verfügbar.</translation>
    </message>
    <message>
        <source>It did not answer in time.</source>
        <translation>Es kam nicht rechtzeitig eine Antwort.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Es ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>It refused the token.</source>
        <translation>Das Token wurde abgelehnt.</translation>
    </message>
    <message>
        <source>It takes no more messages for now.</source>
        <translation>Vorerst werden keine Nachrichten mehr angenommen.</translation>
    </message>
    <message>
        <source>It answered with error {number}.</source>
        <translation>Die Antwort war Fehler {number}.</translation>
    </message>
    <message>
        <source>Choose the voice that speaks for the person, by hearing it.</source>
        <translation>Hören Sie die Stimmen an, und wählen Sie die, die für die Person spricht.</translation>
    </message>
    <message>
        <source>Add, change or remove the phrases of Talk, or load boards from a file.</source>
        <translation>Sätze zum Sprechen hinzufügen, ändern oder entfernen, oder Tafeln aus einer Datei laden.</translation>
    </message>
    <message>
        <source>Quick remarks</source>
        <translation>Schnelle Zwischenrufe</translation>
    </message>
    <message>
        <source>Choose the three remarks that stand above Talk&apos;s keyboard.</source>
        <translation>Wählen Sie die drei Zwischenrufe über der Sprechtastatur.</translation>
    </message>
    <message>
        <source>Let a few letters stand for a text that is often written.</source>
        <translation>Lassen Sie wenige Buchstaben für einen häufigen Text stehen.</translation>
    </message>
    <message>
        <source>Speaker for speech</source>
        <translation>Lautsprecher für Sprache</translation>
    </message>
    <message>
        <source>Keep the voice on its own speaker, apart from music and videos.</source>
        <translation>Geben Sie der Stimme einen eigenen Lautsprecher, getrennt von Musik und Videos.</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>Aussprache</translation>
    </message>
    <message>
        <source>Teach the voice a name that it says wrongly.</source>
        <translation>Bringen Sie der Stimme einen Namen bei, den sie falsch sagt.</translation>
    </message>
    <message>
        <source>New sentence</source>
        <translation>Neuer Satz</translation>
    </message>
    <message>
        <source>Record it</source>
        <translation>Einsprechen</translation>
    </message>
    <message>
        <source>Choose Record, say the words, and then choose Stop. The sound stays on this computer.</source>
        <translation>Starten Sie die Aufnahme, sprechen Sie die Wörter und wählen Sie dann Stopp. Der Ton bleibt auf diesem Computer.</translation>
    </message>
    <message>
        <source>Keep this recording, or record it again.</source>
        <translation>Behalten Sie diese Aufnahme, oder nehmen Sie neu auf.</translation>
    </message>
    <message>
        <source>Speak now. Seconds recorded: {count}</source>
        <translation>Sprechen Sie jetzt. Aufgenommene Sekunden: {count}</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>The microphone does not answer. Check that it is plugged in, and allowed.</source>
        <translation>Das Mikrofon antwortet nicht. Prüfen Sie, ob es angeschlossen und erlaubt ist.</translation>
    </message>
    <message>
        <source>Nothing was heard. Check that the microphone is not muted.</source>
        <translation>Es war nichts zu hören. Prüfen Sie, ob das Mikrofon stumm ist.</translation>
    </message>
    <message>
        <source>These stand beside Talk&apos;s keyboard, and can be said in the middle of a sentence. Choose one to change it.</source>
        <translation>Diese stehen bei der Sprechtastatur und lassen sich mitten im Satz sagen. Wählen Sie einen, um ihn zu ändern.</translation>
    </message>
    <message>
        <source>Type an abbreviation on any keyboard, and its text is the first suggestion. To remove one, clear its text.</source>
        <translation>Tippen Sie eine Abkürzung auf einer Tastatur, dann ist ihr Text der erste Vorschlag. Zum Entfernen leeren Sie den Text.</translation>
    </message>
    <message>
        <source>The abbreviation, such as “hru”</source>
        <translation>Die Abkürzung, etwa „mfg“</translation>
    </message>
    <message>
        <source>New abbreviation</source>
        <translation>Neue Abkürzung</translation>
    </message>
    <message>
        <source>An abbreviation has no space, and at most {count} letters.</source>
        <translation>Eine Abkürzung hat kein Leerzeichen und höchstens {count} Buchstaben.</translation>
    </message>
    <message>
        <source>What “{short}” stands for</source>
        <translation>Wofür „{short}“ steht</translation>
    </message>
    <message>
        <source>{name} is no sound file. Use WAV, MP3, M4A, Ogg or FLAC.</source>
        <translation>{name} ist keine Tondatei. Verwenden Sie WAV, MP3, M4A, Ogg oder FLAC.</translation>
    </message>
    <message>
        <source>Please wait, I am writing</source>
        <translation>Bitte warten, ich schreibe</translation>
    </message>
    <message>
        <source>That is not what I meant</source>
        <translation>So habe ich das nicht gemeint</translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation>Danke</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Sätze</translation>
    </message>
    <message>
        <source>I don&apos;t know</source>
        <translation>Ich weiß nicht</translation>
    </message>
    <message>
        <source>Hello</source>
        <translation>Hallo</translation>
    </message>
    <message>
        <source>Goodbye</source>
        <translation>Auf Wiedersehen</translation>
    </message>
    <message>
        <source>Please say that again</source>
        <translation>Bitte noch einmal sagen</translation>
    </message>
    <message>
        <source>How are you?</source>
        <translation>Wie geht es dir?</translation>
    </message>
    <message>
        <source>I love you</source>
        <translation>Ich hab dich lieb</translation>
    </message>
    <message>
        <source>Please stay with me</source>
        <translation>Bitte bleib bei mir</translation>
    </message>
    <message>
        <source>I would like to be alone</source>
        <translation>Ich möchte allein sein</translation>
    </message>
    <message>
        <source>Health and pain</source>
        <translation>Gesundheit und Schmerz</translation>
    </message>
    <message>
        <source>I cannot breathe well</source>
        <translation>Ich bekomme schlecht Luft</translation>
    </message>
    <message>
        <source>I need suction</source>
        <translation>Bitte absaugen</translation>
    </message>
    <message>
        <source>I have strong pain</source>
        <translation>Ich habe starke Schmerzen</translation>
    </message>
    <message>
        <source>I feel well</source>
        <translation>Mir geht es gut</translation>
    </message>
    <message>
        <source>I have a little pain</source>
        <translation>Ich habe leichte Schmerzen</translation>
    </message>
    <message>
        <source>My head hurts</source>
        <translation>Mein Kopf tut weh</translation>
    </message>
    <message>
        <source>My chest hurts</source>
        <translation>Meine Brust tut weh</translation>
    </message>
    <message>
        <source>My belly hurts</source>
        <translation>Mein Bauch tut weh</translation>
    </message>
    <message>
        <source>My back hurts</source>
        <translation>Mein Rücken tut weh</translation>
    </message>
    <message>
        <source>My arms or legs hurt</source>
        <translation>Arme oder Beine tun weh</translation>
    </message>
    <message>
        <source>I feel sick</source>
        <translation>Mir ist übel</translation>
    </message>
    <message>
        <source>Something itches</source>
        <translation>Es juckt</translation>
    </message>
    <message>
        <source>I am hot</source>
        <translation>Mir ist heiß</translation>
    </message>
    <message>
        <source>I am cold</source>
        <translation>Mir ist kalt</translation>
    </message>
    <message>
        <source>I need my medicine</source>
        <translation>Ich brauche meine Medizin</translation>
    </message>
    <message>
        <source>Please call the doctor</source>
        <translation>Bitte den Arzt rufen</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Bedürfnisse</translation>
    </message>
    <message>
        <source>Please turn me</source>
        <translation>Bitte dreh mich um</translation>
    </message>
    <message>
        <source>I want to sit up</source>
        <translation>Ich möchte sitzen</translation>
    </message>
    <message>
        <source>I want to lie down</source>
        <translation>Ich möchte liegen</translation>
    </message>
    <message>
        <source>I want to sleep</source>
        <translation>Ich möchte schlafen</translation>
    </message>
    <message>
        <source>I am thirsty</source>
        <translation>Ich habe Durst</translation>
    </message>
    <message>
        <source>I am hungry</source>
        <translation>Ich habe Hunger</translation>
    </message>
    <message>
        <source>Some fruit, please</source>
        <translation>Etwas Obst, bitte</translation>
    </message>
    <message>
        <source>Some cereal, please</source>
        <translation>Etwas Müsli, bitte</translation>
    </message>
    <message>
        <source>Some milk, please</source>
        <translation>Etwas Milch, bitte</translation>
    </message>
    <message>
        <source>I need the toilet</source>
        <translation>Ich muss zur Toilette</translation>
    </message>
    <message>
        <source>Please wash my hands</source>
        <translation>Bitte wasch mir die Hände</translation>
    </message>
    <message>
        <source>Please wash my face</source>
        <translation>Bitte wasch mir das Gesicht</translation>
    </message>
    <message>
        <source>Please comb my hair</source>
        <translation>Bitte kämm mir die Haare</translation>
    </message>
    <message>
        <source>Please brush my teeth</source>
        <translation>Bitte putz mir die Zähne</translation>
    </message>
    <message>
        <source>I want to get dressed</source>
        <translation>Ich möchte mich anziehen</translation>
    </message>
    <message>
        <source>Go to a room</source>
        <translation>In ein Zimmer</translation>
    </message>
    <message>
        <source>To the bedroom</source>
        <translation>Ins Schlafzimmer</translation>
    </message>
    <message>
        <source>To the bathroom</source>
        <translation>Ins Bad</translation>
    </message>
    <message>
        <source>To the kitchen</source>
        <translation>In die Küche</translation>
    </message>
    <message>
        <source>To the living room</source>
        <translation>Ins Wohnzimmer</translation>
    </message>
    <message>
        <source>To the carer&apos;s room</source>
        <translation>Ins Zimmer der Pflegeperson</translation>
    </message>
    <message>
        <source>I want to go outside</source>
        <translation>Ich möchte nach draußen</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>Light on</source>
        <translation>Licht an</translation>
    </message>
    <message>
        <source>Light off</source>
        <translation>Licht aus</translation>
    </message>
    <message>
        <source>Open the blinds</source>
        <translation>Rollladen öffnen</translation>
    </message>
    <message>
        <source>Close the blinds</source>
        <translation>Rollladen schließen</translation>
    </message>
    <message>
        <source>Open the window</source>
        <translation>Fenster öffnen</translation>
    </message>
    <message>
        <source>Close the window</source>
        <translation>Fenster schließen</translation>
    </message>
    <message>
        <source>TV on</source>
        <translation>Fernseher an</translation>
    </message>
    <message>
        <source>TV off</source>
        <translation>Fernseher aus</translation>
    </message>
    <message>
        <source>Open the door</source>
        <translation>Tür öffnen</translation>
    </message>
    <message>
        <source>Mask and ventilator</source>
        <translation>Maske und Beatmung</translation>
    </message>
    <message>
        <source>Please put my mask on</source>
        <translation>Bitte setz mir die Maske auf</translation>
    </message>
    <message>
        <source>Please take my mask off</source>
        <translation>Bitte nimm mir die Maske ab</translation>
    </message>
    <message>
        <source>The mask is leaking</source>
        <translation>Die Maske ist undicht</translation>
    </message>
    <message>
        <source>The mask is too tight</source>
        <translation>Die Maske sitzt zu fest</translation>
    </message>
    <message>
        <source>I need more air</source>
        <translation>Ich brauche mehr Luft</translation>
    </message>
    <message>
        <source>The air is too strong</source>
        <translation>Die Luft ist zu stark</translation>
    </message>
    <message>
        <source>Please check the ventilator</source>
        <translation>Bitte prüfe das Beatmungsgerät</translation>
    </message>
    <message>
        <source>I need help to cough</source>
        <translation>Ich brauche Hilfe beim Husten</translation>
    </message>
    <message>
        <source>My nose is blocked</source>
        <translation>Meine Nase ist verstopft</translation>
    </message>
    <message>
        <source>Mouth and saliva</source>
        <translation>Mund und Speichel</translation>
    </message>
    <message>
        <source>Please wipe my mouth</source>
        <translation>Bitte wisch mir den Mund ab</translation>
    </message>
    <message>
        <source>I have too much saliva</source>
        <translation>Ich habe zu viel Speichel</translation>
    </message>
    <message>
        <source>My mouth is dry</source>
        <translation>Mein Mund ist trocken</translation>
    </message>
    <message>
        <source>The mucus is thick</source>
        <translation>Der Schleim ist zäh</translation>
    </message>
    <message>
        <source>I cannot swallow this</source>
        <translation>Das kann ich nicht schlucken</translation>
    </message>
    <message>
        <source>Please wipe my eyes</source>
        <translation>Bitte wisch mir die Augen ab</translation>
    </message>
    <message>
        <source>Please wipe my nose</source>
        <translation>Bitte putz mir die Nase</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Lagerung</translation>
    </message>
    <message>
        <source>Raise the head of the bed</source>
        <translation>Stell das Kopfteil höher</translation>
    </message>
    <message>
        <source>Lower the head of the bed</source>
        <translation>Stell das Kopfteil tiefer</translation>
    </message>
    <message>
        <source>Turn me to the left</source>
        <translation>Dreh mich nach links</translation>
    </message>
    <message>
        <source>Turn me to the right</source>
        <translation>Dreh mich nach rechts</translation>
    </message>
    <message>
        <source>Raise my legs</source>
        <translation>Leg meine Beine hoch</translation>
    </message>
    <message>
        <source>Straighten my head</source>
        <translation>Richte meinen Kopf gerade</translation>
    </message>
    <message>
        <source>Move my pillow</source>
        <translation>Rück mein Kissen zurecht</translation>
    </message>
    <message>
        <source>Move my arms</source>
        <translation>Beweg meine Arme</translation>
    </message>
    <message>
        <source>I am slipping down</source>
        <translation>Ich rutsche nach unten</translation>
    </message>
    <message>
        <source>Move the screen</source>
        <translation>Rück den Bildschirm zurecht</translation>
    </message>
    <message>
        <source>That is comfortable</source>
        <translation>So ist es bequem</translation>
    </message>
    <message>
        <source>Where and how it hurts</source>
        <translation>Wo und wie es weh tut</translation>
    </message>
    <message>
        <source>The pain is mild</source>
        <translation>Der Schmerz ist leicht</translation>
    </message>
    <message>
        <source>The pain is moderate</source>
        <translation>Der Schmerz ist mittelstark</translation>
    </message>
    <message>
        <source>The pain is severe</source>
        <translation>Der Schmerz ist stark</translation>
    </message>
    <message>
        <source>The pain is unbearable</source>
        <translation>Der Schmerz ist unerträglich</translation>
    </message>
    <message>
        <source>My neck hurts</source>
        <translation>Mein Nacken tut weh</translation>
    </message>
    <message>
        <source>My shoulder hurts</source>
        <translation>Meine Schulter tut weh</translation>
    </message>
    <message>
        <source>My hip hurts</source>
        <translation>Meine Hüfte tut weh</translation>
    </message>
    <message>
        <source>My feet hurt</source>
        <translation>Meine Füße tun weh</translation>
    </message>
    <message>
        <source>I have a cramp</source>
        <translation>Ich habe einen Krampf</translation>
    </message>
    <message>
        <source>On my left side</source>
        <translation>Auf meiner linken Seite</translation>
    </message>
    <message>
        <source>On my right side</source>
        <translation>Auf meiner rechten Seite</translation>
    </message>
    <message>
        <source>It is getting worse</source>
        <translation>Es wird schlimmer</translation>
    </message>
    <message>
        <source>It is getting better</source>
        <translation>Es wird besser</translation>
    </message>
    <message>
        <source>Feelings</source>
        <translation>Gefühle</translation>
    </message>
    <message>
        <source>I am happy</source>
        <translation>Ich bin froh</translation>
    </message>
    <message>
        <source>I feel calm</source>
        <translation>Ich bin ruhig</translation>
    </message>
    <message>
        <source>I am sad</source>
        <translation>Ich bin traurig</translation>
    </message>
    <message>
        <source>I am afraid</source>
        <translation>Ich habe Angst</translation>
    </message>
    <message>
        <source>I am worried</source>
        <translation>Ich mache mir Sorgen</translation>
    </message>
    <message>
        <source>I am angry</source>
        <translation>Ich bin wütend</translation>
    </message>
    <message>
        <source>I am tired</source>
        <translation>Ich bin müde</translation>
    </message>
    <message>
        <source>I am bored</source>
        <translation>Mir ist langweilig</translation>
    </message>
    <message>
        <source>I feel lonely</source>
        <translation>Ich fühle mich einsam</translation>
    </message>
    <message>
        <source>Please call my family</source>
        <translation>Bitte ruf meine Familie an</translation>
    </message>
    <message>
        <source>Please fetch the nurse</source>
        <translation>Bitte hol die Pflegekraft</translation>
    </message>
    <message>
        <source>Who is there?</source>
        <translation>Wer ist da?</translation>
    </message>
    <message>
        <source>Is anyone coming today?</source>
        <translation>Kommt heute jemand?</translation>
    </message>
    <message>
        <source>Talk to me, not about me</source>
        <translation>Sprich mit mir, nicht über mich</translation>
    </message>
    <message>
        <source>I understand all that you say</source>
        <translation>Ich verstehe alles, was du sagst</translation>
    </message>
    <message>
        <source>Give me a hug</source>
        <translation>Nimm mich in den Arm</translation>
    </message>
    <message>
        <source>Small talk</source>
        <translation>Plaudern</translation>
    </message>
    <message>
        <source>Good morning</source>
        <translation>Guten Morgen</translation>
    </message>
    <message>
        <source>Good night</source>
        <translation>Gute Nacht</translation>
    </message>
    <message>
        <source>It is good to see you</source>
        <translation>Schön, dich zu sehen</translation>
    </message>
    <message>
        <source>What is new?</source>
        <translation>Was gibt es Neues?</translation>
    </message>
    <message>
        <source>How was your day?</source>
        <translation>Wie war dein Tag?</translation>
    </message>
    <message>
        <source>What is the weather like?</source>
        <translation>Wie ist das Wetter?</translation>
    </message>
    <message>
        <source>That is funny</source>
        <translation>Das ist lustig</translation>
    </message>
    <message>
        <source>I agree</source>
        <translation>Das finde ich auch</translation>
    </message>
    <message>
        <source>Tell me more</source>
        <translation>Erzähl weiter</translation>
    </message>
    <message>
        <source>I am sorry</source>
        <translation>Es tut mir leid</translation>
    </message>
    <message>
        <source>Links to boards that are not in the file</source>
        <translation>Verweise auf Tafeln, die nicht in der Datei sind</translation>
    </message>
    <message>
        <source>The icons of tiles that have no picture</source>
        <translation>Die Symbole von Kacheln ohne Bild</translation>
    </message>
    <message>
        <source>Pictures or sounds that are missing or damaged</source>
        <translation>Bilder oder Töne, die fehlen oder beschädigt sind</translation>
    </message>
    <message>
        <source>Pictures or sounds that lie on the web, or in a maker&apos;s own symbol set</source>
        <translation>Bilder oder Töne, die im Web oder im Symbolsatz eines Herstellers liegen</translation>
    </message>
    <message>
        <source>Actions that only the board&apos;s own program knows</source>
        <translation>Aktionen, die nur das eigene Programm der Tafel kennt</translation>
    </message>
    <message>
        <source>Hidden buttons</source>
        <translation>Verborgene Tasten</translation>
    </message>
    <message>
        <source>Free positions (the grid is used)</source>
        <translation>Freie Positionen (das Raster gilt)</translation>
    </message>
    <message>
        <source>Buttons with no place in the grid (they come last)</source>
        <translation>Tasten ohne Platz im Raster (sie kommen zuletzt)</translation>
    </message>
    <message>
        <source>Colours that cannot be read</source>
        <translation>Farben, die nicht lesbar sind</translation>
    </message>
    <message>
        <source>{name} is not in Open Board Format: {reason}.</source>
        <translation>{name} ist nicht im Open Board Format: {reason}.</translation>
    </message>
    <message>
        <source>{name} holds no board in Open Board Format (.obf or .obz).</source>
        <translation>{name} enthält keine Tafel im Open Board Format (.obf oder .obz).</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} buttons.</source>
        <translation>{name} überschreitet die Grenze von {count} Tasten.</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} rows or columns.</source>
        <translation>{name} überschreitet die Grenze von {count} Zeilen oder Spalten.</translation>
    </message>
    <message>
        <source>The natural voice failed, so the system&apos;s voice speaks.</source>
        <translation>Die natürliche Stimme ist ausgefallen, daher spricht die Stimme des Systems.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so the words are shown instead.</source>
        <translation>Es gibt keine Stimme oder keinen Lautsprecher, daher werden die Worte angezeigt.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Das hat nicht geklappt.</translation>
    </message>
    <message>
        <source>Stop speaking</source>
        <translation>Sprechen beenden</translation>
    </message>
    <message>
        <source>Pages, music and the alarm stay on the usual speaker. So does speech, while its own is unplugged.</source>
        <translation>Seiten, Musik und Alarm bleiben auf dem üblichen Lautsprecher. Die Sprache auch, solange ihr eigener fehlt.</translation>
    </message>
    <message>
        <source>The usual speaker</source>
        <translation>Der übliche Lautsprecher</translation>
    </message>
    <message>
        <source>It is not plugged in.</source>
        <translation>Er ist nicht angeschlossen.</translation>
    </message>
    <message>
        <source>If the voice says a name wrongly, spell it as it sounds. To remove a spelling, clear it.</source>
        <translation>Spricht die Stimme einen Namen falsch, schreiben Sie ihn, wie er klingt. Zum Entfernen leeren Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>The word, as it is written</source>
        <translation>Das Wort, wie man es schreibt</translation>
    </message>
    <message>
        <source>How “{word}” sounds</source>
        <translation>Wie „{word}“ klingt</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Unten rechts</translation>
    </message>
    <message>
        <source>Patch for a photodiode</source>
        <translation>Feld für eine Fotodiode</translation>
    </message>
    <message>
        <source>A small square in a corner turns white with each flash. A laboratory uses it to measure the delay of the screen.</source>
        <translation>Ein kleines Quadrat in einer Ecke wird bei jedem Blitz weiß. Ein Labor misst damit die Verzögerung des Bildschirms.</translation>
    </message>
    <message>
        <source>Port for trigger codes</source>
        <translation>Anschluss für Triggercodes</translation>
    </message>
    <message>
        <source>The serial port of an amplifier&apos;s trigger box, such as COM3. It is needed only for studies.</source>
        <translation>Der serielle Anschluss der Triggerbox eines Verstärkers, etwa COM3. Er wird nur für Studien gebraucht.</translation>
    </message>
    <message>
        <source>No trigger codes are being sent. Check the cable at {port}.</source>
        <translation>Es werden keine Triggercodes gesendet. Prüfen Sie das Kabel an {port}.</translation>
    </message>
    <message>
        <source>Imagined movement (no flashing)</source>
        <translation>Vorgestellte Bewegung (ohne Blitze)</translation>
    </message>
    <message>
        <source>It needs an EEG headset, and weeks of practice.</source>
        <translation>Nötig sind ein EEG-Headset und wochenlanges Üben.</translation>
    </message>
    <message>
        <source>Give the left or the right command for the side that holds what you want, until it is chosen.</source>
        <translation>Den Befehl links oder rechts für die Seite mit dem Gewünschten geben, bis es gewählt ist.</translation>
    </message>
    <message>
        <source>Give the command for the side that shows “Call for help”, again and again until it rings.</source>
        <translation>Geben Sie immer wieder den Befehl für die Seite, auf der „Hilfe rufen“ steht, bis es klingelt.</translation>
    </message>
    <message>
        <source>Browsing needs two imagined tasks, but only one is calibrated.</source>
        <translation>Zum Surfen sind zwei vorgestellte Aufgaben nötig, aber nur eine ist kalibriert.</translation>
    </message>
    <message>
        <source>Steps left to confirm: {count}</source>
        <translation>Schritte bis zur Bestätigung: {count}</translation>
    </message>
    <message>
        <source>Left: scrolling and the buttons. Right: the page.</source>
        <translation>Links: Blättern und die Schaltflächen. Rechts: die Seite.</translation>
    </message>
    <message>
        <source>Left: the buttons. Right: the page.</source>
        <translation>Links: die Schaltflächen. Rechts: die Seite.</translation>
    </message>
    <message>
        <source>Left: scrolling.</source>
        <translation>Links: Blättern.</translation>
    </message>
    <message>
        <source>Right: scrolling.</source>
        <translation>Rechts: Blättern.</translation>
    </message>
    <message>
        <source>To simulate a command, point the mouse at one end of this bar.</source>
        <translation>Um einen Befehl zu simulieren, zeigen Sie mit der Maus auf ein Ende dieses Balkens.</translation>
    </message>
    <message>
        <source>Many commands are going wrong. A rest may help.</source>
        <translation>Viele Befehle gehen daneben. Eine Pause kann helfen.</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>Copy the word</source>
        <translation>Das Wort abschreiben</translation>
    </message>
    <message>
        <source>This page may not play from that address.</source>
        <translation>Diese Seite darf nichts von dieser Adresse abspielen.</translation>
    </message>
    <message>
        <source>The site&apos;s security certificate is not valid. The Wi-Fi may want you to sign in.</source>
        <translation>Das Sicherheitszertifikat der Website ist ungültig. Vielleicht verlangt das WLAN eine Anmeldung.</translation>
    </message>
    <message>
        <source>The site did not send the video ({reason}).</source>
        <translation>Die Website hat das Video nicht gesendet ({reason}).</translation>
    </message>
    <message>
        <source>Go back, and reload the page or sign in again.</source>
        <translation>Gehen Sie zurück, und laden Sie die Seite neu oder melden Sie sich erneut an.</translation>
    </message>
    <message>
        <source>The system&apos;s proxy is of a kind that cannot be used here.</source>
        <translation>Diese Art von System-Proxy kann hier nicht verwendet werden.</translation>
    </message>
    <message>
        <source>No video could be found on this page.</source>
        <translation>Auf dieser Seite wurde kein Video gefunden.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>The video continues from {time}, where you left it.</source>
        <translation>Das Video läuft bei {time} weiter, wo Sie aufgehört haben.</translation>
    </message>
    <message>
        <source>The connection to the site broke off.</source>
        <translation>Die Verbindung zur Website ist abgebrochen.</translation>
    </message>
    <message>
        <source>A web page came in place of the video. The Wi-Fi may want you to sign in.</source>
        <translation>Statt des Videos kam eine Webseite. Vielleicht verlangt das WLAN eine Anmeldung.</translation>
    </message>
    <message>
        <source>Waiting for the network…</source>
        <translation>Warten auf das Netz…</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>Speed and captions</source>
        <translation>Tempo und Untertitel</translation>
    </message>
    <message>
        <source>The video will continue from {time}.</source>
        <translation>Das Video wird bei {time} weiterlaufen.</translation>
    </message>
    <message>
        <source>The video cannot be played right now.</source>
        <translation>Das Video lässt sich gerade nicht abspielen.</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Untertitel</translation>
    </message>
    <message>
        <source>Held voice</source>
        <translation>Gehaltene Stimme</translation>
    </message>
    <message>
        <source>Put the microphone near the person&apos;s mouth, and away from the speaker and from machines.</source>
        <translation>Stellen Sie das Mikrofon nah an den Mund der Person, weg vom Lautsprecher und von Geräten.</translation>
    </message>
    <message>
        <source>The microphone is starting.</source>
        <translation>Das Mikrofon startet.</translation>
    </message>
    <message>
        <source>Microphone on</source>
        <translation>Mikrofon an</translation>
    </message>
    <message>
        <source>Hum, or say “aah”, on one note</source>
        <translation>Summen Sie oder sagen Sie „aah“, auf einem Ton</translation>
    </message>
    <message>
        <source>Nothing was changed. Bring the microphone nearer, turn off its noise suppression, and hold one note for a whole second.</source>
        <translation>Nichts wurde geändert. Bringen Sie das Mikrofon näher, schalten Sie seine Geräuschunterdrückung aus und halten Sie einen Ton eine ganze Sekunde.</translation>
    </message>
    <message>
        <source>Now talk as usual, and leave the room&apos;s machines running</source>
        <translation>Sprechen Sie jetzt wie sonst und lassen Sie die Geräte im Raum laufen</translation>
    </message>
    <message>
        <source>The better word suggestions have stopped working. If that keeps happening, download them again in the settings.</source>
        <translation>Die besseren Wortvorschläge funktionieren nicht mehr. Passiert das öfter, laden Sie sie in den Einstellungen neu herunter.</translation>
    </message>
    <message numerus="yes">
        <source>Carer: the security fixes are {months} months old. Install a newer GazeBrowser.</source>
        <translation>
            <numerusform>Betreuung: Die Sicherheitsupdates sind {months} Monat alt. Installieren Sie einen neueren GazeBrowser.</numerusform>
            <numerusform>Betreuung: Die Sicherheitsupdates sind {months} Monate alt. Installieren Sie einen neueren GazeBrowser.</numerusform>
        </translation>
    </message>
    <message>
        <source>Something went wrong. You can carry on.</source>
        <translation>Etwas ist schiefgegangen. Sie können weitermachen.</translation>
    </message>
    <message>
        <source>{name} cannot be removed: {reason}.</source>
        <translation>{name} kann nicht entfernt werden: {reason}.</translation>
    </message>
    <message>
        <source>{name} has no channels called x and y, so its first two channels are used.</source>
        <translation>{name} hat keine Kanäle namens x und y; die ersten beiden werden benutzt.</translation>
    </message>
    <message>
        <source>{name} comes from eye-tracking glasses, which cannot point at the screen. Use a tracker that is mounted on the screen.</source>
        <translation>{name} kommt von einer Eyetracking-Brille, die nicht auf den Bildschirm zeigen kann. Nutzen Sie einen Eyetracker am Bildschirm.</translation>
    </message>
    <message>
        <source>The gaze stream needs an x and a y channel.</source>
        <translation>Der Blickstrom braucht einen x- und einen y-Kanal.</translation>
    </message>
    <message>
        <source>The gaze stream is in {unit}. It must be in pixels, or from 0 to 1.</source>
        <translation>Der Blickstrom ist in {unit}. Er muss in Pixeln oder von 0 bis 1 sein.</translation>
    </message>
    <message>
        <source>Search or enter an address</source>
        <translation>Suchen oder Adresse eingeben</translation>
    </message>
    <message>
        <source>Go</source>
        <translation>Los</translation>
    </message>
    <message>
        <source>Choose where “{name}” should go.</source>
        <translation>Wählen Sie, wohin „{name}“ soll.</translation>
    </message>
    <message>
        <source>Choose something on the page.</source>
        <translation>Wählen Sie etwas auf der Seite.</translation>
    </message>
    <message>
        <source>All the text</source>
        <translation>Ganzer Text</translation>
    </message>
    <message>
        <source>Parts of this page are left out. The reading view can show all the text.</source>
        <translation>Teile dieser Seite sind ausgelassen. Die Leseansicht kann den ganzen Text zeigen.</translation>
    </message>
    <message>
        <source>A part of this page could not be read.</source>
        <translation>Ein Teil dieser Seite konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Now choose where the piece should go.</source>
        <translation>Wählen Sie jetzt, wohin die Figur ziehen soll.</translation>
    </message>
    <message>
        <source>Its menu is open. Choose it again to click it.</source>
        <translation>Das Menü ist offen. Zum Klicken noch einmal wählen.</translation>
    </message>
    <message>
        <source>This pop-up could not be closed. Choose one of the buttons in it.</source>
        <translation>Dieses Pop-up ließ sich nicht schließen. Wählen Sie eine seiner Schaltflächen.</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Scroll left</source>
        <translation>Nach links</translation>
    </message>
    <message>
        <source>Scroll right</source>
        <translation>Nach rechts</translation>
    </message>
    <message>
        <source>Find in page</source>
        <translation>Auf der Seite suchen</translation>
    </message>
    <message>
        <source>Swipe left</source>
        <translation>Nach links wischen</translation>
    </message>
    <message>
        <source>Swipe right</source>
        <translation>Nach rechts wischen</translation>
    </message>
    <message>
        <source>Swipe up</source>
        <translation>Nach oben wischen</translation>
    </message>
    <message>
        <source>Swipe down</source>
        <translation>Nach unten wischen</translation>
    </message>
    <message>
        <source>“{name}” stays pressed until you let go.</source>
        <translation>„{name}“ bleibt gedrückt, bis Sie loslassen.</translation>
    </message>
    <message>
        <source>Let go</source>
        <translation>Loslassen</translation>
    </message>
    <message>
        <source>Which way should “{name}” go?</source>
        <translation>In welche Richtung soll „{name}“?</translation>
    </message>
    <message>
        <source>The page did nothing with that swipe.</source>
        <translation>Die Seite hat auf das Wischen nicht reagiert.</translation>
    </message>
    <message>
        <source>Good afternoon</source>
        <translation>Guten Tag</translation>
    </message>
    <message>
        <source>Good evening</source>
        <translation>Guten Abend</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Magnifier</source>
        <translation>Lupe</translation>
    </message>
    <message>
        <source>Now choose where to let go.</source>
        <translation>Wählen Sie nun, wo losgelassen wird.</translation>
    </message>
    <message>
        <source>Choose the spot again until the cross is on it, then choose what to do.</source>
        <translation>Wählen Sie die Stelle erneut, bis das Kreuz darauf liegt, und dann, was geschehen soll.</translation>
    </message>
    <message>
        <source>Choose the spot to magnify.</source>
        <translation>Wählen Sie die Stelle zum Vergrößern.</translation>
    </message>
    <message>
        <source>Let go here</source>
        <translation>Hier loslassen</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Klick</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>Rechtsklick</translation>
    </message>
    <message>
        <source>Hover</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Drag from here</source>
        <translation>Von hier ziehen</translation>
    </message>
    <message>
        <source>Bring the cross onto the first word.</source>
        <translation>Bringen Sie das Kreuz auf das erste Wort.</translation>
    </message>
    <message>
        <source>Bring the cross onto the last word.</source>
        <translation>Bringen Sie das Kreuz auf das letzte Wort.</translation>
    </message>
    <message>
        <source>Select text</source>
        <translation>Text markieren</translation>
    </message>
    <message>
        <source>Start here</source>
        <translation>Hier beginnen</translation>
    </message>
    <message>
        <source>End here</source>
        <translation>Hier enden</translation>
    </message>
    <message>
        <source>There is no text between these points.</source>
        <translation>Zwischen diesen Punkten ist kein Text.</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Page tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Allow notifications</source>
        <translation>Mitteilungen erlauben</translation>
    </message>
    <message>
        <source>No notifications</source>
        <translation>Keine Mitteilungen</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Tab key</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Rücktaste</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>Zum Ende</translation>
    </message>
    <message>
        <source>Page up</source>
        <translation>Bild auf</translation>
    </message>
    <message>
        <source>Page down</source>
        <translation>Bild ab</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Strg</translation>
    </message>
    <message>
        <source>Shift</source>
        <comment>the key that is held with another</comment>
        <translation>Umschalt</translation>
    </message>
    <message>
        <source>Alt</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Dieser Computer</translation>
    </message>
    <message>
        <source>Not secure</source>
        <translation>Nicht sicher</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Vollbild verlassen</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Now choose the exact spot.</source>
        <translation>Wählen Sie jetzt die genaue Stelle.</translation>
    </message>
    <message>
        <source>Choose a spot on the page. To stop, choose Back.</source>
        <translation>Wählen Sie eine Stelle auf der Seite. Zum Beenden wählen Sie Zurück.</translation>
    </message>
    <message>
        <source>This spot</source>
        <translation>Diese Stelle</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Jump to top</source>
        <translation>Ganz nach oben</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Reading view</source>
        <translation>Leseansicht</translation>
    </message>
    <message>
        <source>Video or sound</source>
        <translation>Video oder Ton</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>Größer</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>Kleiner</translation>
    </message>
    <message>
        <source>This page could not be opened</source>
        <translation>Diese Seite ließ sich nicht öffnen</translation>
    </message>
    <message>
        <source>This page has crashed</source>
        <translation>Diese Seite ist abgestürzt</translation>
    </message>
    <message>
        <source>This page is not responding</source>
        <translation>Diese Seite reagiert nicht</translation>
    </message>
    <message>
        <source>No site has this address. Check the spelling and the internet connection.</source>
        <translation>Keine Website hat diese Adresse. Prüfen Sie die Schreibweise und die Internetverbindung.</translation>
    </message>
    <message>
        <source>This computer is not connected to the internet.</source>
        <translation>Dieser Computer ist nicht mit dem Internet verbunden.</translation>
    </message>
    <message>
        <source>The connection is not safe, so it was refused.</source>
        <translation>Die Verbindung ist nicht sicher und wurde abgelehnt.</translation>
    </message>
    <message>
        <source>The site is not responding. Try again later.</source>
        <translation>Die Website antwortet nicht. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>This page has crashed several times, so it will not be loaded again in this tab.</source>
        <translation>Diese Seite ist mehrmals abgestürzt und wird in diesem Tab nicht mehr geladen.</translation>
    </message>
    <message>
        <source>Keep waiting</source>
        <translation>Weiter warten</translation>
    </message>
    <message>
        <source>Start page</source>
        <translation>Startseite</translation>
    </message>
    <message>
        <source>Close this tab</source>
        <translation>Diesen Tab schließen</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Voriges Feld</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Nächstes Feld</translation>
    </message>
    <message>
        <source>Your unsent text is back. Undo removes it.</source>
        <translation>Ihr ungesendeter Text ist zurück. Rückgängig entfernt ihn.</translation>
    </message>
    <message>
        <source>The page did not select those words, so nothing was changed.</source>
        <translation>Die Seite hat diese Wörter nicht markiert, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The page has not sent the message yet. Your text is kept.</source>
        <translation>Die Seite hat die Nachricht noch nicht gesendet. Ihr Text bleibt erhalten.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was chosen.</source>
        <translation>Die Seite hat sich geändert, daher wurde nichts gewählt.</translation>
    </message>
    <message>
        <source>There is no other field.</source>
        <translation>Es gibt kein weiteres Feld.</translation>
    </message>
    <message>
        <source>Text field</source>
        <translation>Textfeld</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>The page left the field. Your text is kept.</source>
        <translation>Die Seite hat das Feld verlassen. Ihr Text ist gesichert.</translation>
    </message>
    <message>
        <source>The page did not take a new line. Edit has the Enter key itself.</source>
        <translation>Die Seite hat keine neue Zeile angenommen. Unter Bearbeiten liegt die Eingabetaste selbst.</translation>
    </message>
    <message>
        <source>The page did not take that key.</source>
        <translation>Die Seite hat diese Taste nicht angenommen.</translation>
    </message>
    <message>
        <source>The page did not take “{text}”.</source>
        <translation>Die Seite hat „{text}“ nicht angenommen.</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Datei wählen</translation>
    </message>
    <message>
        <source>Choose what to send to {site}</source>
        <translation>Wählen Sie, was an {site} geht</translation>
    </message>
    <message>
        <source>Folder above</source>
        <translation>Ordner darüber</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Desktop</source>
        <translation>Schreibtisch</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Persönlicher Ordner</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Laufwerke</translation>
    </message>
    <message>
        <source>This folder cannot be opened: {reason}</source>
        <translation>Dieser Ordner lässt sich nicht öffnen: {reason}</translation>
    </message>
    <message>
        <source>P300 uses flashing pictures</source>
        <translation>P300 verwendet blinkende Bilder</translation>
    </message>
    <message>
        <source>Flashes can cause seizures in people with photosensitive epilepsy. If you have ever had a seizure, ask a doctor first. Have someone with you, and stop if you feel unwell.</source>
        <translation>Blitze können bei Menschen mit fotosensibler Epilepsie Anfälle auslösen. Wenn Sie je einen Anfall hatten, fragen Sie zuerst einen Arzt. Bleiben Sie nicht allein und hören Sie auf, wenn Ihnen unwohl wird.</translation>
    </message>
    <message>
        <source>I understand</source>
        <translation>Verstanden</translation>
    </message>
    <message>
        <source>Choose a word</source>
        <translation>Wort wählen</translation>
    </message>
    <message>
        <source>Choose the word that you want to change.</source>
        <translation>Wählen Sie das Wort, das Sie ändern möchten.</translation>
    </message>
    <message>
        <source>The whole sentence</source>
        <translation>Der ganze Satz</translation>
    </message>
    <message>
        <source>Only the word</source>
        <translation>Nur das Wort</translation>
    </message>
    <message>
        <source>Retype it</source>
        <translation>Neu schreiben</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Write before it</source>
        <translation>Davor schreiben</translation>
    </message>
    <message>
        <source>Write after it</source>
        <translation>Danach schreiben</translation>
    </message>
    <message>
        <source>Leave it selected</source>
        <translation>Markiert lassen</translation>
    </message>
    <message>
        <source>The text has changed meanwhile. Choose the word again.</source>
        <translation>Der Text hat sich inzwischen geändert. Wählen Sie das Wort noch einmal.</translation>
    </message>
    <message>
        <source>Word back</source>
        <translation>Wort zurück</translation>
    </message>
    <message>
        <source>Letter back</source>
        <translation>Zeichen zurück</translation>
    </message>
    <message>
        <source>Letter forward</source>
        <translation>Zeichen vor</translation>
    </message>
    <message>
        <source>Word forward</source>
        <translation>Wort vor</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Groß</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>Absenden</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Verbergen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Accents</source>
        <translation>Akzente</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>Neue Zeile</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>That is too long to paste. The limit is {count} characters.</source>
        <translation>Das ist zu lang zum Einfügen. Die Grenze sind {count} Zeichen.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Tabs</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>You may need someone&apos;s help to start it again. For a break, choose Rest instead.</source>
        <translation>Zum Neustart brauchen Sie vielleicht Hilfe. Für eine Pause wählen Sie lieber Ruhe.</translation>
    </message>
    <message>
        <source>Quit GazeBrowser?</source>
        <translation>GazeBrowser beenden?</translation>
    </message>
    <message>
        <source>Resting</source>
        <translation>Ruhepause</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>The page did not accept that choice. Check what it shows now.</source>
        <translation>Die Seite hat diese Auswahl nicht angenommen. Prüfen Sie, was sie jetzt zeigt.</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Braun</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Gelb</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Turquoise</source>
        <translation>Türkis</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Lila</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Colour code</source>
        <translation>Farbcode</translation>
    </message>
    <message>
        <source>A colour code has six characters from 0 to 9 and a to f, such as #3366cc.</source>
        <translation>Ein Farbcode hat sechs Zeichen von 0 bis 9 und a bis f, etwa #3366cc.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>The page does not allow that value, so the nearest allowed one was set.</source>
        <translation>Die Seite erlaubt diesen Wert nicht; der nächste erlaubte wurde gesetzt.</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>The page did not accept the new value.</source>
        <translation>Die Seite hat den neuen Wert nicht angenommen.</translation>
    </message>
    <message>
        <source>The page has changed the value.</source>
        <translation>Die Seite hat den Wert geändert.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB and {pixels} megapixels.</source>
        <translation>{name} ist zu groß. Die Grenze sind {size} MB und {pixels} Megapixel.</translation>
    </message>
    <message>
        <source>Bookmark added.</source>
        <translation>Lesezeichen gesetzt.</translation>
    </message>
    <message>
        <source>Remove bookmark</source>
        <translation>Lesezeichen entfernen</translation>
    </message>
    <message>
        <source>Bookmark this page</source>
        <translation>Lesezeichen setzen</translation>
    </message>
    <message>
        <source>Open a page that you like. Then come back here and choose “Bookmark this page”.</source>
        <translation>Öffnen Sie eine Seite, die Sie mögen. Kommen Sie dann hierher zurück und wählen Sie „Lesezeichen setzen“.</translation>
    </message>
    <message>
        <source>The pages that you visit are listed here.</source>
        <translation>Hier stehen die Seiten, die Sie besuchen.</translation>
    </message>
    <message>
        <source>Clear the whole history?</source>
        <translation>Den ganzen Verlauf löschen?</translation>
    </message>
    <message>
        <source>{site} wants to show notifications</source>
        <translation>{site} möchte Benachrichtigungen zeigen</translation>
    </message>
    <message>
        <source>{site} wants to use the microphone</source>
        <translation>{site} möchte das Mikrofon nutzen</translation>
    </message>
    <message>
        <source>{site} wants to use the camera</source>
        <translation>{site} möchte die Kamera nutzen</translation>
    </message>
    <message>
        <source>{site} wants to use the camera and the microphone</source>
        <translation>{site} möchte Kamera und Mikrofon nutzen</translation>
    </message>
    <message>
        <source>{site} wants to know where you are</source>
        <translation>{site} möchte wissen, wo Sie sind</translation>
    </message>
    <message>
        <source>{site} wants to read what you copied</source>
        <translation>{site} möchte lesen, was Sie kopiert haben</translation>
    </message>
    <message>
        <source>{site} wants to see this computer&apos;s fonts</source>
        <translation>{site} möchte die Schriften dieses Computers sehen</translation>
    </message>
    <message>
        <source>This page</source>
        <translation>Diese Seite</translation>
    </message>
    <message>
        <source>Silence this page</source>
        <translation>Seite stummschalten</translation>
    </message>
    <message>
        <source>Leave this page?</source>
        <translation>Diese Seite verlassen?</translation>
    </message>
    <message>
        <source>{site} says</source>
        <translation>{site} meldet</translation>
    </message>
    <message>
        <source>What you entered may be lost.</source>
        <translation>Ihre Eingaben könnten verloren gehen.</translation>
    </message>
    <message>
        <source>Stay</source>
        <translation>Bleiben</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Verlassen</translation>
    </message>
    <message>
        <source>Write an answer</source>
        <translation>Antwort schreiben</translation>
    </message>
    <message>
        <source>Sign in to {site}</source>
        <translation>Bei {site} anmelden</translation>
    </message>
    <message>
        <source>This connection is not secure. Others could read your password.</source>
        <translation>Diese Verbindung ist nicht sicher. Andere könnten Ihr Passwort lesen.</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>{site} asks for a permission</source>
        <translation>{site} bittet um eine Erlaubnis</translation>
    </message>
    <message>
        <source>The security certificate of {site} is not valid</source>
        <translation>Das Sicherheitszertifikat von {site} ist ungültig</translation>
    </message>
    <message>
        <source>Someone may be pretending to be this site, to steal passwords.</source>
        <translation>Jemand könnte sich als diese Website ausgeben, um Passwörter zu stehlen.</translation>
    </message>
    <message>
        <source>Open it anyway</source>
        <translation>Trotzdem öffnen</translation>
    </message>
    <message>
        <source>Stay safe</source>
        <translation>Sicher bleiben</translation>
    </message>
    <message>
        <source>Save this file?</source>
        <translation>Diese Datei speichern?</translation>
    </message>
    <message>
        <source>Save and open</source>
        <translation>Speichern und öffnen</translation>
    </message>
    <message>
        <source>{site} wants to open another page</source>
        <translation>{site} möchte eine weitere Seite öffnen</translation>
    </message>
    <message>
        <source>That password is wrong.</source>
        <translation>Das Passwort ist falsch.</translation>
    </message>
    <message>
        <source>This document needs a password.</source>
        <translation>Dieses Dokument braucht ein Passwort.</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>Show this time</source>
        <translation>Zeit zeigen</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Mehr Optionen</translation>
    </message>
    <message>
        <source>Changes are saved at once. The person must confirm any that could lock them out.</source>
        <translation>Änderungen werden sofort gespeichert. Was die Person aussperren könnte, muss sie bestätigen.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Anderes</translation>
    </message>
    <message>
        <source>Much less</source>
        <translation>Viel weniger</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Weniger</translation>
    </message>
    <message>
        <source>Much more</source>
        <translation>Viel mehr</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Choose the tabs to close.</source>
        <translation>Wählen Sie die Tabs zum Schließen.</translation>
    </message>
    <message>
        <source>New tab</source>
        <translation>Neuer Tab</translation>
    </message>
    <message>
        <source>Choose tabs to close</source>
        <translation>Tabs schließen</translation>
    </message>
    <message>
        <source>Keep this change?</source>
        <translation>Diese Änderung behalten?</translation>
    </message>
    <message numerus="yes">
        <source>Choose Keep in the new way, to show that it works. Otherwise the change is undone within {seconds} seconds.</source>
        <translation>
            <numerusform>Wählen Sie „Behalten“ auf die neue Art, um zu zeigen, dass sie funktioniert. Sonst wird die Änderung binnen {seconds} Sekunde zurückgenommen.</numerusform>
            <numerusform>Wählen Sie „Behalten“ auf die neue Art, um zu zeigen, dass sie funktioniert. Sonst wird die Änderung binnen {seconds} Sekunden zurückgenommen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>A click does not count here. The person must choose Keep in their own way.</source>
        <translation>Ein Klick zählt hier nicht. Die Person muss „Behalten“ auf ihre eigene Art wählen.</translation>
    </message>
    <message>
        <source>The new way of choosing is not working yet. Connect its device or calibrate it first.</source>
        <translation>Die neue Art zu wählen funktioniert noch nicht. Schließen Sie zuerst das Gerät an oder kalibrieren Sie es.</translation>
    </message>
    <message>
        <source>The change was not confirmed, so it has been undone.</source>
        <translation>Die Änderung wurde nicht bestätigt und darum zurückgenommen.</translation>
    </message>
    <message>
        <source>done</source>
        <translation>erledigt</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>übersprungen</translation>
    </message>
    <message>
        <source>repeated</source>
        <translation>wiederholt</translation>
    </message>
    <message>
        <source>About to begin</source>
        <translation>Beginnt gleich</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Waiting for the participant</source>
        <translation>Warten auf die Versuchsperson</translation>
    </message>
    <message>
        <source>The study is over.</source>
        <translation>Die Studie ist beendet.</translation>
    </message>
    <message>
        <source>Session {number}</source>
        <translation>Sitzung {number}</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Recording to {name}</source>
        <translation>Aufzeichnung in {name}</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>Keine Aufzeichnung</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Go to the marked step</source>
        <translation>Zum markierten Schritt</translation>
    </message>
    <message>
        <source>Quit, and go on later</source>
        <translation>Beenden und später fortsetzen</translation>
    </message>
    <message>
        <source>Write a note, with no names, and press Enter</source>
        <translation>Notiz ohne Namen schreiben und Eingabe drücken</translation>
    </message>
    <message>
        <source>Looking times</source>
        <translation>Blickzeiten</translation>
    </message>
    <message>
        <source>The flashes run late: {late} of the last {count}. They come every {actual} ms, and {wanted} ms is set. Close other programs.</source>
        <translation>Die Blitze kommen zu spät: {late} der letzten {count}. Sie kommen alle {actual} ms, eingestellt sind {wanted} ms. Schließen Sie andere Programme.</translation>
    </message>
    <message>
        <source>Step {number} of {count}</source>
        <translation>Schritt {number} von {count}</translation>
    </message>
    <message>
        <source>The study is waiting</source>
        <translation>Die Studie wartet</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Kreuz</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Abschließen</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>Das war die letzte Frage.</translation>
    </message>
    <message>
        <source>To change an answer, choose Back.</source>
        <translation>Um eine Antwort zu ändern, wählen Sie Zurück.</translation>
    </message>
    <message>
        <source>Question {number} of {count}</source>
        <translation>Frage {number} von {count}</translation>
    </message>
    <message>
        <source>The experimenter reads out the question.</source>
        <translation>Die Versuchsleitung liest die Frage vor.</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>A little less</source>
        <translation>Etwas weniger</translation>
    </message>
    <message>
        <source>A little more</source>
        <translation>Etwas mehr</translation>
    </message>
    <message>
        <source>A task in the browser</source>
        <translation>Eine Aufgabe im Browser</translation>
    </message>
    <message>
        <source>Next: {name}</source>
        <translation>Als Nächstes: {name}</translation>
    </message>
    <message>
        <source>Leave the task</source>
        <translation>Aufgabe verlassen</translation>
    </message>
    <message>
        <source>The task is done</source>
        <translation>Die Aufgabe ist erledigt</translation>
    </message>
    <message>
        <source>Level {number} of {count}</source>
        <translation>Level {number} von {count}</translation>
    </message>
    <message>
        <source>Spelling by P300</source>
        <translation>Buchstabieren mit P300</translation>
    </message>
    <message>
        <source>You spelled {word}.</source>
        <translation>Sie haben {word} buchstabiert.</translation>
    </message>
    <message>
        <source>P300 calibration</source>
        <translation>P300-Kalibrierung</translation>
    </message>
    <message>
        <source>Run {number} of at most {count} comes next.</source>
        <translation>Als Nächstes kommt Lauf {number} von höchstens {count}.</translation>
    </message>
    <message>
        <source>Keep them closed until you hear a chime. Then look at the cross.</source>
        <translation>Halten Sie sie geschlossen, bis Sie einen Gong hören. Schauen Sie dann auf das Kreuz.</translation>
    </message>
    <message>
        <source>Close your eyes</source>
        <translation>Schließen Sie die Augen</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>Augen geschlossen</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>Augen offen</translation>
    </message>
    <message>
        <source>{seconds} s are left.</source>
        <translation>Noch {seconds} s.</translation>
    </message>
    <message>
        <source>The alpha frequency is {hertz} Hz.</source>
        <translation>Die Alphafrequenz beträgt {hertz} Hz.</translation>
    </message>
    <message>
        <source>No alpha rhythm answered to the eyes. The calibration will estimate it.</source>
        <translation>Kein Alpharhythmus reagierte auf die Augen. Die Kalibrierung wird ihn schätzen.</translation>
    </message>
    <message>
        <source>That was the last session of training.</source>
        <translation>Das war die letzte Trainingssitzung.</translation>
    </message>
    <message>
        <source>That is all for today</source>
        <translation>Das ist alles für heute</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Anleitung</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>The break is over.</source>
        <translation>Die Pause ist vorbei.</translation>
    </message>
    <message>
        <source>Minutes left: {minutes}</source>
        <translation>Verbleibende Minuten: {minutes}</translation>
    </message>
    <message>
        <source>Looking at a cross</source>
        <translation>Auf ein Kreuz schauen</translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation>Fragebogen</translation>
    </message>
    <message>
        <source>Checking the devices</source>
        <translation>Geräte prüfen</translation>
    </message>
    <message>
        <source>A device needs attention</source>
        <translation>Ein Gerät muss geprüft werden</translation>
    </message>
    <message>
        <source>The devices are ready</source>
        <translation>Die Geräte sind bereit</translation>
    </message>
    <message>
        <source>{name} is not a text file.</source>
        <translation>{name} ist keine Textdatei.</translation>
    </message>
    <message>
        <source>The text encoding of {name} is unknown. Save it as UTF-8.</source>
        <translation>Die Textkodierung von {name} ist unbekannt. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>{name} is too complex to read. Use a smaller file.</source>
        <translation>{name} ist zu komplex zum Lesen. Verwenden Sie eine kleinere Datei.</translation>
    </message>
    <message>
        <source>{name} has too many cells. Save the list on its own.</source>
        <translation>{name} hat zu viele Zellen. Bitte die Liste einzeln speichern.</translation>
    </message>
    <message>
        <source>Save this document</source>
        <translation>Dokument speichern</translation>
    </message>
    <message>
        <source>Fill in its form</source>
        <translation>Formular ausfüllen</translation>
    </message>
    <message>
        <source>Point here</source>
        <translation>Hier zeigen</translation>
    </message>
    <message>
        <source>{column}, row {row}</source>
        <translation>{column}, Zeile {row}</translation>
    </message>
    <message>
        <source>Column {column}, row {row}</source>
        <translation>Spalte {column}, Zeile {row}</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>Knopf</translation>
    </message>
    <message>
        <source>Tick box</source>
        <translation>Kästchen</translation>
    </message>
    <message>
        <source>Scrolling box</source>
        <translation>Scrollbereich</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Press and hold</source>
        <translation>Gedrückt halten</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translation>Wischen</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Schieberegler</translation>
    </message>
    <message>
        <source>See In The World</source>
        <translation>Schau in die Welt</translation>
    </message>
    <message>
        <source>Choose Tabs, then New tab.</source>
        <translation>Wählen Sie Tabs, dann Neuer Tab.</translation>
    </message>
    <message>
        <source>Choose Tabs, then the first tab.</source>
        <translation>Wählen Sie Tabs, dann den ersten Tab.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then New tab.</source>
        <translation>Wählen Sie Menü, dann Tabs, dann Neuer Tab.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then the first tab.</source>
        <translation>Wählen Sie Menü, dann Tabs, dann den ersten Tab.</translation>
    </message>
    <message>
        <source>Choose Menu, then Settings.</source>
        <translation>Wählen Sie Menü, dann Einstellungen.</translation>
    </message>
    <message>
        <source>Choose General.</source>
        <translation>Wählen Sie Allgemein.</translation>
    </message>
    <message>
        <source>Turn the gaze dot on. It may be on a later page.</source>
        <translation>Schalten Sie den Blickpunkt ein. Er steht vielleicht auf einer späteren Seite.</translation>
    </message>
    <message>
        <source>Turn it off again.</source>
        <translation>Schalten Sie ihn wieder aus.</translation>
    </message>
    <message>
        <source>Go back to the page.</source>
        <translation>Gehen Sie zur Seite zurück.</translation>
    </message>
    <message>
        <source>Choose the search box.</source>
        <translation>Wählen Sie das Suchfeld.</translation>
    </message>
    <message>
        <source>Type {address} and choose Go.</source>
        <translation>Tippen Sie {address} und wählen Sie Los.</translation>
    </message>
    <message>
        <source>For Latin letters, choose Edit, then English.</source>
        <translation>Für lateinische Buchstaben wählen Sie Bearbeiten, dann English.</translation>
    </message>
    <message>
        <source>Write “{phrase}”. Take a suggested word at least once.</source>
        <translation>Schreiben Sie „{phrase}“. Nehmen Sie mindestens einmal ein vorgeschlagenes Wort.</translation>
    </message>
    <message>
        <source>Your message</source>
        <translation>Ihre Nachricht</translation>
    </message>
    <message>
        <source>Choose Page tools, then Bookmark this page.</source>
        <translation>Wählen Sie Werkzeuge, dann Lesezeichen setzen.</translation>
    </message>
    <message>
        <source>Choose Menu, then Bookmarks, then your bookmark.</source>
        <translation>Wählen Sie Menü, dann Lesezeichen, dann Ihr Lesezeichen.</translation>
    </message>
    <message>
        <source>Keep your eyes on the lantern until it is lit.</source>
        <translation>Schauen Sie auf die Laterne, bis sie leuchtet.</translation>
    </message>
    <message>
        <source>Look at each mole until it gives the carrot back.</source>
        <translation>Schauen Sie jeden Maulwurf an, bis er die Möhre zurückgibt.</translation>
    </message>
    <message>
        <source>Well played, {name}. That is {score} points.</source>
        <translation>Gut gespielt, {name}. Das sind {score} Punkte.</translation>
    </message>
    <message>
        <source>Not this time, {name}. You can do it.</source>
        <translation>Diesmal nicht, {name}. Sie schaffen das.</translation>
    </message>
    <message>
        <source>Steady work, {name}. Your practice is paying off.</source>
        <translation>Solide Arbeit, {name}. Ihr Üben zahlt sich aus.</translation>
    </message>
    <message>
        <source>Keep at it, {name}. Every try trains you, and the next will be easier.</source>
        <translation>Bleiben Sie dran, {name}. Jeder Versuch übt, und der nächste wird leichter.</translation>
    </message>
    <message>
        <source>Lovely, {name}. The people close to you will be glad to hear it.</source>
        <translation>Schön, {name}. Ihre Lieben werden sich darüber freuen.</translation>
    </message>
    <message>
        <source>Never mind, {name}. The people close to you admire that you keep trying.</source>
        <translation>Macht nichts, {name}. Ihre Lieben bewundern, dass Sie es weiter versuchen.</translation>
    </message>
    <message>
        <source>A new personal best!</source>
        <translation>Eine neue Bestleistung!</translation>
    </message>
    <message>
        <source>You made fewer slips than last time.</source>
        <translation>Sie haben weniger Fehler gemacht als zuletzt.</translation>
    </message>
    <message>
        <source>You were quicker than last time.</source>
        <translation>Sie waren schneller als zuletzt.</translation>
    </message>
    <message>
        <source>A short rest often helps.</source>
        <translation>Eine kurze Pause hilft oft.</translation>
    </message>
    <message>
        <source>Your assignment: pass “{level}”.</source>
        <translation>Ihr Auftrag: Bestehen Sie „{level}“.</translation>
    </message>
    <message>
        <source>Your assignment: win the trophy of “{level}” with no wasted step.</source>
        <translation>Ihr Auftrag: Gewinnen Sie den Pokal von „{level}“ ohne unnötigen Schritt.</translation>
    </message>
    <message>
        <source>The lighthouse shines again. Can you beat your own best?</source>
        <translation>Der Leuchtturm strahlt wieder. Können Sie sich selbst übertreffen?</translation>
    </message>
    <message>
        <source>Go back, scroll further down and open the cave.</source>
        <translation>Gehen Sie zurück, scrollen Sie weiter und öffnen Sie die Höhle.</translation>
    </message>
    <message>
        <source>Scroll down and open the tower.</source>
        <translation>Scrollen Sie nach unten und öffnen Sie den Turm.</translation>
    </message>
    <message>
        <source>The wizard keeps the flame for the lighthouse. Scroll down to look for him.</source>
        <translation>Der Zauberer hütet die Flamme für den Leuchtturm. Scrollen Sie nach unten, um ihn zu suchen.</translation>
    </message>
    <message>
        <source>The tower</source>
        <translation>Der Turm</translation>
    </message>
    <message>
        <source>The path goes on through the wood.</source>
        <translation>Der Pfad führt weiter durch den Wald.</translation>
    </message>
    <message>
        <source>The moles have not seen him. Keep going.</source>
        <translation>Die Maulwürfe haben ihn nicht gesehen. Weiter so.</translation>
    </message>
    <message>
        <source>The cave</source>
        <translation>Die Höhle</translation>
    </message>
    <message>
        <source>He is not at home, but here is the key to the cave. Go back.</source>
        <translation>Er ist nicht zu Hause, aber hier ist der Schlüssel zur Höhle. Gehen Sie zurück.</translation>
    </message>
    <message>
        <source>The cave is locked. Go back and try the tower.</source>
        <translation>Die Höhle ist verschlossen. Gehen Sie zurück und versuchen Sie den Turm.</translation>
    </message>
    <message>
        <source>What does a lighthouse warn ships of?</source>
        <translation>Wovor warnt ein Leuchtturm die Schiffe?</translation>
    </message>
    <message>
        <source>rocks</source>
        <translation>Felsen</translation>
    </message>
    <message>
        <source>wool</source>
        <translation>Wolle</translation>
    </message>
    <message>
        <source>bees</source>
        <translation>Bienen</translation>
    </message>
    <message>
        <source>What is water when it freezes?</source>
        <translation>Was ist Wasser, wenn es gefriert?</translation>
    </message>
    <message>
        <source>ice</source>
        <translation>Eis</translation>
    </message>
    <message>
        <source>sand</source>
        <translation>Sand</translation>
    </message>
    <message>
        <source>What chiefly pulls the tides?</source>
        <translation>Was bewirkt vor allem die Gezeiten?</translation>
    </message>
    <message>
        <source>moon</source>
        <translation>Mond</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>rain</source>
        <translation>Regen</translation>
    </message>
    <message>
        <source>Where does a compass point?</source>
        <translation>Wohin zeigt ein Kompass?</translation>
    </message>
    <message>
        <source>north</source>
        <translation>Norden</translation>
    </message>
    <message>
        <source>east</source>
        <translation>Osten</translation>
    </message>
    <message>
        <source>west</source>
        <translation>Westen</translation>
    </message>
    <message>
        <source>Which planet is called the red one?</source>
        <translation>Welcher Planet heißt der rote?</translation>
    </message>
    <message>
        <source>Mars</source>
        <translation>Mars</translation>
    </message>
    <message>
        <source>Venus</source>
        <translation>Venus</translation>
    </message>
    <message>
        <source>Saturn</source>
        <translation>Saturn</translation>
    </message>
    <message>
        <source>Which river flows through Cairo?</source>
        <translation>Welcher Fluss fließt durch Kairo?</translation>
    </message>
    <message>
        <source>Nile</source>
        <translation>Nil</translation>
    </message>
    <message>
        <source>Rhine</source>
        <translation>Rhein</translation>
    </message>
    <message>
        <source>Volga</source>
        <translation>Wolga</translation>
    </message>
    <message>
        <source>Which city is the capital of Norway?</source>
        <translation>Welche Stadt ist die Hauptstadt Norwegens?</translation>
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
        <translation>Wer komponierte Die vier Jahreszeiten?</translation>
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
        <translation>Welches Metall hat das Symbol Sn?</translation>
    </message>
    <message>
        <source>tin</source>
        <translation>Zinn</translation>
    </message>
    <message>
        <source>zinc</source>
        <translation>Zink</translation>
    </message>
    <message>
        <source>silver</source>
        <translation>Silber</translation>
    </message>
    <message>
        <source>Which planet turns most slowly?</source>
        <translation>Welcher Planet dreht sich am langsamsten?</translation>
    </message>
    <message>
        <source>Choose Page tools, then Zoom, and make the page larger.</source>
        <translation>Wählen Sie Werkzeuge, dann Zoom, und vergrößern Sie die Seite.</translation>
    </message>
    <message>
        <source>Choose the field, and submit one of these: {answers}</source>
        <translation>Wählen Sie das Feld und senden Sie eines davon ab: {answers}</translation>
    </message>
    <message>
        <source>Not quite. Try again.</source>
        <translation>Nicht ganz. Versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Ihre Antwort</translation>
    </message>
    <message>
        <source>The owl writes very small. Zoom in to read her questions.</source>
        <translation>Die Eule schreibt sehr klein. Zoomen Sie, um ihre Fragen zu lesen.</translation>
    </message>
    <message>
        <source>Open the globe.</source>
        <translation>Öffnen Sie den Globus.</translation>
    </message>
    <message>
        <source>Choose its field, then Edit, Paste and OK.</source>
        <translation>Wählen Sie das Feld dazu, dann Bearbeiten, Einfügen und OK.</translation>
    </message>
    <message>
        <source>Choose Send.</source>
        <translation>Wählen Sie Senden.</translation>
    </message>
    <message>
        <source>Choose Page tools, then Select text, and copy a number.</source>
        <translation>Wählen Sie Werkzeuge, dann Text markieren, und kopieren Sie eine Zahl.</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Both numbers must be copied and pasted, each into its own field.</source>
        <translation>Beide Zahlen müssen kopiert und jeweils in ihr Feld eingefügt werden.</translation>
    </message>
    <message>
        <source>A ship is lost in the fog. Find her place on the globe.</source>
        <translation>Ein Schiff hat sich im Nebel verirrt. Finden Sie seinen Ort auf dem Globus.</translation>
    </message>
    <message>
        <source>The globe</source>
        <translation>Der Globus</translation>
    </message>
    <message>
        <source>The lanterns</source>
        <translation>Die Laternen</translation>
    </message>
    <message>
        <source>The island&apos;s lighthouse has gone dark. Light the way: rest your eyes on each lantern for three seconds.</source>
        <translation>Der Leuchtturm der Insel ist erloschen. Erleuchten Sie den Weg: Schauen Sie jede Laterne drei Sekunden lang an.</translation>
    </message>
    <message>
        <source>The path is lit. Something rustles in the garden.</source>
        <translation>Der Pfad ist erleuchtet. Im Garten raschelt etwas.</translation>
    </message>
    <message>
        <source>The moles</source>
        <translation>Die Maulwürfe</translation>
    </message>
    <message>
        <source>Moles are raiding the garden. Each shows for four seconds. Look at it for two, and it gives up.</source>
        <translation>Maulwürfe plündern den Garten. Jeder zeigt sich vier Sekunden. Schauen Sie ihn zwei an, und er gibt auf.</translation>
    </message>
    <message>
        <source>The moles make peace, and tell of a wizard who keeps a flame.</source>
        <translation>Die Maulwürfe schließen Frieden und erzählen von einem Zauberer, der eine Flamme hütet.</translation>
    </message>
    <message>
        <source>The wizard</source>
        <translation>Der Zauberer</translation>
    </message>
    <message>
        <source>Find the wizard. Scroll along the path, and open the places on the way.</source>
        <translation>Finden Sie den Zauberer. Scrollen Sie den Pfad entlang und öffnen Sie die Orte am Weg.</translation>
    </message>
    <message>
        <source>The wizard hands you the flame. The key to the lighthouse is with the owl.</source>
        <translation>Der Zauberer reicht Ihnen die Flamme. Den Schlüssel zum Leuchtturm hat die Eule.</translation>
    </message>
    <message>
        <source>Look at the bottom edge to scroll. To open a place, rest on it, then choose its button at the side.</source>
        <translation>Schauen Sie zum Scrollen auf den unteren Rand. Um einen Ort zu öffnen, verweilen Sie darauf und wählen dann seinen Knopf an der Seite.</translation>
    </message>
    <message>
        <source>The owl&apos;s quiz</source>
        <translation>Das Quiz der Eule</translation>
    </message>
    <message>
        <source>Zoom in, and type the answers to five questions. The third wrong answer ends the quiz.</source>
        <translation>Zoomen Sie und tippen Sie die Antworten auf fünf Fragen. Die dritte falsche Antwort beendet das Quiz.</translation>
    </message>
    <message>
        <source>The owl gives up the key. Out in the fog, a ship&apos;s bell rings.</source>
        <translation>Die Eule gibt den Schlüssel her. Draußen im Nebel läutet eine Schiffsglocke.</translation>
    </message>
    <message>
        <source>The lost ship</source>
        <translation>Das verirrte Schiff</translation>
    </message>
    <message>
        <source>Tell the ship where she is. Copy two numbers from the chart, and paste each into its field.</source>
        <translation>Sagen Sie dem Schiff, wo es ist. Kopieren Sie zwei Zahlen von der Karte und fügen Sie jede in ihr Feld ein.</translation>
    </message>
    <message>
        <source>The ship knows her place. Now she needs a light to steer by.</source>
        <translation>Das Schiff kennt seinen Ort. Nun braucht es ein Licht zum Steuern.</translation>
    </message>
    <message>
        <source>Try the beam. In the settings, turn the gaze dot on, and then off again.</source>
        <translation>Testen Sie den Strahl. Schalten Sie in den Einstellungen den Blickpunkt ein und wieder aus.</translation>
    </message>
    <message>
        <source>The beam sweeps the sea, and the ship comes in.</source>
        <translation>Der Strahl streicht über das Meer, und das Schiff läuft ein.</translation>
    </message>
    <message>
        <source>The harbour</source>
        <translation>Der Hafen</translation>
    </message>
    <message>
        <source>Set a course. Open a new tab and type an address.</source>
        <translation>Setzen Sie einen Kurs. Öffnen Sie einen neuen Tab und tippen Sie eine Adresse.</translation>
    </message>
    <message>
        <source>In thanks, the captain takes you aboard.</source>
        <translation>Zum Dank nimmt der Kapitän Sie an Bord.</translation>
    </message>
    <message>
        <source>The message</source>
        <translation>Die Flaschenpost</translation>
    </message>
    <message>
        <source>Send a message in a bottle. Type the first letters of a word, then take it from the row above the keys.</source>
        <translation>Schicken Sie eine Flaschenpost. Tippen Sie die ersten Buchstaben eines Worts und nehmen Sie es dann aus der Reihe über den Tasten.</translation>
    </message>
    <message>
        <source>The tide brings an answer: a map with a cross on it.</source>
        <translation>Die Flut bringt eine Antwort: eine Karte mit einem Kreuz darauf.</translation>
    </message>
    <message>
        <source>The treasure</source>
        <translation>Der Schatz</translation>
    </message>
    <message>
        <source>Mark the treasure with a bookmark, sail to another tab, and find your way back.</source>
        <translation>Markieren Sie den Schatz mit einem Lesezeichen, segeln Sie zu einem anderen Tab und finden Sie zurück.</translation>
    </message>
    <message>
        <source>The treasure is yours, and you can now sail the whole web.</source>
        <translation>Der Schatz gehört Ihnen, und nun können Sie das ganze Netz besegeln.</translation>
    </message>
</context>
</TS>
