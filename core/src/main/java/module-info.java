/** The few types that every other module shares. */
@org.jspecify.annotations.NullMarked
module org.tipring.core {
    requires static transitive org.jspecify;

    exports org.tipring.core;
}
