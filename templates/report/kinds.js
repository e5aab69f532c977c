// What each kind of report shows. The keys are those of Column.java, and REMARKS.

export const KINDS = {
  LOCATIONS: {
    dot: 'hypocentre',
    shift: 'shift from the input',
    former: 'Input',
    histograms: ['RMS', 'GAP', 'DEPTH', 'MAGNITUDE'],
    table: 'ID TIME LATITUDE LONGITUDE DEPTH DEPTH_ERROR MAGNITUDE RMS GAP SECONDARY_GAP PHASES MAJOR MINOR AZIMUTH SHIFT DEPTH_SHIFT GRADE REMARKS',
    titles: {},
  },
  COMPARISON: {
    dot: 'in both, at B',
    shift: 'move from A to B',
    former: 'A',
    histograms: ['SHIFT', 'DEPTH_SHIFT', 'TIME_SHIFT', 'RMS_SHIFT'],
    table: 'ID TIME FROM_LATITUDE FROM_LONGITUDE FROM_DEPTH LATITUDE LONGITUDE DEPTH SHIFT SHIFT_AZIMUTH DEPTH_SHIFT TIME_SHIFT RMS RMS_SHIFT REMARKS',
    titles: {
      FROM_LATITUDE: 'Latitude, A', FROM_LONGITUDE: 'Longitude, A', FROM_DEPTH: 'Depth A, km', LATITUDE: 'Latitude, B', LONGITUDE: 'Longitude, B',
      DEPTH: 'Depth B, km', RMS: 'RMS B, s', SHIFT: 'Move, km', SHIFT_AZIMUTH: 'Toward, °', REMARKS: 'Status',
    },
  },
  CALIBRATION: {
    dot: 'calibrated location',
    shift: 'calibration shift',
    former: 'Before',
    histograms: ['MAJOR', 'DEPTH_ERROR', 'DEPTH'],
    table: 'ID TIME LATITUDE LONGITUDE DEPTH DEPTH_ERROR MAJOR MINOR AZIMUTH SHIFT SHIFT_AZIMUTH DEPTH_SHIFT TIME_SHIFT GRADE REMARKS',
    titles: {SHIFT_AZIMUTH: 'Toward, °'},
  },
};
