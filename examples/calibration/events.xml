<?xml version="1.0" encoding="UTF-8"?>
<seiscomp xmlns="http://geofon.gfz.de/ns/seiscomp-schema/0.14" version="0.14">
<EventParameters>
<pick publicID="Pick/1/ST01/P"><time><value>2024-05-01T02:47:02.695159Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/1/ST02/P"><time><value>2024-05-01T02:47:01.409860Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/1/ST02/S"><time><value>2024-05-01T02:47:10.424185Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/1/ST03/P"><time><value>2024-05-01T02:46:54.559575Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/1/ST04/P"><time><value>2024-05-01T02:46:51.349487Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/1/ST05/P"><time><value>2024-05-01T02:46:51.882766Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/1/ST06/P"><time><value>2024-05-01T02:46:57.821479Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/1/ST06/S"><time><value>2024-05-01T02:47:03.921418Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/1/ST08/P"><time><value>2024-05-01T02:47:03.575988Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/1/ST08/S"><time><value>2024-05-01T02:47:14.330200Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/1/ST09/P"><time><value>2024-05-01T02:46:53.027550Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/1/ST09/S"><time><value>2024-05-01T02:46:55.606671Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/1/ST10/P"><time><value>2024-05-01T02:46:59.901035Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/1/ST10/S"><time><value>2024-05-01T02:47:07.820322Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/1/ST11/P"><time><value>2024-05-01T02:46:54.741365Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/1/ST11/S"><time><value>2024-05-01T02:46:58.969045Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/1/ST12/P"><time><value>2024-05-01T02:46:58.257682Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/1/ST12/S"><time><value>2024-05-01T02:47:06.068433Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/2/ST01/P"><time><value>2024-05-01T04:27:30.253136Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/2/ST01/S"><time><value>2024-05-01T04:27:40.297583Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/2/ST02/P"><time><value>2024-05-01T04:27:28.595612Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/2/ST02/S"><time><value>2024-05-01T04:27:38.055512Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/2/ST03/P"><time><value>2024-05-01T04:27:21.623383Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/2/ST03/S"><time><value>2024-05-01T04:27:26.233144Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/2/ST04/P"><time><value>2024-05-01T04:27:18.370811Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/2/ST04/S"><time><value>2024-05-01T04:27:19.753948Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/2/ST05/P"><time><value>2024-05-01T04:27:18.813020Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/2/ST05/S"><time><value>2024-05-01T04:27:20.809074Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/2/ST06/P"><time><value>2024-05-01T04:27:24.549759Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/2/ST06/S"><time><value>2024-05-01T04:27:30.602914Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/2/ST07/P"><time><value>2024-05-01T04:27:22.175119Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/2/ST08/P"><time><value>2024-05-01T04:27:30.582571Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/2/ST08/S"><time><value>2024-05-01T04:27:41.078179Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/2/ST10/P"><time><value>2024-05-01T04:27:27.341363Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/2/ST10/S"><time><value>2024-05-01T04:27:35.756252Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/2/ST11/P"><time><value>2024-05-01T04:27:22.236686Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/3/ST01/P"><time><value>2024-05-01T06:50:09.309192Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/3/ST01/S"><time><value>2024-05-01T06:50:18.688264Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/3/ST02/S"><time><value>2024-05-01T06:50:16.476638Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/3/ST03/P"><time><value>2024-05-01T06:50:00.814577Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/3/ST03/S"><time><value>2024-05-01T06:50:05.180114Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/3/ST04/P"><time><value>2024-05-01T06:49:57.683071Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/3/ST05/P"><time><value>2024-05-01T06:49:58.353700Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/3/ST06/P"><time><value>2024-05-01T06:50:04.452726Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/3/ST06/S"><time><value>2024-05-01T06:50:10.464997Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/3/ST07/P"><time><value>2024-05-01T06:50:02.297763Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/3/ST07/S"><time><value>2024-05-01T06:50:08.112898Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/3/ST08/P"><time><value>2024-05-01T06:50:10.659575Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/3/ST09/P"><time><value>2024-05-01T06:50:00.021331Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/3/ST09/S"><time><value>2024-05-01T06:50:02.968376Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/3/ST10/P"><time><value>2024-05-01T06:50:06.856255Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/3/ST10/S"><time><value>2024-05-01T06:50:14.953223Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/3/ST12/P"><time><value>2024-05-01T06:50:05.159823Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/3/ST12/S"><time><value>2024-05-01T06:50:12.789470Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/4/ST01/P"><time><value>2024-05-01T08:55:17.173144Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/4/ST02/P"><time><value>2024-05-01T08:55:15.750866Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/4/ST02/S"><time><value>2024-05-01T08:55:25.483111Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/4/ST03/P"><time><value>2024-05-01T08:55:08.769921Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/4/ST03/S"><time><value>2024-05-01T08:55:14.087617Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/4/ST04/P"><time><value>2024-05-01T08:55:05.365039Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/4/ST04/S"><time><value>2024-05-01T08:55:07.285671Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/4/ST05/P"><time><value>2024-05-01T08:55:05.630703Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/4/ST05/S"><time><value>2024-05-01T08:55:07.907982Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/4/ST06/P"><time><value>2024-05-01T08:55:11.102084Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/4/ST07/P"><time><value>2024-05-01T08:55:08.288583Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/4/ST08/P"><time><value>2024-05-01T08:55:16.424416Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/4/ST08/S"><time><value>2024-05-01T08:55:26.644028Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/4/ST09/P"><time><value>2024-05-01T08:55:06.273752Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/4/ST09/S"><time><value>2024-05-01T08:55:08.573405Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/4/ST10/P"><time><value>2024-05-01T08:55:13.446023Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/4/ST11/P"><time><value>2024-05-01T08:55:08.649751Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/4/ST11/S"><time><value>2024-05-01T08:55:12.911566Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/5/ST01/S"><time><value>2024-05-01T10:20:48.886350Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/5/ST02/S"><time><value>2024-05-01T10:20:46.798324Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/5/ST03/P"><time><value>2024-05-01T10:20:30.115388Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/5/ST04/P"><time><value>2024-05-01T10:20:26.658303Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/5/ST04/S"><time><value>2024-05-01T10:20:27.957644Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/5/ST05/P"><time><value>2024-05-01T10:20:26.901916Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/5/ST05/S"><time><value>2024-05-01T10:20:28.688293Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/5/ST06/P"><time><value>2024-05-01T10:20:32.645681Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/5/ST06/S"><time><value>2024-05-01T10:20:38.277016Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/5/ST07/P"><time><value>2024-05-01T10:20:30.261270Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/5/ST07/S"><time><value>2024-05-01T10:20:35.432586Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/5/ST08/S"><time><value>2024-05-01T10:20:49.062081Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/5/ST09/P"><time><value>2024-05-01T10:20:28.517628Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/5/ST09/S"><time><value>2024-05-01T10:20:30.889331Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/5/ST10/P"><time><value>2024-05-01T10:20:35.790047Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/5/ST10/S"><time><value>2024-05-01T10:20:44.319337Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/5/ST11/P"><time><value>2024-05-01T10:20:30.859262Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/5/ST12/P"><time><value>2024-05-01T10:20:34.469676Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/6/ST01/P"><time><value>2024-05-01T12:27:56.662229Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/6/ST01/S"><time><value>2024-05-01T12:28:06.078802Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/6/ST02/P"><time><value>2024-05-01T12:27:55.147830Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/6/ST02/S"><time><value>2024-05-01T12:28:03.966364Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/6/ST03/P"><time><value>2024-05-01T12:27:48.406408Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/6/ST03/S"><time><value>2024-05-01T12:27:52.755760Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/6/ST04/P"><time><value>2024-05-01T12:27:45.427006Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/6/ST04/S"><time><value>2024-05-01T12:27:47.189205Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/6/ST06/P"><time><value>2024-05-01T12:27:51.916282Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/6/ST07/P"><time><value>2024-05-01T12:27:49.653013Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/6/ST07/S"><time><value>2024-05-01T12:27:55.647014Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/6/ST08/P"><time><value>2024-05-01T12:27:58.075244Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/6/ST09/P"><time><value>2024-05-01T12:27:47.672837Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/6/ST09/S"><time><value>2024-05-01T12:27:50.424266Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/6/ST10/S"><time><value>2024-05-01T12:28:02.369617Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/6/ST11/P"><time><value>2024-05-01T12:27:48.981170Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/6/ST11/S"><time><value>2024-05-01T12:27:53.424432Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/6/ST12/P"><time><value>2024-05-01T12:27:52.350671Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/7/ST01/S"><time><value>2024-05-01T14:59:35.422778Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/7/ST02/S"><time><value>2024-05-01T14:59:33.386629Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/7/ST03/P"><time><value>2024-05-01T14:59:16.978717Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/7/ST03/S"><time><value>2024-05-01T14:59:21.685315Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/7/ST04/P"><time><value>2024-05-01T14:59:13.438910Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/7/ST04/S"><time><value>2024-05-01T14:59:14.726059Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/7/ST05/P"><time><value>2024-05-01T14:59:14.016799Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/7/ST06/P"><time><value>2024-05-01T14:59:19.967822Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/7/ST07/P"><time><value>2024-05-01T14:59:17.514526Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/7/ST07/S"><time><value>2024-05-01T14:59:23.084990Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/7/ST08/S"><time><value>2024-05-01T14:59:36.206307Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/7/ST09/P"><time><value>2024-05-01T14:59:15.432926Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/7/ST09/S"><time><value>2024-05-01T14:59:17.767376Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/7/ST10/P"><time><value>2024-05-01T14:59:22.550554Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/7/ST10/S"><time><value>2024-05-01T14:59:30.757549Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/7/ST11/S"><time><value>2024-05-01T14:59:21.605829Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/7/ST12/P"><time><value>2024-05-01T14:59:21.083833Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/7/ST12/S"><time><value>2024-05-01T14:59:28.918304Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/8/ST02/P"><time><value>2024-05-01T16:37:07.726473Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/8/ST02/S"><time><value>2024-05-01T16:37:16.947178Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/8/ST04/P"><time><value>2024-05-01T16:36:57.587647Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/8/ST04/S"><time><value>2024-05-01T16:36:59.376615Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/8/ST05/P"><time><value>2024-05-01T16:36:58.046074Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/8/ST05/S"><time><value>2024-05-01T16:37:00.047070Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/8/ST06/P"><time><value>2024-05-01T16:37:03.729706Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/8/ST06/S"><time><value>2024-05-01T16:37:09.521187Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/8/ST07/P"><time><value>2024-05-01T16:37:01.344607Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/8/ST07/S"><time><value>2024-05-01T16:37:06.947446Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/8/ST08/P"><time><value>2024-05-01T16:37:09.728758Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/8/ST08/S"><time><value>2024-05-01T16:37:20.282249Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/8/ST09/P"><time><value>2024-05-01T16:36:59.528413Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/8/ST09/S"><time><value>2024-05-01T16:37:02.318995Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/8/ST10/S"><time><value>2024-05-01T16:37:14.799345Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/8/ST11/P"><time><value>2024-05-01T16:37:01.544433Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/8/ST12/P"><time><value>2024-05-01T16:37:04.973310Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/8/ST12/S"><time><value>2024-05-01T16:37:13.158233Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/9/ST01/P"><time><value>2024-05-01T18:18:32.031090Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/9/ST01/S"><time><value>2024-05-01T18:18:42.102726Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/9/ST02/S"><time><value>2024-05-01T18:18:39.371139Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/9/ST03/S"><time><value>2024-05-01T18:18:27.158787Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/9/ST04/S"><time><value>2024-05-01T18:18:20.092573Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/9/ST05/P"><time><value>2024-05-01T18:18:19.409297Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/9/ST05/S"><time><value>2024-05-01T18:18:21.042345Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/9/ST06/P"><time><value>2024-05-01T18:18:25.377890Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/9/ST06/S"><time><value>2024-05-01T18:18:30.923167Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/9/ST07/P"><time><value>2024-05-01T18:18:23.336624Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/9/ST07/S"><time><value>2024-05-01T18:18:28.748032Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/9/ST08/P"><time><value>2024-05-01T18:18:31.845165Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/9/ST09/P"><time><value>2024-05-01T18:18:21.750526Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/9/ST09/S"><time><value>2024-05-01T18:18:24.570532Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/9/ST11/P"><time><value>2024-05-01T18:18:24.065863Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/9/ST11/S"><time><value>2024-05-01T18:18:28.697636Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/9/ST12/P"><time><value>2024-05-01T18:18:27.763351Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/9/ST12/S"><time><value>2024-05-01T18:18:35.939725Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/10/ST01/P"><time><value>2024-05-01T20:12:25.285060Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/10/ST01/S"><time><value>2024-05-01T20:12:34.963136Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/10/ST02/P"><time><value>2024-05-01T20:12:23.882102Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/10/ST02/S"><time><value>2024-05-01T20:12:32.956797Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/10/ST03/P"><time><value>2024-05-01T20:12:17.046580Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/10/ST04/P"><time><value>2024-05-01T20:12:13.864039Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/10/ST04/S"><time><value>2024-05-01T20:12:15.267303Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/10/ST05/P"><time><value>2024-05-01T20:12:14.455403Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/10/ST06/P"><time><value>2024-05-01T20:12:20.276954Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/10/ST06/S"><time><value>2024-05-01T20:12:26.552959Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/10/ST07/S"><time><value>2024-05-01T20:12:23.643406Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/10/ST08/P"><time><value>2024-05-01T20:12:26.362Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/10/ST08/S"><time><value>2024-05-01T20:12:37.253478Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/10/ST09/S"><time><value>2024-05-01T20:12:18.726519Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/10/ST10/S"><time><value>2024-05-01T20:12:31.000062Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/10/ST11/P"><time><value>2024-05-01T20:12:17.647695Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/10/ST11/S"><time><value>2024-05-01T20:12:22.061227Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/10/ST12/S"><time><value>2024-05-01T20:12:28.874934Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/11/ST01/P"><time><value>2024-05-01T22:56:09.908022Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/11/ST01/S"><time><value>2024-05-01T22:56:20.162591Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/11/ST02/P"><time><value>2024-05-01T22:56:08.459117Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/11/ST03/P"><time><value>2024-05-01T22:56:01.277930Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/11/ST04/P"><time><value>2024-05-01T22:55:57.555066Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/11/ST04/S"><time><value>2024-05-01T22:55:59.279379Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/11/ST05/P"><time><value>2024-05-01T22:55:57.814239Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/11/ST05/S"><time><value>2024-05-01T22:55:59.715940Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/11/ST06/S"><time><value>2024-05-01T22:56:09.311669Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/11/ST07/S"><time><value>2024-05-01T22:56:06.155810Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/11/ST08/P"><time><value>2024-05-01T22:56:09.457208Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/11/ST08/S"><time><value>2024-05-01T22:56:19.672972Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/11/ST09/P"><time><value>2024-05-01T22:55:59.216641Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/11/ST09/S"><time><value>2024-05-01T22:56:01.449623Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/11/ST10/P"><time><value>2024-05-01T22:56:06.668597Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/11/ST10/S"><time><value>2024-05-01T22:56:14.935697Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/11/ST11/S"><time><value>2024-05-01T22:56:06.164019Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/11/ST12/S"><time><value>2024-05-01T22:56:13.549956Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/12/ST01/P"><time><value>2024-05-02T00:01:35.250620Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/12/ST01/S"><time><value>2024-05-02T00:01:45.203971Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST01"/></pick>
<pick publicID="Pick/12/ST02/S"><time><value>2024-05-02T00:01:43.247110Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST02"/></pick>
<pick publicID="Pick/12/ST03/P"><time><value>2024-05-02T00:01:26.599951Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/12/ST03/S"><time><value>2024-05-02T00:01:31.376387Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST03"/></pick>
<pick publicID="Pick/12/ST04/P"><time><value>2024-05-02T00:01:22.936787Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST04"/></pick>
<pick publicID="Pick/12/ST05/P"><time><value>2024-05-02T00:01:23.183688Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/12/ST05/S"><time><value>2024-05-02T00:01:25.345641Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST05"/></pick>
<pick publicID="Pick/12/ST06/P"><time><value>2024-05-02T00:01:29.010333Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/12/ST06/S"><time><value>2024-05-02T00:01:34.645417Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST06"/></pick>
<pick publicID="Pick/12/ST07/P"><time><value>2024-05-02T00:01:26.389967Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST07"/></pick>
<pick publicID="Pick/12/ST08/S"><time><value>2024-05-02T00:01:45.132749Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST08"/></pick>
<pick publicID="Pick/12/ST09/P"><time><value>2024-05-02T00:01:24.543904Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/12/ST09/S"><time><value>2024-05-02T00:01:26.778257Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST09"/></pick>
<pick publicID="Pick/12/ST10/P"><time><value>2024-05-02T00:01:31.853453Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST10"/></pick>
<pick publicID="Pick/12/ST11/P"><time><value>2024-05-02T00:01:26.841938Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST11"/></pick>
<pick publicID="Pick/12/ST12/P"><time><value>2024-05-02T00:01:30.637270Z</value><uncertainty>0.05</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<pick publicID="Pick/12/ST12/S"><time><value>2024-05-02T00:01:38.813034Z</value><uncertainty>0.1</uncertainty></time><waveformID networkCode="XX" stationCode="ST12"/></pick>
<origin publicID="Origin/1"><time><value>2024-05-01T02:46:48.897770Z</value></time><latitude><value>46.23109</value></latitude><longitude><value>7.40452</value></longitude><depth><value>10.09584</value></depth>
<arrival><pickID>Pick/1/ST01/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/1/ST02/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/1/ST02/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/1/ST03/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/1/ST04/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/1/ST05/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/1/ST06/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/1/ST06/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/1/ST08/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/1/ST08/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/1/ST09/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/1/ST09/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/1/ST10/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/1/ST10/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/1/ST11/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/1/ST11/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/1/ST12/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/1/ST12/S</pickID><phase>S</phase></arrival>
</origin>
<origin publicID="Origin/2"><time><value>2024-05-01T04:27:15.812185Z</value></time><latitude><value>46.20222</value></latitude><longitude><value>7.42662</value></longitude><depth><value>12.58175</value></depth>
<arrival><pickID>Pick/2/ST01/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/2/ST01/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/2/ST02/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/2/ST02/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/2/ST03/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/2/ST03/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/2/ST04/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/2/ST04/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/2/ST05/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/2/ST05/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/2/ST06/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/2/ST06/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/2/ST07/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/2/ST08/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/2/ST08/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/2/ST10/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/2/ST10/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/2/ST11/P</pickID><phase>P</phase></arrival>
</origin>
<origin publicID="Origin/3"><time><value>2024-05-01T06:49:55.406379Z</value></time><latitude><value>46.21419</value></latitude><longitude><value>7.45962</value></longitude><depth><value>7.96124</value></depth>
<arrival><pickID>Pick/3/ST01/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/3/ST01/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/3/ST02/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/3/ST03/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/3/ST03/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/3/ST04/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/3/ST05/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/3/ST06/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/3/ST06/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/3/ST07/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/3/ST07/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/3/ST08/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/3/ST09/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/3/ST09/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/3/ST10/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/3/ST10/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/3/ST12/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/3/ST12/S</pickID><phase>S</phase></arrival>
</origin>
<origin publicID="Origin/4"><time><value>2024-05-01T08:55:02.417860Z</value></time><latitude><value>46.15922</value></latitude><longitude><value>7.3518</value></longitude><depth><value>11.19053</value></depth>
<arrival><pickID>Pick/4/ST01/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/4/ST02/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/4/ST02/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/4/ST03/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/4/ST03/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/4/ST04/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/4/ST04/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/4/ST05/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/4/ST05/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/4/ST06/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/4/ST07/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/4/ST08/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/4/ST08/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/4/ST09/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/4/ST09/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/4/ST10/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/4/ST11/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/4/ST11/S</pickID><phase>S</phase></arrival>
</origin>
<origin publicID="Origin/5"><time><value>2024-05-01T10:20:23.882972Z</value></time><latitude><value>46.16343</value></latitude><longitude><value>7.37564</value></longitude><depth><value>9.13281</value></depth>
<arrival><pickID>Pick/5/ST01/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/5/ST02/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/5/ST03/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/5/ST04/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/5/ST04/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/5/ST05/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/5/ST05/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/5/ST06/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/5/ST06/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/5/ST07/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/5/ST07/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/5/ST08/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/5/ST09/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/5/ST09/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/5/ST10/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/5/ST10/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/5/ST11/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/5/ST12/P</pickID><phase>P</phase></arrival>
</origin>
<origin publicID="Origin/6"><time><value>2024-05-01T12:27:42.663373Z</value></time><latitude><value>46.22641</value></latitude><longitude><value>7.42212</value></longitude><depth><value>11.22943</value></depth>
<arrival><pickID>Pick/6/ST01/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/6/ST01/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/6/ST02/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/6/ST02/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/6/ST03/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/6/ST03/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/6/ST04/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/6/ST04/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/6/ST06/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/6/ST07/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/6/ST07/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/6/ST08/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/6/ST09/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/6/ST09/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/6/ST10/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/6/ST11/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/6/ST11/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/6/ST12/P</pickID><phase>P</phase></arrival>
</origin>
<origin publicID="Origin/7"><time><value>2024-05-01T14:59:10.735573Z</value></time><latitude><value>46.21203</value></latitude><longitude><value>7.37781</value></longitude><depth><value>7.78346</value></depth>
<arrival><pickID>Pick/7/ST01/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/7/ST02/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/7/ST03/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/7/ST03/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/7/ST04/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/7/ST04/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/7/ST05/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/7/ST06/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/7/ST07/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/7/ST07/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/7/ST08/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/7/ST09/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/7/ST09/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/7/ST10/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/7/ST10/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/7/ST11/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/7/ST12/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/7/ST12/S</pickID><phase>S</phase></arrival>
</origin>
<origin publicID="Origin/8"><time><value>2024-05-01T16:36:55.030740Z</value></time><latitude><value>46.21565</value></latitude><longitude><value>7.40046</value></longitude><depth><value>13.55592</value></depth>
<arrival><pickID>Pick/8/ST02/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/8/ST02/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/8/ST04/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/8/ST04/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/8/ST05/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/8/ST05/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/8/ST06/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/8/ST06/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/8/ST07/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/8/ST07/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/8/ST08/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/8/ST08/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/8/ST09/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/8/ST09/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/8/ST10/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/8/ST11/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/8/ST12/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/8/ST12/S</pickID><phase>S</phase></arrival>
</origin>
<origin publicID="Origin/9"><time><value>2024-05-01T18:18:17.246350Z</value></time><latitude><value>46.17795</value></latitude><longitude><value>7.41396</value></longitude><depth><value>7.88051</value></depth>
<arrival><pickID>Pick/9/ST01/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/9/ST01/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/9/ST02/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/9/ST03/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/9/ST04/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/9/ST05/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/9/ST05/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/9/ST06/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/9/ST06/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/9/ST07/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/9/ST07/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/9/ST08/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/9/ST09/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/9/ST09/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/9/ST11/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/9/ST11/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/9/ST12/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/9/ST12/S</pickID><phase>S</phase></arrival>
</origin>
<origin publicID="Origin/10"><time><value>2024-05-01T20:12:11.376299Z</value></time><latitude><value>46.21492</value></latitude><longitude><value>7.40907</value></longitude><depth><value>10.40747</value></depth>
<arrival><pickID>Pick/10/ST01/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/10/ST01/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/10/ST02/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/10/ST02/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/10/ST03/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/10/ST04/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/10/ST04/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/10/ST05/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/10/ST06/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/10/ST06/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/10/ST07/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/10/ST08/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/10/ST08/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/10/ST09/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/10/ST10/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/10/ST11/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/10/ST11/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/10/ST12/S</pickID><phase>S</phase></arrival>
</origin>
<origin publicID="Origin/11"><time><value>2024-05-01T22:55:55.385563Z</value></time><latitude><value>46.18398</value></latitude><longitude><value>7.36174</value></longitude><depth><value>8.90591</value></depth>
<arrival><pickID>Pick/11/ST01/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/11/ST01/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/11/ST02/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/11/ST03/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/11/ST04/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/11/ST04/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/11/ST05/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/11/ST05/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/11/ST06/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/11/ST07/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/11/ST08/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/11/ST08/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/11/ST09/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/11/ST09/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/11/ST10/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/11/ST10/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/11/ST11/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/11/ST12/S</pickID><phase>S</phase></arrival>
</origin>
<origin publicID="Origin/12"><time><value>2024-05-02T00:01:20.354692Z</value></time><latitude><value>46.19651</value></latitude><longitude><value>7.39204</value></longitude><depth><value>10.59059</value></depth>
<arrival><pickID>Pick/12/ST01/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/12/ST01/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/12/ST02/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/12/ST03/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/12/ST03/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/12/ST04/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/12/ST05/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/12/ST05/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/12/ST06/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/12/ST06/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/12/ST07/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/12/ST08/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/12/ST09/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/12/ST09/S</pickID><phase>S</phase></arrival>
<arrival><pickID>Pick/12/ST10/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/12/ST11/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/12/ST12/P</pickID><phase>P</phase></arrival>
<arrival><pickID>Pick/12/ST12/S</pickID><phase>S</phase></arrival>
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
