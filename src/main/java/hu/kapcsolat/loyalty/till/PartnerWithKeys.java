package hu.kapcsolat.loyalty.till;

import java.util.List;

public record PartnerWithKeys(Partner partner, List<String> keyIds) {}
