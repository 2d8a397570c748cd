package evenroute.roads.address;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The words that addresses share, in the languages of western Europe, as {@link AddressWord#text} spells them. */
final class AddressVocabulary {
    /** The words of a line mean the same. */
    private static final Map<String, String> KINDS = synonyms("""
            street st str strasse strase straat carrer calle c cl cr rue r rua gatan gade ulica ul
            avenue av ave avd avda avgda avinguda avenida
            boulevard bd bld blvd boul bvd bulevar
            road rd carretera ctra crta route rte estrada
            place pl placa plaza pza pca praca platz plein piazza
            square sq
            way cami camino chemin ch chem weg vej veien vagen
            lane ln gasse ruelle carrero callejon
            drive dr
            passeig pg paseo pº promenade prom
            passage passatge ptge pge pasaje pje
            allee all laan
            impasse imp
            quai
            court ct
            crescent cres
            terrace tce
            close
            highway hwy
            travessera travessia travesia trav
            urbanitzacio urbanizacion urb
            escalier escaliers
            via
            viale vle
            corso cso
            """);

    private static final Map<String, String> SHORT_FORMS = synonyms("""
            saint st sant san sankt sint
            sainte ste santa sta
            doctor dr docteur doktor
            general gen gral gal
            professor prof professeur
            marechal mal
            president pdt pres
            princesse psse
            mossen mn
            mount mt
            north n
            south s
            east e
            west w
            1 1er ier 1st first
            2 ii 2nd second
            3 iii 3rd third
            4 iv 4th fourth
            """);

    private static final List<String> ENDINGS = List.of(
            "strasse", "strase", "str", "weg", "gasse", "platz", "allee", "straat", "laan", "plein", "gatan", "vagen",
            "gade", "vej", "veien");
    private static final Set<String> PARTICLES =
            setOf("d da das de dei del della dels des di do dos du el els i l la las le les los of the y");
    private static final Set<String> NUMBER_SIGNS = setOf("n nº no nr nro num numero number");
    private static final Set<String> NUMBER_ENDINGS = setOf("bis ter quater");
    private static final Set<String> INDOORS = setOf("""
            flat apartment apt appt app unit suite floor room local pis piso planta porta puerta pta baixos bajo bajos \
            atic atico etage rdc stock og eg whg""");
    private static final Set<String> PREMISES = setOf("""
            hotel hostal bar cafe cafeteria restaurant restaurante pizzeria pub shop store bakery pharmacy supermarket \
            farmacia pharmacie apotheke forn fleca panaderia boulangerie backerei botiga tienda boutique supermercat \
            supermercado supermarche ltd plc inc llc gmbh sarl sas sl slu bv edifici edificio edif ed residence \
            residencia immeuble batiment bat building villa""");

    private AddressVocabulary() {}

    private static Map<String, String> synonyms(String table) {
        Map<String, String> meanings = new HashMap<>();
        table.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .forEach(line -> line.forEach(word -> meanings.put(word, line.get(0))));
        return Map.copyOf(meanings);
    }

    private static Set<String> setOf(String words) {
        return Set.of(words.split(" ", -1));
    }

    /** The kind of street that the word names, such as "avenue" for "avda". */
    static Optional<String> kindOf(AddressWord word) {
        return Optional.ofNullable(KINDS.get(word.text()));
    }

    static boolean isMisspeltKind(AddressWord word, String kind) {
        return KINDS.entrySet().stream()
                .anyMatch(known -> known.getValue().equals(kind) && TypoIndex.areNear(known.getKey(), word.text()));
    }

    /** One spelling for all forms of a word within a name, where "St" is a saint, and "C" is only a letter. */
    static String meaningOf(AddressWord word) {
        String text = word.text();
        return SHORT_FORMS.getOrDefault(text, word.isLetter() ? text : KINDS.getOrDefault(text, text));
    }

    static boolean isShortForm(AddressWord word) {
        return SHORT_FORMS.containsKey(word.text());
    }

    /** How much of the word comes before an ending such as "strasse". */
    static int stemOf(String word) {
        for (String ending : ENDINGS) {
            if (word.endsWith(ending) && word.length() >= ending.length() + 3) {
                return word.length() - ending.length();
            }
        }
        return word.length();
    }

    /** A small word that people leave out of names. */
    static boolean isParticle(AddressWord word) {
        return PARTICLES.contains(word.text());
    }

    static boolean isNumberSign(AddressWord word) {
        return NUMBER_SIGNS.contains(word.text());
    }

    static boolean isNumberEnding(AddressWord word) {
        return word.isLetter() || NUMBER_ENDINGS.contains(word.text());
    }

    /** A word such as "flat" or "floor". */
    static boolean isIndoors(AddressWord word) {
        return INDOORS.contains(word.text());
    }

    /** A word that shows a name to be a shop's or a building's, and not a town's. */
    static boolean isPremises(AddressWord word) {
        return PREMISES.contains(word.text());
    }
}
