<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="he" sourcelanguage="en">
<context>
    <name>app</name>
    <message>
        <source>A background task is taking unusually long.</source>
        <translation>משימת רקע נמשכת זמן רב מהרגיל.</translation>
    </message>
    <message>
        <source>A background task got stuck. Try again, or restart GazeBrowser.</source>
        <translation>משימת רקע נתקעה. נסו שוב, או הפעילו מחדש את GazeBrowser.</translation>
    </message>
    <message>
        <source>The computer could not learn from this recording. Check the electrodes, and calibrate again.</source>
        <translation>המחשב לא הצליח ללמוד מההקלטה הזאת. בדקו את האלקטרודות וכיילו שוב.</translation>
    </message>
    <message>
        <source>A background task failed ({reason}).</source>
        <translation>משימת רקע נכשלה ({reason}).</translation>
    </message>
    <message>
        <source>Learned words</source>
        <translation>מילים שנלמדו</translation>
    </message>
    <message>
        <source>The tracker&apos;s own calibration</source>
        <translation>הכיול של העוקב עצמו</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>אוטומטי</translation>
    </message>
    <message>
        <source>All keys at once</source>
        <translation>כל המקשים יחד</translation>
    </message>
    <message>
        <source>Large keys, in two steps</source>
        <translation>מקשים גדולים, בשני שלבים</translation>
    </message>
    <message>
        <source>How I choose</source>
        <translation>דרך הבחירה</translation>
    </message>
    <message>
        <source>Way of choosing</source>
        <translation>דרך הבחירה</translation>
    </message>
    <message>
        <source>Whether the person uses their eyes, a switch or brain signals. Change it when their abilities change.</source>
        <translation>האם האדם משתמש בעיניים, במתג או באותות מוח. שנו זאת כשהיכולות משתנות.</translation>
    </message>
    <message>
        <source>Eyes, a switch or brain signals, and the sheet for the bedside.</source>
        <translation>עיניים, מתג או אותות מוח, והדף שליד המיטה.</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>זמן השהיה</translation>
    </message>
    <message>
        <source>Dwell time for buttons</source>
        <translation>זמן השהיה לכפתורים</translation>
    </message>
    <message>
        <source>How long a look must stay on a button. Raise it if buttons are pressed by mistake.</source>
        <translation>כמה זמן המבט צריך להישאר על כפתור. הגדילו אם כפתורים נלחצים בטעות.</translation>
    </message>
    <message>
        <source>Dwell time for links</source>
        <translation>זמן השהיה לקישורים</translation>
    </message>
    <message>
        <source>How long a look must stay on a link&apos;s button at the side. Raise it if links open by mistake.</source>
        <translation>כמה זמן המבט צריך להישאר על כפתור הקישור שבצד. הגדילו אם קישורים נפתחים בטעות.</translation>
    </message>
    <message>
        <source>Dwell time for keys</source>
        <translation>זמן השהיה למקשים</translation>
    </message>
    <message>
        <source>How long a look must stay on a key. Lower it to type faster, or raise it if wrong letters appear.</source>
        <translation>כמה זמן המבט צריך להישאר על מקש. הקטינו להקלדה מהירה, או הגדילו אם מופיעות אותיות שגויות.</translation>
    </message>
    <message>
        <source>Time before links are offered</source>
        <translation>זמן עד להצעת קישורים</translation>
    </message>
    <message>
        <source>How long the eyes stay on a link before its button appears. Raise it if that disturbs reading.</source>
        <translation>כמה זמן העיניים נשארות על קישור עד שהכפתור שלו מופיע. הגדילו אם זה מפריע לקריאה.</translation>
    </message>
    <message>
        <source>Time before other links are offered</source>
        <translation>זמן עד להצעת קישורים אחרים</translation>
    </message>
    <message>
        <source>After this time, the next nearest links are offered. Lower it if the wanted link is often missing.</source>
        <translation>אחרי הזמן הזה מוצעים הקישורים הקרובים הבאים. הקטינו אם הקישור הרצוי חסר לעתים קרובות.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>אף פעם</translation>
    </message>
    <message>
        <source>The same time for every key</source>
        <translation>אותו זמן לכל מקש</translation>
    </message>
    <message>
        <source>Likely letters normally need a shorter look. Turn this on if the changing pace confuses.</source>
        <translation>בדרך כלל אותיות סבירות דורשות מבט קצר יותר. הפעילו אם הקצב המשתנה מבלבל.</translation>
    </message>
    <message>
        <source>Keep looking for a double letter</source>
        <translation>מבט ממושך לאות כפולה</translation>
    </message>
    <message>
        <source>A longer look types the letter twice. Turn it off if letters double by mistake.</source>
        <translation>מבט ארוך יותר מקליד את האות פעמיים. כבו אם אותיות מוכפלות בטעות.</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>מקלדת</translation>
    </message>
    <message>
        <source>Shows all keys at once, or large groups of keys first. Choose large keys if typing often misses.</source>
        <translation>מציג את כל המקשים יחד, או קודם קבוצות גדולות. בחרו מקשים גדולים אם יש הרבה החטאות.</translation>
    </message>
    <message>
        <source>Correct the tracker automatically</source>
        <translation>תיקון אוטומטי של העוקב</translation>
    </message>
    <message>
        <source>Each choice corrects the eye tracker&apos;s aim a little. Turn it off if the aim gets worse over time.</source>
        <translation>כל בחירה מתקנת מעט את עוקב העיניים. כבו אם הדיוק יורד עם הזמן.</translation>
    </message>
    <message>
        <source>How long the person must look at something to choose it.</source>
        <translation>כמה זמן צריך להביט במשהו כדי לבחור בו.</translation>
    </message>
    <message>
        <source>Gaze</source>
        <translation>מבט</translation>
    </message>
    <message>
        <source>With the eyes</source>
        <translation>בעיניים</translation>
    </message>
    <message>
        <source>For a person who can move their eyes. It needs an eye tracker.</source>
        <translation>למי שיכול להזיז את העיניים. נדרש עוקב עיניים.</translation>
    </message>
    <message>
        <source>Look at a button until it has filled up.</source>
        <translation>מביטים בכפתור עד שהוא מתמלא.</translation>
    </message>
    <message>
        <source>Keep looking at “Talk”. It turns into “Call for help”. Keep looking until that has filled up.</source>
        <translation>מביטים ברציפות ב״דיבור״. הוא הופך ל״קריאה לעזרה״. ממשיכים להביט עד שהוא מתמלא.</translation>
    </message>
    <message>
        <source>Both eyes</source>
        <translation>שתי העיניים</translation>
    </message>
    <message>
        <source>Left eye</source>
        <translation>עין שמאל</translation>
    </message>
    <message>
        <source>Right eye</source>
        <translation>עין ימין</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>המחשב הזה בלבד</translation>
    </message>
    <message>
        <source>The lab network</source>
        <translation>רשת המעבדה</translation>
    </message>
    <message>
        <source>Mouse pointer</source>
        <translation>סמן העכבר</translation>
    </message>
    <message>
        <source>LSL stream</source>
        <translation>זרם LSL</translation>
    </message>
    <message>
        <source>None</source>
        <translation>ללא</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>מדומה</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>מכשירים</translation>
    </message>
    <message>
        <source>Eye tracker</source>
        <translation>עוקב עיניים</translation>
    </message>
    <message>
        <source>Which eye tracker?</source>
        <translation>איזה עוקב עיניים?</translation>
    </message>
    <message>
        <source>Start the tracker&apos;s own program first. If you are not sure, choose “Mouse pointer”, which suits most home trackers.</source>
        <translation>הפעילו קודם את התוכנה של העוקב. אם אינכם בטוחים, בחרו ״סמן העכבר״, שמתאים לרוב העוקבים הביתיים.</translation>
    </message>
    <message>
        <source>Put the screen about 60 cm from the eyes, and keep sunlight off the face.</source>
        <translation>הציבו את המסך כ־60 ס״מ מהעיניים, והרחיקו את אור השמש מהפנים.</translation>
    </message>
    <message>
        <source>The device that follows the eyes or the head. Choose Mouse pointer if the tracker&apos;s own program moves the pointer.</source>
        <translation>המכשיר שעוקב אחר העיניים או הראש. בחרו בסמן העכבר אם התוכנה של העוקב מזיזה את הסמן.</translation>
    </message>
    <message>
        <source>Eyes to follow</source>
        <translation>העיניים שבמעקב</translation>
    </message>
    <message>
        <source>Which eyes the tracker follows. Choose one if the other squints, droops or is covered.</source>
        <translation>אחרי אילו עיניים לעקוב. בחרו אחת אם השנייה פוזלת, צנוחה או מכוסה.</translation>
    </message>
    <message>
        <source>EEG headset</source>
        <translation>קסדת EEG</translation>
    </message>
    <message>
        <source>Which EEG headset?</source>
        <translation>איזו קסדת EEG?</translation>
    </message>
    <message>
        <source>Turn the headset on. To try it without one, choose Simulated.</source>
        <translation>הדליקו את הקסדה. כדי לנסות בלעדיה, בחרו מדומה.</translation>
    </message>
    <message>
        <source>Put the headset on, so that every electrode touches the skin.</source>
        <translation>חבשו את הקסדה כך שכל אלקטרודה תיגע בעור.</translation>
    </message>
    <message>
        <source>The device that reads brain signals. Change it when you connect another headset.</source>
        <translation>המכשיר שקורא את אותות המוח. שנו כשמחברים קסדה אחרת.</translation>
    </message>
    <message>
        <source>Skin and pulse sensor</source>
        <translation>חיישן עור ודופק</translation>
    </message>
    <message>
        <source>A sensor whose readings go into recordings. It is needed only for studies.</source>
        <translation>חיישן שהמדידות שלו נשמרות בהקלטות. הוא נדרש רק למחקרים.</translation>
    </message>
    <message>
        <source>Sharing of signals (LSL)</source>
        <translation>שיתוף אותות (LSL)</translation>
    </message>
    <message>
        <source>Choose the lab network only if a device or a recorder is on another computer. It applies from the next start.</source>
        <translation>בחרו ברשת המעבדה רק אם מכשיר או מקליט נמצאים במחשב אחר. זה יחול מההפעלה הבאה.</translation>
    </message>
    <message>
        <source>Connect, check and calibrate the eye tracker or the headset.</source>
        <translation>חיבור, בדיקה וכיול של עוקב העיניים או הקסדה.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>בהיר</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>כהה</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>ניגודיות גבוהה</translation>
    </message>
    <message>
        <source>Without the graphics card</source>
        <translation>בלי כרטיס המסך</translation>
    </message>
    <message>
        <source>The whole screen</source>
        <translation>כל המסך</translation>
    </message>
    <message>
        <source>Away from the edges</source>
        <translation>הרחק מהקצוות</translation>
    </message>
    <message>
        <source>Left half</source>
        <translation>החצי השמאלי</translation>
    </message>
    <message>
        <source>Right half</source>
        <translation>החצי הימני</translation>
    </message>
    <message>
        <source>Upper part</source>
        <translation>החלק העליון</translation>
    </message>
    <message>
        <source>Lower part</source>
        <translation>החלק התחתון</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>a side of the screen</comment>
        <translation>ימין</translation>
    </message>
    <message>
        <source>Left</source>
        <comment>a side of the screen</comment>
        <translation>שמאל</translation>
    </message>
    <message>
        <source>General</source>
        <translation>כללי</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>שפה</translation>
    </message>
    <message>
        <source>The language of the screens, the keyboard and the voice. Choose the one that the person reads best.</source>
        <translation>שפת המסכים, המקלדת והקול. בחרו את השפה שהאדם קורא הכי טוב.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>צבעים</translation>
    </message>
    <message>
        <source>The colours of all screens. Choose Dark if the light tires the eyes, or High contrast for weak sight.</source>
        <translation>צבעי כל המסכים. בחרו כהה אם האור מעייף, או ניגודיות גבוהה לראייה חלשה.</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>גודל טקסט</translation>
    </message>
    <message>
        <source>The size of the words on buttons and in menus. Raise it if they are hard to read.</source>
        <translation>גודל המילים בכפתורים ובתפריטים. הגדילו אם קשה לקרוא אותן.</translation>
    </message>
    <message>
        <source>Button size</source>
        <translation>גודל כפתורים</translation>
    </message>
    <message>
        <source>The size of the buttons, as far as the screen has room. Raise it if the person often misses them.</source>
        <translation>גודל הכפתורים, ככל שיש מקום במסך. הגדילו אם מחטיאים אותם הרבה.</translation>
    </message>
    <message>
        <source>Gaze dot</source>
        <translation>נקודת מבט</translation>
    </message>
    <message>
        <source>A dot shows where the person is looking. Turn it on to check the eye tracker.</source>
        <translation>נקודה מראה לאן האדם מביט. הפעילו כדי לבדוק את עוקב העיניים.</translation>
    </message>
    <message>
        <source>Language, colours, and the size of text and buttons.</source>
        <translation>שפה, צבעים, וגודל הטקסט והכפתורים.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>מסך</translation>
    </message>
    <message>
        <source>Part of the screen</source>
        <translation>חלק המסך</translation>
    </message>
    <message>
        <source>Keeps all buttons within one part of the screen. Change it if the person cannot see or reach all of it.</source>
        <translation>שומר את כל הכפתורים בחלק אחד של המסך. שנו אם האדם לא רואה את כולו או לא מגיע לכולו.</translation>
    </message>
    <message>
        <source>Side for link buttons</source>
        <translation>הצד של כפתורי הקישורים</translation>
    </message>
    <message>
        <source>The side on which the buttons for links appear. Choose the side that the person looks at more easily.</source>
        <translation>הצד שבו מופיעים כפתורי הקישורים. בחרו את הצד שקל יותר להביט אליו.</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>בהירות</translation>
    </message>
    <message>
        <source>Dims the whole picture. Lower it in a dark room. A call for help is always bright.</source>
        <translation>מעמעם את כל התמונה. הקטינו בחדר חשוך. קריאה לעזרה תמיד בהירה.</translation>
    </message>
    <message>
        <source>Distance from the eyes</source>
        <translation>מרחק מהעיניים</translation>
    </message>
    <message>
        <source>How far the screen is from the person. Buttons grow with it, so change it when you move the screen.</source>
        <translation>המרחק בין המסך לאדם. הכפתורים גדלים בהתאם, לכן עדכנו כשמזיזים את המסך.</translation>
    </message>
    <message>
        <source>Screen width</source>
        <translation>רוחב המסך</translation>
    </message>
    <message>
        <source>The width of the picture. Measure and enter it if the buttons are much too large or too small.</source>
        <translation>רוחב התמונה. מדדו והזינו אותו אם הכפתורים גדולים או קטנים מדי.</translation>
    </message>
    <message>
        <source>Graphics</source>
        <translation>גרפיקה</translation>
    </message>
    <message>
        <source>Choose Without the graphics card if pages flicker or stay black. It applies from the next start.</source>
        <translation>בחרו בלי כרטיס המסך אם דפים מהבהבים או נשארים שחורים. זה יחול מההפעלה הבאה.</translation>
    </message>
    <message>
        <source>Brightness, distance, and the part of the screen that is used.</source>
        <translation>בהירות, מרחק, וחלק המסך שבשימוש.</translation>
    </message>
    <message>
        <source>Browsing</source>
        <translation>גלישה</translation>
    </message>
    <message>
        <source>Search engine</source>
        <translation>מנוע חיפוש</translation>
    </message>
    <message>
        <source>The site that answers searches. Choose the one that the person is used to.</source>
        <translation>האתר שעונה לחיפושים. בחרו את זה שהאדם רגיל אליו.</translation>
    </message>
    <message>
        <source>Default page zoom</source>
        <translation>זום ברירת מחדל לדפים</translation>
    </message>
    <message>
        <source>How large web pages are at first. Raise it if their text or links are too small.</source>
        <translation>הגודל ההתחלתי של דפי אינטרנט. הגדילו אם הטקסט או הקישורים קטנים מדי.</translation>
    </message>
    <message>
        <source>Scrolling speed</source>
        <translation>מהירות גלילה</translation>
    </message>
    <message>
        <source>How fast a page moves while the person looks at its edge. Lower it if they lose their place.</source>
        <translation>כמה מהר הדף זז כשמביטים בקצה שלו. הקטינו אם מאבדים את מקום הקריאה.</translation>
    </message>
    <message>
        <source>Scroll while I read</source>
        <translation>גלילה בזמן הקריאה</translation>
    </message>
    <message>
        <source>The page moves on as the eyes reach its lower part. Turn it on for long texts.</source>
        <translation>הדף מתקדם כשהעיניים מגיעות לחלקו התחתון. הפעילו לטקסטים ארוכים.</translation>
    </message>
    <message>
        <source>Text size for reading</source>
        <translation>גודל טקסט לקריאה</translation>
    </message>
    <message>
        <source>The size of the text in books and in the reading view. Raise it if reading is tiring.</source>
        <translation>גודל הטקסט בספרים ובתצוגת הקריאה. הגדילו אם הקריאה מעייפת.</translation>
    </message>
    <message>
        <source>Searching, zoom, bookmarks and saved passwords.</source>
        <translation>חיפוש, זום, סימניות וסיסמאות שמורות.</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>כתיבה</translation>
    </message>
    <message>
        <source>Automatic capitals</source>
        <translation>אותיות גדולות אוטומטיות</translation>
    </message>
    <message>
        <source>Each sentence starts with a capital letter. Turn it off if capitals come where they are not wanted.</source>
        <translation>כל משפט מתחיל באות גדולה. כבו אם הן מופיעות במקום לא רצוי.</translation>
    </message>
    <message>
        <source>Better word suggestions</source>
        <translation>הצעות מילים טובות יותר</translation>
    </message>
    <message>
        <source>Suggests words with the language model, once that is downloaded. Turn it off on a slow computer.</source>
        <translation>מציע מילים בעזרת מודל השפה, לאחר הורדתו. כבו במחשב איטי.</translation>
    </message>
    <message>
        <source>Capital letters and word suggestions on the keyboard.</source>
        <translation>אותיות גדולות והצעות מילים במקלדת.</translation>
    </message>
    <message>
        <source>Click to choose</source>
        <translation>יש ללחוץ כדי לבחור</translation>
    </message>
    <message>
        <source>Look away, then back</source>
        <translation>להביט הצידה ושוב לכאן</translation>
    </message>
    <message>
        <source>Not possible now</source>
        <translation>לא אפשרי כעת</translation>
    </message>
    <message>
        <source>Most electrodes are not working. Check the headset.</source>
        <translation>רוב האלקטרודות אינן פועלות. בדקו את הקסדה.</translation>
    </message>
    <message>
        <source>Imagined movement cannot work without the electrodes {names}. Check the headset.</source>
        <translation>תנועה מדומיינת לא פועלת בלי האלקטרודות {names}. בדקו את הקסדה.</translation>
    </message>
    <message>
        <source>Check electrode {name}. It is left out for now.</source>
        <translation>בדקו את האלקטרודה {name}. בינתיים היא אינה בשימוש.</translation>
    </message>
    <message>
        <source>Check electrodes {names}. They are left out for now.</source>
        <translation>בדקו את האלקטרודות {names}. בינתיים הן אינן בשימוש.</translation>
    </message>
    <message>
        <source>The eye tracker is not responding. The mouse works meanwhile.</source>
        <translation>עוקב העיניים לא מגיב. בינתיים אפשר להשתמש בעכבר.</translation>
    </message>
    <message>
        <source>The EEG headset is not responding.</source>
        <translation>קסדת ה־EEG לא מגיבה.</translation>
    </message>
    <message>
        <source>The skin and pulse sensor is not responding.</source>
        <translation>חיישן העור והדופק לא מגיב.</translation>
    </message>
    <message>
        <source>That cannot be undone.</source>
        <translation>אי אפשר לבטל זאת.</translation>
    </message>
    <message>
        <source>Cannot read {file}: {reason}.</source>
        <translation>אי אפשר לקרוא את ⁦{file}⁩: {reason}.</translation>
    </message>
    <message>
        <source>{name} is damaged or locked.</source>
        <translation>הקובץ {name} פגום או נעול.</translation>
    </message>
    <message>
        <source>{file} is past the limit of {size} MB or {count} files.</source>
        <translation>הקובץ ⁦{file}⁩ חורג מהמגבלה של {size} מגה־בייט או {count} קבצים.</translation>
    </message>
    <message>
        <source>{file} is damaged.</source>
        <translation>הקובץ ⁦{file}⁩ פגום.</translation>
    </message>
    <message>
        <source>{part}: this is left out, since its library could not be installed on this computer.</source>
        <translation>{part}: החלק הזה חסר, כי לא היה אפשר להתקין את הספרייה שלו במחשב הזה.</translation>
    </message>
    <message>
        <source>Better suggestions</source>
        <translation>הצעות טובות יותר</translation>
    </message>
    <message>
        <source>Natural voices</source>
        <translation>קולות טבעיים</translation>
    </message>
    <message>
        <source>Head pointer and switches of the face</source>
        <translation>סמן ראש ומתגי פנים</translation>
    </message>
    <message>
        <source>Block adverts</source>
        <translation>חסימת פרסומות</translation>
    </message>
    <message>
        <source>Headsets that connect through BrainFlow</source>
        <translation>קסדות שמתחברות דרך BrainFlow</translation>
    </message>
    <message>
        <source>Saved sign-ins</source>
        <translation>פרטי כניסה שמורים</translation>
    </message>
    <message>
        <source>Devices and recordings over LSL</source>
        <translation>מכשירים והקלטות דרך LSL</translation>
    </message>
    <message>
        <source>Type more sentences. The computer needs {least} wrong and {least} right choices, and has {wrong} wrong and {right} right so far.</source>
        <translation>הקלידו עוד משפטים. המחשב צריך {least} בחירות שגויות ו־{least} נכונות, ויש לו עד כה {wrong} שגויות ו־{right} נכונות.</translation>
    </message>
    <message>
        <source>The EEG shows no signal. Check the electrodes, and record again.</source>
        <translation>ב־EEG אין אות. בדקו את האלקטרודות והקליטו שוב.</translation>
    </message>
    <message>
        <source>The result is no better than guessing. Check the electrodes, or try other tasks.</source>
        <translation>התוצאה אינה טובה מניחוש. בדקו את האלקטרודות או נסו משימות אחרות.</translation>
    </message>
    <message>
        <source>The result is good enough to use the browser.</source>
        <translation>התוצאה מספיקה לשימוש בדפדפן.</translation>
    </message>
    <message>
        <source>The result is not yet good enough to use the browser.</source>
        <translation>התוצאה עדיין לא מספיקה לשימוש בדפדפן.</translation>
    </message>
    <message>
        <source>These electrodes were used in the calibration, and are missing now: {names}.</source>
        <translation>האלקטרודות האלה שימשו בכיול וחסרות עכשיו: {names}.</translation>
    </message>
    <message>
        <source>The headset&apos;s sampling rate has changed. Calibrate again.</source>
        <translation>קצב הדגימה של הקסדה השתנה. כיילו שוב.</translation>
    </message>
    <message>
        <source>Imagined movement needs a headset with a sampling rate of {rate} Hz or more.</source>
        <translation>תנועה מדומיינת דורשת קסדה עם קצב דגימה של {rate} הרץ לפחות.</translation>
    </message>
    <message>
        <source>This method needs trials of {seconds} s.</source>
        <translation>השיטה הזו דורשת ניסיונות של {seconds} שניות.</translation>
    </message>
    <message>
        <source>Two tasks need {count} trials each with clean EEG. Record more trials.</source>
        <translation>לשתי משימות דרושים {count} ניסיונות לכל אחת עם EEG נקי. הקליטו עוד ניסיונות.</translation>
    </message>
    <message>
        <source>The calibration needs channels that are missing: {names}.</source>
        <translation>לכיול דרושים ערוצים שחסרים: {names}.</translation>
    </message>
    <message>
        <source>The calibration was made at {made} Hz, and this EEG has {given} Hz.</source>
        <translation>הכיול נעשה ב־{made} הרץ, וה־EEG הזה הוא ב־{given} הרץ.</translation>
    </message>
    <message>
        <source>Too few flashes have clean EEG. Check the electrodes and calibrate again.</source>
        <translation>למעט מדי הבזקים יש EEG נקי. בדקו את האלקטרודות וכיילו שוב.</translation>
    </message>
    <message>
        <source>The recording is too short. It has {count} target flashes, and {least} are needed.</source>
        <translation>ההקלטה קצרה מדי. יש בה {count} הבזקי מטרה, ונדרשים {least}.</translation>
    </message>
    <message>
        <source>No LSL stream of skin or pulse was found. Start the sensor&apos;s program.</source>
        <translation>לא נמצא זרם LSL של עור או דופק. הפעילו את תוכנת החיישן.</translation>
    </message>
    <message>
        <source>This device has no channels of that kind.</source>
        <translation>למכשיר הזה אין ערוצים מסוג זה.</translation>
    </message>
    <message>
        <source>Install it with: {command}</source>
        <translation>להתקנה: ⁦{command}⁩</translation>
    </message>
    <message>
        <source>The Shimmer does not answer on {port}. Switch it on, and pair it.</source>
        <translation>מכשיר Shimmer אינו עונה ב־{port}. הדליקו וצמדו אותו.</translation>
    </message>
    <message>
        <source>BrainFlow has no board {name}. Try {others}.</source>
        <translation>ל־BrainFlow אין לוח בשם {name}. נסו {others}.</translation>
    </message>
    <message>
        <source>The installer may not carry this headset&apos;s library. Use its own program and LSL, or run GazeBrowser with Python.</source>
        <translation>תוכנת ההתקנה אינה רשאית לכלול את הספרייה של הקסדה הזו. השתמשו בתוכנה שלה וב-LSL, או הפעילו את GazeBrowser עם Python.</translation>
    </message>
    <message>
        <source>The headset is not responding. Switch it on, and check its connection.</source>
        <translation>הקסדה לא מגיבה. הפעילו אותה ובדקו את החיבור.</translation>
    </message>
    <message>
        <source>The device reported an error. Check its cable and its own program.</source>
        <translation>המכשיר דיווח על שגיאה. בדקו את הכבל ואת התוכנה שלו.</translation>
    </message>
    <message>
        <source>No EEG headset was found. Start its own program, and turn on LSL there.</source>
        <translation>לא נמצאה קסדת EEG. הפעילו את התוכנה שלה, ובה את LSL.</translation>
    </message>
    <message>
        <source>{names} sends no raw EEG. In the headset&apos;s program, choose the raw signal (time series).</source>
        <translation>{names} לא שולח EEG גולמי. בתוכנת הקסדה בחרו באות הגולמי (סדרת זמן).</translation>
    </message>
    <message>
        <source>The program Gazepoint Control is not responding. Start it.</source>
        <translation>התוכנה Gazepoint Control לא מגיבה. הפעילו אותה.</translation>
    </message>
    <message>
        <source>No eye tracker was found. Start its own program, and turn on LSL there.</source>
        <translation>לא נמצא עוקב עיניים. הפעילו את התוכנה שלו, ובה את LSL.</translation>
    </message>
    <message>
        <source>The replayed file has ended.</source>
        <translation>הקובץ המנוגן הסתיים.</translation>
    </message>
    <message>
        <source>This copy of GazeBrowser cannot read a Tobii directly. Let Tobii&apos;s own program move the pointer, and choose “Mouse pointer”.</source>
        <translation>העותק הזה של GazeBrowser לא יכול לקרוא Tobii ישירות. תנו לתוכנה של Tobii להזיז את הסמן, ובחרו ״סמן העכבר״.</translation>
    </message>
    <message>
        <source>No Tobii tracker was found. Plug it in.</source>
        <translation>לא נמצא עוקב Tobii. חברו אותו.</translation>
    </message>
    <message>
        <source>This Tobii needs a Pro licence. Let Tobii&apos;s own program move the pointer instead.</source>
        <translation>ל־Tobii הזה דרוש רישיון Pro. תנו לתוכנה של Tobii להזיז את הסמן במקום.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>תקין</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>אין אות</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>אין מגע</translation>
    </message>
    <message>
        <source>Noisy</source>
        <translation>רועש</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>רעש חשמל</translation>
    </message>
    <message>
        <source>There is no signal at {names}. Check the cable and the plug.</source>
        <translation>אין אות ב־{names}. בדקו את הכבל ואת התקע.</translation>
    </message>
    <message>
        <source>There is no contact at {names}. Press the electrode onto the skin, and check the ear clips.</source>
        <translation>אין מגע ב־{names}. הצמידו את האלקטרודה לעור ובדקו את תפסי האוזניים.</translation>
    </message>
    <message>
        <source>The signal is noisy at {names}. Part the hair, add gel, and ask the person to relax their jaw.</source>
        <translation>האות רועש ב־{names}. הסיטו את השיער, הוסיפו ג׳ל ובקשו להרפות את הלסת.</translation>
    </message>
    <message>
        <source>Mains power disturbs {names}. Wet the electrode again, and move power cables away.</source>
        <translation>רשת החשמל מפריעה ל־{names}. הרטיבו שוב את האלקטרודה והרחיקו כבלי חשמל.</translation>
    </message>
    <message>
        <source>No device is chosen.</source>
        <translation>לא נבחר מכשיר.</translation>
    </message>
    <message>
        <source>The device is sending nothing. Check its power and its cable.</source>
        <translation>המכשיר לא שולח דבר. בדקו את החשמל ואת הכבל.</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>עיניים</translation>
    </message>
    <message>
        <source>GazeBrowser follows the mouse pointer. Calibrate to see how exact it is.</source>
        <translation>התוכנה עוקבת אחרי סמן העכבר. כיילו כדי לראות כמה הוא מדויק.</translation>
    </message>
    <message>
        <source>The camera follows the head. Choose Calibrate to fit the pointer to the person.</source>
        <translation>המצלמה עוקבת אחר הראש. בחרו כיול כדי להתאים את הסמן לאדם.</translation>
    </message>
    <message>
        <source>The tracker sees the eyes {percent}% of the time ({rate} Hz).</source>
        <translation>העוקב רואה את העיניים {percent}% מהזמן ({rate} הרץ).</translation>
    </message>
    <message>
        <source>Aim the tracker at the eyes, from about 60 cm.</source>
        <translation>כוונו את העוקב אל העיניים, ממרחק של כ־60 ס״מ.</translation>
    </message>
    <message>
        <source>The tracker&apos;s signal is shaky. Keep sunlight out, and clean the person&apos;s glasses.</source>
        <translation>האות של העוקב רועד. הרחיקו את אור השמש ונקו את המשקפיים.</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>מאזין…</translation>
    </message>
    <message numerus="yes">
        <source>{good} of {count} electrodes are good, at {rate} Hz.</source>
        <translation>
            <numerusform>אלקטרודות תקינות: {good} מתוך {count}, ב־{rate} הרץ.</numerusform>
            <numerusform>אלקטרודות תקינות: {good} מתוך {count}, ב־{rate} הרץ.</numerusform>
        </translation>
    </message>
    <message>
        <source>This EEG is simulated.</source>
        <translation>זהו EEG מדומה.</translation>
    </message>
    <message>
        <source>The signal arrives unevenly. In the computer&apos;s settings, set the USB port&apos;s latency timer to 1 ms.</source>
        <translation>האות מגיע בקצב לא אחיד. בהגדרות המחשב, קבעו את השהיית יציאת ה־USB לאלפית שנייה.</translation>
    </message>
    <message>
        <source>Skin and pulse</source>
        <translation>עור ודופק</translation>
    </message>
    <message>
        <source>The skin electrodes have contact.</source>
        <translation>לאלקטרודות העור יש מגע.</translation>
    </message>
    <message>
        <source>The skin electrodes have lost contact. Tighten their straps.</source>
        <translation>אלקטרודות העור איבדו מגע. הדקו את הרצועות.</translation>
    </message>
    <message>
        <source>Pulse: {rate} a minute.</source>
        <translation>דופק: {rate} לדקה.</translation>
    </message>
    <message>
        <source>No pulse yet. Refit the sensor, and keep still for 10 seconds.</source>
        <translation>עוד אין דופק. הצמידו את החיישן מחדש ואל תזוזו 10 שניות.</translation>
    </message>
    <message>
        <source>Several devices were found, and {name} is in use. To use {others}, choose Signals, then Find devices.</source>
        <translation>נמצאו כמה מכשירים, ו־{name} בשימוש. כדי להשתמש ב־{others}, בחרו אותות ואז חיפוש מכשירים.</translation>
    </message>
    <message>
        <source>Keep the screen and the computer awake</source>
        <translation>להשאיר את המסך ואת המחשב פעילים</translation>
    </message>
    <message>
        <source>Stops the screen from going dark or locking. Leave it on, since the person cannot wake it.</source>
        <translation>מונע מהמסך לכבות או להינעל. השאירו פעיל, כי האדם לא יכול להעיר אותו.</translation>
    </message>
    <message>
        <source>The screen cannot be kept on. Turn off its blanking in the computer&apos;s own settings.</source>
        <translation>לא ניתן להשאיר את המסך דולק. יש לבטל את כיבוי המסך בהגדרות המחשב.</translation>
    </message>
    <message>
        <source>The battery is low. Please plug in the computer.</source>
        <translation>הסוללה חלשה. נא לחבר את המחשב לחשמל.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>לא נמצא דבר.</translation>
    </message>
    <message>
        <source>Adverts are blocked from the next page on.</source>
        <translation>פרסומות ייחסמו החל מהדף הבא.</translation>
    </message>
    <message>
        <source>Block adverts here</source>
        <translation>חסימת פרסומות כאן</translation>
    </message>
    <message>
        <source>Allow adverts here</source>
        <translation>התרת פרסומות כאן</translation>
    </message>
    <message>
        <source>Hide adverts and cookie banners, so that there is less to choose from.</source>
        <translation>הסתרת פרסומות והודעות עוגיות, כדי שיהיו פחות דברים לבחור מהם.</translation>
    </message>
    <message>
        <source>Cannot save {file}: {reason}.</source>
        <translation>אי אפשר לשמור את ⁦{file}⁩: {reason}.</translation>
    </message>
    <message>
        <source>A filter list could not be fetched from {site} ({reason}).</source>
        <translation>לא ניתן להוריד רשימת סינון מ־{site} ({reason}).</translation>
    </message>
    <message>
        <source>{name} holds nothing that can be used.</source>
        <translation>ב־{name} אין דבר שאפשר להשתמש בו.</translation>
    </message>
    <message>
        <source>Block adverts and cookie banners?</source>
        <translation>לחסום פרסומות והודעות על עוגיות?</translation>
    </message>
    <message>
        <source>Adverts and cookie banners are blocked.</source>
        <translation>פרסומות והודעות על עוגיות נחסמות.</translation>
    </message>
    <message>
        <source>The filter lists are being fetched…</source>
        <translation>רשימות הסינון יורדות…</translation>
    </message>
    <message>
        <source>No filter list has been downloaded yet.</source>
        <translation>עדיין לא הורדה רשימת סינון.</translation>
    </message>
    <message>
        <source>Filter lists are fetched from {sites} every five days. They learn nothing of what you visit. Cookies are never accepted for you.</source>
        <translation>רשימות סינון יורדות מ־{sites} כל חמישה ימים. הן לא יודעות באילו אתרים ביקרת. עוגיות לעולם לא מאושרות בשמך.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ביטול</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>כיבוי</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>לנסות שוב</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>אישור</translation>
    </message>
    <message>
        <source>Put the camera at an arm&apos;s length, about as high as the eyes. Light the face from the front, with no window behind it.</source>
        <translation>הציבו את המצלמה במרחק זרוע, בערך בגובה העיניים. האירו את הפנים מלפנים, בלי חלון מאחור.</translation>
    </message>
    <message>
        <source>Head, by the camera</source>
        <translation>ראש, דרך המצלמה</translation>
    </message>
    <message>
        <source>Rest the ring on a button until it has filled up.</source>
        <translation>משאירים את הטבעת על כפתור עד שהוא מתמלא.</translation>
    </message>
    <message>
        <source>Keep the ring on “Talk”. It turns into “Call for help”. Keep it there until that has filled up.</source>
        <translation>משאירים את הטבעת על ״דיבור״. הוא הופך ל״קריאה לעזרה״. נשארים שם עד שהוא מתמלא.</translation>
    </message>
    <message>
        <source>To open a link, rest the ring on it. Then move the ring to its button at the side.</source>
        <translation>כדי לפתוח קישור, השאירו עליו את הטבעת. אחר כך הזיזו אותה אל הכפתור שלו בצד.</translation>
    </message>
    <message>
        <source>To scroll, rest the ring on the lower edge.</source>
        <translation>כדי לגלול, השאירו את הטבעת על הקצה התחתון.</translation>
    </message>
    <message>
        <source>Where the game tells you to look at something, rest the ring on it.</source>
        <translation>כשהמשחק מבקש להביט במשהו, השאירו עליו את הטבעת.</translation>
    </message>
    <message>
        <source>Raised eyebrows</source>
        <translation>הרמת גבות</translation>
    </message>
    <message>
        <source>Open mouth</source>
        <translation>פה פתוח</translation>
    </message>
    <message>
        <source>Wink</source>
        <translation>קריצה</translation>
    </message>
    <message>
        <source>Smile</source>
        <translation>חיוך</translation>
    </message>
    <message>
        <source>Shut eyes</source>
        <translation>עיניים עצומות</translation>
    </message>
    <message>
        <source>The fit of the head pointer</source>
        <translation>ההתאמה של סמן הראש</translation>
    </message>
    <message>
        <source>With the head</source>
        <translation>עם הראש</translation>
    </message>
    <message>
        <source>For a person who can turn their head a little. The computer&apos;s own camera is enough.</source>
        <translation>לאדם שיכול לסובב מעט את הראש. המצלמה של המחשב מספיקה.</translation>
    </message>
    <message>
        <source>With the face or the voice</source>
        <translation>עם הפנים או הקול</translation>
    </message>
    <message>
        <source>For a person who can raise a brow, open their mouth, wink or hum. The computer&apos;s own camera or microphone is enough.</source>
        <translation>לאדם שיכול להרים גבה, לפתוח את הפה, לקרוץ או לזמזם. המצלמה או המיקרופון של המחשב מספיקים.</translation>
    </message>
    <message>
        <source>Then fit the pointer: the person turns toward five dots, only as far as is comfortable. It takes 11 seconds.</source>
        <translation>אחר כך התאימו את הסמן: האדם פונה אל חמש נקודות, רק עד כמה שנוח. זה נמשך 11 שניות.</translation>
    </message>
    <message>
        <source>The camera is starting.</source>
        <translation>המצלמה מופעלת.</translation>
    </message>
    <message>
        <source>The face model is not on this computer yet. Download it under Settings, Devices, Camera.</source>
        <translation>מודל הפנים עדיין אינו במחשב הזה. הורידו אותו דרך הגדרות, מכשירים, מצלמה.</translation>
    </message>
    <message>
        <source>The face model cannot run on this computer, since the library LiteRT is missing.</source>
        <translation>מודל הפנים אינו יכול לפעול במחשב הזה, כי הספרייה LiteRT חסרה.</translation>
    </message>
    <message>
        <source>No camera was found. Plug it in, or turn it on with the laptop&apos;s camera key.</source>
        <translation>לא נמצאה מצלמה. חברו אותה, או הפעילו אותה במקש המצלמה של המחשב הנייד.</translation>
    </message>
    <message>
        <source>The camera gives no picture. Close any other program that uses it, and check that the system allows it.</source>
        <translation>המצלמה אינה נותנת תמונה. סגרו כל תוכנה אחרת שמשתמשת בה, ובדקו שהמערכת מרשה זאת.</translation>
    </message>
    <message>
        <source>The system does not let GazeBrowser use the camera. Allow it in the system&apos;s privacy settings.</source>
        <translation>המערכת אינה מרשה ל-GazeBrowser להשתמש במצלמה. אשרו זאת בהגדרות הפרטיות של המערכת.</translation>
    </message>
    <message>
        <source>The camera has stopped, and is being started again.</source>
        <translation>המצלמה נעצרה, והיא מופעלת מחדש.</translation>
    </message>
    <message>
        <source>The film cannot be played.</source>
        <translation>אי אפשר לנגן את הסרט.</translation>
    </message>
    <message>
        <source>The camera sees no face. Turn it toward the person.</source>
        <translation>המצלמה אינה רואה פנים. כוונו אותה אל האדם.</translation>
    </message>
    <message>
        <source>The camera&apos;s picture is dark. Open its cover, or turn on a light.</source>
        <translation>תמונת המצלמה חשוכה. פתחו את המכסה שלה, או הדליקו אור.</translation>
    </message>
    <message>
        <source>The camera sees another face than before. If it is the person&apos;s, choose Menu, Recentre.</source>
        <translation>המצלמה רואה פנים אחרות מקודם. אם אלה פניו של האדם, בחרו תפריט, מרכוז.</translation>
    </message>
    <message>
        <source>Rest your head comfortably, and face the dot</source>
        <translation>הניחו את הראש בנוחות, ופנו אל הנקודה</translation>
    </message>
    <message>
        <source>Turn your head to the left</source>
        <translation>סובבו את הראש שמאלה</translation>
    </message>
    <message>
        <source>Turn your head to the right</source>
        <translation>סובבו את הראש ימינה</translation>
    </message>
    <message>
        <source>Tilt your head up</source>
        <translation>הרימו את הראש</translation>
    </message>
    <message>
        <source>Tilt your head down</source>
        <translation>הורידו את הראש</translation>
    </message>
    <message>
        <source>Fit the head pointer</source>
        <translation>התאמת סמן הראש</translation>
    </message>
    <message>
        <source>Go only as far as is comfortable.</source>
        <translation>רק עד כמה שנוח.</translation>
    </message>
    <message>
        <source>The face was not seen for long enough, so nothing was changed.</source>
        <translation>הפנים לא נראו די זמן, ולכן דבר לא שונה.</translation>
    </message>
    <message>
        <source>The head moved too little, so the pointer was not fitted. Try again, or choose a switch of the face.</source>
        <translation>הראש זז מעט מדי, ולכן הסמן לא הותאם. נסו שוב, או בחרו מתג פנים.</translation>
    </message>
    <message>
        <source>The pointer now reaches the whole screen.</source>
        <translation>הסמן מגיע עכשיו לכל המסך.</translation>
    </message>
    <message>
        <source>Recentre</source>
        <translation>מרכוז</translation>
    </message>
    <message>
        <source>The head pointer is not working. The mouse works meanwhile.</source>
        <translation>סמן הראש אינו פועל. בינתיים העכבר פועל.</translation>
    </message>
    <message>
        <source>The person turns toward five dots. Do this when the edges are hard to reach.</source>
        <translation>האדם פונה אל חמש נקודות. עשו זאת כשקשה להגיע לקצוות.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>מצלמה</translation>
    </message>
    <message>
        <source>See what the camera sees, for a head pointer or a switch of the face.</source>
        <translation>ראו מה המצלמה רואה, עבור סמן ראש או מתג פנים.</translation>
    </message>
    <message>
        <source>Get the face model</source>
        <translation>הורדת מודל הפנים</translation>
    </message>
    <message>
        <source>Another camera</source>
        <translation>מצלמה אחרת</translation>
    </message>
    <message>
        <source>Follow the face in the middle</source>
        <translation>מעקב אחר הפנים שבאמצע</translation>
    </message>
    <message>
        <source>The camera needs a model that finds faces. It is a download of 4 MB.</source>
        <translation>המצלמה זקוקה למודל שמוצא פנים. זו הורדה של 4 MB.</translation>
    </message>
    <message>
        <source>The face is far away. Bring the camera to about an arm&apos;s length.</source>
        <translation>הפנים רחוקות. קרבו את המצלמה למרחק זרוע בערך.</translation>
    </message>
    <message>
        <source>The ring should lie around the person&apos;s face. No picture is stored or sent.</source>
        <translation>הטבעת צריכה להקיף את פניו של האדם. שום תמונה אינה נשמרת או נשלחת.</translation>
    </message>
    <message>
        <source>The camera sees the face</source>
        <translation>המצלמה רואה את הפנים</translation>
    </message>
    <message>
        <source>Place the camera</source>
        <translation>הציבו את המצלמה</translation>
    </message>
    <message>
        <source>Raise the eyebrows, and hold them up</source>
        <translation>הרימו את הגבות, והחזיקו אותן למעלה</translation>
    </message>
    <message>
        <source>Open the mouth, and hold it open</source>
        <translation>פתחו את הפה, והחזיקו אותו פתוח</translation>
    </message>
    <message>
        <source>Shut one eye, and keep it shut</source>
        <translation>עצמו עין אחת, והשאירו אותה עצומה</translation>
    </message>
    <message>
        <source>Smile broadly, and hold the smile</source>
        <translation>חייכו חיוך רחב, והחזיקו אותו</translation>
    </message>
    <message>
        <source>Shut both eyes, and keep them shut</source>
        <translation>עצמו את שתי העיניים, והשאירו אותן עצומות</translation>
    </message>
    <message>
        <source>Nothing was changed. Light the face from the front and bring the camera nearer, or choose another gesture.</source>
        <translation>דבר לא שונה. האירו את הפנים מלפנים וקרבו את המצלמה, או בחרו מחווה אחרת.</translation>
    </message>
    <message>
        <source>Now talk, blink and look around as usual</source>
        <translation>עכשיו דברו, מצמצו והביטו סביב כרגיל</translation>
    </message>
    <message>
        <source>GazeBrowser needs the camera to follow your face, and keeps it. The page gets a picture only if this computer can share the camera, or has a second one.</source>
        <translation>GazeBrowser זקוק למצלמה כדי לעקוב אחר פניכם, והוא שומר עליה. הדף יקבל תמונה רק אם המחשב יכול לשתף את המצלמה, או שיש לו מצלמה שנייה.</translation>
    </message>
    <message>
        <source>First choose the head pointer under Settings, Devices, Eye tracker.</source>
        <translation>תחילה בחרו בסמן הראש דרך הגדרות, מכשירים, עוקב עיניים.</translation>
    </message>
    <message>
        <source>The camera now follows the face in the middle.</source>
        <translation>המצלמה עוקבת עכשיו אחר הפנים שבאמצע.</translation>
    </message>
    <message>
        <source>Camera on</source>
        <translation>המצלמה פועלת</translation>
    </message>
    <message>
        <source>A page had taken the camera that you need, so it was loaded anew.</source>
        <translation>דף לקח את המצלמה שאתם צריכים, ולכן נטען מחדש.</translation>
    </message>
    <message>
        <source>Could not be saved</source>
        <translation>השמירה נכשלה</translation>
    </message>
    <message>
        <source>Start with the computer</source>
        <translation>הפעלה עם המחשב</translation>
    </message>
    <message>
        <source>Turn this on, so that the person can call again after a restart.</source>
        <translation>הפעילו, כדי שיהיה אפשר לקרוא לעזרה גם אחרי הפעלה מחדש.</translation>
    </message>
    <message>
        <source>Links from e-mail and other programs then open here.</source>
        <translation>קישורים מדוא״ל ומתוכנות אחרות ייפתחו כאן.</translation>
    </message>
    <message>
        <source>Default browser</source>
        <translation>דפדפן ברירת המחדל</translation>
    </message>
    <message>
        <source>This opens the computer&apos;s own settings, which need a mouse.</source>
        <translation>ייפתחו הגדרות המחשב, שדורשות עכבר.</translation>
    </message>
    <message>
        <source>A new tab is waiting.</source>
        <translation>כרטיסייה חדשה ממתינה.</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>נשמר</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>בוטל</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>הורדות</translation>
    </message>
    <message>
        <source>Files are saved in {folder}</source>
        <translation>הקבצים נשמרים ב־⁦{folder}⁩</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>פתיחה</translation>
    </message>
    <message>
        <source>Open the file</source>
        <translation>פתיחת הקובץ</translation>
    </message>
    <message>
        <source>It is damaged or locked. If it came from a site, sign in and download it again.</source>
        <translation>הוא פגום או נעול. אם הגיע מאתר, יש להתחבר ולהוריד אותו שוב.</translation>
    </message>
    <message>
        <source>It is locked with a password. Ask the sender for a PDF, or for a copy with no password.</source>
        <translation>הוא נעול בסיסמה. אפשר לבקש מהשולח PDF או עותק ללא סיסמה.</translation>
    </message>
    <message>
        <source>It is in an old format of Word. Ask the sender for a PDF or a .docx file.</source>
        <translation>הוא בפורמט ישן של Word. אפשר לבקש מהשולח PDF או קובץ docx.</translation>
    </message>
    <message>
        <source>The file or its contents are too large.</source>
        <translation>הקובץ או התוכן שלו גדולים מדי.</translation>
    </message>
    <message>
        <source>The file&apos;s text encoding is unknown. Ask the sender to save it as UTF-8.</source>
        <translation>קידוד הטקסט של הקובץ לא ידוע. בקשו מהשולח לשמור אותו כ־UTF-8.</translation>
    </message>
    <message>
        <source>The file has nothing in it that can be shown.</source>
        <translation>אין בקובץ דבר שאפשר להציג.</translation>
    </message>
    <message>
        <source>This browser opens PDF, Word, OpenDocument and plain text, EPUB, pictures, sound, video and ZIP.</source>
        <translation>הדפדפן הזה פותח PDF, מסמכי Word ו־OpenDocument, טקסט פשוט, EPUB, תמונות, שמע, וידאו ו־ZIP.</translation>
    </message>
    <message>
        <source>Not all of the pictures can be shown.</source>
        <translation>לא ניתן להציג את כל התמונות.</translation>
    </message>
    <message>
        <source>Picture: {text}</source>
        <translation>תמונה: {text}</translation>
    </message>
    <message>
        <source>(struck out: {text})</source>
        <translation>(מחוק בקו: {text})</translation>
    </message>
    <message>
        <source>Comment: {text}</source>
        <translation>הערה: {text}</translation>
    </message>
    <message>
        <source>Something went wrong while the file was being read.</source>
        <translation>משהו השתבש בקריאת הקובץ.</translation>
    </message>
    <message>
        <source>This file cannot be opened.</source>
        <translation>לא ניתן לפתוח את הקובץ הזה.</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>בטעינה…</translation>
    </message>
    <message>
        <source>This document has tracked changes. They are shown as accepted.</source>
        <translation>במסמך הזה יש מעקב אחר שינויים. הם מוצגים כאילו התקבלו.</translation>
    </message>
    <message>
        <source>A chart or another part of this document cannot be shown.</source>
        <translation>לא ניתן להציג תרשים או חלק אחר של המסמך הזה.</translation>
    </message>
    <message>
        <source>Links and pictures</source>
        <translation>קישורים ותמונות</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>תמונות</translation>
    </message>
    <message>
        <source>Trained model</source>
        <translation>מודל מאומן</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>כיול</translation>
    </message>
    <message>
        <source>Noticing mistakes</source>
        <translation>זיהוי טעויות</translation>
    </message>
    <message>
        <source>Your EEG can show that a choice went wrong.</source>
        <translation>ה־EEG שלכם יכול להראות שבחירה הייתה שגויה.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. Choose one under Settings, Devices.</source>
        <translation>לא נבחרה קסדת EEG. בחרו אחת בהגדרות, מכשירים.</translation>
    </message>
    <message>
        <source>Copy five sentences. Watch each key as it lights up, and delete a wrong letter at once.</source>
        <translation>העתיקו חמישה משפטים. הביטו בכל מקש כשהוא נדלק, ומחקו מיד אות שגויה.</translation>
    </message>
    <message numerus="yes">
        <source>It noticed {caught} of {errors} mistakes, and wrongly doubted {false_alarms} of {correct} right keys.</source>
        <translation>
            <numerusform>זוהתה {caught} מתוך {errors} טעויות, והוטל ספק בטעות ב־{false_alarms} מתוך {correct} מקשים נכונים.</numerusform>
            <numerusform>זוהו {caught} מתוך {errors} טעויות, והוטל ספק בטעות ב־{false_alarms} מתוך {correct} מקשים נכונים.</numerusform>
        </translation>
    </message>
    <message>
        <source>Noticing mistakes will save you time.</source>
        <translation>זיהוי טעויות יחסוך לכם זמן.</translation>
    </message>
    <message>
        <source>Noticing mistakes would not save you time, so it stays off.</source>
        <translation>זיהוי טעויות לא יחסוך לכם זמן, ולכן הוא נשאר כבוי.</translation>
    </message>
    <message>
        <source>Start training</source>
        <translation>התחלת אימון</translation>
    </message>
    <message>
        <source>Offer to undo</source>
        <translation>להציע ביטול</translation>
    </message>
    <message>
        <source>Did you mean “{name}”?</source>
        <translation>התכוונתם ל״{name}״?</translation>
    </message>
    <message>
        <source>No, undo it</source>
        <translation>לא, לבטל</translation>
    </message>
    <message>
        <source>Yes, keep it</source>
        <translation>כן, להשאיר</translation>
    </message>
    <message>
        <source>Sentence {number} of {count}</source>
        <translation>משפט {number} מתוך {count}</translation>
    </message>
    <message>
        <source>Copy the sentence</source>
        <translation>העתיקו את המשפט</translation>
    </message>
    <message>
        <source>Take a short break.</source>
        <translation>קחו הפסקה קצרה.</translation>
    </message>
    <message>
        <source>Learning your response…</source>
        <translation>התגובה שלכם נלמדת…</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>רווח</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>מחיקה</translation>
    </message>
    <message>
        <source>The computer has not yet learned how your brain responds to a mistake.</source>
        <translation>המחשב עדיין לא למד איך המוח שלכם מגיב לטעות.</translation>
    </message>
    <message>
        <source>The detector is loading…</source>
        <translation>הגלאי נטען…</translation>
    </message>
    <message>
        <source>The screen turns red, and a loud alarm rings.</source>
        <translation>המסך נעשה אדום, ונשמעת אזעקה חזקה.</translation>
    </message>
    <message>
        <source>A message also goes to the carer&apos;s phone.</source>
        <translation>נשלחת גם הודעה לטלפון של המטפל.</translation>
    </message>
    <message>
        <source>Come to me first. Then click “Help is here” to stop the alarm.</source>
        <translation>בואו קודם אליי. אחר כך לחצו על ״העזרה הגיעה״ כדי לעצור את האזעקה.</translation>
    </message>
    <message>
        <source>I speak with “Talk”. Please give me time, and ask questions that I can answer with yes or no.</source>
        <translation>הדיבור שלי עובר דרך ״דיבור״. תנו לי זמן, ושאלו שאלות שאפשר לענות עליהן בכן או לא.</translation>
    </message>
    <message>
        <source>I choose “Rest”, and later “Resume”. I can still call while I rest. You can start or end my rest with F8.</source>
        <translation>בוחרים ״מנוחה״, ואחר כך ״המשך״. אפשר לקרוא לעזרה גם בזמן מנוחה. המקש F8 מתחיל או מסיים את המנוחה.</translation>
    </message>
    <message>
        <source>Check that the computer is plugged in and its sound is on. “Menu”, “Signals” shows whether my device works.</source>
        <translation>בדקו שהמחשב מחובר לחשמל ושהקול פועל. ב״תפריט״, ״אותות״ רואים אם המכשיר שלי עובד.</translation>
    </message>
    <message>
        <source>How I call for help</source>
        <translation>הקריאה שלי לעזרה</translation>
    </message>
    <message>
        <source>When I call</source>
        <translation>כשהקריאה נשמעת</translation>
    </message>
    <message>
        <source>How I rest</source>
        <translation>המנוחה שלי</translation>
    </message>
    <message>
        <source>If I cannot choose</source>
        <translation>אם הבחירה לא עובדת</translation>
    </message>
    <message>
        <source>Bedside sheet</source>
        <translation>דף ליד המיטה</translation>
    </message>
    <message>
        <source>I use this computer to talk and to call for help. Please leave it on.</source>
        <translation>המחשב הזה משמש אותי לדיבור ולקריאה לעזרה. נא להשאיר אותו דולק.</translation>
    </message>
    <message>
        <source>This is not a medical alarm. Keep another way to call, and test this one every day.</source>
        <translation>זו אינה אזעקה רפואית. שמרו על דרך נוספת לקרוא לעזרה, ובדקו את זו בכל יום.</translation>
    </message>
    <message>
        <source>The sheet is ready to print</source>
        <translation>הדף מוכן להדפסה</translation>
    </message>
    <message>
        <source>Print this file with any PDF program, and hang it by the bed:</source>
        <translation>הדפיסו את הקובץ הזה בתוכנת PDF ותלו אותו ליד המיטה:</translation>
    </message>
    <message>
        <source>Connect a phone</source>
        <translation>חיבור טלפון</translation>
    </message>
    <message>
        <source>The carer&apos;s phone then rings too when the person calls for help.</source>
        <translation>כך גם הטלפון של המטפל יצלצל בקריאה לעזרה.</translation>
    </message>
    <message>
        <source>Let go of the mouse, and ask the person to look around the screen. If the pointer does not follow, turn on mouse control in the tracker&apos;s own program.</source>
        <translation>עזבו את העכבר ובקשו מהאדם להביט ברחבי המסך. אם הסמן לא עוקב, הפעילו שליטה בעכבר בתוכנה של העוקב.</translation>
    </message>
    <message>
        <source>This takes a few seconds.</source>
        <translation>זה לוקח כמה שניות.</translation>
    </message>
    <message>
        <source>The press has arrived.</source>
        <translation>הלחיצה נקלטה.</translation>
    </message>
    <message>
        <source>Ask the person to press the switch once. If nothing happens, go back and choose another kind.</source>
        <translation>בקשו מהאדם ללחוץ פעם אחת על המתג. אם לא קורה דבר, חזרו ובחרו סוג אחר.</translation>
    </message>
    <message>
        <source>Save a page to print, which says how the person calls, rests and is helped.</source>
        <translation>שמירת דף להדפסה: איך האדם קורא לעזרה, נח ומקבל עזרה.</translation>
    </message>
    <message>
        <source>For the head, the face, the voice or a new tracker. A carer is led through it.</source>
        <translation>לראש, לפנים, לקול או לעוקב עיניים חדש. המטפל מודרך צעד אחר צעד.</translation>
    </message>
    <message>
        <source>Set up another device</source>
        <translation>הגדרת מכשיר אחר</translation>
    </message>
    <message>
        <source>Go through the setup again, step by step.</source>
        <translation>מעבר נוסף על ההגדרה, צעד אחר צעד.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>צעדים ראשונים</translation>
    </message>
    <message>
        <source>Welcome to GazeBrowser</source>
        <translation>ברוכים הבאים ל־GazeBrowser</translation>
    </message>
    <message>
        <source>It lets a person who cannot use their hands browse the web, talk and call for help. You set it up with the mouse, and can change everything later. First, choose their language.</source>
        <translation>התוכנה מאפשרת למי שאינו יכול להשתמש בידיים לגלוש, לדבר ולקרוא לעזרה. מגדירים אותה בעכבר, ואפשר לשנות הכול אחר כך. תחילה בחרו שפה.</translation>
    </message>
    <message>
        <source>Who will use GazeBrowser?</source>
        <translation>מי ישתמש ב־GazeBrowser?</translation>
    </message>
    <message>
        <source>The name stays on this computer. More people can be added in the settings.</source>
        <translation>השם נשאר במחשב הזה. אפשר להוסיף אנשים בהגדרות.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>שם</translation>
    </message>
    <message>
        <source>Enter a name</source>
        <translation>הקלדת שם</translation>
    </message>
    <message>
        <source>How will the person choose things on the screen?</source>
        <translation>איך האדם יבחר דברים במסך?</translation>
    </message>
    <message>
        <source>Choose what the person can do most easily and surely. You can try another later.</source>
        <translation>בחרו במה שהאדם עושה בקלות ובביטחון הרבים ביותר. אפשר לנסות משהו אחר בהמשך.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>נמצא</translation>
    </message>
    <message>
        <source>Confirm: {name}</source>
        <translation>אישור: {name}</translation>
    </message>
    <message>
        <source>First steps: {number} of {count}</source>
        <translation>צעדים ראשונים: {number} מתוך {count}</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>המשך</translation>
    </message>
    <message>
        <source>Skip all</source>
        <translation>דילוג על הכול</translation>
    </message>
    <message>
        <source>The device is working</source>
        <translation>המכשיר עובד</translation>
    </message>
    <message>
        <source>The device is not working yet</source>
        <translation>המכשיר עדיין לא עובד</translation>
    </message>
    <message>
        <source>Waiting for the device…</source>
        <translation>ממתינים למכשיר…</translation>
    </message>
    <message>
        <source>Does the mouse pointer follow the person&apos;s eyes?</source>
        <translation>האם סמן העכבר עוקב אחרי העיניים?</translation>
    </message>
    <message>
        <source>Choose another device</source>
        <translation>בחירת מכשיר אחר</translation>
    </message>
    <message>
        <source>Continue anyway</source>
        <translation>להמשיך בכל זאת</translation>
    </message>
    <message>
        <source>Put everything in place</source>
        <translation>הציבו הכול במקום</translation>
    </message>
    <message>
        <source>Hello. This is my voice.</source>
        <translation>שלום. זה הקול שלי.</translation>
    </message>
    <message>
        <source>Check the speaker, or choose another voice. Until then, the person&apos;s words are shown in large letters.</source>
        <translation>בדקו את הרמקול או בחרו קול אחר. עד אז המילים יוצגו באותיות גדולות.</translation>
    </message>
    <message>
        <source>The computer could not speak</source>
        <translation>המחשב לא הצליח לדבר</translation>
    </message>
    <message>
        <source>Set the volume with the computer&apos;s own keys, so that you hear it from the next room. The call for help uses the same volume.</source>
        <translation>כוונו את העוצמה במקשי המחשב, כך שתשמעו מהחדר הסמוך. הקריאה לעזרה נשמעת באותה עוצמה.</translation>
    </message>
    <message>
        <source>Can you hear the voice?</source>
        <translation>שומעים את הקול?</translation>
    </message>
    <message>
        <source>Play it again</source>
        <translation>להשמיע שוב</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>קול</translation>
    </message>
    <message>
        <source>They will open a link, say something and make a practice call. Stay with them. You can help with the mouse.</source>
        <translation>פותחים קישור, אומרים משהו ומתרגלים קריאה לעזרה. הישארו בקרבת מקום. אפשר לעזור בעכבר.</translation>
    </message>
    <message>
        <source>Now it is the person&apos;s turn</source>
        <translation>עכשיו תור האדם לנסות</translation>
    </message>
    <message>
        <source>Start the practice</source>
        <translation>התחלת התרגול</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>דילוג על השלב</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>מוכן</translation>
    </message>
    <message>
        <source>The person has opened a link, said something and made a practice call. From now on, calls are real.</source>
        <translation>נפתח קישור, נאמר משהו ותורגלה קריאה לעזרה. מעכשיו הקריאות אמיתיות.</translation>
    </message>
    <message>
        <source>Some of the practice is still to do. Choose “Back” to try it. From now on, calls are real.</source>
        <translation>חלק מהתרגול עוד לא נעשה. בחרו ״חזרה״ כדי לנסות. מעכשיו הקריאות אמיתיות.</translation>
    </message>
    <message>
        <source>The game teaches the browser, a few minutes at a time.</source>
        <translation>המשחק מלמד את הדפדפן, כמה דקות בכל פעם.</translation>
    </message>
    <message>
        <source>Play the first level</source>
        <translation>לשחק בשלב הראשון</translation>
    </message>
    <message>
        <source>Start browsing</source>
        <translation>להתחיל לגלוש</translation>
    </message>
    <message>
        <source>Colours and text size on pages too</source>
        <translation>צבעים וגודל טקסט גם בדפים</translation>
    </message>
    <message>
        <source>Web pages take on these colours and this text size. Turn it off if pages look broken.</source>
        <translation>דפי אינטרנט מקבלים את הצבעים ואת גודל הטקסט האלה. כבו אם דפים נראים שבורים.</translation>
    </message>
    <message>
        <source>Say the name of what I look at</source>
        <translation>להקריא את שם מה שאני מביט בו</translation>
    </message>
    <message>
        <source>The computer says the name of a button before it is pressed. Turn it on for weak sight.</source>
        <translation>המחשב אומר את שם הכפתור לפני הלחיצה. הפעילו לראייה חלשה.</translation>
    </message>
    <message>
        <source>To open a link, rest your eyes on it. Then look at its button on this side.</source>
        <translation>כדי לפתוח קישור, הביטו בו. אחר כך הביטו בכפתור שלו בצד הזה.</translation>
    </message>
    <message>
        <source>To scroll, look at the lower edge.</source>
        <translation>כדי לגלול, הביטו בקצה התחתון.</translation>
    </message>
    <message>
        <source>Screen to use</source>
        <translation>המסך שבשימוש</translation>
    </message>
    <message>
        <source>Choose the screen that the tracker is on.</source>
        <translation>בחרו את המסך שעליו נמצא עוקב העיניים.</translation>
    </message>
    <message>
        <source>This site&apos;s own look</source>
        <translation>המראה המקורי של האתר</translation>
    </message>
    <message>
        <source>Trouble choosing?</source>
        <translation>קשה לבחור?</translation>
    </message>
    <message>
        <source>Several choices went wrong. A short check can adjust the browser to you. You can also try another way of choosing: if it does not work, this one comes back.</source>
        <translation>כמה בחירות השתבשו. בדיקה קצרה יכולה להתאים לכם את הדפדפן. אפשר גם לנסות דרך בחירה אחרת: אם היא לא תעבוד, הדרך הזאת תחזור.</translation>
    </message>
    <message>
        <source>Check and adjust</source>
        <translation>בדיקה והתאמה</translation>
    </message>
    <message>
        <source>Try: {name}</source>
        <translation>לנסות: {name}</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>לא עכשיו</translation>
    </message>
    <message>
        <source>GazeBrowser moves out of the way, and the call for help keeps working. It comes back when you open it, when the person calls, or after 10 minutes without mouse or keyboard.</source>
        <translation>GazeBrowser מפנה את המסך, והקריאה לעזרה ממשיכה לפעול. הוא חוזר כשפותחים אותו, כשהאדם קורא לעזרה, או אחרי 10 דקות בלי עכבר או מקלדת.</translation>
    </message>
    <message>
        <source>Use another program?</source>
        <translation>להשתמש בתוכנה אחרת?</translation>
    </message>
    <message>
        <source>Hide GazeBrowser</source>
        <translation>הסתרת GazeBrowser</translation>
    </message>
    <message>
        <source>Carer: use another program</source>
        <translation>למטפל: שימוש בתוכנה אחרת</translation>
    </message>
    <message>
        <source>The call for help keeps working meanwhile.</source>
        <translation>הקריאה לעזרה ממשיכה לפעול בינתיים.</translation>
    </message>
    <message>
        <source>Fill in sign-in</source>
        <translation>מילוי פרטי כניסה</translation>
    </message>
    <message>
        <source>No name</source>
        <translation>ללא שם</translation>
    </message>
    <message>
        <source>Use this sign-in on {site}?</source>
        <translation>להשתמש בפרטי הכניסה האלה ב־{site}?</translation>
    </message>
    <message>
        <source>It was saved for {site}.</source>
        <translation>הם נשמרו עבור {site}.</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>שם פרטי</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>שם משפחה</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>דוא״ל</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>טלפון</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>רחוב ומספר</translation>
    </message>
    <message>
        <source>Flat or floor</source>
        <translation>דירה או קומה</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>מיקוד</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>יישוב</translation>
    </message>
    <message>
        <source>County or state</source>
        <translation>מחוז</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>מדינה</translation>
    </message>
    <message>
        <source>Fill in my details</source>
        <translation>מילוי הפרטים שלי</translation>
    </message>
    <message>
        <source>Some of your details could not be filled in. Check each field before you send the form.</source>
        <translation>חלק מהפרטים לא מולאו. בדקו כל שדה לפני שליחת הטופס.</translation>
    </message>
    <message>
        <source>Fields filled in: {count}. Check them before you send.</source>
        <translation>שדות שמולאו: {count}. כדאי לבדוק אותם לפני השליחה.</translation>
    </message>
    <message>
        <source>My details</source>
        <translation>הפרטים שלי</translation>
    </message>
    <message>
        <source>Your details go into a form only when you ask for that. Bank cards are never stored.</source>
        <translation>הפרטים נכנסים לטופס רק לבקשתכם. כרטיסי אשראי לעולם לא נשמרים.</translation>
    </message>
    <message>
        <source>See, import or remove the passwords for sites.</source>
        <translation>הצגה, ייבוא או הסרה של סיסמאות לאתרים.</translation>
    </message>
    <message>
        <source>Enter the name and address once, for filling in forms.</source>
        <translation>הזינו שם וכתובת פעם אחת, למילוי טפסים.</translation>
    </message>
    <message>
        <source>After you have signed in to a site, choose Save this sign-in. A carer can also import a file.</source>
        <translation>אחרי כניסה לאתר אפשר לשמור את פרטי הכניסה. מטפל יכול גם לייבא קובץ.</translation>
    </message>
    <message>
        <source>Import a file</source>
        <translation>ייבוא קובץ</translation>
    </message>
    <message>
        <source>Rows left out</source>
        <translation>שורות שהושמטו</translation>
    </message>
    <message>
        <source>Sign-ins imported: {count}. Now delete {name}: anyone can read it.</source>
        <translation>פרטי כניסה שיובאו: {count}. כעת יש למחוק את {name}: כל אחד יכול לקרוא אותו.</translation>
    </message>
    <message>
        <source>These rows were left out: {rows}</source>
        <translation>השורות האלה הושמטו: {rows}</translation>
    </message>
    <message>
        <source>The passwords are in the computer&apos;s key store. Choose a sign-in to remove it.</source>
        <translation>הסיסמאות נמצאות במאגר המפתחות של המחשב. בחירה בפרטי כניסה מסירה אותם.</translation>
    </message>
    <message>
        <source>Passwords are in an encrypted file. That protects a copy of this profile, but not from anyone who uses this computer&apos;s account. Choose a sign-in to remove it.</source>
        <translation>הסיסמאות נמצאות בקובץ מוצפן. זה מגן על עותק של הפרופיל, אבל לא מפני מי שמשתמש בחשבון של המחשב הזה. בחירה בפרטי כניסה מסירה אותם.</translation>
    </message>
    <message>
        <source>Remove this sign-in?</source>
        <translation>להסיר את פרטי הכניסה האלה?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>הסרה</translation>
    </message>
    <message>
        <source>Row {number}</source>
        <translation>שורה {number}</translation>
    </message>
    <message>
        <source>Save this sign-in</source>
        <translation>שמירת פרטי הכניסה</translation>
    </message>
    <message>
        <source>Use a strong password</source>
        <translation>סיסמה חזקה</translation>
    </message>
    <message>
        <source>A strong password is filled in, and saved.</source>
        <translation>סיסמה חזקה מולאה ונשמרה.</translation>
    </message>
    <message>
        <source>The sign-in could not be filled in. Check the name and the password on the page.</source>
        <translation>פרטי הכניסה לא מולאו. בדקו את השם ואת הסיסמה בדף.</translation>
    </message>
    <message>
        <source>The sign-in is saved.</source>
        <translation>פרטי הכניסה נשמרו.</translation>
    </message>
    <message>
        <source>It has no web address.</source>
        <translation>אין בה כתובת אתר.</translation>
    </message>
    <message>
        <source>It has no password.</source>
        <translation>אין בה סיסמה.</translation>
    </message>
    <message>
        <source>Its name or password is too long.</source>
        <translation>השם או הסיסמה ארוכים מדי.</translation>
    </message>
    <message>
        <source>A spreadsheet has changed its name or password.</source>
        <translation>גיליון אלקטרוני שינה את השם או את הסיסמה.</translation>
    </message>
    <message>
        <source>It lies in the recycle bin.</source>
        <translation>היא נמצאת בסל המיחזור.</translation>
    </message>
    <message>
        <source>An earlier row has another password for the same site and name.</source>
        <translation>בשורה קודמת יש סיסמה אחרת לאותו אתר ולאותו שם.</translation>
    </message>
    <message>
        <source>{name} has no columns for address, name and password. Export it as CSV.</source>
        <translation>ב־{name} אין עמודות לכתובת, לשם ולסיסמה. יש לייצא אותו כ־CSV.</translation>
    </message>
    <message>
        <source>{name} has more than {count} lines.</source>
        <translation>ב־{name} יש יותר מ־{count} שורות.</translation>
    </message>
    <message>
        <source>A file could not be read. It is kept as {name}.</source>
        <translation>לא ניתן היה לקרוא קובץ. הוא נשמר בשם {name}.</translation>
    </message>
    <message>
        <source>The computer&apos;s key store is locked, or has lost this password. A carer can unlock it.</source>
        <translation>מאגר המפתחות של המחשב נעול, או שהסיסמה אבדה ממנו. מטפל יכול לפתוח אותו.</translation>
    </message>
    <message>
        <source>With trophies and praise</source>
        <translation>עם גביעים ושבחים</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>פשוטה</translation>
    </message>
    <message>
        <source>Training game</source>
        <translation>משחק אימון</translation>
    </message>
    <message>
        <source>Style of the game</source>
        <translation>סגנון המשחק</translation>
    </message>
    <message>
        <source>The game can give trophies and praise. Choose Plain if the person finds that childish.</source>
        <translation>המשחק יכול לתת גביעים ושבחים. בחרו פשוטה אם זה מרגיש ילדותי.</translation>
    </message>
    <message>
        <source>Whether the game gives trophies and praise.</source>
        <translation>האם המשחק נותן גביעים ושבחים.</translation>
    </message>
    <message>
        <source>keeper</source>
        <translation>שומר המגדלור</translation>
    </message>
    <message>
        <source>Leave the level</source>
        <translation>יציאה מהשלב</translation>
    </message>
    <message>
        <source>Practice only</source>
        <translation>תרגול בלבד</translation>
    </message>
    <message>
        <source>Open the link below.</source>
        <translation>פתחו את הקישור שלמטה.</translation>
    </message>
    <message>
        <source>A link takes two looks: first at the link, then at its button at the side.</source>
        <translation>קישור דורש שני מבטים: קודם בקישור, ואז בכפתור שלו בצד.</translation>
    </message>
    <message>
        <source>The lighthouse</source>
        <translation>המגדלור</translation>
    </message>
    <message>
        <source>Well done. You have opened a link.</source>
        <translation>כל הכבוד. פתחתם קישור.</translation>
    </message>
    <message>
        <source>Open a link</source>
        <translation>פתיחת קישור</translation>
    </message>
    <message>
        <source>Practise the call for help</source>
        <translation>תרגול הקריאה לעזרה</translation>
    </message>
    <message>
        <source>Say something</source>
        <translation>אמרו משהו</translation>
    </message>
    <message>
        <source>Choose “Talk”, and then “Yes” or any phrase. The computer says it aloud.</source>
        <translation>בחרו ״דיבור״, ואז ״כן״ או משפט כלשהו. המחשב יאמר זאת בקול.</translation>
    </message>
    <message>
        <source>With the mouse, click “Talk” and then “Call for help”.</source>
        <translation>בעכבר, לחצו על ״דיבור״ ואז על ״קריאה לעזרה״.</translation>
    </message>
    <message>
        <source>This is only a practice. No alarm rings, and no phone gets a message.</source>
        <translation>זה רק תרגול. לא תישמע אזעקה, ולא תישלח הודעה לטלפון.</translation>
    </message>
    <message>
        <source>This level needs gaze.</source>
        <translation>לשלב הזה דרוש מבט.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>התחלה</translation>
    </message>
    <message>
        <source>Time {seconds} s · Accuracy {percent}%</source>
        <translation>זמן {seconds} שניות · דיוק {percent}%</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>ניקוד</translation>
    </message>
    <message>
        <source>It would help to play this level again.</source>
        <translation>כדאי לשחק שוב בשלב הזה.</translation>
    </message>
    <message>
        <source>You won a trophy</source>
        <translation>זכיתם בגביע</translation>
    </message>
    <message>
        <source>Level passed</source>
        <translation>עברתם את השלב</translation>
    </message>
    <message>
        <source>Level not passed</source>
        <translation>לא עברתם את השלב</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>עקומת למידה</translation>
    </message>
    <message>
        <source>Adjust to my gaze</source>
        <translation>התאמה למבט שלי</translation>
    </message>
    <message>
        <source>Play again</source>
        <translation>לשחק שוב</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>השלב הבא</translation>
    </message>
    <message>
        <source>The tracker was off by {error} cm, and your gaze wavered by {spread} cm. We suggest correcting that, with a dwell time of {dwell} s and buttons of {size} cm.</source>
        <translation>העוקב סטה ב־{error} ס״מ, והמבט נע ב־{spread} ס״מ. מומלץ לתקן זאת, עם זמן השהיה של {dwell} שניות וכפתורים של {size} ס״מ.</translation>
    </message>
    <message>
        <source>Use these</source>
        <translation>להשתמש באלה</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>לא צוין</translation>
    </message>
    <message>
        <source>Under 50</source>
        <translation>מתחת ל־50</translation>
    </message>
    <message>
        <source>50 or over</source>
        <translation>50 ומעלה</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>אישה</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>גבר</translation>
    </message>
    <message>
        <source>Lighthouse Island</source>
        <translation>אי המגדלור</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>שחקן</translation>
    </message>
    <message>
        <source>Practise Talk and the call</source>
        <translation>תרגול דיבור וקריאה</translation>
    </message>
    <message>
        <source>{name} · trophies: {count}</source>
        <translation>{name} · גביעים: {count}</translation>
    </message>
    <message>
        <source>Best: {score}</source>
        <translation>שיא: {score}</translation>
    </message>
    <message>
        <source>Age and gender only shape the feedback. They stay on this computer.</source>
        <translation>גיל ומגדר משפיעים רק על המשוב. הם נשארים במחשב הזה.</translation>
    </message>
    <message>
        <source>Nickname</source>
        <translation>כינוי</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>גיל</translation>
    </message>
    <message>
        <source>Gender</source>
        <translation>מגדר</translation>
    </message>
    <message>
        <source>Unlock levels</source>
        <translation>פתיחת שלבים</translation>
    </message>
    <message>
        <source>Tick a level to let the person play it before they have passed the earlier ones.</source>
        <translation>סמנו שלב כדי לאפשר לשחק בו לפני מעבר השלבים הקודמים.</translation>
    </message>
    <message>
        <source>Seconds for each attempt</source>
        <translation>שניות בכל ניסיון</translation>
    </message>
    <message>
        <source>Errors in each attempt</source>
        <translation>שגיאות בכל ניסיון</translation>
    </message>
    <message>
        <source>There is nothing here yet.</source>
        <translation>עוד אין כאן דבר.</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>הקודם</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>הבא</translation>
    </message>
    <message>
        <source>Leaderboard</source>
        <translation>טבלת המובילים</translation>
    </message>
    <message>
        <source>Trophies</source>
        <translation>גביעים</translation>
    </message>
    <message>
        <source>Calibration makes the gaze more exact: dots appear in turn, and the person looks at each until it moves. It ends by itself within a minute.</source>
        <translation>הכיול משפר את דיוק המבט: נקודות מופיעות בזו אחר זו, ומביטים בכל אחת עד שהיא זזה. הוא מסתיים מעצמו תוך דקה.</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>כיול</translation>
    </message>
    <message>
        <source>Check the accuracy</source>
        <translation>בדיקת הדיוק</translation>
    </message>
    <message>
        <source>Do this when the gaze lands beside what the person looks at.</source>
        <translation>עשו זאת כשהמבט נקלט ליד המקום שמביטים בו.</translation>
    </message>
    <message>
        <source>Calibrate the gaze</source>
        <translation>כיול המבט</translation>
    </message>
    <message>
        <source>only the part of the screen that you can reach</source>
        <translation>רק חלק המסך שאתם מגיעים אליו</translation>
    </message>
    <message>
        <source>larger buttons</source>
        <translation>כפתורים גדולים יותר</translation>
    </message>
    <message>
        <source>a longer dwell time</source>
        <translation>זמן השהיה ארוך יותר</translation>
    </message>
    <message>
        <source>following the better eye</source>
        <translation>מעקב אחרי העין הטובה יותר</translation>
    </message>
    <message>
        <source>Look at the middle of each dot until it moves. It ends by itself, within a minute.</source>
        <translation>הביטו במרכז כל נקודה עד שתזוז. זה מסתיים מעצמו, בתוך דקה.</translation>
    </message>
    <message>
        <source>Look at the dot</source>
        <translation>הביטו בנקודה</translation>
    </message>
    <message>
        <source>The eyes were not seen well enough</source>
        <translation>העיניים לא נראו היטב</translation>
    </message>
    <message>
        <source>The eye tracking is accurate</source>
        <translation>מעקב העיניים מדויק</translation>
    </message>
    <message>
        <source>The eye tracking is not very accurate</source>
        <translation>מעקב העיניים לא כל כך מדויק</translation>
    </message>
    <message>
        <source>The gaze lands about {accuracy} cm from the dot, and wavers by {precision} cm. Smaller is better.</source>
        <translation>המבט נקלט כ־{accuracy} ס״מ מהנקודה, ונע ב־{precision} ס״מ. ככל שפחות, כך טוב יותר.</translation>
    </message>
    <message>
        <source>These changes should help:</source>
        <translation>השינויים האלה אמורים לעזור:</translation>
    </message>
    <message>
        <source>Try the changes</source>
        <translation>לנסות את השינויים</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>בדיקה נוספת</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>סיום</translation>
    </message>
    <message>
        <source>Glide typing</source>
        <translation>הקלדה בהחלקה</translation>
    </message>
    <message>
        <source>The eyes pass over a word&apos;s letters without stopping. Try it once ordinary typing is easy.</source>
        <translation>העיניים עוברות על אותיות המילה בלי לעצור. נסו כשההקלדה הרגילה כבר קלה.</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>החלקה</translation>
    </message>
    <message>
        <source>Spell</source>
        <translation>איות</translation>
    </message>
    <message>
        <source>Delete word</source>
        <translation>מחיקת מילה</translation>
    </message>
    <message>
        <source>Help is needed. This is a call from GazeBrowser.</source>
        <translation>דרושה עזרה. זוהי קריאה מ־GazeBrowser.</translation>
    </message>
    <message>
        <source>Calling for help</source>
        <translation>קוראים לעזרה</translation>
    </message>
    <message>
        <source>HELP</source>
        <translation>עזרה</translation>
    </message>
    <message>
        <source>To end the call, choose “End the call” too.</source>
        <translation>כדי לסיים, יש לבחור גם ב״סיום הקריאה״.</translation>
    </message>
    <message>
        <source>Carer: press any key, or click below.</source>
        <translation>למטפל: יש להקיש על מקש כלשהו או ללחוץ למטה.</translation>
    </message>
    <message>
        <source>Help is here</source>
        <translation>העזרה הגיעה</translation>
    </message>
    <message>
        <source>End the call</source>
        <translation>סיום הקריאה</translation>
    </message>
    <message>
        <source>Talk</source>
        <translation>דיבור</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>חזרה</translation>
    </message>
    <message>
        <source>Please go and check. This is an automatic notice, not a call for help.</source>
        <translation>נא לגשת ולבדוק. זו הודעה אוטומטית, לא קריאה לעזרה.</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>קריאה לעזרה</translation>
    </message>
    <message>
        <source>Set up the call for help</source>
        <translation>הגדרת הקריאה לעזרה</translation>
    </message>
    <message>
        <source>Test the alarm, and connect the carer&apos;s phone.</source>
        <translation>בדיקת האזעקה וחיבור הטלפון של המטפל.</translation>
    </message>
    <message>
        <source>Shut the eyes for {seconds} s, and open them at the second sound.</source>
        <translation>עצמו את העיניים למשך {seconds} שניות, ופקחו אותן בצליל השני.</translation>
    </message>
    <message>
        <source>Hold the switch down for {seconds} s.</source>
        <translation>מחזיקים את המתג לחוץ {seconds} שניות.</translation>
    </message>
    <message>
        <source>This is a test of the call for help. Nobody needs help.</source>
        <translation>זוהי בדיקה של הקריאה לעזרה. אף אחד לא זקוק לעזרה.</translation>
    </message>
    <message>
        <source>{number} of {count}</source>
        <translation>{number} מתוך {count}</translation>
    </message>
    <message>
        <source>Install the free app “ntfy” on the carer&apos;s phone</source>
        <translation>יש להתקין את האפליקציה החינמית ntfy בטלפון של המטפל</translation>
    </message>
    <message>
        <source>It is in Google Play and the App Store, and needs no account. Allow its notifications.</source>
        <translation>היא זמינה ב-Google Play וב-App Store, ללא חשבון. יש לאשר את ההתראות שלה.</translation>
    </message>
    <message>
        <source>Messages pass through the service {server}, which can read them. This computer and the phone both need to be online.</source>
        <translation>ההודעות עוברות דרך השירות {server}, שיכול לקרוא אותן. המחשב והטלפון צריכים להיות מחוברים לרשת.</translation>
    </message>
    <message>
        <source>Another server</source>
        <translation>שרת אחר</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>ניתוק</translation>
    </message>
    <message>
        <source>Address of the ntfy server</source>
        <translation>כתובת שרת ntfy</translation>
    </message>
    <message>
        <source>Stop sending calls for help to the phone?</source>
        <translation>להפסיק לשלוח קריאות לעזרה לטלפון?</translation>
    </message>
    <message>
        <source>Send a test</source>
        <translation>שליחת בדיקה</translation>
    </message>
    <message>
        <source>On an iPhone, or if that does not work: open ntfy, tap +, and type this topic.</source>
        <translation>באייפון, או אם זה לא מצליח: יש לפתוח את ntfy, להקיש על + ולהקליד את הנושא הזה.</translation>
    </message>
    <message>
        <source>The server is {server}</source>
        <translation>השרת הוא {server}</translation>
    </message>
    <message>
        <source>Scan the code with the phone&apos;s camera</source>
        <translation>יש לסרוק את הקוד במצלמת הטלפון</translation>
    </message>
    <message>
        <source>Keep it secret. Whoever knows it can read the calls.</source>
        <translation>יש לשמור אותו בסוד. מי שיודע אותו יכול לקרוא את הקריאות.</translation>
    </message>
    <message>
        <source>Sending a message to the phone…</source>
        <translation>נשלחת הודעה לטלפון…</translation>
    </message>
    <message>
        <source>Did the phone ring?</source>
        <translation>האם הטלפון צלצל?</translation>
    </message>
    <message>
        <source>Check that this computer is online, and try again.</source>
        <translation>יש לוודא שהמחשב מחובר לרשת ולנסות שוב.</translation>
    </message>
    <message>
        <source>On Android, turn on instant delivery in ntfy, and let its highest priority override Do Not Disturb.</source>
        <translation>באנדרואיד יש להפעיל מסירה מיידית ב-ntfy, ולאפשר לעדיפות הגבוהה ביותר לעקוף את „נא לא להפריע”.</translation>
    </message>
    <message>
        <source>Test it again with the phone locked and muted. A muted iPhone may stay silent.</source>
        <translation>יש לבדוק שוב כשהטלפון נעול ומושתק. אייפון מושתק עלול לא לצלצל.</translation>
    </message>
    <message>
        <source>The phone is connected only when you choose “It rang”.</source>
        <translation>הטלפון יחובר רק לאחר הבחירה „הוא צלצל”.</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>שליחה חוזרת</translation>
    </message>
    <message>
        <source>It rang</source>
        <translation>הוא צלצל</translation>
    </message>
    <message>
        <source>The phone is connected.</source>
        <translation>הטלפון מחובר.</translation>
    </message>
    <message>
        <source>The message to the phone failed.</source>
        <translation>שליחת ההודעה לטלפון נכשלה.</translation>
    </message>
    <message>
        <source>The message to the phone was sent.</source>
        <translation>ההודעה לטלפון נשלחה.</translation>
    </message>
    <message>
        <source>The server answered, but it does not say whether a phone got the message.</source>
        <translation>השרת ענה, אך לא מסר אם ההודעה הגיעה לטלפון.</translation>
    </message>
    <message>
        <source>The message did not reach the server. The Wi-Fi may want you to sign in.</source>
        <translation>ההודעה לא הגיעה לשרת. ייתכן שהרשת האלחוטית דורשת כניסה.</translation>
    </message>
    <message>
        <source>GazeBrowser will try again.</source>
        <translation>ייעשה ניסיון נוסף.</translation>
    </message>
    <message>
        <source>Write only the server&apos;s address, such as https://ntfy.example.org.</source>
        <translation>יש לכתוב רק את כתובת השרת, למשל https://ntfy.example.org.</translation>
    </message>
    <message>
        <source>A phone number cannot be called. Go back, and choose “Connect a phone”.</source>
        <translation>אי אפשר לחייג למספר. יש לחזור ולבחור „חיבור טלפון”.</translation>
    </message>
    <message>
        <source>Write a webhook&apos;s address, or a service such as notify.mobile_app_phone.</source>
        <translation>יש לכתוב כתובת של webhook, או שירות כמו notify.mobile_app_phone.</translation>
    </message>
    <message>
        <source>That was a practice call. Nobody needs help.</source>
        <translation>זו הייתה קריאת תרגול. אף אחד לא זקוק לעזרה.</translation>
    </message>
    <message>
        <source>Well done. A real call turns the screen red, and rings loudly until someone comes.</source>
        <translation>כל הכבוד. בקריאה אמיתית המסך נעשה אדום, ונשמע צלצול חזק עד שמישהו מגיע.</translation>
    </message>
    <message>
        <source>I really need help</source>
        <translation>באמת נחוצה לי עזרה</translation>
    </message>
    <message>
        <source>Test the call every day, from where the carer will be.</source>
        <translation>יש לבדוק את הקריאה מדי יום, מהמקום שבו יהיה המטפל.</translation>
    </message>
    <message>
        <source>Test the call</source>
        <translation>בדיקת הקריאה</translation>
    </message>
    <message>
        <source>Urgent phrases call for help</source>
        <translation>משפטים דחופים קוראים לעזרה</translation>
    </message>
    <message>
        <source>Webhook or service</source>
        <translation>Webhook או שירות</translation>
    </message>
    <message>
        <source>On</source>
        <translation>פועל</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>כבוי</translation>
    </message>
    <message>
        <source>No speaker</source>
        <translation>אין רמקול</translation>
    </message>
    <message>
        <source>No speaker was found. A call for help would not be heard.</source>
        <translation>לא נמצא רמקול. קריאה לעזרה לא תישמע.</translation>
    </message>
    <message>
        <source>Sound is off</source>
        <translation>הקול כבוי</translation>
    </message>
    <message>
        <source>The sound is off or very low. A call for help would not be heard.</source>
        <translation>הקול כבוי או חלש מאוד. קריאה לעזרה לא תישמע.</translation>
    </message>
    <message>
        <source>No sound</source>
        <translation>אין קול</translation>
    </message>
    <message>
        <source>The sound system is not responding. A call for help would not be heard.</source>
        <translation>מערכת השמע אינה מגיבה. קריאה לעזרה לא תישמע.</translation>
    </message>
    <message>
        <source>Whichever works best</source>
        <translation>מה שעובד הכי טוב</translation>
    </message>
    <message>
        <source>Tangent space</source>
        <translation>מרחב משיק</translation>
    </message>
    <message>
        <source>Gaussian prototypes</source>
        <translation>אבות טיפוס גאוסיים</translation>
    </message>
    <message>
        <source>Fisher stages</source>
        <translation>שלבי פישר</translation>
    </message>
    <message>
        <source>Imagined tasks</source>
        <translation>משימות מדומיינות</translation>
    </message>
    <message>
        <source>Two switches</source>
        <translation>שני מתגים</translation>
    </message>
    <message>
        <source>Imagined movement</source>
        <translation>תנועה מדומיינת</translation>
    </message>
    <message>
        <source>Certainty needed for left</source>
        <translation>ודאות נדרשת לשמאל</translation>
    </message>
    <message>
        <source>How sure the computer must be of a left command. Raise it if it goes left by mistake.</source>
        <translation>כמה המחשב צריך להיות בטוח בפקודה שמאלה. הגדילו אם הוא פונה שמאלה בטעות.</translation>
    </message>
    <message>
        <source>Certainty needed for right</source>
        <translation>ודאות נדרשת לימין</translation>
    </message>
    <message>
        <source>How sure the computer must be of a right command. Raise it if it goes right by mistake.</source>
        <translation>כמה המחשב צריך להיות בטוח בפקודה ימינה. הגדילו אם הוא פונה ימינה בטעות.</translation>
    </message>
    <message>
        <source>Steadiness of the bar</source>
        <translation>יציבות הפס</translation>
    </message>
    <message>
        <source>A higher value makes the bar slower and steadier. Raise it if the bar jumps about.</source>
        <translation>ערך גבוה מאט ומייצב את הפס. הגדילו אם הפס קופץ.</translation>
    </message>
    <message>
        <source>Ignore unclear signals below</source>
        <translation>התעלמות מאותות לא ברורים מתחת ל־</translation>
    </message>
    <message>
        <source>Signals that are less certain than this do not move the bar. Raise it if the bar drifts at rest.</source>
        <translation>אותות פחות ודאיים מזה לא מזיזים את הפס. הגדילו אם הפס נודד במנוחה.</translation>
    </message>
    <message>
        <source>Pause after a command</source>
        <translation>הפסקה אחרי פקודה</translation>
    </message>
    <message>
        <source>The time for looking at the new choices. Raise it if the person feels hurried.</source>
        <translation>הזמן להביט באפשרויות החדשות. הגדילו אם יש תחושת לחץ.</translation>
    </message>
    <message>
        <source>Go back a step after</source>
        <translation>חזרה צעד אחורה אחרי</translation>
    </message>
    <message>
        <source>With no command for this long, the last step is taken back. Raise it if commands take long.</source>
        <translation>אם אין פקודה במשך הזמן הזה, הצעד האחרון מתבטל. הגדילו אם פקודות לוקחות זמן רב.</translation>
    </message>
    <message>
        <source>Undo switch</source>
        <translation>מתג ביטול</translation>
    </message>
    <message>
        <source>A switch that takes back a wrong command. Set it if the person still has one small movement.</source>
        <translation>מתג שמבטל פקודה שגויה. הגדירו אותו אם נותרה תנועה קטנה אחת.</translation>
    </message>
    <message>
        <source>Source of left and right</source>
        <translation>המקור לשמאל ולימין</translation>
    </message>
    <message>
        <source>The commands come from imagined tasks or from two switches. Choose switches to practise without a headset.</source>
        <translation>הפקודות באות ממשימות מדומיינות או משני מתגים. בחרו מתגים כדי לתרגל בלי קסדה.</translation>
    </message>
    <message>
        <source>Share of right commands</source>
        <translation>שיעור הפקודות הנכונות</translation>
    </message>
    <message>
        <source>The computer measures this by itself. Set a lower share if it chooses before the person is sure.</source>
        <translation>המחשב מודד זאת בעצמו. יש לקבוע שיעור נמוך יותר אם הוא בוחר לפני שהאדם בטוח.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>שיטה</translation>
    </message>
    <message>
        <source>How the brain signals are analysed. Change it only on an expert&apos;s advice.</source>
        <translation>איך אותות המוח מנותחים. שנו רק בעצת מומחה.</translation>
    </message>
    <message>
        <source>Timing of the cues</source>
        <translation>תזמון הסימנים</translation>
    </message>
    <message>
        <source>The timing of a calibration, named after the study that it follows. Change it only for research.</source>
        <translation>תזמון הכיול, על שם המחקר שהוא מבוסס עליו. שנו רק לצורכי מחקר.</translation>
    </message>
    <message>
        <source>Trials of each task in a run</source>
        <translation>ניסיונות לכל משימה בסבב</translation>
    </message>
    <message>
        <source>How often each task is asked for in a calibration run. Lower it if the person tires quickly.</source>
        <translation>כמה פעמים כל משימה נדרשת בסבב כיול. הקטינו אם מתעייפים מהר.</translation>
    </message>
    <message>
        <source>Alpha frequency</source>
        <translation>תדר אלפא</translation>
    </message>
    <message>
        <source>The frequency of the person&apos;s resting brain rhythm. Change it only if an expert has measured it.</source>
        <translation>תדר קצב המוח במנוחה. שנו רק אם מומחה מדד אותו.</translation>
    </message>
    <message>
        <source>How imagined movements become commands, and their training.</source>
        <translation>איך תנועות מדומיינות הופכות לפקודות, והאימון בהן.</translation>
    </message>
    <message>
        <source>First imagined task</source>
        <translation>משימה מדומיינת ראשונה</translation>
    </message>
    <message>
        <source>Second imagined task</source>
        <translation>משימה מדומיינת שנייה</translation>
    </message>
    <message>
        <source>In the calibration, the person imagines movements when asked, so that the computer learns to tell them apart.</source>
        <translation>בכיול מדמיינים תנועות לפי בקשה, כדי שהמחשב ילמד להבדיל ביניהן.</translation>
    </message>
    <message>
        <source>Imagined movement training</source>
        <translation>אימון תנועה מדומיינת</translation>
    </message>
    <message>
        <source>Imagine walking along this route and through the door.</source>
        <translation>דמיינו הליכה במסלול הזה ודרך הדלת.</translation>
    </message>
    <message>
        <source>Picture the hourglass turning as the arrow shows.</source>
        <translation>דמיינו את שעון החול מסתובב בכיוון החץ.</translation>
    </message>
    <message>
        <source>Work it out in your head.</source>
        <translation>חשבו זאת בראש.</translation>
    </message>
    <message>
        <source>Get to know the tasks</source>
        <translation>היכרות עם המשימות</translation>
    </message>
    <message>
        <source>Watch or listen to an example, and then imagine it yourself. You need no headset for this.</source>
        <translation>צפו בדוגמה או האזינו לה, ואז דמיינו אותה בעצמכם. אין צורך בקסדה.</translation>
    </message>
    <message>
        <source>A carer can add pictures, sounds or videos. They are then shown instead of the built-in examples.</source>
        <translation>מטפל יכול להוסיף תמונות, צלילים או סרטונים. הם יוצגו במקום הדוגמאות המובנות.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>הוספה</translation>
    </message>
    <message>
        <source>Remove “{name}”?</source>
        <translation>להסיר את ״{name}״?</translation>
    </message>
    <message>
        <source>This cannot be played.</source>
        <translation>אי אפשר לנגן את זה.</translation>
    </message>
    <message>
        <source>Trial {number} of {count}</source>
        <translation>ניסיון {number} מתוך {count}</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>הקשיבו</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>צפו</translation>
    </message>
    <message>
        <source>Get ready</source>
        <translation>היכונו</translation>
    </message>
    <message>
        <source>Imagine</source>
        <translation>דמיינו</translation>
    </message>
    <message>
        <source>No EEG headset is chosen.</source>
        <translation>לא נבחרה קסדת EEG.</translation>
    </message>
    <message>
        <source>Left hand</source>
        <translation>יד שמאל</translation>
    </message>
    <message>
        <source>Feel your left hand open and close.</source>
        <translation>הרגישו את יד שמאל נפתחת ונסגרת.</translation>
    </message>
    <message>
        <source>Right hand</source>
        <translation>יד ימין</translation>
    </message>
    <message>
        <source>Feel your right hand open and close.</source>
        <translation>הרגישו את יד ימין נפתחת ונסגרת.</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>כפות הרגליים</translation>
    </message>
    <message>
        <source>Feel both feet press down and let go.</source>
        <translation>הרגישו את שתי כפות הרגליים לוחצות ומרפות.</translation>
    </message>
    <message>
        <source>Home</source>
        <comment>the mental task of walking through one&apos;s home</comment>
        <translation>הבית שלי</translation>
    </message>
    <message>
        <source>Go through your home, from room to room.</source>
        <translation>עברו בבית שלכם מחדר לחדר.</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>מנגינה</translation>
    </message>
    <message>
        <source>Hear a tune that you know well.</source>
        <translation>שמעו מנגינה שאתם מכירים היטב.</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>פנים</translation>
    </message>
    <message>
        <source>Picture a face: eyes, nose and mouth.</source>
        <translation>דמיינו פנים: עיניים, אף ופה.</translation>
    </message>
    <message>
        <source>Hourglass</source>
        <translation>שעון חול</translation>
    </message>
    <message>
        <source>Picture an hourglass that turns over.</source>
        <translation>דמיינו שעון חול שמתהפך.</translation>
    </message>
    <message>
        <source>Sums</source>
        <translation>חשבון</translation>
    </message>
    <message>
        <source>Start at 100, and keep taking away 3.</source>
        <translation>התחילו ב־100 והחסירו 3 שוב ושוב.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>מנוחה</translation>
    </message>
    <message>
        <source>Relax, and stay attentive.</source>
        <translation>הירגעו והישארו קשובים.</translation>
    </message>
    <message>
        <source>Relax, keep still, and look at the cross.</source>
        <translation>הירגעו, אל תזוזו והביטו בצלב.</translation>
    </message>
    <message>
        <source>Commands so far: {count}</source>
        <translation>פקודות עד כה: {count}</translation>
    </message>
    <message>
        <source>No command</source>
        <translation>אין פקודה</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>הצלחה</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>החטאה</translation>
    </message>
    <message>
        <source>Goals: {goals} of {count}</source>
        <translation>שערים: {goals} מתוך {count}</translation>
    </message>
    <message>
        <source>Goal!</source>
        <translation>שער!</translation>
    </message>
    <message>
        <source>No goal</source>
        <translation>אין שער</translation>
    </message>
    <message>
        <source>This EEG is simulated. It follows the cues by itself.</source>
        <translation>זהו EEG מדומה. הוא עוקב אחר הסימנים מעצמו.</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>לתרגל</translation>
    </message>
    <message>
        <source>Handball</source>
        <translation>כדוריד</translation>
    </message>
    <message>
        <source>Give no command</source>
        <translation>לא לתת פקודה</translation>
    </message>
    <message>
        <source>Mental tasks</source>
        <translation>משימות מחשבה</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>מאפיינים</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>התקדמות</translation>
    </message>
    <message>
        <source>Try simulated EEG</source>
        <translation>לנסות EEG מדומה</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>אותות</translation>
    </message>
    <message>
        <source>Imagine each task for as long as its sign shows. Keep your body, jaw and eyes still.</source>
        <translation>דמיינו כל משימה כל עוד הסימן שלה מוצג. אל תזיזו את הגוף, הלסת והעיניים.</translation>
    </message>
    <message numerus="yes">
        <source>It takes about {minutes} minutes.</source>
        <translation>
            <numerusform>זה אורך כדקה {minutes}.</numerusform>
            <numerusform>זה אורך כ־{minutes} דקות.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imagine the task that is shown, until the bar reaches its end.</source>
        <translation>דמיינו את המשימה המוצגת עד שהפס יגיע לקצה.</translation>
    </message>
    <message numerus="yes">
        <source>{hits} hits in {count} trials</source>
        <translation>
            <numerusform>הצלחה {hits} מתוך {count} ניסיונות</numerusform>
            <numerusform>{hits} הצלחות מתוך {count} ניסיונות</numerusform>
        </translation>
    </message>
    <message>
        <source>Youden index: {index}.</source>
        <translation>מדד יודן: {index}.</translation>
    </message>
    <message>
        <source>Imagine the task that is shown, to drive the ball into the goal on its side.</source>
        <translation>דמיינו את המשימה המוצגת כדי להניע את הכדור לשער שבצד שלה.</translation>
    </message>
    <message>
        <source>To read a page, you must be able to give no command. For one minute, keep the bar away from both ends.</source>
        <translation>כדי לקרוא דף צריך להצליח לא לתת פקודה. במשך דקה, הרחיקו את הפס משני הקצוות.</translation>
    </message>
    <message>
        <source>A carer can raise the certainty needed for left and right in the settings.</source>
        <translation>מטפל יכול להגדיל בהגדרות את הוודאות הנדרשת לשמאל ולימין.</translation>
    </message>
    <message>
        <source>You gave few enough commands to read in peace.</source>
        <translation>נתתם מעט פקודות, כך שאפשר לקרוא בשקט.</translation>
    </message>
    <message>
        <source>Commands that you did not mean: {count}</source>
        <translation>פקודות לא מכוונות: {count}</translation>
    </message>
    <message>
        <source>Imagined movement is not calibrated yet.</source>
        <translation>התנועה המדומיינת עדיין לא כוילה.</translation>
    </message>
    <message>
        <source>Your calibration is loading…</source>
        <translation>הכיול שלכם נטען…</translation>
    </message>
    <message>
        <source>Expected accuracy: {percent}%.</source>
        <translation>דיוק צפוי: {percent}%.</translation>
    </message>
    <message>
        <source>Calibrate again to use this method.</source>
        <translation>כדי להשתמש בשיטה זו, כיילו שוב.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, you cannot choose reliably yet.</source>
        <translation>עם {percent}% פקודות נכונות עדיין אי אפשר לבחור באופן אמין.</translation>
    </message>
    <message>
        <source>With {percent}% of commands right, a link takes about {link}, and a Yes about {yes}.</source>
        <translation>עם {percent}% פקודות נכונות, קישור דורש בערך {link}, ותשובת כן בערך {yes}.</translation>
    </message>
    <message>
        <source>{count} commands ({seconds} s)</source>
        <translation>{count} פקודות ({seconds} שניות)</translation>
    </message>
    <message>
        <source>{count} commands ({minutes} min)</source>
        <translation>{count} פקודות ({minutes} דקות)</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>תרגול</translation>
    </message>
    <message>
        <source>Practise giving no command</source>
        <translation>תרגול בלי לתת פקודה</translation>
    </message>
    <message>
        <source>Waiting for EEG…</source>
        <translation>ממתינים ל־EEG…</translation>
    </message>
    <message>
        <source>The stronger the colour, the more your tasks differ. Dots mark the signals that the computer uses.</source>
        <translation>ככל שהצבע חזק יותר, המשימות שונות יותר. הנקודות מסמנות את האותות שהמחשב משתמש בהם.</translation>
    </message>
    <message>
        <source>Each day of practice will show here.</source>
        <translation>כל יום תרגול יוצג כאן.</translation>
    </message>
    <message>
        <source>Choose the tasks to calibrate. The two that differ most will mean left and right.</source>
        <translation>בחרו משימות לכיול. השתיים השונות ביותר יסמנו שמאלה וימינה.</translation>
    </message>
    <message>
        <source>Keep at least one task.</source>
        <translation>השאירו לפחות משימה אחת.</translation>
    </message>
    <message>
        <source>Muscles near {names} tense with the tasks.</source>
        <translation>שרירים ליד {names} מתכווצים עם המשימות.</translation>
    </message>
    <message>
        <source>The computer may be reading muscles instead of the brain. Relax, and calibrate again.</source>
        <translation>ייתכן שהמחשב קורא שרירים במקום את המוח. הירגעו וכיילו שוב.</translation>
    </message>
    <message>
        <source>Use it anyway</source>
        <translation>להשתמש בכל זאת</translation>
    </message>
    <message>
        <source>What tells your tasks apart</source>
        <translation>מה מבדיל בין המשימות שלכם</translation>
    </message>
    <message>
        <source>{first} or {second}: {percent}% right</source>
        <translation>{first} או {second}: {percent}% נכון</translation>
    </message>
    <message>
        <source>The score (Youden index) is 0 for guessing, and 1 for no misses.</source>
        <translation>הציון (מדד יודן) הוא 0 בניחוש, ו־1 בלי החטאות.</translation>
    </message>
    <message>
        <source>You are ready to browse by imagined movement.</source>
        <translation>אתם מוכנים לגלוש בתנועה מדומיינת.</translation>
    </message>
    <message>
        <source>You are ready after two practice days in a row at 0.4 or more. So far: {count}.</source>
        <translation>תהיו מוכנים אחרי שני ימי תרגול רצופים עם 0.4 ומעלה. עד כה: {count}.</translation>
    </message>
    <message>
        <source>{name} is larger than {size} MB.</source>
        <translation>{name} גדול מ-{size} MB.</translation>
    </message>
    <message>
        <source>Alert the carer if a device fails</source>
        <translation>התראה למטפל על תקלה במכשיר</translation>
    </message>
    <message>
        <source>A chime and a phone message say when the person cannot call. Leave it on if they are ever alone.</source>
        <translation>צליל והודעה לטלפון מודיעים כשאי אפשר לקרוא לעזרה. השאירו פעיל אם האדם נשאר לפעמים לבד.</translation>
    </message>
    <message>
        <source>The eye tracker has stopped working.</source>
        <translation>עוקב העיניים הפסיק לפעול.</translation>
    </message>
    <message>
        <source>The head pointer has stopped working.</source>
        <translation>סמן הראש הפסיק לפעול.</translation>
    </message>
    <message>
        <source>The headset has stopped working, or electrodes that are needed have failed.</source>
        <translation>הקסדה הפסיקה לפעול, או שאלקטרודות נחוצות התקלקלו.</translation>
    </message>
    <message>
        <source>The switch has stopped working.</source>
        <translation>המתג הפסיק לפעול.</translation>
    </message>
    <message>
        <source>Another window is in the way of GazeBrowser.</source>
        <translation>חלון אחר מסתיר את GazeBrowser.</translation>
    </message>
    <message>
        <source>The person may be unable to call for help.</source>
        <translation>ייתכן שהאדם אינו יכול לקרוא לעזרה.</translation>
    </message>
    <message>
        <source>Carer: press any key to stop the chime.</source>
        <translation>למטפל: הקשה על מקש כלשהו מפסיקה את הצליל.</translation>
    </message>
    <message>
        <source>Media</source>
        <translation>מדיה</translation>
    </message>
    <message>
        <source>Kodi&apos;s address</source>
        <translation>הכתובת של Kodi</translation>
    </message>
    <message>
        <source>Where the Kodi media centre is found. Change it only if Kodi runs on another computer.</source>
        <translation>היכן נמצא מרכז המדיה Kodi. שנו רק אם הוא פועל במחשב אחר.</translation>
    </message>
    <message>
        <source>Time for each photo</source>
        <translation>זמן לכל תמונה</translation>
    </message>
    <message>
        <source>How long each photo stays in a slide show. Raise it for more time to look.</source>
        <translation>כמה זמן כל תמונה נשארת במצגת. הגדילו כדי להביט יותר זמן.</translation>
    </message>
    <message>
        <source>Slide shows, and the Kodi media centre.</source>
        <translation>מצגות תמונות ומרכז המדיה Kodi.</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>ספרים</translation>
    </message>
    <message>
        <source>Read aloud</source>
        <translation>הקראה</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>תוכן העניינים</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>מוזיקה</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>סרטונים</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>רדיו</translation>
    </message>
    <message>
        <source>Playlists</source>
        <translation>רשימות השמעה</translation>
    </message>
    <message>
        <source>Choose “Add” to enter a station&apos;s name and web address, or load a list of stations.</source>
        <translation>יש לבחור ״הוספה״ כדי להזין שם וכתובת של תחנה, או לטעון רשימת תחנות.</translation>
    </message>
    <message>
        <source>Choose “Load a list” to bring in a playlist from an M3U or PLS file.</source>
        <translation>יש לבחור ״טעינת רשימה״ כדי לייבא רשימת השמעה מקובץ M3U או PLS.</translation>
    </message>
    <message>
        <source>Choose “Add” to bring in a book from an EPUB or text file.</source>
        <translation>יש לבחור ״הוספה״ כדי לייבא ספר מקובץ EPUB או מקובץ טקסט.</translation>
    </message>
    <message>
        <source>Now playing</source>
        <translation>מתנגן עכשיו</translation>
    </message>
    <message>
        <source>Copy files into this folder, or use “Choose a folder” to show another one.</source>
        <translation>אפשר להעתיק קבצים לתיקייה הזאת, או להציג תיקייה אחרת בעזרת ״בחירת תיקייה״.</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>בחירת תיקייה</translation>
    </message>
    <message>
        <source>Choose what to remove.</source>
        <translation>בחרו מה להסיר.</translation>
    </message>
    <message>
        <source>Load a list</source>
        <translation>טעינת רשימה</translation>
    </message>
    <message>
        <source>Go on reading</source>
        <translation>להמשיך לקרוא</translation>
    </message>
    <message>
        <source>Go on listening</source>
        <translation>להמשיך להאזין</translation>
    </message>
    <message>
        <source>Back in Kodi</source>
        <translation>חזרה ב־Kodi</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>למעלה</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>ניגון או השהיה</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>עצירה</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>חזק יותר</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>שמאלה</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>ימינה</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>השתקה</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>חלש יותר</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>הרצה אחורה</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>למטה</translation>
    </message>
    <message>
        <source>Fast forward</source>
        <translation>הרצה קדימה</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>עוצמת קול</translation>
    </message>
    <message>
        <source>Kodi does not answer at {address}. Start it, and allow remote control in its settings.</source>
        <translation>אין תשובה מ־Kodi בכתובת {address}. הפעילו אותו ואפשרו שליטה מרחוק בהגדרות שלו.</translation>
    </message>
    <message>
        <source>Nothing is playing.</source>
        <translation>שום דבר לא מתנגן.</translation>
    </message>
    <message>
        <source>Pause playback</source>
        <translation>השהיית הניגון</translation>
    </message>
    <message>
        <source>Resume playback</source>
        <translation>המשך הניגון</translation>
    </message>
    <message>
        <source>Left out, since it cannot be played ({count}): {names}</source>
        <translation>הושמט, כי אי אפשר לנגן ({count}): {names}</translation>
    </message>
    <message>
        <source>An address starts with http:// or https://.</source>
        <translation>כתובת מתחילה ב־http://‎ או ב־https://‎.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>כתובת</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>דילוג</translation>
    </message>
    <message>
        <source>The sound system is not responding.</source>
        <translation>מערכת השמע אינה מגיבה.</translation>
    </message>
    <message>
        <source>{name} holds more than {count} MB of text.</source>
        <translation>ב־{name} יש יותר מ־{count} מגה־בייט של טקסט.</translation>
    </message>
    <message>
        <source>Better words and voices</source>
        <translation>מילים וקולות טובים יותר</translation>
    </message>
    <message>
        <source>Download a natural voice and better word suggestions.</source>
        <translation>הורדת קול טבעי והצעות מילים טובות יותר.</translation>
    </message>
    <message>
        <source>{name} is ready.</source>
        <translation>{name} מוכן.</translation>
    </message>
    <message>
        <source>Face model for the camera</source>
        <translation>מודל פנים למצלמה</translation>
    </message>
    <message>
        <source>These are optional. Nothing that you write leaves this computer.</source>
        <translation>אלה תוספות רשות. שום דבר שנכתב אינו יוצא מהמחשב הזה.</translation>
    </message>
    <message>
        <source>Add your own voice</source>
        <translation>הוספת קול משלך</translation>
    </message>
    <message>
        <source>It is being prepared…</source>
        <translation>בהכנה…</translation>
    </message>
    <message>
        <source>It is on this computer.</source>
        <translation>נמצא במחשב הזה.</translation>
    </message>
    <message>
        <source>It comes from {site}.</source>
        <translation>מגיע מ־{site}.</translation>
    </message>
    <message>
        <source>Licence: {name}</source>
        <translation>רישיון: {name}</translation>
    </message>
    <message>
        <source>From a folder</source>
        <translation>מתיקייה</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>הורדה</translation>
    </message>
    <message>
        <source>The disk is too full. Free {size} MB, and try again.</source>
        <translation>הדיסק מלא מדי. יש לפנות {size} MB ולנסות שוב.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB.</source>
        <translation>{name} גדול מדי. המגבלה היא {size} MB.</translation>
    </message>
    <message>
        <source>{name} is not a Piper voice, or it is damaged.</source>
        <translation>{name} אינו קול של Piper, או שהוא פגום.</translation>
    </message>
    <message>
        <source>The model cannot be stored in {folder}: {reason}.</source>
        <translation>אי אפשר לשמור את המודל ב־{folder}: {reason}.</translation>
    </message>
    <message>
        <source>{name} arrived damaged, and was thrown away. Try again.</source>
        <translation>{name} הגיע פגום ונמחק. יש לנסות שוב.</translation>
    </message>
    <message>
        <source>{folder} holds no {name}.</source>
        <translation>ב־{folder} חסר {name}.</translation>
    </message>
    <message>
        <source>{name} is damaged, or is the wrong file. Download it again.</source>
        <translation>{name} פגום, או שזה הקובץ הלא נכון. הורידו אותו שוב.</translation>
    </message>
    <message>
        <source>{folder} holds several voices. Choose one .onnx file.</source>
        <translation>ב־{folder} יש כמה קולות. יש לבחור קובץ ‎.onnx אחד.</translation>
    </message>
    <message>
        <source>{site} answered with error {code}. Try later, or add it from a folder.</source>
        <translation>{site} השיב בשגיאה {code}. אפשר לנסות מאוחר יותר, או להוסיף מתיקייה.</translation>
    </message>
    <message>
        <source>The download from {site} was interrupted. Check the internet and try again. It will continue where it stopped.</source>
        <translation>ההורדה מ־{site} נקטעה. בדקו את האינטרנט ונסו שוב. היא תמשיך מאותה נקודה.</translation>
    </message>
    <message>
        <source>{site} could not be reached. If the Wi-Fi wants a sign-in, open any page and sign in. Then try again, and the download will continue.</source>
        <translation>לא ניתן להגיע אל {site}. אם הרשת האלחוטית דורשת כניסה, פתחו דף כלשהו והיכנסו. אחר כך נסו שוב, וההורדה תימשך.</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>לילה</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>פתקים</translation>
    </message>
    <message>
        <source>Insert a note</source>
        <translation>הוספת פתק</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>פתק</translation>
    </message>
    <message>
        <source>New note</source>
        <translation>פתק חדש</translation>
    </message>
    <message>
        <source>A letter or a list. It is saved as you write.</source>
        <translation>מכתב או רשימה. הכול נשמר בזמן הכתיבה.</translation>
    </message>
    <message>
        <source>Deleted and unsent</source>
        <translation>נמחקו ולא נשלחו</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>כתיבה</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>העתקה</translation>
    </message>
    <message>
        <source>Save as a file</source>
        <translation>שמירה כקובץ</translation>
    </message>
    <message>
        <source>The note is now under Deleted and unsent.</source>
        <translation>הפתק נמצא עכשיו תחת „נמחקו ולא נשלחו”.</translation>
    </message>
    <message>
        <source>Choose a text to keep it as a note.</source>
        <translation>יש לבחור טקסט כדי לשמור אותו כפתק.</translation>
    </message>
    <message>
        <source>A text that you delete, clear or leave unsent waits here.</source>
        <translation>טקסט שנמחק, נוקה או לא נשלח ממתין כאן.</translation>
    </message>
    <message>
        <source>Remove all these texts for good?</source>
        <translation>להסיר לצמיתות את כל הטקסטים האלה?</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>ניקוי</translation>
    </message>
    <message>
        <source>Write a note first, under Menu, Notes.</source>
        <translation>קודם יש לכתוב פתק, תחת תפריט, פתקים.</translation>
    </message>
    <message>
        <source>Read notifications aloud</source>
        <translation>הקראת התראות</translation>
    </message>
    <message>
        <source>Messages from sites are spoken as they arrive. Leave it off if others should not hear them.</source>
        <translation>הודעות מאתרים מוקראות כשהן מגיעות. השאירו כבוי אם אחרים לא אמורים לשמוע.</translation>
    </message>
    <message>
        <source>A message from {site}</source>
        <translation>הודעה מאת {site}</translation>
    </message>
    <message>
        <source>Notifications</source>
        <translation>התראות</translation>
    </message>
    <message>
        <source>Messages from sites collect here, once you have allowed a site to send them.</source>
        <translation>כאן נאספות הודעות מאתרים שקיבלו רשות לשלוח אותן.</translation>
    </message>
    <message>
        <source>Stop when sure</source>
        <translation>לעצור כשיש ודאות</translation>
    </message>
    <message>
        <source>Fixed repetitions</source>
        <translation>חזרות קבועות</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>פרצופים</translation>
    </message>
    <message>
        <source>Family photos</source>
        <translation>תמונות משפחה</translation>
    </message>
    <message>
        <source>Plain highlights</source>
        <translation>הדגשה פשוטה</translation>
    </message>
    <message>
        <source>Scattered groups</source>
        <translation>קבוצות מפוזרות</translation>
    </message>
    <message>
        <source>Rows and columns</source>
        <translation>שורות ועמודות</translation>
    </message>
    <message>
        <source>On the right</source>
        <translation>מימין</translation>
    </message>
    <message>
        <source>On the left</source>
        <translation>משמאל</translation>
    </message>
    <message>
        <source>On a second screen</source>
        <translation>במסך שני</translation>
    </message>
    <message>
        <source>P300</source>
        <translation>P300</translation>
    </message>
    <message>
        <source>Flashing stops once the choice is clear, or after a fixed number. Fixed repetitions are meant for studies.</source>
        <translation>ההבזקים נפסקים כשהבחירה ברורה, או אחרי מספר קבוע. חזרות קבועות נועדו למחקרים.</translation>
    </message>
    <message>
        <source>What the flashes show</source>
        <translation>מה מוצג בהבזקים</translation>
    </message>
    <message>
        <source>Faces usually give the clearest brain response. Calibrate again after a change.</source>
        <translation>פנים נותנות בדרך כלל את תגובת המוח הברורה ביותר. כיילו שוב אחרי שינוי.</translation>
    </message>
    <message>
        <source>Flash pattern</source>
        <translation>תבנית ההבזקים</translation>
    </message>
    <message>
        <source>Which cells flash together. Leave it on Automatic unless a study needs another pattern.</source>
        <translation>אילו תאים מהבהבים יחד. השאירו על אוטומטי, אלא אם מחקר דורש דפוס אחר.</translation>
    </message>
    <message>
        <source>Place of the flashing grid</source>
        <translation>מיקום לוח ההבזקים</translation>
    </message>
    <message>
        <source>Where the flashing cells stand. Choose the side that the person sees best.</source>
        <translation>היכן נמצאים התאים המהבהבים. בחרו את הצד שרואים הכי טוב.</translation>
    </message>
    <message>
        <source>Length of a flash</source>
        <translation>אורך הבזק</translation>
    </message>
    <message>
        <source>How long each flash lasts. Raise it if the person misses flashes, and then calibrate again.</source>
        <translation>משך כל הבזק. הגדילו אם מחמיצים הבזקים, ואז כיילו שוב.</translation>
    </message>
    <message>
        <source>Time between flashes</source>
        <translation>זמן בין הבזקים</translation>
    </message>
    <message>
        <source>The gap between two flashes. Raise it if they come too fast to count, and then calibrate again.</source>
        <translation>המרווח בין שני הבזקים. הגדילו אם הם מהירים מדי לספירה, ואז כיילו שוב.</translation>
    </message>
    <message>
        <source>Time between choices</source>
        <translation>זמן בין בחירות</translation>
    </message>
    <message>
        <source>The pause for finding the next cell. Raise it if the flashes start before the person is ready.</source>
        <translation>ההפסקה למציאת התא הבא. הגדילו אם ההבזקים מתחילים מוקדם מדי.</translation>
    </message>
    <message>
        <source>Delay of the screen</source>
        <translation>השהיית המסך</translation>
    </message>
    <message>
        <source>How late the screen shows a flash. Change it only if an expert has measured it.</source>
        <translation>באיזה איחור המסך מציג הבזק. שנו רק אם מומחה מדד זאת.</translation>
    </message>
    <message>
        <source>Repetitions in calibration</source>
        <translation>חזרות בכיול</translation>
    </message>
    <message>
        <source>How often each letter flashes in a calibration. More takes longer, but helps with a weak signal.</source>
        <translation>כמה פעמים כל אות מהבהבת בכיול. יותר חזרות לוקחות זמן, אך עוזרות כשהאות חלש.</translation>
    </message>
    <message>
        <source>Learn from my choices</source>
        <translation>למידה מהבחירות שלי</translation>
    </message>
    <message>
        <source>The computer keeps learning the brain&apos;s response during use. Turn it off if choosing gets worse.</source>
        <translation>המחשב ממשיך ללמוד את תגובת המוח בזמן השימוש. כבו אם הבחירה נעשית גרועה יותר.</translation>
    </message>
    <message>
        <source>The look and the pace of the flashes, and their calibration.</source>
        <translation>המראה והקצב של ההבזקים, והכיול שלהם.</translation>
    </message>
    <message>
        <source>Gaze with P300</source>
        <translation>מבט עם P300</translation>
    </message>
    <message>
        <source>With the eyes and brain signals</source>
        <translation>בעיניים ובאותות מוח</translation>
    </message>
    <message>
        <source>For eyes that cannot aim well. It needs an eye tracker and an EEG headset.</source>
        <translation>לעיניים שקשה להן לכוון. נדרשים עוקב עיניים וקסדת EEG.</translation>
    </message>
    <message>
        <source>Look at what you want, and count its flashes.</source>
        <translation>מביטים במה שרוצים, וסופרים את ההבזקים שלו.</translation>
    </message>
    <message>
        <source>Keep looking at “Call for help”, and count its flashes.</source>
        <translation>מביטים ברציפות ב״קריאה לעזרה״, וסופרים את ההבזקים.</translation>
    </message>
    <message>
        <source>By watching flashes (P300)</source>
        <translation>בצפייה בהבזקים (P300)</translation>
    </message>
    <message>
        <source>For a person who can see but cannot move. It needs an EEG headset.</source>
        <translation>למי שרואה אך אינו יכול לזוז. נדרשת קסדת EEG.</translation>
    </message>
    <message>
        <source>Find the cell for what you want, and count its flashes.</source>
        <translation>מוצאים את התא של מה שרוצים, וסופרים את ההבזקים שלו.</translation>
    </message>
    <message>
        <source>In the P300 calibration, the person counts flashes for some minutes, so that the computer learns their brain&apos;s response.</source>
        <translation>בכיול P300 סופרים הבזקים במשך כמה דקות, כדי שהמחשב ילמד את תגובת המוח.</translation>
    </message>
    <message>
        <source>The check failed. Check the electrodes and calibrate again.</source>
        <translation>הבדיקה נכשלה. יש לבדוק את האלקטרודות ולכייל שוב.</translation>
    </message>
    <message>
        <source>The check went well.</source>
        <translation>הבדיקה הצליחה.</translation>
    </message>
    <message>
        <source>Look at {letter} and count its flashes.</source>
        <translation>הביטו ב־{letter} וספרו את ההבזקים.</translation>
    </message>
    <message>
        <source>Simulated EEG: keep the pointer on {letter}.</source>
        <translation>זהו EEG מדומה: השאירו את הסמן על {letter}.</translation>
    </message>
    <message>
        <source>This EEG is simulated. It responds to the cell under the mouse pointer.</source>
        <translation>זהו EEG מדומה. הוא מגיב לתא שמתחת לסמן העכבר.</translation>
    </message>
    <message>
        <source>Letters are marked in turn. Look at each, keep still, and count its flashes.</source>
        <translation>אותיות מסומנות בזו אחר זו. יש להביט בכל אחת, לא לזוז ולספור את ההבהובים שלה.</translation>
    </message>
    <message>
        <source>Choose Calibrate P300 in the menu.</source>
        <translation>בחרו כיול P300 בתפריט.</translation>
    </message>
    <message>
        <source>The eye tracker or the mouse works meanwhile.</source>
        <translation>בינתיים אפשר להשתמש בעוקב העיניים או בעכבר.</translation>
    </message>
    <message>
        <source>Many choices went wrong.</source>
        <translation>בחירות רבות יצאו שגויות.</translation>
    </message>
    <message>
        <source>No EEG headset is chosen. The eye tracker or the mouse works meanwhile.</source>
        <translation>לא נבחרה קסדת EEG. בינתיים אפשר להשתמש בעוקב העיניים או בעכבר.</translation>
    </message>
    <message>
        <source>The warning about flashing light has not been accepted yet.</source>
        <translation>האזהרה על אור מהבהב עדיין לא אושרה.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was clicked.</source>
        <translation>הדף השתנה, ולכן לא בוצעה לחיצה.</translation>
    </message>
    <message>
        <source>Point at a cell.</source>
        <translation>הצביעו על תא.</translation>
    </message>
    <message>
        <source>Look at a cell and count its flashes.</source>
        <translation>הביטו בתא וספרו את ההבזקים שלו.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>אזור</translation>
    </message>
    <message>
        <source>Chosen: {name}</source>
        <translation>נבחר: {name}</translation>
    </message>
    <message>
        <source>Calibrate P300</source>
        <translation>כיול P300</translation>
    </message>
    <message>
        <source>Simulated EEG</source>
        <translation>EEG מדומה</translation>
    </message>
    <message>
        <source>Add photos</source>
        <translation>הוספת תמונות</translation>
    </message>
    <message>
        <source>Copy close-up photos of familiar faces into {folder}. Then calibrate again.</source>
        <translation>העתיקו תמונות תקריב של פנים מוכרות אל ⁦{folder}⁩. אחר כך כיילו שוב.</translation>
    </message>
    <message>
        <source>Use photos</source>
        <translation>שימוש בתמונות</translation>
    </message>
    <message>
        <source>P300 is not calibrated yet.</source>
        <translation>עוד לא בוצע כיול P300.</translation>
    </message>
    <message>
        <source>Getting ready…</source>
        <translation>בהכנה…</translation>
    </message>
    <message>
        <source>The decoder {name} was not found. Start its program.</source>
        <translation>המפענח {name} לא נמצא. יש להפעיל את התוכנה שלו.</translation>
    </message>
    <message>
        <source>The decoder {name} must send two channels: the flash&apos;s id and its score.</source>
        <translation>המפענח {name} חייב לשלוח שני ערוצים: מזהה ההבזק והציון שלו.</translation>
    </message>
    <message>
        <source>The decoder {name} sends no scores.</source>
        <translation>המפענח {name} אינו שולח ציונים.</translation>
    </message>
    <message>
        <source>There are no photos in {folder}.</source>
        <translation>אין תמונות ב־⁦{folder}⁩.</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>כל הדף</translation>
    </message>
    <message>
        <source>None of these</source>
        <translation>אף אחד מאלה</translation>
    </message>
    <message>
        <source>Show links</source>
        <translation>הצגת קישורים</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>ביטול פעולה</translation>
    </message>
    <message>
        <source>Check the electrodes</source>
        <translation>בדקו את האלקטרודות</translation>
    </message>
    <message>
        <source>Adjust the marked electrodes first.</source>
        <translation>סדרו קודם את האלקטרודות המסומנות.</translation>
    </message>
    <message>
        <source>Start anyway</source>
        <translation>להתחיל בכל זאת</translation>
    </message>
    <message>
        <source>Letter {number} of {count}</source>
        <translation>אות {number} מתוך {count}</translation>
    </message>
    <message>
        <source>Your letter</source>
        <translation>האות שלכם</translation>
    </message>
    <message>
        <source>Other letters</source>
        <translation>אותיות אחרות</translation>
    </message>
    <message>
        <source>Your response to the flashes</source>
        <translation>התגובה שלכם להבזקים</translation>
    </message>
    <message>
        <source>Calibrate again</source>
        <translation>כיול מחדש</translation>
    </message>
    <message>
        <source>The result is not good enough to use the browser. Check the electrodes, rest, and try again.</source>
        <translation>התוצאה לא מספיקה לשימוש בדפדפן. בדקו את האלקטרודות, נוחו ונסו שוב.</translation>
    </message>
    <message>
        <source>Passkeys and security keys cannot be used here. Choose another way to sign in.</source>
        <translation>אי אפשר להשתמש כאן במפתחות גישה ובמפתחות אבטחה. בחרו דרך אחרת להתחבר.</translation>
    </message>
    <message>
        <source>This site asks for a personal certificate, which cannot be used here.</source>
        <translation>האתר הזה מבקש אישור אישי, שאי אפשר להשתמש בו כאן.</translation>
    </message>
    <message>
        <source>This page may not share or record the screen.</source>
        <translation>הדף הזה אינו רשאי לשתף או להקליט את המסך.</translation>
    </message>
    <message>
        <source>This page may not open or save files by itself.</source>
        <translation>הדף הזה אינו רשאי לפתוח או לשמור קבצים בעצמו.</translation>
    </message>
    <message>
        <source>Printing is not possible here.</source>
        <translation>אי אפשר להדפיס כאן.</translation>
    </message>
    <message>
        <source>This link needs another program, which cannot be opened here.</source>
        <translation>הקישור הזה דורש תוכנה אחרת, שאי אפשר לפתוח כאן.</translation>
    </message>
    <message>
        <source>This video is copy-protected (DRM), so this browser cannot play it.</source>
        <translation>הסרטון מוגן מהעתקה (DRM), ולכן הדפדפן לא יכול לנגן אותו.</translation>
    </message>
    <message>
        <source>This document is a scan. It holds no text that could be read aloud or searched.</source>
        <translation>המסמך הזה הוא סריקה. אין בו טקסט להקראה או לחיפוש.</translation>
    </message>
    <message>
        <source>This document is very long. Only its first part can be read aloud or searched.</source>
        <translation>המסמך הזה ארוך מאוד. אפשר להקריא או לחפש רק בחלקו הראשון.</translation>
    </message>
    <message>
        <source>This document&apos;s text and links could not be read. Use the magnifier to click a link.</source>
        <translation>לא ניתן לקרוא את הטקסט והקישורים במסמך. השתמשו בזכוכית המגדלת כדי ללחוץ על קישור.</translation>
    </message>
    <message>
        <source>This page opened a window that needs a mouse, so it was closed. Try Page tools, Keys.</source>
        <translation>הדף פתח חלון שדורש עכבר, ולכן הוא נסגר. אפשר לנסות כלי דף, מקשים.</translation>
    </message>
    <message>
        <source>The page changed that choice back. Check what it shows now.</source>
        <translation>הדף ביטל את הבחירה הזאת. בדקו מה מוצג עכשיו.</translation>
    </message>
    <message>
        <source>The page did not change that tick box.</source>
        <translation>הדף לא שינה את תיבת הסימון.</translation>
    </message>
    <message>
        <source>The page removed some of your text. Check what it shows now.</source>
        <translation>הדף הסיר חלק מהטקסט שלכם. בדקו מה מוצג עכשיו.</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>הועתק.</translation>
    </message>
    <message>
        <source>A pop-up with an advert was blocked.</source>
        <translation>חלון קופץ עם פרסומת נחסם.</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>הרשאות</translation>
    </message>
    <message>
        <source>See and change what sites are allowed to use.</source>
        <translation>הצגה ושינוי של מה שמותר לאתרים.</translation>
    </message>
    <message>
        <source>Your location</source>
        <translation>המיקום שלך</translation>
    </message>
    <message>
        <source>Access to copied text</source>
        <translation>גישה לטקסט שהועתק</translation>
    </message>
    <message>
        <source>This computer&apos;s fonts</source>
        <translation>הגופנים של המחשב הזה</translation>
    </message>
    <message>
        <source>Choose an answer to change it.</source>
        <translation>בחירה בתשובה מאפשרת לשנות אותה.</translation>
    </message>
    <message>
        <source>No site has a permission yet. Sites ask for the camera and the microphone at each visit.</source>
        <translation>לאף אתר אין עדיין הרשאה. אתרים מבקשים את המצלמה ואת המיקרופון בכל ביקור.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>מותר</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>נדחה</translation>
    </message>
    <message>
        <source>If the site does not notice the change, reload its page.</source>
        <translation>אם האתר לא מבחין בשינוי, יש לטעון את הדף מחדש.</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>לסרב</translation>
    </message>
    <message>
        <source>Ask me again</source>
        <translation>לשאול אותי שוב</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>לאפשר</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>רובוט</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>מהירות</translation>
    </message>
    <message>
        <source>How fast the practice robot drives. Lower it for a beginner.</source>
        <translation>כמה מהר רובוט התרגול נוסע. הקטינו למתחילים.</translation>
    </message>
    <message>
        <source>Turn for each command</source>
        <translation>סיבוב לכל פקודה</translation>
    </message>
    <message>
        <source>How far the robot turns at each command. Lower it for narrow rooms.</source>
        <translation>כמה הרובוט מסתובב בכל פקודה. הקטינו בחדרים צרים.</translation>
    </message>
    <message>
        <source>Robotino&apos;s address</source>
        <translation>הכתובת של Robotino</translation>
    </message>
    <message>
        <source>The network address of a real Robotino robot. Leave it empty to use the simulated one.</source>
        <translation>כתובת הרשת של רובוט Robotino אמיתי. השאירו ריק כדי להשתמש ברובוט המדומה.</translation>
    </message>
    <message>
        <source>The robot on which steering is practised.</source>
        <translation>הרובוט שבו מתרגלים ניווט.</translation>
    </message>
    <message>
        <source>Practice flat</source>
        <translation>דירת תרגול</translation>
    </message>
    <message>
        <source>Bedroom</source>
        <translation>חדר שינה</translation>
    </message>
    <message>
        <source>Bathroom</source>
        <translation>חדר רחצה</translation>
    </message>
    <message>
        <source>Kitchen</source>
        <translation>מטבח</translation>
    </message>
    <message>
        <source>Living room</source>
        <translation>סלון</translation>
    </message>
    <message>
        <source>Carer&apos;s room</source>
        <translation>חדר המטפל</translation>
    </message>
    <message>
        <source>Hall</source>
        <translation>מסדרון</translation>
    </message>
    <message>
        <source>Terrace</source>
        <translation>מרפסת</translation>
    </message>
    <message>
        <source>Choose Start, and the robot moves forward by itself.</source>
        <translation>בחרו התחלה, והרובוט יתקדם מעצמו.</translation>
    </message>
    <message>
        <source>Left and right turn it. To stop, give left, right, left, right.</source>
        <translation>שמאלה וימינה מסובבים אותו. לעצירה: שמאלה, ימינה, שמאלה, ימינה.</translation>
    </message>
    <message>
        <source>It keeps away from obstacles by itself.</source>
        <translation>הוא מתרחק ממכשולים מעצמו.</translation>
    </message>
    <message>
        <source>The robot does not avoid obstacles by itself.</source>
        <translation>הרובוט לא עוקף מכשולים בעצמו.</translation>
    </message>
    <message>
        <source>Your signal was lost, so the robot has stopped.</source>
        <translation>האות שלכם אבד, ולכן הרובוט נעצר.</translation>
    </message>
    <message>
        <source>Target {number} of {count}</source>
        <translation>יעד {number} מתוך {count}</translation>
    </message>
    <message>
        <source>Drive the robot</source>
        <translation>נהיגה ברובוט</translation>
    </message>
    <message>
        <source>Drive by hand</source>
        <translation>נהיגה ידנית</translation>
    </message>
    <message>
        <source>Target reached. The robot is back at the start.</source>
        <translation>הגעתם ליעד. הרובוט חזר לנקודת ההתחלה.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>בוצע.</translation>
    </message>
    <message>
        <source>Choose “{name}”.</source>
        <translation>בחרו ״{name}״.</translation>
    </message>
    <message>
        <source>Task {number} of {count}</source>
        <translation>משימה {number} מתוך {count}</translation>
    </message>
    <message>
        <source>That was not the command that was asked for. To leave the marked route, give it three times in a row.</source>
        <translation>זו לא הפקודה שהתבקשה. כדי לצאת מהמסלול המסומן, תנו אותה שלוש פעמים ברצף.</translation>
    </message>
    <message>
        <source>Best: {percent}%</source>
        <translation>שיא: {percent}%</translation>
    </message>
    <message>
        <source>Look around</source>
        <translation>סיור חופשי</translation>
    </message>
    <message>
        <source>For comparison</source>
        <translation>לשם השוואה</translation>
    </message>
    <message>
        <source>A real robot</source>
        <translation>רובוט אמיתי</translation>
    </message>
    <message>
        <source>Give its address in the settings.</source>
        <translation>הזינו את כתובתו בהגדרות.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} tasks done</source>
        <translation>
            <numerusform>בוצעה {done} מתוך {count} משימות</numerusform>
            <numerusform>בוצעו {done} מתוך {count} משימות</numerusform>
        </translation>
    </message>
    <message>
        <source>Right commands: {percent}%.</source>
        <translation>פקודות נכונות: {percent}%.</translation>
    </message>
    <message>
        <source>Heart rate: {rate} a minute.</source>
        <translation>קצב לב: {rate} לדקה.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. The bars show each task.</source>
        <translation>ביצוע: {percent}%. העמודות מציגות כל משימה.</translation>
    </message>
    <message>
        <source>That was run {number} of {count}. You move on at 70% right.</source>
        <translation>זה היה סבב {number} מתוך {count}. מתקדמים ב־70% הצלחה.</translation>
    </message>
    <message numerus="yes">
        <source>{done} of {count} targets reached</source>
        <translation>
            <numerusform>הושג {done} מתוך {count} יעדים</numerusform>
            <numerusform>הושגו {done} מתוך {count} יעדים</numerusform>
        </translation>
    </message>
    <message>
        <source>Distance: {metres} m. Time: {seconds} s. Collisions: {count}.</source>
        <translation>מרחק: {metres} מ׳. זמן: {seconds} שניות. התנגשויות: {count}.</translation>
    </message>
    <message>
        <source>Performance: {percent}%. At 100%, your route is as short as one driven by hand.</source>
        <translation>ביצועים: {percent}%. ב־100% המסלול קצר כמו בנהיגה ידנית.</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>שוב</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>פנייה שמאלה</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>פנייה ימינה</translation>
    </message>
    <message>
        <source>The camera is sending no picture.</source>
        <translation>המצלמה לא שולחת תמונה.</translation>
    </message>
    <message>
        <source>The robot does not answer.</source>
        <translation>הרובוט אינו עונה.</translation>
    </message>
    <message>
        <source>The robot&apos;s distance sensors have stopped responding.</source>
        <translation>חיישני המרחק של הרובוט הפסיקו להגיב.</translation>
    </message>
    <message>
        <source>The robot has touched something.</source>
        <translation>הרובוט נגע במשהו.</translation>
    </message>
    <message>
        <source>No command came for half a minute.</source>
        <translation>לא התקבלה פקודה במשך חצי דקה.</translation>
    </message>
    <message>
        <source>Get to know the commands</source>
        <translation>היכרות עם הפקודות</translation>
    </message>
    <message>
        <source>Follow the marked way through the boards, and see what each choice does. Nothing is scored.</source>
        <translation>עקבו אחר הדרך המסומנת בלוחות, וראו מה כל בחירה עושה. אין ניקוד.</translation>
    </message>
    <message>
        <source>Adapt</source>
        <translation>הסתגלות</translation>
    </message>
    <message>
        <source>Follow the marked way. A wrong command does nothing. You move on at 70% right, or after four runs.</source>
        <translation>עקבו אחר הדרך המסומנת. פקודה שגויה אינה עושה דבר. מתקדמים ב־70% הצלחה, או אחרי ארבעה סבבים.</translation>
    </message>
    <message>
        <source>A sunny morning</source>
        <translation>בוקר שטוף שמש</translation>
    </message>
    <message>
        <source>You wake up in bed. Follow the marked way to dress, wash and have breakfast.</source>
        <translation>אתם מתעוררים במיטה. עקבו אחר הדרך המסומנת כדי להתלבש, להתרחץ ולאכול ארוחת בוקר.</translation>
    </message>
    <message>
        <source>Friends for dinner</source>
        <translation>חברים לארוחת ערב</translation>
    </message>
    <message>
        <source>Answer what happens. No way is marked now, and every command counts.</source>
        <translation>הגיבו למה שקורה. עכשיו אין דרך מסומנת, וכל פקודה נחשבת.</translation>
    </message>
    <message>
        <source>The doorbell rings.</source>
        <translation>מצלצלים בדלת.</translation>
    </message>
    <message>
        <source>Your friend says hello.</source>
        <translation>החבר שלכם אומר שלום.</translation>
    </message>
    <message>
        <source>Someone pours water.</source>
        <translation>מישהו מוזג מים.</translation>
    </message>
    <message>
        <source>The others wash their hands.</source>
        <translation>האחרים רוחצים ידיים.</translation>
    </message>
    <message>
        <source>Dinner sizzles in the pan.</source>
        <translation>הארוחה רוחשת במחבת.</translation>
    </message>
    <message>
        <source>Your friend says goodbye.</source>
        <translation>החבר שלכם נפרד.</translation>
    </message>
    <message>
        <source>Your belly rumbles.</source>
        <translation>הבטן שלכם מקרקרת.</translation>
    </message>
    <message>
        <source>Someone is brushing their teeth.</source>
        <translation>מישהו מצחצח שיניים.</translation>
    </message>
    <message>
        <source>You yawn.</source>
        <translation>אתם מפהקים.</translation>
    </message>
    <message>
        <source>In this practice, the boards control only the flat on the screen, and not your real home.</source>
        <translation>בתרגול הזה הלוחות שולטים רק בדירה שעל המסך, ולא בבית האמיתי.</translation>
    </message>
    <message>
        <source>Point and press</source>
        <translation>הצבעה ולחיצה</translation>
    </message>
    <message>
        <source>Point, then press</source>
        <translation>מצביעים, ואז לוחצים</translation>
    </message>
    <message>
        <source>The eyes or the head point, and any switch chooses. It is the fastest way for a person who can do both.</source>
        <translation>העיניים או הראש מצביעים, וכל מתג בוחר. זו הדרך המהירה ביותר למי שיכול לעשות את שניהם.</translation>
    </message>
    <message>
        <source>Point at what you want until it is framed, and then press the switch.</source>
        <translation>הצביעו על מה שאתם רוצים עד שהוא ממוסגר, ואז לחצו על המתג.</translation>
    </message>
    <message>
        <source>Point at “Talk” and press. Then point at “Call for help” and press twice.</source>
        <translation>הצביעו על ״דיבור״ ולחצו. אחר כך הצביעו על ״קריאה לעזרה״ ולחצו פעמיים.</translation>
    </message>
    <message>
        <source>Meanwhile, point at a button until it fills.</source>
        <translation>בינתיים, הצביעו על כפתור עד שהוא מתמלא.</translation>
    </message>
    <message>
        <source>Keep holding to call for help</source>
        <translation>יש להמשיך ללחוץ כדי לקרוא לעזרה</translation>
    </message>
    <message>
        <source>Press again to confirm</source>
        <translation>לחצו שוב לאישור</translation>
    </message>
    <message>
        <source>Which one? Choose it at the side.</source>
        <translation>איזה מהם? בחרו בצד.</translation>
    </message>
    <message>
        <source>Your gaze, signals, addresses and typing go into a file on this computer. Passwords do not.</source>
        <translation>המבט, האותות, הכתובות וההקלדה נשמרים בקובץ במחשב הזה. סיסמאות לא נשמרות.</translation>
    </message>
    <message>
        <source>Start recording?</source>
        <translation>להתחיל להקליט?</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>הקלטה</translation>
    </message>
    <message>
        <source>Recorded to {file}</source>
        <translation>הוקלט אל ⁦{file}⁩</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>עצירת ההקלטה</translation>
    </message>
    <message>
        <source>Save the signals and choices to a file, for an expert or a study.</source>
        <translation>שמירת האותות והבחירות בקובץ, עבור מומחה או מחקר.</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>מקליט</translation>
    </message>
    <message>
        <source>Recording has stopped. Is the disk full? ({reason})</source>
        <translation>ההקלטה נעצרה. האם הדיסק מלא? ({reason})</translation>
    </message>
    <message>
        <source>No page can be opened, so GazeBrowser will start again shortly. Talk still works.</source>
        <translation>אי אפשר לפתוח אף דף, ולכן GazeBrowser יופעל מחדש בקרוב. הדיבור ממשיך לפעול.</translation>
    </message>
    <message>
        <source>This page was stuck, so its script was stopped.</source>
        <translation>הדף נתקע, ולכן הסקריפט שלו נעצר.</translation>
    </message>
    <message>
        <source>GazeBrowser crashed several times, and has started in safe mode. Your pages are kept under Tabs.</source>
        <translation>התוכנה קרסה כמה פעמים, והופעלה במצב בטוח. הדפים שלכם שמורים בכרטיסיות.</translation>
    </message>
    <message>
        <source>GazeBrowser started again after a problem.</source>
        <translation>הדפדפן הופעל מחדש לאחר תקלה.</translation>
    </message>
    <message>
        <source>Your unsent text is kept. Choose its field again, or paste it.</source>
        <translation>הטקסט שלא נשלח שמור. בחרו שוב בשדה שלו, או הדביקו אותו.</translation>
    </message>
    <message>
        <source>The settings could not be read, so the last working ones are in use. {fault}</source>
        <translation>לא ניתן לקרוא את ההגדרות, ולכן נעשה שימוש באחרונות שעבדו. {fault}</translation>
    </message>
    <message>
        <source>History and bookmarks were damaged. The old file is kept as {name}.</source>
        <translation>ההיסטוריה והסימניות נפגמו. הקובץ הישן נשמר בשם {name}.</translation>
    </message>
    <message>
        <source>Nothing can be saved, so changes will be lost when GazeBrowser closes. Is the disk full? ({reason})</source>
        <translation>אי אפשר לשמור דבר, והשינויים יאבדו בסגירה. האם הדיסק מלא? ({reason})</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>הגדרות</translation>
    </message>
    <message>
        <source>See the words that the keyboard has learned, and remove wrong ones.</source>
        <translation>הצגת המילים שהמקלדת למדה, והסרת השגויות.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>אנשים</translation>
    </message>
    <message>
        <source>Give each person who uses this computer their own settings.</source>
        <translation>הגדרות נפרדות לכל מי שמשתמש במחשב הזה.</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>הודעות</translation>
    </message>
    <message>
        <source>Read the warnings from the top bar in full.</source>
        <translation>קריאה מלאה של האזהרות מהשורה העליונה.</translation>
    </message>
    <message>
        <source>Import bookmarks</source>
        <translation>ייבוא סימניות</translation>
    </message>
    <message>
        <source>Bring in bookmarks that another browser has saved as a file.</source>
        <translation>ייבוא סימניות שדפדפן אחר שמר בקובץ.</translation>
    </message>
    <message>
        <source>Export bookmarks</source>
        <translation>ייצוא סימניות</translation>
    </message>
    <message>
        <source>Save the bookmarks as a file for another browser.</source>
        <translation>שמירת הסימניות בקובץ עבור דפדפן אחר.</translation>
    </message>
    <message>
        <source>Bookmarks imported: {count}</source>
        <translation>סימניות שיובאו: {count}</translation>
    </message>
    <message>
        <source>Saved as {file}</source>
        <translation>נשמר בשם {file}</translation>
    </message>
    <message>
        <source>Their settings and their way of choosing will be used.</source>
        <translation>ייעשה שימוש בהגדרות ובדרך הבחירה של אדם זה.</translation>
    </message>
    <message>
        <source>Change to {name}?</source>
        <translation>לעבור אל {name}?</translation>
    </message>
    <message>
        <source>All is well.</source>
        <translation>הכול בסדר.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>סגירה</translation>
    </message>
    <message>
        <source>Forget all learned words?</source>
        <translation>לשכוח את כל המילים שנלמדו?</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>מחיקת הכול</translation>
    </message>
    <message>
        <source>{name} holds no bookmarks. Export them from the other browser as HTML.</source>
        <translation>ב־{name} אין סימניות. ייצאו אותן מהדפדפן האחר כ־HTML.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>הושמט</translation>
    </message>
    <message>
        <source>EEG channels</source>
        <translation>ערוצי EEG</translation>
    </message>
    <message>
        <source>Choose a channel to name its electrode. Calibrate again after a change.</source>
        <translation>בחרו ערוץ כדי לתת שם לאלקטרודה שלו. אחרי שינוי יש לכייל שוב.</translation>
    </message>
    <message>
        <source>Choose a channel to leave it out, or to use it again.</source>
        <translation>בחרו ערוץ כדי להשמיט אותו או להשתמש בו שוב.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>השמטה</translation>
    </message>
    <message>
        <source>Electrode of {channel}, such as Cz</source>
        <translation>האלקטרודה של {channel}, למשל Cz</translation>
    </message>
    <message>
        <source>At least one channel must stay in use.</source>
        <translation>לפחות ערוץ אחד חייב להישאר בשימוש.</translation>
    </message>
    <message>
        <source>Another channel is called {name}.</source>
        <translation>ערוץ אחר נקרא {name}.</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>מכשירים שנמצאו</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>מחפש…</translation>
    </message>
    <message>
        <source>No device was found. Start the device&apos;s own program, or choose the device in the settings.</source>
        <translation>לא נמצא מכשיר. הפעילו את התוכנה שלו, או בחרו אותו בהגדרות.</translation>
    </message>
    <message>
        <source>See whether each device is working.</source>
        <translation>בדיקה אם כל מכשיר עובד.</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>חיפוש מכשירים</translation>
    </message>
    <message>
        <source>Look for devices that are connected now.</source>
        <translation>חיפוש מכשירים שמחוברים עכשיו.</translation>
    </message>
    <message>
        <source>Name the headset&apos;s electrodes, or leave a broken one out.</source>
        <translation>מתן שמות לאלקטרודות הקסדה, או השמטת אחת מקולקלת.</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>צלילים</translation>
    </message>
    <message>
        <source>A soft tick confirms each choice. Turn it off if it annoys. The call for help always rings.</source>
        <translation>צליל עדין מאשר כל בחירה. כבו אם הוא מפריע. הקריאה לעזרה תמיד מצלצלת.</translation>
    </message>
    <message>
        <source>Do you want to say: {words}?</source>
        <translation>האם לומר: {words}?</translation>
    </message>
    <message>
        <source>Do you want to call for help?</source>
        <translation>האם לקרוא לעזרה?</translation>
    </message>
    <message>
        <source>Do you want to end the spoken mode, and use the screen?</source>
        <translation>האם לסיים את המצב הקולי ולהשתמש במסך?</translation>
    </message>
    <message>
        <source>The spoken mode has ended.</source>
        <translation>המצב הקולי הסתיים.</translation>
    </message>
    <message>
        <source>Spoken mode</source>
        <translation>מצב קולי</translation>
    </message>
    <message>
        <source>Yes, no and help, by sound alone</source>
        <translation>כן, לא ועזרה, בשמיעה בלבד</translation>
    </message>
    <message>
        <source>Is ice cold?</source>
        <translation>האם קרח הוא קר?</translation>
    </message>
    <message>
        <source>Does a week have seven days?</source>
        <translation>האם יש בשבוע שבעה ימים?</translation>
    </message>
    <message>
        <source>Do fish live in water?</source>
        <translation>האם דגים חיים במים?</translation>
    </message>
    <message>
        <source>Is sugar sweet?</source>
        <translation>האם סוכר הוא מתוק?</translation>
    </message>
    <message>
        <source>Is snow black?</source>
        <translation>האם שלג הוא שחור?</translation>
    </message>
    <message>
        <source>Does a cat have six legs?</source>
        <translation>האם לחתול יש שש רגליים?</translation>
    </message>
    <message>
        <source>Is fire cold?</source>
        <translation>האם אש היא קרה?</translation>
    </message>
    <message>
        <source>Can a cow fly?</source>
        <translation>האם פרה יכולה לעוף?</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give three commands: {first}, {second}, {first}.</source>
        <translation>כדי לקרוא לעזרה או לסיים את המצב הזה, יש לתת שלוש פקודות: {first}, {second}, {first}.</translation>
    </message>
    <message>
        <source>To call for help or to end this mode, give your command three times.</source>
        <translation>כדי לקרוא לעזרה או לסיים את המצב הזה, יש לתת את הפקודה שלוש פעמים.</translation>
    </message>
    <message>
        <source>The spoken mode is on.</source>
        <translation>המצב הקולי פועל.</translation>
    </message>
    <message>
        <source>First, two questions to check that I understand you.</source>
        <translation>קודם שתי שאלות, כדי לבדוק שהתשובות מובנות לי.</translation>
    </message>
    <message>
        <source>Do not rely on the answers since the last check.</source>
        <translation>אין לסמוך על התשובות שניתנו מאז הבדיקה האחרונה.</translation>
    </message>
    <message>
        <source>The check failed. I cannot tell your answers now.</source>
        <translation>הבדיקה נכשלה. אי אפשר לזהות את התשובות כרגע.</translation>
    </message>
    <message>
        <source>Both answers were right. You can be asked a question now.</source>
        <translation>שתי התשובות היו נכונות. עכשיו אפשר לשאול שאלה.</translation>
    </message>
    <message>
        <source>I am still listening.</source>
        <translation>ההאזנה נמשכת.</translation>
    </message>
    <message>
        <source>Yes: {first}. No: {second}.</source>
        <translation>כן: {first}. לא: {second}.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>כן</translation>
    </message>
    <message>
        <source>No</source>
        <translation>לא</translation>
    </message>
    <message>
        <source>I cannot tell.</source>
        <translation>אי אפשר לדעת.</translation>
    </message>
    <message>
        <source>I heard no answer.</source>
        <translation>לא התקבלה תשובה.</translation>
    </message>
    <message>
        <source>The answer is yes.</source>
        <translation>התשובה היא כן.</translation>
    </message>
    <message>
        <source>The answer is no.</source>
        <translation>התשובה היא לא.</translation>
    </message>
    <message>
        <source>I am {percent}% sure.</source>
        <translation>רמת הוודאות היא {percent}%.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so no question can be put.</source>
        <translation>אין קול או אין רמקול, ולכן אי אפשר לשאול שאלה.</translation>
    </message>
    <message>
        <source>Listening for the answer…</source>
        <translation>בהמתנה לתשובה…</translation>
    </message>
    <message>
        <source>This is for a person who cannot see the screen. They answer a carer&apos;s questions with a switch or by imagined movement, and can call for help at any time.</source>
        <translation>זה מיועד לאדם שאינו רואה את המסך. הוא עונה לשאלות המטפל במתג או בתנועה מדומיינת, ויכול לקרוא לעזרה בכל עת.</translation>
    </message>
    <message numerus="yes">
        <source>{count} commands so far.</source>
        <translation>
            <numerusform>פקודה {count} עד כה.</numerusform>
            <numerusform>{count} פקודות עד כה.</numerusform>
        </translation>
    </message>
    <message>
        <source>Carer: choose Check. It asks two questions whose answers are known.</source>
        <translation>למטפל: יש לבחור בבדיקה. יישאלו שתי שאלות שתשובותיהן ידועות.</translation>
    </message>
    <message>
        <source>Carer: ask a question aloud that has yes or no for an answer. Then choose Get the answer.</source>
        <translation>למטפל: יש לשאול בקול שאלה שהתשובה לה היא כן או לא, ואז לבחור בקבלת התשובה.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>בדיקה</translation>
    </message>
    <message>
        <source>Get the answer</source>
        <translation>קבלת התשובה</translation>
    </message>
    <message>
        <source>First switch</source>
        <translation>מתג ראשון</translation>
    </message>
    <message>
        <source>Second switch</source>
        <translation>מתג שני</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>מתג</translation>
    </message>
    <message>
        <source>The spoken mode needs a switch or imagined movement. Choose one of them under Settings.</source>
        <translation>המצב הקולי דורש מתג או תנועה מדומיינת. יש לבחור אחד מהם בהגדרות.</translation>
    </message>
    <message>
        <source>Go on writing</source>
        <translation>להמשיך לכתוב</translation>
    </message>
    <message>
        <source>Your text is kept. Choose its field to go on.</source>
        <translation>הטקסט נשמר. כדי להמשיך, יש לבחור בשדה שלו.</translation>
    </message>
    <message>
        <source>Please wait…</source>
        <translation>נא להמתין…</translation>
    </message>
    <message>
        <source>This file would change nothing.</source>
        <translation>הקובץ הזה לא ישנה דבר.</translation>
    </message>
    <message>
        <source>It holds your settings, a report on your devices, and the EEG of your calibrations. It holds no history, cookies or typed text.</source>
        <translation>הוא מכיל את ההגדרות, דוח על המכשירים ואת ה־EEG של הכיולים. אין בו היסטוריה, עוגיות או טקסט שהוקלד.</translation>
    </message>
    <message>
        <source>It holds your settings, history, bookmarks, words, boards and calibrations. Keep it private. Sign-ins and tokens are left out.</source>
        <translation>הוא מכיל הגדרות, היסטוריה, סימניות, מילים, לוחות וכיולים. שמרו אותו פרטי. פרטי כניסה ואסימונים אינם נכללים.</translation>
    </message>
    <message>
        <source>Make a support file</source>
        <translation>יצירת קובץ תמיכה</translation>
    </message>
    <message>
        <source>To send to an expert</source>
        <translation>לשליחה למומחה</translation>
    </message>
    <message>
        <source>Make a support file?</source>
        <translation>ליצור קובץ תמיכה?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>שמירה</translation>
    </message>
    <message>
        <source>Back up everything</source>
        <translation>גיבוי הכול</translation>
    </message>
    <message>
        <source>Also to move to another computer</source>
        <translation>גם למעבר למחשב אחר</translation>
    </message>
    <message>
        <source>Make a backup?</source>
        <translation>ליצור גיבוי?</translation>
    </message>
    <message>
        <source>An expert&apos;s reply, or a backup</source>
        <translation>תשובת מומחה, או גיבוי</translation>
    </message>
    <message>
        <source>Undo the last import</source>
        <translation>ביטול הייבוא האחרון</translation>
    </message>
    <message>
        <source>Undo the last import?</source>
        <translation>לבטל את הייבוא האחרון?</translation>
    </message>
    <message>
        <source>Support and backup</source>
        <translation>תמיכה וגיבוי</translation>
    </message>
    <message>
        <source>Make a backup, move to another computer, or ask an expert.</source>
        <translation>גיבוי, מעבר למחשב אחר, או פנייה למומחה.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>היסטוריה</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>סימניות</translation>
    </message>
    <message>
        <source>Gaze calibrations</source>
        <translation>כיולי מבט</translation>
    </message>
    <message>
        <source>What this file would change</source>
        <translation>מה הקובץ הזה ישנה</translation>
    </message>
    <message>
        <source>The sender writes: {note}</source>
        <translation>השולח כותב: {note}</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>עמוד {number} מתוך {count}</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>ייבוא</translation>
    </message>
    <message>
        <source>Replaces the present one</source>
        <translation>מחליף את הקיים</translation>
    </message>
    <message>
        <source>New</source>
        <translation>חדש</translation>
    </message>
    <message>
        <source>Entries: {before} → {after}</source>
        <translation>רשומות: {before} ← {after}</translation>
    </message>
    <message>
        <source>Left out, as damaged or too large: {names}</source>
        <translation>הושמטו כי הם פגומים או גדולים מדי: {names}</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a support file. Ask the sender for a new copy.</source>
        <translation>{file} פגום, או שאינו קובץ תמיכה. בקשו מהשולח עותק חדש.</translation>
    </message>
    <message>
        <source>{file} is from another version of GazeBrowser.</source>
        <translation>הקובץ ⁦{file}⁩ הוא מגרסה אחרת של GazeBrowser.</translation>
    </message>
    <message>
        <source>{file} holds {name}, which does not belong in it.</source>
        <translation>הקובץ ⁦{file}⁩ מכיל את {name}, שאינו שייך אליו.</translation>
    </message>
    <message>
        <source>There is no import to undo.</source>
        <translation>אין ייבוא לביטול.</translation>
    </message>
    <message>
        <source>Switch and scanning</source>
        <translation>מתג וסריקה</translation>
    </message>
    <message>
        <source>The switch that chooses</source>
        <translation>המתג שבוחר</translation>
    </message>
    <message>
        <source>Which switch?</source>
        <translation>איזה מתג?</translation>
    </message>
    <message>
        <source>Most switches act as the space key, the Enter key or a mouse button.</source>
        <translation>רוב המתגים פועלים כמקש הרווח, כמקש Enter או כלחצן עכבר.</translation>
    </message>
    <message>
        <source>Mount the switch where the person can press it with little effort. Begin with a long scanning time.</source>
        <translation>קבעו את המתג במקום שקל ללחוץ עליו. התחילו בזמן סריקה ארוך.</translation>
    </message>
    <message>
        <source>The key, button, blink, gesture or sound that the person presses with. Change it when you connect another switch.</source>
        <translation>המקש, הכפתור, המצמוץ, המחווה או הצליל שבהם האדם לוחץ. שנו זאת כשמחברים מתג אחר.</translation>
    </message>
    <message>
        <source>Second switch (step scanning)</source>
        <translation>מתג שני (סריקה בצעדים)</translation>
    </message>
    <message>
        <source>A second switch moves the highlight, so that nothing is timed. Use it if the person can work two.</source>
        <translation>מתג שני מזיז את הסימון, בלי לחץ זמן. השתמשו בו אם אפשר להפעיל שניים.</translation>
    </message>
    <message>
        <source>Scanning time</source>
        <translation>זמן סריקה</translation>
    </message>
    <message>
        <source>How long each thing stays lit. Raise it if the person often presses too late.</source>
        <translation>כמה זמן כל פריט נשאר מואר. הגדילו אם לוחצים לעתים קרובות מאוחר מדי.</translation>
    </message>
    <message>
        <source>Spoken scanning</source>
        <translation>סריקה קולית</translation>
    </message>
    <message>
        <source>The computer says the name of each thing as it lights up. Turn it on for weak sight.</source>
        <translation>המחשב אומר את שמו של כל פריט שמואר. הפעילו לראייה חלשה.</translation>
    </message>
    <message>
        <source>Rounds before scanning pauses</source>
        <translation>סבבים עד להשהיית הסריקה</translation>
    </message>
    <message>
        <source>Scanning waits for a press after this many rounds. Raise it if the person needs more tries.</source>
        <translation>אחרי מספר הסבבים הזה הסריקה ממתינה ללחיצה. הגדילו אם דרושים יותר ניסיונות.</translation>
    </message>
    <message>
        <source>Ignore a second press within</source>
        <translation>להתעלם מלחיצה שנייה בתוך</translation>
    </message>
    <message>
        <source>A press this soon after another does not count. Raise it if a tremor causes double presses.</source>
        <translation>לחיצה שבאה מהר כל כך אחרי אחרת לא נחשבת. הגדילו אם רעד גורם ללחיצות כפולות.</translation>
    </message>
    <message>
        <source>Hold to call for help</source>
        <translation>לחיצה ארוכה לקריאה לעזרה</translation>
    </message>
    <message>
        <source>Holding the switch for this long calls for help. Raise it if the person is slow to let go.</source>
        <translation>החזקת המתג במשך הזמן הזה קוראת לעזרה. הגדילו אם השחרור איטי.</translation>
    </message>
    <message>
        <source>Length of a long blink</source>
        <translation>אורך מצמוץ ארוך</translation>
    </message>
    <message>
        <source>How long the eyes must close to count as a press. Raise it if ordinary blinks choose things.</source>
        <translation>כמה זמן העיניים צריכות להיעצם כדי שזה ייחשב ללחיצה. הגדילו אם מצמוץ רגיל בוחר דברים.</translation>
    </message>
    <message>
        <source>Which switch is used, and how fast things light up.</source>
        <translation>באיזה מתג משתמשים, וכמה מהר הפריטים מוארים.</translation>
    </message>
    <message>
        <source>Space key</source>
        <translation>מקש הרווח</translation>
    </message>
    <message>
        <source>Enter key</source>
        <translation>מקש Enter</translation>
    </message>
    <message>
        <source>Left mouse button</source>
        <translation>לחצן עכבר שמאלי</translation>
    </message>
    <message>
        <source>Right mouse button</source>
        <translation>לחצן עכבר ימני</translation>
    </message>
    <message>
        <source>Long blink</source>
        <translation>מצמוץ ארוך</translation>
    </message>
    <message>
        <source>LSL marker</source>
        <translation>סמן LSL</translation>
    </message>
    <message>
        <source>With a switch (scanning)</source>
        <translation>במתג (סריקה)</translation>
    </message>
    <message>
        <source>For a person with one small movement, such as of a finger, a cheek or an eyelid.</source>
        <translation>למי שיש לו תנועה קטנה אחת, למשל של אצבע, לחי או עפעף.</translation>
    </message>
    <message>
        <source>Things light up in turn. Press the switch when what you want is lit.</source>
        <translation>הפריטים מוארים בזה אחר זה. לוחצים על המתג כשמה שרוצים מואר.</translation>
    </message>
    <message>
        <source>Press the switch when “Call for help” lights up, and press again to confirm.</source>
        <translation>לוחצים על המתג כש״קריאה לעזרה״ מוארת, ולוחצים שוב לאישור.</translation>
    </message>
    <message>
        <source>Switches of the face and the voice</source>
        <translation>מתגי פנים וקול</translation>
    </message>
    <message>
        <source>Then set the switch up: the person tries it three times. It takes half a minute.</source>
        <translation>אחר כך הגדירו את המתג: האדם מנסה אותו שלוש פעמים. זה נמשך חצי דקה.</translation>
    </message>
    <message>
        <source>The Space and Enter keys work as switches meanwhile.</source>
        <translation>בינתיים מקשי הרווח ו־Enter משמשים כמתגים.</translation>
    </message>
    <message>
        <source>Hold to call for help.</source>
        <translation>לחיצה ארוכה קוראת לעזרה.</translation>
    </message>
    <message>
        <source>Press your switch to start scanning.</source>
        <translation>לחצו על המתג כדי להתחיל בסריקה.</translation>
    </message>
    <message>
        <source>To confirm, choose “{name}” again.</source>
        <translation>לאישור, בחרו שוב ב״{name}״.</translation>
    </message>
    <message>
        <source>Only a switch of the face or the voice needs to be set up.</source>
        <translation>רק מתג פנים או קול צריך הגדרה.</translation>
    </message>
    <message>
        <source>Set up the switch</source>
        <translation>הגדרת המתג</translation>
    </message>
    <message>
        <source>The person tries it three times. Do this when it misses, or presses by itself.</source>
        <translation>האדם מנסה אותו שלוש פעמים. עשו זאת כשהוא מחמיץ, או נלחץ מעצמו.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>דף</translation>
    </message>
    <message>
        <source>More scrolling</source>
        <translation>גלילה נוספת</translation>
    </message>
    <message>
        <source>Buttons on the left</source>
        <translation>הכפתורים שמשמאל</translation>
    </message>
    <message>
        <source>Buttons on the right</source>
        <translation>הכפתורים שמימין</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>מילים</translation>
    </message>
    <message>
        <source>Likely letters</source>
        <translation>אותיות סבירות</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} ועוד {count}</translation>
    </message>
    <message>
        <source>The switch is set</source>
        <translation>המתג מוגדר</translation>
    </message>
    <message>
        <source>The tries could not be measured</source>
        <translation>לא היה אפשר למדוד את הניסיונות</translation>
    </message>
    <message>
        <source>That was too faint</source>
        <translation>זה היה חלש מדי</translation>
    </message>
    <message>
        <source>This switch would press by itself</source>
        <translation>המתג הזה היה נלחץ מעצמו</translation>
    </message>
    <message>
        <source>Try {number} of {count}</source>
        <translation>ניסיון {number} מתוך {count}</translation>
    </message>
    <message>
        <source>This checks that the switch does not press by itself.</source>
        <translation>כך בודקים שהמתג אינו נלחץ מעצמו.</translation>
    </message>
    <message>
        <source>Relax</source>
        <translation>הירגעו</translation>
    </message>
    <message>
        <source>Try it once more. A tick beside the bar shows a press.</source>
        <translation>נסו עוד פעם. סימן וי ליד הפס מראה לחיצה.</translation>
    </message>
    <message>
        <source>Check the device, and try again.</source>
        <translation>בדקו את המכשיר, ונסו שוב.</translation>
    </message>
    <message>
        <source>Nothing was changed. Try again with a clearer gesture, or choose another switch.</source>
        <translation>דבר לא שונה. נסו שוב במחווה ברורה יותר, או בחרו מתג אחר.</translation>
    </message>
    <message>
        <source>The bar should pass the line. To fit the switch to the person, choose Start. They then try it three times, each time from one sound to the next.</source>
        <translation>הפס צריך לעבור את הקו. כדי להתאים את המתג לאדם, בחרו התחלה. הוא ינסה אותו שלוש פעמים, בכל פעם מצליל אחד עד הצליל הבא.</translation>
    </message>
    <message>
        <source>A blink needs an eye tracker.</source>
        <translation>למצמוץ דרוש עוקב עיניים.</translation>
    </message>
    <message>
        <source>No LSL marker stream was found.</source>
        <translation>לא נמצא זרם סמנים של LSL.</translation>
    </message>
    <message>
        <source>Press your switch three times to get the browser back.</source>
        <translation>לחצו על המתג שלוש פעמים כדי להחזיר את הדפדפן.</translation>
    </message>
    <message>
        <source>A carer is using another program.</source>
        <translation>מטפל משתמש בתוכנה אחרת.</translation>
    </message>
    <message>
        <source>Talk and call for help</source>
        <translation>דיבור וקריאה לעזרה</translation>
    </message>
    <message>
        <source>Speaking speed</source>
        <translation>מהירות הדיבור</translation>
    </message>
    <message>
        <source>How many words the voice says in a minute. Lower it if listeners do not understand.</source>
        <translation>כמה מילים הקול אומר בדקה. הקטינו אם השומעים לא מבינים.</translation>
    </message>
    <message>
        <source>Volume of speech</source>
        <translation>עוצמת הדיבור</translation>
    </message>
    <message>
        <source>How loud the voice is, in percent. Lower it at night. The alarm stays as loud as it is.</source>
        <translation>עוצמת הקול באחוזים. כדאי להנמיך בלילה. עוצמת האזעקה אינה משתנה.</translation>
    </message>
    <message>
        <source>The voice, the boards of phrases, and the alarm.</source>
        <translation>הקול, לוחות המשפטים והאזעקה.</translation>
    </message>
    <message>
        <source>What I said</source>
        <translation>מה אמרתי</translation>
    </message>
    <message>
        <source>Abbreviations</source>
        <translation>קיצורים</translation>
    </message>
    <message>
        <source>The new phrase</source>
        <translation>המשפט החדש</translation>
    </message>
    <message>
        <source>Add a phrase</source>
        <translation>הוספת משפט</translation>
    </message>
    <message>
        <source>Choose its symbol.</source>
        <translation>יש לבחור לו סמל.</translation>
    </message>
    <message>
        <source>No symbol was found for those words.</source>
        <translation>לא נמצא סמל למילים האלה.</translation>
    </message>
    <message>
        <source>Search for one plain word, such as “tea”.</source>
        <translation>כדאי לחפש מילה פשוטה אחת, כמו „תה”.</translation>
    </message>
    <message>
        <source>A word for the symbol</source>
        <translation>מילה עבור הסמל</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>חיפוש</translation>
    </message>
    <message>
        <source>No symbol</source>
        <translation>בלי סמל</translation>
    </message>
    <message>
        <source>What you say is shown here.</source>
        <translation>מה שנאמר יופיע כאן.</translation>
    </message>
    <message>
        <source>Speak</source>
        <translation>השמעה</translation>
    </message>
    <message>
        <source>Choose words to build a sentence.</source>
        <translation>יש לבחור מילים כדי לבנות משפט.</translation>
    </message>
    <message>
        <source>A carer sets this up, with the mouse.</source>
        <translation>מטפל מגדיר זאת, בעזרת העכבר.</translation>
    </message>
    <message>
        <source>Edit the boards</source>
        <translation>עריכת הלוחות</translation>
    </message>
    <message>
        <source>Choose one to change it, or add a new one.</source>
        <translation>יש לבחור פריט כדי לשנות אותו, או להוסיף חדש.</translation>
    </message>
    <message>
        <source>Load boards or a list</source>
        <translation>טעינת לוחות או רשימה</translation>
    </message>
    <message>
        <source>Control a device</source>
        <translation>שליטה במכשיר</translation>
    </message>
    <message>
        <source>Edit tiles</source>
        <translation>עריכת אריחים</translation>
    </message>
    <message>
        <source>Boards that go with it: {count}</source>
        <translation>לוחות שיוסרו יחד איתו: {count}</translation>
    </message>
    <message>
        <source>Recorded sound</source>
        <translation>צליל מוקלט</translation>
    </message>
    <message>
        <source>On the first page</source>
        <translation>בעמוד הראשון</translation>
    </message>
    <message>
        <source>Sentence bar</source>
        <translation>שורת משפט</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>תמונה</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>סמל</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>להקדים</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>לאחר</translation>
    </message>
    <message>
        <source>Write a service and an entity, such as light.turn_on light.bedroom, or a webhook&apos;s address.</source>
        <translation>כתבו שירות וישות, למשל light.turn_on light.bedroom, או כתובת של webhook.</translation>
    </message>
    <message>
        <source>Connect the home, so that tiles can switch its lights and blinds.</source>
        <translation>חיבור הבית, כדי שאריחים יפעילו אורות ותריסים.</translation>
    </message>
    <message>
        <source>Long-lived access token</source>
        <translation>אסימון גישה ארוך טווח</translation>
    </message>
    <message>
        <source>Home Assistant&apos;s address</source>
        <translation>הכתובת של Home Assistant</translation>
    </message>
    <message>
        <source>Not carried over:</source>
        <translation>לא הועבר:</translation>
    </message>
    <message>
        <source>Boards added: {count}</source>
        <translation>לוחות שנוספו: {count}</translation>
    </message>
    <message>
        <source>Whatever you say is kept here, so that you can say it again.</source>
        <translation>כל מה שנאמר נשמר כאן, כדי שאפשר יהיה לומר אותו שוב.</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>לומר שוב</translation>
    </message>
    <message>
        <source>Change or keep it</source>
        <translation>שינוי או שמירה</translation>
    </message>
    <message>
        <source>Keep it beside the keyboard</source>
        <translation>לשמור ליד המקלדת</translation>
    </message>
    <message>
        <source>It replaces “{text}”.</source>
        <translation>זה יחליף את „{text}”.</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>שינוי</translation>
    </message>
    <message>
        <source>Show it large</source>
        <translation>הצגה בגדול</translation>
    </message>
    <message>
        <source>Make it a tile</source>
        <translation>להפוך לאריח</translation>
    </message>
    <message>
        <source>It is now a tile on the board “{name}”.</source>
        <translation>עכשיו זה אריח בלוח „{name}”.</translation>
    </message>
    <message>
        <source>My phrases</source>
        <translation>המשפטים שלי</translation>
    </message>
    <message>
        <source>Home Assistant has no {entity}.</source>
        <translation>ב-Home Assistant אין {entity}.</translation>
    </message>
    <message>
        <source>{entity} is unavailable.</source>
        <translation>{entity} אינו זמין.</translation>
    </message>
    <message>
        <source>It did not answer in time.</source>
        <translation>לא התקבלה תשובה בזמן.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>אין אפשרות להתחבר.</translation>
    </message>
    <message>
        <source>It refused the token.</source>
        <translation>האסימון נדחה.</translation>
    </message>
    <message>
        <source>It takes no more messages for now.</source>
        <translation>כרגע לא מתקבלות הודעות נוספות.</translation>
    </message>
    <message>
        <source>It answered with error {number}.</source>
        <translation>התקבלה שגיאה {number}.</translation>
    </message>
    <message>
        <source>Choose the voice that speaks for the person, by hearing it.</source>
        <translation>אפשר להאזין לקולות ולבחור את זה שידבר בשם האדם.</translation>
    </message>
    <message>
        <source>Add, change or remove the phrases of Talk, or load boards from a file.</source>
        <translation>הוספה, שינוי או הסרה של משפטים, או טעינת לוחות מקובץ.</translation>
    </message>
    <message>
        <source>Quick remarks</source>
        <translation>הערות מהירות</translation>
    </message>
    <message>
        <source>Choose the three remarks that stand above Talk&apos;s keyboard.</source>
        <translation>בחירת שלוש ההערות שמעל מקלדת הדיבור.</translation>
    </message>
    <message>
        <source>Let a few letters stand for a text that is often written.</source>
        <translation>כמה אותיות יכולות לייצג טקסט שכותבים לעתים קרובות.</translation>
    </message>
    <message>
        <source>Speaker for speech</source>
        <translation>רמקול לדיבור</translation>
    </message>
    <message>
        <source>Keep the voice on its own speaker, apart from music and videos.</source>
        <translation>הקול יכול להישמע ברמקול משלו, בנפרד ממוזיקה וסרטונים.</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>הגייה</translation>
    </message>
    <message>
        <source>Teach the voice a name that it says wrongly.</source>
        <translation>אפשר ללמד את הקול שם שהוא הוגה לא נכון.</translation>
    </message>
    <message>
        <source>New sentence</source>
        <translation>משפט חדש</translation>
    </message>
    <message>
        <source>Record it</source>
        <translation>הקלטה בקול</translation>
    </message>
    <message>
        <source>Choose Record, say the words, and then choose Stop. The sound stays on this computer.</source>
        <translation>יש להתחיל הקלטה, לומר את המילים ואז לעצור. הצליל נשאר במחשב הזה.</translation>
    </message>
    <message>
        <source>Keep this recording, or record it again.</source>
        <translation>אפשר לשמור את ההקלטה או להקליט שוב.</translation>
    </message>
    <message>
        <source>Speak now. Seconds recorded: {count}</source>
        <translation>אפשר לדבר עכשיו. שניות שהוקלטו: {count}</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>לשמור</translation>
    </message>
    <message>
        <source>The microphone does not answer. Check that it is plugged in, and allowed.</source>
        <translation>המיקרופון לא מגיב. יש לבדוק שהוא מחובר ומורשה.</translation>
    </message>
    <message>
        <source>Nothing was heard. Check that the microphone is not muted.</source>
        <translation>לא נשמע דבר. יש לבדוק שהמיקרופון אינו מושתק.</translation>
    </message>
    <message>
        <source>These stand beside Talk&apos;s keyboard, and can be said in the middle of a sentence. Choose one to change it.</source>
        <translation>הן נמצאות ליד מקלדת הדיבור, ואפשר לומר אותן באמצע משפט. יש לבחור אחת כדי לשנות אותה.</translation>
    </message>
    <message>
        <source>Type an abbreviation on any keyboard, and its text is the first suggestion. To remove one, clear its text.</source>
        <translation>כשמקלידים קיצור בכל מקלדת, הטקסט שלו הוא ההצעה הראשונה. כדי להסיר קיצור, יש לנקות את הטקסט שלו.</translation>
    </message>
    <message>
        <source>The abbreviation, such as “hru”</source>
        <translation>הקיצור, למשל „מנש”</translation>
    </message>
    <message>
        <source>New abbreviation</source>
        <translation>קיצור חדש</translation>
    </message>
    <message>
        <source>An abbreviation has no space, and at most {count} letters.</source>
        <translation>בקיצור אין רווח, ויש בו לכל היותר {count} אותיות.</translation>
    </message>
    <message>
        <source>What “{short}” stands for</source>
        <translation>מה פירוש „{short}”</translation>
    </message>
    <message>
        <source>{name} is no sound file. Use WAV, MP3, M4A, Ogg or FLAC.</source>
        <translation>{name} אינו קובץ שמע. יש להשתמש ב־WAV,‏ MP3,‏ M4A,‏ Ogg או FLAC.</translation>
    </message>
    <message>
        <source>Please wait, I am writing</source>
        <translation>רגע בבקשה, אני באמצע כתיבה</translation>
    </message>
    <message>
        <source>That is not what I meant</source>
        <translation>לא לזה התכוונתי</translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation>תודה</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>משפטים</translation>
    </message>
    <message>
        <source>I don&apos;t know</source>
        <translation>לא ידוע לי</translation>
    </message>
    <message>
        <source>Hello</source>
        <translation>שלום</translation>
    </message>
    <message>
        <source>Goodbye</source>
        <translation>להתראות</translation>
    </message>
    <message>
        <source>Please say that again</source>
        <translation>אפשר לחזור על זה?</translation>
    </message>
    <message>
        <source>How are you?</source>
        <translation>מה נשמע?</translation>
    </message>
    <message>
        <source>I love you</source>
        <translation>המון אהבה ממני</translation>
    </message>
    <message>
        <source>Please stay with me</source>
        <translation>בבקשה להישאר איתי</translation>
    </message>
    <message>
        <source>I would like to be alone</source>
        <translation>אני רוצה להיות לבד</translation>
    </message>
    <message>
        <source>Health and pain</source>
        <translation>בריאות וכאב</translation>
    </message>
    <message>
        <source>I cannot breathe well</source>
        <translation>קשה לי לנשום</translation>
    </message>
    <message>
        <source>I need suction</source>
        <translation>דרושה לי שאיבה</translation>
    </message>
    <message>
        <source>I have strong pain</source>
        <translation>כואב לי מאוד</translation>
    </message>
    <message>
        <source>I feel well</source>
        <translation>טוב לי</translation>
    </message>
    <message>
        <source>I have a little pain</source>
        <translation>קצת כואב לי</translation>
    </message>
    <message>
        <source>My head hurts</source>
        <translation>כואב לי הראש</translation>
    </message>
    <message>
        <source>My chest hurts</source>
        <translation>כואב לי בחזה</translation>
    </message>
    <message>
        <source>My belly hurts</source>
        <translation>כואבת לי הבטן</translation>
    </message>
    <message>
        <source>My back hurts</source>
        <translation>כואב לי הגב</translation>
    </message>
    <message>
        <source>My arms or legs hurt</source>
        <translation>כואבות לי הידיים או הרגליים</translation>
    </message>
    <message>
        <source>I feel sick</source>
        <translation>יש לי בחילה</translation>
    </message>
    <message>
        <source>Something itches</source>
        <translation>מגרד לי</translation>
    </message>
    <message>
        <source>I am hot</source>
        <translation>חם לי</translation>
    </message>
    <message>
        <source>I am cold</source>
        <translation>קר לי</translation>
    </message>
    <message>
        <source>I need my medicine</source>
        <translation>דרושה לי התרופה שלי</translation>
    </message>
    <message>
        <source>Please call the doctor</source>
        <translation>בבקשה לקרוא לרופא</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>צרכים</translation>
    </message>
    <message>
        <source>Please turn me</source>
        <translation>בבקשה לסובב אותי</translation>
    </message>
    <message>
        <source>I want to sit up</source>
        <translation>אני רוצה לשבת</translation>
    </message>
    <message>
        <source>I want to lie down</source>
        <translation>אני רוצה לשכב</translation>
    </message>
    <message>
        <source>I want to sleep</source>
        <translation>אני רוצה לישון</translation>
    </message>
    <message>
        <source>I am thirsty</source>
        <translation>אני רוצה לשתות</translation>
    </message>
    <message>
        <source>I am hungry</source>
        <translation>אני רוצה לאכול</translation>
    </message>
    <message>
        <source>Some fruit, please</source>
        <translation>קצת פרי, בבקשה</translation>
    </message>
    <message>
        <source>Some cereal, please</source>
        <translation>קצת דגנים, בבקשה</translation>
    </message>
    <message>
        <source>Some milk, please</source>
        <translation>קצת חלב, בבקשה</translation>
    </message>
    <message>
        <source>I need the toilet</source>
        <translation>אני רוצה לשירותים</translation>
    </message>
    <message>
        <source>Please wash my hands</source>
        <translation>בבקשה לרחוץ לי את הידיים</translation>
    </message>
    <message>
        <source>Please wash my face</source>
        <translation>בבקשה לרחוץ לי את הפנים</translation>
    </message>
    <message>
        <source>Please comb my hair</source>
        <translation>בבקשה לסרק אותי</translation>
    </message>
    <message>
        <source>Please brush my teeth</source>
        <translation>בבקשה לצחצח לי את השיניים</translation>
    </message>
    <message>
        <source>I want to get dressed</source>
        <translation>אני רוצה להתלבש</translation>
    </message>
    <message>
        <source>Go to a room</source>
        <translation>מעבר לחדר</translation>
    </message>
    <message>
        <source>To the bedroom</source>
        <translation>לחדר השינה</translation>
    </message>
    <message>
        <source>To the bathroom</source>
        <translation>לחדר הרחצה</translation>
    </message>
    <message>
        <source>To the kitchen</source>
        <translation>למטבח</translation>
    </message>
    <message>
        <source>To the living room</source>
        <translation>לסלון</translation>
    </message>
    <message>
        <source>To the carer&apos;s room</source>
        <translation>לחדר המטפל</translation>
    </message>
    <message>
        <source>I want to go outside</source>
        <translation>אני רוצה לצאת החוצה</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>סביבה</translation>
    </message>
    <message>
        <source>Light on</source>
        <translation>להדליק אור</translation>
    </message>
    <message>
        <source>Light off</source>
        <translation>לכבות אור</translation>
    </message>
    <message>
        <source>Open the blinds</source>
        <translation>לפתוח תריסים</translation>
    </message>
    <message>
        <source>Close the blinds</source>
        <translation>לסגור תריסים</translation>
    </message>
    <message>
        <source>Open the window</source>
        <translation>לפתוח את החלון</translation>
    </message>
    <message>
        <source>Close the window</source>
        <translation>לסגור את החלון</translation>
    </message>
    <message>
        <source>TV on</source>
        <translation>להדליק טלוויזיה</translation>
    </message>
    <message>
        <source>TV off</source>
        <translation>לכבות טלוויזיה</translation>
    </message>
    <message>
        <source>Open the door</source>
        <translation>לפתוח את הדלת</translation>
    </message>
    <message>
        <source>Mask and ventilator</source>
        <translation>מסכה ומכונת הנשמה</translation>
    </message>
    <message>
        <source>Please put my mask on</source>
        <translation>בבקשה לשים לי את המסכה</translation>
    </message>
    <message>
        <source>Please take my mask off</source>
        <translation>בבקשה להוריד לי את המסכה</translation>
    </message>
    <message>
        <source>The mask is leaking</source>
        <translation>המסכה דולפת</translation>
    </message>
    <message>
        <source>The mask is too tight</source>
        <translation>המסכה לוחצת מדי</translation>
    </message>
    <message>
        <source>I need more air</source>
        <translation>חסר לי אוויר</translation>
    </message>
    <message>
        <source>The air is too strong</source>
        <translation>האוויר חזק מדי</translation>
    </message>
    <message>
        <source>Please check the ventilator</source>
        <translation>בבקשה לבדוק את מכונת ההנשמה</translation>
    </message>
    <message>
        <source>I need help to cough</source>
        <translation>דרושה לי עזרה בשיעול</translation>
    </message>
    <message>
        <source>My nose is blocked</source>
        <translation>האף שלי סתום</translation>
    </message>
    <message>
        <source>Mouth and saliva</source>
        <translation>פה ורוק</translation>
    </message>
    <message>
        <source>Please wipe my mouth</source>
        <translation>בבקשה לנגב לי את הפה</translation>
    </message>
    <message>
        <source>I have too much saliva</source>
        <translation>יש לי יותר מדי רוק</translation>
    </message>
    <message>
        <source>My mouth is dry</source>
        <translation>הפה שלי יבש</translation>
    </message>
    <message>
        <source>The mucus is thick</source>
        <translation>הליחה סמיכה</translation>
    </message>
    <message>
        <source>I cannot swallow this</source>
        <translation>קשה לי לבלוע את זה</translation>
    </message>
    <message>
        <source>Please wipe my eyes</source>
        <translation>בבקשה לנגב לי את העיניים</translation>
    </message>
    <message>
        <source>Please wipe my nose</source>
        <translation>בבקשה לנגב לי את האף</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>תנוחה</translation>
    </message>
    <message>
        <source>Raise the head of the bed</source>
        <translation>להרים את ראש המיטה</translation>
    </message>
    <message>
        <source>Lower the head of the bed</source>
        <translation>להוריד את ראש המיטה</translation>
    </message>
    <message>
        <source>Turn me to the left</source>
        <translation>לסובב אותי שמאלה</translation>
    </message>
    <message>
        <source>Turn me to the right</source>
        <translation>לסובב אותי ימינה</translation>
    </message>
    <message>
        <source>Raise my legs</source>
        <translation>להרים לי את הרגליים</translation>
    </message>
    <message>
        <source>Straighten my head</source>
        <translation>ליישר לי את הראש</translation>
    </message>
    <message>
        <source>Move my pillow</source>
        <translation>לסדר לי את הכרית</translation>
    </message>
    <message>
        <source>Move my arms</source>
        <translation>להזיז לי את הידיים</translation>
    </message>
    <message>
        <source>I am slipping down</source>
        <translation>הגוף שלי מחליק למטה</translation>
    </message>
    <message>
        <source>Move the screen</source>
        <translation>להזיז את המסך</translation>
    </message>
    <message>
        <source>That is comfortable</source>
        <translation>ככה נוח לי</translation>
    </message>
    <message>
        <source>Where and how it hurts</source>
        <translation>איפה וכמה כואב</translation>
    </message>
    <message>
        <source>The pain is mild</source>
        <translation>הכאב קל</translation>
    </message>
    <message>
        <source>The pain is moderate</source>
        <translation>הכאב בינוני</translation>
    </message>
    <message>
        <source>The pain is severe</source>
        <translation>הכאב חזק</translation>
    </message>
    <message>
        <source>The pain is unbearable</source>
        <translation>הכאב בלתי נסבל</translation>
    </message>
    <message>
        <source>My neck hurts</source>
        <translation>כואב לי הצוואר</translation>
    </message>
    <message>
        <source>My shoulder hurts</source>
        <translation>כואבת לי הכתף</translation>
    </message>
    <message>
        <source>My hip hurts</source>
        <translation>כואבת לי הירך</translation>
    </message>
    <message>
        <source>My feet hurt</source>
        <translation>כואבות לי כפות הרגליים</translation>
    </message>
    <message>
        <source>I have a cramp</source>
        <translation>יש לי התכווצות</translation>
    </message>
    <message>
        <source>On my left side</source>
        <translation>בצד שמאל שלי</translation>
    </message>
    <message>
        <source>On my right side</source>
        <translation>בצד ימין שלי</translation>
    </message>
    <message>
        <source>It is getting worse</source>
        <translation>זה מחמיר</translation>
    </message>
    <message>
        <source>It is getting better</source>
        <translation>זה משתפר</translation>
    </message>
    <message>
        <source>Feelings</source>
        <translation>רגשות</translation>
    </message>
    <message>
        <source>I am happy</source>
        <translation>טוב לי</translation>
    </message>
    <message>
        <source>I feel calm</source>
        <translation>יש בי שלווה</translation>
    </message>
    <message>
        <source>I am sad</source>
        <translation>עצוב לי</translation>
    </message>
    <message>
        <source>I am afraid</source>
        <translation>יש בי פחד</translation>
    </message>
    <message>
        <source>I am worried</source>
        <translation>משהו מדאיג אותי</translation>
    </message>
    <message>
        <source>I am angry</source>
        <translation>יש בי כעס</translation>
    </message>
    <message>
        <source>I am tired</source>
        <translation>התעייפתי</translation>
    </message>
    <message>
        <source>I am bored</source>
        <translation>משעמם לי</translation>
    </message>
    <message>
        <source>I feel lonely</source>
        <translation>בודד לי</translation>
    </message>
    <message>
        <source>Please call my family</source>
        <translation>בבקשה להתקשר למשפחה שלי</translation>
    </message>
    <message>
        <source>Please fetch the nurse</source>
        <translation>בבקשה לקרוא לאחות</translation>
    </message>
    <message>
        <source>Who is there?</source>
        <translation>מי שם?</translation>
    </message>
    <message>
        <source>Is anyone coming today?</source>
        <translation>מישהו בא היום?</translation>
    </message>
    <message>
        <source>Talk to me, not about me</source>
        <translation>לדבר איתי, לא עליי</translation>
    </message>
    <message>
        <source>I understand all that you say</source>
        <translation>כל מה שנאמר מובן לי</translation>
    </message>
    <message>
        <source>Give me a hug</source>
        <translation>אפשר חיבוק?</translation>
    </message>
    <message>
        <source>Small talk</source>
        <translation>שיחת חולין</translation>
    </message>
    <message>
        <source>Good morning</source>
        <translation>בוקר טוב</translation>
    </message>
    <message>
        <source>Good night</source>
        <translation>לילה טוב</translation>
    </message>
    <message>
        <source>It is good to see you</source>
        <translation>טוב לראות אותך</translation>
    </message>
    <message>
        <source>What is new?</source>
        <translation>מה חדש?</translation>
    </message>
    <message>
        <source>How was your day?</source>
        <translation>איך עבר היום?</translation>
    </message>
    <message>
        <source>What is the weather like?</source>
        <translation>איך מזג האוויר?</translation>
    </message>
    <message>
        <source>That is funny</source>
        <translation>זה מצחיק</translation>
    </message>
    <message>
        <source>I agree</source>
        <translation>גם לדעתי</translation>
    </message>
    <message>
        <source>Tell me more</source>
        <translation>מעניין, ומה עוד?</translation>
    </message>
    <message>
        <source>I am sorry</source>
        <translation>סליחה</translation>
    </message>
    <message>
        <source>Links to boards that are not in the file</source>
        <translation>קישורים ללוחות שאינם בקובץ</translation>
    </message>
    <message>
        <source>The icons of tiles that have no picture</source>
        <translation>הסמלים של אריחים בלי תמונה</translation>
    </message>
    <message>
        <source>Pictures or sounds that are missing or damaged</source>
        <translation>תמונות או צלילים חסרים או פגומים</translation>
    </message>
    <message>
        <source>Pictures or sounds that lie on the web, or in a maker&apos;s own symbol set</source>
        <translation>תמונות או צלילים שנמצאים ברשת או בערכת סמלים של יצרן</translation>
    </message>
    <message>
        <source>Actions that only the board&apos;s own program knows</source>
        <translation>פעולות שרק התוכנה של הלוח מכירה</translation>
    </message>
    <message>
        <source>Hidden buttons</source>
        <translation>כפתורים מוסתרים</translation>
    </message>
    <message>
        <source>Free positions (the grid is used)</source>
        <translation>מיקומים חופשיים (נעשה שימוש ברשת)</translation>
    </message>
    <message>
        <source>Buttons with no place in the grid (they come last)</source>
        <translation>כפתורים בלי מקום ברשת (הם באים בסוף)</translation>
    </message>
    <message>
        <source>Colours that cannot be read</source>
        <translation>צבעים שאי אפשר לקרוא</translation>
    </message>
    <message>
        <source>{name} is not in Open Board Format: {reason}.</source>
        <translation>{name} אינו בתבנית Open Board Format:‏ {reason}.</translation>
    </message>
    <message>
        <source>{name} holds no board in Open Board Format (.obf or .obz).</source>
        <translation>ב־{name} אין לוח בתבנית Open Board Format‏ (‎.obf או ‎.obz).</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} buttons.</source>
        <translation>{name} חורג מהמגבלה של {count} כפתורים.</translation>
    </message>
    <message>
        <source>{name} is past the limit of {count} rows or columns.</source>
        <translation>{name} חורג מהמגבלה של {count} שורות או עמודות.</translation>
    </message>
    <message>
        <source>The natural voice failed, so the system&apos;s voice speaks.</source>
        <translation>הקול הטבעי נכשל, ולכן מדבר קול המערכת.</translation>
    </message>
    <message>
        <source>There is no voice or no speaker, so the words are shown instead.</source>
        <translation>אין קול או רמקול, ולכן המילים מוצגות.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>זה לא הצליח.</translation>
    </message>
    <message>
        <source>Stop speaking</source>
        <translation>הפסקת הדיבור</translation>
    </message>
    <message>
        <source>Pages, music and the alarm stay on the usual speaker. So does speech, while its own is unplugged.</source>
        <translation>דפים, מוזיקה והאזעקה נשארים ברמקול הרגיל. כך גם הדיבור, כשהרמקול שלו מנותק.</translation>
    </message>
    <message>
        <source>The usual speaker</source>
        <translation>הרמקול הרגיל</translation>
    </message>
    <message>
        <source>It is not plugged in.</source>
        <translation>הוא אינו מחובר.</translation>
    </message>
    <message>
        <source>If the voice says a name wrongly, spell it as it sounds. To remove a spelling, clear it.</source>
        <translation>אם הקול טועה בשם, יש לכתוב אותו כפי שהוא נשמע. כדי להסיר כתיב, יש לנקות אותו.</translation>
    </message>
    <message>
        <source>The word, as it is written</source>
        <translation>המילה, כפי שהיא נכתבת</translation>
    </message>
    <message>
        <source>How “{word}” sounds</source>
        <translation>איך „{word}” נשמע</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>למעלה משמאל</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>למעלה מימין</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>למטה משמאל</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>למטה מימין</translation>
    </message>
    <message>
        <source>Patch for a photodiode</source>
        <translation>ריבוע לפוטודיודה</translation>
    </message>
    <message>
        <source>A small square in a corner turns white with each flash. A laboratory uses it to measure the delay of the screen.</source>
        <translation>ריבוע קטן בפינה הופך ללבן בכל הבזק. מעבדה משתמשת בו כדי למדוד את השהיית המסך.</translation>
    </message>
    <message>
        <source>Port for trigger codes</source>
        <translation>יציאה לקודי סנכרון</translation>
    </message>
    <message>
        <source>The serial port of an amplifier&apos;s trigger box, such as COM3. It is needed only for studies.</source>
        <translation>היציאה הטורית של תיבת הסנכרון של מגבר, למשל COM3. היא נחוצה רק למחקרים.</translation>
    </message>
    <message>
        <source>No trigger codes are being sent. Check the cable at {port}.</source>
        <translation>לא נשלחים קודי סנכרון. יש לבדוק את הכבל ביציאה {port}.</translation>
    </message>
    <message>
        <source>Imagined movement (no flashing)</source>
        <translation>תנועה מדומיינת (בלי הבזקים)</translation>
    </message>
    <message>
        <source>It needs an EEG headset, and weeks of practice.</source>
        <translation>נדרשים קסדת EEG ושבועות של תרגול.</translation>
    </message>
    <message>
        <source>Give the left or the right command for the side that holds what you want, until it is chosen.</source>
        <translation>נותנים פקודה שמאלה או ימינה, לצד שבו נמצא מה שרוצים, עד שהוא נבחר.</translation>
    </message>
    <message>
        <source>Give the command for the side that shows “Call for help”, again and again until it rings.</source>
        <translation>יש לתת שוב ושוב את הפקודה של הצד שמציג „קריאה לעזרה”, עד שיישמע צלצול.</translation>
    </message>
    <message>
        <source>Browsing needs two imagined tasks, but only one is calibrated.</source>
        <translation>לגלישה דרושות שתי משימות מדומיינות, אך רק אחת כוילה.</translation>
    </message>
    <message>
        <source>Steps left to confirm: {count}</source>
        <translation>צעדים עד לאישור: {count}</translation>
    </message>
    <message>
        <source>Left: scrolling and the buttons. Right: the page.</source>
        <translation>שמאל: גלילה והכפתורים. ימין: הדף.</translation>
    </message>
    <message>
        <source>Left: the buttons. Right: the page.</source>
        <translation>שמאל: הכפתורים. ימין: הדף.</translation>
    </message>
    <message>
        <source>Left: scrolling.</source>
        <translation>שמאל: גלילה.</translation>
    </message>
    <message>
        <source>Right: scrolling.</source>
        <translation>ימין: גלילה.</translation>
    </message>
    <message>
        <source>To simulate a command, point the mouse at one end of this bar.</source>
        <translation>כדי לדמות פקודה, הצביעו בעכבר על אחד מקצות הפס.</translation>
    </message>
    <message>
        <source>Many commands are going wrong. A rest may help.</source>
        <translation>פקודות רבות יוצאות שגויות. מנוחה עשויה לעזור.</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>מההתחלה</translation>
    </message>
    <message>
        <source>Copy the word</source>
        <translation>העתיקו את המילה</translation>
    </message>
    <message>
        <source>This page may not play from that address.</source>
        <translation>לדף הזה אסור לנגן מהכתובת ההיא.</translation>
    </message>
    <message>
        <source>The site&apos;s security certificate is not valid. The Wi-Fi may want you to sign in.</source>
        <translation>אישור האבטחה של האתר אינו תקף. ייתכן שהרשת האלחוטית דורשת כניסה.</translation>
    </message>
    <message>
        <source>The site did not send the video ({reason}).</source>
        <translation>האתר לא שלח את הסרטון ({reason}).</translation>
    </message>
    <message>
        <source>Go back, and reload the page or sign in again.</source>
        <translation>יש לחזור, ולטעון את הדף מחדש או להתחבר שוב.</translation>
    </message>
    <message>
        <source>The system&apos;s proxy is of a kind that cannot be used here.</source>
        <translation>הפרוקסי של המערכת הוא מסוג שאי אפשר להשתמש בו כאן.</translation>
    </message>
    <message>
        <source>No video could be found on this page.</source>
        <translation>לא נמצא סרטון בדף הזה.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>ניגון</translation>
    </message>
    <message>
        <source>The video continues from {time}, where you left it.</source>
        <translation>הסרטון ממשיך מ־{time}, היכן שעצרתם.</translation>
    </message>
    <message>
        <source>The connection to the site broke off.</source>
        <translation>החיבור לאתר נקטע.</translation>
    </message>
    <message>
        <source>A web page came in place of the video. The Wi-Fi may want you to sign in.</source>
        <translation>הגיע דף אינטרנט במקום הסרטון. ייתכן שה־Wi-Fi דורש התחברות.</translation>
    </message>
    <message>
        <source>Waiting for the network…</source>
        <translation>בהמתנה לרשת…</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>מסך מלא</translation>
    </message>
    <message>
        <source>Speed and captions</source>
        <translation>מהירות וכתוביות</translation>
    </message>
    <message>
        <source>The video will continue from {time}.</source>
        <translation>הסרטון ימשיך מ־{time}.</translation>
    </message>
    <message>
        <source>The video cannot be played right now.</source>
        <translation>אי אפשר לנגן את הסרטון כרגע.</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>כתוביות</translation>
    </message>
    <message>
        <source>Held voice</source>
        <translation>קול מתמשך</translation>
    </message>
    <message>
        <source>Put the microphone near the person&apos;s mouth, and away from the speaker and from machines.</source>
        <translation>הציבו את המיקרופון ליד פיו של האדם, הרחק מהרמקול וממכונות.</translation>
    </message>
    <message>
        <source>The microphone is starting.</source>
        <translation>המיקרופון מופעל.</translation>
    </message>
    <message>
        <source>Microphone on</source>
        <translation>המיקרופון פועל</translation>
    </message>
    <message>
        <source>Hum, or say “aah”, on one note</source>
        <translation>זמזמו, או אמרו ״אה״, בצליל אחד</translation>
    </message>
    <message>
        <source>Nothing was changed. Bring the microphone nearer, turn off its noise suppression, and hold one note for a whole second.</source>
        <translation>דבר לא שונה. קרבו את המיקרופון, כבו את סינון הרעשים שלו, והחזיקו צליל אחד במשך שנייה שלמה.</translation>
    </message>
    <message>
        <source>Now talk as usual, and leave the room&apos;s machines running</source>
        <translation>עכשיו דברו כרגיל, והשאירו את המכונות בחדר פועלות</translation>
    </message>
    <message>
        <source>The better word suggestions have stopped working. If that keeps happening, download them again in the settings.</source>
        <translation>הצעות המילים המשופרות הפסיקו לעבוד. אם זה חוזר, הורידו אותן שוב בהגדרות.</translation>
    </message>
    <message numerus="yes">
        <source>Carer: the security fixes are {months} months old. Install a newer GazeBrowser.</source>
        <translation>
            <numerusform>למטפלים: תיקוני האבטחה הם בני חודש {months}. יש להתקין GazeBrowser חדש יותר.</numerusform>
            <numerusform>למטפלים: תיקוני האבטחה הם בני {months} חודשים. יש להתקין GazeBrowser חדש יותר.</numerusform>
        </translation>
    </message>
    <message>
        <source>Something went wrong. You can carry on.</source>
        <translation>משהו השתבש. אפשר להמשיך.</translation>
    </message>
    <message>
        <source>{name} cannot be removed: {reason}.</source>
        <translation>אי אפשר להסיר את {name}: {reason}.</translation>
    </message>
    <message>
        <source>{name} has no channels called x and y, so its first two channels are used.</source>
        <translation>ל־{name} אין ערוצים בשם x ו־y, ולכן נעשה שימוש בשני הראשונים.</translation>
    </message>
    <message>
        <source>{name} comes from eye-tracking glasses, which cannot point at the screen. Use a tracker that is mounted on the screen.</source>
        <translation>{name} מגיע ממשקפי מעקב, שאינם יכולים להצביע על המסך. השתמשו בעוקב שמותקן על המסך.</translation>
    </message>
    <message>
        <source>The gaze stream needs an x and a y channel.</source>
        <translation>לזרם המבט דרושים ערוץ x וערוץ y.</translation>
    </message>
    <message>
        <source>The gaze stream is in {unit}. It must be in pixels, or from 0 to 1.</source>
        <translation>זרם המבט הוא ב־{unit}. עליו להיות בפיקסלים, או בין 0 ל־1.</translation>
    </message>
    <message>
        <source>Search or enter an address</source>
        <translation>חיפוש או הקלדת כתובת</translation>
    </message>
    <message>
        <source>Go</source>
        <translation>מעבר</translation>
    </message>
    <message>
        <source>Choose where “{name}” should go.</source>
        <translation>בחרו לאן להעביר את „{name}”.</translation>
    </message>
    <message>
        <source>Choose something on the page.</source>
        <translation>בחרו משהו בדף.</translation>
    </message>
    <message>
        <source>All the text</source>
        <translation>כל הטקסט</translation>
    </message>
    <message>
        <source>Parts of this page are left out. The reading view can show all the text.</source>
        <translation>חלקים מהדף הזה הושמטו. תצוגת הקריאה יכולה להציג את כל הטקסט.</translation>
    </message>
    <message>
        <source>A part of this page could not be read.</source>
        <translation>לא ניתן היה לקרוא חלק מהדף הזה.</translation>
    </message>
    <message>
        <source>Now choose where the piece should go.</source>
        <translation>עכשיו יש לבחור לאן הכלי יעבור.</translation>
    </message>
    <message>
        <source>Its menu is open. Choose it again to click it.</source>
        <translation>התפריט שלו פתוח. כדי ללחוץ בחרו בו שוב.</translation>
    </message>
    <message>
        <source>This pop-up could not be closed. Choose one of the buttons in it.</source>
        <translation>לא ניתן לסגור את החלון הקופץ. בחרו אחד מהכפתורים שבו.</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>גלילה למעלה</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>גלילה למטה</translation>
    </message>
    <message>
        <source>Scroll left</source>
        <translation>גלילה שמאלה</translation>
    </message>
    <message>
        <source>Scroll right</source>
        <translation>גלילה ימינה</translation>
    </message>
    <message>
        <source>Find in page</source>
        <translation>חיפוש בדף</translation>
    </message>
    <message>
        <source>Swipe left</source>
        <translation>החלקה שמאלה</translation>
    </message>
    <message>
        <source>Swipe right</source>
        <translation>החלקה ימינה</translation>
    </message>
    <message>
        <source>Swipe up</source>
        <translation>החלקה למעלה</translation>
    </message>
    <message>
        <source>Swipe down</source>
        <translation>החלקה למטה</translation>
    </message>
    <message>
        <source>“{name}” stays pressed until you let go.</source>
        <translation>״{name}״ נשאר לחוץ עד לשחרור.</translation>
    </message>
    <message>
        <source>Let go</source>
        <translation>שחרור</translation>
    </message>
    <message>
        <source>Which way should “{name}” go?</source>
        <translation>לאיזה כיוון להחליק את ״{name}״?</translation>
    </message>
    <message>
        <source>The page did nothing with that swipe.</source>
        <translation>הדף לא הגיב להחלקה.</translation>
    </message>
    <message>
        <source>Good afternoon</source>
        <translation>צהריים טובים</translation>
    </message>
    <message>
        <source>Good evening</source>
        <translation>ערב טוב</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>התרחקות</translation>
    </message>
    <message>
        <source>Magnifier</source>
        <translation>זכוכית מגדלת</translation>
    </message>
    <message>
        <source>Now choose where to let go.</source>
        <translation>עכשיו בחרו היכן לשחרר.</translation>
    </message>
    <message>
        <source>Choose the spot again until the cross is on it, then choose what to do.</source>
        <translation>בחרו שוב בנקודה עד שהצלב יהיה עליה, ואז בחרו מה לעשות.</translation>
    </message>
    <message>
        <source>Choose the spot to magnify.</source>
        <translation>בחרו את הנקודה להגדלה.</translation>
    </message>
    <message>
        <source>Let go here</source>
        <translation>לשחרר כאן</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>לחיצה</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>לחיצה כפולה</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>לחיצה ימנית</translation>
    </message>
    <message>
        <source>Hover</source>
        <translation>ריחוף</translation>
    </message>
    <message>
        <source>Drag from here</source>
        <translation>גרירה מכאן</translation>
    </message>
    <message>
        <source>Bring the cross onto the first word.</source>
        <translation>הביאו את הצלב אל המילה הראשונה.</translation>
    </message>
    <message>
        <source>Bring the cross onto the last word.</source>
        <translation>הביאו את הצלב אל המילה האחרונה.</translation>
    </message>
    <message>
        <source>Select text</source>
        <translation>סימון טקסט</translation>
    </message>
    <message>
        <source>Start here</source>
        <translation>להתחיל כאן</translation>
    </message>
    <message>
        <source>End here</source>
        <translation>לסיים כאן</translation>
    </message>
    <message>
        <source>There is no text between these points.</source>
        <translation>אין טקסט בין הנקודות האלה.</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>סגירה</translation>
    </message>
    <message>
        <source>Page tools</source>
        <translation>כלי דף</translation>
    </message>
    <message>
        <source>Allow notifications</source>
        <translation>לאפשר התראות</translation>
    </message>
    <message>
        <source>No notifications</source>
        <translation>בלי התראות</translation>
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
        <translation>מחיקה לאחור</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>להתחלה</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>לסוף</translation>
    </message>
    <message>
        <source>Page up</source>
        <translation>עמוד למעלה</translation>
    </message>
    <message>
        <source>Page down</source>
        <translation>עמוד למטה</translation>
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
        <translation>מקשים</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>אותיות</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>מספרים</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>תפריט</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>בית</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>המחשב הזה</translation>
    </message>
    <message>
        <source>Not secure</source>
        <translation>לא מאובטח</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>השהיה</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>יציאה ממסך מלא</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>הצבעה</translation>
    </message>
    <message>
        <source>Now choose the exact spot.</source>
        <translation>עכשיו יש לבחור את הנקודה המדויקת.</translation>
    </message>
    <message>
        <source>Choose a spot on the page. To stop, choose Back.</source>
        <translation>בחרו נקודה בדף. לסיום, בחרו חזרה.</translation>
    </message>
    <message>
        <source>This spot</source>
        <translation>הנקודה הזאת</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>הגדלה</translation>
    </message>
    <message>
        <source>Jump to top</source>
        <translation>לראש הדף</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>רענון</translation>
    </message>
    <message>
        <source>Reading view</source>
        <translation>תצוגת קריאה</translation>
    </message>
    <message>
        <source>Video or sound</source>
        <translation>סרטון או צליל</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>גדול יותר</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>קטן יותר</translation>
    </message>
    <message>
        <source>This page could not be opened</source>
        <translation>לא ניתן לפתוח את הדף</translation>
    </message>
    <message>
        <source>This page has crashed</source>
        <translation>הדף קרס</translation>
    </message>
    <message>
        <source>This page is not responding</source>
        <translation>הדף הזה לא מגיב</translation>
    </message>
    <message>
        <source>No site has this address. Check the spelling and the internet connection.</source>
        <translation>אין אתר בכתובת הזאת. בדקו את האיות ואת החיבור לאינטרנט.</translation>
    </message>
    <message>
        <source>This computer is not connected to the internet.</source>
        <translation>המחשב אינו מחובר לאינטרנט.</translation>
    </message>
    <message>
        <source>The connection is not safe, so it was refused.</source>
        <translation>החיבור אינו בטוח, ולכן נדחה.</translation>
    </message>
    <message>
        <source>The site is not responding. Try again later.</source>
        <translation>האתר לא מגיב. נסו שוב מאוחר יותר.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>אין קובץ כזה.</translation>
    </message>
    <message>
        <source>This page has crashed several times, so it will not be loaded again in this tab.</source>
        <translation>הדף קרס כמה פעמים, ולכן לא ייטען שוב בכרטיסייה הזאת.</translation>
    </message>
    <message>
        <source>Keep waiting</source>
        <translation>להמשיך לחכות</translation>
    </message>
    <message>
        <source>Start page</source>
        <translation>דף הבית</translation>
    </message>
    <message>
        <source>Close this tab</source>
        <translation>סגירת הכרטיסייה</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>השדה הקודם</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>השדה הבא</translation>
    </message>
    <message>
        <source>Your unsent text is back. Undo removes it.</source>
        <translation>הטקסט שלא נשלח חזר. ביטול פעולה יסיר אותו.</translation>
    </message>
    <message>
        <source>The page did not select those words, so nothing was changed.</source>
        <translation>הדף לא סימן את המילים האלה, ולכן דבר לא שונה.</translation>
    </message>
    <message>
        <source>The page has not sent the message yet. Your text is kept.</source>
        <translation>הדף עוד לא שלח את ההודעה. הטקסט נשמר.</translation>
    </message>
    <message>
        <source>The page changed, so nothing was chosen.</source>
        <translation>הדף השתנה, ולכן לא נבחר דבר.</translation>
    </message>
    <message>
        <source>There is no other field.</source>
        <translation>אין שדה נוסף.</translation>
    </message>
    <message>
        <source>Text field</source>
        <translation>שדה טקסט</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>שליחה</translation>
    </message>
    <message>
        <source>The page left the field. Your text is kept.</source>
        <translation>הדף יצא מהשדה. הטקסט שלך שמור.</translation>
    </message>
    <message>
        <source>The page did not take a new line. Edit has the Enter key itself.</source>
        <translation>הדף לא קיבל שורה חדשה. מקש Enter עצמו נמצא ב״עריכה״.</translation>
    </message>
    <message>
        <source>The page did not take that key.</source>
        <translation>הדף לא קיבל את המקש הזה.</translation>
    </message>
    <message>
        <source>The page did not take “{text}”.</source>
        <translation>הדף לא קיבל את „{text}”.</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>בחירת קובץ</translation>
    </message>
    <message>
        <source>Choose what to send to {site}</source>
        <translation>בחרו מה לשלוח אל {site}</translation>
    </message>
    <message>
        <source>Folder above</source>
        <translation>תיקייה למעלה</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>מסמכים</translation>
    </message>
    <message>
        <source>Desktop</source>
        <translation>שולחן העבודה</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>תיקיית הבית</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>כוננים</translation>
    </message>
    <message>
        <source>This folder cannot be opened: {reason}</source>
        <translation>אי אפשר לפתוח את התיקייה: {reason}</translation>
    </message>
    <message>
        <source>P300 uses flashing pictures</source>
        <translation>שיטת P300 משתמשת בתמונות מהבהבות</translation>
    </message>
    <message>
        <source>Flashes can cause seizures in people with photosensitive epilepsy. If you have ever had a seizure, ask a doctor first. Have someone with you, and stop if you feel unwell.</source>
        <translation>הבזקים עלולים לגרום להתקפים אצל אנשים עם אפילפסיה רגישה לאור. אם היה לכם אי פעם התקף, התייעצו קודם עם רופא. ודאו שמישהו נמצא איתכם, והפסיקו אם אינכם חשים בטוב.</translation>
    </message>
    <message>
        <source>I understand</source>
        <translation>הבנתי</translation>
    </message>
    <message>
        <source>Choose a word</source>
        <translation>בחירת מילה</translation>
    </message>
    <message>
        <source>Choose the word that you want to change.</source>
        <translation>יש לבחור את המילה שרוצים לשנות.</translation>
    </message>
    <message>
        <source>The whole sentence</source>
        <translation>כל המשפט</translation>
    </message>
    <message>
        <source>Only the word</source>
        <translation>רק המילה</translation>
    </message>
    <message>
        <source>Retype it</source>
        <translation>הקלדה מחדש</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>מחיקה</translation>
    </message>
    <message>
        <source>Write before it</source>
        <translation>כתיבה לפני</translation>
    </message>
    <message>
        <source>Write after it</source>
        <translation>כתיבה אחרי</translation>
    </message>
    <message>
        <source>Leave it selected</source>
        <translation>להשאיר מסומן</translation>
    </message>
    <message>
        <source>The text has changed meanwhile. Choose the word again.</source>
        <translation>הטקסט השתנה בינתיים. יש לבחור שוב את המילה.</translation>
    </message>
    <message>
        <source>Word back</source>
        <translation>מילה אחורה</translation>
    </message>
    <message>
        <source>Letter back</source>
        <translation>אות אחורה</translation>
    </message>
    <message>
        <source>Letter forward</source>
        <translation>אות קדימה</translation>
    </message>
    <message>
        <source>Word forward</source>
        <translation>מילה קדימה</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>הדבקה</translation>
    </message>
    <message>
        <source>More</source>
        <translation>עוד</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>אות גדולה</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>שליחה</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>הסתרה</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>הצגה</translation>
    </message>
    <message>
        <source>Accents</source>
        <translation>סימנים</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>שורה חדשה</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>עריכה</translation>
    </message>
    <message>
        <source>That is too long to paste. The limit is {count} characters.</source>
        <translation>זה ארוך מדי להדבקה. המגבלה היא {count} תווים.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>קדימה</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>כרטיסיות</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>יציאה</translation>
    </message>
    <message>
        <source>You may need someone&apos;s help to start it again. For a break, choose Rest instead.</source>
        <translation>ייתכן שתידרש עזרה כדי להפעיל אותו שוב. להפסקה, עדיף לבחור מנוחה.</translation>
    </message>
    <message>
        <source>Quit GazeBrowser?</source>
        <translation>לצאת מ־GazeBrowser?</translation>
    </message>
    <message>
        <source>Resting</source>
        <translation>במנוחה</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>המשך</translation>
    </message>
    <message>
        <source>The page did not accept that choice. Check what it shows now.</source>
        <translation>הדף לא קיבל את הבחירה הזאת. בדקו מה מוצג עכשיו.</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>שחור</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>אפור</translation>
    </message>
    <message>
        <source>White</source>
        <translation>לבן</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>חום</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>אדום</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>כתום</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>צהוב</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>ירוק</translation>
    </message>
    <message>
        <source>Turquoise</source>
        <translation>טורקיז</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>כחול</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>סגול</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>ורוד</translation>
    </message>
    <message>
        <source>Colour code</source>
        <translation>קוד צבע</translation>
    </message>
    <message>
        <source>A colour code has six characters from 0 to 9 and a to f, such as #3366cc.</source>
        <translation>קוד צבע מכיל שישה תווים מ־0 עד 9 ומ־a עד f, למשל ‎#3366cc.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>צבע</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>יום</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>שבוע</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>חודש</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>שנה</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>שעה</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>דקה</translation>
    </message>
    <message>
        <source>The page does not allow that value, so the nearest allowed one was set.</source>
        <translation>הדף לא מאפשר את הערך הזה, ולכן נקבע הערך המותר הקרוב ביותר.</translation>
    </message>
    <message>
        <source>List</source>
        <translation>רשימה</translation>
    </message>
    <message>
        <source>The page did not accept the new value.</source>
        <translation>הדף לא קיבל את הערך החדש.</translation>
    </message>
    <message>
        <source>The page has changed the value.</source>
        <translation>הדף שינה את הערך.</translation>
    </message>
    <message>
        <source>{name} is too large. The limit is {size} MB and {pixels} megapixels.</source>
        <translation>הקובץ {name} גדול מדי. המגבלה היא {size} מגה־בייט ו־{pixels} מגה־פיקסל.</translation>
    </message>
    <message>
        <source>Bookmark added.</source>
        <translation>הסימנייה נוספה.</translation>
    </message>
    <message>
        <source>Remove bookmark</source>
        <translation>הסרת הסימנייה</translation>
    </message>
    <message>
        <source>Bookmark this page</source>
        <translation>הוספת סימנייה</translation>
    </message>
    <message>
        <source>Open a page that you like. Then come back here and choose “Bookmark this page”.</source>
        <translation>יש לפתוח דף אהוב, לחזור לכאן ולבחור ״הוספת סימנייה״.</translation>
    </message>
    <message>
        <source>The pages that you visit are listed here.</source>
        <translation>הדפים שביקרת בהם יופיעו כאן.</translation>
    </message>
    <message>
        <source>Clear the whole history?</source>
        <translation>למחוק את כל ההיסטוריה?</translation>
    </message>
    <message>
        <source>{site} wants to show notifications</source>
        <translation>האתר {site} מבקש להציג התראות</translation>
    </message>
    <message>
        <source>{site} wants to use the microphone</source>
        <translation>האתר {site} מבקש להשתמש במיקרופון</translation>
    </message>
    <message>
        <source>{site} wants to use the camera</source>
        <translation>האתר {site} מבקש להשתמש במצלמה</translation>
    </message>
    <message>
        <source>{site} wants to use the camera and the microphone</source>
        <translation>האתר {site} מבקש להשתמש במצלמה ובמיקרופון</translation>
    </message>
    <message>
        <source>{site} wants to know where you are</source>
        <translation>האתר {site} מבקש לדעת היכן אתם</translation>
    </message>
    <message>
        <source>{site} wants to read what you copied</source>
        <translation>האתר {site} מבקש לקרוא את מה שהעתקתם</translation>
    </message>
    <message>
        <source>{site} wants to see this computer&apos;s fonts</source>
        <translation>האתר {site} מבקש לראות את הגופנים במחשב</translation>
    </message>
    <message>
        <source>This page</source>
        <translation>הדף הזה</translation>
    </message>
    <message>
        <source>Silence this page</source>
        <translation>השתקת הדף</translation>
    </message>
    <message>
        <source>Leave this page?</source>
        <translation>לעזוב את הדף?</translation>
    </message>
    <message>
        <source>{site} says</source>
        <translation>הודעה מאת {site}</translation>
    </message>
    <message>
        <source>What you entered may be lost.</source>
        <translation>מה שהקלדתם עלול לאבוד.</translation>
    </message>
    <message>
        <source>Stay</source>
        <translation>להישאר</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>לעזוב</translation>
    </message>
    <message>
        <source>Write an answer</source>
        <translation>כתיבת תשובה</translation>
    </message>
    <message>
        <source>Sign in to {site}</source>
        <translation>כניסה אל {site}</translation>
    </message>
    <message>
        <source>This connection is not secure. Others could read your password.</source>
        <translation>החיבור אינו מאובטח. אחרים עלולים לקרוא את הסיסמה.</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>כניסה</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>שם משתמש</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>סיסמה</translation>
    </message>
    <message>
        <source>{site} asks for a permission</source>
        <translation>האתר {site} מבקש הרשאה</translation>
    </message>
    <message>
        <source>The security certificate of {site} is not valid</source>
        <translation>אישור האבטחה של {site} אינו תקף</translation>
    </message>
    <message>
        <source>Someone may be pretending to be this site, to steal passwords.</source>
        <translation>ייתכן שמישהו מתחזה לאתר הזה כדי לגנוב סיסמאות.</translation>
    </message>
    <message>
        <source>Open it anyway</source>
        <translation>לפתוח בכל זאת</translation>
    </message>
    <message>
        <source>Stay safe</source>
        <translation>להישאר מוגנים</translation>
    </message>
    <message>
        <source>Save this file?</source>
        <translation>לשמור את הקובץ?</translation>
    </message>
    <message>
        <source>Save and open</source>
        <translation>שמירה ופתיחה</translation>
    </message>
    <message>
        <source>{site} wants to open another page</source>
        <translation>האתר {site} מבקש לפתוח דף נוסף</translation>
    </message>
    <message>
        <source>That password is wrong.</source>
        <translation>הסיסמה שגויה.</translation>
    </message>
    <message>
        <source>This document needs a password.</source>
        <translation>המסמך הזה דורש סיסמה.</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>לנסות</translation>
    </message>
    <message>
        <source>Show this time</source>
        <translation>הצגת הזמן</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>עוד הגדרות</translation>
    </message>
    <message>
        <source>Changes are saved at once. The person must confirm any that could lock them out.</source>
        <translation>שינויים נשמרים מיד. שינוי שעלול למנוע שליטה דורש את אישור האדם.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>אחר</translation>
    </message>
    <message>
        <source>Much less</source>
        <translation>הרבה פחות</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>פחות</translation>
    </message>
    <message>
        <source>Much more</source>
        <translation>הרבה יותר</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>ברירת מחדל</translation>
    </message>
    <message>
        <source>Choose the tabs to close.</source>
        <translation>בחרו את הכרטיסיות לסגירה.</translation>
    </message>
    <message>
        <source>New tab</source>
        <translation>כרטיסייה חדשה</translation>
    </message>
    <message>
        <source>Choose tabs to close</source>
        <translation>סגירת כרטיסיות</translation>
    </message>
    <message>
        <source>Keep this change?</source>
        <translation>להשאיר את השינוי?</translation>
    </message>
    <message numerus="yes">
        <source>Choose Keep in the new way, to show that it works. Otherwise the change is undone within {seconds} seconds.</source>
        <translation>
            <numerusform>יש לבחור &quot;להשאיר&quot; בדרך החדשה, כדי להראות שהיא פועלת. אחרת השינוי יבוטל בתוך שנייה {seconds}.</numerusform>
            <numerusform>יש לבחור &quot;להשאיר&quot; בדרך החדשה, כדי להראות שהיא פועלת. אחרת השינוי יבוטל בתוך {seconds} שניות.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>להשאיר</translation>
    </message>
    <message>
        <source>A click does not count here. The person must choose Keep in their own way.</source>
        <translation>לחיצת עכבר אינה נחשבת כאן. על האדם לבחור &quot;להשאיר&quot; בדרכו שלו.</translation>
    </message>
    <message>
        <source>The new way of choosing is not working yet. Connect its device or calibrate it first.</source>
        <translation>דרך הבחירה החדשה עדיין אינה פועלת. יש לחבר את המכשיר או לכייל אותו תחילה.</translation>
    </message>
    <message>
        <source>The change was not confirmed, so it has been undone.</source>
        <translation>השינוי לא אושר, ולכן בוטל.</translation>
    </message>
    <message>
        <source>done</source>
        <translation>בוצע</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>דולג</translation>
    </message>
    <message>
        <source>repeated</source>
        <translation>בוצע שוב</translation>
    </message>
    <message>
        <source>About to begin</source>
        <translation>עומד להתחיל</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>פועל</translation>
    </message>
    <message>
        <source>Waiting for the participant</source>
        <translation>ממתינים למשתתף</translation>
    </message>
    <message>
        <source>The study is over.</source>
        <translation>המחקר הסתיים.</translation>
    </message>
    <message>
        <source>Session {number}</source>
        <translation>מפגש {number}</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>בהשהיה</translation>
    </message>
    <message>
        <source>Recording to {name}</source>
        <translation>מקליט אל {name}</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>לא מקליט</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>שוב</translation>
    </message>
    <message>
        <source>Go to the marked step</source>
        <translation>אל השלב המסומן</translation>
    </message>
    <message>
        <source>Quit, and go on later</source>
        <translation>לצאת ולהמשיך אחר כך</translation>
    </message>
    <message>
        <source>Write a note, with no names, and press Enter</source>
        <translation>כתבו הערה, בלי שמות, והקישו Enter</translation>
    </message>
    <message>
        <source>Looking times</source>
        <translation>זמני מבט</translation>
    </message>
    <message>
        <source>The flashes run late: {late} of the last {count}. They come every {actual} ms, and {wanted} ms is set. Close other programs.</source>
        <translation>ההבזקים מאחרים: {late} מתוך {count} האחרונים. הם מגיעים כל {actual} אלפיות שנייה, וההגדרה היא {wanted}. יש לסגור תוכנות אחרות.</translation>
    </message>
    <message>
        <source>Step {number} of {count}</source>
        <translation>שלב {number} מתוך {count}</translation>
    </message>
    <message>
        <source>The study is waiting</source>
        <translation>המחקר ממתין</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>צלב</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>סיום</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>זו הייתה השאלה האחרונה.</translation>
    </message>
    <message>
        <source>To change an answer, choose Back.</source>
        <translation>לשינוי תשובה, בחרו חזרה.</translation>
    </message>
    <message>
        <source>Question {number} of {count}</source>
        <translation>שאלה {number} מתוך {count}</translation>
    </message>
    <message>
        <source>The experimenter reads out the question.</source>
        <translation>הנסיין מקריא את השאלה.</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>בלי תשובה</translation>
    </message>
    <message>
        <source>A little less</source>
        <translation>קצת פחות</translation>
    </message>
    <message>
        <source>A little more</source>
        <translation>קצת יותר</translation>
    </message>
    <message>
        <source>A task in the browser</source>
        <translation>משימה בדפדפן</translation>
    </message>
    <message>
        <source>Next: {name}</source>
        <translation>הבא: {name}</translation>
    </message>
    <message>
        <source>Leave the task</source>
        <translation>יציאה מהמשימה</translation>
    </message>
    <message>
        <source>The task is done</source>
        <translation>המשימה הושלמה</translation>
    </message>
    <message>
        <source>Level {number} of {count}</source>
        <translation>שלב {number} מתוך {count}</translation>
    </message>
    <message>
        <source>Spelling by P300</source>
        <translation>איות בעזרת P300</translation>
    </message>
    <message>
        <source>You spelled {word}.</source>
        <translation>אייתם {word}.</translation>
    </message>
    <message>
        <source>P300 calibration</source>
        <translation>כיול P300</translation>
    </message>
    <message>
        <source>Run {number} of at most {count} comes next.</source>
        <translation>הסבב הבא הוא {number} מתוך {count} לכל היותר.</translation>
    </message>
    <message>
        <source>Keep them closed until you hear a chime. Then look at the cross.</source>
        <translation>השאירו אותן עצומות עד שתשמעו צלצול. אז הביטו בצלב.</translation>
    </message>
    <message>
        <source>Close your eyes</source>
        <translation>עצמו את העיניים</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>עיניים עצומות</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>עיניים פקוחות</translation>
    </message>
    <message>
        <source>{seconds} s are left.</source>
        <translation>נותרו {seconds} שניות.</translation>
    </message>
    <message>
        <source>The alpha frequency is {hertz} Hz.</source>
        <translation>תדר האלפא הוא {hertz} הרץ.</translation>
    </message>
    <message>
        <source>No alpha rhythm answered to the eyes. The calibration will estimate it.</source>
        <translation>אף קצב אלפא לא הגיב לעיניים. הכיול יעריך אותו.</translation>
    </message>
    <message>
        <source>That was the last session of training.</source>
        <translation>זה היה מפגש האימון האחרון.</translation>
    </message>
    <message>
        <source>That is all for today</source>
        <translation>זה הכול להיום</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>הוראות</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>הפסקה</translation>
    </message>
    <message>
        <source>The break is over.</source>
        <translation>ההפסקה הסתיימה.</translation>
    </message>
    <message>
        <source>Minutes left: {minutes}</source>
        <translation>דקות שנותרו: {minutes}</translation>
    </message>
    <message>
        <source>Looking at a cross</source>
        <translation>מבט בצלב</translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation>שאלון</translation>
    </message>
    <message>
        <source>Checking the devices</source>
        <translation>בדיקת המכשירים</translation>
    </message>
    <message>
        <source>A device needs attention</source>
        <translation>מכשיר דורש טיפול</translation>
    </message>
    <message>
        <source>The devices are ready</source>
        <translation>המכשירים מוכנים</translation>
    </message>
    <message>
        <source>{name} is not a text file.</source>
        <translation>הקובץ {name} אינו קובץ טקסט.</translation>
    </message>
    <message>
        <source>The text encoding of {name} is unknown. Save it as UTF-8.</source>
        <translation>קידוד הטקסט של {name} אינו ידוע. יש לשמור אותו כ-UTF-8.</translation>
    </message>
    <message>
        <source>{name} is too complex to read. Use a smaller file.</source>
        <translation>{name} מורכב מדי לקריאה. יש להשתמש בקובץ קטן יותר.</translation>
    </message>
    <message>
        <source>{name} has too many cells. Save the list on its own.</source>
        <translation>ב־{name} יש יותר מדי תאים. יש לשמור את הרשימה בנפרד.</translation>
    </message>
    <message>
        <source>Save this document</source>
        <translation>שמירת המסמך</translation>
    </message>
    <message>
        <source>Fill in its form</source>
        <translation>מילוי הטופס</translation>
    </message>
    <message>
        <source>Point here</source>
        <translation>הצבעה כאן</translation>
    </message>
    <message>
        <source>{column}, row {row}</source>
        <translation>{column}, שורה {row}</translation>
    </message>
    <message>
        <source>Column {column}, row {row}</source>
        <translation>עמודה {column}, שורה {row}</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>קישור</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>כפתור</translation>
    </message>
    <message>
        <source>Tick box</source>
        <translation>תיבת סימון</translation>
    </message>
    <message>
        <source>Scrolling box</source>
        <translation>תיבת גלילה</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>גרירה</translation>
    </message>
    <message>
        <source>Press and hold</source>
        <translation>לחיצה ארוכה</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translation>החלקה</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>מחוון</translation>
    </message>
    <message>
        <source>See In The World</source>
        <translation>לראות את העולם</translation>
    </message>
    <message>
        <source>Choose Tabs, then New tab.</source>
        <translation>בחרו כרטיסיות, ואז כרטיסייה חדשה.</translation>
    </message>
    <message>
        <source>Choose Tabs, then the first tab.</source>
        <translation>בחרו כרטיסיות, ואז את הכרטיסייה הראשונה.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then New tab.</source>
        <translation>בחרו תפריט, אחר כך כרטיסיות, ואז כרטיסייה חדשה.</translation>
    </message>
    <message>
        <source>Choose Menu, then Tabs, then the first tab.</source>
        <translation>בחרו תפריט, אחר כך כרטיסיות, ואז את הכרטיסייה הראשונה.</translation>
    </message>
    <message>
        <source>Choose Menu, then Settings.</source>
        <translation>בחרו תפריט, ואז הגדרות.</translation>
    </message>
    <message>
        <source>Choose General.</source>
        <translation>בחרו כללי.</translation>
    </message>
    <message>
        <source>Turn the gaze dot on. It may be on a later page.</source>
        <translation>הפעילו את נקודת המבט. ייתכן שהיא בעמוד הבא.</translation>
    </message>
    <message>
        <source>Turn it off again.</source>
        <translation>כבו אותה שוב.</translation>
    </message>
    <message>
        <source>Go back to the page.</source>
        <translation>חזרו אל הדף.</translation>
    </message>
    <message>
        <source>Choose the search box.</source>
        <translation>בחרו בתיבת החיפוש.</translation>
    </message>
    <message>
        <source>Type {address} and choose Go.</source>
        <translation>הקלידו {address} ובחרו מעבר.</translation>
    </message>
    <message>
        <source>For Latin letters, choose Edit, then English.</source>
        <translation>לאותיות לטיניות, בחרו עריכה ואז English.</translation>
    </message>
    <message>
        <source>Write “{phrase}”. Take a suggested word at least once.</source>
        <translation>כתבו ״{phrase}״. בחרו לפחות פעם אחת מילה מוצעת.</translation>
    </message>
    <message>
        <source>Your message</source>
        <translation>ההודעה שלכם</translation>
    </message>
    <message>
        <source>Choose Page tools, then Bookmark this page.</source>
        <translation>בחרו כלי דף, ואז הוספת סימנייה.</translation>
    </message>
    <message>
        <source>Choose Menu, then Bookmarks, then your bookmark.</source>
        <translation>בחרו תפריט, אחר כך סימניות, ואז את הסימנייה שלכם.</translation>
    </message>
    <message>
        <source>Keep your eyes on the lantern until it is lit.</source>
        <translation>הביטו בפנס עד שיידלק.</translation>
    </message>
    <message>
        <source>Look at each mole until it gives the carrot back.</source>
        <translation>הביטו בכל חפרפרת עד שתחזיר את הגזר.</translation>
    </message>
    <message>
        <source>Well played, {name}. That is {score} points.</source>
        <translation>שיחקתם יפה, {name}. אלה {score} נקודות.</translation>
    </message>
    <message>
        <source>Not this time, {name}. You can do it.</source>
        <translation>לא הפעם, {name}. זה עוד יצליח.</translation>
    </message>
    <message>
        <source>Steady work, {name}. Your practice is paying off.</source>
        <translation>עבודה יציבה, {name}. התרגול משתלם.</translation>
    </message>
    <message>
        <source>Keep at it, {name}. Every try trains you, and the next will be easier.</source>
        <translation>כדאי להתמיד, {name}. כל ניסיון מאמן, והבא יהיה קל יותר.</translation>
    </message>
    <message>
        <source>Lovely, {name}. The people close to you will be glad to hear it.</source>
        <translation>נהדר, {name}. הקרובים לך ישמחו לשמוע.</translation>
    </message>
    <message>
        <source>Never mind, {name}. The people close to you admire that you keep trying.</source>
        <translation>לא נורא, {name}. הקרובים לך מעריכים את ההתמדה.</translation>
    </message>
    <message>
        <source>A new personal best!</source>
        <translation>שיא אישי חדש!</translation>
    </message>
    <message>
        <source>You made fewer slips than last time.</source>
        <translation>היו פחות טעויות מבפעם הקודמת.</translation>
    </message>
    <message>
        <source>You were quicker than last time.</source>
        <translation>זה היה מהיר יותר מבפעם הקודמת.</translation>
    </message>
    <message>
        <source>A short rest often helps.</source>
        <translation>מנוחה קצרה עוזרת לעתים קרובות.</translation>
    </message>
    <message>
        <source>Your assignment: pass “{level}”.</source>
        <translation>המשימה שלכם: לעבור את ״{level}״.</translation>
    </message>
    <message>
        <source>Your assignment: win the trophy of “{level}” with no wasted step.</source>
        <translation>המשימה שלכם: לזכות בגביע של ״{level}״ בלי צעד מיותר.</translation>
    </message>
    <message>
        <source>The lighthouse shines again. Can you beat your own best?</source>
        <translation>המגדלור מאיר שוב. תצליחו לשבור את השיא שלכם?</translation>
    </message>
    <message>
        <source>Go back, scroll further down and open the cave.</source>
        <translation>חזרו, גללו עוד למטה ופתחו את המערה.</translation>
    </message>
    <message>
        <source>Scroll down and open the tower.</source>
        <translation>גללו למטה ופתחו את המגדל.</translation>
    </message>
    <message>
        <source>The wizard keeps the flame for the lighthouse. Scroll down to look for him.</source>
        <translation>הקוסם שומר על הלהבה של המגדלור. גללו למטה כדי לחפש אותו.</translation>
    </message>
    <message>
        <source>The tower</source>
        <translation>המגדל</translation>
    </message>
    <message>
        <source>The path goes on through the wood.</source>
        <translation>השביל ממשיך דרך היער.</translation>
    </message>
    <message>
        <source>The moles have not seen him. Keep going.</source>
        <translation>החפרפרות לא ראו אותו. המשיכו.</translation>
    </message>
    <message>
        <source>The cave</source>
        <translation>המערה</translation>
    </message>
    <message>
        <source>He is not at home, but here is the key to the cave. Go back.</source>
        <translation>הוא לא בבית, אבל הנה המפתח למערה. חזרו.</translation>
    </message>
    <message>
        <source>The cave is locked. Go back and try the tower.</source>
        <translation>המערה נעולה. חזרו ונסו את המגדל.</translation>
    </message>
    <message>
        <source>What does a lighthouse warn ships of?</source>
        <translation>מפני מה מזהיר מגדלור את הספינות?</translation>
    </message>
    <message>
        <source>rocks</source>
        <translation>סלעים</translation>
    </message>
    <message>
        <source>wool</source>
        <translation>צמר</translation>
    </message>
    <message>
        <source>bees</source>
        <translation>דבורים</translation>
    </message>
    <message>
        <source>What is water when it freezes?</source>
        <translation>למה הופכים מים כשהם קופאים?</translation>
    </message>
    <message>
        <source>ice</source>
        <translation>קרח</translation>
    </message>
    <message>
        <source>sand</source>
        <translation>חול</translation>
    </message>
    <message>
        <source>What chiefly pulls the tides?</source>
        <translation>מה גורם בעיקר לגאות ולשפל?</translation>
    </message>
    <message>
        <source>moon</source>
        <translation>ירח</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>רוח</translation>
    </message>
    <message>
        <source>rain</source>
        <translation>גשם</translation>
    </message>
    <message>
        <source>Where does a compass point?</source>
        <translation>לאן מצביע מצפן?</translation>
    </message>
    <message>
        <source>north</source>
        <translation>צפון</translation>
    </message>
    <message>
        <source>east</source>
        <translation>מזרח</translation>
    </message>
    <message>
        <source>west</source>
        <translation>מערב</translation>
    </message>
    <message>
        <source>Which planet is called the red one?</source>
        <translation>איזה כוכב לכת מכונה האדום?</translation>
    </message>
    <message>
        <source>Mars</source>
        <translation>מאדים</translation>
    </message>
    <message>
        <source>Venus</source>
        <translation>נוגה</translation>
    </message>
    <message>
        <source>Saturn</source>
        <translation>שבתאי</translation>
    </message>
    <message>
        <source>Which river flows through Cairo?</source>
        <translation>איזה נהר זורם בקהיר?</translation>
    </message>
    <message>
        <source>Nile</source>
        <translation>נילוס</translation>
    </message>
    <message>
        <source>Rhine</source>
        <translation>ריין</translation>
    </message>
    <message>
        <source>Volga</source>
        <translation>וולגה</translation>
    </message>
    <message>
        <source>Which city is the capital of Norway?</source>
        <translation>מהי בירת נורווגיה?</translation>
    </message>
    <message>
        <source>Oslo</source>
        <translation>אוסלו</translation>
    </message>
    <message>
        <source>Riga</source>
        <translation>ריגה</translation>
    </message>
    <message>
        <source>Lima</source>
        <translation>לימה</translation>
    </message>
    <message>
        <source>Who composed The Four Seasons?</source>
        <translation>מי הלחין את ארבע העונות?</translation>
    </message>
    <message>
        <source>Vivaldi</source>
        <translation>ויוואלדי</translation>
    </message>
    <message>
        <source>Verdi</source>
        <translation>ורדי</translation>
    </message>
    <message>
        <source>Mozart</source>
        <translation>מוצרט</translation>
    </message>
    <message>
        <source>Which metal has the symbol Sn?</source>
        <translation>לאיזו מתכת יש הסמל Sn?</translation>
    </message>
    <message>
        <source>tin</source>
        <translation>בדיל</translation>
    </message>
    <message>
        <source>zinc</source>
        <translation>אבץ</translation>
    </message>
    <message>
        <source>silver</source>
        <translation>כסף</translation>
    </message>
    <message>
        <source>Which planet turns most slowly?</source>
        <translation>איזה כוכב לכת מסתובב הכי לאט?</translation>
    </message>
    <message>
        <source>Choose Page tools, then Zoom, and make the page larger.</source>
        <translation>בחרו כלי דף, ואז הגדלה, והגדילו את הדף.</translation>
    </message>
    <message>
        <source>Choose the field, and submit one of these: {answers}</source>
        <translation>בחרו בשדה ושלחו אחת מאלה: {answers}</translation>
    </message>
    <message>
        <source>Not quite. Try again.</source>
        <translation>לא בדיוק. נסו שוב.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>התשובה שלכם</translation>
    </message>
    <message>
        <source>The owl writes very small. Zoom in to read her questions.</source>
        <translation>הינשוף כותב קטן מאוד. הגדילו כדי לקרוא את השאלות.</translation>
    </message>
    <message>
        <source>Open the globe.</source>
        <translation>פתחו את הגלובוס.</translation>
    </message>
    <message>
        <source>Choose its field, then Edit, Paste and OK.</source>
        <translation>בחרו בשדה שלו, ואז עריכה, הדבקה ואישור.</translation>
    </message>
    <message>
        <source>Choose Send.</source>
        <translation>בחרו שליחה.</translation>
    </message>
    <message>
        <source>Choose Page tools, then Select text, and copy a number.</source>
        <translation>בחרו כלי דף, ואז סימון טקסט, והעתיקו מספר.</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>קו רוחב</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>קו אורך</translation>
    </message>
    <message>
        <source>Both numbers must be copied and pasted, each into its own field.</source>
        <translation>יש להעתיק ולהדביק את שני המספרים, כל אחד בשדה שלו.</translation>
    </message>
    <message>
        <source>A ship is lost in the fog. Find her place on the globe.</source>
        <translation>ספינה אבדה בערפל. מצאו את מקומה על הגלובוס.</translation>
    </message>
    <message>
        <source>The globe</source>
        <translation>הגלובוס</translation>
    </message>
    <message>
        <source>The lanterns</source>
        <translation>הפנסים</translation>
    </message>
    <message>
        <source>The island&apos;s lighthouse has gone dark. Light the way: rest your eyes on each lantern for three seconds.</source>
        <translation>המגדלור של האי כבה. האירו את הדרך: הביטו בכל פנס שלוש שניות.</translation>
    </message>
    <message>
        <source>The path is lit. Something rustles in the garden.</source>
        <translation>השביל מואר. משהו מרשרש בגינה.</translation>
    </message>
    <message>
        <source>The moles</source>
        <translation>החפרפרות</translation>
    </message>
    <message>
        <source>Moles are raiding the garden. Each shows for four seconds. Look at it for two, and it gives up.</source>
        <translation>חפרפרות פושטות על הגינה. כל אחת מופיעה לארבע שניות. הביטו בה שתי שניות, והיא תיכנע.</translation>
    </message>
    <message>
        <source>The moles make peace, and tell of a wizard who keeps a flame.</source>
        <translation>החפרפרות משלימות איתכם, ומספרות על קוסם ששומר על להבה.</translation>
    </message>
    <message>
        <source>The wizard</source>
        <translation>הקוסם</translation>
    </message>
    <message>
        <source>Find the wizard. Scroll along the path, and open the places on the way.</source>
        <translation>מצאו את הקוסם. גללו לאורך השביל ופתחו את המקומות שבדרך.</translation>
    </message>
    <message>
        <source>The wizard hands you the flame. The key to the lighthouse is with the owl.</source>
        <translation>הקוסם מוסר לכם את הלהבה. המפתח למגדלור נמצא אצל הינשוף.</translation>
    </message>
    <message>
        <source>Look at the bottom edge to scroll. To open a place, rest on it, then choose its button at the side.</source>
        <translation>הביטו בשוליים התחתונים כדי לגלול. כדי לפתוח מקום, הביטו בו ואז בחרו את הכפתור שלו בצד.</translation>
    </message>
    <message>
        <source>The owl&apos;s quiz</source>
        <translation>החידון של הינשוף</translation>
    </message>
    <message>
        <source>Zoom in, and type the answers to five questions. The third wrong answer ends the quiz.</source>
        <translation>הגדילו והקלידו תשובות לחמש שאלות. התשובה השגויה השלישית מסיימת את החידון.</translation>
    </message>
    <message>
        <source>The owl gives up the key. Out in the fog, a ship&apos;s bell rings.</source>
        <translation>הינשוף מוותר על המפתח. בערפל מצלצל פעמון של ספינה.</translation>
    </message>
    <message>
        <source>The lost ship</source>
        <translation>הספינה האבודה</translation>
    </message>
    <message>
        <source>Tell the ship where she is. Copy two numbers from the chart, and paste each into its field.</source>
        <translation>אמרו לספינה היכן היא. העתיקו שני מספרים מהמפה והדביקו כל אחד בשדה שלו.</translation>
    </message>
    <message>
        <source>The ship knows her place. Now she needs a light to steer by.</source>
        <translation>הספינה יודעת היכן היא. עכשיו דרוש לה אור לנווט לפיו.</translation>
    </message>
    <message>
        <source>Try the beam. In the settings, turn the gaze dot on, and then off again.</source>
        <translation>נסו את האלומה. בהגדרות, הפעילו את נקודת המבט ואז כבו אותה.</translation>
    </message>
    <message>
        <source>The beam sweeps the sea, and the ship comes in.</source>
        <translation>האלומה סורקת את הים, והספינה נכנסת לנמל.</translation>
    </message>
    <message>
        <source>The harbour</source>
        <translation>הנמל</translation>
    </message>
    <message>
        <source>Set a course. Open a new tab and type an address.</source>
        <translation>קבעו נתיב. פתחו כרטיסייה חדשה והקלידו כתובת.</translation>
    </message>
    <message>
        <source>In thanks, the captain takes you aboard.</source>
        <translation>לאות תודה, רב החובל מעלה אתכם לסיפון.</translation>
    </message>
    <message>
        <source>The message</source>
        <translation>ההודעה</translation>
    </message>
    <message>
        <source>Send a message in a bottle. Type the first letters of a word, then take it from the row above the keys.</source>
        <translation>שלחו הודעה בבקבוק. הקלידו את האותיות הראשונות של מילה, ואז קחו אותה מהשורה שמעל המקשים.</translation>
    </message>
    <message>
        <source>The tide brings an answer: a map with a cross on it.</source>
        <translation>הגאות מביאה תשובה: מפה ועליה סימון.</translation>
    </message>
    <message>
        <source>The treasure</source>
        <translation>האוצר</translation>
    </message>
    <message>
        <source>Mark the treasure with a bookmark, sail to another tab, and find your way back.</source>
        <translation>סמנו את האוצר בסימנייה, הפליגו לכרטיסייה אחרת ומצאו את הדרך חזרה.</translation>
    </message>
    <message>
        <source>The treasure is yours, and you can now sail the whole web.</source>
        <translation>האוצר שלכם, ועכשיו אפשר להפליג בכל הרשת.</translation>
    </message>
</context>
</TS>
