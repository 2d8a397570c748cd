/** The one jar, with its libraries inside it. On the module path, a program sees only the public interface. */
module evenroute {
    exports evenroute.evaluation;
    exports evenroute.library;
    exports evenroute.model;

    requires java.desktop;
    requires java.logging;
    requires java.management;
    requires java.sql;
    requires java.xml;
    requires jdk.unsupported;

    uses org.slf4j.spi.SLF4JServiceProvider;

    provides org.slf4j.spi.SLF4JServiceProvider with
            org.slf4j.jul.JULServiceProvider;
}
