package hu.kapcsolat.servicedesk.whatif;

import hu.kapcsolat.bundle.pricing.PricingImpact;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;

public record WhatIfPreview(PricingImpact impact, List<Phrase> losses, List<Phrase> scores) {}
