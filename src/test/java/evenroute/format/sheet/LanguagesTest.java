package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.first;
import static evenroute.format.sheet.Days.grid;
import static evenroute.format.sheet.Days.oneStop;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.stops;
import static evenroute.format.sheet.Days.withFleet;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.field.Field;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.Vocabulary;
import evenroute.model.Break;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
    private static final String CELLS = "\nA;Inn;Mill Road;12;51,51;-0,11;40;09:00;11:00;5;%s;%s\n";

    static Stream<String> lists() {
        return Stream.of(
                "Order Ref No;Recipient Name;Street Name;House No;Drop Latitude;Drop Longitude;Shipping Weight (kg);Open_From;Open_To;Est. Unloading Minutes;Priority Level;Day of Delivery"
                        + CELLS.formatted("high", "2 Mar 2027"),
                "Nº Pedido;Nombre del Cliente;Calle;Número;Latitud Entrega;Longitud Entrega;Peso (kg);Ventana Inicio;Hora de Fin;Tiempo de Servicio;Prioridad;Fecha de entrega"
                        + CELLS.formatted("alta", "2 de marzo de 2027"),
                "Código do Pedido;Cliente;Rua;Número;Latitude;Longitude;Peso do Pedido (kg);Horário de;Horário até;Tempo de Atendimento (min);Prioridade;Data"
                        + CELLS.formatted("alta", "2 março 2027"),
                "N° commande;Nom du client;Rue;N°;Latitude;Longitude;Poids total (kg);Heure de début;Heure de fin;Durée de déchargement;Priorité;Date de livraison"
                        + CELLS.formatted("élevée", "mardi 2 mars 2027"),
                "Bestellnummer;Kundenname;Straße;Nr.;Breitengrad;Längengrad;Liefergewicht (kg);Lieferzeitfenster von;Späteste Ankunft;Entladezeit in Minuten;Dringlichkeit;Liefertag"
                        + CELLS.formatted("hoch", "2. März 2027"),
                "Codice ordine;Ragione sociale;Via;Civico;Latitudine;Longitudine;Peso (kg);Dalle;Alle;Tempo di scarico;Priorità;Data consegna"
                        + CELLS.formatted("alta", "2 marzo 2027"),
                "Ordernummer;Klantnaam;Straat;Huisnummer;Breedtegraad;Lengtegraad;Gewicht in kg;Tijdvenster van;Tijdvenster tot;Lostijd;Prioriteit;Leverdatum"
                        + CELLS.formatted("hoog", "2 maart 2027"),
                "Numer zamówienia;Nazwa klienta;Ulica;Nr domu;Szerokość geograficzna;Długość geograficzna;Waga (kg);Godzina od;Godzina do;Czas rozładunku;Priorytet;Data dostawy"
                        + CELLS.formatted("wysoki", "2 marca 2027"),
                "Sipariş No;Müşteri Adı;Sokak;Kapı No;Enlem;Boylam;Ağırlık (kg);Başlangıç Saati;Bitiş Saati;Servis Süresi (dk);Öncelik;Teslimat Tarihi"
                        + CELLS.formatted("yüksek", "2 Mart 2027"),
                "No Pesanan;Nama Pelanggan;Jalan;No Rumah;Lintang;Bujur;Berat (kg);Jam Buka;Jam Tutup;Waktu Layanan (menit);Prioritas;Tanggal Kirim"
                        + CELLS.formatted("tinggi", "2 Maret 2027"),
                "订单编号;客户名称;街道;门牌号;纬度;经度;重量（公斤）;最早送达时间;最晚送达时间;卸货时间（分钟）;优先级;配送日期" + CELLS.formatted("高", "2027年3月2日"));
    }

    @ParameterizedTest
    @MethodSource("lists")
    void oneOrderMeansTheSameInEachLanguageHoweverItIsSaved(String list) {
        for (String saved :
                List.of(list, list.toUpperCase(Locale.ROOT), list.replace(';', '\t'), "Export\n\n" + list)) {
            DayReading reading = read(saved);
            Stop stop = first(reading);

            assertThat(stop.place())
                    .usingRecursiveComparison()
                    .withEqualsForType(String::equalsIgnoreCase, String.class)
                    .isEqualTo(new Place("A", "Inn", "Mill Road 12", new Position(-0.11, 51.51)));
            assertThat(List.of(stop.demand(), stop.window(), stop.service(), stop.priority()))
                    .isEqualTo(List.of(List.of(40.0), new Window(540, 660), 5.0, 1));
            assertThat(reading.loads()).containsExactly("kg");
            assertThat(reading.date()).isEqualTo(LocalDate.of(2027, 3, 2));
            assertThat(reading.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Vehículo;Cantidad;Capacidad (kg);Inicio turno;Fin turno;Descanso (min);Tiempo de recarga;Coste por km;Máx. paradas;Conductor;Propio",
                "Veículo;Quantidade;Capacidade (kg);Início do turno;Fim do turno;Almoço;Recarga (min);Custo por km;Máximo de entregas;Motorista;Próprio",
                "Véhicule;Nombre de véhicules;Charge utile (kg);Heure de début;Heure de fin;Pause déjeuner;Temps de rechargement;Coût par km;Arrêts max;Chauffeur;Propre",
                "Fahrzeug;Anzahl;Nutzlast (kg);Schichtbeginn;Schichtende;Pausendauer;Nachladezeit;Kosten pro km;Max. Stopps;Fahrer;Eigenes Fahrzeug",
                "Veicolo;Quantità;Portata (kg);Inizio turno;Fine turno;Pausa;Tempo di ricarico;Costo al km;Max fermate;Autista;Proprio",
                "Voertuig;Aantal;Laadvermogen (kg);Van;Tot;Pauze;Herlaadtijd;Kosten per km;Max stops;Chauffeur;Eigen",
                "Pojazd;Liczba pojazdów;Ładowność (kg);Początek zmiany;Koniec zmiany;Przerwa;Czas doładunku;Koszt za km;Maks. liczba punktów;Kierowca;Własny",
                "Araç;Araç Sayısı;Kapasite (kg);Vardiya Başlangıcı;Vardiya Bitişi;Mola Süresi;Yeniden Yükleme Süresi;Km Başına Maliyet;Maksimum Durak;Sürücü;Özmal",
                "Kendaraan;Jumlah;Kapasitas (kg);Jam Mulai;Jam Selesai;Istirahat;Waktu Muat Ulang;Biaya per km;Maks Kunjungan;Sopir;Milik Sendiri",
                "车辆编号;数量;载重（kg）;上班时间;下班时间;休息时长;补货时间;每公里成本;最多站点数;司机;自有"
            })
    void soDoesAVehicleWithItsWorkingDay(String titles) {
        Vehicle van = problem(
                        withFleet(oneStop("kg", "1"), titles + "\nv;1;900;08:00;17:00;45;20;0,5;9;Ann;0", WITH_DEPOT))
                .vehicles()
                .get(0);

        assertThat(List.of(
                        van.id(),
                        van.capacity(),
                        van.shift(),
                        van.breaks(),
                        van.reload().orElseThrow().minutes(),
                        van.costs().perDistance(),
                        van.maxStops(),
                        van.driver(),
                        van.isOwn()))
                .isEqualTo(List.of(
                        "v",
                        List.of(900.0),
                        new Window(480, 1020),
                        List.of(new Break.AfterWork(45, 360)),
                        20.0,
                        0.5,
                        9,
                        "Ann",
                        false));
    }

    @ParameterizedTest
    @CsvSource({
        "Envases a recoger, PICKUP",
        "Leergut, PICKUP",
        "Nº de bultos, DEMAND",
        "Gesamtgewicht, DEMAND",
        "Shipment weight, DEMAND",
        "Stop minutes, SERVICE",
        "Ware bereit ab, READY",
        "Rüstzeit, SETUP",
        "Kurierkosten, FEE",
        "Autista assegnato, PINNED_TO",
        "Kundennummer, CUSTOMER",
        "回收箱数, PICKUP"
    })
    void loadsAndTheWorkingDaysColumnsOfStopsAreKnownToo(String title, Field field) {
        assertThat(stops(oneStop(title, field == Field.READY ? "10:00" : "3"))
                        .columns()
                        .get(3)
                        .field())
                .isEqualTo(field);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "de 9 a 13",
                "de 9h à 13h",
                "das 9h às 13h",
                "dalle 9 alle 13",
                "9 bis 13 Uhr",
                "van 9 tot 13 uur",
                "od 9 do 13",
                "09.00 s/d 13.00 WIB",
                "9点至13点",
                "上午9:00-下午1:00",
                "9a-1p",
                "9 a.m. - 1 p.m."
            })
    void aWindowIsReadInTheWordsOfEachLanguage(String cell) {
        assertThat(first(read(oneStop("window", cell))).window()).isEqualTo(new Window(540, 780));
    }

    @ParameterizedTest
    @CsvSource({
        "service, 15 Minuten, 15",
        "service, 1 Std 30, 90",
        "service, 10分钟, 10",
        "Tiempo de descarga (horas), 2, 120",
        "Durasi (detik), 90, 1.5"
    })
    void aUnitIsReadInEachLanguage(String title, String cell, double minutes) {
        assertThat(first(read(oneStop(title, cell))).service()).isEqualTo(minutes);
    }

    @Test
    void aUnitThatIsNotUnderstoodIsAWarning() {
        assertThat(read(oneStop("Service (часы)", "2")).warnings())
                .singleElement()
                .asString()
                .contains("not understood");
    }

    @ParameterizedTest
    @CsvSource({
        "sí, no",
        "sim, não",
        "oui, non",
        "ja, nee",
        "tak, nie",
        "evet, hayır",
        "ya, tidak",
        "是, 否",
        "VERO, FALSO"
    })
    void yesAndNoAreReadInEachLanguage(String yes, String no) {
        assertThat(problem(read("id;x;y;is_depot\nD;0;0;" + yes + "\nA;1;1;" + no, PLAIN))
                        .depots())
                .extracting(Depot::id)
                .containsExactly("D");
    }

    @ParameterizedTest
    @CsvSource({
        "Vehículos, Almacenes, Matriz de distancias, Tiempos",
        "Fuhrpark, Lager, Entfernungen, Fahrzeiten",
        "Araçlar, Depolar, Mesafeler, Süre",
        "车辆信息, 仓库, 距离矩阵, 行驶时间"
    })
    void sheetsAreKnownByTheirNames(String vehicles, String depots, String distances, String times) {
        List<Row> rows = grid("any", "id,count\nvan,2").rows();
        Workbook book = new Workbook(
                "day",
                Stream.of("Orders", vehicles, depots, distances, times)
                        .map(name -> new Grid(name, name, "", rows, List.of()))
                        .toList());

        assertThat(Stream.of(book.vehicleSheet(), book.depotSheet(), book.distanceSheet(), book.timeSheet())
                        .map(sheet -> sheet.orElseThrow().sheet()))
                .containsExactly(vehicles, depots, distances, times);
    }

    @Test
    void everyWordOfTheRulesAndOfTheOtherLanguagesIsOneThatEnglishHas() {
        Set<String> english = Vocabulary.section("words").stream()
                .filter(entry -> entry.language().equals("en"))
                .map(Vocabulary.Entry::meaning)
                .collect(Collectors.toSet());
        Stream<String> used = Stream.concat(
                Vocabulary.section("words").stream().map(Vocabulary.Entry::meaning),
                Stream.of("stops by words", "vehicles by words", "fillers")
                        .flatMap(name -> Vocabulary.section(name).stream())
                        .map(Vocabulary.Entry::text));

        assertThat(english)
                .containsAll(used.flatMap(text -> Stream.of(text.split("[ ,/+?]+")))
                        .filter(word -> !word.matches("\\d*"))
                        .toList());
    }
}
