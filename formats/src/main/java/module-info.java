/** Tipring's formats module. */
@org.jspecify.annotations.NullMarked
module org.tipring.formats {
    requires static transitive org.jspecify;
    requires transitive org.tipring.core;
    requires java.desktop;

    exports org.tipring.formats.picture;
}
