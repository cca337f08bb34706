<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>app</name>
    <message>
        <source>A background task is taking unusually long.</source>
        <translation>Une tâche de fond prend un temps inhabituel.</translation>
    </message>
    <message>
        <source>A background task got stuck. Try again, or restart GazeBrowser.</source>
        <translation>Une tâche de fond s&apos;est bloquée. Réessayez, ou relancez GazeBrowser.</translation>
    </message>
    <message>
        <source>The computer could not learn from this recording. Check the electrodes, and calibrate again.</source>
        <translation>L&apos;ordinateur n&apos;a rien pu apprendre de cet enregistrement. Vérifiez les électrodes et refaites le calibrage.</translation>
    </message>
    <message>
        <source>A background task failed ({reason}).</source>
        <translation>Une tâche de fond a échoué ({reason}).</translation>
    </message>
    <message>
        <source>Learned words</source>
        <translation>Mots appris</translation>
    </message>
    <message>
        <source>The tracker&apos;s own calibration</source>
        <translation>Calibrage propre à l&apos;oculomètre</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>All keys at once</source>
        <translation>Toutes les touches à la fois</translation>
    </message>
    <message>
        <source>Large keys, in two steps</source>
        <translation>Grandes touches, en deux étapes</translation>
    </message>
    <message>
        <source>How I choose</source>
        <translation>Comment je choisis</translation>
    </message>
    <message>
        <source>Way of choosing</source>
        <translation>Façon de choisir</translation>
    </message>
    <message>
        <source>Whether the person uses their eyes, a switch or brain signals. Change it when their abilities change.</source>
        <translation>La personne utilise ses yeux, un contacteur ou ses signaux cérébraux. Changez-le quand ses capacités changent.</translation>
    </message>
    <message>
        <source>Eyes, a switch or brain signals, and the sheet for the bedside.</source>
        <translation>Les yeux, un contacteur ou les signaux cérébraux, et la fiche de chevet.</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>Temps de fixation</translation>
    </message>
    <message>
        <source>Dwell time for buttons</source>
        <translation>Temps de fixation des boutons</translation>
    </message>
    <message>
        <source>How long a look must stay on a button. Raise it if buttons are pressed by mistake.</source>
        <translation>Combien de temps le regard doit rester sur un bouton. Augmentez-le si des boutons sont pressés par erreur.</translation>
    </message>
    <message>
        <source>Dwell time for links</source>
        <translation>Temps de fixation des liens</translation>
    </message>
    <message>
        <source>How long a look must stay on a link&apos;s button at the side. Raise it if links open by mistake.</source>
        <translation>Combien de temps le regard doit rester sur le bouton d&apos;un lien. Augmentez-le si des liens s&apos;ouvrent par erreur.</translation>
    </message>
    <message>
        <source>Dwell time for keys</source>
        <translation>Temps de fixation des touches</translation>
    </message>
    <message>
        <source>How long a look must stay on a key. Lower it to type faster, or raise it if wrong letters appear.</source>
        <translation>Combien de temps le regard doit rester sur une touche. Baissez-le pour écrire plus vite, augmentez-le en cas d&apos;erreurs.</translation>
    </message>
    <message>
        <source>Time before links are offered</source>
        <translation>Délai avant de proposer les liens</translation>
    </message>
    <message>
        <source>How long the eyes stay on a link before its button appears. Raise it if that disturbs reading.</source>
        <translation>Combien de temps les yeux restent sur un lien avant que son bouton apparaisse. Augmentez-le si cela gêne la lecture.</translation>
    </message>
    <message>
        <source>Time before other links are offered</source>
        <translation>Délai avant de proposer d&apos;autres liens</translation>
    </message>
    <message>
        <source>After this time, the next nearest links are offered. Lower it if the wanted link is often missing.</source>
        <translation>Après ce délai, les liens voisins sont proposés. Baissez-le si le lien voulu manque souvent.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Jamais</translation>
    </message>
    <message>
        <source>The same time for every key</source>
        <translation>Le même temps pour chaque touche</translation>
    </message>
    <message>
        <source>Likely letters normally need a shorter look. Turn this on if the changing pace confuses.</source>
        <translation>Les lettres probables demandent un regard plus court. Activez ceci si ce rythme changeant déroute.</translation>
    </message>
    <message>
        <source>Keep looking for a double letter</source>
        <translation>Regarder encore pour doubler une lettre</translation>
    </message>
    <message>
        <source>A longer look types the letter twice. Turn it off if letters double by mistake.</source>
        <translation>Un regard plus long tape la lettre deux fois. Désactivez-le si des lettres se doublent par erreur.</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Clavier</translation>
    </message>
    <message>
        <source>Shows all keys at once, or large groups of keys first. Choose large keys if typing often misses.</source>
        <translation>Montre toutes les touches à la fois, ou d&apos;abord de grands groupes. Choisissez les grandes touches en cas d&apos;erreurs fréquentes.</translation>
    </message>
    <message>
        <source>Correct the tracker automatically</source>
        <translation>Corriger l&apos;oculomètre automatiquement</translation>
    </message>
    <message>
        <source>Each choice corrects the eye tracker&apos;s aim a little. Turn it off if the aim gets worse over time.</source>
        <translation>Chaque choix corrige un peu la visée de l&apos;oculomètre. Désactivez-le si la visée se dégrade avec le temps.</translation>
    </message>
    <message>
        <source>How long the person must look at something to choose it.</source>
        <translation>Combien de temps la personne doit regarder une chose pour la choisir.</translation>
    </message>
    <message>
        <source>Gaze</source>
        <translation>Regard</translation>
    </message>
    <message>
        <source>With the eyes</source>
        <translation>Avec les yeux</translation>
    </message>
    <message>
        <source>For a person who can move their eyes. It needs an eye tracker.</source>
        <translation>Pour une personne qui peut bouger les yeux. Il faut un oculomètre.</translation>
    </message>
    <message>
        <source>Look at a button until it has filled up.</source>
        <translation>Regardez un bouton jusqu&apos;à ce qu&apos;il soit rempli.</translation>
    </message>
    <message>
        <source>Keep looking at “Talk”. It turns into “Call for help”. Keep looking until that has filled up.</source>
        <translation>Continuez à regarder «&#xa0;Parler&#xa0;». Il devient «&#xa0;Appeler à l&apos;aide&#xa0;». Regardez jusqu&apos;à ce qu&apos;il soit rempli.</translation>
    </message>
    <message>
        <source>Both eyes</source>
        <translation>Les deux yeux</translation>
    </message>
    <message>
        <source>Left eye</source>
        <translation>Œil gauche</translation>
    </message>
    <message>
        <source>Right eye</source>
        <translation>Œil droit</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>Cet ordinateur seulement</translation>
    </message>
    <message>
        <source>The lab network</source>
        <translation>Le réseau du laboratoire</translation>
    </message>
    <message>
        <source>Mouse pointer</source>
        <translation>Pointeur de la souris</translation>
    </message>
    <message>
        <source>LSL stream</source>
        <translation>Flux LSL</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Eye tracker</source>
        <translation>Oculomètre</translation>
    </message>
    <message>
        <source>Which eye tracker?</source>
        <translation>Quel oculomètre&#xa0;?</translation>
    </message>
    <message>
        <source>Start the tracker&apos;s own program first. If you are not sure, choose “Mouse pointer”, which suits most home trackers.</source>
        <translation>Lancez d&apos;abord le programme de l&apos;oculomètre. Dans le doute, choisissez «&#xa0;Pointeur de la souris&#xa0;», qui convient à la plupart des modèles domestiques.</translation>
    </message>
    <message>
        <source>Put the screen about 60 cm from the eyes, and keep sunlight off the face.</source>
        <translation>Placez l&apos;écran à environ 60 cm des yeux, et évitez le soleil sur le visage.</translation>
    </message>
    <message>
        <source>The device that follows the eyes or the head. Choose Mouse pointer if the tracker&apos;s own program moves the pointer.</source>
        <translation>L&apos;appareil qui suit les yeux ou la tête. Choisissez Pointeur de la souris si le programme de l&apos;oculomètre déplace le pointeur.</translation>
    </message>
    <message>
        <source>Eyes to follow</source>
        <translation>Yeux à suivre</translation>
    </message>
    <message>
        <source>Which eyes the tracker follows. Choose one if the other squints, droops or is covered.</source>
        <translation>Les yeux que suit l&apos;oculomètre. Choisissez-en un si l&apos;autre louche, tombe ou est couvert.</translation>
    </message>
    <message>
        <source>EEG headset</source>
        <translation>Casque EEG</translation>
    </message>
    <message>
        <source>Which EEG headset?</source>
        <translation>Quel casque EEG&#xa0;?</translation>
    </message>
    <message>
        <source>Turn the headset on. To try it without one, choose Simulated.</source>
        <translation>Allumez le casque. Pour essayer sans casque, choisissez Simulé.</translation>
    </message>
    <message>
        <source>Put the headset on, so that every electrode touches the skin.</source>
        <translation>Mettez le casque de sorte que chaque électrode touche la peau.</translation>
    </message>
    <message>
        <source>The device that reads brain signals. Change it when you connect another headset.</source>
        <translation>L&apos;appareil qui lit les signaux cérébraux. Changez-le quand vous branchez un autre casque.</translation>
    </message>
    <message>
        <source>Skin and pulse sensor</source>
        <translation>Capteur de peau et de pouls</translation>
    </message>
    <message>
        <source>A sensor whose readings go into recordings. It is needed only for studies.</source>
        <translation>Un capteur dont les mesures vont dans les enregistrements. Il ne sert qu&apos;aux études.</translation>
    </message>
    <message>
        <source>Sharing of signals (LSL)</source>
        <translation>Partage des signaux (LSL)</translation>
    </message>
    <message>
        <source>Choose the lab network only if a device or a recorder is on another computer. It applies from the next start.</source>
        <translation>Choisissez le réseau du laboratoire seulement si un appareil ou un enregistreur est sur un autre ordinateur. Cela vaut au prochain démarrage.</translation>
    </message>
    <message>
        <source>Connect, check and calibrate the eye tracker or the headset.</source>
        <translation>Brancher, vérifier et calibrer l&apos;oculomètre ou le casque.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Contraste élevé</translation>
    </message>
    <message>
        <source>Without the graphics card</source>
        <translation>Sans la carte graphique</translation>
    </message>
    <message>
        <source>The whole screen</source>
        <translation>Tout l&apos;écran</translation>
    </message>
    <message>
        <source>Away from the edges</source>
        <translation>Loin des bords</translation>
    </message>
    <message>
        <source>Left half</source>
        <translation>Moitié gauche</translation>
    </message>
    <message>
        <source>Right half</source>
        <translation>Moitié droite</translation>
    </message>
    <message>
        <source>Upper part</source>
        <translation>Partie haute</translation>
    </message>
    <message>
        <source>Lower part</source>
        <translation>Partie basse</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>a side of the screen</comment>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Left</source>
        <comment>a side of the screen</comment>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Général</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>The language of the screens, the keyboard and the voice. Choose the one that the person reads best.</source>
        <translation>La langue des écrans, du clavier et de la voix. Choisissez celle que la personne lit le mieux.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>The colours of all screens. Choose Dark if the light tires the eyes, or High contrast for weak sight.</source>
        <translation>Les couleurs de tous les écrans. Choisissez Sombre si la lumière fatigue les yeux, ou Contraste élevé pour une vue faible.</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Taille du texte</translation>
    </message>
    <message>
        <source>The size of the words on buttons and in menus. Raise it if they are hard to read.</source>
        <translation>La taille des mots sur les boutons et dans les menus. Augmentez-la s&apos;ils sont durs à lire.</translation>
    </message>
    <message>
        <source>Button size</source>
        <translation>Taille des boutons</translation>
    </message>
    <message>
        <source>The size of the buttons, as far as the screen has room. Raise it if the person often misses them.</source>
        <translation>La taille des boutons, tant que l&apos;écran a de la place. Augmentez-la si la personne les manque souvent.</translation>
    </message>
    <message>
        <source>Gaze dot</source>
        <translation>Point du regard</translation>
    </message>
    <message>
        <source>A dot shows where the person is looking. Turn it on to check the eye tracker.</source>
        <translation>Un point montre où la personne regarde. Activez-le pour vérifier l&apos;oculomètre.</translation>
    </message>
    <message>
        <source>Language, colours, and the size of text and buttons.</source>
        <translation>Langue, couleurs, et taille du texte et des boutons.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Écran</translation>
    </message>
    <message>
        <source>Part of the screen</source>
        <translation>Partie de l&apos;écran</translation>
    </message>
    <message>
        <source>Keeps all buttons within one part of the screen. Change it if the person cannot see or reach all of it.</source>
        <translation>Garde tous les boutons dans une partie de l&apos;écran. Changez-la si la personne ne voit pas ou n&apos;atteint pas tout.</translation>
    </message>
    <message>
        <source>Side for link buttons</source>
        <translation>Côté des boutons de liens</translation>
    </message>
    <message>
        <source>The side on which the buttons for links appear. Choose the side that the person looks at more easily.</source>
        <translation>Le côté où apparaissent les boutons des liens. Choisissez celui que la personne regarde plus facilement.</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Luminosité</translation>
    </message>
    <message>
        <source>Dims the whole picture. Lower it in a dark room. A call for help is always bright.</source>
        <translation>Assombrit toute l&apos;image. Baissez-la dans une pièce sombre. Un appel à l&apos;aide reste toujours lumineux.</translation>
    </message>
    <message>
        <source>Distance from the eyes</source>
        <translation>Distance aux yeux</translation>
    </message>
    <message>
        <source>How far the screen is from the person. Buttons grow with it, so change it when you move the screen.</source>
        <translation>La distance entre l&apos;écran et la personne. Les boutons grandissent avec elle&#xa0;; changez-la si vous déplacez l&apos;écran.</translation>
    </message>
    <message>
        <source>Screen width</source>
        <translation>Largeur de l&apos;écran</translation>
    </message>
    <message>
        <source>The width of the picture. Measure and enter it if the buttons are much too large or too small.</source>
        <translation>La largeur de l&apos;image. Mesurez-la et saisissez-la si les boutons sont bien trop grands ou trop petits.</translation>
    </message>
    <message>
        <source>Graphics</source>
        <translation>Affichage</translation>
    </message>
    <message>
        <source>Choose Without the graphics card if pages flicker or stay black. It applies from the next start.</source>
        <translation>Choisissez Sans la carte graphique si les pages clignotent ou restent noires. Cela vaut au prochain démarrage.</translation>
    </message>
    <message>
        <source>Brightness, distance, and the part of the screen that is used.</source>
        <translation>Luminosité, distance, et partie de l&apos;écran utilisée.</translation>
    </message>
    <message>
        <source>Browsing</source>
        <translation>Navigation</translation>
    </message>
    <message>
        <source>Search engine</source>
        <translation>Moteur de recherche</translation>
    </message>
    <message>
        <source>The site that answers searches. Choose the one that the person is used to.</source>
        <translation>Le site qui répond aux recherches. Choisissez celui dont la personne a l&apos;habitude.</translation>
    </message>
    <message>
        <source>Default page zoom</source>
        <translation>Zoom des pages par défaut</translation>
    </message>
    <message>
        <source>How large web pages are at first. Raise it if their text or links are too small.</source>
        <translation>La taille des pages web au départ. Augmentez-la si le texte ou les liens sont trop petits.</translation>
    </message>
    <message>
        <source>Scrolling speed</source>
        <translation>Vitesse de défilement</translation>
    </message>
    <message>
        <source>How fast a page moves while the person looks at its edge. Lower it if they lose their place.</source>
        <translation>La vitesse d&apos;une page quand la personne regarde son bord. Baissez-la si elle perd le fil.</translation>
    </message>
    <message>
        <source>Scroll while I read</source>
        <translation>Défiler pendant que je lis</translation>
    </message>
    <message>
        <source>The page moves on as the eyes reach its lower part. Turn it on for long texts.</source>
        <translation>La page avance quand les yeux arrivent en bas. Activez-le pour les longs textes.</translation>
    </message>
    <message>
        <source>Text size for reading</source>
        <translation>Taille du texte de lecture</translation>
    </message>
    <message>
        <source>The size of the text in books and in the reading view. Raise it if reading is tiring.</source>
        <translation>La taille du texte dans les livres et le mode lecture. Augmentez-la si lire fatigue.</translation>
    </message>
    <message>
        <source>Searching, zoom, bookmarks and saved passwords.</source>
        <translation>Recherche, zoom, favoris et mots de passe enregistrés.</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Écriture</translation>
    </message>
    <message>
        <source>Automatic capitals</source>
        <translation>Majuscules automatiques</translation>
    </message>
    <message>
        <source>Each sentence starts with a capital letter. Turn it off if capitals come where they are not wanted.</source>
        <translation>Chaque phrase commence par une majuscule. Désactivez-le si elles viennent où il ne faut pas.</translation>
    </message>
    <message>
        <source>Better word suggestions</source>
        <translation>Meilleures suggestions de mots</translation>
    </message>
    <message>
        <source>Suggests words with the language model, once that is downloaded. Turn it off on a slow computer.</source>
        <translation>Suggère des mots avec le modèle de langue, une fois téléchargé. Désactivez-le sur un ordinateur lent.</translation>
    </message>
    <message>
        <source>Capital letters and word suggestions on the keyboard.</source>
        <translation>Majuscules et suggestions de mots du clavier.</translation>
    </message>
    <message>
        <source>Click to choose</source>
        <translation>Cliquez pour choisir</translation>
    </message>
    <message>
        <source>Look away, then back</source>
        <translation>Regardez ailleurs, puis revenez</translation>
    </message>
    <message>
        <source>Not possible now</source>
        <translation>Impossible pour l&apos;instant</translation>
    </message>
    <message>
        <source>Most electrodes are not working. Check the headset.</source>
        <translation>La plupart des électrodes ne marchent pas. Vérifiez le casque.</translation>
    </message>
    <message>
        <source>Imagined movement cannot work without the electrodes {names}. Check the headset.</source>
        <translation>Le mouvement imaginé ne peut pas marcher sans les électrodes {names}. Vérifiez le casque.</translation>
    </message>
    <message>
        <source>Check electrode {name}. It is left out for now.</source>
        <translation>Vérifiez l&apos;électrode {name}. Elle est écartée pour l&apos;instant.</translation>
    </message>
    <message>
        <source>Check electrodes {names}. They are left out for now.</source>
        <translation>Vérifiez les électrodes {names}. Elles sont écartées pour l&apos;instant.</translation>
    </message>
    <message>
        <source>The eye tracker is not responding. The mouse works meanwhile.</source>
        <translation>L&apos;oculomètre ne répond pas. La souris marche en attendant.</translation>
    </message>
    <message>
        <source>The EEG headset is not responding.</source>
        <translation>Le casque EEG ne répond pas.</translation>
    </message>
    <message>
        <source>The skin and pulse sensor is not responding.</source>
        <translation>Le capteur de peau et de pouls ne répond pas.</translation>
    </message>
    <message>
        <source>That cannot be undone.</source>
        <translation>Cela ne peut pas être annulé.</translation>
    </message>
    <message>
        <source>Cannot read {file}: {reason}.</source>
        <translation>Impossible de lire {file}&#xa0;: {reason}.</translation>
    </message>
    <message>
        <source>{name} is damaged or locked.</source>
        <translation>{name} est endommagé ou verrouillé.</translation>
    </message>
    <message>
        <source>{file} is past the limit of {size} MB or {count} files.</source>
        <translation>{file} dépasse la limite de {size} Mo ou de {count} fichiers.</translation>
    </message>
    <message>
        <source>{file} is damaged.</source>
        <translation>{file} est endommagé.</translation>
    </message>
    <message>
        <source>{part}: this is left out, since its library could not be installed on this computer.</source>
        <translation>{part}&#xa0;: cette partie manque, car sa bibliothèque n&apos;a pas pu être installée sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Better suggestions</source>
        <translation>Meilleures suggestions</translation>
    </message>
    <message>
        <source>Natural voices</source>
        <translation>Voix naturelles</translation>
    </message>
    <message>
        <source>Head pointer and switches of the face</source>
        <translation>Pointeur de tête et contacteurs du visage</translation>
    </message>
    <message>
        <source>Block adverts</source>
        <translation>Bloquer les publicités</translation>
    </message>
    <message>
        <source>Headsets that connect through BrainFlow</source>
        <translation>Casques reliés par BrainFlow</translation>
    </message>
    <message>
        <source>Saved sign-ins</source>
        <translation>Identifiants enregistrés</translation>
    </message>
    <message>
        <source>Devices and recordings over LSL</source>
        <translation>Appareils et enregistrements par LSL</translation>
    </message>
    <message>
        <source>Type more sentences. The computer needs {least} wrong and {least} right choices, and has {wrong} wrong and {right} right so far.</source>
        <translation>Tapez d&apos;autres phrases. Il faut {least} choix faux et {least} justes&#xa0;; il y en a {wrong} faux et {right} justes.</translation>
    </message>
    <message>
        <source>The EEG shows no signal. Check the electrodes, and record again.</source>
        <translation>L&apos;EEG ne montre aucun signal. Vérifiez les électrodes et réenregistrez.</translation>
    </message>
    <message>
        <source>The result is no better than guessing. Check the electrodes, or try other tasks.</source>
        <translation>Le résultat ne vaut pas mieux que le hasard. Vérifiez les électrodes, ou essayez d&apos;autres tâches.</translation>
    </message>
    <message>
        <source>The result is good enough to use the browser.</source>
        <translation>Le résultat suffit pour utiliser le navigateur.</translation>
    </message>
    <message>
        <source>The result is not yet good enough to use the browser.</source>
        <translation>Le résultat ne suffit pas encore pour utiliser le navigateur.</translation>
    </message>
    <message>
        <source>These electrodes were used in the calibration, and are missing now: {names}.</source>
        <translation>Ces électrodes ont servi au calibrage et manquent maintenant&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>The headset&apos;s sampling rate has changed. Calibrate again.</source>
        <translation>La fréquence d&apos;échantillonnage du casque a changé. Refaites le calibrage.</translation>
    </message>
    <message>
        <source>Imagined movement needs a headset with a sampling rate of {rate} Hz or more.</source>
        <translation>Le mouvement imaginé demande un casque échantillonnant à {rate} Hz ou plus.</translation>
    </message>
    <message>
        <source>This method needs trials of {seconds} s.</source>
        <translation>Cette méthode demande des essais de {seconds} s.</translation>
    </message>
    <message>
        <source>Two tasks need {count} trials each with clean EEG. Record more trials.</source>
        <translation>Deux tâches demandent chacune {count} essais avec un EEG propre. Enregistrez plus d&apos;essais.</translation>
    </message>
    <message>
        <source>The calibration needs channels that are missing: {names}.</source>
        <translation>Le calibrage demande des canaux qui manquent&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>The calibration was made at {made} Hz, and this EEG has {given} Hz.</source>
        <translation>Le calibrage a été fait à {made} Hz, et cet EEG est à {given} Hz.</translation>
    </message>
    <message>
        <source>Too few flashes have clean EEG. Check the electrodes and calibrate again.</source>
        <translation>Trop peu de flashs ont un EEG propre. Vérifiez les électrodes et refaites le calibrage.</translation>
    </message>
    <message>
        <source>The recording is too short. It has {count} target flashes, and {least} are needed.</source>
        <translation>L&apos;enregistrement est trop court. Il a {count} flashs cibles, et il en faut {least}.</translation>
    </message>
    <message>
        <source>No LSL stream of skin or pulse was found. Start the sensor&apos;s program.</source>
        <translation>Aucun flux LSL de peau ou de pouls n&apos;a été trouvé. Lancez le programme du capteur.</translation>
    </message>
    <message>
        <source>This device has no channels of that kind.</source>
        <translation>Cet appareil n&apos;a aucun canal de ce type.</translation>
    </message>
    <message>
        <source>Install it with: {command}</source>
        <translation>Installez-le avec&#xa0;: {command}</translation>
    </message>
    <message>
        <source>The Shimmer does not answer on {port}. Switch it on, and pair it.</source>
        <translation>Le Shimmer ne répond pas sur {port}. Allumez-le et appairez-le.</translation>
    </message>
    <message>
        <source>BrainFlow has no board {name}. Try {others}.</source>
        <translation>BrainFlow n&apos;a pas de carte {name}. Essayez {others}.</translation>
    </message>
    <message>
        <source>The installer may not carry this headset&apos;s library. Use its own program and LSL, or run GazeBrowser with Python.</source>
        <translation>L&apos;installateur n&apos;a pas le droit d&apos;inclure la bibliothèque de ce casque. Utilisez son programme et LSL, ou lancez GazeBrowser avec Python.</translation>
    </message>
    <message>
        <source>The headset is not responding. Switch it on, and check its connection.</source>
        <translation>Le casque ne répond pas. Allumez-le et vérifiez sa connexion.</translation>
    </message>
    <message>
        <source>The device reported an error. Check its cable and its own program.</source>
        <translation>L&apos;appareil a signalé une erreur. Vérifiez son câble et son programme.</translation>
    </message>
    <message>
        <source>No EEG headset was found. Start its own program, and turn on LSL there.</source>
        <translation>Aucun casque EEG n&apos;a été trouvé. Lancez son programme et activez-y LSL.</translation>
    </message>
    <message>
        <source>{names} sends no raw EEG. In the headset&apos;s program, choose the raw signal (time series).</source>
        <translation>{names} n&apos;envoie pas d&apos;EEG brut. Dans le programme du casque, choisissez le signal brut (série temporelle).</translation>
    </message>
    <message>
        <source>The program Gazepoint Control is not responding. Start it.</source>
        <translation>Le programme Gazepoint Control ne répond pas. Lancez-le.</translation>
    </message>
    <message>
        <source>No eye tracker was found. Start its own program, and turn on LSL there.</source>
        <translation>Aucun oculomètre n&apos;a été trouvé. Lancez son programme et activez-y LSL.</translation>
    </message>
    <message>
        <source>The replayed file has ended.</source>
        <translation>Le fichier rejoué est terminé.</translation>
    </message>
    <message>
        <source>This copy of GazeBrowser cannot read a Tobii directly. Let Tobii&apos;s own program move the pointer, and choose “Mouse pointer”.</source>
        <translation>Cette copie de GazeBrowser ne peut pas lire un Tobii directement. Laissez le programme de Tobii déplacer le pointeur, et choisissez «&#xa0;Pointeur de la souris&#xa0;».</translation>
    </message>
    <message>
        <source>No Tobii tracker was found. Plug it in.</source>
        <translation>Aucun oculomètre Tobii n&apos;a été trouvé. Branchez-le.</translation>
    </message>
    <message>
        <source>This Tobii needs a Pro licence. Let Tobii&apos;s own program move the pointer instead.</source>
        <translation>Ce Tobii demande une licence Pro. Laissez plutôt le programme de Tobii déplacer le pointeur.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bon</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Pas de signal</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Pas de contact</translation>
    </message>
    <message>
        <source>Noisy</source>
        <translation>Bruité</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Bruit du secteur</translation>
    </message>
    <message>
        <source>There is no signal at {names}. Check the cable and the plug.</source>
        <translation>Il n&apos;y a pas de signal sur {names}. Vérifiez le câble et la fiche.</translation>
    </message>
    <message>
        <source>There is no contact at {names}. Press the electrode onto the skin, and check the ear clips.</source>
        <translation>Il n&apos;y a pas de contact sur {names}. Appuyez l&apos;électrode sur la peau et vérifiez les pinces d&apos;oreille.</translation>
    </message>
    <message>
        <source>The signal is noisy at {names}. Part the hair, add gel, and ask the person to relax their jaw.</source>
        <translation>Le signal est bruité sur {names}. Écartez les cheveux, ajoutez du gel, et demandez de détendre la mâchoire.</translation>
    </message>
    <message>
        <source>Mains power disturbs {names}. Wet the electrode again, and move power cables away.</source>
        <translation>Le secteur perturbe {names}. Humidifiez l&apos;électrode et éloignez les câbles électriques.</translation>
    </message>
    <message>
        <source>No device is chosen.</source>
        <translation>Aucun appareil n&apos;est choisi.</translation>
    </message>
    <message>
        <source>The device is sending nothing. Check its power and its cable.</source>
        <translation>L&apos;appareil n&apos;envoie rien. Vérifiez son alimentation et son câble.</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Yeux</translation>
    </message>
    <message>
        <source>GazeBrowser follows the mouse pointer. Calibrate to see how exact it is.</source>
        <translation>GazeBrowser suit le pointeur de la souris. Calibrez pour voir sa précision.</translation>
    </message>
    <message>
        <source>The camera follows the head. Choose Calibrate to fit the pointer to the person.</source>
        <translation>La caméra suit la tête. Choisissez Calibrer pour adapter le pointeur à la personne.</translation>
    </message>
    <message>
        <source>The tracker sees the eyes {percent}% of the time ({rate} Hz).</source>
        <translation>L&apos;oculomètre voit les yeux {percent}&#xa0;% du temps ({rate} Hz).</translation>
    </message>
    <message>
        <source>Aim the tracker at the eyes, from about 60 cm.</source>
        <translation>Orientez l&apos;oculomètre vers les yeux, à environ 60 cm.</translation>
    </message>
    <message>
        <source>The tracker&apos;s signal is shaky. Keep sunlight out, and clean the person&apos;s glasses.</source>
        <translation>Le signal de l&apos;oculomètre tremble. Évitez le soleil et nettoyez les lunettes de la personne.</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Écoute…</translation>
    </message>
    <message numerus="yes">
        <source>{good} of {count} electrodes are good, at {rate} Hz.</source>
        <translation>
            <numerusform>{good} électrode sur {count} est bonne, à {rate} Hz.</numerusform>
            <numerusform>{good} électrodes sur {count} sont bonnes, à {rate} Hz.</numerusform>
        </translation>
    </message>
    <message>
        <source>This EEG is simulated.</source>
        <translation>Cet EEG est simulé.</translation>
    </message>
    <message>
        <source>The signal arrives unevenly. In the computer&apos;s settings, set the USB port&apos;s latency timer to 1 ms.</source>
        <translation>Le signal arrive par à-coups. Dans les réglages de l&apos;ordinateur, mettez la latence du port USB à 1 ms.</translation>
    </message>
    <message>
        <source>Skin and pulse</source>
        <translation>Peau et pouls</translation>
    </message>
    <message>
        <source>The skin electrodes have contact.</source>
        <translation>Les électrodes de peau sont en contact.</translation>
    </message>
    <message>
        <source>The skin electrodes have lost contact. Tighten their straps.</source>
        <translation>Les électrodes de peau ont perdu le contact. Resserrez leurs sangles.</translation>
    </message>
    <message>
        <source>Pulse: {rate} a minute.</source>
        <translation>Pouls&#xa0;: {rate} par minute.</translation>
    </message>
    <message>
        <source>No pulse yet. Refit the sensor, and keep still for 10 seconds.</source>
        <translation>Pas encore de pouls. Replacez le capteur et ne bougez pas pendant 10 secondes.</translation>
    </message>
    <message>
        <source>Several devices were found, and {name} is in use. To use {others}, choose Signals, then Find devices.</source>
        <translation>Plusieurs appareils ont été trouvés, et {name} est utilisé. Pour {others}, choisissez Signaux, puis Trouver les appareils.</translation>
    </message>
    <message>
        <source>Keep the screen and the computer awake</source>
        <translation>Garder l&apos;écran et l&apos;ordinateur éveillés</translation>
    </message>
    <message>
        <source>Stops the screen from going dark or locking. Leave it on, since the person cannot wake it.</source>
        <translation>Empêche l&apos;écran de s&apos;éteindre ou de se verrouiller. Laissez-le activé, car la personne ne peut pas le réveiller.</translation>
    </message>
    <message>
        <source>The screen cannot be kept on. Turn off its blanking in the computer&apos;s own settings.</source>
        <translation>L&apos;écran ne peut pas être gardé allumé. Désactivez sa mise en veille dans les réglages de l&apos;ordinateur.</translation>
    </message>
    <message>
        <source>The battery is low. Please plug in the computer.</source>
        <translation>La batterie est faible. Veuillez brancher l&apos;ordinateur.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Rien n&apos;a été trouvé.</translation>
    </message>
    <message>
        <source>Adverts are blocked from the next page on.</source>
        <translation>Les publicités sont bloquées dès la prochaine page.</translation>
    </message>
    <message>
        <source>Block adverts here</source>
        <translation>Bloquer les publicités ici</translation>
    </message>
    <message>
        <source>Allow adverts here</source>
        <translation>Autoriser les publicités ici</translation>
    </message>
    <message>
        <source>Hide adverts and cookie banners, so that there is less to choose from.</source>
        <translation>Masquer les publicités et les bandeaux de cookies, pour avoir moins de choix.</translation>
    </message>
    <message>
        <source>Cannot save {file}: {reason}.</source>
        <translation>Impossible d&apos;enregistrer {file}&#xa0;: {reason}.</translation>
    </message>
    <message>
        <source>A filter list could not be fetched from {site} ({reason}).</source>
        <translation>Une liste de filtres n&apos;a pas pu être obtenue de {site} ({reason}).</translation>
    </message>
    <message>
        <source>{name} holds nothing that can be used.</source>
        <translation>{name} ne contient rien d&apos;utilisable.</translation>
    </message>
    <message>
        <source>Block adverts and cookie banners?</source>
        <translation>Bloquer les publicités et les bandeaux de cookies&#xa0;?</translation>
    </message>
    <message>
        <source>Adverts and cookie banners are blocked.</source>
        <translation>Les publicités et les bandeaux de cookies sont bloqués.</translation>
    </message>
    <message>
        <source>The filter lists are being fetched…</source>
        <translation>Les listes de filtres sont en cours de téléchargement…</translation>
    </message>
    <message>
        <source>No filter list has been downloaded yet.</source>
        <translation>Aucune liste de filtres n&apos;a encore été téléchargée.</translation>
    </message>
    <message>
        <source>Filter lists are fetched from {sites} every five days. They learn nothing of what you visit. Cookies are never accepted for you.</source>
        <translation>Les listes de filtres viennent de {sites} tous les cinq jours. Ces sites n&apos;apprennent rien de vos visites. Les cookies ne sont jamais acceptés à votre place.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>Désactiver</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Put the camera at an arm&apos;s length, about as high as the eyes. Light the face from the front, with no window behind it.</source>
        <translation>Placez la caméra à une longueur de bras, à hauteur des yeux. Éclairez le visage de face, sans fenêtre derrière.</translation>
    </message>
    <message>
        <source>Head, by the camera</source>
        <translation>Tête, par la caméra</translation>
    </message>
    <message>
        <source>Rest the ring on a button until it has filled up.</source>
        <translation>Gardez l&apos;anneau sur un bouton jusqu&apos;à ce qu&apos;il soit rempli.</translation>
    </message>
    <message>
        <source>Keep the ring on “Talk”. It turns into “Call for help”. Keep it there until that has filled up.</source>
        <translation>Gardez l&apos;anneau sur «&#xa0;Parler&#xa0;». Il devient «&#xa0;Appeler à l&apos;aide&#xa0;». Restez-y jusqu&apos;à ce qu&apos;il soit rempli.</translation>
    </message>
    <message>
        <source>To open a link, rest the ring on it. Then move the ring to its button at the side.</source>
        <translation>Pour ouvrir un lien, posez l&apos;anneau dessus. Amenez-le ensuite sur son bouton sur le côté.</translation>
    </message>
    <message>
        <source>To scroll, rest the ring on the lower edge.</source>
        <translation>Pour défiler, posez l&apos;anneau sur le bord du bas.</translation>
    </message>
    <message>
        <source>Where the game tells you to look at something, rest the ring on it.</source>
        <translation>Quand le jeu dit de regarder quelque chose, posez l&apos;anneau dessus.</translation>
    </message>
    <message>
        <source>Raised eyebrows</source>
        <translation>Sourcils levés</translation>
    </message>
    <message>
        <source>Open mouth</source>
        <translation>Bouche ouverte</translation>
    </message>
    <message>
        <source>Wink</source>
        <translation>Clin d&apos;œil</translation>
    </message>
    <message>
        <source>Smile</source>
        <translation>Sourire</translation>
    </message>
    <message>
        <source>Shut eyes</source>
        <translation>Yeux fermés</translation>
    </message>
    <message>
        <source>The fit of the head pointer</source>
        <translation>Le réglage du pointeur de tête</translation>
    </message>
    <message>
        <source>With the head</source>
        <translation>Avec la tête</translation>
    </message>
    <message>
        <source>For a person who can turn their head a little. The computer&apos;s own camera is enough.</source>
        <translation>Pour une personne qui peut tourner un peu la tête. La caméra de l&apos;ordinateur suffit.</translation>
    </message>
    <message>
        <source>With the face or the voice</source>
        <translation>Avec le visage ou la voix</translation>
    </message>
    <message>
        <source>For a person who can raise a brow, open their mouth, wink or hum. The computer&apos;s own camera or microphone is enough.</source>
        <translation>Pour une personne qui peut lever un sourcil, ouvrir la bouche, cligner d&apos;un œil ou fredonner. La caméra ou le micro de l&apos;ordinateur suffit.</translation>
    </message>
    <message>
        <source>Then fit the pointer: the person turns toward five dots, only as far as is comfortable. It takes 11 seconds.</source>
        <translation>Réglez ensuite le pointeur&#xa0;: la personne se tourne vers cinq points, sans forcer. Cela prend 11 secondes.</translation>
    </message>
    <message>
        <source>The camera is starting.</source>
        <translation>La caméra démarre.</translation>
    </message>
    <message>
        <source>The face model is not on this computer yet. Download it under Settings, Devices, Camera.</source>
        <translation>Le modèle du visage n&apos;est pas encore sur cet ordinateur. Téléchargez-le dans Réglages, Appareils, Caméra.</translation>
    </message>
    <message>
        <source>The face model cannot run on this computer, since the library LiteRT is missing.</source>
        <translation>Le modèle du visage ne peut pas tourner sur cet ordinateur, car la bibliothèque LiteRT manque.</translation>
    </message>
    <message>
        <source>No camera was found. Plug it in, or turn it on with the laptop&apos;s camera key.</source>
        <translation>Aucune caméra n&apos;a été trouvée. Branchez-la, ou activez-la avec la touche caméra du portable.</translation>
    </message>
    <message>
        <source>The camera gives no picture. Close any other program that uses it, and check that the system allows it.</source>
        <translation>La caméra ne donne pas d&apos;image. Fermez tout autre programme qui l&apos;utilise, et vérifiez que le système l&apos;autorise.</translation>
    </message>
    <message>
        <source>The system does not let GazeBrowser use the camera. Allow it in the system&apos;s privacy settings.</source>
        <translation>Le système n&apos;autorise pas GazeBrowser à utiliser la caméra. Autorisez-le dans les réglages de confidentialité.</translation>
    </message>
    <message>
        <source>The camera has stopped, and is being started again.</source>
        <translation>La caméra s&apos;est arrêtée et redémarre.</translation>
    </message>
    <message>
        <source>The film cannot be played.</source>
        <translation>Le film ne peut pas être lu.</translation>
    </message>
    <message>
        <source>The camera sees no face. Turn it toward the person.</source>
        <translation>La caméra ne voit aucun visage. Tournez-la vers la personne.</translation>
    </message>
    <message>
        <source>The camera&apos;s picture is dark. Open its cover, or turn on a light.</source>
        <translation>L&apos;image de la caméra est sombre. Ouvrez son cache ou allumez une lumière.</translation>
    </message>
    <message>
        <source>The camera sees another face than before. If it is the person&apos;s, choose Menu, Recentre.</source>
        <translation>La caméra voit un autre visage qu&apos;avant. Si c&apos;est celui de la personne, choisissez Menu, Recentrer.</translation>
    </message>
    <message>
        <source>Rest your head comfortably, and face the dot</source>
        <translation>Posez la tête confortablement, face au point</translation>
    </message>
    <message>
        <source>Turn your head to the left</source>
        <translation>Tournez la tête à gauche</translation>
    </message>
    <message>
        <source>Turn your head to the right</source>
        <translation>Tournez la tête à droite</translation>
    </message>
    <message>
        <source>Tilt your head up</source>
        <translation>Levez la tête</translation>
    </message>
    <message>
        <source>Tilt your head down</source>
        <translation>Baissez la tête</translation>
    </message>
    <message>
        <source>Fit the head pointer</source>
        <translation>Régler le pointeur de tête</translation>
    </message>
    <message>
        <source>Go only as far as is comfortable.</source>
        <translation>N&apos;allez que jusqu&apos;où c&apos;est confortable.</translation>
    </message>
    <message>
        <source>The face was not seen for long enough, so nothing was changed.</source>
        <translation>Le visage n&apos;a pas été vu assez longtemps, donc rien n&apos;a changé.</translation>
    </message>
    <message>
        <source>The head moved too little, so the pointer was not fitted. Try again, or choose a switch of the face.</source>
        <translation>La tête a trop peu bougé, donc le pointeur n&apos;est pas réglé. Réessayez, ou choisissez un contacteur du visage.</translation>
    </message>
    <message>
        <source>The pointer now reaches the whole screen.</source>
        <translation>Le pointeur atteint maintenant tout l&apos;écran.</translation>
    </message>
    <message>
        <source>Recentre</source>
        <translation>Recentrer</translation>
    </message>
    <message>
        <source>The head pointer is not working. The mouse works meanwhile.</source>
        <translation>Le pointeur de tête ne marche pas. La souris marche en attendant.</translation>
    </message>
    <message>
        <source>The person turns toward five dots. Do this when the edges are hard to reach.</source>
        <translation>La personne se tourne vers cinq points. Faites-le quand les bords sont durs à atteindre.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Caméra</translation>
    </message>
    <message>
        <source>See what the camera sees, for a head pointer or a switch of the face.</source>
        <translation>Voir ce que voit la caméra, pour un pointeur de tête ou un contacteur du visage.</translation>
    </message>
    <message>
        <source>Get the face model</source>
        <translation>Obtenir le modèle du visage</translation>
    </message>
    <message>
        <source>Another camera</source>
        <translation>Autre caméra</translation>
    </message>
    <message>
        <source>Follow the face in the middle</source>
        <translation>Suivre le visage au milieu</translation>
    </message>
    <message>
        <source>The camera needs a model that finds faces. It is a download of 4 MB.</source>
        <translation>La caméra a besoin d&apos;un modèle qui trouve les visages. C&apos;est un téléchargement de 4 Mo.</translation>
    </message>
    <message>
        <source>The face is far away. Bring the camera to about an arm&apos;s length.</source>
        <translation>Le visage est loin. Rapprochez la caméra à une longueur de bras.</translation>
    </message>
    <message>
        <source>The ring should lie around the person&apos;s face. No picture is stored or sent.</source>
        <translation>L&apos;anneau doit entourer le visage de la personne. Aucune image n&apos;est gardée ni envoyée.</translation>
    </message>
    <message>
        <source>The camera sees the face</source>
        <translation>La caméra voit le visage</translation>
    </message>
    <message>
        <source>Place the camera</source>
        <translation>Placez la caméra</translation>
    </message>
    <message>
        <source>Raise the eyebrows, and hold them up</source>
        <translation>Levez les sourcils et gardez-les levés</translation>
    </message>
    <message>
        <source>Open the mouth, and hold it open</source>
        <translation>Ouvrez la bouche et gardez-la ouverte</translation>
    </message>
    <message>
        <source>Shut one eye, and keep it shut</source>
        <translation>Fermez un œil et gardez-le fermé</translation>
    </message>
    <message>
        <source>Smile broadly, and hold the smile</source>
        <translation>Faites un grand sourire et gardez-le</translation>
    </message>
    <message>
        <source>Shut both eyes, and keep them shut</source>
        <translation>Fermez les deux yeux et gardez-les fermés</translation>
    </message>
    <message>
        <source>Nothing was changed. Light the face from the front and bring the camera nearer, or choose another gesture.</source>
        <translation>Rien n&apos;a changé. Éclairez le visage de face et rapprochez la caméra, ou choisissez un autre geste.</translation>
    </message>
    <message>
        <source>Now talk, blink and look around as usual</source>
        <translation>Maintenant parlez, clignez et regardez autour comme d&apos;habitude</translation>
    </message>
    <message>
        <source>GazeBrowser needs the camera to follow your face, and keeps it. The page gets a picture only if this computer can share the camera, or has a second one.</source>
        <translation>GazeBrowser a besoin de la caméra pour suivre votre visage, et la garde. La page n&apos;a une image que si cet ordinateur peut partager la caméra ou en a une seconde.</translation>
    </message>
    <message>
        <source>First choose the head pointer under Settings, Devices, Eye tracker.</source>
        <translation>Choisissez d&apos;abord le pointeur de tête dans Réglages, Appareils, Oculomètre.</translation>
    </message>
    <message>
        <source>The camera now follows the face in the middle.</source>
        <translation>La caméra suit maintenant le visage au milieu.</translation>
    </message>
    <message>
        <source>Camera on</source>
        <translation>Caméra allumée</translation>
    </message>
    <message>
        <source>A page had taken the camera that you need, so it was loaded anew.</source>
        <translation>Une page avait pris la caméra dont vous avez besoin&#xa0;; elle a donc été rechargée.</translation>
    </message>
    <message>
        <source>Could not be saved</source>
        <translation>Enregistrement impossible</translation>
    </message>
    <message>
        <source>Start with the computer</source>
        <translation>Démarrer avec l&apos;ordinateur</translation>
    </message>
    <message>
        <source>Turn this on, so that the person can call again after a restart.</source>
        <translation>Activez-le, pour que la personne puisse de nouveau appeler après un redémarrage.</translation>
    </message>
    <message>
        <source>Links from e-mail and other programs then open here.</source>
        <translation>Les liens des courriels et d&apos;autres programmes s&apos;ouvrent alors ici.</translation>
    </message>
    <message>
        <source>Default browser</source>
        <translation>Navigateur par défaut</translation>
    </message>
    <message>
        <source>This opens the computer&apos;s own settings, which need a mouse.</source>
        <translation>Ceci ouvre les réglages de l&apos;ordinateur, qui demandent une souris.</translation>
    </message>
    <message>
        <source>A new tab is waiting.</source>
        <translation>Un nouvel onglet attend.</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Enregistré</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annulé</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Téléchargements</translation>
    </message>
    <message>
        <source>Files are saved in {folder}</source>
        <translation>Les fichiers sont enregistrés dans {folder}</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Open the file</source>
        <translation>Ouvrir le fichier</translation>
    </message>
    <message>
        <source>It is damaged or locked. If it came from a site, sign in and download it again.</source>
        <translation>Il est endommagé ou verrouillé. S&apos;il vient d&apos;un site, connectez-vous et retéléchargez-le.</translation>
    </message>
    <message>
        <source>It is locked with a password. Ask the sender for a PDF, or for a copy with no password.</source>
        <translation>Il est protégé par un mot de passe. Demandez à l&apos;expéditeur un PDF, ou une copie sans mot de passe.</translation>
    </message>
    <message>
        <source>It is in an old format of Word. Ask the sender for a PDF or a .docx file.</source>
        <translation>Il est dans un ancien format de Word. Demandez à l&apos;expéditeur un PDF ou un fichier .docx.</translation>
    </message>
    <message>
        <source>The file or its contents are too large.</source>
        <translation>Le fichier ou son contenu est trop gros.</translation>
    </message>
    <message>
        <source>The file&apos;s text encoding is unknown. Ask the sender to save it as UTF-8.</source>
        <translation>L&apos;encodage du fichier est inconnu. Demandez à l&apos;expéditeur de l&apos;enregistrer en UTF-8.</translation>
    </message>
    <message>
        <source>The file has nothing in it that can be shown.</source>
        <translation>Le fichier ne contient rien qui puisse être montré.</translation>
    </message>
    <message>
        <source>This browser opens PDF, Word, OpenDocument and plain text, EPUB, pictures, sound, video and ZIP.</source>
        <translation>Ce navigateur ouvre PDF, Word, OpenDocument, texte brut, EPUB, images, son, vidéo et ZIP.</translation>
    </message>
    <message>
        <source>Not all of the pictures can be shown.</source>
        <translation>Toutes les images ne peuvent pas être montrées.</translation>
    </message>
    <message>
        <source>Picture: {text}</source>
        <translation>Image&#xa0;: {text}</translation>
    </message>
    <message>
        <source>(struck out: {text})</source>
        <translation>(barré&#xa0;: {text})</translation>
    </message>
    <message>
        <source>Comment: {text}</source>
        <translation>Commentaire&#xa0;: {text}</translation>
    </message>
    <message>
        <source>Something went wrong while the file was being read.</source>
        <translation>Un problème est survenu pendant la lecture du fichier.</translation>
    </message>
    <message>
        <source>This file cannot be opened.</source>
        <translation>Ce fichier ne peut pas être ouvert.</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Chargement…</translation>
    </message>
    <message>
        <source>This document has tracked changes. They are shown as accepted.</source>
        <translation>Ce document a des modifications suivies. Elles sont montrées comme acceptées.</translation>
    </message>
    <message>
        <source>A chart or another part of this document cannot be shown.</source>
        <translation>Un graphique ou une autre partie de ce document ne peut pas être montré.</translation>
    </message>
    <message>
        <source>Links and pictures</source>
        <translation>Liens et images</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Trained model</source>
        <translation>Modèle entraîné</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibrage</translation>
    </message>
    <message>
        <source>Noticing mistakes</source>
        <translation>Détection des erreurs</translation>
    </message>
    <message>
        <source>Your EEG can show that a choice went wrong.</source>
        <translation>Votre EEG peut montrer qu&apos;un choix était faux.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. Choose one under Settings, Devices.</source>
        <translation>Aucun casque EEG n&apos;est choisi. Choisissez-en un dans Réglages, Appareils.</translation>
    </message>
    <message>
        <source>Copy five sentences. Watch each key as it lights up, and delete a wrong letter at once.</source>
        <translation>Recopiez cinq phrases. Regardez chaque touche quand elle s&apos;allume, et effacez aussitôt une lettre fausse.</translation>
    </message>
    <message numerus="yes">
        <source>It noticed {caught} of {errors} mistakes, and wrongly doubted {false_alarms} of {correct} right keys.</source>
        <translation>
            <numerusform>Erreurs remarquées&#xa0;: {caught} sur {errors}. Touches justes mises en doute&#xa0;: {false_alarms} sur {correct}.</numerusform>
            <numerusform>Erreurs remarquées&#xa0;: {caught} sur {errors}. Touches justes mises en doute&#xa0;: {false_alarms} sur {correct}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Noticing mistakes will save you time.</source>
        <translation>La détection des erreurs vous fera gagner du temps.</translation>
    </message>
    <message>
        <source>Noticing mistakes would not save you time, so it stays off.</source>
        <translation>La détection des erreurs ne vous ferait pas gagner de temps&#xa0;; elle reste désactivée.</translation>
    </message>
    <message>
        <source>Start training</source>
        <translation>Commencer l&apos;entraînement</translation>
    </message>
    <message>
        <source>Offer to undo</source>
        <translation>Proposer d&apos;annuler</translation>
    </message>
    <message>
        <source>Did you mean “{name}”?</source>
        <translation>Vouliez-vous «&#xa0;{name}&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>No, undo it</source>
        <translation>Non, annuler</translation>
    </message>
    <message>
        <source>Yes, keep it</source>
        <translation>Oui, garder</translation>
    </message>
    <message>
        <source>Sentence {number} of {count}</source>
        <translation>Phrase {number} sur {count}</translation>
    </message>
    <message>
        <source>Copy the sentence</source>
        <translation>Recopiez la phrase</translation>
    </message>
    <message>
        <source>Take a short break.</source>
        <translation>Faites une courte pause.</translation>
    </message>
    <message>
        <source>Learning your response…</source>
        <translation>Apprentissage de votre réponse…</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>The computer has not yet learned how your brain responds to a mistake.</source>
        <translation>L&apos;ordinateur n&apos;a pas encore appris comment votre cerveau réagit à une erreur.</translation>
    </message>
    <message>
        <source>The detector is loading…</source>
        <translation>Le détecteur se charge…</translation>
    </message>
    <message>
        <source>The screen turns red, and a loud alarm rings.</source>
        <translation>L&apos;écran devient rouge, et une forte alarme sonne.</translation>
    </message>
    <message>
        <source>A message also goes to the carer&apos;s phone.</source>
        <translation>Un message part aussi vers le téléphone de l&apos;aidant.</translation>
    </message>
    <message>
        <source>Come to me first. Then click “Help is here” to stop the alarm.</source>
        <translation>Venez d&apos;abord me voir. Cliquez ensuite sur «&#xa0;L&apos;aide est là&#xa0;» pour arrêter l&apos;alarme.</translation>
    </message>
    <message>
        <source>I speak with “Talk”. Please give me time, and ask questions that I can answer with yes or no.</source>
        <translation>Je parle avec «&#xa0;Parler&#xa0;». Laissez-moi du temps, et posez des questions auxquelles je peux répondre par oui ou non.</translation>
    </message>
    <message>
        <source>I choose “Rest”, and later “Resume”. I can still call while I rest. You can start or end my rest with F8.</source>
        <translation>Je choisis «&#xa0;Repos&#xa0;», puis plus tard «&#xa0;Reprendre&#xa0;». Je peux appeler pendant mon repos. Vous pouvez le lancer ou le finir avec F8.</translation>
    </message>
    <message>
        <source>Check that the computer is plugged in and its sound is on. “Menu”, “Signals” shows whether my device works.</source>
        <translation>Vérifiez que l&apos;ordinateur est branché et que le son est mis. «&#xa0;Menu&#xa0;», «&#xa0;Signaux&#xa0;» montre si mon appareil marche.</translation>
    </message>
    <message>
        <source>How I call for help</source>
        <translation>Comment j&apos;appelle à l&apos;aide</translation>
    </message>
    <message>
        <source>When I call</source>
        <translation>Quand j&apos;appelle</translation>
    </message>
    <message>
        <source>How I rest</source>
        <translation>Comment je me repose</translation>
    </message>
    <message>
        <source>If I cannot choose</source>
        <translation>Si je ne peux pas choisir</translation>
    </message>
    <message>
        <source>Bedside sheet</source>
        <translation>Fiche de chevet</translation>
    </message>
    <message>
        <source>I use this computer to talk and to call for help. Please leave it on.</source>
        <translation>J&apos;utilise cet ordinateur pour parler et appeler à l&apos;aide. Laissez-le allumé, s&apos;il vous plaît.</translation>
    </message>
    <message>
        <source>This is not a medical alarm. Keep another way to call, and test this one every day.</source>
        <translation>Ce n&apos;est pas une alarme médicale. Gardez un autre moyen d&apos;appel, et testez celui-ci chaque jour.</translation>
    </message>
    <message>
        <source>The sheet is ready to print</source>
        <translation>La fiche est prête à imprimer</translation>
    </message>
    <message>
        <source>Print this file with any PDF program, and hang it by the bed:</source>
        <translation>Imprimez ce fichier avec un programme PDF, et affichez-le près du lit&#xa0;:</translation>
    </message>
    <message>
        <source>Connect a phone</source>
        <translation>Relier un téléphone</translation>
    </message>
    <message>
        <source>The carer&apos;s phone then rings too when the person calls for help.</source>
        <translation>Le téléphone de l&apos;aidant sonne alors aussi quand la personne appelle à l&apos;aide.</translation>
    </message>
    <message>
        <source>Let go of the mouse, and ask the person to look around the screen. If the pointer does not follow, turn on mouse control in the tracker&apos;s own program.</source>
        <translation>Lâchez la souris et demandez à la personne de parcourir l&apos;écran du regard. Si le pointeur ne suit pas, activez le contrôle de la souris dans le programme de l&apos;oculomètre.</translation>
    </message>
    <message>
        <source>This takes a few seconds.</source>
        <translation>Cela prend quelques secondes.</translation>
    </message>
    <message>
        <source>The press has arrived.</source>
        <translation>L&apos;appui est arrivé.</translation>
    </message>
    <message>
        <source>Ask the person to press the switch once. If nothing happens, go back and choose another kind.</source>
        <translation>Demandez à la personne d&apos;appuyer une fois. Si rien ne se passe, revenez et choisissez un autre type.</translation>
    </message>
    <message>
        <source>Save a page to print, which says how the person calls, rests and is helped.</source>
        <translation>Enregistrer une page à imprimer, qui dit comment la personne appelle, se repose et se fait aider.</translation>
    </message>
    <message>
        <source>For the head, the face, the voice or a new tracker. A carer is led through it.</source>
        <translation>Pour la tête, le visage, la voix ou un nouvel oculomètre. L&apos;aidant est guidé pas à pas.</translation>
    </message>
    <message>
        <source>Set up another device</source>
        <translation>Installer un autre appareil</translation>
    </message>
    <message>
        <source>Go through the setup again, step by step.</source>
        <translation>Refaire la mise en route, pas à pas.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Premiers pas</translation>
    </message>
    <message>
        <source>Welcome to GazeBrowser</source>
        <translation>Bienvenue dans GazeBrowser</translation>
    </message>
    <message>
        <source>It lets a person who cannot use their hands browse the web, talk and call for help. You set it up with the mouse, and can change everything later. First, choose their language.</source>
        <translation>Il permet à une personne qui ne peut pas utiliser ses mains de naviguer, de parler et d&apos;appeler à l&apos;aide. Vous le réglez à la souris, et pourrez tout changer ensuite. Choisissez d&apos;abord sa langue.</translation>
    </message>
    <message>
        <source>Who will use GazeBrowser?</source>
        <translation>Qui utilisera GazeBrowser&#xa0;?</translation>
    </message>
    <message>
        <source>The name stays on this computer. More people can be added in the settings.</source>
        <translation>Le nom reste sur cet ordinateur. D&apos;autres personnes peuvent être ajoutées dans les réglages.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Enter a name</source>
        <translation>Saisir un nom</translation>
    </message>
    <message>
        <source>How will the person choose things on the screen?</source>
        <translation>Comment la personne choisira-t-elle à l&apos;écran&#xa0;?</translation>
    </message>
    <message>
        <source>Choose what the person can do most easily and surely. You can try another later.</source>
        <translation>Choisissez ce que la personne fait le plus facilement et sûrement. Vous pourrez essayer autre chose plus tard.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Trouvé</translation>
    </message>
    <message>
        <source>Confirm: {name}</source>
        <translation>Confirmer&#xa0;: {name}</translation>
    </message>
    <message>
        <source>First steps: {number} of {count}</source>
        <translation>Premiers pas&#xa0;: {number} sur {count}</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>Skip all</source>
        <translation>Tout passer</translation>
    </message>
    <message>
        <source>The device is working</source>
        <translation>L&apos;appareil marche</translation>
    </message>
    <message>
        <source>The device is not working yet</source>
        <translation>L&apos;appareil ne marche pas encore</translation>
    </message>
    <message>
        <source>Waiting for the device…</source>
        <translation>En attente de l&apos;appareil…</translation>
    </message>
    <message>
        <source>Does the mouse pointer follow the person&apos;s eyes?</source>
        <translation>Le pointeur de la souris suit-il les yeux de la personne&#xa0;?</translation>
    </message>
    <message>
        <source>Choose another device</source>
        <translation>Choisir un autre appareil</translation>
    </message>
    <message>
        <source>Continue anyway</source>
        <translation>Continuer quand même</translation>
    </message>
    <message>
        <source>Put everything in place</source>
        <translation>Mettez tout en place</translation>
    </message>
    <message>
        <source>Hello. This is my voice.</source>
        <translation>Bonjour. Voici ma voix.</translation>
    </message>
    <message>
        <source>Check the speaker, or choose another voice. Until then, the person&apos;s words are shown in large letters.</source>
        <translation>Vérifiez le haut-parleur ou choisissez une autre voix. D&apos;ici là, les mots de la personne s&apos;affichent en grand.</translation>
    </message>
    <message>
        <source>The computer could not speak</source>
        <translation>L&apos;ordinateur n&apos;a pas pu parler</translation>
    </message>
    <message>
        <source>Set the volume with the computer&apos;s own keys, so that you hear it from the next room. The call for help uses the same volume.</source>
        <translation>Réglez le volume avec les touches de l&apos;ordinateur, pour l&apos;entendre de la pièce voisine. L&apos;appel à l&apos;aide a le même volume.</translation>
    </message>
    <message>
        <source>Can you hear the voice?</source>
        <translation>Entendez-vous la voix&#xa0;?</translation>
    </message>
    <message>
        <source>Play it again</source>
        <translation>Réécouter</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Voix</translation>
    </message>
    <message>
        <source>They will open a link, say something and make a practice call. Stay with them. You can help with the mouse.</source>
        <translation>Elle va ouvrir un lien, dire quelque chose et faire un appel d&apos;essai. Restez avec elle. Vous pouvez aider à la souris.</translation>
    </message>
    <message>
        <source>Now it is the person&apos;s turn</source>
        <translation>C&apos;est maintenant au tour de la personne</translation>
    </message>
    <message>
        <source>Start the practice</source>
        <translation>Commencer l&apos;exercice</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Passer cette étape</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Prêt</translation>
    </message>
    <message>
        <source>The person has opened a link, said something and made a practice call. From now on, calls are real.</source>
        <translation>La personne a ouvert un lien, dit quelque chose et fait un appel d&apos;essai. Désormais, les appels sont réels.</translation>
    </message>
    <message>
        <source>Some of the practice is still to do. Choose “Back” to try it. From now on, calls are real.</source>
        <translation>Une partie de l&apos;exercice reste à faire. Choisissez «&#xa0;Retour&#xa0;» pour l&apos;essayer. Désormais, les appels sont réels.</translation>
    </message>
    <message>
        <source>The game teaches the browser, a few minutes at a time.</source>
        <translation>Le jeu enseigne le navigateur, quelques minutes à la fois.</translation>
    </message>
    <message>
        <source>Play the first level</source>
        <translation>Jouer le premier niveau</translation>
    </message>
    <message>
        <source>Start browsing</source>
        <translation>Commencer à naviguer</translation>
    </message>
    <message>
        <source>Colours and text size on pages too</source>
        <translation>Couleurs et taille aussi sur les pages</translation>
    </message>
    <message>
        <source>Web pages take on these colours and this text size. Turn it off if pages look broken.</source>
        <translation>Les pages web prennent ces couleurs et cette taille de texte. Désactivez-le si des pages semblent cassées.</translation>
    </message>
    <message>
        <source>Say the name of what I look at</source>
        <translation>Dire le nom de ce que je regarde</translation>
    </message>
    <message>
        <source>The computer says the name of a button before it is pressed. Turn it on for weak sight.</source>
        <translation>L&apos;ordinateur dit le nom d&apos;un bouton avant qu&apos;il soit pressé. Activez-le pour une vue faible.</translation>
    </message>
    <message>
        <source>To open a link, rest your eyes on it. Then look at its button on this side.</source>
        <translation>Pour ouvrir un lien, posez les yeux dessus. Regardez ensuite son bouton de ce côté.</translation>
    </message>
    <message>
        <source>To scroll, look at the lower edge.</source>
        <translation>Pour défiler, regardez le bord du bas.</translation>
    </message>
    <message>
        <source>Screen to use</source>
        <translation>Écran à utiliser</translation>
    </message>
    <message>
        <source>Choose the screen that the tracker is on.</source>
        <translation>Choisissez l&apos;écran où se trouve l&apos;oculomètre.</translation>
    </message>
    <message>
        <source>This site&apos;s own look</source>
        <translation>Aspect propre à ce site</translation>
    </message>
    <message>
        <source>Trouble choosing?</source>
        <translation>Du mal à choisir&#xa0;?</translation>
    </message>
    <message>
        <source>Several choices went wrong. A short check can adjust the browser to you. You can also try another way of choosing: if it does not work, this one comes back.</source>
        <translation>Plusieurs choix ont raté. Un court test peut adapter le navigateur. Vous pouvez aussi essayer une autre façon de choisir&#xa0;: si elle ne marche pas, celle-ci revient.</translation>
    </message>
    <message>
        <source>Check and adjust</source>
        <translation>Tester et ajuster</translation>
    </message>
    <message>
        <source>Try: {name}</source>
        <translation>Essayer&#xa0;: {name}</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Pas maintenant</translation>
    </message>
    <message>
        <source>GazeBrowser moves out of the way, and the call for help keeps working. It comes back when you open it, when the person calls, or after 10 minutes without mouse or keyboard.</source>
        <translation>GazeBrowser s&apos;efface, et l&apos;appel à l&apos;aide marche toujours. Il revient quand vous l&apos;ouvrez, quand la personne appelle, ou après 10 minutes sans souris ni clavier.</translation>
    </message>
    <message>
        <source>Use another program?</source>
        <translation>Utiliser un autre programme&#xa0;?</translation>
    </message>
    <message>
        <source>Hide GazeBrowser</source>
        <translation>Masquer GazeBrowser</translation>
    </message>
    <message>
        <source>Carer: use another program</source>
        <translation>Aidant&#xa0;: utiliser un autre programme</translation>
    </message>
    <message>
        <source>The call for help keeps working meanwhile.</source>
        <translation>L&apos;appel à l&apos;aide marche toujours pendant ce temps.</translation>
    </message>
    <message>
        <source>Fill in sign-in</source>
        <translation>Remplir l&apos;identifiant</translation>
    </message>
    <message>
        <source>No name</source>
        <translation>Sans nom</translation>
    </message>
    <message>
        <source>Use this sign-in on {site}?</source>
        <translation>Utiliser cet identifiant sur {site}&#xa0;?</translation>
    </message>
    <message>
        <source>It was saved for {site}.</source>
        <translation>Il a été enregistré pour {site}.</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Prénom</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nom de famille</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Courriel</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Téléphone</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Numéro et rue</translation>
    </message>
    <message>
        <source>Flat or floor</source>
        <translation>Appartement ou étage</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Code postal</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Ville</translation>
    </message>
    <message>
        <source>County or state</source>
        <translation>Département ou région</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Pays</translation>
    </message>
    <message>
        <source>Fill in my details</source>
        <translation>Remplir mes coordonnées</translation>
    </message>
    <message>
        <source>Some of your details could not be filled in. Check each field before you send the form.</source>
        <translation>Certaines coordonnées n&apos;ont pas pu être remplies. Vérifiez chaque champ avant d&apos;envoyer.</translation>
    </message>
    <message>
        <source>Fields filled in: {count}. Check them before you send.</source>
        <translation>Champs remplis&#xa0;: {count}. Vérifiez-les avant d&apos;envoyer.</translation>
    </message>
    <message>
        <source>My details</source>
        <translation>Mes coordonnées</translation>
    </message>
    <message>
        <source>Your details go into a form only when you ask for that. Bank cards are never stored.</source>
        <translation>Vos coordonnées ne vont dans un formulaire que si vous le demandez. Les cartes bancaires ne sont jamais gardées.</translation>
    </message>
    <message>
        <source>See, import or remove the passwords for sites.</source>
        <translation>Voir, importer ou supprimer les mots de passe des sites.</translation>
    </message>
    <message>
        <source>Enter the name and address once, for filling in forms.</source>
        <translation>Saisir une fois le nom et l&apos;adresse, pour remplir les formulaires.</translation>
    </message>
    <message>
        <source>After you have signed in to a site, choose Save this sign-in. A carer can also import a file.</source>
        <translation>Après vous être connecté à un site, choisissez Enregistrer cet identifiant. Un aidant peut aussi importer un fichier.</translation>
    </message>
    <message>
        <source>Import a file</source>
        <translation>Importer un fichier</translation>
    </message>
    <message>
        <source>Rows left out</source>
        <translation>Lignes écartées</translation>
    </message>
    <message>
        <source>Sign-ins imported: {count}. Now delete {name}: anyone can read it.</source>
        <translation>Identifiants importés&#xa0;: {count}. Supprimez maintenant {name}&#xa0;: n&apos;importe qui peut le lire.</translation>
    </message>
    <message>
        <source>These rows were left out: {rows}</source>
        <translation>Ces lignes ont été écartées&#xa0;: {rows}</translation>
    </message>
    <message>
        <source>The passwords are in the computer&apos;s key store. Choose a sign-in to remove it.</source>
        <translation>Les mots de passe sont dans le trousseau de l&apos;ordinateur. Choisissez un identifiant pour le supprimer.</translation>
    </message>
    <message>
        <source>Passwords are in an encrypted file. That protects a copy of this profile, but not from anyone who uses this computer&apos;s account. Choose a sign-in to remove it.</source>
        <translation>Les mots de passe sont dans un fichier chiffré. Cela protège une copie du profil, mais pas de qui utilise ce compte. Choisissez un identifiant pour le supprimer.</translation>
    </message>
    <message>
        <source>Remove this sign-in?</source>
        <translation>Supprimer cet identifiant&#xa0;?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Row {number}</source>
        <translation>Ligne {number}</translation>
    </message>
    <message>
        <source>Save this sign-in</source>
        <translation>Enregistrer cet identifiant</translation>
    </message>
    <message>
        <source>Use a strong password</source>
        <translation>Utiliser un mot de passe fort</translation>
    </message>
    <message>
        <source>A strong password is filled in, and saved.</source>
        <translation>Un mot de passe fort est rempli et enregistré.</translation>
    </message>
    <message>
        <source>The sign-in could not be filled in. Check the name and the password on the page.</source>
        <translation>L&apos;identifiant n&apos;a pas pu être rempli. Vérifiez le nom et le mot de passe sur la page.</translation>
    </message>
    <message>
        <source>The sign-in is saved.</source>
        <translation>L&apos;identifiant est enregistré.</translation>
    </message>
    <message>
        <source>It has no web address.</source>
        <translation>Il n&apos;a pas d&apos;adresse web.</translation>
    </message>
    <message>
        <source>It has no password.</source>
        <translation>Il n&apos;a pas de mot de passe.</translation>
    </message>
    <message>
        <source>Its name or password is too long.</source>
        <translation>Son nom ou son mot de passe est trop long.</translation>
    </message>
    <message>
        <source>A spreadsheet has changed its name or password.</source>
        <translation>Un tableur a modifié son nom ou son mot de passe.</translation>
    </message>
    <message>
        <source>It lies in the recycle bin.</source>
        <translation>Il est dans la corbeille.</translation>
    </message>
    <message>
        <source>An earlier row has another password for the same site and name.</source>
        <translation>Une ligne précédente a un autre mot de passe pour le même site et le même nom.</translation>
    </message>
    <message>
        <source>{name} has no columns for address, name and password. Export it as CSV.</source>
        <translation>{name} n&apos;a pas de colonnes pour l&apos;adresse, le nom et le mot de passe. Exportez-le en CSV.</translation>
    </message>
    <message>
        <source>{name} has more than {count} lines.</source>
        <translation>{name} a plus de {count} lignes.</translation>
    </message>
    <message>
        <source>A file could not be read. It is kept as {name}.</source>
        <translation>Un fichier n&apos;a pas pu être lu. Il est gardé sous le nom {name}.</translation>
    </message>
    <message>
        <source>The computer&apos;s key store is locked, or has lost this password. A carer can unlock it.</source>
        <translation>Le trousseau de l&apos;ordinateur est verrouillé ou a perdu ce mot de passe. Un aidant peut le déverrouiller.</translation>
    </message>
    <message>
        <source>With trophies and praise</source>
        <translation>Avec trophées et compliments</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Sobre</translation>
    </message>
    <message>
        <source>Training game</source>
        <translation>Jeu d&apos;entraînement</translation>
    </message>
    <message>
        <source>Style of the game</source>
        <translation>Style du jeu</translation>
    </message>
    <message>
        <source>The game can give trophies and praise. Choose Plain if the person finds that childish.</source>
        <translation>Le jeu peut donner des trophées et des compliments. Choisissez Sobre si la personne trouve cela enfantin.</translation>
    </message>
    <message>
        <source>Whether the game gives trophies and praise.</source>
        <translation>Si le jeu donne des trophées et des compliments.</translation>
    </message>
    <message>
        <source>keeper</source>
        <translation>gardien</translation>
    </message>
    <message>
        <source>Leave the level</source>
        <translation>Quitter le niveau</translation>
    </message>
    <message>
        <source>Practice only</source>
        <translation>Exercice seulement</translation>
    </message>
    <message>
        <source>Open the link below.</source>
        <translation>Ouvrez le lien ci-dessous.</translation>
    </message>
    <message>
        <source>A link takes two looks: first at the link, then at its button at the side.</source>
        <translation>Un lien demande deux regards&#xa0;: d&apos;abord sur le lien, puis sur son bouton sur le côté.</translation>
    </message>
    <message>
        <source>The lighthouse</source>
        <translation>Le phare</translation>
    </message>
    <message>
        <source>Well done. You have opened a link.</source>
        <translation>Bravo. Vous avez ouvert un lien.</translation>
    </message>
    <message>
        <source>Open a link</source>
        <translation>Ouvrir un lien</translation>
    </message>
    <message>
        <source>Practise the call for help</source>
        <translation>S&apos;exercer à appeler à l&apos;aide</translation>
    </message>
    <message>
        <source>Say something</source>
        <translation>Dire quelque chose</translation>
    </message>
    <message>
        <source>Choose “Talk”, and then “Yes” or any phrase. The computer says it aloud.</source>
        <translation>Choisissez «&#xa0;Parler&#xa0;», puis «&#xa0;Oui&#xa0;» ou une phrase. L&apos;ordinateur la dit à voix haute.</translation>
    </message>
    <message>
        <source>With the mouse, click “Talk” and then “Call for help”.</source>
        <translation>À la souris, cliquez sur «&#xa0;Parler&#xa0;» puis sur «&#xa0;Appeler à l&apos;aide&#xa0;».</translation>
    </message>
    <message>
        <source>This is only a practice. No alarm rings, and no phone gets a message.</source>
        <translation>Ce n&apos;est qu&apos;un exercice. Aucune alarme ne sonne, et aucun téléphone ne reçoit de message.</translation>
    </message>
    <message>
        <source>This level needs gaze.</source>
        <translation>Ce niveau demande le regard.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Commencer</translation>
    </message>
    <message>
        <source>Time {seconds} s · Accuracy {percent}%</source>
        <translation>Temps {seconds} s · Précision {percent}&#xa0;%</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>It would help to play this level again.</source>
        <translation>Rejouer ce niveau aiderait.</translation>
    </message>
    <message>
        <source>You won a trophy</source>
        <translation>Vous avez gagné un trophée</translation>
    </message>
    <message>
        <source>Level passed</source>
        <translation>Niveau réussi</translation>
    </message>
    <message>
        <source>Level not passed</source>
        <translation>Niveau non réussi</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>Courbe d&apos;apprentissage</translation>
    </message>
    <message>
        <source>Adjust to my gaze</source>
        <translation>Adapter à mon regard</translation>
    </message>
    <message>
        <source>Play again</source>
        <translation>Rejouer</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>Niveau suivant</translation>
    </message>
    <message>
        <source>The tracker was off by {error} cm, and your gaze wavered by {spread} cm. We suggest correcting that, with a dwell time of {dwell} s and buttons of {size} cm.</source>
        <translation>L&apos;oculomètre était décalé de {error} cm, et votre regard a varié de {spread} cm. Nous proposons de corriger cela, avec une fixation de {dwell} s et des boutons de {size} cm.</translation>
    </message>
    <message>
        <source>Use these</source>
        <translation>Les utiliser</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non indiqué</translation>
    </message>
    <message>
        <source>Under 50</source>
        <translation>Moins de 50 ans</translation>
    </message>
    <message>
        <source>50 or over</source>
        <translation>50 ans ou plus</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Femme</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Homme</translation>
    </message>
    <message>
        <source>Lighthouse Island</source>
        <translation>L&apos;île du Phare</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Joueur</translation>
    </message>
    <message>
        <source>Practise Talk and the call</source>
        <translation>S&apos;exercer à parler et à appeler</translation>
    </message>
    <message>
        <source>{name} · trophies: {count}</source>
        <translation>{name} · trophées&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Best: {score}</source>
        <translation>Record&#xa0;: {score}</translation>
    </message>
    <message>
        <source>Age and gender only shape the feedback. They stay on this computer.</source>
        <translation>L&apos;âge et le genre ne servent qu&apos;aux encouragements. Ils restent sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Nickname</source>
        <translation>Surnom</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Âge</translation>
    </message>
    <message>
        <source>Gender</source>
        <translation>Genre</translation>
    </message>
    <message>
        <source>Unlock levels</source>
        <translation>Débloquer des niveaux</translation>
    </message>
    <message>
        <source>Tick a level to let the person play it before they have passed the earlier ones.</source>
        <translation>Cochez un niveau pour que la personne y joue avant d&apos;avoir réussi les précédents.</translation>
    </message>
    <message>
        <source>Seconds for each attempt</source>
        <translation>Secondes par tentative</translation>
    </message>
    <message>
        <source>Errors in each attempt</source>
        <translation>Erreurs par tentative</translation>
    </message>
    <message>
        <source>There is nothing here yet.</source>
        <translation>Il n&apos;y a encore rien ici.</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Leaderboard</source>
        <translation>Classement</translation>
    </message>
    <message>
        <source>Trophies</source>
        <translation>Trophées</translation>
    </message>
    <message>
        <source>Calibration makes the gaze more exact: dots appear in turn, and the person looks at each until it moves. It ends by itself within a minute.</source>
        <translation>Le calibrage rend le regard plus précis&#xa0;: des points apparaissent tour à tour, et la personne regarde chacun jusqu&apos;à ce qu&apos;il bouge. Il finit seul en moins d&apos;une minute.</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Calibrer</translation>
    </message>
    <message>
        <source>Check the accuracy</source>
        <translation>Vérifier la précision</translation>
    </message>
    <message>
        <source>Do this when the gaze lands beside what the person looks at.</source>
        <translation>Faites-le quand le regard tombe à côté de ce que la personne regarde.</translation>
    </message>
    <message>
        <source>Calibrate the gaze</source>
        <translation>Calibrer le regard</translation>
    </message>
    <message>
        <source>only the part of the screen that you can reach</source>
        <translation>seulement la partie de l&apos;écran que vous atteignez</translation>
    </message>
    <message>
        <source>larger buttons</source>
        <translation>des boutons plus grands</translation>
    </message>
    <message>
        <source>a longer dwell time</source>
        <translation>un temps de fixation plus long</translation>
    </message>
    <message>
        <source>following the better eye</source>
        <translation>suivre le meilleur œil</translation>
    </message>
    <message>
        <source>Look at the middle of each dot until it moves. It ends by itself, within a minute.</source>
        <translation>Regardez le milieu de chaque point jusqu&apos;à ce qu&apos;il bouge. Cela finit seul, en moins d&apos;une minute.</translation>
    </message>
    <message>
        <source>Look at the dot</source>
        <translation>Regardez le point</translation>
    </message>
    <message>
        <source>The eyes were not seen well enough</source>
        <translation>Les yeux n&apos;ont pas été assez bien vus</translation>
    </message>
    <message>
        <source>The eye tracking is accurate</source>
        <translation>Le suivi du regard est précis</translation>
    </message>
    <message>
        <source>The eye tracking is not very accurate</source>
        <translation>Le suivi du regard n&apos;est pas très précis</translation>
    </message>
    <message>
        <source>The gaze lands about {accuracy} cm from the dot, and wavers by {precision} cm. Smaller is better.</source>
        <translation>Le regard tombe à environ {accuracy} cm du point, et varie de {precision} cm. Moins, c&apos;est mieux.</translation>
    </message>
    <message>
        <source>These changes should help:</source>
        <translation>Ces changements devraient aider&#xa0;:</translation>
    </message>
    <message>
        <source>Try the changes</source>
        <translation>Essayer les changements</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Vérifier encore</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Glide typing</source>
        <translation>Écriture glissée</translation>
    </message>
    <message>
        <source>The eyes pass over a word&apos;s letters without stopping. Try it once ordinary typing is easy.</source>
        <translation>Les yeux passent sur les lettres d&apos;un mot sans s&apos;arrêter. Essayez-la quand l&apos;écriture normale est facile.</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Glisser</translation>
    </message>
    <message>
        <source>Spell</source>
        <translation>Épeler</translation>
    </message>
    <message>
        <source>Delete word</source>
        <translation>Effacer le mot</translation>
    </message>
    <message>
        <source>Help is needed. This is a call from GazeBrowser.</source>
        <translation>Quelqu&apos;un a besoin d&apos;aide. Ceci est un appel de GazeBrowser.</translation>
    </message>
    <message>
        <source>Calling for help</source>
        <translation>Appel à l&apos;aide</translation>
    </message>
    <message>
        <source>HELP</source>
        <translation>À L&apos;AIDE</translation>
    </message>
    <message>
        <source>To end the call, choose “End the call” too.</source>
        <translation>Pour finir l&apos;appel, choisissez aussi «&#xa0;Finir l&apos;appel&#xa0;».</translation>
    </message>
    <message>
        <source>Carer: press any key, or click below.</source>
        <translation>Aidant&#xa0;: appuyez sur une touche, ou cliquez ci-dessous.</translation>
    </message>
    <message>
        <source>Help is here</source>
        <translation>L&apos;aide est là</translation>
    </message>
    <message>
        <source>End the call</source>
        <translation>Finir l&apos;appel</translation>
    </message>
    <message>
        <source>Talk</source>
        <translation>Parler</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Please go and check. This is an automatic notice, not a call for help.</source>
        <translation>Allez voir, s&apos;il vous plaît. C&apos;est un avis automatique, pas un appel à l&apos;aide.</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Appeler à l&apos;aide</translation>
    </message>
    <message>
        <source>Set up the call for help</source>
        <translation>Régler l&apos;appel à l&apos;aide</translation>
    </message>
    <message>
        <source>Test the alarm, and connect the carer&apos;s phone.</source>
        <translation>Tester l&apos;alarme, et relier le téléphone de l&apos;aidant.</translation>
    </message>
    <message>
        <source>Shut the eyes for {seconds} s, and open them at the second sound.</source>
        <translation>Fermez les yeux {seconds} s, et rouvrez-les au second son.</translation>
    </message>
    <message>
        <source>Hold the switch down for {seconds} s.</source>
        <translation>Maintenez le contacteur {seconds} s.</translation>
    </message>
    <message>
        <source>This is a test of the call for help. Nobody needs help.</source>
        <translation>Ceci est un test de l&apos;appel à l&apos;aide. Personne n&apos;a besoin d&apos;aide.</translation>
    </message>
    <message>
        <source>{number} of {count}</source>
        <translation>{number} sur {count}</translation>
    </message>
    <message>
        <source>Install the free app “ntfy” on the carer&apos;s phone</source>
        <translation>Installez l&apos;application gratuite «&#xa0;ntfy&#xa0;» sur le téléphone de l&apos;aidant</translation>
    </message>
    <message>
        <source>It is in Google Play and the App Store, and needs no account. Allow its notifications.</source>
        <translation>Elle est sur Google Play et l&apos;App Store, sans compte. Autorisez ses notifications.</translation>
    </message>
    <message>
        <source>Messages pass through the service {server}, which can read them. This computer and the phone both need to be online.</source>
        <translation>Les messages passent par le service {server}, qui peut les lire. Cet ordinateur et le téléphone doivent être en ligne.</translation>
    </message>
    <message>
        <source>Another server</source>
        <translation>Autre serveur</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Déconnecter</translation>
    </message>
    <message>
        <source>Address of the ntfy server</source>
        <translation>Adresse du serveur ntfy</translation>
    </message>
    <message>
        <source>Stop sending calls for help to the phone?</source>
        <translation>Ne plus envoyer les appels à l&apos;aide au téléphone&#xa0;?</translation>
    </message>
    <message>
        <source>Send a test</source>
        <translation>Envoyer un test</translation>
    </message>
    <message>
        <source>On an iPhone, or if that does not work: open ntfy, tap +, and type this topic.</source>
        <translation>Sur un iPhone, ou si cela ne marche pas&#xa0;: ouvrez ntfy, touchez +, et tapez ce sujet.</translation>
    </message>
    <message>
        <source>The server is {server}</source>
        <translation>Le serveur est {server}</translation>
    </message>
    <message>
        <source>Scan the code with the phone&apos;s camera</source>
        <translation>Scannez le code avec l&apos;appareil photo du téléphone</translation>
    </message>
    <message>
        <source>Keep it secret. Whoever knows it can read the calls.</source>
        <translation>Gardez-le secret. Qui le connaît peut lire les appels.</translation>
    </message>
    <message>
        <source>Sending a message to the phone…</source>
        <translation>Envoi d&apos;un message au téléphone…</translation>
    </message>
    <message>
        <source>Did the phone ring?</source>
        <translation>Le téléphone a-t-il sonné&#xa0;?</translation>
    </message>
    <message>
        <source>Check that this computer is online, and try again.</source>
        <translation>Vérifiez que cet ordinateur est en ligne, et réessayez.</translation>
    </message>
    <message>
        <source>On Android, turn on instant delivery in ntfy, and let its highest priority override Do Not Disturb.</source>
        <translation>Sur Android, activez la réception instantanée dans ntfy, et laissez sa priorité maximale passer outre Ne pas déranger.</translation>
    </message>
    <message>
        <source>Test it again with the phone locked and muted. A muted iPhone may stay silent.</source>
        <translation>Refaites le test avec le téléphone verrouillé et en sourdine. Un iPhone en sourdine peut rester muet.</translation>
    </message>
    <message>
        <source>The phone is connected only when you choose “It rang”.</source>
        <translation>Le téléphone n&apos;est relié que lorsque vous choisissez «&#xa0;Il a sonné&#xa0;».</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Renvoyer</translation>
    </message>
    <message>
        <source>It rang</source>
        <translation>Il a sonné</translation>
    </message>
    <message>
        <source>The phone is connected.</source>
        <translation>Le téléphone est relié.</translation>
    </message>
    <message>
        <source>The message to the phone failed.</source>
        <translation>Le message au téléphone a échoué.</translation>
    </message>
    <message>
        <source>The message to the phone was sent.</source>
        <translation>Le message au téléphone est envoyé.</translation>
    </message>
    <message>
        <source>The server answered, but it does not say whether a phone got the message.</source>
        <translation>Le serveur a répondu, mais ne dit pas si un téléphone a reçu le message.</translation>
    </message>
    <message>
        <source>The message did not reach the server. The Wi-Fi may want you to sign in.</source>
        <translation>Le message n&apos;a pas atteint le serveur. Le Wi-Fi demande peut-être une connexion.</translation>
    </message>
    <message>
        <source>GazeBrowser will try again.</source>
        <translation>GazeBrowser va réessayer.</translation>
    </message>
    <message>
        <source>Write only the server&apos;s address, such as https://ntfy.example.org.</source>
        <translation>Écrivez seulement l&apos;adresse du serveur, comme https://ntfy.example.org.</translation>
    </message>
    <message>
        <source>A phone number cannot be called. Go back, and choose “Connect a phone”.</source>
        <translation>Un numéro de téléphone ne peut pas être appelé. Revenez et choisissez «&#xa0;Relier un téléphone&#xa0;».</translation>
    </message>
    <message>
        <source>Write a webhook&apos;s address, or a service such as notify.mobile_app_phone.</source>
        <translation>Écrivez l&apos;adresse d&apos;un webhook, ou un service comme notify.mobile_app_phone.</translation>
    </message>
    <message>
        <source>That was a practice call. Nobody needs help.</source>
        <translation>C&apos;était un appel d&apos;essai. Personne n&apos;a besoin d&apos;aide.</translation>
    </message>
    <message>
        <source>Well done. A real call turns the screen red, and rings loudly until someone comes.</source>
        <translation>Bravo. Un vrai appel rend l&apos;écran rouge, et sonne fort jusqu&apos;à ce que quelqu&apos;un vienne.</translation>
    </message>
    <message>
        <source>I really need help</source>
        <translation>J&apos;ai vraiment besoin d&apos;aide</translation>
    </message>
    <message>
        <source>Test the call every day, from where the carer will be.</source>
        <translation>Testez l&apos;appel chaque jour, depuis l&apos;endroit où sera l&apos;aidant.</translation>
    </message>
    <message>
        <source>Test the call</source>
        <translation>Tester l&apos;appel</translation>
    </message>
    <message>
        <source>Urgent phrases call for help</source>
        <translation>Les phrases urgentes appellent à l&apos;aide</translation>
    </message>
    <message>
        <source>Webhook or service</source>
        <translation>Webhook ou service</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Désactivé</translation>
    </message>
    <message>
        <source>No speaker</source>
        <translation>Pas de haut-parleur</translation>
    </message>
    <message>
        <source>No speaker was found. A call for help would not be heard.</source>
        <translation>Aucun haut-parleur n&apos;a été trouvé. Un appel à l&apos;aide ne serait pas entendu.</translation>
    </message>
    <message>
        <source>Sound is off</source>
        <translation>Le son est coupé</translation>
    </message>
    <message>
        <source>The sound is off or very low. A call for help would not be heard.</source>
        <translation>Le son est coupé ou très bas. Un appel à l&apos;aide ne serait pas entendu.</translation>
    </message>
    <message>
        <source>No sound</source>
        <translation>Pas de son</translation>
    </message>
    <message>
        <source>The sound system is not responding. A call for help would not be heard.</source>
        <translation>Le système de son ne répond pas. Un appel à l&apos;aide ne serait pas entendu.</translation>
    </message>
    <message>
        <source>Whichever works best</source>
        <translation>Celle qui marche le mieux</translation>
    </message>
    <message>
        <source>Tangent space</source>
        <translation>Espace tangent</translation>
    </message>
    <message>
        <source>Gaussian prototypes</source>
        <translation>Prototypes gaussiens</translation>
    </message>
    <message>
        <source>Fisher stages</source>
        <translation>Étages de Fisher</translation>
    </message>
    <message>
        <source>Imagined tasks</source>
        <translation>Tâches imaginées</translation>
    </message>
    <message>
        <source>Two switches</source>
        <translation>Deux contacteurs</translation>
    </message>
    <message>
        <source>Imagined movement</source>
        <translation>Mouvement imaginé</translation>
    </message>
    <message>
        <source>Certainty needed for left</source>
        <translation>Certitude requise pour la gauche</translation>
    </message>
    <message>
        <source>How sure the computer must be of a left command. Raise it if it goes left by mistake.</source>
        <translation>À quel point l&apos;ordinateur doit être sûr d&apos;une commande gauche. Augmentez-la s&apos;il va à gauche par erreur.</translation>
    </message>
    <message>
        <source>Certainty needed for right</source>
        <translation>Certitude requise pour la droite</translation>
    </message>
    <message>
        <source>How sure the computer must be of a right command. Raise it if it goes right by mistake.</source>
        <translation>À quel point l&apos;ordinateur doit être sûr d&apos;une commande droite. Augmentez-la s&apos;il va à droite par erreur.</translation>
    </message>
    <message>
        <source>Steadiness of the bar</source>
        <translation>Stabilité de la barre</translation>
    </message>
    <message>
        <source>A higher value makes the bar slower and steadier. Raise it if the bar jumps about.</source>
        <translation>Une valeur plus haute rend la barre plus lente et plus stable. Augmentez-la si la barre saute.</translation>
    </message>
    <message>
        <source>Ignore unclear signals below</source>
        <translation>Ignorer les signaux flous sous</translation>
    </message>
    <message>
        <source>Signals that are less certain than this do not move the bar. Raise it if the bar drifts at rest.</source>
        <translation>Les signaux moins sûrs que cela ne bougent pas la barre. Augmentez-le si la barre dérive au repos.</translation>
    </message>
    <message>
        <source>Pause after a command</source>
        <translation>Pause après une commande</translation>
    </message>
    <message>
        <source>The time for looking at the new choices. Raise it if the person feels hurried.</source>
        <translation>Le temps pour regarder les nouveaux choix. Augmentez-le si la personne se sent pressée.</translation>
    </message>
    <message>
        <source>Go back a step after</source>
        <translation>Reculer d&apos;un pas après</translation>
    </message>
    <message>
        <source>With no command for this long, the last step is taken back. Raise it if commands take long.</source>
        <translation>Sans commande pendant ce temps, le dernier pas est annulé. Augmentez-le si les commandes sont longues.</translation>
    </message>
    <message>
        <source>Undo switch</source>
        <translation>Contacteur d&apos;annulation</translation>
    </message>
    <message>
        <source>A switch that takes back a wrong command. Set it if the person still has one small movement.</source>
        <translation>Un contacteur qui annule une commande fausse. Réglez-le si la personne a encore un petit mouvement.</translation>
    </message>
    <message>
        <source>Source of left and right</source>
        <translation>Source de gauche et droite</translation>
    </message>
    <message>
        <source>The commands come from imagined tasks or from two switches. Choose switches to practise without a headset.</source>
        <translation>Les commandes viennent de tâches imaginées ou de deux contacteurs. Choisissez les contacteurs pour s&apos;exercer sans casque.</translation>
    </message>
    <message>
        <source>Share of right commands</source>
        <translation>Part de commandes justes</translation>
    </message>
    <message>
        <source>The computer measures this by itself. Set a lower share if it chooses before the person is sure.</source>
        <translation>L&apos;ordinateur la mesure tout seul. Mettez une part plus basse s&apos;il choisit avant que la personne soit sûre.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>How the brain signals are analysed. Change it only on an expert&apos;s advice.</source>
        <translation>Comment les signaux cérébraux sont analysés. Ne la changez que sur l&apos;avis d&apos;un expert.</translation>
    </message>
    <message>
        <source>Timing of the cues</source>
        <translation>Rythme des consignes</translation>
    </message>
    <message>
        <source>The timing of a calibration, named after the study that it follows. Change it only for research.</source>
        <translation>Le rythme d&apos;un calibrage, nommé d&apos;après l&apos;étude qu&apos;il suit. Ne le changez que pour la recherche.</translation>
    </message>
    <message>
        <source>Trials of each task in a run</source>
        <translation>Essais par tâche et par série</translation>
    </message>
    <message>
        <source>How often each task is asked for in a calibration run. Lower it if the person tires quickly.</source>
        <translation>Combien de fois chaque tâche est demandée dans une série. Baissez-le si la personne se fatigue vite.</translation>
    </message>
    <message>
        <source>Alpha frequency</source>
        <translation>Fréquence alpha</translation>
    </message>
    <message>
        <source>The frequency of the person&apos;s resting brain rhythm. Change it only if an expert has measured it.</source>
        <translation>La fréquence du rythme cérébral au repos. Ne la changez que si un expert l&apos;a mesurée.</translation>
    </message>
    <message>
        <source>How imagined movements become commands, and their training.</source>
        <translation>Comment les mouvements imaginés deviennent des commandes, et leur entraînement.</translation>
    </message>
    <message>
        <source>First imagined task</source>
        <translation>Première tâche imaginée</translation>
    </message>
    <message>
        <source>Second imagined task</source>
        <translation>Seconde tâche imaginée</translation>
    </message>
    <message>
        <source>In the calibration, the person imagines movements when asked, so that the computer learns to tell them apart.</source>
        <translation>Pendant le calibrage, la personne imagine des mouvements sur demande, pour que l&apos;ordinateur apprenne à les distinguer.</translation>
    </message>
    <message>
        <source>Imagined movement training</source>
        <translation>Entraînement au mouvement imaginé</translation>
    </message>
    <message>
        <source>Imagine walking along this route and through the door.</source>
        <translation>Imaginez que vous suivez ce chemin et passez la porte.</translation>
    </message>
    <message>
        <source>Picture the hourglass turning as the arrow shows.</source>
        <translation>Imaginez le sablier qui tourne comme l&apos;indique la flèche.</translation>
    </message>
    <message>
        <source>Work it out in your head.</source>
        <translation>Calculez de tête.</translation>
    </message>
    <message>
        <source>Get to know the tasks</source>
        <translation>Découvrir les tâches</translation>
    </message>
    <message>
        <source>Watch or listen to an example, and then imagine it yourself. You need no headset for this.</source>
        <translation>Regardez ou écoutez un exemple, puis imaginez-le vous-même. Il ne faut pas de casque.</translation>
    </message>
    <message>
        <source>A carer can add pictures, sounds or videos. They are then shown instead of the built-in examples.</source>
        <translation>Un aidant peut ajouter des images, des sons ou des vidéos. Ils remplacent alors les exemples fournis.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Remove “{name}”?</source>
        <translation>Supprimer «&#xa0;{name}&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>This cannot be played.</source>
        <translation>Ceci ne peut pas être lu.</translation>
    </message>
    <message>
        <source>Trial {number} of {count}</source>
        <translation>Essai {number} sur {count}</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Regarder</translation>
    </message>
    <message>
        <source>Get ready</source>
        <translation>Préparez-vous</translation>
    </message>
    <message>
        <source>Imagine</source>
        <translation>Imaginez</translation>
    </message>
    <message>
        <source>No EEG headset is chosen.</source>
        <translation>Aucun casque EEG n&apos;est choisi.</translation>
    </message>
    <message>
        <source>Left hand</source>
        <translation>Main gauche</translation>
    </message>
    <message>
        <source>Feel your left hand open and close.</source>
        <translation>Sentez votre main gauche s&apos;ouvrir et se fermer.</translation>
    </message>
    <message>
        <source>Right hand</source>
        <translation>Main droite</translation>
    </message>
    <message>
        <source>Feel your right hand open and close.</source>
        <translation>Sentez votre main droite s&apos;ouvrir et se fermer.</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pieds</translation>
    </message>
    <message>
        <source>Feel both feet press down and let go.</source>
        <translation>Sentez vos deux pieds appuyer et relâcher.</translation>
    </message>
    <message>
        <source>Home</source>
        <comment>the mental task of walking through one&apos;s home</comment>
        <translation>Maison</translation>
    </message>
    <message>
        <source>Go through your home, from room to room.</source>
        <translation>Parcourez votre maison, de pièce en pièce.</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Mélodie</translation>
    </message>
    <message>
        <source>Hear a tune that you know well.</source>
        <translation>Entendez un air que vous connaissez bien.</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Visage</translation>
    </message>
    <message>
        <source>Picture a face: eyes, nose and mouth.</source>
        <translation>Imaginez un visage&#xa0;: les yeux, le nez et la bouche.</translation>
    </message>
    <message>
        <source>Hourglass</source>
        <translation>Sablier</translation>
    </message>
    <message>
        <source>Picture an hourglass that turns over.</source>
        <translation>Imaginez un sablier qui se retourne.</translation>
    </message>
    <message>
        <source>Sums</source>
        <translation>Calcul</translation>
    </message>
    <message>
        <source>Start at 100, and keep taking away 3.</source>
        <translation>Partez de 100, et retirez 3 encore et encore.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Repos</translation>
    </message>
    <message>
        <source>Relax, and stay attentive.</source>
        <translation>Détendez-vous, et restez attentif.</translation>
    </message>
    <message>
        <source>Relax, keep still, and look at the cross.</source>
        <translation>Détendez-vous, ne bougez pas, et regardez la croix.</translation>
    </message>
    <message>
        <source>Commands so far: {count}</source>
        <translation>Commandes jusqu&apos;ici&#xa0;: {count}</translation>
    </message>
    <message>
        <source>No command</source>
        <translation>Aucune commande</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Réussi</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Raté</translation>
    </message>
    <message>
        <source>Goals: {goals} of {count}</source>
        <translation>Buts&#xa0;: {goals} sur {count}</translation>
    </message>
    <message>
        <source>Goal!</source>
        <translation>But&#xa0;!</translation>
    </message>
    <message>
        <source>No goal</source>
        <translation>Pas de but</translation>
    </message>
    <message>
        <source>This EEG is simulated. It follows the cues by itself.</source>
        <translation>Cet EEG est simulé. Il suit les consignes tout seul.</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>S&apos;exercer</translation>
    </message>
    <message>
        <source>Handball</source>
        <translation>Handball</translation>
    </message>
    <message>
        <source>Give no command</source>
        <translation>Ne donner aucune commande</translation>
    </message>
    <message>
        <source>Mental tasks</source>
        <translation>Tâches mentales</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Caractéristiques</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progrès</translation>
    </message>
    <message>
        <source>Try simulated EEG</source>
        <translation>Essayer l&apos;EEG simulé</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
    <message>
        <source>Imagine each task for as long as its sign shows. Keep your body, jaw and eyes still.</source>
        <translation>Imaginez chaque tâche tant que son signe est affiché. Gardez le corps, la mâchoire et les yeux immobiles.</translation>
    </message>
    <message numerus="yes">
        <source>It takes about {minutes} minutes.</source>
        <translation>
            <numerusform>Cela prend environ {minutes} minute.</numerusform>
            <numerusform>Cela prend environ {minutes} minutes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imagine the task that is shown, until the bar reaches its end.</source>
        <translation>Imaginez la tâche affichée, jusqu&apos;à ce que la barre atteigne son bout.</translation>
    </message>
    <message numerus="yes">
        <source>{hits} hits in {count} trials</source>
        <translation>
            <numerusform>{hits} réussite en {count} essais</numerusform>
            <numerusform>{hits} réussites en {count} essais</numerusform>
        </translation>
    </message>
    <message>
        <source>Youden index: {index}.</source>
        <translation>Indice de Youden&#xa0;: {index}.</translation>
    </message>
    <message>
        <source>Imagine the task that is shown, to drive the ball into the goal on its side.</source>
        <translation>Imaginez la tâche affichée, pour envoyer le ballon dans le but de son côté.</translation>
    </message>
    <message>
        <source>To read a page, you must be able to give no command. For one minute, keep the bar away from both ends.</source>
        <translation>Pour lire une page, il faut savoir ne donner aucune commande. Pendant une minute, gardez la barre loin des deux bouts.</translation>
    </message>
    <message>
        <source>A carer can raise the certainty needed for left and right in the settings.</source>
        <translation>Un aidant peut augmenter dans les réglages la certitude requise pour la gauche et la droite.</translation>
    </message>
    <message>
        <source>You gave few enough commands to read in peace.</source>
        <translation>Vous avez donné assez peu de commandes pour lire en paix.</translation>
    </message>
    <message>
        <source>Commands that you did not mean: {count}</source>
        <translation>Commandes involontaires&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Imagined movement is not calibrated yet.</source>
        <translation>Le mouvement imaginé n&apos;est pas encore calibré.</translation>
    </message>
    <message>
        <source>Your calibration is loading…</source>
        <translation>Votre calibrage se charge…</translation>
    </message>
    <message>
        <source>Expected accuracy: {percent}%.</source>
        <translation>Précision attendue&#xa0;: {percent}&#xa0;%.</translation>
    </message>
    <message>
        <source>Calibrate again to use this method.</source>
        <translation>Refaites le calibrage pour utiliser cette méthode.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, you cannot choose reliably yet.</source>
        <translation>Avec {percent}&#xa0;% de commandes justes, vous ne pouvez pas encore choisir de façon fiable.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, a link takes about {link}, and a Yes about {yes}.</source>
        <translation>Avec {percent}&#xa0;% de commandes justes, un lien prend environ {link}, et un Oui environ {yes}.</translation>
    </message>
    <message>
        <source>{count} commands ({seconds} s)</source>
        <translation>{count} commandes ({seconds} s)</translation>
    </message>
    <message>
        <source>{count} commands ({minutes} min)</source>
        <translation>{count} commandes ({minutes} min)</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Exercice</translation>
    </message>
    <message>
        <source>Practise giving no command</source>
        <translation>S&apos;exercer à ne rien commander</translation>
    </message>
    <message>
        <source>Waiting for EEG…</source>
        <translation>En attente de l&apos;EEG…</translation>
    </message>
    <message>
        <source>The stronger the colour, the more your tasks differ. Dots mark the signals that the computer uses.</source>
        <translation>Plus la couleur est forte, plus vos tâches diffèrent. Les points marquent les signaux que l&apos;ordinateur utilise.</translation>
    </message>
    <message>
        <source>Each day of practice will show here.</source>
        <translation>Chaque jour d&apos;exercice s&apos;affichera ici.</translation>
    </message>
    <message>
        <source>Choose the tasks to calibrate. The two that differ most will mean left and right.</source>
        <translation>Choisissez les tâches à calibrer. Les deux qui diffèrent le plus voudront dire gauche et droite.</translation>
    </message>
    <message>
        <source>Keep at least one task.</source>
        <translation>Gardez au moins une tâche.</translation>
    </message>
    <message>
        <source>Muscles near {names} tense with the tasks.</source>
        <translation>Des muscles près de {names} se tendent avec les tâches.</translation>
    </message>
    <message>
        <source>The computer may be reading muscles instead of the brain. Relax, and calibrate again.</source>
        <translation>L&apos;ordinateur lit peut-être les muscles au lieu du cerveau. Détendez-vous et refaites le calibrage.</translation>
    </message>
    <message>
        <source>Use it anyway</source>
        <translation>L&apos;utiliser quand même</translation>
    </message>
    <message>
        <source>What tells your tasks apart</source>
        <translation>Ce qui distingue vos tâches</translation>
    </message>
    <message>
        <source>{first} or {second}: {percent}% right</source>
        <translation>{first} ou {second}&#xa0;: {percent}&#xa0;% de réussite</translation>
    </message>
    <message>
        <source>The score (Youden index) is 0 for guessing, and 1 for no misses.</source>
        <translation>Le score (indice de Youden) vaut 0 pour le hasard, et 1 sans aucun raté.</translation>
    </message>
    <message>
        <source>You are ready to browse by imagined movement.</source>
        <translation>Vous pouvez naviguer par mouvement imaginé.</translation>
    </message>
    <message>
        <source>You are ready after two practice days in a row at 0.4 or more. So far: {count}.</source>
        <translation>Il faut deux jours d&apos;exercice de suite à 0,4 ou plus. Jusqu&apos;ici&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>{name} is larger than {size} MB.</source>
        <translation>{name} dépasse {size} Mo.</translation>
    </message>
    <message>
        <source>Alert the carer if a device fails</source>
        <translation>Alerter l&apos;aidant si un appareil lâche</translation>
    </message>
    <message>
        <source>A chime and a phone message say when the person cannot call. Leave it on if they are ever alone.</source>
        <translation>Un carillon et un message signalent que la personne ne peut pas appeler. Laissez-le activé si elle est parfois seule.</translation>
    </message>
    <message>
        <source>The eye tracker has stopped working.</source>
        <translation>L&apos;oculomètre ne marche plus.</translation>
    </message>
    <message>
        <source>The head pointer has stopped working.</source>
        <translation>Le pointeur de tête ne marche plus.</translation>
    </message>
    <message>
        <source>The headset has stopped working, or electrodes that are needed have failed.</source>
        <translation>Le casque ne marche plus, ou des électrodes nécessaires ont lâché.</translation>
    </message>
    <message>
        <source>The switch has stopped working.</source>
        <translation>Le contacteur ne marche plus.</translation>
    </message>
    <message>
        <source>Another window is in the way of GazeBrowser.</source>
        <translation>Une autre fenêtre cache GazeBrowser.</translation>
    </message>
    <message>
        <source>The person may be unable to call for help.</source>
        <translation>La personne ne peut peut-être plus appeler à l&apos;aide.</translation>
    </message>
    <message>
        <source>Carer: press any key to stop the chime.</source>
        <translation>Aidant&#xa0;: appuyez sur une touche pour arrêter le carillon.</translation>
    </message>
    <message>
        <source>Media</source>
        <translation>Médias</translation>
    </message>
    <message>
        <source>Kodi&apos;s address</source>
        <translation>Adresse de Kodi</translation>
    </message>
    <message>
        <source>Where the Kodi media centre is found. Change it only if Kodi runs on another computer.</source>
        <translation>Où se trouve le centre multimédia Kodi. Ne la changez que si Kodi tourne sur un autre ordinateur.</translation>
    </message>
    <message>
        <source>Time for each photo</source>
        <translation>Durée de chaque photo</translation>
    </message>
    <message>
        <source>How long each photo stays in a slide show. Raise it for more time to look.</source>
        <translation>Combien de temps chaque photo reste dans un diaporama. Augmentez-la pour regarder plus longtemps.</translation>
    </message>
    <message>
        <source>Slide shows, and the Kodi media centre.</source>
        <translation>Les diaporamas et le centre multimédia Kodi.</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Livres</translation>
    </message>
    <message>
        <source>Read aloud</source>
        <translation>Lire à voix haute</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musique</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>Vidéos</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Playlists</source>
        <translation>Listes de lecture</translation>
    </message>
    <message>
        <source>Choose “Add” to enter a station&apos;s name and web address, or load a list of stations.</source>
        <translation>Choisissez «&#xa0;Ajouter&#xa0;» pour saisir le nom et l&apos;adresse d&apos;une station, ou chargez une liste de stations.</translation>
    </message>
    <message>
        <source>Choose “Load a list” to bring in a playlist from an M3U or PLS file.</source>
        <translation>Choisissez «&#xa0;Charger une liste&#xa0;» pour importer une liste de lecture M3U ou PLS.</translation>
    </message>
    <message>
        <source>Choose “Add” to bring in a book from an EPUB or text file.</source>
        <translation>Choisissez «&#xa0;Ajouter&#xa0;» pour importer un livre EPUB ou texte.</translation>
    </message>
    <message>
        <source>Now playing</source>
        <translation>En cours de lecture</translation>
    </message>
    <message>
        <source>Copy files into this folder, or use “Choose a folder” to show another one.</source>
        <translation>Copiez des fichiers dans ce dossier, ou utilisez «&#xa0;Choisir un dossier&#xa0;» pour en montrer un autre.</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Choisir un dossier</translation>
    </message>
    <message>
        <source>Choose what to remove.</source>
        <translation>Choisissez quoi supprimer.</translation>
    </message>
    <message>
        <source>Load a list</source>
        <translation>Charger une liste</translation>
    </message>
    <message>
        <source>Go on reading</source>
        <translation>Continuer à lire</translation>
    </message>
    <message>
        <source>Go on listening</source>
        <translation>Continuer à écouter</translation>
    </message>
    <message>
        <source>Back in Kodi</source>
        <translation>Retour dans Kodi</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Plus fort</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Muet</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Moins fort</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Reculer</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Bas</translation>
    </message>
    <message>
        <source>Fast forward</source>
        <translation>Avance rapide</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Kodi does not answer at {address}. Start it, and allow remote control in its settings.</source>
        <translation>Kodi ne répond pas à {address}. Lancez-le, et autorisez le contrôle à distance dans ses réglages.</translation>
    </message>
    <message>
        <source>Nothing is playing.</source>
        <translation>Rien n&apos;est en cours de lecture.</translation>
    </message>
    <message>
        <source>Pause playback</source>
        <translation>Mettre en pause</translation>
    </message>
    <message>
        <source>Resume playback</source>
        <translation>Reprendre la lecture</translation>
    </message>
    <message>
        <source>Left out, since it cannot be played ({count}): {names}</source>
        <translation>Écartés, car illisibles ({count})&#xa0;: {names}</translation>
    </message>
    <message>
        <source>An address starts with http:// or https://.</source>
        <translation>Une adresse commence par http:// ou https://.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Passer</translation>
    </message>
    <message>
        <source>The sound system is not responding.</source>
        <translation>Le système de son ne répond pas.</translation>
    </message>
    <message>
        <source>{name} holds more than {count} MB of text.</source>
        <translation>{name} contient plus de {count} Mo de texte.</translation>
    </message>
    <message>
        <source>Better words and voices</source>
        <translation>Meilleurs mots et voix</translation>
    </message>
    <message>
        <source>Download a natural voice and better word suggestions.</source>
        <translation>Télécharger une voix naturelle et de meilleures suggestions.</translation>
    </message>
    <message>
        <source>{name} is ready.</source>
        <translation>{name} est prêt.</translation>
    </message>
    <message>
        <source>Face model for the camera</source>
        <translation>Modèle du visage pour la caméra</translation>
    </message>
    <message>
        <source>These are optional. Nothing that you write leaves this computer.</source>
        <translation>Ils sont facultatifs. Rien de ce que vous écrivez ne quitte cet ordinateur.</translation>
    </message>
    <message>
        <source>Add your own voice</source>
        <translation>Ajouter votre propre voix</translation>
    </message>
    <message>
        <source>It is being prepared…</source>
        <translation>Préparation en cours…</translation>
    </message>
    <message>
        <source>It is on this computer.</source>
        <translation>Il est sur cet ordinateur.</translation>
    </message>
    <message>
        <source>It comes from {site}.</source>
        <translation>Il vient de {site}.</translation>
    </message>
    <message>
        <source>Licence: {name}</source>
        <translation>Licence&#xa0;: {name}</translation>
    </message>
    <message>
        <source>From a folder</source>
        <translation>Depuis un dossier</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Télécharger</translation>
    </message>
    <message>
        <source>The disk is too full. Free {size} MB, and try again.</source>
        <translation>Le disque est trop plein. Libérez {size} Mo et réessayez.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB.</source>
        <translation>{name} est trop gros. La limite est de {size} Mo.</translation>
    </message>
    <message>
        <source>{name} is not a Piper voice, or it is damaged.</source>
        <translation>{name} n&apos;est pas une voix Piper, ou est endommagé.</translation>
    </message>
    <message>
        <source>The model cannot be stored in {folder}: {reason}.</source>
        <translation>Le modèle ne peut pas être rangé dans {folder}&#xa0;: {reason}.</translation>
    </message>
    <message>
        <source>{name} arrived damaged, and was thrown away. Try again.</source>
        <translation>{name} est arrivé endommagé et a été jeté. Réessayez.</translation>
    </message>
    <message>
        <source>{folder} holds no {name}.</source>
        <translation>{folder} ne contient pas de {name}.</translation>
    </message>
    <message>
        <source>{name} is damaged, or is the wrong file. Download it again.</source>
        <translation>{name} est endommagé, ou ce n&apos;est pas le bon fichier. Retéléchargez-le.</translation>
    </message>
    <message>
        <source>{folder} holds several voices. Choose one .onnx file.</source>
        <translation>{folder} contient plusieurs voix. Choisissez un fichier .onnx.</translation>
    </message>
    <message>
        <source>{site} answered with error {code}. Try later, or add it from a folder.</source>
        <translation>{site} a répondu par l&apos;erreur {code}. Essayez plus tard, ou ajoutez-le depuis un dossier.</translation>
    </message>
    <message>
        <source>The download from {site} was interrupted. Check the internet and try again. It will continue where it stopped.</source>
        <translation>Le téléchargement depuis {site} a été coupé. Vérifiez Internet et réessayez. Il reprendra où il s&apos;est arrêté.</translation>
    </message>
    <message>
        <source>{site} could not be reached. If the Wi-Fi wants a sign-in, open any page and sign in. Then try again, and the download will continue.</source>
        <translation>{site} est injoignable. Si le Wi-Fi demande une connexion, ouvrez une page et connectez-vous. Réessayez ensuite, et le téléchargement reprendra.</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nuit</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Insert a note</source>
        <translation>Insérer une note</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>New note</source>
        <translation>Nouvelle note</translation>
    </message>
    <message>
        <source>A letter or a list. It is saved as you write.</source>
        <translation>Une lettre ou une liste. Elle s&apos;enregistre à mesure que vous écrivez.</translation>
    </message>
    <message>
        <source>Deleted and unsent</source>
        <translation>Supprimés et non envoyés</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Écrire</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Save as a file</source>
        <translation>Enregistrer en fichier</translation>
    </message>
    <message>
        <source>The note is now under Deleted and unsent.</source>
        <translation>La note est maintenant dans Supprimés et non envoyés.</translation>
    </message>
    <message>
        <source>Choose a text to keep it as a note.</source>
        <translation>Choisissez un texte pour le garder comme note.</translation>
    </message>
    <message>
        <source>A text that you delete, clear or leave unsent waits here.</source>
        <translation>Un texte que vous supprimez, effacez ou n&apos;envoyez pas attend ici.</translation>
    </message>
    <message>
        <source>Remove all these texts for good?</source>
        <translation>Supprimer tous ces textes pour de bon&#xa0;?</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vider</translation>
    </message>
    <message>
        <source>Write a note first, under Menu, Notes.</source>
        <translation>Écrivez d&apos;abord une note, dans Menu, Notes.</translation>
    </message>
    <message>
        <source>Read notifications aloud</source>
        <translation>Lire les notifications à voix haute</translation>
    </message>
    <message>
        <source>Messages from sites are spoken as they arrive. Leave it off if others should not hear them.</source>
        <translation>Les messages des sites sont dits dès leur arrivée. Laissez-le désactivé si d&apos;autres ne doivent pas les entendre.</translation>
    </message>
    <message>
        <source>A message from {site}</source>
        <translation>Un message de {site}</translation>
    </message>
    <message>
        <source>Notifications</source>
        <translation>Notifications</translation>
    </message>
    <message>
        <source>Messages from sites collect here, once you have allowed a site to send them.</source>
        <translation>Les messages des sites arrivent ici, une fois que vous avez autorisé un site à en envoyer.</translation>
    </message>
    <message>
        <source>Stop when sure</source>
        <translation>Arrêter quand c&apos;est sûr</translation>
    </message>
    <message>
        <source>Fixed repetitions</source>
        <translation>Répétitions fixes</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Visages</translation>
    </message>
    <message>
        <source>Family photos</source>
        <translation>Photos de famille</translation>
    </message>
    <message>
        <source>Plain highlights</source>
        <translation>Simple surbrillance</translation>
    </message>
    <message>
        <source>Scattered groups</source>
        <translation>Groupes dispersés</translation>
    </message>
    <message>
        <source>Rows and columns</source>
        <translation>Lignes et colonnes</translation>
    </message>
    <message>
        <source>On the right</source>
        <translation>À droite</translation>
    </message>
    <message>
        <source>On the left</source>
        <translation>À gauche</translation>
    </message>
    <message>
        <source>On a second screen</source>
        <translation>Sur un second écran</translation>
    </message>
    <message>
        <source>P300</source>
        <translation>P300</translation>
    </message>
    <message>
        <source>Flashing stops once the choice is clear, or after a fixed number. Fixed repetitions are meant for studies.</source>
        <translation>Les flashs cessent quand le choix est clair, ou après un nombre fixe. Les répétitions fixes sont pour les études.</translation>
    </message>
    <message>
        <source>What the flashes show</source>
        <translation>Ce que montrent les flashs</translation>
    </message>
    <message>
        <source>Faces usually give the clearest brain response. Calibrate again after a change.</source>
        <translation>Les visages donnent souvent la réponse cérébrale la plus nette. Refaites le calibrage après un changement.</translation>
    </message>
    <message>
        <source>Flash pattern</source>
        <translation>Motif des flashs</translation>
    </message>
    <message>
        <source>Which cells flash together. Leave it on Automatic unless a study needs another pattern.</source>
        <translation>Les cases qui flashent ensemble. Laissez Automatique, sauf si une étude demande un autre motif.</translation>
    </message>
    <message>
        <source>Place of the flashing grid</source>
        <translation>Place de la grille</translation>
    </message>
    <message>
        <source>Where the flashing cells stand. Choose the side that the person sees best.</source>
        <translation>Où se trouvent les cases qui flashent. Choisissez le côté que la personne voit le mieux.</translation>
    </message>
    <message>
        <source>Length of a flash</source>
        <translation>Durée d&apos;un flash</translation>
    </message>
    <message>
        <source>How long each flash lasts. Raise it if the person misses flashes, and then calibrate again.</source>
        <translation>Combien de temps dure chaque flash. Augmentez-la si la personne en manque, puis refaites le calibrage.</translation>
    </message>
    <message>
        <source>Time between flashes</source>
        <translation>Temps entre les flashs</translation>
    </message>
    <message>
        <source>The gap between two flashes. Raise it if they come too fast to count, and then calibrate again.</source>
        <translation>L&apos;écart entre deux flashs. Augmentez-le s&apos;ils viennent trop vite pour être comptés, puis refaites le calibrage.</translation>
    </message>
    <message>
        <source>Time between choices</source>
        <translation>Temps entre les choix</translation>
    </message>
    <message>
        <source>The pause for finding the next cell. Raise it if the flashes start before the person is ready.</source>
        <translation>La pause pour trouver la case suivante. Augmentez-la si les flashs commencent avant que la personne soit prête.</translation>
    </message>
    <message>
        <source>Delay of the screen</source>
        <translation>Retard de l&apos;écran</translation>
    </message>
    <message>
        <source>How late the screen shows a flash. Change it only if an expert has measured it.</source>
        <translation>Le retard avec lequel l&apos;écran montre un flash. Ne le changez que si un expert l&apos;a mesuré.</translation>
    </message>
    <message>
        <source>Repetitions in calibration</source>
        <translation>Répétitions au calibrage</translation>
    </message>
    <message>
        <source>How often each letter flashes in a calibration. More takes longer, but helps with a weak signal.</source>
        <translation>Combien de fois chaque lettre flashe au calibrage. Plus est plus long, mais aide avec un signal faible.</translation>
    </message>
    <message>
        <source>Learn from my choices</source>
        <translation>Apprendre de mes choix</translation>
    </message>
    <message>
        <source>The computer keeps learning the brain&apos;s response during use. Turn it off if choosing gets worse.</source>
        <translation>L&apos;ordinateur continue d&apos;apprendre la réponse du cerveau à l&apos;usage. Désactivez-le si les choix se dégradent.</translation>
    </message>
    <message>
        <source>The look and the pace of the flashes, and their calibration.</source>
        <translation>L&apos;aspect et le rythme des flashs, et leur calibrage.</translation>
    </message>
    <message>
        <source>Gaze with P300</source>
        <translation>Regard avec P300</translation>
    </message>
    <message>
        <source>With the eyes and brain signals</source>
        <translation>Avec les yeux et les signaux cérébraux</translation>
    </message>
    <message>
        <source>For eyes that cannot aim well. It needs an eye tracker and an EEG headset.</source>
        <translation>Pour des yeux qui visent mal. Il faut un oculomètre et un casque EEG.</translation>
    </message>
    <message>
        <source>Look at what you want, and count its flashes.</source>
        <translation>Regardez ce que vous voulez, et comptez ses flashs.</translation>
    </message>
    <message>
        <source>Keep looking at “Call for help”, and count its flashes.</source>
        <translation>Continuez à regarder «&#xa0;Appeler à l&apos;aide&#xa0;», et comptez ses flashs.</translation>
    </message>
    <message>
        <source>By watching flashes (P300)</source>
        <translation>En regardant des flashs (P300)</translation>
    </message>
    <message>
        <source>For a person who can see but cannot move. It needs an EEG headset.</source>
        <translation>Pour une personne qui voit mais ne peut pas bouger. Il faut un casque EEG.</translation>
    </message>
    <message>
        <source>Find the cell for what you want, and count its flashes.</source>
        <translation>Trouvez la case de ce que vous voulez, et comptez ses flashs.</translation>
    </message>
    <message>
        <source>In the P300 calibration, the person counts flashes for some minutes, so that the computer learns their brain&apos;s response.</source>
        <translation>Pendant le calibrage P300, la personne compte des flashs quelques minutes, pour que l&apos;ordinateur apprenne la réponse de son cerveau.</translation>
    </message>
    <message>
        <source>The check failed. Check the electrodes and calibrate again.</source>
        <translation>Le test a échoué. Vérifiez les électrodes et refaites le calibrage.</translation>
    </message>
    <message>
        <source>The check went well.</source>
        <translation>Le test s&apos;est bien passé.</translation>
    </message>
    <message>
        <source>Look at {letter} and count its flashes.</source>
        <translation>Regardez {letter} et comptez ses flashs.</translation>
    </message>
    <message>
        <source>Simulated EEG: keep the pointer on {letter}.</source>
        <translation>EEG simulé&#xa0;: gardez le pointeur sur {letter}.</translation>
    </message>
    <message>
        <source>This EEG is simulated. It responds to the cell under the mouse pointer.</source>
        <translation>Cet EEG est simulé. Il répond à la case sous le pointeur de la souris.</translation>
    </message>
    <message>
        <source>Letters are marked in turn. Look at each, keep still, and count its flashes.</source>
        <translation>Des lettres sont marquées tour à tour. Regardez chacune sans bouger, et comptez ses flashs.</translation>
    </message>
    <message>
        <source>Choose Calibrate P300 in the menu.</source>
        <translation>Choisissez Calibrer le P300 dans le menu.</translation>
    </message>
    <message>
        <source>The eye tracker or the mouse works meanwhile.</source>
        <translation>L&apos;oculomètre ou la souris marche en attendant.</translation>
    </message>
    <message>
        <source>Many choices went wrong.</source>
        <translation>Beaucoup de choix ont raté.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. The eye tracker or the mouse works meanwhile.</source>
        <translation>Aucun casque EEG n&apos;est choisi. L&apos;oculomètre ou la souris marche en attendant.</translation>
    </message>
    <message>
        <source>The warning about flashing light has not been accepted yet.</source>
        <translation>L&apos;avertissement sur la lumière clignotante n&apos;a pas encore été accepté.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was clicked.</source>
        <translation>La page a changé, donc rien n&apos;a été cliqué.</translation>
    </message>
    <message>
        <source>Point at a cell.</source>
        <translation>Pointez une case.</translation>
    </message>
    <message>
        <source>Look at a cell and count its flashes.</source>
        <translation>Regardez une case et comptez ses flashs.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Chosen: {name}</source>
        <translation>Choisi&#xa0;: {name}</translation>
    </message>
    <message>
        <source>Calibrate P300</source>
        <translation>Calibrer le P300</translation>
    </message>
    <message>
        <source>Simulated EEG</source>
        <translation>EEG simulé</translation>
    </message>
    <message>
        <source>Add photos</source>
        <translation>Ajouter des photos</translation>
    </message>
    <message>
        <source>Copy close-up photos of familiar faces into {folder}. Then calibrate again.</source>
        <translation>Copiez des gros plans de visages familiers dans {folder}. Refaites ensuite le calibrage.</translation>
    </message>
    <message>
        <source>Use photos</source>
        <translation>Utiliser des photos</translation>
    </message>
    <message>
        <source>P300 is not calibrated yet.</source>
        <translation>Le P300 n&apos;est pas encore calibré.</translation>
    </message>
    <message>
        <source>Getting ready…</source>
        <translation>Préparation…</translation>
    </message>
    <message>
        <source>The decoder {name} was not found. Start its program.</source>
        <translation>Le décodeur {name} n&apos;a pas été trouvé. Lancez son programme.</translation>
    </message>
    <message>
        <source>The decoder {name} must send two channels: the flash&apos;s id and its score.</source>
        <translation>Le décodeur {name} doit envoyer deux canaux&#xa0;: l&apos;identifiant du flash et son score.</translation>
    </message>
    <message>
        <source>The decoder {name} sends no scores.</source>
        <translation>Le décodeur {name} n&apos;envoie pas de scores.</translation>
    </message>
    <message>
        <source>There are no photos in {folder}.</source>
        <translation>Il n&apos;y a pas de photos dans {folder}.</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Toute la page</translation>
    </message>
    <message>
        <source>None of these</source>
        <translation>Aucun de ceux-ci</translation>
    </message>
    <message>
        <source>Show links</source>
        <translation>Montrer les liens</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Défaire</translation>
    </message>
    <message>
        <source>Check the electrodes</source>
        <translation>Vérifiez les électrodes</translation>
    </message>
    <message>
        <source>Adjust the marked electrodes first.</source>
        <translation>Ajustez d&apos;abord les électrodes marquées.</translation>
    </message>
    <message>
        <source>Start anyway</source>
        <translation>Commencer quand même</translation>
    </message>
    <message>
        <source>Letter {number} of {count}</source>
        <translation>Lettre {number} sur {count}</translation>
    </message>
    <message>
        <source>Your letter</source>
        <translation>Votre lettre</translation>
    </message>
    <message>
        <source>Other letters</source>
        <translation>Autres lettres</translation>
    </message>
    <message>
        <source>Your response to the flashes</source>
        <translation>Votre réponse aux flashs</translation>
    </message>
    <message>
        <source>Calibrate again</source>
        <translation>Refaire le calibrage</translation>
    </message>
    <message>
        <source>The result is not good enough to use the browser. Check the electrodes, rest, and try again.</source>
        <translation>Le résultat ne suffit pas pour utiliser le navigateur. Vérifiez les électrodes, reposez-vous et réessayez.</translation>
    </message>
    <message>
        <source>Passkeys and security keys cannot be used here. Choose another way to sign in.</source>
        <translation>Les clés d&apos;accès et de sécurité ne sont pas utilisables ici. Choisissez un autre moyen de connexion.</translation>
    </message>
    <message>
        <source>This site asks for a personal certificate, which cannot be used here.</source>
        <translation>Ce site demande un certificat personnel, qui n&apos;est pas utilisable ici.</translation>
    </message>
    <message>
        <source>This page may not share or record the screen.</source>
        <translation>Cette page ne peut pas partager ni enregistrer l&apos;écran.</translation>
    </message>
    <message>
        <source>This page may not open or save files by itself.</source>
        <translation>Cette page ne peut pas ouvrir ni enregistrer de fichiers d&apos;elle-même.</translation>
    </message>
    <message>
        <source>Printing is not possible here.</source>
        <translation>L&apos;impression n&apos;est pas possible ici.</translation>
    </message>
    <message>
        <source>This link needs another program, which cannot be opened here.</source>
        <translation>Ce lien demande un autre programme, qui ne peut pas être ouvert ici.</translation>
    </message>
    <message>
        <source>This video is copy-protected (DRM), so this browser cannot play it.</source>
        <translation>Cette vidéo est protégée (DRM), donc ce navigateur ne peut pas la lire.</translation>
    </message>
    <message>
        <source>This document is a scan. It holds no text that could be read aloud or searched.</source>
        <translation>Ce document est un scan. Il n&apos;a pas de texte à lire à voix haute ou à chercher.</translation>
    </message>
    <message>
        <source>This document is very long. Only its first part can be read aloud or searched.</source>
        <translation>Ce document est très long. Seul son début peut être lu à voix haute ou cherché.</translation>
    </message>
    <message>
        <source>This document&apos;s text and links could not be read. Use the magnifier to click a link.</source>
        <translation>Le texte et les liens de ce document n&apos;ont pas pu être lus. Utilisez la loupe pour cliquer sur un lien.</translation>
    </message>
    <message>
        <source>This page opened a window that needs a mouse, so it was closed. Try Page tools, Keys.</source>
        <translation>Cette page a ouvert une fenêtre qui demande une souris&#xa0;; elle a été fermée. Essayez Outils de page, Touches.</translation>
    </message>
    <message>
        <source>The page changed that choice back. Check what it shows now.</source>
        <translation>La page a annulé ce choix. Vérifiez ce qu&apos;elle montre maintenant.</translation>
    </message>
    <message>
        <source>The page did not change that tick box.</source>
        <translation>La page n&apos;a pas changé cette case à cocher.</translation>
    </message>
    <message>
        <source>The page removed some of your text. Check what it shows now.</source>
        <translation>La page a retiré une partie de votre texte. Vérifiez ce qu&apos;elle montre maintenant.</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Copié.</translation>
    </message>
    <message>
        <source>A pop-up with an advert was blocked.</source>
        <translation>Une fenêtre publicitaire a été bloquée.</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Autorisations</translation>
    </message>
    <message>
        <source>See and change what sites are allowed to use.</source>
        <translation>Voir et changer ce que les sites peuvent utiliser.</translation>
    </message>
    <message>
        <source>Your location</source>
        <translation>Votre position</translation>
    </message>
    <message>
        <source>Access to copied text</source>
        <translation>Accès au texte copié</translation>
    </message>
    <message>
        <source>This computer&apos;s fonts</source>
        <translation>Les polices de cet ordinateur</translation>
    </message>
    <message>
        <source>Choose an answer to change it.</source>
        <translation>Choisissez une réponse pour la changer.</translation>
    </message>
    <message>
        <source>No site has a permission yet. Sites ask for the camera and the microphone at each visit.</source>
        <translation>Aucun site n&apos;a encore d&apos;autorisation. Les sites demandent la caméra et le micro à chaque visite.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Autorisé</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Refusé</translation>
    </message>
    <message>
        <source>If the site does not notice the change, reload its page.</source>
        <translation>Si le site ne remarque pas le changement, rechargez sa page.</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>Refuser</translation>
    </message>
    <message>
        <source>Ask me again</source>
        <translation>Me redemander</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Autoriser</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>Robot</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>How fast the practice robot drives. Lower it for a beginner.</source>
        <translation>La vitesse du robot d&apos;exercice. Baissez-la pour un débutant.</translation>
    </message>
    <message>
        <source>Turn for each command</source>
        <translation>Virage par commande</translation>
    </message>
    <message>
        <source>How far the robot turns at each command. Lower it for narrow rooms.</source>
        <translation>De combien le robot tourne à chaque commande. Baissez-le pour des pièces étroites.</translation>
    </message>
    <message>
        <source>Robotino&apos;s address</source>
        <translation>Adresse du Robotino</translation>
    </message>
    <message>
        <source>The network address of a real Robotino robot. Leave it empty to use the simulated one.</source>
        <translation>L&apos;adresse réseau d&apos;un vrai Robotino. Laissez-la vide pour utiliser le robot simulé.</translation>
    </message>
    <message>
        <source>The robot on which steering is practised.</source>
        <translation>Le robot sur lequel on s&apos;exerce à conduire.</translation>
    </message>
    <message>
        <source>Practice flat</source>
        <translation>Appartement d&apos;exercice</translation>
    </message>
    <message>
        <source>Bedroom</source>
        <translation>Chambre</translation>
    </message>
    <message>
        <source>Bathroom</source>
        <translation>Salle de bains</translation>
    </message>
    <message>
        <source>Kitchen</source>
        <translation>Cuisine</translation>
    </message>
    <message>
        <source>Living room</source>
        <translation>Salon</translation>
    </message>
    <message>
        <source>Carer&apos;s room</source>
        <translation>Chambre de l&apos;aidant</translation>
    </message>
    <message>
        <source>Hall</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Terrace</source>
        <translation>Terrasse</translation>
    </message>
    <message>
        <source>Choose Start, and the robot moves forward by itself.</source>
        <translation>Choisissez Commencer, et le robot avance tout seul.</translation>
    </message>
    <message>
        <source>Left and right turn it. To stop, give left, right, left, right.</source>
        <translation>Gauche et droite le font tourner. Pour l&apos;arrêter, donnez gauche, droite, gauche, droite.</translation>
    </message>
    <message>
        <source>It keeps away from obstacles by itself.</source>
        <translation>Il évite les obstacles tout seul.</translation>
    </message>
    <message>
        <source>The robot does not avoid obstacles by itself.</source>
        <translation>Le robot n&apos;évite pas les obstacles tout seul.</translation>
    </message>
    <message>
        <source>Your signal was lost, so the robot has stopped.</source>
        <translation>Votre signal a été perdu, donc le robot s&apos;est arrêté.</translation>
    </message>
    <message>
        <source>Target {number} of {count}</source>
        <translation>Cible {number} sur {count}</translation>
    </message>
    <message>
        <source>Drive the robot</source>
        <translation>Conduire le robot</translation>
    </message>
    <message>
        <source>Drive by hand</source>
        <translation>Conduire à la main</translation>
    </message>
    <message>
        <source>Target reached. The robot is back at the start.</source>
        <translation>Cible atteinte. Le robot est revenu au départ.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Terminé.</translation>
    </message>
    <message>
        <source>Choose “{name}”.</source>
        <translation>Choisissez «&#xa0;{name}&#xa0;».</translation>
    </message>
    <message>
        <source>Task {number} of {count}</source>
        <translation>Tâche {number} sur {count}</translation>
    </message>
    <message>
        <source>That was not the command that was asked for. To leave the marked route, give it three times in a row.</source>
        <translation>Ce n&apos;était pas la commande demandée. Pour quitter le chemin marqué, donnez-la trois fois de suite.</translation>
    </message>
    <message>
        <source>Best: {percent}%</source>
        <translation>Record&#xa0;: {percent}&#xa0;%</translation>
    </message>
    <message>
        <source>Look around</source>
        <translation>Explorer</translation>
    </message>
    <message>
        <source>For comparison</source>
        <translation>Pour comparer</translation>
    </message>
    <message>
        <source>A real robot</source>
        <translation>Un vrai robot</translation>
    </message>
    <message>
        <source>Give its address in the settings.</source>
        <translation>Donnez son adresse dans les réglages.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} tasks done</source>
        <translation>
            <numerusform>{done} tâche faite sur {count}</numerusform>
            <numerusform>{done} tâches faites sur {count}</numerusform>
        </translation>
    </message>
    <message>
        <source>Right commands: {percent}%.</source>
        <translation>Commandes justes&#xa0;: {percent}&#xa0;%.</translation>
    </message>
    <message>
        <source>Heart rate: {rate} a minute.</source>
        <translation>Fréquence cardiaque&#xa0;: {rate} par minute.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. The bars show each task.</source>
        <translation>Performance&#xa0;: {percent}&#xa0;%. Les barres montrent chaque tâche.</translation>
    </message>
    <message>
        <source>That was run {number} of {count}. You move on at 70% right.</source>
        <translation>C&apos;était la série {number} sur {count}. Vous avancez à 70&#xa0;% de réussite.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} targets reached</source>
        <translation>
            <numerusform>{done} cible atteinte sur {count}</numerusform>
            <numerusform>{done} cibles atteintes sur {count}</numerusform>
        </translation>
    </message>
    <message>
        <source>Distance: {metres} m. Time: {seconds} s. Collisions: {count}.</source>
        <translation>Distance&#xa0;: {metres} m. Temps&#xa0;: {seconds} s. Collisions&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. At 100%, your route is as short as one driven by hand.</source>
        <translation>Performance&#xa0;: {percent}&#xa0;%. À 100&#xa0;%, votre trajet est aussi court qu&apos;un trajet conduit à la main.</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Encore</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>Tourner à gauche</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>Tourner à droite</translation>
    </message>
    <message>
        <source>The camera is sending no picture.</source>
        <translation>La caméra n&apos;envoie pas d&apos;image.</translation>
    </message>
    <message>
        <source>The robot does not answer.</source>
        <translation>Le robot ne répond pas.</translation>
    </message>
    <message>
        <source>The robot&apos;s distance sensors have stopped responding.</source>
        <translation>Les capteurs de distance du robot ne répondent plus.</translation>
    </message>
    <message>
        <source>The robot has touched something.</source>
        <translation>Le robot a touché quelque chose.</translation>
    </message>
    <message>
        <source>No command came for half a minute.</source>
        <translation>Aucune commande n&apos;est venue pendant une demi-minute.</translation>
    </message>
    <message>
        <source>Get to know the commands</source>
        <translation>Découvrir les commandes</translation>
    </message>
    <message>
        <source>Follow the marked way through the boards, and see what each choice does. Nothing is scored.</source>
        <translation>Suivez le chemin marqué dans les tableaux, et voyez ce que fait chaque choix. Rien n&apos;est noté.</translation>
    </message>
    <message>
        <source>Adapt</source>
        <translation>S&apos;adapter</translation>
    </message>
    <message>
        <source>Follow the marked way. A wrong command does nothing. You move on at 70% right, or after four runs.</source>
        <translation>Suivez le chemin marqué. Une commande fausse ne fait rien. Vous avancez à 70&#xa0;% de réussite, ou après quatre séries.</translation>
    </message>
    <message>
        <source>A sunny morning</source>
        <translation>Un matin ensoleillé</translation>
    </message>
    <message>
        <source>You wake up in bed. Follow the marked way to dress, wash and have breakfast.</source>
        <translation>Vous vous réveillez au lit. Suivez le chemin marqué pour vous habiller, vous laver et déjeuner.</translation>
    </message>
    <message>
        <source>Friends for dinner</source>
        <translation>Des amis à dîner</translation>
    </message>
    <message>
        <source>Answer what happens. No way is marked now, and every command counts.</source>
        <translation>Réagissez à ce qui arrive. Aucun chemin n&apos;est marqué, et chaque commande compte.</translation>
    </message>
    <message>
        <source>The doorbell rings.</source>
        <translation>On sonne à la porte.</translation>
    </message>
    <message>
        <source>Your friend says hello.</source>
        <translation>Votre ami dit bonjour.</translation>
    </message>
    <message>
        <source>Someone pours water.</source>
        <translation>Quelqu&apos;un verse de l&apos;eau.</translation>
    </message>
    <message>
        <source>The others wash their hands.</source>
        <translation>Les autres se lavent les mains.</translation>
    </message>
    <message>
        <source>Dinner sizzles in the pan.</source>
        <translation>Le dîner grésille dans la poêle.</translation>
    </message>
    <message>
        <source>Your friend says goodbye.</source>
        <translation>Votre ami dit au revoir.</translation>
    </message>
    <message>
        <source>Your belly rumbles.</source>
        <translation>Votre ventre gargouille.</translation>
    </message>
    <message>
        <source>Someone is brushing their teeth.</source>
        <translation>Quelqu&apos;un se brosse les dents.</translation>
    </message>
    <message>
        <source>You yawn.</source>
        <translation>Vous bâillez.</translation>
    </message>
    <message>
        <source>In this practice, the boards control only the flat on the screen, and not your real home.</source>
        <translation>Dans cet exercice, les tableaux ne commandent que l&apos;appartement à l&apos;écran, pas votre vrai logement.</translation>
    </message>
    <message>
        <source>Point and press</source>
        <translation>Pointer et appuyer</translation>
    </message>
    <message>
        <source>Point, then press</source>
        <translation>Pointer, puis appuyer</translation>
    </message>
    <message>
        <source>The eyes or the head point, and any switch chooses. It is the fastest way for a person who can do both.</source>
        <translation>Les yeux ou la tête pointent, et un contacteur choisit. C&apos;est le plus rapide pour qui peut faire les deux.</translation>
    </message>
    <message>
        <source>Point at what you want until it is framed, and then press the switch.</source>
        <translation>Pointez ce que vous voulez jusqu&apos;à ce que ce soit encadré, puis appuyez.</translation>
    </message>
    <message>
        <source>Point at “Talk” and press. Then point at “Call for help” and press twice.</source>
        <translation>Pointez «&#xa0;Parler&#xa0;» et appuyez. Pointez ensuite «&#xa0;Appeler à l&apos;aide&#xa0;» et appuyez deux fois.</translation>
    </message>
    <message>
        <source>Meanwhile, point at a button until it fills.</source>
        <translation>En attendant, pointez un bouton jusqu&apos;à ce qu&apos;il se remplisse.</translation>
    </message>
    <message>
        <source>Keep holding to call for help</source>
        <translation>Maintenez pour appeler à l&apos;aide</translation>
    </message>
    <message>
        <source>Press again to confirm</source>
        <translation>Appuyez encore pour confirmer</translation>
    </message>
    <message>
        <source>Which one? Choose it at the side.</source>
        <translation>Lequel&#xa0;? Choisissez sur le côté.</translation>
    </message>
    <message>
        <source>Your gaze, signals, addresses and typing go into a file on this computer. Passwords do not.</source>
        <translation>Votre regard, vos signaux, vos adresses et votre saisie vont dans un fichier sur cet ordinateur. Pas les mots de passe.</translation>
    </message>
    <message>
        <source>Start recording?</source>
        <translation>Commencer à enregistrer&#xa0;?</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Recorded to {file}</source>
        <translation>Enregistré dans {file}</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Arrêter d&apos;enregistrer</translation>
    </message>
    <message>
        <source>Save the signals and choices to a file, for an expert or a study.</source>
        <translation>Enregistrer les signaux et les choix dans un fichier, pour un expert ou une étude.</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Recording has stopped. Is the disk full? ({reason})</source>
        <translation>L&apos;enregistrement s&apos;est arrêté. Le disque est-il plein&#xa0;? ({reason})</translation>
    </message>
    <message>
        <source>No page can be opened, so GazeBrowser will start again shortly. Talk still works.</source>
        <translation>Aucune page ne s&apos;ouvre, donc GazeBrowser va bientôt redémarrer. Parler marche encore.</translation>
    </message>
    <message>
        <source>This page was stuck, so its script was stopped.</source>
        <translation>Cette page était bloquée, donc son script a été arrêté.</translation>
    </message>
    <message>
        <source>GazeBrowser crashed several times, and has started in safe mode. Your pages are kept under Tabs.</source>
        <translation>GazeBrowser a planté plusieurs fois et a démarré en mode sûr. Vos pages sont gardées dans Onglets.</translation>
    </message>
    <message>
        <source>GazeBrowser started again after a problem.</source>
        <translation>GazeBrowser a redémarré après un problème.</translation>
    </message>
    <message>
        <source>Your unsent text is kept. Choose its field again, or paste it.</source>
        <translation>Votre texte non envoyé est gardé. Choisissez de nouveau son champ, ou collez-le.</translation>
    </message>
    <message>
        <source>The settings could not be read, so the last working ones are in use. {fault}</source>
        <translation>Les réglages n&apos;ont pas pu être lus, donc les derniers valides sont utilisés. {fault}</translation>
    </message>
    <message>
        <source>History and bookmarks were damaged. The old file is kept as {name}.</source>
        <translation>L&apos;historique et les favoris étaient endommagés. L&apos;ancien fichier est gardé sous le nom {name}.</translation>
    </message>
    <message>
        <source>Nothing can be saved, so changes will be lost when GazeBrowser closes. Is the disk full? ({reason})</source>
        <translation>Rien ne peut être enregistré, donc les changements seront perdus à la fermeture. Le disque est-il plein&#xa0;? ({reason})</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>See the words that the keyboard has learned, and remove wrong ones.</source>
        <translation>Voir les mots que le clavier a appris, et supprimer les faux.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personnes</translation>
    </message>
    <message>
        <source>Give each person who uses this computer their own settings.</source>
        <translation>Donner ses propres réglages à chaque personne qui utilise cet ordinateur.</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Avis</translation>
    </message>
    <message>
        <source>Read the warnings from the top bar in full.</source>
        <translation>Lire en entier les avertissements de la barre du haut.</translation>
    </message>
    <message>
        <source>Import bookmarks</source>
        <translation>Importer des favoris</translation>
    </message>
    <message>
        <source>Bring in bookmarks that another browser has saved as a file.</source>
        <translation>Reprendre les favoris qu&apos;un autre navigateur a enregistrés dans un fichier.</translation>
    </message>
    <message>
        <source>Export bookmarks</source>
        <translation>Exporter les favoris</translation>
    </message>
    <message>
        <source>Save the bookmarks as a file for another browser.</source>
        <translation>Enregistrer les favoris dans un fichier pour un autre navigateur.</translation>
    </message>
    <message>
        <source>Bookmarks imported: {count}</source>
        <translation>Favoris importés&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Saved as {file}</source>
        <translation>Enregistré sous {file}</translation>
    </message>
    <message>
        <source>Their settings and their way of choosing will be used.</source>
        <translation>Ses réglages et sa façon de choisir seront utilisés.</translation>
    </message>
    <message>
        <source>Change to {name}?</source>
        <translation>Passer à {name}&#xa0;?</translation>
    </message>
    <message>
        <source>All is well.</source>
        <translation>Tout va bien.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>Forget all learned words?</source>
        <translation>Oublier tous les mots appris&#xa0;?</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Tout effacer</translation>
    </message>
    <message>
        <source>{name} holds no bookmarks. Export them from the other browser as HTML.</source>
        <translation>{name} ne contient pas de favoris. Exportez-les de l&apos;autre navigateur en HTML.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Écarté</translation>
    </message>
    <message>
        <source>EEG channels</source>
        <translation>Canaux EEG</translation>
    </message>
    <message>
        <source>Choose a channel to name its electrode. Calibrate again after a change.</source>
        <translation>Choisissez un canal pour nommer son électrode. Refaites le calibrage après un changement.</translation>
    </message>
    <message>
        <source>Choose a channel to leave it out, or to use it again.</source>
        <translation>Choisissez un canal pour l&apos;écarter, ou le réutiliser.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Écarter</translation>
    </message>
    <message>
        <source>Electrode of {channel}, such as Cz</source>
        <translation>Électrode de {channel}, comme Cz</translation>
    </message>
    <message>
        <source>At least one channel must stay in use.</source>
        <translation>Au moins un canal doit rester utilisé.</translation>
    </message>
    <message>
        <source>Another channel is called {name}.</source>
        <translation>Un autre canal s&apos;appelle {name}.</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>Appareils trouvés</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>No device was found. Start the device&apos;s own program, or choose the device in the settings.</source>
        <translation>Aucun appareil n&apos;a été trouvé. Lancez son programme, ou choisissez l&apos;appareil dans les réglages.</translation>
    </message>
    <message>
        <source>See whether each device is working.</source>
        <translation>Voir si chaque appareil marche.</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Trouver les appareils</translation>
    </message>
    <message>
        <source>Look for devices that are connected now.</source>
        <translation>Chercher les appareils branchés en ce moment.</translation>
    </message>
    <message>
        <source>Name the headset&apos;s electrodes, or leave a broken one out.</source>
        <translation>Nommer les électrodes du casque, ou en écarter une cassée.</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>A soft tick confirms each choice. Turn it off if it annoys. The call for help always rings.</source>
        <translation>Un léger clic confirme chaque choix. Désactivez-le s&apos;il agace. L&apos;appel à l&apos;aide sonne toujours.</translation>
    </message>
    <message>
        <source>Do you want to say: {words}?</source>
        <translation>Voulez-vous dire&#xa0;: {words}&#xa0;?</translation>
    </message>
    <message>
        <source>Do you want to call for help?</source>
        <translation>Voulez-vous appeler à l&apos;aide&#xa0;?</translation>
    </message>
    <message>
        <source>Do you want to end the spoken mode, and use the screen?</source>
        <translation>Voulez-vous quitter le mode parlé, et utiliser l&apos;écran&#xa0;?</translation>
    </message>
    <message>
        <source>The spoken mode has ended.</source>
        <translation>Le mode parlé est terminé.</translation>
    </message>
    <message>
        <source>Spoken mode</source>
        <translation>Mode parlé</translation>
    </message>
    <message>
        <source>Yes, no and help, by sound alone</source>
        <translation>Oui, non et à l&apos;aide, par le son seul</translation>
    </message>
    <message>
        <source>Is ice cold?</source>
        <translation>La glace est-elle froide&#xa0;?</translation>
    </message>
    <message>
        <source>Does a week have seven days?</source>
        <translation>Une semaine a-t-elle sept jours&#xa0;?</translation>
    </message>
    <message>
        <source>Do fish live in water?</source>
        <translation>Les poissons vivent-ils dans l&apos;eau&#xa0;?</translation>
    </message>
    <message>
        <source>Is sugar sweet?</source>
        <translation>Le sucre est-il sucré&#xa0;?</translation>
    </message>
    <message>
        <source>Is snow black?</source>
        <translation>La neige est-elle noire&#xa0;?</translation>
    </message>
    <message>
        <source>Does a cat have six legs?</source>
        <translation>Un chat a-t-il six pattes&#xa0;?</translation>
    </message>
    <message>
        <source>Is fire cold?</source>
        <translation>Le feu est-il froid&#xa0;?</translation>
    </message>
    <message>
        <source>Can a cow fly?</source>
        <translation>Une vache peut-elle voler&#xa0;?</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give three commands: {first}, {second}, {first}.</source>
        <translation>Pour appeler à l&apos;aide ou quitter ce mode, donnez trois commandes&#xa0;: {first}, {second}, {first}.</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give your command three times.</source>
        <translation>Pour appeler à l&apos;aide ou quitter ce mode, donnez votre commande trois fois.</translation>
    </message>
    <message>
        <source>The spoken mode is on.</source>
        <translation>Le mode parlé est activé.</translation>
    </message>
    <message>
        <source>First, two questions to check that I understand you.</source>
        <translation>D&apos;abord, deux questions pour vérifier que je vous comprends.</translation>
    </message>
    <message>
        <source>Do not rely on the answers since the last check.</source>
        <translation>Ne vous fiez pas aux réponses depuis la dernière vérification.</translation>
    </message>
    <message>
        <source>The check failed. I cannot tell your answers now.</source>
        <translation>La vérification a échoué. Je ne distingue pas vos réponses pour l&apos;instant.</translation>
    </message>
    <message>
        <source>Both answers were right. You can be asked a question now.</source>
        <translation>Les deux réponses étaient justes. On peut maintenant vous poser une question.</translation>
    </message>
    <message>
        <source>I am still listening.</source>
        <translation>J&apos;écoute toujours.</translation>
    </message>
    <message>
        <source>Yes: {first}. No: {second}.</source>
        <translation>Oui&#xa0;: {first}. Non&#xa0;: {second}.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>I cannot tell.</source>
        <translation>Je ne peux pas le dire.</translation>
    </message>
    <message>
        <source>I heard no answer.</source>
        <translation>Je n&apos;ai entendu aucune réponse.</translation>
    </message>
    <message>
        <source>The answer is yes.</source>
        <translation>La réponse est oui.</translation>
    </message>
    <message>
        <source>The answer is no.</source>
        <translation>La réponse est non.</translation>
    </message>
    <message>
        <source>I am {percent}% sure.</source>
        <translation>Ma certitude est de {percent}&#xa0;%.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so no question can be put.</source>
        <translation>Il n&apos;y a pas de voix ou de haut-parleur, donc aucune question ne peut être posée.</translation>
    </message>
    <message>
        <source>Listening for the answer…</source>
        <translation>J&apos;écoute la réponse…</translation>
    </message>
    <message>
        <source>This is for a person who cannot see the screen. They answer a carer&apos;s questions with a switch or by imagined movement, and can call for help at any time.</source>
        <translation>C&apos;est pour une personne qui ne voit pas l&apos;écran. Elle répond aux questions d&apos;un aidant avec un contacteur ou par mouvement imaginé, et peut appeler à l&apos;aide à tout moment.</translation>
    </message>
    <message numerus="yes">
        <source>{count} commands so far.</source>
        <translation>
            <numerusform>{count} commande jusqu&apos;ici.</numerusform>
            <numerusform>{count} commandes jusqu&apos;ici.</numerusform>
        </translation>
    </message>
    <message>
        <source>Carer: choose Check. It asks two questions whose answers are known.</source>
        <translation>Aidant&#xa0;: choisissez Vérifier. Cela pose deux questions dont les réponses sont connues.</translation>
    </message>
    <message>
        <source>Carer: ask a question aloud that has yes or no for an answer. Then choose Get the answer.</source>
        <translation>Aidant&#xa0;: posez à voix haute une question à laquelle on répond par oui ou non. Choisissez ensuite Obtenir la réponse.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Vérifier</translation>
    </message>
    <message>
        <source>Get the answer</source>
        <translation>Obtenir la réponse</translation>
    </message>
    <message>
        <source>First switch</source>
        <translation>Premier contacteur</translation>
    </message>
    <message>
        <source>Second switch</source>
        <translation>Second contacteur</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Contacteur</translation>
    </message>
    <message>
        <source>The spoken mode needs a switch or imagined movement. Choose one of them under Settings.</source>
        <translation>Le mode parlé demande un contacteur ou le mouvement imaginé. Choisissez l&apos;un des deux dans Réglages.</translation>
    </message>
    <message>
        <source>Go on writing</source>
        <translation>Continuer à écrire</translation>
    </message>
    <message>
        <source>Your text is kept. Choose its field to go on.</source>
        <translation>Votre texte est gardé. Choisissez son champ pour continuer.</translation>
    </message>
    <message>
        <source>Please wait…</source>
        <translation>Patientez…</translation>
    </message>
    <message>
        <source>This file would change nothing.</source>
        <translation>Ce fichier ne changerait rien.</translation>
    </message>
    <message>
        <source>It holds your settings, a report on your devices, and the EEG of your calibrations. It holds no history, cookies or typed text.</source>
        <translation>Il contient vos réglages, un rapport sur vos appareils et l&apos;EEG de vos calibrages. Il ne contient ni historique, ni cookies, ni texte tapé.</translation>
    </message>
    <message>
        <source>It holds your settings, history, bookmarks, words, boards and calibrations. Keep it private. Sign-ins and tokens are left out.</source>
        <translation>Il contient vos réglages, historique, favoris, mots, tableaux et calibrages. Gardez-le privé. Les identifiants et jetons n&apos;y sont pas.</translation>
    </message>
    <message>
        <source>Make a support file</source>
        <translation>Créer un fichier d&apos;assistance</translation>
    </message>
    <message>
        <source>To send to an expert</source>
        <translation>À envoyer à un expert</translation>
    </message>
    <message>
        <source>Make a support file?</source>
        <translation>Créer un fichier d&apos;assistance&#xa0;?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Back up everything</source>
        <translation>Tout sauvegarder</translation>
    </message>
    <message>
        <source>Also to move to another computer</source>
        <translation>Aussi pour changer d&apos;ordinateur</translation>
    </message>
    <message>
        <source>Make a backup?</source>
        <translation>Faire une sauvegarde&#xa0;?</translation>
    </message>
    <message>
        <source>An expert&apos;s reply, or a backup</source>
        <translation>La réponse d&apos;un expert, ou une sauvegarde</translation>
    </message>
    <message>
        <source>Undo the last import</source>
        <translation>Défaire le dernier import</translation>
    </message>
    <message>
        <source>Undo the last import?</source>
        <translation>Défaire le dernier import&#xa0;?</translation>
    </message>
    <message>
        <source>Support and backup</source>
        <translation>Assistance et sauvegarde</translation>
    </message>
    <message>
        <source>Make a backup, move to another computer, or ask an expert.</source>
        <translation>Sauvegarder, changer d&apos;ordinateur, ou demander à un expert.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Favoris</translation>
    </message>
    <message>
        <source>Gaze calibrations</source>
        <translation>Calibrages du regard</translation>
    </message>
    <message>
        <source>What this file would change</source>
        <translation>Ce que ce fichier changerait</translation>
    </message>
    <message>
        <source>The sender writes: {note}</source>
        <translation>L&apos;expéditeur écrit&#xa0;: {note}</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Page {number} sur {count}</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Replaces the present one</source>
        <translation>Remplace l&apos;actuel</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>Entries: {before} → {after}</source>
        <translation>Entrées&#xa0;: {before} → {after}</translation>
    </message>
    <message>
        <source>Left out, as damaged or too large: {names}</source>
        <translation>Écartés, car endommagés ou trop gros&#xa0;: {names}</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a support file. Ask the sender for a new copy.</source>
        <translation>{file} est endommagé, ou n&apos;est pas un fichier d&apos;assistance. Demandez une nouvelle copie.</translation>
    </message>
    <message>
        <source>{file} is from another version of GazeBrowser.</source>
        <translation>{file} vient d&apos;une autre version de GazeBrowser.</translation>
    </message>
    <message>
        <source>{file} holds {name}, which does not belong in it.</source>
        <translation>{file} contient {name}, qui n&apos;y a pas sa place.</translation>
    </message>
    <message>
        <source>There is no import to undo.</source>
        <translation>Il n&apos;y a pas d&apos;import à défaire.</translation>
    </message>
    <message>
        <source>Switch and scanning</source>
        <translation>Contacteur et balayage</translation>
    </message>
    <message>
        <source>The switch that chooses</source>
        <translation>Le contacteur qui choisit</translation>
    </message>
    <message>
        <source>Which switch?</source>
        <translation>Quel contacteur&#xa0;?</translation>
    </message>
    <message>
        <source>Most switches act as the space key, the Enter key or a mouse button.</source>
        <translation>La plupart des contacteurs agissent comme la touche Espace, la touche Entrée ou un bouton de souris.</translation>
    </message>
    <message>
        <source>Mount the switch where the person can press it with little effort. Begin with a long scanning time.</source>
        <translation>Fixez le contacteur là où la personne peut appuyer sans effort. Commencez par un temps de balayage long.</translation>
    </message>
    <message>
        <source>The key, button, blink, gesture or sound that the person presses with. Change it when you connect another switch.</source>
        <translation>La touche, le bouton, le clignement, le geste ou le son avec lequel la personne appuie. Changez-le si vous branchez un autre contacteur.</translation>
    </message>
    <message>
        <source>Second switch (step scanning)</source>
        <translation>Second contacteur (pas à pas)</translation>
    </message>
    <message>
        <source>A second switch moves the highlight, so that nothing is timed. Use it if the person can work two.</source>
        <translation>Un second contacteur déplace la surbrillance, sans minuterie. Utilisez-le si la personne peut en manier deux.</translation>
    </message>
    <message>
        <source>Scanning time</source>
        <translation>Temps de balayage</translation>
    </message>
    <message>
        <source>How long each thing stays lit. Raise it if the person often presses too late.</source>
        <translation>Combien de temps chaque chose reste allumée. Augmentez-le si la personne appuie souvent trop tard.</translation>
    </message>
    <message>
        <source>Spoken scanning</source>
        <translation>Balayage parlé</translation>
    </message>
    <message>
        <source>The computer says the name of each thing as it lights up. Turn it on for weak sight.</source>
        <translation>L&apos;ordinateur dit le nom de chaque chose qui s&apos;allume. Activez-le pour une vue faible.</translation>
    </message>
    <message>
        <source>Rounds before scanning pauses</source>
        <translation>Tours avant la pause du balayage</translation>
    </message>
    <message>
        <source>Scanning waits for a press after this many rounds. Raise it if the person needs more tries.</source>
        <translation>Le balayage attend un appui après ce nombre de tours. Augmentez-le si la personne a besoin de plus d&apos;essais.</translation>
    </message>
    <message>
        <source>Ignore a second press within</source>
        <translation>Ignorer un second appui dans les</translation>
    </message>
    <message>
        <source>A press this soon after another does not count. Raise it if a tremor causes double presses.</source>
        <translation>Un appui aussi proche d&apos;un autre ne compte pas. Augmentez-le si un tremblement double les appuis.</translation>
    </message>
    <message>
        <source>Hold to call for help</source>
        <translation>Maintenir pour appeler à l&apos;aide</translation>
    </message>
    <message>
        <source>Holding the switch for this long calls for help. Raise it if the person is slow to let go.</source>
        <translation>Maintenir le contacteur aussi longtemps appelle à l&apos;aide. Augmentez-le si la personne relâche lentement.</translation>
    </message>
    <message>
        <source>Length of a long blink</source>
        <translation>Durée d&apos;un long clignement</translation>
    </message>
    <message>
        <source>How long the eyes must close to count as a press. Raise it if ordinary blinks choose things.</source>
        <translation>Combien de temps les yeux doivent se fermer pour un appui. Augmentez-la si les clignements ordinaires choisissent.</translation>
    </message>
    <message>
        <source>Which switch is used, and how fast things light up.</source>
        <translation>Le contacteur utilisé, et la vitesse à laquelle les choses s&apos;allument.</translation>
    </message>
    <message>
        <source>Space key</source>
        <translation>Touche Espace</translation>
    </message>
    <message>
        <source>Enter key</source>
        <translation>Touche Entrée</translation>
    </message>
    <message>
        <source>Left mouse button</source>
        <translation>Bouton gauche de la souris</translation>
    </message>
    <message>
        <source>Right mouse button</source>
        <translation>Bouton droit de la souris</translation>
    </message>
    <message>
        <source>Long blink</source>
        <translation>Long clignement</translation>
    </message>
    <message>
        <source>LSL marker</source>
        <translation>Marqueur LSL</translation>
    </message>
    <message>
        <source>With a switch (scanning)</source>
        <translation>Avec un contacteur (balayage)</translation>
    </message>
    <message>
        <source>For a person with one small movement, such as of a finger, a cheek or an eyelid.</source>
        <translation>Pour une personne qui a un petit mouvement, d&apos;un doigt, d&apos;une joue ou d&apos;une paupière.</translation>
    </message>
    <message>
        <source>Things light up in turn. Press the switch when what you want is lit.</source>
        <translation>Les choses s&apos;allument tour à tour. Appuyez quand ce que vous voulez est allumé.</translation>
    </message>
    <message>
        <source>Press the switch when “Call for help” lights up, and press again to confirm.</source>
        <translation>Appuyez quand «&#xa0;Appeler à l&apos;aide&#xa0;» s&apos;allume, et appuyez encore pour confirmer.</translation>
    </message>
    <message>
        <source>Switches of the face and the voice</source>
        <translation>Contacteurs du visage et de la voix</translation>
    </message>
    <message>
        <source>Then set the switch up: the person tries it three times. It takes half a minute.</source>
        <translation>Réglez ensuite le contacteur&#xa0;: la personne l&apos;essaie trois fois. Cela prend une demi-minute.</translation>
    </message>
    <message>
        <source>The Space and Enter keys work as switches meanwhile.</source>
        <translation>Les touches Espace et Entrée servent de contacteurs en attendant.</translation>
    </message>
    <message>
        <source>Hold to call for help.</source>
        <translation>Maintenez pour appeler à l&apos;aide.</translation>
    </message>
    <message>
        <source>Press your switch to start scanning.</source>
        <translation>Appuyez sur votre contacteur pour lancer le balayage.</translation>
    </message>
    <message>
        <source>To confirm, choose “{name}” again.</source>
        <translation>Pour confirmer, choisissez encore «&#xa0;{name}&#xa0;».</translation>
    </message>
    <message>
        <source>Only a switch of the face or the voice needs to be set up.</source>
        <translation>Seul un contacteur du visage ou de la voix doit être réglé.</translation>
    </message>
    <message>
        <source>Set up the switch</source>
        <translation>Régler le contacteur</translation>
    </message>
    <message>
        <source>The person tries it three times. Do this when it misses, or presses by itself.</source>
        <translation>La personne l&apos;essaie trois fois. Faites-le quand il rate, ou se déclenche seul.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Page</translation>
    </message>
    <message>
        <source>More scrolling</source>
        <translation>Autres défilements</translation>
    </message>
    <message>
        <source>Buttons on the left</source>
        <translation>Boutons de gauche</translation>
    </message>
    <message>
        <source>Buttons on the right</source>
        <translation>Boutons de droite</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Likely letters</source>
        <translation>Lettres probables</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} et {count} de plus</translation>
    </message>
    <message>
        <source>The switch is set</source>
        <translation>Le contacteur est réglé</translation>
    </message>
    <message>
        <source>The tries could not be measured</source>
        <translation>Les essais n&apos;ont pas pu être mesurés</translation>
    </message>
    <message>
        <source>That was too faint</source>
        <translation>C&apos;était trop faible</translation>
    </message>
    <message>
        <source>This switch would press by itself</source>
        <translation>Ce contacteur se déclencherait seul</translation>
    </message>
    <message>
        <source>Try {number} of {count}</source>
        <translation>Essai {number} sur {count}</translation>
    </message>
    <message>
        <source>This checks that the switch does not press by itself.</source>
        <translation>Ceci vérifie que le contacteur ne se déclenche pas seul.</translation>
    </message>
    <message>
        <source>Relax</source>
        <translation>Détendez-vous</translation>
    </message>
    <message>
        <source>Try it once more. A tick beside the bar shows a press.</source>
        <translation>Essayez encore une fois. Une coche près de la barre montre un appui.</translation>
    </message>
    <message>
        <source>Check the device, and try again.</source>
        <translation>Vérifiez l&apos;appareil et réessayez.</translation>
    </message>
    <message>
        <source>Nothing was changed. Try again with a clearer gesture, or choose another switch.</source>
        <translation>Rien n&apos;a changé. Réessayez avec un geste plus net, ou choisissez un autre contacteur.</translation>
    </message>
    <message>
        <source>The bar should pass the line. To fit the switch to the person, choose Start. They then try it three times, each time from one sound to the next.</source>
        <translation>La barre doit dépasser le trait. Pour adapter le contacteur à la personne, choisissez Commencer. Elle l&apos;essaie alors trois fois, chaque fois d&apos;un son au suivant.</translation>
    </message>
    <message>
        <source>A blink needs an eye tracker.</source>
        <translation>Un clignement demande un oculomètre.</translation>
    </message>
    <message>
        <source>No LSL marker stream was found.</source>
        <translation>Aucun flux de marqueurs LSL n&apos;a été trouvé.</translation>
    </message>
    <message>
        <source>Press your switch three times to get the browser back.</source>
        <translation>Appuyez trois fois pour retrouver le navigateur.</translation>
    </message>
    <message>
        <source>A carer is using another program.</source>
        <translation>Un aidant utilise un autre programme.</translation>
    </message>
    <message>
        <source>Talk and call for help</source>
        <translation>Parler et appeler à l&apos;aide</translation>
    </message>
    <message>
        <source>Speaking speed</source>
        <translation>Débit de la voix</translation>
    </message>
    <message>
        <source>How many words the voice says in a minute. Lower it if listeners do not understand.</source>
        <translation>Combien de mots la voix dit par minute. Baissez-le si on ne la comprend pas.</translation>
    </message>
    <message>
        <source>Volume of speech</source>
        <translation>Volume de la voix</translation>
    </message>
    <message>
        <source>How loud the voice is, in percent. Lower it at night. The alarm stays as loud as it is.</source>
        <translation>La force de la voix, en pour cent. Baissez-la la nuit. L&apos;alarme reste aussi forte.</translation>
    </message>
    <message>
        <source>The voice, the boards of phrases, and the alarm.</source>
        <translation>La voix, les tableaux de phrases et l&apos;alarme.</translation>
    </message>
    <message>
        <source>What I said</source>
        <translation>Ce que j&apos;ai dit</translation>
    </message>
    <message>
        <source>Abbreviations</source>
        <translation>Abréviations</translation>
    </message>
    <message>
        <source>The new phrase</source>
        <translation>La nouvelle phrase</translation>
    </message>
    <message>
        <source>Add a phrase</source>
        <translation>Ajouter une phrase</translation>
    </message>
    <message>
        <source>Choose its symbol.</source>
        <translation>Choisissez son symbole.</translation>
    </message>
    <message>
        <source>No symbol was found for those words.</source>
        <translation>Aucun symbole n&apos;a été trouvé pour ces mots.</translation>
    </message>
    <message>
        <source>Search for one plain word, such as “tea”.</source>
        <translation>Cherchez un mot simple, comme «&#xa0;thé&#xa0;».</translation>
    </message>
    <message>
        <source>A word for the symbol</source>
        <translation>Un mot pour le symbole</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>No symbol</source>
        <translation>Pas de symbole</translation>
    </message>
    <message>
        <source>What you say is shown here.</source>
        <translation>Ce que vous dites s&apos;affiche ici.</translation>
    </message>
    <message>
        <source>Speak</source>
        <translation>Dire</translation>
    </message>
    <message>
        <source>Choose words to build a sentence.</source>
        <translation>Choisissez des mots pour faire une phrase.</translation>
    </message>
    <message>
        <source>A carer sets this up, with the mouse.</source>
        <translation>Un aidant règle ceci, à la souris.</translation>
    </message>
    <message>
        <source>Edit the boards</source>
        <translation>Modifier les tableaux</translation>
    </message>
    <message>
        <source>Choose one to change it, or add a new one.</source>
        <translation>Choisissez-en un pour le changer, ou ajoutez-en un.</translation>
    </message>
    <message>
        <source>Load boards or a list</source>
        <translation>Charger des tableaux ou une liste</translation>
    </message>
    <message>
        <source>Control a device</source>
        <translation>Commander un appareil</translation>
    </message>
    <message>
        <source>Edit tiles</source>
        <translation>Modifier les cases</translation>
    </message>
    <message>
        <source>Boards that go with it: {count}</source>
        <translation>Tableaux qui partent avec lui&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Recorded sound</source>
        <translation>Son enregistré</translation>
    </message>
    <message>
        <source>On the first page</source>
        <translation>Sur la première page</translation>
    </message>
    <message>
        <source>Sentence bar</source>
        <translation>Barre de phrase</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>Placer avant</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>Placer après</translation>
    </message>
    <message>
        <source>Write a service and an entity, such as light.turn_on light.bedroom, or a webhook&apos;s address.</source>
        <translation>Écrivez un service et une entité, comme light.turn_on light.bedroom, ou l&apos;adresse d&apos;un webhook.</translation>
    </message>
    <message>
        <source>Connect the home, so that tiles can switch its lights and blinds.</source>
        <translation>Relier la maison, pour que des cases commandent ses lumières et ses volets.</translation>
    </message>
    <message>
        <source>Long-lived access token</source>
        <translation>Jeton d&apos;accès longue durée</translation>
    </message>
    <message>
        <source>Home Assistant&apos;s address</source>
        <translation>Adresse de Home Assistant</translation>
    </message>
    <message>
        <source>Not carried over:</source>
        <translation>Non repris&#xa0;:</translation>
    </message>
    <message>
        <source>Boards added: {count}</source>
        <translation>Tableaux ajoutés&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Whatever you say is kept here, so that you can say it again.</source>
        <translation>Tout ce que vous dites est gardé ici, pour pouvoir le redire.</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Le redire</translation>
    </message>
    <message>
        <source>Change or keep it</source>
        <translation>Le changer ou le garder</translation>
    </message>
    <message>
        <source>Keep it beside the keyboard</source>
        <translation>Le garder près du clavier</translation>
    </message>
    <message>
        <source>It replaces “{text}”.</source>
        <translation>Il remplace «&#xa0;{text}&#xa0;».</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>Le changer</translation>
    </message>
    <message>
        <source>Show it large</source>
        <translation>L&apos;afficher en grand</translation>
    </message>
    <message>
        <source>Make it a tile</source>
        <translation>En faire une case</translation>
    </message>
    <message>
        <source>It is now a tile on the board “{name}”.</source>
        <translation>C&apos;est maintenant une case du tableau «&#xa0;{name}&#xa0;».</translation>
    </message>
    <message>
        <source>My phrases</source>
        <translation>Mes phrases</translation>
    </message>
    <message>
        <source>Home Assistant has no {entity}.</source>
        <translation>Home Assistant n&apos;a pas de {entity}.</translation>
    </message>
    <message>
        <source>{entity} is unavailable.</source>
        <translation>{entity} est indisponible.</translation>
    </message>
    <message>
        <source>It did not answer in time.</source>
        <translation>Il n&apos;a pas répondu à temps.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Il est injoignable.</translation>
    </message>
    <message>
        <source>It refused the token.</source>
        <translation>Il a refusé le jeton.</translation>
    </message>
    <message>
        <source>It takes no more messages for now.</source>
        <translation>Il n&apos;accepte plus de messages pour l&apos;instant.</translation>
    </message>
    <message>
        <source>It answered with error {number}.</source>
        <translation>Il a répondu par l&apos;erreur {number}.</translation>
    </message>
    <message>
        <source>Choose the voice that speaks for the person, by hearing it.</source>
        <translation>Choisir à l&apos;oreille la voix qui parle pour la personne.</translation>
    </message>
    <message>
        <source>Add, change or remove the phrases of Talk, or load boards from a file.</source>
        <translation>Ajouter, changer ou supprimer les phrases de Parler, ou charger des tableaux.</translation>
    </message>
    <message>
        <source>Quick remarks</source>
        <translation>Remarques rapides</translation>
    </message>
    <message>
        <source>Choose the three remarks that stand above Talk&apos;s keyboard.</source>
        <translation>Choisir les trois remarques placées au-dessus du clavier de Parler.</translation>
    </message>
    <message>
        <source>Let a few letters stand for a text that is often written.</source>
        <translation>Faire que quelques lettres remplacent un texte souvent écrit.</translation>
    </message>
    <message>
        <source>Speaker for speech</source>
        <translation>Haut-parleur de la voix</translation>
    </message>
    <message>
        <source>Keep the voice on its own speaker, apart from music and videos.</source>
        <translation>Garder la voix sur son propre haut-parleur, à part de la musique et des vidéos.</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>Prononciation</translation>
    </message>
    <message>
        <source>Teach the voice a name that it says wrongly.</source>
        <translation>Apprendre à la voix un nom qu&apos;elle dit mal.</translation>
    </message>
    <message>
        <source>New sentence</source>
        <translation>Nouvelle phrase</translation>
    </message>
    <message>
        <source>Record it</source>
        <translation>L&apos;enregistrer</translation>
    </message>
    <message>
        <source>Choose Record, say the words, and then choose Stop. The sound stays on this computer.</source>
        <translation>Choisissez Enregistrer, dites les mots, puis choisissez Arrêter. Le son reste sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Keep this recording, or record it again.</source>
        <translation>Gardez cet enregistrement, ou recommencez.</translation>
    </message>
    <message>
        <source>Speak now. Seconds recorded: {count}</source>
        <translation>Parlez maintenant. Secondes enregistrées&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Le garder</translation>
    </message>
    <message>
        <source>The microphone does not answer. Check that it is plugged in, and allowed.</source>
        <translation>Le micro ne répond pas. Vérifiez qu&apos;il est branché et autorisé.</translation>
    </message>
    <message>
        <source>Nothing was heard. Check that the microphone is not muted.</source>
        <translation>Rien n&apos;a été entendu. Vérifiez que le micro n&apos;est pas coupé.</translation>
    </message>
    <message>
        <source>These stand beside Talk&apos;s keyboard, and can be said in the middle of a sentence. Choose one to change it.</source>
        <translation>Elles sont près du clavier de Parler, et peuvent se dire au milieu d&apos;une phrase. Choisissez-en une pour la changer.</translation>
    </message>
    <message>
        <source>Type an abbreviation on any keyboard, and its text is the first suggestion. To remove one, clear its text.</source>
        <translation>Tapez une abréviation sur n&apos;importe quel clavier, et son texte est la première suggestion. Pour en supprimer une, effacez son texte.</translation>
    </message>
    <message>
        <source>The abbreviation, such as “hru”</source>
        <translation>L&apos;abréviation, comme «&#xa0;cv&#xa0;»</translation>
    </message>
    <message>
        <source>New abbreviation</source>
        <translation>Nouvelle abréviation</translation>
    </message>
    <message>
        <source>An abbreviation has no space, and at most {count} letters.</source>
        <translation>Une abréviation n&apos;a pas d&apos;espace, et au plus {count} lettres.</translation>
    </message>
    <message>
        <source>What “{short}” stands for</source>
        <translation>Ce que veut dire «&#xa0;{short}&#xa0;»</translation>
    </message>
    <message>
        <source>{name} is no sound file. Use WAV, MP3, M4A, Ogg or FLAC.</source>
        <translation>{name} n&apos;est pas un fichier son. Utilisez WAV, MP3, M4A, Ogg ou FLAC.</translation>
    </message>
    <message>
        <source>Please wait, I am writing</source>
        <translation>Attendez, j&apos;écris</translation>
    </message>
    <message>
        <source>That is not what I meant</source>
        <translation>Ce n&apos;est pas ce que je voulais dire</translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation>Merci</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Phrases</translation>
    </message>
    <message>
        <source>I don&apos;t know</source>
        <translation>Je ne sais pas</translation>
    </message>
    <message>
        <source>Hello</source>
        <translation>Bonjour</translation>
    </message>
    <message>
        <source>Goodbye</source>
        <translation>Au revoir</translation>
    </message>
    <message>
        <source>Please say that again</source>
        <translation>Répétez, s&apos;il vous plaît</translation>
    </message>
    <message>
        <source>How are you?</source>
        <translation>Comment ça va&#xa0;?</translation>
    </message>
    <message>
        <source>I love you</source>
        <translation>Je t&apos;aime</translation>
    </message>
    <message>
        <source>Please stay with me</source>
        <translation>Restez avec moi, s&apos;il vous plaît</translation>
    </message>
    <message>
        <source>I would like to be alone</source>
        <translation>J&apos;aimerais qu&apos;on me laisse un moment</translation>
    </message>
    <message>
        <source>Health and pain</source>
        <translation>Santé et douleur</translation>
    </message>
    <message>
        <source>I cannot breathe well</source>
        <translation>Je respire mal</translation>
    </message>
    <message>
        <source>I need suction</source>
        <translation>J&apos;ai besoin d&apos;une aspiration</translation>
    </message>
    <message>
        <source>I have strong pain</source>
        <translation>J&apos;ai très mal</translation>
    </message>
    <message>
        <source>I feel well</source>
        <translation>Je me sens bien</translation>
    </message>
    <message>
        <source>I have a little pain</source>
        <translation>J&apos;ai un peu mal</translation>
    </message>
    <message>
        <source>My head hurts</source>
        <translation>J&apos;ai mal à la tête</translation>
    </message>
    <message>
        <source>My chest hurts</source>
        <translation>J&apos;ai mal à la poitrine</translation>
    </message>
    <message>
        <source>My belly hurts</source>
        <translation>J&apos;ai mal au ventre</translation>
    </message>
    <message>
        <source>My back hurts</source>
        <translation>J&apos;ai mal au dos</translation>
    </message>
    <message>
        <source>My arms or legs hurt</source>
        <translation>J&apos;ai mal aux bras ou aux jambes</translation>
    </message>
    <message>
        <source>I feel sick</source>
        <translation>J&apos;ai la nausée</translation>
    </message>
    <message>
        <source>Something itches</source>
        <translation>Ça me démange</translation>
    </message>
    <message>
        <source>I am hot</source>
        <translation>J&apos;ai chaud</translation>
    </message>
    <message>
        <source>I am cold</source>
        <translation>J&apos;ai froid</translation>
    </message>
    <message>
        <source>I need my medicine</source>
        <translation>J&apos;ai besoin de mon médicament</translation>
    </message>
    <message>
        <source>Please call the doctor</source>
        <translation>Appelez le médecin, s&apos;il vous plaît</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Besoins</translation>
    </message>
    <message>
        <source>Please turn me</source>
        <translation>Tournez-moi, s&apos;il vous plaît</translation>
    </message>
    <message>
        <source>I want to sit up</source>
        <translation>Je veux m&apos;asseoir</translation>
    </message>
    <message>
        <source>I want to lie down</source>
        <translation>Je veux m&apos;allonger</translation>
    </message>
    <message>
        <source>I want to sleep</source>
        <translation>Je veux dormir</translation>
    </message>
    <message>
        <source>I am thirsty</source>
        <translation>J&apos;ai soif</translation>
    </message>
    <message>
        <source>I am hungry</source>
        <translation>J&apos;ai faim</translation>
    </message>
    <message>
        <source>Some fruit, please</source>
        <translation>Un fruit, s&apos;il vous plaît</translation>
    </message>
    <message>
        <source>Some cereal, please</source>
        <translation>Des céréales, s&apos;il vous plaît</translation>
    </message>
    <message>
        <source>Some milk, please</source>
        <translation>Du lait, s&apos;il vous plaît</translation>
    </message>
    <message>
        <source>I need the toilet</source>
        <translation>J&apos;ai besoin d&apos;aller aux toilettes</translation>
    </message>
    <message>
        <source>Please wash my hands</source>
        <translation>Lavez-moi les mains</translation>
    </message>
    <message>
        <source>Please wash my face</source>
        <translation>Lavez-moi le visage</translation>
    </message>
    <message>
        <source>Please comb my hair</source>
        <translation>Coiffez-moi, s&apos;il vous plaît</translation>
    </message>
    <message>
        <source>Please brush my teeth</source>
        <translation>Brossez-moi les dents</translation>
    </message>
    <message>
        <source>I want to get dressed</source>
        <translation>Je veux m&apos;habiller</translation>
    </message>
    <message>
        <source>Go to a room</source>
        <translation>Aller dans une pièce</translation>
    </message>
    <message>
        <source>To the bedroom</source>
        <translation>Dans la chambre</translation>
    </message>
    <message>
        <source>To the bathroom</source>
        <translation>Dans la salle de bains</translation>
    </message>
    <message>
        <source>To the kitchen</source>
        <translation>Dans la cuisine</translation>
    </message>
    <message>
        <source>To the living room</source>
        <translation>Dans le salon</translation>
    </message>
    <message>
        <source>To the carer&apos;s room</source>
        <translation>Dans la chambre de l&apos;aidant</translation>
    </message>
    <message>
        <source>I want to go outside</source>
        <translation>Je veux sortir</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Environnement</translation>
    </message>
    <message>
        <source>Light on</source>
        <translation>Allumer la lumière</translation>
    </message>
    <message>
        <source>Light off</source>
        <translation>Éteindre la lumière</translation>
    </message>
    <message>
        <source>Open the blinds</source>
        <translation>Ouvrir les volets</translation>
    </message>
    <message>
        <source>Close the blinds</source>
        <translation>Fermer les volets</translation>
    </message>
    <message>
        <source>Open the window</source>
        <translation>Ouvrir la fenêtre</translation>
    </message>
    <message>
        <source>Close the window</source>
        <translation>Fermer la fenêtre</translation>
    </message>
    <message>
        <source>TV on</source>
        <translation>Allumer la télé</translation>
    </message>
    <message>
        <source>TV off</source>
        <translation>Éteindre la télé</translation>
    </message>
    <message>
        <source>Open the door</source>
        <translation>Ouvrir la porte</translation>
    </message>
    <message>
        <source>Mask and ventilator</source>
        <translation>Masque et respirateur</translation>
    </message>
    <message>
        <source>Please put my mask on</source>
        <translation>Mettez-moi mon masque</translation>
    </message>
    <message>
        <source>Please take my mask off</source>
        <translation>Enlevez-moi mon masque</translation>
    </message>
    <message>
        <source>The mask is leaking</source>
        <translation>Le masque fuit</translation>
    </message>
    <message>
        <source>The mask is too tight</source>
        <translation>Le masque est trop serré</translation>
    </message>
    <message>
        <source>I need more air</source>
        <translation>J&apos;ai besoin de plus d&apos;air</translation>
    </message>
    <message>
        <source>The air is too strong</source>
        <translation>L&apos;air est trop fort</translation>
    </message>
    <message>
        <source>Please check the ventilator</source>
        <translation>Vérifiez le respirateur</translation>
    </message>
    <message>
        <source>I need help to cough</source>
        <translation>J&apos;ai besoin d&apos;aide pour tousser</translation>
    </message>
    <message>
        <source>My nose is blocked</source>
        <translation>J&apos;ai le nez bouché</translation>
    </message>
    <message>
        <source>Mouth and saliva</source>
        <translation>Bouche et salive</translation>
    </message>
    <message>
        <source>Please wipe my mouth</source>
        <translation>Essuyez-moi la bouche</translation>
    </message>
    <message>
        <source>I have too much saliva</source>
        <translation>J&apos;ai trop de salive</translation>
    </message>
    <message>
        <source>My mouth is dry</source>
        <translation>J&apos;ai la bouche sèche</translation>
    </message>
    <message>
        <source>The mucus is thick</source>
        <translation>Les glaires sont épaisses</translation>
    </message>
    <message>
        <source>I cannot swallow this</source>
        <translation>Je ne peux pas avaler ça</translation>
    </message>
    <message>
        <source>Please wipe my eyes</source>
        <translation>Essuyez-moi les yeux</translation>
    </message>
    <message>
        <source>Please wipe my nose</source>
        <translation>Essuyez-moi le nez</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Raise the head of the bed</source>
        <translation>Relevez la tête du lit</translation>
    </message>
    <message>
        <source>Lower the head of the bed</source>
        <translation>Baissez la tête du lit</translation>
    </message>
    <message>
        <source>Turn me to the left</source>
        <translation>Tournez-moi vers la gauche</translation>
    </message>
    <message>
        <source>Turn me to the right</source>
        <translation>Tournez-moi vers la droite</translation>
    </message>
    <message>
        <source>Raise my legs</source>
        <translation>Relevez mes jambes</translation>
    </message>
    <message>
        <source>Straighten my head</source>
        <translation>Redressez ma tête</translation>
    </message>
    <message>
        <source>Move my pillow</source>
        <translation>Déplacez mon oreiller</translation>
    </message>
    <message>
        <source>Move my arms</source>
        <translation>Bougez mes bras</translation>
    </message>
    <message>
        <source>I am slipping down</source>
        <translation>Je glisse</translation>
    </message>
    <message>
        <source>Move the screen</source>
        <translation>Déplacez l&apos;écran</translation>
    </message>
    <message>
        <source>That is comfortable</source>
        <translation>C&apos;est confortable</translation>
    </message>
    <message>
        <source>Where and how it hurts</source>
        <translation>Où et comment j&apos;ai mal</translation>
    </message>
    <message>
        <source>The pain is mild</source>
        <translation>La douleur est légère</translation>
    </message>
    <message>
        <source>The pain is moderate</source>
        <translation>La douleur est moyenne</translation>
    </message>
    <message>
        <source>The pain is severe</source>
        <translation>La douleur est forte</translation>
    </message>
    <message>
        <source>The pain is unbearable</source>
        <translation>La douleur est insupportable</translation>
    </message>
    <message>
        <source>My neck hurts</source>
        <translation>J&apos;ai mal au cou</translation>
    </message>
    <message>
        <source>My shoulder hurts</source>
        <translation>J&apos;ai mal à l&apos;épaule</translation>
    </message>
    <message>
        <source>My hip hurts</source>
        <translation>J&apos;ai mal à la hanche</translation>
    </message>
    <message>
        <source>My feet hurt</source>
        <translation>J&apos;ai mal aux pieds</translation>
    </message>
    <message>
        <source>I have a cramp</source>
        <translation>J&apos;ai une crampe</translation>
    </message>
    <message>
        <source>On my left side</source>
        <translation>Du côté gauche</translation>
    </message>
    <message>
        <source>On my right side</source>
        <translation>Du côté droit</translation>
    </message>
    <message>
        <source>It is getting worse</source>
        <translation>Ça empire</translation>
    </message>
    <message>
        <source>It is getting better</source>
        <translation>Ça va mieux</translation>
    </message>
    <message>
        <source>Feelings</source>
        <translation>Sentiments</translation>
    </message>
    <message>
        <source>I am happy</source>
        <translation>Je suis de bonne humeur</translation>
    </message>
    <message>
        <source>I feel calm</source>
        <translation>Je me sens calme</translation>
    </message>
    <message>
        <source>I am sad</source>
        <translation>Je suis triste</translation>
    </message>
    <message>
        <source>I am afraid</source>
        <translation>J&apos;ai peur</translation>
    </message>
    <message>
        <source>I am worried</source>
        <translation>Je m&apos;inquiète</translation>
    </message>
    <message>
        <source>I am angry</source>
        <translation>Je suis en colère</translation>
    </message>
    <message>
        <source>I am tired</source>
        <translation>Je fatigue</translation>
    </message>
    <message>
        <source>I am bored</source>
        <translation>Je m&apos;ennuie</translation>
    </message>
    <message>
        <source>I feel lonely</source>
        <translation>La solitude me pèse</translation>
    </message>
    <message>
        <source>Please call my family</source>
        <translation>Appelez ma famille</translation>
    </message>
    <message>
        <source>Please fetch the nurse</source>
        <translation>Allez chercher l&apos;infirmière</translation>
    </message>
    <message>
        <source>Who is there?</source>
        <translation>Qui est là&#xa0;?</translation>
    </message>
    <message>
        <source>Is anyone coming today?</source>
        <translation>Quelqu&apos;un vient aujourd&apos;hui&#xa0;?</translation>
    </message>
    <message>
        <source>Talk to me, not about me</source>
        <translation>Parlez-moi, ne parlez pas de moi</translation>
    </message>
    <message>
        <source>I understand all that you say</source>
        <translation>Je comprends tout ce que vous dites</translation>
    </message>
    <message>
        <source>Give me a hug</source>
        <translation>Prends-moi dans tes bras</translation>
    </message>
    <message>
        <source>Small talk</source>
        <translation>Conversation</translation>
    </message>
    <message>
        <source>Good morning</source>
        <translation>Bonjour</translation>
    </message>
    <message>
        <source>Good night</source>
        <translation>Bonne nuit</translation>
    </message>
    <message>
        <source>It is good to see you</source>
        <translation>Ça fait plaisir de vous voir</translation>
    </message>
    <message>
        <source>What is new?</source>
        <translation>Quoi de neuf&#xa0;?</translation>
    </message>
    <message>
        <source>How was your day?</source>
        <translation>La journée s&apos;est bien passée&#xa0;?</translation>
    </message>
    <message>
        <source>What is the weather like?</source>
        <translation>Quel temps fait-il&#xa0;?</translation>
    </message>
    <message>
        <source>That is funny</source>
        <translation>C&apos;est drôle</translation>
    </message>
    <message>
        <source>I agree</source>
        <translation>Je suis d&apos;accord</translation>
    </message>
    <message>
        <source>Tell me more</source>
        <translation>Racontez-moi</translation>
    </message>
    <message>
        <source>I am sorry</source>
        <translation>Pardon</translation>
    </message>
    <message>
        <source>Links to boards that are not in the file</source>
        <translation>Liens vers des tableaux absents du fichier</translation>
    </message>
    <message>
        <source>The icons of tiles that have no picture</source>
        <translation>Les icônes des cases sans image</translation>
    </message>
    <message>
        <source>Pictures or sounds that are missing or damaged</source>
        <translation>Images ou sons manquants ou endommagés</translation>
    </message>
    <message>
        <source>Pictures or sounds that lie on the web, or in a maker&apos;s own symbol set</source>
        <translation>Images ou sons situés sur le web, ou dans les symboles d&apos;un fabricant</translation>
    </message>
    <message>
        <source>Actions that only the board&apos;s own program knows</source>
        <translation>Actions que seul le programme du tableau connaît</translation>
    </message>
    <message>
        <source>Hidden buttons</source>
        <translation>Boutons masqués</translation>
    </message>
    <message>
        <source>Free positions (the grid is used)</source>
        <translation>Positions libres (la grille est utilisée)</translation>
    </message>
    <message>
        <source>Buttons with no place in the grid (they come last)</source>
        <translation>Boutons sans place dans la grille (ils viennent en dernier)</translation>
    </message>
    <message>
        <source>Colours that cannot be read</source>
        <translation>Couleurs illisibles</translation>
    </message>
    <message>
        <source>{name} is not in Open Board Format: {reason}.</source>
        <translation>{name} n&apos;est pas au format Open Board&#xa0;: {reason}.</translation>
    </message>
    <message>
        <source>{name} holds no board in Open Board Format (.obf or .obz).</source>
        <translation>{name} ne contient aucun tableau au format Open Board (.obf ou .obz).</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} buttons.</source>
        <translation>{name} dépasse la limite de {count} boutons.</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} rows or columns.</source>
        <translation>{name} dépasse la limite de {count} lignes ou colonnes.</translation>
    </message>
    <message>
        <source>The natural voice failed, so the system&apos;s voice speaks.</source>
        <translation>La voix naturelle a échoué, donc celle du système parle.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so the words are shown instead.</source>
        <translation>Il n&apos;y a pas de voix ou de haut-parleur, donc les mots sont affichés.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Cela n&apos;a pas marché.</translation>
    </message>
    <message>
        <source>Stop speaking</source>
        <translation>Arrêter de parler</translation>
    </message>
    <message>
        <source>Pages, music and the alarm stay on the usual speaker. So does speech, while its own is unplugged.</source>
        <translation>Les pages, la musique et l&apos;alarme restent sur le haut-parleur habituel. La voix aussi, si le sien est débranché.</translation>
    </message>
    <message>
        <source>The usual speaker</source>
        <translation>Le haut-parleur habituel</translation>
    </message>
    <message>
        <source>It is not plugged in.</source>
        <translation>Il n&apos;est pas branché.</translation>
    </message>
    <message>
        <source>If the voice says a name wrongly, spell it as it sounds. To remove a spelling, clear it.</source>
        <translation>Si la voix dit mal un nom, écrivez-le comme il se prononce. Pour supprimer une graphie, effacez-la.</translation>
    </message>
    <message>
        <source>The word, as it is written</source>
        <translation>Le mot, tel qu&apos;il s&apos;écrit</translation>
    </message>
    <message>
        <source>How “{word}” sounds</source>
        <translation>Comment se prononce «&#xa0;{word}&#xa0;»</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>En haut à gauche</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>En haut à droite</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>En bas à gauche</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>En bas à droite</translation>
    </message>
    <message>
        <source>Patch for a photodiode</source>
        <translation>Carré pour une photodiode</translation>
    </message>
    <message>
        <source>A small square in a corner turns white with each flash. A laboratory uses it to measure the delay of the screen.</source>
        <translation>Un petit carré dans un coin devient blanc à chaque flash. Un laboratoire s&apos;en sert pour mesurer le retard de l&apos;écran.</translation>
    </message>
    <message>
        <source>Port for trigger codes</source>
        <translation>Port des codes de déclenchement</translation>
    </message>
    <message>
        <source>The serial port of an amplifier&apos;s trigger box, such as COM3. It is needed only for studies.</source>
        <translation>Le port série du boîtier de déclenchement d&apos;un amplificateur, comme COM3. Il ne sert qu&apos;aux études.</translation>
    </message>
    <message>
        <source>No trigger codes are being sent. Check the cable at {port}.</source>
        <translation>Aucun code de déclenchement n&apos;est envoyé. Vérifiez le câble sur {port}.</translation>
    </message>
    <message>
        <source>Imagined movement (no flashing)</source>
        <translation>Mouvement imaginé (sans flashs)</translation>
    </message>
    <message>
        <source>It needs an EEG headset, and weeks of practice.</source>
        <translation>Il faut un casque EEG, et des semaines d&apos;exercice.</translation>
    </message>
    <message>
        <source>Give the left or the right command for the side that holds what you want, until it is chosen.</source>
        <translation>Donnez la commande gauche ou droite du côté où est ce que vous voulez, jusqu&apos;à ce que ce soit choisi.</translation>
    </message>
    <message>
        <source>Give the command for the side that shows “Call for help”, again and again until it rings.</source>
        <translation>Donnez la commande du côté qui montre «&#xa0;Appeler à l&apos;aide&#xa0;», encore et encore jusqu&apos;à ce que ça sonne.</translation>
    </message>
    <message>
        <source>Browsing needs two imagined tasks, but only one is calibrated.</source>
        <translation>Naviguer demande deux tâches imaginées, mais une seule est calibrée.</translation>
    </message>
    <message>
        <source>Steps left to confirm: {count}</source>
        <translation>Étapes restantes pour confirmer&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Left: scrolling and the buttons. Right: the page.</source>
        <translation>Gauche&#xa0;: le défilement et les boutons. Droite&#xa0;: la page.</translation>
    </message>
    <message>
        <source>Left: the buttons. Right: the page.</source>
        <translation>Gauche&#xa0;: les boutons. Droite&#xa0;: la page.</translation>
    </message>
    <message>
        <source>Left: scrolling.</source>
        <translation>Gauche&#xa0;: le défilement.</translation>
    </message>
    <message>
        <source>Right: scrolling.</source>
        <translation>Droite&#xa0;: le défilement.</translation>
    </message>
    <message>
        <source>To simulate a command, point the mouse at one end of this bar.</source>
        <translation>Pour simuler une commande, pointez la souris sur un bout de cette barre.</translation>
    </message>
    <message>
        <source>Many commands are going wrong. A rest may help.</source>
        <translation>Beaucoup de commandes ratent. Un repos peut aider.</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Recommencer</translation>
    </message>
    <message>
        <source>Copy the word</source>
        <translation>Recopiez le mot</translation>
    </message>
    <message>
        <source>This page may not play from that address.</source>
        <translation>Cette page ne peut pas lire depuis cette adresse.</translation>
    </message>
    <message>
        <source>The site&apos;s security certificate is not valid. The Wi-Fi may want you to sign in.</source>
        <translation>Le certificat de sécurité du site n&apos;est pas valide. Le Wi-Fi demande peut-être une connexion.</translation>
    </message>
    <message>
        <source>The site did not send the video ({reason}).</source>
        <translation>Le site n&apos;a pas envoyé la vidéo ({reason}).</translation>
    </message>
    <message>
        <source>Go back, and reload the page or sign in again.</source>
        <translation>Revenez, et rechargez la page ou reconnectez-vous.</translation>
    </message>
    <message>
        <source>The system&apos;s proxy is of a kind that cannot be used here.</source>
        <translation>Le proxy du système est d&apos;un type inutilisable ici.</translation>
    </message>
    <message>
        <source>No video could be found on this page.</source>
        <translation>Aucune vidéo n&apos;a été trouvée sur cette page.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>The video continues from {time}, where you left it.</source>
        <translation>La vidéo reprend à {time}, où vous l&apos;aviez laissée.</translation>
    </message>
    <message>
        <source>The connection to the site broke off.</source>
        <translation>La connexion au site s&apos;est coupée.</translation>
    </message>
    <message>
        <source>A web page came in place of the video. The Wi-Fi may want you to sign in.</source>
        <translation>Une page web est arrivée à la place de la vidéo. Le Wi-Fi demande peut-être une connexion.</translation>
    </message>
    <message>
        <source>Waiting for the network…</source>
        <translation>En attente du réseau…</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Plein écran</translation>
    </message>
    <message>
        <source>Speed and captions</source>
        <translation>Vitesse et sous-titres</translation>
    </message>
    <message>
        <source>The video will continue from {time}.</source>
        <translation>La vidéo reprendra à {time}.</translation>
    </message>
    <message>
        <source>The video cannot be played right now.</source>
        <translation>La vidéo ne peut pas être lue pour l&apos;instant.</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Sous-titres</translation>
    </message>
    <message>
        <source>Held voice</source>
        <translation>Voix tenue</translation>
    </message>
    <message>
        <source>Put the microphone near the person&apos;s mouth, and away from the speaker and from machines.</source>
        <translation>Placez le micro près de la bouche de la personne, loin du haut-parleur et des machines.</translation>
    </message>
    <message>
        <source>The microphone is starting.</source>
        <translation>Le micro démarre.</translation>
    </message>
    <message>
        <source>Microphone on</source>
        <translation>Micro allumé</translation>
    </message>
    <message>
        <source>Hum, or say “aah”, on one note</source>
        <translation>Fredonnez, ou dites «&#xa0;aah&#xa0;», sur une seule note</translation>
    </message>
    <message>
        <source>Nothing was changed. Bring the microphone nearer, turn off its noise suppression, and hold one note for a whole second.</source>
        <translation>Rien n&apos;a changé. Rapprochez le micro, coupez sa réduction de bruit, et tenez une note une seconde entière.</translation>
    </message>
    <message>
        <source>Now talk as usual, and leave the room&apos;s machines running</source>
        <translation>Maintenant parlez comme d&apos;habitude, et laissez tourner les machines de la pièce</translation>
    </message>
    <message>
        <source>The better word suggestions have stopped working. If that keeps happening, download them again in the settings.</source>
        <translation>Les meilleures suggestions ne marchent plus. Si cela se répète, retéléchargez-les dans les réglages.</translation>
    </message>
    <message numerus="yes">
        <source>Carer: the security fixes are {months} months old. Install a newer GazeBrowser.</source>
        <translation>
            <numerusform>Aidant&#xa0;: les correctifs de sécurité ont {months} mois. Installez un GazeBrowser plus récent.</numerusform>
            <numerusform>Aidant&#xa0;: les correctifs de sécurité ont {months} mois. Installez un GazeBrowser plus récent.</numerusform>
        </translation>
    </message>
    <message>
        <source>Something went wrong. You can carry on.</source>
        <translation>Un problème est survenu. Vous pouvez continuer.</translation>
    </message>
    <message>
        <source>{name} cannot be removed: {reason}.</source>
        <translation>{name} ne peut pas être supprimé&#xa0;: {reason}.</translation>
    </message>
    <message>
        <source>{name} has no channels called x and y, so its first two channels are used.</source>
        <translation>{name} n&apos;a pas de canaux nommés x et y, donc ses deux premiers sont utilisés.</translation>
    </message>
    <message>
        <source>{name} comes from eye-tracking glasses, which cannot point at the screen. Use a tracker that is mounted on the screen.</source>
        <translation>{name} vient de lunettes d&apos;oculométrie, qui ne peuvent pas pointer l&apos;écran. Utilisez un oculomètre fixé à l&apos;écran.</translation>
    </message>
    <message>
        <source>The gaze stream needs an x and a y channel.</source>
        <translation>Le flux du regard doit avoir un canal x et un canal y.</translation>
    </message>
    <message>
        <source>The gaze stream is in {unit}. It must be in pixels, or from 0 to 1.</source>
        <translation>Le flux du regard est en {unit}. Il doit être en pixels, ou de 0 à 1.</translation>
    </message>
    <message>
        <source>Search or enter an address</source>
        <translation>Chercher ou saisir une adresse</translation>
    </message>
    <message>
        <source>Go</source>
        <translation>Aller</translation>
    </message>
    <message>
        <source>Choose where “{name}” should go.</source>
        <translation>Choisissez où doit aller «&#xa0;{name}&#xa0;».</translation>
    </message>
    <message>
        <source>Choose something on the page.</source>
        <translation>Choisissez quelque chose sur la page.</translation>
    </message>
    <message>
        <source>All the text</source>
        <translation>Tout le texte</translation>
    </message>
    <message>
        <source>Parts of this page are left out. The reading view can show all the text.</source>
        <translation>Des parties de cette page sont omises. Le mode lecture peut montrer tout le texte.</translation>
    </message>
    <message>
        <source>A part of this page could not be read.</source>
        <translation>Une partie de cette page n&apos;a pas pu être lue.</translation>
    </message>
    <message>
        <source>Now choose where the piece should go.</source>
        <translation>Choisissez maintenant où doit aller la pièce.</translation>
    </message>
    <message>
        <source>Its menu is open. Choose it again to click it.</source>
        <translation>Son menu est ouvert. Choisissez-le encore pour cliquer dessus.</translation>
    </message>
    <message>
        <source>This pop-up could not be closed. Choose one of the buttons in it.</source>
        <translation>Cette fenêtre n&apos;a pas pu être fermée. Choisissez l&apos;un de ses boutons.</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Défiler en haut</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Défiler en bas</translation>
    </message>
    <message>
        <source>Scroll left</source>
        <translation>Défiler à gauche</translation>
    </message>
    <message>
        <source>Scroll right</source>
        <translation>Défiler à droite</translation>
    </message>
    <message>
        <source>Find in page</source>
        <translation>Chercher dans la page</translation>
    </message>
    <message>
        <source>Swipe left</source>
        <translation>Balayer à gauche</translation>
    </message>
    <message>
        <source>Swipe right</source>
        <translation>Balayer à droite</translation>
    </message>
    <message>
        <source>Swipe up</source>
        <translation>Balayer en haut</translation>
    </message>
    <message>
        <source>Swipe down</source>
        <translation>Balayer en bas</translation>
    </message>
    <message>
        <source>“{name}” stays pressed until you let go.</source>
        <translation>«&#xa0;{name}&#xa0;» reste enfoncé jusqu&apos;à ce que vous relâchiez.</translation>
    </message>
    <message>
        <source>Let go</source>
        <translation>Relâcher</translation>
    </message>
    <message>
        <source>Which way should “{name}” go?</source>
        <translation>Dans quel sens doit aller «&#xa0;{name}&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>The page did nothing with that swipe.</source>
        <translation>La page n&apos;a rien fait de ce balayage.</translation>
    </message>
    <message>
        <source>Good afternoon</source>
        <translation>Bon après-midi</translation>
    </message>
    <message>
        <source>Good evening</source>
        <translation>Bonsoir</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Dézoomer</translation>
    </message>
    <message>
        <source>Magnifier</source>
        <translation>Loupe</translation>
    </message>
    <message>
        <source>Now choose where to let go.</source>
        <translation>Choisissez maintenant où relâcher.</translation>
    </message>
    <message>
        <source>Choose the spot again until the cross is on it, then choose what to do.</source>
        <translation>Choisissez encore l&apos;endroit jusqu&apos;à ce que la croix y soit, puis choisissez quoi faire.</translation>
    </message>
    <message>
        <source>Choose the spot to magnify.</source>
        <translation>Choisissez l&apos;endroit à agrandir.</translation>
    </message>
    <message>
        <source>Let go here</source>
        <translation>Relâcher ici</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Cliquer</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>Double clic</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>Clic droit</translation>
    </message>
    <message>
        <source>Hover</source>
        <translation>Survoler</translation>
    </message>
    <message>
        <source>Drag from here</source>
        <translation>Glisser depuis ici</translation>
    </message>
    <message>
        <source>Bring the cross onto the first word.</source>
        <translation>Amenez la croix sur le premier mot.</translation>
    </message>
    <message>
        <source>Bring the cross onto the last word.</source>
        <translation>Amenez la croix sur le dernier mot.</translation>
    </message>
    <message>
        <source>Select text</source>
        <translation>Sélectionner du texte</translation>
    </message>
    <message>
        <source>Start here</source>
        <translation>Commencer ici</translation>
    </message>
    <message>
        <source>End here</source>
        <translation>Finir ici</translation>
    </message>
    <message>
        <source>There is no text between these points.</source>
        <translation>Il n&apos;y a pas de texte entre ces points.</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>Le fermer</translation>
    </message>
    <message>
        <source>Page tools</source>
        <translation>Outils de page</translation>
    </message>
    <message>
        <source>Allow notifications</source>
        <translation>Autoriser les notifications</translation>
    </message>
    <message>
        <source>No notifications</source>
        <translation>Pas de notifications</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Échap</translation>
    </message>
    <message>
        <source>Tab key</source>
        <translation>Touche Tab</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Retour arrière</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Au début</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>À la fin</translation>
    </message>
    <message>
        <source>Page up</source>
        <translation>Page précédente</translation>
    </message>
    <message>
        <source>Page down</source>
        <translation>Page suivante</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Contrôle</translation>
    </message>
    <message>
        <source>Shift</source>
        <comment>the key that is held with another</comment>
        <translation>Maj</translation>
    </message>
    <message>
        <source>Alt</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Touches</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Lettres</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Chiffres</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Accueil</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Cet ordinateur</translation>
    </message>
    <message>
        <source>Not secure</source>
        <translation>Non sécurisé</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Quitter le plein écran</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Pointer</translation>
    </message>
    <message>
        <source>Now choose the exact spot.</source>
        <translation>Choisissez maintenant l&apos;endroit exact.</translation>
    </message>
    <message>
        <source>Choose a spot on the page. To stop, choose Back.</source>
        <translation>Choisissez un endroit de la page. Pour arrêter, choisissez Retour.</translation>
    </message>
    <message>
        <source>This spot</source>
        <translation>Cet endroit</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Jump to top</source>
        <translation>Aller en haut</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Reading view</source>
        <translation>Mode lecture</translation>
    </message>
    <message>
        <source>Video or sound</source>
        <translation>Vidéo ou son</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>Plus grand</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>Plus petit</translation>
    </message>
    <message>
        <source>This page could not be opened</source>
        <translation>Cette page n&apos;a pas pu être ouverte</translation>
    </message>
    <message>
        <source>This page has crashed</source>
        <translation>Cette page a planté</translation>
    </message>
    <message>
        <source>This page is not responding</source>
        <translation>Cette page ne répond pas</translation>
    </message>
    <message>
        <source>No site has this address. Check the spelling and the internet connection.</source>
        <translation>Aucun site n&apos;a cette adresse. Vérifiez l&apos;orthographe et la connexion Internet.</translation>
    </message>
    <message>
        <source>This computer is not connected to the internet.</source>
        <translation>Cet ordinateur n&apos;est pas connecté à Internet.</translation>
    </message>
    <message>
        <source>The connection is not safe, so it was refused.</source>
        <translation>La connexion n&apos;est pas sûre, donc elle a été refusée.</translation>
    </message>
    <message>
        <source>The site is not responding. Try again later.</source>
        <translation>Le site ne répond pas. Réessayez plus tard.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n&apos;existe pas.</translation>
    </message>
    <message>
        <source>This page has crashed several times, so it will not be loaded again in this tab.</source>
        <translation>Cette page a planté plusieurs fois, donc elle ne sera plus chargée dans cet onglet.</translation>
    </message>
    <message>
        <source>Keep waiting</source>
        <translation>Attendre encore</translation>
    </message>
    <message>
        <source>Start page</source>
        <translation>Page d&apos;accueil</translation>
    </message>
    <message>
        <source>Close this tab</source>
        <translation>Fermer cet onglet</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Champ précédent</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Champ suivant</translation>
    </message>
    <message>
        <source>Your unsent text is back. Undo removes it.</source>
        <translation>Votre texte non envoyé est revenu. Défaire le retire.</translation>
    </message>
    <message>
        <source>The page did not select those words, so nothing was changed.</source>
        <translation>La page n&apos;a pas sélectionné ces mots, donc rien n&apos;a changé.</translation>
    </message>
    <message>
        <source>The page has not sent the message yet. Your text is kept.</source>
        <translation>La page n&apos;a pas encore envoyé le message. Votre texte est gardé.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was chosen.</source>
        <translation>La page a changé, donc rien n&apos;a été choisi.</translation>
    </message>
    <message>
        <source>There is no other field.</source>
        <translation>Il n&apos;y a pas d&apos;autre champ.</translation>
    </message>
    <message>
        <source>Text field</source>
        <translation>Champ de texte</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>The page left the field. Your text is kept.</source>
        <translation>La page a quitté le champ. Votre texte est gardé.</translation>
    </message>
    <message>
        <source>The page did not take a new line. Edit has the Enter key itself.</source>
        <translation>La page n&apos;a pas pris le saut de ligne. Modifier offre la touche Entrée elle-même.</translation>
    </message>
    <message>
        <source>The page did not take that key.</source>
        <translation>La page n&apos;a pas pris cette touche.</translation>
    </message>
    <message>
        <source>The page did not take “{text}”.</source>
        <translation>La page n&apos;a pas pris «&#xa0;{text}&#xa0;».</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Choisir un fichier</translation>
    </message>
    <message>
        <source>Choose what to send to {site}</source>
        <translation>Choisissez quoi envoyer à {site}</translation>
    </message>
    <message>
        <source>Folder above</source>
        <translation>Dossier parent</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Desktop</source>
        <translation>Bureau</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Dossier personnel</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Lecteurs</translation>
    </message>
    <message>
        <source>This folder cannot be opened: {reason}</source>
        <translation>Ce dossier ne peut pas être ouvert&#xa0;: {reason}</translation>
    </message>
    <message>
        <source>P300 uses flashing pictures</source>
        <translation>Le P300 utilise des images qui clignotent</translation>
    </message>
    <message>
        <source>Flashes can cause seizures in people with photosensitive epilepsy. If you have ever had a seizure, ask a doctor first. Have someone with you, and stop if you feel unwell.</source>
        <translation>Les flashs peuvent provoquer des crises en cas d&apos;épilepsie photosensible. Si vous avez déjà eu une crise, demandez d&apos;abord à un médecin. Ayez quelqu&apos;un près de vous, et arrêtez si vous vous sentez mal.</translation>
    </message>
    <message>
        <source>I understand</source>
        <translation>J&apos;ai compris</translation>
    </message>
    <message>
        <source>Choose a word</source>
        <translation>Choisir un mot</translation>
    </message>
    <message>
        <source>Choose the word that you want to change.</source>
        <translation>Choisissez le mot que vous voulez changer.</translation>
    </message>
    <message>
        <source>The whole sentence</source>
        <translation>Toute la phrase</translation>
    </message>
    <message>
        <source>Only the word</source>
        <translation>Seulement le mot</translation>
    </message>
    <message>
        <source>Retype it</source>
        <translation>Le retaper</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>L&apos;effacer</translation>
    </message>
    <message>
        <source>Write before it</source>
        <translation>Écrire avant</translation>
    </message>
    <message>
        <source>Write after it</source>
        <translation>Écrire après</translation>
    </message>
    <message>
        <source>Leave it selected</source>
        <translation>Le laisser sélectionné</translation>
    </message>
    <message>
        <source>The text has changed meanwhile. Choose the word again.</source>
        <translation>Le texte a changé entre-temps. Choisissez de nouveau le mot.</translation>
    </message>
    <message>
        <source>Word back</source>
        <translation>Mot précédent</translation>
    </message>
    <message>
        <source>Letter back</source>
        <translation>Lettre précédente</translation>
    </message>
    <message>
        <source>Letter forward</source>
        <translation>Lettre suivante</translation>
    </message>
    <message>
        <source>Word forward</source>
        <translation>Mot suivant</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Maj</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>Valider</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Montrer</translation>
    </message>
    <message>
        <source>Accents</source>
        <translation>Accents</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>À la ligne</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>That is too long to paste. The limit is {count} characters.</source>
        <translation>C&apos;est trop long à coller. La limite est de {count} caractères.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Avancer</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Onglets</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>You may need someone&apos;s help to start it again. For a break, choose Rest instead.</source>
        <translation>Il vous faudra peut-être de l&apos;aide pour le relancer. Pour une pause, choisissez plutôt Repos.</translation>
    </message>
    <message>
        <source>Quit GazeBrowser?</source>
        <translation>Quitter GazeBrowser&#xa0;?</translation>
    </message>
    <message>
        <source>Resting</source>
        <translation>Au repos</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>The page did not accept that choice. Check what it shows now.</source>
        <translation>La page n&apos;a pas accepté ce choix. Vérifiez ce qu&apos;elle montre maintenant.</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Noir</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Blanc</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Marron</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rouge</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Jaune</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Vert</translation>
    </message>
    <message>
        <source>Turquoise</source>
        <translation>Turquoise</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Bleu</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Violet</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rose</translation>
    </message>
    <message>
        <source>Colour code</source>
        <translation>Code de couleur</translation>
    </message>
    <message>
        <source>A colour code has six characters from 0 to 9 and a to f, such as #3366cc.</source>
        <translation>Un code de couleur a six caractères de 0 à 9 et de a à f, comme #3366cc.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semaine</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>The page does not allow that value, so the nearest allowed one was set.</source>
        <translation>La page n&apos;autorise pas cette valeur, donc la plus proche a été mise.</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>The page did not accept the new value.</source>
        <translation>La page n&apos;a pas accepté la nouvelle valeur.</translation>
    </message>
    <message>
        <source>The page has changed the value.</source>
        <translation>La page a changé la valeur.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB and {pixels} megapixels.</source>
        <translation>{name} est trop gros. La limite est de {size} Mo et {pixels} mégapixels.</translation>
    </message>
    <message>
        <source>Bookmark added.</source>
        <translation>Favori ajouté.</translation>
    </message>
    <message>
        <source>Remove bookmark</source>
        <translation>Supprimer le favori</translation>
    </message>
    <message>
        <source>Bookmark this page</source>
        <translation>Ajouter aux favoris</translation>
    </message>
    <message>
        <source>Open a page that you like. Then come back here and choose “Bookmark this page”.</source>
        <translation>Ouvrez une page que vous aimez. Revenez ensuite ici et choisissez «&#xa0;Ajouter aux favoris&#xa0;».</translation>
    </message>
    <message>
        <source>The pages that you visit are listed here.</source>
        <translation>Les pages que vous visitez sont listées ici.</translation>
    </message>
    <message>
        <source>Clear the whole history?</source>
        <translation>Effacer tout l&apos;historique&#xa0;?</translation>
    </message>
    <message>
        <source>{site} wants to show notifications</source>
        <translation>{site} veut afficher des notifications</translation>
    </message>
    <message>
        <source>{site} wants to use the microphone</source>
        <translation>{site} veut utiliser le micro</translation>
    </message>
    <message>
        <source>{site} wants to use the camera</source>
        <translation>{site} veut utiliser la caméra</translation>
    </message>
    <message>
        <source>{site} wants to use the camera and the microphone</source>
        <translation>{site} veut utiliser la caméra et le micro</translation>
    </message>
    <message>
        <source>{site} wants to know where you are</source>
        <translation>{site} veut savoir où vous êtes</translation>
    </message>
    <message>
        <source>{site} wants to read what you copied</source>
        <translation>{site} veut lire ce que vous avez copié</translation>
    </message>
    <message>
        <source>{site} wants to see this computer&apos;s fonts</source>
        <translation>{site} veut voir les polices de cet ordinateur</translation>
    </message>
    <message>
        <source>This page</source>
        <translation>Cette page</translation>
    </message>
    <message>
        <source>Silence this page</source>
        <translation>Faire taire cette page</translation>
    </message>
    <message>
        <source>Leave this page?</source>
        <translation>Quitter cette page&#xa0;?</translation>
    </message>
    <message>
        <source>{site} says</source>
        <translation>{site} dit</translation>
    </message>
    <message>
        <source>What you entered may be lost.</source>
        <translation>Ce que vous avez saisi peut être perdu.</translation>
    </message>
    <message>
        <source>Stay</source>
        <translation>Rester</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Partir</translation>
    </message>
    <message>
        <source>Write an answer</source>
        <translation>Écrire une réponse</translation>
    </message>
    <message>
        <source>Sign in to {site}</source>
        <translation>Se connecter à {site}</translation>
    </message>
    <message>
        <source>This connection is not secure. Others could read your password.</source>
        <translation>Cette connexion n&apos;est pas sécurisée. D&apos;autres pourraient lire votre mot de passe.</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nom d&apos;utilisateur</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>{site} asks for a permission</source>
        <translation>{site} demande une autorisation</translation>
    </message>
    <message>
        <source>The security certificate of {site} is not valid</source>
        <translation>Le certificat de sécurité de {site} n&apos;est pas valide</translation>
    </message>
    <message>
        <source>Someone may be pretending to be this site, to steal passwords.</source>
        <translation>Quelqu&apos;un se fait peut-être passer pour ce site, pour voler des mots de passe.</translation>
    </message>
    <message>
        <source>Open it anyway</source>
        <translation>L&apos;ouvrir quand même</translation>
    </message>
    <message>
        <source>Stay safe</source>
        <translation>Rester en sécurité</translation>
    </message>
    <message>
        <source>Save this file?</source>
        <translation>Enregistrer ce fichier&#xa0;?</translation>
    </message>
    <message>
        <source>Save and open</source>
        <translation>Enregistrer et ouvrir</translation>
    </message>
    <message>
        <source>{site} wants to open another page</source>
        <translation>{site} veut ouvrir une autre page</translation>
    </message>
    <message>
        <source>That password is wrong.</source>
        <translation>Ce mot de passe est faux.</translation>
    </message>
    <message>
        <source>This document needs a password.</source>
        <translation>Ce document demande un mot de passe.</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Essayer</translation>
    </message>
    <message>
        <source>Show this time</source>
        <translation>Montrer cette durée</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Plus de réglages</translation>
    </message>
    <message>
        <source>Changes are saved at once. The person must confirm any that could lock them out.</source>
        <translation>Les changements sont enregistrés aussitôt. La personne doit confirmer ceux qui pourraient la bloquer.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Much less</source>
        <translation>Beaucoup moins</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Moins</translation>
    </message>
    <message>
        <source>Much more</source>
        <translation>Beaucoup plus</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>Choose the tabs to close.</source>
        <translation>Choisissez les onglets à fermer.</translation>
    </message>
    <message>
        <source>New tab</source>
        <translation>Nouvel onglet</translation>
    </message>
    <message>
        <source>Choose tabs to close</source>
        <translation>Choisir des onglets à fermer</translation>
    </message>
    <message>
        <source>Keep this change?</source>
        <translation>Garder ce changement&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>Choose Keep in the new way, to show that it works. Otherwise the change is undone within {seconds} seconds.</source>
        <translation>
            <numerusform>Choisissez Garder de la nouvelle façon, pour montrer qu&apos;elle marche. Sinon le changement est annulé dans {seconds} seconde.</numerusform>
            <numerusform>Choisissez Garder de la nouvelle façon, pour montrer qu&apos;elle marche. Sinon le changement est annulé dans {seconds} secondes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>A click does not count here. The person must choose Keep in their own way.</source>
        <translation>Un clic ne compte pas ici. La personne doit choisir Garder à sa façon.</translation>
    </message>
    <message>
        <source>The new way of choosing is not working yet. Connect its device or calibrate it first.</source>
        <translation>La nouvelle façon de choisir ne marche pas encore. Branchez son appareil ou calibrez-la d&apos;abord.</translation>
    </message>
    <message>
        <source>The change was not confirmed, so it has been undone.</source>
        <translation>Le changement n&apos;a pas été confirmé, donc il a été annulé.</translation>
    </message>
    <message>
        <source>done</source>
        <translation>fait</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>passé</translation>
    </message>
    <message>
        <source>repeated</source>
        <translation>répété</translation>
    </message>
    <message>
        <source>About to begin</source>
        <translation>Sur le point de commencer</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>Waiting for the participant</source>
        <translation>En attente du participant</translation>
    </message>
    <message>
        <source>The study is over.</source>
        <translation>L&apos;étude est terminée.</translation>
    </message>
    <message>
        <source>Session {number}</source>
        <translation>Séance {number}</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pause</translation>
    </message>
    <message>
        <source>Recording to {name}</source>
        <translation>Enregistrement dans {name}</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>Pas d&apos;enregistrement</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Répéter</translation>
    </message>
    <message>
        <source>Go to the marked step</source>
        <translation>Aller à l&apos;étape marquée</translation>
    </message>
    <message>
        <source>Quit, and go on later</source>
        <translation>Quitter, et reprendre plus tard</translation>
    </message>
    <message>
        <source>Write a note, with no names, and press Enter</source>
        <translation>Écrivez une note, sans noms, et appuyez sur Entrée</translation>
    </message>
    <message>
        <source>Looking times</source>
        <translation>Temps de regard</translation>
    </message>
    <message>
        <source>The flashes run late: {late} of the last {count}. They come every {actual} ms, and {wanted} ms is set. Close other programs.</source>
        <translation>Les flashs sont en retard&#xa0;: {late} des {count} derniers. Ils viennent toutes les {actual} ms, pour {wanted} ms réglées. Fermez les autres programmes.</translation>
    </message>
    <message>
        <source>Step {number} of {count}</source>
        <translation>Étape {number} sur {count}</translation>
    </message>
    <message>
        <source>The study is waiting</source>
        <translation>L&apos;étude attend</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Croix</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>C&apos;était la dernière question.</translation>
    </message>
    <message>
        <source>To change an answer, choose Back.</source>
        <translation>Pour changer une réponse, choisissez Retour.</translation>
    </message>
    <message>
        <source>Question {number} of {count}</source>
        <translation>Question {number} sur {count}</translation>
    </message>
    <message>
        <source>The experimenter reads out the question.</source>
        <translation>L&apos;expérimentateur lit la question.</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Pas de réponse</translation>
    </message>
    <message>
        <source>A little less</source>
        <translation>Un peu moins</translation>
    </message>
    <message>
        <source>A little more</source>
        <translation>Un peu plus</translation>
    </message>
    <message>
        <source>A task in the browser</source>
        <translation>Une tâche dans le navigateur</translation>
    </message>
    <message>
        <source>Next: {name}</source>
        <translation>Ensuite&#xa0;: {name}</translation>
    </message>
    <message>
        <source>Leave the task</source>
        <translation>Quitter la tâche</translation>
    </message>
    <message>
        <source>The task is done</source>
        <translation>La tâche est faite</translation>
    </message>
    <message>
        <source>Level {number} of {count}</source>
        <translation>Niveau {number} sur {count}</translation>
    </message>
    <message>
        <source>Spelling by P300</source>
        <translation>Épeler par P300</translation>
    </message>
    <message>
        <source>You spelled {word}.</source>
        <translation>Vous avez épelé {word}.</translation>
    </message>
    <message>
        <source>P300 calibration</source>
        <translation>Calibrage P300</translation>
    </message>
    <message>
        <source>Run {number} of at most {count} comes next.</source>
        <translation>La série {number} sur {count} au plus vient ensuite.</translation>
    </message>
    <message>
        <source>Keep them closed until you hear a chime. Then look at the cross.</source>
        <translation>Gardez-les fermés jusqu&apos;au carillon. Regardez ensuite la croix.</translation>
    </message>
    <message>
        <source>Close your eyes</source>
        <translation>Fermez les yeux</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>Yeux fermés</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>Yeux ouverts</translation>
    </message>
    <message>
        <source>{seconds} s are left.</source>
        <translation>Il reste {seconds} s.</translation>
    </message>
    <message>
        <source>The alpha frequency is {hertz} Hz.</source>
        <translation>La fréquence alpha est de {hertz} Hz.</translation>
    </message>
    <message>
        <source>No alpha rhythm answered to the eyes. The calibration will estimate it.</source>
        <translation>Aucun rythme alpha n&apos;a réagi aux yeux. Le calibrage l&apos;estimera.</translation>
    </message>
    <message>
        <source>That was the last session of training.</source>
        <translation>C&apos;était la dernière séance d&apos;entraînement.</translation>
    </message>
    <message>
        <source>That is all for today</source>
        <translation>C&apos;est tout pour aujourd&apos;hui</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Consignes</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>The break is over.</source>
        <translation>La pause est finie.</translation>
    </message>
    <message>
        <source>Minutes left: {minutes}</source>
        <translation>Minutes restantes&#xa0;: {minutes}</translation>
    </message>
    <message>
        <source>Looking at a cross</source>
        <translation>Regarder une croix</translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation>Questionnaire</translation>
    </message>
    <message>
        <source>Checking the devices</source>
        <translation>Vérification des appareils</translation>
    </message>
    <message>
        <source>A device needs attention</source>
        <translation>Un appareil demande de l&apos;attention</translation>
    </message>
    <message>
        <source>The devices are ready</source>
        <translation>Les appareils sont prêts</translation>
    </message>
    <message>
        <source>{name} is not a text file.</source>
        <translation>{name} n&apos;est pas un fichier texte.</translation>
    </message>
    <message>
        <source>The text encoding of {name} is unknown. Save it as UTF-8.</source>
        <translation>L&apos;encodage de {name} est inconnu. Enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>{name} is too complex to read. Use a smaller file.</source>
        <translation>{name} est trop complexe à lire. Utilisez un fichier plus petit.</translation>
    </message>
    <message>
        <source>{name} has too many cells. Save the list on its own.</source>
        <translation>{name} a trop de cellules. Enregistrez la liste seule.</translation>
    </message>
    <message>
        <source>Save this document</source>
        <translation>Enregistrer ce document</translation>
    </message>
    <message>
        <source>Fill in its form</source>
        <translation>Remplir son formulaire</translation>
    </message>
    <message>
        <source>Point here</source>
        <translation>Pointer ici</translation>
    </message>
    <message>
        <source>{column}, row {row}</source>
        <translation>{column}, ligne {row}</translation>
    </message>
    <message>
        <source>Column {column}, row {row}</source>
        <translation>Colonne {column}, ligne {row}</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Lien</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>Bouton</translation>
    </message>
    <message>
        <source>Tick box</source>
        <translation>Case à cocher</translation>
    </message>
    <message>
        <source>Scrolling box</source>
        <translation>Zone à défilement</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Glisser</translation>
    </message>
    <message>
        <source>Press and hold</source>
        <translation>Appuyer et maintenir</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translation>Balayer</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Curseur</translation>
    </message>
    <message>
        <source>See In The World</source>
        <translation>Voir le monde</translation>
    </message>
    <message>
        <source>Choose Tabs, then New tab.</source>
        <translation>Choisissez Onglets, puis Nouvel onglet.</translation>
    </message>
    <message>
        <source>Choose Tabs, then the first tab.</source>
        <translation>Choisissez Onglets, puis le premier onglet.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then New tab.</source>
        <translation>Choisissez Menu, puis Onglets, puis Nouvel onglet.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then the first tab.</source>
        <translation>Choisissez Menu, puis Onglets, puis le premier onglet.</translation>
    </message>
    <message>
        <source>Choose Menu, then Settings.</source>
        <translation>Choisissez Menu, puis Réglages.</translation>
    </message>
    <message>
        <source>Choose General.</source>
        <translation>Choisissez Général.</translation>
    </message>
    <message>
        <source>Turn the gaze dot on. It may be on a later page.</source>
        <translation>Activez le point du regard. Il est peut-être sur une page suivante.</translation>
    </message>
    <message>
        <source>Turn it off again.</source>
        <translation>Désactivez-le de nouveau.</translation>
    </message>
    <message>
        <source>Go back to the page.</source>
        <translation>Revenez à la page.</translation>
    </message>
    <message>
        <source>Choose the search box.</source>
        <translation>Choisissez le champ de recherche.</translation>
    </message>
    <message>
        <source>Type {address} and choose Go.</source>
        <translation>Tapez {address} et choisissez Aller.</translation>
    </message>
    <message>
        <source>For Latin letters, choose Edit, then English.</source>
        <translation>Pour les lettres latines, choisissez Modifier, puis English.</translation>
    </message>
    <message>
        <source>Write “{phrase}”. Take a suggested word at least once.</source>
        <translation>Écrivez «&#xa0;{phrase}&#xa0;». Prenez au moins une fois un mot suggéré.</translation>
    </message>
    <message>
        <source>Your message</source>
        <translation>Votre message</translation>
    </message>
    <message>
        <source>Choose Page tools, then Bookmark this page.</source>
        <translation>Choisissez Outils de page, puis Ajouter aux favoris.</translation>
    </message>
    <message>
        <source>Choose Menu, then Bookmarks, then your bookmark.</source>
        <translation>Choisissez Menu, puis Favoris, puis votre favori.</translation>
    </message>
    <message>
        <source>Keep your eyes on the lantern until it is lit.</source>
        <translation>Gardez les yeux sur la lanterne jusqu&apos;à ce qu&apos;elle s&apos;allume.</translation>
    </message>
    <message>
        <source>Look at each mole until it gives the carrot back.</source>
        <translation>Regardez chaque taupe jusqu&apos;à ce qu&apos;elle rende la carotte.</translation>
    </message>
    <message>
        <source>Well played, {name}. That is {score} points.</source>
        <translation>Bien joué, {name}. Cela fait {score} points.</translation>
    </message>
    <message>
        <source>Not this time, {name}. You can do it.</source>
        <translation>Pas cette fois, {name}. Vous pouvez y arriver.</translation>
    </message>
    <message>
        <source>Steady work, {name}. Your practice is paying off.</source>
        <translation>Beau travail, {name}. Vos exercices paient.</translation>
    </message>
    <message>
        <source>Keep at it, {name}. Every try trains you, and the next will be easier.</source>
        <translation>Continuez, {name}. Chaque essai vous entraîne, et le prochain sera plus facile.</translation>
    </message>
    <message>
        <source>Lovely, {name}. The people close to you will be glad to hear it.</source>
        <translation>Superbe, {name}. Vos proches seront heureux de l&apos;apprendre.</translation>
    </message>
    <message>
        <source>Never mind, {name}. The people close to you admire that you keep trying.</source>
        <translation>Ce n&apos;est rien, {name}. Vos proches admirent votre persévérance.</translation>
    </message>
    <message>
        <source>A new personal best!</source>
        <translation>Un nouveau record personnel&#xa0;!</translation>
    </message>
    <message>
        <source>You made fewer slips than last time.</source>
        <translation>Vous avez fait moins d&apos;erreurs que la dernière fois.</translation>
    </message>
    <message>
        <source>You were quicker than last time.</source>
        <translation>Vous avez été plus rapide que la dernière fois.</translation>
    </message>
    <message>
        <source>A short rest often helps.</source>
        <translation>Un court repos aide souvent.</translation>
    </message>
    <message>
        <source>Your assignment: pass “{level}”.</source>
        <translation>Votre mission&#xa0;: réussir «&#xa0;{level}&#xa0;».</translation>
    </message>
    <message>
        <source>Your assignment: win the trophy of “{level}” with no wasted step.</source>
        <translation>Votre mission&#xa0;: gagner le trophée de «&#xa0;{level}&#xa0;» sans un pas de trop.</translation>
    </message>
    <message>
        <source>The lighthouse shines again. Can you beat your own best?</source>
        <translation>Le phare brille de nouveau. Pouvez-vous battre votre record&#xa0;?</translation>
    </message>
    <message>
        <source>Go back, scroll further down and open the cave.</source>
        <translation>Revenez, défilez plus bas et ouvrez la grotte.</translation>
    </message>
    <message>
        <source>Scroll down and open the tower.</source>
        <translation>Défilez vers le bas et ouvrez la tour.</translation>
    </message>
    <message>
        <source>The wizard keeps the flame for the lighthouse. Scroll down to look for him.</source>
        <translation>Le magicien garde la flamme du phare. Défilez vers le bas pour le chercher.</translation>
    </message>
    <message>
        <source>The tower</source>
        <translation>La tour</translation>
    </message>
    <message>
        <source>The path goes on through the wood.</source>
        <translation>Le sentier continue à travers le bois.</translation>
    </message>
    <message>
        <source>The moles have not seen him. Keep going.</source>
        <translation>Les taupes ne l&apos;ont pas vu. Continuez.</translation>
    </message>
    <message>
        <source>The cave</source>
        <translation>La grotte</translation>
    </message>
    <message>
        <source>He is not at home, but here is the key to the cave. Go back.</source>
        <translation>Il n&apos;est pas là, mais voici la clé de la grotte. Revenez.</translation>
    </message>
    <message>
        <source>The cave is locked. Go back and try the tower.</source>
        <translation>La grotte est fermée. Revenez et essayez la tour.</translation>
    </message>
    <message>
        <source>What does a lighthouse warn ships of?</source>
        <translation>De quoi un phare avertit-il les bateaux&#xa0;?</translation>
    </message>
    <message>
        <source>rocks</source>
        <translation>rochers</translation>
    </message>
    <message>
        <source>wool</source>
        <translation>laine</translation>
    </message>
    <message>
        <source>bees</source>
        <translation>abeilles</translation>
    </message>
    <message>
        <source>What is water when it freezes?</source>
        <translation>Que devient l&apos;eau quand elle gèle&#xa0;?</translation>
    </message>
    <message>
        <source>ice</source>
        <translation>glace</translation>
    </message>
    <message>
        <source>sand</source>
        <translation>sable</translation>
    </message>
    <message>
        <source>What chiefly pulls the tides?</source>
        <translation>Qu&apos;est-ce qui cause surtout les marées&#xa0;?</translation>
    </message>
    <message>
        <source>moon</source>
        <translation>lune</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>vent</translation>
    </message>
    <message>
        <source>rain</source>
        <translation>pluie</translation>
    </message>
    <message>
        <source>Where does a compass point?</source>
        <translation>Qu&apos;indique une boussole&#xa0;?</translation>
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
        <translation>ouest</translation>
    </message>
    <message>
        <source>Which planet is called the red one?</source>
        <translation>Quelle planète appelle-t-on la planète rouge&#xa0;?</translation>
    </message>
    <message>
        <source>Mars</source>
        <translation>Mars</translation>
    </message>
    <message>
        <source>Venus</source>
        <translation>Vénus</translation>
    </message>
    <message>
        <source>Saturn</source>
        <translation>Saturne</translation>
    </message>
    <message>
        <source>Which river flows through Cairo?</source>
        <translation>Quel fleuve traverse Le Caire&#xa0;?</translation>
    </message>
    <message>
        <source>Nile</source>
        <translation>Nil</translation>
    </message>
    <message>
        <source>Rhine</source>
        <translation>Rhin</translation>
    </message>
    <message>
        <source>Volga</source>
        <translation>Volga</translation>
    </message>
    <message>
        <source>Which city is the capital of Norway?</source>
        <translation>Quelle est la capitale de la Norvège&#xa0;?</translation>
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
        <translation>Qui a composé Les Quatre Saisons&#xa0;?</translation>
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
        <translation>Quel métal a pour symbole Sn&#xa0;?</translation>
    </message>
    <message>
        <source>tin</source>
        <translation>étain</translation>
    </message>
    <message>
        <source>zinc</source>
        <translation>zinc</translation>
    </message>
    <message>
        <source>silver</source>
        <translation>argent</translation>
    </message>
    <message>
        <source>Which planet turns most slowly?</source>
        <translation>Quelle planète tourne le plus lentement&#xa0;?</translation>
    </message>
    <message>
        <source>Choose Page tools, then Zoom, and make the page larger.</source>
        <translation>Choisissez Outils de page, puis Zoom, et agrandissez la page.</translation>
    </message>
    <message>
        <source>Choose the field, and submit one of these: {answers}</source>
        <translation>Choisissez le champ, et validez l&apos;une de ces réponses&#xa0;: {answers}</translation>
    </message>
    <message>
        <source>Not quite. Try again.</source>
        <translation>Pas tout à fait. Réessayez.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Votre réponse</translation>
    </message>
    <message>
        <source>The owl writes very small. Zoom in to read her questions.</source>
        <translation>La chouette écrit tout petit. Zoomez pour lire ses questions.</translation>
    </message>
    <message>
        <source>Open the globe.</source>
        <translation>Ouvrez le globe.</translation>
    </message>
    <message>
        <source>Choose its field, then Edit, Paste and OK.</source>
        <translation>Choisissez son champ, puis Modifier, Coller et OK.</translation>
    </message>
    <message>
        <source>Choose Send.</source>
        <translation>Choisissez Envoyer.</translation>
    </message>
    <message>
        <source>Choose Page tools, then Select text, and copy a number.</source>
        <translation>Choisissez Outils de page, puis Sélectionner du texte, et copiez un nombre.</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitude</translation>
    </message>
    <message>
        <source>Both numbers must be copied and pasted, each into its own field.</source>
        <translation>Les deux nombres doivent être copiés et collés, chacun dans son champ.</translation>
    </message>
    <message>
        <source>A ship is lost in the fog. Find her place on the globe.</source>
        <translation>Un navire est perdu dans le brouillard. Trouvez sa position sur le globe.</translation>
    </message>
    <message>
        <source>The globe</source>
        <translation>Le globe</translation>
    </message>
    <message>
        <source>The lanterns</source>
        <translation>Les lanternes</translation>
    </message>
    <message>
        <source>The island&apos;s lighthouse has gone dark. Light the way: rest your eyes on each lantern for three seconds.</source>
        <translation>Le phare de l&apos;île s&apos;est éteint. Éclairez le chemin&#xa0;: posez les yeux trois secondes sur chaque lanterne.</translation>
    </message>
    <message>
        <source>The path is lit. Something rustles in the garden.</source>
        <translation>Le chemin est éclairé. Quelque chose bruisse dans le jardin.</translation>
    </message>
    <message>
        <source>The moles</source>
        <translation>Les taupes</translation>
    </message>
    <message>
        <source>Moles are raiding the garden. Each shows for four seconds. Look at it for two, and it gives up.</source>
        <translation>Des taupes pillent le jardin. Chacune se montre quatre secondes. Regardez-la deux secondes, et elle abandonne.</translation>
    </message>
    <message>
        <source>The moles make peace, and tell of a wizard who keeps a flame.</source>
        <translation>Les taupes font la paix, et parlent d&apos;un magicien qui garde une flamme.</translation>
    </message>
    <message>
        <source>The wizard</source>
        <translation>Le magicien</translation>
    </message>
    <message>
        <source>Find the wizard. Scroll along the path, and open the places on the way.</source>
        <translation>Trouvez le magicien. Défilez le long du sentier, et ouvrez les lieux en chemin.</translation>
    </message>
    <message>
        <source>The wizard hands you the flame. The key to the lighthouse is with the owl.</source>
        <translation>Le magicien vous remet la flamme. La clé du phare est chez la chouette.</translation>
    </message>
    <message>
        <source>Look at the bottom edge to scroll. To open a place, rest on it, then choose its button at the side.</source>
        <translation>Regardez le bord du bas pour défiler. Pour ouvrir un lieu, fixez-le, puis choisissez son bouton sur le côté.</translation>
    </message>
    <message>
        <source>The owl&apos;s quiz</source>
        <translation>Le quiz de la chouette</translation>
    </message>
    <message>
        <source>Zoom in, and type the answers to five questions. The third wrong answer ends the quiz.</source>
        <translation>Zoomez, et tapez les réponses à cinq questions. La troisième erreur met fin au quiz.</translation>
    </message>
    <message>
        <source>The owl gives up the key. Out in the fog, a ship&apos;s bell rings.</source>
        <translation>La chouette cède la clé. Dans le brouillard, la cloche d&apos;un navire sonne.</translation>
    </message>
    <message>
        <source>The lost ship</source>
        <translation>Le navire perdu</translation>
    </message>
    <message>
        <source>Tell the ship where she is. Copy two numbers from the chart, and paste each into its field.</source>
        <translation>Dites au navire où il est. Copiez deux nombres de la carte, et collez chacun dans son champ.</translation>
    </message>
    <message>
        <source>The ship knows her place. Now she needs a light to steer by.</source>
        <translation>Le navire connaît sa position. Il lui faut maintenant une lumière pour se guider.</translation>
    </message>
    <message>
        <source>Try the beam. In the settings, turn the gaze dot on, and then off again.</source>
        <translation>Essayez le faisceau. Dans les réglages, activez le point du regard, puis désactivez-le.</translation>
    </message>
    <message>
        <source>The beam sweeps the sea, and the ship comes in.</source>
        <translation>Le faisceau balaie la mer, et le navire rentre.</translation>
    </message>
    <message>
        <source>The harbour</source>
        <translation>Le port</translation>
    </message>
    <message>
        <source>Set a course. Open a new tab and type an address.</source>
        <translation>Fixez un cap. Ouvrez un nouvel onglet et tapez une adresse.</translation>
    </message>
    <message>
        <source>In thanks, the captain takes you aboard.</source>
        <translation>Pour vous remercier, le capitaine vous prend à bord.</translation>
    </message>
    <message>
        <source>The message</source>
        <translation>Le message</translation>
    </message>
    <message>
        <source>Send a message in a bottle. Type the first letters of a word, then take it from the row above the keys.</source>
        <translation>Envoyez une bouteille à la mer. Tapez les premières lettres d&apos;un mot, puis prenez-le au-dessus des touches.</translation>
    </message>
    <message>
        <source>The tide brings an answer: a map with a cross on it.</source>
        <translation>La marée apporte une réponse&#xa0;: une carte marquée d&apos;une croix.</translation>
    </message>
    <message>
        <source>The treasure</source>
        <translation>Le trésor</translation>
    </message>
    <message>
        <source>Mark the treasure with a bookmark, sail to another tab, and find your way back.</source>
        <translation>Marquez le trésor d&apos;un favori, voguez vers un autre onglet, et retrouvez votre chemin.</translation>
    </message>
    <message>
        <source>The treasure is yours, and you can now sail the whole web.</source>
        <translation>Le trésor est à vous, et vous pouvez naviguer sur tout le web.</translation>
    </message>
</context>
</TS>
