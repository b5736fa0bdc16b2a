-- What the portal has made of a registration. Each stands until the feed brings a new value for its field.
ALTER TABLE registration ADD portal_declared_on DATE, ADD portal_card_address VARCHAR(300);
UPDATE declaration d JOIN registration r ON r.customer_id = d.customer_id AND r.card_address = d.card_address
SET r.portal_card_address = r.card_address;

-- Offers as the feed last gave them, so that the same file again does not undo an edit in the back office.
CREATE TABLE fed_offer LIKE reward_offer;
INSERT INTO fed_offer SELECT * FROM reward_offer;
