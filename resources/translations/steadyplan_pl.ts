<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl_PL">
<context>
<name>Steadyplan</name>
<message><source>"%1" is already paired with "%2", and a stop can be in only one pair; give it a second row at the same place</source><translation>„%1” tworzy już parę z „%2”, a punkt może należeć tylko do jednej pary; dodaj drugi wiersz w tym samym miejscu</translation></message>
<message><source>"%1" is its depot, and the vehicle may not reload</source><translation>„%1” to baza pojazdu, a on nie może się doładowywać</translation></message>
<message><source>"%1" is locked twice</source><translation>„%1” jest zablokowany dwukrotnie</translation></message>
<message><source>"%1" is not a duration; write it as 12, 12±2 or 10/12/18</source><translation>„%1” nie jest czasem trwania; wpisz 12, 12±2 lub 10/12/18</translation></message>
<message><source>"%1" is not a list of windows; write it as 8:00-10:00, 14:00-16:00</source><translation>„%1” nie jest listą okien czasowych; wpisz np. 8:00-10:00, 14:00-16:00</translation></message>
<message><source>"%1" is not a load; write it as 12, or as 120 kg, 2 pallets</source><translation>„%1” nie jest ładunkiem; wpisz np. 12 albo 120 kg, 2 palety</translation></message>
<message><source>"%1" is not a number</source><translation>„%1” nie jest liczbą</translation></message>
<message><source>"%1" is not a time of day; write it as 8:30, or 0:30 +1d for the next day</source><translation>„%1” nie jest godziną; wpisz 8:30 albo 0:30 +1d dla następnego dnia</translation></message>
<message><source>"%1": a duration cannot be negative</source><translation>„%1”: czas trwania nie może być ujemny</translation></message>
<message><source>"%1": write the shortest, the likely and the longest time, in that order</source><translation>„%1”: wpisz kolejno czas najkrótszy, najbardziej prawdopodobny i najdłuższy</translation></message>
<message><source>% of scenarios</source><translation>% scenariuszy</translation></message>
<message><source>% of scenarios at or below</source><translation>% scenariuszy do tej wartości</translation></message>
<message><source>%1 %1{day/days}</source><translation>%1 %1{dzień/dni/dni/dnia}</translation></message>
<message><source>%1 (%2 min)</source><translation>%1 (%2 min)</translation></message>
<message><source>%1 (%2 on time)</source><translation>%1 (na czas: %2)</translation></message>
<message><source>%1 (breaks hard rules)</source><translation>%1 (łamie twarde reguły)</translation></message>
<message><source>%1 (crew %2)</source><translation>%1 (ekipa %2)</translation></message>
<message><source>%1 (day)</source><translation>%1 (dzień)</translation></message>
<message><source>%1 (km/h)</source><translation>%1 (km/h)</translation></message>
<message><source>%1 (match: %2)</source><translation>%1 (dopasowanie: %2)</translation></message>
<message><source>%1 (out of date)</source><translation>%1 (nieaktualny)</translation></message>
<message><source>%1 (row %2)</source><translation>%1 (wiersz %2)</translation></message>
<message><source>%1 above the plan made with hindsight</source><translation>%1 ponad plan ułożony po fakcie</translation></message>
<message><source>%1 and %2 more</source><translation>%1 i jeszcze %2</translation></message>
<message><source>%1 at %2</source><translation>%1: %2</translation></message>
<message><source>%1 cannot be negative, but is %2</source><translation>%1 nie może być ujemne, a wynosi %2</translation></message>
<message><source>%1 cannot be read.</source><translation>Nie można odczytać pliku %1.</translation></message>
<message><source>%1 cannot be served even alone. %2</source><translation>Punktu %1 nie da się obsłużyć nawet osobnym kursem. %2</translation></message>
<message><source>%1 cannot be served: all who could go there are off</source><translation>Nie da się obsłużyć punktu %1: wszyscy, którzy mogliby tam pojechać, są wycofani</translation></message>
<message><source>%1 cannot be unpacked</source><translation>nie można rozpakować: %1</translation></message>
<message><source>%1 cannot be written: %2</source><translation>nie można zapisać formatu %1: %2</translation></message>
<message><source>%1 cannot take that.</source><translation>%1 nie może tego przejąć.</translation></message>
<message><source>%1 closes at %2 and %3 at %4; one vehicle misses either by at least %5 min, whichever it takes first</source><translation>Punkt %1 jest czynny do %2, a %3 do %4; jeden pojazd spóźni się do któregoś z nich o co najmniej %5 min, w każdej kolejności</translation></message>
<message><source>%1 closes at %2; %3 arrives at %4</source><translation>Punkt %1 jest czynny do %2; %3 dociera o %4</translation></message>
<message><source>%1 closes at %2; %3 arrives at %4, and service ends at %5</source><translation>Punkt %1 jest czynny do %2; %3 dociera o %4, a obsługa kończy się o %5</translation></message>
<message><source>%1 closes at %2; %3 finishes there at %4</source><translation>Punkt %1 jest czynny do %2; %3 kończy tam o %4</translation></message>
<message><source>%1 closes at %2; %3 gets there at %4</source><translation>Punkt %1 jest czynny do %2; %3 dociera tam o %4</translation></message>
<message><source>%1 comes %2</source><translation>%1: %2</translation></message>
<message><source>%1 could be promised with %2 confidence.</source><translation>Okno %1 można obiecać z pewnością %2.</translation></message>
<message><source>%1 could be served for %2 more</source><translation>Punkt %1 można obsłużyć, dopłacając %2</translation></message>
<message><source>%1 could be served for %2 more if nothing were delayed; leaving it out costs %3</source><translation>Punkt %1 można by obsłużyć, dopłacając %2, gdyby nie było opóźnień; jego pominięcie kosztuje %3</translation></message>
<message><source>%1 does not fit beside the other stops</source><translation>Punkt %1 nie mieści się obok pozostałych</translation></message>
<message><source>%1 does not fit: no vehicle with room has the time for it</source><translation>Punkt %1 się nie mieści: żaden pojazd z wolnym miejscem nie ma na niego czasu</translation></message>
<message><source>%1 does not fit: the vehicles that may serve it are full</source><translation>Punkt %1 się nie mieści: pojazdy, które mogą go obsłużyć, są pełne</translation></message>
<message><source>%1 does not know %2; choose auto</source><translation>%1 nie uwzględnia reguł: %2; wybierz auto</translation></message>
<message><source>%1 finishes before it starts</source><translation>%1: koniec wypada przed początkiem</translation></message>
<message><source>%1 finishes on %2, and it is only %3 now</source><translation>%1: koniec to %2, a teraz jest dopiero %3</translation></message>
<message><source>%1 fits in no route: loads, windows or shifts do not allow it</source><translation>%1 nie mieści się w żadnej trasie: nie pozwalają na to ładunki, okna lub zmiany</translation></message>
<message><source>%1 gets its goods from %2, and no vehicle may serve both</source><translation>%1 dostaje towar z punktu %2, a żaden pojazd nie może obsłużyć obu</translation></message>
<message><source>%1 gets its goods from %2, which must come earlier on the same trip</source><translation>%1 dostaje towar z punktu %2, który musi być wcześniej w tym samym kursie</translation></message>
<message><source>%1 goes back to %2, but may not reload</source><translation>%1 wraca do bazy %2, ale nie może się doładować</translation></message>
<message><source>%1 goes to %2, at %3.</source><translation>%1 trafia do: %2, na %3.</translation></message>
<message><source>%1 goes to %2, from %3.</source><translation>%1 przejmuje %2, od %3.</translation></message>
<message><source>%1 goes together with %2, which cannot be served</source><translation>%1 tworzy parę z punktem %2, którego nie da się obsłużyć</translation></message>
<message><source>%1 goes with it, as they are a pair.</source><translation>Razem z nim przechodzi %1, bo tworzą parę.</translation></message>
<message><source>%1 h %2 min</source><translation>%1 godz. %2 min</translation></message>
<message><source>%1 has %2 rows for %3 vehicles</source><translation>%1 ma %2 %2{wiersz/wiersze/wierszy} na %3 %3{pojazd/pojazdy/pojazdów}</translation></message>
<message><source>%1 has a negative number of days</source><translation>%1: ujemna liczba dni</translation></message>
<message><source>%1 has a new route, and the others are as they were.</source><translation>%1 ma nową trasę, a pozostałe są bez zmian.</translation></message>
<message><source>%1 has more than %2 rows</source><translation>%1 ma za dużo wierszy; limit to %2</translation></message>
<message><source>%1 has no drive to learn from: a route needs two rows, at places that have coordinates or are in the project</source><translation>%1 nie zawiera żadnego przejazdu do nauki: trasa wymaga dwóch wierszy, w miejscach, które mają współrzędne lub są w projekcie</translation></message>
<message><source>%1 has no effect on %2</source><translation>%1 nie ma wpływu na %2</translation></message>
<message><source>%1 has no learned delays</source><translation>%1 nie ma wyuczonych opóźnień</translation></message>
<message><source>%1 has no parameter --%2</source><translation>%1 nie ma parametru --%2</translation></message>
<message><source>%1 has no road or car ferry that links it to the other places</source><translation>%1: brak drogi lub promu samochodowego do pozostałych miejsc</translation></message>
<message><source>%1 has no work to learn from</source><translation>%1 nie zawiera żadnej roboty do nauki</translation></message>
<message><source>%1 has only days that the project has already learned from</source><translation>%1 zawiera tylko dni, z których projekt już się uczył</translation></message>
<message><source>%1 has the date %2, which would be before the start. To move all dates with the start, clear the start date first</source><translation>%1 ma datę %2, która wypadłaby przed początkiem. Aby przesunąć wszystkie daty razem z początkiem, najpierw usuń datę rozpoczęcia</translation></message>
<message><source>%1 has these stops already.</source><translation>%1 ma już te punkty.</translation></message>
<message><source>%1 is %2 m from the nearest road that can serve it; that way is not timed</source><translation>%1 leży %2 m od najbliższej drogi dojazdowej; czas dojścia nie jest liczony</translation></message>
<message><source>%1 is %2, and the limit is %3</source><translation>%1 wynosi %2, a limit to %3</translation></message>
<message><source>%1 is a log of routes, and this is a construction project</source><translation>%1 to dziennik tras, a to jest projekt budowy</translation></message>
<message><source>%1 is a log of works, and this project has routes</source><translation>%1 to dziennik robót, a ten projekt ma trasy</translation></message>
<message><source>%1 is after now, which is %2</source><translation>%1 to później niż teraz (%2)</translation></message>
<message><source>%1 is at %2 at %3, but does not leave %4 until %5</source><translation>%1 jest w punkcie %2 o %3, a z punktu %4 odjeżdża dopiero o %5</translation></message>
<message><source>%1 is before the project starts</source><translation>%1 wypada przed początkiem projektu</translation></message>
<message><source>%1 is before the shift starts at %2</source><translation>%1 wypada przed początkiem zmiany o %2</translation></message>
<message><source>%1 is given twice</source><translation>%1 podano dwukrotnie</translation></message>
<message><source>%1 is left out of this plan.</source><translation>Punkt %1 jest w tym planie pominięty.</translation></message>
<message><source>%1 is left out, and its locked stops are freed</source><translation>pominięto: %1; jego zablokowane punkty są zwolnione</translation></message>
<message><source>%1 is logged at %2 at %3, and it is only %4 now</source><translation>%1 ma w punkcie %2 zapis o %3, a teraz jest dopiero %4</translation></message>
<message><source>%1 is logged twice</source><translation>%1: zapisano dwukrotnie</translation></message>
<message><source>%1 is logged, but that brigade skips the site</source><translation>%1: jest zapis, ale ta brygada pomija ten obiekt</translation></message>
<message><source>%1 is missing</source><translation>brakuje: %1</translation></message>
<message><source>%1 is missing, so drives that the project lacks are estimated from their distance</source><translation>Brak pliku %1, więc przejazdy spoza projektu oszacowano z odległości</translation></message>
<message><source>%1 is more than %2 m from any road that a van can reach and leave, other than motorways and roads across water</source><translation>%1 leży ponad %2 m od każdej drogi, na którą samochód może wjechać i z której może wyjechać, nie licząc autostrad i dróg za wodą</translation></message>
<message><source>%1 is negative</source><translation>%1 jest ujemne</translation></message>
<message><source>%1 is not a whole number of crews</source><translation>%1 nie jest całkowitą liczbą ekip</translation></message>
<message><source>%1 is not from %2 to %3</source><translation>%1 nie mieści się w zakresie od %2 do %3</translation></message>
<message><source>%1 is not in the plan, at a cost of %2</source><translation>Punktu %1 nie ma w planie, co kosztuje %2</translation></message>
<message><source>%1 is open for %2 min, and its service takes %3 min</source><translation>Punkt %1 jest czynny przez %2 min, a obsługa trwa %3 min</translation></message>
<message><source>%1 is optional, and the plan is cheaper without it</source><translation>Punkt %1 jest opcjonalny, a plan bez niego jest tańszy</translation></message>
<message><source>%1 is outside the range from %2 to %3</source><translation>%1 jest poza zakresem od %2 do %3</translation></message>
<message><source>%1 is stranded: its goods are on %2, which is off</source><translation>%1 czeka bez obsługi: towar jest w pojeździe %2, który wycofano</translation></message>
<message><source>%1 jobs need %2 setup lines of three numbers, but %3 numbers follow</source><translation>liczba zadań %1 wymaga %2 wierszy przezbrojeń po trzy liczby, a liczb jest %3</translation></message>
<message><source>%1 km</source><translation>%1 km</translation></message>
<message><source>%1 km from %2</source><translation>%1 km od: %2</translation></message>
<message><source>%1 late</source><translation>%1 spóźnienia</translation></message>
<message><source>%1 leaves %2 at %3, before it arrives at %4</source><translation>%1 odjeżdża z punktu %2 o %3, przed przyjazdem o %4</translation></message>
<message><source>%1 leaves at %2, but may only leave from %3 to %4</source><translation>%1 wyjeżdża o %2, a może wyjechać tylko od %3 do %4</translation></message>
<message><source>%1 lies outside the extract</source><translation>%1 leży poza wycinkiem mapy</translation></message>
<message><source>%1 may be on duty for %2 min; its route takes %3 min</source><translation>%1 może pracować %2 min, a trasa trwa %3 min</translation></message>
<message><source>%1 min</source><translation>%1 min</translation></message>
<message><source>%1 min early</source><translation>%1 min za wcześnie</translation></message>
<message><source>%1 min late</source><translation>%1 min spóźnienia</translation></message>
<message><source>%1 must be a whole number from %2, but is %3</source><translation>%1 musi być liczbą całkowitą od %2, a wynosi %3</translation></message>
<message><source>%1 must begin its break by %2, and is not free until %3</source><translation>%1 musi zacząć przerwę do %2, a może dopiero o %3</translation></message>
<message><source>%1 must begin its break by %2, and takes none</source><translation>%1 musi zacząć przerwę do %2, a nie ma jej w planie</translation></message>
<message><source>%1 must hold %2 numbers</source><translation>%1 musi zawierać %2 %2{liczbę/liczby/liczb}</translation></message>
<message><source>%1 needs %2</source><translation>%1 wymaga: %2</translation></message>
<message><source>%1 needs a vehicle with %2, and there is none</source><translation>%1 wymaga pojazdu z cechą: %2, a takiego nie ma</translation></message>
<message><source>%1 needs a vehicle with %2, which %3 is not</source><translation>%1 wymaga pojazdu z cechą: %2, a %3 jej nie ma</translation></message>
<message><source>%1 needs goods from the depot, and no vehicle that could take them has a trip left</source><translation>%1 wymaga towaru z bazy, a żaden odpowiedni pojazd nie ma już kursu przed sobą</translation></message>
<message><source>%1 numbers do not make whole weighted-tardiness instances of 40, 50 or 100 jobs</source><translation>liczby (%1) nie tworzą pełnych instancji ważonych spóźnień z 40, 50 lub 100 zadaniami</translation></message>
<message><source>%1 of driving</source><translation>%1 jazdy</translation></message>
<message><source>%1 of the log's %2 rows cannot be read</source><translation>nie można odczytać %1 z %2 %2{wiersza/wierszy/wierszy} dziennika</translation></message>
<message><source>%1 on average</source><translation>%1 średnio</translation></message>
<message><source>%1 on disk is not as Steadyplan left it; another program may have changed it.</source><translation>Plik %1 na dysku różni się od zapisanego przez Steadyplan; mógł go zmienić inny program.</translation></message>
<message><source>%1 on duty, from %2 to %3</source><translation>%1 pracy, od %2 do %3</translation></message>
<message><source>%1 on paper</source><translation>%1 na papierze</translation></message>
<message><source>%1 on paper: %2 → %3</source><translation>%1 na papierze: %2 → %3</translation></message>
<message><source>%1 opens at %2; %3 gets there at %4 and may not wait</source><translation>Punkt %1 jest czynny od %2; %3 dociera tam o %4 i nie może czekać</translation></message>
<message><source>%1 reloads at %2, not at %3</source><translation>%1 doładowuje się w bazie %2, a nie %3</translation></message>
<message><source>%1 s; in the queue: %2</source><translation>%1 s; w kolejce: %2</translation></message>
<message><source>%1 starts on %2, and it is only %3 now</source><translation>%1: początek to %2, a teraz jest dopiero %3</translation></message>
<message><source>%1 takes %2 but is loaded with %3, for %4</source><translation>%1 ma ładowność %2, a wiezie %3 dla: %4</translation></message>
<message><source>%1 weighs more than any vehicle takes: %2 against %3</source><translation>Ładunek punktu %1 przekracza ładowność każdego pojazdu: %2 wobec %3</translation></message>
<message><source>%1 weighs more than any vehicle with %2 takes: %3 against %4</source><translation>Ładunek punktu %1 przekracza ładowność każdego pojazdu z cechą %2: %3 wobec %4</translation></message>
<message><source>%1 would cost %2 to serve, and leaving it out costs %3</source><translation>Obsługa punktu %1 kosztowałaby %2, a jego pominięcie kosztuje %3</translation></message>
<message><source>%1 – promises</source><translation>%1 – obiecane okna</translation></message>
<message><source>%1 – sheets</source><translation>%1 – karty</translation></message>
<message><source>%1% held</source><translation>Trafność %1%</translation></message>
<message><source>%1, because of its locked stops</source><translation>%1, z powodu jego zablokowanych punktów</translation></message>
<message><source>%1, because of the locked stops</source><translation>%1, z powodu zablokowanych punktów</translation></message>
<message><source>%1, branch %2</source><translation>%1, oddział %2</translation></message>
<message><source>%1, crew %2</source><translation>%1, ekipa %2</translation></message>
<message><source>%1, edited</source><translation>%1, zmieniony</translation></message>
<message><source>%1, head office</source><translation>%1, centrala</translation></message>
<message><source>%1, improved</source><translation>%1, ulepszony</translation></message>
<message><source>%1, line %2: %3</source><translation>%1, wiersz %2: %3</translation></message>
<message><source>%1, part %2 of %3</source><translation>%1, część %2 z %3</translation></message>
<message><source>%1: %2 instead of %3</source><translation>%1: %2 zamiast %3</translation></message>
<message><source>%1: %2 times the planned days on average, and over %3 times once in ten.</source><translation>%1: średnio %2 %2{raz/razy/razy/raza} tyle dni, ile planowano, a raz na dziesięć ponad %3 %3{raz/razy/razy/raza}.</translation></message>
<message><source>%1: Steadyplan cannot honour this, and would solve another problem without it</source><translation>%1: Steadyplan nie potrafi tego uwzględnić, a bez tego rozwiązywałby inne zadanie</translation></message>
<message><source>%1: cannot read: %2</source><translation>%1: nie można odczytać: %2</translation></message>
<message><source>%1: cannot write: %2</source><translation>%1: nie można zapisać: %2</translation></message>
<message><source>%1: expected a number from 0, found "%2"</source><translation>%1: oczekiwano liczby od 0, a jest „%2”</translation></message>
<message><source>%1: its delays were learned for another kind of project</source><translation>%1: te opóźnienia wyuczono dla innego rodzaju projektu</translation></message>
<message><source>%1: node %2 is given twice</source><translation>%1: węzeł %2 podano dwukrotnie</translation></message>
<message><source>%1: node %2 is not a depot</source><translation>%1: węzeł %2 nie jest bazą</translation></message>
<message><source>%1: not saved, as it could not be opened again: %2. Remove old plans, or split the project.</source><translation>%1: nie zapisano, bo pliku nie dałoby się ponownie otworzyć: %2. Usuń stare plany albo podziel projekt.</translation></message>
<message><source>%1: one crew fewer</source><translation>%1: o ekipę mniej</translation></message>
<message><source>%1: one crew more</source><translation>%1: o ekipę więcej</translation></message>
<message><source>%1: rows added: %2; already there: %3</source><translation>%1: dodane wiersze: %2; już obecne: %3</translation></message>
<message><source>%1: the ending names no format that can be written; use one of %2</source><translation>%1: rozszerzenie nie wskazuje formatu, który można zapisać; użyj jednego z: %2</translation></message>
<message><source>%1: the file is larger than the limit of %2 MB</source><translation>%1: plik przekracza limit %2 MB</translation></message>
<message><source>%1: there is no node %2</source><translation>%1: nie ma węzła %2</translation></message>
<message><source>%1: there is no such file</source><translation>%1: nie ma takiego pliku</translation></message>
<message><source>%1: there is no vehicle %2</source><translation>%1: nie ma pojazdu %2</translation></message>
<message><source>%1: this extract holds the map's history, with roads that are gone; get one of the present map</source><translation>%1: ten wycinek zawiera historię mapy, z drogami, których już nie ma; pobierz wycinek aktualnej mapy</translation></message>
<message><source>%1: this is a folder, not a file</source><translation>%1: to folder, a nie plik</translation></message>
<message><source>%1: this is not a whole .osm.pbf extract; it may be cut short or damaged (%2)</source><translation>%1: to nie jest cały wycinek .osm.pbf; może być ucięty lub uszkodzony (%2)</translation></message>
<message><source>%1: vehicle %2 is given twice</source><translation>%1: pojazd %2 podano dwa razy</translation></message>
<message><source>%1: vehicle %2 needs %3 numbers, not %4</source><translation>%1: pojazd %2 wymaga liczb: %3, a nie %4</translation></message>
<message><source>%1; grey is within noise</source><translation>%1; szare mieszczą się w granicach błędu</translation></message>
<message><source>%1; it costs %2 on average</source><translation>%1; średni koszt to %2</translation></message>
<message><source>%1–%2: a drive of 20 minutes takes %3</source><translation>%1–%2: przejazd 20-minutowy trwa %3 min</translation></message>
<message><source>&amp;Edit</source><translation>&amp;Edycja</translation></message>
<message><source>&amp;File</source><translation>&amp;Plik</translation></message>
<message><source>&amp;Help</source><translation>Pomo&amp;c</translation></message>
<message><source>&amp;Plan</source><translation>P&amp;lan</translation></message>
<message><source>&amp;Stop</source><translation>&amp;Zatrzymaj</translation></message>
<message><source>&amp;View</source><translation>&amp;Widok</translation></message>
<message><source>(break)</source><translation>(przerwa)</translation></message>
<message><source>(empty)</source><translation>(puste)</translation></message>
<message><source>(reload at %1)</source><translation>(doładunek: %1)</translation></message>
<message><source>--%1 must be a whole number</source><translation>--%1 musi być liczbą całkowitą</translation></message>
<message><source>--%1 must be from %2 to %3</source><translation>--%1 musi wynosić od %2 do %3</translation></message>
<message><source>--column %1: row %2 has no header “%3”</source><translation>--column %1: w wierszu %2 nie ma nagłówka „%3”</translation></message>
<message><source>--column %1: write FIELD=HEADER, where FIELD is one of %2</source><translation>--column %1: wpisz POLE=NAGŁÓWEK, gdzie POLE to jedno z: %2</translation></message>
<message><source>--column names a field of brigades, and there is no table of them</source><translation>--column wskazuje pole brygad, a nie ma ich tabeli</translation></message>
<message><source>--column names a field of vehicles or depots, and there is no table of them</source><translation>--column wskazuje pole pojazdów lub baz, a nie ma ich tabeli</translation></message>
<message><source>--kind %1 was asked for, but the file holds %2</source><translation>zażądano --kind %1, a plik zawiera %2</translation></message>
<message><source>--only-date applies only to tables</source><translation>--only-date dotyczy tylko tabel</translation></message>
<message><source>--sheet and --column apply only to tables</source><translation>--sheet i --column dotyczą tylko tabel</translation></message>
<message><source>1. Enter the data</source><translation>1. Wpisz dane</translation></message>
<message><source>2. Say how much times vary</source><translation>2. Określ, jak bardzo wahają się czasy</translation></message>
<message><source>3. Press Plan</source><translation>3. Naciśnij Planuj</translation></message>
<message><source>30 if empty</source><translation>Gdy puste: 30</translation></message>
<message><source>4. Look at the risk</source><translation>4. Oceń ryzyko</translation></message>
<message><source>5. Steer</source><translation>5. Popraw plan ręcznie</translation></message>
<message><source>6. Hand it out</source><translation>6. Przekaż plan wykonawcom</translation></message>
<message><source>7. Follow the day</source><translation>7. Śledź przebieg dnia</translation></message>
<message><source>8 times in 10</source><translation>8 razy na 10</translation></message>
<message><source>8 times in 10 it arrives from %1 to %2</source><translation>8 razy na 10 przyjazd od %1 do %2</translation></message>
<message><source>8 times in 10 it ends from %1 to %2</source><translation>8 razy na 10 koniec od %1 do %2</translation></message>
<message><source>9 times in 10 by %1</source><translation>9 razy na 10 do %1</translation></message>
<message><source>9 times in 10 done by %1</source><translation>9 razy na 10 gotowe do: %1</translation></message>
<message><source>90% ranges held %1 of the time on %2 works that the model had not seen.</source><translation>Przedziały 90% sprawdziły się w %1 przypadków na %2 %2{robocie, której/robotach, których/robotach, których} model nie widział.</translation></message>
<message><source>90% windows held %1 of the time on %2 stops that the model had not seen, and were %3 min wide on average.</source><translation>Okna 90% sprawdziły się w %1 przypadków w %2 %2{punkcie, którego/punktach, których/punktach, których} model nie widział, i miały średnio %3 min.</translation></message>
<message><source>; on average: %1 → %2</source><translation>; średnio: %1 → %2</translation></message>
<message><source>A branch is served only after its head office</source><translation>Oddział obsługuje się dopiero po jego centrali</translation></message>
<message><source>A break</source><translation>Przerwa</translation></message>
<message><source>A brigade never idles</source><translation>Brygada nie ma przestojów</translation></message>
<message><source>A brigade's pace</source><translation>Tempo brygady</translation></message>
<message><source>A courier's own wages are not counted.</source><translation>Płaca kuriera nie jest wliczona.</translation></message>
<message><source>A crew's own wages are not counted, but for the cost of its idle days.</source><translation>Płace ekipy nie są wliczone, poza kosztem jej przestojów.</translation></message>
<message><source>A crew's own wages are not counted.</source><translation>Płace ekipy nie są wliczone.</translation></message>
<message><source>A date, as in 2027-03-01, or working days from the start</source><translation>Data, np. 01.03.2027, albo dni robocze od początku</translation></message>
<message><source>A drive planned at %1 min takes %2 on average.</source><translation>Przejazd planowany na %1 min trwa średnio %2 min.</translation></message>
<message><source>A goal for each courier (Dutkiewicz, Kucharska)</source><translation>Cel dla każdego kuriera (Dutkiewicz, Kucharska)</translation></message>
<message><source>A goal for each free courier (Dutkiewicz, Kucharska)</source><translation>Cel dla każdego wolnego kuriera (Dutkiewicz, Kucharska)</translation></message>
<message><source>A later window, for a stop that opens again, as after lunch</source><translation>Kolejne okno punktu, który otwiera się ponownie, np. po przerwie obiadowej</translation></message>
<message><source>A lock is one order for all crews, and up to %1 they take the sites in different orders.</source><translation>Blokada to jedna kolejność dla wszystkich ekip, a do obiektu %1 biorą one obiekty w różnej kolejności.</translation></message>
<message><source>A minute of the longest duty costs</source><translation>Koszt minuty najdłuższej zmiany</translation></message>
<message><source>A minute's driving costs</source><translation>Koszt minuty jazdy</translation></message>
<message><source>A missed window</source><translation>Niedotrzymane okno</translation></message>
<message><source>A new day, with the same fleet and settings</source><translation>Nowy dzień, z tą samą flotą i ustawieniami</translation></message>
<message><source>A new plan for the rest</source><translation>Nowy plan na resztę pracy</translation></message>
<message><source>A new project</source><translation>Nowy projekt</translation></message>
<message><source>A new project with this fleet and these settings, for the next day's orders</source><translation>Nowy projekt z tą flotą i ustawieniami, na zamówienia z następnego dnia</translation></message>
<message><source>A route through %1 ends at %2 at the soonest, and the last shift ends at %3</source><translation>Trasa przez %1 kończy się najwcześniej o %2, a ostatnia zmiana o %3</translation></message>
<message><source>A route through %1 takes at least %2 min, and nobody may be on duty for over %3 min</source><translation>Trasa przez punkt %1 trwa co najmniej %2 min, a nikt nie może pracować dłużej niż %3 min</translation></message>
<message><source>A row for each brigade</source><translation>Wg brygad</translation></message>
<message><source>A row for each courier</source><translation>Wg kurierów</translation></message>
<message><source>A row for each crew</source><translation>Wg ekip</translation></message>
<message><source>A row for each customer</source><translation>Wg klientów</translation></message>
<message><source>A row for each site</source><translation>Wg obiektów</translation></message>
<message><source>A row for each stop</source><translation>Wg punktów</translation></message>
<message><source>A row for each vehicle</source><translation>Wg pojazdów</translation></message>
<message><source>A second plan that fits the data will show here.</source><translation>Tu pojawi się drugi plan pasujący do danych.</translation></message>
<message><source>A second window</source><translation>Drugie okno czasowe</translation></message>
<message><source>A sheet for each driver, courier or crew, and nothing else</source><translation>Karta dla każdego kierowcy, kuriera lub ekipy, i nic więcej</translation></message>
<message><source>A site diary with a row for each finished work will do: site, brigade, planned and actual days.</source><translation>Wystarczy dziennik budowy z wierszem na każdą ukończoną robotę: obiekt, brygada, dni planowane i rzeczywiste.</translation></message>
<message><source>A site is handed over by its P50 date 5 times in 10, and by its P80 date 8 times in 10.</source><translation>Obiekt zostaje oddany do daty P50 w 5 przypadkach na 10, a do daty P80 w 8 na 10.</translation></message>
<message><source>A site never waits</source><translation>Obiekt nie czeka</translation></message>
<message><source>A stop left out costs</source><translation>Koszt pominięcia punktu</translation></message>
<message><source>A stop takes %1 min on average, and one in ten over %2.</source><translation>Postój trwa średnio %1 min, a co dziesiąty ponad %2 min.</translation></message>
<message><source>A table of kilometres</source><translation>Tabela kilometrów</translation></message>
<message><source>A table of minutes</source><translation>Tabela minut</translation></message>
<message><source>A time written as 12±2 or 10/12/18 keeps its own range.</source><translation>Czas zapisany jako 12±2 lub 10/12/18 zachowuje własny zakres.</translation></message>
<message><source>A tracking export with a row for each stop will do: date, route, the place, and when the vehicle arrived and left.</source><translation>Wystarczy eksport z lokalizatora z wierszem na każdy postój: data, trasa, miejsce oraz godziny przyjazdu i odjazdu.</translation></message>
<message><source>A typical city</source><translation>Typowe miasto</translation></message>
<message><source>A vehicle and its driver's wages are not counted, as the project gives them no cost.</source><translation>Pojazd i płaca kierowcy nie są wliczone, bo projekt nie podaje ich kosztu.</translation></message>
<message><source>A vehicle and its driver's wages count only as far as its costs in the project say.</source><translation>Pojazd i płaca kierowcy są wliczone tylko w takim stopniu, w jakim ujmują je koszty w projekcie.</translation></message>
<message><source>A vehicle sets out when it is needed, and not only to wait at a closed door.</source><translation>Pojazd wyjeżdża wtedy, gdy jest potrzebny, a nie po to, by czekać pod zamkniętymi drzwiami.</translation></message>
<message><source>A work can only go to another crew of its own brigade.</source><translation>Robotę może przejąć tylko inna ekipa tej samej brygady.</translation></message>
<message><source>About %1 min of it is the fixed time of a stop.</source><translation>Około %1 min z tego to stały czas zatrzymania.</translation></message>
<message><source>About Steadyplan</source><translation>O programie Steadyplan</translation></message>
<message><source>Add</source><translation>Dodaj</translation></message>
<message><source>Add a site…</source><translation>Dodaj obiekt…</translation></message>
<message><source>Add a unit of load</source><translation>Dodaj jednostkę ładunku</translation></message>
<message><source>Add a unit of load…</source><translation>Dodaj jednostkę ładunku…</translation></message>
<message><source>Add an order…</source><translation>Dodaj punkt…</translation></message>
<message><source>Add branch</source><translation>Oddział</translation></message>
<message><source>Add brigade</source><translation>Dodaj brygadę</translation></message>
<message><source>Add courier</source><translation>Dodaj kuriera</translation></message>
<message><source>Add customer</source><translation>Dodaj klienta</translation></message>
<message><source>Add depot</source><translation>Dodaj bazę</translation></message>
<message><source>Add firm</source><translation>Dodaj firmę</translation></message>
<message><source>Add site</source><translation>Dodaj obiekt</translation></message>
<message><source>Add the times to a log</source><translation>Dopisz czasy do dziennika</translation></message>
<message><source>Add the times to a log…</source><translation>Dopisz czasy do dziennika…</translation></message>
<message><source>Add to the queue</source><translation>Dodaj do kolejki</translation></message>
<message><source>Add vehicle</source><translation>Dodaj pojazd</translation></message>
<message><source>Added to every drive, so that several orders at one door pay it once</source><translation>Doliczane do każdego przejazdu, więc raz na kilka zamówień pod jednym adresem</translation></message>
<message><source>Address</source><translation>Adres</translation></message>
<message><source>Addresses</source><translation>Adresy</translation></message>
<message><source>Advanced</source><translation>Zaawansowane</translation></message>
<message><source>Algorithm</source><translation>Algorytm</translation></message>
<message><source>All brigades</source><translation>Wszystkie brygady</translation></message>
<message><source>All dates, as one run</source><translation>Wszystkie daty razem</translation></message>
<message><source>All files</source><translation>Wszystkie pliki</translation></message>
<message><source>All of a day's drives vary together by %1, and those of one route by a further %2.</source><translation>Wszystkie przejazdy danego dnia wahają się wspólnie o %1, a przejazdy jednej trasy o dalsze %2.</translation></message>
<message><source>All of a project's works vary together by %1, and those of one brigade by a further %2.</source><translation>Wszystkie roboty projektu wahają się wspólnie o %1, a roboty jednej brygady o dalsze %2.</translation></message>
<message><source>All plans</source><translation>Wszystkie plany</translation></message>
<message><source>All windows</source><translation>Wszystkie okna</translation></message>
<message><source>All works</source><translation>Wszystkie roboty</translation></message>
<message><source>Allow for typical delays (assumed)</source><translation>Uwzględnij typowe opóźnienia (założone)</translation></message>
<message><source>Allow the way back</source><translation>Pozwól na powrót</translation></message>
<message><source>Allowing for delays</source><translation>Odporny na opóźnienia</translation></message>
<message><source>Also in place of the typed service times</source><translation>Także zamiast wpisanych czasów obsługi</translation></message>
<message><source>An early vehicle waits</source><translation>Pojazd czeka na otwarcie</translation></message>
<message><source>An order that no vehicle can serve does not hold up the rest. It is listed under Plans with the reason; mend the data, or drag it onto a route. Alt+Delete leaves the selected stop out, and Alt+Insert puts it in its best place. Totals has the kilometres, hours and costs of each plan and vehicle.</source><translation>Zamówienie, którego nie obsłuży żaden pojazd, nie wstrzymuje pozostałych. Trafia z podanym powodem na listę pod planami; popraw dane albo przeciągnij je na trasę. Alt+Delete pomija zaznaczony punkt, a Alt+Insert wstawia go w najlepsze miejsce. Zestawienie podaje kilometry, godziny i koszty każdego planu i pojazdu.</translation></message>
<message><source>Appearance</source><translation>Wygląd</translation></message>
<message><source>Apply</source><translation>Zastosuj</translation></message>
<message><source>Apply this row</source><translation>Zastosuj ten wiersz</translation></message>
<message><source>Apr</source><translation>kwi</translation></message>
<message><source>Are x and y degrees?</source><translation>Czy x i y to stopnie?</translation></message>
<message><source>Arrival, P%1</source><translation>Przyjazd, P%1</translation></message>
<message><source>Arrive</source><translation>Przyjazd</translation></message>
<message><source>Arrives at %1, after %2 min of driving</source><translation>Przyjazd o %1, po %2 min jazdy</translation></message>
<message><source>As a share of the time from the start of the day.</source><translation>Jako część czasu od początku dnia.</translation></message>
<message><source>As in 2027-03-01. Without it, days are only counted.</source><translation>Na przykład 01.03.2027. Bez daty dni są tylko liczone.</translation></message>
<message><source>As in 6:30, or 0:30 +1d for the next day; empty if always open</source><translation>Na przykład 6:30 albo 0:30 +1d dla następnego dnia; puste, gdy zawsze otwarte</translation></message>
<message><source>As in the last import.</source><translation>Jak w poprzednim imporcie.</translation></message>
<message><source>As in the last import; check that it serves these stops.</source><translation>Jak w poprzednim imporcie; sprawdź, czy ta baza obsługuje te punkty.</translation></message>
<message><source>As it is</source><translation>Bez zmian</translation></message>
<message><source>As it stands, %1</source><translation>Stan na: %1</translation></message>
<message><source>As likely as gains</source><translation>Symetryczne</translation></message>
<message><source>As logged. Delete takes it out.</source><translation>Czas zapisany. Klawisz Delete go usuwa.</translation></message>
<message><source>As the system</source><translation>Jak w systemie</translation></message>
<message><source>As written</source><translation>Jak w tabeli</translation></message>
<message><source>Ask next time</source><translation>Zapytaj następnym razem</translation></message>
<message><source>Assumed</source><translation>Założone</translation></message>
<message><source>At %1, %2 has begun and %3, which comes before it, is taken as still to do</source><translation>Obiekt %1: brygada %2 już zaczęła, a wcześniejszą robotę brygady %3 uznano za niewykonaną</translation></message>
<message><source>At %1, the work of %2 was begun by none of its present crews, and is counted with %3</source><translation>Na obiekcie %1 roboty brygady %2 nie zaczęła żadna z jej obecnych ekip; liczy się ją do: %3</translation></message>
<message><source>At 20%, a drive of 10 minutes takes 8 to 12 on two days out of three.</source><translation>Przy 20% przejazd 10-minutowy trwa od 8 do 12 minut w dwa dni na trzy.</translation></message>
<message><source>At 20%, a work of 10 days takes 8 to 12 in two cases out of three. A duration written as 12±2 or 10/12/18 keeps its own range.</source><translation>Przy 20% robota 10-dniowa trwa od 8 do 12 dni w dwóch przypadkach na trzy. Czas zapisany jako 12±2 lub 10/12/18 zachowuje własny zakres.</translation></message>
<message><source>At least one brigade is needed. Press Add.</source><translation>Potrzebna jest co najmniej jedna brygada. Naciśnij Dodaj.</translation></message>
<message><source>At least one courier is needed. Press Add.</source><translation>Potrzebny jest co najmniej jeden kurier. Naciśnij Dodaj.</translation></message>
<message><source>At least one vehicle is needed. Press Add.</source><translation>Potrzebny jest co najmniej jeden pojazd. Naciśnij Dodaj.</translation></message>
<message><source>At risk: %1</source><translation>Zagrożone: %1</translation></message>
<message><source>At the branch</source><translation>W oddziale</translation></message>
<message><source>Aug</source><translation>sie</translation></message>
<message><source>Available from</source><translation>Dostępna od</translation></message>
<message><source>Back at %1</source><translation>Powrót: %1</translation></message>
<message><source>Back by</source><translation>Powrót najpóźniej</translation></message>
<message><source>Bar the way back</source><translation>Zabroń powrotu</translation></message>
<message><source>Before setting out</source><translation>Przed wyruszeniem</translation></message>
<message><source>Begin the work</source><translation>Rozpocznij pracę</translation></message>
<message><source>Begin the work with this plan</source><translation>Rozpocznij pracę według tego planu</translation></message>
<message><source>Begins</source><translation>Zaczyna</translation></message>
<message><source>Begins as soon as it can, and does not wait for %1</source><translation>Zaczyna, gdy tylko może, i nie czeka do: %1</translation></message>
<message><source>Best so far, by each search's objective</source><translation>Najlepszy dotąd wynik, według celu każdego z obliczeń</translation></message>
<message><source>Block tolerance θ</source><translation>Tolerancja bloku θ</translation></message>
<message><source>Both costs lack the stops that are not served: %1.</source><translation>Oba koszty pomijają nieobsłużone punkty: %1.</translation></message>
<message><source>Both: paper and delays</source><translation>Oba: bez opóźnień i z nimi</translation></message>
<message><source>Break</source><translation>Przerwa</translation></message>
<message><source>Break (minutes)</source><translation>Przerwa (minuty)</translation></message>
<message><source>Break by</source><translation>Przerwa najpóźniej</translation></message>
<message><source>Break from</source><translation>Przerwa od</translation></message>
<message><source>Break on the way, from %1 to %2</source><translation>Przerwa po drodze, od %1 do %2</translation></message>
<message><source>Break until</source><translation>Koniec przerwy</translation></message>
<message><source>Break, from and to</source><translation>Przerwa od–do</translation></message>
<message><source>Breaks</source><translation>Przestoje</translation></message>
<message><source>Breeds orders, and improves each by tabu search (Bożejko, Hejducki, Rajba, Wodecki)</source><translation>Krzyżuje kolejności i ulepsza każdą metodą tabu (Bożejko, Hejducki, Rajba, Wodecki)</translation></message>
<message><source>Breeds orders, and mutates some (Bożejko, Hejducki, Rajba, Wodecki)</source><translation>Krzyżuje kolejności i niektóre mutuje (Bożejko, Hejducki, Rajba, Wodecki)</translation></message>
<message><source>Brigade</source><translation>Brygada</translation></message>
<message><source>Brigade %1</source><translation>Brygada %1</translation></message>
<message><source>Brigades</source><translation>Brygady</translation></message>
<message><source>Brigades and sites may wait</source><translation>Brygady i obiekty mogą czekać</translation></message>
<message><source>Brigades move from site to site, one trade after another.</source><translation>Brygady przechodzą z obiektu na obiekt, branża po branży.</translation></message>
<message><source>Brigades only</source><translation>Tylko brygady</translation></message>
<message><source>By closing time</source><translation>Według godzin zamknięcia</translation></message>
<message><source>By the first plan: %1</source><translation>Według pierwszego planu: %1</translation></message>
<message><source>By three-point estimates</source><translation>Według ocen trzypunktowych</translation></message>
<message><source>CSV of promises</source><translation>CSV obiecanych okien</translation></message>
<message><source>CSV schedule</source><translation>Harmonogram CSV</translation></message>
<message><source>Calendar</source><translation>Kalendarz</translation></message>
<message><source>Calendar id</source><translation>Identyfikator w kalendarzu</translation></message>
<message><source>Call</source><translation>Zadzwoń</translation></message>
<message><source>Call %1</source><translation>Zadzwoń: %1</translation></message>
<message><source>Called in</source><translation>Wezwanie</translation></message>
<message><source>Called in for %1, and does not begin sooner</source><translation>Wezwana na %1 i nie zaczyna wcześniej</translation></message>
<message><source>Cancel</source><translation>Anuluj</translation></message>
<message><source>Cancel the order</source><translation>Anuluj punkt</translation></message>
<message><source>Cancel the site</source><translation>Anuluj obiekt</translation></message>
<message><source>Cannot add to the log</source><translation>Nie można dopisać do dziennika</translation></message>
<message><source>Cannot export</source><translation>Nie można wyeksportować</translation></message>
<message><source>Cannot import</source><translation>Nie można zaimportować</translation></message>
<message><source>Cannot learn</source><translation>Nie można wyuczyć opóźnień</translation></message>
<message><source>Cannot load the log</source><translation>Nie można wczytać dziennika</translation></message>
<message><source>Cannot open</source><translation>Nie można otworzyć</translation></message>
<message><source>Cannot save</source><translation>Nie można zapisać</translation></message>
<message><source>Capacity</source><translation>Ładowność</translation></message>
<message><source>Chances rest on assumed delays.</source><translation>Szanse wynikają z założonych opóźnień.</translation></message>
<message><source>Chances rest on delays learned from %1, which is short, and on assumed ones.</source><translation>Szanse wynikają z opóźnień wyuczonych z krótkiego dziennika %1 oraz z założonych.</translation></message>
<message><source>Chances rest on delays learned from %1.</source><translation>Szanse wynikają z opóźnień wyuczonych z %1.</translation></message>
<message><source>Change %1</source><translation>Zmiana: %1</translation></message>
<message><source>Change in the mean cost</source><translation>Zmiana średniego kosztu</translation></message>
<message><source>Change in the mean finish</source><translation>Zmiana średniego terminu końca</translation></message>
<message><source>Change the service times</source><translation>Zmień czasy obsługi</translation></message>
<message><source>Change the working day</source><translation>Zmiana dnia pracy</translation></message>
<message><source>Chart</source><translation>Wykres</translation></message>
<message><source>Check what each column holds. A cell marked in red can be corrected here with a double click.</source><translation>Sprawdź, co zawiera każda kolumna. Komórkę zaznaczoną na czerwono poprawisz tu dwukrotnym kliknięciem.</translation></message>
<message><source>Check: %1</source><translation>Sprawdź: %1</translation></message>
<message><source>Choose the file…</source><translation>Wybierz plik…</translation></message>
<message><source>Choose the new orders</source><translation>Wybierz nowe zamówienia</translation></message>
<message><source>Choose…</source><translation>Wybierz…</translation></message>
<message><source>Clear cells</source><translation>Wyczyść komórki</translation></message>
<message><source>Clear the progress</source><translation>Wyczyść postęp</translation></message>
<message><source>Click where %1 is, or drag its pin there. Esc cancels.</source><translation>Kliknij miejsce, w którym jest %1, lub przeciągnij tam pinezkę. Esc anuluje.</translation></message>
<message><source>Click where the depot is. The wheel zooms.</source><translation>Kliknij miejsce, w którym jest baza. Kółko myszy przybliża i oddala.</translation></message>
<message><source>Close the project</source><translation>Zamknij projekt</translation></message>
<message><source>Closes</source><translation>Czynne do</translation></message>
<message><source>Closes %1</source><translation>Czynne do %1</translation></message>
<message><source>Collect</source><translation>Odbiór</translation></message>
<message><source>Column</source><translation>Kolumna</translation></message>
<message><source>Column %1</source><translation>Kolumna %1</translation></message>
<message><source>Columns</source><translation>Kolumny</translation></message>
<message><source>Come from</source><translation>Źródło</translation></message>
<message><source>Comma</source><translation>Przecinek</translation></message>
<message><source>Compare</source><translation>Porównanie</translation></message>
<message><source>Construction</source><translation>Budowa</translation></message>
<message><source>Construction with crews and handover dates</source><translation>Budowa z ekipami i terminami oddania</translation></message>
<message><source>Coordinates</source><translation>Współrzędne</translation></message>
<message><source>Copy</source><translation>Kopiuj</translation></message>
<message><source>Copy from a project…</source><translation>Kopiuj z projektu…</translation></message>
<message><source>Copy learned delays</source><translation>Kopiuj wyuczone opóźnienia</translation></message>
<message><source>Copy learned delays from a project</source><translation>Kopiuj wyuczone opóźnienia z projektu</translation></message>
<message><source>Copy the chart</source><translation>Kopiuj wykres</translation></message>
<message><source>Corrects where the selected place is. Dragging a stop changes only its route.</source><translation>Poprawia położenie zaznaczonego miejsca. Przeciągnięcie punktu zmienia tylko jego trasę.</translation></message>
<message><source>Cost</source><translation>Koszt</translation></message>
<message><source>Cost a day</source><translation>Koszt dnia</translation></message>
<message><source>Cost a km</source><translation>Koszt za km</translation></message>
<message><source>Cost a minute driven</source><translation>Koszt minuty jazdy</translation></message>
<message><source>Cost a minute on duty</source><translation>Koszt minuty pracy</translation></message>
<message><source>Cost of a late day</source><translation>Kara za dzień opóźnienia</translation></message>
<message><source>Cost of an idle day</source><translation>Koszt dnia przestoju</translation></message>
<message><source>Cost: %1 / %2 / %3</source><translation>Koszt: %1 / %2 / %3</translation></message>
<message><source>Costs for each minute</source><translation>Kosztuje za minutę</translation></message>
<message><source>Costs once</source><translation>Kosztuje raz</translation></message>
<message><source>Courier</source><translation>Kurier</translation></message>
<message><source>Courier %1</source><translation>Kurier %1</translation></message>
<message><source>Couriers</source><translation>Kurierzy</translation></message>
<message><source>Couriers call at a firm's head office before its branches.</source><translation>Kurierzy odwiedzają centralę firmy przed jej oddziałami.</translation></message>
<message><source>Couriers used</source><translation>Kurierzy w trasie</translation></message>
<message><source>Create the project</source><translation>Utwórz projekt</translation></message>
<message><source>Crew</source><translation>Ekipa</translation></message>
<message><source>Crews</source><translation>Ekipy</translation></message>
<message><source>Crews called in for another day: %1.</source><translation>Ekipy wezwane na inny dzień: %1.</translation></message>
<message><source>Critical</source><translation>Krytyczna</translation></message>
<message><source>Critical path</source><translation>Ścieżka krytyczna</translation></message>
<message><source>Cumulative curve</source><translation>Dystrybuanta</translation></message>
<message><source>Currency</source><translation>Waluta</translation></message>
<message><source>Customer</source><translation>Klient</translation></message>
<message><source>Customer %1</source><translation>Klient %1</translation></message>
<message><source>Customers</source><translation>Klienci</translation></message>
<message><source>Customers with a time of their own: %1. The slowest is %2, at %3 min.</source><translation>Klienci z własnym czasem: %1. Najdłużej trwa %2: %3 min.</translation></message>
<message><source>Customers: %1. Vehicles: %2. Depots: %3.</source><translation>%1 %1{klient/klientów/klientów}, %2 %2{pojazd/pojazdy/pojazdów}, %3 %3{baza/bazy/baz}.</translation></message>
<message><source>Cut</source><translation>Wytnij</translation></message>
<message><source>DEPOT_SECTION: a depot is needed</source><translation>DEPOT_SECTION: potrzebna jest baza</translation></message>
<message><source>DIMENSION: %1 is past the limit of %2 stops</source><translation>DIMENSION: %1 przekracza limit punktów (%2)</translation></message>
<message><source>DIMENSION: must be given, and be at least 1</source><translation>DIMENSION: trzeba podać, co najmniej 1</translation></message>
<message><source>DISTANCE: a route's length cannot be limited beside windows</source><translation>DISTANCE: przy oknach czasowych nie można ograniczyć długości trasy</translation></message>
<message><source>Dark</source><translation>Ciemny</translation></message>
<message><source>Data</source><translation>Dane</translation></message>
<message><source>Date</source><translation>Data</translation></message>
<message><source>Dates parted by commas</source><translation>Daty rozdzielone przecinkami</translation></message>
<message><source>Days at work</source><translation>Dni pracy</translation></message>
<message><source>Days idle</source><translation>Dni przestoju</translation></message>
<message><source>Days idle, of all crews</source><translation>Dni przestoju wszystkich ekip</translation></message>
<message><source>Days left</source><translation>Zostało dni</translation></message>
<message><source>Days until the end</source><translation>Dni do zakończenia</translation></message>
<message><source>Deadlock: courier %1 has the branch %2 before its head office %3</source><translation>Impas: kurier %1 ma oddział %2 przed jego centralą %3</translation></message>
<message><source>Deadlock: couriers %1 wait for each other for ever, since %2 needs its head office %3, which cannot be reached before it</source><translation>Impas: kurierzy %1 czekają na siebie bez końca, bo %2 wymaga centrali %3, do której nie da się dotrzeć wcześniej</translation></message>
<message><source>Dec</source><translation>gru</translation></message>
<message><source>Degrees east, as in 17.0385</source><translation>Stopnie długości wschodniej, np. 17,0385</translation></message>
<message><source>Degrees north, as in 51.1079</source><translation>Stopnie szerokości północnej, np. 51,1079</translation></message>
<message><source>Delays</source><translation>Opóźnienia</translation></message>
<message><source>Delays are</source><translation>Opóźnienia są</translation></message>
<message><source>Delete plan</source><translation>Usuń plan</translation></message>
<message><source>Delete rows</source><translation>Usuń wiersze</translation></message>
<message><source>Deliver</source><translation>Dostawa</translation></message>
<message><source>Delivered here, in the unit of the vehicles' capacity</source><translation>Dostarczany tutaj, w jednostce ładowności pojazdów</translation></message>
<message><source>Deliveries</source><translation>Dostawy</translation></message>
<message><source>Deliveries that learn from a log</source><translation>Dostawy uczące się z dziennika</translation></message>
<message><source>Deliveries with a mixed fleet</source><translation>Dostawy z mieszaną flotą</translation></message>
<message><source>Depot</source><translation>Baza</translation></message>
<message><source>Depot %1</source><translation>Baza %1</translation></message>
<message><source>Depots</source><translation>Bazy</translation></message>
<message><source>Detour</source><translation>Krętość dróg</translation></message>
<message><source>Discard</source><translation>Odrzuć</translation></message>
<message><source>Distance (km)</source><translation>Odległość (km)</translation></message>
<message><source>Drag a stop or a site on the timeline, in the schedule or onto a route on the map, or select it and press Alt with an arrow. Lock up to here keeps the beginning of a route as it is. Give to, in a stop's menu, or Lasso on the map hands stops to another vehicle.</source><translation>Przeciągnij punkt lub obiekt na osi czasu, w harmonogramie albo na trasę na mapie, lub zaznacz go i naciśnij Alt ze strzałką. Polecenie Zablokuj dotąd utrwala początek trasy. Przydziel do w menu punktu albo Lasso na mapie przekazuje punkty innemu pojazdowi.</translation></message>
<message><source>Drag one onto a route, or press Enter.</source><translation>Przeciągnij punkt na trasę lub naciśnij Enter.</translation></message>
<message><source>Draw a loop around stops, and choose who takes them. Or drag with Shift held.</source><translation>Obrysuj punkty i wybierz, kto je przejmie. Możesz też przeciągać z klawiszem Shift.</translation></message>
<message><source>Draw over the bars, or use the arrow keys. The typical city is assumed, not measured.</source><translation>Rysuj po słupkach albo użyj strzałek. Typowe miasto to założenie, nie pomiar.</translation></message>
<message><source>Drive (min)</source><translation>Jazda (min)</translation></message>
<message><source>Drives from %1 to %2 take %3 times as long as planned, against %4 at an ordinary hour.</source><translation>Przejazdy od %1 do %2 trwają %3 %3{raz/razy/razy/raza} tyle, ile planowano, wobec %4 o zwykłej porze.</translation></message>
<message><source>Drives take %1 times as long as planned, whatever the hour.</source><translation>Przejazdy trwają %1 %1{raz/razy/razy/raza} tyle, ile planowano, bez względu na porę.</translation></message>
<message><source>Drives were learned against other travel times than this project's, so only their rush hours and spread are used. Learn from the log again.</source><translation>Przejazdy wyuczono względem innych czasów jazdy niż w tym projekcie, więc używane są tylko godziny szczytu i rozrzut. Wyucz je z dziennika ponownie.</translation></message>
<message><source>Drives: %1. Days: %2.</source><translation>%1 %1{przejazd/przejazdy/przejazdów} z %2 %2{dnia/dni/dni}.</translation></message>
<message><source>Driving</source><translation>Jazda</translation></message>
<message><source>Drop a stop on a route to put it there. To correct where it is, choose Move this pin.</source><translation>Upuść punkt na trasę, aby go do niej wstawić. Aby poprawić jego położenie, wybierz Przesuń pinezkę.</translation></message>
<message><source>Due</source><translation>Termin</translation></message>
<message><source>Due (day)</source><translation>Termin (dzień)</translation></message>
<message><source>Due by %1</source><translation>Termin: %1</translation></message>
<message><source>Due by %1; on paper %2 late</source><translation>Termin: %1; spóźnienie na papierze: %2</translation></message>
<message><source>Duplicate rows</source><translation>Powiel wiersze</translation></message>
<message><source>Duration</source><translation>Czas trwania</translation></message>
<message><source>EDGE_WEIGHT_FORMAT: "%1" is not known</source><translation>EDGE_WEIGHT_FORMAT: nieznany format „%1”</translation></message>
<message><source>EDGE_WEIGHT_SECTION has %1 numbers; %2 for %3 nodes needs %4</source><translation>liczb w EDGE_WEIGHT_SECTION jest %1; %2 przy liczbie węzłów %3 wymaga %4</translation></message>
<message><source>EDGE_WEIGHT_TYPE: "%1" is not a type whose distances TSPLIB defines</source><translation>EDGE_WEIGHT_TYPE: „%1” nie jest typem, dla którego TSPLIB określa odległości</translation></message>
<message><source>Each drive</source><translation>Każdy przejazd</translation></message>
<message><source>Each free courier takes the nearest open stop</source><translation>Każdy wolny kurier bierze najbliższy dostępny punkt</translation></message>
<message><source>Each stop gets the narrowest window in which its visit begins so often. File, Export the promised windows writes them for a mail merge.</source><translation>Każdy punkt dostaje najwęższe okno, w którym wizyta zaczyna się tak często. Plik, Eksportuj obiecane okna zapisuje je do korespondencji seryjnej.</translation></message>
<message><source>Each vehicle that goes out has a fixed cost, at first that of two hours of driving.</source><translation>Każdy pojazd, który wyjeżdża, ma koszt stały, na początek równy dwóm godzinom jazdy.</translation></message>
<message><source>Each work</source><translation>Każda robota</translation></message>
<message><source>Earlier plans replaced: %1. Undo brings them back; a pinned plan always stays.</source><translation>Zastąpiono %1 %1{wcześniejszy plan/wcześniejsze plany/wcześniejszych planów}. Cofnięcie %1{go/je/je} przywraca; przypięty plan zawsze zostaje.</translation></message>
<message><source>Early (min)</source><translation>Za wcześnie (min)</translation></message>
<message><source>Early stops</source><translation>Zbyt wczesne wizyty</translation></message>
<message><source>Effort</source><translation>Czas obliczeń</translation></message>
<message><source>Empty for no limit</source><translation>Puste: bez limitu</translation></message>
<message><source>Empty for the start of the day</source><translation>Puste: początek dnia</translation></message>
<message><source>Encoding</source><translation>Kodowanie</translation></message>
<message><source>End at %1</source><translation>Koniec trasy: %1</translation></message>
<message><source>End of the route</source><translation>Koniec trasy</translation></message>
<message><source>Ends</source><translation>Koniec</translation></message>
<message><source>Ends at</source><translation>Baza końcowa</translation></message>
<message><source>Ends at %1 instead of %2</source><translation>Kończy o %1 zamiast o %2</translation></message>
<message><source>Ends on</source><translation>Koniec</translation></message>
<message><source>Ends on paper</source><translation>Koniec na papierze</translation></message>
<message><source>Ends on paper: %1</source><translation>Koniec na papierze: %1</translation></message>
<message><source>Equal crews of this trade, one of which does each site's work</source><translation>Jednakowe ekipy tej branży; robotę na każdym obiekcie wykonuje jedna z nich</translation></message>
<message><source>Every cell can be read.</source><translation>Wszystkie komórki dają się odczytać.</translation></message>
<message><source>Every chance shown now rests on the percentages under Delays, which are a guess. Steadyplan can learn the real delays from your own history, and show whether its promises would have held.</source><translation>Każda pokazana szansa wynika teraz z procentów na karcie Opóźnienia, a te są tylko przypuszczeniem. Steadyplan może nauczyć się prawdziwych opóźnień z Twojej historii i pokazać, czy jego obietnice by się sprawdziły.</translation></message>
<message><source>Every place with an address already has coordinates. Clear them to have it looked up.</source><translation>Każde miejsce z adresem ma już współrzędne. Wyczyść je, aby wyszukać adres.</translation></message>
<message><source>Everyone</source><translation>Wszyscy</translation></message>
<message><source>Everyone is back by</source><translation>Powrót najpóźniej o</translation></message>
<message><source>Example: a bakery's round</source><translation>Przykład: trasa piekarni</translation></message>
<message><source>Example: a housing estate</source><translation>Przykład: osiedle</translation></message>
<message><source>Example: a wholesaler's day</source><translation>Przykład: dzień hurtowni</translation></message>
<message><source>Example: city couriers</source><translation>Przykład: kurierzy miejscy</translation></message>
<message><source>Example: crews and handover dates</source><translation>Przykład: ekipy i terminy oddania</translation></message>
<message><source>Example: learning from a log</source><translation>Przykład: nauka z dziennika</translation></message>
<message><source>Examples</source><translation>Przykłady</translation></message>
<message><source>Excel workbook</source><translation>Skoroszyt Excela</translation></message>
<message><source>Expected</source><translation>Przyjazd</translation></message>
<message><source>Expected value as uncertainty rises</source><translation>Wartość oczekiwana przy rosnącej niepewności</translation></message>
<message><source>Expected. Type the real time here.</source><translation>Czas przewidywany. Wpisz tutaj rzeczywisty.</translation></message>
<message><source>Export routes for a phone…</source><translation>Eksportuj trasy na telefon…</translation></message>
<message><source>Export the data</source><translation>Eksport danych</translation></message>
<message><source>Export the data as a workbook…</source><translation>Eksportuj dane do skoroszytu…</translation></message>
<message><source>Export the plan</source><translation>Eksport planu</translation></message>
<message><source>Export the plan…</source><translation>Eksportuj plan…</translation></message>
<message><source>Export the promised windows</source><translation>Eksportuj obiecane okna</translation></message>
<message><source>Export the promised windows…</source><translation>Eksportuj obiecane okna…</translation></message>
<message><source>Export the sheets</source><translation>Eksportuj karty</translation></message>
<message><source>Export the sheets…</source><translation>Eksportuj karty…</translation></message>
<message><source>Exports with the same id update each other's events. Change it in a copy that is another job</source><translation>Eksporty o tym samym identyfikatorze aktualizują te same wydarzenia. Zmień go w kopii, która dotyczy innego zlecenia</translation></message>
<message><source>F5 plans, F6 improves, F7 plans again, Shift+F5 stops. Ctrl+1 to Ctrl+7 switch views. In a table, Insert adds a row, Ctrl+D fills down, Ctrl+F filters and Esc leaves it. On the map, a double click adds a stop, and Move this pin corrects where the selected one is.</source><translation>F5 planuje, F6 ulepsza, F7 przeplanowuje, Shift+F5 zatrzymuje. Ctrl+1 do Ctrl+7 przełączają widoki. W tabeli Insert dodaje wiersz, Ctrl+D wypełnia w dół, Ctrl+F filtruje, a Esc z niej wychodzi. Na mapie dwukrotne kliknięcie dodaje punkt, a Przesuń pinezkę poprawia położenie zaznaczonego.</translation></message>
<message><source>Feb</source><translation>lut</translation></message>
<message><source>Figures</source><translation>Wskaźniki</translation></message>
<message><source>File</source><translation>Plik</translation></message>
<message><source>Fill down</source><translation>Wypełnij w dół</translation></message>
<message><source>Fill in the tables on the left, then press Plan.</source><translation>Wypełnij tabele po lewej, potem naciśnij Planuj.</translation></message>
<message><source>Filter</source><translation>Filtr</translation></message>
<message><source>Find a stop or an address</source><translation>Znajdź punkt lub adres</translation></message>
<message><source>Find out</source><translation>Sprawdź</translation></message>
<message><source>Finding</source><translation>Wniosek</translation></message>
<message><source>Finds the best plan on paper and the best plan under delays, and shows which to trust. The examples are invented.</source><translation>Znajduje najlepszy plan na papierze i najlepszy przy opóźnieniach, i pokazuje, któremu ufać. Przykłady są fikcyjne.</translation></message>
<message><source>Finish</source><translation>Koniec</translation></message>
<message><source>Finish (day)</source><translation>Koniec (dzień)</translation></message>
<message><source>Finish on paper</source><translation>Koniec na papierze</translation></message>
<message><source>Finish, P%1</source><translation>Koniec, P%1</translation></message>
<message><source>Finish: %1 / %2 / %3 days</source><translation>Koniec: %1 / %2 / %3 %3{dzień/dni/dni/dnia}</translation></message>
<message><source>Firm</source><translation>Firma</translation></message>
<message><source>Firm %1</source><translation>Firma %1</translation></message>
<message><source>Firms</source><translation>Firmy</translation></message>
<message><source>Fixed cost</source><translation>Koszt stały</translation></message>
<message><source>Flowline</source><translation>Cyklogram</translation></message>
<message><source>Follow the clock</source><translation>Według zegara</translation></message>
<message><source>For</source><translation>Dla</translation></message>
<message><source>For a stop that opens more than once, as in 8:00-10:00, 14:00-16:00</source><translation>Dla punktu otwieranego kilka razy, np. 8:00-10:00, 14:00-16:00</translation></message>
<message><source>For each working day that a crew waits between its first work and its last. The plan then chooses the day on which to call each crew in, and a plan that allows for delays does so with them in mind. A real manager can keep that buffer, unlike the two rules without breaks, which know the future.</source><translation>Za każdy dzień roboczy, gdy ekipa czeka między pierwszą a ostatnią robotą. Plan wybiera wtedy dzień wezwania każdej ekipy, a plan uwzględniający opóźnienia bierze je przy tym pod uwagę. Taki bufor kierownik może naprawdę utrzymać, inaczej niż obie reguły bez przerw, które znają przyszłość.</translation></message>
<message><source>For several units, add a column for each, and one such as capacity (kg) for the vehicles</source><translation>Przy kilku jednostkach dodaj kolumnę dla każdej, a pojazdom kolumnę taką jak capacity (kg)</translation></message>
<message><source>Forecast error (%1)</source><translation>Błąd prognozy (%1)</translation></message>
<message><source>Forget</source><translation>Usuń</translation></message>
<message><source>Forget the learned delays</source><translation>Usuń wyuczone opóźnienia</translation></message>
<message><source>Found in %1: %2 (match: %3)</source><translation>Znaleziono w pliku %1: %2 (dopasowanie: %3)</translation></message>
<message><source>Fri</source><translation>pt.</translation></message>
<message><source>From</source><translation>Od</translation></message>
<message><source>From %1 to %2</source><translation>Od %1 do %2</translation></message>
<message><source>From here: %1</source><translation>Dalej: %1</translation></message>
<message><source>From leaving to the end of the route, as in 480 for eight hours; more is overtime</source><translation>Od wyjazdu do końca trasy, np. 480 dla ośmiu godzin; reszta to nadgodziny</translation></message>
<message><source>Fuel and wear for each kilometre</source><translation>Paliwo i zużycie na każdy kilometr</translation></message>
<message><source>Fullest</source><translation>Maks. ładunek</translation></message>
<message><source>GPX routes</source><translation>Trasy GPX</translation></message>
<message><source>Gantt chart</source><translation>Wykres Gantta</translation></message>
<message><source>GeoJSON routes</source><translation>Trasy GeoJSON</translation></message>
<message><source>Give %1 to:</source><translation>Kto przejmie: %1</translation></message>
<message><source>Give stops to %1</source><translation>Przydziel punkty: %1</translation></message>
<message><source>Give the depot its coordinates under Settings. You can then add stops by double-clicking the map.</source><translation>Podaj współrzędne bazy w Ustawieniach. Potem dodasz punkty dwukrotnym kliknięciem mapy.</translation></message>
<message><source>Give these stops (%1) to:</source><translation>Kto przejmie %1 %1{punkt/punkty/punktów}:</translation></message>
<message><source>Give to</source><translation>Przydziel do</translation></message>
<message><source>Given to %1: %2</source><translation>%1 przejmuje: %2</translation></message>
<message><source>Goods for %1</source><translation>Towar dla: %1</translation></message>
<message><source>Goods from</source><translation>Towar z punktu</translation></message>
<message><source>Goods from %1</source><translation>Towar od: %1</translation></message>
<message><source>Goods ready</source><translation>Towar gotowy</translation></message>
<message><source>Guessed</source><translation>Rozpoznane</translation></message>
<message><source>Guide</source><translation>Przewodnik</translation></message>
<message><source>Handover dates</source><translation>Terminy oddania</translation></message>
<message><source>Handovers</source><translation>Terminy oddania</translation></message>
<message><source>Handovers at risk</source><translation>Zagrożone terminy oddania</translation></message>
<message><source>Hands %1 to %2</source><translation>Oddaje punkt %1 (przejmuje %2)</translation></message>
<message><source>Hard rules broken</source><translation>Złamane twarde reguły</translation></message>
<message><source>Has</source><translation>Wyposażenie</translation></message>
<message><source>Head office</source><translation>Centrala</translation></message>
<message><source>Head office and branches</source><translation>Centrala i oddziały</translation></message>
<message><source>Head office of %1</source><translation>Centrala firmy %1</translation></message>
<message><source>Header in row</source><translation>Nagłówek w wierszu</translation></message>
<message><source>Held (%)</source><translation>Sprawdziło się (%)</translation></message>
<message><source>Hide what is done</source><translation>Ukryj to, co zrobione</translation></message>
<message><source>Histogram</source><translation>Histogram</translation></message>
<message><source>Holds</source><translation>Pewność</translation></message>
<message><source>Holidays</source><translation>Dni wolne</translation></message>
<message><source>Hours</source><translation>Godziny</translation></message>
<message><source>Hours on duty</source><translation>Godziny pracy</translation></message>
<message><source>House number</source><translation>Numer domu</translation></message>
<message><source>How full each vehicle is, in its fullest unit</source><translation>Zapełnienie każdego pojazdu, w jednostce najbliższej limitu</translation></message>
<message><source>How long the break lasts</source><translation>Ile trwa przerwa</translation></message>
<message><source>How many</source><translation>Liczba pojazdów</translation></message>
<message><source>How many moves stay barred (one for each customer, or for every two sites)</source><translation>Ile ruchów pozostaje zabronionych (jeden na klienta lub na dwa obiekty)</translation></message>
<message><source>How many times longer driving takes at each time of day</source><translation>Ile razy dłużej trwa jazda o każdej porze dnia</translation></message>
<message><source>How much times vary</source><translation>Jak bardzo wahają się czasy</translation></message>
<message><source>How much times vary (%)</source><translation>Wahania czasów (%)</translation></message>
<message><source>How much worse is a plan than one made with hindsight?</source><translation>O ile plan jest gorszy od ułożonego po fakcie?</translation></message>
<message><source>How often a promised window must hold</source><translation>Jak często obiecane okno ma być dotrzymane</translation></message>
<message><source>How often critical</source><translation>Jak często krytyczny</translation></message>
<message><source>How often the forecasts held</source><translation>Jak często prognozy się sprawdzały</translation></message>
<message><source>How to fill it in</source><translation>Jak wypełnić</translation></message>
<message><source>Id</source><translation>Id</translation></message>
<message><source>Ideal</source><translation>Ideał</translation></message>
<message><source>Idle before (days)</source><translation>Przestój przed (dni)</translation></message>
<message><source>Idle crews</source><translation>Przestoje ekip</translation></message>
<message><source>If all goes to plan</source><translation>Gdy wszystko idzie gładko</translation></message>
<message><source>If another crew has taken this work, type its number here.</source><translation>Jeśli tę robotę wzięła inna ekipa, wpisz tu jej numer.</translation></message>
<message><source>If early</source><translation>Gdy za wcześnie</translation></message>
<message><source>If late</source><translation>Gdy za późno</translation></message>
<message><source>If left out</source><translation>Kara za pominięcie</translation></message>
<message><source>If this were certain</source><translation>Gdyby to było pewne</translation></message>
<message><source>Import</source><translation>Importuj</translation></message>
<message><source>Import %1</source><translation>Import: %1</translation></message>
<message><source>Import a fleet</source><translation>Import floty</translation></message>
<message><source>Import a fleet…</source><translation>Importuj flotę…</translation></message>
<message><source>Import a spreadsheet</source><translation>Import arkusza</translation></message>
<message><source>Import a spreadsheet…</source><translation>Importuj arkusz…</translation></message>
<message><source>Import and plan</source><translation>Importuj i zaplanuj</translation></message>
<message><source>Import as</source><translation>Importuj jako</translation></message>
<message><source>Import copied cells…</source><translation>Importuj skopiowane komórki…</translation></message>
<message><source>Improve</source><translation>Ulepsz</translation></message>
<message><source>Improve this plan</source><translation>Ulepsz ten plan</translation></message>
<message><source>In %1 of %2 scenarios hindsight costs nothing; those give no percentage.</source><translation>W %1 z %2 scenariuszy plan ułożony po fakcie nic nie kosztuje; pominięto je w procentach.</translation></message>
<message><source>In all: %1</source><translation>Razem: %1</translation></message>
<message><source>In no route until you plan again: %1</source><translation>Poza trasami, dopóki nie zaplanujesz ponownie: %1</translation></message>
<message><source>In place of the cost under Settings; empty for that one</source><translation>Zamiast kosztu z Ustawień; puste oznacza tamten koszt</translation></message>
<message><source>In strong colour, what differs: %1 of %2</source><translation>Mocnym kolorem to, co się różni: %1 z %2</translation></message>
<message><source>In the worst tenth of cases it costs %1 against %2.</source><translation>W najgorszych 10% przypadków kosztuje %1 wobec %2.</translation></message>
<message><source>In the worst tenth of cases it loses most to: %1.</source><translation>W najgorszych 10% przypadków największe opóźnienie powodują: %1.</translation></message>
<message><source>In the worst tenth of cases, though, “%1” does better: %2 against %3.</source><translation>Jednak w najgorszych 10% przypadków lepiej wypada „%1”: %2 wobec %3.</translation></message>
<message><source>In this plan: %1</source><translation>W tym planie: %1</translation></message>
<message><source>In use; clear it first to hide it</source><translation>W użyciu; aby ukryć, najpierw wyczyść</translation></message>
<message><source>Inserts the longest sites first (Nawaz, Enscore, Ham)</source><translation>Wstawia najpierw najdłuższe obiekty (Nawaz, Enscore, Ham)</translation></message>
<message><source>Is called in for %1</source><translation>Wezwanie na: %1</translation></message>
<message><source>Is called in for %1 instead of %2</source><translation>Wezwanie na: %1 zamiast %2</translation></message>
<message><source>Is not allowed</source><translation>Jest niedozwolone</translation></message>
<message><source>Is the depot</source><translation>Czy baza</translation></message>
<message><source>It ends by %1 on paper, and by %2 in 80 cases out of 100.</source><translation>Koniec na papierze: %1; w 80 przypadkach na 100 najpóźniej: %2.</translation></message>
<message><source>It has a plan that keeps the hard rules, and none was found for the project as it is.</source><translation>Ma plan spełniający twarde reguły, a dla projektu bez zmian takiego nie znaleziono.</translation></message>
<message><source>It is %1 min early even on paper.</source><translation>Już na papierze jest %1 min za wcześnie.</translation></message>
<message><source>It is %1 min late even on paper.</source><translation>Już na papierze jest %1 min spóźnienia.</translation></message>
<message><source>It is better in %1 %1{case/cases} out of 100, and worse in %2.</source><translation>Jest lepszy w %1 %1{przypadku/przypadkach/przypadkach} na 100, a gorszy w %2.</translation></message>
<message><source>It is better on %1 %1{day/days} out of 100, and worse on %2.</source><translation>Jest lepszy w %1 %1{dniu/dniach/dniach} na 100, a gorszy w %2.</translation></message>
<message><source>It is in its best place already.</source><translation>Ten punkt jest już w najlepszym miejscu.</translation></message>
<message><source>It is kept as an address, to be looked up in real streets or put on the map.</source><translation>Adres zostanie zachowany; można go potem wyszukać na mapie dróg lub wskazać na mapie.</translation></message>
<message><source>It makes no difference.</source><translation>To niczego nie zmienia.</translation></message>
<message><source>Iterations</source><translation>Iteracje</translation></message>
<message><source>Its crews do no work before this day</source><translation>Jej ekipy nie pracują przed tym dniem</translation></message>
<message><source>Its gains are rarer than its losses, but larger.</source><translation>Zyskuje rzadziej, niż traci, ale więcej.</translation></message>
<message><source>Jan</source><translation>sty</translation></message>
<message><source>Jul</source><translation>lip</translation></message>
<message><source>Jun</source><translation>cze</translation></message>
<message><source>Keep the old one</source><translation>Zostaw stary</translation></message>
<message><source>Keys</source><translation>Klawisze</translation></message>
<message><source>Kilometres</source><translation>Kilometry</translation></message>
<message><source>Kilometres come from</source><translation>Źródło kilometrów</translation></message>
<message><source>Kilometres from each row to each column</source><translation>Kilometry z każdego wiersza do każdej kolumny</translation></message>
<message><source>Kilometres to %1</source><translation>Kilometry do: %1</translation></message>
<message><source>Kind</source><translation>Rodzaj</translation></message>
<message><source>Language</source><translation>Język</translation></message>
<message><source>Lasso</source><translation>Lasso</translation></message>
<message><source>Late</source><translation>Spóźnienia</translation></message>
<message><source>Late (days)</source><translation>Spóźnienie (dni)</translation></message>
<message><source>Late (min)</source><translation>Spóźnienie (min)</translation></message>
<message><source>Late handovers</source><translation>Opóźnione oddania</translation></message>
<message><source>Late in any plan: %1</source><translation>Spóźnienie w każdym planie: %1</translation></message>
<message><source>Late on paper (days)</source><translation>Spóźnienie na papierze (dni)</translation></message>
<message><source>Late on paper: %1</source><translation>Spóźnienia na papierze: %1</translation></message>
<message><source>Late stops</source><translation>Spóźnienia</translation></message>
<message><source>Latitude</source><translation>Szer. geogr.</translation></message>
<message><source>Latitude and longitude</source><translation>Szerokość i długość geogr.</translation></message>
<message><source>Learn from %1</source><translation>Wyucz z %1</translation></message>
<message><source>Learn from a log</source><translation>Wyucz z dziennika</translation></message>
<message><source>Learn from a log…</source><translation>Wyucz z dziennika…</translation></message>
<message><source>Learned</source><translation>Wyuczone</translation></message>
<message><source>Learned delays are in use, and stand in for these settings wherever the log covers them. Risk → Your history shows them, and switches them off.</source><translation>Używane są wyuczone opóźnienia; zastępują te ustawienia we wszystkim, co obejmuje dziennik. Można je obejrzeć i wyłączyć w Ryzyko → Twoja historia.</translation></message>
<message><source>Learned from %1, %2 to %3.</source><translation>Wyuczone z %1, od %2 do %3.</translation></message>
<message><source>Learned from %1.</source><translation>Wyuczone z %1.</translation></message>
<message><source>Least variable</source><translation>Najbardziej przewidywalny</translation></message>
<message><source>Leave</source><translation>Odjazd</translation></message>
<message><source>Leave as late as is safe</source><translation>Wyjeżdżaj najpóźniej, jak to bezpieczne</translation></message>
<message><source>Leave at</source><translation>Wyjazd o</translation></message>
<message><source>Leave out %1</source><translation>Pomiń: %1</translation></message>
<message><source>Leave out of this plan</source><translation>Pomiń w tym planie</translation></message>
<message><source>Leaves</source><translation>Wyjazd</translation></message>
<message><source>Leaves %1</source><translation>Wyjazd: %1</translation></message>
<message><source>Leaves %1 at %2</source><translation>Wyjazd (%1) o %2</translation></message>
<message><source>Leaves %1 at %2 with a load of %3</source><translation>Wyjazd (%1) o %2 z ładunkiem %3</translation></message>
<message><source>Leaves at %1</source><translation>Wyjeżdża o %1</translation></message>
<message><source>Leaves by</source><translation>Wyjazd najpóźniej</translation></message>
<message><source>Leaves out %1</source><translation>Pomija punkt %1</translation></message>
<message><source>Left out, and so on no sheet: %1.</source><translation>Pominięte, więc nie ma ich na żadnej karcie: %1.</translation></message>
<message><source>Left out: %1</source><translation>Pominięte: %1</translation></message>
<message><source>Lets it go back and load again, which takes this long; empty for one trip a day</source><translation>Pozwala wrócić po kolejny ładunek, co trwa tyle minut; puste oznacza jeden kurs dziennie</translation></message>
<message><source>Lets plans leave out any stop at this price; empty if every stop must be served</source><translation>Pozwala pominąć dowolny punkt za tę cenę; puste, jeśli trzeba obsłużyć każdy</translation></message>
<message><source>Lets plans leave this stop out at this price; empty for the rule under Settings</source><translation>Pozwala pominąć ten punkt za tę cenę; puste oznacza regułę z Ustawień</translation></message>
<message><source>Lets the plan choose a departure up to this time, so that it does not set out only to wait</source><translation>Pozwala opóźnić wyjazd najwyżej do tej godziny, aby pojazd nie wyruszał tylko po to, by czekać</translation></message>
<message><source>Light</source><translation>Jasny</translation></message>
<message><source>Living street</source><translation>Strefa zamieszkania</translation></message>
<message><source>Load</source><translation>Ładunek</translation></message>
<message><source>Load at %1 by %2, in this order: the last stop goes in first.</source><translation>Załadunek (%1) do %2, w tej kolejności: najpierw towar dla ostatniego punktu.</translation></message>
<message><source>Load log</source><translation>Dziennik</translation></message>
<message><source>Load the log so far</source><translation>Wczytaj dotychczasowy dziennik</translation></message>
<message><source>Load the log so far…</source><translation>Wczytaj dotychczasowy dziennik…</translation></message>
<message><source>Loaded</source><translation>Załadowano</translation></message>
<message><source>Loading list</source><translation>Lista załadunku</translation></message>
<message><source>Loading list, trip %1 of %2</source><translation>Lista załadunku, kurs %1 z %2</translation></message>
<message><source>Loads in %1</source><translation>Jednostka: %1</translation></message>
<message><source>Loads without a unit</source><translation>Ładunki bez jednostki</translation></message>
<message><source>Local road</source><translation>Droga lokalna</translation></message>
<message><source>Lock up to %1</source><translation>Blokada do: %1</translation></message>
<message><source>Lock up to here</source><translation>Zablokuj dotąd</translation></message>
<message><source>Locked first</source><translation>Zablokowany początek</translation></message>
<message><source>Locked in another route: %1</source><translation>Zablokowane na innej trasie: %1</translation></message>
<message><source>Locked up to %1. Planning again keeps that part.</source><translation>Zablokowano do: %1. Ponowne planowanie zachowa tę część.</translation></message>
<message><source>Log %1</source><translation>Zapisz czas: %1</translation></message>
<message><source>Long, 2 min</source><translation>Długo, 2 min</translation></message>
<message><source>Longest duty (minutes)</source><translation>Maks. czas pracy (minuty)</translation></message>
<message><source>Longitude</source><translation>Dł. geogr.</translation></message>
<message><source>Look up addresses</source><translation>Wyszukaj adresy</translation></message>
<message><source>Looking it up in %1…</source><translation>Wyszukiwanie w pliku %1…</translation></message>
<message><source>Main road</source><translation>Droga główna</translation></message>
<message><source>Make a plan</source><translation>Ułóż plan</translation></message>
<message><source>Map</source><translation>Mapa</translation></message>
<message><source>Map of the places that are probably wrong</source><translation>Mapa punktów, które są prawdopodobnie błędne</translation></message>
<message><source>Map of the stops: click where the depot is</source><translation>Mapa punktów: kliknij miejsce, w którym jest baza</translation></message>
<message><source>Maps</source><translation>Mapy</translation></message>
<message><source>Mar</source><translation>mar</translation></message>
<message><source>Match</source><translation>Dopasowanie</translation></message>
<message><source>May</source><translation>maj</translation></message>
<message><source>Mean</source><translation>Średnia</translation></message>
<message><source>Mean better by</source><translation>Średnia lepsza o</translation></message>
<message><source>Mean cost</source><translation>Średni koszt</translation></message>
<message><source>Meaning</source><translation>Znaczenie</translation></message>
<message><source>Measure</source><translation>Zmierz</translation></message>
<message><source>Meets the target (%)</source><translation>Osiąga cel (%)</translation></message>
<message><source>Meets the target date (%)</source><translation>Dotrzymuje terminu docelowego (%)</translation></message>
<message><source>Meets the target, %1</source><translation>Osiąga cel, %1</translation></message>
<message><source>Microsoft Project XML</source><translation>Microsoft Project XML</translation></message>
<message><source>Minor road</source><translation>Droga podrzędna</translation></message>
<message><source>Minutes</source><translation>Minuty</translation></message>
<message><source>Minutes from each row to each column</source><translation>Minuty z każdego wiersza do każdej kolumny</translation></message>
<message><source>Minutes late</source><translation>Minuty spóźnień</translation></message>
<message><source>Minutes of driving</source><translation>Minuty jazdy</translation></message>
<message><source>Minutes of driving: %1 → %2</source><translation>Minuty jazdy: %1 → %2</translation></message>
<message><source>Minutes to %1</source><translation>Minuty do: %1</translation></message>
<message><source>Missed windows a day: %1</source><translation>Niedotrzymane okna dziennie: %1</translation></message>
<message><source>Mon</source><translation>pon.</translation></message>
<message><source>More</source><translation>Więcej</translation></message>
<message><source>More rows for the open project</source><translation>Dodatkowe wiersze otwartego projektu</translation></message>
<message><source>More settings</source><translation>Więcej ustawień</translation></message>
<message><source>More vehicles for the open project</source><translation>Kolejne pojazdy otwartego projektu</translation></message>
<message><source>Motorway</source><translation>Autostrada</translation></message>
<message><source>Move %1</source><translation>Przeniesienie: %1</translation></message>
<message><source>Move down</source><translation>W dół</translation></message>
<message><source>Move earlier</source><translation>Przenieś wcześniej</translation></message>
<message><source>Move later</source><translation>Przenieś później</translation></message>
<message><source>Move this pin</source><translation>Przesuń pinezkę</translation></message>
<message><source>Move to the route above</source><translation>Przenieś na trasę wyżej</translation></message>
<message><source>Move to the route below</source><translation>Przenieś na trasę niżej</translation></message>
<message><source>Move up</source><translation>W górę</translation></message>
<message><source>Moved too, to keep pairs together: %1</source><translation>Przeniesione także, aby nie rozdzielać par: %1</translation></message>
<message><source>Mutation</source><translation>Mutacja</translation></message>
<message><source>Name</source><translation>Nazwa</translation></message>
<message><source>Name the unit of load…</source><translation>Nazwij jednostkę ładunku…</translation></message>
<message><source>Navigate</source><translation>Nawiguj</translation></message>
<message><source>Needs</source><translation>Wymaga</translation></message>
<message><source>Needs and equipment</source><translation>Wymagania i wyposażenie</translation></message>
<message><source>Needs no break</source><translation>Nie potrzebuje przerwy</translation></message>
<message><source>Neither plan keeps the hard rules; they are the least bad that were found.</source><translation>Żaden plan nie spełnia twardych reguł; to najmniej złe ze znalezionych.</translation></message>
<message><source>New</source><translation>Nowy</translation></message>
<message><source>Nine times in ten it is finished by %1.</source><translation>Dziewięć razy na dziesięć kończy się do: %1.</translation></message>
<message><source>Nine times in ten it is reached by %1.</source><translation>Dziewięć razy na dziesięć przyjazd następuje do %1.</translation></message>
<message><source>No</source><translation>Nie</translation></message>
<message><source>No better order was found for %1.</source><translation>%1: nie znaleziono lepszej kolejności.</translation></message>
<message><source>No better plan was found.</source><translation>Nie znaleziono lepszego planu.</translation></message>
<message><source>No blocks</source><translation>Bez bloków</translation></message>
<message><source>No change gains more than noise.</source><translation>Żadna zmiana nie daje zysku większego niż błąd obliczeń.</translation></message>
<message><source>No change is worth making.</source><translation>Żadna zmiana się nie opłaca.</translation></message>
<message><source>No clear loss comes of: %1.</source><translation>Bez wyraźnej straty: %1.</translation></message>
<message><source>No customers yet. Press Add, paste rows from a spreadsheet, or double-click the map.</source><translation>Nie ma jeszcze klientów. Naciśnij Dodaj, wklej wiersze z arkusza albo kliknij dwukrotnie mapę.</translation></message>
<message><source>No firms yet. Press Add firm for a head office, then Add branch for each of its branches.</source><translation>Nie ma jeszcze firm. Naciśnij Dodaj firmę, aby wpisać centralę, potem Oddział, aby dodać każdy z jej oddziałów.</translation></message>
<message><source>No longer fits: %1</source><translation>Już nie pasuje: %1</translation></message>
<message><source>No padding that was tried beats the plan on paper.</source><translation>Żaden z wypróbowanych zapasów czasu nie daje planu lepszego niż plan na papierze.</translation></message>
<message><source>No plan can meet the hard rules. In the least bad one found:</source><translation>Żaden plan nie może spełnić twardych reguł. W najmniej złym ze znalezionych:</translation></message>
<message><source>No plan can meet the hard rules:</source><translation>Żaden plan nie może spełnić twardych reguł:</translation></message>
<message><source>No plan that keeps the hard rules was found in any of these.</source><translation>W żadnym wariancie nie znaleziono planu spełniającego twarde reguły.</translation></message>
<message><source>No plan was found that keeps the hard rules. In the least bad one: %1</source><translation>Nie znaleziono planu spełniającego twarde reguły. W najmniej złym: %1</translation></message>
<message><source>No plan was found that meets the hard rules. In the least bad one:</source><translation>Nie znaleziono planu spełniającego twarde reguły. W najmniej złym:</translation></message>
<message><source>No plans yet. Press Plan.</source><translation>Nie ma jeszcze planów. Naciśnij Planuj.</translation></message>
<message><source>No position yet: %1. Type it here, or afterwards put the stop on the map or have its address looked up in real streets.</source><translation>Jeszcze bez położenia: %1. Wpisz je tutaj albo później wskaż punkt na mapie lub wyszukaj jego adres na mapie dróg.</translation></message>
<message><source>No row matches the filter.</source><translation>Żaden wiersz nie pasuje do filtra.</translation></message>
<message><source>No site is late on paper</source><translation>Na papierze żaden obiekt nie jest spóźniony</translation></message>
<message><source>No sites yet. List the trades under Brigades, then press Add or paste rows from a spreadsheet.</source><translation>Nie ma jeszcze obiektów. Wpisz branże na karcie Brygady, potem naciśnij Dodaj lub wklej wiersze z arkusza.</translation></message>
<message><source>No stop is late on paper</source><translation>Na papierze nie ma spóźnień</translation></message>
<message><source>No sure match. Choose one, or it is kept as an address, to be placed later.</source><translation>Brak pewnego dopasowania. Wybierz jedno albo zostaw adres do późniejszego umiejscowienia.</translation></message>
<message><source>No time varies in this project, so every day is the same. Say how much they vary under Delays.</source><translation>W tym projekcie żaden czas się nie waha, więc każdy dzień jest taki sam. Wahania określisz na karcie Opóźnienia.</translation></message>
<message><source>No time varies in this project, so one plan is enough. Say how much they vary under Delays.</source><translation>W tym projekcie żaden czas się nie waha, więc wystarczy jeden plan. Wahania określisz na karcie Opóźnienia.</translation></message>
<message><source>No time varies in this project, so the windows allow for no delay.</source><translation>W tym projekcie żaden czas nie jest zmienny, więc okna nie uwzględniają opóźnień.</translation></message>
<message><source>No vehicle has room for %1 in all units at once</source><translation>Żaden pojazd nie pomieści zamówienia %1 we wszystkich jednostkach naraz</translation></message>
<message><source>No window within the opening hours holds with %1 confidence for: %2.</source><translation>Żadnego okna w godzinach otwarcia nie da się dotrzymać z pewnością %1 dla: %2.</translation></message>
<message><source>No window within the opening hours holds with %1 confidence; %2 does.</source><translation>Żadnego okna w godzinach otwarcia nie da się dotrzymać z pewnością %1; da się dotrzymać okna %2.</translation></message>
<message><source>No work begins here before this day</source><translation>Żadna robota nie zaczyna się tu przed tym dniem</translation></message>
<message><source>No.</source><translation>Nr</translation></message>
<message><source>None</source><translation>Brak</translation></message>
<message><source>None found.</source><translation>Nie znaleziono.</translation></message>
<message><source>Normal, 5 s</source><translation>Zwykle, 5 s</translation></message>
<message><source>Not found in %1.</source><translation>Nie znaleziono w pliku %1.</translation></message>
<message><source>Not possible, as %1: %2.</source><translation>Niemożliwe, bo %1: %2.</translation></message>
<message><source>Not served</source><translation>Nieobsłużone</translation></message>
<message><source>Not served, and not in the cost</source><translation>Nieobsłużone, poza kosztem</translation></message>
<message><source>Not served, and not in the cost: %1</source><translation>Nieobsłużone, poza kosztem: %1</translation></message>
<message><source>Not served, and not in the cost: %1 → %2</source><translation>Nieobsłużone, poza kosztem: %1 → %2</translation></message>
<message><source>Not used</source><translation>Nieużywana</translation></message>
<message><source>Note</source><translation>Uwagi</translation></message>
<message><source>Notes</source><translation>Uwagi</translation></message>
<message><source>Notes for the driver</source><translation>Uwagi dla kierowcy</translation></message>
<message><source>Nothing was found for “%1”.</source><translation>Nic nie znaleziono dla „%1”.</translation></message>
<message><source>Nov</source><translation>lis</translation></message>
<message><source>Now</source><translation>Teraz</translation></message>
<message><source>Now and then long</source><translation>Czasem bardzo długie</translation></message>
<message><source>Objective</source><translation>Cel</translation></message>
<message><source>Oct</source><translation>paź</translation></message>
<message><source>Of %1 %1{project/projects}, %2 stayed within their learned P80 of working days in all, and %3 within the assumed one.</source><translation>Na %1 %1{budowę/budowy/budów} w wyuczonym P80 sumy dni roboczych %2{zmieściła/zmieściły/zmieściło} się %2, a w założonym %3.</translation></message>
<message><source>Of each vehicle, as in 40, or 1200 kg, 8 pallets</source><translation>Każdego pojazdu, np. 40 albo 1200 kg, 8 palet</translation></message>
<message><source>On average %1 worse than a plan made with hindsight</source><translation>Średnio o %1 gorzej niż plan ułożony po fakcie</translation></message>
<message><source>On average it costs %1 less.</source><translation>Kosztuje średnio o %1 mniej.</translation></message>
<message><source>On average it costs %1 more.</source><translation>Kosztuje średnio o %1 więcej.</translation></message>
<message><source>On average it ends %1 later.</source><translation>Kończy się średnio o %1 później.</translation></message>
<message><source>On average it ends %1 sooner.</source><translation>Kończy się średnio o %1 wcześniej.</translation></message>
<message><source>On average no worse than a plan made with hindsight</source><translation>Średnio nie gorzej niż plan ułożony po fakcie</translation></message>
<message><source>On average slightly worse than a plan made with hindsight</source><translation>Średnio nieco gorzej niż plan ułożony po fakcie</translation></message>
<message><source>On average the plans are as good as each other.</source><translation>Średnio oba plany są równie dobre.</translation></message>
<message><source>On average “%1” costs %2 less (%3%) than that.</source><translation>Średnio „%1” kosztuje o %2 (%3%) mniej niż taki plan.</translation></message>
<message><source>On average “%1” costs %2 more (%3%) than that.</source><translation>Średnio „%1” kosztuje o %2 (%3%) więcej niż taki plan.</translation></message>
<message><source>On average “%1” costs %2% less than that.</source><translation>Średnio „%1” kosztuje o %2% mniej.</translation></message>
<message><source>On average “%1” costs %2% more than that.</source><translation>Średnio „%1” kosztuje o %2% więcej.</translation></message>
<message><source>On average “%1” does no better than that.</source><translation>Średnio „%1” nie wypada lepiej niż taki plan.</translation></message>
<message><source>On average: %1</source><translation>Średnio: %1</translation></message>
<message><source>On board</source><translation>Na pojeździe</translation></message>
<message><source>On board: %1</source><translation>Na pojeździe: %1</translation></message>
<message><source>On board: %1 → %2</source><translation>Na pojeździe: %1 → %2</translation></message>
<message><source>On paper</source><translation>Na papierze</translation></message>
<message><source>On paper it starts %1 min before closing.</source><translation>Na papierze zaczyna się %1 min przed zamknięciem.</translation></message>
<message><source>On paper, %1</source><translation>Na papierze, %1</translation></message>
<message><source>On paper: %1</source><translation>Na papierze: %1</translation></message>
<message><source>On the critical path in %1 of cases.</source><translation>Na ścieżce krytycznej w %1 przypadków.</translation></message>
<message><source>On the timeline, a whisker spans the times at which something happens 8 times in 10. Select a row of the schedule to see why it may be late and what could be promised. Risk shows all outcomes and what drives them; Compare puts two plans together.</source><translation>Na osi czasu wąs obejmuje chwile, w których coś dzieje się 8 razy na 10. Zaznacz wiersz harmonogramu, aby zobaczyć, skąd może wziąć się spóźnienie i co można obiecać. Ryzyko pokazuje wszystkie wyniki i ich przyczyny; Porównanie zestawia dwa plany.</translation></message>
<message><source>On time</source><translation>Na czas</translation></message>
<message><source>On time in %1 of cases.</source><translation>Na czas w %1 przypadków.</translation></message>
<message><source>On time on %1 of days.</source><translation>Na czas w %1 dni.</translation></message>
<message><source>Once the work is under way, tick it off here as it is done.
The forecast follows, and one press plans the rest again.</source><translation>Gdy praca ruszy, odhaczaj tutaj to, co zrobiono.
Prognoza zmienia się na bieżąco, a jeden przycisk planuje resztę od nowa.</translation></message>
<message><source>One courier fewer</source><translation>O kuriera mniej</translation></message>
<message><source>One courier more</source><translation>O kuriera więcej</translation></message>
<message><source>One more like %1</source><translation>Jeszcze jeden taki jak %1</translation></message>
<message><source>One project cannot show how much projects differ, so the next may stray further.</source><translation>Jeden projekt nie pokaże, jak bardzo projekty się różnią, więc następny może odbiec dalej.</translation></message>
<message><source>One such drive in ten takes over %1 min, and one in a hundred over %2.</source><translation>Co dziesiąty taki przejazd trwa ponad %1 min, a co setny ponad %2 min.</translation></message>
<message><source>One vehicle fewer</source><translation>O pojazd mniej</translation></message>
<message><source>One vehicle more</source><translation>O pojazd więcej</translation></message>
<message><source>Online background map</source><translation>Podkład mapowy z sieci</translation></message>
<message><source>Online background map…</source><translation>Podkład mapowy z sieci…</translation></message>
<message><source>Only after %1</source><translation>Dopiero po: %1</translation></message>
<message><source>Only ids and positions are needed. Leave empty, or delete, the columns that you do not use.</source><translation>Potrzebne są tylko identyfikatory i położenia. Nieużywane kolumny zostaw puste lub usuń.</translation></message>
<message><source>Open</source><translation>Otwórz</translation></message>
<message><source>Open a project…</source><translation>Otwórz projekt…</translation></message>
<message><source>Open road, limit over 60</source><translation>Poza miastem, limit ponad 60</translation></message>
<message><source>Open the copy</source><translation>Otwórz kopię</translation></message>
<message><source>OpenStreetMap extracts</source><translation>Wycinki OpenStreetMap</translation></message>
<message><source>Opening hours</source><translation>Godziny otwarcia</translation></message>
<message><source>Opens</source><translation>Czynne od</translation></message>
<message><source>Opens %1</source><translation>Czynne od %1</translation></message>
<message><source>Open…</source><translation>Otwórz…</translation></message>
<message><source>Optional stops left out</source><translation>Pominięte punkty opcjonalne</translation></message>
<message><source>Optional stops left out: %1</source><translation>Pominięte punkty opcjonalne: %1</translation></message>
<message><source>Order number</source><translation>Numer zamówienia</translation></message>
<message><source>Orders</source><translation>Zamówienia</translation></message>
<message><source>Orders in a generation (one for every two sites)</source><translation>Liczba kolejności w pokoleniu (jedna na dwa obiekty)</translation></message>
<message><source>Other map</source><translation>Inna mapa</translation></message>
<message><source>Otherwise they show for the selected stop, and on zooming in</source><translation>W przeciwnym razie widać je dla wybranego punktu i po powiększeniu</translation></message>
<message><source>Outcomes</source><translation>Wyniki</translation></message>
<message><source>Outline what would delay the finish if it took longer</source><translation>Obrysuj to, czego wydłużenie opóźniłoby koniec</translation></message>
<message><source>Overtime</source><translation>Nadgodziny</translation></message>
<message><source>Overtime (min)</source><translation>Nadgodziny (min)</translation></message>
<message><source>Overtime: %1</source><translation>Nadgodziny: %1</translation></message>
<message><source>Overwrite</source><translation>Nadpisz</translation></message>
<message><source>P50: 5 times in 10 at most</source><translation>P50: 5 razy na 10 najwyżej</translation></message>
<message><source>P80 finish</source><translation>Koniec P80</translation></message>
<message><source>P80: 8 times in 10 at most</source><translation>P80: 8 razy na 10 najwyżej</translation></message>
<message><source>P90: 9 times in 10 at most</source><translation>P90: 9 razy na 10 najwyżej</translation></message>
<message><source>PDF of sheets</source><translation>Karty w PDF</translation></message>
<message><source>PDF report</source><translation>Raport PDF</translation></message>
<message><source>PNG chart</source><translation>Wykres PNG</translation></message>
<message><source>Padded by %1%</source><translation>Z zapasem %1%</translation></message>
<message><source>Paid if the vehicle is used</source><translation>Płacony, gdy pojazd jest użyty</translation></message>
<message><source>Parking (minutes)</source><translation>Parkowanie (minuty)</translation></message>
<message><source>Paste</source><translation>Wklej</translation></message>
<message><source>Pasted cells</source><translation>Wklejone komórki</translation></message>
<message><source>Phone</source><translation>Telefon</translation></message>
<message><source>Pin this plan</source><translation>Przypnij ten plan</translation></message>
<message><source>Pin this plan, so that planning again does not replace it</source><translation>Przypnij ten plan, aby ponowne planowanie go nie zastąpiło</translation></message>
<message><source>Pinned</source><translation>Przypięty</translation></message>
<message><source>Pl&amp;an</source><translation>Pl&amp;anuj</translation></message>
<message><source>Places that are slower or quicker to reach than their distance says: %1.</source><translation>Miejsca, do których jedzie się dłużej lub krócej, niż wynika z odległości: %1.</translation></message>
<message><source>Plan</source><translation>Plan</translation></message>
<message><source>Plan a route again</source><translation>Zaplanuj trasę ponownie</translation></message>
<message><source>Plan again</source><translation>Przeplanuj</translation></message>
<message><source>Plan for</source><translation>Cel planu</translation></message>
<message><source>Plan only the route of %1 again</source><translation>Zaplanuj ponownie tylko trasę: %1</translation></message>
<message><source>Plan this route again</source><translation>Zaplanuj tę trasę ponownie</translation></message>
<message><source>Plan: %1</source><translation>Plan: %1</translation></message>
<message><source>Planned again, %1</source><translation>Przeplanowany, %1</translation></message>
<message><source>Planning</source><translation>Planowanie</translation></message>
<message><source>Planning failed: %1</source><translation>Planowanie nie powiodło się: %1</translation></message>
<message><source>Planning for delays gains nothing here.</source><translation>Planowanie z myślą o opóźnieniach nic tu nie daje.</translation></message>
<message><source>Planning needs the problems in the data to be mended first.</source><translation>Przed planowaniem trzeba usunąć problemy w danych.</translation></message>
<message><source>Planning the rest again…</source><translation>Ponowne planowanie reszty…</translation></message>
<message><source>Plans</source><translation>Plany</translation></message>
<message><source>Plans deliveries, construction and couriers so that the plan holds up under delays. It uses Qt Charts, so this program may be passed on only under the GNU General Public License, version 3.</source><translation>Planuje dostawy, budowy i pracę kurierów tak, aby plan wytrzymał opóźnienia. Korzysta z Qt Charts, więc program można przekazywać dalej tylko na licencji GNU General Public License w wersji 3.</translation></message>
<message><source>Play the day</source><translation>Odtwórz dzień</translation></message>
<message><source>Population</source><translation>Populacja</translation></message>
<message><source>Press Measure. Each of 100 simulated cases is planned again as if its delays had been known, and your plans are held against that.</source><translation>Naciśnij Zmierz. Każdy ze 100 symulowanych przypadków zostanie zaplanowany od nowa, jakby jego opóźnienia były znane, i porównany z Twoimi planami.</translation></message>
<message><source>Press Plan to find the best plan on paper and the best under delays.</source><translation>Naciśnij Planuj, aby znaleźć najlepszy plan na papierze i najlepszy przy opóźnieniach.</translation></message>
<message><source>Preview</source><translation>Podgląd</translation></message>
<message><source>Price the moves inside blocks too</source><translation>Wyceniaj też ruchy wewnątrz bloków</translation></message>
<message><source>Print sheets gives each driver or crew a sheet. File, Export writes a report, routes for a phone, a workbook, a calendar and more. Tomorrow takes the next day's orders, and keeps the fleet and the settings. Every change can be undone, and unsaved work is offered back after a crash.</source><translation>Drukuj karty daje kartę każdemu kierowcy lub ekipie. Plik, Eksportuj zapisuje raport, trasy na telefon, skoroszyt, kalendarz i inne formaty. Jutro wczytuje zamówienia na następny dzień, zachowując flotę i ustawienia. Każdą zmianę można cofnąć, a niezapisaną pracę odzyskać po awarii.</translation></message>
<message><source>Print sheets…</source><translation>Drukuj karty…</translation></message>
<message><source>Print the report…</source><translation>Drukuj raport…</translation></message>
<message><source>Print the sheets…</source><translation>Drukuj karty…</translation></message>
<message><source>Printed on the driver's sheet</source><translation>Drukowane na karcie kierowcy</translation></message>
<message><source>Printed the sheets for: %1.</source><translation>Wydrukowano karty dla: %1.</translation></message>
<message><source>Problems</source><translation>Problemy</translation></message>
<message><source>Problems: %1</source><translation>Problemy: %1</translation></message>
<message><source>Progress</source><translation>Postęp</translation></message>
<message><source>Project</source><translation>Projekt</translation></message>
<message><source>Promise</source><translation>Obiecane okno</translation></message>
<message><source>Promise at %1</source><translation>Obietnice na %1</translation></message>
<message><source>Promised (%)</source><translation>Obiecane (%)</translation></message>
<message><source>Promises</source><translation>Obiecane okna</translation></message>
<message><source>Promises are to hold on %1 of days.</source><translation>Obiecane okna mają być dotrzymane w %1 dni.</translation></message>
<message><source>Proposed changes</source><translation>Proponowane zmiany</translation></message>
<message><source>Proves the best plan on paper for a small project</source><translation>Dla małego projektu dowodzi, że plan jest najlepszy na papierze</translation></message>
<message><source>Put back on</source><translation>Przywróć do pracy</translation></message>
<message><source>Put in the best place</source><translation>Wstaw w najlepsze miejsce</translation></message>
<message><source>Quick, 2 s</source><translation>Szybko, 2 s</translation></message>
<message><source>Quit</source><translation>Zakończ</translation></message>
<message><source>Reading the streets</source><translation>Wczytywanie dróg</translation></message>
<message><source>Ready for bad days</source><translation>Na najgorsze dni</translation></message>
<message><source>Real streets</source><translation>Mapa dróg</translation></message>
<message><source>Reason</source><translation>Powód</translation></message>
<message><source>Recent files</source><translation>Ostatnie pliki</translation></message>
<message><source>Redo</source><translation>Ponów</translation></message>
<message><source>Regret</source><translation>Strata</translation></message>
<message><source>Released</source><translation>Front robót od</translation></message>
<message><source>Reload</source><translation>Doładunek</translation></message>
<message><source>Reload (minutes)</source><translation>Doładunek (minuty)</translation></message>
<message><source>Reload at %1</source><translation>Doładunek: %1</translation></message>
<message><source>Remove a unit</source><translation>Usuń jednostkę</translation></message>
<message><source>Remove, with all its amounts</source><translation>Usuń wraz ze wszystkimi ilościami</translation></message>
<message><source>Rename</source><translation>Zmień nazwę</translation></message>
<message><source>Rename a unit</source><translation>Zmień nazwę jednostki</translation></message>
<message><source>Rename plan</source><translation>Zmień nazwę planu</translation></message>
<message><source>Rename…</source><translation>Zmień nazwę…</translation></message>
<message><source>Reorder rows</source><translation>Zmiana kolejności wierszy</translation></message>
<message><source>Reset the layout</source><translation>Przywróć układ okna</translation></message>
<message><source>Residential street</source><translation>Ulica osiedlowa</translation></message>
<message><source>Restore</source><translation>Przywróć</translation></message>
<message><source>Risk</source><translation>Ryzyko</translation></message>
<message><source>Road over straight line; 1.3 if empty</source><translation>Droga w stosunku do linii prostej; gdy puste: 1,3</translation></message>
<message><source>Role</source><translation>Rola</translation></message>
<message><source>Routes</source><translation>Trasy</translation></message>
<message><source>Routes for a phone</source><translation>Trasy na telefon</translation></message>
<message><source>Row %1, %2: %3</source><translation>Wiersz %1, %2: %3</translation></message>
<message><source>Rows</source><translation>Wiersze</translation></message>
<message><source>Rows in the log: %1. Set aside: %2.</source><translation>Dziennik ma %1 %1{wiersz/wiersze/wierszy}; pominięto %2.</translation></message>
<message><source>Rows read from %1: %2</source><translation>Z pliku %1 wczytano %2 %2{wiersz/wiersze/wierszy}</translation></message>
<message><source>Rules</source><translation>Reguły</translation></message>
<message><source>Run</source><translation>Uruchom</translation></message>
<message><source>Rush hours</source><translation>Godziny szczytu</translation></message>
<message><source>SVG chart</source><translation>Wykres SVG</translation></message>
<message><source>Sat</source><translation>sob.</translation></message>
<message><source>Save</source><translation>Zapisz</translation></message>
<message><source>Save a template to fill in</source><translation>Zapisz szablon do wypełnienia</translation></message>
<message><source>Save as</source><translation>Zapisz jako</translation></message>
<message><source>Save as…</source><translation>Zapisz jako…</translation></message>
<message><source>Save under another name…</source><translation>Zapisz pod inną nazwą…</translation></message>
<message><source>Save…</source><translation>Zapisz…</translation></message>
<message><source>Say where the depot is under Settings, fill in the tables on the left, then press Plan.</source><translation>Podaj położenie bazy w Ustawieniach, wypełnij tabele po lewej, potem naciśnij Planuj.</translation></message>
<message><source>Scenarios</source><translation>Scenariusze</translation></message>
<message><source>Schedule</source><translation>Harmonogram</translation></message>
<message><source>Schematic: laid out from the travel times, not from positions</source><translation>Schemat: ułożony z czasów przejazdu, nie z położeń</translation></message>
<message><source>Search progress</source><translation>Postęp obliczeń</translation></message>
<message><source>Searches show here as they run. Several can be queued under Advanced.</source><translation>Tu widać trwające obliczenia. Kilka można ustawić w kolejce w panelu Zaawansowane.</translation></message>
<message><source>Searching. The best plan so far, on paper: %1</source><translation>Trwa planowanie. Najlepszy dotąd plan, na papierze: %1</translation></message>
<message><source>Secondary road</source><translation>Droga drugorzędna</translation></message>
<message><source>Seconds</source><translation>Sekundy</translation></message>
<message><source>Seed</source><translation>Ziarno losowania</translation></message>
<message><source>Select a row to see it on the map. Where there are several, pick one. For a stop that is only on its street, or has no match, choose Move this pin and click its door.</source><translation>Zaznacz wiersz, aby zobaczyć go na mapie. Gdy miejsc jest kilka, wybierz jedno. Dla punktu dopasowanego tylko do ulicy lub bez dopasowania wybierz Przesuń pinezkę i kliknij jego drzwi.</translation></message>
<message><source>Select a row to see what puts it at risk. Drag one to change the plan.</source><translation>Zaznacz wiersz, aby zobaczyć, co mu zagraża. Przeciągnij go, aby zmienić plan.</translation></message>
<message><source>Select a stop first</source><translation>Najpierw zaznacz punkt</translation></message>
<message><source>Select a stop or a site first.</source><translation>Najpierw zaznacz punkt lub obiekt.</translation></message>
<message><source>Semicolon, with decimal commas</source><translation>Średnik, z przecinkami dziesiętnymi</translation></message>
<message><source>Sep</source><translation>wrz</translation></message>
<message><source>Separator</source><translation>Separator</translation></message>
<message><source>Service must begin</source><translation>Obsługa musi się zacząć</translation></message>
<message><source>Service must end</source><translation>Obsługa musi się skończyć</translation></message>
<message><source>Service road</source><translation>Droga dojazdowa</translation></message>
<message><source>Set the time</source><translation>Ustaw czas</translation></message>
<message><source>Sets out</source><translation>Wyjazd</translation></message>
<message><source>Settings</source><translation>Ustawienia</translation></message>
<message><source>Several depots</source><translation>Kilka baz</translation></message>
<message><source>Share the work evenly</source><translation>Dziel pracę po równo</translation></message>
<message><source>Shares the work evenly: the higher it is, the more alike the drivers' days</source><translation>Wyrównuje pracę: im wyższy, tym bardziej podobne są dni kierowców</translation></message>
<message><source>Sheet</source><translation>Arkusz</translation></message>
<message><source>Shift, from and to</source><translation>Zmiana od–do</translation></message>
<message><source>Show all</source><translation>Pokaż całość</translation></message>
<message><source>Shown after costs, as in zł or EUR</source><translation>Pokazywana przy kosztach, np. zł lub EUR</translation></message>
<message><source>Signature</source><translation>Podpis</translation></message>
<message><source>Simulated outcomes</source><translation>Symulowane wyniki</translation></message>
<message><source>Simulating…</source><translation>Symulacja…</translation></message>
<message><source>Site</source><translation>Obiekt</translation></message>
<message><source>Site %1</source><translation>Obiekt %1</translation></message>
<message><source>Sites</source><translation>Obiekty</translation></message>
<message><source>Sites late on paper: %1</source><translation>Obiekty spóźnione na papierze: %1</translation></message>
<message><source>Sites that are late</source><translation>Obiekty spóźnione</translation></message>
<message><source>Sites that now follow another one: %1.</source><translation>Obiekty, które następują teraz po innym: %1.</translation></message>
<message><source>Sites: %1. Handover dates: %2. Brigades: %3. Crews: %4.</source><translation>%1 %1{obiekt/obiekty/obiektów}, %2 %2{termin/terminy/terminów} oddania, %3 %3{brygada/brygady/brygad}, %4 %4{ekipa/ekipy/ekip}.</translation></message>
<message><source>Slows or speeds all the drives of one day together.</source><translation>Spowalnia lub przyspiesza naraz wszystkie przejazdy jednego dnia.</translation></message>
<message><source>Slows or speeds all the works of one brigade together.</source><translation>Spowalnia lub przyspiesza naraz wszystkie roboty jednej brygady.</translation></message>
<message><source>Speed</source><translation>Prędkość</translation></message>
<message><source>Speed (km/h)</source><translation>Prędkość (km/h)</translation></message>
<message><source>Spreadsheets</source><translation>Arkusze</translation></message>
<message><source>Stability</source><translation>Stabilność</translation></message>
<message><source>Stability (%)</source><translation>Stabilność (%)</translation></message>
<message><source>Stability could not be measured: %1</source><translation>Nie udało się zmierzyć stabilności: %1</translation></message>
<message><source>Standard deviation</source><translation>Odchylenie standardowe</translation></message>
<message><source>Start</source><translation>Początek</translation></message>
<message><source>Start (day)</source><translation>Początek (dzień)</translation></message>
<message><source>Start an empty project</source><translation>Zacznij pusty projekt</translation></message>
<message><source>Start date</source><translation>Data rozpoczęcia</translation></message>
<message><source>Start tomorrow from today…</source><translation>Przygotuj jutro na podstawie dzisiejszego dnia…</translation></message>
<message><source>Start tomorrow from “%1”…</source><translation>Przygotuj nowy dzień na podstawie „%1”…</translation></message>
<message><source>Starts at</source><translation>Baza startowa</translation></message>
<message><source>Starts on</source><translation>Początek</translation></message>
<message><source>Steadyplan ended with unsaved work on “%1”, from %2.</source><translation>Steadyplan zakończył działanie z niezapisaną pracą nad „%1”, z %2.</translation></message>
<message><source>Steadyplan has a copy of this project from %1. Open the copy?</source><translation>Steadyplan ma kopię tego projektu z %1. Otworzyć kopię?</translation></message>
<message><source>Steadyplan plans on real roads from an OpenStreetMap extract of your region: a file that ends in .osm.pbf. They are published free of charge at download.geofabrik.de for countries and provinces, and at extract.bbbike.org for any area you draw. The smaller the area, the sooner it loads.</source><translation>Steadyplan planuje po rzeczywistych drogach z wycinka OpenStreetMap dla Twojego regionu: pliku z rozszerzeniem .osm.pbf. Są one publikowane bezpłatnie na download.geofabrik.de dla krajów i województw oraz na extract.bbbike.org dla dowolnie zaznaczonego obszaru. Im mniejszy obszar, tym szybciej się wczytuje.</translation></message>
<message><source>Steadyplan projects</source><translation>Projekty Steadyplan</translation></message>
<message><source>Stop</source><translation>Punkt</translation></message>
<message><source>Stop %1 of %2, at %3</source><translation>Punkt %1 z %2, o %3</translation></message>
<message><source>Stopped early. Changes not tried: %1.</source><translation>Zatrzymano przed końcem. Niesprawdzone zmiany: %1.</translation></message>
<message><source>Stops</source><translation>Punkty</translation></message>
<message><source>Stops at risk</source><translation>Zagrożone punkty</translation></message>
<message><source>Stops done: %1 of %2. The last route ends at about %3.</source><translation>Obsłużono %1 z %2 %2{punktu/punktów/punktów}. Ostatnia trasa skończy się około %3.</translation></message>
<message><source>Stops in the lasso: %1. A right click asks who takes them, and Esc lets go.</source><translation>Zaznaczono %1 %1{punkt/punkty/punktów}. Prawym przyciskiem wybierzesz, kto %1{go/je/je} przejmie, a Esc usuwa zaznaczenie.</translation></message>
<message><source>Stops left out</source><translation>Pominięte punkty</translation></message>
<message><source>Stops left out: %1, against %2 now, so the costs cannot be compared.</source><translation>Pominięte punkty: %1 wobec %2 teraz, więc kosztów nie da się porównać.</translation></message>
<message><source>Stops left out: %1. They add nothing to the cost.</source><translation>Pominięte punkty: %1. Nie są wliczone w koszt.</translation></message>
<message><source>Stops not served</source><translation>Nieobsłużone punkty</translation></message>
<message><source>Stops put in: %1.</source><translation>Wstawiono %1 %1{punkt/punkty/punktów}.</translation></message>
<message><source>Stops that are late</source><translation>Punkty ze spóźnieniem</translation></message>
<message><source>Stops that changed courier: %1.</source><translation>Punkty przekazane innemu kurierowi: %1.</translation></message>
<message><source>Stops that changed vehicle: %1.</source><translation>Punkty przeniesione do innego pojazdu: %1.</translation></message>
<message><source>Stops that now follow another one: %1.</source><translation>Punkty, które mają teraz innego poprzednika: %1.</translation></message>
<message><source>Stops: %1</source><translation>%1 %1{punkt/punkty/punktów}</translation></message>
<message><source>Stranded with their goods on a vehicle that is off: %1</source><translation>Towar utknął w wycofanym pojeździe: %1</translation></message>
<message><source>Street and house number</source><translation>Ulica i numer domu</translation></message>
<message><source>Such as a gate code, or where to leave the goods</source><translation>Na przykład kod do bramy albo miejsce pozostawienia towaru</translation></message>
<message><source>Summary</source><translation>Podsumowanie</translation></message>
<message><source>Sun</source><translation>niedz.</translation></message>
<message><source>TYPE: "%1" is not one of %2</source><translation>TYPE: „%1” nie jest żadnym z: %2</translation></message>
<message><source>Tab</source><translation>Tabulator</translation></message>
<message><source>Tables</source><translation>Tabele</translation></message>
<message><source>Tabu iterations</source><translation>Iteracje tabu</translation></message>
<message><source>Tabu list</source><translation>Lista tabu</translation></message>
<message><source>Tabu search for due dates, with blocks (Bożejko, Walczyński, Wodecki)</source><translation>Przeszukiwanie z tabu dla terminów dostaw, z blokami (Bożejko, Walczyński, Wodecki)</translation></message>
<message><source>Tabu search that swaps early and late customers (Bożejko, Rajba, Wodecki)</source><translation>Przeszukiwanie z tabu zamieniające klientów wczesnych i spóźnionych (Bożejko, Rajba, Wodecki)</translation></message>
<message><source>Tabu search with critical-path blocks (Bożejko, Hejducki, Rajba, Wodecki)</source><translation>Przeszukiwanie z tabu z blokami ścieżki krytycznej (Bożejko, Hejducki, Rajba, Wodecki)</translation></message>
<message><source>Take off</source><translation>Wycofaj</translation></message>
<message><source>Taken as cancelled, since the plan has them and the project does not: %1</source><translation>Uznano za anulowane, bo są w planie, a nie ma ich w projekcie: %1</translation></message>
<message><source>Taken as cancelled: %1 %1{place/places} of the plan that the project no longer has.</source><translation>Uznano za anulowane %1 %1{miejsce/miejsca/miejsc} z planu, %1{którego/których/których} nie ma już w projekcie.</translation></message>
<message><source>Taken on here, such as empties or returns, and carried to the end of the trip</source><translation>Zabierane stąd, np. opakowania lub zwroty, i wiezione do końca kursu</translation></message>
<message><source>Takes %1 from %2, %3</source><translation>Przejmuje punkt %1 (oddaje %2), %3</translation></message>
<message><source>Takes %1, %2</source><translation>Dostaje punkt %1, %2</translation></message>
<message><source>Takes the break %1</source><translation>Robi przerwę %1</translation></message>
<message><source>Target (days)</source><translation>Cel (dni)</translation></message>
<message><source>Target (minutes)</source><translation>Cel (minuty)</translation></message>
<message><source>Target cost</source><translation>Docelowy koszt</translation></message>
<message><source>Target date</source><translation>Termin docelowy</translation></message>
<message><source>Tells the rows apart; each needs its own</source><translation>Odróżnia wiersze; każdy potrzebuje własnego</translation></message>
<message><source>That is too little data to be sure of, so the figures lean on the assumed values. A longer log will settle them.</source><translation>To za mało danych, by mieć pewność, więc liczby opierają się też na założeniach. Dłuższy dziennik je ustali.</translation></message>
<message><source>That would change the locked part of the plan. Unlock it first.</source><translation>To zmieniłoby zablokowaną część planu. Najpierw ją odblokuj.</translation></message>
<message><source>The Risk view gives the chance of meeting it</source><translation>Widok Ryzyko podaje szansę jego osiągnięcia</translation></message>
<message><source>The best padding found is %1% on every drive and stop.</source><translation>Najlepszy znaleziony zapas to %1% do każdego przejazdu i postoju.</translation></message>
<message><source>The break begins by this time; a route that ends sooner needs none</source><translation>Przerwa zaczyna się najpóźniej o tej godzinie; trasa zakończona wcześniej jej nie wymaga</translation></message>
<message><source>The chart is on the clipboard.</source><translation>Wykres jest w schowku.</translation></message>
<message><source>The chart is too large for an image at full size; PDF and SVG keep its detail.</source><translation>Wykres jest za duży na obraz w pełnym rozmiarze; PDF i SVG zachowują szczegóły.</translation></message>
<message><source>The columns are as you set them for an earlier table with these headers.</source><translation>Kolumny ustawiono tak jak poprzednio dla tabeli z tymi nagłówkami.</translation></message>
<message><source>The damages for each working day by which the handover is late</source><translation>Kara umowna za każdy dzień roboczy opóźnienia w oddaniu</translation></message>
<message><source>The data has changed since these figures were worked out.</source><translation>Dane zmieniły się od czasu wyliczenia tych liczb.</translation></message>
<message><source>The data has changed since this plan was made. Its figures are for the new data; Improve brings it up to date.</source><translation>Dane zmieniły się od ułożenia tego planu. Liczby dotyczą nowych danych; Ulepsz go zaktualizuje.</translation></message>
<message><source>The data has problems. Click one in the list at the bottom left to go to it.</source><translation>W danych są problemy. Kliknij jeden z listy na dole po lewej, aby do niego przejść.</translation></message>
<message><source>The day of the round, for exports; as in 2027-03-01</source><translation>Dzień trasy, do eksportu; np. 01.03.2027</translation></message>
<message><source>The day's traffic</source><translation>Ruch danego dnia</translation></message>
<message><source>The depot or home where its day ends; empty for where it starts</source><translation>Baza lub dom, gdzie kończy dzień; puste oznacza miejsce startu</translation></message>
<message><source>The depot where it is loaded and sets out; empty for the main one</source><translation>Baza, w której jest ładowany i z której rusza; puste oznacza główną</translation></message>
<message><source>The difference is within the noise of search and simulation, which is %1.</source><translation>Różnica mieści się w granicach błędu obliczeń i symulacji, który wynosi %1.</translation></message>
<message><source>The driver's break begins at this time at the earliest</source><translation>Przerwa kierowcy zaczyna się najwcześniej o tej godzinie</translation></message>
<message><source>The driver's pay for each minute from leaving to the end of the route, waiting included</source><translation>Płaca kierowcy za każdą minutę od wyjazdu do końca trasy, także za czekanie</translation></message>
<message><source>The end of the shift; empty for none</source><translation>Koniec zmiany; puste, gdy go nie ma</translation></message>
<message><source>The first row is the main depot, which cannot be deleted.</source><translation>Pierwszy wiersz to baza główna, której nie można usunąć.</translation></message>
<message><source>The gain is real but small.</source><translation>Zysk jest rzeczywisty, ale mały.</translation></message>
<message><source>The goods from %1 are for %2, which must come later on the same trip</source><translation>Towar z punktu %1 jedzie do punktu %2, który musi być później w tym samym kursie</translation></message>
<message><source>The handover: its last work should end by this day; empty for none</source><translation>Oddanie: ostatnia robota powinna skończyć się do tego dnia; puste, gdy brak terminu</translation></message>
<message><source>The language changes when Steadyplan next starts.</source><translation>Język zmieni się po ponownym uruchomieniu programu.</translation></message>
<message><source>The last depot, %1, is %2 km from these stops, and so is not used.</source><translation>Poprzednia baza (%1) leży %2 km od tych punktów, więc jej nie użyto.</translation></message>
<message><source>The log does not tell how long stops take, so those times stay as assumed.</source><translation>Dziennik nie mówi, ile trwają postoje, więc te czasy zostają takie, jak założono.</translation></message>
<message><source>The log is too short to test the forecasts on days that the model has not seen.</source><translation>Dziennik jest za krótki, by sprawdzić prognozy na dniach, których model nie widział.</translation></message>
<message><source>The log was added to what the project had learned before.</source><translation>Dziennik dodano do tego, czego projekt nauczył się wcześniej.</translation></message>
<message><source>The log's times are in UTC.</source><translation>Czasy w dzienniku są podane w UTC.</translation></message>
<message><source>The longest day is kept short, even if that takes some more driving.</source><translation>Najdłuższy dzień pracy jest skracany, nawet kosztem nieco dłuższej jazdy.</translation></message>
<message><source>The longest duty</source><translation>Najdłuższy dzień pracy</translation></message>
<message><source>The normal or the lognormal distribution.</source><translation>Rozkład normalny albo logarytmicznie normalny.</translation></message>
<message><source>The online background cannot be reached (%1). The map works without it.</source><translation>Nie można pobrać podkładu mapowego (%1). Mapa działa bez niego.</translation></message>
<message><source>The open project's brigades, replacing them</source><translation>Brygady otwartego projektu, w miejsce obecnych</translation></message>
<message><source>The open project's brigades, updating them and adding new ones</source><translation>Brygady otwartego projektu: uaktualnij je i dodaj nowe</translation></message>
<message><source>The open project's rows and vehicles, replacing them</source><translation>Wiersze i pojazdy otwartego projektu, zamiast obecnych</translation></message>
<message><source>The open project's rows, replacing them</source><translation>Wiersze otwartego projektu, zamiast obecnych</translation></message>
<message><source>The open project's travel times</source><translation>Czasy przejazdu otwartego projektu</translation></message>
<message><source>The open project's vehicles, replacing them</source><translation>Pojazdy otwartego projektu, zamiast obecnych</translation></message>
<message><source>The orders weigh %1 in all, and the vehicles together take %2</source><translation>Zamówienia to łącznie %1, a ładowność wszystkich pojazdów %2</translation></message>
<message><source>The pasted cells do not fit in the table from here.</source><translation>Wklejone komórki nie mieszczą się w tabeli od tego miejsca.</translation></message>
<message><source>The penalty for each minute, or each miss</source><translation>Kara za każdą minutę lub za każde niedotrzymane okno</translation></message>
<message><source>The plan gives nobody any work, so it has no sheets.</source><translation>Plan nikomu nie przydziela pracy, więc nie ma kart.</translation></message>
<message><source>The plan is ready, but it cannot serve every stop. Left out: %1. The list under Plans says why.</source><translation>Plan jest gotowy, ale nie obsługuje wszystkich punktów. Pominięte: %1. Powody podaje lista pod planami.</translation></message>
<message><source>The plan was made for other numbers of crews; plan again to share the works anew</source><translation>Plan powstał dla innej liczby ekip; zaplanuj ponownie, aby rozdzielić roboty od nowa</translation></message>
<message><source>The plans are as good as each other in every simulated case; use either.</source><translation>Oba plany są równie dobre w każdym symulowanym przypadku; wybierz dowolny.</translation></message>
<message><source>The plans are as good as each other, and chance affects neither.</source><translation>Oba plany są równie dobre, a przypadek nie wpływa na żaden z nich.</translation></message>
<message><source>The plans are as good as each other; use either.</source><translation>Oba plany są równie dobre; wybierz dowolny.</translation></message>
<message><source>The plans stay level however much times vary.</source><translation>Plany wypadają tak samo bez względu na wahania czasów.</translation></message>
<message><source>The problems in the data must be mended first.</source><translation>Najpierw trzeba poprawić błędy w danych.</translation></message>
<message><source>The project could not be checked: %1</source><translation>Nie udało się sprawdzić projektu: %1</translation></message>
<message><source>The project has no date, so the next working day is used: %1.</source><translation>Projekt nie ma daty, więc użyto następnego dnia roboczego: %1.</translation></message>
<message><source>The rows are invented; write over them.</source><translation>Wiersze są fikcyjne; zastąp je swoimi.</translation></message>
<message><source>The same all day</source><translation>Tak samo cały dzień</translation></message>
<message><source>The search is still running. Wait for it to end, or press Stop.</source><translation>Planowanie jeszcze trwa. Poczekaj na koniec albo je zatrzymaj.</translation></message>
<message><source>The server will see which area you look at.
Its address, with {z}, {x} and {y}:</source><translation>Serwer zobaczy, który obszar oglądasz.
Jego adres, z {z}, {x} i {y}:</translation></message>
<message><source>The service times typed in this project, %1 min on average, stay as they are. The forecasts were tested with the learned ones.</source><translation>Czasy obsługi wpisane w tym projekcie, średnio %1 min, zostają bez zmian. Prognozy sprawdzono z wyuczonymi.</translation></message>
<message><source>The shift of %1 ends at %2; its route ends at %3</source><translation>%1: zmiana kończy się o %2, a trasa o %3</translation></message>
<message><source>The site is released on %1</source><translation>Przekazanie frontu robót: %1</translation></message>
<message><source>The stop at which this load is picked up, earlier on the same trip; empty for the depot</source><translation>Punkt, z którego ten ładunek jest odbierany wcześniej w tym samym kursie; puste oznacza bazę</translation></message>
<message><source>The stops left out are not in this file: %1.</source><translation>W tym pliku nie ma pominiętych punktów: %1.</translation></message>
<message><source>The stops, parted by commas, that every plan must begin with</source><translation>Przystanki rozdzielone przecinkami, od których musi się zaczynać każdy plan</translation></message>
<message><source>The strongest search for the project's rules</source><translation>Najsilniejszy algorytm dla reguł projektu</translation></message>
<message><source>The table has no depot. Type where it is, or click the map.</source><translation>W tabeli nie ma bazy. Wpisz, gdzie jest, lub kliknij mapę.</translation></message>
<message><source>The table has no depot. Type where it is.</source><translation>W tabeli nie ma bazy. Wpisz, gdzie jest.</translation></message>
<message><source>The travel times and routes stored in the project are used.</source><translation>Używane są czasy przejazdu i trasy zapisane w projekcie.</translation></message>
<message><source>The trip with this order cannot be loaded sooner; empty if it is ready from the start</source><translation>Kursu z tym zamówieniem nie można załadować wcześniej; puste, jeśli jest gotowe od początku</translation></message>
<message><source>The two rules without breaks know the future, so their figures under delays are optimistic. With a brigade's cost of an idle day, the plan instead chooses when to call each crew in: a buffer that a real manager can keep.</source><translation>Obie reguły bez przerw znają przyszłość, więc ich wyniki przy opóźnieniach są optymistyczne. Gdy brygada ma koszt dnia przestoju, plan zamiast tego wybiera, kiedy wezwać każdą ekipę: taki bufor kierownik może naprawdę utrzymać.</translation></message>
<message><source>The unit, as in kg, pallets or crates:</source><translation>Jednostka, np. kg, palety lub skrzynki:</translation></message>
<message><source>The vehicle often comes before the opening and does not wait, so no window holds with %1 confidence: %2 holds on %3 of days.</source><translation>Pojazd często przyjeżdża przed otwarciem i nie czeka, więc żadnego okna nie da się dotrzymać z pewnością %1: okno %2 sprawdza się w %3 dni.</translation></message>
<message><source>The vehicle or courier of the chosen row takes no further stop</source><translation>Pojazd lub kurier z wybranego wiersza nie obsłuży już żadnego punktu</translation></message>
<message><source>The weight of the spread in FP</source><translation>Waga rozrzutu w FP</translation></message>
<message><source>The work now ends: %1</source><translation>Koniec prac według obecnej prognozy: %1</translation></message>
<message><source>There already is a unit “%1”.</source><translation>Jednostka „%1” już istnieje.</translation></message>
<message><source>There is already a plan named “%1”.</source><translation>Jest już plan o nazwie „%1”.</translation></message>
<message><source>There is no change to compare.</source><translation>Nie ma zmiany do porównania.</translation></message>
<message><source>There is no forecast: %1</source><translation>Nie ma prognozy: %1</translation></message>
<message><source>There is no plan that fits the data. Press Plan first.</source><translation>Żaden plan nie pasuje do danych. Najpierw naciśnij Planuj.</translation></message>
<message><source>There is no stop within that loop.</source><translation>W tym obrysie nie ma żadnego punktu.</translation></message>
<message><source>These are the orders for</source><translation>To zamówienia na dzień</translation></message>
<message><source>These percentages are assumed, not measured. Change them to match your own experience, or choose Plan → Learn from a log.</source><translation>Te procenty są założone, a nie zmierzone. Zmień je według własnego doświadczenia albo wybierz Plan → Wyucz z dziennika.</translation></message>
<message><source>These plans begin from nothing done, though work is under way.</source><translation>Te plany zaczynają od zera, choć praca już trwa.</translation></message>
<message><source>They are assumed, and not measured: each drive and stop varies by 20%, and the day's traffic by 10%. Put your own under Delays.</source><translation>Są założone, a nie zmierzone: każdy przejazd i postój waha się o 20%, a ruch danego dnia o 10%. Własne wpisz na karcie Opóźnienia.</translation></message>
<message><source>They are assumed, and not measured: each work varies by 15%.</source><translation>Są założone, a nie zmierzone: każda robota waha się o 15%.</translation></message>
<message><source>This file has no orders.</source><translation>W tym pliku nie ma zamówień.</translation></message>
<message><source>This is %1 km from the nearest stop. Is it right?</source><translation>To %1 km od najbliższego punktu. Czy to właściwe miejsce?</translation></message>
<message><source>This is a new project, for %1.</source><translation>To nowy projekt, na dzień: %1.</translation></message>
<message><source>This is the last forecast that could be made: %1</source><translation>To ostatnia prognoza, którą dało się obliczyć: %1</translation></message>
<message><source>This is the plan as it was before the data changed.</source><translation>Tak wyglądał plan przed zmianą danych.</translation></message>
<message><source>This plan breaks hard rules, and is shown only as the least bad. Problems lists them.</source><translation>Ten plan łamie twarde reguły i jest pokazany tylko jako najmniej zły. Ich listę ma panel Problemy.</translation></message>
<message><source>This plan leaves out every stop.</source><translation>Ten plan pomija wszystkie punkty.</translation></message>
<message><source>This plan no longer fits the data: %1.
Press Improve to bring it up to date, or Plan to start afresh.</source><translation>Ten plan nie pasuje już do danych: %1.
Naciśnij Ulepsz, aby go zaktualizować, lub Planuj, aby zacząć od nowa.</translation></message>
<message><source>This project has delays of its own; change them under Delays.</source><translation>Ten projekt ma własne opóźnienia; zmień je na karcie Opóźnienia.</translation></message>
<message><source>This rests on typical delays, which are assumed.</source><translation>Wynik opiera się na założonych, typowych opóźnieniach.</translation></message>
<message><source>Thorough, 20 s</source><translation>Dokładnie, 20 s</translation></message>
<message><source>Threads</source><translation>Wątki</translation></message>
<message><source>Thu</source><translation>czw.</translation></message>
<message><source>Tick %1</source><translation>Odhacz: %1</translation></message>
<message><source>Time at each stop</source><translation>Czas w każdym punkcie</translation></message>
<message><source>Time of day</source><translation>Godzina</translation></message>
<message><source>Time on duty</source><translation>Czas pracy</translation></message>
<message><source>Time spent there: 12, 12±2 or 10/12/18</source><translation>Czas na miejscu: 12, 12±2 lub 10/12/18</translation></message>
<message><source>Time window</source><translation>Okno czasowe</translation></message>
<message><source>Time window %1</source><translation>Okno czasowe %1</translation></message>
<message><source>Timeline</source><translation>Oś czasu</translation></message>
<message><source>Timelines</source><translation>Osie czasu</translation></message>
<message><source>To</source><translation>Do</translation></message>
<message><source>To correct where a place is, select it and choose Move this pin.</source><translation>Aby poprawić położenie miejsca, zaznacz je i wybierz Przesuń pinezkę.</translation></message>
<message><source>Today</source><translation>Dziś</translation></message>
<message><source>Tomorrow…</source><translation>Jutro…</translation></message>
<message><source>Totals</source><translation>Zestawienie</translation></message>
<message><source>Totals of each route</source><translation>Zestawienie tras</translation></message>
<message><source>Town</source><translation>Miejscowość</translation></message>
<message><source>Tracing the routes</source><translation>Wytyczanie tras</translation></message>
<message><source>Travel</source><translation>Jazda</translation></message>
<message><source>Travel times</source><translation>Czasy przejazdu</translation></message>
<message><source>Travel times come from the table under Travel, so moving a place does not change them.</source><translation>Czasy przejazdu pochodzą z tabeli na karcie Przejazdy, więc przesunięcie miejsca ich nie zmienia.</translation></message>
<message><source>Trip</source><translation>Kurs</translation></message>
<message><source>Trip %1 of %2</source><translation>Kurs %1 z %2</translation></message>
<message><source>Trips</source><translation>Kursy</translation></message>
<message><source>Trips of %1: %2 → %3.</source><translation>Kursy pojazdu %1: %2 → %3.</translation></message>
<message><source>Trips: %1</source><translation>%1 %1{kurs/kursy/kursów}</translation></message>
<message><source>Trunk road</source><translation>Droga ekspresowa</translation></message>
<message><source>Tue</source><translation>wt.</translation></message>
<message><source>Type in the tables on the left, paste cells from a spreadsheet, or use File, Import. Write times as 7:30 and durations as 12, 12±2 or 10/12/18 (least, likely, most). The depot, the rules and the calendar are under Settings. Problems lists what is wrong as you type; click a line to go to its cell.</source><translation>Pisz w tabelach po lewej, wklej komórki z arkusza albo użyj Plik, Importuj. Godziny zapisuj jako 7:30, a czasy trwania jako 12, 12±2 lub 10/12/18 (najmniej, zwykle, najwięcej). Baza, reguły i kalendarz są w Ustawieniach. Panel Problemy na bieżąco wymienia błędy; kliknij wiersz, aby przejść do komórki.</translation></message>
<message><source>Under Delays, 20% means that a drive of 10 minutes takes 8 to 12 on two days out of three. If nothing varies, there is no risk to plan for. Plan, Learn from a log takes the delays from your own history.</source><translation>Na karcie Opóźnienia 20% oznacza, że przejazd 10-minutowy trwa od 8 do 12 minut w dwa dni na trzy. Gdy nic się nie waha, nie ma ryzyka do uwzględnienia. Polecenie Plan, Wyucz z dziennika bierze opóźnienia z Twojej historii.</translation></message>
<message><source>Under Today, tick stops off or load the tracker's log. The forecast follows, and stops at risk turn red. Add or cancel an order, or take a van off, and press Plan again: it lists what changes for each driver and what that gains, and nothing changes until you agree.</source><translation>Na karcie Dziś odhaczaj punkty albo wczytaj dziennik z lokalizatora. Prognoza zmienia się na bieżąco, a zagrożone punkty robią się czerwone. Dodaj lub anuluj zamówienie albo wycofaj pojazd i naciśnij Przeplanuj: zobaczysz, co się zmienia dla każdego kierowcy i co to daje. Nic się nie zmieni, dopóki się nie zgodzisz.</translation></message>
<message><source>Undo</source><translation>Cofnij</translation></message>
<message><source>Units of x and y a minute; 1 if empty</source><translation>Jednostki x i y na minutę; gdy puste: 1</translation></message>
<message><source>Units: %1.</source><translation>Jednostki: %1.</translation></message>
<message><source>Unlock all</source><translation>Odblokuj wszystko</translation></message>
<message><source>Unpin this plan</source><translation>Odepnij ten plan</translation></message>
<message><source>Unsaved work could not be backed up: %1</source><translation>Nie udało się zrobić kopii niezapisanej pracy: %1</translation></message>
<message><source>Untitled</source><translation>Bez nazwy</translation></message>
<message><source>Update from a newer log…</source><translation>Uzupełnij nowszym dziennikiem…</translation></message>
<message><source>Use as few vans as possible</source><translation>Użyj jak najmniej pojazdów</translation></message>
<message><source>Use real streets</source><translation>Mapa dróg</translation></message>
<message><source>Use real streets…</source><translation>Użyj mapy dróg…</translation></message>
<message><source>Use the assumed delays</source><translation>Używaj założonych opóźnień</translation></message>
<message><source>Use the learned delays</source><translation>Używaj wyuczonych opóźnień</translation></message>
<message><source>Use the new plan</source><translation>Przyjmij nowy plan</translation></message>
<message><source>Use “%1”: it leaves fewer stops unserved than “%2”, %3 against %4. Their costs cannot be compared.</source><translation>Wybierz „%1”: zostawia mniej nieobsłużonych punktów niż „%2”, %3 wobec %4. Ich kosztów nie da się porównać.</translation></message>
<message><source>Use “%1”: on average it costs %2 less (%3%) than “%4”.</source><translation>Wybierz „%1”: średnio kosztuje o %2 mniej (%3%) niż „%4”.</translation></message>
<message><source>Use “%1”: on average it costs %2% less than “%3”.</source><translation>Wybierz „%1”: średnio kosztuje o %2% mniej niż „%3”.</translation></message>
<message><source>Use “%1”: on average it finishes %2 sooner (%3%) than “%4”.</source><translation>Wybierz „%1”: średnio kończy się o %2 wcześniej (%3%) niż „%4”.</translation></message>
<message><source>Use “%1”: on average it takes %2% less time than “%3”.</source><translation>Wybierz „%1”: średnio trwa o %2% krócej niż „%3”.</translation></message>
<message><source>Use “%1”: “%2” breaks a hard rule.</source><translation>Wybierz „%1”: „%2” łamie twardą regułę.</translation></message>
<message><source>Used where there is no target date</source><translation>Używany, gdy nie ma terminu docelowego</translation></message>
<message><source>VEHICLES: %1 is not a whole number from 1 to the limit of %2</source><translation>VEHICLES: %1 nie jest liczbą całkowitą od 1 do limitu %2</translation></message>
<message><source>VEHICLES_MAX_DISTANCE: a route's distance can be limited only where there is no service and no waiting</source><translation>VEHICLES_MAX_DISTANCE: długość trasy można ograniczyć tylko wtedy, gdy nie ma obsługi ani czekania</translation></message>
<message><source>VEHICLES_MAX_RELOADS: the number of reloads cannot be limited</source><translation>VEHICLES_MAX_RELOADS: nie można ograniczyć liczby doładunków</translation></message>
<message><source>VEHICLES_RELOAD_DEPOT_SECTION: vehicle %1 cannot reload at %2, as a vehicle reloads only where it starts</source><translation>VEHICLES_RELOAD_DEPOT_SECTION: pojazd %1 nie może doładować się w %2, bo doładunek odbywa się tylko w bazie wyjazdu</translation></message>
<message><source>Vehicle</source><translation>Pojazd</translation></message>
<message><source>Vehicle %1</source><translation>Pojazd %1</translation></message>
<message><source>Vehicles</source><translation>Pojazdy</translation></message>
<message><source>Vehicles only</source><translation>Same pojazdy</translation></message>
<message><source>Vehicles return to the depot</source><translation>Pojazdy wracają do bazy</translation></message>
<message><source>Vehicles serve customers who have opening hours.</source><translation>Pojazdy obsługują klientów, którzy mają godziny otwarcia.</translation></message>
<message><source>Vehicles that differ can be edited or imported afterwards.</source><translation>Pojazdy, które się różnią, można potem zmienić lub zaimportować.</translation></message>
<message><source>Vehicles used</source><translation>Pojazdy w trasie</translation></message>
<message><source>Wait (min)</source><translation>Oczekiwanie (min)</translation></message>
<message><source>Wait after (working days)</source><translation>Przerwa technol. (dni rob.)</translation></message>
<message><source>Wait after a brigade (working days)</source><translation>Przerwa technologiczna (dni robocze)</translation></message>
<message><source>Wait for a head office</source><translation>Czekanie na centralę</translation></message>
<message><source>Waits %1 min</source><translation>Czeka %1 min</translation></message>
<message><source>Warning</source><translation>Ostrzeżenie</translation></message>
<message><source>Wed</source><translation>śr.</translation></message>
<message><source>Weight of spread α</source><translation>Waga rozrzutu α</translation></message>
<message><source>What do the times at stops count?</source><translation>W czym podano postoje?</translation></message>
<message><source>What drives the risk</source><translation>Źródła ryzyka</translation></message>
<message><source>What each working day costs until the last work ends, as for the site office and cranes</source><translation>Koszt każdego dnia roboczego do końca ostatniej roboty, np. zaplecza budowy i żurawi</translation></message>
<message><source>What if</source><translation>Co, jeśli</translation></message>
<message><source>What is the local time?</source><translation>Jaki jest czas lokalny?</translation></message>
<message><source>What it cannot mend</source><translation>Czego nie da się naprawić</translation></message>
<message><source>What it gains</source><translation>Co daje</translation></message>
<message><source>What orders may need of it, parted by commas, as in: fridge, tail lift</source><translation>To, czego mogą wymagać zamówienia, po przecinku, np. chłodnia, winda</translation></message>
<message><source>What the plan would gain if one thing always took its mean time, on the same simulated days. The gains do not add up.</source><translation>Ile zyskałby plan w tych samych symulowanych przypadkach, gdyby jedna rzecz zawsze trwała tyle, ile średnio. Zyski się nie sumują.</translation></message>
<message><source>What the vehicle must have, as in: fridge, tail lift. A vehicle's id asks for that vehicle</source><translation>Co musi mieć pojazd, np. chłodnia, winda. Identyfikator pojazdu wskazuje ten właśnie pojazd</translation></message>
<message><source>What was learned</source><translation>Czego się nauczono</translation></message>
<message><source>What would one courier more or fewer do to the finish?</source><translation>Jak jeden kurier więcej lub mniej wpłynąłby na godzinę końca?</translation></message>
<message><source>What would one crew more or fewer of each trade do to the finish and the cost?</source><translation>Jak jedna ekipa więcej lub mniej w każdej branży wpłynęłaby na termin i koszt?</translation></message>
<message><source>What would one vehicle more or fewer do to the finish and the cost?</source><translation>Jak jeden pojazd więcej lub mniej wpłynąłby na godzinę końca i koszt?</translation></message>
<message><source>When does the work start?</source><translation>Kiedy zaczynają się prace?</translation></message>
<message><source>When the day starts, as in 7:30</source><translation>Kiedy zaczyna się dzień, np. 7:30</translation></message>
<message><source>Where you once put this address.</source><translation>Tam, gdzie wcześniej wskazano ten adres.</translation></message>
<message><source>Which day is to be planned?</source><translation>Który dzień zaplanować?</translation></message>
<message><source>Wide tables</source><translation>Szerokie tabele</translation></message>
<message><source>Width of 90% (%1)</source><translation>Szerokość 90% (%1)</translation></message>
<message><source>Window</source><translation>Okno</translation></message>
<message><source>Window %1</source><translation>Okno czasowe %1</translation></message>
<message><source>Window: %1 to %2</source><translation>Okno: od %1 do %2</translation></message>
<message><source>Windows</source><translation>Okna czasowe</translation></message>
<message><source>Windows: %1</source><translation>Okna: %1</translation></message>
<message><source>With neither set, a published method runs its paper's count, and any other for 5 seconds.</source><translation>Gdy oba są puste, opublikowana metoda wykonuje tyle iteracji co w artykule, a każda inna działa 5 sekund.</translation></message>
<message><source>With the assumed percentages they held %1, and were %2 min wide.</source><translation>Przy założonych procentach sprawdziły się w %1 i miały %2 min.</translation></message>
<message><source>With the assumed percentages they held %1.</source><translation>Przy założonych procentach sprawdziły się w %1.</translation></message>
<message><source>Without %1</source><translation>Bez: %1</translation></message>
<message><source>Work starts at</source><translation>Początek pracy</translation></message>
<message><source>Workbook of promises</source><translation>Skoroszyt obiecanych okien</translation></message>
<message><source>Working day</source><translation>Dzień pracy</translation></message>
<message><source>Working days before the next trade may enter the site, as for curing</source><translation>Dni robocze, zanim następna branża może wejść na obiekt, np. na dojrzewanie betonu</translation></message>
<message><source>Working days from the start. With a start date under Settings, a date</source><translation>Dni robocze od początku. Gdy w Ustawieniach jest data rozpoczęcia: data</translation></message>
<message><source>Working days in all</source><translation>Dni robocze łącznie</translation></message>
<message><source>Working days late: %1</source><translation>Spóźnienie: %1 %1{dzień roboczy/dni robocze/dni roboczych/dnia roboczego}</translation></message>
<message><source>Working days: %1</source><translation>%1 %1{dzień roboczy/dni robocze/dni roboczych/dnia roboczego}</translation></message>
<message><source>Working days: 12, 12±2 or 10/12/18. A dash skips the trade.</source><translation>Dni robocze: 12, 12±2 lub 10/12/18. Kreska pomija branżę.</translation></message>
<message><source>Working day…</source><translation>Dzień pracy…</translation></message>
<message><source>Working out travel times</source><translation>Obliczanie czasów przejazdu</translation></message>
<message><source>Working week</source><translation>Tydzień pracy</translation></message>
<message><source>Works finished: %1 of %2.</source><translation>Zakończono %1 z %2 %2{roboty/robót/robót}.</translation></message>
<message><source>Works that changed crew: %1.</source><translation>Roboty przekazane innej ekipie: %1.</translation></message>
<message><source>Works: %1. Projects: %2.</source><translation>%1 %1{robota/roboty/robót} z %2 %2{budowy/budów/budów}.</translation></message>
<message><source>Worst tenth better by</source><translation>Najgorsze 10% lepsze o</translation></message>
<message><source>Wrote %1</source><translation>Zapisano %1</translation></message>
<message><source>Yes, x is the latitude</source><translation>Tak, x to szerokość</translation></message>
<message><source>Yes, x is the longitude</source><translation>Tak, x to długość</translation></message>
<message><source>You can change all this later, under Plan, Working day.</source><translation>Wszystko to można później zmienić w menu Plan, Dzień pracy.</translation></message>
<message><source>You get the best plan if all goes to plan and the best allowing for delays; for deliveries, also the best with all times padded. They go through the same 10,000 simulated cases, and the advice under Plans says which to use.</source><translation>Dostajesz plan najlepszy, gdy wszystko idzie gładko, i najlepszy przy opóźnieniach, a dla dostaw także najlepszy z zapasem we wszystkich czasach. Przechodzą one te same 10 000 symulowanych przypadków, a rada w panelu Plany mówi, który wybrać.</translation></message>
<message><source>Your history</source><translation>Twoja historia</translation></message>
<message><source>Your work is still open, and the file on disk is as it was.</source><translation>Twoja praca jest nadal otwarta, a plik na dysku pozostał bez zmian.</translation></message>
<message><source>Zoom in</source><translation>Powiększ</translation></message>
<message><source>Zoom out</source><translation>Pomniejsz</translation></message>
<message><source>[earliest, latest] in minutes</source><translation>[earliest, latest] w minutach</translation></message>
<message><source>a branch needs the name of its firm</source><translation>oddział wymaga nazwy swojej firmy</translation></message>
<message><source>a break needs its earliest and latest start and its length</source><translation>przerwa wymaga najwcześniejszego i najpóźniejszego początku oraz długości</translation></message>
<message><source>a break without a length is taken to last from its first time to its second</source><translation>przyjęto, że przerwa bez podanej długości trwa od pierwszej godziny do drugiej</translation></message>
<message><source>a break without a time is taken to begin 3 to 6 hours into the shift</source><translation>przyjęto, że przerwa bez podanej godziny zaczyna się od 3 do 6 godzin po początku zmiany</translation></message>
<message><source>a cell has no proper place</source><translation>komórka nie ma poprawnego położenia</translation></message>
<message><source>a cell refers to a text that is missing</source><translation>komórka odwołuje się do brakującego tekstu</translation></message>
<message><source>a chosen departure (latest_start)</source><translation>dobierana godzina wyjazdu</translation></message>
<message><source>a column must name the brigades</source><translation>któraś kolumna musi podawać nazwy brygad</translation></message>
<message><source>a cost by the kilometre (km_cost)</source><translation>koszt kilometra</translation></message>
<message><source>a cost of duty (duty_cost)</source><translation>koszt czasu pracy</translation></message>
<message><source>a cost of each day (day_cost)</source><translation>kosztu każdego dnia</translation></message>
<message><source>a cost of idle days (idle_cost)</source><translation>kosztu przestojów</translation></message>
<message><source>a cost per kilometre needs the lengths of the drives, and so this extract</source><translation>koszt za kilometr wymaga długości przejazdów, a więc tego wycinka mapy</translation></message>
<message><source>a customer has the id "%1" too</source><translation>identyfikator „%1” ma także klient</translation></message>
<message><source>a date needs a column with the day on which work began</source><translation>do daty potrzebna jest kolumna z dniem rozpoczęcia robót</translation></message>
<message><source>a date needs the project to have a start date; give working days</source><translation>data wymaga, by projekt miał datę rozpoczęcia; podaj dni robocze</translation></message>
<message><source>a day or null for each of the brigade's crews</source><translation>dzień lub null dla każdej ekipy brygady</translation></message>
<message><source>a duration cannot be negative</source><translation>czas trwania nie może być ujemny</translation></message>
<message><source>a few bytes of the file are damaged, and show as %1</source><translation>kilka bajtów pliku jest uszkodzonych i widać je jako %1</translation></message>
<message><source>a latitude lies from -90 to 90; are latitude and longitude swapped?</source><translation>szerokość geograficzna wynosi od -90 do 90; czy szerokość i długość nie są zamienione?</translation></message>
<message><source>a list</source><translation>lista</translation></message>
<message><source>a list of ids</source><translation>lista identyfikatorów</translation></message>
<message><source>a list of sites for each crew</source><translation>lista obiektów dla każdej ekipy</translation></message>
<message><source>a long text</source><translation>długi tekst</translation></message>
<message><source>a longest duty (max_duty)</source><translation>limit czasu pracy</translation></message>
<message><source>a longitude lies from -180 to 180</source><translation>długość geograficzna wynosi od -180 do 180</translation></message>
<message><source>a number</source><translation>liczba</translation></message>
<message><source>a number from %1 to %2</source><translation>liczba od %1 do %2</translation></message>
<message><source>a number in %1</source><translation>liczba w %1</translation></message>
<message><source>a number of days cannot be negative</source><translation>liczba dni nie może być ujemna</translation></message>
<message><source>a number, or numbers by unit</source><translation>liczby albo liczb według jednostek</translation></message>
<message><source>a number, {mean, sd} or {min, likely, max}</source><translation>liczba, {mean, sd} lub {min, likely, max}</translation></message>
<message><source>a penalty for each minute (penalty: per_minute)</source><translation>kara za każdą minutę</translation></message>
<message><source>a penalty for each miss (penalty: per_miss)</source><translation>kara za każde niedotrzymane okno</translation></message>
<message><source>a phone, order number or note is a formula without a result, and is left out, in these rows: %1</source><translation>telefon, numer zamówienia lub uwaga to formuła bez wyniku, więc pominięto ją w wierszach: %1</translation></message>
<message><source>a place that is open all day does not move the start to 0:00</source><translation>punkt czynny całą dobę nie przesuwa początku dnia na 0:00</translation></message>
<message><source>a reload at "%1" must lie between two stops</source><translation>doładunek w „%1” musi wypadać między dwoma punktami</translation></message>
<message><source>a spreadsheet has rounded the phone or the order number in these rows: %1</source><translation>arkusz kalkulacyjny zaokrąglił telefon lub numer zamówienia w wierszach: %1</translation></message>
<message><source>a stop cannot get its goods from itself</source><translation>punkt nie może dostawać towaru od samego siebie</translation></message>
<message><source>a target date needs a start date</source><translation>termin docelowy wymaga daty rozpoczęcia</translation></message>
<message><source>a time is missing: %1</source><translation>brak godziny: %1</translation></message>
<message><source>a trade cannot lose its only crew</source><translation>branża nie może stracić jedynej ekipy</translation></message>
<message><source>a travel time is one number</source><translation>czas przejazdu to jedna liczba</translation></message>
<message><source>a value is needed here</source><translation>tu potrzebna jest wartość</translation></message>
<message><source>a vehicle can have only one</source><translation>pojazd może mieć tylko jedną</translation></message>
<message><source>a vehicle's own cost of driving (travel_cost)</source><translation>własny koszt jazdy pojazdu</translation></message>
<message><source>a wait must stand after the column of its brigade</source><translation>przerwa technologiczna musi stać za kolumną swojej brygady</translation></message>
<message><source>a work ended on %1, so the rest is planned from the end of that day</source><translation>jedna z robót skończyła się w dniu %1, więc resztę zaplanowano od końca tego dnia</translation></message>
<message><source>a work that has begun needs its start</source><translation>rozpoczęta robota musi mieć początek</translation></message>
<message><source>about %1 min</source><translation>około %1 min</translation></message>
<message><source>address, or latitude, longitude</source><translation>adres albo szerokość, długość</translation></message>
<message><source>after %1</source><translation>po: %1</translation></message>
<message><source>after a reload</source><translation>po doładunku</translation></message>
<message><source>all closing times</source><translation>wszystkie godziny zamknięcia</translation></message>
<message><source>all drives</source><translation>wszystkie przejazdy</translation></message>
<message><source>all opening times</source><translation>wszystkie godziny otwarcia</translation></message>
<message><source>all reloads</source><translation>wszystkie doładunki</translation></message>
<message><source>all times spent at stops</source><translation>wszystkie czasy obsługi</translation></message>
<message><source>all works</source><translation>wszystkie roboty</translation></message>
<message><source>always late</source><translation>zawsze za późno</translation></message>
<message><source>amounts in %1 were converted to %2</source><translation>ilości w jednostce %1 przeliczono na %2</translation></message>
<message><source>amounts without a unit are taken to be in %1</source><translation>dla ilości bez jednostki przyjęto jednostkę %1</translation></message>
<message><source>an id</source><translation>identyfikator</translation></message>
<message><source>an id in quotes</source><translation>identyfikator w cudzysłowie</translation></message>
<message><source>an object</source><translation>obiekt JSON</translation></message>
<message><source>and %1 more</source><translation>i jeszcze %1</translation></message>
<message><source>and %1 more %1{fault/faults}</source><translation>i jeszcze %1 %1{błąd/błędy/błędów}</translation></message>
<message><source>another brigade has this name</source><translation>inna brygada ma tę nazwę</translation></message>
<message><source>another vehicle has this id</source><translation>inny pojazd ma ten identyfikator</translation></message>
<message><source>as in 2027-03-01</source><translation>np. 01.03.2027</translation></message>
<message><source>as it is now</source><translation>tak jest teraz</translation></message>
<message><source>as published</source><translation>jak w artykule</translation></message>
<message><source>at 0, 0, which usually stands for an address that was not found: %1</source><translation>w punkcie 0, 0, co zwykle oznacza nieznaleziony adres: %1</translation></message>
<message><source>at least one is needed</source><translation>potrzebny jest co najmniej jeden</translation></message>
<message><source>at least one working day is needed</source><translation>potrzebny jest co najmniej jeden dzień roboczy</translation></message>
<message><source>at most %1% from the best possible</source><translation>najwyżej %1% od najlepszego możliwego</translation></message>
<message><source>at risk</source><translation>zagrożony</translation></message>
<message><source>at the start</source><translation>na początku</translation></message>
<message><source>at the stop</source><translation>na miejscu</translation></message>
<message><source>better</source><translation>lepiej</translation></message>
<message><source>branch</source><translation>oddział</translation></message>
<message><source>break</source><translation>przerwa</translation></message>
<message><source>breaks (break)</source><translation>przerwy</translation></message>
<message><source>brigades that come later (available)</source><translation>brygad dostępnych później</translation></message>
<message><source>brigades that the table lacks are dropped, with their works: %1</source><translation>brygady, których nie ma w tabeli, usunięto wraz z ich robotami: %1</translation></message>
<message><source>by their names, these rows are depots: %1</source><translation>według nazw te wiersze to bazy: %1</translation></message>
<message><source>by their type, these rows are collections: %1</source><translation>według typu te wiersze to odbiory: %1</translation></message>
<message><source>called in</source><translation>wezwanie</translation></message>
<message><source>cancelled</source><translation>anulowane</translation></message>
<message><source>cannot be read: %1</source><translation>nieczytelne: %1</translation></message>
<message><source>clock times without a colon</source><translation>godziny bez dwukropka</translation></message>
<message><source>closed by the start of the shift, and so served the next morning: %1</source><translation>zamknięte przed początkiem zmiany, więc obsługiwane następnego ranka: %1</translation></message>
<message><source>closes at %1, before it opens at %2</source><translation>koniec okna (%1) wypada przed otwarciem (%2)</translation></message>
<message><source>closing at midnight was read as the end of the day, in these rows: %1</source><translation>zamknięcie o północy odczytano jako koniec dnia w wierszach: %1</translation></message>
<message><source>collections (pickup)</source><translation>odbiory</translation></message>
<message><source>column %1</source><translation>kolumna %1</translation></message>
<message><source>column %1 has the same meaning</source><translation>kolumna %1 ma to samo znaczenie</translation></message>
<message><source>columns %1 and %2 have the same header, “%3”</source><translation>kolumny %1 i %2 mają ten sam nagłówek, „%3”</translation></message>
<message><source>construction has no map</source><translation>budowa nie ma mapy</translation></message>
<message><source>construction has no routes, and no latitude and longitude</source><translation>budowa nie ma tras ani szerokości i długości geograficznej</translation></message>
<message><source>construction has no travel times</source><translation>budowa nie ma czasów przejazdu</translation></message>
<message><source>couriers have no shifts, so only the start of --hours is used</source><translation>kurierzy nie mają zmian, więc z --hours użyto tylko początku</translation></message>
<message><source>couriers: %1 of %2</source><translation>kurierzy: %1 z %2</translation></message>
<message><source>crews of %1: the plan has %2, and the project %3</source><translation>ekipy brygady %1: w planie %2, a w projekcie %3</translation></message>
<message><source>critical path</source><translation>ścieżka krytyczna</translation></message>
<message><source>customer or depot; add a row for each further yard or home</source><translation>customer albo depot; dodaj wiersz dla każdej kolejnej bazy lub domu kierowcy</translation></message>
<message><source>customers without opening times (no earliest)</source><translation>klienci bez godzin otwarcia</translation></message>
<message><source>dates such as 03/04/2027 were read day first; write 2027-04-03 to be sure</source><translation>w datach takich jak 03/04/2027 najpierw odczytano dzień; dla pewności pisz 2027-04-03</translation></message>
<message><source>dates such as 03/04/2027 were read month first; write 2027-03-04 to be sure</source><translation>w datach takich jak 03/04/2027 najpierw odczytano miesiąc; dla pewności pisz 2027-03-04</translation></message>
<message><source>day %1</source><translation>dzień %1</translation></message>
<message><source>day and month could be either way round; the day was read first</source><translation>kolejność dnia i miesiąca jest niejednoznaczna; przyjęto, że pierwszy jest dzień</translation></message>
<message><source>day and month could be either way round; the month was read first</source><translation>kolejność dnia i miesiąca jest niejednoznaczna; przyjęto, że pierwszy jest miesiąc</translation></message>
<message><source>day and month could be either way round; write the dates as 2027-03-01</source><translation>nie wiadomo, co jest dniem, a co miesiącem; zapisz daty jako 01.03.2027</translation></message>
<message><source>days</source><translation>dni</translation></message>
<message><source>deadlines on arrival (deadline_on: arrival)</source><translation>terminy liczone do przyjazdu</translation></message>
<message><source>deadlines on the finish (deadline_on: finish)</source><translation>terminy liczone do końca obsługi</translation></message>
<message><source>depot</source><translation>baza</translation></message>
<message><source>done</source><translation>zrobione</translation></message>
<message><source>driving</source><translation>jazda</translation></message>
<message><source>due</source><translation>termin</translation></message>
<message><source>due before the work starts, and so late from its first day: %1</source><translation>termin mija przed początkiem prac, więc spóźnienie liczy się od ich pierwszego dnia: %1</translation></message>
<message><source>en-GB</source><translation>pl</translation></message>
<message><source>even days (longest_duty_cost)</source><translation>równy podział pracy</translation></message>
<message><source>even the quickest way</source><translation>nawet najszybsza droga</translation></message>
<message><source>every formula on the sheet gives 0; it may never have been calculated</source><translation>każda formuła w arkuszu daje 0; być może nigdy go nie przeliczono</translation></message>
<message><source>everyone's pace at the stops</source><translation>tempo obsługi u wszystkich</translation></message>
<message><source>everyone's pace on the road</source><translation>tempo jazdy wszystkich</translation></message>
<message><source>expected "%1" after %2 numbers</source><translation>oczekiwano „%1” po tylu liczbach: %2</translation></message>
<message><source>expected %1, found "%2"</source><translation>oczekiwane: %1, a jest „%2”</translation></message>
<message><source>expected %1, found %2</source><translation>oczekiwane: %1, a jest %2</translation></message>
<message><source>expected a number, a section or "KEY : value", found "%1"</source><translation>oczekiwano liczby, sekcji lub „KLUCZ : wartość”, a jest „%1”</translation></message>
<message><source>expected machine %1, found %2: in a flow shop every job takes the machines in order</source><translation>oczekiwano maszyny %1, a jest %2: w systemie przepływowym każde zadanie przechodzi maszyny po kolei</translation></message>
<message><source>expected seven numbers: the customer, x, y, demand, ready time, due date and service time</source><translation>oczekiwano siedmiu liczb: klient, x, y, ładunek, otwarcie, zamknięcie i czas obsługi</translation></message>
<message><source>expected the end of the file, found "%1"</source><translation>oczekiwano końca pliku, a jest „%1”</translation></message>
<message><source>exported twice: %1</source><translation>wyeksportowane dwukrotnie: %1</translation></message>
<message><source>far from all the other places: %1</source><translation>daleko od wszystkich pozostałych punktów: %1</translation></message>
<message><source>for %1, %2 does not take the objective %3; choose from %4</source><translation>dla rodzaju %1 algorytm %2 nie przyjmuje celu %3; wybierz z: %4</translation></message>
<message><source>format: this JSON file is not a project; it lacks "format": "steadyplan"</source><translation>format: ten plik JSON nie jest projektem; brakuje w nim "format": "steadyplan"</translation></message>
<message><source>from %1</source><translation>od %1</translation></message>
<message><source>from %1 to %2</source><translation>od %1 do %2</translation></message>
<message><source>from days already learned: %1</source><translation>z dni już wyuczonych: %1</translation></message>
<message><source>genetic: the share of children that mutate</source><translation>genetic: odsetek potomków, które mutują</translation></message>
<message><source>give either --roads or --matrix</source><translation>podaj albo --roads, albo --matrix</translation></message>
<message><source>give either windows, or earliest and latest, but not both</source><translation>podaj albo listę okien, albo godziny od i do, ale nie jedno i drugie</translation></message>
<message><source>goods from stop to stop</source><translation>towar z punktu do punktu</translation></message>
<message><source>goods that are ready later (ready)</source><translation>towar gotowy później</translation></message>
<message><source>handover dates (due)</source><translation>terminów oddania</translation></message>
<message><source>has %1 entries for %2 brigades; write null where a brigade skips the site</source><translation>ma %1 %1{pozycję/pozycje/pozycji} na %2 %2{brygadę/brygady/brygad}; wpisz null tam, gdzie brygada pomija obiekt</translation></message>
<message><source>has %1 factors, and needs 24, 48 or 96</source><translation>ma %1 %1{mnożnik/mnożniki/mnożników}, a potrzeba 24, 48 lub 96</translation></message>
<message><source>has %1 rows of %2 for %3 ids</source><translation>ma wymiary %1 na %2, a identyfikatorów jest %3</translation></message>
<message><source>head office</source><translation>centrala</translation></message>
<message><source>holds only %1</source><translation>dotrzymane tylko w %1</translation></message>
<message><source>hours after midnight</source><translation>godziny od północy</translation></message>
<message><source>house</source><translation>budynek</translation></message>
<message><source>iCalendar</source><translation>iCalendar</translation></message>
<message><source>idle days: %1</source><translation>%1 %1{dzień/dni/dni/dnia} przestoju</translation></message>
<message><source>in no route</source><translation>poza trasami</translation></message>
<message><source>is missing</source><translation>brak wartości</translation></message>
<message><source>it has no capacity in "%1", so any amount fits</source><translation>nie ma ładowności w jednostce „%1”, więc zmieści każdą ilość</translation></message>
<message><source>it has no travel times by road</source><translation>nie ma czasów przejazdu po drogach</translation></message>
<message><source>it holds construction plans only</source><translation>mieści tylko plany budowy</translation></message>
<message><source>it is cut short, or is no zip file</source><translation>jest ucięty albo nie jest plikiem zip</translation></message>
<message><source>it is due before its release, so it will be late in any plan</source><translation>termin oddania wypada przed przekazaniem frontu robót, więc obiekt spóźni się w każdym planie</translation></message>
<message><source>it is empty, and each row needs its own</source><translation>jest pusty, a każdy wiersz potrzebuje własnego</translation></message>
<message><source>it is paired with %1, which must be served, so it cannot be left out either</source><translation>tworzy parę z punktem %1, który trzeba obsłużyć, więc jego też nie można pominąć</translation></message>
<message><source>it is past the limit of %1</source><translation>przekracza limit %1</translation></message>
<message><source>it must be a whole number from 0 to %1</source><translation>musi to być liczba całkowita od 0 do %1</translation></message>
<message><source>it must be from %1 to %2</source><translation>musi wynosić od %1 do %2</translation></message>
<message><source>it must be from 0 to %1</source><translation>musi wynosić od 0 do %1</translation></message>
<message><source>it must list the same places as the travel times, in the same order</source><translation>musi zawierać te same miejsca co czasy przejazdu, w tej samej kolejności</translation></message>
<message><source>it needs a latitude and a longitude for every place, and “%1” has none</source><translation>wymaga szerokości i długości geograficznej każdego miejsca, a „%1” ich nie ma</translation></message>
<message><source>it will be late in any plan; working days late at the least: %1</source><translation>spóźni się w każdym planie o co najmniej %1 %1{dzień roboczy/dni robocze/dni roboczych/dnia roboczego}</translation></message>
<message><source>it would take %1 MB, and the limit is %2 MB</source><translation>zająłby %1 MB, a limit to %2 MB</translation></message>
<message><source>its depot shares the id "%1" with a customer, so a plan could not tell a reload from a visit</source><translation>jego baza ma ten sam identyfikator „%1” co klient, więc plan nie odróżni doładunku od wizyty</translation></message>
<message><source>its goods are ready at %1, and %2</source><translation>towar jest gotowy o %1, a %2</translation></message>
<message><source>its travel times by road are for another position</source><translation>jego czasy przejazdu po drogach dotyczą innego położenia</translation></message>
<message><source>keeps the hard rules</source><translation>spełnia twarde reguły</translation></message>
<message><source>kept but not used, as they need version %1 of the format and the file says version %2: %3</source><translation>zachowane, ale nieużywane, bo wymagają wersji %1 formatu, a plik podaje wersję %2: %3</translation></message>
<message><source>kept but not used: %1</source><translation>zachowane, ale nieużywane: %1</translation></message>
<message><source>km</source><translation>km</translation></message>
<message><source>km/h by class of road</source><translation>km/h według klasy drogi</translation></message>
<message><source>last bar: %1 or more</source><translation>ostatni słupek: %1 i więcej</translation></message>
<message><source>late 1 day in 10</source><translation>spóźnienie raz na 10 dni</translation></message>
<message><source>late on paper</source><translation>spóźnienie na papierze</translation></message>
<message><source>later start</source><translation>późniejszy wyjazd</translation></message>
<message><source>latitude and longitude look swapped, compared with the other places: %1</source><translation>szerokość i długość wyglądają na zamienione w porównaniu z innymi punktami: %1</translation></message>
<message><source>latitudes and longitudes in turn</source><translation>na przemian szerokości i długości geograficzne</translation></message>
<message><source>leaving a stop out costs nothing, so plans may serve none</source><translation>pominięcie punktu nic nie kosztuje, więc plany mogą nie obsłużyć żadnego</translation></message>
<message><source>left out</source><translation>pominięty</translation></message>
<message><source>line %1: %2</source><translation>wiersz %1: %2</translation></message>
<message><source>line %1: more entries than the limit of %2</source><translation>wiersz %1: więcej pozycji niż limit (%2)</translation></message>
<message><source>line %1: nested deeper than the limit of %2 levels</source><translation>wiersz %1: zagnieżdżenie przekracza limit poziomów (%2)</translation></message>
<message><source>line %1: the field "%2" is given twice</source><translation>wiersz %1: pole „%2” podano dwukrotnie</translation></message>
<message><source>load on board</source><translation>ładunek</translation></message>
<message><source>loads in several units (capacity)</source><translation>ładunki w kilku jednostkach</translation></message>
<message><source>locked</source><translation>zablokowane</translation></message>
<message><source>memetic: tabu iterations for each child (one for each site)</source><translation>memetic: iteracje tabu dla każdego potomka (jedna na obiekt)</translation></message>
<message><source>merged cells count in each of their rows, and only in their first column: %1</source><translation>scalone komórki liczą się w każdym swoim wierszu i tylko w pierwszej kolumnie: %1</translation></message>
<message><source>min</source><translation>min</translation></message>
<message><source>min, likely and max must not decrease, but are %1</source><translation>czas najkrótszy, najbardziej prawdopodobny i najdłuższy nie mogą maleć, a wynoszą %1</translation></message>
<message><source>minutes</source><translation>minuty</translation></message>
<message><source>minutes after midnight</source><translation>minut od północy</translation></message>
<message><source>missed on paper</source><translation>poza oknem</translation></message>
<message><source>months differ in length; give working days or weeks</source><translation>miesiące mają różną długość; podaj dni robocze lub tygodnie</translation></message>
<message><source>more than the limit of %1 stops</source><translation>więcej punktów niż limit (%1)</translation></message>
<message><source>more units than the limit of %1</source><translation>więcej jednostek niż limit %1</translation></message>
<message><source>must be a list of %1 factors that never fall</source><translation>musi być niemalejącą listą %1 współczynników</translation></message>
<message><source>must be a list of %1 numbers, one for each row</source><translation>musi być listą liczb (%1), po jednej na wiersz</translation></message>
<message><source>must be a list of %1 shares</source><translation>musi być listą %1 udziałów</translation></message>
<message><source>must be a list of 24, 48 or 96 factors</source><translation>musi być listą 24, 48 lub 96 współczynników</translation></message>
<message><source>must be a whole number from 1 to %1</source><translation>musi być liczbą całkowitą od 1 do %1</translation></message>
<message><source>must be from 0 to %1</source><translation>musi wynosić od 0 do %1</translation></message>
<message><source>must have at least one entry, and ascend</source><translation>musi mieć co najmniej jedną pozycję i rosnąć</translation></message>
<message><source>needs both a latitude and a longitude</source><translation>wymaga i szerokości, i długości geograficznej</translation></message>
<message><source>needs both an x and a y</source><translation>wymaga i x, i y</translation></message>
<message><source>new to the travel matrix, and so with no travel times yet: %1</source><translation>nowe w macierzy przejazdów, więc jeszcze bez czasów przejazdu: %1</translation></message>
<message><source>no brigade has the id “%1”</source><translation>żadna brygada nie ma identyfikatora „%1”</translation></message>
<message><source>no common end</source><translation>bez wspólnego końca</translation></message>
<message><source>no customer has the id "%1"</source><translation>żaden klient nie ma identyfikatora „%1”</translation></message>
<message><source>no depot has the id "%1"</source><translation>żadna baza nie ma identyfikatora „%1”</translation></message>
<message><source>no depot has this id or name</source><translation>żadna baza nie ma takiego identyfikatora ani nazwy</translation></message>
<message><source>no difference</source><translation>bez różnicy</translation></message>
<message><source>no distances are known; give every place its coordinates, or a table of kilometres</source><translation>odległości nie są znane; podaj współrzędne każdego miejsca albo tabelę kilometrów</translation></message>
<message><source>no header here is one of a vehicle's</source><translation>żaden z tych nagłówków nie opisuje pojazdu</translation></message>
<message><source>no limit</source><translation>bez ograniczeń</translation></message>
<message><source>no order is dated %1</source><translation>żadne zamówienie nie ma daty %1</translation></message>
<message><source>no planned time to compare with: %1</source><translation>brak planowanego czasu do porównania: %1</translation></message>
<message><source>no return (return_to_depot: false)</source><translation>bez powrotu</translation></message>
<message><source>no row of this table names the project's places by their ids or names</source><translation>żaden wiersz tej tabeli nie wymienia miejsc projektu po identyfikatorach ani nazwach</translation></message>
<message><source>no site has a column for these brigades, so they have no work: %1</source><translation>obiekty nie mają kolumn dla tych brygad, więc nie mają one robót: %1</translation></message>
<message><source>no site has the id “%1”</source><translation>żaden obiekt nie ma identyfikatora „%1”</translation></message>
<message><source>no stop has this id or name</source><translation>żaden punkt nie ma takiego identyfikatora ani nazwy</translation></message>
<message><source>no stop or depot has the id “%1”</source><translation>żaden punkt ani baza nie ma identyfikatora „%1”</translation></message>
<message><source>no valid plan</source><translation>brak poprawnego planu</translation></message>
<message><source>no vehicle has a capacity in "%1", so any amount fits</source><translation>żaden pojazd nie ma ładowności w jednostce „%1”, więc zmieści się każda ilość</translation></message>
<message><source>no vehicle or courier has the id “%1”</source><translation>żaden pojazd ani kurier nie ma identyfikatora „%1”</translation></message>
<message><source>no vehicle starts or ends at this depot</source><translation>żaden pojazd nie zaczyna ani nie kończy dnia w tej bazie</translation></message>
<message><source>no waiting (wait_if_early: false)</source><translation>bez czekania</translation></message>
<message><source>nobody would be left</source><translation>nikt by nie został</translation></message>
<message><source>none</source><translation>brak</translation></message>
<message><source>not set</source><translation>nie podano</translation></message>
<message><source>not used</source><translation>nieużywany</translation></message>
<message><source>not used: %1</source><translation>nieużywane: %1</translation></message>
<message><source>not valid JSON: %1</source><translation>niepoprawny JSON: %1</translation></message>
<message><source>nothing has the id "%1"</source><translation>nic nie ma identyfikatora „%1”</translation></message>
<message><source>nothing in the project has this id, or is alone in having this name</source><translation>nic w projekcie nie ma tego identyfikatora ani, jako jedyne, tej nazwy</translation></message>
<message><source>now</source><translation>teraz</translation></message>
<message><source>numbers by unit need version %1 of the format</source><translation>liczby według jednostek wymagają wersji %1 formatu</translation></message>
<message><source>of the workbook's sheets, only these are read: %1</source><translation>z arkuszy skoroszytu wczytano tylko: %1</translation></message>
<message><source>off</source><translation>wycofany</translation></message>
<message><source>on the way</source><translation>w drodze</translation></message>
<message><source>one of %1</source><translation>jedno z: %1</translation></message>
<message><source>one vehicle</source><translation>jeden pojazd</translation></message>
<message><source>only a vehicle or a courier can be taken off</source><translation>wycofać można tylko pojazd lub kuriera</translation></message>
<message><source>only construction has a flowline</source><translation>tylko budowa ma cyklogram</translation></message>
<message><source>only construction has brigades</source><translation>tylko budowa ma brygady</translation></message>
<message><source>only deliveries and couriers have routes</source><translation>trasy mają tylko dostawy i kurierzy</translation></message>
<message><source>only deliveries and couriers have windows to promise</source><translation>okna można obiecywać tylko w dostawach i u kurierów</translation></message>
<message><source>only deliveries have departures and breaks</source><translation>godziny wyjazdu i przerwy mają tylko dostawy</translation></message>
<message><source>only deliveries have vehicles</source><translation>pojazdy są tylko w dostawach</translation></message>
<message><source>only half of the matrix is filled in, so each time serves both ways</source><translation>wypełniona jest tylko połowa macierzy, więc każdy czas obowiązuje w obie strony</translation></message>
<message><source>open overnight, and so still open when the day starts: %1</source><translation>czynne w nocy, więc jeszcze otwarte na początku dnia: %1</translation></message>
<message><source>optional stops (skip_penalty)</source><translation>punkty opcjonalne</translation></message>
<message><source>other window</source><translation>inne okno</translation></message>
<message><source>pairs (pickup_from)</source><translation>pary</translation></message>
<message><source>past closing</source><translation>po zamknięciu</translation></message>
<message><source>placed where their addresses were on an earlier day: %1</source><translation>umieszczone tam, gdzie ich adresy były wcześniej: %1</translation></message>
<message><source>places that are gone are dropped from the travel matrix: %1 in all</source><translation>z macierzy przejazdów usunięto %1 %1{miejsce, którego/miejsca, których/miejsc, których} już nie ma</translation></message>
<message><source>plans made for other rows are dropped: %1</source><translation>usunięto plany ułożone dla innych wierszy: %1</translation></message>
<message><source>proven the best possible</source><translation>dowiedziony jako najlepszy możliwy</translation></message>
<message><source>released</source><translation>front robót</translation></message>
<message><source>reload</source><translation>doładunek</translation></message>
<message><source>reloading %1</source><translation>doładunek pojazdu %1</translation></message>
<message><source>reloads (reload)</source><translation>doładunki</translation></message>
<message><source>remembered</source><translation>zapamiętany</translation></message>
<message><source>row %1</source><translation>wiersz %1</translation></message>
<message><source>row %1 has another time zone</source><translation>wiersz %1 ma inną strefę czasową</translation></message>
<message><source>row %1 has no header for %2: head that column “%3”; --column %3=HEADER takes it as it is</source><translation>wiersz %1 nie ma nagłówka dla: %2. Nadaj tej kolumnie nagłówek „%3”; --column %3=NAGŁÓWEK przyjmie ją bez zmian</translation></message>
<message><source>row %1 has only a name, and is read as a vehicle without limits</source><translation>wiersz %1 zawiera tylko nazwę i został wczytany jako pojazd bez ograniczeń</translation></message>
<message><source>row %1 has the same id</source><translation>wiersz %1 ma ten sam identyfikator</translation></message>
<message><source>row %1 has the same; add a column of ids to tell them apart</source><translation>wiersz %1 ma taką samą; dodaj kolumnę identyfikatorów, aby je odróżnić</translation></message>
<message><source>row %1 holds totals, and is not used</source><translation>wiersz %1 zawiera sumy i nie jest używany</translation></message>
<message><source>row %1 is read as a stop; delete it if it holds totals</source><translation>wiersz %1 odczytano jako punkt; usuń go, jeśli zawiera sumy</translation></message>
<message><source>row %1 is the depot already, and there can be only one</source><translation>wiersz %1 jest już bazą, a baza może być tylko jedna</translation></message>
<message><source>row %1 must be that of “%2”, as its column is</source><translation>wiersz %1 musi dotyczyć „%2”, tak jak jego kolumna</translation></message>
<message><source>row %1 of %2 in %3</source><translation>wiersz %1 z %2 w %3</translation></message>
<message><source>row %1 repeats “%2” of row %3, and gets the id “%4”</source><translation>wiersz %1 powtarza „%2” z wiersza %3 i dostaje identyfikator „%4”</translation></message>
<message><source>row %1, column %2, “%3”: %4</source><translation>wiersz %1, kolumna %2, „%3”: %4</translation></message>
<message><source>row %1, column “%2”, “%3”: %4</source><translation>wiersz %1, kolumna „%2”, „%3”: %4</translation></message>
<message><source>row %1: no brigade works on “%2”</source><translation>wiersz %1: żadna brygada nie pracuje na „%2”</translation></message>
<message><source>row %1: the depot's %2 is not used</source><translation>wiersz %1: pole %2 bazy nie jest używane</translation></message>
<message><source>row %1: “%2” under “%3” is no day, and is taken as empty</source><translation>wiersz %1: „%2” w kolumnie „%3” nie jest dniem, więc komórkę uznano za pustą</translation></message>
<message><source>rows can only be added to a CSV file in UTF-8</source><translation>wiersze można dopisywać tylko do pliku CSV w UTF-8</translation></message>
<message><source>rows can only be added to a log whose first row has the columns %1</source><translation>wiersze można dopisywać tylko do dziennika, którego pierwszy wiersz ma kolumny %1</translation></message>
<message><source>rows of days before %1 were left aside: %2</source><translation>pominięte wiersze z dni przed %1: %2</translation></message>
<message><source>rows of other dates than %1 are left out: %2 in all</source><translation>pominięto %2 %2{wiersz/wiersze/wierszy} z datą inną niż %1</translation></message>
<message><source>rows without a date or a route were given those of the row above</source><translation>wiersze bez daty lub trasy otrzymały je z wiersza powyżej</translation></message>
<message><source>rush hours (by_hour)</source><translation>godziny szczytu</translation></message>
<message><source>second windows (windows)</source><translation>kolejne okna czasowe</translation></message>
<message><source>seconds</source><translation>sekundy</translation></message>
<message><source>seconds after midnight</source><translation>sekundy od północy</translation></message>
<message><source>serves every stop</source><translation>obsługuje wszystkie punkty</translation></message>
<message><source>set out at %1</source><translation>wyjazd o %1</translation></message>
<message><source>several</source><translation>kilka</translation></message>
<message><source>several are called “%1”; choose one from the list</source><translation>kilka pozycji nazywa się „%1”; wybierz jedną z listy</translation></message>
<message><source>several crews (crews)</source><translation>kilku ekip</translation></message>
<message><source>several crews cannot be planned where a site never waits (continuous_sites)</source><translation>nie można planować kilku ekip, gdy obiekt nigdy nie czeka</translation></message>
<message><source>several depots (depots)</source><translation>kilka baz</translation></message>
<message><source>several rows are called that; give the id</source><translation>tak nazywa się kilka wierszy; podaj identyfikator</translation></message>
<message><source>shares of a day</source><translation>ułamki doby</translation></message>
<message><source>sheet %1</source><translation>arkusz %1</translation></message>
<message><source>sheet %1, row %2, column %3, “%4”: %5</source><translation>arkusz %1, wiersz %2, kolumna %3, „%4”: %5</translation></message>
<message><source>similar only</source><translation>tylko podobny</translation></message>
<message><source>sites that are released later (release)</source><translation>obiektów z późniejszym frontem robót</translation></message>
<message><source>skills (needs)</source><translation>wymagane cechy pojazdu</translation></message>
<message><source>some amounts have a unit and some have none, so they are counted apart</source><translation>część ilości ma jednostkę, a część nie, więc są liczone osobno</translation></message>
<message><source>stops are locked to each that could go</source><translation>każdy, kto mógłby odejść, ma zablokowane punkty</translation></message>
<message><source>stops left out: %1</source><translation>pominięte punkty: %1</translation></message>
<message><source>stops: %1</source><translation>%1 %1{punkt/punkty/punktów}</translation></message>
<message><source>stranded with its goods</source><translation>towar utknął w pojeździe</translation></message>
<message><source>street only</source><translation>tylko ulica</translation></message>
<message><source>tabu-insert: how far from its best a block may be</source><translation>tabu-insert: jak daleko od najlepszej wartości może być blok</translation></message>
<message><source>tabu-insert: use the list as printed, which lets the search cycle</source><translation>tabu-insert: użyj listy tak, jak ją wydrukowano, co pozwala na zapętlenie</translation></message>
<message><source>tabu-swap, tabu, memetic: also bar the position that a move leaves</source><translation>tabu-swap, tabu, memetic: zabroń też pozycji, którą ruch opuszcza</translation></message>
<message><source>target</source><translation>cel</translation></message>
<message><source>text in quotes</source><translation>tekstu w cudzysłowie</translation></message>
<message><source>the actual days</source><translation>dni rzeczywiste</translation></message>
<message><source>the algorithm “%1” cannot plan routes that are under way; auto can</source><translation>algorytm „%1” nie planuje rozpoczętych tras; wybierz auto</translation></message>
<message><source>the break is longer than the longest duty</source><translation>przerwa jest dłuższa niż maksymalny czas pracy</translation></message>
<message><source>the break is longer than the shift</source><translation>przerwa jest dłuższa niż zmiana</translation></message>
<message><source>the break must begin by %1, but not before %2</source><translation>przerwa ma się zacząć do %1, ale nie przed %2</translation></message>
<message><source>the break of %1 comes after %2 %2{entry/entries}, and its route has %3</source><translation>%1: przerwa wypada po %2 %2{pozycji/pozycjach/pozycjach}, a trasa ma ich %3</translation></message>
<message><source>the cell is merged with the one above, so the load may be each row's or their sum; give each row its own</source><translation>komórka jest scalona z tą powyżej, więc ładunek może dotyczyć każdego wiersza albo być ich sumą; podaj go osobno w każdym wierszu</translation></message>
<message><source>the column counts %1, and not %2</source><translation>jednostką tej kolumny jest %1, a nie %2</translation></message>
<message><source>the coordinates are missing</source><translation>brakuje współrzędnych</translation></message>
<message><source>the coordinates are missing; --roads would look the address up</source><translation>brakuje współrzędnych; --roads pozwala wyszukać adres</translation></message>
<message><source>the crews of %1 are numbered from 1 to %2</source><translation>ekipy brygady %1 mają numery od 1 do %2</translation></message>
<message><source>the data has problems, which are listed at the bottom left</source><translation>w danych są błędy, wymienione na dole po lewej</translation></message>
<message><source>the dates differ, so they need their year, as in 2027-03-01</source><translation>daty się różnią, więc potrzebują roku, np. 01.03.2027</translation></message>
<message><source>the day needs a date to be added to a log</source><translation>aby dopisać dzień do dziennika, trzeba znać jego datę</translation></message>
<message><source>the day starts at %1, as the table says, and not at %2</source><translation>dzień zaczyna się o %1, zgodnie z tabelą, a nie o %2</translation></message>
<message><source>the day's traffic</source><translation>ruch danego dnia</translation></message>
<message><source>the direct drive</source><translation>przejazd bezpośredni</translation></message>
<message><source>the direct drive after the locked stops</source><translation>przejazd bezpośredni po zablokowanych punktach</translation></message>
<message><source>the distance is missing or negative</source><translation>brak odległości albo jest ujemna</translation></message>
<message><source>the drive from %1 to %2</source><translation>przejazd %1 → %2</translation></message>
<message><source>the due dates are not used, as the work has no start date; --start-date gives one</source><translation>terminów nie użyto, bo prace nie mają daty rozpoczęcia; --start-date ją podaje</translation></message>
<message><source>the extract has no roads for cars; it may be cut short</source><translation>wycinek nie ma dróg dla samochodów; może być ucięty</translation></message>
<message><source>the file cannot be read as %1</source><translation>pliku nie da się odczytać jako %1</translation></message>
<message><source>the file ends where %1 should be</source><translation>plik kończy się tam, gdzie powinno być: %1</translation></message>
<message><source>the file holds %1 instances, and the first is used; --instance names another</source><translation>liczba instancji w pliku: %1, użyto pierwszej; --instance wskazuje inną</translation></message>
<message><source>the file is cut short: %1</source><translation>plik jest ucięty: %1</translation></message>
<message><source>the file is damaged or is not text: it has a zero byte at position %1</source><translation>plik jest uszkodzony albo nie jest tekstem: ma bajt zerowy na pozycji %1</translation></message>
<message><source>the file is empty</source><translation>plik jest pusty</translation></message>
<message><source>the file is not UTF-8; it was read as %1, so check the accented letters</source><translation>plik nie jest w UTF-8; odczytano go jako %1, więc sprawdź polskie litery</translation></message>
<message><source>the file looks like %1 text, but is damaged or cut short</source><translation>plik wygląda na tekst w %1, ale jest uszkodzony lub ucięty</translation></message>
<message><source>the heading "Process Times:" is missing</source><translation>brakuje nagłówka „Process Times:”</translation></message>
<message><source>the id "%1" is used twice</source><translation>identyfikator „%1” jest użyty dwukrotnie</translation></message>
<message><source>the id is empty</source><translation>identyfikator jest pusty</translation></message>
<message><source>the lengths of the roads are not known, so straight lines are charged</source><translation>długości dróg nie są znane, więc koszt liczony jest w linii prostej</translation></message>
<message><source>the loads have no unit, and are taken to be in %1</source><translation>ładunki nie mają jednostki; przyjęto jednostkę %1</translation></message>
<message><source>the locks are dropped, as they were set for the old rows</source><translation>usunięto blokady, bo dotyczyły poprzednich wierszy</translation></message>
<message><source>the log has more rows than the limit of %1</source><translation>dziennik ma więcej wierszy niż dopuszczalne %1</translation></message>
<message><source>the log has no rows under its header</source><translation>dziennik nie ma wierszy pod nagłówkiem</translation></message>
<message><source>the log is empty</source><translation>dziennik jest pusty</translation></message>
<message><source>the log needs the columns route, id, arrive and leave</source><translation>dziennik musi mieć kolumny: trasa, id, przyjazd i odjazd</translation></message>
<message><source>the log needs the columns site, brigade, start, and finish or remaining</source><translation>dziennik musi mieć kolumny: obiekt, brygada, początek oraz koniec lub pozostało</translation></message>
<message><source>the mark could part decimals or thousands; leave it out, or add a fourth decimal</source><translation>ten znak może oddzielać ułamek albo tysiące; pomiń go lub dopisz czwartą cyfrę ułamka</translation></message>
<message><source>the matrix and its ids differ in size; choose the travel times again under Settings</source><translation>macierz i jej identyfikatory różnią się rozmiarem; wybierz czasy przejazdu ponownie w Ustawieniach</translation></message>
<message><source>the matrix has no headers, so it is taken to list the depot and then the stops in their order</source><translation>macierz nie ma nagłówków, więc przyjęto, że zawiera bazę, a potem punkty po kolei</translation></message>
<message><source>the matrix lacks a row or a column for “%1”</source><translation>w macierzy brakuje wiersza lub kolumny dla „%1”</translation></message>
<message><source>the matrix names its unit, and was converted to minutes</source><translation>macierz podaje swoją jednostkę i została przeliczona na minuty</translation></message>
<message><source>the matrix was read as minutes, so most drives take over four hours; write “seconds” in its corner if it holds seconds</source><translation>macierz odczytano w minutach, więc większość przejazdów trwa ponad cztery godziny; jeśli to sekundy, wpisz „sekundy” w jej narożniku</translation></message>
<message><source>the number of entries before the break</source><translation>liczby pozycji przed przerwą</translation></message>
<message><source>the objective “fuzzy” cannot judge work that is under way</source><translation>cel „fuzzy” nie ocenia rozpoczętych prac</translation></message>
<message><source>the order is locked to begin with %1</source><translation>zablokowana kolejność musi zaczynać się od: %1</translation></message>
<message><source>the other coordinate</source><translation>druga współrzędna</translation></message>
<message><source>the pace of %1</source><translation>tempo: %1</translation></message>
<message><source>the pace of %1 at the stops</source><translation>tempo obsługi: %1</translation></message>
<message><source>the pace of %1 on the road</source><translation>tempo jazdy: %1</translation></message>
<message><source>the pace of all brigades</source><translation>tempo wszystkich brygad</translation></message>
<message><source>the pages could not be started</source><translation>nie udało się rozpocząć stron</translation></message>
<message><source>the place: coordinates, an address, an id or a name</source><translation>miejsce: współrzędne, adres, identyfikator lub nazwa</translation></message>
<message><source>the plan gives %1 a break, and it has none</source><translation>plan daje pojazdowi %1 przerwę, której ten nie ma</translation></message>
<message><source>the plan goes to %1 %1{place that is/places that are} no longer in the project</source><translation>plan obejmuje %1 %1{miejsce, którego/miejsca, których/miejsc, których} nie ma już w projekcie</translation></message>
<message><source>the plan has %1 %1{route/routes}, but the project has room for %2</source><translation>plan ma %1 %1{trasę/trasy/tras}, a projekt mieści %2</translation></message>
<message><source>the plan has fewer brigades</source><translation>plan ma mniej brygad</translation></message>
<message><source>the plan has more than one visit to %1</source><translation>plan odwiedza więcej niż raz: %1</translation></message>
<message><source>the plan has no such route</source><translation>plan nie ma takiej trasy</translation></message>
<message><source>the plan is by crews, but with one crew in each brigade it must be an order of sites</source><translation>plan jest rozpisany na ekipy, a przy jednej ekipie w każdej brygadzie musi być kolejnością obiektów</translation></message>
<message><source>the plan is for %1 %1{brigade/brigades}, and the project has %2</source><translation>plan jest ułożony dla %1 %1{brygady/brygad/brygad}, a projekt ma ich %2</translation></message>
<message><source>the plan is one order of sites, but with several crews each needs its own (crews)</source><translation>plan jest jedną kolejnością obiektów, a przy kilku ekipach każda potrzebuje własnej</translation></message>
<message><source>the plan leaves out %1</source><translation>plan pomija: %1</translation></message>
<message><source>the plan leaves out %1 at %2</source><translation>plan pomija roboty brygady %1 na: %2</translation></message>
<message><source>the plan names what the project lacks: %1</source><translation>plan wymienia to, czego nie ma w projekcie: %1</translation></message>
<message><source>the plan sends %1 more than once to %2</source><translation>plan wysyła brygadę %1 więcej niż raz na: %2</translation></message>
<message><source>the plan sends %1 to %2, where it has no work</source><translation>plan wysyła brygadę %1 tam, gdzie nie ma ona robót: %2</translation></message>
<message><source>the planned days</source><translation>dni planowane</translation></message>
<message><source>the printer reported an error</source><translation>drukarka zgłosiła błąd</translation></message>
<message><source>the progress of the old rows is dropped</source><translation>postęp dotyczący starych wierszy zostaje usunięty</translation></message>
<message><source>the project has no place for these rows of the matrix: %1</source><translation>projekt nie ma miejsc dla tych wierszy macierzy: %1</translation></message>
<message><source>the project has no such %1</source><translation>nie ma tego w projekcie (%1)</translation></message>
<message><source>the project needs a name to be told from others in a log</source><translation>projekt musi mieć nazwę, by odróżnić go w dzienniku od innych</translation></message>
<message><source>the project's data has problems</source><translation>w danych projektu są problemy</translation></message>
<message><source>the role must be head office, branch or depot</source><translation>rolą musi być centrala, oddział albo baza</translation></message>
<message><source>the route of %1 has a trip with no stop</source><translation>trasa pojazdu %1 ma kurs bez żadnego punktu</translation></message>
<message><source>the route of %1 is locked to begin with %2</source><translation>%1: zablokowana trasa musi zaczynać się od: %2</translation></message>
<message><source>the route, vehicle or driver</source><translation>trasa, pojazd lub kierowca</translation></message>
<message><source>the row gives its window twice</source><translation>wiersz podaje swoje okno dwukrotnie</translation></message>
<message><source>the row has more cells than the header; a cell may hold the separator without quotes</source><translation>wiersz ma więcej komórek niż nagłówek; któraś może zawierać separator bez cudzysłowu</translation></message>
<message><source>the row has no date</source><translation>wiersz nie ma daty</translation></message>
<message><source>the rows lie on %1 different dates, and are planned as one run from %2; --only-date plans one of them</source><translation>wiersze mają różne daty (%1) i są planowane jako jeden ciąg od %2; --only-date planuje jedną z nich</translation></message>
<message><source>the setup from job %1 to job %2 is repeated</source><translation>przezbrojenie z zadania %1 na zadanie %2 się powtarza</translation></message>
<message><source>the sheet “%1” is cut short</source><translation>arkusz „%1” jest ucięty</translation></message>
<message><source>the sheet “%1” is missing</source><translation>brakuje arkusza „%1”</translation></message>
<message><source>the sheets %1 all hold logs, and only “%2” is read; --sheet names another</source><translation>arkusze %1 zawierają dzienniki, a odczytano tylko „%2”; --sheet wskazuje inny</translation></message>
<message><source>the shift ends at %1, before it starts at %2</source><translation>zmiana kończy się o %1, przed swoim początkiem o %2</translation></message>
<message><source>the shift ends at %1, before this break may begin</source><translation>zmiana kończy się o %1, zanim ta przerwa może się zacząć</translation></message>
<message><source>the shift starts at %1, so this break is never taken</source><translation>zmiana zaczyna się o %1, więc tej przerwy nigdy nie będzie</translation></message>
<message><source>the site</source><translation>obiekt</translation></message>
<message><source>the spreadsheet has turned this into a date; format the column as text and type it again</source><translation>arkusz zamienił to na datę; sformatuj kolumnę jako tekst i wpisz wartość ponownie</translation></message>
<message><source>the stamps are in UTC, and are read as they stand; --utc-offset converts them to local time</source><translation>czasy podano w UTC i odczytano je bez zmian; --utc-offset przelicza je na czas lokalny</translation></message>
<message><source>the stamps are in UTC, and were converted to %1</source><translation>czasy są podane w UTC i zostały przeliczone na %1</translation></message>
<message><source>the stamps are in UTC, and were not converted to local time</source><translation>czasy są w UTC i nie zostały przeliczone na czas lokalny</translation></message>
<message><source>the stamps are plain numbers, and were read as %1</source><translation>czasy są zwykłymi liczbami i odczytano je jako %1</translation></message>
<message><source>the table has %1 rows, and the limit is %2</source><translation>tabela ma %1 %1{wiersz/wiersze/wierszy}, a limit to %2</translation></message>
<message><source>the table has more filled rows than the limit of %1</source><translation>tabela ma więcej wypełnionych wierszy niż limit (%1)</translation></message>
<message><source>the table is past the limit of %1 rows, %2 columns or %3 cells</source><translation>tabela przekracza limit wierszy (%1), kolumn (%2) lub komórek (%3)</translation></message>
<message><source>the table of kilometres is dropped, as it lacks “%1”</source><translation>tabelę kilometrów usunięto, bo brak w niej „%1”</translation></message>
<message><source>the target is before the start</source><translation>termin docelowy wypada przed rozpoczęciem</translation></message>
<message><source>the time is missing</source><translation>brakuje czasu</translation></message>
<message><source>the time is missing or negative</source><translation>brakuje czasu albo jest ujemny</translation></message>
<message><source>the time of arriving or of leaving</source><translation>godzina przyjazdu lub odjazdu</translation></message>
<message><source>the time spent at %1</source><translation>czas na miejscu: %1</translation></message>
<message><source>the times are in the time zone %1, and are read as they stand; --utc-offset converts the orders' to local time</source><translation>godziny są w strefie czasowej %1 i odczytano je bez zmian; --utc-offset przelicza godziny zamówień na czas lokalny</translation></message>
<message><source>the travel matrix has no row for "%1"</source><translation>macierz przejazdów nie ma wiersza dla „%1”</translation></message>
<message><source>the travel matrix is dropped, as no new stop is known to be one of its places; import another, or times are estimated from positions</source><translation>usunięto macierz przejazdów, bo żadnego nowego punktu nie rozpoznano wśród jej miejsc; zaimportuj inną, inaczej czasy będą szacowane z położenia</translation></message>
<message><source>the window closes on a day before it opens</source><translation>okno zamyka się w dniu wcześniejszym, niż się otwiera</translation></message>
<message><source>the windows are plain numbers, and were read as minutes after midnight</source><translation>okna są zwykłymi liczbami i odczytano je jako minuty po północy</translation></message>
<message><source>the windows are plain numbers, and were read as seconds after midnight</source><translation>okna są zwykłymi liczbami i odczytano je jako sekundy od północy</translation></message>
<message><source>the work ends before it begins</source><translation>robota kończy się przed rozpoczęciem</translation></message>
<message><source>the work starts on %1, the first date on which any may begin; --start-date gives another</source><translation>prace zaczynają się %1, w pierwszym dniu, w którym którakolwiek może ruszyć; --start-date podaje inny</translation></message>
<message><source>the workbook could not be put together: %1</source><translation>nie udało się złożyć skoroszytu: %1</translation></message>
<message><source>the workbook has a text that is longer than %1 MB</source><translation>skoroszyt zawiera tekst dłuższy niż %1 MB</translation></message>
<message><source>the workbook is damaged: %1</source><translation>skoroszyt jest uszkodzony: %1</translation></message>
<message><source>there are %1 crews, and the limit is %2</source><translation>liczba ekip to %1, a limit wynosi %2</translation></message>
<message><source>there are %1 works, and the limit is %2</source><translation>robót jest %1, a limit to %2</translation></message>
<message><source>there are %1, and the limit is %2</source><translation>jest ich %1, a limit to %2</translation></message>
<message><source>there are more numbers than %1 jobs on %2 machines need</source><translation>liczb jest więcej, niż trzeba (zadania: %1, maszyny: %2)</translation></message>
<message><source>there are no columns of coordinates (lat and lon, or x and y); name them with --column, or give --matrix, or --roads for addresses</source><translation>nie ma kolumn współrzędnych (lat i lon albo x i y); wskaż je opcją --column albo podaj --matrix lub --roads dla adresów</translation></message>
<message><source>there are no rows under this header</source><translation>pod tym nagłówkiem nie ma wierszy</translation></message>
<message><source>there is no algorithm “%1” for %2; choose from %3</source><translation>nie ma algorytmu „%1” dla rodzaju %2; wybierz z: %3</translation></message>
<message><source>there is no column of ids or names, so the rows' numbers serve as ids</source><translation>nie ma kolumny identyfikatorów ani nazw, więc identyfikatorami są numery wierszy</translation></message>
<message><source>there is no customer “%1”</source><translation>nie ma klienta „%1”</translation></message>
<message><source>there is no depot “%1”</source><translation>nie ma bazy „%1”</translation></message>
<message><source>there is no depot: name a row “depot”, or give --depot LAT,LON</source><translation>nie ma bazy: nazwij jeden wiersz „magazyn” albo podaj --depot SZER,DŁ</translation></message>
<message><source>there is no format version %1</source><translation>nie ma wersji formatu %1</translation></message>
<message><source>there is no header, so the columns were told from their cells, with latitude before longitude</source><translation>brak nagłówka, więc kolumny rozpoznano po zawartości, przyjmując szerokość przed długością</translation></message>
<message><source>there is no instance %1: the file holds %2, counted from 1</source><translation>nie ma instancji %1: w pliku jest ich %2, licząc od 1</translation></message>
<message><source>there is no setting “%1”</source><translation>nie ma ustawienia „%1”</translation></message>
<message><source>there is no sheet “%1”; the workbook has %2</source><translation>nie ma arkusza „%1”; skoroszyt zawiera: %2</translation></message>
<message><source>there is no such class of road</source><translation>nie ma takiej klasy drogi</translation></message>
<message><source>there is no such date</source><translation>nie ma takiej daty</translation></message>
<message><source>there is no such place on the globe</source><translation>nie ma takiego miejsca na Ziemi</translation></message>
<message><source>there is not enough memory</source><translation>brakuje pamięci</translation></message>
<message><source>there is nothing to put in a calendar</source><translation>nie ma czego wpisać do kalendarza</translation></message>
<message><source>there is room for only one window here</source><translation>tu mieści się tylko jedno okno czasowe</translation></message>
<message><source>there must be from 1 to %1 columns of brigades, and at most %2 works</source><translation>kolumn brygad musi być od 1 do %1, a robót najwyżej %2</translation></message>
<message><source>there must be from 1 to %1 vehicles</source><translation>pojazdów musi być od 1 do %1</translation></message>
<message><source>these columns are hidden, and are read all the same: %1</source><translation>te kolumny są ukryte, a mimo to zostały wczytane: %1</translation></message>
<message><source>these rows are hidden or filtered out, and are read all the same: %1</source><translation>te wiersze są ukryte lub odfiltrowane, a mimo to zostały wczytane: %1</translation></message>
<message><source>these rows continue an earlier row's order, and their loads are added to it: %1</source><translation>te wiersze to dalsze pozycje wcześniejszego zamówienia i ich ładunki do niego dodano: %1</translation></message>
<message><source>these rows open in the morning and are read as closing after midnight: %1</source><translation>w tych wierszach otwarcie jest rano, a zamknięcie odczytano jako po północy: %1</translation></message>
<message><source>these take the times that the travel matrix already has under their ids: %1</source><translation>te punkty dostają czasy, które macierz przejazdów ma już pod ich identyfikatorami: %1</translation></message>
<message><source>this could be a clock time or minutes after midnight; write 8:30, or put (min) in the header</source><translation>to może być godzina albo minuty po północy; wpisz 8:30 albo dodaj (min) w nagłówku</translation></message>
<message><source>this counts minutes, not hours; %1 %1{hour is/hours are} %2 minutes</source><translation>to pole liczy minuty, nie godziny; %1 %1{godzina/godziny/godzin/godziny} to %2 min</translation></message>
<message><source>this firm has a branch but no head office</source><translation>ta firma ma oddział, ale nie ma centrali</translation></message>
<message><source>this firm has a head office already, in row %1</source><translation>ta firma ma już centralę, w wierszu %1</translation></message>
<message><source>this formula was never calculated; open the workbook in a spreadsheet, recalculate it and save it</source><translation>tej formuły nigdy nie obliczono; otwórz skoroszyt w arkuszu kalkulacyjnym, przelicz go i zapisz</translation></message>
<message><source>this is a Microsoft Project file, which Steadyplan writes but does not read; give a table with a row for each site and a column for each brigade</source><translation>to plik programu Microsoft Project, który Steadyplan zapisuje, ale którego nie czyta; podaj tabelę z wierszem dla każdego obiektu i kolumną dla każdej brygady</translation></message>
<message><source>this is a date without a time of day</source><translation>to data bez godziny</translation></message>
<message><source>this is a list of tasks, which Steadyplan does not plan; give a table with a row for each site and a column for each brigade</source><translation>to lista zadań, której Steadyplan nie planuje; podaj tabelę z wierszem dla każdego obiektu i kolumną dla każdej brygady</translation></message>
<message><source>this is a spreadsheet's error value</source><translation>to wartość błędu arkusza kalkulacyjnego</translation></message>
<message><source>this is a total, and no work</source><translation>to suma, a nie robota</translation></message>
<message><source>this is after now, which is %1</source><translation>to później niż teraz (%1)</translation></message>
<message><source>this is an old or a password-protected Excel file; save it as .xlsx or .csv</source><translation>to stary lub chroniony hasłem plik Excela; zapisz go jako .xlsx lub .csv</translation></message>
<message><source>this is before the day begins</source><translation>to wypada przed początkiem dnia</translation></message>
<message><source>this is no XLSX workbook; save it as .xlsx or .csv</source><translation>to nie jest skoroszyt XLSX; zapisz go jako .xlsx lub .csv</translation></message>
<message><source>this is no log: one of routes has the columns date, route, a place, arrive and leave, and one of works has site, planned and actual</source><translation>to nie jest dziennik: dziennik tras ma kolumny data, trasa, miejsce, przyjazd i odjazd, a dziennik robót: obiekt, planowane i rzeczywiste</translation></message>
<message><source>this is no time of day; write 8:30, or put (s) in the header for seconds after midnight</source><translation>to nie jest godzina; wpisz 8:30 albo dodaj (s) w nagłówku, jeśli to sekundy od północy</translation></message>
<message><source>this is not a date; write 2027-03-01 or 1.3.2027</source><translation>to nie jest data; wpisz 01.03.2027</translation></message>
<message><source>this is not a duration; write 12, 12 min, 1h30, 12±2 or 10/12/18</source><translation>to nie jest czas trwania; wpisz 12, 12 min, 1h30, 12±2 lub 10/12/18</translation></message>
<message><source>this is not a duration; write 12, 12±2 or 10/12/18, or a dash to skip the trade</source><translation>to nie jest czas trwania; wpisz 12, 12±2, 10/12/18 albo kreskę, aby pominąć branżę</translation></message>
<message><source>this is not a latitude and a longitude, such as 51.11, 17.03</source><translation>to nie jest szerokość i długość geograficzna, jak 51.11, 17.03</translation></message>
<message><source>this is not a number</source><translation>to nie jest liczba</translation></message>
<message><source>this is not a number of degrees, such as 51.1079</source><translation>to nie jest liczba stopni, jak 51,1079</translation></message>
<message><source>this is not a project, a benchmark layout that Steadyplan knows, or a table with a header</source><translation>to nie jest projekt, znany programowi plik testowy ani tabela z nagłówkiem</translation></message>
<message><source>this is not a time of day; write 8:30, 8.30, 8h30 or 1:30 PM</source><translation>to nie jest godzina; wpisz 8:30, 8.30, 8h30 lub 1:30 PM</translation></message>
<message><source>this is not a time window, such as 9:15-11:45, or several, such as 8-12, 14-18</source><translation>to nie jest okno czasowe, jak 9:15-11:45, ani kilka okien, jak 8-12, 14-18</translation></message>
<message><source>this is not one time window, such as 8-10 or 9:15-11:45</source><translation>to nie jest jedno okno czasowe, jak 8-10 lub 9:15-11:45</translation></message>
<message><source>this load has no unit and every capacity has, so any amount fits</source><translation>ten ładunek nie ma jednostki, a każda ładowność ją ma, więc zmieści się każda ilość</translation></message>
<message><source>this must be one number of minutes</source><translation>musi to być jedna liczba minut</translation></message>
<message><source>this place is listed twice</source><translation>to miejsce wymieniono dwukrotnie</translation></message>
<message><source>this project</source><translation>ten projekt</translation></message>
<message><source>this row has durations, where a header with the brigades' names is needed</source><translation>ten wiersz zawiera czasy trwania, a potrzebny jest nagłówek z nazwami brygad</translation></message>
<message><source>this table lists brigades, and no sites; give it with --brigades, beside the sites or a project</source><translation>ta tabela wymienia brygady, a nie obiekty; podaj ją w --brigades, obok obiektów lub projektu</translation></message>
<message><source>this table lists vehicles, and no stops; give it with --fleet, beside the orders or a project</source><translation>ta tabela zawiera pojazdy, a nie punkty; podaj ją w --fleet, obok zamówień lub projektu</translation></message>
<message><source>time costs nothing, so plans have no reason to end soon</source><translation>czas nic nie kosztuje, więc plany nie mają powodu kończyć się szybko</translation></message>
<message><source>times out of order: %1</source><translation>godziny nie po kolei: %1</translation></message>
<message><source>times were read on a twelve-hour clock, as afternoons, in these rows: %1</source><translation>godziny odczytano według zegara dwunastogodzinnego, jako popołudniowe, w wierszach: %1</translation></message>
<message><source>too long to be a delay: %1</source><translation>za długie jak na opóźnienie: %1</translation></message>
<message><source>too quick to be true: %1</source><translation>niewiarygodnie szybkie: %1</translation></message>
<message><source>town not confirmed</source><translation>miejscowość niepotwierdzona</translation></message>
<message><source>under half a day</source><translation>mniej niż pół dnia</translation></message>
<message><source>unpacked, the workbook is larger than the limit of %1 MB</source><translation>po rozpakowaniu skoroszyt przekracza limit %1 MB</translation></message>
<message><source>until %1</source><translation>do %1</translation></message>
<message><source>vehicles do not return to a depot, so its route ends at its last stop</source><translation>pojazdy nie wracają do bazy, więc jego trasa kończy się w ostatnim punkcie</translation></message>
<message><source>vehicles: %1 of %2</source><translation>pojazdy: %1 z %2</translation></message>
<message><source>version: the file has format version %1, and this program reads up to version %2; open it with a newer Steadyplan</source><translation>version: plik ma format w wersji %1, a ten program czyta do wersji %2; otwórz go nowszym programem Steadyplan</translation></message>
<message><source>wait until %1</source><translation>czekaj do %1</translation></message>
<message><source>waiting</source><translation>czekanie</translation></message>
<message><source>was learned for another kind of project</source><translation>wyuczono dla innego rodzaju projektu</translation></message>
<message><source>what is common to the whole project</source><translation>to, co wspólne dla całej inwestycji</translation></message>
<message><source>when %1 closes</source><translation>godzina zamknięcia: %1</translation></message>
<message><source>when %1 opens</source><translation>godzina otwarcia: %1</translation></message>
<message><source>where a site never waits, each trade has one crew</source><translation>gdy obiekt nigdy nie czeka, każda branża ma jedną ekipę</translation></message>
<message><source>window</source><translation>okno</translation></message>
<message><source>window %1 needs a closing time, or it overlaps the next</source><translation>okno %1 wymaga godziny zamknięcia, inaczej nachodzi na następne</translation></message>
<message><source>window %1 needs an opening time, or it overlaps the one before</source><translation>okno %1 wymaga godziny otwarcia, inaczej nachodzi na poprzednie</translation></message>
<message><source>window %1 opens at %2, before window %3 closes at %4; windows go in order and must not overlap</source><translation>okno %1 otwiera się o %2, zanim okno %3 zamknie się o %4; okna muszą iść po kolei i nie mogą na siebie nachodzić</translation></message>
<message><source>window at risk</source><translation>zagrożone okno</translation></message>
<message><source>within noise</source><translation>w granicach błędu</translation></message>
<message><source>work is under way, and this plan begins from nothing done</source><translation>praca już trwa, a ten plan zaczyna od zera</translation></message>
<message><source>working days from the start</source><translation>dni robocze od początku</translation></message>
<message><source>worse</source><translation>gorzej</translation></message>
<message><source>write yes or no</source><translation>wpisz tak albo nie</translation></message>
<message><source>x and y</source><translation>x i y</translation></message>
<message><source>x and y look like degrees, but are read as minutes of driving on a plane; if they are degrees, make these columns the longitude and the latitude</source><translation>x i y wyglądają na stopnie, ale są czytane jako minuty jazdy na płaszczyźnie; jeśli to stopnie, oznacz te kolumny jako długość i szerokość</translation></message>
<message><source>yes</source><translation>tak</translation></message>
<message><source>“%1” gains most.</source><translation>Najwięcej daje „%1”.</translation></message>
<message><source>“%1” has no plan: %2</source><translation>„%1” nie ma planu: %2</translation></message>
<message><source>“%1” has unsaved changes.</source><translation>„%1” ma niezapisane zmiany.</translation></message>
<message><source>“%1” is ahead as soon as times vary at all.</source><translation>„%1” wygrywa, gdy tylko czasy zaczynają się wahać.</translation></message>
<message><source>“%1” is applied, and its plan is saved. Undo takes both back.</source><translation>Zastosowano „%1” i zapisano plan. Cofnij wycofuje jedno i drugie.</translation></message>
<message><source>“%1” is cancelled, but no stop has that id</source><translation>anulowano „%1”, ale żaden punkt nie ma tego identyfikatora</translation></message>
<message><source>“%1” is neither a number of working days nor a date, as 2027-03-01 is</source><translation>„%1” nie jest ani liczbą dni roboczych, ani datą taką jak 01.03.2027</translation></message>
<message><source>“%1” is no brigade: its longest time, %2 working %2{day/days}, is the wait after “%3” on every site</source><translation>„%1” to nie brygada: najdłuższy czas z tej kolumny, %2 %2{dzień roboczy/dni robocze/dni roboczych/dnia roboczego}, jest przerwą technologiczną po „%3” na każdym obiekcie</translation></message>
<message><source>“%1” is not a date; write 2027-03-01 or 1.3.2027</source><translation>„%1” nie jest datą; wpisz 01.03.2027</translation></message>
<message><source>“%1” is not a difference from UTC, such as +1 or -3:30</source><translation>„%1” nie jest różnicą względem UTC, np. +1 lub -3:30</translation></message>
<message><source>“%1” is not one of %2</source><translation>„%1” nie jest żadnym z: %2</translation></message>
<message><source>“%1” is read as a brigade; head it Due if it holds the days of handover</source><translation>„%1” odczytano jako brygadę; nazwij kolumnę Termin, jeśli podaje dni oddania</translation></message>
<message><source>“%1” is read as a brigade; leave the column out if it counts storeys</source><translation>„%1” odczytano jako brygadę; pomiń tę kolumnę, jeśli to liczba kondygnacji</translation></message>
<message><source>“%1” is taken off, but no vehicle or courier has that id</source><translation>wycofano „%1”, ale żaden pojazd ani kurier nie ma tego identyfikatora</translation></message>
<message><source>“%1” overtakes “%2” once times vary by about %3%; in this project they vary by %4%.</source><translation>„%1” wyprzedza „%2”, gdy czasy wahają się o około %3%; w tym projekcie wahają się o %4%.</translation></message>
<message><source>“%1” says that these are distances, and travel times are needed</source><translation>„%1” wskazuje, że to odległości, a potrzebne są czasy przejazdu</translation></message>
<message><source>“%1” was converted to working days, at five a week and eight hours each</source><translation>„%1” przeliczono na dni robocze, po pięć w tygodniu i po osiem godzin</translation></message>
<message><source>“%1” was read as hours</source><translation>„%1” odczytano jako godziny</translation></message>
<message><source>“%1” was read as minutes, so a usual stop takes %2 hours; put (s) in the header if it holds seconds</source><translation>„%1” odczytano w minutach, więc typowy postój trwa %2 godz.; jeśli to sekundy, dodaj (s) w nagłówku</translation></message>
<message><source>“%1” was read as seconds; put (min) in the header if it holds minutes</source><translation>„%1” odczytano w sekundach; jeśli to minuty, dodaj (min) w nagłówku</translation></message>
<message><source>“%1” was shared over five working days</source><translation>„%1” podzielono na pięć dni roboczych</translation></message>
</context>
</TS>
