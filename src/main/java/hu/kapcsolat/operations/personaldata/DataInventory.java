package hu.kapcsolat.operations.personaldata;

import static hu.kapcsolat.operations.personaldata.ClassedTable.deleted;
import static hu.kapcsolat.operations.personaldata.ClassedTable.kept;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.FeedRegistry;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Every column of the schema, with its {@link DataClass}. The download and the erasure both work from this list, and a
 * test fails on a column that it lacks. A feed's own columns get their class from the feed. An erasure takes the tables in order, so a table comes before those through
 * which its rows are found.
 */
@Component
class DataInventory {

    private static final String SCORE =
            "month customer_id contract_id score outcome years incoming_minutes net_amount premium_plans medium_plans bonus campaigns";

    private final List<ClassedTable> tables;

    DataInventory(FeedRegistry feeds) {
        Map<String, FeedLayout> fed =
                feeds.all().stream().map(Feed::layout).collect(toMap(FeedLayout::table, layout -> layout));
        tables = Stream.of(customers(), identity(), loyalty(), bundles(), requests(), operations())
                .flatMap(List::stream)
                .map(table -> fed.containsKey(table.name()) ? table.withColumnsOf(fed.get(table.name())) : table)
                .toList();
    }

    List<ClassedTable> tables() {
        return tables;
    }

    private static List<ClassedTable> customers() {
        return List.of(
                kept("customer", RowOwner.CUSTOMER)
                        .records("group_id erased_on")
                        .confidential("search_name search_email released_phone")
                        .confidential("search_word_2 search_word_3 search_word_4 search_word_5 search_company"),
                kept("contract", RowOwner.CUSTOMER),
                kept("contract_plan", RowOwner.CONTRACT),
                kept("hold", RowOwner.CONTRACT),
                kept("charge", RowOwner.CONTRACT_BY_MONTH),
                kept("invoice", RowOwner.CONTRACT),
                deleted("billed_call", RowOwner.CONTRACT_BY_MONTH),
                kept("registration", RowOwner.CUSTOMER).records("applied waiting in_portal"),
                deleted("declaration", RowOwner.CUSTOMER)
                        .records("id reference customer_id customer_ids declared_on recorded_at terms_version")
                        .personal("wording card_address"),
                deleted("fed_row", RowOwner.CUSTOMER)
                        .records("table_name row_key")
                        .personal("content")
                        .internal("customer_id"),
                kept("former_value", RowOwner.CUSTOMER)
                        .records("customer_id contract_id field last_month value")
                        .internal("added_by"),
                kept("former_partner", RowOwner.CUSTOMER).internal("customer_id partner_id"),
                kept("former_parent", RowOwner.CUSTOMER).records("customer_id parent_customer_id"),
                deleted("notice", RowOwner.CUSTOMER)
                        .records("customer_id reference told_on recorded_at page")
                        .personal("text_en text_hu"),
                deleted("mail_preference", RowOwner.CUSTOMER).personal("customer_id language reminders"),
                deleted("queued_message", RowOwner.ADDRESSEE)
                        .confidential("recipient subject body customer_ids language page")
                        .internal("id tries due_at channel priority refusals parts_sent queued_at"));
    }

    private static List<ClassedTable> identity() {
        return List.of(
                deleted("password", RowOwner.CUSTOMER).confidential("customer_id hash"),
                deleted("mailed_code", RowOwner.CUSTOMER).confidential("customer_id digest expires_at purpose"),
                deleted("try_count", RowOwner.ATTEMPT_SUBJECT)
                        .confidential("subject tries first_tried last_tried lasting"),
                deleted("device", RowOwner.CUSTOMER)
                        .personal("customer_id browser added_at used_at")
                        .confidential("id token_hash"),
                deleted("session", RowOwner.SIGN_IN)
                        .personal("began_at touched_at address browser")
                        .confidential("id_hash owner attributes version"),
                deleted("user_credentials", RowOwner.PASSKEY)
                        .personal("label created last_used")
                        .confidential(
                                "credential_id user_entity_user_id public_key signature_count uv_initialized backup_eligible backup_state")
                        .confidential(
                                "authenticator_transports public_key_credential_type attestation_object attestation_client_data_json"),
                deleted("user_entities", RowOwner.PASSKEY_USER).confidential("id name display_name"),
                kept("audit_event", RowOwner.AUDIT_SUBJECT)
                        .records("happened_at actor action")
                        .personal("address")
                        .confidential("detail")
                        .internal("id subject_id"),
                kept("staff", RowOwner.NOBODY).internal("login name role hash disabled subject"),
                kept("confirmed_form", RowOwner.NOBODY).internal("digest confirmed_at page"),
                kept("pepper_check", RowOwner.NOBODY).internal("id fingerprint earlier"));
    }

    private static List<ClassedTable> loyalty() {
        return List.of(
                kept("score", RowOwner.CUSTOMER_BY_MONTH).records(SCORE),
                kept("replaced_score", RowOwner.CUSTOMER).records(SCORE).records("revision reference"),
                kept("level_spell", RowOwner.CUSTOMER)
                        .records("customer_id contract_id first_day level began cause last_day end_cause"),
                kept("opening_level", RowOwner.CUSTOMER).internal("card_due"),
                kept("opening_points", RowOwner.CUSTOMER),
                kept("ledger_entry", RowOwner.CUSTOMER)
                        .records(
                                "customer_id entry_no contract_id kind booked_on points debt waived reference score_month scored_customer_id scored_contract_id"),
                kept("lot", RowOwner.CUSTOMER)
                        .records("customer_id entry_no contract_id credited_on usable_through remaining"),
                kept("lot_movement", RowOwner.CUSTOMER).records("customer_id entry_no lot_customer_id lot_no points"),
                kept("debt", RowOwner.CUSTOMER).records("customer_id contract_id points"),
                kept("forfeiture", RowOwner.CUSTOMER).records("customer_id contract_id month"),
                kept("account_event", RowOwner.CUSTOMER)
                        .records("customer_id contract_id kind happened_on points reference before_close")
                        .internal("id"),
                kept("adjustment", RowOwner.CUSTOMER)
                        .records("reference customer_id bonus_key")
                        .personal("reason"),
                kept("bonus", RowOwner.CUSTOMER),
                kept("campaign_member", RowOwner.CUSTOMER).records("customer_id campaign_id"),
                kept("campaign", RowOwner.NOBODY)
                        .internal(
                                "id name_hu name_en first_month last_month extra_percent fixed_points occasion level service")
                        .internal("plans plan_keys by_list listed started forecast_job forecast"),
                kept("campaign_cost", RowOwner.NOBODY).internal("month campaign_id points"),
                kept("catalogue_version", RowOwner.NOBODY).internal("from_month content is_own"),
                kept("month_total", RowOwner.NOBODY).internal("month item subject points forints"),
                deleted("waiting_adjustment", RowOwner.CUSTOMER)
                        .confidential("reason")
                        .internal("id customer_id unit_key points login asked_on"),
                kept("adjustment_total", RowOwner.NOBODY).internal("login day points"),
                kept("card", RowOwner.CUSTOMER)
                        .personal("card_number")
                        .confidential("pin_hash")
                        .records("kind issued_on expires plastic blocked_on stopped_on works_through")
                        .internal("card_id customer_id contract_id"),
                kept("card_order", RowOwner.CARD)
                        .records("card_id reason ordered_on due_on")
                        .internal("id sequence exported_at"),
                kept("redemption", RowOwner.CUSTOMER)
                        .records(
                                "id reference kind customer_id contract_id points forints offer_id partner_id reverses returned_before")
                        .records("title_en title_hu booked_on recorded_at sequence exported_at for_contract_id")
                        .personal("code recipient address"),
                kept("till_answer", RowOwner.TILL_RECEIPT)
                        .confidential("request_digest")
                        .internal("partner_id request_key status body"),
                deleted("standing_order", RowOwner.CUSTOMER).records("customer_id contract_id placed_on"),
                deleted("reminder_sent", RowOwner.CUSTOMER).records("customer_id contract_id kind about"),
                kept("repair_due", RowOwner.CUSTOMER).internal("customer_id contract_id added_by overdue"),
                kept("liability_change", RowOwner.NOBODY).internal("id usable_through points"),
                kept("closed_month", RowOwner.NOBODY).internal("month rates done_through finished_at terms cut_over"),
                kept("pending_chunk", RowOwner.NOBODY).internal("month first_id last_id"),
                kept("daily_round", RowOwner.NOBODY).internal("day done_through finished"),
                kept("batch_turn", RowOwner.NOBODY).internal("id turns"),
                kept("reward_offer", RowOwner.NOBODY),
                kept("offer_picture", RowOwner.NOBODY).internal("name content"),
                kept("offer_sales", RowOwner.NOBODY).internal("offer_id sold codes_left"),
                kept("offer_code", RowOwner.NOBODY).internal("id offer_id code given"),
                kept("partner_discount", RowOwner.NOBODY)
                        .internal("partner_id gold_hu gold_en platinum_hu platinum_en"),
                kept("partner", RowOwner.NOBODY).internal("partner_id name most_points per_minute is_own"),
                kept("partner_key", RowOwner.NOBODY).internal("key_id partner_id hash issued_at revoked_at"));
    }

    private static List<ClassedTable> bundles() {
        return List.of(
                kept("bundle_order", RowOwner.CUSTOMER).records("changed_on keeps_history"),
                kept("bundle_member", RowOwner.CONTRACT)
                        .records("bundle_id contract_id first_day last_day position sponsor_id undated renumbered"),
                kept("bundle_change", RowOwner.CUSTOMER)
                        .records(
                                "id sequence exported_at reference bundle_id customer_id offer action effective_on contract_id sponsor_id"),
                deleted("group_invitation", RowOwner.BUNDLE)
                        .records("bundle_id sponsor_id last_day")
                        .personal("phone_number")
                        .internal("id"),
                kept("bundle_watch", RowOwner.BUNDLE).internal("bundle_id state contract_ids look_on"));
    }

    private static List<ClassedTable> requests() {
        return List.of(
                kept("service_request", RowOwner.CUSTOMER)
                        .records("id reference customer_id contract_id kind state filed_at deadline closed_at")
                        .personal("details findings")
                        .internal("assigned_to awaits_staff"),
                deleted("request_event", RowOwner.REQUEST)
                        .records("id reference happened_at step")
                        .personal("text_en text_hu")
                        .internal("agent"),
                kept("payout", RowOwner.REQUEST)
                        .records("id reference type forints sequence exported_at granted_at")
                        .personal("sum_en sum_hu"),
                deleted("request_note", RowOwner.REQUEST)
                        .confidential("note")
                        .internal("id reference written_at login"),
                kept("request_change", RowOwner.REQUEST)
                        .records("reference state changed_at")
                        .personal("changes findings")
                        .internal("id sequence exported_at"),
                kept("waiting_payout", RowOwner.REQUEST)
                        .records("id reference type fee multiplier divisor sum_en sum_hu"),
                deleted("attachment_piece", RowOwner.ATTACHMENT).confidential("attachment_id position content"),
                deleted("attachment", RowOwner.REQUEST)
                        .records("reference bytes format")
                        .personal("name")
                        .confidential("digest")
                        .internal("id"),
                kept("plan_price", RowOwner.NOBODY),
                kept("announcement", RowOwner.NOBODY)
                        .internal(
                                "reference kind service title_en title_hu text_en text_hu announced_on effective_on withdrawn sent_through stop_after recipients"));
    }

    private static List<ClassedTable> operations() {
        return List.of(
                deleted("replaced_row", RowOwner.REPLACED_ROW)
                        .confidential("row_key content")
                        .internal("import_id table_name"),
                deleted("sms_part", RowOwner.ANYBODY)
                        .confidential("sender content")
                        .internal("reference total position received_at"),
                deleted("upload_piece", RowOwner.ANYBODY)
                        .confidential("file_name content")
                        .internal("id reference uploaded_on"),
                kept("job", RowOwner.JOB)
                        .confidential("report_en report_hu")
                        .internal("id reference kind state started_at progress_en progress_hu arguments"),
                kept("import_run", RowOwner.NOBODY)
                        .internal("id kind state started_at files changed_rows closed_through"),
                kept("problem", RowOwner.NOBODY).internal("source subject text_en text_hu page mailed cleared"),
                kept("scheduled_tasks", RowOwner.NOBODY)
                        .internal("task_name task_instance task_data execution_time picked picked_by")
                        .internal("last_success last_failure consecutive_failures last_heartbeat version"),
                deleted("import_ending", RowOwner.CUSTOMER).internal("customer_id reported_on"),
                deleted("pending_erasure", RowOwner.CUSTOMER).internal("customer_id"),
                kept("import_notice", RowOwner.NOBODY).internal("digest import_id"),
                kept("terms_version", RowOwner.NOBODY).internal("version text_en text_hu"),
                kept("api_event", RowOwner.NOBODY).internal("id sequence export number"),
                kept("import_file", RowOwner.NOBODY).internal("digest import_id"),
                kept("sequence_floor", RowOwner.NOBODY).internal("id last_used"),
                kept("import_count", RowOwner.NOBODY).internal("import_id feed row_count added"),
                kept("flyway_schema_history", RowOwner.NOBODY)
                        .internal(
                                "installed_rank version description type script checksum installed_by installed_on execution_time success"));
    }
}
