package hu.kapcsolat.portal.overview;

import hu.kapcsolat.customer.notice.Notice;
import java.util.List;

/** All that the overview shows. Every choice of words has been made, so the template only lays them out. */
record Overview(
        String name, Glance glance, List<AttentionItem> attention, List<AccountPanel> accounts, List<Notice> news) {}
