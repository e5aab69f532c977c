!> Mean residuals by station over a data set, and the station list revised by them.
module statistics
   use arithmetic, only: sp
   use evaluation, only: trial_t
   use magnitudes, only: magnitudes_t, estimates_t
   use networks, only: network_t, station_t, calibration_t
   use output_files, only: output_file_t
   use printed_origins, only: angle_t, split_angle
   use text_lines, only: line_t
   implicit none(type, external)
   private
   public :: statistics_t, clear, list_stations

   type :: tally_t
      integer :: count = 0
      real(sp) :: weight = 0, total = 0, squares = 0
   end type tally_t

   type :: statistics_t
      integer :: by_quality(4) = 0
      type(tally_t), allocatable, private :: time(:), amplitude(:), duration(:)
   contains
      procedure :: add_residuals, add_magnitudes, report, revise
   end type statistics_t

contains

   pure subroutine clear(tallies, stations)
      type(statistics_t), intent(out) :: tallies
      integer, intent(in) :: stations

      allocate (tallies%time(stations), tallies%amplitude(stations), tallies%duration(stations))
   end subroutine clear

   !> Only P readings count.
   pure subroutine add_residuals(tallies, trial)
      class(statistics_t), intent(inout) :: tallies
      type(trial_t), intent(in) :: trial

      integer :: i

      do i = 1, size(trial%station)
         if (trial%readings%timed(i) .and. trial%weight(i) > 0) then
            call add(tallies%time(trial%station(i)), trial%residual_s(i), trial%weight(i))
         end if
      end do
   end subroutine add_residuals

   pure subroutine add_magnitudes(tallies, station, sizes)
      class(statistics_t), intent(inout) :: tallies
      integer, intent(in) :: station(:)  !! by card
      type(magnitudes_t), intent(in) :: sizes

      call add_estimates(tallies%amplitude, station, sizes%amplitude)
      call add_estimates(tallies%duration, station, sizes%duration)
   end subroutine add_magnitudes

   pure subroutine add_estimates(tally, station, estimates)
      type(tally_t), intent(inout) :: tally(:)
      integer, intent(in) :: station(:)
      type(estimates_t), intent(in) :: estimates

      integer :: i

      do i = 1, size(station)
         if (estimates%exists(i)) call add(tally(station(i)), estimates%value(i) - estimates%mean, 1.0)
      end do
   end subroutine add_estimates

   pure subroutine add(tally, value, weight)
      type(tally_t), intent(inout) :: tally
      real(sp), intent(in) :: value, weight

      tally = tally_t(tally%count + 1, tally%weight + weight, tally%total + value*weight, tally%squares + value**2*weight)
   end subroutine add

   elemental real(sp) function mean(tally)
      type(tally_t), intent(in) :: tally

      mean = 0
      if (tally%count > 0) mean = tally%total/tally%weight
   end function mean

   subroutine report(tallies, file, network)
      class(statistics_t), intent(in) :: tallies
      type(output_file_t), intent(inout) :: file
      type(network_t), intent(in) :: network

      type(line_t) :: line
      integer :: i

      if (sum(tallies%by_quality) == 0) return
      call report_classes(file, real(tallies%by_quality, sp))
      call file%skip(3)
      call file%put('          TRAVELTIME RESIDUALS (MODEL=1)     TRAVELTIME RESIDUALS (MODEL=2)     '// &
         'X-MAGNITUDE RESIDUALS      F-MAGNITUDE RESIDUALS')
      call file%put(' STATION   NRES    SRWT   AVRES   SDRES       NRES    SRWT   AVRES   SDRES        '// &
         'NXM    AVXM    SDXM        NFM    AVFM    SDFM')
      do i = 1, size(network%stations)
         call line%text(5, network%stations(i)%name)
         call line%fixed(16, 23, 2, tallies%time(i)%weight)
         call place_tally(line, 11, 24, tallies%time(i))
         ! The second delay model belongs to the variable first layer, so its columns are always empty.
         call line%fixed(51, 58, 2, 0.0)
         call place_tally(line, 46, 59, tally_t())
         call place_tally(line, 81, 86, tallies%amplitude(i))
         call place_tally(line, 108, 113, tallies%duration(i))
         call file%put_line(line)
      end do
   end subroutine report

   subroutine report_classes(file, counts)
      type(output_file_t), intent(inout) :: file
      real(sp), intent(in) :: counts(4)

      type(line_t) :: numbers, shares
      integer :: i

      call numbers%text(8, 'NUMBER:')
      call shares%text(13, '%:')
      do i = 1, 4
         call numbers%fixed(9 + 6*i, 14 + 6*i, 1, counts(i))
         call shares%fixed(9 + 6*i, 14 + 6*i, 1, 100*counts(i)/sum(counts))
      end do
      call numbers%fixed(39, 44, 1, sum(counts))
      call file%put('1 ***** CLASS:     A     B     C     D TOTAL *****')
      call file%skip(1)
      call file%put_line(numbers)
      call file%skip(1)
      call file%put_line(shares)
   end subroutine report_classes

   pure subroutine place_tally(line, count_column, mean_column, tally)
      type(line_t), intent(inout) :: line
      integer, intent(in) :: count_column, mean_column
      type(tally_t), intent(in) :: tally

      real(sp) :: deviation

      deviation = 0
      if (tally%count > 0) deviation = sqrt(max(tally%squares/tally%weight - mean(tally)**2 + 0.000001, 0.0))
      call line%whole(count_column, count_column + 4, tally%count)
      call line%fixed(mean_column, mean_column + 7, 2, mean(tally))
      call line%fixed(mean_column + 8, mean_column + 15, 2, deviation)
   end subroutine place_tally

   !> Adds the mean residuals to the delays and magnitude corrections.
   pure subroutine revise(tallies, stations)
      class(statistics_t), intent(in) :: tallies
      type(station_t), intent(inout) :: stations(:)

      stations%delay_s = stations%delay_s + mean(tallies%time)
      stations%amplitude_correction = stations%amplitude_correction + mean(tallies%amplitude)
      stations%duration_correction = stations%duration_correction + mean(tallies%duration)
   end subroutine revise

   !> Prints the station list, and punches it as station cards.
   subroutine list_stations(print, punch, stations, calibrations)
      type(output_file_t), intent(inout) :: print, punch
      type(station_t), intent(in) :: stations(:)
      type(calibration_t), intent(in) :: calibrations(:)

      type(line_t) :: line
      integer :: i

      call print%put('1 ***** NEW STATION LIST *****')
      call print%skip(2)
      call print%put('    I   STN  LAT '//stations(1)%hemisphere(1)//'    LONG '//stations(1)%hemisphere(2)// &
         '   ELV DELAY     FMGC  XMGC KL  PRR  CALR IC IS   DATE HRMN')
      do i = 1, size(stations)
         call line%whole(1, 5, i)
         call place_station(line, [5, 6, 7], stations(i), calibrations(i))
         call print%put_line(line)
         call place_station(line, [0, 0, 0], stations(i), calibrations(i))
         call punch%put_line(line)
      end do
   end subroutine list_stations

   !> A station card, with its latitude, its longitude and all the rest moved to the right by `shift`.
   pure subroutine place_station(line, shift, station, calibration)
      type(line_t), intent(inout) :: line
      integer, intent(in) :: shift(3)
      type(station_t), intent(in) :: station
      type(calibration_t), intent(in) :: calibration

      type(angle_t) :: latitude, longitude

      latitude = split_angle(abs(station%latitude_min))
      longitude = split_angle(abs(station%longitude_min))
      call line%text(shift(1) + 3, station%name)
      call line%whole(shift(1) + 7, shift(1) + 8, latitude%degrees)
      call line%fixed(shift(1) + 9, shift(1) + 13, 2, latitude%minutes)
      call line%text(shift(1) + 14, station%hemisphere(1))
      call line%whole(shift(1) + 15, shift(2) + 17, longitude%degrees)
      call line%fixed(shift(2) + 18, shift(2) + 22, 2, longitude%minutes)
      call line%text(shift(2) + 23, station%hemisphere(2))
      call line%whole(shift(2) + 24, shift(3) + 27, station%elevation)
      associate (s => shift(3))
         call line%fixed(s + 28, s + 33, 2, station%delay_s)
         call line%fixed(s + 38, s + 42, 2, station%duration_correction)
         call line%fixed(s + 45, s + 49, 2, station%amplitude_correction)
         call line%whole(s + 51, s + 51, calibration%instrument_class)
         call line%fixed(s + 53, s + 56, 2, station%period_s)
         call line%fixed(s + 58, s + 63, 2, calibration%factor)
         call line%whole(s + 65, s + 65, station%insists_on_calibration)
         call line%whole(s + 71, s + 76, calibration%date)
         call line%whole(s + 77, s + 80, calibration%hour_minute)
      end associate
   end subroutine place_station

end module statistics
