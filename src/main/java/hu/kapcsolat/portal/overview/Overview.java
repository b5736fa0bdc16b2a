package hu.kapcsolat.portal.overview;

import hu.kapcsolat.customer.notice.Notice;
import hu.kapcsolat.platform.web.Paged;
import java.util.List;

/** All that the overview shows. Every choice of words has been made, so the template only lays them out. */
record Overview(
        String name,
        Glance glance,
        List<AttentionItem> attention,
        List<AccountPanel> accounts,
        Paged<?> units,
        List<Notice> news) {}
