<?xml version="1.0" encoding="UTF-8"?>
<seiscomp xmlns="http://geofon.gfz.de/ns/seiscomp-schema/0.14" version="0.14">
<Inventory>
<network publicID="Network/XX" code="XX"><start>2000-01-01T00:00:00Z</start>
<station publicID="Station/ST01" code="ST01"><start>2000-01-01T00:00:00Z</start><latitude>46.9463</latitude><longitude>7.40989</longitude><elevation>0</elevation></station>
<station publicID="Station/ST02" code="ST02"><start>2000-01-01T00:00:00Z</start><latitude>46.76499</latitude><longitude>7.94566</longitude><elevation>0</elevation></station>
<station publicID="Station/ST03" code="ST03"><start>2000-01-01T00:00:00Z</start><latitude>46.32508</latitude><longitude>7.81011</longitude><elevation>0</elevation></station>
<station publicID="Station/ST04" code="ST04"><start>2000-01-01T00:00:00Z</start><latitude>46.16963</latitude><longitude>7.52991</longitude><elevation>0</elevation></station>
<station publicID="Station/ST05" code="ST05"><start>2000-01-01T00:00:00Z</start><latitude>46.10545</latitude><longitude>7.53283</longitude><elevation>0</elevation></station>
<station publicID="Station/ST06" code="ST06"><start>2000-01-01T00:00:00Z</start><latitude>45.80991</latitude><longitude>7.71964</longitude><elevation>0</elevation></station>
<station publicID="Station/ST07" code="ST07"><start>2000-01-01T00:00:00Z</start><latitude>45.85495</latitude><longitude>7.25086</longitude><elevation>0</elevation></station>
<station publicID="Station/ST08" code="ST08"><start>2000-01-01T00:00:00Z</start><latitude>45.53047</latitude><longitude>6.78806</longitude><elevation>0</elevation></station>
<station publicID="Station/ST09" code="ST09"><start>2000-01-01T00:00:00Z</start><latitude>46.11429</latitude><longitude>7.12767</longitude><elevation>0</elevation></station>
<station publicID="Station/ST10" code="ST10"><start>2000-01-01T00:00:00Z</start><latitude>46.49105</latitude><longitude>6.62426</longitude><elevation>0</elevation></station>
<station publicID="Station/ST11" code="ST11"><start>2000-01-01T00:00:00Z</start><latitude>46.39608</latitude><longitude>7.04052</longitude><elevation>0</elevation></station>
<station publicID="Station/ST12" code="ST12"><start>2000-01-01T00:00:00Z</start><latitude>46.67983</latitude><longitude>7.02518</longitude><elevation>0</elevation></station>
</network>
</Inventory>
</seiscomp>
