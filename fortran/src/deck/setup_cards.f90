!> Reads what precedes the events of a data set: resets, stations, layers and the control card.
module setup_cards
   use arithmetic, only: sp
   use cards, only: card_t, upper_case
   use crusts, only: crust_t, crust_of
   use deck_files, only: deck_t
   use diagnostics, only: warnings_t, implied_decimals, doubtful_set_up
   use geometry, only: offsets
   use networks, only: network_t, station_t
   use settings, only: settings_t, standard_tests
   use text_lines, only: spelled, spelled_fixed
   implicit none(type, external)
   private
   public :: read_resets, read_stations, read_layers, read_control

contains

   subroutine read_resets(deck, warnings, setup)
      type(deck_t), intent(inout) :: deck
      type(warnings_t), intent(inout) :: warnings
      type(settings_t), intent(out) :: setup

      type(card_t) :: card
      real(sp) :: value
      integer :: which

      do while (deck%require(card, 'a blank selection card before the stations'))
         select case (upper_case(card%text(1:4)))
          case ('')
            return
          case ('1')
            call deck%fail('selection card 1 asks for the variable first layer, which is not supported')
          case ('HEAD')
            setup%heading = card%text(25:72)
          case ('#...')
          case default
            which = card%whole(12, 13, 'the TEST number')
            value = card%decimal(16, 24, 4, 'the TEST value')
            if (which < 1 .or. which > size(standard_tests)) call card%reject(12, 13, 'the TEST number', '01 to 20')
            if (allocated(card%fault) .and. upper_case(card%text(1:5)) /= 'RESET') then
               call deck%fail('found "'//trim(card%text(1:30))//'"; expected HEAD, RESET TEST(nn)=value, '// &
                  'or the blank card that precedes the stations')
            end if
            call deck%check(card, 'reset')
            if (allocated(deck%failure)) return
            call note_implied_point(warnings, card, 16, 24, 'TEST('//spelled(which, 2)//')', value)
            setup%test(which) = value
            setup%has_resets = .true.
         end select
      end do
   end subroutine read_resets

   subroutine read_stations(deck, warnings, metres_per_unit, unsigned, network)
      type(deck_t), intent(inout) :: deck
      type(warnings_t), intent(inout) :: warnings
      real(sp), intent(in) :: metres_per_unit
      logical, intent(in) :: unsigned  !! the USGS dialect: no elevations, no signs
      type(network_t), intent(out) :: network

      type(station_t), allocatable :: list(:)
      type(card_t) :: card
      integer :: n, first_line

      first_line = deck%line_number + 1
      allocate (list(64))
      n = 0
      do while (deck%require(card, 'a blank card after the stations'))
         if (card%is_blank(3, 6)) exit
         if (n == size(list)) list = [list, list]
         n = n + 1
         call parse_station(card, list(n))
         call deck%check(card, 'station')
         if (unsigned) cycle
         list(n)%depth_km = -(real(list(n)%elevation, sp)*0.001*metres_per_unit)
         if (list(n)%is_south()) list(n)%latitude_min = -list(n)%latitude_min
         if (list(n)%is_west()) list(n)%longitude_min = -list(n)%longitude_min
      end do
      if (n == 0) call deck%fail('found a blank card; expected a station card')
      if (allocated(deck%failure)) return
      network%stations = list(:n)
      network%unsigned = unsigned
      call network%index_names()
      if (.not. unsigned) call suspect_usgs_dialect(network%stations, first_line, warnings)
   end subroutine read_stations

   subroutine parse_station(card, station)
      type(card_t), intent(inout) :: card
      type(station_t), intent(out) :: station

      station%mute_mark = card%text(2:2)
      station%name = card%text(3:6)
      station%degrees(1) = card%whole(7, 8, 'latitude degrees')
      station%minutes(1) = card%decimal(9, 13, 2, 'latitude minutes')
      if (index(' NS', upper_case(card%text(14:14))) == 0) call card%reject(14, 14, 'the hemisphere', 'N or S')
      station%degrees(2) = card%whole(15, 17, 'longitude degrees')
      station%minutes(2) = card%decimal(18, 22, 2, 'longitude minutes')
      if (index(' EW', upper_case(card%text(23:23))) == 0) call card%reject(23, 23, 'the hemisphere', 'E or W')
      station%hemisphere(1) = merge('S', 'N', upper_case(card%text(14:14)) == 'S')
      station%hemisphere(2) = merge('E', 'W', upper_case(card%text(23:23)) == 'E')
      station%west_by_default = card%is_blank(23, 23)
      station%latitude_min = 60*real(station%degrees(1), sp) + station%minutes(1)
      station%longitude_min = 60*real(station%degrees(2), sp) + station%minutes(2)
      station%elevation = card%whole(24, 27, 'elevation')
      station%delay_s = card%decimal(28, 33, 2, 'delay')
      station%duration_correction = card%decimal(38, 42, 2, 'duration-magnitude correction')
      station%amplitude_correction = card%decimal(45, 49, 2, 'amplitude-magnitude correction')
      station%listed%instrument_class = card%whole(51, 51, 'instrument class')
      station%period_s = card%decimal(52, 56, 2, 'period')
      station%listed%factor = card%decimal(57, 63, 2, 'calibration')
      station%insists_on_calibration = card%whole(65, 65, 'calibration flag')
      station%listed%date = card%whole(71, 76, 'calibration date')
      station%listed%hour_minute = card%whole(77, 80, 'calibration time')
      station%clock_s = card%decimal(81, 86, 2, 'clock correction')
      station%current = station%listed
   end subroutine parse_station

   !> A blank letter means west here, but nothing to the USGS program. It shows as a station far from its mirror image.
   subroutine suspect_usgs_dialect(stations, first_line, warnings)
      type(station_t), intent(in) :: stations(:)
      integer, intent(in) :: first_line
      type(warnings_t), intent(inout) :: warnings

      real(sp) :: east_km(2), north_km(2), distance_km(2)
      integer :: eastern, i

      eastern = findloc(stations%is_west(), .false., dim=1)
      if (eastern == 0) return
      do i = 1, size(stations)
         if (.not. stations(i)%west_by_default) cycle
         call offsets(stations(eastern)%latitude_min, stations(eastern)%longitude_min, &
            spread(stations(i)%latitude_min, 1, 2), [1, -1]*stations(i)%longitude_min, east_km, north_km, distance_km)
         if (distance_km(1) < max(300.0, 3*distance_km(2))) cycle
         call warnings%warn(doubtful_set_up, first_line + i - 1, 'station '//trim(adjustl(stations(i)%name))// &
            ' has no E or W, so it is taken as west, '//spelled(nint(min(distance_km(1), 1.0e6)))//' km from '// &
            trim(adjustl(stations(eastern)%name))//' (cards without the letter: '// &
            spelled(count(stations%west_by_default))//'). If the deck is for the USGS program of 1985, '// &
            'use --dialect usgs')
         return
      end do
   end subroutine suspect_usgs_dialect

   subroutine read_layers(deck, warnings, crust)
      type(deck_t), intent(inout) :: deck
      type(warnings_t), intent(inout) :: warnings
      type(crust_t), intent(out) :: crust

      real(sp), allocatable :: speeds_km_s(:), tops_km(:)
      real(sp) :: speed_km_s, top_km
      type(card_t) :: card

      allocate (speeds_km_s(0), tops_km(0))
      do while (deck%require(card, 'a blank card after the layers'))
         speed_km_s = card%decimal(1, 7, 3, 'velocity')
         top_km = card%decimal(8, 14, 3, 'depth')
         call deck%check(card, 'layer')
         if (speed_km_s < 0 .and. size(tops_km) == 0) then
            call deck%fail('a negative first velocity asks for the gradient model, which is not supported')
         end if
         call note_implied_point(warnings, card, 1, 7, 'the velocity', speed_km_s)
         if (speed_km_s < 0.01) exit
         call note_implied_point(warnings, card, 8, 14, 'the depth', top_km)
         if (any(top_km < tops_km)) then
            call warnings%warn(doubtful_set_up, card%line_number, 'layer '//spelled(size(tops_km) + 1)// &
               ' starts at '//spelled_fixed(top_km, 3)//' km, above an earlier one; tops should increase downward')
         end if
         speeds_km_s = [speeds_km_s, speed_km_s]
         tops_km = [tops_km, top_km]
      end do
      if (size(tops_km) == 0) call deck%fail('found no velocity in columns 1-7; expected a layer card')
      if (.not. allocated(deck%failure)) crust = crust_of(speeds_km_s, tops_km)
   end subroutine read_layers

   subroutine read_control(deck, warnings, setup)
      type(deck_t), intent(inout) :: deck
      type(warnings_t), intent(inout) :: warnings
      type(settings_t), intent(inout) :: setup

      type(card_t) :: card

      if (.not. deck%require(card, 'the control card')) return
      setup%first_column = card%whole(1, 1, 'KS')
      setup%trial_depth_km = card%decimal(2, 5, 0, 'ZTR')
      setup%near_km = card%decimal(6, 10, 0, 'XNEAR')
      setup%far_km = card%decimal(11, 15, 0, 'XFAR')
      setup%vp_vs = card%decimal(16, 20, 2, 'POS')
      setup%worst_counted_quality = card%whole(21, 25, 'IQ')
      setup%missing_stations = card%whole(26, 30, 'KMS')
      setup%least_first_motions = card%whole(31, 35, 'KFM')
      setup%punch_mode = card%whole(36, 40, 'IPUN')
      setup%magnitude_choice = card%whole(41, 45, 'IMAG')
      setup%flat_response = card%whole(46, 50, 'IR')
      setup%print_level = card%whole(51, 55, 'IPRN')
      setup%wide_plot = card%whole(56, 56, 'KPAPER')
      setup%auxiliary_rms = card%whole(57, 57, 'KTEST')
      setup%azimuth_weighting = card%whole(58, 58, 'KAZ')
      setup%sort_by_distance = card%whole(59, 59, 'KSORT')
      setup%page_per_event = card%whole(60, 60, 'KSEL')
      setup%trial_degrees(1) = card%whole(61, 64, 'trial latitude degrees')
      setup%trial_minutes(1) = card%decimal(65, 70, 2, 'trial latitude minutes')
      setup%trial_degrees(2) = card%whole(71, 74, 'trial longitude degrees')
      setup%trial_minutes(2) = card%decimal(75, 80, 2, 'trial longitude minutes')
      call deck%check(card, 'control')
      if (card%text == '') call deck%fail('found a blank card; expected the control card')
      if (allocated(deck%failure) .or. setup%vp_vs > 1) return
      call warnings%warn(doubtful_set_up, card%line_number, 'POS (columns 16-20) reads as '// &
         spelled_fixed(setup%vp_vs, 2)//', so S readings cannot be fitted; Vp/Vs is usually near 1.75')
   end subroutine read_control

   subroutine note_implied_point(warnings, card, first, last, name, value)
      type(warnings_t), intent(inout) :: warnings
      type(card_t), intent(in) :: card
      integer, intent(in) :: first, last
      character(len=*), intent(in) :: name
      real(sp), intent(in) :: value

      if (allocated(card%fault) .or. .not. card%lacks_point(first, last)) return
      call warnings%warn(implied_decimals, card%line_number, name//' is written "'// &
         trim(adjustl(card%text(first:last)))//'" with no decimal point, and so reads as '//spelled_fixed(value, 4))
   end subroutine note_implied_point

end module setup_cards
