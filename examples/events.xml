<?xml version="1.0" encoding="UTF-8"?>
<seiscomp xmlns="http://geofon.gfz.de/ns/seiscomp-schema/0.14" version="0.14">
<EventParameters>
<pick publicID="Pick/1/ST07/P"><time><value>2024-03-01T00:50:24.982Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/1/ST07/S"><time><value>2024-03-01T00:50:26.518Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/1/ST06/P"><time><value>2024-03-01T00:50:25.382Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/1/ST06/S"><time><value>2024-03-01T00:50:27.205Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/1/ST12/P"><time><value>2024-03-01T00:50:25.344Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/1/ST12/S"><time><value>2024-03-01T00:50:27.105Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/1/ST08/P"><time><value>2024-03-01T00:50:25.401Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/1/ST08/S"><time><value>2024-03-01T00:50:27.262Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/1/ST09/P"><time><value>2024-03-01T00:50:25.603Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/1/ST09/S"><time><value>2024-03-01T00:50:27.595Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/1/ST01/P"><time><value>2024-03-01T00:50:25.735Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/1/ST01/S"><time><value>2024-03-01T00:50:27.901Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/1/ST04/P"><time><value>2024-03-01T00:50:25.787Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/1/ST04/S"><time><value>2024-03-01T00:50:27.894Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/1/ST10/P"><time><value>2024-03-01T00:50:25.780Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/1/ST02/P"><time><value>2024-03-01T00:50:25.881Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/1/ST05/P"><time><value>2024-03-01T00:50:25.817Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/1/ST05/S"><time><value>2024-03-01T00:50:28.019Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/1/ST11/P"><time><value>2024-03-01T00:50:26.244Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/1/ST11/S"><time><value>2024-03-01T00:50:28.676Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/2/ST08/P"><time><value>2024-03-01T01:42:43.757Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/2/ST08/S"><time><value>2024-03-01T01:42:45.683Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/2/ST09/P"><time><value>2024-03-01T01:42:43.778Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/2/ST09/S"><time><value>2024-03-01T01:42:45.758Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/2/ST05/P"><time><value>2024-03-01T01:42:43.840Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/2/ST05/S"><time><value>2024-03-01T01:42:45.765Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/2/ST02/P"><time><value>2024-03-01T01:42:44.129Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/2/ST02/S"><time><value>2024-03-01T01:42:46.270Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/2/ST11/P"><time><value>2024-03-01T01:42:44.023Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/2/ST11/S"><time><value>2024-03-01T01:42:46.119Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/2/ST04/P"><time><value>2024-03-01T01:42:44.104Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/2/ST04/S"><time><value>2024-03-01T01:42:46.227Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/2/ST07/P"><time><value>2024-03-01T01:42:44.092Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/2/ST12/P"><time><value>2024-03-01T01:42:44.249Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/2/ST12/S"><time><value>2024-03-01T01:42:46.547Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/3/ST07/P"><time><value>2024-03-01T02:37:54.138Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/3/ST07/S"><time><value>2024-03-01T02:37:55.934Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/3/ST06/P"><time><value>2024-03-01T02:37:54.297Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/3/ST06/S"><time><value>2024-03-01T02:37:56.199Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/3/ST09/P"><time><value>2024-03-01T02:37:54.294Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/3/ST02/P"><time><value>2024-03-01T02:37:54.383Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/3/ST08/P"><time><value>2024-03-01T02:37:54.418Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/3/ST10/P"><time><value>2024-03-01T02:37:54.473Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/3/ST03/P"><time><value>2024-03-01T02:37:54.635Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST03" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/3/ST03/S"><time><value>2024-03-01T02:37:56.771Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST03" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/3/ST11/P"><time><value>2024-03-01T02:37:54.681Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/3/ST05/P"><time><value>2024-03-01T02:37:54.766Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/3/ST05/S"><time><value>2024-03-01T02:37:56.996Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/3/ST12/P"><time><value>2024-03-01T02:37:54.863Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/3/ST12/S"><time><value>2024-03-01T02:37:57.171Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/4/ST07/P"><time><value>2024-03-01T03:25:04.029Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/4/ST06/P"><time><value>2024-03-01T03:25:04.173Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/4/ST06/S"><time><value>2024-03-01T03:25:05.733Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/4/ST09/P"><time><value>2024-03-01T03:25:04.270Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/4/ST09/S"><time><value>2024-03-01T03:25:05.843Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/4/ST02/P"><time><value>2024-03-01T03:25:04.310Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/4/ST08/P"><time><value>2024-03-01T03:25:04.349Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/4/ST08/S"><time><value>2024-03-01T03:25:06.035Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/4/ST10/P"><time><value>2024-03-01T03:25:04.494Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/4/ST03/P"><time><value>2024-03-01T03:25:04.721Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST03" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/4/ST11/P"><time><value>2024-03-01T03:25:04.753Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/4/ST05/P"><time><value>2024-03-01T03:25:04.761Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/4/ST05/S"><time><value>2024-03-01T03:25:06.772Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/4/ST12/P"><time><value>2024-03-01T03:25:04.804Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/4/ST04/P"><time><value>2024-03-01T03:25:05.048Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/5/ST08/P"><time><value>2024-03-01T03:54:01.422Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/5/ST08/S"><time><value>2024-03-01T03:54:03.548Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/5/ST04/P"><time><value>2024-03-01T03:54:01.455Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/5/ST04/S"><time><value>2024-03-01T03:54:03.355Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/5/ST05/P"><time><value>2024-03-01T03:54:01.360Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/5/ST01/P"><time><value>2024-03-01T03:54:01.627Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/5/ST12/P"><time><value>2024-03-01T03:54:01.605Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/5/ST12/S"><time><value>2024-03-01T03:54:03.687Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/5/ST09/P"><time><value>2024-03-01T03:54:01.724Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/5/ST09/S"><time><value>2024-03-01T03:54:03.936Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/5/ST07/P"><time><value>2024-03-01T03:54:01.805Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/5/ST07/S"><time><value>2024-03-01T03:54:04.141Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/5/ST11/P"><time><value>2024-03-01T03:54:01.938Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/5/ST11/S"><time><value>2024-03-01T03:54:04.415Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/5/ST02/P"><time><value>2024-03-01T03:54:02.195Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/5/ST02/S"><time><value>2024-03-01T03:54:04.803Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/5/ST06/P"><time><value>2024-03-01T03:54:02.295Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/5/ST06/S"><time><value>2024-03-01T03:54:04.882Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/6/ST08/P"><time><value>2024-03-01T04:50:30.662Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/6/ST08/S"><time><value>2024-03-01T04:50:31.819Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/6/ST09/P"><time><value>2024-03-01T04:50:30.794Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/6/ST09/S"><time><value>2024-03-01T04:50:32.065Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/6/ST05/P"><time><value>2024-03-01T04:50:30.868Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/6/ST04/P"><time><value>2024-03-01T04:50:31.268Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/6/ST11/P"><time><value>2024-03-01T04:50:31.261Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/6/ST02/P"><time><value>2024-03-01T04:50:31.429Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/6/ST07/P"><time><value>2024-03-01T04:50:31.382Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/6/ST12/P"><time><value>2024-03-01T04:50:31.537Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/6/ST01/P"><time><value>2024-03-01T04:50:31.702Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/6/ST06/P"><time><value>2024-03-01T04:50:31.757Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/6/ST06/S"><time><value>2024-03-01T04:50:33.718Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/7/ST08/P"><time><value>2024-03-01T05:42:27.086Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/7/ST08/S"><time><value>2024-03-01T05:42:28.327Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/7/ST12/P"><time><value>2024-03-01T05:42:27.180Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/7/ST07/P"><time><value>2024-03-01T05:42:27.258Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/7/ST07/S"><time><value>2024-03-01T05:42:28.670Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/7/ST04/P"><time><value>2024-03-01T05:42:27.384Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/7/ST09/P"><time><value>2024-03-01T05:42:27.435Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/7/ST05/P"><time><value>2024-03-01T05:42:27.378Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/7/ST01/P"><time><value>2024-03-01T05:42:27.464Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/7/ST01/S"><time><value>2024-03-01T05:42:29.117Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/7/ST06/P"><time><value>2024-03-01T05:42:27.780Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/7/ST06/S"><time><value>2024-03-01T05:42:29.676Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/7/ST02/P"><time><value>2024-03-01T05:42:28.001Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/7/ST02/S"><time><value>2024-03-01T05:42:29.893Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/7/ST11/P"><time><value>2024-03-01T05:42:28.132Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/7/ST11/S"><time><value>2024-03-01T05:42:30.184Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/7/ST10/P"><time><value>2024-03-01T05:42:28.341Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/7/ST10/S"><time><value>2024-03-01T05:42:30.637Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/7/ST03/P"><time><value>2024-03-01T05:42:28.484Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST03" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/8/ST07/P"><time><value>2024-03-01T06:12:45.246Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/8/ST07/S"><time><value>2024-03-01T06:12:46.147Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/8/ST06/P"><time><value>2024-03-01T06:12:45.536Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/8/ST06/S"><time><value>2024-03-01T06:12:46.767Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/8/ST09/P"><time><value>2024-03-01T06:12:45.798Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/8/ST08/P"><time><value>2024-03-01T06:12:45.814Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/8/ST02/P"><time><value>2024-03-01T06:12:45.996Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/8/ST02/S"><time><value>2024-03-01T06:12:47.638Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/8/ST10/P"><time><value>2024-03-01T06:12:46.030Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/8/ST10/S"><time><value>2024-03-01T06:12:47.689Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/8/ST12/P"><time><value>2024-03-01T06:12:46.116Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/8/ST05/P"><time><value>2024-03-01T06:12:46.319Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/8/ST05/S"><time><value>2024-03-01T06:12:48.284Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/8/ST04/P"><time><value>2024-03-01T06:12:46.499Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/8/ST11/P"><time><value>2024-03-01T06:12:46.541Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/8/ST11/S"><time><value>2024-03-01T06:12:48.578Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/9/ST09/P"><time><value>2024-03-01T06:50:53.101Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/9/ST09/S"><time><value>2024-03-01T06:50:54.892Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/9/ST02/P"><time><value>2024-03-01T06:50:53.089Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/9/ST08/P"><time><value>2024-03-01T06:50:53.193Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/9/ST07/P"><time><value>2024-03-01T06:50:53.142Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/9/ST07/S"><time><value>2024-03-01T06:50:55.092Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/9/ST06/P"><time><value>2024-03-01T06:50:53.290Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/9/ST11/P"><time><value>2024-03-01T06:50:53.297Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/9/ST11/S"><time><value>2024-03-01T06:50:55.397Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/9/ST03/P"><time><value>2024-03-01T06:50:53.342Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST03" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/9/ST03/S"><time><value>2024-03-01T06:50:55.463Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST03" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/9/ST05/P"><time><value>2024-03-01T06:50:53.484Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/9/ST10/P"><time><value>2024-03-01T06:50:53.511Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/9/ST10/S"><time><value>2024-03-01T06:50:55.726Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/9/ST04/P"><time><value>2024-03-01T06:50:53.819Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/9/ST12/P"><time><value>2024-03-01T06:50:53.777Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/9/ST01/P"><time><value>2024-03-01T06:50:54.065Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/9/ST01/S"><time><value>2024-03-01T06:50:56.624Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/10/ST08/P"><time><value>2024-03-01T07:59:43.060Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/10/ST12/P"><time><value>2024-03-01T07:59:43.241Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/10/ST04/P"><time><value>2024-03-01T07:59:43.398Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/10/ST04/S"><time><value>2024-03-01T07:59:44.738Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/10/ST07/P"><time><value>2024-03-01T07:59:43.433Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/10/ST07/S"><time><value>2024-03-01T07:59:44.787Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/10/ST09/P"><time><value>2024-03-01T07:59:43.549Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/10/ST09/S"><time><value>2024-03-01T07:59:45.048Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/10/ST05/P"><time><value>2024-03-01T07:59:43.406Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/10/ST01/P"><time><value>2024-03-01T07:59:43.562Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/10/ST01/S"><time><value>2024-03-01T07:59:45.074Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/10/ST06/P"><time><value>2024-03-01T07:59:43.987Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/10/ST02/P"><time><value>2024-03-01T07:59:44.107Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/10/ST11/P"><time><value>2024-03-01T07:59:44.223Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/10/ST11/S"><time><value>2024-03-01T07:59:46.293Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/10/ST10/P"><time><value>2024-03-01T07:59:44.540Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/10/ST10/S"><time><value>2024-03-01T07:59:46.887Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/11/ST07/P"><time><value>2024-03-01T08:16:57.966Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/11/ST06/P"><time><value>2024-03-01T08:16:58.276Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/11/ST06/S"><time><value>2024-03-01T08:17:00.196Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/11/ST12/P"><time><value>2024-03-01T08:16:58.416Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/11/ST08/P"><time><value>2024-03-01T08:16:58.503Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/11/ST09/P"><time><value>2024-03-01T08:16:58.620Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/11/ST09/S"><time><value>2024-03-01T08:17:00.726Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/11/ST10/P"><time><value>2024-03-01T08:16:58.534Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/11/ST10/S"><time><value>2024-03-01T08:17:00.657Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/11/ST02/P"><time><value>2024-03-01T08:16:58.781Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/11/ST02/S"><time><value>2024-03-01T08:17:01.080Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/11/ST01/P"><time><value>2024-03-01T08:16:58.867Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/11/ST01/S"><time><value>2024-03-01T08:17:01.148Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/12/ST08/P"><time><value>2024-03-01T09:28:12.835Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/12/ST08/S"><time><value>2024-03-01T09:28:14.218Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST08" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/12/ST12/P"><time><value>2024-03-01T09:28:12.754Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/12/ST12/S"><time><value>2024-03-01T09:28:14.115Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST12" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/12/ST04/P"><time><value>2024-03-01T09:28:12.881Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST04" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/12/ST01/P"><time><value>2024-03-01T09:28:12.901Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/12/ST01/S"><time><value>2024-03-01T09:28:14.479Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST01" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/12/ST05/P"><time><value>2024-03-01T09:28:12.952Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/12/ST05/S"><time><value>2024-03-01T09:28:14.470Z</value><uncertainty>0.036</uncertainty></time><waveformID networkCode="XX" stationCode="ST05" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/12/ST07/P"><time><value>2024-03-01T09:28:13.135Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST07" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/12/ST09/P"><time><value>2024-03-01T09:28:13.287Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/12/ST09/S"><time><value>2024-03-01T09:28:15.005Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST09" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/12/ST06/P"><time><value>2024-03-01T09:28:13.677Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST06" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/12/ST02/P"><time><value>2024-03-01T09:28:13.862Z</value><uncertainty>0.02</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>negative</polarity></pick>
<pick publicID="Pick/12/ST02/S"><time><value>2024-03-01T09:28:16.191Z</value><uncertainty>0.054</uncertainty></time><waveformID networkCode="XX" stationCode="ST02" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/12/ST11/P"><time><value>2024-03-01T09:28:13.849Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/12/ST11/S"><time><value>2024-03-01T09:28:16.098Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST11" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<pick publicID="Pick/12/ST10/P"><time><value>2024-03-01T09:28:14.207Z</value><uncertainty>0.01</uncertainty></time><waveformID networkCode="XX" stationCode="ST10" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint><polarity>positive</polarity></pick>
<pick publicID="Pick/12/ST03/P"><time><value>2024-03-01T09:28:14.347Z</value><uncertainty>0.03</uncertainty></time><waveformID networkCode="XX" stationCode="ST03" locationCode="00" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="Pick/12/ST03/S"><time><value>2024-03-01T09:28:16.955Z</value><uncertainty>0.018</uncertainty></time><waveformID networkCode="XX" stationCode="ST03" locationCode="00" channelCode="HHN"/><phaseHint>S</phaseHint></pick>
<origin publicID="Origin/1"><time><value>2024-03-01T00:50:23Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/1/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST07/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST06/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST06/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST12/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST08/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST09/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST01/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST01/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST04/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST04/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST10/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST05/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST05/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST11/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/1/ST11/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<origin publicID="Origin/2"><time><value>2024-03-01T01:42:41Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/2/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST08/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST09/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST05/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST05/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST02/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST11/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST11/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST04/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST04/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/2/ST12/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<origin publicID="Origin/3"><time><value>2024-03-01T02:37:51Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/3/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST07/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST06/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST06/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST10/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST03/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST03/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST11/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST05/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST05/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/3/ST12/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<origin publicID="Origin/4"><time><value>2024-03-01T03:25:02Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/4/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST06/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST06/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST09/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST08/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST10/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST03/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST11/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST05/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST05/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/4/ST04/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<origin publicID="Origin/5"><time><value>2024-03-01T03:53:58Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/5/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST08/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST04/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST04/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST05/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST01/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST12/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST09/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST07/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST11/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST11/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST02/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST06/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/5/ST06/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<origin publicID="Origin/6"><time><value>2024-03-01T04:50:29Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/6/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST08/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST09/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST05/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST04/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST11/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST01/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST06/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/6/ST06/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<origin publicID="Origin/7"><time><value>2024-03-01T05:42:25Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/7/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST08/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST07/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST04/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST05/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST01/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST01/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST06/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST06/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST02/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST11/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST11/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST10/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST10/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/7/ST03/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<origin publicID="Origin/8"><time><value>2024-03-01T06:12:43Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/8/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST07/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST06/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST06/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST02/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST10/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST10/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST05/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST05/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST04/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST11/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/8/ST11/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<origin publicID="Origin/9"><time><value>2024-03-01T06:50:50Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/9/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST09/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST07/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST06/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST11/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST11/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST03/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST03/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST05/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST10/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST10/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST04/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST01/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/9/ST01/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<origin publicID="Origin/10"><time><value>2024-03-01T07:59:41Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/10/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST04/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST04/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST07/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST09/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST05/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST01/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST01/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST06/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST11/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST11/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST10/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/10/ST10/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<origin publicID="Origin/11"><time><value>2024-03-01T08:16:55Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/11/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST06/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST06/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST09/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST10/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST10/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST02/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST01/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/11/ST01/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<origin publicID="Origin/12"><time><value>2024-03-01T09:28:10Z</value></time><latitude><value>14.7</value></latitude><longitude><value>-61.1</value></longitude><depth><value>10</value></depth>
<arrival><pickID>Pick/12/ST08/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST08/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST12/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST12/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST04/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST01/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST01/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST05/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST05/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST07/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST09/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST09/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST06/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST02/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST02/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST11/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST11/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST10/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST03/P</pickID><phase>P</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
<arrival><pickID>Pick/12/ST03/S</pickID><phase>S</phase><timeUsed>true</timeUsed><weight>1</weight></arrival>
</origin>
<event publicID="Event/1"><preferredOriginID>Origin/1</preferredOriginID><originReference>Origin/1</originReference></event>
<event publicID="Event/2"><preferredOriginID>Origin/2</preferredOriginID><originReference>Origin/2</originReference></event>
<event publicID="Event/3"><preferredOriginID>Origin/3</preferredOriginID><originReference>Origin/3</originReference></event>
<event publicID="Event/4"><preferredOriginID>Origin/4</preferredOriginID><originReference>Origin/4</originReference></event>
<event publicID="Event/5"><preferredOriginID>Origin/5</preferredOriginID><originReference>Origin/5</originReference></event>
<event publicID="Event/6"><preferredOriginID>Origin/6</preferredOriginID><originReference>Origin/6</originReference></event>
<event publicID="Event/7"><preferredOriginID>Origin/7</preferredOriginID><originReference>Origin/7</originReference></event>
<event publicID="Event/8"><preferredOriginID>Origin/8</preferredOriginID><originReference>Origin/8</originReference></event>
<event publicID="Event/9"><preferredOriginID>Origin/9</preferredOriginID><originReference>Origin/9</originReference></event>
<event publicID="Event/10"><preferredOriginID>Origin/10</preferredOriginID><originReference>Origin/10</originReference></event>
<event publicID="Event/11"><preferredOriginID>Origin/11</preferredOriginID><originReference>Origin/11</originReference></event>
<event publicID="Event/12"><preferredOriginID>Origin/12</preferredOriginID><originReference>Origin/12</originReference></event>
</EventParameters>
</seiscomp>
