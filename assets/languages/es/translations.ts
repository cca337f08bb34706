<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>app</name>
    <message>
        <source>A background task is taking unusually long.</source>
        <translation>Una tarea en segundo plano está tardando más de lo normal.</translation>
    </message>
    <message>
        <source>A background task got stuck. Try again, or restart GazeBrowser.</source>
        <translation>Una tarea en segundo plano se ha atascado. Inténtelo de nuevo o reinicie GazeBrowser.</translation>
    </message>
    <message>
        <source>The computer could not learn from this recording. Check the electrodes, and calibrate again.</source>
        <translation>El ordenador no pudo aprender de esta grabación. Revise los electrodos y calibre de nuevo.</translation>
    </message>
    <message>
        <source>A background task failed ({reason}).</source>
        <translation>Una tarea en segundo plano ha fallado ({reason}).</translation>
    </message>
    <message>
        <source>Learned words</source>
        <translation>Palabras aprendidas</translation>
    </message>
    <message>
        <source>The tracker&apos;s own calibration</source>
        <translation>Calibración propia del seguidor</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>All keys at once</source>
        <translation>Todas las teclas a la vez</translation>
    </message>
    <message>
        <source>Large keys, in two steps</source>
        <translation>Teclas grandes, en dos pasos</translation>
    </message>
    <message>
        <source>How I choose</source>
        <translation>Cómo elijo</translation>
    </message>
    <message>
        <source>Way of choosing</source>
        <translation>Forma de elegir</translation>
    </message>
    <message>
        <source>Whether the person uses their eyes, a switch or brain signals. Change it when their abilities change.</source>
        <translation>Si la persona usa los ojos, un pulsador o señales cerebrales. Cámbielo cuando cambien sus capacidades.</translation>
    </message>
    <message>
        <source>Eyes, a switch or brain signals, and the sheet for the bedside.</source>
        <translation>Los ojos, un pulsador o señales cerebrales, y la hoja para la cabecera.</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>Tiempo de fijación</translation>
    </message>
    <message>
        <source>Dwell time for buttons</source>
        <translation>Tiempo de fijación en botones</translation>
    </message>
    <message>
        <source>How long a look must stay on a button. Raise it if buttons are pressed by mistake.</source>
        <translation>Cuánto debe quedarse la mirada en un botón. Auméntelo si se pulsan botones por error.</translation>
    </message>
    <message>
        <source>Dwell time for links</source>
        <translation>Tiempo de fijación en enlaces</translation>
    </message>
    <message>
        <source>How long a look must stay on a link&apos;s button at the side. Raise it if links open by mistake.</source>
        <translation>Cuánto debe quedarse la mirada en el botón lateral de un enlace. Auméntelo si se abren enlaces por error.</translation>
    </message>
    <message>
        <source>Dwell time for keys</source>
        <translation>Tiempo de fijación en teclas</translation>
    </message>
    <message>
        <source>How long a look must stay on a key. Lower it to type faster, or raise it if wrong letters appear.</source>
        <translation>Cuánto debe quedarse la mirada en una tecla. Bájelo para escribir más rápido, o súbalo si salen letras erróneas.</translation>
    </message>
    <message>
        <source>Time before links are offered</source>
        <translation>Tiempo antes de ofrecer enlaces</translation>
    </message>
    <message>
        <source>How long the eyes stay on a link before its button appears. Raise it if that disturbs reading.</source>
        <translation>Cuánto se quedan los ojos en un enlace antes de que salga su botón. Auméntelo si molesta al leer.</translation>
    </message>
    <message>
        <source>Time before other links are offered</source>
        <translation>Tiempo antes de ofrecer otros enlaces</translation>
    </message>
    <message>
        <source>After this time, the next nearest links are offered. Lower it if the wanted link is often missing.</source>
        <translation>Tras este tiempo se ofrecen los siguientes enlaces cercanos. Bájelo si a menudo falta el enlace deseado.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>The same time for every key</source>
        <translation>El mismo tiempo para cada tecla</translation>
    </message>
    <message>
        <source>Likely letters normally need a shorter look. Turn this on if the changing pace confuses.</source>
        <translation>Las letras probables necesitan una mirada más corta. Actívelo si el cambio de ritmo confunde.</translation>
    </message>
    <message>
        <source>Keep looking for a double letter</source>
        <translation>Seguir mirando para doblar una letra</translation>
    </message>
    <message>
        <source>A longer look types the letter twice. Turn it off if letters double by mistake.</source>
        <translation>Una mirada más larga escribe la letra dos veces. Desactívelo si se doblan letras por error.</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Teclado</translation>
    </message>
    <message>
        <source>Shows all keys at once, or large groups of keys first. Choose large keys if typing often misses.</source>
        <translation>Muestra todas las teclas a la vez, o primero grupos grandes. Elija teclas grandes si falla a menudo al escribir.</translation>
    </message>
    <message>
        <source>Correct the tracker automatically</source>
        <translation>Corregir el seguidor automáticamente</translation>
    </message>
    <message>
        <source>Each choice corrects the eye tracker&apos;s aim a little. Turn it off if the aim gets worse over time.</source>
        <translation>Cada elección corrige un poco la puntería del seguidor. Desactívelo si empeora con el tiempo.</translation>
    </message>
    <message>
        <source>How long the person must look at something to choose it.</source>
        <translation>Cuánto debe mirar algo la persona para elegirlo.</translation>
    </message>
    <message>
        <source>Gaze</source>
        <translation>Mirada</translation>
    </message>
    <message>
        <source>With the eyes</source>
        <translation>Con los ojos</translation>
    </message>
    <message>
        <source>For a person who can move their eyes. It needs an eye tracker.</source>
        <translation>Para quien puede mover los ojos. Necesita un seguidor ocular.</translation>
    </message>
    <message>
        <source>Look at a button until it has filled up.</source>
        <translation>Mire un botón hasta que se llene.</translation>
    </message>
    <message>
        <source>Keep looking at “Talk”. It turns into “Call for help”. Keep looking until that has filled up.</source>
        <translation>Siga mirando «Hablar». Se convierte en «Pedir ayuda». Siga mirando hasta que se llene.</translation>
    </message>
    <message>
        <source>Both eyes</source>
        <translation>Ambos ojos</translation>
    </message>
    <message>
        <source>Left eye</source>
        <translation>Ojo izquierdo</translation>
    </message>
    <message>
        <source>Right eye</source>
        <translation>Ojo derecho</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>Solo este ordenador</translation>
    </message>
    <message>
        <source>The lab network</source>
        <translation>La red del laboratorio</translation>
    </message>
    <message>
        <source>Mouse pointer</source>
        <translation>Puntero del ratón</translation>
    </message>
    <message>
        <source>LSL stream</source>
        <translation>Flujo LSL</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulado</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Dispositivos</translation>
    </message>
    <message>
        <source>Eye tracker</source>
        <translation>Seguidor ocular</translation>
    </message>
    <message>
        <source>Which eye tracker?</source>
        <translation>¿Qué seguidor ocular?</translation>
    </message>
    <message>
        <source>Start the tracker&apos;s own program first. If you are not sure, choose “Mouse pointer”, which suits most home trackers.</source>
        <translation>Inicie primero el programa del seguidor. Si no está seguro, elija «Puntero del ratón», que sirve para la mayoría de los domésticos.</translation>
    </message>
    <message>
        <source>Put the screen about 60 cm from the eyes, and keep sunlight off the face.</source>
        <translation>Ponga la pantalla a unos 60 cm de los ojos y evite el sol en la cara.</translation>
    </message>
    <message>
        <source>The device that follows the eyes or the head. Choose Mouse pointer if the tracker&apos;s own program moves the pointer.</source>
        <translation>El dispositivo que sigue los ojos o la cabeza. Elija Puntero del ratón si el programa del seguidor mueve el puntero.</translation>
    </message>
    <message>
        <source>Eyes to follow</source>
        <translation>Ojos que se siguen</translation>
    </message>
    <message>
        <source>Which eyes the tracker follows. Choose one if the other squints, droops or is covered.</source>
        <translation>Qué ojos sigue el seguidor. Elija uno si el otro se desvía, se cae o está tapado.</translation>
    </message>
    <message>
        <source>EEG headset</source>
        <translation>Casco de EEG</translation>
    </message>
    <message>
        <source>Which EEG headset?</source>
        <translation>¿Qué casco de EEG?</translation>
    </message>
    <message>
        <source>Turn the headset on. To try it without one, choose Simulated.</source>
        <translation>Encienda el casco. Para probar sin él, elija Simulado.</translation>
    </message>
    <message>
        <source>Put the headset on, so that every electrode touches the skin.</source>
        <translation>Ponga el casco de modo que cada electrodo toque la piel.</translation>
    </message>
    <message>
        <source>The device that reads brain signals. Change it when you connect another headset.</source>
        <translation>El dispositivo que lee las señales cerebrales. Cámbielo al conectar otro casco.</translation>
    </message>
    <message>
        <source>Skin and pulse sensor</source>
        <translation>Sensor de piel y pulso</translation>
    </message>
    <message>
        <source>A sensor whose readings go into recordings. It is needed only for studies.</source>
        <translation>Un sensor cuyas lecturas van a las grabaciones. Solo hace falta para estudios.</translation>
    </message>
    <message>
        <source>Sharing of signals (LSL)</source>
        <translation>Compartir señales (LSL)</translation>
    </message>
    <message>
        <source>Choose the lab network only if a device or a recorder is on another computer. It applies from the next start.</source>
        <translation>Elija la red del laboratorio solo si un dispositivo o grabador está en otro ordenador. Se aplica en el próximo inicio.</translation>
    </message>
    <message>
        <source>Connect, check and calibrate the eye tracker or the headset.</source>
        <translation>Conectar, revisar y calibrar el seguidor ocular o el casco.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Alto contraste</translation>
    </message>
    <message>
        <source>Without the graphics card</source>
        <translation>Sin la tarjeta gráfica</translation>
    </message>
    <message>
        <source>The whole screen</source>
        <translation>Toda la pantalla</translation>
    </message>
    <message>
        <source>Away from the edges</source>
        <translation>Lejos de los bordes</translation>
    </message>
    <message>
        <source>Left half</source>
        <translation>Mitad izquierda</translation>
    </message>
    <message>
        <source>Right half</source>
        <translation>Mitad derecha</translation>
    </message>
    <message>
        <source>Upper part</source>
        <translation>Parte superior</translation>
    </message>
    <message>
        <source>Lower part</source>
        <translation>Parte inferior</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>a side of the screen</comment>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Left</source>
        <comment>a side of the screen</comment>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>General</source>
        <translation>General</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>The language of the screens, the keyboard and the voice. Choose the one that the person reads best.</source>
        <translation>El idioma de las pantallas, el teclado y la voz. Elija el que la persona lea mejor.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>The colours of all screens. Choose Dark if the light tires the eyes, or High contrast for weak sight.</source>
        <translation>Los colores de todas las pantallas. Elija Oscuro si la luz cansa la vista, o Alto contraste para baja visión.</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Tamaño del texto</translation>
    </message>
    <message>
        <source>The size of the words on buttons and in menus. Raise it if they are hard to read.</source>
        <translation>El tamaño de las palabras en botones y menús. Auméntelo si cuesta leerlas.</translation>
    </message>
    <message>
        <source>Button size</source>
        <translation>Tamaño de los botones</translation>
    </message>
    <message>
        <source>The size of the buttons, as far as the screen has room. Raise it if the person often misses them.</source>
        <translation>El tamaño de los botones, mientras quepan en la pantalla. Auméntelo si la persona los falla a menudo.</translation>
    </message>
    <message>
        <source>Gaze dot</source>
        <translation>Punto de mirada</translation>
    </message>
    <message>
        <source>A dot shows where the person is looking. Turn it on to check the eye tracker.</source>
        <translation>Un punto muestra adónde mira la persona. Actívelo para revisar el seguidor ocular.</translation>
    </message>
    <message>
        <source>Language, colours, and the size of text and buttons.</source>
        <translation>Idioma, colores y tamaño del texto y los botones.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>Part of the screen</source>
        <translation>Parte de la pantalla</translation>
    </message>
    <message>
        <source>Keeps all buttons within one part of the screen. Change it if the person cannot see or reach all of it.</source>
        <translation>Mantiene los botones en una parte de la pantalla. Cámbielo si la persona no la ve o no la alcanza entera.</translation>
    </message>
    <message>
        <source>Side for link buttons</source>
        <translation>Lado de los botones de enlaces</translation>
    </message>
    <message>
        <source>The side on which the buttons for links appear. Choose the side that the person looks at more easily.</source>
        <translation>El lado en que salen los botones de los enlaces. Elija el que la persona mire con más facilidad.</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brillo</translation>
    </message>
    <message>
        <source>Dims the whole picture. Lower it in a dark room. A call for help is always bright.</source>
        <translation>Atenúa toda la imagen. Bájelo en un cuarto oscuro. Una llamada de ayuda siempre brilla.</translation>
    </message>
    <message>
        <source>Distance from the eyes</source>
        <translation>Distancia a los ojos</translation>
    </message>
    <message>
        <source>How far the screen is from the person. Buttons grow with it, so change it when you move the screen.</source>
        <translation>A qué distancia está la pantalla. Los botones crecen con ella, así que cámbiela al mover la pantalla.</translation>
    </message>
    <message>
        <source>Screen width</source>
        <translation>Ancho de la pantalla</translation>
    </message>
    <message>
        <source>The width of the picture. Measure and enter it if the buttons are much too large or too small.</source>
        <translation>El ancho de la imagen. Mídalo y escríbalo si los botones son demasiado grandes o pequeños.</translation>
    </message>
    <message>
        <source>Graphics</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Choose Without the graphics card if pages flicker or stay black. It applies from the next start.</source>
        <translation>Elija Sin la tarjeta gráfica si las páginas parpadean o quedan negras. Se aplica en el próximo inicio.</translation>
    </message>
    <message>
        <source>Brightness, distance, and the part of the screen that is used.</source>
        <translation>Brillo, distancia y la parte de la pantalla que se usa.</translation>
    </message>
    <message>
        <source>Browsing</source>
        <translation>Navegación</translation>
    </message>
    <message>
        <source>Search engine</source>
        <translation>Buscador</translation>
    </message>
    <message>
        <source>The site that answers searches. Choose the one that the person is used to.</source>
        <translation>El sitio que responde a las búsquedas. Elija el que la persona conozca.</translation>
    </message>
    <message>
        <source>Default page zoom</source>
        <translation>Zoom inicial de las páginas</translation>
    </message>
    <message>
        <source>How large web pages are at first. Raise it if their text or links are too small.</source>
        <translation>El tamaño inicial de las páginas web. Auméntelo si el texto o los enlaces son muy pequeños.</translation>
    </message>
    <message>
        <source>Scrolling speed</source>
        <translation>Velocidad de desplazamiento</translation>
    </message>
    <message>
        <source>How fast a page moves while the person looks at its edge. Lower it if they lose their place.</source>
        <translation>Lo rápido que se mueve la página al mirar su borde. Bájela si la persona se pierde.</translation>
    </message>
    <message>
        <source>Scroll while I read</source>
        <translation>Desplazar mientras leo</translation>
    </message>
    <message>
        <source>The page moves on as the eyes reach its lower part. Turn it on for long texts.</source>
        <translation>La página avanza cuando los ojos llegan abajo. Actívelo para textos largos.</translation>
    </message>
    <message>
        <source>Text size for reading</source>
        <translation>Tamaño del texto de lectura</translation>
    </message>
    <message>
        <source>The size of the text in books and in the reading view. Raise it if reading is tiring.</source>
        <translation>El tamaño del texto en libros y en la vista de lectura. Auméntelo si leer cansa.</translation>
    </message>
    <message>
        <source>Searching, zoom, bookmarks and saved passwords.</source>
        <translation>Búsqueda, zoom, marcadores y contraseñas guardadas.</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Escritura</translation>
    </message>
    <message>
        <source>Automatic capitals</source>
        <translation>Mayúsculas automáticas</translation>
    </message>
    <message>
        <source>Each sentence starts with a capital letter. Turn it off if capitals come where they are not wanted.</source>
        <translation>Cada frase empieza con mayúscula. Desactívelo si salen donde no se quieren.</translation>
    </message>
    <message>
        <source>Better word suggestions</source>
        <translation>Mejores sugerencias de palabras</translation>
    </message>
    <message>
        <source>Suggests words with the language model, once that is downloaded. Turn it off on a slow computer.</source>
        <translation>Sugiere palabras con el modelo de lenguaje, una vez descargado. Desactívelo en un ordenador lento.</translation>
    </message>
    <message>
        <source>Capital letters and word suggestions on the keyboard.</source>
        <translation>Mayúsculas y sugerencias de palabras del teclado.</translation>
    </message>
    <message>
        <source>Click to choose</source>
        <translation>Haga clic para elegir</translation>
    </message>
    <message>
        <source>Look away, then back</source>
        <translation>Mire a otro lado y vuelva</translation>
    </message>
    <message>
        <source>Not possible now</source>
        <translation>Ahora no es posible</translation>
    </message>
    <message>
        <source>Most electrodes are not working. Check the headset.</source>
        <translation>La mayoría de los electrodos no funciona. Revise el casco.</translation>
    </message>
    <message>
        <source>Imagined movement cannot work without the electrodes {names}. Check the headset.</source>
        <translation>El movimiento imaginado no funciona sin los electrodos {names}. Revise el casco.</translation>
    </message>
    <message>
        <source>Check electrode {name}. It is left out for now.</source>
        <translation>Revise el electrodo {name}. Por ahora no se usa.</translation>
    </message>
    <message>
        <source>Check electrodes {names}. They are left out for now.</source>
        <translation>Revise los electrodos {names}. Por ahora no se usan.</translation>
    </message>
    <message>
        <source>The eye tracker is not responding. The mouse works meanwhile.</source>
        <translation>El seguidor ocular no responde. Mientras tanto funciona el ratón.</translation>
    </message>
    <message>
        <source>The EEG headset is not responding.</source>
        <translation>El casco de EEG no responde.</translation>
    </message>
    <message>
        <source>The skin and pulse sensor is not responding.</source>
        <translation>El sensor de piel y pulso no responde.</translation>
    </message>
    <message>
        <source>That cannot be undone.</source>
        <translation>Eso no se puede deshacer.</translation>
    </message>
    <message>
        <source>Cannot read {file}: {reason}.</source>
        <translation>No se puede leer {file}: {reason}.</translation>
    </message>
    <message>
        <source>{name} is damaged or locked.</source>
        <translation>{name} está dañado o bloqueado.</translation>
    </message>
    <message>
        <source>{file} is past the limit of {size} MB or {count} files.</source>
        <translation>{file} supera el límite de {size} MB o {count} archivos.</translation>
    </message>
    <message>
        <source>{file} is damaged.</source>
        <translation>{file} está dañado.</translation>
    </message>
    <message>
        <source>{part}: this is left out, since its library could not be installed on this computer.</source>
        <translation>{part}: falta esta parte, porque su biblioteca no se pudo instalar en este ordenador.</translation>
    </message>
    <message>
        <source>Better suggestions</source>
        <translation>Mejores sugerencias</translation>
    </message>
    <message>
        <source>Natural voices</source>
        <translation>Voces naturales</translation>
    </message>
    <message>
        <source>Head pointer and switches of the face</source>
        <translation>Puntero de cabeza y pulsadores faciales</translation>
    </message>
    <message>
        <source>Block adverts</source>
        <translation>Bloquear anuncios</translation>
    </message>
    <message>
        <source>Headsets that connect through BrainFlow</source>
        <translation>Cascos que se conectan por BrainFlow</translation>
    </message>
    <message>
        <source>Saved sign-ins</source>
        <translation>Accesos guardados</translation>
    </message>
    <message>
        <source>Devices and recordings over LSL</source>
        <translation>Dispositivos y grabaciones por LSL</translation>
    </message>
    <message>
        <source>Type more sentences. The computer needs {least} wrong and {least} right choices, and has {wrong} wrong and {right} right so far.</source>
        <translation>Escriba más frases. Hacen falta {least} elecciones erróneas y {least} correctas, y hay {wrong} erróneas y {right} correctas.</translation>
    </message>
    <message>
        <source>The EEG shows no signal. Check the electrodes, and record again.</source>
        <translation>El EEG no muestra señal. Revise los electrodos y grabe de nuevo.</translation>
    </message>
    <message>
        <source>The result is no better than guessing. Check the electrodes, or try other tasks.</source>
        <translation>El resultado no es mejor que el azar. Revise los electrodos o pruebe otras tareas.</translation>
    </message>
    <message>
        <source>The result is good enough to use the browser.</source>
        <translation>El resultado basta para usar el navegador.</translation>
    </message>
    <message>
        <source>The result is not yet good enough to use the browser.</source>
        <translation>El resultado aún no basta para usar el navegador.</translation>
    </message>
    <message>
        <source>These electrodes were used in the calibration, and are missing now: {names}.</source>
        <translation>Estos electrodos se usaron en la calibración y ahora faltan: {names}.</translation>
    </message>
    <message>
        <source>The headset&apos;s sampling rate has changed. Calibrate again.</source>
        <translation>La frecuencia de muestreo del casco ha cambiado. Calibre de nuevo.</translation>
    </message>
    <message>
        <source>Imagined movement needs a headset with a sampling rate of {rate} Hz or more.</source>
        <translation>El movimiento imaginado necesita un casco que muestree a {rate} Hz o más.</translation>
    </message>
    <message>
        <source>This method needs trials of {seconds} s.</source>
        <translation>Este método necesita ensayos de {seconds} s.</translation>
    </message>
    <message>
        <source>Two tasks need {count} trials each with clean EEG. Record more trials.</source>
        <translation>Dos tareas necesitan {count} ensayos cada una con EEG limpio. Grabe más ensayos.</translation>
    </message>
    <message>
        <source>The calibration needs channels that are missing: {names}.</source>
        <translation>La calibración necesita canales que faltan: {names}.</translation>
    </message>
    <message>
        <source>The calibration was made at {made} Hz, and this EEG has {given} Hz.</source>
        <translation>La calibración se hizo a {made} Hz, y este EEG tiene {given} Hz.</translation>
    </message>
    <message>
        <source>Too few flashes have clean EEG. Check the electrodes and calibrate again.</source>
        <translation>Muy pocos destellos tienen EEG limpio. Revise los electrodos y calibre de nuevo.</translation>
    </message>
    <message>
        <source>The recording is too short. It has {count} target flashes, and {least} are needed.</source>
        <translation>La grabación es muy corta. Tiene {count} destellos objetivo y hacen falta {least}.</translation>
    </message>
    <message>
        <source>No LSL stream of skin or pulse was found. Start the sensor&apos;s program.</source>
        <translation>No se encontró ningún flujo LSL de piel o pulso. Inicie el programa del sensor.</translation>
    </message>
    <message>
        <source>This device has no channels of that kind.</source>
        <translation>Este dispositivo no tiene canales de ese tipo.</translation>
    </message>
    <message>
        <source>Install it with: {command}</source>
        <translation>Instálelo con: {command}</translation>
    </message>
    <message>
        <source>The Shimmer does not answer on {port}. Switch it on, and pair it.</source>
        <translation>El Shimmer no responde en {port}. Enciéndalo y emparéjelo.</translation>
    </message>
    <message>
        <source>BrainFlow has no board {name}. Try {others}.</source>
        <translation>BrainFlow no tiene la placa {name}. Pruebe {others}.</translation>
    </message>
    <message>
        <source>The installer may not carry this headset&apos;s library. Use its own program and LSL, or run GazeBrowser with Python.</source>
        <translation>El instalador no puede incluir la biblioteca de este casco. Use su propio programa y LSL, o ejecute GazeBrowser con Python.</translation>
    </message>
    <message>
        <source>The headset is not responding. Switch it on, and check its connection.</source>
        <translation>El casco no responde. Enciéndalo y revise su conexión.</translation>
    </message>
    <message>
        <source>The device reported an error. Check its cable and its own program.</source>
        <translation>El dispositivo indicó un error. Revise su cable y su programa.</translation>
    </message>
    <message>
        <source>No EEG headset was found. Start its own program, and turn on LSL there.</source>
        <translation>No se encontró ningún casco de EEG. Inicie su programa y active allí LSL.</translation>
    </message>
    <message>
        <source>{names} sends no raw EEG. In the headset&apos;s program, choose the raw signal (time series).</source>
        <translation>{names} no envía EEG en bruto. En el programa del casco, elija la señal en bruto (serie temporal).</translation>
    </message>
    <message>
        <source>The program Gazepoint Control is not responding. Start it.</source>
        <translation>El programa Gazepoint Control no responde. Inícielo.</translation>
    </message>
    <message>
        <source>No eye tracker was found. Start its own program, and turn on LSL there.</source>
        <translation>No se encontró ningún seguidor ocular. Inicie su programa y active allí LSL.</translation>
    </message>
    <message>
        <source>The replayed file has ended.</source>
        <translation>El archivo reproducido ha terminado.</translation>
    </message>
    <message>
        <source>This copy of GazeBrowser cannot read a Tobii directly. Let Tobii&apos;s own program move the pointer, and choose “Mouse pointer”.</source>
        <translation>Esta copia de GazeBrowser no puede leer un Tobii directamente. Deje que el programa de Tobii mueva el puntero y elija «Puntero del ratón».</translation>
    </message>
    <message>
        <source>No Tobii tracker was found. Plug it in.</source>
        <translation>No se encontró ningún seguidor Tobii. Conéctelo.</translation>
    </message>
    <message>
        <source>This Tobii needs a Pro licence. Let Tobii&apos;s own program move the pointer instead.</source>
        <translation>Este Tobii necesita una licencia Pro. Deje que el programa de Tobii mueva el puntero.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bien</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Sin señal</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Sin contacto</translation>
    </message>
    <message>
        <source>Noisy</source>
        <translation>Con ruido</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Zumbido de red</translation>
    </message>
    <message>
        <source>There is no signal at {names}. Check the cable and the plug.</source>
        <translation>No hay señal en {names}. Revise el cable y el conector.</translation>
    </message>
    <message>
        <source>There is no contact at {names}. Press the electrode onto the skin, and check the ear clips.</source>
        <translation>No hay contacto en {names}. Presione el electrodo contra la piel y revise las pinzas de las orejas.</translation>
    </message>
    <message>
        <source>The signal is noisy at {names}. Part the hair, add gel, and ask the person to relax their jaw.</source>
        <translation>La señal tiene ruido en {names}. Aparte el pelo, añada gel y pida a la persona que relaje la mandíbula.</translation>
    </message>
    <message>
        <source>Mains power disturbs {names}. Wet the electrode again, and move power cables away.</source>
        <translation>La red eléctrica perturba {names}. Humedezca el electrodo y aleje los cables de corriente.</translation>
    </message>
    <message>
        <source>No device is chosen.</source>
        <translation>No hay ningún dispositivo elegido.</translation>
    </message>
    <message>
        <source>The device is sending nothing. Check its power and its cable.</source>
        <translation>El dispositivo no envía nada. Revise su alimentación y su cable.</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Ojos</translation>
    </message>
    <message>
        <source>GazeBrowser follows the mouse pointer. Calibrate to see how exact it is.</source>
        <translation>GazeBrowser sigue el puntero del ratón. Calibre para ver su precisión.</translation>
    </message>
    <message>
        <source>The camera follows the head. Choose Calibrate to fit the pointer to the person.</source>
        <translation>La cámara sigue la cabeza. Elija Calibrar para ajustar el puntero a la persona.</translation>
    </message>
    <message>
        <source>The tracker sees the eyes {percent}% of the time ({rate} Hz).</source>
        <translation>El seguidor ve los ojos el {percent} % del tiempo ({rate} Hz).</translation>
    </message>
    <message>
        <source>Aim the tracker at the eyes, from about 60 cm.</source>
        <translation>Apunte el seguidor a los ojos, desde unos 60 cm.</translation>
    </message>
    <message>
        <source>The tracker&apos;s signal is shaky. Keep sunlight out, and clean the person&apos;s glasses.</source>
        <translation>La señal del seguidor tiembla. Evite el sol y limpie las gafas de la persona.</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Escuchando…</translation>
    </message>
    <message numerus="yes">
        <source>{good} of {count} electrodes are good, at {rate} Hz.</source>
        <translation>
            <numerusform>{good} de {count} electrodos está bien, a {rate} Hz.</numerusform>
            <numerusform>{good} de {count} electrodos están bien, a {rate} Hz.</numerusform>
        </translation>
    </message>
    <message>
        <source>This EEG is simulated.</source>
        <translation>Este EEG es simulado.</translation>
    </message>
    <message>
        <source>The signal arrives unevenly. In the computer&apos;s settings, set the USB port&apos;s latency timer to 1 ms.</source>
        <translation>La señal llega de forma irregular. En los ajustes del ordenador, ponga la latencia del puerto USB en 1 ms.</translation>
    </message>
    <message>
        <source>Skin and pulse</source>
        <translation>Piel y pulso</translation>
    </message>
    <message>
        <source>The skin electrodes have contact.</source>
        <translation>Los electrodos de la piel hacen contacto.</translation>
    </message>
    <message>
        <source>The skin electrodes have lost contact. Tighten their straps.</source>
        <translation>Los electrodos de la piel han perdido el contacto. Apriete sus correas.</translation>
    </message>
    <message>
        <source>Pulse: {rate} a minute.</source>
        <translation>Pulso: {rate} por minuto.</translation>
    </message>
    <message>
        <source>No pulse yet. Refit the sensor, and keep still for 10 seconds.</source>
        <translation>Aún no hay pulso. Recoloque el sensor y no se mueva durante 10 segundos.</translation>
    </message>
    <message>
        <source>Several devices were found, and {name} is in use. To use {others}, choose Signals, then Find devices.</source>
        <translation>Se encontraron varios dispositivos y se usa {name}. Para usar {others}, elija Señales y luego Buscar dispositivos.</translation>
    </message>
    <message>
        <source>Keep the screen and the computer awake</source>
        <translation>Mantener despiertos la pantalla y el ordenador</translation>
    </message>
    <message>
        <source>Stops the screen from going dark or locking. Leave it on, since the person cannot wake it.</source>
        <translation>Evita que la pantalla se apague o se bloquee. Déjelo activado, pues la persona no puede despertarla.</translation>
    </message>
    <message>
        <source>The screen cannot be kept on. Turn off its blanking in the computer&apos;s own settings.</source>
        <translation>No se puede mantener encendida la pantalla. Desactive su apagado en los ajustes del ordenador.</translation>
    </message>
    <message>
        <source>The battery is low. Please plug in the computer.</source>
        <translation>Queda poca batería. Por favor, enchufe el ordenador.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>No se encontró nada.</translation>
    </message>
    <message>
        <source>Adverts are blocked from the next page on.</source>
        <translation>Los anuncios se bloquean desde la próxima página.</translation>
    </message>
    <message>
        <source>Block adverts here</source>
        <translation>Bloquear anuncios aquí</translation>
    </message>
    <message>
        <source>Allow adverts here</source>
        <translation>Permitir anuncios aquí</translation>
    </message>
    <message>
        <source>Hide adverts and cookie banners, so that there is less to choose from.</source>
        <translation>Ocultar anuncios y avisos de cookies, para que haya menos entre lo que elegir.</translation>
    </message>
    <message>
        <source>Cannot save {file}: {reason}.</source>
        <translation>No se puede guardar {file}: {reason}.</translation>
    </message>
    <message>
        <source>A filter list could not be fetched from {site} ({reason}).</source>
        <translation>No se pudo obtener una lista de filtros de {site} ({reason}).</translation>
    </message>
    <message>
        <source>{name} holds nothing that can be used.</source>
        <translation>{name} no contiene nada utilizable.</translation>
    </message>
    <message>
        <source>Block adverts and cookie banners?</source>
        <translation>¿Bloquear anuncios y avisos de cookies?</translation>
    </message>
    <message>
        <source>Adverts and cookie banners are blocked.</source>
        <translation>Los anuncios y avisos de cookies están bloqueados.</translation>
    </message>
    <message>
        <source>The filter lists are being fetched…</source>
        <translation>Se están descargando las listas de filtros…</translation>
    </message>
    <message>
        <source>No filter list has been downloaded yet.</source>
        <translation>Aún no se ha descargado ninguna lista de filtros.</translation>
    </message>
    <message>
        <source>Filter lists are fetched from {sites} every five days. They learn nothing of what you visit. Cookies are never accepted for you.</source>
        <translation>Las listas de filtros se obtienen de {sites} cada cinco días. No saben nada de lo que visita. Nunca se aceptan cookies por usted.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>Desactivar</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Put the camera at an arm&apos;s length, about as high as the eyes. Light the face from the front, with no window behind it.</source>
        <translation>Ponga la cámara a un brazo de distancia, a la altura de los ojos. Ilumine la cara de frente, sin ventana detrás.</translation>
    </message>
    <message>
        <source>Head, by the camera</source>
        <translation>Cabeza, con la cámara</translation>
    </message>
    <message>
        <source>Rest the ring on a button until it has filled up.</source>
        <translation>Mantenga el anillo sobre un botón hasta que se llene.</translation>
    </message>
    <message>
        <source>Keep the ring on “Talk”. It turns into “Call for help”. Keep it there until that has filled up.</source>
        <translation>Mantenga el anillo sobre «Hablar». Se convierte en «Pedir ayuda». Siga ahí hasta que se llene.</translation>
    </message>
    <message>
        <source>To open a link, rest the ring on it. Then move the ring to its button at the side.</source>
        <translation>Para abrir un enlace, pose el anillo en él. Luego llévelo a su botón lateral.</translation>
    </message>
    <message>
        <source>To scroll, rest the ring on the lower edge.</source>
        <translation>Para desplazar, pose el anillo en el borde inferior.</translation>
    </message>
    <message>
        <source>Where the game tells you to look at something, rest the ring on it.</source>
        <translation>Cuando el juego pida mirar algo, pose el anillo encima.</translation>
    </message>
    <message>
        <source>Raised eyebrows</source>
        <translation>Cejas levantadas</translation>
    </message>
    <message>
        <source>Open mouth</source>
        <translation>Boca abierta</translation>
    </message>
    <message>
        <source>Wink</source>
        <translation>Guiño</translation>
    </message>
    <message>
        <source>Smile</source>
        <translation>Sonrisa</translation>
    </message>
    <message>
        <source>Shut eyes</source>
        <translation>Ojos cerrados</translation>
    </message>
    <message>
        <source>The fit of the head pointer</source>
        <translation>El ajuste del puntero de cabeza</translation>
    </message>
    <message>
        <source>With the head</source>
        <translation>Con la cabeza</translation>
    </message>
    <message>
        <source>For a person who can turn their head a little. The computer&apos;s own camera is enough.</source>
        <translation>Para quien puede girar un poco la cabeza. Basta la cámara del ordenador.</translation>
    </message>
    <message>
        <source>With the face or the voice</source>
        <translation>Con la cara o la voz</translation>
    </message>
    <message>
        <source>For a person who can raise a brow, open their mouth, wink or hum. The computer&apos;s own camera or microphone is enough.</source>
        <translation>Para quien puede levantar una ceja, abrir la boca, guiñar o tararear. Basta la cámara o el micrófono del ordenador.</translation>
    </message>
    <message>
        <source>Then fit the pointer: the person turns toward five dots, only as far as is comfortable. It takes 11 seconds.</source>
        <translation>Luego ajuste el puntero: la persona gira hacia cinco puntos, solo hasta donde le sea cómodo. Dura 11 segundos.</translation>
    </message>
    <message>
        <source>The camera is starting.</source>
        <translation>La cámara se está iniciando.</translation>
    </message>
    <message>
        <source>The face model is not on this computer yet. Download it under Settings, Devices, Camera.</source>
        <translation>El modelo facial aún no está en este ordenador. Descárguelo en Ajustes, Dispositivos, Cámara.</translation>
    </message>
    <message>
        <source>The face model cannot run on this computer, since the library LiteRT is missing.</source>
        <translation>El modelo facial no puede funcionar en este ordenador, porque falta la biblioteca LiteRT.</translation>
    </message>
    <message>
        <source>No camera was found. Plug it in, or turn it on with the laptop&apos;s camera key.</source>
        <translation>No se encontró ninguna cámara. Conéctela o actívela con la tecla de cámara del portátil.</translation>
    </message>
    <message>
        <source>The camera gives no picture. Close any other program that uses it, and check that the system allows it.</source>
        <translation>La cámara no da imagen. Cierre cualquier otro programa que la use y compruebe que el sistema lo permite.</translation>
    </message>
    <message>
        <source>The system does not let GazeBrowser use the camera. Allow it in the system&apos;s privacy settings.</source>
        <translation>El sistema no deja que GazeBrowser use la cámara. Permítalo en los ajustes de privacidad del sistema.</translation>
    </message>
    <message>
        <source>The camera has stopped, and is being started again.</source>
        <translation>La cámara se ha parado y se está reiniciando.</translation>
    </message>
    <message>
        <source>The film cannot be played.</source>
        <translation>No se puede reproducir la película.</translation>
    </message>
    <message>
        <source>The camera sees no face. Turn it toward the person.</source>
        <translation>La cámara no ve ninguna cara. Gírela hacia la persona.</translation>
    </message>
    <message>
        <source>The camera&apos;s picture is dark. Open its cover, or turn on a light.</source>
        <translation>La imagen de la cámara está oscura. Abra su tapa o encienda una luz.</translation>
    </message>
    <message>
        <source>The camera sees another face than before. If it is the person&apos;s, choose Menu, Recentre.</source>
        <translation>La cámara ve otra cara que antes. Si es la de la persona, elija Menú, Centrar.</translation>
    </message>
    <message>
        <source>Rest your head comfortably, and face the dot</source>
        <translation>Ponga la cabeza cómoda, de cara al punto</translation>
    </message>
    <message>
        <source>Turn your head to the left</source>
        <translation>Gire la cabeza a la izquierda</translation>
    </message>
    <message>
        <source>Turn your head to the right</source>
        <translation>Gire la cabeza a la derecha</translation>
    </message>
    <message>
        <source>Tilt your head up</source>
        <translation>Levante la cabeza</translation>
    </message>
    <message>
        <source>Tilt your head down</source>
        <translation>Baje la cabeza</translation>
    </message>
    <message>
        <source>Fit the head pointer</source>
        <translation>Ajustar el puntero de cabeza</translation>
    </message>
    <message>
        <source>Go only as far as is comfortable.</source>
        <translation>Vaya solo hasta donde le sea cómodo.</translation>
    </message>
    <message>
        <source>The face was not seen for long enough, so nothing was changed.</source>
        <translation>La cara no se vio el tiempo suficiente, así que nada ha cambiado.</translation>
    </message>
    <message>
        <source>The head moved too little, so the pointer was not fitted. Try again, or choose a switch of the face.</source>
        <translation>La cabeza se movió muy poco y el puntero no se ajustó. Reinténtelo o elija un pulsador facial.</translation>
    </message>
    <message>
        <source>The pointer now reaches the whole screen.</source>
        <translation>El puntero ya llega a toda la pantalla.</translation>
    </message>
    <message>
        <source>Recentre</source>
        <translation>Centrar</translation>
    </message>
    <message>
        <source>The head pointer is not working. The mouse works meanwhile.</source>
        <translation>El puntero de cabeza no funciona. Mientras tanto funciona el ratón.</translation>
    </message>
    <message>
        <source>The person turns toward five dots. Do this when the edges are hard to reach.</source>
        <translation>La persona gira hacia cinco puntos. Hágalo cuando cueste llegar a los bordes.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Cámara</translation>
    </message>
    <message>
        <source>See what the camera sees, for a head pointer or a switch of the face.</source>
        <translation>Ver lo que ve la cámara, para un puntero de cabeza o un pulsador facial.</translation>
    </message>
    <message>
        <source>Get the face model</source>
        <translation>Obtener el modelo facial</translation>
    </message>
    <message>
        <source>Another camera</source>
        <translation>Otra cámara</translation>
    </message>
    <message>
        <source>Follow the face in the middle</source>
        <translation>Seguir la cara del centro</translation>
    </message>
    <message>
        <source>The camera needs a model that finds faces. It is a download of 4 MB.</source>
        <translation>La cámara necesita un modelo que encuentra caras. Es una descarga de 4 MB.</translation>
    </message>
    <message>
        <source>The face is far away. Bring the camera to about an arm&apos;s length.</source>
        <translation>La cara está lejos. Acerque la cámara a un brazo de distancia.</translation>
    </message>
    <message>
        <source>The ring should lie around the person&apos;s face. No picture is stored or sent.</source>
        <translation>El anillo debe rodear la cara de la persona. Ninguna imagen se guarda ni se envía.</translation>
    </message>
    <message>
        <source>The camera sees the face</source>
        <translation>La cámara ve la cara</translation>
    </message>
    <message>
        <source>Place the camera</source>
        <translation>Coloque la cámara</translation>
    </message>
    <message>
        <source>Raise the eyebrows, and hold them up</source>
        <translation>Levante las cejas y manténgalas arriba</translation>
    </message>
    <message>
        <source>Open the mouth, and hold it open</source>
        <translation>Abra la boca y manténgala abierta</translation>
    </message>
    <message>
        <source>Shut one eye, and keep it shut</source>
        <translation>Cierre un ojo y manténgalo cerrado</translation>
    </message>
    <message>
        <source>Smile broadly, and hold the smile</source>
        <translation>Sonría ampliamente y mantenga la sonrisa</translation>
    </message>
    <message>
        <source>Shut both eyes, and keep them shut</source>
        <translation>Cierre los dos ojos y manténgalos cerrados</translation>
    </message>
    <message>
        <source>Nothing was changed. Light the face from the front and bring the camera nearer, or choose another gesture.</source>
        <translation>Nada ha cambiado. Ilumine la cara de frente y acerque la cámara, o elija otro gesto.</translation>
    </message>
    <message>
        <source>Now talk, blink and look around as usual</source>
        <translation>Ahora hable, parpadee y mire alrededor como siempre</translation>
    </message>
    <message>
        <source>GazeBrowser needs the camera to follow your face, and keeps it. The page gets a picture only if this computer can share the camera, or has a second one.</source>
        <translation>GazeBrowser necesita la cámara para seguir su cara, y la conserva. La página solo recibe imagen si este ordenador puede compartir la cámara o tiene otra.</translation>
    </message>
    <message>
        <source>First choose the head pointer under Settings, Devices, Eye tracker.</source>
        <translation>Elija primero el puntero de cabeza en Ajustes, Dispositivos, Seguidor ocular.</translation>
    </message>
    <message>
        <source>The camera now follows the face in the middle.</source>
        <translation>La cámara sigue ahora la cara del centro.</translation>
    </message>
    <message>
        <source>Camera on</source>
        <translation>Cámara encendida</translation>
    </message>
    <message>
        <source>A page had taken the camera that you need, so it was loaded anew.</source>
        <translation>Una página había tomado la cámara que usted necesita, así que se ha recargado.</translation>
    </message>
    <message>
        <source>Could not be saved</source>
        <translation>No se pudo guardar</translation>
    </message>
    <message>
        <source>Start with the computer</source>
        <translation>Iniciar con el ordenador</translation>
    </message>
    <message>
        <source>Turn this on, so that the person can call again after a restart.</source>
        <translation>Actívelo para que la persona pueda volver a llamar tras un reinicio.</translation>
    </message>
    <message>
        <source>Links from e-mail and other programs then open here.</source>
        <translation>Los enlaces del correo y de otros programas se abren entonces aquí.</translation>
    </message>
    <message>
        <source>Default browser</source>
        <translation>Navegador predeterminado</translation>
    </message>
    <message>
        <source>This opens the computer&apos;s own settings, which need a mouse.</source>
        <translation>Esto abre los ajustes del ordenador, que necesitan un ratón.</translation>
    </message>
    <message>
        <source>A new tab is waiting.</source>
        <translation>Hay una pestaña nueva esperando.</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Descargas</translation>
    </message>
    <message>
        <source>Files are saved in {folder}</source>
        <translation>Los archivos se guardan en {folder}</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open the file</source>
        <translation>Abrir el archivo</translation>
    </message>
    <message>
        <source>It is damaged or locked. If it came from a site, sign in and download it again.</source>
        <translation>Está dañado o bloqueado. Si viene de un sitio, inicie sesión y descárguelo otra vez.</translation>
    </message>
    <message>
        <source>It is locked with a password. Ask the sender for a PDF, or for a copy with no password.</source>
        <translation>Está protegido con contraseña. Pida al remitente un PDF o una copia sin contraseña.</translation>
    </message>
    <message>
        <source>It is in an old format of Word. Ask the sender for a PDF or a .docx file.</source>
        <translation>Está en un formato antiguo de Word. Pida al remitente un PDF o un archivo .docx.</translation>
    </message>
    <message>
        <source>The file or its contents are too large.</source>
        <translation>El archivo o su contenido es demasiado grande.</translation>
    </message>
    <message>
        <source>The file&apos;s text encoding is unknown. Ask the sender to save it as UTF-8.</source>
        <translation>Se desconoce la codificación del archivo. Pida al remitente que lo guarde como UTF-8.</translation>
    </message>
    <message>
        <source>The file has nothing in it that can be shown.</source>
        <translation>El archivo no tiene nada que se pueda mostrar.</translation>
    </message>
    <message>
        <source>This browser opens PDF, Word, OpenDocument and plain text, EPUB, pictures, sound, video and ZIP.</source>
        <translation>Este navegador abre PDF, Word, OpenDocument, texto, EPUB, imágenes, sonido, vídeo y ZIP.</translation>
    </message>
    <message>
        <source>Not all of the pictures can be shown.</source>
        <translation>No se pueden mostrar todas las imágenes.</translation>
    </message>
    <message>
        <source>Picture: {text}</source>
        <translation>Imagen: {text}</translation>
    </message>
    <message>
        <source>(struck out: {text})</source>
        <translation>(tachado: {text})</translation>
    </message>
    <message>
        <source>Comment: {text}</source>
        <translation>Comentario: {text}</translation>
    </message>
    <message>
        <source>Something went wrong while the file was being read.</source>
        <translation>Algo salió mal al leer el archivo.</translation>
    </message>
    <message>
        <source>This file cannot be opened.</source>
        <translation>Este archivo no se puede abrir.</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Cargando…</translation>
    </message>
    <message>
        <source>This document has tracked changes. They are shown as accepted.</source>
        <translation>Este documento tiene control de cambios. Se muestran como aceptados.</translation>
    </message>
    <message>
        <source>A chart or another part of this document cannot be shown.</source>
        <translation>Un gráfico u otra parte de este documento no se puede mostrar.</translation>
    </message>
    <message>
        <source>Links and pictures</source>
        <translation>Enlaces e imágenes</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Trained model</source>
        <translation>Modelo entrenado</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibración</translation>
    </message>
    <message>
        <source>Noticing mistakes</source>
        <translation>Detección de errores</translation>
    </message>
    <message>
        <source>Your EEG can show that a choice went wrong.</source>
        <translation>Su EEG puede mostrar que una elección salió mal.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. Choose one under Settings, Devices.</source>
        <translation>No hay ningún casco de EEG elegido. Elija uno en Ajustes, Dispositivos.</translation>
    </message>
    <message>
        <source>Copy five sentences. Watch each key as it lights up, and delete a wrong letter at once.</source>
        <translation>Copie cinco frases. Mire cada tecla cuando se ilumine y borre enseguida una letra errónea.</translation>
    </message>
    <message numerus="yes">
        <source>It noticed {caught} of {errors} mistakes, and wrongly doubted {false_alarms} of {correct} right keys.</source>
        <translation>
            <numerusform>Errores detectados: {caught} de {errors}. Teclas correctas puestas en duda: {false_alarms} de {correct}.</numerusform>
            <numerusform>Errores detectados: {caught} de {errors}. Teclas correctas puestas en duda: {false_alarms} de {correct}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Noticing mistakes will save you time.</source>
        <translation>Detectar los errores le ahorrará tiempo.</translation>
    </message>
    <message>
        <source>Noticing mistakes would not save you time, so it stays off.</source>
        <translation>Detectar los errores no le ahorraría tiempo, así que queda desactivado.</translation>
    </message>
    <message>
        <source>Start training</source>
        <translation>Empezar el entrenamiento</translation>
    </message>
    <message>
        <source>Offer to undo</source>
        <translation>Ofrecer deshacer</translation>
    </message>
    <message>
        <source>Did you mean “{name}”?</source>
        <translation>¿Quería «{name}»?</translation>
    </message>
    <message>
        <source>No, undo it</source>
        <translation>No, deshacerlo</translation>
    </message>
    <message>
        <source>Yes, keep it</source>
        <translation>Sí, dejarlo</translation>
    </message>
    <message>
        <source>Sentence {number} of {count}</source>
        <translation>Frase {number} de {count}</translation>
    </message>
    <message>
        <source>Copy the sentence</source>
        <translation>Copie la frase</translation>
    </message>
    <message>
        <source>Take a short break.</source>
        <translation>Haga una breve pausa.</translation>
    </message>
    <message>
        <source>Learning your response…</source>
        <translation>Aprendiendo su respuesta…</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>The computer has not yet learned how your brain responds to a mistake.</source>
        <translation>El ordenador aún no ha aprendido cómo responde su cerebro a un error.</translation>
    </message>
    <message>
        <source>The detector is loading…</source>
        <translation>El detector se está cargando…</translation>
    </message>
    <message>
        <source>The screen turns red, and a loud alarm rings.</source>
        <translation>La pantalla se pone roja y suena una alarma fuerte.</translation>
    </message>
    <message>
        <source>A message also goes to the carer&apos;s phone.</source>
        <translation>También llega un mensaje al teléfono del cuidador.</translation>
    </message>
    <message>
        <source>Come to me first. Then click “Help is here” to stop the alarm.</source>
        <translation>Venga primero a verme. Luego haga clic en «Ya hay ayuda» para parar la alarma.</translation>
    </message>
    <message>
        <source>I speak with “Talk”. Please give me time, and ask questions that I can answer with yes or no.</source>
        <translation>Hablo con «Hablar». Deme tiempo y hágame preguntas que pueda responder con sí o no.</translation>
    </message>
    <message>
        <source>I choose “Rest”, and later “Resume”. I can still call while I rest. You can start or end my rest with F8.</source>
        <translation>Elijo «Descanso» y más tarde «Reanudar». Puedo llamar mientras descanso. Puede iniciar o terminar mi descanso con F8.</translation>
    </message>
    <message>
        <source>Check that the computer is plugged in and its sound is on. “Menu”, “Signals” shows whether my device works.</source>
        <translation>Compruebe que el ordenador está enchufado y con sonido. «Menú», «Señales» muestra si mi dispositivo funciona.</translation>
    </message>
    <message>
        <source>How I call for help</source>
        <translation>Cómo pido ayuda</translation>
    </message>
    <message>
        <source>When I call</source>
        <translation>Cuando llamo</translation>
    </message>
    <message>
        <source>How I rest</source>
        <translation>Cómo descanso</translation>
    </message>
    <message>
        <source>If I cannot choose</source>
        <translation>Si no puedo elegir</translation>
    </message>
    <message>
        <source>Bedside sheet</source>
        <translation>Hoja para la cabecera</translation>
    </message>
    <message>
        <source>I use this computer to talk and to call for help. Please leave it on.</source>
        <translation>Uso este ordenador para hablar y pedir ayuda. Por favor, déjelo encendido.</translation>
    </message>
    <message>
        <source>This is not a medical alarm. Keep another way to call, and test this one every day.</source>
        <translation>No es una alarma médica. Tenga otra forma de llamar y pruebe esta cada día.</translation>
    </message>
    <message>
        <source>The sheet is ready to print</source>
        <translation>La hoja está lista para imprimir</translation>
    </message>
    <message>
        <source>Print this file with any PDF program, and hang it by the bed:</source>
        <translation>Imprima este archivo con cualquier programa de PDF y cuélguelo junto a la cama:</translation>
    </message>
    <message>
        <source>Connect a phone</source>
        <translation>Conectar un teléfono</translation>
    </message>
    <message>
        <source>The carer&apos;s phone then rings too when the person calls for help.</source>
        <translation>El teléfono del cuidador suena también cuando la persona pide ayuda.</translation>
    </message>
    <message>
        <source>Let go of the mouse, and ask the person to look around the screen. If the pointer does not follow, turn on mouse control in the tracker&apos;s own program.</source>
        <translation>Suelte el ratón y pida a la persona que recorra la pantalla con la mirada. Si el puntero no la sigue, active el control del ratón en el programa del seguidor.</translation>
    </message>
    <message>
        <source>This takes a few seconds.</source>
        <translation>Esto tarda unos segundos.</translation>
    </message>
    <message>
        <source>The press has arrived.</source>
        <translation>La pulsación ha llegado.</translation>
    </message>
    <message>
        <source>Ask the person to press the switch once. If nothing happens, go back and choose another kind.</source>
        <translation>Pida a la persona que pulse una vez. Si no pasa nada, vuelva y elija otro tipo.</translation>
    </message>
    <message>
        <source>Save a page to print, which says how the person calls, rests and is helped.</source>
        <translation>Guardar una página para imprimir que dice cómo la persona llama, descansa y recibe ayuda.</translation>
    </message>
    <message>
        <source>For the head, the face, the voice or a new tracker. A carer is led through it.</source>
        <translation>Para la cabeza, la cara, la voz o un nuevo rastreador. Se guía al cuidador paso a paso.</translation>
    </message>
    <message>
        <source>Set up another device</source>
        <translation>Configurar otro dispositivo</translation>
    </message>
    <message>
        <source>Go through the setup again, step by step.</source>
        <translation>Repetir la configuración, paso a paso.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>Welcome to GazeBrowser</source>
        <translation>Le damos la bienvenida a GazeBrowser</translation>
    </message>
    <message>
        <source>It lets a person who cannot use their hands browse the web, talk and call for help. You set it up with the mouse, and can change everything later. First, choose their language.</source>
        <translation>Permite a una persona que no puede usar las manos navegar, hablar y pedir ayuda. Se configura con el ratón y todo se puede cambiar después. Primero, elija su idioma.</translation>
    </message>
    <message>
        <source>Who will use GazeBrowser?</source>
        <translation>¿Quién usará GazeBrowser?</translation>
    </message>
    <message>
        <source>The name stays on this computer. More people can be added in the settings.</source>
        <translation>El nombre se queda en este ordenador. Se pueden añadir más personas en los ajustes.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Enter a name</source>
        <translation>Escribir un nombre</translation>
    </message>
    <message>
        <source>How will the person choose things on the screen?</source>
        <translation>¿Cómo elegirá la persona las cosas en la pantalla?</translation>
    </message>
    <message>
        <source>Choose what the person can do most easily and surely. You can try another later.</source>
        <translation>Elija lo que la persona haga con más facilidad y seguridad. Podrá probar otra cosa más tarde.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Encontrado</translation>
    </message>
    <message>
        <source>Confirm: {name}</source>
        <translation>Confirmar: {name}</translation>
    </message>
    <message>
        <source>First steps: {number} of {count}</source>
        <translation>Primeros pasos: {number} de {count}</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Skip all</source>
        <translation>Omitir todo</translation>
    </message>
    <message>
        <source>The device is working</source>
        <translation>El dispositivo funciona</translation>
    </message>
    <message>
        <source>The device is not working yet</source>
        <translation>El dispositivo aún no funciona</translation>
    </message>
    <message>
        <source>Waiting for the device…</source>
        <translation>Esperando al dispositivo…</translation>
    </message>
    <message>
        <source>Does the mouse pointer follow the person&apos;s eyes?</source>
        <translation>¿Sigue el puntero del ratón los ojos de la persona?</translation>
    </message>
    <message>
        <source>Choose another device</source>
        <translation>Elegir otro dispositivo</translation>
    </message>
    <message>
        <source>Continue anyway</source>
        <translation>Continuar igualmente</translation>
    </message>
    <message>
        <source>Put everything in place</source>
        <translation>Colóquelo todo</translation>
    </message>
    <message>
        <source>Hello. This is my voice.</source>
        <translation>Hola. Esta es mi voz.</translation>
    </message>
    <message>
        <source>Check the speaker, or choose another voice. Until then, the person&apos;s words are shown in large letters.</source>
        <translation>Revise el altavoz o elija otra voz. Hasta entonces, las palabras de la persona se muestran en letra grande.</translation>
    </message>
    <message>
        <source>The computer could not speak</source>
        <translation>El ordenador no pudo hablar</translation>
    </message>
    <message>
        <source>Set the volume with the computer&apos;s own keys, so that you hear it from the next room. The call for help uses the same volume.</source>
        <translation>Ajuste el volumen con las teclas del ordenador, para oírlo desde el cuarto de al lado. La llamada de ayuda usa el mismo volumen.</translation>
    </message>
    <message>
        <source>Can you hear the voice?</source>
        <translation>¿Oye la voz?</translation>
    </message>
    <message>
        <source>Play it again</source>
        <translation>Oír otra vez</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Voz</translation>
    </message>
    <message>
        <source>They will open a link, say something and make a practice call. Stay with them. You can help with the mouse.</source>
        <translation>Abrirá un enlace, dirá algo y hará una llamada de práctica. Quédese con ella. Puede ayudar con el ratón.</translation>
    </message>
    <message>
        <source>Now it is the person&apos;s turn</source>
        <translation>Ahora le toca a la persona</translation>
    </message>
    <message>
        <source>Start the practice</source>
        <translation>Empezar la práctica</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Omitir este paso</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>The person has opened a link, said something and made a practice call. From now on, calls are real.</source>
        <translation>La persona ha abierto un enlace, ha dicho algo y ha hecho una llamada de práctica. Desde ahora, las llamadas son reales.</translation>
    </message>
    <message>
        <source>Some of the practice is still to do. Choose “Back” to try it. From now on, calls are real.</source>
        <translation>Queda parte de la práctica. Elija «Atrás» para probarla. Desde ahora, las llamadas son reales.</translation>
    </message>
    <message>
        <source>The game teaches the browser, a few minutes at a time.</source>
        <translation>El juego enseña a usar el navegador, unos minutos cada vez.</translation>
    </message>
    <message>
        <source>Play the first level</source>
        <translation>Jugar el primer nivel</translation>
    </message>
    <message>
        <source>Start browsing</source>
        <translation>Empezar a navegar</translation>
    </message>
    <message>
        <source>Colours and text size on pages too</source>
        <translation>Colores y tamaño también en las páginas</translation>
    </message>
    <message>
        <source>Web pages take on these colours and this text size. Turn it off if pages look broken.</source>
        <translation>Las páginas web toman estos colores y este tamaño de texto. Desactívelo si se ven mal.</translation>
    </message>
    <message>
        <source>Say the name of what I look at</source>
        <translation>Decir el nombre de lo que miro</translation>
    </message>
    <message>
        <source>The computer says the name of a button before it is pressed. Turn it on for weak sight.</source>
        <translation>El ordenador dice el nombre de un botón antes de pulsarlo. Actívelo para baja visión.</translation>
    </message>
    <message>
        <source>To open a link, rest your eyes on it. Then look at its button on this side.</source>
        <translation>Para abrir un enlace, pose los ojos en él. Luego mire su botón en este lado.</translation>
    </message>
    <message>
        <source>To scroll, look at the lower edge.</source>
        <translation>Para desplazar, mire el borde inferior.</translation>
    </message>
    <message>
        <source>Screen to use</source>
        <translation>Pantalla que se usa</translation>
    </message>
    <message>
        <source>Choose the screen that the tracker is on.</source>
        <translation>Elija la pantalla en la que está el seguidor.</translation>
    </message>
    <message>
        <source>This site&apos;s own look</source>
        <translation>Aspecto propio de este sitio</translation>
    </message>
    <message>
        <source>Trouble choosing?</source>
        <translation>¿Le cuesta elegir?</translation>
    </message>
    <message>
        <source>Several choices went wrong. A short check can adjust the browser to you. You can also try another way of choosing: if it does not work, this one comes back.</source>
        <translation>Varias elecciones salieron mal. Una breve prueba puede ajustar el navegador. También puede probar otra forma de elegir: si no funciona, vuelve esta.</translation>
    </message>
    <message>
        <source>Check and adjust</source>
        <translation>Probar y ajustar</translation>
    </message>
    <message>
        <source>Try: {name}</source>
        <translation>Probar: {name}</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>GazeBrowser moves out of the way, and the call for help keeps working. It comes back when you open it, when the person calls, or after 10 minutes without mouse or keyboard.</source>
        <translation>GazeBrowser se aparta y la llamada de ayuda sigue funcionando. Vuelve al abrirlo, cuando la persona llama, o tras 10 minutos sin ratón ni teclado.</translation>
    </message>
    <message>
        <source>Use another program?</source>
        <translation>¿Usar otro programa?</translation>
    </message>
    <message>
        <source>Hide GazeBrowser</source>
        <translation>Ocultar GazeBrowser</translation>
    </message>
    <message>
        <source>Carer: use another program</source>
        <translation>Cuidador: usar otro programa</translation>
    </message>
    <message>
        <source>The call for help keeps working meanwhile.</source>
        <translation>Mientras tanto, la llamada de ayuda sigue funcionando.</translation>
    </message>
    <message>
        <source>Fill in sign-in</source>
        <translation>Rellenar el acceso</translation>
    </message>
    <message>
        <source>No name</source>
        <translation>Sin nombre</translation>
    </message>
    <message>
        <source>Use this sign-in on {site}?</source>
        <translation>¿Usar este acceso en {site}?</translation>
    </message>
    <message>
        <source>It was saved for {site}.</source>
        <translation>Se guardó para {site}.</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nombre de pila</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Apellidos</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Correo electrónico</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Teléfono</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Calle y número</translation>
    </message>
    <message>
        <source>Flat or floor</source>
        <translation>Piso o puerta</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Código postal</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Localidad</translation>
    </message>
    <message>
        <source>County or state</source>
        <translation>Provincia o estado</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Fill in my details</source>
        <translation>Rellenar mis datos</translation>
    </message>
    <message>
        <source>Some of your details could not be filled in. Check each field before you send the form.</source>
        <translation>Algunos datos no se pudieron rellenar. Revise cada campo antes de enviar el formulario.</translation>
    </message>
    <message>
        <source>Fields filled in: {count}. Check them before you send.</source>
        <translation>Campos rellenados: {count}. Revíselos antes de enviar.</translation>
    </message>
    <message>
        <source>My details</source>
        <translation>Mis datos</translation>
    </message>
    <message>
        <source>Your details go into a form only when you ask for that. Bank cards are never stored.</source>
        <translation>Sus datos solo van a un formulario cuando usted lo pide. Las tarjetas bancarias nunca se guardan.</translation>
    </message>
    <message>
        <source>See, import or remove the passwords for sites.</source>
        <translation>Ver, importar o quitar las contraseñas de los sitios.</translation>
    </message>
    <message>
        <source>Enter the name and address once, for filling in forms.</source>
        <translation>Escribir una vez el nombre y la dirección, para rellenar formularios.</translation>
    </message>
    <message>
        <source>After you have signed in to a site, choose Save this sign-in. A carer can also import a file.</source>
        <translation>Tras iniciar sesión en un sitio, elija Guardar este acceso. Un cuidador también puede importar un archivo.</translation>
    </message>
    <message>
        <source>Import a file</source>
        <translation>Importar un archivo</translation>
    </message>
    <message>
        <source>Rows left out</source>
        <translation>Filas omitidas</translation>
    </message>
    <message>
        <source>Sign-ins imported: {count}. Now delete {name}: anyone can read it.</source>
        <translation>Accesos importados: {count}. Ahora borre {name}: cualquiera puede leerlo.</translation>
    </message>
    <message>
        <source>These rows were left out: {rows}</source>
        <translation>Se omitieron estas filas: {rows}</translation>
    </message>
    <message>
        <source>The passwords are in the computer&apos;s key store. Choose a sign-in to remove it.</source>
        <translation>Las contraseñas están en el llavero del ordenador. Elija un acceso para quitarlo.</translation>
    </message>
    <message>
        <source>Passwords are in an encrypted file. That protects a copy of this profile, but not from anyone who uses this computer&apos;s account. Choose a sign-in to remove it.</source>
        <translation>Las contraseñas están en un archivo cifrado. Eso protege una copia del perfil, pero no de quien use esta cuenta. Elija un acceso para quitarlo.</translation>
    </message>
    <message>
        <source>Remove this sign-in?</source>
        <translation>¿Quitar este acceso?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Row {number}</source>
        <translation>Fila {number}</translation>
    </message>
    <message>
        <source>Save this sign-in</source>
        <translation>Guardar este acceso</translation>
    </message>
    <message>
        <source>Use a strong password</source>
        <translation>Usar una contraseña segura</translation>
    </message>
    <message>
        <source>A strong password is filled in, and saved.</source>
        <translation>Se ha rellenado y guardado una contraseña segura.</translation>
    </message>
    <message>
        <source>The sign-in could not be filled in. Check the name and the password on the page.</source>
        <translation>No se pudo rellenar el acceso. Revise el nombre y la contraseña en la página.</translation>
    </message>
    <message>
        <source>The sign-in is saved.</source>
        <translation>El acceso está guardado.</translation>
    </message>
    <message>
        <source>It has no web address.</source>
        <translation>No tiene dirección web.</translation>
    </message>
    <message>
        <source>It has no password.</source>
        <translation>No tiene contraseña.</translation>
    </message>
    <message>
        <source>Its name or password is too long.</source>
        <translation>Su nombre o contraseña es demasiado largo.</translation>
    </message>
    <message>
        <source>A spreadsheet has changed its name or password.</source>
        <translation>Una hoja de cálculo cambió su nombre o contraseña.</translation>
    </message>
    <message>
        <source>It lies in the recycle bin.</source>
        <translation>Está en la papelera.</translation>
    </message>
    <message>
        <source>An earlier row has another password for the same site and name.</source>
        <translation>Una fila anterior tiene otra contraseña para el mismo sitio y nombre.</translation>
    </message>
    <message>
        <source>{name} has no columns for address, name and password. Export it as CSV.</source>
        <translation>{name} no tiene columnas de dirección, nombre y contraseña. Expórtelo como CSV.</translation>
    </message>
    <message>
        <source>{name} has more than {count} lines.</source>
        <translation>{name} tiene más de {count} líneas.</translation>
    </message>
    <message>
        <source>A file could not be read. It is kept as {name}.</source>
        <translation>No se pudo leer un archivo. Se conserva como {name}.</translation>
    </message>
    <message>
        <source>The computer&apos;s key store is locked, or has lost this password. A carer can unlock it.</source>
        <translation>El llavero del ordenador está bloqueado o ha perdido esta contraseña. Un cuidador puede desbloquearlo.</translation>
    </message>
    <message>
        <source>With trophies and praise</source>
        <translation>Con trofeos y elogios</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Sencillo</translation>
    </message>
    <message>
        <source>Training game</source>
        <translation>Juego de práctica</translation>
    </message>
    <message>
        <source>Style of the game</source>
        <translation>Estilo del juego</translation>
    </message>
    <message>
        <source>The game can give trophies and praise. Choose Plain if the person finds that childish.</source>
        <translation>El juego puede dar trofeos y elogios. Elija Sencillo si a la persona le parece infantil.</translation>
    </message>
    <message>
        <source>Whether the game gives trophies and praise.</source>
        <translation>Si el juego da trofeos y elogios.</translation>
    </message>
    <message>
        <source>keeper</source>
        <translation>farero</translation>
    </message>
    <message>
        <source>Leave the level</source>
        <translation>Salir del nivel</translation>
    </message>
    <message>
        <source>Practice only</source>
        <translation>Solo práctica</translation>
    </message>
    <message>
        <source>Open the link below.</source>
        <translation>Abra el enlace de abajo.</translation>
    </message>
    <message>
        <source>A link takes two looks: first at the link, then at its button at the side.</source>
        <translation>Un enlace lleva dos miradas: primero al enlace y luego a su botón lateral.</translation>
    </message>
    <message>
        <source>The lighthouse</source>
        <translation>El faro</translation>
    </message>
    <message>
        <source>Well done. You have opened a link.</source>
        <translation>Muy bien. Ha abierto un enlace.</translation>
    </message>
    <message>
        <source>Open a link</source>
        <translation>Abrir un enlace</translation>
    </message>
    <message>
        <source>Practise the call for help</source>
        <translation>Practicar la llamada de ayuda</translation>
    </message>
    <message>
        <source>Say something</source>
        <translation>Decir algo</translation>
    </message>
    <message>
        <source>Choose “Talk”, and then “Yes” or any phrase. The computer says it aloud.</source>
        <translation>Elija «Hablar» y luego «Sí» o cualquier frase. El ordenador la dice en voz alta.</translation>
    </message>
    <message>
        <source>With the mouse, click “Talk” and then “Call for help”.</source>
        <translation>Con el ratón, haga clic en «Hablar» y luego en «Pedir ayuda».</translation>
    </message>
    <message>
        <source>This is only a practice. No alarm rings, and no phone gets a message.</source>
        <translation>Es solo una práctica. No suena ninguna alarma ni llega ningún mensaje.</translation>
    </message>
    <message>
        <source>This level needs gaze.</source>
        <translation>Este nivel necesita la mirada.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Time {seconds} s · Accuracy {percent}%</source>
        <translation>Tiempo {seconds} s · Precisión {percent} %</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>It would help to play this level again.</source>
        <translation>Ayudaría jugar este nivel otra vez.</translation>
    </message>
    <message>
        <source>You won a trophy</source>
        <translation>Ha ganado un trofeo</translation>
    </message>
    <message>
        <source>Level passed</source>
        <translation>Nivel superado</translation>
    </message>
    <message>
        <source>Level not passed</source>
        <translation>Nivel no superado</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>Curva de aprendizaje</translation>
    </message>
    <message>
        <source>Adjust to my gaze</source>
        <translation>Ajustar a mi mirada</translation>
    </message>
    <message>
        <source>Play again</source>
        <translation>Jugar otra vez</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>Siguiente nivel</translation>
    </message>
    <message>
        <source>The tracker was off by {error} cm, and your gaze wavered by {spread} cm. We suggest correcting that, with a dwell time of {dwell} s and buttons of {size} cm.</source>
        <translation>El seguidor se desvió {error} cm y su mirada osciló {spread} cm. Proponemos corregirlo, con una fijación de {dwell} s y botones de {size} cm.</translation>
    </message>
    <message>
        <source>Use these</source>
        <translation>Usar estos</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Under 50</source>
        <translation>Menos de 50</translation>
    </message>
    <message>
        <source>50 or over</source>
        <translation>50 o más</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Mujer</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Hombre</translation>
    </message>
    <message>
        <source>Lighthouse Island</source>
        <translation>La isla del Faro</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jugador</translation>
    </message>
    <message>
        <source>Practise Talk and the call</source>
        <translation>Practicar Hablar y la llamada</translation>
    </message>
    <message>
        <source>{name} · trophies: {count}</source>
        <translation>{name} · trofeos: {count}</translation>
    </message>
    <message>
        <source>Best: {score}</source>
        <translation>Mejor: {score}</translation>
    </message>
    <message>
        <source>Age and gender only shape the feedback. They stay on this computer.</source>
        <translation>La edad y el género solo influyen en los comentarios. Se quedan en este ordenador.</translation>
    </message>
    <message>
        <source>Nickname</source>
        <translation>Apodo</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Edad</translation>
    </message>
    <message>
        <source>Gender</source>
        <translation>Género</translation>
    </message>
    <message>
        <source>Unlock levels</source>
        <translation>Desbloquear niveles</translation>
    </message>
    <message>
        <source>Tick a level to let the person play it before they have passed the earlier ones.</source>
        <translation>Marque un nivel para que la persona lo juegue antes de superar los anteriores.</translation>
    </message>
    <message>
        <source>Seconds for each attempt</source>
        <translation>Segundos por intento</translation>
    </message>
    <message>
        <source>Errors in each attempt</source>
        <translation>Errores por intento</translation>
    </message>
    <message>
        <source>There is nothing here yet.</source>
        <translation>Aquí aún no hay nada.</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Leaderboard</source>
        <translation>Clasificación</translation>
    </message>
    <message>
        <source>Trophies</source>
        <translation>Trofeos</translation>
    </message>
    <message>
        <source>Calibration makes the gaze more exact: dots appear in turn, and the person looks at each until it moves. It ends by itself within a minute.</source>
        <translation>La calibración hace la mirada más exacta: salen puntos por turno y la persona mira cada uno hasta que se mueve. Termina sola en menos de un minuto.</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Calibrar</translation>
    </message>
    <message>
        <source>Check the accuracy</source>
        <translation>Comprobar la precisión</translation>
    </message>
    <message>
        <source>Do this when the gaze lands beside what the person looks at.</source>
        <translation>Hágalo cuando la mirada caiga al lado de lo que la persona mira.</translation>
    </message>
    <message>
        <source>Calibrate the gaze</source>
        <translation>Calibrar la mirada</translation>
    </message>
    <message>
        <source>only the part of the screen that you can reach</source>
        <translation>solo la parte de la pantalla que usted alcanza</translation>
    </message>
    <message>
        <source>larger buttons</source>
        <translation>botones más grandes</translation>
    </message>
    <message>
        <source>a longer dwell time</source>
        <translation>un tiempo de fijación más largo</translation>
    </message>
    <message>
        <source>following the better eye</source>
        <translation>seguir el mejor ojo</translation>
    </message>
    <message>
        <source>Look at the middle of each dot until it moves. It ends by itself, within a minute.</source>
        <translation>Mire el centro de cada punto hasta que se mueva. Termina solo, en menos de un minuto.</translation>
    </message>
    <message>
        <source>Look at the dot</source>
        <translation>Mire el punto</translation>
    </message>
    <message>
        <source>The eyes were not seen well enough</source>
        <translation>Los ojos no se vieron lo bastante bien</translation>
    </message>
    <message>
        <source>The eye tracking is accurate</source>
        <translation>El seguimiento ocular es preciso</translation>
    </message>
    <message>
        <source>The eye tracking is not very accurate</source>
        <translation>El seguimiento ocular no es muy preciso</translation>
    </message>
    <message>
        <source>The gaze lands about {accuracy} cm from the dot, and wavers by {precision} cm. Smaller is better.</source>
        <translation>La mirada cae a unos {accuracy} cm del punto y oscila {precision} cm. Menos es mejor.</translation>
    </message>
    <message>
        <source>These changes should help:</source>
        <translation>Estos cambios deberían ayudar:</translation>
    </message>
    <message>
        <source>Try the changes</source>
        <translation>Probar los cambios</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Comprobar otra vez</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Glide typing</source>
        <translation>Escritura deslizante</translation>
    </message>
    <message>
        <source>The eyes pass over a word&apos;s letters without stopping. Try it once ordinary typing is easy.</source>
        <translation>Los ojos pasan por las letras de una palabra sin parar. Pruébela cuando escribir ya sea fácil.</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Deslizar</translation>
    </message>
    <message>
        <source>Spell</source>
        <translation>Deletrear</translation>
    </message>
    <message>
        <source>Delete word</source>
        <translation>Borrar palabra</translation>
    </message>
    <message>
        <source>Help is needed. This is a call from GazeBrowser.</source>
        <translation>Se necesita ayuda. Es una llamada de GazeBrowser.</translation>
    </message>
    <message>
        <source>Calling for help</source>
        <translation>Pidiendo ayuda</translation>
    </message>
    <message>
        <source>HELP</source>
        <translation>AYUDA</translation>
    </message>
    <message>
        <source>To end the call, choose “End the call” too.</source>
        <translation>Para terminar la llamada, elija también «Terminar la llamada».</translation>
    </message>
    <message>
        <source>Carer: press any key, or click below.</source>
        <translation>Cuidador: pulse una tecla o haga clic abajo.</translation>
    </message>
    <message>
        <source>Help is here</source>
        <translation>Ya hay ayuda</translation>
    </message>
    <message>
        <source>End the call</source>
        <translation>Terminar la llamada</translation>
    </message>
    <message>
        <source>Talk</source>
        <translation>Hablar</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Please go and check. This is an automatic notice, not a call for help.</source>
        <translation>Por favor, vaya a mirar. Es un aviso automático, no una llamada de ayuda.</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Pedir ayuda</translation>
    </message>
    <message>
        <source>Set up the call for help</source>
        <translation>Configurar la llamada de ayuda</translation>
    </message>
    <message>
        <source>Test the alarm, and connect the carer&apos;s phone.</source>
        <translation>Probar la alarma y conectar el teléfono del cuidador.</translation>
    </message>
    <message>
        <source>Shut the eyes for {seconds} s, and open them at the second sound.</source>
        <translation>Cierre los ojos {seconds} s y ábralos al segundo sonido.</translation>
    </message>
    <message>
        <source>Hold the switch down for {seconds} s.</source>
        <translation>Mantenga el pulsador {seconds} s.</translation>
    </message>
    <message>
        <source>This is a test of the call for help. Nobody needs help.</source>
        <translation>Es una prueba de la llamada de ayuda. Nadie necesita ayuda.</translation>
    </message>
    <message>
        <source>{number} of {count}</source>
        <translation>{number} de {count}</translation>
    </message>
    <message>
        <source>Install the free app “ntfy” on the carer&apos;s phone</source>
        <translation>Instale la aplicación gratuita «ntfy» en el teléfono del cuidador</translation>
    </message>
    <message>
        <source>It is in Google Play and the App Store, and needs no account. Allow its notifications.</source>
        <translation>Está en Google Play y el App Store, y no necesita cuenta. Permita sus notificaciones.</translation>
    </message>
    <message>
        <source>Messages pass through the service {server}, which can read them. This computer and the phone both need to be online.</source>
        <translation>Los mensajes pasan por el servicio {server}, que puede leerlos. Este ordenador y el teléfono deben tener conexión.</translation>
    </message>
    <message>
        <source>Another server</source>
        <translation>Otro servidor</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Desconectar</translation>
    </message>
    <message>
        <source>Address of the ntfy server</source>
        <translation>Dirección del servidor ntfy</translation>
    </message>
    <message>
        <source>Stop sending calls for help to the phone?</source>
        <translation>¿Dejar de enviar las llamadas de ayuda al teléfono?</translation>
    </message>
    <message>
        <source>Send a test</source>
        <translation>Enviar una prueba</translation>
    </message>
    <message>
        <source>On an iPhone, or if that does not work: open ntfy, tap +, and type this topic.</source>
        <translation>En un iPhone, o si eso no funciona: abra ntfy, toque + y escriba este tema.</translation>
    </message>
    <message>
        <source>The server is {server}</source>
        <translation>El servidor es {server}</translation>
    </message>
    <message>
        <source>Scan the code with the phone&apos;s camera</source>
        <translation>Escanee el código con la cámara del teléfono</translation>
    </message>
    <message>
        <source>Keep it secret. Whoever knows it can read the calls.</source>
        <translation>Manténgalo en secreto. Quien lo conozca puede leer las llamadas.</translation>
    </message>
    <message>
        <source>Sending a message to the phone…</source>
        <translation>Enviando un mensaje al teléfono…</translation>
    </message>
    <message>
        <source>Did the phone ring?</source>
        <translation>¿Ha sonado el teléfono?</translation>
    </message>
    <message>
        <source>Check that this computer is online, and try again.</source>
        <translation>Compruebe que este ordenador tiene conexión y reinténtelo.</translation>
    </message>
    <message>
        <source>On Android, turn on instant delivery in ntfy, and let its highest priority override Do Not Disturb.</source>
        <translation>En Android, active la entrega instantánea en ntfy y deje que su máxima prioridad anule No molestar.</translation>
    </message>
    <message>
        <source>Test it again with the phone locked and muted. A muted iPhone may stay silent.</source>
        <translation>Pruébelo otra vez con el teléfono bloqueado y silenciado. Un iPhone silenciado puede no sonar.</translation>
    </message>
    <message>
        <source>The phone is connected only when you choose “It rang”.</source>
        <translation>El teléfono solo queda conectado al elegir «Ha sonado».</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Enviar otra vez</translation>
    </message>
    <message>
        <source>It rang</source>
        <translation>Ha sonado</translation>
    </message>
    <message>
        <source>The phone is connected.</source>
        <translation>El teléfono está conectado.</translation>
    </message>
    <message>
        <source>The message to the phone failed.</source>
        <translation>El mensaje al teléfono ha fallado.</translation>
    </message>
    <message>
        <source>The message to the phone was sent.</source>
        <translation>Se envió el mensaje al teléfono.</translation>
    </message>
    <message>
        <source>The server answered, but it does not say whether a phone got the message.</source>
        <translation>El servidor respondió, pero no dice si un teléfono recibió el mensaje.</translation>
    </message>
    <message>
        <source>The message did not reach the server. The Wi-Fi may want you to sign in.</source>
        <translation>El mensaje no llegó al servidor. Quizá la wifi pida iniciar sesión.</translation>
    </message>
    <message>
        <source>GazeBrowser will try again.</source>
        <translation>GazeBrowser lo intentará de nuevo.</translation>
    </message>
    <message>
        <source>Write only the server&apos;s address, such as https://ntfy.example.org.</source>
        <translation>Escriba solo la dirección del servidor, como https://ntfy.example.org.</translation>
    </message>
    <message>
        <source>A phone number cannot be called. Go back, and choose “Connect a phone”.</source>
        <translation>No se puede llamar a un número de teléfono. Vuelva y elija «Conectar un teléfono».</translation>
    </message>
    <message>
        <source>Write a webhook&apos;s address, or a service such as notify.mobile_app_phone.</source>
        <translation>Escriba la dirección de un webhook o un servicio como notify.mobile_app_phone.</translation>
    </message>
    <message>
        <source>That was a practice call. Nobody needs help.</source>
        <translation>Era una llamada de práctica. Nadie necesita ayuda.</translation>
    </message>
    <message>
        <source>Well done. A real call turns the screen red, and rings loudly until someone comes.</source>
        <translation>Muy bien. Una llamada real pone la pantalla roja y suena fuerte hasta que viene alguien.</translation>
    </message>
    <message>
        <source>I really need help</source>
        <translation>De verdad necesito ayuda</translation>
    </message>
    <message>
        <source>Test the call every day, from where the carer will be.</source>
        <translation>Pruebe la llamada cada día, desde donde estará el cuidador.</translation>
    </message>
    <message>
        <source>Test the call</source>
        <translation>Probar la llamada</translation>
    </message>
    <message>
        <source>Urgent phrases call for help</source>
        <translation>Las frases urgentes piden ayuda</translation>
    </message>
    <message>
        <source>Webhook or service</source>
        <translation>Webhook o servicio</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activado</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Desactivado</translation>
    </message>
    <message>
        <source>No speaker</source>
        <translation>Sin altavoz</translation>
    </message>
    <message>
        <source>No speaker was found. A call for help would not be heard.</source>
        <translation>No se encontró ningún altavoz. Una llamada de ayuda no se oiría.</translation>
    </message>
    <message>
        <source>Sound is off</source>
        <translation>El sonido está apagado</translation>
    </message>
    <message>
        <source>The sound is off or very low. A call for help would not be heard.</source>
        <translation>El sonido está apagado o muy bajo. Una llamada de ayuda no se oiría.</translation>
    </message>
    <message>
        <source>No sound</source>
        <translation>Sin sonido</translation>
    </message>
    <message>
        <source>The sound system is not responding. A call for help would not be heard.</source>
        <translation>El sistema de sonido no responde. Una llamada de ayuda no se oiría.</translation>
    </message>
    <message>
        <source>Whichever works best</source>
        <translation>El que funcione mejor</translation>
    </message>
    <message>
        <source>Tangent space</source>
        <translation>Espacio tangente</translation>
    </message>
    <message>
        <source>Gaussian prototypes</source>
        <translation>Prototipos gaussianos</translation>
    </message>
    <message>
        <source>Fisher stages</source>
        <translation>Etapas de Fisher</translation>
    </message>
    <message>
        <source>Imagined tasks</source>
        <translation>Tareas imaginadas</translation>
    </message>
    <message>
        <source>Two switches</source>
        <translation>Dos pulsadores</translation>
    </message>
    <message>
        <source>Imagined movement</source>
        <translation>Movimiento imaginado</translation>
    </message>
    <message>
        <source>Certainty needed for left</source>
        <translation>Certeza necesaria para izquierda</translation>
    </message>
    <message>
        <source>How sure the computer must be of a left command. Raise it if it goes left by mistake.</source>
        <translation>Lo seguro que debe estar el ordenador de una orden izquierda. Auméntela si va a la izquierda por error.</translation>
    </message>
    <message>
        <source>Certainty needed for right</source>
        <translation>Certeza necesaria para derecha</translation>
    </message>
    <message>
        <source>How sure the computer must be of a right command. Raise it if it goes right by mistake.</source>
        <translation>Lo seguro que debe estar el ordenador de una orden derecha. Auméntela si va a la derecha por error.</translation>
    </message>
    <message>
        <source>Steadiness of the bar</source>
        <translation>Estabilidad de la barra</translation>
    </message>
    <message>
        <source>A higher value makes the bar slower and steadier. Raise it if the bar jumps about.</source>
        <translation>Un valor mayor hace la barra más lenta y estable. Auméntelo si la barra salta.</translation>
    </message>
    <message>
        <source>Ignore unclear signals below</source>
        <translation>Ignorar señales dudosas bajo</translation>
    </message>
    <message>
        <source>Signals that are less certain than this do not move the bar. Raise it if the bar drifts at rest.</source>
        <translation>Las señales menos seguras no mueven la barra. Auméntelo si la barra se desvía en reposo.</translation>
    </message>
    <message>
        <source>Pause after a command</source>
        <translation>Pausa tras una orden</translation>
    </message>
    <message>
        <source>The time for looking at the new choices. Raise it if the person feels hurried.</source>
        <translation>El tiempo para mirar las nuevas opciones. Auméntelo si la persona siente prisa.</translation>
    </message>
    <message>
        <source>Go back a step after</source>
        <translation>Retroceder un paso tras</translation>
    </message>
    <message>
        <source>With no command for this long, the last step is taken back. Raise it if commands take long.</source>
        <translation>Sin órdenes durante este tiempo, se retira el último paso. Auméntelo si las órdenes tardan.</translation>
    </message>
    <message>
        <source>Undo switch</source>
        <translation>Pulsador de deshacer</translation>
    </message>
    <message>
        <source>A switch that takes back a wrong command. Set it if the person still has one small movement.</source>
        <translation>Un pulsador que retira una orden errónea. Póngalo si la persona conserva un pequeño movimiento.</translation>
    </message>
    <message>
        <source>Source of left and right</source>
        <translation>Origen de izquierda y derecha</translation>
    </message>
    <message>
        <source>The commands come from imagined tasks or from two switches. Choose switches to practise without a headset.</source>
        <translation>Las órdenes vienen de tareas imaginadas o de dos pulsadores. Elija pulsadores para practicar sin casco.</translation>
    </message>
    <message>
        <source>Share of right commands</source>
        <translation>Proporción de órdenes correctas</translation>
    </message>
    <message>
        <source>The computer measures this by itself. Set a lower share if it chooses before the person is sure.</source>
        <translation>El ordenador la mide solo. Ponga una menor si elige antes de que la persona esté segura.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>How the brain signals are analysed. Change it only on an expert&apos;s advice.</source>
        <translation>Cómo se analizan las señales cerebrales. Cámbielo solo por consejo de un experto.</translation>
    </message>
    <message>
        <source>Timing of the cues</source>
        <translation>Ritmo de las indicaciones</translation>
    </message>
    <message>
        <source>The timing of a calibration, named after the study that it follows. Change it only for research.</source>
        <translation>El ritmo de una calibración, con el nombre del estudio que sigue. Cámbielo solo para investigar.</translation>
    </message>
    <message>
        <source>Trials of each task in a run</source>
        <translation>Ensayos de cada tarea por serie</translation>
    </message>
    <message>
        <source>How often each task is asked for in a calibration run. Lower it if the person tires quickly.</source>
        <translation>Cuántas veces se pide cada tarea en una serie. Bájelo si la persona se cansa pronto.</translation>
    </message>
    <message>
        <source>Alpha frequency</source>
        <translation>Frecuencia alfa</translation>
    </message>
    <message>
        <source>The frequency of the person&apos;s resting brain rhythm. Change it only if an expert has measured it.</source>
        <translation>La frecuencia del ritmo cerebral en reposo. Cámbiela solo si un experto la ha medido.</translation>
    </message>
    <message>
        <source>How imagined movements become commands, and their training.</source>
        <translation>Cómo los movimientos imaginados se vuelven órdenes, y su entrenamiento.</translation>
    </message>
    <message>
        <source>First imagined task</source>
        <translation>Primera tarea imaginada</translation>
    </message>
    <message>
        <source>Second imagined task</source>
        <translation>Segunda tarea imaginada</translation>
    </message>
    <message>
        <source>In the calibration, the person imagines movements when asked, so that the computer learns to tell them apart.</source>
        <translation>En la calibración, la persona imagina movimientos cuando se le pide, para que el ordenador aprenda a distinguirlos.</translation>
    </message>
    <message>
        <source>Imagined movement training</source>
        <translation>Entrenamiento de movimiento imaginado</translation>
    </message>
    <message>
        <source>Imagine walking along this route and through the door.</source>
        <translation>Imagine que recorre este camino y cruza la puerta.</translation>
    </message>
    <message>
        <source>Picture the hourglass turning as the arrow shows.</source>
        <translation>Imagine el reloj de arena girando como indica la flecha.</translation>
    </message>
    <message>
        <source>Work it out in your head.</source>
        <translation>Calcúlelo mentalmente.</translation>
    </message>
    <message>
        <source>Get to know the tasks</source>
        <translation>Conocer las tareas</translation>
    </message>
    <message>
        <source>Watch or listen to an example, and then imagine it yourself. You need no headset for this.</source>
        <translation>Mire o escuche un ejemplo y luego imagínelo. No necesita casco para esto.</translation>
    </message>
    <message>
        <source>A carer can add pictures, sounds or videos. They are then shown instead of the built-in examples.</source>
        <translation>Un cuidador puede añadir imágenes, sonidos o vídeos. Se muestran en lugar de los ejemplos incluidos.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Remove “{name}”?</source>
        <translation>¿Quitar «{name}»?</translation>
    </message>
    <message>
        <source>This cannot be played.</source>
        <translation>Esto no se puede reproducir.</translation>
    </message>
    <message>
        <source>Trial {number} of {count}</source>
        <translation>Ensayo {number} de {count}</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escuchar</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Mirar</translation>
    </message>
    <message>
        <source>Get ready</source>
        <translation>Prepárese</translation>
    </message>
    <message>
        <source>Imagine</source>
        <translation>Imagine</translation>
    </message>
    <message>
        <source>No EEG headset is chosen.</source>
        <translation>No hay ningún casco de EEG elegido.</translation>
    </message>
    <message>
        <source>Left hand</source>
        <translation>Mano izquierda</translation>
    </message>
    <message>
        <source>Feel your left hand open and close.</source>
        <translation>Sienta cómo su mano izquierda se abre y se cierra.</translation>
    </message>
    <message>
        <source>Right hand</source>
        <translation>Mano derecha</translation>
    </message>
    <message>
        <source>Feel your right hand open and close.</source>
        <translation>Sienta cómo su mano derecha se abre y se cierra.</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>Feel both feet press down and let go.</source>
        <translation>Sienta cómo ambos pies aprietan y sueltan.</translation>
    </message>
    <message>
        <source>Home</source>
        <comment>the mental task of walking through one&apos;s home</comment>
        <translation>Casa</translation>
    </message>
    <message>
        <source>Go through your home, from room to room.</source>
        <translation>Recorra su casa, de cuarto en cuarto.</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Melodía</translation>
    </message>
    <message>
        <source>Hear a tune that you know well.</source>
        <translation>Oiga una melodía que conozca bien.</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Cara</translation>
    </message>
    <message>
        <source>Picture a face: eyes, nose and mouth.</source>
        <translation>Imagine una cara: ojos, nariz y boca.</translation>
    </message>
    <message>
        <source>Hourglass</source>
        <translation>Reloj de arena</translation>
    </message>
    <message>
        <source>Picture an hourglass that turns over.</source>
        <translation>Imagine un reloj de arena que da la vuelta.</translation>
    </message>
    <message>
        <source>Sums</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>Start at 100, and keep taking away 3.</source>
        <translation>Empiece en 100 y vaya restando 3.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Descanso</translation>
    </message>
    <message>
        <source>Relax, and stay attentive.</source>
        <translation>Relájese y siga atento.</translation>
    </message>
    <message>
        <source>Relax, keep still, and look at the cross.</source>
        <translation>Relájese, no se mueva y mire la cruz.</translation>
    </message>
    <message>
        <source>Commands so far: {count}</source>
        <translation>Órdenes hasta ahora: {count}</translation>
    </message>
    <message>
        <source>No command</source>
        <translation>Ninguna orden</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Acierto</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Fallo</translation>
    </message>
    <message>
        <source>Goals: {goals} of {count}</source>
        <translation>Goles: {goals} de {count}</translation>
    </message>
    <message>
        <source>Goal!</source>
        <translation>¡Gol!</translation>
    </message>
    <message>
        <source>No goal</source>
        <translation>No hay gol</translation>
    </message>
    <message>
        <source>This EEG is simulated. It follows the cues by itself.</source>
        <translation>Este EEG es simulado. Sigue las indicaciones por sí solo.</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>Practicar</translation>
    </message>
    <message>
        <source>Handball</source>
        <translation>Balonmano</translation>
    </message>
    <message>
        <source>Give no command</source>
        <translation>No dar ninguna orden</translation>
    </message>
    <message>
        <source>Mental tasks</source>
        <translation>Tareas mentales</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Características</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Try simulated EEG</source>
        <translation>Probar el EEG simulado</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Señales</translation>
    </message>
    <message>
        <source>Imagine each task for as long as its sign shows. Keep your body, jaw and eyes still.</source>
        <translation>Imagine cada tarea mientras se muestre su signo. No mueva el cuerpo, la mandíbula ni los ojos.</translation>
    </message>
    <message numerus="yes">
        <source>It takes about {minutes} minutes.</source>
        <translation>
            <numerusform>Dura {minutes} minuto aproximadamente.</numerusform>
            <numerusform>Dura unos {minutes} minutos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imagine the task that is shown, until the bar reaches its end.</source>
        <translation>Imagine la tarea que se muestra, hasta que la barra llegue a su extremo.</translation>
    </message>
    <message numerus="yes">
        <source>{hits} hits in {count} trials</source>
        <translation>
            <numerusform>{hits} acierto en {count} ensayos</numerusform>
            <numerusform>{hits} aciertos en {count} ensayos</numerusform>
        </translation>
    </message>
    <message>
        <source>Youden index: {index}.</source>
        <translation>Índice de Youden: {index}.</translation>
    </message>
    <message>
        <source>Imagine the task that is shown, to drive the ball into the goal on its side.</source>
        <translation>Imagine la tarea que se muestra, para llevar el balón a la portería de su lado.</translation>
    </message>
    <message>
        <source>To read a page, you must be able to give no command. For one minute, keep the bar away from both ends.</source>
        <translation>Para leer una página, debe poder no dar órdenes. Durante un minuto, mantenga la barra lejos de ambos extremos.</translation>
    </message>
    <message>
        <source>A carer can raise the certainty needed for left and right in the settings.</source>
        <translation>Un cuidador puede subir en los ajustes la certeza necesaria para izquierda y derecha.</translation>
    </message>
    <message>
        <source>You gave few enough commands to read in peace.</source>
        <translation>Dio tan pocas órdenes que podrá leer en paz.</translation>
    </message>
    <message>
        <source>Commands that you did not mean: {count}</source>
        <translation>Órdenes involuntarias: {count}</translation>
    </message>
    <message>
        <source>Imagined movement is not calibrated yet.</source>
        <translation>El movimiento imaginado aún no está calibrado.</translation>
    </message>
    <message>
        <source>Your calibration is loading…</source>
        <translation>Su calibración se está cargando…</translation>
    </message>
    <message>
        <source>Expected accuracy: {percent}%.</source>
        <translation>Precisión esperada: {percent} %.</translation>
    </message>
    <message>
        <source>Calibrate again to use this method.</source>
        <translation>Calibre de nuevo para usar este método.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, you cannot choose reliably yet.</source>
        <translation>Con un {percent} % de órdenes correctas, aún no puede elegir con fiabilidad.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, a link takes about {link}, and a Yes about {yes}.</source>
        <translation>Con un {percent} % de órdenes correctas, un enlace lleva unas {link}, y un Sí unas {yes}.</translation>
    </message>
    <message>
        <source>{count} commands ({seconds} s)</source>
        <translation>{count} órdenes ({seconds} s)</translation>
    </message>
    <message>
        <source>{count} commands ({minutes} min)</source>
        <translation>{count} órdenes ({minutes} min)</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
    <message>
        <source>Practise giving no command</source>
        <translation>Practicar no dar órdenes</translation>
    </message>
    <message>
        <source>Waiting for EEG…</source>
        <translation>Esperando el EEG…</translation>
    </message>
    <message>
        <source>The stronger the colour, the more your tasks differ. Dots mark the signals that the computer uses.</source>
        <translation>Cuanto más fuerte el color, más difieren sus tareas. Los puntos marcan las señales que usa el ordenador.</translation>
    </message>
    <message>
        <source>Each day of practice will show here.</source>
        <translation>Cada día de práctica aparecerá aquí.</translation>
    </message>
    <message>
        <source>Choose the tasks to calibrate. The two that differ most will mean left and right.</source>
        <translation>Elija las tareas que calibrar. Las dos que más difieran serán izquierda y derecha.</translation>
    </message>
    <message>
        <source>Keep at least one task.</source>
        <translation>Deje al menos una tarea.</translation>
    </message>
    <message>
        <source>Muscles near {names} tense with the tasks.</source>
        <translation>Unos músculos cerca de {names} se tensan con las tareas.</translation>
    </message>
    <message>
        <source>The computer may be reading muscles instead of the brain. Relax, and calibrate again.</source>
        <translation>Puede que el ordenador lea los músculos en vez del cerebro. Relájese y calibre de nuevo.</translation>
    </message>
    <message>
        <source>Use it anyway</source>
        <translation>Usarlo igualmente</translation>
    </message>
    <message>
        <source>What tells your tasks apart</source>
        <translation>Lo que distingue sus tareas</translation>
    </message>
    <message>
        <source>{first} or {second}: {percent}% right</source>
        <translation>{first} o {second}: {percent} % de aciertos</translation>
    </message>
    <message>
        <source>The score (Youden index) is 0 for guessing, and 1 for no misses.</source>
        <translation>La puntuación (índice de Youden) es 0 para el azar y 1 sin fallos.</translation>
    </message>
    <message>
        <source>You are ready to browse by imagined movement.</source>
        <translation>Ya puede navegar con movimiento imaginado.</translation>
    </message>
    <message>
        <source>You are ready after two practice days in a row at 0.4 or more. So far: {count}.</source>
        <translation>Hacen falta dos días seguidos de práctica con 0,4 o más. Hasta ahora: {count}.</translation>
    </message>
    <message>
        <source>{name} is larger than {size} MB.</source>
        <translation>{name} ocupa más de {size} MB.</translation>
    </message>
    <message>
        <source>Alert the carer if a device fails</source>
        <translation>Avisar al cuidador si falla un dispositivo</translation>
    </message>
    <message>
        <source>A chime and a phone message say when the person cannot call. Leave it on if they are ever alone.</source>
        <translation>Un timbre y un mensaje avisan cuando la persona no puede llamar. Déjelo activado si alguna vez está sola.</translation>
    </message>
    <message>
        <source>The eye tracker has stopped working.</source>
        <translation>El seguidor ocular ha dejado de funcionar.</translation>
    </message>
    <message>
        <source>The head pointer has stopped working.</source>
        <translation>El puntero de cabeza ha dejado de funcionar.</translation>
    </message>
    <message>
        <source>The headset has stopped working, or electrodes that are needed have failed.</source>
        <translation>El casco ha dejado de funcionar, o han fallado electrodos necesarios.</translation>
    </message>
    <message>
        <source>The switch has stopped working.</source>
        <translation>El pulsador ha dejado de funcionar.</translation>
    </message>
    <message>
        <source>Another window is in the way of GazeBrowser.</source>
        <translation>Otra ventana tapa GazeBrowser.</translation>
    </message>
    <message>
        <source>The person may be unable to call for help.</source>
        <translation>Puede que la persona no pueda pedir ayuda.</translation>
    </message>
    <message>
        <source>Carer: press any key to stop the chime.</source>
        <translation>Cuidador: pulse una tecla para parar el timbre.</translation>
    </message>
    <message>
        <source>Media</source>
        <translation>Multimedia</translation>
    </message>
    <message>
        <source>Kodi&apos;s address</source>
        <translation>Dirección de Kodi</translation>
    </message>
    <message>
        <source>Where the Kodi media centre is found. Change it only if Kodi runs on another computer.</source>
        <translation>Dónde está el centro multimedia Kodi. Cámbiela solo si Kodi está en otro ordenador.</translation>
    </message>
    <message>
        <source>Time for each photo</source>
        <translation>Tiempo de cada foto</translation>
    </message>
    <message>
        <source>How long each photo stays in a slide show. Raise it for more time to look.</source>
        <translation>Cuánto dura cada foto en una presentación. Auméntelo para mirar más tiempo.</translation>
    </message>
    <message>
        <source>Slide shows, and the Kodi media centre.</source>
        <translation>Las presentaciones y el centro multimedia Kodi.</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Libros</translation>
    </message>
    <message>
        <source>Read aloud</source>
        <translation>Leer en voz alta</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Música</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>Vídeos</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Playlists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>Choose “Add” to enter a station&apos;s name and web address, or load a list of stations.</source>
        <translation>Elija «Añadir» para escribir el nombre y la dirección de una emisora, o cargue una lista de emisoras.</translation>
    </message>
    <message>
        <source>Choose “Load a list” to bring in a playlist from an M3U or PLS file.</source>
        <translation>Elija «Cargar una lista» para traer una lista de un archivo M3U o PLS.</translation>
    </message>
    <message>
        <source>Choose “Add” to bring in a book from an EPUB or text file.</source>
        <translation>Elija «Añadir» para traer un libro de un archivo EPUB o de texto.</translation>
    </message>
    <message>
        <source>Now playing</source>
        <translation>Sonando ahora</translation>
    </message>
    <message>
        <source>Copy files into this folder, or use “Choose a folder” to show another one.</source>
        <translation>Copie archivos en esta carpeta, o use «Elegir una carpeta» para mostrar otra.</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Elegir una carpeta</translation>
    </message>
    <message>
        <source>Choose what to remove.</source>
        <translation>Elija qué quitar.</translation>
    </message>
    <message>
        <source>Load a list</source>
        <translation>Cargar una lista</translation>
    </message>
    <message>
        <source>Go on reading</source>
        <translation>Seguir leyendo</translation>
    </message>
    <message>
        <source>Go on listening</source>
        <translation>Seguir escuchando</translation>
    </message>
    <message>
        <source>Back in Kodi</source>
        <translation>Atrás en Kodi</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Más alto</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Silenciar</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Más bajo</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Retroceder</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Fast forward</source>
        <translation>Avance rápido</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Kodi does not answer at {address}. Start it, and allow remote control in its settings.</source>
        <translation>Kodi no responde en {address}. Inícielo y permita el control remoto en sus ajustes.</translation>
    </message>
    <message>
        <source>Nothing is playing.</source>
        <translation>No se reproduce nada.</translation>
    </message>
    <message>
        <source>Pause playback</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Resume playback</source>
        <translation>Seguir reproduciendo</translation>
    </message>
    <message>
        <source>Left out, since it cannot be played ({count}): {names}</source>
        <translation>Omitidos, por no poder reproducirse ({count}): {names}</translation>
    </message>
    <message>
        <source>An address starts with http:// or https://.</source>
        <translation>Una dirección empieza por http:// o https://.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Saltar</translation>
    </message>
    <message>
        <source>The sound system is not responding.</source>
        <translation>El sistema de sonido no responde.</translation>
    </message>
    <message>
        <source>{name} holds more than {count} MB of text.</source>
        <translation>{name} contiene más de {count} MB de texto.</translation>
    </message>
    <message>
        <source>Better words and voices</source>
        <translation>Mejores palabras y voces</translation>
    </message>
    <message>
        <source>Download a natural voice and better word suggestions.</source>
        <translation>Descargar una voz natural y mejores sugerencias de palabras.</translation>
    </message>
    <message>
        <source>{name} is ready.</source>
        <translation>{name} está listo.</translation>
    </message>
    <message>
        <source>Face model for the camera</source>
        <translation>Modelo facial para la cámara</translation>
    </message>
    <message>
        <source>These are optional. Nothing that you write leaves this computer.</source>
        <translation>Son opcionales. Nada de lo que escribe sale de este ordenador.</translation>
    </message>
    <message>
        <source>Add your own voice</source>
        <translation>Añadir su propia voz</translation>
    </message>
    <message>
        <source>It is being prepared…</source>
        <translation>Se está preparando…</translation>
    </message>
    <message>
        <source>It is on this computer.</source>
        <translation>Está en este ordenador.</translation>
    </message>
    <message>
        <source>It comes from {site}.</source>
        <translation>Viene de {site}.</translation>
    </message>
    <message>
        <source>Licence: {name}</source>
        <translation>Licencia: {name}</translation>
    </message>
    <message>
        <source>From a folder</source>
        <translation>Desde una carpeta</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Descargar</translation>
    </message>
    <message>
        <source>The disk is too full. Free {size} MB, and try again.</source>
        <translation>El disco está demasiado lleno. Libere {size} MB y reinténtelo.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB.</source>
        <translation>{name} es demasiado grande. El límite es {size} MB.</translation>
    </message>
    <message>
        <source>{name} is not a Piper voice, or it is damaged.</source>
        <translation>{name} no es una voz de Piper, o está dañado.</translation>
    </message>
    <message>
        <source>The model cannot be stored in {folder}: {reason}.</source>
        <translation>El modelo no se puede guardar en {folder}: {reason}.</translation>
    </message>
    <message>
        <source>{name} arrived damaged, and was thrown away. Try again.</source>
        <translation>{name} llegó dañado y se descartó. Reinténtelo.</translation>
    </message>
    <message>
        <source>{folder} holds no {name}.</source>
        <translation>{folder} no contiene {name}.</translation>
    </message>
    <message>
        <source>{name} is damaged, or is the wrong file. Download it again.</source>
        <translation>{name} está dañado o no es el archivo correcto. Descárguelo otra vez.</translation>
    </message>
    <message>
        <source>{folder} holds several voices. Choose one .onnx file.</source>
        <translation>{folder} contiene varias voces. Elija un archivo .onnx.</translation>
    </message>
    <message>
        <source>{site} answered with error {code}. Try later, or add it from a folder.</source>
        <translation>{site} respondió con el error {code}. Pruebe más tarde o añádalo desde una carpeta.</translation>
    </message>
    <message>
        <source>The download from {site} was interrupted. Check the internet and try again. It will continue where it stopped.</source>
        <translation>La descarga desde {site} se interrumpió. Revise internet y reinténtelo. Seguirá donde se quedó.</translation>
    </message>
    <message>
        <source>{site} could not be reached. If the Wi-Fi wants a sign-in, open any page and sign in. Then try again, and the download will continue.</source>
        <translation>No se pudo llegar a {site}. Si la wifi pide iniciar sesión, abra una página y hágalo. Luego reinténtelo y la descarga seguirá.</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Noche</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Insert a note</source>
        <translation>Insertar una nota</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>New note</source>
        <translation>Nota nueva</translation>
    </message>
    <message>
        <source>A letter or a list. It is saved as you write.</source>
        <translation>Una carta o una lista. Se guarda mientras escribe.</translation>
    </message>
    <message>
        <source>Deleted and unsent</source>
        <translation>Borrados y sin enviar</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Escribir</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Save as a file</source>
        <translation>Guardar como archivo</translation>
    </message>
    <message>
        <source>The note is now under Deleted and unsent.</source>
        <translation>La nota está ahora en Borrados y sin enviar.</translation>
    </message>
    <message>
        <source>Choose a text to keep it as a note.</source>
        <translation>Elija un texto para conservarlo como nota.</translation>
    </message>
    <message>
        <source>A text that you delete, clear or leave unsent waits here.</source>
        <translation>Un texto que borre, vacíe o no envíe espera aquí.</translation>
    </message>
    <message>
        <source>Remove all these texts for good?</source>
        <translation>¿Quitar todos estos textos para siempre?</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vaciar</translation>
    </message>
    <message>
        <source>Write a note first, under Menu, Notes.</source>
        <translation>Escriba primero una nota, en Menú, Notas.</translation>
    </message>
    <message>
        <source>Read notifications aloud</source>
        <translation>Leer las notificaciones en voz alta</translation>
    </message>
    <message>
        <source>Messages from sites are spoken as they arrive. Leave it off if others should not hear them.</source>
        <translation>Los mensajes de los sitios se leen al llegar. Déjelo desactivado si otros no deben oírlos.</translation>
    </message>
    <message>
        <source>A message from {site}</source>
        <translation>Un mensaje de {site}</translation>
    </message>
    <message>
        <source>Notifications</source>
        <translation>Notificaciones</translation>
    </message>
    <message>
        <source>Messages from sites collect here, once you have allowed a site to send them.</source>
        <translation>Los mensajes de los sitios se reúnen aquí, cuando haya permitido a un sitio enviarlos.</translation>
    </message>
    <message>
        <source>Stop when sure</source>
        <translation>Parar al estar seguro</translation>
    </message>
    <message>
        <source>Fixed repetitions</source>
        <translation>Repeticiones fijas</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Caras</translation>
    </message>
    <message>
        <source>Family photos</source>
        <translation>Fotos de familia</translation>
    </message>
    <message>
        <source>Plain highlights</source>
        <translation>Resaltado simple</translation>
    </message>
    <message>
        <source>Scattered groups</source>
        <translation>Grupos dispersos</translation>
    </message>
    <message>
        <source>Rows and columns</source>
        <translation>Filas y columnas</translation>
    </message>
    <message>
        <source>On the right</source>
        <translation>A la derecha</translation>
    </message>
    <message>
        <source>On the left</source>
        <translation>A la izquierda</translation>
    </message>
    <message>
        <source>On a second screen</source>
        <translation>En una segunda pantalla</translation>
    </message>
    <message>
        <source>P300</source>
        <translation>P300</translation>
    </message>
    <message>
        <source>Flashing stops once the choice is clear, or after a fixed number. Fixed repetitions are meant for studies.</source>
        <translation>Los destellos paran cuando la elección está clara, o tras un número fijo. Las repeticiones fijas son para estudios.</translation>
    </message>
    <message>
        <source>What the flashes show</source>
        <translation>Qué muestran los destellos</translation>
    </message>
    <message>
        <source>Faces usually give the clearest brain response. Calibrate again after a change.</source>
        <translation>Las caras suelen dar la respuesta cerebral más clara. Calibre de nuevo tras un cambio.</translation>
    </message>
    <message>
        <source>Flash pattern</source>
        <translation>Patrón de destellos</translation>
    </message>
    <message>
        <source>Which cells flash together. Leave it on Automatic unless a study needs another pattern.</source>
        <translation>Qué casillas destellan juntas. Déjelo en Automático salvo que un estudio pida otro patrón.</translation>
    </message>
    <message>
        <source>Place of the flashing grid</source>
        <translation>Lugar de la cuadrícula</translation>
    </message>
    <message>
        <source>Where the flashing cells stand. Choose the side that the person sees best.</source>
        <translation>Dónde están las casillas que destellan. Elija el lado que la persona vea mejor.</translation>
    </message>
    <message>
        <source>Length of a flash</source>
        <translation>Duración de un destello</translation>
    </message>
    <message>
        <source>How long each flash lasts. Raise it if the person misses flashes, and then calibrate again.</source>
        <translation>Cuánto dura cada destello. Auméntela si la persona se pierde destellos, y luego calibre de nuevo.</translation>
    </message>
    <message>
        <source>Time between flashes</source>
        <translation>Tiempo entre destellos</translation>
    </message>
    <message>
        <source>The gap between two flashes. Raise it if they come too fast to count, and then calibrate again.</source>
        <translation>El intervalo entre dos destellos. Auméntelo si van muy rápido para contarlos, y luego calibre de nuevo.</translation>
    </message>
    <message>
        <source>Time between choices</source>
        <translation>Tiempo entre elecciones</translation>
    </message>
    <message>
        <source>The pause for finding the next cell. Raise it if the flashes start before the person is ready.</source>
        <translation>La pausa para encontrar la siguiente casilla. Auméntela si los destellos empiezan antes de que la persona esté lista.</translation>
    </message>
    <message>
        <source>Delay of the screen</source>
        <translation>Retardo de la pantalla</translation>
    </message>
    <message>
        <source>How late the screen shows a flash. Change it only if an expert has measured it.</source>
        <translation>Con cuánto retraso muestra la pantalla un destello. Cámbielo solo si un experto lo ha medido.</translation>
    </message>
    <message>
        <source>Repetitions in calibration</source>
        <translation>Repeticiones en la calibración</translation>
    </message>
    <message>
        <source>How often each letter flashes in a calibration. More takes longer, but helps with a weak signal.</source>
        <translation>Cuántas veces destella cada letra al calibrar. Más tarda más, pero ayuda con una señal débil.</translation>
    </message>
    <message>
        <source>Learn from my choices</source>
        <translation>Aprender de mis elecciones</translation>
    </message>
    <message>
        <source>The computer keeps learning the brain&apos;s response during use. Turn it off if choosing gets worse.</source>
        <translation>El ordenador sigue aprendiendo la respuesta del cerebro con el uso. Desactívelo si elegir empeora.</translation>
    </message>
    <message>
        <source>The look and the pace of the flashes, and their calibration.</source>
        <translation>El aspecto y el ritmo de los destellos, y su calibración.</translation>
    </message>
    <message>
        <source>Gaze with P300</source>
        <translation>Mirada con P300</translation>
    </message>
    <message>
        <source>With the eyes and brain signals</source>
        <translation>Con los ojos y señales cerebrales</translation>
    </message>
    <message>
        <source>For eyes that cannot aim well. It needs an eye tracker and an EEG headset.</source>
        <translation>Para ojos que no apuntan bien. Necesita un seguidor ocular y un casco de EEG.</translation>
    </message>
    <message>
        <source>Look at what you want, and count its flashes.</source>
        <translation>Mire lo que quiere y cuente sus destellos.</translation>
    </message>
    <message>
        <source>Keep looking at “Call for help”, and count its flashes.</source>
        <translation>Siga mirando «Pedir ayuda» y cuente sus destellos.</translation>
    </message>
    <message>
        <source>By watching flashes (P300)</source>
        <translation>Mirando destellos (P300)</translation>
    </message>
    <message>
        <source>For a person who can see but cannot move. It needs an EEG headset.</source>
        <translation>Para quien ve pero no puede moverse. Necesita un casco de EEG.</translation>
    </message>
    <message>
        <source>Find the cell for what you want, and count its flashes.</source>
        <translation>Busque la casilla de lo que quiere y cuente sus destellos.</translation>
    </message>
    <message>
        <source>In the P300 calibration, the person counts flashes for some minutes, so that the computer learns their brain&apos;s response.</source>
        <translation>En la calibración P300, la persona cuenta destellos unos minutos, para que el ordenador aprenda la respuesta de su cerebro.</translation>
    </message>
    <message>
        <source>The check failed. Check the electrodes and calibrate again.</source>
        <translation>La prueba ha fallado. Revise los electrodos y calibre de nuevo.</translation>
    </message>
    <message>
        <source>The check went well.</source>
        <translation>La prueba ha ido bien.</translation>
    </message>
    <message>
        <source>Look at {letter} and count its flashes.</source>
        <translation>Mire {letter} y cuente sus destellos.</translation>
    </message>
    <message>
        <source>Simulated EEG: keep the pointer on {letter}.</source>
        <translation>EEG simulado: mantenga el puntero en {letter}.</translation>
    </message>
    <message>
        <source>This EEG is simulated. It responds to the cell under the mouse pointer.</source>
        <translation>Este EEG es simulado. Responde a la casilla bajo el puntero del ratón.</translation>
    </message>
    <message>
        <source>Letters are marked in turn. Look at each, keep still, and count its flashes.</source>
        <translation>Se marcan letras por turno. Mire cada una sin moverse y cuente sus destellos.</translation>
    </message>
    <message>
        <source>Choose Calibrate P300 in the menu.</source>
        <translation>Elija Calibrar P300 en el menú.</translation>
    </message>
    <message>
        <source>The eye tracker or the mouse works meanwhile.</source>
        <translation>Mientras tanto funciona el seguidor ocular o el ratón.</translation>
    </message>
    <message>
        <source>Many choices went wrong.</source>
        <translation>Muchas elecciones salieron mal.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. The eye tracker or the mouse works meanwhile.</source>
        <translation>No hay ningún casco de EEG elegido. Mientras tanto funciona el seguidor ocular o el ratón.</translation>
    </message>
    <message>
        <source>The warning about flashing light has not been accepted yet.</source>
        <translation>Aún no se ha aceptado el aviso sobre luces intermitentes.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was clicked.</source>
        <translation>La página cambió, así que no se hizo clic en nada.</translation>
    </message>
    <message>
        <source>Point at a cell.</source>
        <translation>Apunte a una casilla.</translation>
    </message>
    <message>
        <source>Look at a cell and count its flashes.</source>
        <translation>Mire una casilla y cuente sus destellos.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Chosen: {name}</source>
        <translation>Elegido: {name}</translation>
    </message>
    <message>
        <source>Calibrate P300</source>
        <translation>Calibrar P300</translation>
    </message>
    <message>
        <source>Simulated EEG</source>
        <translation>EEG simulado</translation>
    </message>
    <message>
        <source>Add photos</source>
        <translation>Añadir fotos</translation>
    </message>
    <message>
        <source>Copy close-up photos of familiar faces into {folder}. Then calibrate again.</source>
        <translation>Copie primeros planos de caras conocidas en {folder}. Luego calibre de nuevo.</translation>
    </message>
    <message>
        <source>Use photos</source>
        <translation>Usar fotos</translation>
    </message>
    <message>
        <source>P300 is not calibrated yet.</source>
        <translation>El P300 aún no está calibrado.</translation>
    </message>
    <message>
        <source>Getting ready…</source>
        <translation>Preparando…</translation>
    </message>
    <message>
        <source>The decoder {name} was not found. Start its program.</source>
        <translation>No se encontró el decodificador {name}. Inicie su programa.</translation>
    </message>
    <message>
        <source>The decoder {name} must send two channels: the flash&apos;s id and its score.</source>
        <translation>El decodificador {name} debe enviar dos canales: el id del destello y su puntuación.</translation>
    </message>
    <message>
        <source>The decoder {name} sends no scores.</source>
        <translation>El decodificador {name} no envía puntuaciones.</translation>
    </message>
    <message>
        <source>There are no photos in {folder}.</source>
        <translation>No hay fotos en {folder}.</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Toda la página</translation>
    </message>
    <message>
        <source>None of these</source>
        <translation>Ninguno de estos</translation>
    </message>
    <message>
        <source>Show links</source>
        <translation>Mostrar enlaces</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Check the electrodes</source>
        <translation>Revise los electrodos</translation>
    </message>
    <message>
        <source>Adjust the marked electrodes first.</source>
        <translation>Ajuste primero los electrodos marcados.</translation>
    </message>
    <message>
        <source>Start anyway</source>
        <translation>Empezar igualmente</translation>
    </message>
    <message>
        <source>Letter {number} of {count}</source>
        <translation>Letra {number} de {count}</translation>
    </message>
    <message>
        <source>Your letter</source>
        <translation>Su letra</translation>
    </message>
    <message>
        <source>Other letters</source>
        <translation>Otras letras</translation>
    </message>
    <message>
        <source>Your response to the flashes</source>
        <translation>Su respuesta a los destellos</translation>
    </message>
    <message>
        <source>Calibrate again</source>
        <translation>Calibrar de nuevo</translation>
    </message>
    <message>
        <source>The result is not good enough to use the browser. Check the electrodes, rest, and try again.</source>
        <translation>El resultado no basta para usar el navegador. Revise los electrodos, descanse y reinténtelo.</translation>
    </message>
    <message>
        <source>Passkeys and security keys cannot be used here. Choose another way to sign in.</source>
        <translation>Aquí no se pueden usar llaves de acceso ni de seguridad. Elija otra forma de iniciar sesión.</translation>
    </message>
    <message>
        <source>This site asks for a personal certificate, which cannot be used here.</source>
        <translation>Este sitio pide un certificado personal, que no se puede usar aquí.</translation>
    </message>
    <message>
        <source>This page may not share or record the screen.</source>
        <translation>Esta página no puede compartir ni grabar la pantalla.</translation>
    </message>
    <message>
        <source>This page may not open or save files by itself.</source>
        <translation>Esta página no puede abrir ni guardar archivos por sí sola.</translation>
    </message>
    <message>
        <source>Printing is not possible here.</source>
        <translation>Aquí no se puede imprimir.</translation>
    </message>
    <message>
        <source>This link needs another program, which cannot be opened here.</source>
        <translation>Este enlace necesita otro programa, que no se puede abrir aquí.</translation>
    </message>
    <message>
        <source>This video is copy-protected (DRM), so this browser cannot play it.</source>
        <translation>Este vídeo está protegido (DRM), así que este navegador no puede reproducirlo.</translation>
    </message>
    <message>
        <source>This document is a scan. It holds no text that could be read aloud or searched.</source>
        <translation>Este documento es un escaneo. No tiene texto que leer en voz alta o buscar.</translation>
    </message>
    <message>
        <source>This document is very long. Only its first part can be read aloud or searched.</source>
        <translation>Este documento es muy largo. Solo su primera parte se puede leer en voz alta o buscar.</translation>
    </message>
    <message>
        <source>This document&apos;s text and links could not be read. Use the magnifier to click a link.</source>
        <translation>No se pudieron leer el texto y los enlaces de este documento. Use la lupa para pulsar un enlace.</translation>
    </message>
    <message>
        <source>This page opened a window that needs a mouse, so it was closed. Try Page tools, Keys.</source>
        <translation>Esta página abrió una ventana que necesita ratón y se cerró. Pruebe Herramientas, Teclas.</translation>
    </message>
    <message>
        <source>The page changed that choice back. Check what it shows now.</source>
        <translation>La página deshizo esa elección. Revise lo que muestra ahora.</translation>
    </message>
    <message>
        <source>The page did not change that tick box.</source>
        <translation>La página no cambió esa casilla.</translation>
    </message>
    <message>
        <source>The page removed some of your text. Check what it shows now.</source>
        <translation>La página quitó parte de su texto. Revise lo que muestra ahora.</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Copiado.</translation>
    </message>
    <message>
        <source>A pop-up with an advert was blocked.</source>
        <translation>Se bloqueó una ventana con publicidad.</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Permisos</translation>
    </message>
    <message>
        <source>See and change what sites are allowed to use.</source>
        <translation>Ver y cambiar lo que los sitios pueden usar.</translation>
    </message>
    <message>
        <source>Your location</source>
        <translation>Su ubicación</translation>
    </message>
    <message>
        <source>Access to copied text</source>
        <translation>Acceso al texto copiado</translation>
    </message>
    <message>
        <source>This computer&apos;s fonts</source>
        <translation>Las fuentes de este ordenador</translation>
    </message>
    <message>
        <source>Choose an answer to change it.</source>
        <translation>Elija una respuesta para cambiarla.</translation>
    </message>
    <message>
        <source>No site has a permission yet. Sites ask for the camera and the microphone at each visit.</source>
        <translation>Ningún sitio tiene aún permiso. Los sitios piden la cámara y el micrófono en cada visita.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Permitido</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Denegado</translation>
    </message>
    <message>
        <source>If the site does not notice the change, reload its page.</source>
        <translation>Si el sitio no nota el cambio, recargue su página.</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>Denegar</translation>
    </message>
    <message>
        <source>Ask me again</source>
        <translation>Volver a preguntar</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Permitir</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>Robot</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>How fast the practice robot drives. Lower it for a beginner.</source>
        <translation>Lo rápido que va el robot de práctica. Bájela para un principiante.</translation>
    </message>
    <message>
        <source>Turn for each command</source>
        <translation>Giro por orden</translation>
    </message>
    <message>
        <source>How far the robot turns at each command. Lower it for narrow rooms.</source>
        <translation>Cuánto gira el robot con cada orden. Bájelo para cuartos estrechos.</translation>
    </message>
    <message>
        <source>Robotino&apos;s address</source>
        <translation>Dirección del Robotino</translation>
    </message>
    <message>
        <source>The network address of a real Robotino robot. Leave it empty to use the simulated one.</source>
        <translation>La dirección de red de un Robotino real. Déjela vacía para usar el simulado.</translation>
    </message>
    <message>
        <source>The robot on which steering is practised.</source>
        <translation>El robot con el que se practica la conducción.</translation>
    </message>
    <message>
        <source>Practice flat</source>
        <translation>Piso de práctica</translation>
    </message>
    <message>
        <source>Bedroom</source>
        <translation>Dormitorio</translation>
    </message>
    <message>
        <source>Bathroom</source>
        <translation>Baño</translation>
    </message>
    <message>
        <source>Kitchen</source>
        <translation>Cocina</translation>
    </message>
    <message>
        <source>Living room</source>
        <translation>Salón</translation>
    </message>
    <message>
        <source>Carer&apos;s room</source>
        <translation>Cuarto del cuidador</translation>
    </message>
    <message>
        <source>Hall</source>
        <translation>Recibidor</translation>
    </message>
    <message>
        <source>Terrace</source>
        <translation>Terraza</translation>
    </message>
    <message>
        <source>Choose Start, and the robot moves forward by itself.</source>
        <translation>Elija Empezar y el robot avanza solo.</translation>
    </message>
    <message>
        <source>Left and right turn it. To stop, give left, right, left, right.</source>
        <translation>Izquierda y derecha lo giran. Para parar, dé izquierda, derecha, izquierda, derecha.</translation>
    </message>
    <message>
        <source>It keeps away from obstacles by itself.</source>
        <translation>Evita los obstáculos por sí solo.</translation>
    </message>
    <message>
        <source>The robot does not avoid obstacles by itself.</source>
        <translation>El robot no evita los obstáculos por sí solo.</translation>
    </message>
    <message>
        <source>Your signal was lost, so the robot has stopped.</source>
        <translation>Se perdió su señal, así que el robot se ha parado.</translation>
    </message>
    <message>
        <source>Target {number} of {count}</source>
        <translation>Meta {number} de {count}</translation>
    </message>
    <message>
        <source>Drive the robot</source>
        <translation>Conducir el robot</translation>
    </message>
    <message>
        <source>Drive by hand</source>
        <translation>Conducir a mano</translation>
    </message>
    <message>
        <source>Target reached. The robot is back at the start.</source>
        <translation>Meta alcanzada. El robot ha vuelto al inicio.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Hecho.</translation>
    </message>
    <message>
        <source>Choose “{name}”.</source>
        <translation>Elija «{name}».</translation>
    </message>
    <message>
        <source>Task {number} of {count}</source>
        <translation>Tarea {number} de {count}</translation>
    </message>
    <message>
        <source>That was not the command that was asked for. To leave the marked route, give it three times in a row.</source>
        <translation>Esa no era la orden pedida. Para salir del camino marcado, dela tres veces seguidas.</translation>
    </message>
    <message>
        <source>Best: {percent}%</source>
        <translation>Mejor: {percent} %</translation>
    </message>
    <message>
        <source>Look around</source>
        <translation>Explorar</translation>
    </message>
    <message>
        <source>For comparison</source>
        <translation>Para comparar</translation>
    </message>
    <message>
        <source>A real robot</source>
        <translation>Un robot real</translation>
    </message>
    <message>
        <source>Give its address in the settings.</source>
        <translation>Indique su dirección en los ajustes.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} tasks done</source>
        <translation>
            <numerusform>{done} de {count} tareas hecha</numerusform>
            <numerusform>{done} de {count} tareas hechas</numerusform>
        </translation>
    </message>
    <message>
        <source>Right commands: {percent}%.</source>
        <translation>Órdenes correctas: {percent} %.</translation>
    </message>
    <message>
        <source>Heart rate: {rate} a minute.</source>
        <translation>Frecuencia cardiaca: {rate} por minuto.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. The bars show each task.</source>
        <translation>Rendimiento: {percent} %. Las barras muestran cada tarea.</translation>
    </message>
    <message>
        <source>That was run {number} of {count}. You move on at 70% right.</source>
        <translation>Fue la serie {number} de {count}. Se avanza con un 70 % de aciertos.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} targets reached</source>
        <translation>
            <numerusform>{done} de {count} metas alcanzada</numerusform>
            <numerusform>{done} de {count} metas alcanzadas</numerusform>
        </translation>
    </message>
    <message>
        <source>Distance: {metres} m. Time: {seconds} s. Collisions: {count}.</source>
        <translation>Distancia: {metres} m. Tiempo: {seconds} s. Choques: {count}.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. At 100%, your route is as short as one driven by hand.</source>
        <translation>Rendimiento: {percent} %. Con un 100 %, su ruta es tan corta como una conducida a mano.</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Otra vez</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>Girar a la izquierda</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>Girar a la derecha</translation>
    </message>
    <message>
        <source>The camera is sending no picture.</source>
        <translation>La cámara no envía imagen.</translation>
    </message>
    <message>
        <source>The robot does not answer.</source>
        <translation>El robot no responde.</translation>
    </message>
    <message>
        <source>The robot&apos;s distance sensors have stopped responding.</source>
        <translation>Los sensores de distancia del robot han dejado de responder.</translation>
    </message>
    <message>
        <source>The robot has touched something.</source>
        <translation>El robot ha tocado algo.</translation>
    </message>
    <message>
        <source>No command came for half a minute.</source>
        <translation>No llegó ninguna orden en medio minuto.</translation>
    </message>
    <message>
        <source>Get to know the commands</source>
        <translation>Conocer las órdenes</translation>
    </message>
    <message>
        <source>Follow the marked way through the boards, and see what each choice does. Nothing is scored.</source>
        <translation>Siga el camino marcado por los tableros y vea qué hace cada elección. Nada puntúa.</translation>
    </message>
    <message>
        <source>Adapt</source>
        <translation>Adaptarse</translation>
    </message>
    <message>
        <source>Follow the marked way. A wrong command does nothing. You move on at 70% right, or after four runs.</source>
        <translation>Siga el camino marcado. Una orden errónea no hace nada. Se avanza con un 70 % de aciertos o tras cuatro series.</translation>
    </message>
    <message>
        <source>A sunny morning</source>
        <translation>Una mañana de sol</translation>
    </message>
    <message>
        <source>You wake up in bed. Follow the marked way to dress, wash and have breakfast.</source>
        <translation>Se despierta en la cama. Siga el camino marcado para vestirse, lavarse y desayunar.</translation>
    </message>
    <message>
        <source>Friends for dinner</source>
        <translation>Amigos a cenar</translation>
    </message>
    <message>
        <source>Answer what happens. No way is marked now, and every command counts.</source>
        <translation>Responda a lo que ocurre. Ya no hay camino marcado y cada orden cuenta.</translation>
    </message>
    <message>
        <source>The doorbell rings.</source>
        <translation>Suena el timbre.</translation>
    </message>
    <message>
        <source>Your friend says hello.</source>
        <translation>Su amigo saluda.</translation>
    </message>
    <message>
        <source>Someone pours water.</source>
        <translation>Alguien sirve agua.</translation>
    </message>
    <message>
        <source>The others wash their hands.</source>
        <translation>Los demás se lavan las manos.</translation>
    </message>
    <message>
        <source>Dinner sizzles in the pan.</source>
        <translation>La cena chisporrotea en la sartén.</translation>
    </message>
    <message>
        <source>Your friend says goodbye.</source>
        <translation>Su amigo se despide.</translation>
    </message>
    <message>
        <source>Your belly rumbles.</source>
        <translation>Le suenan las tripas.</translation>
    </message>
    <message>
        <source>Someone is brushing their teeth.</source>
        <translation>Alguien se cepilla los dientes.</translation>
    </message>
    <message>
        <source>You yawn.</source>
        <translation>Usted bosteza.</translation>
    </message>
    <message>
        <source>In this practice, the boards control only the flat on the screen, and not your real home.</source>
        <translation>En esta práctica, los tableros solo controlan el piso de la pantalla, no su casa real.</translation>
    </message>
    <message>
        <source>Point and press</source>
        <translation>Apuntar y pulsar</translation>
    </message>
    <message>
        <source>Point, then press</source>
        <translation>Apuntar y luego pulsar</translation>
    </message>
    <message>
        <source>The eyes or the head point, and any switch chooses. It is the fastest way for a person who can do both.</source>
        <translation>Los ojos o la cabeza apuntan, y cualquier pulsador elige. Es lo más rápido para quien puede hacer ambas cosas.</translation>
    </message>
    <message>
        <source>Point at what you want until it is framed, and then press the switch.</source>
        <translation>Apunte a lo que quiere hasta que se enmarque y luego pulse.</translation>
    </message>
    <message>
        <source>Point at “Talk” and press. Then point at “Call for help” and press twice.</source>
        <translation>Apunte a «Hablar» y pulse. Luego apunte a «Pedir ayuda» y pulse dos veces.</translation>
    </message>
    <message>
        <source>Meanwhile, point at a button until it fills.</source>
        <translation>Mientras tanto, apunte a un botón hasta que se llene.</translation>
    </message>
    <message>
        <source>Keep holding to call for help</source>
        <translation>Siga pulsando para pedir ayuda</translation>
    </message>
    <message>
        <source>Press again to confirm</source>
        <translation>Pulse otra vez para confirmar</translation>
    </message>
    <message>
        <source>Which one? Choose it at the side.</source>
        <translation>¿Cuál? Elíjalo en el lateral.</translation>
    </message>
    <message>
        <source>Your gaze, signals, addresses and typing go into a file on this computer. Passwords do not.</source>
        <translation>Su mirada, señales, direcciones y lo que escribe van a un archivo de este ordenador. Las contraseñas no.</translation>
    </message>
    <message>
        <source>Start recording?</source>
        <translation>¿Empezar a grabar?</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Grabar</translation>
    </message>
    <message>
        <source>Recorded to {file}</source>
        <translation>Grabado en {file}</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Dejar de grabar</translation>
    </message>
    <message>
        <source>Save the signals and choices to a file, for an expert or a study.</source>
        <translation>Guardar las señales y elecciones en un archivo, para un experto o un estudio.</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Grabando</translation>
    </message>
    <message>
        <source>Recording has stopped. Is the disk full? ({reason})</source>
        <translation>La grabación se ha parado. ¿Está lleno el disco? ({reason})</translation>
    </message>
    <message>
        <source>No page can be opened, so GazeBrowser will start again shortly. Talk still works.</source>
        <translation>No se puede abrir ninguna página, así que GazeBrowser se reiniciará pronto. Hablar sigue funcionando.</translation>
    </message>
    <message>
        <source>This page was stuck, so its script was stopped.</source>
        <translation>Esta página se atascó, así que se paró su script.</translation>
    </message>
    <message>
        <source>GazeBrowser crashed several times, and has started in safe mode. Your pages are kept under Tabs.</source>
        <translation>GazeBrowser falló varias veces y se ha iniciado en modo seguro. Sus páginas están en Pestañas.</translation>
    </message>
    <message>
        <source>GazeBrowser started again after a problem.</source>
        <translation>GazeBrowser se ha reiniciado tras un problema.</translation>
    </message>
    <message>
        <source>Your unsent text is kept. Choose its field again, or paste it.</source>
        <translation>Su texto sin enviar se conserva. Elija otra vez su campo o péguelo.</translation>
    </message>
    <message>
        <source>The settings could not be read, so the last working ones are in use. {fault}</source>
        <translation>No se pudieron leer los ajustes, así que se usan los últimos válidos. {fault}</translation>
    </message>
    <message>
        <source>History and bookmarks were damaged. The old file is kept as {name}.</source>
        <translation>El historial y los marcadores estaban dañados. El archivo antiguo se conserva como {name}.</translation>
    </message>
    <message>
        <source>Nothing can be saved, so changes will be lost when GazeBrowser closes. Is the disk full? ({reason})</source>
        <translation>No se puede guardar nada, así que los cambios se perderán al cerrar. ¿Está lleno el disco? ({reason})</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>See the words that the keyboard has learned, and remove wrong ones.</source>
        <translation>Ver las palabras que ha aprendido el teclado y quitar las erróneas.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personas</translation>
    </message>
    <message>
        <source>Give each person who uses this computer their own settings.</source>
        <translation>Dar sus propios ajustes a cada persona que use este ordenador.</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Read the warnings from the top bar in full.</source>
        <translation>Leer enteros los avisos de la barra superior.</translation>
    </message>
    <message>
        <source>Import bookmarks</source>
        <translation>Importar marcadores</translation>
    </message>
    <message>
        <source>Bring in bookmarks that another browser has saved as a file.</source>
        <translation>Traer marcadores que otro navegador guardó en un archivo.</translation>
    </message>
    <message>
        <source>Export bookmarks</source>
        <translation>Exportar marcadores</translation>
    </message>
    <message>
        <source>Save the bookmarks as a file for another browser.</source>
        <translation>Guardar los marcadores en un archivo para otro navegador.</translation>
    </message>
    <message>
        <source>Bookmarks imported: {count}</source>
        <translation>Marcadores importados: {count}</translation>
    </message>
    <message>
        <source>Saved as {file}</source>
        <translation>Guardado como {file}</translation>
    </message>
    <message>
        <source>Their settings and their way of choosing will be used.</source>
        <translation>Se usarán sus ajustes y su forma de elegir.</translation>
    </message>
    <message>
        <source>Change to {name}?</source>
        <translation>¿Cambiar a {name}?</translation>
    </message>
    <message>
        <source>All is well.</source>
        <translation>Todo va bien.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Forget all learned words?</source>
        <translation>¿Olvidar todas las palabras aprendidas?</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Borrar todo</translation>
    </message>
    <message>
        <source>{name} holds no bookmarks. Export them from the other browser as HTML.</source>
        <translation>{name} no contiene marcadores. Expórtelos del otro navegador como HTML.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Sin usar</translation>
    </message>
    <message>
        <source>EEG channels</source>
        <translation>Canales de EEG</translation>
    </message>
    <message>
        <source>Choose a channel to name its electrode. Calibrate again after a change.</source>
        <translation>Elija un canal para nombrar su electrodo. Calibre de nuevo tras un cambio.</translation>
    </message>
    <message>
        <source>Choose a channel to leave it out, or to use it again.</source>
        <translation>Elija un canal para dejarlo fuera o volver a usarlo.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Dejar fuera</translation>
    </message>
    <message>
        <source>Electrode of {channel}, such as Cz</source>
        <translation>Electrodo de {channel}, como Cz</translation>
    </message>
    <message>
        <source>At least one channel must stay in use.</source>
        <translation>Al menos un canal debe seguir en uso.</translation>
    </message>
    <message>
        <source>Another channel is called {name}.</source>
        <translation>Otro canal se llama {name}.</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>Dispositivos encontrados</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>No device was found. Start the device&apos;s own program, or choose the device in the settings.</source>
        <translation>No se encontró ningún dispositivo. Inicie su programa o elíjalo en los ajustes.</translation>
    </message>
    <message>
        <source>See whether each device is working.</source>
        <translation>Ver si cada dispositivo funciona.</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Buscar dispositivos</translation>
    </message>
    <message>
        <source>Look for devices that are connected now.</source>
        <translation>Buscar los dispositivos conectados ahora.</translation>
    </message>
    <message>
        <source>Name the headset&apos;s electrodes, or leave a broken one out.</source>
        <translation>Nombrar los electrodos del casco o dejar fuera uno roto.</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sonidos</translation>
    </message>
    <message>
        <source>A soft tick confirms each choice. Turn it off if it annoys. The call for help always rings.</source>
        <translation>Un clic suave confirma cada elección. Desactívelo si molesta. La llamada de ayuda siempre suena.</translation>
    </message>
    <message>
        <source>Do you want to say: {words}?</source>
        <translation>¿Quiere decir: {words}?</translation>
    </message>
    <message>
        <source>Do you want to call for help?</source>
        <translation>¿Quiere pedir ayuda?</translation>
    </message>
    <message>
        <source>Do you want to end the spoken mode, and use the screen?</source>
        <translation>¿Quiere terminar el modo hablado y usar la pantalla?</translation>
    </message>
    <message>
        <source>The spoken mode has ended.</source>
        <translation>El modo hablado ha terminado.</translation>
    </message>
    <message>
        <source>Spoken mode</source>
        <translation>Modo hablado</translation>
    </message>
    <message>
        <source>Yes, no and help, by sound alone</source>
        <translation>Sí, no y ayuda, solo con sonido</translation>
    </message>
    <message>
        <source>Is ice cold?</source>
        <translation>¿Es frío el hielo?</translation>
    </message>
    <message>
        <source>Does a week have seven days?</source>
        <translation>¿Tiene siete días una semana?</translation>
    </message>
    <message>
        <source>Do fish live in water?</source>
        <translation>¿Viven los peces en el agua?</translation>
    </message>
    <message>
        <source>Is sugar sweet?</source>
        <translation>¿Es dulce el azúcar?</translation>
    </message>
    <message>
        <source>Is snow black?</source>
        <translation>¿Es negra la nieve?</translation>
    </message>
    <message>
        <source>Does a cat have six legs?</source>
        <translation>¿Tiene seis patas un gato?</translation>
    </message>
    <message>
        <source>Is fire cold?</source>
        <translation>¿Es frío el fuego?</translation>
    </message>
    <message>
        <source>Can a cow fly?</source>
        <translation>¿Puede volar una vaca?</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give three commands: {first}, {second}, {first}.</source>
        <translation>Para pedir ayuda o terminar este modo, dé tres órdenes: {first}, {second}, {first}.</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give your command three times.</source>
        <translation>Para pedir ayuda o terminar este modo, dé su orden tres veces.</translation>
    </message>
    <message>
        <source>The spoken mode is on.</source>
        <translation>El modo hablado está activado.</translation>
    </message>
    <message>
        <source>First, two questions to check that I understand you.</source>
        <translation>Primero, dos preguntas para comprobar que le entiendo.</translation>
    </message>
    <message>
        <source>Do not rely on the answers since the last check.</source>
        <translation>No se fíe de las respuestas desde la última comprobación.</translation>
    </message>
    <message>
        <source>The check failed. I cannot tell your answers now.</source>
        <translation>La comprobación ha fallado. Ahora no distingo sus respuestas.</translation>
    </message>
    <message>
        <source>Both answers were right. You can be asked a question now.</source>
        <translation>Las dos respuestas fueron correctas. Ya se le puede hacer una pregunta.</translation>
    </message>
    <message>
        <source>I am still listening.</source>
        <translation>Sigo escuchando.</translation>
    </message>
    <message>
        <source>Yes: {first}. No: {second}.</source>
        <translation>Sí: {first}. No: {second}.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>I cannot tell.</source>
        <translation>No puedo saberlo.</translation>
    </message>
    <message>
        <source>I heard no answer.</source>
        <translation>No he oído ninguna respuesta.</translation>
    </message>
    <message>
        <source>The answer is yes.</source>
        <translation>La respuesta es sí.</translation>
    </message>
    <message>
        <source>The answer is no.</source>
        <translation>La respuesta es no.</translation>
    </message>
    <message>
        <source>I am {percent}% sure.</source>
        <translation>Mi certeza es del {percent} %.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so no question can be put.</source>
        <translation>No hay voz o no hay altavoz, así que no se puede preguntar.</translation>
    </message>
    <message>
        <source>Listening for the answer…</source>
        <translation>Escuchando la respuesta…</translation>
    </message>
    <message>
        <source>This is for a person who cannot see the screen. They answer a carer&apos;s questions with a switch or by imagined movement, and can call for help at any time.</source>
        <translation>Es para una persona que no ve la pantalla. Responde a las preguntas de un cuidador con un pulsador o con movimiento imaginado, y puede pedir ayuda en todo momento.</translation>
    </message>
    <message numerus="yes">
        <source>{count} commands so far.</source>
        <translation>
            <numerusform>{count} orden hasta ahora.</numerusform>
            <numerusform>{count} órdenes hasta ahora.</numerusform>
        </translation>
    </message>
    <message>
        <source>Carer: choose Check. It asks two questions whose answers are known.</source>
        <translation>Cuidador: elija Comprobar. Hace dos preguntas de respuesta conocida.</translation>
    </message>
    <message>
        <source>Carer: ask a question aloud that has yes or no for an answer. Then choose Get the answer.</source>
        <translation>Cuidador: haga en voz alta una pregunta de sí o no. Luego elija Obtener la respuesta.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Get the answer</source>
        <translation>Obtener la respuesta</translation>
    </message>
    <message>
        <source>First switch</source>
        <translation>Primer pulsador</translation>
    </message>
    <message>
        <source>Second switch</source>
        <translation>Segundo pulsador</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Pulsador</translation>
    </message>
    <message>
        <source>The spoken mode needs a switch or imagined movement. Choose one of them under Settings.</source>
        <translation>El modo hablado necesita un pulsador o movimiento imaginado. Elija uno en Ajustes.</translation>
    </message>
    <message>
        <source>Go on writing</source>
        <translation>Seguir escribiendo</translation>
    </message>
    <message>
        <source>Your text is kept. Choose its field to go on.</source>
        <translation>Su texto se conserva. Elija su campo para seguir.</translation>
    </message>
    <message>
        <source>Please wait…</source>
        <translation>Espere…</translation>
    </message>
    <message>
        <source>This file would change nothing.</source>
        <translation>Este archivo no cambiaría nada.</translation>
    </message>
    <message>
        <source>It holds your settings, a report on your devices, and the EEG of your calibrations. It holds no history, cookies or typed text.</source>
        <translation>Contiene sus ajustes, un informe de sus dispositivos y el EEG de sus calibraciones. No contiene historial, cookies ni texto escrito.</translation>
    </message>
    <message>
        <source>It holds your settings, history, bookmarks, words, boards and calibrations. Keep it private. Sign-ins and tokens are left out.</source>
        <translation>Contiene sus ajustes, historial, marcadores, palabras, tableros y calibraciones. Manténgalo privado. No incluye accesos ni tokens.</translation>
    </message>
    <message>
        <source>Make a support file</source>
        <translation>Crear un archivo de soporte</translation>
    </message>
    <message>
        <source>To send to an expert</source>
        <translation>Para enviar a un experto</translation>
    </message>
    <message>
        <source>Make a support file?</source>
        <translation>¿Crear un archivo de soporte?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Back up everything</source>
        <translation>Hacer copia de todo</translation>
    </message>
    <message>
        <source>Also to move to another computer</source>
        <translation>También para cambiar de ordenador</translation>
    </message>
    <message>
        <source>Make a backup?</source>
        <translation>¿Hacer una copia de seguridad?</translation>
    </message>
    <message>
        <source>An expert&apos;s reply, or a backup</source>
        <translation>La respuesta de un experto o una copia</translation>
    </message>
    <message>
        <source>Undo the last import</source>
        <translation>Deshacer la última importación</translation>
    </message>
    <message>
        <source>Undo the last import?</source>
        <translation>¿Deshacer la última importación?</translation>
    </message>
    <message>
        <source>Support and backup</source>
        <translation>Soporte y copia de seguridad</translation>
    </message>
    <message>
        <source>Make a backup, move to another computer, or ask an expert.</source>
        <translation>Hacer una copia, cambiar de ordenador o preguntar a un experto.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Marcadores</translation>
    </message>
    <message>
        <source>Gaze calibrations</source>
        <translation>Calibraciones de la mirada</translation>
    </message>
    <message>
        <source>What this file would change</source>
        <translation>Lo que cambiaría este archivo</translation>
    </message>
    <message>
        <source>The sender writes: {note}</source>
        <translation>El remitente escribe: {note}</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Página {number} de {count}</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Replaces the present one</source>
        <translation>Sustituye al actual</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Entries: {before} → {after}</source>
        <translation>Entradas: {before} → {after}</translation>
    </message>
    <message>
        <source>Left out, as damaged or too large: {names}</source>
        <translation>Omitidos, por dañados o demasiado grandes: {names}</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a support file. Ask the sender for a new copy.</source>
        <translation>{file} está dañado o no es un archivo de soporte. Pida otra copia al remitente.</translation>
    </message>
    <message>
        <source>{file} is from another version of GazeBrowser.</source>
        <translation>{file} es de otra versión de GazeBrowser.</translation>
    </message>
    <message>
        <source>{file} holds {name}, which does not belong in it.</source>
        <translation>{file} contiene {name}, que no debería estar ahí.</translation>
    </message>
    <message>
        <source>There is no import to undo.</source>
        <translation>No hay ninguna importación que deshacer.</translation>
    </message>
    <message>
        <source>Switch and scanning</source>
        <translation>Pulsador y barrido</translation>
    </message>
    <message>
        <source>The switch that chooses</source>
        <translation>El pulsador que elige</translation>
    </message>
    <message>
        <source>Which switch?</source>
        <translation>¿Qué pulsador?</translation>
    </message>
    <message>
        <source>Most switches act as the space key, the Enter key or a mouse button.</source>
        <translation>La mayoría de los pulsadores actúan como la tecla de espacio, Intro o un botón del ratón.</translation>
    </message>
    <message>
        <source>Mount the switch where the person can press it with little effort. Begin with a long scanning time.</source>
        <translation>Monte el pulsador donde la persona pueda pulsarlo con poco esfuerzo. Empiece con un barrido lento.</translation>
    </message>
    <message>
        <source>The key, button, blink, gesture or sound that the person presses with. Change it when you connect another switch.</source>
        <translation>La tecla, botón, parpadeo, gesto o sonido con que pulsa la persona. Cámbielo al conectar otro pulsador.</translation>
    </message>
    <message>
        <source>Second switch (step scanning)</source>
        <translation>Segundo pulsador (barrido por pasos)</translation>
    </message>
    <message>
        <source>A second switch moves the highlight, so that nothing is timed. Use it if the person can work two.</source>
        <translation>Un segundo pulsador mueve el resaltado, sin tiempos. Úselo si la persona puede manejar dos.</translation>
    </message>
    <message>
        <source>Scanning time</source>
        <translation>Tiempo de barrido</translation>
    </message>
    <message>
        <source>How long each thing stays lit. Raise it if the person often presses too late.</source>
        <translation>Cuánto queda iluminada cada cosa. Auméntelo si la persona suele pulsar tarde.</translation>
    </message>
    <message>
        <source>Spoken scanning</source>
        <translation>Barrido hablado</translation>
    </message>
    <message>
        <source>The computer says the name of each thing as it lights up. Turn it on for weak sight.</source>
        <translation>El ordenador dice el nombre de cada cosa al iluminarse. Actívelo para baja visión.</translation>
    </message>
    <message>
        <source>Rounds before scanning pauses</source>
        <translation>Vueltas antes de pausar el barrido</translation>
    </message>
    <message>
        <source>Scanning waits for a press after this many rounds. Raise it if the person needs more tries.</source>
        <translation>El barrido espera una pulsación tras estas vueltas. Auméntelo si la persona necesita más intentos.</translation>
    </message>
    <message>
        <source>Ignore a second press within</source>
        <translation>Ignorar otra pulsación durante</translation>
    </message>
    <message>
        <source>A press this soon after another does not count. Raise it if a tremor causes double presses.</source>
        <translation>Una pulsación tan seguida de otra no cuenta. Auméntelo si un temblor causa pulsaciones dobles.</translation>
    </message>
    <message>
        <source>Hold to call for help</source>
        <translation>Mantener para pedir ayuda</translation>
    </message>
    <message>
        <source>Holding the switch for this long calls for help. Raise it if the person is slow to let go.</source>
        <translation>Mantener el pulsador este tiempo pide ayuda. Auméntelo si la persona tarda en soltar.</translation>
    </message>
    <message>
        <source>Length of a long blink</source>
        <translation>Duración de un parpadeo largo</translation>
    </message>
    <message>
        <source>How long the eyes must close to count as a press. Raise it if ordinary blinks choose things.</source>
        <translation>Cuánto deben cerrarse los ojos para contar como pulsación. Auméntela si los parpadeos normales eligen.</translation>
    </message>
    <message>
        <source>Which switch is used, and how fast things light up.</source>
        <translation>Qué pulsador se usa y lo rápido que se iluminan las cosas.</translation>
    </message>
    <message>
        <source>Space key</source>
        <translation>Tecla de espacio</translation>
    </message>
    <message>
        <source>Enter key</source>
        <translation>Tecla Intro</translation>
    </message>
    <message>
        <source>Left mouse button</source>
        <translation>Botón izquierdo del ratón</translation>
    </message>
    <message>
        <source>Right mouse button</source>
        <translation>Botón derecho del ratón</translation>
    </message>
    <message>
        <source>Long blink</source>
        <translation>Parpadeo largo</translation>
    </message>
    <message>
        <source>LSL marker</source>
        <translation>Marcador LSL</translation>
    </message>
    <message>
        <source>With a switch (scanning)</source>
        <translation>Con un pulsador (barrido)</translation>
    </message>
    <message>
        <source>For a person with one small movement, such as of a finger, a cheek or an eyelid.</source>
        <translation>Para quien tiene un pequeño movimiento, como el de un dedo, una mejilla o un párpado.</translation>
    </message>
    <message>
        <source>Things light up in turn. Press the switch when what you want is lit.</source>
        <translation>Las cosas se iluminan por turno. Pulse cuando se ilumine lo que quiere.</translation>
    </message>
    <message>
        <source>Press the switch when “Call for help” lights up, and press again to confirm.</source>
        <translation>Pulse cuando se ilumine «Pedir ayuda» y pulse otra vez para confirmar.</translation>
    </message>
    <message>
        <source>Switches of the face and the voice</source>
        <translation>Pulsadores de cara y voz</translation>
    </message>
    <message>
        <source>Then set the switch up: the person tries it three times. It takes half a minute.</source>
        <translation>Luego configure el pulsador: la persona lo prueba tres veces. Dura medio minuto.</translation>
    </message>
    <message>
        <source>The Space and Enter keys work as switches meanwhile.</source>
        <translation>Mientras tanto, las teclas de espacio e Intro sirven de pulsadores.</translation>
    </message>
    <message>
        <source>Hold to call for help.</source>
        <translation>Mantenga para pedir ayuda.</translation>
    </message>
    <message>
        <source>Press your switch to start scanning.</source>
        <translation>Pulse su pulsador para empezar el barrido.</translation>
    </message>
    <message>
        <source>To confirm, choose “{name}” again.</source>
        <translation>Para confirmar, elija «{name}» otra vez.</translation>
    </message>
    <message>
        <source>Only a switch of the face or the voice needs to be set up.</source>
        <translation>Solo hay que configurar un pulsador de cara o de voz.</translation>
    </message>
    <message>
        <source>Set up the switch</source>
        <translation>Configurar el pulsador</translation>
    </message>
    <message>
        <source>The person tries it three times. Do this when it misses, or presses by itself.</source>
        <translation>La persona lo prueba tres veces. Hágalo cuando falle o se pulse solo.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>More scrolling</source>
        <translation>Más desplazamiento</translation>
    </message>
    <message>
        <source>Buttons on the left</source>
        <translation>Botones de la izquierda</translation>
    </message>
    <message>
        <source>Buttons on the right</source>
        <translation>Botones de la derecha</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Likely letters</source>
        <translation>Letras probables</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} y {count} más</translation>
    </message>
    <message>
        <source>The switch is set</source>
        <translation>El pulsador está configurado</translation>
    </message>
    <message>
        <source>The tries could not be measured</source>
        <translation>No se pudieron medir los intentos</translation>
    </message>
    <message>
        <source>That was too faint</source>
        <translation>Fue demasiado débil</translation>
    </message>
    <message>
        <source>This switch would press by itself</source>
        <translation>Este pulsador se pulsaría solo</translation>
    </message>
    <message>
        <source>Try {number} of {count}</source>
        <translation>Intento {number} de {count}</translation>
    </message>
    <message>
        <source>This checks that the switch does not press by itself.</source>
        <translation>Así se comprueba que el pulsador no se pulsa solo.</translation>
    </message>
    <message>
        <source>Relax</source>
        <translation>Relájese</translation>
    </message>
    <message>
        <source>Try it once more. A tick beside the bar shows a press.</source>
        <translation>Pruébelo una vez más. Una marca junto a la barra indica una pulsación.</translation>
    </message>
    <message>
        <source>Check the device, and try again.</source>
        <translation>Revise el dispositivo y reinténtelo.</translation>
    </message>
    <message>
        <source>Nothing was changed. Try again with a clearer gesture, or choose another switch.</source>
        <translation>Nada ha cambiado. Reinténtelo con un gesto más claro o elija otro pulsador.</translation>
    </message>
    <message>
        <source>The bar should pass the line. To fit the switch to the person, choose Start. They then try it three times, each time from one sound to the next.</source>
        <translation>La barra debe pasar la línea. Para ajustar el pulsador a la persona, elija Empezar. Lo probará tres veces, cada vez de un sonido al siguiente.</translation>
    </message>
    <message>
        <source>A blink needs an eye tracker.</source>
        <translation>Un parpadeo necesita un seguidor ocular.</translation>
    </message>
    <message>
        <source>No LSL marker stream was found.</source>
        <translation>No se encontró ningún flujo de marcadores LSL.</translation>
    </message>
    <message>
        <source>Press your switch three times to get the browser back.</source>
        <translation>Pulse tres veces para recuperar el navegador.</translation>
    </message>
    <message>
        <source>A carer is using another program.</source>
        <translation>Un cuidador está usando otro programa.</translation>
    </message>
    <message>
        <source>Talk and call for help</source>
        <translation>Hablar y pedir ayuda</translation>
    </message>
    <message>
        <source>Speaking speed</source>
        <translation>Velocidad del habla</translation>
    </message>
    <message>
        <source>How many words the voice says in a minute. Lower it if listeners do not understand.</source>
        <translation>Cuántas palabras dice la voz por minuto. Bájela si no se entiende.</translation>
    </message>
    <message>
        <source>Volume of speech</source>
        <translation>Volumen del habla</translation>
    </message>
    <message>
        <source>How loud the voice is, in percent. Lower it at night. The alarm stays as loud as it is.</source>
        <translation>Lo alta que suena la voz, en porcentaje. Bájelo de noche. La alarma suena igual de fuerte.</translation>
    </message>
    <message>
        <source>The voice, the boards of phrases, and the alarm.</source>
        <translation>La voz, los tableros de frases y la alarma.</translation>
    </message>
    <message>
        <source>What I said</source>
        <translation>Lo que dije</translation>
    </message>
    <message>
        <source>Abbreviations</source>
        <translation>Abreviaturas</translation>
    </message>
    <message>
        <source>The new phrase</source>
        <translation>La frase nueva</translation>
    </message>
    <message>
        <source>Add a phrase</source>
        <translation>Añadir una frase</translation>
    </message>
    <message>
        <source>Choose its symbol.</source>
        <translation>Elija su símbolo.</translation>
    </message>
    <message>
        <source>No symbol was found for those words.</source>
        <translation>No se encontró ningún símbolo para esas palabras.</translation>
    </message>
    <message>
        <source>Search for one plain word, such as “tea”.</source>
        <translation>Busque una palabra sencilla, como «té».</translation>
    </message>
    <message>
        <source>A word for the symbol</source>
        <translation>Una palabra para el símbolo</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>No symbol</source>
        <translation>Sin símbolo</translation>
    </message>
    <message>
        <source>What you say is shown here.</source>
        <translation>Lo que diga se muestra aquí.</translation>
    </message>
    <message>
        <source>Speak</source>
        <translation>Decir</translation>
    </message>
    <message>
        <source>Choose words to build a sentence.</source>
        <translation>Elija palabras para formar una frase.</translation>
    </message>
    <message>
        <source>A carer sets this up, with the mouse.</source>
        <translation>Esto lo configura un cuidador, con el ratón.</translation>
    </message>
    <message>
        <source>Edit the boards</source>
        <translation>Editar los tableros</translation>
    </message>
    <message>
        <source>Choose one to change it, or add a new one.</source>
        <translation>Elija uno para cambiarlo o añada uno nuevo.</translation>
    </message>
    <message>
        <source>Load boards or a list</source>
        <translation>Cargar tableros o una lista</translation>
    </message>
    <message>
        <source>Control a device</source>
        <translation>Controlar un aparato</translation>
    </message>
    <message>
        <source>Edit tiles</source>
        <translation>Editar casillas</translation>
    </message>
    <message>
        <source>Boards that go with it: {count}</source>
        <translation>Tableros que se van con él: {count}</translation>
    </message>
    <message>
        <source>Recorded sound</source>
        <translation>Sonido grabado</translation>
    </message>
    <message>
        <source>On the first page</source>
        <translation>En la primera página</translation>
    </message>
    <message>
        <source>Sentence bar</source>
        <translation>Barra de frase</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Símbolo</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>Mover antes</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>Mover después</translation>
    </message>
    <message>
        <source>Write a service and an entity, such as light.turn_on light.bedroom, or a webhook&apos;s address.</source>
        <translation>Escriba un servicio y una entidad, como light.turn_on light.bedroom, o la dirección de un webhook.</translation>
    </message>
    <message>
        <source>Connect the home, so that tiles can switch its lights and blinds.</source>
        <translation>Conectar la casa, para que las casillas controlen sus luces y persianas.</translation>
    </message>
    <message>
        <source>Long-lived access token</source>
        <translation>Token de acceso de larga duración</translation>
    </message>
    <message>
        <source>Home Assistant&apos;s address</source>
        <translation>Dirección de Home Assistant</translation>
    </message>
    <message>
        <source>Not carried over:</source>
        <translation>No se trajo:</translation>
    </message>
    <message>
        <source>Boards added: {count}</source>
        <translation>Tableros añadidos: {count}</translation>
    </message>
    <message>
        <source>Whatever you say is kept here, so that you can say it again.</source>
        <translation>Todo lo que diga se guarda aquí, para poder repetirlo.</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Repetirlo</translation>
    </message>
    <message>
        <source>Change or keep it</source>
        <translation>Cambiarlo o guardarlo</translation>
    </message>
    <message>
        <source>Keep it beside the keyboard</source>
        <translation>Dejarlo junto al teclado</translation>
    </message>
    <message>
        <source>It replaces “{text}”.</source>
        <translation>Sustituye a «{text}».</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>Cambiarlo</translation>
    </message>
    <message>
        <source>Show it large</source>
        <translation>Mostrarlo en grande</translation>
    </message>
    <message>
        <source>Make it a tile</source>
        <translation>Convertirlo en casilla</translation>
    </message>
    <message>
        <source>It is now a tile on the board “{name}”.</source>
        <translation>Ahora es una casilla del tablero «{name}».</translation>
    </message>
    <message>
        <source>My phrases</source>
        <translation>Mis frases</translation>
    </message>
    <message>
        <source>Home Assistant has no {entity}.</source>
        <translation>Home Assistant no tiene {entity}.</translation>
    </message>
    <message>
        <source>{entity} is unavailable.</source>
        <translation>{entity} no está disponible.</translation>
    </message>
    <message>
        <source>It did not answer in time.</source>
        <translation>No respondió a tiempo.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>No se puede llegar a él.</translation>
    </message>
    <message>
        <source>It refused the token.</source>
        <translation>Rechazó el token.</translation>
    </message>
    <message>
        <source>It takes no more messages for now.</source>
        <translation>Por ahora no acepta más mensajes.</translation>
    </message>
    <message>
        <source>It answered with error {number}.</source>
        <translation>Respondió con el error {number}.</translation>
    </message>
    <message>
        <source>Choose the voice that speaks for the person, by hearing it.</source>
        <translation>Elegir, escuchándola, la voz que habla por la persona.</translation>
    </message>
    <message>
        <source>Add, change or remove the phrases of Talk, or load boards from a file.</source>
        <translation>Añadir, cambiar o quitar las frases de Hablar, o cargar tableros de un archivo.</translation>
    </message>
    <message>
        <source>Quick remarks</source>
        <translation>Comentarios rápidos</translation>
    </message>
    <message>
        <source>Choose the three remarks that stand above Talk&apos;s keyboard.</source>
        <translation>Elegir los tres comentarios que están sobre el teclado de Hablar.</translation>
    </message>
    <message>
        <source>Let a few letters stand for a text that is often written.</source>
        <translation>Hacer que unas letras valgan por un texto que se escribe a menudo.</translation>
    </message>
    <message>
        <source>Speaker for speech</source>
        <translation>Altavoz para el habla</translation>
    </message>
    <message>
        <source>Keep the voice on its own speaker, apart from music and videos.</source>
        <translation>Mantener la voz en su propio altavoz, aparte de la música y los vídeos.</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>Pronunciación</translation>
    </message>
    <message>
        <source>Teach the voice a name that it says wrongly.</source>
        <translation>Enseñar a la voz un nombre que dice mal.</translation>
    </message>
    <message>
        <source>New sentence</source>
        <translation>Frase nueva</translation>
    </message>
    <message>
        <source>Record it</source>
        <translation>Grabarlo</translation>
    </message>
    <message>
        <source>Choose Record, say the words, and then choose Stop. The sound stays on this computer.</source>
        <translation>Elija Grabar, diga las palabras y luego elija Parar. El sonido se queda en este ordenador.</translation>
    </message>
    <message>
        <source>Keep this recording, or record it again.</source>
        <translation>Conserve esta grabación o grábela otra vez.</translation>
    </message>
    <message>
        <source>Speak now. Seconds recorded: {count}</source>
        <translation>Hable ahora. Segundos grabados: {count}</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Conservarla</translation>
    </message>
    <message>
        <source>The microphone does not answer. Check that it is plugged in, and allowed.</source>
        <translation>El micrófono no responde. Compruebe que está conectado y permitido.</translation>
    </message>
    <message>
        <source>Nothing was heard. Check that the microphone is not muted.</source>
        <translation>No se oyó nada. Compruebe que el micrófono no está silenciado.</translation>
    </message>
    <message>
        <source>These stand beside Talk&apos;s keyboard, and can be said in the middle of a sentence. Choose one to change it.</source>
        <translation>Están junto al teclado de Hablar y se pueden decir en mitad de una frase. Elija uno para cambiarlo.</translation>
    </message>
    <message>
        <source>Type an abbreviation on any keyboard, and its text is the first suggestion. To remove one, clear its text.</source>
        <translation>Escriba una abreviatura en cualquier teclado y su texto será la primera sugerencia. Para quitar una, vacíe su texto.</translation>
    </message>
    <message>
        <source>The abbreviation, such as “hru”</source>
        <translation>La abreviatura, como «qt»</translation>
    </message>
    <message>
        <source>New abbreviation</source>
        <translation>Abreviatura nueva</translation>
    </message>
    <message>
        <source>An abbreviation has no space, and at most {count} letters.</source>
        <translation>Una abreviatura no tiene espacios, y como mucho {count} letras.</translation>
    </message>
    <message>
        <source>What “{short}” stands for</source>
        <translation>Lo que significa «{short}»</translation>
    </message>
    <message>
        <source>{name} is no sound file. Use WAV, MP3, M4A, Ogg or FLAC.</source>
        <translation>{name} no es un archivo de sonido. Use WAV, MP3, M4A, Ogg o FLAC.</translation>
    </message>
    <message>
        <source>Please wait, I am writing</source>
        <translation>Espera, estoy escribiendo</translation>
    </message>
    <message>
        <source>That is not what I meant</source>
        <translation>No quería decir eso</translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation>Gracias</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Frases</translation>
    </message>
    <message>
        <source>I don&apos;t know</source>
        <translation>No lo sé</translation>
    </message>
    <message>
        <source>Hello</source>
        <translation>Hola</translation>
    </message>
    <message>
        <source>Goodbye</source>
        <translation>Adiós</translation>
    </message>
    <message>
        <source>Please say that again</source>
        <translation>Repítelo, por favor</translation>
    </message>
    <message>
        <source>How are you?</source>
        <translation>¿Cómo estás?</translation>
    </message>
    <message>
        <source>I love you</source>
        <translation>Te quiero</translation>
    </message>
    <message>
        <source>Please stay with me</source>
        <translation>Quédate conmigo, por favor</translation>
    </message>
    <message>
        <source>I would like to be alone</source>
        <translation>Me gustaría estar a solas</translation>
    </message>
    <message>
        <source>Health and pain</source>
        <translation>Salud y dolor</translation>
    </message>
    <message>
        <source>I cannot breathe well</source>
        <translation>No puedo respirar bien</translation>
    </message>
    <message>
        <source>I need suction</source>
        <translation>Necesito aspiración</translation>
    </message>
    <message>
        <source>I have strong pain</source>
        <translation>Tengo mucho dolor</translation>
    </message>
    <message>
        <source>I feel well</source>
        <translation>Me encuentro bien</translation>
    </message>
    <message>
        <source>I have a little pain</source>
        <translation>Tengo un poco de dolor</translation>
    </message>
    <message>
        <source>My head hurts</source>
        <translation>Me duele la cabeza</translation>
    </message>
    <message>
        <source>My chest hurts</source>
        <translation>Me duele el pecho</translation>
    </message>
    <message>
        <source>My belly hurts</source>
        <translation>Me duele la tripa</translation>
    </message>
    <message>
        <source>My back hurts</source>
        <translation>Me duele la espalda</translation>
    </message>
    <message>
        <source>My arms or legs hurt</source>
        <translation>Me duelen los brazos o las piernas</translation>
    </message>
    <message>
        <source>I feel sick</source>
        <translation>Tengo náuseas</translation>
    </message>
    <message>
        <source>Something itches</source>
        <translation>Me pica algo</translation>
    </message>
    <message>
        <source>I am hot</source>
        <translation>Tengo calor</translation>
    </message>
    <message>
        <source>I am cold</source>
        <translation>Tengo frío</translation>
    </message>
    <message>
        <source>I need my medicine</source>
        <translation>Necesito mi medicina</translation>
    </message>
    <message>
        <source>Please call the doctor</source>
        <translation>Llama al médico, por favor</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Necesidades</translation>
    </message>
    <message>
        <source>Please turn me</source>
        <translation>Gírame, por favor</translation>
    </message>
    <message>
        <source>I want to sit up</source>
        <translation>Quiero incorporarme</translation>
    </message>
    <message>
        <source>I want to lie down</source>
        <translation>Quiero tumbarme</translation>
    </message>
    <message>
        <source>I want to sleep</source>
        <translation>Quiero dormir</translation>
    </message>
    <message>
        <source>I am thirsty</source>
        <translation>Tengo sed</translation>
    </message>
    <message>
        <source>I am hungry</source>
        <translation>Tengo hambre</translation>
    </message>
    <message>
        <source>Some fruit, please</source>
        <translation>Fruta, por favor</translation>
    </message>
    <message>
        <source>Some cereal, please</source>
        <translation>Cereales, por favor</translation>
    </message>
    <message>
        <source>Some milk, please</source>
        <translation>Leche, por favor</translation>
    </message>
    <message>
        <source>I need the toilet</source>
        <translation>Necesito ir al baño</translation>
    </message>
    <message>
        <source>Please wash my hands</source>
        <translation>Lávame las manos, por favor</translation>
    </message>
    <message>
        <source>Please wash my face</source>
        <translation>Lávame la cara, por favor</translation>
    </message>
    <message>
        <source>Please comb my hair</source>
        <translation>Péiname, por favor</translation>
    </message>
    <message>
        <source>Please brush my teeth</source>
        <translation>Cepíllame los dientes</translation>
    </message>
    <message>
        <source>I want to get dressed</source>
        <translation>Quiero vestirme</translation>
    </message>
    <message>
        <source>Go to a room</source>
        <translation>Ir a un cuarto</translation>
    </message>
    <message>
        <source>To the bedroom</source>
        <translation>Al dormitorio</translation>
    </message>
    <message>
        <source>To the bathroom</source>
        <translation>Al baño</translation>
    </message>
    <message>
        <source>To the kitchen</source>
        <translation>A la cocina</translation>
    </message>
    <message>
        <source>To the living room</source>
        <translation>Al salón</translation>
    </message>
    <message>
        <source>To the carer&apos;s room</source>
        <translation>Al cuarto del cuidador</translation>
    </message>
    <message>
        <source>I want to go outside</source>
        <translation>Quiero salir</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Entorno</translation>
    </message>
    <message>
        <source>Light on</source>
        <translation>Encender la luz</translation>
    </message>
    <message>
        <source>Light off</source>
        <translation>Apagar la luz</translation>
    </message>
    <message>
        <source>Open the blinds</source>
        <translation>Subir las persianas</translation>
    </message>
    <message>
        <source>Close the blinds</source>
        <translation>Bajar las persianas</translation>
    </message>
    <message>
        <source>Open the window</source>
        <translation>Abrir la ventana</translation>
    </message>
    <message>
        <source>Close the window</source>
        <translation>Cerrar la ventana</translation>
    </message>
    <message>
        <source>TV on</source>
        <translation>Encender la tele</translation>
    </message>
    <message>
        <source>TV off</source>
        <translation>Apagar la tele</translation>
    </message>
    <message>
        <source>Open the door</source>
        <translation>Abrir la puerta</translation>
    </message>
    <message>
        <source>Mask and ventilator</source>
        <translation>Mascarilla y respirador</translation>
    </message>
    <message>
        <source>Please put my mask on</source>
        <translation>Ponme la mascarilla</translation>
    </message>
    <message>
        <source>Please take my mask off</source>
        <translation>Quítame la mascarilla</translation>
    </message>
    <message>
        <source>The mask is leaking</source>
        <translation>La mascarilla tiene fugas</translation>
    </message>
    <message>
        <source>The mask is too tight</source>
        <translation>La mascarilla aprieta demasiado</translation>
    </message>
    <message>
        <source>I need more air</source>
        <translation>Necesito más aire</translation>
    </message>
    <message>
        <source>The air is too strong</source>
        <translation>El aire es demasiado fuerte</translation>
    </message>
    <message>
        <source>Please check the ventilator</source>
        <translation>Revisa el respirador</translation>
    </message>
    <message>
        <source>I need help to cough</source>
        <translation>Necesito ayuda para toser</translation>
    </message>
    <message>
        <source>My nose is blocked</source>
        <translation>Tengo la nariz tapada</translation>
    </message>
    <message>
        <source>Mouth and saliva</source>
        <translation>Boca y saliva</translation>
    </message>
    <message>
        <source>Please wipe my mouth</source>
        <translation>Límpiame la boca</translation>
    </message>
    <message>
        <source>I have too much saliva</source>
        <translation>Tengo demasiada saliva</translation>
    </message>
    <message>
        <source>My mouth is dry</source>
        <translation>Tengo la boca seca</translation>
    </message>
    <message>
        <source>The mucus is thick</source>
        <translation>La mucosidad es espesa</translation>
    </message>
    <message>
        <source>I cannot swallow this</source>
        <translation>No puedo tragar esto</translation>
    </message>
    <message>
        <source>Please wipe my eyes</source>
        <translation>Límpiame los ojos</translation>
    </message>
    <message>
        <source>Please wipe my nose</source>
        <translation>Límpiame la nariz</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Postura</translation>
    </message>
    <message>
        <source>Raise the head of the bed</source>
        <translation>Sube la cabecera</translation>
    </message>
    <message>
        <source>Lower the head of the bed</source>
        <translation>Baja la cabecera</translation>
    </message>
    <message>
        <source>Turn me to the left</source>
        <translation>Gírame a la izquierda</translation>
    </message>
    <message>
        <source>Turn me to the right</source>
        <translation>Gírame a la derecha</translation>
    </message>
    <message>
        <source>Raise my legs</source>
        <translation>Súbeme las piernas</translation>
    </message>
    <message>
        <source>Straighten my head</source>
        <translation>Enderézame la cabeza</translation>
    </message>
    <message>
        <source>Move my pillow</source>
        <translation>Muéveme la almohada</translation>
    </message>
    <message>
        <source>Move my arms</source>
        <translation>Muéveme los brazos</translation>
    </message>
    <message>
        <source>I am slipping down</source>
        <translation>Me estoy escurriendo</translation>
    </message>
    <message>
        <source>Move the screen</source>
        <translation>Mueve la pantalla</translation>
    </message>
    <message>
        <source>That is comfortable</source>
        <translation>Así estoy bien</translation>
    </message>
    <message>
        <source>Where and how it hurts</source>
        <translation>Dónde y cómo duele</translation>
    </message>
    <message>
        <source>The pain is mild</source>
        <translation>El dolor es leve</translation>
    </message>
    <message>
        <source>The pain is moderate</source>
        <translation>El dolor es moderado</translation>
    </message>
    <message>
        <source>The pain is severe</source>
        <translation>El dolor es fuerte</translation>
    </message>
    <message>
        <source>The pain is unbearable</source>
        <translation>El dolor es insoportable</translation>
    </message>
    <message>
        <source>My neck hurts</source>
        <translation>Me duele el cuello</translation>
    </message>
    <message>
        <source>My shoulder hurts</source>
        <translation>Me duele el hombro</translation>
    </message>
    <message>
        <source>My hip hurts</source>
        <translation>Me duele la cadera</translation>
    </message>
    <message>
        <source>My feet hurt</source>
        <translation>Me duelen los pies</translation>
    </message>
    <message>
        <source>I have a cramp</source>
        <translation>Tengo un calambre</translation>
    </message>
    <message>
        <source>On my left side</source>
        <translation>En el lado izquierdo</translation>
    </message>
    <message>
        <source>On my right side</source>
        <translation>En el lado derecho</translation>
    </message>
    <message>
        <source>It is getting worse</source>
        <translation>Va a peor</translation>
    </message>
    <message>
        <source>It is getting better</source>
        <translation>Va a mejor</translation>
    </message>
    <message>
        <source>Feelings</source>
        <translation>Sentimientos</translation>
    </message>
    <message>
        <source>I am happy</source>
        <translation>Estoy feliz</translation>
    </message>
    <message>
        <source>I feel calm</source>
        <translation>Estoy en calma</translation>
    </message>
    <message>
        <source>I am sad</source>
        <translation>Estoy triste</translation>
    </message>
    <message>
        <source>I am afraid</source>
        <translation>Tengo miedo</translation>
    </message>
    <message>
        <source>I am worried</source>
        <translation>Algo me preocupa</translation>
    </message>
    <message>
        <source>I am angry</source>
        <translation>Siento rabia</translation>
    </message>
    <message>
        <source>I am tired</source>
        <translation>Siento cansancio</translation>
    </message>
    <message>
        <source>I am bored</source>
        <translation>Me aburro</translation>
    </message>
    <message>
        <source>I feel lonely</source>
        <translation>Siento soledad</translation>
    </message>
    <message>
        <source>Please call my family</source>
        <translation>Llama a mi familia</translation>
    </message>
    <message>
        <source>Please fetch the nurse</source>
        <translation>Busca a la enfermera</translation>
    </message>
    <message>
        <source>Who is there?</source>
        <translation>¿Quién está ahí?</translation>
    </message>
    <message>
        <source>Is anyone coming today?</source>
        <translation>¿Viene alguien hoy?</translation>
    </message>
    <message>
        <source>Talk to me, not about me</source>
        <translation>Habla conmigo, no de mí</translation>
    </message>
    <message>
        <source>I understand all that you say</source>
        <translation>Entiendo todo lo que dices</translation>
    </message>
    <message>
        <source>Give me a hug</source>
        <translation>Dame un abrazo</translation>
    </message>
    <message>
        <source>Small talk</source>
        <translation>Charla</translation>
    </message>
    <message>
        <source>Good morning</source>
        <translation>Buenos días</translation>
    </message>
    <message>
        <source>Good night</source>
        <translation>Buenas noches</translation>
    </message>
    <message>
        <source>It is good to see you</source>
        <translation>Me alegro de verte</translation>
    </message>
    <message>
        <source>What is new?</source>
        <translation>¿Qué hay de nuevo?</translation>
    </message>
    <message>
        <source>How was your day?</source>
        <translation>¿Qué tal el día?</translation>
    </message>
    <message>
        <source>What is the weather like?</source>
        <translation>¿Qué tiempo hace?</translation>
    </message>
    <message>
        <source>That is funny</source>
        <translation>Qué gracioso</translation>
    </message>
    <message>
        <source>I agree</source>
        <translation>Estoy de acuerdo</translation>
    </message>
    <message>
        <source>Tell me more</source>
        <translation>Cuéntame más</translation>
    </message>
    <message>
        <source>I am sorry</source>
        <translation>Lo siento</translation>
    </message>
    <message>
        <source>Links to boards that are not in the file</source>
        <translation>Enlaces a tableros que no están en el archivo</translation>
    </message>
    <message>
        <source>The icons of tiles that have no picture</source>
        <translation>Los iconos de casillas sin imagen</translation>
    </message>
    <message>
        <source>Pictures or sounds that are missing or damaged</source>
        <translation>Imágenes o sonidos que faltan o están dañados</translation>
    </message>
    <message>
        <source>Pictures or sounds that lie on the web, or in a maker&apos;s own symbol set</source>
        <translation>Imágenes o sonidos que están en la web o en los símbolos de un fabricante</translation>
    </message>
    <message>
        <source>Actions that only the board&apos;s own program knows</source>
        <translation>Acciones que solo conoce el programa del tablero</translation>
    </message>
    <message>
        <source>Hidden buttons</source>
        <translation>Botones ocultos</translation>
    </message>
    <message>
        <source>Free positions (the grid is used)</source>
        <translation>Posiciones libres (se usa la cuadrícula)</translation>
    </message>
    <message>
        <source>Buttons with no place in the grid (they come last)</source>
        <translation>Botones sin sitio en la cuadrícula (van al final)</translation>
    </message>
    <message>
        <source>Colours that cannot be read</source>
        <translation>Colores que no se pueden leer</translation>
    </message>
    <message>
        <source>{name} is not in Open Board Format: {reason}.</source>
        <translation>{name} no está en Open Board Format: {reason}.</translation>
    </message>
    <message>
        <source>{name} holds no board in Open Board Format (.obf or .obz).</source>
        <translation>{name} no contiene ningún tablero en Open Board Format (.obf o .obz).</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} buttons.</source>
        <translation>{name} supera el límite de {count} botones.</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} rows or columns.</source>
        <translation>{name} supera el límite de {count} filas o columnas.</translation>
    </message>
    <message>
        <source>The natural voice failed, so the system&apos;s voice speaks.</source>
        <translation>La voz natural falló, así que habla la del sistema.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so the words are shown instead.</source>
        <translation>No hay voz o no hay altavoz, así que las palabras se muestran.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Eso no ha funcionado.</translation>
    </message>
    <message>
        <source>Stop speaking</source>
        <translation>Dejar de hablar</translation>
    </message>
    <message>
        <source>Pages, music and the alarm stay on the usual speaker. So does speech, while its own is unplugged.</source>
        <translation>Las páginas, la música y la alarma siguen en el altavoz habitual. El habla también, si el suyo está desconectado.</translation>
    </message>
    <message>
        <source>The usual speaker</source>
        <translation>El altavoz habitual</translation>
    </message>
    <message>
        <source>It is not plugged in.</source>
        <translation>No está conectado.</translation>
    </message>
    <message>
        <source>If the voice says a name wrongly, spell it as it sounds. To remove a spelling, clear it.</source>
        <translation>Si la voz dice mal un nombre, escríbalo como suena. Para quitar una grafía, vacíela.</translation>
    </message>
    <message>
        <source>The word, as it is written</source>
        <translation>La palabra, como se escribe</translation>
    </message>
    <message>
        <source>How “{word}” sounds</source>
        <translation>Cómo suena «{word}»</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Arriba a la izquierda</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Arriba a la derecha</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Abajo a la izquierda</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Abajo a la derecha</translation>
    </message>
    <message>
        <source>Patch for a photodiode</source>
        <translation>Recuadro para un fotodiodo</translation>
    </message>
    <message>
        <source>A small square in a corner turns white with each flash. A laboratory uses it to measure the delay of the screen.</source>
        <translation>Un pequeño cuadrado en una esquina se pone blanco con cada destello. Un laboratorio lo usa para medir el retardo de la pantalla.</translation>
    </message>
    <message>
        <source>Port for trigger codes</source>
        <translation>Puerto para códigos de disparo</translation>
    </message>
    <message>
        <source>The serial port of an amplifier&apos;s trigger box, such as COM3. It is needed only for studies.</source>
        <translation>El puerto serie de la caja de disparo de un amplificador, como COM3. Solo hace falta para estudios.</translation>
    </message>
    <message>
        <source>No trigger codes are being sent. Check the cable at {port}.</source>
        <translation>No se envían códigos de disparo. Revise el cable en {port}.</translation>
    </message>
    <message>
        <source>Imagined movement (no flashing)</source>
        <translation>Movimiento imaginado (sin destellos)</translation>
    </message>
    <message>
        <source>It needs an EEG headset, and weeks of practice.</source>
        <translation>Necesita un casco de EEG y semanas de práctica.</translation>
    </message>
    <message>
        <source>Give the left or the right command for the side that holds what you want, until it is chosen.</source>
        <translation>Dé la orden izquierda o derecha del lado donde está lo que quiere, hasta que quede elegido.</translation>
    </message>
    <message>
        <source>Give the command for the side that shows “Call for help”, again and again until it rings.</source>
        <translation>Dé la orden del lado que muestra «Pedir ayuda», una y otra vez hasta que suene.</translation>
    </message>
    <message>
        <source>Browsing needs two imagined tasks, but only one is calibrated.</source>
        <translation>Navegar necesita dos tareas imaginadas, pero solo hay una calibrada.</translation>
    </message>
    <message>
        <source>Steps left to confirm: {count}</source>
        <translation>Pasos que faltan para confirmar: {count}</translation>
    </message>
    <message>
        <source>Left: scrolling and the buttons. Right: the page.</source>
        <translation>Izquierda: desplazamiento y botones. Derecha: la página.</translation>
    </message>
    <message>
        <source>Left: the buttons. Right: the page.</source>
        <translation>Izquierda: los botones. Derecha: la página.</translation>
    </message>
    <message>
        <source>Left: scrolling.</source>
        <translation>Izquierda: desplazamiento.</translation>
    </message>
    <message>
        <source>Right: scrolling.</source>
        <translation>Derecha: desplazamiento.</translation>
    </message>
    <message>
        <source>To simulate a command, point the mouse at one end of this bar.</source>
        <translation>Para simular una orden, apunte con el ratón a un extremo de esta barra.</translation>
    </message>
    <message>
        <source>Many commands are going wrong. A rest may help.</source>
        <translation>Muchas órdenes salen mal. Un descanso puede ayudar.</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Empezar de nuevo</translation>
    </message>
    <message>
        <source>Copy the word</source>
        <translation>Copie la palabra</translation>
    </message>
    <message>
        <source>This page may not play from that address.</source>
        <translation>Esta página no puede reproducir desde esa dirección.</translation>
    </message>
    <message>
        <source>The site&apos;s security certificate is not valid. The Wi-Fi may want you to sign in.</source>
        <translation>El certificado de seguridad del sitio no es válido. Quizá la wifi pida iniciar sesión.</translation>
    </message>
    <message>
        <source>The site did not send the video ({reason}).</source>
        <translation>El sitio no envió el vídeo ({reason}).</translation>
    </message>
    <message>
        <source>Go back, and reload the page or sign in again.</source>
        <translation>Vuelva y recargue la página o inicie sesión otra vez.</translation>
    </message>
    <message>
        <source>The system&apos;s proxy is of a kind that cannot be used here.</source>
        <translation>El proxy del sistema es de un tipo que no se puede usar aquí.</translation>
    </message>
    <message>
        <source>No video could be found on this page.</source>
        <translation>No se encontró ningún vídeo en esta página.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>The video continues from {time}, where you left it.</source>
        <translation>El vídeo sigue desde {time}, donde lo dejó.</translation>
    </message>
    <message>
        <source>The connection to the site broke off.</source>
        <translation>Se cortó la conexión con el sitio.</translation>
    </message>
    <message>
        <source>A web page came in place of the video. The Wi-Fi may want you to sign in.</source>
        <translation>Llegó una página web en lugar del vídeo. Quizá la wifi pida iniciar sesión.</translation>
    </message>
    <message>
        <source>Waiting for the network…</source>
        <translation>Esperando a la red…</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Pantalla completa</translation>
    </message>
    <message>
        <source>Speed and captions</source>
        <translation>Velocidad y subtítulos</translation>
    </message>
    <message>
        <source>The video will continue from {time}.</source>
        <translation>El vídeo seguirá desde {time}.</translation>
    </message>
    <message>
        <source>The video cannot be played right now.</source>
        <translation>El vídeo no se puede reproducir ahora.</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Subtítulos</translation>
    </message>
    <message>
        <source>Held voice</source>
        <translation>Voz sostenida</translation>
    </message>
    <message>
        <source>Put the microphone near the person&apos;s mouth, and away from the speaker and from machines.</source>
        <translation>Ponga el micrófono cerca de la boca de la persona, lejos del altavoz y de las máquinas.</translation>
    </message>
    <message>
        <source>The microphone is starting.</source>
        <translation>El micrófono se está iniciando.</translation>
    </message>
    <message>
        <source>Microphone on</source>
        <translation>Micrófono encendido</translation>
    </message>
    <message>
        <source>Hum, or say “aah”, on one note</source>
        <translation>Tararee, o diga «aah», en una sola nota</translation>
    </message>
    <message>
        <source>Nothing was changed. Bring the microphone nearer, turn off its noise suppression, and hold one note for a whole second.</source>
        <translation>Nada ha cambiado. Acerque el micrófono, desactive su supresión de ruido y sostenga una nota un segundo entero.</translation>
    </message>
    <message>
        <source>Now talk as usual, and leave the room&apos;s machines running</source>
        <translation>Ahora hable como siempre y deje encendidas las máquinas del cuarto</translation>
    </message>
    <message>
        <source>The better word suggestions have stopped working. If that keeps happening, download them again in the settings.</source>
        <translation>Las mejores sugerencias han dejado de funcionar. Si se repite, descárguelas otra vez en los ajustes.</translation>
    </message>
    <message numerus="yes">
        <source>Carer: the security fixes are {months} months old. Install a newer GazeBrowser.</source>
        <translation>
            <numerusform>Cuidador: los parches de seguridad tienen {months} mes. Instale un GazeBrowser más nuevo.</numerusform>
            <numerusform>Cuidador: los parches de seguridad tienen {months} meses. Instale un GazeBrowser más nuevo.</numerusform>
        </translation>
    </message>
    <message>
        <source>Something went wrong. You can carry on.</source>
        <translation>Algo salió mal. Puede continuar.</translation>
    </message>
    <message>
        <source>{name} cannot be removed: {reason}.</source>
        <translation>No se puede quitar {name}: {reason}.</translation>
    </message>
    <message>
        <source>{name} has no channels called x and y, so its first two channels are used.</source>
        <translation>{name} no tiene canales llamados x e y, así que se usan los dos primeros.</translation>
    </message>
    <message>
        <source>{name} comes from eye-tracking glasses, which cannot point at the screen. Use a tracker that is mounted on the screen.</source>
        <translation>{name} viene de unas gafas de seguimiento, que no pueden apuntar a la pantalla. Use un seguidor montado en ella.</translation>
    </message>
    <message>
        <source>The gaze stream needs an x and a y channel.</source>
        <translation>El flujo de la mirada necesita un canal x y otro y.</translation>
    </message>
    <message>
        <source>The gaze stream is in {unit}. It must be in pixels, or from 0 to 1.</source>
        <translation>El flujo de la mirada está en {unit}. Debe estar en píxeles o de 0 a 1.</translation>
    </message>
    <message>
        <source>Search or enter an address</source>
        <translation>Buscar o escribir una dirección</translation>
    </message>
    <message>
        <source>Go</source>
        <translation>Ir</translation>
    </message>
    <message>
        <source>Choose where “{name}” should go.</source>
        <translation>Elija adónde debe ir «{name}».</translation>
    </message>
    <message>
        <source>Choose something on the page.</source>
        <translation>Elija algo en la página.</translation>
    </message>
    <message>
        <source>All the text</source>
        <translation>Todo el texto</translation>
    </message>
    <message>
        <source>Parts of this page are left out. The reading view can show all the text.</source>
        <translation>Se omiten partes de esta página. La vista de lectura puede mostrar todo el texto.</translation>
    </message>
    <message>
        <source>A part of this page could not be read.</source>
        <translation>No se pudo leer una parte de esta página.</translation>
    </message>
    <message>
        <source>Now choose where the piece should go.</source>
        <translation>Ahora elija adónde debe ir la pieza.</translation>
    </message>
    <message>
        <source>Its menu is open. Choose it again to click it.</source>
        <translation>Su menú está abierto. Elíjalo otra vez para hacer clic.</translation>
    </message>
    <message>
        <source>This pop-up could not be closed. Choose one of the buttons in it.</source>
        <translation>No se pudo cerrar esta ventana. Elija uno de sus botones.</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Scroll left</source>
        <translation>Mover a la izquierda</translation>
    </message>
    <message>
        <source>Scroll right</source>
        <translation>Mover a la derecha</translation>
    </message>
    <message>
        <source>Find in page</source>
        <translation>Buscar en la página</translation>
    </message>
    <message>
        <source>Swipe left</source>
        <translation>Deslizar a la izquierda</translation>
    </message>
    <message>
        <source>Swipe right</source>
        <translation>Deslizar a la derecha</translation>
    </message>
    <message>
        <source>Swipe up</source>
        <translation>Deslizar arriba</translation>
    </message>
    <message>
        <source>Swipe down</source>
        <translation>Deslizar abajo</translation>
    </message>
    <message>
        <source>“{name}” stays pressed until you let go.</source>
        <translation>«{name}» sigue pulsado hasta que lo suelte.</translation>
    </message>
    <message>
        <source>Let go</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>Which way should “{name}” go?</source>
        <translation>¿Hacia dónde debe ir «{name}»?</translation>
    </message>
    <message>
        <source>The page did nothing with that swipe.</source>
        <translation>La página no hizo nada con ese deslizamiento.</translation>
    </message>
    <message>
        <source>Good afternoon</source>
        <translation>Buenas tardes</translation>
    </message>
    <message>
        <source>Good evening</source>
        <translation>Buenas noches</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Magnifier</source>
        <translation>Lupa</translation>
    </message>
    <message>
        <source>Now choose where to let go.</source>
        <translation>Ahora elija dónde soltar.</translation>
    </message>
    <message>
        <source>Choose the spot again until the cross is on it, then choose what to do.</source>
        <translation>Elija el sitio otra vez hasta que la cruz esté en él, y luego elija qué hacer.</translation>
    </message>
    <message>
        <source>Choose the spot to magnify.</source>
        <translation>Elija el sitio que ampliar.</translation>
    </message>
    <message>
        <source>Let go here</source>
        <translation>Soltar aquí</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clic</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>Doble clic</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>Clic derecho</translation>
    </message>
    <message>
        <source>Hover</source>
        <translation>Pasar encima</translation>
    </message>
    <message>
        <source>Drag from here</source>
        <translation>Arrastrar desde aquí</translation>
    </message>
    <message>
        <source>Bring the cross onto the first word.</source>
        <translation>Lleve la cruz a la primera palabra.</translation>
    </message>
    <message>
        <source>Bring the cross onto the last word.</source>
        <translation>Lleve la cruz a la última palabra.</translation>
    </message>
    <message>
        <source>Select text</source>
        <translation>Seleccionar texto</translation>
    </message>
    <message>
        <source>Start here</source>
        <translation>Empezar aquí</translation>
    </message>
    <message>
        <source>End here</source>
        <translation>Terminar aquí</translation>
    </message>
    <message>
        <source>There is no text between these points.</source>
        <translation>No hay texto entre estos puntos.</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>Cerrarla</translation>
    </message>
    <message>
        <source>Page tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>Allow notifications</source>
        <translation>Permitir notificaciones</translation>
    </message>
    <message>
        <source>No notifications</source>
        <translation>Sin notificaciones</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Escape</translation>
    </message>
    <message>
        <source>Tab key</source>
        <translation>Tabulador</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Intro</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Retroceso</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Al principio</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>Al final</translation>
    </message>
    <message>
        <source>Page up</source>
        <translation>Re Pág</translation>
    </message>
    <message>
        <source>Page down</source>
        <translation>Av Pág</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Control</translation>
    </message>
    <message>
        <source>Shift</source>
        <comment>the key that is held with another</comment>
        <translation>Mayús</translation>
    </message>
    <message>
        <source>Alt</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Letras</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Números</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Este ordenador</translation>
    </message>
    <message>
        <source>Not secure</source>
        <translation>No seguro</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Salir de pantalla completa</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Apuntar</translation>
    </message>
    <message>
        <source>Now choose the exact spot.</source>
        <translation>Ahora elija el sitio exacto.</translation>
    </message>
    <message>
        <source>Choose a spot on the page. To stop, choose Back.</source>
        <translation>Elija un sitio de la página. Para parar, elija Atrás.</translation>
    </message>
    <message>
        <source>This spot</source>
        <translation>Este sitio</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Jump to top</source>
        <translation>Ir arriba</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recargar</translation>
    </message>
    <message>
        <source>Reading view</source>
        <translation>Vista de lectura</translation>
    </message>
    <message>
        <source>Video or sound</source>
        <translation>Vídeo o sonido</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>Más grande</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>Más pequeño</translation>
    </message>
    <message>
        <source>This page could not be opened</source>
        <translation>No se pudo abrir esta página</translation>
    </message>
    <message>
        <source>This page has crashed</source>
        <translation>Esta página ha fallado</translation>
    </message>
    <message>
        <source>This page is not responding</source>
        <translation>Esta página no responde</translation>
    </message>
    <message>
        <source>No site has this address. Check the spelling and the internet connection.</source>
        <translation>Ningún sitio tiene esta dirección. Revise cómo está escrita y la conexión a internet.</translation>
    </message>
    <message>
        <source>This computer is not connected to the internet.</source>
        <translation>Este ordenador no está conectado a internet.</translation>
    </message>
    <message>
        <source>The connection is not safe, so it was refused.</source>
        <translation>La conexión no es segura, así que se rechazó.</translation>
    </message>
    <message>
        <source>The site is not responding. Try again later.</source>
        <translation>El sitio no responde. Inténtelo más tarde.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ese archivo no existe.</translation>
    </message>
    <message>
        <source>This page has crashed several times, so it will not be loaded again in this tab.</source>
        <translation>Esta página ha fallado varias veces, así que no se volverá a cargar en esta pestaña.</translation>
    </message>
    <message>
        <source>Keep waiting</source>
        <translation>Seguir esperando</translation>
    </message>
    <message>
        <source>Start page</source>
        <translation>Página de inicio</translation>
    </message>
    <message>
        <source>Close this tab</source>
        <translation>Cerrar esta pestaña</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Campo anterior</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Campo siguiente</translation>
    </message>
    <message>
        <source>Your unsent text is back. Undo removes it.</source>
        <translation>Su texto sin enviar ha vuelto. Deshacer lo quita.</translation>
    </message>
    <message>
        <source>The page did not select those words, so nothing was changed.</source>
        <translation>La página no seleccionó esas palabras, así que nada ha cambiado.</translation>
    </message>
    <message>
        <source>The page has not sent the message yet. Your text is kept.</source>
        <translation>La página aún no ha enviado el mensaje. Su texto se conserva.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was chosen.</source>
        <translation>La página cambió, así que no se eligió nada.</translation>
    </message>
    <message>
        <source>There is no other field.</source>
        <translation>No hay otro campo.</translation>
    </message>
    <message>
        <source>Text field</source>
        <translation>Campo de texto</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>The page left the field. Your text is kept.</source>
        <translation>La página salió del campo. Su texto se conserva.</translation>
    </message>
    <message>
        <source>The page did not take a new line. Edit has the Enter key itself.</source>
        <translation>La página no aceptó una línea nueva. Editar tiene la propia tecla Intro.</translation>
    </message>
    <message>
        <source>The page did not take that key.</source>
        <translation>La página no aceptó esa tecla.</translation>
    </message>
    <message>
        <source>The page did not take “{text}”.</source>
        <translation>La página no aceptó «{text}».</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Elegir un archivo</translation>
    </message>
    <message>
        <source>Choose what to send to {site}</source>
        <translation>Elija qué enviar a {site}</translation>
    </message>
    <message>
        <source>Folder above</source>
        <translation>Carpeta superior</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Desktop</source>
        <translation>Escritorio</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Carpeta personal</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>This folder cannot be opened: {reason}</source>
        <translation>No se puede abrir esta carpeta: {reason}</translation>
    </message>
    <message>
        <source>P300 uses flashing pictures</source>
        <translation>El P300 usa imágenes intermitentes</translation>
    </message>
    <message>
        <source>Flashes can cause seizures in people with photosensitive epilepsy. If you have ever had a seizure, ask a doctor first. Have someone with you, and stop if you feel unwell.</source>
        <translation>Los destellos pueden causar crisis en personas con epilepsia fotosensible. Si alguna vez ha tenido una crisis, consulte antes a un médico. Tenga a alguien al lado y pare si se encuentra mal.</translation>
    </message>
    <message>
        <source>I understand</source>
        <translation>Lo entiendo</translation>
    </message>
    <message>
        <source>Choose a word</source>
        <translation>Elegir una palabra</translation>
    </message>
    <message>
        <source>Choose the word that you want to change.</source>
        <translation>Elija la palabra que quiere cambiar.</translation>
    </message>
    <message>
        <source>The whole sentence</source>
        <translation>Toda la frase</translation>
    </message>
    <message>
        <source>Only the word</source>
        <translation>Solo la palabra</translation>
    </message>
    <message>
        <source>Retype it</source>
        <translation>Reescribirla</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Borrarla</translation>
    </message>
    <message>
        <source>Write before it</source>
        <translation>Escribir antes</translation>
    </message>
    <message>
        <source>Write after it</source>
        <translation>Escribir después</translation>
    </message>
    <message>
        <source>Leave it selected</source>
        <translation>Dejarla seleccionada</translation>
    </message>
    <message>
        <source>The text has changed meanwhile. Choose the word again.</source>
        <translation>El texto ha cambiado. Elija la palabra otra vez.</translation>
    </message>
    <message>
        <source>Word back</source>
        <translation>Palabra atrás</translation>
    </message>
    <message>
        <source>Letter back</source>
        <translation>Letra atrás</translation>
    </message>
    <message>
        <source>Letter forward</source>
        <translation>Letra adelante</translation>
    </message>
    <message>
        <source>Word forward</source>
        <translation>Palabra adelante</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Mayús</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ocultar</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Accents</source>
        <translation>Acentos</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>Línea nueva</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>That is too long to paste. The limit is {count} characters.</source>
        <translation>Es demasiado largo para pegarlo. El límite es {count} caracteres.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Adelante</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Pestañas</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>You may need someone&apos;s help to start it again. For a break, choose Rest instead.</source>
        <translation>Quizá necesite ayuda para volver a iniciarlo. Para una pausa, elija mejor Descanso.</translation>
    </message>
    <message>
        <source>Quit GazeBrowser?</source>
        <translation>¿Salir de GazeBrowser?</translation>
    </message>
    <message>
        <source>Resting</source>
        <translation>Descansando</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>The page did not accept that choice. Check what it shows now.</source>
        <translation>La página no aceptó esa elección. Revise lo que muestra ahora.</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Negro</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Blanco</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Marrón</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Naranja</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Amarillo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Turquoise</source>
        <translation>Turquesa</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Morado</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Colour code</source>
        <translation>Código de color</translation>
    </message>
    <message>
        <source>A colour code has six characters from 0 to 9 and a to f, such as #3366cc.</source>
        <translation>Un código de color tiene seis caracteres de 0 a 9 y de a a f, como #3366cc.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semana</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mes</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Año</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minuto</translation>
    </message>
    <message>
        <source>The page does not allow that value, so the nearest allowed one was set.</source>
        <translation>La página no permite ese valor, así que se puso el más cercano.</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>The page did not accept the new value.</source>
        <translation>La página no aceptó el nuevo valor.</translation>
    </message>
    <message>
        <source>The page has changed the value.</source>
        <translation>La página ha cambiado el valor.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB and {pixels} megapixels.</source>
        <translation>{name} es demasiado grande. El límite es {size} MB y {pixels} megapíxeles.</translation>
    </message>
    <message>
        <source>Bookmark added.</source>
        <translation>Marcador añadido.</translation>
    </message>
    <message>
        <source>Remove bookmark</source>
        <translation>Quitar el marcador</translation>
    </message>
    <message>
        <source>Bookmark this page</source>
        <translation>Marcar esta página</translation>
    </message>
    <message>
        <source>Open a page that you like. Then come back here and choose “Bookmark this page”.</source>
        <translation>Abra una página que le guste. Luego vuelva aquí y elija «Marcar esta página».</translation>
    </message>
    <message>
        <source>The pages that you visit are listed here.</source>
        <translation>Las páginas que visite aparecen aquí.</translation>
    </message>
    <message>
        <source>Clear the whole history?</source>
        <translation>¿Borrar todo el historial?</translation>
    </message>
    <message>
        <source>{site} wants to show notifications</source>
        <translation>{site} quiere mostrar notificaciones</translation>
    </message>
    <message>
        <source>{site} wants to use the microphone</source>
        <translation>{site} quiere usar el micrófono</translation>
    </message>
    <message>
        <source>{site} wants to use the camera</source>
        <translation>{site} quiere usar la cámara</translation>
    </message>
    <message>
        <source>{site} wants to use the camera and the microphone</source>
        <translation>{site} quiere usar la cámara y el micrófono</translation>
    </message>
    <message>
        <source>{site} wants to know where you are</source>
        <translation>{site} quiere saber dónde está</translation>
    </message>
    <message>
        <source>{site} wants to read what you copied</source>
        <translation>{site} quiere leer lo que ha copiado</translation>
    </message>
    <message>
        <source>{site} wants to see this computer&apos;s fonts</source>
        <translation>{site} quiere ver las fuentes de este ordenador</translation>
    </message>
    <message>
        <source>This page</source>
        <translation>Esta página</translation>
    </message>
    <message>
        <source>Silence this page</source>
        <translation>Silenciar esta página</translation>
    </message>
    <message>
        <source>Leave this page?</source>
        <translation>¿Salir de esta página?</translation>
    </message>
    <message>
        <source>{site} says</source>
        <translation>{site} dice</translation>
    </message>
    <message>
        <source>What you entered may be lost.</source>
        <translation>Lo que ha escrito puede perderse.</translation>
    </message>
    <message>
        <source>Stay</source>
        <translation>Quedarse</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Write an answer</source>
        <translation>Escribir una respuesta</translation>
    </message>
    <message>
        <source>Sign in to {site}</source>
        <translation>Iniciar sesión en {site}</translation>
    </message>
    <message>
        <source>This connection is not secure. Others could read your password.</source>
        <translation>Esta conexión no es segura. Otros podrían leer su contraseña.</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nombre de usuario</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>{site} asks for a permission</source>
        <translation>{site} pide un permiso</translation>
    </message>
    <message>
        <source>The security certificate of {site} is not valid</source>
        <translation>El certificado de seguridad de {site} no es válido</translation>
    </message>
    <message>
        <source>Someone may be pretending to be this site, to steal passwords.</source>
        <translation>Alguien puede estar haciéndose pasar por este sitio para robar contraseñas.</translation>
    </message>
    <message>
        <source>Open it anyway</source>
        <translation>Abrirlo igualmente</translation>
    </message>
    <message>
        <source>Stay safe</source>
        <translation>Seguir a salvo</translation>
    </message>
    <message>
        <source>Save this file?</source>
        <translation>¿Guardar este archivo?</translation>
    </message>
    <message>
        <source>Save and open</source>
        <translation>Guardar y abrir</translation>
    </message>
    <message>
        <source>{site} wants to open another page</source>
        <translation>{site} quiere abrir otra página</translation>
    </message>
    <message>
        <source>That password is wrong.</source>
        <translation>Esa contraseña es incorrecta.</translation>
    </message>
    <message>
        <source>This document needs a password.</source>
        <translation>Este documento necesita una contraseña.</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Probarlo</translation>
    </message>
    <message>
        <source>Show this time</source>
        <translation>Mostrar este tiempo</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Más ajustes</translation>
    </message>
    <message>
        <source>Changes are saved at once. The person must confirm any that could lock them out.</source>
        <translation>Los cambios se guardan al instante. La persona debe confirmar los que podrían dejarla sin control.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Much less</source>
        <translation>Mucho menos</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Menos</translation>
    </message>
    <message>
        <source>Much more</source>
        <translation>Mucho más</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Por defecto</translation>
    </message>
    <message>
        <source>Choose the tabs to close.</source>
        <translation>Elija las pestañas que cerrar.</translation>
    </message>
    <message>
        <source>New tab</source>
        <translation>Pestaña nueva</translation>
    </message>
    <message>
        <source>Choose tabs to close</source>
        <translation>Elegir pestañas que cerrar</translation>
    </message>
    <message>
        <source>Keep this change?</source>
        <translation>¿Mantener este cambio?</translation>
    </message>
    <message numerus="yes">
        <source>Choose Keep in the new way, to show that it works. Otherwise the change is undone within {seconds} seconds.</source>
        <translation>
            <numerusform>Elija Mantener de la nueva forma, para mostrar que funciona. Si no, el cambio se deshace en {seconds} segundo.</numerusform>
            <numerusform>Elija Mantener de la nueva forma, para mostrar que funciona. Si no, el cambio se deshace en {seconds} segundos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Mantener</translation>
    </message>
    <message>
        <source>A click does not count here. The person must choose Keep in their own way.</source>
        <translation>Aquí un clic no cuenta. La persona debe elegir Mantener a su manera.</translation>
    </message>
    <message>
        <source>The new way of choosing is not working yet. Connect its device or calibrate it first.</source>
        <translation>La nueva forma de elegir aún no funciona. Conecte su dispositivo o calíbrela primero.</translation>
    </message>
    <message>
        <source>The change was not confirmed, so it has been undone.</source>
        <translation>El cambio no se confirmó, así que se ha deshecho.</translation>
    </message>
    <message>
        <source>done</source>
        <translation>hecho</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>omitido</translation>
    </message>
    <message>
        <source>repeated</source>
        <translation>repetido</translation>
    </message>
    <message>
        <source>About to begin</source>
        <translation>A punto de empezar</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En curso</translation>
    </message>
    <message>
        <source>Waiting for the participant</source>
        <translation>Esperando al participante</translation>
    </message>
    <message>
        <source>The study is over.</source>
        <translation>El estudio ha terminado.</translation>
    </message>
    <message>
        <source>Session {number}</source>
        <translation>Sesión {number}</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>Recording to {name}</source>
        <translation>Grabando en {name}</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>No se graba</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Repetir</translation>
    </message>
    <message>
        <source>Go to the marked step</source>
        <translation>Ir al paso marcado</translation>
    </message>
    <message>
        <source>Quit, and go on later</source>
        <translation>Salir y seguir más tarde</translation>
    </message>
    <message>
        <source>Write a note, with no names, and press Enter</source>
        <translation>Escriba una nota, sin nombres, y pulse Intro</translation>
    </message>
    <message>
        <source>Looking times</source>
        <translation>Tiempos de mirada</translation>
    </message>
    <message>
        <source>The flashes run late: {late} of the last {count}. They come every {actual} ms, and {wanted} ms is set. Close other programs.</source>
        <translation>Los destellos van con retraso: {late} de los últimos {count}. Llegan cada {actual} ms y está fijado {wanted} ms. Cierre otros programas.</translation>
    </message>
    <message>
        <source>Step {number} of {count}</source>
        <translation>Paso {number} de {count}</translation>
    </message>
    <message>
        <source>The study is waiting</source>
        <translation>El estudio está esperando</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Cruz</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>Esa era la última pregunta.</translation>
    </message>
    <message>
        <source>To change an answer, choose Back.</source>
        <translation>Para cambiar una respuesta, elija Atrás.</translation>
    </message>
    <message>
        <source>Question {number} of {count}</source>
        <translation>Pregunta {number} de {count}</translation>
    </message>
    <message>
        <source>The experimenter reads out the question.</source>
        <translation>El experimentador lee la pregunta.</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Sin respuesta</translation>
    </message>
    <message>
        <source>A little less</source>
        <translation>Un poco menos</translation>
    </message>
    <message>
        <source>A little more</source>
        <translation>Un poco más</translation>
    </message>
    <message>
        <source>A task in the browser</source>
        <translation>Una tarea en el navegador</translation>
    </message>
    <message>
        <source>Next: {name}</source>
        <translation>Siguiente: {name}</translation>
    </message>
    <message>
        <source>Leave the task</source>
        <translation>Dejar la tarea</translation>
    </message>
    <message>
        <source>The task is done</source>
        <translation>La tarea está hecha</translation>
    </message>
    <message>
        <source>Level {number} of {count}</source>
        <translation>Nivel {number} de {count}</translation>
    </message>
    <message>
        <source>Spelling by P300</source>
        <translation>Deletreo con P300</translation>
    </message>
    <message>
        <source>You spelled {word}.</source>
        <translation>Ha deletreado {word}.</translation>
    </message>
    <message>
        <source>P300 calibration</source>
        <translation>Calibración P300</translation>
    </message>
    <message>
        <source>Run {number} of at most {count} comes next.</source>
        <translation>Sigue la serie {number} de un máximo de {count}.</translation>
    </message>
    <message>
        <source>Keep them closed until you hear a chime. Then look at the cross.</source>
        <translation>Manténgalos cerrados hasta oír un timbre. Luego mire la cruz.</translation>
    </message>
    <message>
        <source>Close your eyes</source>
        <translation>Cierre los ojos</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>Ojos cerrados</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>Ojos abiertos</translation>
    </message>
    <message>
        <source>{seconds} s are left.</source>
        <translation>Quedan {seconds} s.</translation>
    </message>
    <message>
        <source>The alpha frequency is {hertz} Hz.</source>
        <translation>La frecuencia alfa es {hertz} Hz.</translation>
    </message>
    <message>
        <source>No alpha rhythm answered to the eyes. The calibration will estimate it.</source>
        <translation>Ningún ritmo alfa respondió a los ojos. La calibración lo estimará.</translation>
    </message>
    <message>
        <source>That was the last session of training.</source>
        <translation>Esa fue la última sesión de entrenamiento.</translation>
    </message>
    <message>
        <source>That is all for today</source>
        <translation>Eso es todo por hoy</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Instrucciones</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>The break is over.</source>
        <translation>La pausa ha terminado.</translation>
    </message>
    <message>
        <source>Minutes left: {minutes}</source>
        <translation>Minutos restantes: {minutes}</translation>
    </message>
    <message>
        <source>Looking at a cross</source>
        <translation>Mirar una cruz</translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation>Cuestionario</translation>
    </message>
    <message>
        <source>Checking the devices</source>
        <translation>Revisión de los dispositivos</translation>
    </message>
    <message>
        <source>A device needs attention</source>
        <translation>Un dispositivo necesita atención</translation>
    </message>
    <message>
        <source>The devices are ready</source>
        <translation>Los dispositivos están listos</translation>
    </message>
    <message>
        <source>{name} is not a text file.</source>
        <translation>{name} no es un archivo de texto.</translation>
    </message>
    <message>
        <source>The text encoding of {name} is unknown. Save it as UTF-8.</source>
        <translation>Se desconoce la codificación de {name}. Guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>{name} is too complex to read. Use a smaller file.</source>
        <translation>{name} es demasiado complejo. Use un archivo más pequeño.</translation>
    </message>
    <message>
        <source>{name} has too many cells. Save the list on its own.</source>
        <translation>{name} tiene demasiadas celdas. Guarde la lista por separado.</translation>
    </message>
    <message>
        <source>Save this document</source>
        <translation>Guardar este documento</translation>
    </message>
    <message>
        <source>Fill in its form</source>
        <translation>Rellenar su formulario</translation>
    </message>
    <message>
        <source>Point here</source>
        <translation>Apuntar aquí</translation>
    </message>
    <message>
        <source>{column}, row {row}</source>
        <translation>{column}, fila {row}</translation>
    </message>
    <message>
        <source>Column {column}, row {row}</source>
        <translation>Columna {column}, fila {row}</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>Botón</translation>
    </message>
    <message>
        <source>Tick box</source>
        <translation>Casilla</translation>
    </message>
    <message>
        <source>Scrolling box</source>
        <translation>Cuadro desplazable</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Arrastrar</translation>
    </message>
    <message>
        <source>Press and hold</source>
        <translation>Mantener pulsado</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translation>Deslizar</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Deslizador</translation>
    </message>
    <message>
        <source>See In The World</source>
        <translation>Ver el mundo</translation>
    </message>
    <message>
        <source>Choose Tabs, then New tab.</source>
        <translation>Elija Pestañas y luego Pestaña nueva.</translation>
    </message>
    <message>
        <source>Choose Tabs, then the first tab.</source>
        <translation>Elija Pestañas y luego la primera pestaña.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then New tab.</source>
        <translation>Elija Menú, luego Pestañas y luego Pestaña nueva.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then the first tab.</source>
        <translation>Elija Menú, luego Pestañas y luego la primera pestaña.</translation>
    </message>
    <message>
        <source>Choose Menu, then Settings.</source>
        <translation>Elija Menú y luego Ajustes.</translation>
    </message>
    <message>
        <source>Choose General.</source>
        <translation>Elija General.</translation>
    </message>
    <message>
        <source>Turn the gaze dot on. It may be on a later page.</source>
        <translation>Active el punto de mirada. Puede estar en una página posterior.</translation>
    </message>
    <message>
        <source>Turn it off again.</source>
        <translation>Desactívelo otra vez.</translation>
    </message>
    <message>
        <source>Go back to the page.</source>
        <translation>Vuelva a la página.</translation>
    </message>
    <message>
        <source>Choose the search box.</source>
        <translation>Elija el cuadro de búsqueda.</translation>
    </message>
    <message>
        <source>Type {address} and choose Go.</source>
        <translation>Escriba {address} y elija Ir.</translation>
    </message>
    <message>
        <source>For Latin letters, choose Edit, then English.</source>
        <translation>Para letras latinas, elija Editar y luego English.</translation>
    </message>
    <message>
        <source>Write “{phrase}”. Take a suggested word at least once.</source>
        <translation>Escriba «{phrase}». Tome al menos una vez una palabra sugerida.</translation>
    </message>
    <message>
        <source>Your message</source>
        <translation>Su mensaje</translation>
    </message>
    <message>
        <source>Choose Page tools, then Bookmark this page.</source>
        <translation>Elija Herramientas y luego Marcar esta página.</translation>
    </message>
    <message>
        <source>Choose Menu, then Bookmarks, then your bookmark.</source>
        <translation>Elija Menú, luego Marcadores y luego su marcador.</translation>
    </message>
    <message>
        <source>Keep your eyes on the lantern until it is lit.</source>
        <translation>Mantenga los ojos en el farol hasta que se encienda.</translation>
    </message>
    <message>
        <source>Look at each mole until it gives the carrot back.</source>
        <translation>Mire cada topo hasta que devuelva la zanahoria.</translation>
    </message>
    <message>
        <source>Well played, {name}. That is {score} points.</source>
        <translation>Bien jugado, {name}. Son {score} puntos.</translation>
    </message>
    <message>
        <source>Not this time, {name}. You can do it.</source>
        <translation>Esta vez no, {name}. Puede conseguirlo.</translation>
    </message>
    <message>
        <source>Steady work, {name}. Your practice is paying off.</source>
        <translation>Buen trabajo, {name}. Su práctica da fruto.</translation>
    </message>
    <message>
        <source>Keep at it, {name}. Every try trains you, and the next will be easier.</source>
        <translation>Siga así, {name}. Cada intento le entrena, y el próximo será más fácil.</translation>
    </message>
    <message>
        <source>Lovely, {name}. The people close to you will be glad to hear it.</source>
        <translation>Estupendo, {name}. Los suyos se alegrarán de saberlo.</translation>
    </message>
    <message>
        <source>Never mind, {name}. The people close to you admire that you keep trying.</source>
        <translation>No pasa nada, {name}. Los suyos admiran que siga intentándolo.</translation>
    </message>
    <message>
        <source>A new personal best!</source>
        <translation>¡Nuevo récord personal!</translation>
    </message>
    <message>
        <source>You made fewer slips than last time.</source>
        <translation>Ha tenido menos fallos que la última vez.</translation>
    </message>
    <message>
        <source>You were quicker than last time.</source>
        <translation>Ha ido más rápido que la última vez.</translation>
    </message>
    <message>
        <source>A short rest often helps.</source>
        <translation>Un breve descanso suele ayudar.</translation>
    </message>
    <message>
        <source>Your assignment: pass “{level}”.</source>
        <translation>Su misión: superar «{level}».</translation>
    </message>
    <message>
        <source>Your assignment: win the trophy of “{level}” with no wasted step.</source>
        <translation>Su misión: ganar el trofeo de «{level}» sin un paso de más.</translation>
    </message>
    <message>
        <source>The lighthouse shines again. Can you beat your own best?</source>
        <translation>El faro vuelve a brillar. ¿Puede batir su propio récord?</translation>
    </message>
    <message>
        <source>Go back, scroll further down and open the cave.</source>
        <translation>Vuelva, baje más y abra la cueva.</translation>
    </message>
    <message>
        <source>Scroll down and open the tower.</source>
        <translation>Baje y abra la torre.</translation>
    </message>
    <message>
        <source>The wizard keeps the flame for the lighthouse. Scroll down to look for him.</source>
        <translation>El mago guarda la llama del faro. Baje para buscarlo.</translation>
    </message>
    <message>
        <source>The tower</source>
        <translation>La torre</translation>
    </message>
    <message>
        <source>The path goes on through the wood.</source>
        <translation>El sendero sigue por el bosque.</translation>
    </message>
    <message>
        <source>The moles have not seen him. Keep going.</source>
        <translation>Los topos no lo han visto. Siga.</translation>
    </message>
    <message>
        <source>The cave</source>
        <translation>La cueva</translation>
    </message>
    <message>
        <source>He is not at home, but here is the key to the cave. Go back.</source>
        <translation>No está en casa, pero aquí está la llave de la cueva. Vuelva.</translation>
    </message>
    <message>
        <source>The cave is locked. Go back and try the tower.</source>
        <translation>La cueva está cerrada. Vuelva y pruebe la torre.</translation>
    </message>
    <message>
        <source>What does a lighthouse warn ships of?</source>
        <translation>¿De qué avisa un faro a los barcos?</translation>
    </message>
    <message>
        <source>rocks</source>
        <translation>rocas</translation>
    </message>
    <message>
        <source>wool</source>
        <translation>lana</translation>
    </message>
    <message>
        <source>bees</source>
        <translation>abejas</translation>
    </message>
    <message>
        <source>What is water when it freezes?</source>
        <translation>¿Qué es el agua cuando se congela?</translation>
    </message>
    <message>
        <source>ice</source>
        <translation>hielo</translation>
    </message>
    <message>
        <source>sand</source>
        <translation>arena</translation>
    </message>
    <message>
        <source>What chiefly pulls the tides?</source>
        <translation>¿Qué causa sobre todo las mareas?</translation>
    </message>
    <message>
        <source>moon</source>
        <translation>luna</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>viento</translation>
    </message>
    <message>
        <source>rain</source>
        <translation>lluvia</translation>
    </message>
    <message>
        <source>Where does a compass point?</source>
        <translation>¿Adónde apunta una brújula?</translation>
    </message>
    <message>
        <source>north</source>
        <translation>norte</translation>
    </message>
    <message>
        <source>east</source>
        <translation>este</translation>
    </message>
    <message>
        <source>west</source>
        <translation>oeste</translation>
    </message>
    <message>
        <source>Which planet is called the red one?</source>
        <translation>¿Qué planeta se llama el planeta rojo?</translation>
    </message>
    <message>
        <source>Mars</source>
        <translation>Marte</translation>
    </message>
    <message>
        <source>Venus</source>
        <translation>Venus</translation>
    </message>
    <message>
        <source>Saturn</source>
        <translation>Saturno</translation>
    </message>
    <message>
        <source>Which river flows through Cairo?</source>
        <translation>¿Qué río pasa por El Cairo?</translation>
    </message>
    <message>
        <source>Nile</source>
        <translation>Nilo</translation>
    </message>
    <message>
        <source>Rhine</source>
        <translation>Rin</translation>
    </message>
    <message>
        <source>Volga</source>
        <translation>Volga</translation>
    </message>
    <message>
        <source>Which city is the capital of Norway?</source>
        <translation>¿Cuál es la capital de Noruega?</translation>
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
        <translation>¿Quién compuso Las cuatro estaciones?</translation>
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
        <translation>¿Qué metal tiene el símbolo Sn?</translation>
    </message>
    <message>
        <source>tin</source>
        <translation>estaño</translation>
    </message>
    <message>
        <source>zinc</source>
        <translation>zinc</translation>
    </message>
    <message>
        <source>silver</source>
        <translation>plata</translation>
    </message>
    <message>
        <source>Which planet turns most slowly?</source>
        <translation>¿Qué planeta gira más despacio?</translation>
    </message>
    <message>
        <source>Choose Page tools, then Zoom, and make the page larger.</source>
        <translation>Elija Herramientas, luego Zoom, y agrande la página.</translation>
    </message>
    <message>
        <source>Choose the field, and submit one of these: {answers}</source>
        <translation>Elija el campo y envíe una de estas: {answers}</translation>
    </message>
    <message>
        <source>Not quite. Try again.</source>
        <translation>Casi. Inténtelo otra vez.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Su respuesta</translation>
    </message>
    <message>
        <source>The owl writes very small. Zoom in to read her questions.</source>
        <translation>La lechuza escribe muy pequeño. Amplíe para leer sus preguntas.</translation>
    </message>
    <message>
        <source>Open the globe.</source>
        <translation>Abra el globo.</translation>
    </message>
    <message>
        <source>Choose its field, then Edit, Paste and OK.</source>
        <translation>Elija su campo y luego Editar, Pegar y Aceptar.</translation>
    </message>
    <message>
        <source>Choose Send.</source>
        <translation>Elija Enviar.</translation>
    </message>
    <message>
        <source>Choose Page tools, then Select text, and copy a number.</source>
        <translation>Elija Herramientas, luego Seleccionar texto, y copie un número.</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitud</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Both numbers must be copied and pasted, each into its own field.</source>
        <translation>Hay que copiar y pegar ambos números, cada uno en su campo.</translation>
    </message>
    <message>
        <source>A ship is lost in the fog. Find her place on the globe.</source>
        <translation>Un barco está perdido en la niebla. Busque su posición en el globo.</translation>
    </message>
    <message>
        <source>The globe</source>
        <translation>El globo</translation>
    </message>
    <message>
        <source>The lanterns</source>
        <translation>Los faroles</translation>
    </message>
    <message>
        <source>The island&apos;s lighthouse has gone dark. Light the way: rest your eyes on each lantern for three seconds.</source>
        <translation>El faro de la isla se ha apagado. Ilumine el camino: pose los ojos tres segundos en cada farol.</translation>
    </message>
    <message>
        <source>The path is lit. Something rustles in the garden.</source>
        <translation>El camino está iluminado. Algo se mueve en el huerto.</translation>
    </message>
    <message>
        <source>The moles</source>
        <translation>Los topos</translation>
    </message>
    <message>
        <source>Moles are raiding the garden. Each shows for four seconds. Look at it for two, and it gives up.</source>
        <translation>Los topos saquean el huerto. Cada uno asoma cuatro segundos. Mírelo dos y se rinde.</translation>
    </message>
    <message>
        <source>The moles make peace, and tell of a wizard who keeps a flame.</source>
        <translation>Los topos hacen las paces y hablan de un mago que guarda una llama.</translation>
    </message>
    <message>
        <source>The wizard</source>
        <translation>El mago</translation>
    </message>
    <message>
        <source>Find the wizard. Scroll along the path, and open the places on the way.</source>
        <translation>Encuentre al mago. Baje por el sendero y abra los lugares del camino.</translation>
    </message>
    <message>
        <source>The wizard hands you the flame. The key to the lighthouse is with the owl.</source>
        <translation>El mago le entrega la llama. La llave del faro la tiene la lechuza.</translation>
    </message>
    <message>
        <source>Look at the bottom edge to scroll. To open a place, rest on it, then choose its button at the side.</source>
        <translation>Mire el borde inferior para bajar. Para abrir un lugar, pose la vista en él y elija su botón lateral.</translation>
    </message>
    <message>
        <source>The owl&apos;s quiz</source>
        <translation>El concurso de la lechuza</translation>
    </message>
    <message>
        <source>Zoom in, and type the answers to five questions. The third wrong answer ends the quiz.</source>
        <translation>Amplíe y escriba las respuestas a cinco preguntas. El tercer fallo termina el concurso.</translation>
    </message>
    <message>
        <source>The owl gives up the key. Out in the fog, a ship&apos;s bell rings.</source>
        <translation>La lechuza entrega la llave. En la niebla suena la campana de un barco.</translation>
    </message>
    <message>
        <source>The lost ship</source>
        <translation>El barco perdido</translation>
    </message>
    <message>
        <source>Tell the ship where she is. Copy two numbers from the chart, and paste each into its field.</source>
        <translation>Diga al barco dónde está. Copie dos números de la carta y pegue cada uno en su campo.</translation>
    </message>
    <message>
        <source>The ship knows her place. Now she needs a light to steer by.</source>
        <translation>El barco sabe dónde está. Ahora necesita una luz que lo guíe.</translation>
    </message>
    <message>
        <source>Try the beam. In the settings, turn the gaze dot on, and then off again.</source>
        <translation>Pruebe el haz. En los ajustes, active el punto de mirada y luego desactívelo.</translation>
    </message>
    <message>
        <source>The beam sweeps the sea, and the ship comes in.</source>
        <translation>El haz barre el mar y el barco llega.</translation>
    </message>
    <message>
        <source>The harbour</source>
        <translation>El puerto</translation>
    </message>
    <message>
        <source>Set a course. Open a new tab and type an address.</source>
        <translation>Fije un rumbo. Abra una pestaña nueva y escriba una dirección.</translation>
    </message>
    <message>
        <source>In thanks, the captain takes you aboard.</source>
        <translation>En agradecimiento, el capitán le sube a bordo.</translation>
    </message>
    <message>
        <source>The message</source>
        <translation>El mensaje</translation>
    </message>
    <message>
        <source>Send a message in a bottle. Type the first letters of a word, then take it from the row above the keys.</source>
        <translation>Envíe un mensaje en una botella. Escriba las primeras letras de una palabra y tómela de la fila sobre las teclas.</translation>
    </message>
    <message>
        <source>The tide brings an answer: a map with a cross on it.</source>
        <translation>La marea trae una respuesta: un mapa con una cruz.</translation>
    </message>
    <message>
        <source>The treasure</source>
        <translation>El tesoro</translation>
    </message>
    <message>
        <source>Mark the treasure with a bookmark, sail to another tab, and find your way back.</source>
        <translation>Marque el tesoro con un marcador, navegue a otra pestaña y encuentre el camino de vuelta.</translation>
    </message>
    <message>
        <source>The treasure is yours, and you can now sail the whole web.</source>
        <translation>El tesoro es suyo, y ya puede navegar por toda la web.</translation>
    </message>
</context>
</TS>
