package hu.kapcsolat.platform.catalogue;

/** Refuses a faulty catalogue. A feature that has a rule file declares one as a bean, so that no faulty edit is ever stored. */
public interface CatalogueCheck {
    void check(CatalogueReader files);
}
