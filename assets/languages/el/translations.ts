<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="el" sourcelanguage="en">
<context>
    <name>app</name>
    <message>
        <source>A background task is taking unusually long.</source>
        <translation>Μια εργασία στο παρασκήνιο αργεί ασυνήθιστα.</translation>
    </message>
    <message>
        <source>A background task got stuck. Try again, or restart GazeBrowser.</source>
        <translation>Μια εργασία στο παρασκήνιο κόλλησε. Δοκιμάστε ξανά ή επανεκκινήστε το GazeBrowser.</translation>
    </message>
    <message>
        <source>The computer could not learn from this recording. Check the electrodes, and calibrate again.</source>
        <translation>Ο υπολογιστής δεν μπόρεσε να μάθει από αυτή την καταγραφή. Ελέγξτε τα ηλεκτρόδια και βαθμονομήστε ξανά.</translation>
    </message>
    <message>
        <source>A background task failed ({reason}).</source>
        <translation>Μια εργασία στο παρασκήνιο απέτυχε ({reason}).</translation>
    </message>
    <message>
        <source>Learned words</source>
        <translation>Λέξεις που έμαθε</translation>
    </message>
    <message>
        <source>The tracker&apos;s own calibration</source>
        <translation>Βαθμονόμηση του ίδιου του ιχνηλάτη</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Αυτόματα</translation>
    </message>
    <message>
        <source>All keys at once</source>
        <translation>Όλα τα πλήκτρα μαζί</translation>
    </message>
    <message>
        <source>Large keys, in two steps</source>
        <translation>Μεγάλα πλήκτρα, σε δύο βήματα</translation>
    </message>
    <message>
        <source>How I choose</source>
        <translation>Πώς επιλέγω</translation>
    </message>
    <message>
        <source>Way of choosing</source>
        <translation>Τρόπος επιλογής</translation>
    </message>
    <message>
        <source>Whether the person uses their eyes, a switch or brain signals. Change it when their abilities change.</source>
        <translation>Αν το άτομο χρησιμοποιεί τα μάτια, διακόπτη ή εγκεφαλικά σήματα. Αλλάξτε το όταν αλλάζουν οι ικανότητές του.</translation>
    </message>
    <message>
        <source>Eyes, a switch or brain signals, and the sheet for the bedside.</source>
        <translation>Μάτια, διακόπτης ή εγκεφαλικά σήματα, και το φύλλο για το κρεβάτι.</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>Χρόνος παραμονής</translation>
    </message>
    <message>
        <source>Dwell time for buttons</source>
        <translation>Παραμονή για κουμπιά</translation>
    </message>
    <message>
        <source>How long a look must stay on a button. Raise it if buttons are pressed by mistake.</source>
        <translation>Πόσο πρέπει να μείνει το βλέμμα σε κουμπί. Αυξήστε το αν πατιούνται κουμπιά κατά λάθος.</translation>
    </message>
    <message>
        <source>Dwell time for links</source>
        <translation>Παραμονή για συνδέσμους</translation>
    </message>
    <message>
        <source>How long a look must stay on a link&apos;s button at the side. Raise it if links open by mistake.</source>
        <translation>Πόσο πρέπει να μείνει το βλέμμα στο πλαϊνό κουμπί ενός συνδέσμου. Αυξήστε το αν ανοίγουν κατά λάθος.</translation>
    </message>
    <message>
        <source>Dwell time for keys</source>
        <translation>Παραμονή για πλήκτρα</translation>
    </message>
    <message>
        <source>How long a look must stay on a key. Lower it to type faster, or raise it if wrong letters appear.</source>
        <translation>Πόσο πρέπει να μείνει το βλέμμα σε πλήκτρο. Μειώστε το για ταχύτητα ή αυξήστε το αν βγαίνουν λάθος γράμματα.</translation>
    </message>
    <message>
        <source>Time before links are offered</source>
        <translation>Χρόνος πριν προταθούν σύνδεσμοι</translation>
    </message>
    <message>
        <source>How long the eyes stay on a link before its button appears. Raise it if that disturbs reading.</source>
        <translation>Πόσο μένουν τα μάτια σε σύνδεσμο πριν φανεί το κουμπί του. Αυξήστε το αν ενοχλεί στην ανάγνωση.</translation>
    </message>
    <message>
        <source>Time before other links are offered</source>
        <translation>Χρόνος ως την προσφορά άλλων συνδέσμων</translation>
    </message>
    <message>
        <source>After this time, the next nearest links are offered. Lower it if the wanted link is often missing.</source>
        <translation>Μετά από αυτόν τον χρόνο προσφέρονται οι επόμενοι κοντινοί σύνδεσμοι. Μειώστε τον αν λείπει συχνά ο σωστός.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Ποτέ</translation>
    </message>
    <message>
        <source>The same time for every key</source>
        <translation>Ίδιος χρόνος για κάθε πλήκτρο</translation>
    </message>
    <message>
        <source>Likely letters normally need a shorter look. Turn this on if the changing pace confuses.</source>
        <translation>Τα πιθανά γράμματα θέλουν κανονικά πιο σύντομο βλέμμα. Ενεργοποιήστε το αν ο μεταβλητός ρυθμός μπερδεύει.</translation>
    </message>
    <message>
        <source>Keep looking for a double letter</source>
        <translation>Συνεχές βλέμμα για διπλό γράμμα</translation>
    </message>
    <message>
        <source>A longer look types the letter twice. Turn it off if letters double by mistake.</source>
        <translation>Ένα πιο μακρύ βλέμμα γράφει το γράμμα δύο φορές. Απενεργοποιήστε το αν συμβαίνει κατά λάθος.</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Πληκτρολόγιο</translation>
    </message>
    <message>
        <source>Shows all keys at once, or large groups of keys first. Choose large keys if typing often misses.</source>
        <translation>Δείχνει όλα τα πλήκτρα μαζί ή πρώτα μεγάλες ομάδες. Επιλέξτε μεγάλα πλήκτρα αν γίνονται συχνά λάθη.</translation>
    </message>
    <message>
        <source>Correct the tracker automatically</source>
        <translation>Αυτόματη διόρθωση ιχνηλάτη</translation>
    </message>
    <message>
        <source>Each choice corrects the eye tracker&apos;s aim a little. Turn it off if the aim gets worse over time.</source>
        <translation>Κάθε επιλογή διορθώνει λίγο τον ιχνηλάτη. Απενεργοποιήστε το αν η στόχευση χειροτερεύει με τον καιρό.</translation>
    </message>
    <message>
        <source>How long the person must look at something to choose it.</source>
        <translation>Πόσο πρέπει να κοιτά κάτι το άτομο για να το επιλέξει.</translation>
    </message>
    <message>
        <source>Gaze</source>
        <translation>Βλέμμα</translation>
    </message>
    <message>
        <source>With the eyes</source>
        <translation>Με τα μάτια</translation>
    </message>
    <message>
        <source>For a person who can move their eyes. It needs an eye tracker.</source>
        <translation>Για άτομο που κινεί τα μάτια του. Χρειάζεται ιχνηλάτης ματιών.</translation>
    </message>
    <message>
        <source>Look at a button until it has filled up.</source>
        <translation>Κοιτάξτε ένα κουμπί ώσπου να γεμίσει.</translation>
    </message>
    <message>
        <source>Keep looking at “Talk”. It turns into “Call for help”. Keep looking until that has filled up.</source>
        <translation>Κοιτάξτε σταθερά το «Ομιλία». Γίνεται «Κλήση βοήθειας». Συνεχίστε ώσπου να γεμίσει.</translation>
    </message>
    <message>
        <source>Both eyes</source>
        <translation>Και τα δύο μάτια</translation>
    </message>
    <message>
        <source>Left eye</source>
        <translation>Αριστερό μάτι</translation>
    </message>
    <message>
        <source>Right eye</source>
        <translation>Δεξί μάτι</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>Μόνο αυτός ο υπολογιστής</translation>
    </message>
    <message>
        <source>The lab network</source>
        <translation>Το δίκτυο του εργαστηρίου</translation>
    </message>
    <message>
        <source>Mouse pointer</source>
        <translation>Δείκτης ποντικιού</translation>
    </message>
    <message>
        <source>LSL stream</source>
        <translation>Ροή LSL</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Κανένα</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Προσομοίωση</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Συσκευές</translation>
    </message>
    <message>
        <source>Eye tracker</source>
        <translation>Ιχνηλάτης ματιών</translation>
    </message>
    <message>
        <source>Which eye tracker?</source>
        <translation>Ποιος ιχνηλάτης ματιών;</translation>
    </message>
    <message>
        <source>Start the tracker&apos;s own program first. If you are not sure, choose “Mouse pointer”, which suits most home trackers.</source>
        <translation>Ξεκινήστε πρώτα το πρόγραμμα του ιχνηλάτη. Αν δεν είστε βέβαιοι, επιλέξτε «Δείκτης ποντικιού», που ταιριάζει στους περισσότερους οικιακούς.</translation>
    </message>
    <message>
        <source>Put the screen about 60 cm from the eyes, and keep sunlight off the face.</source>
        <translation>Βάλτε την οθόνη περίπου 60 εκ. από τα μάτια και αποφύγετε τον ήλιο στο πρόσωπο.</translation>
    </message>
    <message>
        <source>The device that follows the eyes or the head. Choose Mouse pointer if the tracker&apos;s own program moves the pointer.</source>
        <translation>Η συσκευή που ακολουθεί τα μάτια ή το κεφάλι. Επιλέξτε Δείκτης ποντικιού αν το πρόγραμμα του ιχνηλάτη κινεί τον δείκτη.</translation>
    </message>
    <message>
        <source>Eyes to follow</source>
        <translation>Μάτια προς παρακολούθηση</translation>
    </message>
    <message>
        <source>Which eyes the tracker follows. Choose one if the other squints, droops or is covered.</source>
        <translation>Ποια μάτια ακολουθεί ο ιχνηλάτης. Επιλέξτε το ένα αν το άλλο έχει στραβισμό, πτώση ή είναι καλυμμένο.</translation>
    </message>
    <message>
        <source>EEG headset</source>
        <translation>Κάσκα ΗΕΓ</translation>
    </message>
    <message>
        <source>Which EEG headset?</source>
        <translation>Ποια κάσκα ΗΕΓ;</translation>
    </message>
    <message>
        <source>Turn the headset on. To try it without one, choose Simulated.</source>
        <translation>Ανοίξτε την κάσκα. Για δοκιμή χωρίς κάσκα, επιλέξτε Προσομοίωση.</translation>
    </message>
    <message>
        <source>Put the headset on, so that every electrode touches the skin.</source>
        <translation>Βάλτε την κάσκα ώστε κάθε ηλεκτρόδιο να αγγίζει το δέρμα.</translation>
    </message>
    <message>
        <source>The device that reads brain signals. Change it when you connect another headset.</source>
        <translation>Η συσκευή που διαβάζει τα εγκεφαλικά σήματα. Αλλάξτε το όταν συνδέετε άλλη κάσκα.</translation>
    </message>
    <message>
        <source>Skin and pulse sensor</source>
        <translation>Αισθητήρας δέρματος και σφυγμού</translation>
    </message>
    <message>
        <source>A sensor whose readings go into recordings. It is needed only for studies.</source>
        <translation>Αισθητήρας του οποίου οι τιμές καταγράφονται. Χρειάζεται μόνο για μελέτες.</translation>
    </message>
    <message>
        <source>Sharing of signals (LSL)</source>
        <translation>Κοινή χρήση σημάτων (LSL)</translation>
    </message>
    <message>
        <source>Choose the lab network only if a device or a recorder is on another computer. It applies from the next start.</source>
        <translation>Επιλέξτε το δίκτυο του εργαστηρίου μόνο αν μια συσκευή ή ο καταγραφέας είναι σε άλλον υπολογιστή. Ισχύει από την επόμενη εκκίνηση.</translation>
    </message>
    <message>
        <source>Connect, check and calibrate the eye tracker or the headset.</source>
        <translation>Σύνδεση, έλεγχος και βαθμονόμηση του ιχνηλάτη ή της κάσκας.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Φωτεινό</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Σκοτεινό</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Υψηλή αντίθεση</translation>
    </message>
    <message>
        <source>Without the graphics card</source>
        <translation>Χωρίς κάρτα γραφικών</translation>
    </message>
    <message>
        <source>The whole screen</source>
        <translation>Όλη η οθόνη</translation>
    </message>
    <message>
        <source>Away from the edges</source>
        <translation>Μακριά από τις άκρες</translation>
    </message>
    <message>
        <source>Left half</source>
        <translation>Αριστερό μισό</translation>
    </message>
    <message>
        <source>Right half</source>
        <translation>Δεξί μισό</translation>
    </message>
    <message>
        <source>Upper part</source>
        <translation>Πάνω μέρος</translation>
    </message>
    <message>
        <source>Lower part</source>
        <translation>Κάτω μέρος</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>a side of the screen</comment>
        <translation>Δεξιά</translation>
    </message>
    <message>
        <source>Left</source>
        <comment>a side of the screen</comment>
        <translation>Αριστερά</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Γενικά</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Γλώσσα</translation>
    </message>
    <message>
        <source>The language of the screens, the keyboard and the voice. Choose the one that the person reads best.</source>
        <translation>Η γλώσσα των οθονών, του πληκτρολογίου και της φωνής. Επιλέξτε όποια διαβάζει καλύτερα το άτομο.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Χρώματα</translation>
    </message>
    <message>
        <source>The colours of all screens. Choose Dark if the light tires the eyes, or High contrast for weak sight.</source>
        <translation>Τα χρώματα όλων των οθονών. Επιλέξτε Σκοτεινό αν το φως κουράζει ή Υψηλή αντίθεση για αδύναμη όραση.</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Μέγεθος κειμένου</translation>
    </message>
    <message>
        <source>The size of the words on buttons and in menus. Raise it if they are hard to read.</source>
        <translation>Το μέγεθος των λέξεων σε κουμπιά και μενού. Αυξήστε το αν διαβάζονται δύσκολα.</translation>
    </message>
    <message>
        <source>Button size</source>
        <translation>Μέγεθος κουμπιών</translation>
    </message>
    <message>
        <source>The size of the buttons, as far as the screen has room. Raise it if the person often misses them.</source>
        <translation>Το μέγεθος των κουμπιών, όσο χωρά η οθόνη. Αυξήστε το αν το άτομο αστοχεί συχνά.</translation>
    </message>
    <message>
        <source>Gaze dot</source>
        <translation>Κουκκίδα βλέμματος</translation>
    </message>
    <message>
        <source>A dot shows where the person is looking. Turn it on to check the eye tracker.</source>
        <translation>Μια κουκκίδα δείχνει πού κοιτά το άτομο. Ενεργοποιήστε τη για έλεγχο του ιχνηλάτη.</translation>
    </message>
    <message>
        <source>Language, colours, and the size of text and buttons.</source>
        <translation>Γλώσσα, χρώματα και μέγεθος κειμένου και κουμπιών.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Οθόνη</translation>
    </message>
    <message>
        <source>Part of the screen</source>
        <translation>Μέρος της οθόνης</translation>
    </message>
    <message>
        <source>Keeps all buttons within one part of the screen. Change it if the person cannot see or reach all of it.</source>
        <translation>Κρατά όλα τα κουμπιά σε ένα μέρος της οθόνης. Αλλάξτε το αν το άτομο δεν τη βλέπει ή δεν τη φτάνει όλη.</translation>
    </message>
    <message>
        <source>Side for link buttons</source>
        <translation>Πλευρά κουμπιών συνδέσμων</translation>
    </message>
    <message>
        <source>The side on which the buttons for links appear. Choose the side that the person looks at more easily.</source>
        <translation>Η πλευρά όπου εμφανίζονται τα κουμπιά των συνδέσμων. Επιλέξτε όποια κοιτά ευκολότερα το άτομο.</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Φωτεινότητα</translation>
    </message>
    <message>
        <source>Dims the whole picture. Lower it in a dark room. A call for help is always bright.</source>
        <translation>Χαμηλώνει όλη την εικόνα. Μειώστε τη σε σκοτεινό δωμάτιο. Η κλήση βοήθειας είναι πάντα φωτεινή.</translation>
    </message>
    <message>
        <source>Distance from the eyes</source>
        <translation>Απόσταση από τα μάτια</translation>
    </message>
    <message>
        <source>How far the screen is from the person. Buttons grow with it, so change it when you move the screen.</source>
        <translation>Πόσο απέχει η οθόνη από το άτομο. Τα κουμπιά μεγαλώνουν ανάλογα, οπότε αλλάξτε το όταν τη μετακινείτε.</translation>
    </message>
    <message>
        <source>Screen width</source>
        <translation>Πλάτος οθόνης</translation>
    </message>
    <message>
        <source>The width of the picture. Measure and enter it if the buttons are much too large or too small.</source>
        <translation>Το πλάτος της εικόνας. Μετρήστε και δώστε το αν τα κουμπιά είναι πολύ μεγάλα ή πολύ μικρά.</translation>
    </message>
    <message>
        <source>Graphics</source>
        <translation>Γραφικά</translation>
    </message>
    <message>
        <source>Choose Without the graphics card if pages flicker or stay black. It applies from the next start.</source>
        <translation>Επιλέξτε Χωρίς κάρτα γραφικών αν οι σελίδες τρεμοπαίζουν ή μένουν μαύρες. Ισχύει από την επόμενη εκκίνηση.</translation>
    </message>
    <message>
        <source>Brightness, distance, and the part of the screen that is used.</source>
        <translation>Φωτεινότητα, απόσταση και μέρος της οθόνης σε χρήση.</translation>
    </message>
    <message>
        <source>Browsing</source>
        <translation>Περιήγηση</translation>
    </message>
    <message>
        <source>Search engine</source>
        <translation>Μηχανή αναζήτησης</translation>
    </message>
    <message>
        <source>The site that answers searches. Choose the one that the person is used to.</source>
        <translation>Ο ιστότοπος που απαντά στις αναζητήσεις. Επιλέξτε όποιον έχει συνηθίσει το άτομο.</translation>
    </message>
    <message>
        <source>Default page zoom</source>
        <translation>Προεπιλεγμένο ζουμ σελίδας</translation>
    </message>
    <message>
        <source>How large web pages are at first. Raise it if their text or links are too small.</source>
        <translation>Πόσο μεγάλες είναι αρχικά οι σελίδες. Αυξήστε το αν το κείμενο ή οι σύνδεσμοι είναι πολύ μικρά.</translation>
    </message>
    <message>
        <source>Scrolling speed</source>
        <translation>Ταχύτητα κύλισης</translation>
    </message>
    <message>
        <source>How fast a page moves while the person looks at its edge. Lower it if they lose their place.</source>
        <translation>Πόσο γρήγορα κυλά η σελίδα όταν το άτομο κοιτά την άκρη της. Μειώστε τη αν χάνει το σημείο του.</translation>
    </message>
    <message>
        <source>Scroll while I read</source>
        <translation>Κύλιση όσο διαβάζω</translation>
    </message>
    <message>
        <source>The page moves on as the eyes reach its lower part. Turn it on for long texts.</source>
        <translation>Η σελίδα προχωρά όταν τα μάτια φτάνουν χαμηλά. Ενεργοποιήστε το για μεγάλα κείμενα.</translation>
    </message>
    <message>
        <source>Text size for reading</source>
        <translation>Μέγεθος κειμένου ανάγνωσης</translation>
    </message>
    <message>
        <source>The size of the text in books and in the reading view. Raise it if reading is tiring.</source>
        <translation>Το μέγεθος του κειμένου σε βιβλία και στην προβολή ανάγνωσης. Αυξήστε το αν η ανάγνωση κουράζει.</translation>
    </message>
    <message>
        <source>Searching, zoom, bookmarks and saved passwords.</source>
        <translation>Αναζήτηση, ζουμ, σελιδοδείκτες και αποθηκευμένοι κωδικοί.</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Γραφή</translation>
    </message>
    <message>
        <source>Automatic capitals</source>
        <translation>Αυτόματα κεφαλαία</translation>
    </message>
    <message>
        <source>Each sentence starts with a capital letter. Turn it off if capitals come where they are not wanted.</source>
        <translation>Κάθε πρόταση αρχίζει με κεφαλαίο. Απενεργοποιήστε το αν μπαίνουν κεφαλαία όπου δεν πρέπει.</translation>
    </message>
    <message>
        <source>Better word suggestions</source>
        <translation>Καλύτερες προτάσεις λέξεων</translation>
    </message>
    <message>
        <source>Suggests words with the language model, once that is downloaded. Turn it off on a slow computer.</source>
        <translation>Προτείνει λέξεις με το γλωσσικό μοντέλο, αφού ληφθεί. Απενεργοποιήστε το σε αργό υπολογιστή.</translation>
    </message>
    <message>
        <source>Capital letters and word suggestions on the keyboard.</source>
        <translation>Κεφαλαία και προτάσεις λέξεων στο πληκτρολόγιο.</translation>
    </message>
    <message>
        <source>Click to choose</source>
        <translation>Κλικ για επιλογή</translation>
    </message>
    <message>
        <source>Look away, then back</source>
        <translation>Κοιτάξτε αλλού και ξανά</translation>
    </message>
    <message>
        <source>Not possible now</source>
        <translation>Δεν γίνεται τώρα</translation>
    </message>
    <message>
        <source>Most electrodes are not working. Check the headset.</source>
        <translation>Τα περισσότερα ηλεκτρόδια δεν λειτουργούν. Ελέγξτε την κάσκα.</translation>
    </message>
    <message>
        <source>Imagined movement cannot work without the electrodes {names}. Check the headset.</source>
        <translation>Η νοερή κίνηση δεν λειτουργεί χωρίς τα ηλεκτρόδια {names}. Ελέγξτε την κάσκα.</translation>
    </message>
    <message>
        <source>Check electrode {name}. It is left out for now.</source>
        <translation>Ελέγξτε το ηλεκτρόδιο {name}. Προς το παρόν παραλείπεται.</translation>
    </message>
    <message>
        <source>Check electrodes {names}. They are left out for now.</source>
        <translation>Ελέγξτε τα ηλεκτρόδια {names}. Προς το παρόν παραλείπονται.</translation>
    </message>
    <message>
        <source>The eye tracker is not responding. The mouse works meanwhile.</source>
        <translation>Ο ιχνηλάτης ματιών δεν αποκρίνεται. Στο μεταξύ λειτουργεί το ποντίκι.</translation>
    </message>
    <message>
        <source>The EEG headset is not responding.</source>
        <translation>Η κάσκα ΗΕΓ δεν αποκρίνεται.</translation>
    </message>
    <message>
        <source>The skin and pulse sensor is not responding.</source>
        <translation>Ο αισθητήρας δέρματος και σφυγμού δεν αποκρίνεται.</translation>
    </message>
    <message>
        <source>That cannot be undone.</source>
        <translation>Αυτό δεν αναιρείται.</translation>
    </message>
    <message>
        <source>Cannot read {file}: {reason}.</source>
        <translation>Αδύνατη η ανάγνωση του {file}: {reason}.</translation>
    </message>
    <message>
        <source>{name} is damaged or locked.</source>
        <translation>Το {name} έχει βλάβη ή είναι κλειδωμένο.</translation>
    </message>
    <message>
        <source>{file} is past the limit of {size} MB or {count} files.</source>
        <translation>Το {file} ξεπερνά το όριο των {size} MB ή {count} αρχείων.</translation>
    </message>
    <message>
        <source>{file} is damaged.</source>
        <translation>Το {file} έχει βλάβη.</translation>
    </message>
    <message>
        <source>{part}: this is left out, since its library could not be installed on this computer.</source>
        <translation>{part}: λείπει, επειδή η βιβλιοθήκη του δεν μπόρεσε να εγκατασταθεί σε αυτόν τον υπολογιστή.</translation>
    </message>
    <message>
        <source>Better suggestions</source>
        <translation>Καλύτερες προτάσεις</translation>
    </message>
    <message>
        <source>Natural voices</source>
        <translation>Φυσικές φωνές</translation>
    </message>
    <message>
        <source>Head pointer and switches of the face</source>
        <translation>Δείκτης κεφαλής και διακόπτες προσώπου</translation>
    </message>
    <message>
        <source>Block adverts</source>
        <translation>Φραγή διαφημίσεων</translation>
    </message>
    <message>
        <source>Headsets that connect through BrainFlow</source>
        <translation>Συσκευές ΗΕΓ που συνδέονται μέσω BrainFlow</translation>
    </message>
    <message>
        <source>Saved sign-ins</source>
        <translation>Αποθηκευμένες συνδέσεις</translation>
    </message>
    <message>
        <source>Devices and recordings over LSL</source>
        <translation>Συσκευές και καταγραφές μέσω LSL</translation>
    </message>
    <message>
        <source>Type more sentences. The computer needs {least} wrong and {least} right choices, and has {wrong} wrong and {right} right so far.</source>
        <translation>Γράψτε κι άλλες προτάσεις. Ο υπολογιστής χρειάζεται {least} λάθος και {least} σωστές επιλογές, και έχει {wrong} λάθος και {right} σωστές.</translation>
    </message>
    <message>
        <source>The EEG shows no signal. Check the electrodes, and record again.</source>
        <translation>Το ΗΕΓ δεν δείχνει σήμα. Ελέγξτε τα ηλεκτρόδια και καταγράψτε ξανά.</translation>
    </message>
    <message>
        <source>The result is no better than guessing. Check the electrodes, or try other tasks.</source>
        <translation>Το αποτέλεσμα δεν είναι καλύτερο από την τύχη. Ελέγξτε τα ηλεκτρόδια ή δοκιμάστε άλλες εργασίες.</translation>
    </message>
    <message>
        <source>The result is good enough to use the browser.</source>
        <translation>Το αποτέλεσμα αρκεί για τη χρήση του περιηγητή.</translation>
    </message>
    <message>
        <source>The result is not yet good enough to use the browser.</source>
        <translation>Το αποτέλεσμα δεν αρκεί ακόμη για τη χρήση του περιηγητή.</translation>
    </message>
    <message>
        <source>These electrodes were used in the calibration, and are missing now: {names}.</source>
        <translation>Αυτά τα ηλεκτρόδια χρησιμοποιήθηκαν στη βαθμονόμηση και τώρα λείπουν: {names}.</translation>
    </message>
    <message>
        <source>The headset&apos;s sampling rate has changed. Calibrate again.</source>
        <translation>Ο ρυθμός δειγματοληψίας της κάσκας άλλαξε. Βαθμονομήστε ξανά.</translation>
    </message>
    <message>
        <source>Imagined movement needs a headset with a sampling rate of {rate} Hz or more.</source>
        <translation>Η νοερή κίνηση χρειάζεται κάσκα με δειγματοληψία τουλάχιστον {rate} Hz.</translation>
    </message>
    <message>
        <source>This method needs trials of {seconds} s.</source>
        <translation>Αυτή η μέθοδος χρειάζεται δοκιμές των {seconds} δευτ.</translation>
    </message>
    <message>
        <source>Two tasks need {count} trials each with clean EEG. Record more trials.</source>
        <translation>Δύο εργασίες χρειάζονται από {count} δοκιμές με καθαρό ΗΕΓ. Καταγράψτε κι άλλες.</translation>
    </message>
    <message>
        <source>The calibration needs channels that are missing: {names}.</source>
        <translation>Η βαθμονόμηση χρειάζεται κανάλια που λείπουν: {names}.</translation>
    </message>
    <message>
        <source>The calibration was made at {made} Hz, and this EEG has {given} Hz.</source>
        <translation>Η βαθμονόμηση έγινε στα {made} Hz, και αυτό το ΗΕΓ έχει {given} Hz.</translation>
    </message>
    <message>
        <source>Too few flashes have clean EEG. Check the electrodes and calibrate again.</source>
        <translation>Πολύ λίγες αναλαμπές έχουν καθαρό ΗΕΓ. Ελέγξτε τα ηλεκτρόδια και βαθμονομήστε ξανά.</translation>
    </message>
    <message>
        <source>The recording is too short. It has {count} target flashes, and {least} are needed.</source>
        <translation>Η καταγραφή είναι πολύ σύντομη. Έχει {count} αναλαμπές στόχου και χρειάζονται {least}.</translation>
    </message>
    <message>
        <source>No LSL stream of skin or pulse was found. Start the sensor&apos;s program.</source>
        <translation>Δεν βρέθηκε ροή LSL δέρματος ή σφυγμού. Ξεκινήστε το πρόγραμμα του αισθητήρα.</translation>
    </message>
    <message>
        <source>This device has no channels of that kind.</source>
        <translation>Αυτή η συσκευή δεν έχει τέτοια κανάλια.</translation>
    </message>
    <message>
        <source>Install it with: {command}</source>
        <translation>Εγκατάσταση με: {command}</translation>
    </message>
    <message>
        <source>The Shimmer does not answer on {port}. Switch it on, and pair it.</source>
        <translation>Το Shimmer δεν απαντά στη θύρα {port}. Ανοίξτε το και κάντε σύζευξη.</translation>
    </message>
    <message>
        <source>BrainFlow has no board {name}. Try {others}.</source>
        <translation>Το BrainFlow δεν έχει πλακέτα {name}. Δοκιμάστε {others}.</translation>
    </message>
    <message>
        <source>The installer may not carry this headset&apos;s library. Use its own program and LSL, or run GazeBrowser with Python.</source>
        <translation>Το πρόγραμμα εγκατάστασης δεν επιτρέπεται να περιέχει τη βιβλιοθήκη αυτής της συσκευής. Χρησιμοποιήστε το δικό της πρόγραμμα και LSL, ή εκτελέστε το GazeBrowser με Python.</translation>
    </message>
    <message>
        <source>The headset is not responding. Switch it on, and check its connection.</source>
        <translation>Η κάσκα δεν αποκρίνεται. Ανάψτε την και ελέγξτε τη σύνδεση.</translation>
    </message>
    <message>
        <source>The device reported an error. Check its cable and its own program.</source>
        <translation>Η συσκευή ανέφερε σφάλμα. Ελέγξτε το καλώδιο και το πρόγραμμά της.</translation>
    </message>
    <message>
        <source>No EEG headset was found. Start its own program, and turn on LSL there.</source>
        <translation>Δεν βρέθηκε κάσκα ΗΕΓ. Ξεκινήστε το πρόγραμμά της και ενεργοποιήστε εκεί το LSL.</translation>
    </message>
    <message>
        <source>{names} sends no raw EEG. In the headset&apos;s program, choose the raw signal (time series).</source>
        <translation>Το {names} δεν στέλνει ακατέργαστο ΗΕΓ. Στο πρόγραμμα της κάσκας επιλέξτε το ακατέργαστο σήμα (χρονοσειρά).</translation>
    </message>
    <message>
        <source>The program Gazepoint Control is not responding. Start it.</source>
        <translation>Το πρόγραμμα Gazepoint Control δεν αποκρίνεται. Ξεκινήστε το.</translation>
    </message>
    <message>
        <source>No eye tracker was found. Start its own program, and turn on LSL there.</source>
        <translation>Δεν βρέθηκε ιχνηλάτης ματιών. Ξεκινήστε το πρόγραμμά του και ενεργοποιήστε εκεί το LSL.</translation>
    </message>
    <message>
        <source>The replayed file has ended.</source>
        <translation>Το αρχείο αναπαραγωγής τελείωσε.</translation>
    </message>
    <message>
        <source>This copy of GazeBrowser cannot read a Tobii directly. Let Tobii&apos;s own program move the pointer, and choose “Mouse pointer”.</source>
        <translation>Αυτό το GazeBrowser δεν διαβάζει απευθείας ένα Tobii. Αφήστε το πρόγραμμα της Tobii να κινεί τον δείκτη και επιλέξτε «Δείκτης ποντικιού».</translation>
    </message>
    <message>
        <source>No Tobii tracker was found. Plug it in.</source>
        <translation>Δεν βρέθηκε ιχνηλάτης Tobii. Συνδέστε τον.</translation>
    </message>
    <message>
        <source>This Tobii needs a Pro licence. Let Tobii&apos;s own program move the pointer instead.</source>
        <translation>Αυτό το Tobii χρειάζεται άδεια Pro. Αφήστε το πρόγραμμα της Tobii να κινεί τον δείκτη.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Καλό</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Χωρίς σήμα</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Χωρίς επαφή</translation>
    </message>
    <message>
        <source>Noisy</source>
        <translation>Θόρυβος</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Βόμβος δικτύου</translation>
    </message>
    <message>
        <source>There is no signal at {names}. Check the cable and the plug.</source>
        <translation>Δεν υπάρχει σήμα στο {names}. Ελέγξτε το καλώδιο και το βύσμα.</translation>
    </message>
    <message>
        <source>There is no contact at {names}. Press the electrode onto the skin, and check the ear clips.</source>
        <translation>Δεν υπάρχει επαφή στο {names}. Πιέστε το ηλεκτρόδιο στο δέρμα και ελέγξτε τα κλιπ των αυτιών.</translation>
    </message>
    <message>
        <source>The signal is noisy at {names}. Part the hair, add gel, and ask the person to relax their jaw.</source>
        <translation>Το σήμα έχει θόρυβο στο {names}. Παραμερίστε τα μαλλιά, βάλτε τζελ και ζητήστε από το άτομο να χαλαρώσει το σαγόνι.</translation>
    </message>
    <message>
        <source>Mains power disturbs {names}. Wet the electrode again, and move power cables away.</source>
        <translation>Το ρεύμα προκαλεί παρεμβολές στο {names}. Βρέξτε ξανά το ηλεκτρόδιο και απομακρύνετε τα καλώδια ρεύματος.</translation>
    </message>
    <message>
        <source>No device is chosen.</source>
        <translation>Δεν έχει επιλεγεί συσκευή.</translation>
    </message>
    <message>
        <source>The device is sending nothing. Check its power and its cable.</source>
        <translation>Η συσκευή δεν στέλνει τίποτα. Ελέγξτε την τροφοδοσία και το καλώδιο.</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Μάτια</translation>
    </message>
    <message>
        <source>GazeBrowser follows the mouse pointer. Calibrate to see how exact it is.</source>
        <translation>Το GazeBrowser ακολουθεί τον δείκτη του ποντικιού. Βαθμονομήστε για να δείτε την ακρίβειά του.</translation>
    </message>
    <message>
        <source>The camera follows the head. Choose Calibrate to fit the pointer to the person.</source>
        <translation>Η κάμερα ακολουθεί το κεφάλι. Επιλέξτε Βαθμονόμηση για να προσαρμόσετε τον δείκτη στο άτομο.</translation>
    </message>
    <message>
        <source>The tracker sees the eyes {percent}% of the time ({rate} Hz).</source>
        <translation>Ο ιχνηλάτης βλέπει τα μάτια το {percent}% του χρόνου ({rate} Hz).</translation>
    </message>
    <message>
        <source>Aim the tracker at the eyes, from about 60 cm.</source>
        <translation>Στρέψτε τον ιχνηλάτη στα μάτια, από περίπου 60 εκ.</translation>
    </message>
    <message>
        <source>The tracker&apos;s signal is shaky. Keep sunlight out, and clean the person&apos;s glasses.</source>
        <translation>Το σήμα του ιχνηλάτη τρέμει. Αποφύγετε τον ήλιο και καθαρίστε τα γυαλιά του ατόμου.</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Αναμονή σήματος…</translation>
    </message>
    <message numerus="yes">
        <source>{good} of {count} electrodes are good, at {rate} Hz.</source>
        <translation>
            <numerusform>{good} από {count} ηλεκτρόδια είναι καλό, στα {rate} Hz.</numerusform>
            <numerusform>{good} από {count} ηλεκτρόδια είναι καλά, στα {rate} Hz.</numerusform>
        </translation>
    </message>
    <message>
        <source>This EEG is simulated.</source>
        <translation>Αυτό το ΗΕΓ είναι προσομοίωση.</translation>
    </message>
    <message>
        <source>The signal arrives unevenly. In the computer&apos;s settings, set the USB port&apos;s latency timer to 1 ms.</source>
        <translation>Το σήμα φτάνει ακανόνιστα. Στις ρυθμίσεις του υπολογιστή, ορίστε την καθυστέρηση της θύρας USB σε 1 ms.</translation>
    </message>
    <message>
        <source>Skin and pulse</source>
        <translation>Δέρμα και σφυγμός</translation>
    </message>
    <message>
        <source>The skin electrodes have contact.</source>
        <translation>Τα ηλεκτρόδια δέρματος έχουν επαφή.</translation>
    </message>
    <message>
        <source>The skin electrodes have lost contact. Tighten their straps.</source>
        <translation>Τα ηλεκτρόδια δέρματος έχασαν επαφή. Σφίξτε τα λουράκια.</translation>
    </message>
    <message>
        <source>Pulse: {rate} a minute.</source>
        <translation>Σφυγμός: {rate} το λεπτό.</translation>
    </message>
    <message>
        <source>No pulse yet. Refit the sensor, and keep still for 10 seconds.</source>
        <translation>Δεν υπάρχει ακόμη σφυγμός. Ξαναβάλτε τον αισθητήρα και μην κινείστε για 10 δευτερόλεπτα.</translation>
    </message>
    <message>
        <source>Several devices were found, and {name} is in use. To use {others}, choose Signals, then Find devices.</source>
        <translation>Βρέθηκαν πολλές συσκευές και χρησιμοποιείται η {name}. Για {others}, επιλέξτε Σήματα και μετά Εύρεση συσκευών.</translation>
    </message>
    <message>
        <source>Keep the screen and the computer awake</source>
        <translation>Οθόνη και υπολογιστής πάντα ενεργά</translation>
    </message>
    <message>
        <source>Stops the screen from going dark or locking. Leave it on, since the person cannot wake it.</source>
        <translation>Δεν αφήνει την οθόνη να σβήσει ή να κλειδώσει. Αφήστε το ενεργό, αφού το άτομο δεν μπορεί να την ξυπνήσει.</translation>
    </message>
    <message>
        <source>The screen cannot be kept on. Turn off its blanking in the computer&apos;s own settings.</source>
        <translation>Η οθόνη δεν μπορεί να μείνει αναμμένη. Απενεργοποιήστε το σβήσιμό της στις ρυθμίσεις του υπολογιστή.</translation>
    </message>
    <message>
        <source>The battery is low. Please plug in the computer.</source>
        <translation>Η μπαταρία τελειώνει. Συνδέστε τον υπολογιστή στο ρεύμα.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Δεν βρέθηκε τίποτα.</translation>
    </message>
    <message>
        <source>Adverts are blocked from the next page on.</source>
        <translation>Οι διαφημίσεις φράσσονται από την επόμενη σελίδα.</translation>
    </message>
    <message>
        <source>Block adverts here</source>
        <translation>Φραγή διαφημίσεων εδώ</translation>
    </message>
    <message>
        <source>Allow adverts here</source>
        <translation>Αποδοχή διαφημίσεων εδώ</translation>
    </message>
    <message>
        <source>Hide adverts and cookie banners, so that there is less to choose from.</source>
        <translation>Κρύψτε διαφημίσεις και μηνύματα cookies, ώστε να μένουν λιγότερες επιλογές.</translation>
    </message>
    <message>
        <source>Cannot save {file}: {reason}.</source>
        <translation>Αδύνατη η αποθήκευση του {file}: {reason}.</translation>
    </message>
    <message>
        <source>A filter list could not be fetched from {site} ({reason}).</source>
        <translation>Δεν ήταν δυνατή η λήψη λίστας φίλτρων από {site} ({reason}).</translation>
    </message>
    <message>
        <source>{name} holds nothing that can be used.</source>
        <translation>Το {name} δεν περιέχει κάτι χρήσιμο.</translation>
    </message>
    <message>
        <source>Block adverts and cookie banners?</source>
        <translation>Φραγή διαφημίσεων και μηνυμάτων για cookies;</translation>
    </message>
    <message>
        <source>Adverts and cookie banners are blocked.</source>
        <translation>Οι διαφημίσεις και τα μηνύματα για cookies φράσσονται.</translation>
    </message>
    <message>
        <source>The filter lists are being fetched…</source>
        <translation>Γίνεται λήψη των λιστών φίλτρων…</translation>
    </message>
    <message>
        <source>No filter list has been downloaded yet.</source>
        <translation>Δεν έχει ληφθεί ακόμη λίστα φίλτρων.</translation>
    </message>
    <message>
        <source>Filter lists are fetched from {sites} every five days. They learn nothing of what you visit. Cookies are never accepted for you.</source>
        <translation>Οι λίστες φίλτρων λαμβάνονται από {sites} κάθε πέντε ημέρες. Δεν μαθαίνουν τι επισκέπτεστε. Τα cookies δεν γίνονται ποτέ δεκτά εκ μέρους σας.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Άκυρο</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>Απενεργοποίηση</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Δοκιμή ξανά</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Εντάξει</translation>
    </message>
    <message>
        <source>Put the camera at an arm&apos;s length, about as high as the eyes. Light the face from the front, with no window behind it.</source>
        <translation>Βάλτε την κάμερα σε απόσταση ενός χεριού, περίπου στο ύψος των ματιών. Φωτίστε το πρόσωπο από μπροστά, χωρίς παράθυρο πίσω του.</translation>
    </message>
    <message>
        <source>Head, by the camera</source>
        <translation>Κεφάλι, με την κάμερα</translation>
    </message>
    <message>
        <source>Rest the ring on a button until it has filled up.</source>
        <translation>Κρατήστε τον δακτύλιο σε ένα κουμπί ώσπου να γεμίσει.</translation>
    </message>
    <message>
        <source>Keep the ring on “Talk”. It turns into “Call for help”. Keep it there until that has filled up.</source>
        <translation>Κρατήστε τον δακτύλιο στο «Ομιλία». Γίνεται «Κλήση βοήθειας». Μείνετε εκεί ώσπου να γεμίσει.</translation>
    </message>
    <message>
        <source>To open a link, rest the ring on it. Then move the ring to its button at the side.</source>
        <translation>Για να ανοίξετε έναν σύνδεσμο, κρατήστε πάνω του τον δακτύλιο. Έπειτα φέρτε τον στο κουμπί του στο πλάι.</translation>
    </message>
    <message>
        <source>To scroll, rest the ring on the lower edge.</source>
        <translation>Για κύλιση, κρατήστε τον δακτύλιο στην κάτω άκρη.</translation>
    </message>
    <message>
        <source>Where the game tells you to look at something, rest the ring on it.</source>
        <translation>Όπου το παιχνίδι λέει να κοιτάξετε κάτι, κρατήστε τον δακτύλιο πάνω του.</translation>
    </message>
    <message>
        <source>Raised eyebrows</source>
        <translation>Σηκωμένα φρύδια</translation>
    </message>
    <message>
        <source>Open mouth</source>
        <translation>Ανοιχτό στόμα</translation>
    </message>
    <message>
        <source>Wink</source>
        <translation>Κλείσιμο ενός ματιού</translation>
    </message>
    <message>
        <source>Smile</source>
        <translation>Χαμόγελο</translation>
    </message>
    <message>
        <source>Shut eyes</source>
        <translation>Κλειστά μάτια</translation>
    </message>
    <message>
        <source>The fit of the head pointer</source>
        <translation>Η προσαρμογή του δείκτη κεφαλής</translation>
    </message>
    <message>
        <source>With the head</source>
        <translation>Με το κεφάλι</translation>
    </message>
    <message>
        <source>For a person who can turn their head a little. The computer&apos;s own camera is enough.</source>
        <translation>Για άτομο που μπορεί να στρέφει λίγο το κεφάλι. Αρκεί η κάμερα του υπολογιστή.</translation>
    </message>
    <message>
        <source>With the face or the voice</source>
        <translation>Με το πρόσωπο ή τη φωνή</translation>
    </message>
    <message>
        <source>For a person who can raise a brow, open their mouth, wink or hum. The computer&apos;s own camera or microphone is enough.</source>
        <translation>Για άτομο που μπορεί να σηκώσει το φρύδι, να ανοίξει το στόμα, να κλείσει ένα μάτι ή να μουρμουρίσει. Αρκεί η κάμερα ή το μικρόφωνο του υπολογιστή.</translation>
    </message>
    <message>
        <source>Then fit the pointer: the person turns toward five dots, only as far as is comfortable. It takes 11 seconds.</source>
        <translation>Μετά προσαρμόστε τον δείκτη: το άτομο στρέφεται προς πέντε κουκκίδες, μόνο όσο είναι άνετο. Διαρκεί 11 δευτερόλεπτα.</translation>
    </message>
    <message>
        <source>The camera is starting.</source>
        <translation>Η κάμερα ξεκινά.</translation>
    </message>
    <message>
        <source>The face model is not on this computer yet. Download it under Settings, Devices, Camera.</source>
        <translation>Το μοντέλο προσώπου δεν υπάρχει ακόμη σε αυτόν τον υπολογιστή. Κατεβάστε το από τις Ρυθμίσεις, Συσκευές, Κάμερα.</translation>
    </message>
    <message>
        <source>The face model cannot run on this computer, since the library LiteRT is missing.</source>
        <translation>Το μοντέλο προσώπου δεν εκτελείται σε αυτόν τον υπολογιστή, επειδή λείπει η βιβλιοθήκη LiteRT.</translation>
    </message>
    <message>
        <source>No camera was found. Plug it in, or turn it on with the laptop&apos;s camera key.</source>
        <translation>Δεν βρέθηκε κάμερα. Συνδέστε την ή ενεργοποιήστε την με το πλήκτρο κάμερας του φορητού.</translation>
    </message>
    <message>
        <source>The camera gives no picture. Close any other program that uses it, and check that the system allows it.</source>
        <translation>Η κάμερα δεν δίνει εικόνα. Κλείστε κάθε άλλο πρόγραμμα που τη χρησιμοποιεί και ελέγξτε ότι το σύστημα την επιτρέπει.</translation>
    </message>
    <message>
        <source>The system does not let GazeBrowser use the camera. Allow it in the system&apos;s privacy settings.</source>
        <translation>Το σύστημα δεν αφήνει το GazeBrowser να χρησιμοποιήσει την κάμερα. Επιτρέψτε το στις ρυθμίσεις απορρήτου του συστήματος.</translation>
    </message>
    <message>
        <source>The camera has stopped, and is being started again.</source>
        <translation>Η κάμερα σταμάτησε και ξεκινά ξανά.</translation>
    </message>
    <message>
        <source>The film cannot be played.</source>
        <translation>Το βίντεο δεν μπορεί να αναπαραχθεί.</translation>
    </message>
    <message>
        <source>The camera sees no face. Turn it toward the person.</source>
        <translation>Η κάμερα δεν βλέπει πρόσωπο. Στρέψτε την προς το άτομο.</translation>
    </message>
    <message>
        <source>The camera&apos;s picture is dark. Open its cover, or turn on a light.</source>
        <translation>Η εικόνα της κάμερας είναι σκοτεινή. Ανοίξτε το κάλυμμά της ή ανάψτε ένα φως.</translation>
    </message>
    <message>
        <source>The camera sees another face than before. If it is the person&apos;s, choose Menu, Recentre.</source>
        <translation>Η κάμερα βλέπει άλλο πρόσωπο από πριν. Αν είναι του ατόμου, επιλέξτε Μενού, Κεντράρισμα.</translation>
    </message>
    <message>
        <source>Rest your head comfortably, and face the dot</source>
        <translation>Κρατήστε το κεφάλι άνετα, στραμμένο στην κουκκίδα</translation>
    </message>
    <message>
        <source>Turn your head to the left</source>
        <translation>Στρέψτε το κεφάλι αριστερά</translation>
    </message>
    <message>
        <source>Turn your head to the right</source>
        <translation>Στρέψτε το κεφάλι δεξιά</translation>
    </message>
    <message>
        <source>Tilt your head up</source>
        <translation>Σηκώστε το κεφάλι</translation>
    </message>
    <message>
        <source>Tilt your head down</source>
        <translation>Χαμηλώστε το κεφάλι</translation>
    </message>
    <message>
        <source>Fit the head pointer</source>
        <translation>Προσαρμογή δείκτη κεφαλής</translation>
    </message>
    <message>
        <source>Go only as far as is comfortable.</source>
        <translation>Πηγαίνετε μόνο όσο είναι άνετο.</translation>
    </message>
    <message>
        <source>The face was not seen for long enough, so nothing was changed.</source>
        <translation>Το πρόσωπο δεν φάνηκε για αρκετή ώρα, οπότε δεν άλλαξε τίποτα.</translation>
    </message>
    <message>
        <source>The head moved too little, so the pointer was not fitted. Try again, or choose a switch of the face.</source>
        <translation>Το κεφάλι κινήθηκε πολύ λίγο, οπότε ο δείκτης δεν προσαρμόστηκε. Δοκιμάστε ξανά ή επιλέξτε διακόπτη προσώπου.</translation>
    </message>
    <message>
        <source>The pointer now reaches the whole screen.</source>
        <translation>Ο δείκτης φτάνει τώρα σε όλη την οθόνη.</translation>
    </message>
    <message>
        <source>Recentre</source>
        <translation>Κεντράρισμα</translation>
    </message>
    <message>
        <source>The head pointer is not working. The mouse works meanwhile.</source>
        <translation>Ο δείκτης κεφαλής δεν λειτουργεί. Στο μεταξύ λειτουργεί το ποντίκι.</translation>
    </message>
    <message>
        <source>The person turns toward five dots. Do this when the edges are hard to reach.</source>
        <translation>Το άτομο στρέφεται προς πέντε κουκκίδες. Κάντε το όταν οι άκρες φτάνονται δύσκολα.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Κάμερα</translation>
    </message>
    <message>
        <source>See what the camera sees, for a head pointer or a switch of the face.</source>
        <translation>Δείτε τι βλέπει η κάμερα, για δείκτη κεφαλής ή διακόπτη προσώπου.</translation>
    </message>
    <message>
        <source>Get the face model</source>
        <translation>Λήψη μοντέλου προσώπου</translation>
    </message>
    <message>
        <source>Another camera</source>
        <translation>Άλλη κάμερα</translation>
    </message>
    <message>
        <source>Follow the face in the middle</source>
        <translation>Ακολούθησε το πρόσωπο στη μέση</translation>
    </message>
    <message>
        <source>The camera needs a model that finds faces. It is a download of 4 MB.</source>
        <translation>Η κάμερα χρειάζεται ένα μοντέλο που βρίσκει πρόσωπα. Η λήψη είναι 4 MB.</translation>
    </message>
    <message>
        <source>The face is far away. Bring the camera to about an arm&apos;s length.</source>
        <translation>Το πρόσωπο είναι μακριά. Φέρτε την κάμερα περίπου σε απόσταση ενός χεριού.</translation>
    </message>
    <message>
        <source>The ring should lie around the person&apos;s face. No picture is stored or sent.</source>
        <translation>Ο δακτύλιος πρέπει να περιβάλλει το πρόσωπο του ατόμου. Καμία εικόνα δεν αποθηκεύεται ούτε στέλνεται.</translation>
    </message>
    <message>
        <source>The camera sees the face</source>
        <translation>Η κάμερα βλέπει το πρόσωπο</translation>
    </message>
    <message>
        <source>Place the camera</source>
        <translation>Τοποθετήστε την κάμερα</translation>
    </message>
    <message>
        <source>Raise the eyebrows, and hold them up</source>
        <translation>Σηκώστε τα φρύδια και κρατήστε τα ψηλά</translation>
    </message>
    <message>
        <source>Open the mouth, and hold it open</source>
        <translation>Ανοίξτε το στόμα και κρατήστε το ανοιχτό</translation>
    </message>
    <message>
        <source>Shut one eye, and keep it shut</source>
        <translation>Κλείστε το ένα μάτι και κρατήστε το κλειστό</translation>
    </message>
    <message>
        <source>Smile broadly, and hold the smile</source>
        <translation>Χαμογελάστε πλατιά και κρατήστε το χαμόγελο</translation>
    </message>
    <message>
        <source>Shut both eyes, and keep them shut</source>
        <translation>Κλείστε και τα δύο μάτια και κρατήστε τα κλειστά</translation>
    </message>
    <message>
        <source>Nothing was changed. Light the face from the front and bring the camera nearer, or choose another gesture.</source>
        <translation>Δεν άλλαξε τίποτα. Φωτίστε το πρόσωπο από μπροστά και φέρτε την κάμερα πιο κοντά, ή επιλέξτε άλλη κίνηση.</translation>
    </message>
    <message>
        <source>Now talk, blink and look around as usual</source>
        <translation>Τώρα μιλήστε, ανοιγοκλείστε τα μάτια και κοιτάξτε γύρω όπως συνήθως</translation>
    </message>
    <message>
        <source>GazeBrowser needs the camera to follow your face, and keeps it. The page gets a picture only if this computer can share the camera, or has a second one.</source>
        <translation>Το GazeBrowser χρειάζεται την κάμερα για να ακολουθεί το πρόσωπό σας, και την κρατά. Η σελίδα παίρνει εικόνα μόνο αν ο υπολογιστής μπορεί να μοιραστεί την κάμερα ή έχει δεύτερη.</translation>
    </message>
    <message>
        <source>First choose the head pointer under Settings, Devices, Eye tracker.</source>
        <translation>Επιλέξτε πρώτα τον δείκτη κεφαλής στις Ρυθμίσεις, Συσκευές, Ιχνηλάτης ματιών.</translation>
    </message>
    <message>
        <source>The camera now follows the face in the middle.</source>
        <translation>Η κάμερα ακολουθεί τώρα το πρόσωπο στη μέση.</translation>
    </message>
    <message>
        <source>Camera on</source>
        <translation>Κάμερα ανοιχτή</translation>
    </message>
    <message>
        <source>A page had taken the camera that you need, so it was loaded anew.</source>
        <translation>Μια σελίδα είχε πάρει την κάμερα που χρειάζεστε, οπότε φορτώθηκε ξανά.</translation>
    </message>
    <message>
        <source>Could not be saved</source>
        <translation>Δεν αποθηκεύτηκε</translation>
    </message>
    <message>
        <source>Start with the computer</source>
        <translation>Εκκίνηση με τον υπολογιστή</translation>
    </message>
    <message>
        <source>Turn this on, so that the person can call again after a restart.</source>
        <translation>Ενεργοποιήστε το, ώστε το άτομο να μπορεί να καλεί και μετά από επανεκκίνηση.</translation>
    </message>
    <message>
        <source>Links from e-mail and other programs then open here.</source>
        <translation>Οι σύνδεσμοι από e-mail και άλλα προγράμματα θα ανοίγουν εδώ.</translation>
    </message>
    <message>
        <source>Default browser</source>
        <translation>Προεπιλεγμένος περιηγητής</translation>
    </message>
    <message>
        <source>This opens the computer&apos;s own settings, which need a mouse.</source>
        <translation>Ανοίγουν οι ρυθμίσεις του υπολογιστή, που χρειάζονται ποντίκι.</translation>
    </message>
    <message>
        <source>A new tab is waiting.</source>
        <translation>Μια νέα καρτέλα περιμένει.</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Αποθηκεύτηκε</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Ακυρώθηκε</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Λήψεις</translation>
    </message>
    <message>
        <source>Files are saved in {folder}</source>
        <translation>Τα αρχεία αποθηκεύονται στο {folder}</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Άνοιγμα</translation>
    </message>
    <message>
        <source>Open the file</source>
        <translation>Άνοιγμα αρχείου</translation>
    </message>
    <message>
        <source>It is damaged or locked. If it came from a site, sign in and download it again.</source>
        <translation>Είναι κατεστραμμένο ή κλειδωμένο. Αν ήρθε από ιστότοπο, συνδεθείτε και κατεβάστε το ξανά.</translation>
    </message>
    <message>
        <source>It is locked with a password. Ask the sender for a PDF, or for a copy with no password.</source>
        <translation>Είναι κλειδωμένο με κωδικό. Ζητήστε από τον αποστολέα PDF ή αντίγραφο χωρίς κωδικό.</translation>
    </message>
    <message>
        <source>It is in an old format of Word. Ask the sender for a PDF or a .docx file.</source>
        <translation>Είναι σε παλιά μορφή του Word. Ζητήστε από τον αποστολέα PDF ή αρχείο .docx.</translation>
    </message>
    <message>
        <source>The file or its contents are too large.</source>
        <translation>Το αρχείο ή το περιεχόμενό του είναι πολύ μεγάλο.</translation>
    </message>
    <message>
        <source>The file&apos;s text encoding is unknown. Ask the sender to save it as UTF-8.</source>
        <translation>Η κωδικοποίηση του αρχείου είναι άγνωστη. Ζητήστε από τον αποστολέα να το αποθηκεύσει ως UTF-8.</translation>
    </message>
    <message>
        <source>The file has nothing in it that can be shown.</source>
        <translation>Το αρχείο δεν έχει κάτι που να μπορεί να εμφανιστεί.</translation>
    </message>
    <message>
        <source>This browser opens PDF, Word, OpenDocument and plain text, EPUB, pictures, sound, video and ZIP.</source>
        <translation>Αυτό το πρόγραμμα ανοίγει PDF, κείμενα Word και OpenDocument, απλό κείμενο, EPUB, εικόνες, ήχο, βίντεο και ZIP.</translation>
    </message>
    <message>
        <source>Not all of the pictures can be shown.</source>
        <translation>Δεν μπορούν να εμφανιστούν όλες οι εικόνες.</translation>
    </message>
    <message>
        <source>Picture: {text}</source>
        <translation>Εικόνα: {text}</translation>
    </message>
    <message>
        <source>(struck out: {text})</source>
        <translation>(διαγραμμένο: {text})</translation>
    </message>
    <message>
        <source>Comment: {text}</source>
        <translation>Σχόλιο: {text}</translation>
    </message>
    <message>
        <source>Something went wrong while the file was being read.</source>
        <translation>Κάτι πήγε στραβά κατά την ανάγνωση του αρχείου.</translation>
    </message>
    <message>
        <source>This file cannot be opened.</source>
        <translation>Αυτό το αρχείο δεν μπορεί να ανοίξει.</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Φόρτωση…</translation>
    </message>
    <message>
        <source>This document has tracked changes. They are shown as accepted.</source>
        <translation>Το έγγραφο έχει καταγεγραμμένες αλλαγές. Εμφανίζονται ως αποδεκτές.</translation>
    </message>
    <message>
        <source>A chart or another part of this document cannot be shown.</source>
        <translation>Ένα γράφημα ή άλλο μέρος του εγγράφου δεν μπορεί να εμφανιστεί.</translation>
    </message>
    <message>
        <source>Links and pictures</source>
        <translation>Σύνδεσμοι και εικόνες</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Εικόνες</translation>
    </message>
    <message>
        <source>Trained model</source>
        <translation>Εκπαιδευμένο μοντέλο</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Βαθμονόμηση</translation>
    </message>
    <message>
        <source>Noticing mistakes</source>
        <translation>Ανίχνευση λαθών</translation>
    </message>
    <message>
        <source>Your EEG can show that a choice went wrong.</source>
        <translation>Το ΗΕΓ σας μπορεί να δείξει ότι μια επιλογή ήταν λάθος.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. Choose one under Settings, Devices.</source>
        <translation>Δεν έχει επιλεγεί κάσκα ΗΕΓ. Επιλέξτε μία στις Ρυθμίσεις, Συσκευές.</translation>
    </message>
    <message>
        <source>Copy five sentences. Watch each key as it lights up, and delete a wrong letter at once.</source>
        <translation>Αντιγράψτε πέντε προτάσεις. Κοιτάξτε κάθε πλήκτρο που ανάβει και σβήστε αμέσως κάθε λάθος γράμμα.</translation>
    </message>
    <message numerus="yes">
        <source>It noticed {caught} of {errors} mistakes, and wrongly doubted {false_alarms} of {correct} right keys.</source>
        <translation>
            <numerusform>Εντόπισε {caught} από {errors} λάθη και αμφισβήτησε άδικα {false_alarms} από {correct} σωστά πλήκτρα.</numerusform>
            <numerusform>Εντόπισε {caught} από {errors} λάθη και αμφισβήτησε άδικα {false_alarms} από {correct} σωστά πλήκτρα.</numerusform>
        </translation>
    </message>
    <message>
        <source>Noticing mistakes will save you time.</source>
        <translation>Η ανίχνευση λαθών θα σας γλιτώνει χρόνο.</translation>
    </message>
    <message>
        <source>Noticing mistakes would not save you time, so it stays off.</source>
        <translation>Η ανίχνευση λαθών δεν θα γλίτωνε χρόνο, γι&apos; αυτό μένει ανενεργή.</translation>
    </message>
    <message>
        <source>Start training</source>
        <translation>Έναρξη εκπαίδευσης</translation>
    </message>
    <message>
        <source>Offer to undo</source>
        <translation>Πρόταση αναίρεσης</translation>
    </message>
    <message>
        <source>Did you mean “{name}”?</source>
        <translation>Εννοούσατε «{name}»;</translation>
    </message>
    <message>
        <source>No, undo it</source>
        <translation>Όχι, αναίρεση</translation>
    </message>
    <message>
        <source>Yes, keep it</source>
        <translation>Ναι, να μείνει</translation>
    </message>
    <message>
        <source>Sentence {number} of {count}</source>
        <translation>Πρόταση {number} από {count}</translation>
    </message>
    <message>
        <source>Copy the sentence</source>
        <translation>Αντιγράψτε την πρόταση</translation>
    </message>
    <message>
        <source>Take a short break.</source>
        <translation>Κάντε ένα μικρό διάλειμμα.</translation>
    </message>
    <message>
        <source>Learning your response…</source>
        <translation>Εκμάθηση της απόκρισής σας…</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Κενό</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Διαγραφή</translation>
    </message>
    <message>
        <source>The computer has not yet learned how your brain responds to a mistake.</source>
        <translation>Ο υπολογιστής δεν έχει μάθει ακόμη πώς αντιδρά ο εγκέφαλός σας σε ένα λάθος.</translation>
    </message>
    <message>
        <source>The detector is loading…</source>
        <translation>Φόρτωση του ανιχνευτή…</translation>
    </message>
    <message>
        <source>The screen turns red, and a loud alarm rings.</source>
        <translation>Η οθόνη γίνεται κόκκινη και χτυπά δυνατός συναγερμός.</translation>
    </message>
    <message>
        <source>A message also goes to the carer&apos;s phone.</source>
        <translation>Στέλνεται και μήνυμα στο τηλέφωνο του φροντιστή.</translation>
    </message>
    <message>
        <source>Come to me first. Then click “Help is here” to stop the alarm.</source>
        <translation>Ελάτε πρώτα σε μένα. Μετά πατήστε «Ήρθε βοήθεια» για να σταματήσει ο συναγερμός.</translation>
    </message>
    <message>
        <source>I speak with “Talk”. Please give me time, and ask questions that I can answer with yes or no.</source>
        <translation>Μιλώ με το «Ομιλία». Δώστε μου χρόνο και κάντε ερωτήσεις που απαντώνται με ναι ή όχι.</translation>
    </message>
    <message>
        <source>I choose “Rest”, and later “Resume”. I can still call while I rest. You can start or end my rest with F8.</source>
        <translation>Επιλέγω «Ανάπαυση» και αργότερα «Συνέχιση». Μπορώ να καλώ και στην ανάπαυση. Με το F8 αρχίζετε ή τελειώνετε την ανάπαυσή μου.</translation>
    </message>
    <message>
        <source>Check that the computer is plugged in and its sound is on. “Menu”, “Signals” shows whether my device works.</source>
        <translation>Ελέγξτε ότι ο υπολογιστής είναι στην πρίζα και ο ήχος ανοιχτός. Το «Μενού», «Σήματα» δείχνει αν λειτουργεί η συσκευή μου.</translation>
    </message>
    <message>
        <source>How I call for help</source>
        <translation>Πώς καλώ βοήθεια</translation>
    </message>
    <message>
        <source>When I call</source>
        <translation>Όταν καλώ</translation>
    </message>
    <message>
        <source>How I rest</source>
        <translation>Πώς ξεκουράζομαι</translation>
    </message>
    <message>
        <source>If I cannot choose</source>
        <translation>Αν δεν μπορώ να επιλέξω</translation>
    </message>
    <message>
        <source>Bedside sheet</source>
        <translation>Φύλλο για το κρεβάτι</translation>
    </message>
    <message>
        <source>I use this computer to talk and to call for help. Please leave it on.</source>
        <translation>Με αυτόν τον υπολογιστή μιλώ και καλώ βοήθεια. Παρακαλώ αφήστε τον ανοιχτό.</translation>
    </message>
    <message>
        <source>This is not a medical alarm. Keep another way to call, and test this one every day.</source>
        <translation>Αυτό δεν είναι ιατρικός συναγερμός. Έχετε και άλλον τρόπο κλήσης και δοκιμάζετε αυτόν κάθε μέρα.</translation>
    </message>
    <message>
        <source>The sheet is ready to print</source>
        <translation>Το φύλλο είναι έτοιμο για εκτύπωση</translation>
    </message>
    <message>
        <source>Print this file with any PDF program, and hang it by the bed:</source>
        <translation>Εκτυπώστε αυτό το αρχείο με ένα πρόγραμμα PDF και κρεμάστε το δίπλα στο κρεβάτι:</translation>
    </message>
    <message>
        <source>Connect a phone</source>
        <translation>Σύνδεση τηλεφώνου</translation>
    </message>
    <message>
        <source>The carer&apos;s phone then rings too when the person calls for help.</source>
        <translation>Έτσι χτυπά και το τηλέφωνο του φροντιστή όταν το άτομο καλεί βοήθεια.</translation>
    </message>
    <message>
        <source>Let go of the mouse, and ask the person to look around the screen. If the pointer does not follow, turn on mouse control in the tracker&apos;s own program.</source>
        <translation>Αφήστε το ποντίκι και ζητήστε από το άτομο να κοιτάξει γύρω στην οθόνη. Αν ο δείκτης δεν ακολουθεί, ενεργοποιήστε τον έλεγχο ποντικιού στο πρόγραμμα του ιχνηλάτη.</translation>
    </message>
    <message>
        <source>This takes a few seconds.</source>
        <translation>Χρειάζονται λίγα δευτερόλεπτα.</translation>
    </message>
    <message>
        <source>The press has arrived.</source>
        <translation>Το πάτημα έφτασε.</translation>
    </message>
    <message>
        <source>Ask the person to press the switch once. If nothing happens, go back and choose another kind.</source>
        <translation>Ζητήστε από το άτομο να πατήσει μία φορά τον διακόπτη. Αν δεν γίνει τίποτα, γυρίστε πίσω και επιλέξτε άλλο είδος.</translation>
    </message>
    <message>
        <source>Save a page to print, which says how the person calls, rests and is helped.</source>
        <translation>Αποθηκεύστε μια σελίδα για εκτύπωση: πώς το άτομο καλεί, ξεκουράζεται και βοηθιέται.</translation>
    </message>
    <message>
        <source>For the head, the face, the voice or a new tracker. A carer is led through it.</source>
        <translation>Για το κεφάλι, το πρόσωπο, τη φωνή ή νέο ιχνηλάτη. Ο φροντιστής καθοδηγείται βήμα βήμα.</translation>
    </message>
    <message>
        <source>Set up another device</source>
        <translation>Ρύθμιση άλλης συσκευής</translation>
    </message>
    <message>
        <source>Go through the setup again, step by step.</source>
        <translation>Κάντε ξανά τη ρύθμιση, βήμα βήμα.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Πρώτα βήματα</translation>
    </message>
    <message>
        <source>Welcome to GazeBrowser</source>
        <translation>Καλώς ήρθατε στο GazeBrowser</translation>
    </message>
    <message>
        <source>It lets a person who cannot use their hands browse the web, talk and call for help. You set it up with the mouse, and can change everything later. First, choose their language.</source>
        <translation>Επιτρέπει σε άτομο που δεν χρησιμοποιεί τα χέρια του να σερφάρει, να μιλά και να καλεί βοήθεια. Το ρυθμίζετε με το ποντίκι και όλα αλλάζουν αργότερα. Επιλέξτε πρώτα τη γλώσσα του.</translation>
    </message>
    <message>
        <source>Who will use GazeBrowser?</source>
        <translation>Ποιος θα χρησιμοποιεί το GazeBrowser;</translation>
    </message>
    <message>
        <source>The name stays on this computer. More people can be added in the settings.</source>
        <translation>Το όνομα μένει σε αυτόν τον υπολογιστή. Άλλα άτομα προστίθενται στις ρυθμίσεις.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Όνομα</translation>
    </message>
    <message>
        <source>Enter a name</source>
        <translation>Γράψτε όνομα</translation>
    </message>
    <message>
        <source>How will the person choose things on the screen?</source>
        <translation>Πώς θα επιλέγει το άτομο στην οθόνη;</translation>
    </message>
    <message>
        <source>Choose what the person can do most easily and surely. You can try another later.</source>
        <translation>Επιλέξτε ό,τι κάνει το άτομο πιο εύκολα και σίγουρα. Μπορείτε να δοκιμάσετε άλλο αργότερα.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Βρέθηκε</translation>
    </message>
    <message>
        <source>Confirm: {name}</source>
        <translation>Επιβεβαίωση: {name}</translation>
    </message>
    <message>
        <source>First steps: {number} of {count}</source>
        <translation>Πρώτα βήματα: {number} από {count}</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Συνέχεια</translation>
    </message>
    <message>
        <source>Skip all</source>
        <translation>Παράλειψη όλων</translation>
    </message>
    <message>
        <source>The device is working</source>
        <translation>Η συσκευή λειτουργεί</translation>
    </message>
    <message>
        <source>The device is not working yet</source>
        <translation>Η συσκευή δεν λειτουργεί ακόμη</translation>
    </message>
    <message>
        <source>Waiting for the device…</source>
        <translation>Αναμονή για τη συσκευή…</translation>
    </message>
    <message>
        <source>Does the mouse pointer follow the person&apos;s eyes?</source>
        <translation>Ακολουθεί ο δείκτης τα μάτια του ατόμου;</translation>
    </message>
    <message>
        <source>Choose another device</source>
        <translation>Επιλογή άλλης συσκευής</translation>
    </message>
    <message>
        <source>Continue anyway</source>
        <translation>Συνέχεια ωστόσο</translation>
    </message>
    <message>
        <source>Put everything in place</source>
        <translation>Βάλτε τα όλα στη θέση τους</translation>
    </message>
    <message>
        <source>Hello. This is my voice.</source>
        <translation>Γεια σας. Αυτή είναι η φωνή μου.</translation>
    </message>
    <message>
        <source>Check the speaker, or choose another voice. Until then, the person&apos;s words are shown in large letters.</source>
        <translation>Ελέγξτε το ηχείο ή επιλέξτε άλλη φωνή. Ως τότε, τα λόγια του ατόμου εμφανίζονται με μεγάλα γράμματα.</translation>
    </message>
    <message>
        <source>The computer could not speak</source>
        <translation>Ο υπολογιστής δεν μπόρεσε να μιλήσει</translation>
    </message>
    <message>
        <source>Set the volume with the computer&apos;s own keys, so that you hear it from the next room. The call for help uses the same volume.</source>
        <translation>Ρυθμίστε την ένταση με τα πλήκτρα του υπολογιστή, ώστε να την ακούτε από το διπλανό δωμάτιο. Η κλήση βοήθειας έχει την ίδια ένταση.</translation>
    </message>
    <message>
        <source>Can you hear the voice?</source>
        <translation>Ακούτε τη φωνή;</translation>
    </message>
    <message>
        <source>Play it again</source>
        <translation>Ακούστε ξανά</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Φωνή</translation>
    </message>
    <message>
        <source>They will open a link, say something and make a practice call. Stay with them. You can help with the mouse.</source>
        <translation>Θα ανοίξει έναν σύνδεσμο, θα πει κάτι και θα κάνει μια δοκιμαστική κλήση. Μείνετε κοντά. Μπορείτε να βοηθήσετε με το ποντίκι.</translation>
    </message>
    <message>
        <source>Now it is the person&apos;s turn</source>
        <translation>Τώρα είναι η σειρά του ατόμου</translation>
    </message>
    <message>
        <source>Start the practice</source>
        <translation>Έναρξη εξάσκησης</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Παράλειψη βήματος</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Έτοιμο</translation>
    </message>
    <message>
        <source>The person has opened a link, said something and made a practice call. From now on, calls are real.</source>
        <translation>Το άτομο άνοιξε σύνδεσμο, είπε κάτι και έκανε δοκιμαστική κλήση. Από τώρα οι κλήσεις είναι πραγματικές.</translation>
    </message>
    <message>
        <source>Some of the practice is still to do. Choose “Back” to try it. From now on, calls are real.</source>
        <translation>Μένει μέρος της εξάσκησης. Επιλέξτε «Πίσω» για να το δοκιμάσετε. Από τώρα οι κλήσεις είναι πραγματικές.</translation>
    </message>
    <message>
        <source>The game teaches the browser, a few minutes at a time.</source>
        <translation>Το παιχνίδι διδάσκει τον περιηγητή, λίγα λεπτά κάθε φορά.</translation>
    </message>
    <message>
        <source>Play the first level</source>
        <translation>Παίξτε το πρώτο επίπεδο</translation>
    </message>
    <message>
        <source>Start browsing</source>
        <translation>Έναρξη περιήγησης</translation>
    </message>
    <message>
        <source>Colours and text size on pages too</source>
        <translation>Χρώματα και μέγεθος κειμένου και στις σελίδες</translation>
    </message>
    <message>
        <source>Web pages take on these colours and this text size. Turn it off if pages look broken.</source>
        <translation>Οι σελίδες παίρνουν αυτά τα χρώματα και το μέγεθος κειμένου. Απενεργοποιήστε το αν φαίνονται χαλασμένες.</translation>
    </message>
    <message>
        <source>Say the name of what I look at</source>
        <translation>Εκφώνηση όσων κοιτάζω</translation>
    </message>
    <message>
        <source>The computer says the name of a button before it is pressed. Turn it on for weak sight.</source>
        <translation>Ο υπολογιστής λέει το όνομα του κουμπιού πριν πατηθεί. Ενεργοποιήστε το για αδύναμη όραση.</translation>
    </message>
    <message>
        <source>To open a link, rest your eyes on it. Then look at its button on this side.</source>
        <translation>Για να ανοίξετε έναν σύνδεσμο, κοιτάξτε τον. Έπειτα κοιτάξτε το κουμπί του σε αυτή την πλευρά.</translation>
    </message>
    <message>
        <source>To scroll, look at the lower edge.</source>
        <translation>Για κύλιση, κοιτάξτε την κάτω άκρη.</translation>
    </message>
    <message>
        <source>Screen to use</source>
        <translation>Οθόνη προς χρήση</translation>
    </message>
    <message>
        <source>Choose the screen that the tracker is on.</source>
        <translation>Επιλέξτε την οθόνη όπου βρίσκεται ο ανιχνευτής.</translation>
    </message>
    <message>
        <source>This site&apos;s own look</source>
        <translation>Αρχική όψη του ιστότοπου</translation>
    </message>
    <message>
        <source>Trouble choosing?</source>
        <translation>Δυσκολία στην επιλογή;</translation>
    </message>
    <message>
        <source>Several choices went wrong. A short check can adjust the browser to you. You can also try another way of choosing: if it does not work, this one comes back.</source>
        <translation>Αρκετές επιλογές πήγαν λάθος. Ένας σύντομος έλεγχος μπορεί να προσαρμόσει τον περιηγητή. Μπορείτε να δοκιμάσετε και άλλον τρόπο επιλογής: αν δεν δουλέψει, επιστρέφει αυτός.</translation>
    </message>
    <message>
        <source>Check and adjust</source>
        <translation>Έλεγχος και προσαρμογή</translation>
    </message>
    <message>
        <source>Try: {name}</source>
        <translation>Δοκιμή: {name}</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Όχι τώρα</translation>
    </message>
    <message>
        <source>GazeBrowser moves out of the way, and the call for help keeps working. It comes back when you open it, when the person calls, or after 10 minutes without mouse or keyboard.</source>
        <translation>Το GazeBrowser κάνει στην άκρη και η κλήση βοήθειας συνεχίζει να λειτουργεί. Επιστρέφει όταν το ανοίξετε, όταν καλέσει το άτομο ή μετά από 10 λεπτά χωρίς ποντίκι ή πληκτρολόγιο.</translation>
    </message>
    <message>
        <source>Use another program?</source>
        <translation>Χρήση άλλου προγράμματος;</translation>
    </message>
    <message>
        <source>Hide GazeBrowser</source>
        <translation>Απόκρυψη GazeBrowser</translation>
    </message>
    <message>
        <source>Carer: use another program</source>
        <translation>Φροντιστής: χρήση άλλου προγράμματος</translation>
    </message>
    <message>
        <source>The call for help keeps working meanwhile.</source>
        <translation>Η κλήση βοήθειας συνεχίζει να λειτουργεί.</translation>
    </message>
    <message>
        <source>Fill in sign-in</source>
        <translation>Στοιχεία σύνδεσης</translation>
    </message>
    <message>
        <source>No name</source>
        <translation>Χωρίς όνομα</translation>
    </message>
    <message>
        <source>Use this sign-in on {site}?</source>
        <translation>Να χρησιμοποιηθεί αυτή η σύνδεση στο {site};</translation>
    </message>
    <message>
        <source>It was saved for {site}.</source>
        <translation>Αποθηκεύτηκε για το {site}.</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Όνομα</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Επώνυμο</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Τηλέφωνο</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Οδός και αριθμός</translation>
    </message>
    <message>
        <source>Flat or floor</source>
        <translation>Διαμέρισμα ή όροφος</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Ταχυδρομικός κώδικας</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Πόλη</translation>
    </message>
    <message>
        <source>County or state</source>
        <translation>Νομός</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Χώρα</translation>
    </message>
    <message>
        <source>Fill in my details</source>
        <translation>Τα στοιχεία μου εδώ</translation>
    </message>
    <message>
        <source>Some of your details could not be filled in. Check each field before you send the form.</source>
        <translation>Κάποια στοιχεία σας δεν συμπληρώθηκαν. Ελέγξτε κάθε πεδίο πριν στείλετε τη φόρμα.</translation>
    </message>
    <message>
        <source>Fields filled in: {count}. Check them before you send.</source>
        <translation>Συμπληρωμένα πεδία: {count}. Ελέγξτε τα πριν την αποστολή.</translation>
    </message>
    <message>
        <source>My details</source>
        <translation>Τα στοιχεία μου</translation>
    </message>
    <message>
        <source>Your details go into a form only when you ask for that. Bank cards are never stored.</source>
        <translation>Τα στοιχεία σας μπαίνουν σε φόρμα μόνο όταν το ζητήσετε. Τραπεζικές κάρτες δεν αποθηκεύονται ποτέ.</translation>
    </message>
    <message>
        <source>See, import or remove the passwords for sites.</source>
        <translation>Δείτε, εισαγάγετε ή αφαιρέστε κωδικούς ιστοτόπων.</translation>
    </message>
    <message>
        <source>Enter the name and address once, for filling in forms.</source>
        <translation>Δώστε μία φορά όνομα και διεύθυνση, για τη συμπλήρωση φορμών.</translation>
    </message>
    <message>
        <source>After you have signed in to a site, choose Save this sign-in. A carer can also import a file.</source>
        <translation>Αφού συνδεθείτε σε έναν ιστότοπο, μπορείτε να αποθηκεύσετε τη σύνδεση. Ένας φροντιστής μπορεί επίσης να εισαγάγει αρχείο.</translation>
    </message>
    <message>
        <source>Import a file</source>
        <translation>Εισαγωγή αρχείου</translation>
    </message>
    <message>
        <source>Rows left out</source>
        <translation>Γραμμές που παραλείφθηκαν</translation>
    </message>
    <message>
        <source>Sign-ins imported: {count}. Now delete {name}: anyone can read it.</source>
        <translation>Συνδέσεις που εισήχθησαν: {count}. Διαγράψτε τώρα το {name}: μπορεί να το διαβάσει οποιοσδήποτε.</translation>
    </message>
    <message>
        <source>These rows were left out: {rows}</source>
        <translation>Παραλείφθηκαν αυτές οι γραμμές: {rows}</translation>
    </message>
    <message>
        <source>The passwords are in the computer&apos;s key store. Choose a sign-in to remove it.</source>
        <translation>Οι κωδικοί βρίσκονται στην κλειδοθήκη του υπολογιστή. Επιλέξτε μια σύνδεση για να την αφαιρέσετε.</translation>
    </message>
    <message>
        <source>Passwords are in an encrypted file. That protects a copy of this profile, but not from anyone who uses this computer&apos;s account. Choose a sign-in to remove it.</source>
        <translation>Οι κωδικοί βρίσκονται σε κρυπτογραφημένο αρχείο. Αυτό προστατεύει ένα αντίγραφο του προφίλ, αλλά όχι από όποιον χρησιμοποιεί τον λογαριασμό αυτού του υπολογιστή. Επιλέξτε μια σύνδεση για να την αφαιρέσετε.</translation>
    </message>
    <message>
        <source>Remove this sign-in?</source>
        <translation>Αφαίρεση αυτής της σύνδεσης;</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Αφαίρεση</translation>
    </message>
    <message>
        <source>Row {number}</source>
        <translation>Γραμμή {number}</translation>
    </message>
    <message>
        <source>Save this sign-in</source>
        <translation>Αποθήκευση σύνδεσης</translation>
    </message>
    <message>
        <source>Use a strong password</source>
        <translation>Ισχυρός κωδικός</translation>
    </message>
    <message>
        <source>A strong password is filled in, and saved.</source>
        <translation>Συμπληρώθηκε και αποθηκεύτηκε ισχυρός κωδικός.</translation>
    </message>
    <message>
        <source>The sign-in could not be filled in. Check the name and the password on the page.</source>
        <translation>Τα στοιχεία σύνδεσης δεν συμπληρώθηκαν. Ελέγξτε το όνομα και τον κωδικό στη σελίδα.</translation>
    </message>
    <message>
        <source>The sign-in is saved.</source>
        <translation>Η σύνδεση αποθηκεύτηκε.</translation>
    </message>
    <message>
        <source>It has no web address.</source>
        <translation>Δεν έχει διεύθυνση ιστού.</translation>
    </message>
    <message>
        <source>It has no password.</source>
        <translation>Δεν έχει κωδικό.</translation>
    </message>
    <message>
        <source>Its name or password is too long.</source>
        <translation>Το όνομα ή ο κωδικός είναι πολύ μεγάλα.</translation>
    </message>
    <message>
        <source>A spreadsheet has changed its name or password.</source>
        <translation>Ένα υπολογιστικό φύλλο άλλαξε το όνομα ή τον κωδικό.</translation>
    </message>
    <message>
        <source>It lies in the recycle bin.</source>
        <translation>Βρίσκεται στον κάδο ανακύκλωσης.</translation>
    </message>
    <message>
        <source>An earlier row has another password for the same site and name.</source>
        <translation>Μια προηγούμενη γραμμή έχει άλλον κωδικό για τον ίδιο ιστότοπο και το ίδιο όνομα.</translation>
    </message>
    <message>
        <source>{name} has no columns for address, name and password. Export it as CSV.</source>
        <translation>Το {name} δεν έχει στήλες για διεύθυνση, όνομα και κωδικό. Εξαγάγετέ το ως CSV.</translation>
    </message>
    <message>
        <source>{name} has more than {count} lines.</source>
        <translation>Το {name} έχει πάνω από {count} γραμμές.</translation>
    </message>
    <message>
        <source>A file could not be read. It is kept as {name}.</source>
        <translation>Ένα αρχείο δεν διαβάστηκε. Φυλάσσεται ως {name}.</translation>
    </message>
    <message>
        <source>The computer&apos;s key store is locked, or has lost this password. A carer can unlock it.</source>
        <translation>Η κλειδοθήκη του υπολογιστή είναι κλειδωμένη ή έχασε αυτόν τον κωδικό. Ένας φροντιστής μπορεί να την ξεκλειδώσει.</translation>
    </message>
    <message>
        <source>With trophies and praise</source>
        <translation>Με τρόπαια και επαίνους</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Απλή</translation>
    </message>
    <message>
        <source>Training game</source>
        <translation>Παιχνίδι εξάσκησης</translation>
    </message>
    <message>
        <source>Style of the game</source>
        <translation>Ύφος του παιχνιδιού</translation>
    </message>
    <message>
        <source>The game can give trophies and praise. Choose Plain if the person finds that childish.</source>
        <translation>Το παιχνίδι μπορεί να δίνει τρόπαια και επαίνους. Επιλέξτε Απλή αν το άτομο το βρίσκει παιδικό.</translation>
    </message>
    <message>
        <source>Whether the game gives trophies and praise.</source>
        <translation>Αν το παιχνίδι δίνει τρόπαια και επαίνους.</translation>
    </message>
    <message>
        <source>keeper</source>
        <translation>φαροφύλακα</translation>
    </message>
    <message>
        <source>Leave the level</source>
        <translation>Έξοδος από το επίπεδο</translation>
    </message>
    <message>
        <source>Practice only</source>
        <translation>Μόνο εξάσκηση</translation>
    </message>
    <message>
        <source>Open the link below.</source>
        <translation>Ανοίξτε τον παρακάτω σύνδεσμο.</translation>
    </message>
    <message>
        <source>A link takes two looks: first at the link, then at its button at the side.</source>
        <translation>Ένας σύνδεσμος θέλει δύο ματιές: πρώτα στον σύνδεσμο, μετά στο κουμπί του στο πλάι.</translation>
    </message>
    <message>
        <source>The lighthouse</source>
        <translation>Ο φάρος</translation>
    </message>
    <message>
        <source>Well done. You have opened a link.</source>
        <translation>Μπράβο. Ανοίξατε έναν σύνδεσμο.</translation>
    </message>
    <message>
        <source>Open a link</source>
        <translation>Άνοιγμα συνδέσμου</translation>
    </message>
    <message>
        <source>Practise the call for help</source>
        <translation>Εξάσκηση στην κλήση βοήθειας</translation>
    </message>
    <message>
        <source>Say something</source>
        <translation>Πείτε κάτι</translation>
    </message>
    <message>
        <source>Choose “Talk”, and then “Yes” or any phrase. The computer says it aloud.</source>
        <translation>Επιλέξτε «Ομιλία» και μετά «Ναι» ή μια φράση. Ο υπολογιστής τη λέει δυνατά.</translation>
    </message>
    <message>
        <source>With the mouse, click “Talk” and then “Call for help”.</source>
        <translation>Με το ποντίκι, πατήστε «Ομιλία» και μετά «Κλήση βοήθειας».</translation>
    </message>
    <message>
        <source>This is only a practice. No alarm rings, and no phone gets a message.</source>
        <translation>Είναι μόνο εξάσκηση. Δεν χτυπά συναγερμός και δεν στέλνεται μήνυμα σε τηλέφωνο.</translation>
    </message>
    <message>
        <source>This level needs gaze.</source>
        <translation>Αυτό το επίπεδο χρειάζεται βλέμμα.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Έναρξη</translation>
    </message>
    <message>
        <source>Time {seconds} s · Accuracy {percent}%</source>
        <translation>Χρόνος {seconds} δευτ. · Ακρίβεια {percent}%</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Βαθμολογία</translation>
    </message>
    <message>
        <source>It would help to play this level again.</source>
        <translation>Θα βοηθούσε να παίξετε ξανά αυτό το επίπεδο.</translation>
    </message>
    <message>
        <source>You won a trophy</source>
        <translation>Κερδίσατε τρόπαιο</translation>
    </message>
    <message>
        <source>Level passed</source>
        <translation>Περάσατε το επίπεδο</translation>
    </message>
    <message>
        <source>Level not passed</source>
        <translation>Δεν περάσατε το επίπεδο</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>Καμπύλη μάθησης</translation>
    </message>
    <message>
        <source>Adjust to my gaze</source>
        <translation>Προσαρμογή στο βλέμμα μου</translation>
    </message>
    <message>
        <source>Play again</source>
        <translation>Παίξτε ξανά</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>Επόμενο επίπεδο</translation>
    </message>
    <message>
        <source>The tracker was off by {error} cm, and your gaze wavered by {spread} cm. We suggest correcting that, with a dwell time of {dwell} s and buttons of {size} cm.</source>
        <translation>Ο ιχνηλάτης απέκλινε {error} εκ. και το βλέμμα σας ταλαντευόταν {spread} εκ. Προτείνουμε διόρθωση, με χρόνο παραμονής {dwell} δευτ. και κουμπιά {size} εκ.</translation>
    </message>
    <message>
        <source>Use these</source>
        <translation>Χρήση αυτών</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Δεν δηλώθηκε</translation>
    </message>
    <message>
        <source>Under 50</source>
        <translation>Κάτω των 50</translation>
    </message>
    <message>
        <source>50 or over</source>
        <translation>50 και άνω</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Γυναίκα</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Άνδρας</translation>
    </message>
    <message>
        <source>Lighthouse Island</source>
        <translation>Το νησί του φάρου</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Παίκτης</translation>
    </message>
    <message>
        <source>Practise Talk and the call</source>
        <translation>Εξάσκηση: ομιλία, κλήση</translation>
    </message>
    <message>
        <source>{name} · trophies: {count}</source>
        <translation>{name} · τρόπαια: {count}</translation>
    </message>
    <message>
        <source>Best: {score}</source>
        <translation>Ρεκόρ: {score}</translation>
    </message>
    <message>
        <source>Age and gender only shape the feedback. They stay on this computer.</source>
        <translation>Η ηλικία και το φύλο επηρεάζουν μόνο τα σχόλια. Μένουν σε αυτόν τον υπολογιστή.</translation>
    </message>
    <message>
        <source>Nickname</source>
        <translation>Ψευδώνυμο</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Ηλικία</translation>
    </message>
    <message>
        <source>Gender</source>
        <translation>Φύλο</translation>
    </message>
    <message>
        <source>Unlock levels</source>
        <translation>Ξεκλείδωμα επιπέδων</translation>
    </message>
    <message>
        <source>Tick a level to let the person play it before they have passed the earlier ones.</source>
        <translation>Σημειώστε ένα επίπεδο για να το παίξει το άτομο πριν περάσει τα προηγούμενα.</translation>
    </message>
    <message>
        <source>Seconds for each attempt</source>
        <translation>Δευτερόλεπτα ανά προσπάθεια</translation>
    </message>
    <message>
        <source>Errors in each attempt</source>
        <translation>Λάθη ανά προσπάθεια</translation>
    </message>
    <message>
        <source>There is nothing here yet.</source>
        <translation>Δεν υπάρχει τίποτα εδώ ακόμη.</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Προηγούμενο</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Επόμενο</translation>
    </message>
    <message>
        <source>Leaderboard</source>
        <translation>Κατάταξη</translation>
    </message>
    <message>
        <source>Trophies</source>
        <translation>Τρόπαια</translation>
    </message>
    <message>
        <source>Calibration makes the gaze more exact: dots appear in turn, and the person looks at each until it moves. It ends by itself within a minute.</source>
        <translation>Η βαθμονόμηση κάνει το βλέμμα ακριβέστερο: εμφανίζονται κουκκίδες με τη σειρά και το άτομο κοιτά την καθεμία ώσπου να μετακινηθεί. Τελειώνει μόνη της σε ένα λεπτό.</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Βαθμονόμηση</translation>
    </message>
    <message>
        <source>Check the accuracy</source>
        <translation>Έλεγχος ακρίβειας</translation>
    </message>
    <message>
        <source>Do this when the gaze lands beside what the person looks at.</source>
        <translation>Κάντε το όταν το βλέμμα πέφτει δίπλα σε ό,τι κοιτά το άτομο.</translation>
    </message>
    <message>
        <source>Calibrate the gaze</source>
        <translation>Βαθμονόμηση βλέμματος</translation>
    </message>
    <message>
        <source>only the part of the screen that you can reach</source>
        <translation>μόνο το μέρος της οθόνης που φτάνετε</translation>
    </message>
    <message>
        <source>larger buttons</source>
        <translation>μεγαλύτερα κουμπιά</translation>
    </message>
    <message>
        <source>a longer dwell time</source>
        <translation>μεγαλύτερος χρόνος παραμονής</translation>
    </message>
    <message>
        <source>following the better eye</source>
        <translation>παρακολούθηση του καλύτερου ματιού</translation>
    </message>
    <message>
        <source>Look at the middle of each dot until it moves. It ends by itself, within a minute.</source>
        <translation>Κοιτάξτε το κέντρο κάθε κουκκίδας ώσπου να μετακινηθεί. Τελειώνει μόνο του, μέσα σε ένα λεπτό.</translation>
    </message>
    <message>
        <source>Look at the dot</source>
        <translation>Κοιτάξτε την κουκκίδα</translation>
    </message>
    <message>
        <source>The eyes were not seen well enough</source>
        <translation>Τα μάτια δεν φάνηκαν αρκετά καλά</translation>
    </message>
    <message>
        <source>The eye tracking is accurate</source>
        <translation>Η ιχνηλάτηση είναι ακριβής</translation>
    </message>
    <message>
        <source>The eye tracking is not very accurate</source>
        <translation>Η ιχνηλάτηση δεν είναι πολύ ακριβής</translation>
    </message>
    <message>
        <source>The gaze lands about {accuracy} cm from the dot, and wavers by {precision} cm. Smaller is better.</source>
        <translation>Το βλέμμα πέφτει περίπου {accuracy} εκ. από την κουκκίδα και ταλαντεύεται {precision} εκ. Το μικρότερο είναι καλύτερο.</translation>
    </message>
    <message>
        <source>These changes should help:</source>
        <translation>Αυτές οι αλλαγές μάλλον θα βοηθήσουν:</translation>
    </message>
    <message>
        <source>Try the changes</source>
        <translation>Δοκιμή των αλλαγών</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Νέος έλεγχος</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Έτοιμο</translation>
    </message>
    <message>
        <source>Glide typing</source>
        <translation>Γραφή με ολίσθηση</translation>
    </message>
    <message>
        <source>The eyes pass over a word&apos;s letters without stopping. Try it once ordinary typing is easy.</source>
        <translation>Τα μάτια περνούν πάνω από τα γράμματα χωρίς στάση. Δοκιμάστε το όταν η απλή γραφή γίνει εύκολη.</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Ολίσθηση</translation>
    </message>
    <message>
        <source>Spell</source>
        <translation>Γράμμα γράμμα</translation>
    </message>
    <message>
        <source>Delete word</source>
        <translation>Διαγραφή λέξης</translation>
    </message>
    <message>
        <source>Help is needed. This is a call from GazeBrowser.</source>
        <translation>Χρειάζεται βοήθεια. Αυτή είναι κλήση από το GazeBrowser.</translation>
    </message>
    <message>
        <source>Calling for help</source>
        <translation>Κλήση βοήθειας</translation>
    </message>
    <message>
        <source>HELP</source>
        <translation>ΒΟΗΘΕΙΑ</translation>
    </message>
    <message>
        <source>To end the call, choose “End the call” too.</source>
        <translation>Για τερματισμό, επιλέξτε και «Τέλος κλήσης».</translation>
    </message>
    <message>
        <source>Carer: press any key, or click below.</source>
        <translation>Φροντιστής: πατήστε ένα πλήκτρο ή κάντε κλικ παρακάτω.</translation>
    </message>
    <message>
        <source>Help is here</source>
        <translation>Ήρθε βοήθεια</translation>
    </message>
    <message>
        <source>End the call</source>
        <translation>Τέλος κλήσης</translation>
    </message>
    <message>
        <source>Talk</source>
        <translation>Ομιλία</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Πίσω</translation>
    </message>
    <message>
        <source>Please go and check. This is an automatic notice, not a call for help.</source>
        <translation>Παρακαλώ πηγαίνετε να ελέγξετε. Είναι αυτόματη ειδοποίηση, όχι κλήση βοήθειας.</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Κλήση βοήθειας</translation>
    </message>
    <message>
        <source>Set up the call for help</source>
        <translation>Ρύθμιση της κλήσης βοήθειας</translation>
    </message>
    <message>
        <source>Test the alarm, and connect the carer&apos;s phone.</source>
        <translation>Δοκιμάστε τον συναγερμό και συνδέστε το τηλέφωνο του φροντιστή.</translation>
    </message>
    <message>
        <source>Shut the eyes for {seconds} s, and open them at the second sound.</source>
        <translation>Κλείστε τα μάτια για {seconds} δευτ. και ανοίξτε τα στον δεύτερο ήχο.</translation>
    </message>
    <message>
        <source>Hold the switch down for {seconds} s.</source>
        <translation>Κρατήστε πατημένο τον διακόπτη για {seconds} δευτ.</translation>
    </message>
    <message>
        <source>This is a test of the call for help. Nobody needs help.</source>
        <translation>Αυτή είναι δοκιμή της κλήσης βοήθειας. Κανείς δεν χρειάζεται βοήθεια.</translation>
    </message>
    <message>
        <source>{number} of {count}</source>
        <translation>{number} από {count}</translation>
    </message>
    <message>
        <source>Install the free app “ntfy” on the carer&apos;s phone</source>
        <translation>Εγκαταστήστε τη δωρεάν εφαρμογή «ntfy» στο τηλέφωνο του φροντιστή</translation>
    </message>
    <message>
        <source>It is in Google Play and the App Store, and needs no account. Allow its notifications.</source>
        <translation>Υπάρχει στο Google Play και στο App Store, χωρίς λογαριασμό. Επιτρέψτε τις ειδοποιήσεις της.</translation>
    </message>
    <message>
        <source>Messages pass through the service {server}, which can read them. This computer and the phone both need to be online.</source>
        <translation>Τα μηνύματα περνούν από την υπηρεσία {server}, που μπορεί να τα διαβάσει. Ο υπολογιστής και το τηλέφωνο πρέπει να είναι στο διαδίκτυο.</translation>
    </message>
    <message>
        <source>Another server</source>
        <translation>Άλλος διακομιστής</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Αποσύνδεση</translation>
    </message>
    <message>
        <source>Address of the ntfy server</source>
        <translation>Διεύθυνση του διακομιστή ntfy</translation>
    </message>
    <message>
        <source>Stop sending calls for help to the phone?</source>
        <translation>Να μη στέλνονται πια κλήσεις βοήθειας στο τηλέφωνο;</translation>
    </message>
    <message>
        <source>Send a test</source>
        <translation>Αποστολή δοκιμής</translation>
    </message>
    <message>
        <source>On an iPhone, or if that does not work: open ntfy, tap +, and type this topic.</source>
        <translation>Σε iPhone, ή αν δεν γίνεται: ανοίξτε το ntfy, πατήστε + και γράψτε αυτό το θέμα.</translation>
    </message>
    <message>
        <source>The server is {server}</source>
        <translation>Ο διακομιστής είναι {server}</translation>
    </message>
    <message>
        <source>Scan the code with the phone&apos;s camera</source>
        <translation>Σαρώστε τον κωδικό με την κάμερα του τηλεφώνου</translation>
    </message>
    <message>
        <source>Keep it secret. Whoever knows it can read the calls.</source>
        <translation>Κρατήστε το μυστικό. Όποιος το ξέρει διαβάζει τις κλήσεις.</translation>
    </message>
    <message>
        <source>Sending a message to the phone…</source>
        <translation>Αποστολή μηνύματος στο τηλέφωνο…</translation>
    </message>
    <message>
        <source>Did the phone ring?</source>
        <translation>Χτύπησε το τηλέφωνο;</translation>
    </message>
    <message>
        <source>Check that this computer is online, and try again.</source>
        <translation>Ελέγξτε ότι ο υπολογιστής είναι στο διαδίκτυο και δοκιμάστε ξανά.</translation>
    </message>
    <message>
        <source>On Android, turn on instant delivery in ntfy, and let its highest priority override Do Not Disturb.</source>
        <translation>Σε Android, ενεργοποιήστε την άμεση παράδοση στο ntfy και αφήστε τη μέγιστη προτεραιότητα να παρακάμπτει το «Μην ενοχλείτε».</translation>
    </message>
    <message>
        <source>Test it again with the phone locked and muted. A muted iPhone may stay silent.</source>
        <translation>Δοκιμάστε ξανά με το τηλέφωνο κλειδωμένο και σε σίγαση. Ένα iPhone σε σίγαση ίσως δεν χτυπήσει.</translation>
    </message>
    <message>
        <source>The phone is connected only when you choose “It rang”.</source>
        <translation>Το τηλέφωνο συνδέεται μόνο όταν επιλέξετε «Χτύπησε».</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Αποστολή ξανά</translation>
    </message>
    <message>
        <source>It rang</source>
        <translation>Χτύπησε</translation>
    </message>
    <message>
        <source>The phone is connected.</source>
        <translation>Το τηλέφωνο συνδέθηκε.</translation>
    </message>
    <message>
        <source>The message to the phone failed.</source>
        <translation>Το μήνυμα στο τηλέφωνο απέτυχε.</translation>
    </message>
    <message>
        <source>The message to the phone was sent.</source>
        <translation>Το μήνυμα στο τηλέφωνο στάλθηκε.</translation>
    </message>
    <message>
        <source>The server answered, but it does not say whether a phone got the message.</source>
        <translation>Ο διακομιστής απάντησε, αλλά δεν λέει αν το μήνυμα έφτασε σε τηλέφωνο.</translation>
    </message>
    <message>
        <source>The message did not reach the server. The Wi-Fi may want you to sign in.</source>
        <translation>Το μήνυμα δεν έφτασε στον διακομιστή. Ίσως το Wi-Fi ζητά σύνδεση.</translation>
    </message>
    <message>
        <source>GazeBrowser will try again.</source>
        <translation>Το GazeBrowser θα ξαναδοκιμάσει.</translation>
    </message>
    <message>
        <source>Write only the server&apos;s address, such as https://ntfy.example.org.</source>
        <translation>Γράψτε μόνο τη διεύθυνση του διακομιστή, π.χ. https://ntfy.example.org.</translation>
    </message>
    <message>
        <source>A phone number cannot be called. Go back, and choose “Connect a phone”.</source>
        <translation>Δεν καλείται αριθμός. Πηγαίνετε πίσω, στη «Σύνδεση τηλεφώνου».</translation>
    </message>
    <message>
        <source>Write a webhook&apos;s address, or a service such as notify.mobile_app_phone.</source>
        <translation>Γράψτε τη διεύθυνση ενός webhook ή μια υπηρεσία όπως notify.mobile_app_phone.</translation>
    </message>
    <message>
        <source>That was a practice call. Nobody needs help.</source>
        <translation>Ήταν δοκιμαστική κλήση. Κανείς δεν χρειάζεται βοήθεια.</translation>
    </message>
    <message>
        <source>Well done. A real call turns the screen red, and rings loudly until someone comes.</source>
        <translation>Μπράβο. Η πραγματική κλήση κοκκινίζει την οθόνη και χτυπά δυνατά ώσπου να έρθει κάποιος.</translation>
    </message>
    <message>
        <source>I really need help</source>
        <translation>Χρειάζομαι πραγματικά βοήθεια</translation>
    </message>
    <message>
        <source>Test the call every day, from where the carer will be.</source>
        <translation>Δοκιμάζετε την κλήση κάθε μέρα, από εκεί όπου θα βρίσκεται ο φροντιστής.</translation>
    </message>
    <message>
        <source>Test the call</source>
        <translation>Δοκιμή κλήσης</translation>
    </message>
    <message>
        <source>Urgent phrases call for help</source>
        <translation>Οι επείγουσες φράσεις καλούν βοήθεια</translation>
    </message>
    <message>
        <source>Webhook or service</source>
        <translation>Webhook ή υπηρεσία</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ενεργό</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Ανενεργό</translation>
    </message>
    <message>
        <source>No speaker</source>
        <translation>Χωρίς ηχείο</translation>
    </message>
    <message>
        <source>No speaker was found. A call for help would not be heard.</source>
        <translation>Δεν βρέθηκε ηχείο. Μια κλήση βοήθειας δεν θα ακουγόταν.</translation>
    </message>
    <message>
        <source>Sound is off</source>
        <translation>Ο ήχος είναι κλειστός</translation>
    </message>
    <message>
        <source>The sound is off or very low. A call for help would not be heard.</source>
        <translation>Ο ήχος είναι κλειστός ή πολύ χαμηλός. Μια κλήση βοήθειας δεν θα ακουγόταν.</translation>
    </message>
    <message>
        <source>No sound</source>
        <translation>Χωρίς ήχο</translation>
    </message>
    <message>
        <source>The sound system is not responding. A call for help would not be heard.</source>
        <translation>Το σύστημα ήχου δεν αποκρίνεται. Μια κλήση βοήθειας δεν θα ακουγόταν.</translation>
    </message>
    <message>
        <source>Whichever works best</source>
        <translation>Όποια αποδίδει καλύτερα</translation>
    </message>
    <message>
        <source>Tangent space</source>
        <translation>Εφαπτόμενος χώρος</translation>
    </message>
    <message>
        <source>Gaussian prototypes</source>
        <translation>Γκαουσιανά πρότυπα</translation>
    </message>
    <message>
        <source>Fisher stages</source>
        <translation>Στάδια Fisher</translation>
    </message>
    <message>
        <source>Imagined tasks</source>
        <translation>Φανταστικές εργασίες</translation>
    </message>
    <message>
        <source>Two switches</source>
        <translation>Δύο διακόπτες</translation>
    </message>
    <message>
        <source>Imagined movement</source>
        <translation>Νοερή κίνηση</translation>
    </message>
    <message>
        <source>Certainty needed for left</source>
        <translation>Βεβαιότητα για αριστερά</translation>
    </message>
    <message>
        <source>How sure the computer must be of a left command. Raise it if it goes left by mistake.</source>
        <translation>Πόσο βέβαιος πρέπει να είναι ο υπολογιστής για εντολή αριστερά. Αυξήστε τη αν πάει αριστερά κατά λάθος.</translation>
    </message>
    <message>
        <source>Certainty needed for right</source>
        <translation>Βεβαιότητα για δεξιά</translation>
    </message>
    <message>
        <source>How sure the computer must be of a right command. Raise it if it goes right by mistake.</source>
        <translation>Πόσο βέβαιος πρέπει να είναι ο υπολογιστής για εντολή δεξιά. Αυξήστε τη αν πάει δεξιά κατά λάθος.</translation>
    </message>
    <message>
        <source>Steadiness of the bar</source>
        <translation>Σταθερότητα της μπάρας</translation>
    </message>
    <message>
        <source>A higher value makes the bar slower and steadier. Raise it if the bar jumps about.</source>
        <translation>Μεγαλύτερη τιμή κάνει την μπάρα πιο αργή και σταθερή. Αυξήστε τη αν η μπάρα πηδά.</translation>
    </message>
    <message>
        <source>Ignore unclear signals below</source>
        <translation>Αγνόηση ασαφών σημάτων κάτω από</translation>
    </message>
    <message>
        <source>Signals that are less certain than this do not move the bar. Raise it if the bar drifts at rest.</source>
        <translation>Λιγότερο βέβαια σήματα δεν κινούν την μπάρα. Αυξήστε το αν η μπάρα μετακινείται στην ηρεμία.</translation>
    </message>
    <message>
        <source>Pause after a command</source>
        <translation>Παύση μετά από εντολή</translation>
    </message>
    <message>
        <source>The time for looking at the new choices. Raise it if the person feels hurried.</source>
        <translation>Ο χρόνος για να δει το άτομο τις νέες επιλογές. Αυξήστε τον αν νιώθει πίεση.</translation>
    </message>
    <message>
        <source>Go back a step after</source>
        <translation>Ένα βήμα πίσω μετά από</translation>
    </message>
    <message>
        <source>With no command for this long, the last step is taken back. Raise it if commands take long.</source>
        <translation>Χωρίς εντολή για τόσο, αναιρείται το τελευταίο βήμα. Αυξήστε το αν οι εντολές αργούν.</translation>
    </message>
    <message>
        <source>Undo switch</source>
        <translation>Διακόπτης αναίρεσης</translation>
    </message>
    <message>
        <source>A switch that takes back a wrong command. Set it if the person still has one small movement.</source>
        <translation>Διακόπτης που αναιρεί μια λάθος εντολή. Ορίστε τον αν το άτομο έχει ακόμη μια μικρή κίνηση.</translation>
    </message>
    <message>
        <source>Source of left and right</source>
        <translation>Πηγή για αριστερά και δεξιά</translation>
    </message>
    <message>
        <source>The commands come from imagined tasks or from two switches. Choose switches to practise without a headset.</source>
        <translation>Οι εντολές έρχονται από φανταστικές εργασίες ή δύο διακόπτες. Επιλέξτε διακόπτες για εξάσκηση χωρίς κάσκα.</translation>
    </message>
    <message>
        <source>Share of right commands</source>
        <translation>Ποσοστό σωστών εντολών</translation>
    </message>
    <message>
        <source>The computer measures this by itself. Set a lower share if it chooses before the person is sure.</source>
        <translation>Ο υπολογιστής το μετρά μόνος του. Ορίστε μικρότερο ποσοστό αν επιλέγει πριν βεβαιωθεί το άτομο.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Μέθοδος</translation>
    </message>
    <message>
        <source>How the brain signals are analysed. Change it only on an expert&apos;s advice.</source>
        <translation>Πώς αναλύονται τα εγκεφαλικά σήματα. Αλλάξτε το μόνο με συμβουλή ειδικού.</translation>
    </message>
    <message>
        <source>Timing of the cues</source>
        <translation>Χρονισμός ενδείξεων</translation>
    </message>
    <message>
        <source>The timing of a calibration, named after the study that it follows. Change it only for research.</source>
        <translation>Ο χρονισμός της βαθμονόμησης, με το όνομα της μελέτης που ακολουθεί. Αλλάξτε τον μόνο για έρευνα.</translation>
    </message>
    <message>
        <source>Trials of each task in a run</source>
        <translation>Δοκιμές ανά εργασία σε κάθε γύρο</translation>
    </message>
    <message>
        <source>How often each task is asked for in a calibration run. Lower it if the person tires quickly.</source>
        <translation>Πόσες φορές ζητείται κάθε εργασία σε έναν γύρο βαθμονόμησης. Μειώστε το αν το άτομο κουράζεται γρήγορα.</translation>
    </message>
    <message>
        <source>Alpha frequency</source>
        <translation>Συχνότητα άλφα</translation>
    </message>
    <message>
        <source>The frequency of the person&apos;s resting brain rhythm. Change it only if an expert has measured it.</source>
        <translation>Η συχνότητα του εγκεφαλικού ρυθμού ηρεμίας. Αλλάξτε τη μόνο αν τη μέτρησε ειδικός.</translation>
    </message>
    <message>
        <source>How imagined movements become commands, and their training.</source>
        <translation>Πώς οι νοερές κινήσεις γίνονται εντολές, και η εκπαίδευσή τους.</translation>
    </message>
    <message>
        <source>First imagined task</source>
        <translation>Πρώτη φανταστική εργασία</translation>
    </message>
    <message>
        <source>Second imagined task</source>
        <translation>Δεύτερη φανταστική εργασία</translation>
    </message>
    <message>
        <source>In the calibration, the person imagines movements when asked, so that the computer learns to tell them apart.</source>
        <translation>Στη βαθμονόμηση το άτομο φαντάζεται κινήσεις όταν του ζητηθεί, ώστε ο υπολογιστής να μάθει να τις ξεχωρίζει.</translation>
    </message>
    <message>
        <source>Imagined movement training</source>
        <translation>Εκπαίδευση νοερής κίνησης</translation>
    </message>
    <message>
        <source>Imagine walking along this route and through the door.</source>
        <translation>Φανταστείτε ότι περπατάτε αυτή τη διαδρομή και περνάτε την πόρτα.</translation>
    </message>
    <message>
        <source>Picture the hourglass turning as the arrow shows.</source>
        <translation>Φανταστείτε την κλεψύδρα να γυρίζει όπως δείχνει το βέλος.</translation>
    </message>
    <message>
        <source>Work it out in your head.</source>
        <translation>Υπολογίστε το με τον νου.</translation>
    </message>
    <message>
        <source>Get to know the tasks</source>
        <translation>Γνωρίστε τις εργασίες</translation>
    </message>
    <message>
        <source>Watch or listen to an example, and then imagine it yourself. You need no headset for this.</source>
        <translation>Δείτε ή ακούστε ένα παράδειγμα και μετά φανταστείτε το. Δεν χρειάζεστε κάσκα.</translation>
    </message>
    <message>
        <source>A carer can add pictures, sounds or videos. They are then shown instead of the built-in examples.</source>
        <translation>Ένας φροντιστής μπορεί να προσθέσει εικόνες, ήχους ή βίντεο. Θα εμφανίζονται αντί για τα έτοιμα παραδείγματα.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Προσθήκη</translation>
    </message>
    <message>
        <source>Remove “{name}”?</source>
        <translation>Αφαίρεση του «{name}»;</translation>
    </message>
    <message>
        <source>This cannot be played.</source>
        <translation>Αυτό δεν μπορεί να παίξει.</translation>
    </message>
    <message>
        <source>Trial {number} of {count}</source>
        <translation>Δοκιμή {number} από {count}</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Ακούστε</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Δείτε</translation>
    </message>
    <message>
        <source>Get ready</source>
        <translation>Ετοιμαστείτε</translation>
    </message>
    <message>
        <source>Imagine</source>
        <translation>Φανταστείτε</translation>
    </message>
    <message>
        <source>No EEG headset is chosen.</source>
        <translation>Δεν έχει επιλεγεί κάσκα ΗΕΓ.</translation>
    </message>
    <message>
        <source>Left hand</source>
        <translation>Αριστερό χέρι</translation>
    </message>
    <message>
        <source>Feel your left hand open and close.</source>
        <translation>Νιώστε το αριστερό σας χέρι να ανοίγει και να κλείνει.</translation>
    </message>
    <message>
        <source>Right hand</source>
        <translation>Δεξί χέρι</translation>
    </message>
    <message>
        <source>Feel your right hand open and close.</source>
        <translation>Νιώστε το δεξί σας χέρι να ανοίγει και να κλείνει.</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Πόδια</translation>
    </message>
    <message>
        <source>Feel both feet press down and let go.</source>
        <translation>Νιώστε και τα δύο πόδια να πιέζουν και να χαλαρώνουν.</translation>
    </message>
    <message>
        <source>Home</source>
        <comment>the mental task of walking through one&apos;s home</comment>
        <translation>Σπίτι</translation>
    </message>
    <message>
        <source>Go through your home, from room to room.</source>
        <translation>Περάστε από το σπίτι σας, δωμάτιο δωμάτιο.</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Μελωδία</translation>
    </message>
    <message>
        <source>Hear a tune that you know well.</source>
        <translation>Ακούστε μια μελωδία που ξέρετε καλά.</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Πρόσωπο</translation>
    </message>
    <message>
        <source>Picture a face: eyes, nose and mouth.</source>
        <translation>Φανταστείτε ένα πρόσωπο: μάτια, μύτη και στόμα.</translation>
    </message>
    <message>
        <source>Hourglass</source>
        <translation>Κλεψύδρα</translation>
    </message>
    <message>
        <source>Picture an hourglass that turns over.</source>
        <translation>Φανταστείτε μια κλεψύδρα που αναποδογυρίζει.</translation>
    </message>
    <message>
        <source>Sums</source>
        <translation>Πράξεις</translation>
    </message>
    <message>
        <source>Start at 100, and keep taking away 3.</source>
        <translation>Ξεκινήστε από το 100 και αφαιρείτε συνεχώς 3.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Ανάπαυση</translation>
    </message>
    <message>
        <source>Relax, and stay attentive.</source>
        <translation>Χαλαρώστε και μείνετε σε εγρήγορση.</translation>
    </message>
    <message>
        <source>Relax, keep still, and look at the cross.</source>
        <translation>Χαλαρώστε, μην κινείστε και κοιτάξτε τον σταυρό.</translation>
    </message>
    <message>
        <source>Commands so far: {count}</source>
        <translation>Εντολές ως τώρα: {count}</translation>
    </message>
    <message>
        <source>No command</source>
        <translation>Καμία εντολή</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Επιτυχία</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Αστοχία</translation>
    </message>
    <message>
        <source>Goals: {goals} of {count}</source>
        <translation>Γκολ: {goals} στα {count}</translation>
    </message>
    <message>
        <source>Goal!</source>
        <translation>Γκολ!</translation>
    </message>
    <message>
        <source>No goal</source>
        <translation>Όχι γκολ</translation>
    </message>
    <message>
        <source>This EEG is simulated. It follows the cues by itself.</source>
        <translation>Αυτό το ΗΕΓ είναι προσομοίωση. Ακολουθεί μόνο του τις ενδείξεις.</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>Εξασκηθείτε</translation>
    </message>
    <message>
        <source>Handball</source>
        <translation>Χάντμπολ</translation>
    </message>
    <message>
        <source>Give no command</source>
        <translation>Μη δίνετε εντολή</translation>
    </message>
    <message>
        <source>Mental tasks</source>
        <translation>Νοητικές εργασίες</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Χαρακτηριστικά</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Πρόοδος</translation>
    </message>
    <message>
        <source>Try simulated EEG</source>
        <translation>Δοκιμή προσομοιωμένου ΗΕΓ</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Σήματα</translation>
    </message>
    <message>
        <source>Imagine each task for as long as its sign shows. Keep your body, jaw and eyes still.</source>
        <translation>Φανταστείτε κάθε εργασία όσο φαίνεται το σήμα της. Κρατήστε ακίνητα σώμα, σαγόνι και μάτια.</translation>
    </message>
    <message numerus="yes">
        <source>It takes about {minutes} minutes.</source>
        <translation>
            <numerusform>Διαρκεί περίπου {minutes} λεπτό.</numerusform>
            <numerusform>Διαρκεί περίπου {minutes} λεπτά.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imagine the task that is shown, until the bar reaches its end.</source>
        <translation>Φανταστείτε την εργασία που φαίνεται, ώσπου η μπάρα να φτάσει στην άκρη.</translation>
    </message>
    <message numerus="yes">
        <source>{hits} hits in {count} trials</source>
        <translation>
            <numerusform>{hits} επιτυχία σε {count} δοκιμές</numerusform>
            <numerusform>{hits} επιτυχίες σε {count} δοκιμές</numerusform>
        </translation>
    </message>
    <message>
        <source>Youden index: {index}.</source>
        <translation>Δείκτης Youden: {index}.</translation>
    </message>
    <message>
        <source>Imagine the task that is shown, to drive the ball into the goal on its side.</source>
        <translation>Φανταστείτε την εργασία που φαίνεται, για να σπρώξετε την μπάλα στο τέρμα της πλευράς της.</translation>
    </message>
    <message>
        <source>To read a page, you must be able to give no command. For one minute, keep the bar away from both ends.</source>
        <translation>Για να διαβάσετε μια σελίδα, πρέπει να μπορείτε να μη δίνετε εντολή. Για ένα λεπτό κρατήστε την μπάρα μακριά από τις άκρες.</translation>
    </message>
    <message>
        <source>A carer can raise the certainty needed for left and right in the settings.</source>
        <translation>Ένας φροντιστής μπορεί να αυξήσει στις ρυθμίσεις τη βεβαιότητα για αριστερά και δεξιά.</translation>
    </message>
    <message>
        <source>You gave few enough commands to read in peace.</source>
        <translation>Δώσατε αρκετά λίγες εντολές ώστε να διαβάζετε με ησυχία.</translation>
    </message>
    <message>
        <source>Commands that you did not mean: {count}</source>
        <translation>Ακούσιες εντολές: {count}</translation>
    </message>
    <message>
        <source>Imagined movement is not calibrated yet.</source>
        <translation>Η νοερή κίνηση δεν έχει βαθμονομηθεί ακόμη.</translation>
    </message>
    <message>
        <source>Your calibration is loading…</source>
        <translation>Η βαθμονόμησή σας φορτώνεται…</translation>
    </message>
    <message>
        <source>Expected accuracy: {percent}%.</source>
        <translation>Αναμενόμενη ακρίβεια: {percent}%.</translation>
    </message>
    <message>
        <source>Calibrate again to use this method.</source>
        <translation>Βαθμονομήστε ξανά για αυτή τη μέθοδο.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, you cannot choose reliably yet.</source>
        <translation>Με {percent}% σωστές εντολές δεν μπορείτε ακόμη να επιλέγετε αξιόπιστα.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, a link takes about {link}, and a Yes about {yes}.</source>
        <translation>Με {percent}% σωστές εντολές, ένας σύνδεσμος θέλει περίπου {link} και ένα Ναι περίπου {yes}.</translation>
    </message>
    <message>
        <source>{count} commands ({seconds} s)</source>
        <translation>{count} εντολές ({seconds} δευτ.)</translation>
    </message>
    <message>
        <source>{count} commands ({minutes} min)</source>
        <translation>{count} εντολές ({minutes} λεπτά)</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Εξάσκηση</translation>
    </message>
    <message>
        <source>Practise giving no command</source>
        <translation>Εξάσκηση χωρίς εντολές</translation>
    </message>
    <message>
        <source>Waiting for EEG…</source>
        <translation>Αναμονή για ΗΕΓ…</translation>
    </message>
    <message>
        <source>The stronger the colour, the more your tasks differ. Dots mark the signals that the computer uses.</source>
        <translation>Όσο πιο έντονο το χρώμα, τόσο διαφέρουν οι εργασίες σας. Οι κουκκίδες δείχνουν τα σήματα που χρησιμοποιεί ο υπολογιστής.</translation>
    </message>
    <message>
        <source>Each day of practice will show here.</source>
        <translation>Κάθε μέρα εξάσκησης θα φαίνεται εδώ.</translation>
    </message>
    <message>
        <source>Choose the tasks to calibrate. The two that differ most will mean left and right.</source>
        <translation>Επιλέξτε εργασίες για βαθμονόμηση. Οι δύο που διαφέρουν πιο πολύ θα σημαίνουν αριστερά και δεξιά.</translation>
    </message>
    <message>
        <source>Keep at least one task.</source>
        <translation>Κρατήστε τουλάχιστον μία εργασία.</translation>
    </message>
    <message>
        <source>Muscles near {names} tense with the tasks.</source>
        <translation>Μύες κοντά στα {names} σφίγγονται με τις εργασίες.</translation>
    </message>
    <message>
        <source>The computer may be reading muscles instead of the brain. Relax, and calibrate again.</source>
        <translation>Ο υπολογιστής ίσως διαβάζει μυς αντί για τον εγκέφαλο. Χαλαρώστε και βαθμονομήστε ξανά.</translation>
    </message>
    <message>
        <source>Use it anyway</source>
        <translation>Χρήση παρ&apos; όλα αυτά</translation>
    </message>
    <message>
        <source>What tells your tasks apart</source>
        <translation>Τι ξεχωρίζει τις εργασίες σας</translation>
    </message>
    <message>
        <source>{first} or {second}: {percent}% right</source>
        <translation>{first} ή {second}: {percent}% σωστά</translation>
    </message>
    <message>
        <source>The score (Youden index) is 0 for guessing, and 1 for no misses.</source>
        <translation>Η βαθμολογία (δείκτης Youden) είναι 0 στην τύχη και 1 χωρίς αστοχίες.</translation>
    </message>
    <message>
        <source>You are ready to browse by imagined movement.</source>
        <translation>Είστε έτοιμοι να περιηγηθείτε με νοερή κίνηση.</translation>
    </message>
    <message>
        <source>You are ready after two practice days in a row at 0.4 or more. So far: {count}.</source>
        <translation>Χρειάζονται δύο συνεχόμενες μέρες εξάσκησης με 0,4 ή περισσότερο. Ως τώρα: {count}.</translation>
    </message>
    <message>
        <source>{name} is larger than {size} MB.</source>
        <translation>Το {name} ξεπερνά τα {size} MB.</translation>
    </message>
    <message>
        <source>Alert the carer if a device fails</source>
        <translation>Ειδοποίηση φροντιστή σε βλάβη</translation>
    </message>
    <message>
        <source>A chime and a phone message say when the person cannot call. Leave it on if they are ever alone.</source>
        <translation>Ήχος και μήνυμα ειδοποιούν όταν το άτομο δεν μπορεί να καλέσει. Αφήστε το ενεργό αν μένει ποτέ μόνο.</translation>
    </message>
    <message>
        <source>The eye tracker has stopped working.</source>
        <translation>Ο ιχνηλάτης ματιών σταμάτησε να λειτουργεί.</translation>
    </message>
    <message>
        <source>The head pointer has stopped working.</source>
        <translation>Ο δείκτης κεφαλής σταμάτησε να λειτουργεί.</translation>
    </message>
    <message>
        <source>The headset has stopped working, or electrodes that are needed have failed.</source>
        <translation>Η κάσκα σταμάτησε να λειτουργεί ή χάλασαν απαραίτητα ηλεκτρόδια.</translation>
    </message>
    <message>
        <source>The switch has stopped working.</source>
        <translation>Ο διακόπτης σταμάτησε να λειτουργεί.</translation>
    </message>
    <message>
        <source>Another window is in the way of GazeBrowser.</source>
        <translation>Ένα άλλο παράθυρο εμποδίζει το GazeBrowser.</translation>
    </message>
    <message>
        <source>The person may be unable to call for help.</source>
        <translation>Το άτομο ίσως δεν μπορεί να καλέσει βοήθεια.</translation>
    </message>
    <message>
        <source>Carer: press any key to stop the chime.</source>
        <translation>Φροντιστής: πατήστε ένα πλήκτρο για να σταματήσει ο ήχος.</translation>
    </message>
    <message>
        <source>Media</source>
        <translation>Πολυμέσα</translation>
    </message>
    <message>
        <source>Kodi&apos;s address</source>
        <translation>Διεύθυνση του Kodi</translation>
    </message>
    <message>
        <source>Where the Kodi media centre is found. Change it only if Kodi runs on another computer.</source>
        <translation>Πού βρίσκεται το κέντρο πολυμέσων Kodi. Αλλάξτε το μόνο αν τρέχει σε άλλον υπολογιστή.</translation>
    </message>
    <message>
        <source>Time for each photo</source>
        <translation>Χρόνος ανά φωτογραφία</translation>
    </message>
    <message>
        <source>How long each photo stays in a slide show. Raise it for more time to look.</source>
        <translation>Πόσο μένει κάθε φωτογραφία στην προβολή. Αυξήστε το για περισσότερο χρόνο.</translation>
    </message>
    <message>
        <source>Slide shows, and the Kodi media centre.</source>
        <translation>Προβολή φωτογραφιών και το κέντρο πολυμέσων Kodi.</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Βιβλία</translation>
    </message>
    <message>
        <source>Read aloud</source>
        <translation>Εκφώνηση</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Περιεχόμενα</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Μουσική</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>Βίντεο</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Ραδιόφωνο</translation>
    </message>
    <message>
        <source>Playlists</source>
        <translation>Λίστες</translation>
    </message>
    <message>
        <source>Choose “Add” to enter a station&apos;s name and web address, or load a list of stations.</source>
        <translation>Επιλέξτε «Προσθήκη» για να γράψετε το όνομα και τη διεύθυνση ενός σταθμού, ή φορτώστε μια λίστα σταθμών.</translation>
    </message>
    <message>
        <source>Choose “Load a list” to bring in a playlist from an M3U or PLS file.</source>
        <translation>Επιλέξτε «Φόρτωση λίστας» για να φέρετε μια λίστα αναπαραγωγής από αρχείο M3U ή PLS.</translation>
    </message>
    <message>
        <source>Choose “Add” to bring in a book from an EPUB or text file.</source>
        <translation>Επιλέξτε «Προσθήκη» για να φέρετε ένα βιβλίο από αρχείο EPUB ή κειμένου.</translation>
    </message>
    <message>
        <source>Now playing</source>
        <translation>Παίζει τώρα</translation>
    </message>
    <message>
        <source>Copy files into this folder, or use “Choose a folder” to show another one.</source>
        <translation>Αντιγράψτε αρχεία σε αυτόν τον φάκελο ή ανοίξτε άλλον με την «Επιλογή φακέλου».</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Επιλογή φακέλου</translation>
    </message>
    <message>
        <source>Choose what to remove.</source>
        <translation>Επιλέξτε τι θα αφαιρεθεί.</translation>
    </message>
    <message>
        <source>Load a list</source>
        <translation>Φόρτωση λίστας</translation>
    </message>
    <message>
        <source>Go on reading</source>
        <translation>Συνέχεια ανάγνωσης</translation>
    </message>
    <message>
        <source>Go on listening</source>
        <translation>Συνέχεια ακρόασης</translation>
    </message>
    <message>
        <source>Back in Kodi</source>
        <translation>Πίσω στο Kodi</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Πάνω</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Αναπαραγωγή ή παύση</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Διακοπή</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Πιο δυνατά</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Αριστερά</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Δεξιά</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Σίγαση</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Πιο σιγά</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Επαναφορά</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Κάτω</translation>
    </message>
    <message>
        <source>Fast forward</source>
        <translation>Γρήγορα μπροστά</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Ένταση</translation>
    </message>
    <message>
        <source>Kodi does not answer at {address}. Start it, and allow remote control in its settings.</source>
        <translation>Το Kodi δεν απαντά στο {address}. Ξεκινήστε το και επιτρέψτε τον τηλεχειρισμό στις ρυθμίσεις του.</translation>
    </message>
    <message>
        <source>Nothing is playing.</source>
        <translation>Δεν παίζει τίποτα.</translation>
    </message>
    <message>
        <source>Pause playback</source>
        <translation>Παύση ήχου</translation>
    </message>
    <message>
        <source>Resume playback</source>
        <translation>Συνέχιση ήχου</translation>
    </message>
    <message>
        <source>Left out, since it cannot be played ({count}): {names}</source>
        <translation>Παραλείφθηκε, επειδή δεν αναπαράγεται ({count}): {names}</translation>
    </message>
    <message>
        <source>An address starts with http:// or https://.</source>
        <translation>Μια διεύθυνση αρχίζει με http:// ή https://.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Διεύθυνση</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Παράλειψη</translation>
    </message>
    <message>
        <source>The sound system is not responding.</source>
        <translation>Το σύστημα ήχου δεν αποκρίνεται.</translation>
    </message>
    <message>
        <source>{name} holds more than {count} MB of text.</source>
        <translation>Το {name} έχει πάνω από {count} MB κειμένου.</translation>
    </message>
    <message>
        <source>Better words and voices</source>
        <translation>Καλύτερες λέξεις και φωνές</translation>
    </message>
    <message>
        <source>Download a natural voice and better word suggestions.</source>
        <translation>Κατεβάστε φυσική φωνή και καλύτερες προτάσεις λέξεων.</translation>
    </message>
    <message>
        <source>{name} is ready.</source>
        <translation>Το {name} είναι έτοιμο.</translation>
    </message>
    <message>
        <source>Face model for the camera</source>
        <translation>Μοντέλο προσώπου για την κάμερα</translation>
    </message>
    <message>
        <source>These are optional. Nothing that you write leaves this computer.</source>
        <translation>Είναι προαιρετικά. Τίποτα από όσα γράφετε δεν φεύγει από τον υπολογιστή.</translation>
    </message>
    <message>
        <source>Add your own voice</source>
        <translation>Προσθήκη δικής σας φωνής</translation>
    </message>
    <message>
        <source>It is being prepared…</source>
        <translation>Προετοιμάζεται…</translation>
    </message>
    <message>
        <source>It is on this computer.</source>
        <translation>Βρίσκεται σε αυτόν τον υπολογιστή.</translation>
    </message>
    <message>
        <source>It comes from {site}.</source>
        <translation>Προέρχεται από το {site}.</translation>
    </message>
    <message>
        <source>Licence: {name}</source>
        <translation>Άδεια: {name}</translation>
    </message>
    <message>
        <source>From a folder</source>
        <translation>Από φάκελο</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Λήψη</translation>
    </message>
    <message>
        <source>The disk is too full. Free {size} MB, and try again.</source>
        <translation>Ο δίσκος είναι γεμάτος. Ελευθερώστε {size} MB και δοκιμάστε ξανά.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB.</source>
        <translation>Το {name} είναι πολύ μεγάλο. Το όριο είναι {size} MB.</translation>
    </message>
    <message>
        <source>{name} is not a Piper voice, or it is damaged.</source>
        <translation>Το {name} δεν είναι φωνή Piper ή είναι κατεστραμμένο.</translation>
    </message>
    <message>
        <source>The model cannot be stored in {folder}: {reason}.</source>
        <translation>Το μοντέλο δεν μπορεί να αποθηκευτεί στο {folder}: {reason}.</translation>
    </message>
    <message>
        <source>{name} arrived damaged, and was thrown away. Try again.</source>
        <translation>Το {name} έφτασε κατεστραμμένο και διαγράφηκε. Δοκιμάστε ξανά.</translation>
    </message>
    <message>
        <source>{folder} holds no {name}.</source>
        <translation>Στο {folder} λείπει το {name}.</translation>
    </message>
    <message>
        <source>{name} is damaged, or is the wrong file. Download it again.</source>
        <translation>Το {name} είναι κατεστραμμένο ή λάθος αρχείο. Κατεβάστε το ξανά.</translation>
    </message>
    <message>
        <source>{folder} holds several voices. Choose one .onnx file.</source>
        <translation>Το {folder} περιέχει πολλές φωνές. Επιλέξτε ένα αρχείο .onnx.</translation>
    </message>
    <message>
        <source>{site} answered with error {code}. Try later, or add it from a folder.</source>
        <translation>Το {site} απάντησε με σφάλμα {code}. Δοκιμάστε αργότερα ή προσθέστε το από φάκελο.</translation>
    </message>
    <message>
        <source>The download from {site} was interrupted. Check the internet and try again. It will continue where it stopped.</source>
        <translation>Η λήψη από το {site} διακόπηκε. Ελέγξτε το διαδίκτυο και δοκιμάστε ξανά. Θα συνεχίσει από εκεί που σταμάτησε.</translation>
    </message>
    <message>
        <source>{site} could not be reached. If the Wi-Fi wants a sign-in, open any page and sign in. Then try again, and the download will continue.</source>
        <translation>Δεν έγινε σύνδεση με το {site}. Αν το Wi-Fi ζητά σύνδεση, ανοίξτε μια σελίδα και συνδεθείτε. Μετά δοκιμάστε ξανά και η λήψη θα συνεχιστεί.</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Νύχτα</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Σημειώσεις</translation>
    </message>
    <message>
        <source>Insert a note</source>
        <translation>Εισαγωγή σημείωσης</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Σημείωση</translation>
    </message>
    <message>
        <source>New note</source>
        <translation>Νέα σημείωση</translation>
    </message>
    <message>
        <source>A letter or a list. It is saved as you write.</source>
        <translation>Ένα γράμμα ή μια λίστα. Αποθηκεύεται καθώς γράφετε.</translation>
    </message>
    <message>
        <source>Deleted and unsent</source>
        <translation>Διαγραμμένα και μη σταλμένα</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Γράψιμο</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Αντιγραφή</translation>
    </message>
    <message>
        <source>Save as a file</source>
        <translation>Αποθήκευση ως αρχείο</translation>
    </message>
    <message>
        <source>The note is now under Deleted and unsent.</source>
        <translation>Η σημείωση βρίσκεται τώρα στα Διαγραμμένα και μη σταλμένα.</translation>
    </message>
    <message>
        <source>Choose a text to keep it as a note.</source>
        <translation>Επιλέξτε ένα κείμενο για να το κρατήσετε ως σημείωση.</translation>
    </message>
    <message>
        <source>A text that you delete, clear or leave unsent waits here.</source>
        <translation>Εδώ μένει κάθε κείμενο που διαγράφετε, καθαρίζετε ή δεν στέλνετε.</translation>
    </message>
    <message>
        <source>Remove all these texts for good?</source>
        <translation>Να αφαιρεθούν οριστικά όλα αυτά τα κείμενα;</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Καθαρισμός</translation>
    </message>
    <message>
        <source>Write a note first, under Menu, Notes.</source>
        <translation>Γράψτε πρώτα μια σημείωση, στο Μενού, Σημειώσεις.</translation>
    </message>
    <message>
        <source>Read notifications aloud</source>
        <translation>Εκφώνηση ειδοποιήσεων</translation>
    </message>
    <message>
        <source>Messages from sites are spoken as they arrive. Leave it off if others should not hear them.</source>
        <translation>Τα μηνύματα των ιστοτόπων εκφωνούνται μόλις φτάσουν. Αφήστε το ανενεργό αν δεν πρέπει να τα ακούν άλλοι.</translation>
    </message>
    <message>
        <source>A message from {site}</source>
        <translation>Ένα μήνυμα από το {site}</translation>
    </message>
    <message>
        <source>Notifications</source>
        <translation>Ειδοποιήσεις</translation>
    </message>
    <message>
        <source>Messages from sites collect here, once you have allowed a site to send them.</source>
        <translation>Εδώ συγκεντρώνονται τα μηνύματα των ιστότοπων στους οποίους το έχετε επιτρέψει.</translation>
    </message>
    <message>
        <source>Stop when sure</source>
        <translation>Διακοπή όταν είναι βέβαιο</translation>
    </message>
    <message>
        <source>Fixed repetitions</source>
        <translation>Σταθερές επαναλήψεις</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Πρόσωπα</translation>
    </message>
    <message>
        <source>Family photos</source>
        <translation>Οικογενειακές φωτογραφίες</translation>
    </message>
    <message>
        <source>Plain highlights</source>
        <translation>Απλός φωτισμός</translation>
    </message>
    <message>
        <source>Scattered groups</source>
        <translation>Διάσπαρτες ομάδες</translation>
    </message>
    <message>
        <source>Rows and columns</source>
        <translation>Γραμμές και στήλες</translation>
    </message>
    <message>
        <source>On the right</source>
        <translation>Δεξιά</translation>
    </message>
    <message>
        <source>On the left</source>
        <translation>Αριστερά</translation>
    </message>
    <message>
        <source>On a second screen</source>
        <translation>Σε δεύτερη οθόνη</translation>
    </message>
    <message>
        <source>P300</source>
        <translation>P300</translation>
    </message>
    <message>
        <source>Flashing stops once the choice is clear, or after a fixed number. Fixed repetitions are meant for studies.</source>
        <translation>Οι αναλαμπές σταματούν όταν η επιλογή είναι σαφής ή μετά από σταθερό αριθμό. Οι σταθερές επαναλήψεις είναι για μελέτες.</translation>
    </message>
    <message>
        <source>What the flashes show</source>
        <translation>Τι δείχνουν οι αναλαμπές</translation>
    </message>
    <message>
        <source>Faces usually give the clearest brain response. Calibrate again after a change.</source>
        <translation>Τα πρόσωπα δίνουν συνήθως την πιο καθαρή απόκριση. Βαθμονομήστε ξανά μετά από αλλαγή.</translation>
    </message>
    <message>
        <source>Flash pattern</source>
        <translation>Μοτίβο αναλαμπών</translation>
    </message>
    <message>
        <source>Which cells flash together. Leave it on Automatic unless a study needs another pattern.</source>
        <translation>Ποια κελιά αναβοσβήνουν μαζί. Αφήστε το στο Αυτόματα, εκτός αν μια μελέτη θέλει άλλο μοτίβο.</translation>
    </message>
    <message>
        <source>Place of the flashing grid</source>
        <translation>Θέση του πλέγματος</translation>
    </message>
    <message>
        <source>Where the flashing cells stand. Choose the side that the person sees best.</source>
        <translation>Πού βρίσκονται τα κελιά που αναβοσβήνουν. Επιλέξτε την πλευρά που βλέπει καλύτερα το άτομο.</translation>
    </message>
    <message>
        <source>Length of a flash</source>
        <translation>Διάρκεια αναλαμπής</translation>
    </message>
    <message>
        <source>How long each flash lasts. Raise it if the person misses flashes, and then calibrate again.</source>
        <translation>Πόσο διαρκεί κάθε αναλαμπή. Αυξήστε το αν το άτομο χάνει αναλαμπές και βαθμονομήστε ξανά.</translation>
    </message>
    <message>
        <source>Time between flashes</source>
        <translation>Χρόνος μεταξύ αναλαμπών</translation>
    </message>
    <message>
        <source>The gap between two flashes. Raise it if they come too fast to count, and then calibrate again.</source>
        <translation>Το κενό ανάμεσα σε δύο αναλαμπές. Αυξήστε το αν δεν προλαβαίνει να τις μετρά και βαθμονομήστε ξανά.</translation>
    </message>
    <message>
        <source>Time between choices</source>
        <translation>Χρόνος μεταξύ επιλογών</translation>
    </message>
    <message>
        <source>The pause for finding the next cell. Raise it if the flashes start before the person is ready.</source>
        <translation>Η παύση για να βρεθεί το επόμενο κελί. Αυξήστε τη αν οι αναλαμπές αρχίζουν πριν ετοιμαστεί το άτομο.</translation>
    </message>
    <message>
        <source>Delay of the screen</source>
        <translation>Καθυστέρηση οθόνης</translation>
    </message>
    <message>
        <source>How late the screen shows a flash. Change it only if an expert has measured it.</source>
        <translation>Πόσο αργεί η οθόνη να δείξει μια αναλαμπή. Αλλάξτε το μόνο αν το μέτρησε ειδικός.</translation>
    </message>
    <message>
        <source>Repetitions in calibration</source>
        <translation>Επαναλήψεις στη βαθμονόμηση</translation>
    </message>
    <message>
        <source>How often each letter flashes in a calibration. More takes longer, but helps with a weak signal.</source>
        <translation>Πόσες φορές αναβοσβήνει κάθε γράμμα στη βαθμονόμηση. Περισσότερες αργούν, αλλά βοηθούν σε αδύναμο σήμα.</translation>
    </message>
    <message>
        <source>Learn from my choices</source>
        <translation>Μάθηση από τις επιλογές μου</translation>
    </message>
    <message>
        <source>The computer keeps learning the brain&apos;s response during use. Turn it off if choosing gets worse.</source>
        <translation>Ο υπολογιστής συνεχίζει να μαθαίνει την απόκριση κατά τη χρήση. Απενεργοποιήστε το αν οι επιλογές χειροτερεύουν.</translation>
    </message>
    <message>
        <source>The look and the pace of the flashes, and their calibration.</source>
        <translation>Όψη και ρυθμός των αναλαμπών, και η βαθμονόμησή τους.</translation>
    </message>
    <message>
        <source>Gaze with P300</source>
        <translation>Βλέμμα με P300</translation>
    </message>
    <message>
        <source>With the eyes and brain signals</source>
        <translation>Με μάτια και εγκεφαλικά σήματα</translation>
    </message>
    <message>
        <source>For eyes that cannot aim well. It needs an eye tracker and an EEG headset.</source>
        <translation>Για μάτια που δεν στοχεύουν καλά. Χρειάζονται ιχνηλάτης ματιών και κάσκα ΗΕΓ.</translation>
    </message>
    <message>
        <source>Look at what you want, and count its flashes.</source>
        <translation>Κοιτάξτε αυτό που θέλετε και μετρήστε τις αναλαμπές του.</translation>
    </message>
    <message>
        <source>Keep looking at “Call for help”, and count its flashes.</source>
        <translation>Κοιτάξτε σταθερά το «Κλήση βοήθειας» και μετρήστε τις αναλαμπές του.</translation>
    </message>
    <message>
        <source>By watching flashes (P300)</source>
        <translation>Με αναλαμπές (P300)</translation>
    </message>
    <message>
        <source>For a person who can see but cannot move. It needs an EEG headset.</source>
        <translation>Για άτομο που βλέπει αλλά δεν κινείται. Χρειάζεται κάσκα ΗΕΓ.</translation>
    </message>
    <message>
        <source>Find the cell for what you want, and count its flashes.</source>
        <translation>Βρείτε το κελί για αυτό που θέλετε και μετρήστε τις αναλαμπές του.</translation>
    </message>
    <message>
        <source>In the P300 calibration, the person counts flashes for some minutes, so that the computer learns their brain&apos;s response.</source>
        <translation>Στη βαθμονόμηση P300 το άτομο μετρά αναλαμπές για λίγα λεπτά, ώστε ο υπολογιστής να μάθει την απόκριση του εγκεφάλου του.</translation>
    </message>
    <message>
        <source>The check failed. Check the electrodes and calibrate again.</source>
        <translation>Η δοκιμή απέτυχε. Ελέγξτε τα ηλεκτρόδια και βαθμονομήστε ξανά.</translation>
    </message>
    <message>
        <source>The check went well.</source>
        <translation>Η δοκιμή πέτυχε.</translation>
    </message>
    <message>
        <source>Look at {letter} and count its flashes.</source>
        <translation>Κοιτάξτε το {letter} και μετρήστε τις αναλαμπές του.</translation>
    </message>
    <message>
        <source>Simulated EEG: keep the pointer on {letter}.</source>
        <translation>Προσομοιωμένο ΗΕΓ: κρατήστε τον δείκτη στο {letter}.</translation>
    </message>
    <message>
        <source>This EEG is simulated. It responds to the cell under the mouse pointer.</source>
        <translation>Αυτό το ΗΕΓ είναι προσομοίωση. Αποκρίνεται στο κελί κάτω από τον δείκτη.</translation>
    </message>
    <message>
        <source>Letters are marked in turn. Look at each, keep still, and count its flashes.</source>
        <translation>Τα γράμματα σημειώνονται με τη σειρά. Κοιτάξτε το καθένα, μείνετε ακίνητοι και μετρήστε τις αναλαμπές του.</translation>
    </message>
    <message>
        <source>Choose Calibrate P300 in the menu.</source>
        <translation>Επιλέξτε Βαθμονόμηση P300 στο μενού.</translation>
    </message>
    <message>
        <source>The eye tracker or the mouse works meanwhile.</source>
        <translation>Στο μεταξύ λειτουργεί ο ιχνηλάτης ή το ποντίκι.</translation>
    </message>
    <message>
        <source>Many choices went wrong.</source>
        <translation>Πολλές επιλογές βγήκαν λάθος.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. The eye tracker or the mouse works meanwhile.</source>
        <translation>Δεν έχει επιλεγεί κάσκα ΗΕΓ. Στο μεταξύ λειτουργεί ο ιχνηλάτης ή το ποντίκι.</translation>
    </message>
    <message>
        <source>The warning about flashing light has not been accepted yet.</source>
        <translation>Η προειδοποίηση για τις αναλαμπές δεν έχει γίνει ακόμη αποδεκτή.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was clicked.</source>
        <translation>Η σελίδα άλλαξε, οπότε δεν έγινε κλικ.</translation>
    </message>
    <message>
        <source>Point at a cell.</source>
        <translation>Δείξτε ένα κελί.</translation>
    </message>
    <message>
        <source>Look at a cell and count its flashes.</source>
        <translation>Κοιτάξτε ένα κελί και μετρήστε τις αναλαμπές του.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Περιοχή</translation>
    </message>
    <message>
        <source>Chosen: {name}</source>
        <translation>Επιλέχθηκε: {name}</translation>
    </message>
    <message>
        <source>Calibrate P300</source>
        <translation>Βαθμονόμηση P300</translation>
    </message>
    <message>
        <source>Simulated EEG</source>
        <translation>Προσομοιωμένο ΗΕΓ</translation>
    </message>
    <message>
        <source>Add photos</source>
        <translation>Προσθήκη φωτογραφιών</translation>
    </message>
    <message>
        <source>Copy close-up photos of familiar faces into {folder}. Then calibrate again.</source>
        <translation>Αντιγράψτε κοντινές φωτογραφίες οικείων προσώπων στο {folder}. Μετά βαθμονομήστε ξανά.</translation>
    </message>
    <message>
        <source>Use photos</source>
        <translation>Χρήση φωτογραφιών</translation>
    </message>
    <message>
        <source>P300 is not calibrated yet.</source>
        <translation>Το P300 δεν έχει βαθμονομηθεί ακόμη.</translation>
    </message>
    <message>
        <source>Getting ready…</source>
        <translation>Προετοιμασία…</translation>
    </message>
    <message>
        <source>The decoder {name} was not found. Start its program.</source>
        <translation>Ο αποκωδικοποιητής {name} δεν βρέθηκε. Ξεκινήστε το πρόγραμμά του.</translation>
    </message>
    <message>
        <source>The decoder {name} must send two channels: the flash&apos;s id and its score.</source>
        <translation>Ο αποκωδικοποιητής {name} πρέπει να στέλνει δύο κανάλια: το αναγνωριστικό της αναλαμπής και τη βαθμολογία της.</translation>
    </message>
    <message>
        <source>The decoder {name} sends no scores.</source>
        <translation>Ο αποκωδικοποιητής {name} δεν στέλνει βαθμολογίες.</translation>
    </message>
    <message>
        <source>There are no photos in {folder}.</source>
        <translation>Δεν υπάρχουν φωτογραφίες στο {folder}.</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Όλη η σελίδα</translation>
    </message>
    <message>
        <source>None of these</source>
        <translation>Κανένα από αυτά</translation>
    </message>
    <message>
        <source>Show links</source>
        <translation>Εμφάνιση συνδέσμων</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Αναίρεση</translation>
    </message>
    <message>
        <source>Check the electrodes</source>
        <translation>Ελέγξτε τα ηλεκτρόδια</translation>
    </message>
    <message>
        <source>Adjust the marked electrodes first.</source>
        <translation>Διορθώστε πρώτα τα σημειωμένα ηλεκτρόδια.</translation>
    </message>
    <message>
        <source>Start anyway</source>
        <translation>Έναρξη παρ&apos; όλα αυτά</translation>
    </message>
    <message>
        <source>Letter {number} of {count}</source>
        <translation>Γράμμα {number} από {count}</translation>
    </message>
    <message>
        <source>Your letter</source>
        <translation>Το γράμμα σας</translation>
    </message>
    <message>
        <source>Other letters</source>
        <translation>Άλλα γράμματα</translation>
    </message>
    <message>
        <source>Your response to the flashes</source>
        <translation>Η απόκρισή σας στις αναλαμπές</translation>
    </message>
    <message>
        <source>Calibrate again</source>
        <translation>Νέα βαθμονόμηση</translation>
    </message>
    <message>
        <source>The result is not good enough to use the browser. Check the electrodes, rest, and try again.</source>
        <translation>Το αποτέλεσμα δεν αρκεί για τη χρήση του περιηγητή. Ελέγξτε τα ηλεκτρόδια, ξεκουραστείτε και δοκιμάστε ξανά.</translation>
    </message>
    <message>
        <source>Passkeys and security keys cannot be used here. Choose another way to sign in.</source>
        <translation>Τα κλειδιά πρόσβασης και ασφαλείας δεν λειτουργούν εδώ. Επιλέξτε άλλον τρόπο σύνδεσης.</translation>
    </message>
    <message>
        <source>This site asks for a personal certificate, which cannot be used here.</source>
        <translation>Αυτός ο ιστότοπος ζητά προσωπικό πιστοποιητικό, που δεν μπορεί να χρησιμοποιηθεί εδώ.</translation>
    </message>
    <message>
        <source>This page may not share or record the screen.</source>
        <translation>Αυτή η σελίδα δεν μπορεί να μοιραστεί ή να καταγράψει την οθόνη.</translation>
    </message>
    <message>
        <source>This page may not open or save files by itself.</source>
        <translation>Αυτή η σελίδα δεν μπορεί να ανοίγει ή να αποθηκεύει αρχεία μόνη της.</translation>
    </message>
    <message>
        <source>Printing is not possible here.</source>
        <translation>Η εκτύπωση δεν είναι δυνατή εδώ.</translation>
    </message>
    <message>
        <source>This link needs another program, which cannot be opened here.</source>
        <translation>Αυτός ο σύνδεσμος χρειάζεται άλλο πρόγραμμα, που δεν ανοίγει εδώ.</translation>
    </message>
    <message>
        <source>This video is copy-protected (DRM), so this browser cannot play it.</source>
        <translation>Αυτό το βίντεο έχει προστασία αντιγραφής (DRM) και ο περιηγητής δεν μπορεί να το παίξει.</translation>
    </message>
    <message>
        <source>This document is a scan. It holds no text that could be read aloud or searched.</source>
        <translation>Αυτό το έγγραφο είναι σάρωση. Δεν έχει κείμενο για εκφώνηση ή αναζήτηση.</translation>
    </message>
    <message>
        <source>This document is very long. Only its first part can be read aloud or searched.</source>
        <translation>Αυτό το έγγραφο είναι πολύ μεγάλο. Μόνο το πρώτο μέρος του μπορεί να εκφωνηθεί ή να αναζητηθεί.</translation>
    </message>
    <message>
        <source>This document&apos;s text and links could not be read. Use the magnifier to click a link.</source>
        <translation>Το κείμενο και οι σύνδεσμοι του εγγράφου δεν διαβάστηκαν. Χρησιμοποιήστε τον φακό για να πατήσετε σύνδεσμο.</translation>
    </message>
    <message>
        <source>This page opened a window that needs a mouse, so it was closed. Try Page tools, Keys.</source>
        <translation>Η σελίδα άνοιξε παράθυρο που θέλει ποντίκι, γι&apos; αυτό έκλεισε. Δοκιμάστε Εργαλεία, Πλήκτρα.</translation>
    </message>
    <message>
        <source>The page changed that choice back. Check what it shows now.</source>
        <translation>Η σελίδα αναίρεσε αυτή την επιλογή. Ελέγξτε τι δείχνει τώρα.</translation>
    </message>
    <message>
        <source>The page did not change that tick box.</source>
        <translation>Η σελίδα δεν άλλαξε αυτό το πλαίσιο επιλογής.</translation>
    </message>
    <message>
        <source>The page removed some of your text. Check what it shows now.</source>
        <translation>Η σελίδα αφαίρεσε μέρος του κειμένου σας. Ελέγξτε τι δείχνει τώρα.</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Αντιγράφηκε.</translation>
    </message>
    <message>
        <source>A pop-up with an advert was blocked.</source>
        <translation>Αποκλείστηκε ένα αναδυόμενο παράθυρο με διαφήμιση.</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Άδειες</translation>
    </message>
    <message>
        <source>See and change what sites are allowed to use.</source>
        <translation>Δείτε και αλλάξτε τι επιτρέπεται να χρησιμοποιούν οι ιστότοποι.</translation>
    </message>
    <message>
        <source>Your location</source>
        <translation>Η τοποθεσία σας</translation>
    </message>
    <message>
        <source>Access to copied text</source>
        <translation>Πρόσβαση σε αντιγραμμένο κείμενο</translation>
    </message>
    <message>
        <source>This computer&apos;s fonts</source>
        <translation>Οι γραμματοσειρές του υπολογιστή</translation>
    </message>
    <message>
        <source>Choose an answer to change it.</source>
        <translation>Επιλέξτε μια απάντηση για να την αλλάξετε.</translation>
    </message>
    <message>
        <source>No site has a permission yet. Sites ask for the camera and the microphone at each visit.</source>
        <translation>Κανένας ιστότοπος δεν έχει ακόμη άδεια. Για την κάμερα και το μικρόφωνο ρωτούν σε κάθε επίσκεψη.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Επιτρέπεται</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Απορρίφθηκε</translation>
    </message>
    <message>
        <source>If the site does not notice the change, reload its page.</source>
        <translation>Αν ο ιστότοπος δεν αντιληφθεί την αλλαγή, ανανεώστε τη σελίδα του.</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>Άρνηση</translation>
    </message>
    <message>
        <source>Ask me again</source>
        <translation>Να ερωτηθώ ξανά</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Αποδοχή</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>Ρομπότ</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Ταχύτητα</translation>
    </message>
    <message>
        <source>How fast the practice robot drives. Lower it for a beginner.</source>
        <translation>Πόσο γρήγορα κινείται το ρομπότ εξάσκησης. Μειώστε τη για αρχάριο.</translation>
    </message>
    <message>
        <source>Turn for each command</source>
        <translation>Στροφή ανά εντολή</translation>
    </message>
    <message>
        <source>How far the robot turns at each command. Lower it for narrow rooms.</source>
        <translation>Πόσο στρίβει το ρομπότ σε κάθε εντολή. Μειώστε το για στενούς χώρους.</translation>
    </message>
    <message>
        <source>Robotino&apos;s address</source>
        <translation>Διεύθυνση του Robotino</translation>
    </message>
    <message>
        <source>The network address of a real Robotino robot. Leave it empty to use the simulated one.</source>
        <translation>Η διεύθυνση δικτύου ενός πραγματικού Robotino. Αφήστε την κενή για το προσομοιωμένο.</translation>
    </message>
    <message>
        <source>The robot on which steering is practised.</source>
        <translation>Το ρομπότ για εξάσκηση στην οδήγηση.</translation>
    </message>
    <message>
        <source>Practice flat</source>
        <translation>Σπίτι εξάσκησης</translation>
    </message>
    <message>
        <source>Bedroom</source>
        <translation>Υπνοδωμάτιο</translation>
    </message>
    <message>
        <source>Bathroom</source>
        <translation>Μπάνιο</translation>
    </message>
    <message>
        <source>Kitchen</source>
        <translation>Κουζίνα</translation>
    </message>
    <message>
        <source>Living room</source>
        <translation>Σαλόνι</translation>
    </message>
    <message>
        <source>Carer&apos;s room</source>
        <translation>Φροντιστής</translation>
    </message>
    <message>
        <source>Hall</source>
        <translation>Χολ</translation>
    </message>
    <message>
        <source>Terrace</source>
        <translation>Βεράντα</translation>
    </message>
    <message>
        <source>Choose Start, and the robot moves forward by itself.</source>
        <translation>Επιλέξτε Έναρξη και το ρομπότ προχωρά μόνο του.</translation>
    </message>
    <message>
        <source>Left and right turn it. To stop, give left, right, left, right.</source>
        <translation>Αριστερά και δεξιά το στρίβουν. Για στάση: αριστερά, δεξιά, αριστερά, δεξιά.</translation>
    </message>
    <message>
        <source>It keeps away from obstacles by itself.</source>
        <translation>Αποφεύγει μόνο του τα εμπόδια.</translation>
    </message>
    <message>
        <source>The robot does not avoid obstacles by itself.</source>
        <translation>Το ρομπότ δεν αποφεύγει μόνο του τα εμπόδια.</translation>
    </message>
    <message>
        <source>Your signal was lost, so the robot has stopped.</source>
        <translation>Το σήμα σας χάθηκε, οπότε το ρομπότ σταμάτησε.</translation>
    </message>
    <message>
        <source>Target {number} of {count}</source>
        <translation>Στόχος {number} από {count}</translation>
    </message>
    <message>
        <source>Drive the robot</source>
        <translation>Οδήγηση ρομπότ</translation>
    </message>
    <message>
        <source>Drive by hand</source>
        <translation>Οδήγηση με το χέρι</translation>
    </message>
    <message>
        <source>Target reached. The robot is back at the start.</source>
        <translation>Ο στόχος επιτεύχθηκε. Το ρομπότ γύρισε στην αφετηρία.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Έγινε.</translation>
    </message>
    <message>
        <source>Choose “{name}”.</source>
        <translation>Επιλέξτε «{name}».</translation>
    </message>
    <message>
        <source>Task {number} of {count}</source>
        <translation>Εργασία {number} από {count}</translation>
    </message>
    <message>
        <source>That was not the command that was asked for. To leave the marked route, give it three times in a row.</source>
        <translation>Δεν ήταν η εντολή που ζητήθηκε. Για να βγείτε από τη σημειωμένη διαδρομή, δώστε τη τρεις φορές στη σειρά.</translation>
    </message>
    <message>
        <source>Best: {percent}%</source>
        <translation>Ρεκόρ: {percent}%</translation>
    </message>
    <message>
        <source>Look around</source>
        <translation>Περιήγηση στο σπίτι</translation>
    </message>
    <message>
        <source>For comparison</source>
        <translation>Για σύγκριση</translation>
    </message>
    <message>
        <source>A real robot</source>
        <translation>Αληθινό ρομπότ</translation>
    </message>
    <message>
        <source>Give its address in the settings.</source>
        <translation>Δώστε τη διεύθυνσή του στις ρυθμίσεις.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} tasks done</source>
        <translation>
            <numerusform>Έγινε {done} από {count} εργασίες</numerusform>
            <numerusform>Έγιναν {done} από {count} εργασίες</numerusform>
        </translation>
    </message>
    <message>
        <source>Right commands: {percent}%.</source>
        <translation>Σωστές εντολές: {percent}%.</translation>
    </message>
    <message>
        <source>Heart rate: {rate} a minute.</source>
        <translation>Καρδιακός ρυθμός: {rate} το λεπτό.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. The bars show each task.</source>
        <translation>Επίδοση: {percent}%. Οι μπάρες δείχνουν κάθε εργασία.</translation>
    </message>
    <message>
        <source>That was run {number} of {count}. You move on at 70% right.</source>
        <translation>Ήταν ο γύρος {number} από {count}. Προχωράτε με 70% σωστά.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} targets reached</source>
        <translation>
            <numerusform>Επιτεύχθηκε {done} από {count} στόχους</numerusform>
            <numerusform>Επιτεύχθηκαν {done} από {count} στόχοι</numerusform>
        </translation>
    </message>
    <message>
        <source>Distance: {metres} m. Time: {seconds} s. Collisions: {count}.</source>
        <translation>Απόσταση: {metres} μ. Χρόνος: {seconds} δευτ. Συγκρούσεις: {count}.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. At 100%, your route is as short as one driven by hand.</source>
        <translation>Επίδοση: {percent}%. Στο 100% η διαδρομή σας είναι όσο σύντομη και με το χέρι.</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Ξανά</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>Στροφή αριστερά</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>Στροφή δεξιά</translation>
    </message>
    <message>
        <source>The camera is sending no picture.</source>
        <translation>Η κάμερα δεν στέλνει εικόνα.</translation>
    </message>
    <message>
        <source>The robot does not answer.</source>
        <translation>Το ρομπότ δεν απαντά.</translation>
    </message>
    <message>
        <source>The robot&apos;s distance sensors have stopped responding.</source>
        <translation>Οι αισθητήρες απόστασης του ρομπότ δεν αποκρίνονται πια.</translation>
    </message>
    <message>
        <source>The robot has touched something.</source>
        <translation>Το ρομπότ άγγιξε κάτι.</translation>
    </message>
    <message>
        <source>No command came for half a minute.</source>
        <translation>Δεν ήρθε εντολή για μισό λεπτό.</translation>
    </message>
    <message>
        <source>Get to know the commands</source>
        <translation>Γνωριμία με τις εντολές</translation>
    </message>
    <message>
        <source>Follow the marked way through the boards, and see what each choice does. Nothing is scored.</source>
        <translation>Ακολουθήστε τη σημειωμένη διαδρομή στους πίνακες και δείτε τι κάνει κάθε επιλογή. Τίποτα δεν βαθμολογείται.</translation>
    </message>
    <message>
        <source>Adapt</source>
        <translation>Προσαρμογή</translation>
    </message>
    <message>
        <source>Follow the marked way. A wrong command does nothing. You move on at 70% right, or after four runs.</source>
        <translation>Ακολουθήστε τη σημειωμένη διαδρομή. Μια λάθος εντολή δεν κάνει τίποτα. Προχωράτε με 70% σωστά ή μετά από τέσσερις γύρους.</translation>
    </message>
    <message>
        <source>A sunny morning</source>
        <translation>Ένα ηλιόλουστο πρωί</translation>
    </message>
    <message>
        <source>You wake up in bed. Follow the marked way to dress, wash and have breakfast.</source>
        <translation>Ξυπνάτε στο κρεβάτι. Ακολουθήστε τη σημειωμένη διαδρομή για ντύσιμο, πλύσιμο και πρωινό.</translation>
    </message>
    <message>
        <source>Friends for dinner</source>
        <translation>Φίλοι για δείπνο</translation>
    </message>
    <message>
        <source>Answer what happens. No way is marked now, and every command counts.</source>
        <translation>Απαντήστε σε ό,τι συμβαίνει. Τώρα δεν υπάρχει σημειωμένη διαδρομή και κάθε εντολή μετρά.</translation>
    </message>
    <message>
        <source>The doorbell rings.</source>
        <translation>Χτυπά το κουδούνι.</translation>
    </message>
    <message>
        <source>Your friend says hello.</source>
        <translation>Ο φίλος σας λέει γεια.</translation>
    </message>
    <message>
        <source>Someone pours water.</source>
        <translation>Κάποιος βάζει νερό.</translation>
    </message>
    <message>
        <source>The others wash their hands.</source>
        <translation>Οι άλλοι πλένουν τα χέρια τους.</translation>
    </message>
    <message>
        <source>Dinner sizzles in the pan.</source>
        <translation>Το φαγητό τσιτσιρίζει στο τηγάνι.</translation>
    </message>
    <message>
        <source>Your friend says goodbye.</source>
        <translation>Ο φίλος σας λέει αντίο.</translation>
    </message>
    <message>
        <source>Your belly rumbles.</source>
        <translation>Η κοιλιά σας γουργουρίζει.</translation>
    </message>
    <message>
        <source>Someone is brushing their teeth.</source>
        <translation>Κάποιος βουρτσίζει τα δόντια του.</translation>
    </message>
    <message>
        <source>You yawn.</source>
        <translation>Χασμουριέστε.</translation>
    </message>
    <message>
        <source>In this practice, the boards control only the flat on the screen, and not your real home.</source>
        <translation>Σε αυτή την εξάσκηση οι πίνακες ελέγχουν μόνο το σπίτι στην οθόνη, όχι το πραγματικό σας.</translation>
    </message>
    <message>
        <source>Point and press</source>
        <translation>Δείξε και πάτα</translation>
    </message>
    <message>
        <source>Point, then press</source>
        <translation>Δείξτε και μετά πατήστε</translation>
    </message>
    <message>
        <source>The eyes or the head point, and any switch chooses. It is the fastest way for a person who can do both.</source>
        <translation>Τα μάτια ή το κεφάλι δείχνουν και ένας διακόπτης επιλέγει. Είναι ο ταχύτερος τρόπος για όποιον μπορεί και τα δύο.</translation>
    </message>
    <message>
        <source>Point at what you want until it is framed, and then press the switch.</source>
        <translation>Δείξτε αυτό που θέλετε μέχρι να μπει σε πλαίσιο και μετά πατήστε τον διακόπτη.</translation>
    </message>
    <message>
        <source>Point at “Talk” and press. Then point at “Call for help” and press twice.</source>
        <translation>Δείξτε το «Ομιλία» και πατήστε. Μετά δείξτε το «Κλήση βοήθειας» και πατήστε δύο φορές.</translation>
    </message>
    <message>
        <source>Meanwhile, point at a button until it fills.</source>
        <translation>Στο μεταξύ, δείξτε ένα κουμπί μέχρι να γεμίσει.</translation>
    </message>
    <message>
        <source>Keep holding to call for help</source>
        <translation>Κρατήστε πατημένο για κλήση βοήθειας</translation>
    </message>
    <message>
        <source>Press again to confirm</source>
        <translation>Πατήστε ξανά για επιβεβαίωση</translation>
    </message>
    <message>
        <source>Which one? Choose it at the side.</source>
        <translation>Ποιο; Επιλέξτε το στο πλάι.</translation>
    </message>
    <message>
        <source>Your gaze, signals, addresses and typing go into a file on this computer. Passwords do not.</source>
        <translation>Το βλέμμα, τα σήματα, οι διευθύνσεις και όσα γράφετε μπαίνουν σε αρχείο σε αυτόν τον υπολογιστή. Οι κωδικοί όχι.</translation>
    </message>
    <message>
        <source>Start recording?</source>
        <translation>Έναρξη καταγραφής;</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Καταγραφή</translation>
    </message>
    <message>
        <source>Recorded to {file}</source>
        <translation>Καταγράφηκε στο {file}</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Διακοπή καταγραφής</translation>
    </message>
    <message>
        <source>Save the signals and choices to a file, for an expert or a study.</source>
        <translation>Αποθηκεύστε σήματα και επιλογές σε αρχείο, για ειδικό ή μελέτη.</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Καταγραφή</translation>
    </message>
    <message>
        <source>Recording has stopped. Is the disk full? ({reason})</source>
        <translation>Η καταγραφή σταμάτησε. Γέμισε ο δίσκος; ({reason})</translation>
    </message>
    <message>
        <source>No page can be opened, so GazeBrowser will start again shortly. Talk still works.</source>
        <translation>Δεν ανοίγει καμία σελίδα, γι&apos; αυτό το GazeBrowser θα ξεκινήσει ξανά σε λίγο. Η Ομιλία λειτουργεί ακόμη.</translation>
    </message>
    <message>
        <source>This page was stuck, so its script was stopped.</source>
        <translation>Η σελίδα είχε κολλήσει, γι&apos; αυτό ο κώδικάς της σταμάτησε.</translation>
    </message>
    <message>
        <source>GazeBrowser crashed several times, and has started in safe mode. Your pages are kept under Tabs.</source>
        <translation>Το GazeBrowser κατέρρευσε αρκετές φορές και ξεκίνησε σε ασφαλή λειτουργία. Οι σελίδες σας είναι στις Καρτέλες.</translation>
    </message>
    <message>
        <source>GazeBrowser started again after a problem.</source>
        <translation>Το GazeBrowser ξεκίνησε ξανά μετά από πρόβλημα.</translation>
    </message>
    <message>
        <source>Your unsent text is kept. Choose its field again, or paste it.</source>
        <translation>Το κείμενο που δεν στάλθηκε φυλάχθηκε. Επιλέξτε ξανά το πεδίο του ή επικολλήστε το.</translation>
    </message>
    <message>
        <source>The settings could not be read, so the last working ones are in use. {fault}</source>
        <translation>Οι ρυθμίσεις δεν διαβάστηκαν, γι&apos; αυτό ισχύουν οι τελευταίες που λειτουργούσαν. {fault}</translation>
    </message>
    <message>
        <source>History and bookmarks were damaged. The old file is kept as {name}.</source>
        <translation>Το ιστορικό και οι σελιδοδείκτες είχαν βλάβη. Το παλιό αρχείο φυλάσσεται ως {name}.</translation>
    </message>
    <message>
        <source>Nothing can be saved, so changes will be lost when GazeBrowser closes. Is the disk full? ({reason})</source>
        <translation>Τίποτα δεν αποθηκεύεται και οι αλλαγές θα χαθούν στο κλείσιμο. Μήπως γέμισε ο δίσκος; ({reason})</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ρυθμίσεις</translation>
    </message>
    <message>
        <source>See the words that the keyboard has learned, and remove wrong ones.</source>
        <translation>Δείτε τις λέξεις που έμαθε το πληκτρολόγιο και αφαιρέστε τις λάθος.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Άτομα</translation>
    </message>
    <message>
        <source>Give each person who uses this computer their own settings.</source>
        <translation>Δώστε σε κάθε χρήστη αυτού του υπολογιστή τις δικές του ρυθμίσεις.</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Ειδοποιήσεις</translation>
    </message>
    <message>
        <source>Read the warnings from the top bar in full.</source>
        <translation>Διαβάστε ολόκληρες τις προειδοποιήσεις της πάνω γραμμής.</translation>
    </message>
    <message>
        <source>Import bookmarks</source>
        <translation>Εισαγωγή σελιδοδεικτών</translation>
    </message>
    <message>
        <source>Bring in bookmarks that another browser has saved as a file.</source>
        <translation>Φέρτε σελιδοδείκτες που άλλος περιηγητής αποθήκευσε σε αρχείο.</translation>
    </message>
    <message>
        <source>Export bookmarks</source>
        <translation>Εξαγωγή σελιδοδεικτών</translation>
    </message>
    <message>
        <source>Save the bookmarks as a file for another browser.</source>
        <translation>Αποθηκεύστε τους σελιδοδείκτες σε αρχείο για άλλον περιηγητή.</translation>
    </message>
    <message>
        <source>Bookmarks imported: {count}</source>
        <translation>Σελιδοδείκτες που εισήχθησαν: {count}</translation>
    </message>
    <message>
        <source>Saved as {file}</source>
        <translation>Αποθηκεύτηκε ως {file}</translation>
    </message>
    <message>
        <source>Their settings and their way of choosing will be used.</source>
        <translation>Θα ισχύσουν οι ρυθμίσεις και ο τρόπος επιλογής αυτού του ατόμου.</translation>
    </message>
    <message>
        <source>Change to {name}?</source>
        <translation>Αλλαγή σε {name};</translation>
    </message>
    <message>
        <source>All is well.</source>
        <translation>Όλα καλά.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Απόρριψη</translation>
    </message>
    <message>
        <source>Forget all learned words?</source>
        <translation>Να ξεχαστούν όλες οι λέξεις που έμαθε;</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Διαγραφή όλων</translation>
    </message>
    <message>
        <source>{name} holds no bookmarks. Export them from the other browser as HTML.</source>
        <translation>Το {name} δεν έχει σελιδοδείκτες. Εξαγάγετέ τους από τον άλλο περιηγητή ως HTML.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Εξαιρέθηκε</translation>
    </message>
    <message>
        <source>EEG channels</source>
        <translation>Κανάλια ΗΕΓ</translation>
    </message>
    <message>
        <source>Choose a channel to name its electrode. Calibrate again after a change.</source>
        <translation>Διαλέξτε ένα κανάλι για να ονομάσετε το ηλεκτρόδιό του. Μετά από αλλαγή βαθμονομήστε ξανά.</translation>
    </message>
    <message>
        <source>Choose a channel to leave it out, or to use it again.</source>
        <translation>Διαλέξτε ένα κανάλι για να το εξαιρέσετε ή να το χρησιμοποιήσετε ξανά.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Εξαίρεση</translation>
    </message>
    <message>
        <source>Electrode of {channel}, such as Cz</source>
        <translation>Ηλεκτρόδιο του {channel}, π.χ. Cz</translation>
    </message>
    <message>
        <source>At least one channel must stay in use.</source>
        <translation>Τουλάχιστον ένα κανάλι πρέπει να μείνει σε χρήση.</translation>
    </message>
    <message>
        <source>Another channel is called {name}.</source>
        <translation>Ένα άλλο κανάλι λέγεται {name}.</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>Συσκευές που βρέθηκαν</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Αναζήτηση…</translation>
    </message>
    <message>
        <source>No device was found. Start the device&apos;s own program, or choose the device in the settings.</source>
        <translation>Δεν βρέθηκε συσκευή. Ξεκινήστε το πρόγραμμά της ή επιλέξτε τη στις ρυθμίσεις.</translation>
    </message>
    <message>
        <source>See whether each device is working.</source>
        <translation>Δείτε αν λειτουργεί κάθε συσκευή.</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Εύρεση συσκευών</translation>
    </message>
    <message>
        <source>Look for devices that are connected now.</source>
        <translation>Αναζητήστε συσκευές που είναι τώρα συνδεδεμένες.</translation>
    </message>
    <message>
        <source>Name the headset&apos;s electrodes, or leave a broken one out.</source>
        <translation>Ονομάστε τα ηλεκτρόδια της κάσκας ή εξαιρέστε ένα χαλασμένο.</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Ήχοι</translation>
    </message>
    <message>
        <source>A soft tick confirms each choice. Turn it off if it annoys. The call for help always rings.</source>
        <translation>Ένας απαλός ήχος επιβεβαιώνει κάθε επιλογή. Κλείστε τον αν ενοχλεί. Η κλήση βοήθειας χτυπά πάντα.</translation>
    </message>
    <message>
        <source>Do you want to say: {words}?</source>
        <translation>Θέλετε να πείτε: {words};</translation>
    </message>
    <message>
        <source>Do you want to call for help?</source>
        <translation>Θέλετε να καλέσετε βοήθεια;</translation>
    </message>
    <message>
        <source>Do you want to end the spoken mode, and use the screen?</source>
        <translation>Θέλετε να τερματίσετε την προφορική λειτουργία και να χρησιμοποιήσετε την οθόνη;</translation>
    </message>
    <message>
        <source>The spoken mode has ended.</source>
        <translation>Η προφορική λειτουργία τερματίστηκε.</translation>
    </message>
    <message>
        <source>Spoken mode</source>
        <translation>Προφορική λειτουργία</translation>
    </message>
    <message>
        <source>Yes, no and help, by sound alone</source>
        <translation>Ναι, όχι και βοήθεια, μόνο με ήχο</translation>
    </message>
    <message>
        <source>Is ice cold?</source>
        <translation>Είναι κρύος ο πάγος;</translation>
    </message>
    <message>
        <source>Does a week have seven days?</source>
        <translation>Έχει η εβδομάδα επτά ημέρες;</translation>
    </message>
    <message>
        <source>Do fish live in water?</source>
        <translation>Ζουν τα ψάρια στο νερό;</translation>
    </message>
    <message>
        <source>Is sugar sweet?</source>
        <translation>Είναι γλυκιά η ζάχαρη;</translation>
    </message>
    <message>
        <source>Is snow black?</source>
        <translation>Είναι μαύρο το χιόνι;</translation>
    </message>
    <message>
        <source>Does a cat have six legs?</source>
        <translation>Έχει η γάτα έξι πόδια;</translation>
    </message>
    <message>
        <source>Is fire cold?</source>
        <translation>Είναι κρύα η φωτιά;</translation>
    </message>
    <message>
        <source>Can a cow fly?</source>
        <translation>Μπορεί μια αγελάδα να πετάξει;</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give three commands: {first}, {second}, {first}.</source>
        <translation>Για να καλέσετε βοήθεια ή να τερματίσετε αυτή τη λειτουργία, δώστε τρεις εντολές: {first}, {second}, {first}.</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give your command three times.</source>
        <translation>Για να καλέσετε βοήθεια ή να τερματίσετε αυτή τη λειτουργία, δώστε την εντολή σας τρεις φορές.</translation>
    </message>
    <message>
        <source>The spoken mode is on.</source>
        <translation>Η προφορική λειτουργία είναι ενεργή.</translation>
    </message>
    <message>
        <source>First, two questions to check that I understand you.</source>
        <translation>Πρώτα δύο ερωτήσεις, για να ελέγξω ότι σας καταλαβαίνω.</translation>
    </message>
    <message>
        <source>Do not rely on the answers since the last check.</source>
        <translation>Μη βασίζεστε στις απαντήσεις μετά τον τελευταίο έλεγχο.</translation>
    </message>
    <message>
        <source>The check failed. I cannot tell your answers now.</source>
        <translation>Ο έλεγχος απέτυχε. Δεν μπορώ τώρα να καταλάβω τις απαντήσεις σας.</translation>
    </message>
    <message>
        <source>Both answers were right. You can be asked a question now.</source>
        <translation>Και οι δύο απαντήσεις ήταν σωστές. Τώρα μπορούν να σας κάνουν μια ερώτηση.</translation>
    </message>
    <message>
        <source>I am still listening.</source>
        <translation>Συνεχίζω να ακούω.</translation>
    </message>
    <message>
        <source>Yes: {first}. No: {second}.</source>
        <translation>Ναι: {first}. Όχι: {second}.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ναι</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Όχι</translation>
    </message>
    <message>
        <source>I cannot tell.</source>
        <translation>Δεν μπορώ να καταλάβω.</translation>
    </message>
    <message>
        <source>I heard no answer.</source>
        <translation>Δεν πήρα απάντηση.</translation>
    </message>
    <message>
        <source>The answer is yes.</source>
        <translation>Η απάντηση είναι ναι.</translation>
    </message>
    <message>
        <source>The answer is no.</source>
        <translation>Η απάντηση είναι όχι.</translation>
    </message>
    <message>
        <source>I am {percent}% sure.</source>
        <translation>Η βεβαιότητα είναι {percent}%.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so no question can be put.</source>
        <translation>Δεν υπάρχει φωνή ή ηχείο, οπότε δεν μπορεί να γίνει ερώτηση.</translation>
    </message>
    <message>
        <source>Listening for the answer…</source>
        <translation>Αναμονή για την απάντηση…</translation>
    </message>
    <message>
        <source>This is for a person who cannot see the screen. They answer a carer&apos;s questions with a switch or by imagined movement, and can call for help at any time.</source>
        <translation>Αυτό είναι για ένα άτομο που δεν βλέπει την οθόνη. Απαντά στις ερωτήσεις του φροντιστή με διακόπτη ή με νοερή κίνηση, και μπορεί να καλέσει βοήθεια ανά πάσα στιγμή.</translation>
    </message>
    <message numerus="yes">
        <source>{count} commands so far.</source>
        <translation>
            <numerusform>{count} εντολή μέχρι τώρα.</numerusform>
            <numerusform>{count} εντολές μέχρι τώρα.</numerusform>
        </translation>
    </message>
    <message>
        <source>Carer: choose Check. It asks two questions whose answers are known.</source>
        <translation>Φροντιστή: επιλέξτε Έλεγχος. Γίνονται δύο ερωτήσεις με γνωστές απαντήσεις.</translation>
    </message>
    <message>
        <source>Carer: ask a question aloud that has yes or no for an answer. Then choose Get the answer.</source>
        <translation>Φροντιστή: κάντε δυνατά μια ερώτηση που απαντιέται με ναι ή όχι. Έπειτα επιλέξτε Λήψη απάντησης.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Έλεγχος</translation>
    </message>
    <message>
        <source>Get the answer</source>
        <translation>Λήψη απάντησης</translation>
    </message>
    <message>
        <source>First switch</source>
        <translation>Πρώτος διακόπτης</translation>
    </message>
    <message>
        <source>Second switch</source>
        <translation>Δεύτερος διακόπτης</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Διακόπτης</translation>
    </message>
    <message>
        <source>The spoken mode needs a switch or imagined movement. Choose one of them under Settings.</source>
        <translation>Η προφορική λειτουργία χρειάζεται διακόπτη ή νοερή κίνηση. Επιλέξτε ένα από τα δύο στις Ρυθμίσεις.</translation>
    </message>
    <message>
        <source>Go on writing</source>
        <translation>Συνέχεια γραφής</translation>
    </message>
    <message>
        <source>Your text is kept. Choose its field to go on.</source>
        <translation>Το κείμενό σας διατηρείται. Επιλέξτε το πεδίο του για να συνεχίσετε.</translation>
    </message>
    <message>
        <source>Please wait…</source>
        <translation>Περιμένετε…</translation>
    </message>
    <message>
        <source>This file would change nothing.</source>
        <translation>Αυτό το αρχείο δεν θα άλλαζε τίποτα.</translation>
    </message>
    <message>
        <source>It holds your settings, a report on your devices, and the EEG of your calibrations. It holds no history, cookies or typed text.</source>
        <translation>Περιέχει τις ρυθμίσεις σας, αναφορά για τις συσκευές και το ΗΕΓ των βαθμονομήσεων. Δεν περιέχει ιστορικό, cookies ή κείμενα που γράψατε.</translation>
    </message>
    <message>
        <source>It holds your settings, history, bookmarks, words, boards and calibrations. Keep it private. Sign-ins and tokens are left out.</source>
        <translation>Περιέχει ρυθμίσεις, ιστορικό, σελιδοδείκτες, λέξεις, πίνακες και βαθμονομήσεις. Κρατήστε το ιδιωτικό. Συνδέσεις και διακριτικά δεν περιλαμβάνονται.</translation>
    </message>
    <message>
        <source>Make a support file</source>
        <translation>Δημιουργία αρχείου υποστήριξης</translation>
    </message>
    <message>
        <source>To send to an expert</source>
        <translation>Για αποστολή σε ειδικό</translation>
    </message>
    <message>
        <source>Make a support file?</source>
        <translation>Δημιουργία αρχείου υποστήριξης;</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Αποθήκευση</translation>
    </message>
    <message>
        <source>Back up everything</source>
        <translation>Αντίγραφο όλων</translation>
    </message>
    <message>
        <source>Also to move to another computer</source>
        <translation>Και για μεταφορά σε άλλον υπολογιστή</translation>
    </message>
    <message>
        <source>Make a backup?</source>
        <translation>Δημιουργία αντιγράφου;</translation>
    </message>
    <message>
        <source>An expert&apos;s reply, or a backup</source>
        <translation>Απάντηση ειδικού ή αντίγραφο</translation>
    </message>
    <message>
        <source>Undo the last import</source>
        <translation>Αναίρεση τελευταίας εισαγωγής</translation>
    </message>
    <message>
        <source>Undo the last import?</source>
        <translation>Αναίρεση της τελευταίας εισαγωγής;</translation>
    </message>
    <message>
        <source>Support and backup</source>
        <translation>Υποστήριξη και αντίγραφα</translation>
    </message>
    <message>
        <source>Make a backup, move to another computer, or ask an expert.</source>
        <translation>Κρατήστε αντίγραφο, μεταφερθείτε σε άλλον υπολογιστή ή ρωτήστε ειδικό.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Ιστορικό</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Σελιδοδείκτες</translation>
    </message>
    <message>
        <source>Gaze calibrations</source>
        <translation>Βαθμονομήσεις βλέμματος</translation>
    </message>
    <message>
        <source>What this file would change</source>
        <translation>Τι θα άλλαζε αυτό το αρχείο</translation>
    </message>
    <message>
        <source>The sender writes: {note}</source>
        <translation>Ο αποστολέας γράφει: {note}</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Σελίδα {number} από {count}</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Εισαγωγή</translation>
    </message>
    <message>
        <source>Replaces the present one</source>
        <translation>Αντικαθιστά το τρέχον</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Νέο</translation>
    </message>
    <message>
        <source>Entries: {before} → {after}</source>
        <translation>Εγγραφές: {before} → {after}</translation>
    </message>
    <message>
        <source>Left out, as damaged or too large: {names}</source>
        <translation>Παραλείφθηκαν ως κατεστραμμένα ή πολύ μεγάλα: {names}</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a support file. Ask the sender for a new copy.</source>
        <translation>Το {file} είναι κατεστραμμένο ή δεν είναι αρχείο υποστήριξης. Ζητήστε νέο αντίγραφο από τον αποστολέα.</translation>
    </message>
    <message>
        <source>{file} is from another version of GazeBrowser.</source>
        <translation>Το {file} είναι από άλλη έκδοση του GazeBrowser.</translation>
    </message>
    <message>
        <source>{file} holds {name}, which does not belong in it.</source>
        <translation>Το {file} περιέχει το {name}, που δεν ανήκει εκεί.</translation>
    </message>
    <message>
        <source>There is no import to undo.</source>
        <translation>Δεν υπάρχει εισαγωγή για αναίρεση.</translation>
    </message>
    <message>
        <source>Switch and scanning</source>
        <translation>Διακόπτης και σάρωση</translation>
    </message>
    <message>
        <source>The switch that chooses</source>
        <translation>Ο διακόπτης επιλογής</translation>
    </message>
    <message>
        <source>Which switch?</source>
        <translation>Ποιος διακόπτης;</translation>
    </message>
    <message>
        <source>Most switches act as the space key, the Enter key or a mouse button.</source>
        <translation>Οι περισσότεροι διακόπτες λειτουργούν ως διάστημα, Enter ή κουμπί ποντικιού.</translation>
    </message>
    <message>
        <source>Mount the switch where the person can press it with little effort. Begin with a long scanning time.</source>
        <translation>Στερεώστε τον διακόπτη εκεί που το άτομο τον πατά με λίγη προσπάθεια. Ξεκινήστε με μεγάλο χρόνο σάρωσης.</translation>
    </message>
    <message>
        <source>The key, button, blink, gesture or sound that the person presses with. Change it when you connect another switch.</source>
        <translation>Το πλήκτρο, κουμπί, βλεφάρισμα, η κίνηση ή ο ήχος με τον οποίο πατά το άτομο. Αλλάξτε το όταν συνδέετε άλλον διακόπτη.</translation>
    </message>
    <message>
        <source>Second switch (step scanning)</source>
        <translation>Δεύτερος διακόπτης (βηματική σάρωση)</translation>
    </message>
    <message>
        <source>A second switch moves the highlight, so that nothing is timed. Use it if the person can work two.</source>
        <translation>Ένας δεύτερος διακόπτης μετακινεί την επισήμανση, χωρίς χρόνο. Χρησιμοποιήστε τον αν το άτομο χειρίζεται δύο.</translation>
    </message>
    <message>
        <source>Scanning time</source>
        <translation>Χρόνος σάρωσης</translation>
    </message>
    <message>
        <source>How long each thing stays lit. Raise it if the person often presses too late.</source>
        <translation>Πόσο μένει φωτισμένο κάθε στοιχείο. Αυξήστε το αν το άτομο πατά συχνά αργά.</translation>
    </message>
    <message>
        <source>Spoken scanning</source>
        <translation>Σάρωση με εκφώνηση</translation>
    </message>
    <message>
        <source>The computer says the name of each thing as it lights up. Turn it on for weak sight.</source>
        <translation>Ο υπολογιστής λέει το όνομα κάθε στοιχείου που φωτίζεται. Ενεργοποιήστε τη για αδύναμη όραση.</translation>
    </message>
    <message>
        <source>Rounds before scanning pauses</source>
        <translation>Γύροι πριν από την παύση</translation>
    </message>
    <message>
        <source>Scanning waits for a press after this many rounds. Raise it if the person needs more tries.</source>
        <translation>Μετά από τόσους γύρους η σάρωση περιμένει πάτημα. Αυξήστε τους αν χρειάζονται περισσότερες προσπάθειες.</translation>
    </message>
    <message>
        <source>Ignore a second press within</source>
        <translation>Αγνόηση δεύτερου πατήματος εντός</translation>
    </message>
    <message>
        <source>A press this soon after another does not count. Raise it if a tremor causes double presses.</source>
        <translation>Πάτημα τόσο σύντομα μετά από άλλο δεν μετρά. Αυξήστε το αν το τρέμουλο προκαλεί διπλά πατήματα.</translation>
    </message>
    <message>
        <source>Hold to call for help</source>
        <translation>Κράτημα για κλήση βοήθειας</translation>
    </message>
    <message>
        <source>Holding the switch for this long calls for help. Raise it if the person is slow to let go.</source>
        <translation>Το κράτημα του διακόπτη για τόσο καλεί βοήθεια. Αυξήστε το αν το άτομο αργεί να τον αφήσει.</translation>
    </message>
    <message>
        <source>Length of a long blink</source>
        <translation>Διάρκεια μακρού βλεφαρίσματος</translation>
    </message>
    <message>
        <source>How long the eyes must close to count as a press. Raise it if ordinary blinks choose things.</source>
        <translation>Πόσο πρέπει να κλείσουν τα μάτια για να μετρήσει ως πάτημα. Αυξήστε το αν τα απλά βλεφαρίσματα επιλέγουν.</translation>
    </message>
    <message>
        <source>Which switch is used, and how fast things light up.</source>
        <translation>Ποιος διακόπτης χρησιμοποιείται και πόσο γρήγορα φωτίζονται τα στοιχεία.</translation>
    </message>
    <message>
        <source>Space key</source>
        <translation>Πλήκτρο διαστήματος</translation>
    </message>
    <message>
        <source>Enter key</source>
        <translation>Πλήκτρο Enter</translation>
    </message>
    <message>
        <source>Left mouse button</source>
        <translation>Αριστερό κουμπί ποντικιού</translation>
    </message>
    <message>
        <source>Right mouse button</source>
        <translation>Δεξί κουμπί ποντικιού</translation>
    </message>
    <message>
        <source>Long blink</source>
        <translation>Μακρύ βλεφάρισμα</translation>
    </message>
    <message>
        <source>LSL marker</source>
        <translation>Δείκτης LSL</translation>
    </message>
    <message>
        <source>With a switch (scanning)</source>
        <translation>Με διακόπτη (σάρωση)</translation>
    </message>
    <message>
        <source>For a person with one small movement, such as of a finger, a cheek or an eyelid.</source>
        <translation>Για άτομο με μία μικρή κίνηση, όπως δαχτύλου, μάγουλου ή βλεφάρου.</translation>
    </message>
    <message>
        <source>Things light up in turn. Press the switch when what you want is lit.</source>
        <translation>Τα στοιχεία φωτίζονται με τη σειρά. Πατήστε τον διακόπτη όταν φωτιστεί αυτό που θέλετε.</translation>
    </message>
    <message>
        <source>Press the switch when “Call for help” lights up, and press again to confirm.</source>
        <translation>Πατήστε τον διακόπτη όταν φωτιστεί το «Κλήση βοήθειας» και ξανά για επιβεβαίωση.</translation>
    </message>
    <message>
        <source>Switches of the face and the voice</source>
        <translation>Διακόπτες προσώπου και φωνής</translation>
    </message>
    <message>
        <source>Then set the switch up: the person tries it three times. It takes half a minute.</source>
        <translation>Μετά ρυθμίστε τον διακόπτη: το άτομο τον δοκιμάζει τρεις φορές. Διαρκεί μισό λεπτό.</translation>
    </message>
    <message>
        <source>The Space and Enter keys work as switches meanwhile.</source>
        <translation>Στο μεταξύ τα πλήκτρα Space και Enter λειτουργούν ως διακόπτες.</translation>
    </message>
    <message>
        <source>Hold to call for help.</source>
        <translation>Κρατήστε για κλήση βοήθειας.</translation>
    </message>
    <message>
        <source>Press your switch to start scanning.</source>
        <translation>Πατήστε τον διακόπτη για να αρχίσει η σάρωση.</translation>
    </message>
    <message>
        <source>To confirm, choose “{name}” again.</source>
        <translation>Για επιβεβαίωση, επιλέξτε ξανά «{name}».</translation>
    </message>
    <message>
        <source>Only a switch of the face or the voice needs to be set up.</source>
        <translation>Μόνο ένας διακόπτης προσώπου ή φωνής χρειάζεται ρύθμιση.</translation>
    </message>
    <message>
        <source>Set up the switch</source>
        <translation>Ρύθμιση διακόπτη</translation>
    </message>
    <message>
        <source>The person tries it three times. Do this when it misses, or presses by itself.</source>
        <translation>Το άτομο τον δοκιμάζει τρεις φορές. Κάντε το όταν δεν πιάνει ή πατιέται μόνος του.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Σελίδα</translation>
    </message>
    <message>
        <source>More scrolling</source>
        <translation>Περισσότερη κύλιση</translation>
    </message>
    <message>
        <source>Buttons on the left</source>
        <translation>Κουμπιά αριστερά</translation>
    </message>
    <message>
        <source>Buttons on the right</source>
        <translation>Κουμπιά δεξιά</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Λέξεις</translation>
    </message>
    <message>
        <source>Likely letters</source>
        <translation>Πιθανά γράμματα</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} και {count} ακόμη</translation>
    </message>
    <message>
        <source>The switch is set</source>
        <translation>Ο διακόπτης ρυθμίστηκε</translation>
    </message>
    <message>
        <source>The tries could not be measured</source>
        <translation>Οι δοκιμές δεν μπόρεσαν να μετρηθούν</translation>
    </message>
    <message>
        <source>That was too faint</source>
        <translation>Ήταν πολύ αδύναμο</translation>
    </message>
    <message>
        <source>This switch would press by itself</source>
        <translation>Αυτός ο διακόπτης θα πατιόταν μόνος του</translation>
    </message>
    <message>
        <source>Try {number} of {count}</source>
        <translation>Δοκιμή {number} από {count}</translation>
    </message>
    <message>
        <source>This checks that the switch does not press by itself.</source>
        <translation>Έτσι ελέγχεται ότι ο διακόπτης δεν πατιέται μόνος του.</translation>
    </message>
    <message>
        <source>Relax</source>
        <translation>Χαλαρώστε</translation>
    </message>
    <message>
        <source>Try it once more. A tick beside the bar shows a press.</source>
        <translation>Δοκιμάστε το άλλη μία φορά. Ένα τικ δίπλα στην μπάρα δείχνει το πάτημα.</translation>
    </message>
    <message>
        <source>Check the device, and try again.</source>
        <translation>Ελέγξτε τη συσκευή και δοκιμάστε ξανά.</translation>
    </message>
    <message>
        <source>Nothing was changed. Try again with a clearer gesture, or choose another switch.</source>
        <translation>Δεν άλλαξε τίποτα. Δοκιμάστε ξανά με πιο καθαρή κίνηση ή επιλέξτε άλλον διακόπτη.</translation>
    </message>
    <message>
        <source>The bar should pass the line. To fit the switch to the person, choose Start. They then try it three times, each time from one sound to the next.</source>
        <translation>Η μπάρα πρέπει να περνά τη γραμμή. Για να προσαρμόσετε τον διακόπτη στο άτομο, επιλέξτε Έναρξη. Θα τον δοκιμάσει τρεις φορές, κάθε φορά από τον έναν ήχο ως τον επόμενο.</translation>
    </message>
    <message>
        <source>A blink needs an eye tracker.</source>
        <translation>Το βλεφάρισμα χρειάζεται ιχνηλάτη ματιών.</translation>
    </message>
    <message>
        <source>No LSL marker stream was found.</source>
        <translation>Δεν βρέθηκε ροή δεικτών LSL.</translation>
    </message>
    <message>
        <source>Press your switch three times to get the browser back.</source>
        <translation>Πατήστε τον διακόπτη τρεις φορές για να επιστρέψει ο περιηγητής.</translation>
    </message>
    <message>
        <source>A carer is using another program.</source>
        <translation>Ένας φροντιστής χρησιμοποιεί άλλο πρόγραμμα.</translation>
    </message>
    <message>
        <source>Talk and call for help</source>
        <translation>Ομιλία και κλήση βοήθειας</translation>
    </message>
    <message>
        <source>Speaking speed</source>
        <translation>Ταχύτητα ομιλίας</translation>
    </message>
    <message>
        <source>How many words the voice says in a minute. Lower it if listeners do not understand.</source>
        <translation>Πόσες λέξεις λέει η φωνή το λεπτό. Μειώστε τη αν οι ακροατές δεν καταλαβαίνουν.</translation>
    </message>
    <message>
        <source>Volume of speech</source>
        <translation>Ένταση ομιλίας</translation>
    </message>
    <message>
        <source>How loud the voice is, in percent. Lower it at night. The alarm stays as loud as it is.</source>
        <translation>Πόσο δυνατή είναι η φωνή, σε ποσοστό. Χαμηλώστε τη τη νύχτα. Η ένταση του συναγερμού δεν αλλάζει.</translation>
    </message>
    <message>
        <source>The voice, the boards of phrases, and the alarm.</source>
        <translation>Η φωνή, οι πίνακες φράσεων και ο συναγερμός.</translation>
    </message>
    <message>
        <source>What I said</source>
        <translation>Τι είπα</translation>
    </message>
    <message>
        <source>Abbreviations</source>
        <translation>Συντομογραφίες</translation>
    </message>
    <message>
        <source>The new phrase</source>
        <translation>Η νέα φράση</translation>
    </message>
    <message>
        <source>Add a phrase</source>
        <translation>Προσθήκη φράσης</translation>
    </message>
    <message>
        <source>Choose its symbol.</source>
        <translation>Επιλέξτε το σύμβολό της.</translation>
    </message>
    <message>
        <source>No symbol was found for those words.</source>
        <translation>Δεν βρέθηκε σύμβολο για αυτές τις λέξεις.</translation>
    </message>
    <message>
        <source>Search for one plain word, such as “tea”.</source>
        <translation>Αναζητήστε μία απλή λέξη, όπως «τσάι».</translation>
    </message>
    <message>
        <source>A word for the symbol</source>
        <translation>Μια λέξη για το σύμβολο</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Αναζήτηση</translation>
    </message>
    <message>
        <source>No symbol</source>
        <translation>Χωρίς σύμβολο</translation>
    </message>
    <message>
        <source>What you say is shown here.</source>
        <translation>Εδώ εμφανίζονται όσα λέτε.</translation>
    </message>
    <message>
        <source>Speak</source>
        <translation>Εκφώνηση</translation>
    </message>
    <message>
        <source>Choose words to build a sentence.</source>
        <translation>Επιλέξτε λέξεις για να φτιάξετε μια πρόταση.</translation>
    </message>
    <message>
        <source>A carer sets this up, with the mouse.</source>
        <translation>Το ρυθμίζει ο φροντιστής, με το ποντίκι.</translation>
    </message>
    <message>
        <source>Edit the boards</source>
        <translation>Επεξεργασία πινάκων</translation>
    </message>
    <message>
        <source>Choose one to change it, or add a new one.</source>
        <translation>Επιλέξτε ένα για αλλαγή ή προσθέστε νέο.</translation>
    </message>
    <message>
        <source>Load boards or a list</source>
        <translation>Φόρτωση πινάκων ή λίστας</translation>
    </message>
    <message>
        <source>Control a device</source>
        <translation>Έλεγχος συσκευής</translation>
    </message>
    <message>
        <source>Edit tiles</source>
        <translation>Επεξεργασία πλακιδίων</translation>
    </message>
    <message>
        <source>Boards that go with it: {count}</source>
        <translation>Πίνακες που αφαιρούνται μαζί: {count}</translation>
    </message>
    <message>
        <source>Recorded sound</source>
        <translation>Ηχογράφηση</translation>
    </message>
    <message>
        <source>On the first page</source>
        <translation>Στην πρώτη σελίδα</translation>
    </message>
    <message>
        <source>Sentence bar</source>
        <translation>Γραμμή πρότασης</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Εικόνα</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Σύμβολο</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>Πιο μπροστά</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>Πιο πίσω</translation>
    </message>
    <message>
        <source>Write a service and an entity, such as light.turn_on light.bedroom, or a webhook&apos;s address.</source>
        <translation>Γράψτε υπηρεσία και οντότητα, π.χ. light.turn_on light.bedroom, ή τη διεύθυνση ενός webhook.</translation>
    </message>
    <message>
        <source>Connect the home, so that tiles can switch its lights and blinds.</source>
        <translation>Συνδέστε το σπίτι, ώστε τα πλακίδια να ελέγχουν φώτα και ρολά.</translation>
    </message>
    <message>
        <source>Long-lived access token</source>
        <translation>Διακριτικό πρόσβασης μακράς διάρκειας</translation>
    </message>
    <message>
        <source>Home Assistant&apos;s address</source>
        <translation>Διεύθυνση του Home Assistant</translation>
    </message>
    <message>
        <source>Not carried over:</source>
        <translation>Δεν μεταφέρθηκαν:</translation>
    </message>
    <message>
        <source>Boards added: {count}</source>
        <translation>Πίνακες που προστέθηκαν: {count}</translation>
    </message>
    <message>
        <source>Whatever you say is kept here, so that you can say it again.</source>
        <translation>Ό,τι λέτε μένει εδώ, για να μπορείτε να το ξαναπείτε.</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Πες το ξανά</translation>
    </message>
    <message>
        <source>Change or keep it</source>
        <translation>Αλλαγή ή φύλαξη</translation>
    </message>
    <message>
        <source>Keep it beside the keyboard</source>
        <translation>Φύλαξη δίπλα στο πληκτρολόγιο</translation>
    </message>
    <message>
        <source>It replaces “{text}”.</source>
        <translation>Αντικαθιστά το «{text}».</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>Αλλαγή</translation>
    </message>
    <message>
        <source>Show it large</source>
        <translation>Εμφάνιση με μεγάλα γράμματα</translation>
    </message>
    <message>
        <source>Make it a tile</source>
        <translation>Μετατροπή σε πλακίδιο</translation>
    </message>
    <message>
        <source>It is now a tile on the board “{name}”.</source>
        <translation>Τώρα είναι πλακίδιο στον πίνακα «{name}».</translation>
    </message>
    <message>
        <source>My phrases</source>
        <translation>Οι φράσεις μου</translation>
    </message>
    <message>
        <source>Home Assistant has no {entity}.</source>
        <translation>Το Home Assistant δεν έχει {entity}.</translation>
    </message>
    <message>
        <source>{entity} is unavailable.</source>
        <translation>Το {entity} δεν είναι διαθέσιμο.</translation>
    </message>
    <message>
        <source>It did not answer in time.</source>
        <translation>Δεν απάντησε εγκαίρως.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Δεν είναι προσβάσιμο.</translation>
    </message>
    <message>
        <source>It refused the token.</source>
        <translation>Απέρριψε το διακριτικό.</translation>
    </message>
    <message>
        <source>It takes no more messages for now.</source>
        <translation>Προς το παρόν δεν δέχεται άλλα μηνύματα.</translation>
    </message>
    <message>
        <source>It answered with error {number}.</source>
        <translation>Απάντησε με σφάλμα {number}.</translation>
    </message>
    <message>
        <source>Choose the voice that speaks for the person, by hearing it.</source>
        <translation>Ακούστε τις φωνές και επιλέξτε αυτή που θα μιλά για το άτομο.</translation>
    </message>
    <message>
        <source>Add, change or remove the phrases of Talk, or load boards from a file.</source>
        <translation>Προσθέστε, αλλάξτε ή αφαιρέστε φράσεις, ή φορτώστε πίνακες από αρχείο.</translation>
    </message>
    <message>
        <source>Quick remarks</source>
        <translation>Γρήγορες φράσεις</translation>
    </message>
    <message>
        <source>Choose the three remarks that stand above Talk&apos;s keyboard.</source>
        <translation>Επιλέξτε τις τρεις φράσεις πάνω από το πληκτρολόγιο ομιλίας.</translation>
    </message>
    <message>
        <source>Let a few letters stand for a text that is often written.</source>
        <translation>Ορίστε λίγα γράμματα στη θέση ενός συχνού κειμένου.</translation>
    </message>
    <message>
        <source>Speaker for speech</source>
        <translation>Ηχείο για την ομιλία</translation>
    </message>
    <message>
        <source>Keep the voice on its own speaker, apart from music and videos.</source>
        <translation>Δώστε στη φωνή δικό της ηχείο, χωριστά από μουσική και βίντεο.</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>Προφορά</translation>
    </message>
    <message>
        <source>Teach the voice a name that it says wrongly.</source>
        <translation>Μάθετε στη φωνή ένα όνομα που λέει λάθος.</translation>
    </message>
    <message>
        <source>New sentence</source>
        <translation>Νέα πρόταση</translation>
    </message>
    <message>
        <source>Record it</source>
        <translation>Ηχογράφηση</translation>
    </message>
    <message>
        <source>Choose Record, say the words, and then choose Stop. The sound stays on this computer.</source>
        <translation>Ξεκινήστε την εγγραφή, πείτε τις λέξεις και μετά σταματήστε την. Ο ήχος μένει σε αυτόν τον υπολογιστή.</translation>
    </message>
    <message>
        <source>Keep this recording, or record it again.</source>
        <translation>Κρατήστε αυτή την ηχογράφηση ή κάντε τη ξανά.</translation>
    </message>
    <message>
        <source>Speak now. Seconds recorded: {count}</source>
        <translation>Μιλήστε τώρα. Δευτερόλεπτα εγγραφής: {count}</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Διατήρηση</translation>
    </message>
    <message>
        <source>The microphone does not answer. Check that it is plugged in, and allowed.</source>
        <translation>Το μικρόφωνο δεν αποκρίνεται. Ελέγξτε ότι είναι συνδεδεμένο και επιτρέπεται.</translation>
    </message>
    <message>
        <source>Nothing was heard. Check that the microphone is not muted.</source>
        <translation>Δεν ακούστηκε τίποτα. Ελέγξτε ότι το μικρόφωνο δεν είναι σε σίγαση.</translation>
    </message>
    <message>
        <source>These stand beside Talk&apos;s keyboard, and can be said in the middle of a sentence. Choose one to change it.</source>
        <translation>Βρίσκονται δίπλα στο πληκτρολόγιο ομιλίας και λέγονται και στη μέση μιας πρότασης. Επιλέξτε μία για να την αλλάξετε.</translation>
    </message>
    <message>
        <source>Type an abbreviation on any keyboard, and its text is the first suggestion. To remove one, clear its text.</source>
        <translation>Γράψτε μια συντομογραφία σε οποιοδήποτε πληκτρολόγιο και το κείμενό της θα είναι η πρώτη πρόταση. Για αφαίρεση, καθαρίστε το κείμενο.</translation>
    </message>
    <message>
        <source>The abbreviation, such as “hru”</source>
        <translation>Η συντομογραφία, όπως «τκ»</translation>
    </message>
    <message>
        <source>New abbreviation</source>
        <translation>Νέα συντομογραφία</translation>
    </message>
    <message>
        <source>An abbreviation has no space, and at most {count} letters.</source>
        <translation>Μια συντομογραφία δεν έχει κενά και έχει το πολύ {count} γράμματα.</translation>
    </message>
    <message>
        <source>What “{short}” stands for</source>
        <translation>Τι σημαίνει το «{short}»</translation>
    </message>
    <message>
        <source>{name} is no sound file. Use WAV, MP3, M4A, Ogg or FLAC.</source>
        <translation>Το {name} δεν είναι αρχείο ήχου. Χρησιμοποιήστε WAV, MP3, M4A, Ogg ή FLAC.</translation>
    </message>
    <message>
        <source>Please wait, I am writing</source>
        <translation>Περιμένετε, γράφω</translation>
    </message>
    <message>
        <source>That is not what I meant</source>
        <translation>Δεν εννοούσα αυτό</translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation>Ευχαριστώ</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Φράσεις</translation>
    </message>
    <message>
        <source>I don&apos;t know</source>
        <translation>Δεν ξέρω</translation>
    </message>
    <message>
        <source>Hello</source>
        <translation>Γεια σας</translation>
    </message>
    <message>
        <source>Goodbye</source>
        <translation>Αντίο</translation>
    </message>
    <message>
        <source>Please say that again</source>
        <translation>Πείτε το ξανά, παρακαλώ</translation>
    </message>
    <message>
        <source>How are you?</source>
        <translation>Τι κάνεις;</translation>
    </message>
    <message>
        <source>I love you</source>
        <translation>Σ&apos; αγαπώ</translation>
    </message>
    <message>
        <source>Please stay with me</source>
        <translation>Μείνε μαζί μου, σε παρακαλώ</translation>
    </message>
    <message>
        <source>I would like to be alone</source>
        <translation>Θέλω λίγη ησυχία</translation>
    </message>
    <message>
        <source>Health and pain</source>
        <translation>Υγεία και πόνος</translation>
    </message>
    <message>
        <source>I cannot breathe well</source>
        <translation>Δεν αναπνέω καλά</translation>
    </message>
    <message>
        <source>I need suction</source>
        <translation>Χρειάζομαι αναρρόφηση</translation>
    </message>
    <message>
        <source>I have strong pain</source>
        <translation>Πονάω πολύ</translation>
    </message>
    <message>
        <source>I feel well</source>
        <translation>Νιώθω καλά</translation>
    </message>
    <message>
        <source>I have a little pain</source>
        <translation>Πονάω λίγο</translation>
    </message>
    <message>
        <source>My head hurts</source>
        <translation>Πονάει το κεφάλι μου</translation>
    </message>
    <message>
        <source>My chest hurts</source>
        <translation>Πονάει το στήθος μου</translation>
    </message>
    <message>
        <source>My belly hurts</source>
        <translation>Πονάει η κοιλιά μου</translation>
    </message>
    <message>
        <source>My back hurts</source>
        <translation>Πονάει η πλάτη μου</translation>
    </message>
    <message>
        <source>My arms or legs hurt</source>
        <translation>Πονάνε τα χέρια ή τα πόδια μου</translation>
    </message>
    <message>
        <source>I feel sick</source>
        <translation>Έχω ναυτία</translation>
    </message>
    <message>
        <source>Something itches</source>
        <translation>Έχω φαγούρα</translation>
    </message>
    <message>
        <source>I am hot</source>
        <translation>Ζεσταίνομαι</translation>
    </message>
    <message>
        <source>I am cold</source>
        <translation>Κρυώνω</translation>
    </message>
    <message>
        <source>I need my medicine</source>
        <translation>Χρειάζομαι το φάρμακό μου</translation>
    </message>
    <message>
        <source>Please call the doctor</source>
        <translation>Καλέστε τον γιατρό, παρακαλώ</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Ανάγκες</translation>
    </message>
    <message>
        <source>Please turn me</source>
        <translation>Γυρίστε με, παρακαλώ</translation>
    </message>
    <message>
        <source>I want to sit up</source>
        <translation>Θέλω να ανακαθίσω</translation>
    </message>
    <message>
        <source>I want to lie down</source>
        <translation>Θέλω να ξαπλώσω</translation>
    </message>
    <message>
        <source>I want to sleep</source>
        <translation>Θέλω να κοιμηθώ</translation>
    </message>
    <message>
        <source>I am thirsty</source>
        <translation>Διψάω</translation>
    </message>
    <message>
        <source>I am hungry</source>
        <translation>Πεινάω</translation>
    </message>
    <message>
        <source>Some fruit, please</source>
        <translation>Λίγα φρούτα, παρακαλώ</translation>
    </message>
    <message>
        <source>Some cereal, please</source>
        <translation>Λίγα δημητριακά, παρακαλώ</translation>
    </message>
    <message>
        <source>Some milk, please</source>
        <translation>Λίγο γάλα, παρακαλώ</translation>
    </message>
    <message>
        <source>I need the toilet</source>
        <translation>Θέλω τουαλέτα</translation>
    </message>
    <message>
        <source>Please wash my hands</source>
        <translation>Πλύντε μου τα χέρια, παρακαλώ</translation>
    </message>
    <message>
        <source>Please wash my face</source>
        <translation>Πλύντε μου το πρόσωπο, παρακαλώ</translation>
    </message>
    <message>
        <source>Please comb my hair</source>
        <translation>Χτενίστε με, παρακαλώ</translation>
    </message>
    <message>
        <source>Please brush my teeth</source>
        <translation>Βουρτσίστε μου τα δόντια, παρακαλώ</translation>
    </message>
    <message>
        <source>I want to get dressed</source>
        <translation>Θέλω να ντυθώ</translation>
    </message>
    <message>
        <source>Go to a room</source>
        <translation>Σε άλλο δωμάτιο</translation>
    </message>
    <message>
        <source>To the bedroom</source>
        <translation>Στο υπνοδωμάτιο</translation>
    </message>
    <message>
        <source>To the bathroom</source>
        <translation>Στο μπάνιο</translation>
    </message>
    <message>
        <source>To the kitchen</source>
        <translation>Στην κουζίνα</translation>
    </message>
    <message>
        <source>To the living room</source>
        <translation>Στο σαλόνι</translation>
    </message>
    <message>
        <source>To the carer&apos;s room</source>
        <translation>Στο δωμάτιο του φροντιστή</translation>
    </message>
    <message>
        <source>I want to go outside</source>
        <translation>Θέλω να βγω έξω</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Περιβάλλον</translation>
    </message>
    <message>
        <source>Light on</source>
        <translation>Άναμμα φωτός</translation>
    </message>
    <message>
        <source>Light off</source>
        <translation>Σβήσιμο φωτός</translation>
    </message>
    <message>
        <source>Open the blinds</source>
        <translation>Άνοιγμα στα στόρια</translation>
    </message>
    <message>
        <source>Close the blinds</source>
        <translation>Κλείσιμο στα στόρια</translation>
    </message>
    <message>
        <source>Open the window</source>
        <translation>Άνοιγμα παραθύρου</translation>
    </message>
    <message>
        <source>Close the window</source>
        <translation>Κλείσιμο παραθύρου</translation>
    </message>
    <message>
        <source>TV on</source>
        <translation>Άνοιγμα τηλεόρασης</translation>
    </message>
    <message>
        <source>TV off</source>
        <translation>Κλείσιμο τηλεόρασης</translation>
    </message>
    <message>
        <source>Open the door</source>
        <translation>Άνοιγμα πόρτας</translation>
    </message>
    <message>
        <source>Mask and ventilator</source>
        <translation>Μάσκα και αναπνευστήρας</translation>
    </message>
    <message>
        <source>Please put my mask on</source>
        <translation>Βάλε μου τη μάσκα, παρακαλώ</translation>
    </message>
    <message>
        <source>Please take my mask off</source>
        <translation>Βγάλε μου τη μάσκα, παρακαλώ</translation>
    </message>
    <message>
        <source>The mask is leaking</source>
        <translation>Η μάσκα χάνει αέρα</translation>
    </message>
    <message>
        <source>The mask is too tight</source>
        <translation>Η μάσκα με σφίγγει</translation>
    </message>
    <message>
        <source>I need more air</source>
        <translation>Χρειάζομαι περισσότερο αέρα</translation>
    </message>
    <message>
        <source>The air is too strong</source>
        <translation>Ο αέρας είναι πολύ δυνατός</translation>
    </message>
    <message>
        <source>Please check the ventilator</source>
        <translation>Έλεγξε τον αναπνευστήρα, παρακαλώ</translation>
    </message>
    <message>
        <source>I need help to cough</source>
        <translation>Χρειάζομαι βοήθεια για να βήξω</translation>
    </message>
    <message>
        <source>My nose is blocked</source>
        <translation>Η μύτη μου είναι βουλωμένη</translation>
    </message>
    <message>
        <source>Mouth and saliva</source>
        <translation>Στόμα και σάλιο</translation>
    </message>
    <message>
        <source>Please wipe my mouth</source>
        <translation>Σκούπισέ μου το στόμα, παρακαλώ</translation>
    </message>
    <message>
        <source>I have too much saliva</source>
        <translation>Έχω πολύ σάλιο</translation>
    </message>
    <message>
        <source>My mouth is dry</source>
        <translation>Το στόμα μου είναι στεγνό</translation>
    </message>
    <message>
        <source>The mucus is thick</source>
        <translation>Τα φλέματα είναι πηχτά</translation>
    </message>
    <message>
        <source>I cannot swallow this</source>
        <translation>Δεν μπορώ να το καταπιώ</translation>
    </message>
    <message>
        <source>Please wipe my eyes</source>
        <translation>Σκούπισέ μου τα μάτια, παρακαλώ</translation>
    </message>
    <message>
        <source>Please wipe my nose</source>
        <translation>Σκούπισέ μου τη μύτη, παρακαλώ</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Θέση</translation>
    </message>
    <message>
        <source>Raise the head of the bed</source>
        <translation>Σήκωσε την πλάτη του κρεβατιού</translation>
    </message>
    <message>
        <source>Lower the head of the bed</source>
        <translation>Κατέβασε την πλάτη του κρεβατιού</translation>
    </message>
    <message>
        <source>Turn me to the left</source>
        <translation>Γύρισέ με αριστερά</translation>
    </message>
    <message>
        <source>Turn me to the right</source>
        <translation>Γύρισέ με δεξιά</translation>
    </message>
    <message>
        <source>Raise my legs</source>
        <translation>Σήκωσέ μου τα πόδια</translation>
    </message>
    <message>
        <source>Straighten my head</source>
        <translation>Ίσιωσέ μου το κεφάλι</translation>
    </message>
    <message>
        <source>Move my pillow</source>
        <translation>Φτιάξε μου το μαξιλάρι</translation>
    </message>
    <message>
        <source>Move my arms</source>
        <translation>Κούνησέ μου τα χέρια</translation>
    </message>
    <message>
        <source>I am slipping down</source>
        <translation>Γλιστράω προς τα κάτω</translation>
    </message>
    <message>
        <source>Move the screen</source>
        <translation>Μετακίνησε την οθόνη</translation>
    </message>
    <message>
        <source>That is comfortable</source>
        <translation>Έτσι είναι άνετα</translation>
    </message>
    <message>
        <source>Where and how it hurts</source>
        <translation>Πού και πόσο πονάει</translation>
    </message>
    <message>
        <source>The pain is mild</source>
        <translation>Ο πόνος είναι ήπιος</translation>
    </message>
    <message>
        <source>The pain is moderate</source>
        <translation>Ο πόνος είναι μέτριος</translation>
    </message>
    <message>
        <source>The pain is severe</source>
        <translation>Ο πόνος είναι έντονος</translation>
    </message>
    <message>
        <source>The pain is unbearable</source>
        <translation>Ο πόνος είναι αφόρητος</translation>
    </message>
    <message>
        <source>My neck hurts</source>
        <translation>Πονάει ο αυχένας μου</translation>
    </message>
    <message>
        <source>My shoulder hurts</source>
        <translation>Πονάει ο ώμος μου</translation>
    </message>
    <message>
        <source>My hip hurts</source>
        <translation>Πονάει το ισχίο μου</translation>
    </message>
    <message>
        <source>My feet hurt</source>
        <translation>Πονάνε τα πέλματά μου</translation>
    </message>
    <message>
        <source>I have a cramp</source>
        <translation>Έχω κράμπα</translation>
    </message>
    <message>
        <source>On my left side</source>
        <translation>Στην αριστερή μου πλευρά</translation>
    </message>
    <message>
        <source>On my right side</source>
        <translation>Στη δεξιά μου πλευρά</translation>
    </message>
    <message>
        <source>It is getting worse</source>
        <translation>Χειροτερεύει</translation>
    </message>
    <message>
        <source>It is getting better</source>
        <translation>Καλυτερεύει</translation>
    </message>
    <message>
        <source>Feelings</source>
        <translation>Συναισθήματα</translation>
    </message>
    <message>
        <source>I am happy</source>
        <translation>Χαίρομαι</translation>
    </message>
    <message>
        <source>I feel calm</source>
        <translation>Νιώθω ηρεμία</translation>
    </message>
    <message>
        <source>I am sad</source>
        <translation>Νιώθω λύπη</translation>
    </message>
    <message>
        <source>I am afraid</source>
        <translation>Φοβάμαι</translation>
    </message>
    <message>
        <source>I am worried</source>
        <translation>Ανησυχώ</translation>
    </message>
    <message>
        <source>I am angry</source>
        <translation>Έχω θυμώσει</translation>
    </message>
    <message>
        <source>I am tired</source>
        <translation>Κουράστηκα</translation>
    </message>
    <message>
        <source>I am bored</source>
        <translation>Βαριέμαι</translation>
    </message>
    <message>
        <source>I feel lonely</source>
        <translation>Νιώθω μοναξιά</translation>
    </message>
    <message>
        <source>Please call my family</source>
        <translation>Πάρε την οικογένειά μου, παρακαλώ</translation>
    </message>
    <message>
        <source>Please fetch the nurse</source>
        <translation>Φώναξε τον νοσηλευτή, παρακαλώ</translation>
    </message>
    <message>
        <source>Who is there?</source>
        <translation>Ποιος είναι;</translation>
    </message>
    <message>
        <source>Is anyone coming today?</source>
        <translation>Θα έρθει κανείς σήμερα;</translation>
    </message>
    <message>
        <source>Talk to me, not about me</source>
        <translation>Μίλα σε μένα, όχι για μένα</translation>
    </message>
    <message>
        <source>I understand all that you say</source>
        <translation>Καταλαβαίνω όλα όσα λες</translation>
    </message>
    <message>
        <source>Give me a hug</source>
        <translation>Πάρε με αγκαλιά</translation>
    </message>
    <message>
        <source>Small talk</source>
        <translation>Κουβεντούλα</translation>
    </message>
    <message>
        <source>Good morning</source>
        <translation>Καλημέρα</translation>
    </message>
    <message>
        <source>Good night</source>
        <translation>Καληνύχτα</translation>
    </message>
    <message>
        <source>It is good to see you</source>
        <translation>Χαίρομαι που σε βλέπω</translation>
    </message>
    <message>
        <source>What is new?</source>
        <translation>Τι νέα;</translation>
    </message>
    <message>
        <source>How was your day?</source>
        <translation>Πώς ήταν η μέρα σου;</translation>
    </message>
    <message>
        <source>What is the weather like?</source>
        <translation>Τι καιρό κάνει;</translation>
    </message>
    <message>
        <source>That is funny</source>
        <translation>Αυτό είναι αστείο</translation>
    </message>
    <message>
        <source>I agree</source>
        <translation>Συμφωνώ</translation>
    </message>
    <message>
        <source>Tell me more</source>
        <translation>Πες μου κι άλλα</translation>
    </message>
    <message>
        <source>I am sorry</source>
        <translation>Λυπάμαι</translation>
    </message>
    <message>
        <source>Links to boards that are not in the file</source>
        <translation>Σύνδεσμοι προς πίνακες που δεν είναι στο αρχείο</translation>
    </message>
    <message>
        <source>The icons of tiles that have no picture</source>
        <translation>Τα εικονίδια των πλακιδίων χωρίς εικόνα</translation>
    </message>
    <message>
        <source>Pictures or sounds that are missing or damaged</source>
        <translation>Εικόνες ή ήχοι που λείπουν ή είναι κατεστραμμένα</translation>
    </message>
    <message>
        <source>Pictures or sounds that lie on the web, or in a maker&apos;s own symbol set</source>
        <translation>Εικόνες ή ήχοι που βρίσκονται στο διαδίκτυο ή στα σύμβολα ενός κατασκευαστή</translation>
    </message>
    <message>
        <source>Actions that only the board&apos;s own program knows</source>
        <translation>Ενέργειες που γνωρίζει μόνο το πρόγραμμα του πίνακα</translation>
    </message>
    <message>
        <source>Hidden buttons</source>
        <translation>Κρυφά κουμπιά</translation>
    </message>
    <message>
        <source>Free positions (the grid is used)</source>
        <translation>Ελεύθερες θέσεις (χρησιμοποιείται το πλέγμα)</translation>
    </message>
    <message>
        <source>Buttons with no place in the grid (they come last)</source>
        <translation>Κουμπιά χωρίς θέση στο πλέγμα (μπαίνουν τελευταία)</translation>
    </message>
    <message>
        <source>Colours that cannot be read</source>
        <translation>Χρώματα που δεν διαβάζονται</translation>
    </message>
    <message>
        <source>{name} is not in Open Board Format: {reason}.</source>
        <translation>Το {name} δεν είναι σε Open Board Format: {reason}.</translation>
    </message>
    <message>
        <source>{name} holds no board in Open Board Format (.obf or .obz).</source>
        <translation>Το {name} δεν περιέχει πίνακα σε Open Board Format (.obf ή .obz).</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} buttons.</source>
        <translation>Το {name} ξεπερνά το όριο των {count} κουμπιών.</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} rows or columns.</source>
        <translation>Το {name} ξεπερνά το όριο των {count} γραμμών ή στηλών.</translation>
    </message>
    <message>
        <source>The natural voice failed, so the system&apos;s voice speaks.</source>
        <translation>Η φυσική φωνή απέτυχε, οπότε μιλά η φωνή του συστήματος.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so the words are shown instead.</source>
        <translation>Δεν υπάρχει φωνή ή ηχείο, οπότε οι λέξεις εμφανίζονται.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Δεν πέτυχε.</translation>
    </message>
    <message>
        <source>Stop speaking</source>
        <translation>Διακοπή ομιλίας</translation>
    </message>
    <message>
        <source>Pages, music and the alarm stay on the usual speaker. So does speech, while its own is unplugged.</source>
        <translation>Οι σελίδες, η μουσική και ο συναγερμός μένουν στο συνηθισμένο ηχείο. Το ίδιο και η ομιλία, όσο το δικό της είναι αποσυνδεδεμένο.</translation>
    </message>
    <message>
        <source>The usual speaker</source>
        <translation>Το συνηθισμένο ηχείο</translation>
    </message>
    <message>
        <source>It is not plugged in.</source>
        <translation>Δεν είναι συνδεδεμένο.</translation>
    </message>
    <message>
        <source>If the voice says a name wrongly, spell it as it sounds. To remove a spelling, clear it.</source>
        <translation>Αν η φωνή λέει λάθος ένα όνομα, γράψτε το όπως ακούγεται. Για αφαίρεση, καθαρίστε τη γραφή.</translation>
    </message>
    <message>
        <source>The word, as it is written</source>
        <translation>Η λέξη, όπως γράφεται</translation>
    </message>
    <message>
        <source>How “{word}” sounds</source>
        <translation>Πώς ακούγεται το «{word}»</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Επάνω αριστερά</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Επάνω δεξιά</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Κάτω αριστερά</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Κάτω δεξιά</translation>
    </message>
    <message>
        <source>Patch for a photodiode</source>
        <translation>Τετράγωνο για φωτοδίοδο</translation>
    </message>
    <message>
        <source>A small square in a corner turns white with each flash. A laboratory uses it to measure the delay of the screen.</source>
        <translation>Ένα μικρό τετράγωνο σε μια γωνία γίνεται λευκό με κάθε αναλαμπή. Ένα εργαστήριο μετρά με αυτό την καθυστέρηση της οθόνης.</translation>
    </message>
    <message>
        <source>Port for trigger codes</source>
        <translation>Θύρα για κωδικούς συγχρονισμού</translation>
    </message>
    <message>
        <source>The serial port of an amplifier&apos;s trigger box, such as COM3. It is needed only for studies.</source>
        <translation>Η σειριακή θύρα της μονάδας συγχρονισμού ενός ενισχυτή, όπως COM3. Χρειάζεται μόνο για μελέτες.</translation>
    </message>
    <message>
        <source>No trigger codes are being sent. Check the cable at {port}.</source>
        <translation>Δεν στέλνονται κωδικοί συγχρονισμού. Ελέγξτε το καλώδιο στη θύρα {port}.</translation>
    </message>
    <message>
        <source>Imagined movement (no flashing)</source>
        <translation>Νοερή κίνηση (χωρίς αναλαμπές)</translation>
    </message>
    <message>
        <source>It needs an EEG headset, and weeks of practice.</source>
        <translation>Χρειάζονται κάσκα ΗΕΓ και εβδομάδες εξάσκησης.</translation>
    </message>
    <message>
        <source>Give the left or the right command for the side that holds what you want, until it is chosen.</source>
        <translation>Δίνετε την εντολή αριστερά ή δεξιά για την πλευρά που έχει αυτό που θέλετε, ώσπου να επιλεγεί.</translation>
    </message>
    <message>
        <source>Give the command for the side that shows “Call for help”, again and again until it rings.</source>
        <translation>Δώστε ξανά και ξανά την εντολή για την πλευρά που δείχνει «Κλήση βοήθειας», ώσπου να χτυπήσει.</translation>
    </message>
    <message>
        <source>Browsing needs two imagined tasks, but only one is calibrated.</source>
        <translation>Η περιήγηση χρειάζεται δύο φανταστικές εργασίες, αλλά έχει βαθμονομηθεί μόνο μία.</translation>
    </message>
    <message>
        <source>Steps left to confirm: {count}</source>
        <translation>Βήματα ως την επιβεβαίωση: {count}</translation>
    </message>
    <message>
        <source>Left: scrolling and the buttons. Right: the page.</source>
        <translation>Αριστερά: κύλιση και κουμπιά. Δεξιά: η σελίδα.</translation>
    </message>
    <message>
        <source>Left: the buttons. Right: the page.</source>
        <translation>Αριστερά: τα κουμπιά. Δεξιά: η σελίδα.</translation>
    </message>
    <message>
        <source>Left: scrolling.</source>
        <translation>Αριστερά: κύλιση.</translation>
    </message>
    <message>
        <source>Right: scrolling.</source>
        <translation>Δεξιά: κύλιση.</translation>
    </message>
    <message>
        <source>To simulate a command, point the mouse at one end of this bar.</source>
        <translation>Για προσομοίωση εντολής, δείξτε με το ποντίκι μια άκρη αυτής της μπάρας.</translation>
    </message>
    <message>
        <source>Many commands are going wrong. A rest may help.</source>
        <translation>Πολλές εντολές βγαίνουν λάθος. Λίγη ξεκούραση ίσως βοηθήσει.</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Από την αρχή</translation>
    </message>
    <message>
        <source>Copy the word</source>
        <translation>Αντιγράψτε τη λέξη</translation>
    </message>
    <message>
        <source>This page may not play from that address.</source>
        <translation>Αυτή η σελίδα δεν επιτρέπεται να αναπαράγει από εκείνη τη διεύθυνση.</translation>
    </message>
    <message>
        <source>The site&apos;s security certificate is not valid. The Wi-Fi may want you to sign in.</source>
        <translation>Το πιστοποιητικό ασφαλείας του ιστοτόπου δεν είναι έγκυρο. Ίσως το Wi-Fi ζητά σύνδεση.</translation>
    </message>
    <message>
        <source>The site did not send the video ({reason}).</source>
        <translation>Ο ιστότοπος δεν έστειλε το βίντεο ({reason}).</translation>
    </message>
    <message>
        <source>Go back, and reload the page or sign in again.</source>
        <translation>Γυρίστε πίσω και ανανεώστε τη σελίδα ή συνδεθείτε ξανά.</translation>
    </message>
    <message>
        <source>The system&apos;s proxy is of a kind that cannot be used here.</source>
        <translation>Ο διαμεσολαβητής του συστήματος είναι τύπου που δεν υποστηρίζεται εδώ.</translation>
    </message>
    <message>
        <source>No video could be found on this page.</source>
        <translation>Δεν βρέθηκε βίντεο σε αυτή τη σελίδα.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Αναπαραγωγή</translation>
    </message>
    <message>
        <source>The video continues from {time}, where you left it.</source>
        <translation>Το βίντεο συνεχίζει από το {time}, όπου το αφήσατε.</translation>
    </message>
    <message>
        <source>The connection to the site broke off.</source>
        <translation>Η σύνδεση με τον ιστότοπο διακόπηκε.</translation>
    </message>
    <message>
        <source>A web page came in place of the video. The Wi-Fi may want you to sign in.</source>
        <translation>Ήρθε ιστοσελίδα αντί για το βίντεο. Ίσως το Wi-Fi ζητά σύνδεση.</translation>
    </message>
    <message>
        <source>Waiting for the network…</source>
        <translation>Αναμονή για το δίκτυο…</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Πλήρης οθόνη</translation>
    </message>
    <message>
        <source>Speed and captions</source>
        <translation>Ταχύτητα και υπότιτλοι</translation>
    </message>
    <message>
        <source>The video will continue from {time}.</source>
        <translation>Το βίντεο θα συνεχίσει από το {time}.</translation>
    </message>
    <message>
        <source>The video cannot be played right now.</source>
        <translation>Το βίντεο δεν μπορεί να παίξει αυτή τη στιγμή.</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Υπότιτλοι</translation>
    </message>
    <message>
        <source>Held voice</source>
        <translation>Παρατεταμένη φωνή</translation>
    </message>
    <message>
        <source>Put the microphone near the person&apos;s mouth, and away from the speaker and from machines.</source>
        <translation>Βάλτε το μικρόφωνο κοντά στο στόμα του ατόμου, μακριά από το ηχείο και τα μηχανήματα.</translation>
    </message>
    <message>
        <source>The microphone is starting.</source>
        <translation>Το μικρόφωνο ξεκινά.</translation>
    </message>
    <message>
        <source>Microphone on</source>
        <translation>Μικρόφωνο ανοιχτό</translation>
    </message>
    <message>
        <source>Hum, or say “aah”, on one note</source>
        <translation>Μουρμουρίστε ή πείτε «αα», σε μία νότα</translation>
    </message>
    <message>
        <source>Nothing was changed. Bring the microphone nearer, turn off its noise suppression, and hold one note for a whole second.</source>
        <translation>Δεν άλλαξε τίποτα. Φέρτε το μικρόφωνο πιο κοντά, κλείστε την καταστολή θορύβου και κρατήστε μία νότα για ολόκληρο δευτερόλεπτο.</translation>
    </message>
    <message>
        <source>Now talk as usual, and leave the room&apos;s machines running</source>
        <translation>Τώρα μιλήστε όπως συνήθως και αφήστε τα μηχανήματα του δωματίου σε λειτουργία</translation>
    </message>
    <message>
        <source>The better word suggestions have stopped working. If that keeps happening, download them again in the settings.</source>
        <translation>Οι καλύτερες προτάσεις λέξεων σταμάτησαν. Αν συνεχιστεί, κατεβάστε τις ξανά από τις ρυθμίσεις.</translation>
    </message>
    <message numerus="yes">
        <source>Carer: the security fixes are {months} months old. Install a newer GazeBrowser.</source>
        <translation>
            <numerusform>Φροντιστή: οι διορθώσεις ασφαλείας είναι {months} μήνα. Εγκαταστήστε νεότερο GazeBrowser.</numerusform>
            <numerusform>Φροντιστή: οι διορθώσεις ασφαλείας είναι {months} μηνών. Εγκαταστήστε νεότερο GazeBrowser.</numerusform>
        </translation>
    </message>
    <message>
        <source>Something went wrong. You can carry on.</source>
        <translation>Κάτι πήγε στραβά. Μπορείτε να συνεχίσετε.</translation>
    </message>
    <message>
        <source>{name} cannot be removed: {reason}.</source>
        <translation>Το {name} δεν μπορεί να αφαιρεθεί: {reason}.</translation>
    </message>
    <message>
        <source>{name} has no channels called x and y, so its first two channels are used.</source>
        <translation>Το {name} δεν έχει κανάλια x και y, γι&apos; αυτό χρησιμοποιούνται τα δύο πρώτα.</translation>
    </message>
    <message>
        <source>{name} comes from eye-tracking glasses, which cannot point at the screen. Use a tracker that is mounted on the screen.</source>
        <translation>Το {name} προέρχεται από γυαλιά ιχνηλάτησης, που δεν δείχνουν στην οθόνη. Χρησιμοποιήστε ιχνηλάτη στερεωμένο στην οθόνη.</translation>
    </message>
    <message>
        <source>The gaze stream needs an x and a y channel.</source>
        <translation>Η ροή βλέμματος χρειάζεται κανάλι x και y.</translation>
    </message>
    <message>
        <source>The gaze stream is in {unit}. It must be in pixels, or from 0 to 1.</source>
        <translation>Η ροή βλέμματος είναι σε {unit}. Πρέπει να είναι σε εικονοστοιχεία ή από 0 έως 1.</translation>
    </message>
    <message>
        <source>Search or enter an address</source>
        <translation>Αναζήτηση ή διεύθυνση</translation>
    </message>
    <message>
        <source>Go</source>
        <translation>Μετάβαση</translation>
    </message>
    <message>
        <source>Choose where “{name}” should go.</source>
        <translation>Επιλέξτε πού θα πάει το «{name}».</translation>
    </message>
    <message>
        <source>Choose something on the page.</source>
        <translation>Επιλέξτε κάτι στη σελίδα.</translation>
    </message>
    <message>
        <source>All the text</source>
        <translation>Όλο το κείμενο</translation>
    </message>
    <message>
        <source>Parts of this page are left out. The reading view can show all the text.</source>
        <translation>Μέρη της σελίδας παραλείπονται. Η προβολή ανάγνωσης μπορεί να δείξει όλο το κείμενο.</translation>
    </message>
    <message>
        <source>A part of this page could not be read.</source>
        <translation>Ένα μέρος της σελίδας δεν μπόρεσε να διαβαστεί.</translation>
    </message>
    <message>
        <source>Now choose where the piece should go.</source>
        <translation>Τώρα επιλέξτε πού θα πάει το πιόνι.</translation>
    </message>
    <message>
        <source>Its menu is open. Choose it again to click it.</source>
        <translation>Το μενού του είναι ανοιχτό. Επιλέξτε το ξανά για κλικ.</translation>
    </message>
    <message>
        <source>This pop-up could not be closed. Choose one of the buttons in it.</source>
        <translation>Αυτό το αναδυόμενο δεν έκλεισε. Επιλέξτε ένα από τα κουμπιά του.</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Κύλιση πάνω</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Κύλιση κάτω</translation>
    </message>
    <message>
        <source>Scroll left</source>
        <translation>Κύλιση αριστερά</translation>
    </message>
    <message>
        <source>Scroll right</source>
        <translation>Κύλιση δεξιά</translation>
    </message>
    <message>
        <source>Find in page</source>
        <translation>Εύρεση στη σελίδα</translation>
    </message>
    <message>
        <source>Swipe left</source>
        <translation>Σύρσιμο αριστερά</translation>
    </message>
    <message>
        <source>Swipe right</source>
        <translation>Σύρσιμο δεξιά</translation>
    </message>
    <message>
        <source>Swipe up</source>
        <translation>Σύρσιμο πάνω</translation>
    </message>
    <message>
        <source>Swipe down</source>
        <translation>Σύρσιμο κάτω</translation>
    </message>
    <message>
        <source>“{name}” stays pressed until you let go.</source>
        <translation>Το «{name}» μένει πατημένο μέχρι να το αφήσετε.</translation>
    </message>
    <message>
        <source>Let go</source>
        <translation>Απελευθέρωση</translation>
    </message>
    <message>
        <source>Which way should “{name}” go?</source>
        <translation>Προς τα πού να πάει το «{name}»;</translation>
    </message>
    <message>
        <source>The page did nothing with that swipe.</source>
        <translation>Η σελίδα δεν αντέδρασε στο σύρσιμο.</translation>
    </message>
    <message>
        <source>Good afternoon</source>
        <translation>Γεια σας</translation>
    </message>
    <message>
        <source>Good evening</source>
        <translation>Καλησπέρα</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Σμίκρυνση</translation>
    </message>
    <message>
        <source>Magnifier</source>
        <translation>Φακός</translation>
    </message>
    <message>
        <source>Now choose where to let go.</source>
        <translation>Τώρα επιλέξτε πού θα το αφήσετε.</translation>
    </message>
    <message>
        <source>Choose the spot again until the cross is on it, then choose what to do.</source>
        <translation>Επιλέξτε ξανά το σημείο ώσπου να πέσει πάνω του ο σταυρός, και μετά τι θα γίνει.</translation>
    </message>
    <message>
        <source>Choose the spot to magnify.</source>
        <translation>Επιλέξτε το σημείο για μεγέθυνση.</translation>
    </message>
    <message>
        <source>Let go here</source>
        <translation>Άφημα εδώ</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Κλικ</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>Διπλό κλικ</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>Δεξί κλικ</translation>
    </message>
    <message>
        <source>Hover</source>
        <translation>Κατάδειξη</translation>
    </message>
    <message>
        <source>Drag from here</source>
        <translation>Σύρσιμο από εδώ</translation>
    </message>
    <message>
        <source>Bring the cross onto the first word.</source>
        <translation>Φέρτε τον σταυρό στην πρώτη λέξη.</translation>
    </message>
    <message>
        <source>Bring the cross onto the last word.</source>
        <translation>Φέρτε τον σταυρό στην τελευταία λέξη.</translation>
    </message>
    <message>
        <source>Select text</source>
        <translation>Επιλογή κειμένου</translation>
    </message>
    <message>
        <source>Start here</source>
        <translation>Αρχή εδώ</translation>
    </message>
    <message>
        <source>End here</source>
        <translation>Τέλος εδώ</translation>
    </message>
    <message>
        <source>There is no text between these points.</source>
        <translation>Δεν υπάρχει κείμενο ανάμεσα στα σημεία.</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>Κλείσιμο</translation>
    </message>
    <message>
        <source>Page tools</source>
        <translation>Εργαλεία</translation>
    </message>
    <message>
        <source>Allow notifications</source>
        <translation>Να επιτραπούν ειδοποιήσεις</translation>
    </message>
    <message>
        <source>No notifications</source>
        <translation>Χωρίς ειδοποιήσεις</translation>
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
        <translation>Enter</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Backspace</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Στην αρχή</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>Στο τέλος</translation>
    </message>
    <message>
        <source>Page up</source>
        <translation>Σελίδα πάνω</translation>
    </message>
    <message>
        <source>Page down</source>
        <translation>Σελίδα κάτω</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Ctrl</translation>
    </message>
    <message>
        <source>Shift</source>
        <comment>the key that is held with another</comment>
        <translation>Shift</translation>
    </message>
    <message>
        <source>Alt</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Πλήκτρα</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Γράμματα</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Αριθμοί</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Μενού</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Αρχική</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Αυτός ο υπολογιστής</translation>
    </message>
    <message>
        <source>Not secure</source>
        <translation>Μη ασφαλές</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Παύση</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Έξοδος από πλήρη οθόνη</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Κατάδειξη</translation>
    </message>
    <message>
        <source>Now choose the exact spot.</source>
        <translation>Τώρα επιλέξτε το ακριβές σημείο.</translation>
    </message>
    <message>
        <source>Choose a spot on the page. To stop, choose Back.</source>
        <translation>Επιλέξτε ένα σημείο στη σελίδα. Για τέλος, επιλέξτε Πίσω.</translation>
    </message>
    <message>
        <source>This spot</source>
        <translation>Αυτό το σημείο</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Μεγέθυνση</translation>
    </message>
    <message>
        <source>Jump to top</source>
        <translation>Στην κορυφή</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Ανανέωση</translation>
    </message>
    <message>
        <source>Reading view</source>
        <translation>Προβολή ανάγνωσης</translation>
    </message>
    <message>
        <source>Video or sound</source>
        <translation>Βίντεο ή ήχος</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>Μεγαλύτερο</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>Μικρότερο</translation>
    </message>
    <message>
        <source>This page could not be opened</source>
        <translation>Η σελίδα δεν άνοιξε</translation>
    </message>
    <message>
        <source>This page has crashed</source>
        <translation>Η σελίδα κατέρρευσε</translation>
    </message>
    <message>
        <source>This page is not responding</source>
        <translation>Αυτή η σελίδα δεν αποκρίνεται</translation>
    </message>
    <message>
        <source>No site has this address. Check the spelling and the internet connection.</source>
        <translation>Κανένας ιστότοπος δεν έχει αυτή τη διεύθυνση. Ελέγξτε την ορθογραφία και τη σύνδεση.</translation>
    </message>
    <message>
        <source>This computer is not connected to the internet.</source>
        <translation>Ο υπολογιστής δεν είναι συνδεδεμένος στο διαδίκτυο.</translation>
    </message>
    <message>
        <source>The connection is not safe, so it was refused.</source>
        <translation>Η σύνδεση δεν είναι ασφαλής και απορρίφθηκε.</translation>
    </message>
    <message>
        <source>The site is not responding. Try again later.</source>
        <translation>Ο ιστότοπος δεν αποκρίνεται. Δοκιμάστε αργότερα.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Δεν υπάρχει τέτοιο αρχείο.</translation>
    </message>
    <message>
        <source>This page has crashed several times, so it will not be loaded again in this tab.</source>
        <translation>Η σελίδα κατέρρευσε αρκετές φορές και δεν θα ξαναφορτωθεί σε αυτή την καρτέλα.</translation>
    </message>
    <message>
        <source>Keep waiting</source>
        <translation>Αναμονή</translation>
    </message>
    <message>
        <source>Start page</source>
        <translation>Αρχική σελίδα</translation>
    </message>
    <message>
        <source>Close this tab</source>
        <translation>Κλείσιμο καρτέλας</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Προηγούμενο πεδίο</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Επόμενο πεδίο</translation>
    </message>
    <message>
        <source>Your unsent text is back. Undo removes it.</source>
        <translation>Το κείμενο που δεν στάλθηκε επανήλθε. Η Αναίρεση το αφαιρεί.</translation>
    </message>
    <message>
        <source>The page did not select those words, so nothing was changed.</source>
        <translation>Η σελίδα δεν επέλεξε αυτές τις λέξεις, οπότε δεν άλλαξε τίποτα.</translation>
    </message>
    <message>
        <source>The page has not sent the message yet. Your text is kept.</source>
        <translation>Η σελίδα δεν έστειλε ακόμη το μήνυμα. Το κείμενό σας διατηρείται.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was chosen.</source>
        <translation>Η σελίδα άλλαξε, οπότε δεν επιλέχθηκε τίποτα.</translation>
    </message>
    <message>
        <source>There is no other field.</source>
        <translation>Δεν υπάρχει άλλο πεδίο.</translation>
    </message>
    <message>
        <source>Text field</source>
        <translation>Πεδίο κειμένου</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Αποστολή</translation>
    </message>
    <message>
        <source>The page left the field. Your text is kept.</source>
        <translation>Η σελίδα έφυγε από το πεδίο. Το κείμενό σας διατηρείται.</translation>
    </message>
    <message>
        <source>The page did not take a new line. Edit has the Enter key itself.</source>
        <translation>Η σελίδα δεν δέχτηκε νέα γραμμή. Στην Επεξεργασία υπάρχει το ίδιο το πλήκτρο Enter.</translation>
    </message>
    <message>
        <source>The page did not take that key.</source>
        <translation>Η σελίδα δεν δέχτηκε αυτό το πλήκτρο.</translation>
    </message>
    <message>
        <source>The page did not take “{text}”.</source>
        <translation>Η σελίδα δεν δέχτηκε το «{text}».</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Επιλογή αρχείου</translation>
    </message>
    <message>
        <source>Choose what to send to {site}</source>
        <translation>Επιλέξτε τι θα σταλεί στο {site}</translation>
    </message>
    <message>
        <source>Folder above</source>
        <translation>Γονικός φάκελος</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Έγγραφα</translation>
    </message>
    <message>
        <source>Desktop</source>
        <translation>Επιφάνεια εργασίας</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Προσωπικός φάκελος</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Δίσκοι</translation>
    </message>
    <message>
        <source>This folder cannot be opened: {reason}</source>
        <translation>Ο φάκελος δεν ανοίγει: {reason}</translation>
    </message>
    <message>
        <source>P300 uses flashing pictures</source>
        <translation>Το P300 χρησιμοποιεί εικόνες που αναβοσβήνουν</translation>
    </message>
    <message>
        <source>Flashes can cause seizures in people with photosensitive epilepsy. If you have ever had a seizure, ask a doctor first. Have someone with you, and stop if you feel unwell.</source>
        <translation>Οι αναλαμπές μπορούν να προκαλέσουν κρίσεις σε άτομα με φωτοευαίσθητη επιληψία. Αν είχατε ποτέ κρίση, ρωτήστε πρώτα γιατρό. Έχετε κάποιον μαζί σας και σταματήστε αν νιώσετε αδιαθεσία.</translation>
    </message>
    <message>
        <source>I understand</source>
        <translation>Κατάλαβα</translation>
    </message>
    <message>
        <source>Choose a word</source>
        <translation>Επιλογή λέξης</translation>
    </message>
    <message>
        <source>Choose the word that you want to change.</source>
        <translation>Επιλέξτε τη λέξη που θέλετε να αλλάξετε.</translation>
    </message>
    <message>
        <source>The whole sentence</source>
        <translation>Όλη η πρόταση</translation>
    </message>
    <message>
        <source>Only the word</source>
        <translation>Μόνο η λέξη</translation>
    </message>
    <message>
        <source>Retype it</source>
        <translation>Γράψιμο από την αρχή</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Διαγραφή</translation>
    </message>
    <message>
        <source>Write before it</source>
        <translation>Γράψιμο πριν</translation>
    </message>
    <message>
        <source>Write after it</source>
        <translation>Γράψιμο μετά</translation>
    </message>
    <message>
        <source>Leave it selected</source>
        <translation>Να μείνει επιλεγμένο</translation>
    </message>
    <message>
        <source>The text has changed meanwhile. Choose the word again.</source>
        <translation>Το κείμενο άλλαξε στο μεταξύ. Επιλέξτε ξανά τη λέξη.</translation>
    </message>
    <message>
        <source>Word back</source>
        <translation>Λέξη πίσω</translation>
    </message>
    <message>
        <source>Letter back</source>
        <translation>Γράμμα πίσω</translation>
    </message>
    <message>
        <source>Letter forward</source>
        <translation>Γράμμα μπροστά</translation>
    </message>
    <message>
        <source>Word forward</source>
        <translation>Λέξη μπροστά</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Επικόλληση</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Περισσότερα</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Κεφαλαία</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>Υποβολή</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Απόκρυψη</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Εμφάνιση</translation>
    </message>
    <message>
        <source>Accents</source>
        <translation>Τόνοι</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>Νέα γραμμή</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Επεξεργασία</translation>
    </message>
    <message>
        <source>That is too long to paste. The limit is {count} characters.</source>
        <translation>Είναι πολύ μεγάλο για επικόλληση. Το όριο είναι {count} χαρακτήρες.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Μπροστά</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Καρτέλες</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Έξοδος</translation>
    </message>
    <message>
        <source>You may need someone&apos;s help to start it again. For a break, choose Rest instead.</source>
        <translation>Ίσως χρειαστείτε βοήθεια για να το ξεκινήσετε ξανά. Για διάλειμμα, επιλέξτε Ανάπαυση.</translation>
    </message>
    <message>
        <source>Quit GazeBrowser?</source>
        <translation>Έξοδος από το GazeBrowser;</translation>
    </message>
    <message>
        <source>Resting</source>
        <translation>Σε ανάπαυση</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Συνέχιση</translation>
    </message>
    <message>
        <source>The page did not accept that choice. Check what it shows now.</source>
        <translation>Η σελίδα δεν δέχτηκε αυτή την επιλογή. Ελέγξτε τι δείχνει τώρα.</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Μαύρο</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Γκρι</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Λευκό</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Καφέ</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Κόκκινο</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Πορτοκαλί</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Κίτρινο</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Πράσινο</translation>
    </message>
    <message>
        <source>Turquoise</source>
        <translation>Τιρκουάζ</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Μπλε</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Μοβ</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Ροζ</translation>
    </message>
    <message>
        <source>Colour code</source>
        <translation>Κωδικός χρώματος</translation>
    </message>
    <message>
        <source>A colour code has six characters from 0 to 9 and a to f, such as #3366cc.</source>
        <translation>Ένας κωδικός χρώματος έχει έξι χαρακτήρες από 0 έως 9 και a έως f, όπως #3366cc.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Χρώμα</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Ημέρα</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Εβδομάδα</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Μήνας</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Έτος</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Ώρα</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Λεπτό</translation>
    </message>
    <message>
        <source>The page does not allow that value, so the nearest allowed one was set.</source>
        <translation>Η σελίδα δεν επιτρέπει αυτή την τιμή, γι&apos; αυτό ορίστηκε η πλησιέστερη.</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Λίστα</translation>
    </message>
    <message>
        <source>The page did not accept the new value.</source>
        <translation>Η σελίδα δεν δέχτηκε τη νέα τιμή.</translation>
    </message>
    <message>
        <source>The page has changed the value.</source>
        <translation>Η σελίδα άλλαξε την τιμή.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB and {pixels} megapixels.</source>
        <translation>Το {name} είναι πολύ μεγάλο. Το όριο είναι {size} MB και {pixels} megapixel.</translation>
    </message>
    <message>
        <source>Bookmark added.</source>
        <translation>Προστέθηκε σελιδοδείκτης.</translation>
    </message>
    <message>
        <source>Remove bookmark</source>
        <translation>Αφαίρεση σελιδοδείκτη</translation>
    </message>
    <message>
        <source>Bookmark this page</source>
        <translation>Προσθήκη σελιδοδείκτη</translation>
    </message>
    <message>
        <source>Open a page that you like. Then come back here and choose “Bookmark this page”.</source>
        <translation>Ανοίξτε μια σελίδα που σας αρέσει. Μετά επιστρέψτε εδώ και επιλέξτε «Προσθήκη σελιδοδείκτη».</translation>
    </message>
    <message>
        <source>The pages that you visit are listed here.</source>
        <translation>Εδώ εμφανίζονται οι σελίδες που επισκέπτεστε.</translation>
    </message>
    <message>
        <source>Clear the whole history?</source>
        <translation>Διαγραφή όλου του ιστορικού;</translation>
    </message>
    <message>
        <source>{site} wants to show notifications</source>
        <translation>Το {site} θέλει να εμφανίζει ειδοποιήσεις</translation>
    </message>
    <message>
        <source>{site} wants to use the microphone</source>
        <translation>Το {site} θέλει να χρησιμοποιήσει το μικρόφωνο</translation>
    </message>
    <message>
        <source>{site} wants to use the camera</source>
        <translation>Το {site} θέλει να χρησιμοποιήσει την κάμερα</translation>
    </message>
    <message>
        <source>{site} wants to use the camera and the microphone</source>
        <translation>Το {site} θέλει να χρησιμοποιήσει κάμερα και μικρόφωνο</translation>
    </message>
    <message>
        <source>{site} wants to know where you are</source>
        <translation>Το {site} θέλει να μάθει πού βρίσκεστε</translation>
    </message>
    <message>
        <source>{site} wants to read what you copied</source>
        <translation>Το {site} θέλει να διαβάσει ό,τι αντιγράψατε</translation>
    </message>
    <message>
        <source>{site} wants to see this computer&apos;s fonts</source>
        <translation>Το {site} θέλει να δει τις γραμματοσειρές του υπολογιστή</translation>
    </message>
    <message>
        <source>This page</source>
        <translation>Αυτή η σελίδα</translation>
    </message>
    <message>
        <source>Silence this page</source>
        <translation>Σίγαση της σελίδας</translation>
    </message>
    <message>
        <source>Leave this page?</source>
        <translation>Έξοδος από τη σελίδα;</translation>
    </message>
    <message>
        <source>{site} says</source>
        <translation>Το {site} λέει</translation>
    </message>
    <message>
        <source>What you entered may be lost.</source>
        <translation>Όσα γράψατε μπορεί να χαθούν.</translation>
    </message>
    <message>
        <source>Stay</source>
        <translation>Παραμονή</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Αποχώρηση</translation>
    </message>
    <message>
        <source>Write an answer</source>
        <translation>Γράψτε απάντηση</translation>
    </message>
    <message>
        <source>Sign in to {site}</source>
        <translation>Σύνδεση στο {site}</translation>
    </message>
    <message>
        <source>This connection is not secure. Others could read your password.</source>
        <translation>Η σύνδεση δεν είναι ασφαλής. Άλλοι μπορεί να διαβάσουν τον κωδικό σας.</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Σύνδεση</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Όνομα χρήστη</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Κωδικός</translation>
    </message>
    <message>
        <source>{site} asks for a permission</source>
        <translation>Το {site} ζητά άδεια</translation>
    </message>
    <message>
        <source>The security certificate of {site} is not valid</source>
        <translation>Το πιστοποιητικό ασφαλείας του {site} δεν είναι έγκυρο</translation>
    </message>
    <message>
        <source>Someone may be pretending to be this site, to steal passwords.</source>
        <translation>Κάποιος ίσως παριστάνει αυτόν τον ιστότοπο για να κλέψει κωδικούς.</translation>
    </message>
    <message>
        <source>Open it anyway</source>
        <translation>Άνοιγμα παρ&apos; όλα αυτά</translation>
    </message>
    <message>
        <source>Stay safe</source>
        <translation>Παραμονή σε ασφάλεια</translation>
    </message>
    <message>
        <source>Save this file?</source>
        <translation>Αποθήκευση του αρχείου;</translation>
    </message>
    <message>
        <source>Save and open</source>
        <translation>Αποθήκευση και άνοιγμα</translation>
    </message>
    <message>
        <source>{site} wants to open another page</source>
        <translation>Το {site} θέλει να ανοίξει άλλη σελίδα</translation>
    </message>
    <message>
        <source>That password is wrong.</source>
        <translation>Ο κωδικός είναι λάθος.</translation>
    </message>
    <message>
        <source>This document needs a password.</source>
        <translation>Αυτό το έγγραφο χρειάζεται κωδικό.</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Δοκιμή</translation>
    </message>
    <message>
        <source>Show this time</source>
        <translation>Δείξε τον χρόνο</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Άλλες ρυθμίσεις</translation>
    </message>
    <message>
        <source>Changes are saved at once. The person must confirm any that could lock them out.</source>
        <translation>Οι αλλαγές αποθηκεύονται αμέσως. Το άτομο επιβεβαιώνει όσες θα μπορούσαν να το αποκλείσουν.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Άλλο</translation>
    </message>
    <message>
        <source>Much less</source>
        <translation>Πολύ λιγότερο</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Λιγότερο</translation>
    </message>
    <message>
        <source>Much more</source>
        <translation>Πολύ περισσότερο</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Προεπιλογή</translation>
    </message>
    <message>
        <source>Choose the tabs to close.</source>
        <translation>Επιλέξτε καρτέλες για κλείσιμο.</translation>
    </message>
    <message>
        <source>New tab</source>
        <translation>Νέα καρτέλα</translation>
    </message>
    <message>
        <source>Choose tabs to close</source>
        <translation>Κλείσιμο καρτελών</translation>
    </message>
    <message>
        <source>Keep this change?</source>
        <translation>Να μείνει αυτή η αλλαγή;</translation>
    </message>
    <message numerus="yes">
        <source>Choose Keep in the new way, to show that it works. Otherwise the change is undone within {seconds} seconds.</source>
        <translation>
            <numerusform>Επιλέξτε «Διατήρηση» με τον νέο τρόπο, για να φανεί ότι λειτουργεί. Αλλιώς η αλλαγή αναιρείται μέσα σε {seconds} δευτερόλεπτο.</numerusform>
            <numerusform>Επιλέξτε «Διατήρηση» με τον νέο τρόπο, για να φανεί ότι λειτουργεί. Αλλιώς η αλλαγή αναιρείται μέσα σε {seconds} δευτερόλεπτα.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Διατήρηση</translation>
    </message>
    <message>
        <source>A click does not count here. The person must choose Keep in their own way.</source>
        <translation>Το κλικ δεν μετρά εδώ. Το άτομο πρέπει να επιλέξει «Διατήρηση» με τον δικό του τρόπο.</translation>
    </message>
    <message>
        <source>The new way of choosing is not working yet. Connect its device or calibrate it first.</source>
        <translation>Ο νέος τρόπος επιλογής δεν λειτουργεί ακόμη. Συνδέστε πρώτα τη συσκευή ή βαθμονομήστε την.</translation>
    </message>
    <message>
        <source>The change was not confirmed, so it has been undone.</source>
        <translation>Η αλλαγή δεν επιβεβαιώθηκε, γι&apos; αυτό αναιρέθηκε.</translation>
    </message>
    <message>
        <source>done</source>
        <translation>έγινε</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>παραλείφθηκε</translation>
    </message>
    <message>
        <source>repeated</source>
        <translation>επαναλήφθηκε</translation>
    </message>
    <message>
        <source>About to begin</source>
        <translation>Ξεκινά σε λίγο</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Σε εξέλιξη</translation>
    </message>
    <message>
        <source>Waiting for the participant</source>
        <translation>Αναμονή για τον συμμετέχοντα</translation>
    </message>
    <message>
        <source>The study is over.</source>
        <translation>Η μελέτη τελείωσε.</translation>
    </message>
    <message>
        <source>Session {number}</source>
        <translation>Συνεδρία {number}</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Σε παύση</translation>
    </message>
    <message>
        <source>Recording to {name}</source>
        <translation>Καταγραφή στο {name}</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>Χωρίς καταγραφή</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Επανάληψη</translation>
    </message>
    <message>
        <source>Go to the marked step</source>
        <translation>Στο σημειωμένο βήμα</translation>
    </message>
    <message>
        <source>Quit, and go on later</source>
        <translation>Έξοδος και συνέχεια αργότερα</translation>
    </message>
    <message>
        <source>Write a note, with no names, and press Enter</source>
        <translation>Γράψτε σημείωση, χωρίς ονόματα, και πατήστε Enter</translation>
    </message>
    <message>
        <source>Looking times</source>
        <translation>Χρόνοι βλέμματος</translation>
    </message>
    <message>
        <source>The flashes run late: {late} of the last {count}. They come every {actual} ms, and {wanted} ms is set. Close other programs.</source>
        <translation>Οι αναλαμπές καθυστερούν: {late} από τις τελευταίες {count}. Έρχονται κάθε {actual} ms, ενώ η ρύθμιση είναι {wanted} ms. Κλείστε άλλα προγράμματα.</translation>
    </message>
    <message>
        <source>Step {number} of {count}</source>
        <translation>Βήμα {number} από {count}</translation>
    </message>
    <message>
        <source>The study is waiting</source>
        <translation>Η μελέτη περιμένει</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Σταυρός</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Ολοκλήρωση</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>Αυτή ήταν η τελευταία ερώτηση.</translation>
    </message>
    <message>
        <source>To change an answer, choose Back.</source>
        <translation>Για να αλλάξετε απάντηση, επιλέξτε Πίσω.</translation>
    </message>
    <message>
        <source>Question {number} of {count}</source>
        <translation>Ερώτηση {number} από {count}</translation>
    </message>
    <message>
        <source>The experimenter reads out the question.</source>
        <translation>Ο ερευνητής διαβάζει την ερώτηση.</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Χωρίς απάντηση</translation>
    </message>
    <message>
        <source>A little less</source>
        <translation>Λίγο λιγότερο</translation>
    </message>
    <message>
        <source>A little more</source>
        <translation>Λίγο περισσότερο</translation>
    </message>
    <message>
        <source>A task in the browser</source>
        <translation>Εργασία στο πρόγραμμα περιήγησης</translation>
    </message>
    <message>
        <source>Next: {name}</source>
        <translation>Επόμενο: {name}</translation>
    </message>
    <message>
        <source>Leave the task</source>
        <translation>Έξοδος από την εργασία</translation>
    </message>
    <message>
        <source>The task is done</source>
        <translation>Η εργασία έγινε</translation>
    </message>
    <message>
        <source>Level {number} of {count}</source>
        <translation>Επίπεδο {number} από {count}</translation>
    </message>
    <message>
        <source>Spelling by P300</source>
        <translation>Γραφή με P300</translation>
    </message>
    <message>
        <source>You spelled {word}.</source>
        <translation>Γράψατε {word}.</translation>
    </message>
    <message>
        <source>P300 calibration</source>
        <translation>Βαθμονόμηση P300</translation>
    </message>
    <message>
        <source>Run {number} of at most {count} comes next.</source>
        <translation>Ακολουθεί ο γύρος {number} από {count} το πολύ.</translation>
    </message>
    <message>
        <source>Keep them closed until you hear a chime. Then look at the cross.</source>
        <translation>Κρατήστε τα κλειστά ώσπου να ακούσετε ένα κουδούνι. Μετά κοιτάξτε τον σταυρό.</translation>
    </message>
    <message>
        <source>Close your eyes</source>
        <translation>Κλείστε τα μάτια</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>Μάτια κλειστά</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>Μάτια ανοιχτά</translation>
    </message>
    <message>
        <source>{seconds} s are left.</source>
        <translation>Απομένουν {seconds} δευτ.</translation>
    </message>
    <message>
        <source>The alpha frequency is {hertz} Hz.</source>
        <translation>Η συχνότητα άλφα είναι {hertz} Hz.</translation>
    </message>
    <message>
        <source>No alpha rhythm answered to the eyes. The calibration will estimate it.</source>
        <translation>Κανένας ρυθμός άλφα δεν αντέδρασε στα μάτια. Θα τον εκτιμήσει η βαθμονόμηση.</translation>
    </message>
    <message>
        <source>That was the last session of training.</source>
        <translation>Αυτή ήταν η τελευταία συνεδρία εξάσκησης.</translation>
    </message>
    <message>
        <source>That is all for today</source>
        <translation>Αυτά για σήμερα</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Οδηγίες</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Διάλειμμα</translation>
    </message>
    <message>
        <source>The break is over.</source>
        <translation>Το διάλειμμα τελείωσε.</translation>
    </message>
    <message>
        <source>Minutes left: {minutes}</source>
        <translation>Λεπτά που απομένουν: {minutes}</translation>
    </message>
    <message>
        <source>Looking at a cross</source>
        <translation>Βλέμμα σε σταυρό</translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation>Ερωτηματολόγιο</translation>
    </message>
    <message>
        <source>Checking the devices</source>
        <translation>Έλεγχος συσκευών</translation>
    </message>
    <message>
        <source>A device needs attention</source>
        <translation>Μια συσκευή θέλει έλεγχο</translation>
    </message>
    <message>
        <source>The devices are ready</source>
        <translation>Οι συσκευές είναι έτοιμες</translation>
    </message>
    <message>
        <source>{name} is not a text file.</source>
        <translation>Το {name} δεν είναι αρχείο κειμένου.</translation>
    </message>
    <message>
        <source>The text encoding of {name} is unknown. Save it as UTF-8.</source>
        <translation>Η κωδικοποίηση του {name} είναι άγνωστη. Αποθηκεύστε το ως UTF-8.</translation>
    </message>
    <message>
        <source>{name} is too complex to read. Use a smaller file.</source>
        <translation>Το {name} είναι πολύ σύνθετο για ανάγνωση. Χρησιμοποιήστε μικρότερο αρχείο.</translation>
    </message>
    <message>
        <source>{name} has too many cells. Save the list on its own.</source>
        <translation>Το {name} έχει πάρα πολλά κελιά. Αποθηκεύστε τη λίστα χωριστά.</translation>
    </message>
    <message>
        <source>Save this document</source>
        <translation>Αποθήκευση εγγράφου</translation>
    </message>
    <message>
        <source>Fill in its form</source>
        <translation>Συμπλήρωση φόρμας</translation>
    </message>
    <message>
        <source>Point here</source>
        <translation>Κατάδειξη εδώ</translation>
    </message>
    <message>
        <source>{column}, row {row}</source>
        <translation>{column}, γραμμή {row}</translation>
    </message>
    <message>
        <source>Column {column}, row {row}</source>
        <translation>Στήλη {column}, γραμμή {row}</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Σύνδεσμος</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>Κουμπί</translation>
    </message>
    <message>
        <source>Tick box</source>
        <translation>Πλαίσιο επιλογής</translation>
    </message>
    <message>
        <source>Scrolling box</source>
        <translation>Πλαίσιο κύλισης</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Σύρσιμο</translation>
    </message>
    <message>
        <source>Press and hold</source>
        <translation>Παρατεταμένο πάτημα</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translation>Σύρσιμο</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Ρυθμιστικό</translation>
    </message>
    <message>
        <source>See In The World</source>
        <translation>Δες τον κόσμο</translation>
    </message>
    <message>
        <source>Choose Tabs, then New tab.</source>
        <translation>Επιλέξτε Καρτέλες και μετά Νέα καρτέλα.</translation>
    </message>
    <message>
        <source>Choose Tabs, then the first tab.</source>
        <translation>Επιλέξτε Καρτέλες και μετά την πρώτη καρτέλα.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then New tab.</source>
        <translation>Επιλέξτε Μενού, μετά Καρτέλες και μετά Νέα καρτέλα.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then the first tab.</source>
        <translation>Επιλέξτε Μενού, μετά Καρτέλες και μετά την πρώτη καρτέλα.</translation>
    </message>
    <message>
        <source>Choose Menu, then Settings.</source>
        <translation>Επιλέξτε Μενού και μετά Ρυθμίσεις.</translation>
    </message>
    <message>
        <source>Choose General.</source>
        <translation>Επιλέξτε Γενικά.</translation>
    </message>
    <message>
        <source>Turn the gaze dot on. It may be on a later page.</source>
        <translation>Ενεργοποιήστε την κουκκίδα βλέμματος. Ίσως είναι σε επόμενη σελίδα.</translation>
    </message>
    <message>
        <source>Turn it off again.</source>
        <translation>Απενεργοποιήστε την ξανά.</translation>
    </message>
    <message>
        <source>Go back to the page.</source>
        <translation>Επιστρέψτε στη σελίδα.</translation>
    </message>
    <message>
        <source>Choose the search box.</source>
        <translation>Επιλέξτε το πλαίσιο αναζήτησης.</translation>
    </message>
    <message>
        <source>Type {address} and choose Go.</source>
        <translation>Γράψτε {address} και επιλέξτε Μετάβαση.</translation>
    </message>
    <message>
        <source>For Latin letters, choose Edit, then English.</source>
        <translation>Για λατινικά γράμματα, επιλέξτε Επεξεργασία και μετά English.</translation>
    </message>
    <message>
        <source>Write “{phrase}”. Take a suggested word at least once.</source>
        <translation>Γράψτε «{phrase}». Πάρτε τουλάχιστον μία προτεινόμενη λέξη.</translation>
    </message>
    <message>
        <source>Your message</source>
        <translation>Το μήνυμά σας</translation>
    </message>
    <message>
        <source>Choose Page tools, then Bookmark this page.</source>
        <translation>Επιλέξτε Εργαλεία και μετά Προσθήκη σελιδοδείκτη.</translation>
    </message>
    <message>
        <source>Choose Menu, then Bookmarks, then your bookmark.</source>
        <translation>Επιλέξτε Μενού, μετά Σελιδοδείκτες και μετά τον δικό σας.</translation>
    </message>
    <message>
        <source>Keep your eyes on the lantern until it is lit.</source>
        <translation>Κοιτάξτε το φανάρι ώσπου να ανάψει.</translation>
    </message>
    <message>
        <source>Look at each mole until it gives the carrot back.</source>
        <translation>Κοιτάξτε κάθε τυφλοπόντικα ώσπου να επιστρέψει το καρότο.</translation>
    </message>
    <message>
        <source>Well played, {name}. That is {score} points.</source>
        <translation>Μπράβο, {name}. Είναι {score} πόντοι.</translation>
    </message>
    <message>
        <source>Not this time, {name}. You can do it.</source>
        <translation>Όχι αυτή τη φορά, {name}. Μπορείτε να τα καταφέρετε.</translation>
    </message>
    <message>
        <source>Steady work, {name}. Your practice is paying off.</source>
        <translation>Σταθερή δουλειά, {name}. Η εξάσκηση αποδίδει.</translation>
    </message>
    <message>
        <source>Keep at it, {name}. Every try trains you, and the next will be easier.</source>
        <translation>Συνεχίστε, {name}. Κάθε προσπάθεια σας εξασκεί και η επόμενη θα είναι ευκολότερη.</translation>
    </message>
    <message>
        <source>Lovely, {name}. The people close to you will be glad to hear it.</source>
        <translation>Υπέροχα, {name}. Οι δικοί σας θα χαρούν να το μάθουν.</translation>
    </message>
    <message>
        <source>Never mind, {name}. The people close to you admire that you keep trying.</source>
        <translation>Δεν πειράζει, {name}. Οι δικοί σας θαυμάζουν που συνεχίζετε.</translation>
    </message>
    <message>
        <source>A new personal best!</source>
        <translation>Νέο προσωπικό ρεκόρ!</translation>
    </message>
    <message>
        <source>You made fewer slips than last time.</source>
        <translation>Κάνατε λιγότερα λάθη από την προηγούμενη φορά.</translation>
    </message>
    <message>
        <source>You were quicker than last time.</source>
        <translation>Κάνατε λιγότερο χρόνο από την προηγούμενη φορά.</translation>
    </message>
    <message>
        <source>A short rest often helps.</source>
        <translation>Λίγη ξεκούραση συχνά βοηθά.</translation>
    </message>
    <message>
        <source>Your assignment: pass “{level}”.</source>
        <translation>Η αποστολή σας: περάστε το «{level}».</translation>
    </message>
    <message>
        <source>Your assignment: win the trophy of “{level}” with no wasted step.</source>
        <translation>Η αποστολή σας: κερδίστε το τρόπαιο του «{level}» χωρίς περιττό βήμα.</translation>
    </message>
    <message>
        <source>The lighthouse shines again. Can you beat your own best?</source>
        <translation>Ο φάρος λάμπει ξανά. Μπορείτε να σπάσετε το ρεκόρ σας;</translation>
    </message>
    <message>
        <source>Go back, scroll further down and open the cave.</source>
        <translation>Γυρίστε πίσω, κυλήστε πιο κάτω και ανοίξτε τη σπηλιά.</translation>
    </message>
    <message>
        <source>Scroll down and open the tower.</source>
        <translation>Κυλήστε κάτω και ανοίξτε τον πύργο.</translation>
    </message>
    <message>
        <source>The wizard keeps the flame for the lighthouse. Scroll down to look for him.</source>
        <translation>Ο μάγος φυλά τη φλόγα του φάρου. Κυλήστε κάτω για να τον βρείτε.</translation>
    </message>
    <message>
        <source>The tower</source>
        <translation>Ο πύργος</translation>
    </message>
    <message>
        <source>The path goes on through the wood.</source>
        <translation>Το μονοπάτι συνεχίζει μέσα στο δάσος.</translation>
    </message>
    <message>
        <source>The moles have not seen him. Keep going.</source>
        <translation>Οι τυφλοπόντικες δεν τον είδαν. Συνεχίστε.</translation>
    </message>
    <message>
        <source>The cave</source>
        <translation>Η σπηλιά</translation>
    </message>
    <message>
        <source>He is not at home, but here is the key to the cave. Go back.</source>
        <translation>Δεν είναι σπίτι, αλλά να το κλειδί της σπηλιάς. Γυρίστε πίσω.</translation>
    </message>
    <message>
        <source>The cave is locked. Go back and try the tower.</source>
        <translation>Η σπηλιά είναι κλειδωμένη. Γυρίστε πίσω και δοκιμάστε τον πύργο.</translation>
    </message>
    <message>
        <source>What does a lighthouse warn ships of?</source>
        <translation>Για τι προειδοποιεί τα πλοία ο φάρος;</translation>
    </message>
    <message>
        <source>rocks</source>
        <translation>βράχια</translation>
    </message>
    <message>
        <source>wool</source>
        <translation>μαλλί</translation>
    </message>
    <message>
        <source>bees</source>
        <translation>μέλισσες</translation>
    </message>
    <message>
        <source>What is water when it freezes?</source>
        <translation>Τι γίνεται το νερό όταν παγώνει;</translation>
    </message>
    <message>
        <source>ice</source>
        <translation>πάγος</translation>
    </message>
    <message>
        <source>sand</source>
        <translation>άμμος</translation>
    </message>
    <message>
        <source>What chiefly pulls the tides?</source>
        <translation>Τι προκαλεί κυρίως τις παλίρροιες;</translation>
    </message>
    <message>
        <source>moon</source>
        <translation>σελήνη</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>άνεμος</translation>
    </message>
    <message>
        <source>rain</source>
        <translation>βροχή</translation>
    </message>
    <message>
        <source>Where does a compass point?</source>
        <translation>Τι δείχνει η πυξίδα;</translation>
    </message>
    <message>
        <source>north</source>
        <translation>βορρά</translation>
    </message>
    <message>
        <source>east</source>
        <translation>ανατολή</translation>
    </message>
    <message>
        <source>west</source>
        <translation>δύση</translation>
    </message>
    <message>
        <source>Which planet is called the red one?</source>
        <translation>Ποιος πλανήτης λέγεται κόκκινος;</translation>
    </message>
    <message>
        <source>Mars</source>
        <translation>Άρης</translation>
    </message>
    <message>
        <source>Venus</source>
        <translation>Αφροδίτη</translation>
    </message>
    <message>
        <source>Saturn</source>
        <translation>Κρόνος</translation>
    </message>
    <message>
        <source>Which river flows through Cairo?</source>
        <translation>Ποιος ποταμός περνά από το Κάιρο;</translation>
    </message>
    <message>
        <source>Nile</source>
        <translation>Νείλος</translation>
    </message>
    <message>
        <source>Rhine</source>
        <translation>Ρήνος</translation>
    </message>
    <message>
        <source>Volga</source>
        <translation>Βόλγας</translation>
    </message>
    <message>
        <source>Which city is the capital of Norway?</source>
        <translation>Ποια είναι η πρωτεύουσα της Νορβηγίας;</translation>
    </message>
    <message>
        <source>Oslo</source>
        <translation>Όσλο</translation>
    </message>
    <message>
        <source>Riga</source>
        <translation>Ρίγα</translation>
    </message>
    <message>
        <source>Lima</source>
        <translation>Λίμα</translation>
    </message>
    <message>
        <source>Who composed The Four Seasons?</source>
        <translation>Ποιος συνέθεσε τις Τέσσερις Εποχές;</translation>
    </message>
    <message>
        <source>Vivaldi</source>
        <translation>Βιβάλντι</translation>
    </message>
    <message>
        <source>Verdi</source>
        <translation>Βέρντι</translation>
    </message>
    <message>
        <source>Mozart</source>
        <translation>Μότσαρτ</translation>
    </message>
    <message>
        <source>Which metal has the symbol Sn?</source>
        <translation>Ποιο μέταλλο έχει το σύμβολο Sn;</translation>
    </message>
    <message>
        <source>tin</source>
        <translation>κασσίτερος</translation>
    </message>
    <message>
        <source>zinc</source>
        <translation>ψευδάργυρος</translation>
    </message>
    <message>
        <source>silver</source>
        <translation>ασήμι</translation>
    </message>
    <message>
        <source>Which planet turns most slowly?</source>
        <translation>Ποιος πλανήτης περιστρέφεται πιο αργά;</translation>
    </message>
    <message>
        <source>Choose Page tools, then Zoom, and make the page larger.</source>
        <translation>Επιλέξτε Εργαλεία, μετά Μεγέθυνση, και μεγαλώστε τη σελίδα.</translation>
    </message>
    <message>
        <source>Choose the field, and submit one of these: {answers}</source>
        <translation>Επιλέξτε το πεδίο και υποβάλετε ένα από αυτά: {answers}</translation>
    </message>
    <message>
        <source>Not quite. Try again.</source>
        <translation>Όχι ακριβώς. Δοκιμάστε ξανά.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Η απάντησή σας</translation>
    </message>
    <message>
        <source>The owl writes very small. Zoom in to read her questions.</source>
        <translation>Η κουκουβάγια γράφει πολύ μικρά. Μεγεθύνετε για να διαβάσετε τις ερωτήσεις της.</translation>
    </message>
    <message>
        <source>Open the globe.</source>
        <translation>Ανοίξτε την υδρόγειο.</translation>
    </message>
    <message>
        <source>Choose its field, then Edit, Paste and OK.</source>
        <translation>Επιλέξτε το πεδίο του και μετά Επεξεργασία, Επικόλληση και Εντάξει.</translation>
    </message>
    <message>
        <source>Choose Send.</source>
        <translation>Επιλέξτε Αποστολή.</translation>
    </message>
    <message>
        <source>Choose Page tools, then Select text, and copy a number.</source>
        <translation>Επιλέξτε Εργαλεία, μετά Επιλογή κειμένου, και αντιγράψτε έναν αριθμό.</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Γεωγραφικό πλάτος</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Γεωγραφικό μήκος</translation>
    </message>
    <message>
        <source>Both numbers must be copied and pasted, each into its own field.</source>
        <translation>Και οι δύο αριθμοί πρέπει να αντιγραφούν και να επικολληθούν, καθένας στο πεδίο του.</translation>
    </message>
    <message>
        <source>A ship is lost in the fog. Find her place on the globe.</source>
        <translation>Ένα πλοίο χάθηκε στην ομίχλη. Βρείτε τη θέση του στην υδρόγειο.</translation>
    </message>
    <message>
        <source>The globe</source>
        <translation>Η υδρόγειος</translation>
    </message>
    <message>
        <source>The lanterns</source>
        <translation>Τα φανάρια</translation>
    </message>
    <message>
        <source>The island&apos;s lighthouse has gone dark. Light the way: rest your eyes on each lantern for three seconds.</source>
        <translation>Ο φάρος του νησιού έσβησε. Φωτίστε τον δρόμο: κοιτάξτε κάθε φανάρι για τρία δευτερόλεπτα.</translation>
    </message>
    <message>
        <source>The path is lit. Something rustles in the garden.</source>
        <translation>Το μονοπάτι φωτίστηκε. Κάτι θροΐζει στον κήπο.</translation>
    </message>
    <message>
        <source>The moles</source>
        <translation>Οι τυφλοπόντικες</translation>
    </message>
    <message>
        <source>Moles are raiding the garden. Each shows for four seconds. Look at it for two, and it gives up.</source>
        <translation>Τυφλοπόντικες ρημάζουν τον κήπο. Καθένας φαίνεται για τέσσερα δευτερόλεπτα. Κοιτάξτε τον για δύο και τα παρατά.</translation>
    </message>
    <message>
        <source>The moles make peace, and tell of a wizard who keeps a flame.</source>
        <translation>Οι τυφλοπόντικες κάνουν ειρήνη και μιλούν για έναν μάγο που φυλά μια φλόγα.</translation>
    </message>
    <message>
        <source>The wizard</source>
        <translation>Ο μάγος</translation>
    </message>
    <message>
        <source>Find the wizard. Scroll along the path, and open the places on the way.</source>
        <translation>Βρείτε τον μάγο. Κυλήστε στο μονοπάτι και ανοίξτε τα μέρη που συναντάτε.</translation>
    </message>
    <message>
        <source>The wizard hands you the flame. The key to the lighthouse is with the owl.</source>
        <translation>Ο μάγος σας δίνει τη φλόγα. Το κλειδί του φάρου το έχει η κουκουβάγια.</translation>
    </message>
    <message>
        <source>Look at the bottom edge to scroll. To open a place, rest on it, then choose its button at the side.</source>
        <translation>Κοιτάξτε την κάτω άκρη για κύλιση. Για να ανοίξετε ένα μέρος, κοιτάξτε το και μετά επιλέξτε το κουμπί του στο πλάι.</translation>
    </message>
    <message>
        <source>The owl&apos;s quiz</source>
        <translation>Το κουίζ της κουκουβάγιας</translation>
    </message>
    <message>
        <source>Zoom in, and type the answers to five questions. The third wrong answer ends the quiz.</source>
        <translation>Μεγεθύνετε και γράψτε τις απαντήσεις σε πέντε ερωτήσεις. Η τρίτη λάθος απάντηση τελειώνει το κουίζ.</translation>
    </message>
    <message>
        <source>The owl gives up the key. Out in the fog, a ship&apos;s bell rings.</source>
        <translation>Η κουκουβάγια δίνει το κλειδί. Μέσα στην ομίχλη χτυπά η καμπάνα ενός πλοίου.</translation>
    </message>
    <message>
        <source>The lost ship</source>
        <translation>Το χαμένο πλοίο</translation>
    </message>
    <message>
        <source>Tell the ship where she is. Copy two numbers from the chart, and paste each into its field.</source>
        <translation>Πείτε στο πλοίο πού βρίσκεται. Αντιγράψτε δύο αριθμούς από τον χάρτη και επικολλήστε καθέναν στο πεδίο του.</translation>
    </message>
    <message>
        <source>The ship knows her place. Now she needs a light to steer by.</source>
        <translation>Το πλοίο ξέρει τη θέση του. Τώρα χρειάζεται ένα φως να το οδηγεί.</translation>
    </message>
    <message>
        <source>Try the beam. In the settings, turn the gaze dot on, and then off again.</source>
        <translation>Δοκιμάστε τη δέσμη. Στις ρυθμίσεις, ενεργοποιήστε την κουκκίδα βλέμματος και μετά απενεργοποιήστε την.</translation>
    </message>
    <message>
        <source>The beam sweeps the sea, and the ship comes in.</source>
        <translation>Η δέσμη σαρώνει τη θάλασσα και το πλοίο μπαίνει στο λιμάνι.</translation>
    </message>
    <message>
        <source>The harbour</source>
        <translation>Το λιμάνι</translation>
    </message>
    <message>
        <source>Set a course. Open a new tab and type an address.</source>
        <translation>Χαράξτε πορεία. Ανοίξτε νέα καρτέλα και γράψτε μια διεύθυνση.</translation>
    </message>
    <message>
        <source>In thanks, the captain takes you aboard.</source>
        <translation>Για ευχαριστώ, ο καπετάνιος σας παίρνει στο πλοίο.</translation>
    </message>
    <message>
        <source>The message</source>
        <translation>Το μήνυμα</translation>
    </message>
    <message>
        <source>Send a message in a bottle. Type the first letters of a word, then take it from the row above the keys.</source>
        <translation>Στείλτε μήνυμα σε μπουκάλι. Γράψτε τα πρώτα γράμματα μιας λέξης και πάρτε την από τη σειρά πάνω από τα πλήκτρα.</translation>
    </message>
    <message>
        <source>The tide brings an answer: a map with a cross on it.</source>
        <translation>Η παλίρροια φέρνει απάντηση: έναν χάρτη με έναν σταυρό.</translation>
    </message>
    <message>
        <source>The treasure</source>
        <translation>Ο θησαυρός</translation>
    </message>
    <message>
        <source>Mark the treasure with a bookmark, sail to another tab, and find your way back.</source>
        <translation>Σημειώστε τον θησαυρό με σελιδοδείκτη, πλεύστε σε άλλη καρτέλα και βρείτε τον δρόμο πίσω.</translation>
    </message>
    <message>
        <source>The treasure is yours, and you can now sail the whole web.</source>
        <translation>Ο θησαυρός είναι δικός σας, και τώρα μπορείτε να ταξιδέψετε σε όλο τον ιστό.</translation>
    </message>
</context>
</TS>
